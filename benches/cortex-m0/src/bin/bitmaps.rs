//! Each kind of bitmap beside a plain one of the same size: on `render` in 10 kB, on a `FrameBuffer`, and straight on the
//! display. Every row is six frames, in each of which all the pixels change.
#![no_std]
#![no_main]

use core::{convert::Infallible, hint::black_box};
use cortex_m0_bench::{frames, probe};
use embedded_graphics::{pixelcolor::Rgb565, prelude::*, primitives::Rectangle};
use tft_panel::smooth::{Angle, RotatedBitmap, Spot};
use tft_panel::{Bitmap, FrameBuffer, Pixels, Renderer, Surface};

const FRAMES: usize = 6;
const SCREEN: Rectangle = Rectangle::new(Point::zero(), Size::new_equal(240));

/// Noise, with a spare row for each frame. It is aligned, as the pixels from `include_image!` are.
#[repr(align(4))]
struct Noise([u16; 240 * (241 + FRAMES)]);

static NOISE: Noise = {
    let (mut words, mut state, mut index) = ([0; 240 * (241 + FRAMES)], 1u32, 0);
    while index < words.len() {
        state = state.wrapping_mul(1_664_525).wrapping_add(1_013_904_223);
        words[index] = (state >> 16) as u16;
        index += 1;
    }
    Noise(words)
};

/// An oval that fills `WIDTH` by `HEIGHT` pixels, and has a soft edge.
const fn oval<const WIDTH: i32, const HEIGHT: i32, const PIXELS: usize>() -> [u8; PIXELS] {
    let (mut alphas, mut index) = ([0; PIXELS], 0);
    while index < PIXELS {
        let x = (2 * (index as i32 % WIDTH) + 1 - WIDTH) * 100 / WIDTH;
        let y = (2 * (index as i32 / WIDTH) + 1 - HEIGHT) * 100 / HEIGHT;
        let depth = (10_000 - x * x - y * y) / 8;
        alphas[index] = if depth < 0 {
            0
        } else if depth > 255 {
            255
        } else {
            depth as u8
        };
        index += 1;
    }
    alphas
}

static ICON: [u8; 20 * 30] = oval::<20, 30, 600>();
static NEEDLE: [u8; 24 * 43] = oval::<24, 43, 1032>();

fn words(frame: usize, pixels: usize) -> &'static [u16] {
    &NOISE.0[240 * frame..][..pixels]
}

fn bytes(frame: usize, pixels: usize) -> &'static [u8] {
    bytemuck::cast_slice(words(frame, pixels))
}

fn plain(frame: usize, width: usize, height: usize) -> Bitmap<'static> {
    Bitmap::new(bytes(frame, width * height), width as u32)
}

/// How a row shows its bitmap.
#[derive(Clone, Copy, PartialEq)]
enum Layout {
    /// Eight copies, which move by three pixels in each frame.
    Sprites,
    FullScreen,
    /// One copy, which turns by 17 degrees in each frame.
    Needle,
}

/// A row's name, its layout and its bitmap for each frame.
type Row = (&'static str, Layout, fn(usize) -> Bitmap<'static>);

const ROWS: [Row; 12] = [
    ("20x30 plain", Layout::Sprites, |frame| plain(frame, 20, 30)),
    ("20x30 with alphas", Layout::Sprites, |frame| plain(frame, 20, 30).alphas(&ICON)),
    ("20x30 little-endian", Layout::Sprites, |frame| Bitmap::from_le_bytes(bytes(frame, 600), 20)),
    ("20x30 u16", Layout::Sprites, |frame| Bitmap::from_words(words(frame, 600), 20)),
    ("20x30 flipped horizontally", Layout::Sprites, |frame| plain(frame, 20, 30).flip_horizontal()),
    ("20x30 flipped vertically", Layout::Sprites, |frame| plain(frame, 20, 30).flip_vertical()),
    ("16x16 plain", Layout::Sprites, |frame| plain(frame, 16, 16)),
    ("16x16 cropped", Layout::Sprites, |frame| {
        plain(frame, 128, 64).crop(Rectangle::new(Point::new(32, 16), Size::new_equal(16)))
    }),
    ("240x240 plain", Layout::FullScreen, |frame| plain(frame, 240, 240)),
    ("240x240 little-endian", Layout::FullScreen, |frame| Bitmap::from_le_bytes(bytes(frame, 240 * 240), 240)),
    ("120x120 scaled by 2", Layout::FullScreen, |frame| plain(frame, 120, 120).scale(2)),
    ("24x43 rotated", Layout::Needle, |_| plain(0, 24, 43).alphas(&NEEDLE)),
];

