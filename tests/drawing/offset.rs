//! Drawing at an offset.

use crate::{SCREEN, SMALL, support::*};
use embedded_graphics::pixelcolor::{Gray4, Rgb565};
use embedded_graphics::primitives::{Circle, PrimitiveStyle};
use embedded_graphics::{image::GetPixel, prelude::*};
use std::convert::Infallible;
use tft_panel::smooth::{Angle, Arc, Coverage, Disc, Line, Paint, RotatedBitmap, RoundedRectangle, Spot};
use tft_panel::{Bitmap, FrameBuffer, Surface};

/// One of every kind of drawing, around `middle`.
fn widget(surface: &mut impl Surface<Color = Rgb565>, middle: Point) -> Result<(), Infallible> {
    let point = |x, y| middle + Point::new(x, y);
    let (spot, area) =
        (|x, y| Spot::from(point(x, y)), |x, y, width, height| rectangle(x, y, width, height).translate(middle));
    let noise: Vec<u8> = (0..128).map(|index: u32| (index * 83) as u8).collect();
    let (bitmap, grays) = (Bitmap::new(&noise, 8), noise.iter().map(|byte| Gray4::new(byte >> 4)));

    let sky = Paint::gradient(Rgb565::BLUE, Rgb565::WHITE).over_rows(middle.y - 40..middle.y + 10);
    RoundedRectangle::new(area(-30, -30, 60, 60), 9).fill(surface, sky)?;
    Disc::new(spot(-15, -15), 7).fill(surface, Rgb565::RED)?;
    Arc::new(spot(0, 0), 25, 4, Angle::degrees(-100), Angle::degrees(170)).fill(surface, Rgb565::GREEN)?;
    Line::tapered(spot(-20, 9), spot(22, -5), 5, 1).fill(surface, Rgb565::YELLOW)?;
    surface.bitmap(&bitmap, point(-28, 15))?;
    surface.masked_bitmap(&bitmap, &noise, point(-18, 15))?;
    RotatedBitmap::new(&bitmap, Spot::at(4, 4), spot(0, 20), Angle::degrees(30)).draw(surface)?;
    surface.fill_translucent(&area(-5, -28, 9, 9), Rgb565::RED, 99)?;
    Coverage::new(surface, Rgb565::BLACK).fill_contiguous(&area(8, 15, 8, 8), grays.clone())?;
    Coverage::new(surface, Rgb565::RED)
        .draw_iter(area(18, 15, 8, 8).points().zip(grays).map(|(at, gray)| Pixel(at, gray)))?;
    surface.fill_contiguous(&area(10, -20, 4, 4), [Rgb565::CYAN; 16])?;
    surface.part(&area(-6, -6, 12, 12), (), |surface| {
        surface.clear(Rgb565::MAGENTA)?;
        Pixel(point(-5, -5), Rgb565::BLACK).draw(surface)?;
        Circle::new(point(0, 0), 20).into_styled(PrimitiveStyle::with_fill(Rgb565::WHITE)).draw(surface)
    })
}

fn frame() -> FrameBuffer<Vec<u8>> {
    FrameBuffer::new(vec![0; 128 * 160 * 2], SCREEN.size)
}

#[test]
fn a_widget_at_an_offset_is_the_widget_drawn_there() {
    let ((sim, mut display), mut renderer) = (SMALL.display(), renderer(4096));
    for offset in [(64, 80), (65, 83), (3, -7), (120, 150), (i32::MAX, i32::MIN)].map(Point::from) {
        let (mut expected, mut nested) = (frame(), frame());
        if offset.x != i32::MAX {
            let Ok(()) = widget(&mut expected, offset);
        }
        let Ok(()) = widget(&mut nested.offset(offset / 2).offset(offset - offset / 2), Point::zero());
        assert!(nested.bytes() == expected.bytes(), "at {offset}");

        display.render(&mut renderer, |canvas| widget(&mut canvas.offset(offset), Point::zero())).unwrap();
        let picture = sim.picture();
        assert!(SCREEN.points().all(|at| picture.pixel(at).map(Rgb565::from) == expected.pixel(at)), "at {offset}");
    }
}

#[test]
fn a_part_whose_contents_slide_within_it_is_drawn_again() {
    let ((sim, mut display), mut renderer) = (SMALL.display(), renderer(4096));
    for slid in [0, 5] {
        let scene = |canvas: &mut tft_panel::Canvas| {
            let surface = &mut canvas.offset(Point::new(0, slid));
            assert_eq!(surface.bounding_box(), SCREEN.translate(Point::new(0, -slid)));
            surface.part(&surface.bounding_box(), (), |surface| Pixel(Point::zero(), Rgb565::WHITE).draw(surface))
        };
        display.render(&mut renderer, scene).unwrap();
        assert_eq!(sim.picture().pixel(Point::new(0, slid)).map(Rgb565::from), Some(Rgb565::WHITE));
    }
}
