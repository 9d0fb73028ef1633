// Runs firmware on an emulated RP2040, with a round panel on SPI1 and the stopwatch that src/probe.rs drives.
import { createHash } from 'node:crypto';
import { basename } from 'node:path';
import { powerUp, step } from '../../examples/boards/emulator/rp2040.mjs';
import { Panel } from '../panel.mjs';

const [DC, CS] = [8, 9];
const SPI_BLOCK = 1;
const PROBE = 0x50500000;
/** Several times what the slowest firmware takes. */
const LONGEST_NANOS = 5e9;

/**
 * Returns, for each scene, its time, a hash of the visible picture, and a hash of its bytes with their DC levels.
 * Throws if the firmware panics, if DC or CS moves while there are bytes left to send, or if one is sent with CS high.
 */
export function run(path) {
  const results = [];
  const panel = new Panel();
  const isHigh = [];
  const text = { address: 0, length: 0 };
  let [scene, hasEnded] = [null, false];

  const stop = (reason) => {
    throw new Error(`${basename(path)}, in ${scene?.name ?? 'no scene'}: ${reason}`);
  };
  const isSending = () => mcu.spi[SPI_BLOCK].busy || mcu.dma.channels.some((channel) => channel.active);
  const readText = () => String.fromCharCode(...Array.from(text, (_, i) => mcu.readUint8(text.address + i)));

  const mcu = powerUp(path, {
    onPin(index, level) {
      if ([DC, CS].includes(index) && isSending()) stop(`${index === DC ? 'DC' : 'CS'} moved within a byte`);
      isHigh[index] = level;
    },
    onByte({ value, mode }) {
      if (isHigh[CS] || mode !== 0) stop('a byte was sent with CS high, or not in mode 0');
      isHigh[DC] ? panel.parameter(value) : panel.command(value);
      scene?.wire.push(value | (isHigh[DC] << 8));
    },
  });

  // In the order of `Register`.
  const registers = [
    (address) => (text.address = address >>> 0),
    (length) => (text.length = length),
    () => (scene = { name: readText(), start: mcu.clock.nanos, wire: [] }),
    () => {
      const wire = createHash('md5').update(Uint16Array.from(scene.wire)).digest('hex');
      results.push({ scene: scene.name, us: (mcu.clock.nanos - scene.start) / 1000, picture: panel.hash(), wire });
      scene = null;
    },
    () => (hasEnded = true),
    (line) => stop(`panic at ${readText()}:${line}`),
  ];
  mcu.peripherals[PROBE >>> 12] = {
    readUint32: () => Number(isSending()),
    writeUint32Atomic: (offset, value) => registers[offset / 4](value),
  };

  while (!hasEnded) {
    if (mcu.clock.nanos >= LONGEST_NANOS) stop('the firmware hangs');
    mcu.clock.tick(step(mcu, LONGEST_NANOS));
  }
  return results;
}
