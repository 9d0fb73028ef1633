// An RP2040 in rp2040js, with what that lacks to run real firmware.
import { readFileSync } from 'node:fs';
import { GPIOPinState, Simulator } from 'rp2040js';

const FLASH = 0x10000000;
const BOOT2_BYTES = 256;
const FUNCTION_SPI = 1;

function loadElf(mcu, path) {
  const elf = readFileSync(path);
  const [table, entryBytes, entries] = [elf.readUInt32LE(28), elf.readUInt16LE(42), elf.readUInt16LE(44)];
  for (let entry = table; entry < table + entries * entryBytes; entry += entryBytes) {
    const [type, offset, address, size] = [0, 4, 12, 16].map((field) => elf.readUInt32LE(entry + field));
    if (type === 1 && size > 0) mcu.flash.set(elf.subarray(offset, offset + size), address - FLASH);
  }
}

/** rp2040js has no boot ROM. This makes the ROM's check of the second stage, then goes where that stage would jump. */
function boot(mcu) {
  let crc = -1;
  for (const byte of mcu.flash.subarray(0, BOOT2_BYTES - 4)) {
    crc ^= byte << 24;
    for (let bit = 0; bit < 8; bit++) crc = (crc << 1) ^ (crc < 0 ? 0x04c11db7 : 0);
  }
  if (crc >>> 0 !== mcu.readUint32(FLASH + BOOT2_BYTES - 4)) throw new Error('flash starts with no valid boot loader');
  const vectors = FLASH + BOOT2_BYTES;
  Object.assign(mcu.core, { VTOR: vectors, SP: mcu.readUint32(vectors), PC: mcu.readUint32(vectors + 4) & ~1 });
}

/** rp2040js only logs SEV, where the core also sets its own event flag. embassy's executor wakes itself so. */
function completeSev(mcu) {
  const ignore = () => {};
  mcu.logger = {
    debug: ignore,
    info: (_, message) => (mcu.core.eventRegistered ||= message === 'SEV'),
    warn: ignore,
    error: (part, message) => {
      throw new Error(`${part}: ${message}`);
    },
  };
}

/** rp2040js leaves a DMA channel busy for ever if it starts with a count of zero, as embassy-rp's empty writes do. */
function skipEmptyTransfers(channel) {
  const start = channel.start.bind(channel);
  channel.start = () => channel.transCountReload && start();
}

/** Gives each byte its time on the wire, which rp2040js leaves to its user. */
function watchSpi(mcu, block, onByte) {
  const spi = mcu.spi[block];
  const routable = mcu.gpio.filter(({ index }) => ((index >> 3) & 1) === block);
  let byte;
  const sent = mcu.clock.createAlarm(() => {
    onByte(byte);
    spi.completeTransmit(0);
  });
  spi.onTransmit = (value) => {
    const pins = routable.reduce((mask, pin) => mask | ((pin.functionSelect === FUNCTION_SPI) << pin.index), 0);
    byte = { start: mcu.clock.nanos, value, mode: spi.spiMode, pins };
    sent.schedule((spi.dataBits * 1e9) / spi.clockFrequency);
  };
}

/**
 * Boots the firmware at `path`. `onPin(index, isHigh)` sees each change of a pin.
 * `onByte({ start, value, mode, pins })` sees each byte once it has left an SPI block, which is routed to `pins`.
 */
export function powerUp(path, { onPin, onByte }) {
  const mcu = new Simulator().rp2040;
  for (const pin of mcu.gpio) {
    pin.addListener((state) => onPin(pin.index, state === GPIOPinState.High || state === GPIOPinState.InputPullUp));
  }
  [0, 1].forEach((block) => watchSpi(mcu, block, onByte));
  mcu.dma.channels.forEach(skipEmptyTransfers);
  completeSev(mcu);
  loadElf(mcu, path);
  boot(mcu);
  return mcu;
}

/** Runs one instruction, or sleeps until the next alarm or `endNanos`. Returns the nanoseconds for `clock.tick`. */
export function step(mcu, endNanos) {
  const { core, clock } = mcu;
  if (core.waiting) {
    if (!clock.nextAlarm) throw new Error('the firmware sleeps with nothing to wake it');
    return Math.min(clock.nanosToNextAlarm, endNanos - clock.nanos);
  }
  if (core.PC < FLASH) throw new Error(`the firmware called the boot ROM from 0x${core.LR.toString(16)}`);
  return (core.executeInstruction() * 1e9) / mcu.clkSys;
}
