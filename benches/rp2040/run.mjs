// node run.mjs   Builds every firmware, runs it in the emulator, and prints the tables of docs/real-hals.md.
// It fails on a wrong picture, a broken rule of the wire, a failed test of tft-panel-rp2040, or a gain below its floor.
import { runOnHal } from '../../emulator/stopwatch.mjs';
import { build } from '../build.mjs';
import { fail, number, printTable } from '../report.mjs';
import { TABLES } from './tables.mjs';


const runFirmware = (name) => runOnHal(build([name])[0]);
const byScene = (results) => new Map(results.map((result) => [result.scene, result]));
const times = (gain) => `${gain.toFixed(2)}x`;

/** Compares each picture with that of every peer that draws the scene, on either HAL. */
function checkPictures(tables) {
  const peers = tables.map((results) => [...results.values()][0]);
  for (const [firmware, scenes] of tables.flatMap((results) => [...results])) {
    for (const { scene, picture } of scenes.values()) {
      const references = peers.flatMap((peer) => peer.get(scene) ?? []);
      if (references.length === 0) fail(`${firmware}: no peer draws ${scene}`);
      if (references.some((peer) => peer.picture !== picture)) fail(`${firmware}: ${scene} differs from a peer's`);
    }
  }
}

/** A column of gains, with their geometric mean last. The mean is of the scenes that the table's peer draws. */
function gainCells({ title, of, over, each = 0, mean = 0 }, results, scenes) {
  const [peer] = results.values();
  const gains = scenes.map((scene) => results.get(over).get(scene)?.us / results.get(of).get(scene)?.us);
  const shared = gains.filter((gain, row) => gain && peer.has(scenes[row]));
  const actualMean = shared.reduce((product, gain) => product * gain) ** (1 / shared.length);
  scenes.forEach((scene, row) => gains[row] < each && fail(`${title}: ${scene} is below ${times(each)}`));
  if (actualMean < mean) fail(`${title}: the mean is below ${times(mean)}`);
  return [...gains, actualMean].map((gain) => (gain ? times(gain) : ''));
}

function print({ columns, gains }, results) {
  const scenes = [...new Set([...results.values()].flatMap((column) => [...column.keys()]))];
  const timeCells = (column) => scenes.map((scene) => (column.has(scene) ? number(column.get(scene).us) : ''));
  const cells = [
    [...scenes, 'Geometric mean'],
    ...[...results.values()].map(timeCells),
    ...gains.map((gain) => gainCells(gain, results, scenes)),
  ];
  const rows = cells[0].map((_, row) => cells.map((column) => column[row] ?? ''));
  printTable(['Scene', ...Object.values(columns), ...gains.map(({ title }) => title)], rows);
}

/** The firmware runs every case on `Spi4WireBus`, and then every case on `SpiDma`. */
function testSpiDma() {
  const results = runFirmware('hal-spi-dma-checks');
  const [plain, dma] = [results.slice(0, results.length / 2), byScene(results.slice(results.length / 2))];
  if (plain.length === 0 || plain.length !== dma.size) fail('the tests of SpiDma do not come in pairs');
  const wrong = plain.filter(({ scene, wire }) => dma.get(scene)?.wire !== wire);
  for (const { scene } of wrong) fail(`SpiDma sends other bytes than Spi4WireBus for ${scene}`);
  console.error(`SpiDma: ${plain.length - wrong.length} of ${plain.length} cases right`);
}

/** Returns the results by firmware and then by scene. */
function measure(table) {
  return new Map(Object.keys(table.columns).map((name) => [name, byScene(runFirmware(name))]));
}

const results = TABLES.map(measure);
checkPictures(results);
TABLES.forEach((table, index) => print(table, results[index]));
testSpiDma();
