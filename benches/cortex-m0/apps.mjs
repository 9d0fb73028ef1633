// node apps.mjs   Runs screens like a product's in the emulator, and prints the tables of docs/frames.md.
// It fails if this driver draws another picture than lcd-async, or if its cost grows faster than the parts.
import { readElf } from '../../emulator/elf.mjs';
import { run } from '../../emulator/stopwatch.mjs';
import { build } from '../build.mjs';
import { fail, number, printTable } from '../report.mjs';

/** LVGL blocking in 10 kB, and the best of LVGL and LovyanGFX with DMA. Measured once; docs/frames.md says how. */
const C_LIBRARIES = {
  dial: [26919, 23734],
  gauge: [36512, 40384],
  game: [40495, 89874],
  list: [133676, 97249],
  scope: [156049, 90173],
  smooth: [40826, 39113],
};

const results = (name) => new Map(run(build([name])[0]).map((result) => [result.scene, result]));
const gain = (theirs, ours) => `${(theirs / ours).toFixed(2)}x`;

/** The time of one of this driver's firmwares, whose picture must be the peer's. */
function time(firmware, peer) {
  const { us, picture } = firmware.get(peer.scene);
  if (picture !== peer.picture) fail(`${peer.scene}: the picture differs from lcd-async's`);
  return us;
}

const plain = ['apps-render-plain', 'apps-buffer-plain'].map(results);
const withGain = (firmware, peer) => [`**${number(time(firmware, peer))}**`, gain(peer.us, time(firmware, peer))];
const bars = results('lcd-async').get('bars');
printTable(
  ['Plain', 'lcd-async', '`render`, 10 kB', 'Gain', '`FrameBuffer`', 'Gain'],
  [
    ...[...results('apps-lcd-async-plain').values()].map((peer) => [
      peer.scene,
      number(peer.us),
      ...plain.flatMap((firmware) => withGain(firmware, peer)),
    ]),
    ['bars, 12 frames', number(bars.us), '', '', ...withGain(plain[1], bars)],
  ],
);

const tuned = ['apps-render-tuned', 'apps-render-async', 'apps-buffer-tuned'].map(results);
const smooth = ['smooth', 'smooth-async'].map((name) => results(name).get('smooth'));
if (smooth[0].picture !== smooth[1].picture) fail('smooth: the flavours draw different pictures');
const against = (rivals, ours) => ours.flatMap((us, index) => [number(rivals[index]), `**${number(us)}**`, gain(rivals[index], us)]);
printTable(
  ['Tuned', 'LVGL, 10 kB', '`render`, 10 kB', 'Gain', 'Best C with DMA', 'Async `render`, 20 kB', 'Gain', 'lcd-async', '`FrameBuffer`', 'Gain'],
  [
    ...[...results('apps-lcd-async-tuned').values()].map((peer) => [
      peer.scene,
      ...against([...C_LIBRARIES[peer.scene], peer.us], tuned.map((firmware) => time(firmware, peer))),
    ]),
    ['smooth', ...against(C_LIBRARIES.smooth, smooth.map(({ us }) => us)), '', '', ''],
  ],
);

const SIZED = ['init-only', 'smooth-flash'];
const [base, whole] = build(SIZED, 'small').map((path) => readElf(path).flashBytes);
printTable(['Flash', 'Bytes'], [['The renderer and all shapes', number(whole - base)], ['The whole firmware', number(whole)]]);

const growth = [...results('apps-growth').values()];
printTable(
  ['Frame', '30 parts', '300 parts', 'Growth'],
  growth.slice(0, growth.length / 2).map((few, index) => {
    const many = growth[index + growth.length / 2];
    if (many.us > 10 * few.us) fail(`${few.scene}: the cost grows faster than the parts`);
    return [few.scene, number(few.us), number(many.us), gain(many.us, few.us)];
  }),
);
