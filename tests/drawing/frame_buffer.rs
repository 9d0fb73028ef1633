//! Reading a frame buffer, and what a flush costs.

use crate::{SMALL, support::*};
use embedded_graphics::{image::GetPixel, pixelcolor::*, prelude::*};
use tft_panel::format::{self, Format};
use tft_panel::{Bitmap, Error, FrameBuffer, Surface, WriteCost};

fn read_back<F: Format>(format: F, color: F::Color) -> F::Color {
    let mut frame = FrameBuffer::with_format([0; 18], Size::new(3, 2), format);
    Pixel(Point::new(2, 1), color).draw(&mut frame).unwrap();
    assert!([(3, 0), (0, 2), (-1, 0)].iter().all(|&point| frame.pixel(point.into()).is_none()));
    frame.pixel(Point::new(2, 1)).unwrap()
}

#[test]
fn pixels_read_back_with_the_bits_that_the_format_keeps() {
    let color = Rgb565::new(0b10110, 0b011011, 0b11101);
    assert_eq!(read_back(format::Rgb565, color), color);
    assert_eq!(read_back(format::Rgb444, color), Rgb565::new(0b10111, 0b011001, 0b11101));
    assert_eq!(read_back(format::Rgb332, color), Rgb565::new(0b10110, 0b011011, 0b11111));
    assert_eq!(read_back(format::Rgb111, color), Rgb565::MAGENTA);
    assert_eq!(read_back(format::Rgb666, Rgb666::new(63, 1, 42)), Rgb666::new(63, 1, 42));
    assert_eq!(read_back(format::Rgb888, Rgb888::new(255, 1, 42)), Rgb888::new(255, 1, 42));
    assert_eq!(read_back(format::Gray8, Gray8::new(201)), Gray8::new(201));
}

#[test]
fn the_bytes_are_the_frame_and_no_more() {
    let mut frame = FrameBuffer::new([0xEE; 7], Size::new(2, 1));
    Pixel(Point::new(1, 0), Rgb565::GREEN).draw(&mut frame).unwrap();
    assert_eq!(frame.bytes(), [0, 0, 0x07, 0xE0]);
}

#[test]
fn a_frame_with_too_little_memory_or_no_size_has_no_pixels_and_is_refused() {
    let mut frame = FrameBuffer::new([0; 7], Size::new(2, 2));
    frame.bitmap(&Bitmap::new(&[0xFF; 8], 2), Point::zero()).unwrap();
    assert_eq!((frame.bytes(), frame.pixel(Point::zero())), (&[][..], None));
    let mut display = SMALL.display().1;
    assert_eq!(display.flush_at(&mut frame, Point::zero()), Err(Error::TooLittleMemory { needed: 8 }));
    for size in [Size::new(0, 2), Size::new(5000, 1)] {
        assert_eq!(
            display.flush_at(&mut FrameBuffer::new(vec![0; 10_000], size), Point::zero()),
            Err(Error::WrongSize)
        );
    }
}

#[test]
fn drawing_what_is_there_sends_nothing_and_any_one_pixel_is_noticed_at_any_address() {
    let (sim, mut display) = SMALL.display();
    let picture: Vec<u8> = (0..37 * 2).map(|index| index as u8).collect();
    for (offset, x) in (0..4).flat_map(|offset| (0..37).map(move |x| (offset, x))) {
        let mut memory = [0; 40 * 2 * 2 + 3];
        let mut frame = FrameBuffer::new(&mut memory[offset..], Size::new(40, 2));
        let mut show = |spoilt: &[i32]| {
            frame.draw_iter(spoilt.iter().map(|&y| Pixel(Point::new(3 + x, y), Rgb565::WHITE))).unwrap();
            display.flush_at(&mut frame, Point::zero()).unwrap();
            frame.fill_solid(&rectangle(3, 0, 37, 1), Rgb565::new(1, 2, 3)).unwrap();
            frame.bitmap(&Bitmap::new(&picture, 37), Point::new(3, 1)).unwrap();
            (pixels_sent(&sim, || display.flush_at(&mut frame, Point::zero())), sim.picture())
        };
        let right = show(&[]).1;
        assert_eq!(show(&[]).0, 0);
        assert!(show(&[0]).1 == right && show(&[1]).1 == right, "pixel {x} at offset {offset}");
    }
}

#[test]
fn changes_share_a_window_where_the_gap_costs_less_than_another() {
    for (cost, gap, windows) in [(6, 8, 1), (6, 100, 2), (500, 100, 1)] {
        let sim = SMALL.display().0;
        let mut display = SMALL.builder(&sim).write_cost(WriteCost::bytes(cost)).attach().unwrap();
        let mut frame = FrameBuffer::new(vec![0; 128 * 160 * 2], display.size());
        display.flush(&mut frame).unwrap();
        frame.draw_iter([0, 8 + gap].map(|x| Pixel(Point::new(x, 0), Rgb565::RED))).unwrap();
        sim.clear_trace();
        display.flush(&mut frame).unwrap();
        assert_eq!(sim.trace().iter().filter(|entry| entry.opcode() == 0x2C).count(), windows);
    }
}
