// The manual's tables: the firmware that each one measures, what must hold of the results, and how they are laid out.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';

/**
 * @typedef {import('../emulator/stopwatch.mjs').Result} Scene
 * @typedef {{ binary: string, profile: 'release' | 'small', options?: import('../emulator/stopwatch.mjs').Options }} Job
 * @typedef {{ flash: number, code: number, ram: number }} Footprint In bytes. The RAM includes the stack.
 * @typedef {Footprint & { binary: string, scenes: Scene[] }} Measured
 *
 * @typedef {object} Table
 * @property {Record<string, Job>} jobs
 * @property {(measured: Record<string, Measured>) => string} text Gets each job's result under the job's key.
 * @property {string} [page] The default is docs/benchmarks.md.
 * @property {number} [tolerance] The share by which a figure may move before it is out of date, if not the usual one.
 * @property {number} [slack] What a figure may move on top of that, in its own unit.
 */

/** The least gain where this crate claims to keep up. It leaves room for another compiler's inlining. */
const LEAST_GAIN = 0.95;
/** Fixed costs, such as a row that is wider than the buffer, make growth uneven by a few per cent. */
const GROWTH_SLACK = 1.05;
/** The cost that tft-panel-slow-hal declares. */
const SLOW_WRITES = { cyclesAWrite: 2000 };
const SQUARE = { screen: { width: 240, height: 240 } };
const LARGE = { screen: { width: 320, height: 480 } };

/** @type {(binary: string, options?: Job['options']) => Job} */
const timed = (binary, options) => ({ binary, profile: 'release', options });
/** @type {(binary: string) => Job} */
const weighed = (binary) => ({ binary, profile: 'small' });

/** Fails the run, and lets it go on. */
export function fail(/** @type {string} */ message) {
  console.error(message);
  process.exitCode = 1;
}

/** @type {(elf: import('../emulator/elf.mjs').Elf, scenes: Scene[]) => Footprint} */
export function footprint({ flashBytes, ramBytes, functions }, scenes) {
  // A function may have several names.
  const sizes = new Map(functions.filter(({ bytes }) => bytes.length).map(({ address, bytes }) => [address, bytes.length]));
  return { flash: flashBytes, code: sum([...sizes.values()]), ram: ramBytes + Math.max(0, ...scenes.map(({ stack }) => stack)) };
}

const sum = (values) => values.reduce((total, value) => total + value, 0);
const geometricMean = (values) => Math.exp(sum(values.map(Math.log)) / values.length);
const number = (value) => (value === undefined ? '' : Math.round(value).toLocaleString('en-US'));
/** A loss is in bold. */
const times = (gain) => (Number(gain.toFixed(2)) < 1 ? `**${gain.toFixed(2)}**` : gain.toFixed(2));

/** @type {(head: string[], rows: string[][]) => string} */
function markdown(head, rows) {
  const line = (cells) => `| ${cells.join(' | ')} |`;
  return [line(head), `|---|${'--:|'.repeat(head.length - 1)}`, ...rows.map(line)].join('\n');
}

/** @type {(firmware: Measured) => string[]} */
const names = (firmware) => firmware.scenes.map(({ scene }) => scene);
/** @type {(firmware: Measured, name: string) => Scene | undefined} */
const find = (firmware, name) => firmware.scenes.find(({ scene }) => scene === name);

/** @type {(firmware: Measured, name: string) => Scene} */
function scene(firmware, name) {
  if (!find(firmware, name)) throw new Error(`${firmware.binary} has no scene called ${name}`);
  return find(firmware, name);
}

/**
 * How many times as fast as the peer this crate is. Both must leave the same picture.
 * @type {(ours: Measured, peer: Measured, name: string, least?: number) => number}
 */
