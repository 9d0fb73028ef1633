// node benches/no-panic.mjs   Fails if the driver can panic.
//
// Every `async fn` panics if it is polled after it has finished, which `await` never does, so a link that forbids all
// panics cannot succeed. This follows the calls back from the panic handler instead, and allows that one alone.
import { readElf } from '../emulator/elf.mjs';
import { build } from './build.mjs';

// The blocking driver's firmware links only if it has no panic.
const [, asyncFirmware] = build(['no-panic', 'no-panic-async']);
const { functions } = readElf(asyncFirmware);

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

const callers = (target) => functions.filter((each) => each !== target && calls(each, target));
const isFunnel = ({ name }) => /^panicked$|rust_begin_unwind|9panicking9panic_fmt/.test(name);
const sources = (target) => (isFunnel(target) ? callers(target).flatMap(sources) : [target]);

const found = sources(functions.find(({ name }) => name === 'panicked'));
const forbidden = found.filter(({ name }) => !/panic_const_async_fn_resumed(?!_)/.test(name));
for (const source of forbidden) {
  console.error([`${source.name} panics, and is called by:`, ...callers(source).map(({ name }) => name)].join('\n  '));
}
if (forbidden.length) process.exit(1);
if (!found.length) throw new Error('the search is broken: it misses even the panic that every async fn has');
console.log('The async driver panics only if a finished future is polled');
