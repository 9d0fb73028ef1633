// Builds the benchmarks' firmware.
import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

const TARGET = 'thumbv6m-none-eabi';
const PACKAGES = ['cortex-m0', 'rp2040/on-rp2040-hal', 'rp2040/on-embassy-rp'];

const inBenches = (path) => fileURLToPath(new URL(path, import.meta.url));
const OUT = inBenches('../target/firmware');

/**
 * The folder of the package that has this binary.
 * @type {(name: string) => string}
 */
export function packageOf(name) {
  const folder = PACKAGES.find((each) => existsSync(inBenches(`${each}/src/bin/${name}.rs`)));
  if (!folder) throw new Error(`there is no ${name}.rs in the src/bin of ${PACKAGES.join(', ')}`);
  return folder;
}

/**
 * Builds these binaries, and returns their paths. The profile `small` optimises for size.
 * @type {(names: string[], profile?: 'release' | 'small') => string[]}
 */
export function build(names, profile = 'release') {
  for (const folder of new Set(names.map(packageOf))) {
    const binaries = names.filter((name) => packageOf(name) === folder).flatMap((name) => ['--bin', name]);
    const options = ['--target-dir', OUT, ...(profile === 'release' ? ['--release'] : ['--profile', profile]), ...binaries];
    execFileSync(inBenches('../.ci/cross-cargo'), [TARGET, 'build', ...options], { cwd: inBenches(folder), stdio: ['ignore', 2, 2] });
  }
  return names.map((name) => `${OUT}/${TARGET}/${profile}/${name}`);
}
