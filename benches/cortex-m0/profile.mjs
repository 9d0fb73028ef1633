// node profile.mjs FIRMWARE   Prints the core's cycles in each scene by symbol, leaving out the bus. Needs `nm`.
import { execFileSync } from 'node:child_process';
import { run } from './emulator.mjs';

const path = process.argv[2];
const symbols = execFileSync('nm', ['--demangle', '--numeric-sort', path], { encoding: 'utf8' })
  .split('\n')
  .flatMap((line) => {
    const [, address, name] = line.match(/^(\w+) [tTW] ([^$].*)/) ?? [];
    return name ? [{ address: parseInt(address, 16) & ~1, name }] : [];
  });

const add = (counts, key, amount) => counts.set(key, (counts.get(key) ?? 0) + amount);
const byAddress = new Map();
const results = run(path, (scene, address, cycles) => {
  if (!byAddress.has(scene)) byAddress.set(scene, new Map());
  add(byAddress.get(scene), address, cycles);
});

for (const { scene, us, bytes, writes, picture } of results) {
  const bySymbol = new Map();
  for (const [address, cycles] of byAddress.get(scene)) {
    add(bySymbol, symbols.findLast((symbol) => symbol.address <= address).name, cycles);
  }
  console.log(`${scene}: ${us} µs, ${bytes} bytes, ${writes} writes, picture ${picture}`);
  for (const [name, cycles] of [...bySymbol].sort((a, b) => b[1] - a[1]).slice(0, 6)) {
    console.log(`${String(cycles).padStart(10)}  ${name.slice(-100)}`);
  }
}
