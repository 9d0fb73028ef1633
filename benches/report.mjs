// How the emulated benchmarks print their results.

export const number = (value) => Math.round(value).toLocaleString('en-US');

export function printTable(head, rows) {
  const line = (cells) => `| ${cells.join(' | ')} |`;
  console.log([line(head), `|---|${'--:|'.repeat(head.length - 1)}`, ...rows.map(line), ''].join('\n'));
}

/** Fails the run, and lets it go on. */
export function fail(message) {
  console.error(message);
  process.exitCode = 1;
}
