// The round 240x240 panel behind the emulated benchmarks.
import { createHash } from 'node:crypto';

const SIDE = 240;

const visible = (x, y) => (2 * x + 1 - SIDE) ** 2 + (2 * y + 1 - SIDE) ** 2 <= SIDE ** 2;

/** Just enough of a controller to rebuild an RGB565 picture, in its own address space. */
export class Panel {
  pixels = new Uint16Array(SIDE * SIDE);
  /** The writes that gave a visible pixel a new colour: no driver can do with fewer. */
  changes = 0;
  columns = [0, SIDE - 1];
  rows = [0, SIDE - 1];
  data = [];

  command(opcode) {
    this.opcode = opcode;
    this.data = [];
    if (opcode === 0x2c) [this.x, this.y] = [this.columns[0], this.rows[0]];
  }

  parameter(byte) {
    const d = this.data;
    d.push(byte);
    if (this.opcode === 0x2a && d.length === 4) this.columns = [(d[0] << 8) | d[1], (d[2] << 8) | d[3]];
    if (this.opcode === 0x2b && d.length === 4) this.rows = [(d[0] << 8) | d[1], (d[2] << 8) | d[3]];
    if ((this.opcode !== 0x2c && this.opcode !== 0x3c) || d.length < 2) return;
    if (this.x < SIDE && this.y < SIDE && visible(this.x, this.y)) {
      const [index, color] = [this.y * SIDE + this.x, (d[0] << 8) | d[1]];
      if (this.pixels[index] !== color) this.changes += 1;
      this.pixels[index] = color;
    }
    d.length = 0;
    if (++this.x > this.columns[1]) {
      this.x = this.columns[0];
      if (++this.y > this.rows[1]) this.y = this.rows[0];
    }
  }

  /** A hash of the visible picture. */
  hash() {
    return createHash('md5').update(this.pixels).digest('hex').slice(0, 8);
  }
}