function gain(ours, peer, name, least = 0) {
  const [mine, theirs] = [scene(ours, name), scene(peer, name)];
  if (mine.picture !== theirs.picture) fail(`${name}: ${ours.binary} and ${peer.binary} draw different pictures`);
  if (theirs.us / mine.us < least) fail(`${name}: ${ours.binary} is less than ${least} times as fast as ${peer.binary}`);
  return theirs.us / mine.us;
}

/** @type {(ours: Measured, peer: Measured, least?: number) => number[]} */
const gains = (ours, peer, least) => names(peer).map((name) => gain(ours, peer, name, least));

/**
 * What peers/run.mjs last measured.
 * @type {() => Record<'lvgl' | 'slint', Footprint & Record<'us' | 'cachedUs', Record<string, number>>>}
 */
const toolkits = () => JSON.parse(readFileSync(new URL('peers/results.json', import.meta.url), 'utf8'));

/** @type {(flashCache: boolean) => Table} */
function againstToolkits(flashCache) {
  const options = flashCache ? { flashCache } : undefined;
  return {
    jobs: {
      tuned: timed('apps-render-tuned', options),
      native: timed('apps-render-native', options),
      scrolled: timed('apps-render-scrolled', options),
    },
    // Misses depend on where the linker happens to put each function.
    tolerance: flashCache ? 0.12 : undefined,
    text({ tuned, native, scrolled }) {
      const [lvgl, slint] = [toolkits().lvgl, toolkits().slint].map((peer) => (flashCache ? peer.cachedUs : peer.us));
      const rows = Object.keys(lvgl).map((name) => {
        const ours = [tuned, native].map((firmware) => scene(firmware, name).us);
        return [name, number(lvgl[name]), number(slint[name]), ...ours.flatMap((us) => [number(us), times(lvgl[name] / us)])];
      });
      const scrolling = ['list, scrolled', '', '', '', '', number(scene(scrolled, 'list-scrolled').us), ''];
      return markdown(['Screen', 'LVGL', 'Slint', 'Tuned', 'Gain', 'Native', 'Gain'], [...rows, scrolling]);
    },
  };
}

/** @type {Table} */
const toolkitMemory = {
  jobs: { native: timed('apps-render-native') },
  text({ native }) {
    const libraries = Object.entries({ LVGL: toolkits().lvgl, Slint: toolkits().slint, Native: native });
    const rows = libraries.map(([name, { flash, code, ram }]) => [name, ...[code, flash - code, ram].map(number)]);
    return markdown(['Bytes', 'Code', 'Constants', 'RAM'], rows);
  },
};

/** @type {Table} */
const further = {
  jobs: { firmware: timed('apps-more') },
  text: ({ firmware }) => markdown(['', ...names(firmware)], [['µs', ...firmware.scenes.map(({ us }) => number(us))]]),
};

/** @type {Table} */
const wholeFrames = {
  jobs: {
    plainPeer: timed('apps-lcd-async-plain'),
    plainRender: timed('apps-render-plain'),
    plainBuffer: timed('apps-buffer-plain'),
    tunedPeer: timed('apps-lcd-async-tuned'),
    tunedRender: timed('apps-render-tuned'),
    tunedAsync: timed('apps-render-async'),
    tunedBuffer: timed('apps-buffer-tuned'),
    barsPeer: timed('lcd-async'),
    smoothWithoutParts: timed('smooth'),
    smoothAsync: timed('smooth-async'),
  },
  text({ plainPeer, plainRender, plainBuffer, tunedPeer, tunedRender, tunedAsync, tunedBuffer, ...others }) {
    // These have no row, but their pictures must match too.
    gain(plainBuffer, others.barsPeer, 'bars');
    gain(others.smoothAsync, others.smoothWithoutParts, 'smooth');
    const screens = names(plainPeer);
    const peerRow = (title, peer) => [title, ...screens.map((name) => number(scene(peer, name).us))];
    const gainRow = (title, ours, peer) => [title, ...screens.map((name) => times(gain(ours, peer, name)))];
    return markdown(['', ...screens], [
      peerRow('Plain lcd-async, µs', plainPeer),
      gainRow('Plain `render`', plainRender, plainPeer),
      gainRow('Plain `FrameBuffer`', plainBuffer, plainPeer),
      peerRow('Tuned lcd-async, µs', tunedPeer),
      gainRow('Tuned `render`', tunedRender, tunedPeer),
      gainRow('Tuned async `render`', tunedAsync, tunedPeer),
      gainRow('Tuned `FrameBuffer`', tunedBuffer, tunedPeer),
    ]);
  },
};

