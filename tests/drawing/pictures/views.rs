//! Cropped, flipped, scaled and transparent bitmaps, on every target.

use super::recipe::*;
use crate::{SCREEN, SMALL, support::*};
use embassy_futures::block_on;
use embedded_graphics::image::{GetPixel, Image};
use embedded_graphics::{pixelcolor::Rgb565, prelude::*, primitives::Rectangle};
use fastrand::Rng;
use std::convert::Infallible;
use tft_panel::interface::{GpioPort, Parallel, Protocol};
use tft_panel::sim::{Bus, Simulator, Width};
use tft_panel::smooth::{Angle, Px, RotatedBitmap, Spot};
use tft_panel::{Bitmap, Builder, FrameBuffer, Surface, format};

const FRAME: Rectangle = rectangle(0, 0, 90, 50);

/// The frame starts at an odd address if `skipped` is odd.
fn frame(skipped: usize) -> FrameBuffer<&'static mut [u8]> {
    let mut frame = FrameBuffer::new(&mut vec![0; 90 * 50 * 2 + skipped].leak()[skipped..], FRAME.size);
    let Ok(()) = frame.fill_contiguous(&FRAME, FRAME.points().map(backdrop));
    frame
}

fn any_place(rng: &mut Rng) -> Point {
    Point::new(rng.i32(-15..70), rng.i32(-10..40))
}

/// `shown` gives the colour that should lie over each pixel, and how much of it.
fn assert_blended(frame: &impl GetPixel<Color = Rgb565>, case: u64, shown: impl Fn(Point) -> Option<(Rgb565, f64)>) {
    for point in FRAME.points() {
        let (color, share) = shown(point).unwrap_or((Rgb565::BLACK, 0.0));
        let (seen, over, behind) = (channels(frame.pixel(point).unwrap()), channels(color), channels(backdrop(point)));
        let error = |channel: usize| (seen[channel] - over[channel] * share - behind[channel] * (1.0 - share)).abs();
        assert!((0..3).all(|channel| error(channel) < 0.99), "case {case} at {point}");
    }
}

fn solid_pixels(picture: &Picture, at: Point) -> impl Iterator<Item = Pixel<Rgb565>> {
    let rows = (at.y..).zip(picture);
    let pixels = rows.flat_map(move |(y, row)| (at.x..).zip(row).map(move |(x, pixel)| (Point::new(x, y), pixel)));
    pixels.filter(|(_, (_, alpha))| *alpha >= 128).map(|(point, &(color, _))| Pixel(point, color))
}

#[test]
fn a_frame_buffer_blends_any_bitmap() {
    for case in 0..1500 {
        let rng = &mut Rng::with_seed(case);
        let ((bitmap, picture), at, mut frame) = (any_bitmap(rng), any_place(rng), frame(rng.usize(..2)));
        if let Some(width @ 1..) = picture.first().map(Vec::len) {
            assert_eq!(bitmap.size(), Size::new(width as u32, picture.len() as u32), "case {case}");
        }
        let Ok(()) = frame.bitmap(&bitmap, at);
        let shown = |point| pixel_of(&picture, point - at).map(|(color, alpha)| (color, f64::from(alpha) / 255.0));
        assert_blended(&frame, case, shown);
    }
}

#[test]
fn a_mask_lies_over_what_a_bitmap_shows_and_multiplies_its_alphas() {
    for case in 0..200 {
        let rng = &mut Rng::with_seed(case);
        let ((bitmap, picture), at, mut frame) = (any_bitmap(rng), any_place(rng), frame(0));
        let Size { width, height } = bitmap.size();
        let mask: Vec<u8> = (0..width * height).map(|_| rng.u8(..)).collect();
        let Ok(()) = frame.masked_bitmap(&bitmap, &mask, at);
        assert_blended(&frame, case, |point| {
            let ((color, alpha), Point { x, y }) = (pixel_of(&picture, point - at)?, point - at);
            Some((color, f64::from(alpha) * f64::from(mask[(y * width as i32 + x) as usize]) / 65_025.0))
        });
    }
}

#[test]
fn any_draw_target_gets_the_pixels_that_are_half_opaque_or_more() {
    for case in 0..400 {
        let rng = &mut Rng::with_seed(case);
        let ((bitmap, picture), at, [mut seen, mut expected]) = (any_bitmap(rng), any_place(rng), [0, 0].map(frame));
        let (corner, size) = (Point::new(rng.i32(0..4), rng.i32(0..4)), Size::new(rng.u32(..30), rng.u32(..30)));
        if rng.bool() {
            let Ok(()) = Image::new(&bitmap, at).draw(&mut seen);
            let Ok(()) = expected.draw_iter(solid_pixels(&picture, at));
        } else {
            let Ok(()) = Image::new(&bitmap.sub_image(&Rectangle::new(corner, size)), at).draw(&mut seen);
            let Ok(()) = expected.clipped(&Rectangle::new(at, size)).draw_iter(solid_pixels(&picture, at - corner));
        }
        assert!(seen.bytes() == expected.bytes(), "case {case}");
    }
}

