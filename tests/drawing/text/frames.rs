//! Labels through the renderer.

use super::*;
use crate::support::{pixels_sent, renderer};
use crate::{SCREEN, SMALL};
use core::convert::Infallible;
use embedded_graphics::pixelcolor::Rgb565;
use fastrand::Rng;
use tft_panel::Surface;
use tft_panel::smooth::{Align, Paint};

/// Each seed decides one thing about a label, so that a frame may differ from the last in only that.
fn label(surface: &mut impl Surface<Color = Rgb565>, seeds: [u64; 7]) -> Result<(), Infallible> {
    static BOLD: Font = include_font!("examples/data/Inter.ttf", size = 17, weight = 700, chars = "ABCj1");
    let [mut start, mut end, mut font, mut x, mut y, mut align, mut paint] = seeds.map(Rng::with_seed);
    let [start, end] = [&mut start, &mut end]
        .map(|rng| String::from_iter((0..rng.u8(..5)).map(|_| char::from(b"ABCj1 \n?"[rng.usize(..8)]))));
    let [color, other] = [(); 2].map(|()| Rgb565::new(paint.u8(..32), paint.u8(..64), paint.u8(..32)));
    let paints = [color.into(), color.into(), Paint::gradient(color, other), Paint::solid(color).alpha(paint.u8(..))];
    let (font, point) = ([&BLOCKS, &INTER, &BOLD][font.usize(..3)], Point::new(x.i32(-9..135), y.i32(-9..90)));
    Label::new(font, format_args!("{start}{end}"), point)
        .align([Align::Left, Align::Center, Align::Right][align.usize(..3)])
        .fill(surface, paints[paint.usize(..4)])
}

#[test]
fn changing_labels_look_the_same_with_any_memory_as_on_a_frame_buffer() {
    let (expected, mut buffered) = SMALL.display();
    let mut canvases = [2048, 4001, 30_000].map(|bytes| (SMALL.display(), renderer(bytes)));
    let mut rng = Rng::with_seed(1);
    let mut labels = [(); 4].map(|()| [(); 7].map(|()| rng.u64(..)));
    for _ in 0..100 {
        labels[rng.usize(..4)][rng.usize(..7)] = rng.u64(..);
        let mut frame = FrameBuffer::new(vec![0; 128 * 160 * 2], SCREEN.size);
        let Ok(()) = labels.iter().try_for_each(|&seeds| label(&mut frame, seeds));
        buffered.flush(&mut frame).unwrap();
        for ((sim, display), renderer) in &mut canvases {
            display.render(renderer, |canvas| labels.iter().try_for_each(|&seeds| label(canvas, seeds))).unwrap();
            assert_eq!(sim.picture(), expected.picture(), "{labels:?}");
        }
    }
}

#[test]
fn only_the_tile_of_a_changed_character_is_sent() {
    let (sim, mut display) = SMALL.display();
    let mut renderer = renderer(10 * 1024);
    let mut show = |text: &str| {
        // A new string each time, as a program that formats into a buffer would have.
        let text = text.to_owned();
        let label = Label::new(&BLOCKS, &text, Point::new(0, 28));
        pixels_sent(&sim, || display.render(&mut renderer, |canvas| label.fill(canvas, Rgb565::WHITE)))
    };
    show("AAAAAAAAAAAA");
    assert_eq!(show("AAAAAAAAAAAA"), 0);
    assert!((30..=256).contains(&show("AAAAACAAAAAA")));
}