const DRIVERS = ['mipidsi', 'st7735-lcd', 'gc9a01-rs', 'lcd-async'];

/** @type {Table} */
const direct = {
  jobs: Object.fromEntries(['tft-panel', 'tft-panel-frames', ...DRIVERS].map((name) => [name, timed(name)])),
  text(measured) {
    const peers = DRIVERS.map((name) => measured[name]);
    const row = (ours, name) => {
      // The others are judged by mipidsi's picture, or by lcd-async's in the scenes that mipidsi lacks.
      gain(ours, find(measured.mipidsi, name) ? measured.mipidsi : measured['lcd-async'], name);
      const [{ us, picture }, theirs] = [scene(ours, name), peers.map((peer) => find(peer, name))];
      const right = theirs.filter((result) => result?.picture === picture);
      const cells = theirs.map((result) => number(result?.us) + (result && !right.includes(result) ? '\\*' : ''));
      return [name, ...cells, number(us), times(Math.min(...right.map((result) => result.us)) / us)];
    };
    const rows = [measured['tft-panel'], measured['tft-panel-frames']].flatMap((ours) => names(ours).map((name) => row(ours, name)));
    return markdown(['Scene', ...DRIVERS, 'tft-panel', 'Gain'], rows);
  },
};

/** Each column's two jobs, the least gain in any scene, and the least geometric mean. */
const SET_UPS = [
  { title: 'GC9A01', ours: timed('tft-panel'), peer: timed('mipidsi'), least: LEAST_GAIN },
  { title: 'ST7789', ours: timed('tft-panel-st7789', SQUARE), peer: timed('mipidsi-st7789', SQUARE), least: LEAST_GAIN },
  { title: 'ILI9488', ours: timed('tft-panel-ili9488', LARGE), peer: timed('mipidsi-ili9488', LARGE), least: LEAST_GAIN },
  { title: 'Slow writes', ours: timed('tft-panel-slow-hal', SLOW_WRITES), peer: timed('mipidsi', SLOW_WRITES), least: LEAST_GAIN },
  { title: 'rp2040-hal', ours: timed('hal-tft-panel'), peer: timed('hal-mipidsi') },
  { title: '`SpiDma`', ours: timed('hal-spi-dma'), peer: timed('hal-mipidsi'), least: 1.8, leastMean: 2.8 },
];

/** @type {Table} */
const againstMipidsi = {
  jobs: {
    ...Object.fromEntries(SET_UPS.flatMap(({ title, ours, peer }) => [[title, ours], [`${title} peer`, peer]])),
    images: timed('tft-panel-images'),
    peerImages: timed('mipidsi-images'),
    slowBlitPeer: timed('lcd-async', SLOW_WRITES),
  },
  text(measured) {
    gain(measured['Slow writes'], measured.slowBlitPeer, 'blit', LEAST_GAIN);
    const columns = SET_UPS.map(({ title, least, leastMean = 0 }) => {
      const each = gains(measured[title], measured[`${title} peer`], least);
      if (geometricMean(each) < leastMean) fail(`${title}: the mean gain over mipidsi is less than ${leastMean}`);
      return [...[...each, geometricMean(each)].map(times), number(scene(measured[title], 'clear').us)];
    });
    const rows = [...names(measured['GC9A01 peer']), 'Geometric mean', 'Our clear, µs'];
    const small = gains(measured.images, measured.peerImages, LEAST_GAIN);
    return [
      markdown(['Gain', ...SET_UPS.map(({ title }) => title)], rows.map((title, row) => [title, ...columns.map((cells) => cells[row])])),
      `On the GC9A01, the gain for small square images is between ${times(Math.min(...small))} and ${times(Math.max(...small))}.`,
    ].join('\n\n');
  },
};

