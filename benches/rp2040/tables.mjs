// What run.mjs measures. For another column, add a file to a package's src/bin and a line to its table.

/**
 * A table's first column is the peer, whose pictures the others must match.
 * A gain is the time of the firmware `over` by that of `of`. It must reach `each` in every scene, and `mean` in
 * geometric mean. Those floors leave room for another compiler's inlining.
 */
export const TABLES = [
  {
    package: 'on-rp2040-hal',
    columns: {
      'hal-mipidsi': 'mipidsi',
      'hal-tft-panel': 'tft-panel',
      'hal-spi-dma': 'tft-panel on `SpiDma`',
    },
    gains: [
      { title: "Driver's gain", of: 'hal-tft-panel', over: 'hal-mipidsi' },
      { title: "Interface's gain", of: 'hal-spi-dma', over: 'hal-tft-panel' },
      { title: 'Both', of: 'hal-spi-dma', over: 'hal-mipidsi', each: 1.8, mean: 2.8 },
    ],
  },
  {
    package: 'on-embassy-rp',
    columns: {
      'embassy-lcd-async': 'lcd-async',
      'embassy-tft-panel': 'tft-panel',
      'embassy-spi-4-wire-dma': 'tft-panel on `Spi4WireDma`',
    },
    gains: [
      { title: "Driver's gain", of: 'embassy-tft-panel', over: 'embassy-lcd-async' },
      { title: 'With the interface', of: 'embassy-spi-4-wire-dma', over: 'embassy-lcd-async', each: 1 },
    ],
  },
];
