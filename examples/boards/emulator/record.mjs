// node record.mjs FIRMWARE.elf MILLISECONDS > RECORDING
//
// Runs RP2040 firmware in rp2040js, and prints what its pins do. Each line is one event, at a time in nanoseconds:
//   TIME pins LEVELS                    bit n of LEVELS is GPn
//   TIME spi START BYTE MODE PINS       a byte has left; PINS has a bit for each pin that this SPI block is routed to
//   TIME end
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

/** Gives each byte its time on the wire, which rp2040js leaves to its user. */
function watchSpi(mcu, block, emit) {
  const spi = mcu.spi[block];
  const routable = mcu.gpio.filter(({ index }) => ((index >> 3) & 1) === block);
  let event;
  const sent = mcu.clock.createAlarm(() => {
    emit(event);
    spi.completeTransmit(0);
  });
  spi.onTransmit = (byte) => {
    const pins = routable.reduce((mask, pin) => mask | ((pin.functionSelect === FUNCTION_SPI) << pin.index), 0);
    event = `spi ${Math.round(mcu.clock.nanos)} ${byte} ${spi.spiMode} ${pins}`;
    sent.schedule((spi.dataBits * 1e9) / spi.clockFrequency);
  };
}

function record(path, endNanos) {
  const mcu = new Simulator().rp2040;
  const { core, clock } = mcu;
  const lines = [];
  const emit = (event) => lines.push(`${Math.round(clock.nanos)} ${event}\n`);
  let [levels, emitted] = [0, 0];
  for (const pin of mcu.gpio) {
    pin.addListener((state) => {
      const high = state === GPIOPinState.High || state === GPIOPinState.InputPullUp;
      levels = (levels & ~(1 << pin.index)) | (high << pin.index);
    });
  }
  [0, 1].forEach((block) => watchSpi(mcu, block, emit));
  completeSev(mcu);
  loadElf(mcu, path);
  boot(mcu);

  while (clock.nanos < endNanos) {
    if (core.waiting) {
      if (!clock.nextAlarm) throw new Error('the firmware sleeps with nothing to wake it');
      clock.tick(Math.min(clock.nanosToNextAlarm, endNanos - clock.nanos));
      continue;
    }
    if (core.PC < FLASH) throw new Error(`the firmware called the boot ROM from 0x${core.LR.toString(16)}`);
    const cycles = core.executeInstruction();
    if (levels !== emitted) emit(`pins ${(emitted = levels)}`);
    clock.tick((cycles * 1e9) / mcu.clkSys);
  }
  emit('end');
  return lines.join('');
}

const [path, milliseconds] = process.argv.slice(2);
if (!(milliseconds > 0)) throw new Error('usage: node record.mjs FIRMWARE.elf MILLISECONDS');
process.stdout.write(record(path, milliseconds * 1e6));
