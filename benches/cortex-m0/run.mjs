// node run.mjs   Builds every driver, runs it in the emulator, and prints the tables of docs/performance.md.
// It fails if this driver draws another picture than the peers, if its cost grows faster than its work, or if it falls
// behind with a slow HAL or on small images.
import { readElf } from '../../emulator/elf.mjs';
import { run } from '../../emulator/stopwatch.mjs';
import { build } from '../build.mjs';
import { fail, number, printTable } from '../report.mjs';

const PEERS = ['mipidsi', 'st7735-lcd', 'gc9a01-rs', 'lcd-async'];
const SIZED = ['no-driver', 'tft-panel', 'mipidsi', 'st7735-lcd'];
const DIRECT_SCENES = 9;
/** Fixed costs, such as a wider row than the buffer, make growth uneven by a few per cent. */
const GROWTH_SLACK = 1.05;
/** The cycles a write that tft-panel-slow-hal declares. */
const SLOW_WRITE = 2000;
/** The least gain in any scene, which leaves room for another compiler's inlining. */
const LEAST_GAIN = 0.95;

const firmware = (name, profile = 'release') => build([name], profile)[0];

const times = (gain) => `${gain.toFixed(2)}x`;
const printMean = (gains) => {
  const mean = gains.slice(0, DIRECT_SCENES).reduce((product, gain) => product * gain) ** (1 / DIRECT_SCENES);
  console.log(`Geometric mean of the direct scenes: ${times(mean)}\n`);
};
const gainOver = (peer, { scene, us, picture }) => {
  if (picture !== peer.picture) fail(`${scene}: the picture differs from the peer's`);
  if (peer.us / us < LEAST_GAIN) fail(`${scene}: the peer is faster`);
  return peer.us / us;
};

const ours = [...run(firmware('tft-panel')), ...run(firmware('tft-panel-frames'))];
const [noDriver, ...peers] = ['no-driver', ...PEERS].map((name) => run(firmware(name)));
const speedUps = [];
const rows = ours.map(({ scene, us, picture, wireFloor }) => {
  const [alone, ...theirs] = [noDriver, ...peers].map((results) => results.find((result) => result.scene === scene));
  const reference = theirs[0] ?? theirs.at(-1);
  if (picture !== reference.picture) fail(`${scene}: the picture differs from the peers'`);
  const right = theirs.filter((result) => result?.picture === reference.picture);
  speedUps.push(Math.min(...right.map((result) => result.us)) / us);
  const cells = theirs.map((result) => (result ? number(result.us) + (right.includes(result) ? '' : '\\*') : ''));
  return [scene, alone ? number(alone.us) : '', number(wireFloor), `**${number(us)}**`, ...cells, times(speedUps.at(-1))];
});
printTable(['Scene', 'No driver', 'Wire', 'tft-panel', ...PEERS, 'Gain'], rows);
printMean(speedUps);

const runSlow = (name) => run(firmware(name), { cyclesAWrite: SLOW_WRITE });
const [declared, undeclared] = ['tft-panel-slow-hal', 'tft-panel'].map(runSlow);
const slowPeers = [...runSlow('mipidsi'), ...runSlow('lcd-async')];
const slowGains = declared.map((result, row) => gainOver(slowPeers[row], result));
printTable(
  ['Scene', 'Peer', 'No cost declared', '`WriteCost::OS`', 'Gain'],
  declared.map(({ scene, us }, row) => {
    const others = [slowPeers[row], undeclared[row]].map((result) => (result ? number(result.us) : ''));
    return [scene, ...others, `**${number(us)}**`, times(slowGains[row])];
  }),
);
printMean(slowGains);

const [images, theirImages] = ['tft-panel-images', 'mipidsi-images'].map((name) => run(firmware(name)));
const imageGains = images.map((result, index) => gainOver(theirImages[index], result));
console.log(`Small images: ${times(Math.min(...imageGains))} to ${times(Math.max(...imageGains))}\n`);

const [base, ...sizes] = SIZED.map((name) => readElf(firmware(name, 'small')).flashBytes);
printTable(['Flash', ...SIZED.slice(1)], [['Bytes over no driver', ...sizes.map((size) => number(size - base))]]);

const scaling = run(firmware('tft-panel-scaling'));
const growth = scaling.flatMap((first, index) => {
  if (index % 2) return [];
  const [work, cost] = [Number(scaling[index + 1].scene), scaling[index + 1].us / first.us];
  if (cost > work * GROWTH_SLACK) fail(`${first.scene}: the cost grows faster than the work`);
  return [[first.scene, `${work}x`, times(cost)]];
});
printTable(['Growth', 'Work', 'Time'], growth);
