// Builds some benchmark binaries, runs them in the emulator, and prints each scene's figures.
import { execFileSync } from 'node:child_process';
import { mkdirSync } from 'node:fs';
import { basename } from 'node:path';
import { parseArgs } from 'node:util';
import { readElf } from '../emulator/elf.mjs';
import { savePng } from '../emulator/panel.mjs';
import { run, runOnHal } from '../emulator/stopwatch.mjs';
import { build, packageOf } from './build.mjs';

const USAGE = `usage: node benches/run.mjs [OPTION]... BINARY...

BINARY is the name of a file in a benchmark's src/bin, without .rs, or the path of an ELF file for the ideal bus.

  --size            optimise for size, and print the flash and RAM without running
These apply to the ideal bus, and not to benches/rp2040:
  --profile         list the functions in which each scene spends the most cycles (needs c++filt)
  --top N           list N functions instead of 10
  --flash-cache     model the RP2040's flash cache
  --write-cycles N  charge N cycles for each write instead of 100
  --screen WxH      use a rectangular screen instead of the round one
  --pictures DIR    save each scene's last picture in DIR`;

const [FLAG, VALUE] = [{ type: 'boolean' }, { type: 'string' }];
const { values: options, positionals: binaries } = parseArgs({
  allowPositionals: true,
  options: { size: FLAG, profile: FLAG, top: VALUE, 'flash-cache': FLAG, 'write-cycles': VALUE, screen: VALUE, pictures: VALUE, help: FLAG },
});
const [width, height] = options.screen?.split('x').map(Number) ?? [];
const [top, cyclesAWrite] = [Number(options.top ?? 10), Number(options['write-cycles'] ?? 100)];
if (options.help || !binaries.length || !(top > 0 && cyclesAWrite >= 0) || (options.screen && !(width > 0 && height > 0))) {
  console.error(USAGE);
  process.exit(options.help ? 0 : 2);
}

/** @type {<K>(counts: Map<K, number>, key: K, amount: number) => void} */
const add = (counts, key, amount) => counts.set(key, (counts.get(key) ?? 0) + amount);

/** @type {(functions: import('../emulator/elf.mjs').Code[], cyclesByAddress: Map<number, number>) => void} */
function printProfile(functions, cyclesByAddress) {
  const byName = new Map();
  for (const [address, cycles] of cyclesByAddress) {
    add(byName, functions.findLast((each) => each.address <= address)?.name ?? '?', cycles);
  }
  const slowest = [...byName].sort((a, b) => b[1] - a[1]).slice(0, top);
  const input = slowest.map(([name, cycles]) => `${String(cycles).padStart(12)}  ${name}\n`).join('');
  console.log(execFileSync('c++filt', ['--no-verbose'], { input, encoding: 'utf8' }));
}

/** @type {(path: string) => void} */
function printIdeal(path) {
  const profiles = new Map();
  const count = (scene, address, cycles) => add(profiles.get(scene) ?? profiles.set(scene, new Map()).get(scene), address, cycles);
  const screen = options.screen && { width, height };
  const results = run(path, { cyclesAWrite, screen, flashCache: options['flash-cache'], onInstruction: options.profile && count });
  for (const { scene, us, bytes, writes, stack, stackAtStart, value, picture, image } of results) {
    const traffic = `${bytes} bytes in ${writes} writes${value === undefined ? '' : `, reports ${value}`}`;
    console.log(`  ${scene}: ${us} µs, ${traffic}, stack ${stackAtStart} + ${stack - stackAtStart}, picture ${picture}`);
    if (options.profile) printProfile(readElf(path).functions, profiles.get(scene));
    if (options.pictures) {
      mkdirSync(options.pictures, { recursive: true });
      savePng(image, `${options.pictures}/${basename(path)}-${scene.replace(/\W+/g, '-')}.png`);
    }
  }
}

const names = binaries.filter((binary) => !binary.includes('/'));
const built = build(names, options.size ? 'small' : 'release');
for (const binary of binaries) {
  const path = built[names.indexOf(binary)] ?? binary;
  const { flashBytes, ramBytes } = readElf(path);
  console.log(`${binary}: ${flashBytes} bytes of flash, ${ramBytes} of static RAM`);
  if (options.size) continue;
  if (path === binary || packageOf(binary) === 'cortex-m0') printIdeal(path);
  else for (const { scene, us, picture } of runOnHal(path)) console.log(`  ${scene}: ${Math.round(us)} µs, picture ${picture}`);
}
