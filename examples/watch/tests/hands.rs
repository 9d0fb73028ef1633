//! The emulator compares firmware with this scene, so the scene is checked here against plain trigonometry.

use embedded_graphics::{image::GetPixel, pixelcolor::Rgb565, prelude::*};
use std::f64::consts::TAU;
use tft_panel::FrameBuffer;
use watch::Watch;

type Screen = FrameBuffer<Vec<u8>>;

fn screen_at(seconds: u64) -> Screen {
    let mut screen = Screen::new(vec![0; 360 * 400 * 2], Size::new(360, 400));
    let Ok(()) = Watch::at_micros(seconds * 1_000_000).draw(&mut screen);
    screen
}

fn color_towards(screen: &Screen, turns: f64, distance: f64) -> Rgb565 {
    let (sine, cosine) = (turns * TAU).sin_cos();
    screen.pixel(Point::new((180.0 + distance * sine) as i32, (200.0 - distance * cosine) as i32)).unwrap()
}

#[test]
fn the_second_hand_goes_round_clockwise() {
    for elapsed in 0..60 {
        let color = color_towards(&screen_at(elapsed), (35 + elapsed) as f64 / 60.0, 60.0);
        assert!(color.r() > 24 && color.b() < 12, "{color:?} is not amber after {elapsed} s");
    }
}

#[test]
fn the_long_hand_tells_minutes_and_the_short_one_hours() {
    // From 10:09:35 to 16:40:00, a month later.
    let screen = screen_at(30 * 86_400 + 6 * 3600 + 30 * 60 + 25);
    // The hands are hollow, so look a little to the side, at their rims.
    let is_white = |turns: f64, distance: f64| color_towards(&screen, turns + 4.7 / distance / TAU, distance).r() > 24;
    let (minute, hour) = (40.0 / 60.0, (4.0 + 40.0 / 60.0) / 12.0);
    assert!(is_white(minute, 60.0) && is_white(minute, 115.0));
    assert!(is_white(hour, 60.0) && !is_white(hour, 115.0));
}
