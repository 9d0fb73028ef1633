// Runs firmware on the Cortex-M0+ core of rp2040js, with an ideal SPI bus and a round panel behind it.
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { Simulator } from 'rp2040js';
import { Panel } from '../panel.mjs';

const CORE_MHZ = 125;
const CYCLES_A_BYTE = 16; // SPI at 62.5 MHz
const FLASH = 0x10000000;
const PROBE = 0x50500000;

function flashSegments(path) {
  const elf = readFileSync(path);
  return Array.from({ length: elf.readUInt16LE(44) }, (_, i) => elf.readUInt32LE(28) + i * 32).flatMap((header) => {
    const [type, offset, address, size] = [0, 4, 12, 16].map((at) => elf.readUInt32LE(header + at));
    return type === 1 && address >>> 28 === 1 ? [{ address, bytes: elf.subarray(offset, offset + size) }] : [];
  });
}

function loadElf(mcu, path) {
  for (const { address, bytes } of flashSegments(path)) mcu.flash.set(bytes, address - FLASH);
  mcu.core.SP = mcu.readUint32(FLASH);
  mcu.core.PC = mcu.readUint32(FLASH + 4) & ~1;
}

/**
 * Returns, for each scene, its time, its wire traffic and a hash of the visible picture.
 * `onInstruction(scene, address, cycles)` sees what the core itself spends. `cyclesAWrite` is a HAL's set-up and drain
 * for one call.
 */
export function run(path, onInstruction, cyclesAWrite = 100) {
  const results = [];
  const mcu = new Simulator().rp2040;
  const panel = new Panel();
  let [cycles, pointer, dc, busyUntil, exit] = [0, 0, 0, 0, null];
  let scene = { bytes: 0, writes: 0 };
  const slice = (length) => Array.from({ length }, (_, i) => mcu.readUint8(pointer + i));
  const send = (length) => {
    for (const byte of slice(length)) dc ? panel.parameter(byte) : panel.command(byte);
    scene.bytes += length;
    scene.writes += 1;
    cycles += cyclesAWrite;
    return cycles + length * CYCLES_A_BYTE;
  };
  const registers = {
    0: (value) => (pointer = value >>> 0),
    1: (length) => (cycles = send(length)),
    2: (level) => (dc = level),
    5: (length) => {
      scene = { name: String.fromCharCode(...slice(length)), start: cycles, bytes: 0, writes: 0 };
      panel.changes = 0;
    },
    6: () => {
      const { name, start, bytes, writes } = scene;
      const us = Math.round((cycles - start) / CORE_MHZ);
      const wireFloor = (panel.changes * 2 * CYCLES_A_BYTE) / CORE_MHZ;
      const picture = panel.hash();
      results.push({ scene: name, us, bytes, writes, wireFloor, picture });
      scene = { bytes: 0, writes: 0 };
    },
    7: (code) => (exit = code),
    8: (length) => (busyUntil = send(length)),
  };
  mcu.peripherals[PROBE >>> 12] = {
    readUint32: () => Number(cycles < busyUntil),
    writeUint32Atomic: (offset, value) => registers[offset / 4]?.(value),
  };
  loadElf(mcu, path);
  while (exit === null && cycles < 4e9) {
    const address = mcu.core.PC;
    const spent = mcu.core.executeInstruction();
    cycles += spent;
    onInstruction?.(scene.name, address, spent);
  }
  if (exit !== 0) throw new Error(`${basename(path)} stopped with code ${exit}`);
  return results;
}

/** The bytes of code and constants that the firmware puts in flash. */
export const flashBytes = (path) => flashSegments(path).reduce((sum, { bytes }) => sum + bytes.length, 0);
