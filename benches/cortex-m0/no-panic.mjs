// node no-panic.mjs   Fails if the async driver can panic. It reads the release build of `no-panic-async`.
//
// Every `async fn` panics if it is polled after it has finished, which `await` never does, so a link that forbids all
// panics cannot succeed. This follows the calls back from the panic handler instead, and allows that one alone.
import { readFileSync } from 'node:fs';

const elf = readFileSync(new URL('target/thumbv6m-none-eabi/release/no-panic-async', import.meta.url));
const [half, word] = [(at) => elf.readUInt16LE(at), (at) => elf.readUInt32LE(at)];
const [SYMBOL_TABLE, FUNCTION, SYMBOL_BYTES] = [2, 2, 16];

const sections = Array.from({ length: half(48) }, (_, index) => word(32) + index * half(46)).map((at) => (
  { type: word(at + 4), address: word(at + 12), offset: word(at + 16), size: word(at + 20), link: word(at + 24) }
));
const symbols = sections.find(({ type }) => type === SYMBOL_TABLE);
const functions = [];
for (let at = symbols.offset; at < symbols.offset + symbols.size; at += SYMBOL_BYTES) {
  const section = sections[half(at + 14)];
  if ((elf[at + 12] & 15) !== FUNCTION || !section) continue;
  const [nameAt, address] = [sections[symbols.link].offset + word(at), word(at + 4) & ~1];
  const name = elf.toString('utf8', nameAt, elf.indexOf(0, nameAt));
  functions.push({ name, address, size: word(at + 8), offset: section.offset + address - section.address });
}

/** Whether a function holds a Thumb BL to `target`, which is how a Cortex-M0 calls. */
function calls({ address, offset, size }, target) {
  for (let at = 0; at + 4 <= size; at += 2) {
    const [high, low] = [half(offset + at), half(offset + at + 2)];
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
