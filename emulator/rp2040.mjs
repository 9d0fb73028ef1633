// An RP2040 in rp2040js, with the parts that rp2040js lacks to run real firmware and to time it.
import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { FLASH, readElf } from './elf.mjs';

if (!existsSync(new URL('node_modules/rp2040js', import.meta.url))) {
  const options = { cwd: new URL('.', import.meta.url), stdio: ['ignore', 2, 2] };
  execFileSync('npm', ['install', '--ignore-scripts', '--no-audit', '--no-fund'], options);
}
const { GPIOPinState, Simulator } = await import('rp2040js');

/**
 * @typedef {import('rp2040js').RP2040} Mcu
 * @typedef {object} SpiByte A byte that has just left an SPI block.
 * @property {number} start When its first bit began, in nanoseconds.
 * @property {number} value
 * @property {number} mode The SPI mode, from 0 to 3.
 * @property {number} pins A bit for each GPIO that the block is routed to.
 */

const BOOT2_BYTES = 256;
const FUNCTION_SPI = 1;
const TIMER = 0x40054000;
/** The pause after each byte in SPI modes 0 and 2, as measured in raspberrypi/pico-examples#285. */
const PAUSE_CLOCKS = 2;

/**
 * Returns an RP2040 with the firmware in its flash, about to run from the vector table at `vectors`.
 * @type {(path: string, vectors?: number) => Mcu}
 */
export function load(path, vectors = FLASH) {
  const mcu = new Simulator().rp2040;
  for (const { address, bytes } of readElf(path).flash) mcu.flash.set(bytes, address - FLASH);
  Object.assign(mcu.core, { VTOR: vectors, SP: mcu.readUint32(vectors), PC: mcu.readUint32(vectors + 4) & ~1 });
  return mcu;
}

/** The cache in front of the flash: 16 kB in two ways, with lines of 8 bytes. A miss evicts the older way. */
export class FlashCache {
  /** What a miss costs when the flash runs at half the core's clock. */
  static CYCLES_A_MISS = 56;
  #newer = new Int32Array(1024).fill(-1);
  #older = new Int32Array(1024).fill(-1);

  /**
   * Puts the cache under every read of the core, which includes its instruction fetches.
   * @param {Mcu} mcu
   * @param {() => void} onMiss
   */
  constructor(mcu, onMiss) {
    for (const read of ['readUint8', 'readUint16', 'readUint32']) {
      const fromBus = mcu[read].bind(mcu);
      mcu.core[read] = (address) => {
        if (!this.touch(address)) onMiss();
        return fromBus(address);
      };
    }
  }

  /**
   * Brings an address into the cache, and returns whether it could be read without waiting for the flash.
   * @param {number} address
   */
  touch(address) {
    const line = address >>> 3;
    const set = line % this.#newer.length;
    if (address >>> 24 !== FLASH >>> 24 || this.#newer[set] === line) return true;
    const isHit = this.#older[set] === line;
    this.#older[set] = this.#newer[set];
    this.#newer[set] = line;
    return isHit;
  }
}

/** rp2040js has no boot ROM. This makes the ROM's check of the second stage, which is then skipped. */
function checkBootLoader(mcu) {
  let crc = -1;
  for (const byte of mcu.flash.subarray(0, BOOT2_BYTES - 4)) {
    crc ^= byte << 24;
    for (let bit = 0; bit < 8; bit++) crc = (crc << 1) ^ (crc < 0 ? 0x04c11db7 : 0);
  }
  if (crc >>> 0 !== mcu.readUint32(FLASH + BOOT2_BYTES - 4)) throw new Error('flash starts with no valid boot loader');
}

/** rp2040js only logs SEV, where the core also sets its own event flag. embassy's executor wakes itself so. */
function completeSev(mcu) {
  const ignore = () => {};
  mcu.logger = {
    debug: ignore,
    info: (_, message) => (mcu.core.eventRegistered ||= message === 'SEV'),
    warn: ignore,
    error: (part, message) => {
      throw new Error(`${part}: ${message}`);
    },
  };
}

/** rp2040js leaves a DMA channel busy for ever if it starts with a count of zero, as embassy-rp's empty writes do. */
function skipEmptyTransfers(channel) {
  const start = channel.start.bind(channel);
  channel.start = () => channel.transCountReload && start();
}

/** rp2040js fires a timer's alarm up to a microsecond before the counter reaches it, and embassy-rp then misses it. */
function fireAlarmsOnTime(mcu) {
  for (const alarm of mcu.findPeripheral(TIMER).alarms) {
    const schedule = alarm.clockAlarm.schedule.bind(alarm.clockAlarm);
    alarm.clockAlarm.schedule = () => {
      const micros = (alarm.targetMicros - Math.floor(mcu.clock.nanos / 1000)) >>> 0;
      schedule(Math.max(0, micros * 1000 - (mcu.clock.nanos % 1000)));
    };
  }
}

/** Gives each byte its time on the wire, which rp2040js leaves to its user. */
function watchSpi(mcu, block, onByte) {
  const spi = mcu.spi[block];
  const routable = mcu.gpio.filter(({ index }) => ((index >> 3) & 1) === block);
  const clocks = (count) => (count * 1e9) / spi.clockFrequency;
  let byte;
  const paused = mcu.clock.createAlarm(() => spi.completeTransmit(0));
  const sent = mcu.clock.createAlarm(() => {
    onByte(byte);
    paused.schedule(clocks(byte.mode & 1 ? 0 : PAUSE_CLOCKS));
  });
  spi.onTransmit = (value) => {
    const pins = routable.reduce((mask, pin) => mask | ((pin.functionSelect === FUNCTION_SPI) << pin.index), 0);
    // rp2040js swaps the numbers of modes 2 and 3.
    byte = { start: mcu.clock.nanos, value, mode: [0, 1, 3, 2][spi.spiMode], pins };
    sent.schedule(clocks(spi.dataBits));
  };
}

/**
 * Boots firmware that was built on a HAL, and reports each change of a pin and each byte that leaves an SPI block.
 * @param {string} path
 * @param {{ onPin: (gpio: number, isHigh: boolean) => void, onByte: (byte: SpiByte) => void }} listeners
 * @returns {Mcu}
 */
export function powerUp(path, { onPin, onByte }) {
  const mcu = load(path, FLASH + BOOT2_BYTES);
  checkBootLoader(mcu);
  for (const pin of mcu.gpio) {
    pin.addListener((state) => onPin(pin.index, state === GPIOPinState.High || state === GPIOPinState.InputPullUp));
  }
  [0, 1].forEach((block) => watchSpi(mcu, block, onByte));
  mcu.dma.channels.forEach(skipEmptyTransfers);
  fireAlarmsOnTime(mcu);
  completeSev(mcu);
  return mcu;
}

/**
 * Runs one instruction, or sleeps until the next alarm or `endNanos`. Returns the nanoseconds for `clock.tick`.
 * @type {(mcu: Mcu, endNanos: number) => number}
 */
export function step(mcu, endNanos) {
  const { core, clock } = mcu;
  if (core.waiting) {
    if (!clock.nextAlarm) throw new Error('the firmware sleeps with nothing to wake it');
    return Math.min(clock.nanosToNextAlarm, endNanos - clock.nanos);
  }
  if (core.PC < FLASH) throw new Error(`the firmware called the boot ROM from 0x${core.LR.toString(16)}`);
  return (core.executeInstruction() * 1e9) / mcu.clkSys;
}
