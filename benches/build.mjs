// Builds the benchmarks' firmware.
import { execFileSync } from 'node:child_process';
import { copyFileSync, existsSync, mkdirSync } from 'node:fs';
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
  // A cargo profile of its own would compile the macros and their decoders again.
  const env = { ...process.env, ...(profile === 'small' && { CARGO_PROFILE_RELEASE_OPT_LEVEL: 's', BUILD_STD: 'core' }) };
  for (const folder of new Set(names.map(packageOf))) {
    const binaries = names.filter((name) => packageOf(name) === folder).flatMap((name) => ['--bin', name]);
    const command = [TARGET, 'build', '--release', '--target-dir', OUT, ...binaries];
    execFileSync(inBenches('../.ci/cross-cargo'), command, { cwd: inBenches(folder), env, stdio: ['ignore', 2, 2] });
  }
  // Cargo gives both builds of a binary the same path.
  mkdirSync(`${OUT}/benches/${profile}`, { recursive: true });
  return names.map((name) => {
    copyFileSync(`${OUT}/${TARGET}/release/${name}`, `${OUT}/benches/${profile}/${name}`);
    return `${OUT}/benches/${profile}/${name}`;
  });
}
