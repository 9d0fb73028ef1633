// node record.mjs FIRMWARE.elf MILLISECONDS > RECORDING
//
// Runs RP2040 firmware in rp2040js, and prints what its pins do. Each line is one event, at a time in nanoseconds:
//   TIME pins LEVELS                    bit n of LEVELS is GPn
//   TIME spi START BYTE MODE PINS       a byte has left; PINS has a bit for each pin that this SPI block is routed to
//   TIME end
import { powerUp, step } from './rp2040.mjs';

function record(path, endNanos) {
  const lines = [];
  const emit = (event) => lines.push(`${Math.round(mcu.clock.nanos)} ${event}\n`);
  let [levels, emitted] = [0, 0];
  const mcu = powerUp(path, {
    onPin: (index, isHigh) => (levels = (levels & ~(1 << index)) | (isHigh << index)),
    onByte: ({ start, value, mode, pins }) => emit(`spi ${Math.round(start)} ${value} ${mode} ${pins}`),
  });

  while (mcu.clock.nanos < endNanos) {
    const nanos = step(mcu, endNanos);
    if (levels !== emitted) emit(`pins ${(emitted = levels)}`);
    mcu.clock.tick(nanos);
  }
  emit('end');
  return lines.join('');
}

const [path, milliseconds] = process.argv.slice(2);
if (!(milliseconds > 0)) throw new Error('usage: node record.mjs FIRMWARE.elf MILLISECONDS');
process.stdout.write(record(path, milliseconds * 1e6));
