// node apps.mjs   Runs screens like a product's in the emulator, and prints the tables of docs/frames.md.
// It fails if this driver draws another picture than lcd-async, or if its cost grows faster than the parts.
import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { fail, number, printTable } from '../report.mjs';

process.chdir(fileURLToPath(new URL('.', import.meta.url)));
const shell = (...command) => execFileSync(command[0], command.slice(1), { stdio: ['ignore', 2, 2] });
if (!existsSync('node_modules/rp2040js')) shell('npm', 'install', '--no-package-lock');
const { run } = await import('./emulator.mjs');

const TARGET = 'thumbv6m-none-eabi';
/** LVGL blocking in 10 kB, and the best of LVGL and LovyanGFX with DMA. Measured once; docs/frames.md says how. */
const C_LIBRARIES = {
  dial: [26919, 23734],
  gauge: [36512, 40384],
  game: [40495, 89874],
  list: [133676, 97249],
  scope: [156049, 90173],
};

shell('../../.ci/cross-cargo', TARGET, 'build', '--release');
const results = (name) => new Map(run(`target/${TARGET}/release/${name}`).map((result) => [result.scene, result]));
const gain = (theirs, ours) => `${(theirs / ours).toFixed(2)}x`;

/** The time of one of this driver's firmwares, whose picture must be the peer's. */
function time(firmware, peer) {
  const { us, picture } = firmware.get(peer.scene);
  if (picture !== peer.picture) fail(`${peer.scene}: the picture differs from lcd-async's`);
  return us;
}

const plain = ['apps-render-plain', 'apps-buffer-plain'].map(results);
printTable(
  ['Plain', 'lcd-async', '`render`, 10 kB', 'Gain', '`FrameBuffer`', 'Gain'],
  [...results('apps-lcd-async-plain').values()].map((peer) => [
    peer.scene,
    number(peer.us),
    ...plain.map((firmware) => time(firmware, peer)).flatMap((us) => [`**${number(us)}**`, gain(peer.us, us)]),
  ]),
);

const tuned = ['apps-render-tuned', 'apps-render-async', 'apps-buffer-tuned'].map(results);
printTable(
  ['Tuned', 'LVGL, 10 kB', '`render`, 10 kB', 'Gain', 'Best C with DMA', 'Async `render`, 20 kB', 'Gain', 'lcd-async', '`FrameBuffer`', 'Gain'],
  [...results('apps-lcd-async-tuned').values()].map((peer) => {
    const rivals = [...C_LIBRARIES[peer.scene], peer.us];
    const ours = tuned.map((firmware) => time(firmware, peer));
    return [peer.scene, ...ours.flatMap((us, index) => [number(rivals[index]), `**${number(us)}**`, gain(rivals[index], us)])];
  }),
);

const growth = [...results('apps-growth').values()];
printTable(
  ['Frame', '30 parts', '300 parts', 'Growth'],
  growth.slice(0, growth.length / 2).map((few, index) => {
    const many = growth[index + growth.length / 2];
    if (many.us > 10 * few.us) fail(`${few.scene}: the cost grows faster than the parts`);
    return [few.scene, number(few.us), number(many.us), gain(many.us, few.us)];
  }),
);