impl Layout {
    fn places(self, frame: usize) -> impl Iterator<Item = Point> {
        let sprite = move |index: i32| Point::new(40 + index % 4 * 41 + 3 * frame as i32, 70 + index / 4 * 61);
        let count = if self == Self::Sprites { 8 } else { 1 };
        (0..count).map(move |index| if self == Self::Sprites { sprite(index) } else { Point::zero() })
    }

    fn draw(self, surface: &mut impl Surface<Color = Rgb565>, bitmap: &Bitmap, frame: usize) -> Result<(), Infallible> {
        match self {
            Self::Needle => needle(bitmap, frame).draw(surface),
            _ => self.places(frame).try_for_each(|place| surface.bitmap(bitmap, place)),
        }
    }

    fn erase(self, target: &mut impl DrawTarget<Color = Rgb565>, bitmap: &Bitmap, frame: usize) {
        let mut erase = |area: Rectangle| assert!(target.fill_solid(&area, Rgb565::BLACK).is_ok());
        match self {
            Self::Sprites => self.places(frame).for_each(|place| erase(Rectangle::new(place, bitmap.size()))),
            Self::FullScreen => {}
            Self::Needle => erase(needle(bitmap, frame).bounding_box()),
        }
    }
}

fn needle<'a>(bitmap: &Bitmap<'a>, frame: usize) -> RotatedBitmap<'a> {
    RotatedBitmap::new(bitmap, Spot::at(12, 33), Spot::at(120, 120), Angle::degrees(17 * frame as i32))
}

/// Times `FRAMES` calls of `show(frame)` after one untimed call.
fn time(target: &str, row: &str, mut show: impl FnMut(usize)) {
    let mut name = [0; 64];
    let length =
        name.iter_mut().zip(target.bytes().chain(*b": ").chain(row.bytes())).map(|(to, byte)| *to = byte).count();
    show(0);
    probe::timed(core::str::from_utf8(&name[..length]).unwrap_or(""), || (1..=FRAMES).map(black_box).for_each(show));
}

#[cortex_m_rt::entry]
fn main() -> ! {
    let (mut display, mut memory) = (frames::display(), [0; 240 * 240 * 2]);
    for (row, layout, bitmap) in black_box(ROWS) {
        let mut renderer = Renderer::new(&mut memory[..10 * 1024]);
        time("render", row, |frame| {
            let bitmap = bitmap(frame);
            assert!(display.render(&mut renderer, |canvas| layout.draw(canvas, &bitmap, frame)).is_ok());
        });
    }
    for (row, layout, bitmap) in black_box(ROWS) {
        let mut buffer = FrameBuffer::new(&mut memory, SCREEN.size);
        time("FrameBuffer", row, |frame| {
            let bitmap = bitmap(frame);
            layout.erase(&mut buffer, &bitmap, frame.saturating_sub(1));
            let Ok(()) = layout.draw(&mut buffer, &bitmap, frame);
            assert!(display.flush(&mut buffer).is_ok());
        });
    }
    // Nothing is erased here, so that the times are those of the bitmaps alone.
    for (row, layout, bitmap) in black_box(ROWS) {
        assert!(display.clear(Rgb565::BLACK).is_ok());
        time("display", row, |frame| {
            let bitmap = bitmap(frame);
            assert!(match layout {
                Layout::Needle => display.draw_iter(needle(&bitmap, frame).pixels()).is_ok(),
                _ => layout.places(frame).all(|place| display.bitmap(&bitmap, place).is_ok()),
            });
        });
    }

    type Frame = fn(usize) -> Pixels<'static, Rgb565>;
    let pixels: [(_, Frame); 3] = [
        ("240x240 plain", |frame| Pixels::bytes(bytes(frame, 240 * 240))),
        ("240x240 little-endian", |frame| Pixels::le_bytes(bytes(frame, 240 * 240))),
        ("240x240 u16", |frame| Pixels::words(words(frame, 240 * 240))),
    ];
    for (row, pixels) in pixels {
        time("blit", row, |frame| assert!(display.blit_pixels(&SCREEN, pixels(frame)).is_ok()));
    }
    for (order, (row, _)) in pixels.into_iter().enumerate() {
        time("pixel_stream", row, |frame| {
            let Ok(mut stream) = display.pixel_stream(&SCREEN) else { probe::exit(1) };
            assert!(words(frame, 240 * 240).chunks(2048).all(|packet| match order {
                0 => stream.write(bytemuck::cast_slice(packet)).is_ok(),
                1 => stream.write_le_bytes(bytemuck::cast_slice(packet)).is_ok(),
                _ => stream.write_words(packet).is_ok(),
            }));
        });
    }
    probe::exit(0)
}
