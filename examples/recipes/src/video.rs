//! Video that arrives in packets, under a status bar.

use crate::support::{Outcome, film, film_bytes, shows, start};
use embedded_graphics::{pixelcolor::Rgb565, prelude::*, primitives::Rectangle};
use tft_panel::Renderer;

const BAR: Rectangle = Rectangle::new(Point::zero(), Size::new(320, 24));
const VIDEO: Rectangle = Rectangle::new(Point::new(0, 24), Size::new(320, 216));

fn battery(percent: u32) -> Rectangle {
    Rectangle::new(Point::new(200, 4), Size::new(percent, 16))
}

#[test]
fn video_does_not_make_the_bar_be_sent_again() -> Outcome {
    let (sim, mut display) = start();

    let mut memory = [0; 4096];
    let mut status_bar = Renderer::new(&mut memory).within(BAR);

    let mut bar_pixels = Vec::new();
    for (frame, percent) in [(0, 80), (1, 80), (2, 79)] {
        let bytes = film_bytes(&VIDEO, frame);
        let packets = bytes.chunks(1023);
        sim.clear_traffic();

        let mut stream = display.pixel_stream(&VIDEO)?;
        for packet in packets {
            stream.write(packet)?;
        }
        stream.finish()?;
        display.render(&mut status_bar, |canvas| canvas.fill_solid(&battery(percent), Rgb565::GREEN))?;

        bar_pixels.push(sim.traffic().pixels - 320 * 216);
        assert!(shows(&sim, |point| match point {
            _ if VIDEO.contains(point) => film(point, frame),
            _ if battery(percent).contains(point) => Rgb565::GREEN,
            _ => Rgb565::BLACK,
        }));
    }
    assert!(matches!(bar_pixels[..], [7680, 0, 1..1920]), "{bar_pixels:?}");
    Ok(())
}
