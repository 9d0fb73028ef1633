//! Bitmaps on a canvas, on a display and on any other target.

use crate::{SMALL, support::*};
use embassy_futures::block_on;
use embedded_graphics::{image::Image, mock_display::MockDisplay, pixelcolor::Rgb565, prelude::*};
use std::{convert::Infallible, ops::Range};
use tft_panel::interface::{Bus, Interface, PixelWrite};
use tft_panel::{Bitmap, Builder, Canvas, FrameBuffer, Surface, format, panels};

/// Red, green, blue; magenta, white, magenta; and a row that is cut short.
const BYTES: [u8; 15] = [0xF8, 0, 0x07, 0xE0, 0, 0x1F, 0xF8, 0x1F, 0xFF, 0xFF, 0xF8, 0x1F, 0xF8, 0, 0xF8];
const PLAIN: Bitmap = Bitmap::new(&BYTES, 3);
const KEYED: Bitmap = PLAIN.key_color(Rgb565::MAGENTA);

#[test]
fn a_bitmap_has_its_whole_rows_and_with_no_width_has_nothing() {
    assert_eq!(PLAIN.size(), Size::new(3, 2));
    for width in [0, 8, u32::MAX] {
        let (bitmap, mut frame) = (Bitmap::new(&BYTES, width), FrameBuffer::new([0; 32], Size::new(4, 4)));
        frame.bitmap(&bitmap, Point::zero()).unwrap();
        assert_eq!(frame.bytes(), [0; 32]);
        let (sim, mut display) = SMALL.display();
        assert_eq!(pixels_sent(&sim, || display.bitmap(&bitmap, Point::zero())), 0);
        assert_eq!(pixels_sent(&sim, || Image::new(&bitmap, Point::zero()).draw(&mut display)), 0);
    }
}

#[test]
fn a_bitmap_draws_on_any_target_whole_or_in_part() {
    fn drawn(image: &impl ImageDrawable<Color = Rgb565>) -> MockDisplay<Rgb565> {
        let mut target = MockDisplay::new();
        Image::new(image, Point::new(1, 0)).draw(&mut target).unwrap();
        target
    }
    drawn(&PLAIN).assert_pattern(&[" RGB", " MWM"]);
    drawn(&KEYED).assert_pattern(&[" RGB", "  W "]);
    drawn(&PLAIN.sub_image(&rectangle(1, 0, 9, 9))).assert_pattern(&[" GB", " WM"]);
    drawn(&KEYED.sub_image(&rectangle(1, 1, 2, 1))).assert_pattern(&[" W"]);
}

#[test]
fn a_display_shows_a_bitmap_as_embedded_graphics_would_anywhere_in_any_format() {
    let places = [(5, 5), (-1, -1), (126, 159), (i32::MIN, 0), (0, i32::MAX)].map(Point::from);
    let [(expected, mut plain), (blocking_sim, mut blocking), (wide_sim, _)] = [(); 3].map(|()| SMALL.display());
    let mut wide = SMALL.builder(&wide_sim).format(format::Rgb666).init(&mut wide_sim.delay()).unwrap();
    let (task_sim, mut in_a_task) = SMALL.async_display(true);
    for (bitmap, at) in [KEYED, PLAIN].into_iter().flat_map(|bitmap| places.map(|at| (bitmap, at))) {
        if at.x != i32::MIN && at.y != i32::MAX {
            Image::new(&bitmap, at).draw(&mut plain).unwrap();
        }
        blocking.bitmap(&bitmap, at).unwrap();
        wide.bitmap(&bitmap, at).unwrap();
        block_on(in_a_task.bitmap(&bitmap, at)).unwrap();
        for sim in [&blocking_sim, &wide_sim, &task_sim] {
            assert_eq!(sim.picture(), expected.picture(), "{bitmap:?} at {at}");
        }
    }
}

/// Notes where in memory the pixels come from.
struct Sources(Vec<Range<*const u8>>);

impl Interface for Sources {
    type Error = Infallible;

    fn bus(&self) -> Bus {
        Bus::Spi4Wire
    }

    fn command(&mut self, _: u8, _: &[u8]) -> Result<(), Infallible> {
        Ok(())
    }

    fn pixels(&mut self, _: PixelWrite, bytes: &[u8]) -> Result<(), Infallible> {
        self.0.push(bytes.as_ptr_range());
        Ok(())
    }
}

#[test]
fn a_display_sends_a_bitmap_from_where_it_is() {
    let bytes = vec![0x55; 40 * 30 * 2 + 7];
    let mut display = Builder::new(Sources(Vec::new()), panels::ST7735_GREEN_TAB).attach().unwrap();
    display.bitmap(&Bitmap::new(&bytes, 40), Point::new(3, 4)).unwrap();
    assert_eq!(display.release().0.0, [bytes[..40 * 30 * 2].as_ptr_range()]);
}

#[test]
fn a_canvas_goes_by_a_bitmap_s_contents_and_not_its_address() {
    let ((sim, mut display), mut renderer) = (SMALL.display(), renderer(4096));
    let mut frame = |bytes: &[u8]| {
        let scene = |canvas: &mut Canvas| canvas.bitmap(&Bitmap::new(bytes, 50), Point::new(7, 9));
        pixels_sent(&sim, || display.render(&mut renderer, scene))
    };
    let mut bytes: Vec<u8> = (0..50 * 40 * 2).map(|index| (index % 251) as u8).collect();
    frame(&bytes);
    for shift in 1..4 {
        assert_eq!(frame(&[&[0; 3][..shift], &bytes].concat()[shift..]), 0);
    }
    bytes[1234] ^= 1;
    assert_eq!(frame(&bytes), 16 * 16);
}
