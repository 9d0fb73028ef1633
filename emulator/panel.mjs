// The screen behind the emulated benchmarks.
import { writeFileSync } from 'node:fs';
import { crc32, deflateSync } from 'node:zlib';

/**
 * @typedef {{ width: number, height: number, round?: boolean }} Shape
 * @typedef {{ width: number, height: number, pixels: Uint16Array }} Image In RGB565, with hidden corners black.
 */

const [COLUMNS, ROWS, WRITE, SCROLL_AREA, SCROLL_START, FORMAT, WRITE_ON] = [0x2a, 0x2b, 0x2c, 0x33, 0x37, 0x3a, 0x3c];

/**
 * Just enough of a controller to rebuild a picture from 16-bit or 18-bit colour, with vertical scrolling. It ignores the
 * address mode, so the picture is as the firmware addresses it.
 */
export class Panel {
  /** The writes that gave a visible pixel a new colour. No driver can do with fewer, unless it scrolls. */
  changes = 0;
  bytesAPixel = 2;
  #shape;
  #memory;
  #columns;
  #rows;
  #scroll = { top: 0, height: 0, start: 0 };
  #opcode = 0;
  #data = [];
  #x = 0;
  #y = 0;

  /** @param {Shape} shape */
  constructor(shape = { width: 240, height: 240, round: true }) {
    this.#shape = shape;
    // A chip may have more rows than its screen, and scrolling brings them into view.
    this.#memory = new Uint16Array(shape.width * Math.max(shape.height, 480));
    [this.#columns, this.#rows] = [[0, shape.width - 1], [0, shape.height - 1]];
  }

  /** @type {(isData: boolean | number, byte: number) => void} */
  receive(isData, byte) {
    if (!isData) {
      [this.#opcode, this.#data] = [byte, []];
      if (byte === WRITE) [this.#x, this.#y] = [this.#columns[0], this.#rows[0]];
      return;
    }
    const length = this.#data.push(byte);
    if (this.#opcode === WRITE || this.#opcode === WRITE_ON) {
      if (length === this.bytesAPixel) this.#writePixel();
      return;
    }
    const word = (index) => (this.#data[2 * index] << 8) | this.#data[2 * index + 1];
    if (this.#opcode === COLUMNS && length === 4) this.#columns = [word(0), word(1)];
    if (this.#opcode === ROWS && length === 4) this.#rows = [word(0), word(1)];
    if (this.#opcode === SCROLL_AREA && length === 4) Object.assign(this.#scroll, { top: word(0), height: word(1) });
    if (this.#opcode === SCROLL_START && length === 2) this.#scroll.start = word(0);
    if (this.#opcode === FORMAT && length === 1) this.bytesAPixel = (byte & 7) === 6 ? 3 : 2;
  }

  /** @returns {Image} */
  image() {
    const { width, height } = this.#shape;
    const pixels = new Uint16Array(width * height).map((_, index) => {
      const [x, y] = [index % width, Math.floor(index / width)];
      return this.#isVisible(x, y) ? this.#memory[this.#rowShownAt(y) * width + x] : 0;
    });
    return { width, height, pixels };
  }

  #writePixel() {
    const data = this.#data;
    const color = data.length === 2 ? (data[0] << 8) | data[1] : ((data[0] >> 3) << 11) | ((data[1] >> 2) << 5) | (data[2] >> 3);
    data.length = 0;
    if (this.#x < this.#shape.width) {
      const index = this.#y * this.#shape.width + this.#x;
      if (this.#memory[index] !== color && this.#isVisible(this.#x, this.#y)) this.changes += 1;
      this.#memory[index] = color;
    }
    if (++this.#x > this.#columns[1]) {
      this.#x = this.#columns[0];
      if (++this.#y > this.#rows[1]) this.#y = this.#rows[0];
    }
  }

  #isVisible(x, y) {
    const { width, height, round } = this.#shape;
    return round ? (2 * x + 1 - width) ** 2 + (2 * y + 1 - height) ** 2 <= width ** 2 : y < height;
  }

  #rowShownAt(y) {
    const { top, height, start } = this.#scroll;
    return y < top || y >= top + height ? y : top + ((y - top + Math.max(start - top, 0)) % height);
  }
}

/** @type {(image: Image, path: string) => void} */
export function savePng({ width, height, pixels }, path) {
  const word = (value) => Buffer.from([24, 16, 8, 0].map((shift) => value >>> shift));
  const chunk = (type, data) => {
    const body = Buffer.concat([Buffer.from(type), data]);
    return Buffer.concat([word(data.length), body, word(crc32(body))]);
  };
  const rgb = (color) => [(color >> 11) / 31, ((color >> 5) & 63) / 63, (color & 31) / 31].map((part) => Math.round(255 * part));
  const rows = Array.from({ length: height }, (_, y) => [0, ...[...pixels.subarray(y * width, (y + 1) * width)].flatMap(rgb)]);
  writeFileSync(path, Buffer.concat([
    Buffer.from('\x89PNG\r\n\x1a\n', 'latin1'),
    chunk('IHDR', Buffer.concat([word(width), word(height), Buffer.from([8, 2, 0, 0, 0])])),
    chunk('IDAT', deflateSync(Buffer.from(rows.flat()))),
    chunk('IEND', Buffer.alloc(0)),
  ]));
}
