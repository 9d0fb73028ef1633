//! Animated PNGs, and the ways out of a `Picture`.

use embedded_graphics::pixelcolor::{BinaryColor, Rgb565, Rgb888};
use embedded_graphics::{mock_display::MockDisplay, prelude::*, primitives::Rectangle};
use std::{fs::File, io::BufReader, io::ErrorKind, path::PathBuf, time::Duration};
use tft_panel::sim::{Module, Picture, Pin, Recording, Simulator, SpiDevice};
use tft_panel::{Builder, Display, FrameBuffer, Panel, Rotation, interface::Spi4Wire, panels};

const TENTH: Duration = Duration::from_millis(100);

fn start(module: Module, panel: Panel) -> (Simulator, Display<Spi4Wire<SpiDevice, Pin>>) {
    let sim = Simulator::new(module);
    let display = Builder::new(Spi4Wire::new(sim.spi_device(), sim.dc()), panel).init(&mut sim.delay()).unwrap();
    (sim, display)
}

fn square(x: i32, y: i32, side: u32) -> Rectangle {
    Rectangle::new(Point::new(x, y), Size::new_equal(side))
}

fn scratch(name: &str) -> PathBuf {
    PathBuf::from(env!("CARGO_TARGET_TMPDIR")).join(format!("recording-{name}.png"))
}

/// A frame as a viewer shows it.
struct Shown {
    rgba: Vec<u8>,
    seconds: f64,
    stored_size: Size,
}

/// Saves the recording, and plays it by the rules of the PNG specification.
fn play(recording: &Recording, name: &str) -> Vec<Shown> {
    recording.save_png(scratch(name)).unwrap();
    let mut reader = png::Decoder::new(BufReader::new(File::open(scratch(name)).unwrap())).read_info().unwrap();
    let (width, animation) = (reader.info().width, reader.info().animation_control.unwrap());
    assert_eq!(animation.num_plays, 0, "it should loop");
    let mut screen = vec![0; reader.output_buffer_size().unwrap()];
    let mut patch = screen.clone();
    let next_frame = |_| {
        let length = reader.next_frame(&mut patch).unwrap().buffer_size();
        let frame = reader.info().frame_control.unwrap();
        assert_eq!(frame.dispose_op, png::DisposeOp::None);
        for (index, pixel) in (0..).zip(patch[..length].chunks(4)) {
            let (x, y) = (frame.x_offset + index % frame.width, frame.y_offset + index / frame.width);
            if pixel[3] == 255 || frame.blend_op == png::BlendOp::Source {
                screen[4 * (y * width + x) as usize..][..4].copy_from_slice(pixel);
            }
        }
        let seconds = f64::from(frame.delay_num) / f64::from(frame.delay_den);
        Shown { rgba: screen.clone(), seconds, stored_size: Size::new(frame.width, frame.height) }
    };
    (0..animation.num_frames).map(next_frame).collect()
}

/// Where a frame of 128 by 128 has this colour.
fn points_of(frame: &Shown, [red, green, blue]: [u8; 3]) -> Vec<Point> {
    let pixels = square(0, 0, 128).points().zip(frame.rgba.chunks(4));
    pixels.filter(|(_, pixel)| *pixel == [red, green, blue, 255]).map(|(point, _)| point).collect()
}

#[test]
fn a_recording_plays_each_picture_and_stores_only_what_changed() {
    let (sim, mut display) = start(Module::GC9A01_ROUND, panels::GC9A01_ROUND);
    let mut recording = Recording::new(&sim);
    let mut pictures = Vec::new();
    let (small, whole) = (square(150, 160, 10), square(0, 0, 240));
    for (area, color) in [(small, Rgb565::RED), (small, Rgb565::BLUE), (small, Rgb565::BLUE), (whole, Rgb565::BLUE)] {
        display.fill_solid(&area, color).unwrap();
        recording.capture(TENTH);
        pictures.push(sim.picture());
    }

    let frames = play(&recording, "plain");
    assert!(frames.iter().map(|frame| frame.rgba.clone()).eq(pictures.iter().map(Picture::to_rgba)));
    assert_eq!(frames.iter().map(|frame| frame.stored_size.width).collect::<Vec<_>>(), [240, 10, 1, 240]);
    assert_eq!(Picture::load_png(scratch("plain")).unwrap(), pictures[0]);
}

