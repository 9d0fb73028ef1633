// node benches/peers/run.mjs
//
// Builds LVGL and Slint for the emulated Cortex-M0+, runs the six screens on them and on this crate, saves the pictures
// in target/pictures, and prints the comparison. The peers' figures are kept in results.json, from which ../report.mjs
// writes the manual's tables, so CI need not build the peers.
import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { dirname } from 'node:path';
import { fileURLToPath } from 'node:url';
import { readElf } from '../../emulator/elf.mjs';
import { savePng } from '../../emulator/panel.mjs';
import { run } from '../../emulator/stopwatch.mjs';
import { build } from '../build.mjs';
import { footprint } from '../tables.mjs';

/**
 * @typedef {import('../../emulator/panel.mjs').Image} Image
 * @typedef {import('../../emulator/stopwatch.mjs').Result} Scene
 */

const TARGET = 'thumbv6m-none-eabi';
const PICTURES = 'target/pictures';
/** The libraries have their own fonts and smooth their edges differently. This is a tenth of the screen. */
const MOST_DIFFERENT_PIXELS = 4500;
/** LVGL's hairlines spill a few faint pixels past the edges of an area, which it is forgiven. More is a missed area. */
const MOST_STALE_PIXELS = 20;

process.chdir(fileURLToPath(new URL('.', import.meta.url)));

/** @type {(command: string, args: string[], env?: Record<string, string>) => void} */
const shell = (command, args, env) => execFileSync(command, args, { stdio: ['ignore', 2, 2], env: { ...process.env, ...env } });

/** Returns the path of the firmware. */
function buildLvgl() {
  const metadata = execFileSync('cargo', ['metadata', '--locked', '--format-version=1'], { maxBuffer: Infinity });
  const crate = JSON.parse(metadata).packages.find(({ name }) => name === 'lightvgl-sys');
  // The same noise as `scenes::PHOTO`.
  let state = 1;
  const photo = Uint8Array.from({ length: 240 * 240 * 2 }, () => (state = Math.imul(state, 1664525) + 1013904223) >>> 24);
  if (!existsSync('target/photo.bin')) writeFileSync('target/photo.bin', photo);
  const source = `LVGL=${dirname(crate.manifest_path)}/vendor/lvgl`;
  shell('make', ['--silent', `--jobs=${availableParallelism()}`, '--directory=lvgl', source, 'PHOTO=../target/photo.bin']);
  return 'target/lvgl/lvgl';
}

/** Returns the path of the firmware. */
function buildSlint() {
  const [cargo, ...options] = ['../../.ci/cross-cargo', TARGET, 'build', '--release', '--locked', '--target-dir=target'];
  // Slint takes too long to build in CI, so this firmware is linted here.
  shell('../../.ci/check-with', ['clippy', cargo, ...options], { BUILD_STD: 'core,alloc' });
  shell(cargo, options, { BUILD_STD: 'core,alloc' });
  return `target/${TARGET}/release/slint`;
}

/**
 * Throws if more than `most` pixels differ plainly, which is by over a quarter of a channel's range.
 * @type {(what: string, images: Image[], most: number) => void}
 */
function compare(what, [one, other], most) {
  const channels = (color) => [(color >> 11) / 31, ((color >> 5) & 63) / 63, (color & 31) / 31];
  const differs = (color, index) => channels(color).some((part, at) => Math.abs(part - channels(other.pixels[index])[at]) > 0.25);
  const count = one.pixels.filter(differs).length;
  console.error(`${what}: ${count} pixels differ`);
  if (count > most) throw new Error(`${what}: at most ${most} pixels may differ. The pictures are in benches/peers/${PICTURES}.`);
}

/** @type {(rows: Image[][]) => Image} */
function sideBySide(rows) {
  const { width, height } = rows[0][0];
  const line = (images, y) => images.flatMap(({ pixels }) => [...pixels.subarray(y * width, (y + 1) * width)]);
  const pixels = Uint16Array.from(rows.flatMap((images) => Array.from({ length: height }, (_, y) => line(images, y)).flat()));
  return { width: width * rows[0].length, height: height * rows.length, pixels };
}

/** @type {(scenes: Scene[], name: string) => Scene} */
const named = (scenes, name) => scenes.find(({ scene }) => scene === name);

if (spawnSync('arm-none-eabi-gcc', ['--version']).error) {
  shell('../../.ci/install', ['gcc-arm-none-eabi', 'libnewlib-arm-none-eabi', 'make', 'libfontconfig-dev']);
}
mkdirSync(PICTURES, { recursive: true });
const firmware = { 'tft-panel': build(['apps-render-native'])[0], lvgl: buildLvgl(), slint: buildSlint() };
const scenes = Object.fromEntries(Object.entries(firmware).map(([library, path]) => [library, run(path)]));
const screens = scenes.slint.map(({ scene }) => scene);
const image = (library, name) => named(scenes[library], name).image;

for (const library in firmware) {
  for (const name of screens) savePng(image(library, name), `${PICTURES}/${library}-${name}.png`);
}
savePng(sideBySide(Object.keys(firmware).map((library) => screens.map((name) => image(library, name)))), `${PICTURES}/all.png`);
for (const name of screens) {
  for (const peer of ['lvgl', 'slint']) {
    compare(`${name} on ${peer} and tft-panel`, [image(peer, name), image('tft-panel', name)], MOST_DIFFERENT_PIXELS);
  }
  compare(`${name} on lvgl, repainted in full`, [image('lvgl', name), image('lvgl', `${name}, repainted`)], MOST_STALE_PIXELS);
}

const times = (results) => Object.fromEntries(screens.map((name) => [name, named(results, name).us]));
const figures = (peer) => ({
  ...footprint(readElf(firmware[peer]), scenes[peer]),
  us: times(scenes[peer]),
  cachedUs: times(run(firmware[peer], { flashCache: true })),
});
writeFileSync('results.json', `${JSON.stringify({ lvgl: figures('lvgl'), slint: figures('slint') }, null, 2)}\n`);
execFileSync(process.execPath, ['../report.mjs', 'toolkits', 'toolkits-cached', 'toolkits-memory', 'headline'], { stdio: 'inherit' });
console.log(`benches/peers/${PICTURES}/all.png shows tft-panel above LVGL above Slint.`);
