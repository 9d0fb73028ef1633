// node benches/check.mjs   Tests what only real firmware can show. report.mjs has the checks that concern speed.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { readElf } from '../emulator/elf.mjs';
import { runOnHal } from '../emulator/stopwatch.mjs';
import { build } from './build.mjs';

// `no-panic` links only if the blocking driver cannot panic, so building it is a test.
const [, asyncDriver, spiDma, droppedFuture] = build(['no-panic', 'no-panic-async', 'hal-spi-dma-checks', 'embassy-dropped-future']);

/**
 * Whether a function holds a Thumb BL to `target`, which is how a Cortex-M0 calls.
 * @type {(caller: import('../emulator/elf.mjs').Code, target: { address: number }) => boolean}
 */
function calls({ address, bytes }, target) {
  for (let at = 0; at + 4 <= bytes.length; at += 2) {
    const [high, low] = [bytes.readUInt16LE(at), bytes.readUInt16LE(at + 2)];
    // Within 4 MB, the second half's other bits are all set.
    if (high >> 11 !== 0b11110 || low >> 11 !== 0b11111) continue;
    const jump = ((high << 21) >> 9) | ((low & 0x7ff) << 1);
    if (address + at + 4 + jump === target.address) return true;
  }
  return false;
}

// Every `async fn` panics if it is polled after it has finished, which `await` never does. A link that forbids all panics
// therefore cannot succeed, so this follows the calls back from the panic handler.
test('the async driver panics only if a finished future is polled', () => {
  const { functions } = readElf(asyncDriver);
  const callers = (target) => functions.filter((each) => each !== target && calls(each, target));
  const isFunnel = ({ name }) => /^panicked$|rust_begin_unwind|9panicking9panic_fmt/.test(name);
  const sources = (target) => (isFunnel(target) ? callers(target).flatMap(sources) : [target]);

  const found = sources(functions.find(({ name }) => name === 'panicked'));
  assert(found.length > 0, 'the search is broken, since it misses even the panic that every async fn has');
  const forbidden = found.filter(({ name }) => !/panic_const_async_fn_resumed(?!_)/.test(name));
  assert.deepEqual(forbidden.map((source) => ({ panics: source.name, calledBy: callers(source).map(({ name }) => name) })), []);
});

test('SpiDma sends the same bytes as Spi4WireBus, and never starts DMA on old credits', () => {
  // The firmware runs every case on `Spi4WireBus`, and then every case on `SpiDma`.
  const results = runOnHal(spiDma);
  const [plain, dma] = [results.slice(0, results.length / 2), results.slice(results.length / 2)];
  const wires = (cases) => Object.fromEntries(cases.map(({ scene, wire }) => [scene, wire]));
  assert(plain.length > 0);
  assert.deepEqual(wires(dma), wires(plain));
  assert.deepEqual(dma.filter(({ staleStarts }) => staleStarts > 0).map(({ scene }) => scene), []);
});

test('a dropped future on embassy-rp turns no pixel into a command', () => {
  const [undisturbed, ...dropped] = runOnHal(droppedFuture, { allowsDeselected: true });
  // The window, the two ways to write memory, and the address mode and pixel format, which the driver may repeat.
  const drawing = [0x2a, 0x2b, 0x2c, 0x3c, 0x36, 0x3a];
  assert(dropped.length > 0);
  for (const { scene, opcodes, picture } of dropped) {
    assert.deepEqual([...opcodes].filter((opcode) => !drawing.includes(opcode)), [], `${scene} sent other commands`);
    assert.equal(picture, undisturbed.picture, `${scene} left another picture`);
  }
});
