// node run.mjs   Builds every driver, runs it in the emulator, and prints the tables of docs/performance.md.
// It fails if this driver draws another picture than the peers, or if its cost grows faster than its work.
import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

process.chdir(fileURLToPath(new URL('.', import.meta.url)));
const shell = (...command) => execFileSync(command[0], command.slice(1), { stdio: ['ignore', 2, 2] });
if (!existsSync('node_modules/rp2040js')) shell('npm', 'install', '--no-package-lock');
const { run, flashBytes } = await import('./emulator.mjs');

const TARGET = 'thumbv6m-none-eabi';
const PEERS = ['mipidsi', 'st7735-lcd', 'gc9a01-rs', 'lcd-async'];
const SIZED = ['no-driver', 'tft-panel', 'mipidsi', 'st7735-lcd'];
const DIRECT_SCENES = 9;
/** Fixed costs, such as a wider row than the buffer, make growth uneven by a few per cent. */
const GROWTH_SLACK = 1.05;

shell('../../.ci/cross-cargo', TARGET, 'build', '--release');
shell('../../.ci/cross-cargo', TARGET, 'build', '--profile', 'small', ...SIZED.flatMap((name) => ['--bin', name]));
const firmware = (name, profile = 'release') => `target/${TARGET}/${profile}/${name}`;

const number = (value) => Math.round(value).toLocaleString('en-US');
const printTable = (head, rows) => {
  const line = (cells) => `| ${cells.join(' | ')} |`;
  console.log([line(head), `|---|${'--:|'.repeat(head.length - 1)}`, ...rows.map(line), ''].join('\n'));
};
const fail = (message) => {
  console.error(message);
  process.exitCode = 1;
};

const ours = [...run(firmware('tft-panel')), ...run(firmware('tft-panel-frames'))];
const [noDriver, ...peers] = ['no-driver', ...PEERS].map((name) => run(firmware(name)));
const speedUps = [];
const times = ours.map(({ scene, us, picture, wireFloor }) => {
  const [alone, ...theirs] = [noDriver, ...peers].map((results) => results.find((result) => result.scene === scene));
  const reference = theirs[0] ?? theirs.at(-1);
  if (picture !== reference.picture) fail(`${scene}: the picture differs from the peers'`);
  const right = theirs.filter((result) => result?.picture === reference.picture);
  speedUps.push(Math.min(...right.map((result) => result.us)) / us);
  const cells = theirs.map((result) => (result ? number(result.us) + (right.includes(result) ? '' : '\\*') : ''));
  return [scene, alone ? number(alone.us) : '', number(wireFloor), `**${number(us)}**`, ...cells, `${speedUps.at(-1).toFixed(2)}x`];
});
printTable(['Scene', 'No driver', 'Wire', 'tft-panel', ...PEERS, 'Gain'], times);
const mean = speedUps.slice(0, DIRECT_SCENES).reduce((product, gain) => product * gain) ** (1 / DIRECT_SCENES);
console.log(`Geometric mean of the direct scenes: ${mean.toFixed(2)}x\n`);

const [base, ...sizes] = SIZED.map((name) => flashBytes(firmware(name, 'small')));
printTable(['Flash', ...SIZED.slice(1)], [['Bytes over no driver', ...sizes.map((size) => number(size - base))]]);

const scaling = run(firmware('tft-panel-scaling'));
const growth = scaling.flatMap((first, index) => {
  if (index % 2) return [];
  const [work, cost] = [Number(scaling[index + 1].scene), scaling[index + 1].us / first.us];
  if (cost > work * GROWTH_SLACK) fail(`${first.scene}: the cost grows faster than the work`);
  return [[first.scene, `${work}x`, `${cost.toFixed(2)}x`]];
});
printTable(['Growth', 'Work', 'Time'], growth);
