//! The estimates by which drawing chooses between sending more bytes and making more writes.
//!
//! A wrong value here costs only time, unless its comment names a risk. Times are given as the bytes that the bus could send
//! meanwhile. Unless a comment says otherwise, they come from the emulated Cortex-M0+ of `docs/benchmarks.md`, where a
//! byte takes 16 cycles and the HAL takes 100 cycles for each write.

/// One write on a HAL whose core feeds the peripheral. rp2040-hal and embassy-rp's blocking calls take about 1 µs.
pub const POLLED_WRITE_BYTES: u16 = 6;

/// One write on a HAL that sets up DMA, which takes 4 to 11 µs in embassy's async calls and in esp-hal.
pub const DMA_WRITE_BYTES: u16 = 48;

/// One write through an operating system, which takes 10 to 28 µs in Linux's spidev and in ESP-IDF.
pub const OS_WRITE_BYTES: u16 = 125;

/// The driver's own work for one more write within a window. A row of a strided blit was measured at 95 cycles, or 6 bytes.
pub const DRIVER_WRITE_BYTES: u32 = 4;

/// A window takes five writes: 2Ah, 2Bh, their parameters, and 2Ch.
pub const WRITES_IN_A_WINDOW: u32 = 5;

/// The 11 bytes of a window, and the driver's own work to cut a band and send them. Half or twice this value moves
/// `clear` and `blit` on a round screen by less than 0.5%.
pub const DRIVER_WINDOW_BYTES: u32 = 66;

/// A row of a picture that is cut to a round screen takes a write, and half as much again as its share of a window.
/// With 2, `blit` is 0.1% slower.
pub const ROW_COST_IN_HALF_WRITES: u32 = 3;

/// From this cost of a write up, an image's window is set before its colours have come. That takes a small risk, which
/// `WriteCost` describes, so it is done only where it saves much. It saves 10% of the `image` scene's time at 6 bytes a
/// write, 16% at 16, 25% at 32 and 50% at 125.
pub const COSTLY_WRITE_BYTES: u16 = 32;

/// Starting a copy. With this and the next value, a strided blit takes at most 6% longer than the quicker of copying its
/// rows together and writing each alone. That was measured for rows of 2 to 128 pixels, at 6 to 125 bytes a write.
pub const COPY_START_BYTES: u32 = 10;

/// How many bytes are copied in the time that the bus sends one.
pub const COPIED_IN_A_BYTE_TIME: u32 = 4;

/// A fill of so few pixels is sent sooner than its corners on a round screen could be worked out. Squares of 4 to
/// 19 pixels a side take 1% longer with half this value, and 1.6% less with twice it.
pub const NEVER_CUT_PIXELS: u32 = 96;

/// `Rgb565As666` sends a longer fill from its own, larger buffer. Doing so made `clear` 0.8% faster on
/// 320 by 480 pixels, but made the small fills of `widgets` 2.5% slower.
pub const LONG_FILL_PIXELS: u32 = 4096;

/// `draw_iter` takes a longer gap within a row for scattered pixels, and a shorter one for a part of a glyph. With 1,
/// which finds no glyphs, `text` is 9% slower, and text in a 10 by 20 font 20% slower.
pub const WIDEST_GLYPH: u32 = 64;

/// The vertical strokes that `draw_iter` follows at once. With 2, `text` is 2.2% slower, and with 8 it is 0.2% slower.
pub const MOST_STROKES: usize = 4;

/// Clipped colours are dropped through the free part of the buffer, which is slow once that is small. So a long write
/// goes on when all but this share of the buffer is full. Without that, a picture that hangs 100 pixels over the left edge
/// takes 2.2% longer.
pub const SPARE_BUFFER_SHARE: usize = 16;

/// A renderer counts the work of a scene in units of a pixel that embedded-graphics draws on its own, which takes about 100
/// cycles. This is how many bytes the bus sends meanwhile.
#[cfg(feature = "async")]
pub const BYTES_IN_A_WORK_UNIT: u32 = 6;

/// A drawing call, with the scene's own work for it, takes about 400 cycles.
pub const WORK_OF_A_CALL: u32 = 4;

/// Filling or copying takes about 3 cycles a pixel, and a stream of colours about 25.
pub const FILLED_IN_A_WORK_UNIT: u32 = 32;
pub const STREAMED_IN_A_WORK_UNIT: u32 = 4;

/// A batch of single pixels is mostly a glyph, and the pixels that a glyph leaves out take time too. Half or twice
/// this value moves the async `list` screen by under 1%. Half also makes the plain `scope` screen 6% faster.
pub const WORK_OF_A_BATCH: u32 = 12;

/// While it paints, the async renderer polls the transfer this often: every 2,400 cycles, which is under 4% of the time that
/// a write of 4,096 bytes takes. So the bus stands idle for little of the time, and polling takes little of the core.
pub const WORK_BETWEEN_POLLS: u32 = 24;

/// From here up, running a scene once more takes longer than sending 7 kB. The plain `list` screen is such a scene, and takes
/// 12% longer unless the renderer gives up its bases for more room to paint in. The tuned screens gain nothing by that.
pub const WORK_OF_A_SLOW_SCENE: u32 = 1200;

/// A smooth line whose box is no wider or no higher than this is taken to fill the box. Finding its sides would take about
/// 1,000 cycles, which is as long as painting and sending 25 pixels.
pub const SMALL_LINE_PIXELS: u32 = 8;

/// Up to here, a frame buffer compares a span sooner pixel by pixel than by setting it out in groups of eight. Half or
/// twice this value makes no plain screen faster, and none more than 0.6% slower.
pub const SHORT_SPAN_PIXELS: u32 = 24;
