//! That the right picture is also reached cheaply: in few windows, few hidden pixels and few passes.

use crate::support::{specimens::*, *};
use embassy_futures::block_on;
use embedded_graphics::pixelcolor::{Rgb565, Rgb888};
use embedded_graphics::{prelude::*, primitives::Rectangle};
use tft_panel::format::PixelFormat;
use tft_panel::{Canvas, Renderer};

fn windows(rig: &mut Rig, op: Op) -> usize {
    rig.cost(op);
    rig.sim.trace().iter().filter(|entry| entry.opcode() == 0x2C).count()
}

/// The pixels of `area` whose centres are within a pixel of a round screen `diameter` across.
fn near_the_glass(area: Rectangle, diameter: u32) -> u64 {
    let radius = f64::from(diameter) / 2.0;
    let distance = |point: Point| (f64::from(point.x) + 0.5 - radius).hypot(f64::from(point.y) + 0.5 - radius);
    area.points().filter(|&point| distance(point) <= radius + 1.0).count() as u64
}

#[test]
fn bands_hug_round_glass_without_needing_many_windows() {
    // A window is 2Ah, 2Bh and 2Ch: 11 bytes in five writes. HALs take from about 1 µs a write to 4 µs with DMA,
    // which is 5 to 20 bytes at 40 MHz, and the default should suit that range.
    let window_bytes = |write_bytes: u64| 11 + 5 * write_bytes;
    for (preset, diameter) in [(GC9A01_ROUND, 240), (GC9C01_ROUND, 360)] {
        let mut rig = Setup::new(preset, Flavour::Blocking).start();
        let (half, third) = (diameter / 2, diameter / 3);
        let quadrants =
            [(0, 0), (half, 0), (0, half), (half, half)].map(|(x, y)| rectangle(x as i32, y as i32, half, half));
        let sides = [rectangle(0, third as i32, third, third), rectangle(0, 0, diameter, diameter)];
        for area in quadrants.into_iter().chain(sides) {
            let count = windows(&mut rig, Op::solid(area, Rgb888::RED)) as u64;
            let hidden_bytes = 2 * (rig.sim.traffic().pixels - near_the_glass(area, diameter));
            // Halving every band would halve its hidden bytes, and joining bands in pairs would double them. Neither
            // should pay on all of those HALs.
            let story = format!("{area:?}: {hidden_bytes} hidden bytes in {count} windows");
            assert!(hidden_bytes / 2 <= count * window_bytes(20), "{story}");
            assert!(hidden_bytes >= count / 2 * window_bytes(5), "{story}");
        }
    }
}

#[test]
fn single_rows_on_round_glass_are_cut_to_the_margin_exactly() {
    let mut rig = Setup::new(GC9A01_ROUND, Flavour::Blocking).start();
    // Rows longer than half the buffer each get their own windows.
    let screen = rig.screen();
    let middle = rectangle(0, 20, 240, 200);
    let unknown = Drawing::Understated(middle, Stream { seed: 1, length: u64::MAX }, Promise::Nothing);
    assert_eq!(rig.cost(Op::Draw(unknown)).pixels, near_the_glass(middle, 240));
    for row in [0, 1, 30, 119, 120, 200, 239].map(|y| rectangle(0, y, screen.size.width, 1)) {
        assert_eq!(rig.cost(Op::solid(row, Rgb888::RED)).pixels, near_the_glass(row, 240));
    }
}

#[test]
fn a_colour_stream_takes_one_window_where_that_is_safe() {
    let area = rectangle(-3, 5, 100, 50);
    let promised = |length| Op::Draw(Drawing::Contiguous(area, Stream { seed: 1, length }));
    let unknown = |length| Op::Draw(Drawing::Understated(area, Stream { seed: 2, length }, Promise::Nothing));
    let mut exact = Setup::new(GC9308_320X240, Flavour::Blocking).start();
    assert_eq!(windows(&mut exact, promised(5000)), 1);
    assert!(windows(&mut exact, promised(4999)) > 1);
    assert!(windows(&mut exact, unknown(5000)) > 1);
    exact.finish();

    let mut tolerant = Setup::new(ST7735_128X128, Flavour::Async).start();
    assert_eq!([5000, 1234, 0].map(|length| windows(&mut tolerant, unknown(length))), [1, 1, 0]);
}

fn dots(art: &[&str]) -> Op {
    let rows = art.iter().zip(10..).flat_map(|(row, y)| row.chars().zip(10..).map(move |(dot, x)| (dot, x, y)));
    let lit = rows.filter(|(dot, ..)| *dot == '#');
    Op::Draw(Drawing::Dots(lit.map(|(_, x, y)| Pixel(Point::new(x, y), Rgb888::RED)).collect()))
}

#[test]
fn the_stems_of_a_glyph_each_take_one_window() {
    let mut rig = Setup::new(GC9308_320X240, Flavour::Blocking).start();
    let letter_h = ["#...#", "#...#", "#...#", "#####", "#...#", "#...#", "#...#"];
    assert_eq!(windows(&mut rig, dots(&letter_h)), 5);
    assert_eq!(windows(&mut rig, dots(&["##..##..#.#"; 9])), 4);
    // More stems than can be gathered at once still give the right picture.
    rig.show(dots(&["#.#.#.#.#.#.#"; 4]));
}