#[test]
fn the_tint_marks_what_each_frame_sent_even_if_it_changed_nothing() {
    let (sim, mut display) = start(Module::ST7735_128X128, panels::ST7735_128X128);
    display.set_rotation(Rotation::Deg180).unwrap();
    let mut recording = Recording::new(&sim).tinted(Rgb888::RED);
    let mut other = Recording::new(&sim);

    display.fill_solid(&square(0, 0, 4), Rgb565::BLUE).unwrap();
    recording.capture(TENTH);
    display.fill_solid(&square(10, 20, 3), Rgb565::BLACK).unwrap();
    // Neither of these may lose the marks.
    sim.clear_traffic();
    other.capture(TENTH);
    recording.capture(TENTH);
    recording.capture(TENTH);

    let frames = play(&recording, "tinted");
    let (corner, resent): (Vec<_>, Vec<_>) =
        (square(124, 124, 4).points().collect(), square(115, 105, 3).points().collect());
    assert_eq!((points_of(&frames[0], [64, 0, 191]), points_of(&frames[0], [64, 0, 0])), (corner.clone(), vec![]));
    assert_eq!((points_of(&frames[1], [0, 0, 255]), points_of(&frames[1], [64, 0, 0])), (corner, resent));
    assert!(frames[2].rgba == sim.picture().to_rgba());
}

#[test]
fn durations_are_kept_as_closely_as_a_png_can() {
    let mut recording = Recording::new(&Simulator::new(Module::ST7735_128X128));
    for duration in [Duration::ZERO, Duration::from_secs(1) / 60, Duration::from_millis(70_010), Duration::MAX] {
        recording.capture(duration);
    }
    let seconds: Vec<_> = play(&recording, "durations").iter().map(|frame| frame.seconds).collect();
    assert_eq!(seconds, [0.0, 0.0167, 70.01, 65_535.0]);
}

#[test]
fn a_recording_without_frames_is_refused_and_writes_nothing() {
    let error = Recording::new(&Simulator::new(Module::ST7735_128X128)).save_png(scratch("empty")).unwrap_err();
    assert_eq!((error.kind(), scratch("empty").exists()), (ErrorKind::InvalidInput, false));
}

#[test]
fn a_picture_gives_its_bytes_and_draws_in_any_colour_type() {
    let (sim, mut display) = start(Module::GC9A01_ROUND, panels::GC9A01_ROUND);
    display.fill_solid(&square(120, 100, 2), Rgb565::YELLOW).unwrap();
    let picture = sim.picture();

    let rgba = picture.to_rgba();
    assert_eq!((rgba.len(), &rgba[..4]), (240 * 240 * 4, &[0; 4][..]));
    assert_eq!(rgba[4 * (100 * 240 + 119)..][..8], [0, 0, 0, 255, 255, 255, 0, 255]);

    let mut frame = FrameBuffer::new(vec![0; 240 * 240 * 2], picture.size());
    frame.clear(Rgb565::WHITE).unwrap();
    picture.draw(&mut frame).unwrap();
    assert_eq!(frame.bytes()[..2], [0xFF, 0xFF], "a corner is off the screen");
    assert_eq!(frame.bytes()[2 * (100 * 240 + 119)..][..4], [0x00, 0x00, 0xFF, 0xE0]);

    let mut mono = MockDisplay::<BinaryColor>::new();
    picture.draw(&mut mono.clipped(&square(0, 0, 3)).translated(Point::new(-119, -100))).unwrap();
    mono.assert_pattern(&[".##", ".##", "..."]);
}