#[test]
fn a_display_sends_just_the_pixels_that_are_half_opaque_or_more() {
    let [(expected, mut reference), (sim, mut blocking), (paired_sim, _), (paired_expected, _)] =
        [(); 4].map(|()| SMALL.display());
    // Two of these pixels share a byte, and few of them fit the buffer.
    let [mut paired, mut paired_reference] = [&paired_sim, &paired_expected]
        .map(|sim| SMALL.builder(sim).format(format::Rgb444).buffer::<96>().init(&mut sim.delay()).unwrap());
    let (task_sim, mut in_a_task) = SMALL.async_display(true);
    for case in 0..150 {
        let rng = &mut Rng::with_seed(case);
        let ((bitmap, picture), at) = (any_bitmap(rng), Point::new(rng.i32(-15..120), rng.i32(-10..150)));
        reference.draw_iter(solid_pixels(&picture, at)).unwrap();
        paired_reference.draw_iter(solid_pixels(&picture, at)).unwrap();

        let on_screen = solid_pixels(&picture, at).filter(|pixel| SCREEN.contains(pixel.0)).count();
        assert_eq!(pixels_sent(&sim, || blocking.bitmap(&bitmap, at)), on_screen as u64, "case {case}");
        pixels_sent(&task_sim, || block_on(in_a_task.bitmap(&bitmap, at)));
        pixels_sent(&paired_sim, || paired.bitmap(&bitmap, at));
        for (seen, expected) in [(&sim, &expected), (&task_sim, &expected), (&paired_sim, &paired_expected)] {
            assert_eq!(seen.picture(), expected.picture(), "case {case}");
        }
    }
}

/// On 16 lines, two pixels of 18 bits share a word, so no write may end between them.
#[test]
fn bitmaps_and_little_endian_streams_are_widened_to_18_bits() {
    let (expected, mut reference) = SMALL.display();
    let sim = Simulator::with_bus(SMALL.module, Bus::Parallel8080I(Width::Bits16));
    let port = GpioPort::new(core::array::from_fn::<_, 16, _>(|line| sim.data_pin(line as u8)));
    let builder = Builder::new(Parallel::new(Protocol::Intel8080I, port, sim.dc(), sim.wr()), SMALL.panel);
    let mut display = builder.format(format::Rgb565As666).init(&mut sim.delay()).unwrap();
    for case in 0..60 {
        let rng = &mut Rng::with_seed(case);
        let ((bitmap, picture), at) = (any_bitmap(rng), any_place(rng));
        reference.draw_iter(solid_pixels(&picture, at)).unwrap();
        display.bitmap(&bitmap, at).unwrap();
        assert_eq!(sim.picture(), expected.picture(), "case {case}");
    }

    let area = rectangle(1, 2, 7, 5);
    reference.fill_contiguous(&area, area.points().map(backdrop)).unwrap();
    let bytes: Vec<u8> = area.points().flat_map(|point| backdrop(point).into_storage().to_le_bytes()).collect();
    let mut stream = display.pixel_stream(&area).unwrap();
    bytes.chunks(7).for_each(|packet| stream.write_le_bytes(packet).unwrap());
    stream.finish().unwrap();
    assert_eq!(sim.picture(), expected.picture());
    assert_eq!(sim.violations(), []);
}

#[test]
fn a_transparent_bitmap_takes_one_window_for_runs_that_lie_below_each_other() {
    const PIN: Bitmap = Bitmap::new(&[0xFF; 3 * 4 * 2], 3).alphas(&[0, 255, 0, 0, 255, 0, 0, 255, 0, 255, 255, 255]);
    let (sim, mut display) = SMALL.display();
    sim.clear_trace();
    display.bitmap(&PIN, Point::new(5, 5)).unwrap();
    assert_eq!(sim.trace().iter().filter(|entry| entry.opcode() == 0x2C).count(), 2);
}