#[test]
fn blits_in_packed_formats_are_sent_uncopied_where_rows_start_on_bytes() {
    // A copy goes out by bufferfuls, and so would take another number of writes than these.
    let cases = [
        (PixelFormat::Rgb444, rectangle(0, 0, 41, 51), None, 1),
        (PixelFormat::Rgb444, rectangle(0, 0, 4, 7), Some(10), 7),
        (PixelFormat::Rgb444, rectangle(-2, 0, 6, 7), None, 7),
        (PixelFormat::Rgb565, rectangle(-1, 0, 6, 7), Some(9), 7),
        (PixelFormat::Rgb666, rectangle(-1, 0, 6, 7), Some(9), 7),
    ];
    for (format, area, stride, writes) in cases {
        let mut rig = Setup { format, ..Setup::new(GC9308_320X240, Flavour::Blocking) }.start();
        let mut blit = Blit { stride, ..Blit::exact(area, Slice::Bytes, 1) };
        blit.pixels.length = (stride.unwrap_or(area.size.width) * area.size.height).into();
        // The window and 2Ch take five.
        assert_eq!(rig.cost(Op::Blit(blit)).transactions, 5 + writes, "{format:?} {area:?}");
    }
}

#[test]
fn neighbouring_changed_tiles_share_a_window() {
    let mut rig = Setup::new(ST7735_128X128, Flavour::Blocking).start();
    rig.renderer = renderer(64 * 1024);
    assert_eq!(windows(&mut rig, Op::Render(vec![])), 1);
    assert_eq!(windows(&mut rig, Op::Render(vec![Drawing::Solid(rectangle(20, 20, 70, 50), Rgb888::RED)])), 1);
}

#[test]
fn a_change_under_a_fill_is_not_sent() {
    let mut rig = Setup::new(ST7735_128X128, Flavour::Blocking).start();
    rig.renderer = renderer(4096);
    let lid = rectangle(32, 48, 32, 16);
    let scene = |seed| Op::Render(vec![Drawing::image(lid, seed), Drawing::Solid(lid, Rgb888::RED)]);
    rig.show(scene(1));
    assert_eq!(rig.cost(scene(2)).pixels, 0);
}

/// The passes over each of `frames` scenes, on a round GC9A01 with 20 kB.
fn passes(flavour: Flavour, frames: u8, draw: impl Fn(&mut Canvas, u8)) -> Vec<u32> {
    let setup = Setup::new(GC9A01_ROUND, flavour);
    let (bench, mut memory) = (setup.bench(), vec![0; 20 * 1024]);
    let mut renderer = Renderer::new(&mut memory);
    let mut counts = vec![0; frames.into()];
    let mut scene = |canvas: &mut Canvas, frame: u8| {
        counts[usize::from(frame)] += 1;
        draw(canvas, frame);
        Ok(())
    };
    if flavour == Flavour::Blocking {
        let mut display = setup.plain_display(&bench);
        (0..frames).for_each(|frame| display.render(&mut renderer, |canvas| scene(canvas, frame)).unwrap());
    } else {
        let mut display = setup.plain_async_display(&bench);
        bench.slow.set(true);
        (0..frames).for_each(|frame| block_on(display.render(&mut renderer, |canvas| scene(canvas, frame))).unwrap());
    }
    counts
}

fn shade(frame: u8) -> Rgb565 {
    Rgb565::new(frame + 1, 0, 0)
}

#[test]
fn a_change_off_the_glass_takes_no_pass() {
    let tiles = [(0, 0), (16, 16), (208, 16), (16, 208), (208, 208), (224, 224)];
    let draw = |canvas: &mut Canvas, frame| {
        tiles.iter().for_each(|&(x, y)| canvas.fill_solid(&rectangle(x, y, 16, 16), shade(frame)).unwrap());
    };
    assert_eq!(passes(Flavour::Blocking, 2, draw)[1], 1);
}

#[test]
fn the_async_display_halves_its_memory_only_where_that_pays() {
    let compare = |draw: &dyn Fn(&mut Canvas, u8)| FLAVOURS.map(|flavour| passes(flavour, 2, draw)[1]);
    let fill = |area: Rectangle| move |canvas: &mut Canvas, frame| canvas.fill_solid(&area, shade(frame)).unwrap();

    let [blocking, overlapped] = compare(&fill(rectangle(0, 0, 240, 240)));
    assert!(overlapped > blocking);
    // 30 tiles fit in the whole memory, and 42 do not.
    assert_eq!(compare(&fill(rectangle(64, 64, 96, 80))), [2, 2]);
    assert_eq!(compare(&fill(rectangle(64, 64, 112, 96))), [3, 4]);

    let [blocking, overlapped] = compare(&|canvas, frame| {
        fill(rectangle(0, 0, 240, 240))(canvas, frame);
        canvas.draw_iter(rectangle(0, 0, 80, 80).points().map(|point| Pixel(point, Rgb565::WHITE))).unwrap();
    });
    assert_eq!(overlapped, blocking, "a pass over this scene takes longer than sending it");
}
