// Times the scenes of benchmark firmware, which marks each one by writing to a peripheral that only exists here.
import { createHash } from 'node:crypto';
import { basename } from 'node:path';
import { Panel } from './panel.mjs';
import { FlashCache, load, powerUp, step } from './rp2040.mjs';

const PROBE = 0x50500000;

const CORE_MHZ = 125;
/** SPI at 62.5 MHz. */
const CYCLES_A_BYTE = 16;
const LONGEST_CYCLES = 4e9;

/**
 * @typedef {object} Options
 * @property {number} [cyclesAWrite] What a HAL spends to set up and drain one write. The default is 100.
 * @property {boolean} [flashCache] Whether code and constants come through the RP2040's flash cache.
 * @property {import('./panel.mjs').Shape} [screen] The default is round and 240x240.
 * @property {(scene: string | undefined, address: number, cycles: number) => void} [onInstruction]
 *
 * @typedef {object} Result
 * @property {string} scene
 * @property {number} us
 * @property {number} bytes
 * @property {number} writes
 * @property {number} wireFloor The microseconds that the pixels which changed need on the wire.
 * @property {number} misses Of the flash cache.
 * @property {number} stack The most bytes of stack in use during the scene, counted from the top of the stack.
 * @property {number} stackAtStart The bytes of stack in use when the scene began.
 * @property {number} [value] What the firmware gave to `probe::report` during the scene.
 * @property {string} picture A hash of `image`.
 * @property {import('./panel.mjs').Image} image What the screen showed at the end.
 */

/**
 * Runs firmware from benches/cortex-m0 on the core alone, with an ideal SPI bus.
 * @type {(path: string, options?: Options) => Result[]}
 */
export function run(path, { cyclesAWrite = 100, flashCache = false, screen, onInstruction } = {}) {
  const results = [];
  const mcu = load(path);
  const { core } = mcu;
  const panel = new Panel(screen);
  const stackTop = core.SP;
  let [cycles, pointer, dc, busyUntil, lowestStack, exit] = [0, 0, 0, 0, stackTop, null];

  const begin = (name) => ({ name, start: cycles, bytes: 0, writes: 0, misses: 0, stackAtStart: stackTop - core.SP });
  let scene = begin();
  const onMiss = () => {
    cycles += FlashCache.CYCLES_A_MISS;
    scene.misses += 1;
  };
  const cache = flashCache ? new FlashCache(mcu, onMiss) : null;
  const send = (length) => {
    for (let address = pointer; address < pointer + length; address++) {
      panel.receive(dc, mcu.readUint8(address));
      // Bytes that are sent straight from flash evict lines. They cost no time, as the flash is quicker than the bus.
      cache?.touch(address);
    }
    scene.bytes += length;
    scene.writes += 1;
    cycles += cyclesAWrite;
    return cycles + length * CYCLES_A_BYTE;
  };
  // Numbered as in benches/cortex-m0/src/probe.rs.
  const registers = {
    0: (value) => (pointer = value >>> 0),
    1: (length) => (cycles = send(length)),
    2: (level) => (dc = level),
    5: (length) => {
      scene = begin(readText(mcu, pointer, length));
      [panel.changes, lowestStack] = [0, core.SP];
    },
    6: () => {
      const { name, start, ...counts } = scene;
      const us = Math.round((cycles - start) / CORE_MHZ);
      const wireFloor = (panel.changes * panel.bytesAPixel * CYCLES_A_BYTE) / CORE_MHZ;
      const image = panel.image();
      results.push({ scene: name, us, ...counts, wireFloor, stack: stackTop - lowestStack, picture: hash(image.pixels), image });
      scene = begin();
    },
    7: (code) => (exit = code),
    8: (length) => (busyUntil = send(length)),
    10: (value) => (scene.value = value >>> 0),
  };
  mcu.peripherals[PROBE >>> 12] = {
    readUint32: () => Number(cycles < busyUntil),
    writeUint32Atomic: (offset, value) => registers[offset / 4]?.(value),
  };

  while (exit === null && cycles < LONGEST_CYCLES) {
    const address = core.PC;
    const spent = core.executeInstruction();
    cycles += spent;
    if (core.SP < lowestStack) lowestStack = core.SP;
    onInstruction?.(scene.name, address, spent);
  }
  if (exit !== 0) throw new Error(`${basename(path)} ${exit === null ? 'hangs' : `stopped with code ${exit}`}`);
  return results;
}

