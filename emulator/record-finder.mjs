// node record-finder.mjs FIRMWARE.elf KEYS
//
// Runs the finder as a user would, and prints the lines that record.mjs does. KEYS has a letter for each card:
//   .  wait    h  ground GP15 for six seconds    c  ground GP14 until the next card
// It prints `TIME end` as each card is finished, which is when the bus has been quiet for a second.
import { writeFileSync } from 'node:fs';
import { powerUp, step } from './rp2040.mjs';

const [CHOOSE, HOLD] = [14, 15];
const SECOND = 1e9;
const [TIMER_RAW_LOW, SPI1_STATUS] = [0x40054028, 0x4004000c];

const [path, keys] = process.argv.slice(2);
if (!/^[.hc]+$/.test(keys ?? '')) throw new Error('usage: node record-finder.mjs FIRMWARE.elf KEYS');

let [text, levels, emitted, lastByte] = ['', 0, 0, 0];
const emit = (event) => (text += `${Math.round(mcu.clock.nanos)} ${event}\n`);
const mcu = powerUp(path, {
  onPin: (index, isHigh) => (levels = (levels & ~(1 << index)) | (isHigh << index)),
  onByte: ({ start, value, mode, pins }) => {
    emit(`spi ${Math.round(start)} ${value} ${mode} ${pins}`);
    lastByte = mcu.clock.nanos;
  },
});

// Nearly all of the run is spent polling, so time jumps when the firmware looks at the timer or at a busy SPI block.
let skipped = 0;
function skipOnRead(address, nanos) {
  const peripheral = mcu.findPeripheral(address);
  const read = peripheral.readUint32.bind(peripheral);
  peripheral.readUint32 = (offset) => {
    if (offset === (address & 0xfff)) skipped = nanos();
    return read(offset);
  };
}
skipOnRead(TIMER_RAW_LOW, () => 200e3);
skipOnRead(SPI1_STATUS, () => mcu.clock.nanosToNextAlarm);

function runUntil(isDone, what) {
  const deadline = mcu.clock.nanos + 10 * SECOND;
  while (!isDone()) {
    if (mcu.clock.nanos > deadline) throw new Error(`${what} took over ten seconds`);
    const nanos = step(mcu, deadline) + skipped;
    if (levels !== emitted) emit(`pins ${(emitted = levels)}`);
    skipped = 0;
    mcu.clock.tick(nanos);
  }
}

// rp2040js does not let a pull-up drive an input.
const ground = (grounded) => [CHOOSE, HOLD].forEach((pin) => mcu.gpio[pin].setInputValue(pin !== grounded));

ground();
for (const key of keys) {
  const before = lastByte;
  runUntil(() => lastByte !== before, 'starting a card');
  ground();
  runUntil(() => mcu.clock.nanos > lastByte + SECOND, 'drawing a card');
  emit('end');
  writeFileSync(1, text);
  text = '';

  ground({ c: CHOOSE, h: HOLD }[key]);
  if (key === 'h') {
    const [finished, release] = [lastByte, mcu.clock.nanos + 6 * SECOND];
    runUntil(() => mcu.clock.nanos > release, 'holding');
    if (lastByte !== finished) throw new Error('the firmware did not hold its card');
    ground();
  }
}
