// Measures every benchmark, and writes the figures between their markers in docs/benchmarks.md and the README.
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { parseArgs } from 'node:util';
import { Worker, isMainThread, parentPort, workerData } from 'node:worker_threads';
import { readElf } from '../emulator/elf.mjs';
import { run, runOnHal } from '../emulator/stopwatch.mjs';
import { build, packageOf } from './build.mjs';
import { TABLES, fail, footprint } from './tables.mjs';

const USAGE = `usage: node benches/report.mjs [--check] [TABLE]...

Measures the tables that are named, or all of them, prints them, and writes them into the manual.
With --check it writes nothing, and fails if the manual's figures are out of date.
The tables are: ${Object.keys(TABLES).join(', ')}.`;

/** Paths change the order of the code, and so its alignment and inlining. */
const TOLERANCE = 0.03;
/** How many times wider the tolerance is if the manual's figures came from another release of rustc. */
const OTHER_COMPILER = 4;
const NUMBER = /\d+(?:,\d{3})*(?:\.\d+)?/g;

/**
 * @typedef {import('./tables.mjs').Job} Job
 * @typedef {import('./tables.mjs').Table} Table
 * @typedef {import('./tables.mjs').Measured} Measured
 */

const inRoot = (path) => new URL(`../${path}`, import.meta.url);
const pageOf = (table) => inRoot(table.page ?? 'docs/benchmarks.md');

/** @type {(job: Job & { path: string }) => Measured} */
function measureOne({ binary, profile, options, path }) {
  const time = () => (packageOf(binary) === 'cortex-m0' ? run(path, options) : runOnHal(path));
  const scenes = profile === 'small' ? [] : time();
  return { binary, scenes, ...footprint(readElf(path), scenes) };
}

/**
 * Builds all the firmware and then runs it, on every core. The results are keyed by each job's JSON.
 * @type {(jobs: Job[]) => Promise<Map<string, Measured>>}
 */
async function measure(jobs) {
  const distinct = [...new Map(jobs.map((job) => [JSON.stringify(job), job]))];
  const queue = ['release', 'small'].flatMap((profile) => {
    const these = distinct.filter(([, job]) => job.profile === profile);
    const paths = build(these.map(([, job]) => job.binary), profile);
    return these.map(([key, job], index) => [key, { ...job, path: paths[index] }]);
  });
  const results = new Map();
  const work = async () => {
    while (queue.length) {
      const [key, job] = queue.pop();
      const [result] = await once(new Worker(new URL(import.meta.url), { workerData: job }), 'message');
      results.set(key, result);
    }
  };
  await Promise.all(Array.from({ length: availableParallelism() }, work));
  return results;
}

/**
 * Splits a page into what comes before a table, the table, and what comes after it.
 * @type {(page: URL, name: string) => string[]}
 */
function split(page, name) {
  const [start, end] = [`<!--figures:${name}-->`, '<!--/figures-->'];
  const parts = readFileSync(page, 'utf8').match(new RegExp(`^(.*?${start})(.*?)(${end}.*)$`, 's'));
  if (!parts) throw new Error(`${page.pathname} has no ${start} followed by ${end}`);
  return parts.slice(1);
}

/**
 * Whether two lines have the same words, and numbers that differ by no more than a share of their size plus some slack.
 * @type {(written: string, measured: string, tolerance: number, slack: number) => boolean}
 */
function agree(written, measured, tolerance, slack) {
  // Bold type depends on a number, which may have crossed its limit within the tolerance. Outer bars are optional.
  const words = (line) => line.replace(NUMBER, '0').replaceAll('**', '').replace(/^[|\s]+|[|\s]+$/g, '');
  const [theirs, ours] = [written, measured].map((line) => line.match(NUMBER) ?? []);
  const value = (text) => Number(text.replaceAll(',', ''));
  const rounding = (text) => (text.includes('.') ? 10 ** -text.split('.')[1].length : 0);
  const isNear = (text, index) => Math.abs(value(text) - value(theirs[index])) <= tolerance * value(text) + rounding(text) + slack;
  return words(written) === words(measured) && ours.every(isNear);
}

/** @type {(name: string, table: Table, text: string, widening: number) => void} */
function check(name, table, text, widening) {
  const [written, measured] = [split(pageOf(table), name)[1], text].map((each) => each.trim().split(/\r?\n/));
  for (let index = 0; index < Math.max(written.length, measured.length); index++) {
    const lines = [written[index] ?? '', measured[index] ?? ''];
    if (agree(...lines, widening * (table.tolerance ?? TOLERANCE), table.slack ?? 0)) continue;
    fail(`Out of date. Run: node benches/report.mjs ${name}\n  written:  ${lines[0]}\n  measured: ${lines[1]}`);
  }
}

/** @type {(name: string, table: Partial<Table>, text: string) => void} */
function write(name, table, text) {
  const [before, , after] = split(pageOf(table), name);
  writeFileSync(pageOf(table), `${before}\n\n${text}\n\n${after}`);
}

/** The release of rustc that built the firmware, which the compiler notes in the file. */
function compilerOf(path) {
  return `The Rust firmware was built with rustc ${readFileSync(path, 'latin1').match(/rustc version (\d+\.\d+)/)[1]}.`;
}

async function main() {
  const { values, positionals } = parseArgs({ allowPositionals: true, strict: false });
  if (Object.keys(values).some((flag) => flag !== 'check') || positionals.some((name) => !Object.hasOwn(TABLES, name))) {
    console.error(USAGE);
    process.exit(values.help ? 0 : 2);
  }
  const tables = Object.entries(TABLES).filter(([name]) => !positionals.length || positionals.includes(name));
  // A missing marker is better found before the long build.
  for (const [name, table] of tables) split(pageOf(table), name);

  const results = await measure(tables.flatMap(([, table]) => Object.values(table.jobs)));
  const compiler = compilerOf(build(['no-driver'])[0]);
  const isSameCompiler = split(pageOf({}), 'compiler')[1].trim() === compiler;
  if (!isSameCompiler) console.error(`${compiler} The manual's figures are from another release.`);
  if (!values.check && !positionals.length) write('compiler', {}, compiler);

  for (const [name, table] of tables) {
    const measured = Object.entries(table.jobs).map(([key, job]) => [key, results.get(JSON.stringify(job))]);
    const text = table.text(Object.fromEntries(measured));
    console.log(`${name}\n\n${text}\n`);
    if (values.check) check(name, table, text, isSameCompiler ? 1 : OTHER_COMPILER);
    else write(name, table, text);
  }
}

if (isMainThread) await main();
else parentPort.postMessage(measureOne(workerData));
