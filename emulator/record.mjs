// node record.mjs FIRMWARE.elf --millis N      runs for N milliseconds
// node record.mjs FIRMWARE.elf --keys KEYS     runs the finder as a user would
//
// Runs a board's firmware, and prints what its pins do. Each line is one event, at a time in nanoseconds:
//   TIME pins LEVELS                  Bit n of LEVELS is GPn.
//   TIME spi START BYTE MODE PINS     A byte has left. PINS has a bit for each pin that this SPI block is routed to.
//   TIME end                          The time is up, or the finder has drawn a card.
//
// KEYS has a letter for each card: `.` waits, `h` grounds GP15 for six seconds, and `c` grounds GP14 until the next card.
import { once } from 'node:events';
import { powerUp, step } from './rp2040.mjs';

const SECOND = 1e9;
const [CHOOSE, HOLD] = [14, 15];
const [TIMER_RAW_LOW, SPI1_STATUS] = [0x40054028, 0x4004000c];

const [path, option, value = ''] = process.argv.slice(2);
if (!(option === '--millis' && value > 0) && !(option === '--keys' && /^[.hc]+$/.test(value))) {
  throw new Error('usage: node record.mjs FIRMWARE.elf --millis N | --keys KEYS');
}

let [text, levels, emitted, lastByte, skipped] = ['', 0, 0, 0, 0];
const emit = (event) => (text += `${Math.round(mcu.clock.nanos)} ${event}\n`);
const mcu = powerUp(path, {
  onPin: (index, isHigh) => (levels = (levels & ~(1 << index)) | (isHigh << index)),
  onByte: ({ start, value, mode, pins }) => {
    emit(`spi ${Math.round(start)} ${value} ${mode} ${pins}`);
    lastByte = mcu.clock.nanos;
  },
});

/**
 * Returns whether `isDone` came true before the deadline.
 * @type {(deadline: number, isDone?: () => boolean) => boolean}
 */
function runUntil(deadline, isDone = () => false) {
  while (mcu.clock.nanos < deadline) {
    if (isDone()) return true;
    const nanos = step(mcu, deadline) + skipped;
    if (levels !== emitted) emit(`pins ${(emitted = levels)}`);
    skipped = 0;
    mcu.clock.tick(nanos);
  }
  return false;
}

async function end() {
  emit('end');
  if (!process.stdout.write(text)) await once(process.stdout, 'drain');
  text = '';
}

/**
 * Makes time jump whenever the firmware reads this register, which saves emulating a loop that polls it.
 * @type {(address: number, nanos: () => number) => void}
 */
function skipOnRead(address, nanos) {
  const peripheral = mcu.findPeripheral(address);
  const read = peripheral.readUint32.bind(peripheral);
  peripheral.readUint32 = (offset) => {
    if (offset === (address & 0xfff)) skipped = nanos();
    return read(offset);
  };
}

/** @type {(keys: string) => Promise<void>} */
async function useFinder(keys) {
  skipOnRead(TIMER_RAW_LOW, () => 200e3);
  skipOnRead(SPI1_STATUS, () => mcu.clock.nanosToNextAlarm);
  // rp2040js does not let a pull-up drive an input.
  const ground = (grounded) => [CHOOSE, HOLD].forEach((pin) => mcu.gpio[pin].setInputValue(pin !== grounded));
  const waitFor = (what, isDone) => {
    if (!runUntil(mcu.clock.nanos + 10 * SECOND, isDone)) throw new Error(`${what} took over ten seconds`);
  };

  ground();
  for (const key of keys) {
    const before = lastByte;
    waitFor('starting a card', () => lastByte !== before);
    ground();
    waitFor('drawing a card', () => mcu.clock.nanos > lastByte + SECOND);
    await end();

    ground({ c: CHOOSE, h: HOLD }[key]);
    if (key === 'h') {
      const finished = lastByte;
      if (runUntil(mcu.clock.nanos + 6 * SECOND, () => lastByte !== finished)) throw new Error('the card was not held');
      ground();
    }
  }
}

if (option === '--keys') {
  await useFinder(value);
} else {
  // One microsecond is the timer's own step, so the firmware sees every value of it all the same.
  skipOnRead(TIMER_RAW_LOW, () => 1e3);
  runUntil(value * 1e6);
  await end();
}