const [DC, CS] = [8, 9];
const SPI_BLOCK = 1;
const SPI_FIFO = 0x40040008;
/** Each channel has these two registers, 0x40 bytes after those of the channel before. */
const [DMA_START, DMA_CREDITS] = [0x5000000c, 0x50000800];
/** Several times what the slowest firmware takes. */
const LONGEST_NANOS = 5e9;

/**
 * @typedef {object} HalResult
 * @property {string} scene
 * @property {number} us
 * @property {string} picture A hash of the visible picture.
 * @property {string} wire A hash of the scene's bytes with their DC levels.
 * @property {Set<number>} opcodes The bytes that were sent with DC low.
 * @property {number} staleStarts How often DMA started with a count of credits from before the core wrote to the FIFO.
 */

/**
 * Runs firmware from benches/rp2040 on the whole chip, with a round screen on SPI1. It throws if the firmware panics, if
 * DC or CS moves while there are bytes left to send, if a byte is sent with CS high, or if the core writes to a FIFO that
 * is full or that DMA is serving. With `allowsDeselected`, CS may move at any time, and the screen ignores the bytes that
 * end while it is high.
 * @type {(path: string, options?: { allowsDeselected?: boolean }) => HalResult[]}
 */
export function runOnHal(path, { allowsDeselected = false } = {}) {
  const results = [];
  const panel = new Panel();
  const isHigh = [];
  const text = { address: 0, length: 0 };
  let [scene, hasEnded, areCreditsStale] = [null, false, false];

  const stop = (reason) => {
    throw new Error(`${basename(path)}, in ${scene?.name ?? 'no scene'}: ${reason}`);
  };
  const isDmaBusy = () => mcu.dma.channels.some((channel) => channel.active);
  const isSending = () => mcu.spi[SPI_BLOCK].busy || isDmaBusy();

  const mcu = powerUp(path, {
    onPin(index, level) {
      const matters = allowsDeselected ? index === DC && !isHigh[CS] : [DC, CS].includes(index);
      if (matters && isSending()) stop(`${index === DC ? 'DC' : 'CS'} moved within a byte`);
      isHigh[index] = level;
    },
    onByte({ value, mode }) {
      if (isHigh[CS] && allowsDeselected) return;
      if (isHigh[CS] || mode !== 0) stop('a byte was sent with CS high, or not in mode 0');
      panel.receive(isHigh[DC], value);
      scene?.wire.push(value | (isHigh[DC] << 8));
    },
  });

  // rp2040js has no DREQ credits, and drops a byte that does not fit the FIFO, so the datasheet's rules are checked here.
  mcu.core.writeUint32 = (address, value) => {
    if (address === SPI_FIFO) {
      if (isDmaBusy() || mcu.spi[SPI_BLOCK].txFIFO.full) stop('the core wrote to a FIFO that was full or served by DMA');
      areCreditsStale = true;
    }
    const ofFirstChannel = address & ~0x3c0;
    if (ofFirstChannel === DMA_CREDITS) areCreditsStale = false;
    if (ofFirstChannel === DMA_START && areCreditsStale && scene) scene.staleStarts += 1;
    mcu.writeUint32(address, value);
  };

  // In the order of `Register` in benches/rp2040/src/probe.rs.
  const registers = [
    (address) => (text.address = address >>> 0),
    (length) => (text.length = length),
    () => (scene = { name: readText(mcu, text.address, text.length), start: mcu.clock.nanos, wire: [], staleStarts: 0 }),
    () => {
      const [picture, wire] = [panel.image().pixels, Uint16Array.from(scene.wire)].map(hash);
      const [us, opcodes] = [(mcu.clock.nanos - scene.start) / 1000, new Set(scene.wire.filter((word) => word < 0x100))];
      results.push({ scene: scene.name, us, picture, wire, opcodes, staleStarts: scene.staleStarts });
      scene = null;
    },
    () => (hasEnded = true),
    (line) => stop(`panic at ${readText(mcu, text.address, text.length)}:${line}`),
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

/** @type {(words: Uint16Array) => string} */
const hash = (words) => createHash('md5').update(words).digest('hex').slice(0, 8);

/** @type {(mcu: import('./rp2040.mjs').Mcu, address: number, length: number) => string} */
const readText = (mcu, address, length) => String.fromCharCode(...Array.from({ length }, (_, i) => mcu.readUint8(address + i)));