/** @type {Table} */
const embassy = {
  jobs: {
    peer: timed('embassy-lcd-async'),
    device: timed('embassy-tft-panel'),
    dma: timed('embassy-spi-4-wire-dma'),
    halDevice: timed('hal-tft-panel'),
    halDma: timed('hal-spi-dma'),
  },
  text({ peer, device, dma, halDevice, halDma }) {
    // mipidsi has no blit, so the pictures on rp2040-hal are compared here.
    for (const ours of [halDevice, halDma]) gain(ours, peer, 'blit');
    const cells = (ours, name, least) => [number(scene(ours, name).us), times(gain(ours, peer, name, least))];
    const rows = names(peer).map((name) => [name, number(scene(peer, name).us), ...cells(device, name), ...cells(dma, name, 1)]);
    return markdown(['Scene', 'lcd-async', '`Spi4Wire`', 'Gain', '`Spi4WireDma`', 'Gain'], rows);
  },
};

/** @type {Table} */
const bitmaps = {
  jobs: { firmware: timed('bitmaps') },
  text({ firmware }) {
    // A scene's name is its target and its bitmap, as in "render: 16x16 plain".
    const targets = { render: '`render`', FrameBuffer: '`FrameBuffer`', display: 'Direct', pixel_stream: '`pixel_stream`' };
    const cells = (bitmap) => Object.keys(targets).map((target) => number(find(firmware, `${target}: ${bitmap}`)?.us));
    const all = new Set(names(firmware).map((name) => name.split(': ')[1]));
    return markdown(['Bitmap', ...Object.values(targets)], [...all].map((bitmap) => [bitmap, ...cells(bitmap)]));
  },
};

/** What is weighed, the firmware with it, and the firmware without it. */
const FEATURES = [
  ['Direct drawing', 'tft-panel', 'no-driver'],
  ['The same with mipidsi', 'mipidsi', 'no-driver'],
  ['The same with st7735-lcd', 'st7735-lcd', 'no-driver'],
  ['`render` and all smooth shapes', 'smooth-flash', 'init-only'],
  ['Labels, without a font', 'text-flash', 'smooth-flash'],
  ['Cropped, flipped, scaled and transparent bitmaps', 'bitmap-flash-views', 'bitmap-flash-plain'],
  ['Rotated bitmaps', 'bitmap-flash-rotated', 'bitmap-flash-plain'],
  ['A whole firmware with `render`, shapes and labels', 'text-flash'],
];

/** @type {Table} */
const flash = {
  jobs: Object.fromEntries(FEATURES.flatMap(([, ...binaries]) => binaries.map((name) => [name, weighed(name)]))),
  // A difference between two firmwares moves as much as either does.
  slack: 64,
  text: (measured) => markdown(
    ['Flash', 'Bytes'],
    FEATURES.map(([title, whole, base]) => [title, number(measured[whole].flash - (base ? measured[base].flash : 0))]),
  ),
};

/** @type {Table} */
const stack = {
  jobs: { firmware: timed('render-stack') },
  slack: 32,
  text({ firmware }) {
    const rows = names(firmware).filter((name) => !name.endsWith(', async')).map((name) => {
      const both = [scene(firmware, name), scene(firmware, `${name}, async`)];
      return [name, ...[...both.map((each) => each.stack - each.stackAtStart), both[1].value].map(number)];
    });
    return markdown(['Scene', 'Blocking', 'Async', 'Future'], rows);
  },
};

