// Reads a 32-bit little-endian ELF file, as the linker makes for a Cortex-M.
import { readFileSync } from 'node:fs';

export const FLASH = 0x10000000;
const RAM = 0x20000000;
const [LOADED, SYMBOL_TABLE, FUNCTION, SYMBOL_BYTES] = [1, 2, 2, 16];

/**
 * @typedef {{ address: number, bytes: Buffer }} Segment
 * @typedef {{ name: string, address: number, bytes: Buffer }} Code A function, under its mangled name.
 * @typedef {object} Elf
 * @property {Segment[]} flash What is written to the flash.
 * @property {number} flashBytes The size of the code, the constants and the variables' first values.
 * @property {number} ramBytes The size of the static variables. It does not include the stack.
 * @property {Code[]} functions In the order of their addresses.
 */

/** @type {(path: string) => Elf} */
export function readElf(path) {
  const file = readFileSync(path);
  if (file.toString('latin1', 0, 6) !== '\x7fELF\x01\x01') throw new Error(`${path} is not firmware for a Cortex-M`);
  const [half, word] = [(at) => file.readUInt16LE(at), (at) => file.readUInt32LE(at)];
  const entries = (start, size, count) => Array.from({ length: count }, (_, index) => start + index * size);
  const slice = (offset, size) => file.subarray(offset, offset + size);

  const segments = entries(word(28), half(42), half(44)).filter((at) => word(at) === LOADED);
  const flash = segments
    .map((at) => ({ address: word(at + 12), bytes: slice(word(at + 4), word(at + 16)) }))
    .filter(({ address, bytes }) => address >= FLASH && address < RAM && bytes.length > 0);

  const sections = entries(word(32), half(46), half(48)).map((at) => (
    { type: word(at + 4), address: word(at + 12), offset: word(at + 16), size: word(at + 20), link: word(at + 24) }
  ));
  const symbols = sections.find(({ type }) => type === SYMBOL_TABLE) ?? { offset: 0, size: 0 };
  const functions = entries(symbols.offset, SYMBOL_BYTES, symbols.size / SYMBOL_BYTES).flatMap((at) => {
    const section = sections[half(at + 14)];
    if ((file[at + 12] & 15) !== FUNCTION || !section) return [];
    const [nameAt, address] = [sections[symbols.link].offset + word(at), word(at + 4) & ~1];
    const name = file.toString('utf8', nameAt, file.indexOf(0, nameAt));
    return [{ name, address, bytes: slice(section.offset + address - section.address, word(at + 8)) }];
  });

  return {
    flash,
    flashBytes: flash.reduce((sum, { bytes }) => sum + bytes.length, 0),
    ramBytes: segments.reduce((sum, at) => sum + (word(at + 8) >= RAM ? word(at + 20) : 0), 0),
    functions: functions.sort((a, b) => a.address - b.address),
  };
}