/// Each frame makes one small change to one sprite, which is what a weak hash would miss.
#[test]
fn a_canvas_of_any_memory_follows_every_change_to_a_bitmap() {
    type Sprite = (Bitmap<'static>, Point, Option<Angle>);
    fn scene(surface: &mut impl Surface<Color = Rgb565>, sprites: &[Sprite]) -> Result<(), Infallible> {
        surface.clear(Rgb565::CSS_TEAL)?;
        sprites.iter().try_for_each(|(bitmap, at, angle)| match angle {
            Some(angle) => RotatedBitmap::new(bitmap, Spot::new(Px::ratio(7, 2), 5), *at, *angle).draw(surface),
            None => surface.bitmap(bitmap, *at),
        })
    }
    let rng = &mut Rng::with_seed(7);
    let any_sprite =
        |rng: &mut Rng| (any_bitmap(rng).0, any_place(rng), (rng.u8(..3) == 0).then(|| Angle::degrees(rng.i32(..))));
    let mut sprites: [Sprite; 4] = [(); 4].map(|()| any_sprite(rng));
    let (expected, mut buffered) = SMALL.display();
    let mut frame = FrameBuffer::new(vec![0; 128 * 160 * 2], SCREEN.size);
    let mut canvases = [2048, 10_001].map(|bytes| (SMALL.display(), renderer(bytes)));
    for step in 0..500 {
        let sprite = &mut sprites[rng.usize(..4)];
        let (bitmap, at, angle) = *sprite;
        let [x, y] = [(); 2].map(|()| rng.i32(0..2));
        *sprite = match rng.u8(..9) {
            0 => (bitmap.flip_horizontal(), at, angle),
            1 => (bitmap.flip_vertical(), at, angle),
            2 => (bitmap.crop(bitmap.bounding_box().translate(Point::new(x, y))), at, angle),
            3 => (bitmap.scale(2).crop(bitmap.bounding_box()), at, angle),
            4 => (bitmap.key_color(color(0xF81E + x as u16)), at, angle),
            5 => (bitmap.alphas(vec![rng.u8(..); 1000].leak()), at, angle),
            6 => (bitmap, at + Point::new(x, y), angle.map(|angle| angle + Angle::turns(1, 2000))),
            _ => any_sprite(rng),
        };
        let Ok(()) = scene(&mut frame, &sprites);
        buffered.flush(&mut frame).unwrap();
        for ((sim, display), renderer) in &mut canvases {
            display.render(renderer, |canvas| scene(canvas, &sprites)).unwrap();
            assert_eq!(sim.picture(), expected.picture(), "step {step}");
        }
    }
}

#[test]
fn a_canvas_tells_the_same_bytes_in_another_order_apart() {
    let ((sim, mut display), mut renderer) = (SMALL.display(), renderer(4096));
    for (bitmap, shown) in [
        (Bitmap::new(&[0xF8, 0], 1).flip_vertical(), 0xF800),
        (Bitmap::from_le_bytes(&[0xF8, 0], 1).flip_vertical(), 0x00F8),
    ] {
        display.render(&mut renderer, |canvas| canvas.bitmap(&bitmap, Point::zero())).unwrap();
        assert_eq!(sim.picture().pixel(Point::zero()).map(Rgb565::from), Some(color(shown)));
    }
}

#[test]
fn what_is_missing_or_absurd_is_left_out() {
    const WHITE: Bitmap = Bitmap::new(&[0xFF; 4 * 3 * 2], 4);
    let sizes = [
        (WHITE.alphas(&[255; 11]), (4, 2)),
        (WHITE.alphas(&[]), (4, 0)),
        (WHITE.stride(8), (4, 2)),
        (WHITE.stride(3), (4, 0)),
        (WHITE.stride(u32::MAX), (4, 1)),
        (WHITE.scale(0), (0, 0)),
        (WHITE.scale(2).alphas(&[255; 4]), (8, 2)),
        (WHITE.crop(rectangle(i32::MIN, i32::MIN, u32::MAX, u32::MAX)), (4, 3)),
        (WHITE.crop(rectangle(i32::MAX, 3, u32::MAX, 1)).flip_horizontal(), (0, 0)),
        (Bitmap::from_words(&[], 0).stride(0).scale(9), (0, 0)),
        (Bitmap::from_le_bytes(&[0xFF; 9], u32::MAX).scale(9), (u32::MAX, 0)),
    ];
    let (sim, mut display) = SMALL.display();
    for (bitmap, (width, height)) in sizes {
        assert_eq!(bitmap.size(), Size::new(width, height));
        assert_eq!(pixels_sent(&sim, || display.bitmap(&bitmap, Point::zero())), u64::from(width * height));
    }

    let huge = WHITE.scale(70_000).flip_vertical().scale(u32::MAX).key_color(Rgb565::RED);
    for (at, shown) in
        [(-1_000_000, Rgb565::WHITE), (0, Rgb565::WHITE), (i32::MIN, Rgb565::BLACK), (i32::MAX, Rgb565::BLACK)]
    {
        let mut frame = FrameBuffer::new([0; 5 * 5 * 2], Size::new_equal(5));
        let Ok(()) = frame.bitmap(&huge, Point::new_equal(at));
        assert!(frame.bounding_box().points().all(|point| frame.pixel(point) == Some(shown)), "at {at}");
    }
}