/** @type {Table} */
const growth = {
  jobs: { scaling: timed('tft-panel-scaling'), parts: timed('apps-growth') },
  text({ scaling: { scenes: pairs }, parts: { scenes: frames } }) {
    // The second of each pair is named with how many times more work it does. The later frames have ten times the parts.
    const half = frames.length / 2;
    const cases = [
      ...pairs.flatMap((small, index) => (index % 2 ? [] : [[small, pairs[index + 1], Number(pairs[index + 1].scene), GROWTH_SLACK]])),
      ...frames.slice(0, half).map((few, index) => [few, frames[half + index], 10, 1]),
    ];
    const ratios = cases.map(([small, large, work, most]) => {
      const ratio = large.us / small.us / work;
      if (!(ratio <= most)) fail(`${small.scene}: the time grows faster than the work`);
      return ratio;
    });
    return `With a larger screen, more calls or more parts, the time grows at most ${Math.max(...ratios).toFixed(2)} times as much as the work.`;
  },
};

/** @type {Table} */
const buses = {
  jobs: {},
  // They are counted at the simulator's pins, so no compiler can move them.
  tolerance: 0,
  text() {
    const options = { cwd: new URL('..', import.meta.url), encoding: 'utf8', stdio: ['ignore', 'pipe', 2] };
    const printed = execFileSync('cargo', ['test', '--locked', '--bench', 'wire'], options);
    const lines = printed.split('\n').filter((line) => line.startsWith('| '));
    const [head, ...scenes] = lines.map((line) => line.split('|').slice(2, -1).map((cell) => cell.trim()));
    const shared = scenes.filter((cells) => cells.every(Boolean));
    const total = (column, part) => number(sum(shared.map((cells) => Number(cells[column].split('/')[part]))));
    return markdown(['Bus', 'Bytes', 'Transactions'], head.map((bus, column) => [bus, total(column, 0), total(column, 1)]));
  },
};

/** @type {Table} */
const headline = {
  page: 'README.md',
  jobs: {
    native: timed('apps-render-native'),
    plain: timed('apps-render-plain'),
    lcdAsync: timed('apps-lcd-async-plain'),
    ours: timed('tft-panel'),
    mipidsi: timed('mipidsi'),
    square: timed('tft-panel-st7789', SQUARE),
    squareMipidsi: timed('mipidsi-st7789', SQUARE),
    small: weighed('tft-panel'),
    smallMipidsi: weighed('mipidsi'),
    base: weighed('no-driver'),
  },
  text({ native, plain, lcdAsync, ours, mipidsi, square, squareMipidsi, small, smallMipidsi, base }) {
    const over = ({ us }) => Object.keys(us).map((name) => us[name] / scene(native, name).us);
    const row = (title, each) => [title, ...[Math.min(...each), geometricMean(each), Math.max(...each)].map(times)];
    const kilobytes = (firmware) => `${((firmware.flash - base.flash) / 1000).toFixed(1)} kB`;
    return [
      markdown(['Times as fast as', 'Worst', 'Mean', 'Best'], [
        row('mipidsi, drawing directly on a round GC9A01', gains(ours, mipidsi)),
        row('mipidsi, drawing directly on an ST7789', gains(square, squareMipidsi)),
        row('LVGL, animating in 10 kB', over(toolkits().lvgl)),
        row('Slint, animating in 10 kB', over(toolkits().slint)),
        row("lcd-async's 115 kB frame buffer, with the same code in 10 kB", gains(plain, lcdAsync)),
      ]),
      `Direct drawing takes ${kilobytes(small)} of flash, and mipidsi takes ${kilobytes(smallMipidsi)}.`,
    ].join('\n\n');
  },
};

/**
 * By the name in each one's marker.
 * @type {Record<string, Table>}
 */
export const TABLES = {
  toolkits: againstToolkits(false),
  'toolkits-cached': againstToolkits(true),
  'toolkits-memory': toolkitMemory,
  further,
  frames: wholeFrames,
  direct,
  mipidsi: againstMipidsi,
  embassy,
  bitmaps,
  flash,
  stack,
  growth,
  buses,
  headline,
};
