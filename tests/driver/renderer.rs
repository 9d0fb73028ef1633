//! What is particular to the renderer.

use crate::support::{specimens::*, *};
use embassy_futures::block_on;
use embedded_graphics::mono_font::{MonoTextStyle, ascii::FONT_10X20};
use embedded_graphics::{pixelcolor::Rgb565, prelude::*, primitives::*, text::Text};
use tft_panel::{Error, Renderer};

#[test]
fn too_little_memory_is_an_error_that_names_the_size_needed() {
    for (preset, flavour) in
        [GC9C01_ROUND, GC9A01_ROUND, GC9308_320X240, ST7735_80X160_IPS].into_iter().zip(FLAVOURS.repeat(2))
    {
        let mut rig = Setup::new(preset, flavour).start();
        let frame = Op::Render(vec![Drawing::image(rig.screen().offset(-20), 1)]);
        let mut refusal = |bytes| {
            rig.renderer = renderer(bytes);
            rig.refusal(frame.clone())
        };
        let Error::TooLittleMemory { needed } = refusal(0) else { panic!("another error") };
        assert!(needed <= 2048);
        assert_eq!([refusal(500), refusal(needed - 1)], [(); 2].map(|()| Error::TooLittleMemory { needed }));
        rig.renderer = renderer(needed);
        rig.show(frame);
    }
}

fn watch<D: DrawTarget<Color = Rgb565>>(target: &mut D, second: i32) -> Result<(), D::Error> {
    let centre = Point::new(120, 120);
    target.clear(Rgb565::CSS_NAVY)?;
    Circle::with_center(centre, 220).into_styled(PrimitiveStyle::with_stroke(Rgb565::WHITE, 3)).draw(target)?;
    Text::new(&format!("12:{second:02}"), Point::new(95, 170), MonoTextStyle::new(&FONT_10X20, Rgb565::YELLOW))
        .draw(target)?;
    Line::new(centre, Point::new(120 + 9 * second, 30))
        .into_styled(PrimitiveStyle::with_stroke(Rgb565::RED, 2))
        .draw(target)
}

#[test]
fn a_rendered_watch_looks_like_one_drawn_directly_and_a_tick_costs_little() {
    let setup = Setup::new(GC9A01_ROUND, Flavour::Blocking);
    let (rendered, direct, mut renderer) = (setup.bench(), setup.bench(), renderer(10 * 1024));
    let (mut display, mut plain) = (setup.plain_display(&rendered), setup.plain_display(&direct));
    for second in 0..4 {
        rendered.sim.clear_traffic();
        display.render(&mut renderer, |canvas| watch(canvas, second)).unwrap();
        watch(&mut plain, second).unwrap();
        assert_eq!(rendered.sim.picture(), direct.sim.picture());
        assert!(second == 0 || rendered.sim.traffic().pixels < 240 * 240 / 8);
    }
}

#[test]
fn a_scene_may_skip_what_the_canvas_does_not_need() {
    let setup = Setup::new(ST7735_GREEN_TAB, Flavour::Blocking);
    let (bench, mut whole, mut renderer) = (setup.bench(), setup.start(), renderer(4096));
    let mut display = setup.plain_display(&bench);
    let (logo, counter) = (rectangle(3, 5, 40, 30), rectangle(60, 130, 20, 20));
    let mut frame = |seed| {
        let (scene, mut passes, mut logos) = ([Drawing::image(logo, 1), Drawing::image(counter, seed)], 0, 0);
        let draw = |canvas: &mut tft_panel::Canvas| {
            assert_eq!(canvas.size(), Size::new(128, 160));
            assert!(!canvas.needs(&rectangle(128, 0, 9, 9)) && !canvas.needs(&rectangle(5, 5, 0, 0)));
            passes += 1;
            if canvas.needs(&logo) {
                logos += 1;
                scene[0].draw(canvas)?;
            }
            scene[1].draw(canvas)
        };
        display.render(&mut renderer, draw).unwrap();
        whole.run(Op::Render(scene.to_vec()));
        assert_eq!(bench.sim.picture(), whole.sim.picture());
        (passes, logos)
    };
    let (passes, logos) = frame(2);
    assert!(logos * 2 < passes, "{logos} of {passes}");
    assert_eq!(frame(3), (2, 1), "one pass finds the changes, and one paints the counter");
    assert_eq!(frame(3), (1, 1));
}

#[test]
fn the_async_display_draws_while_a_transfer_is_in_flight() {
    let setup = Setup::new(GC9A01_ROUND, Flavour::Async);
    let (bench, mut whole, mut memory) = (setup.bench(), setup.start(), vec![0; 20 * 1024]);
    let mut display = setup.plain_async_display(&bench);
    let bars: Vec<_> =
        (0..12).map(|bar| Drawing::Solid(rectangle(20 * bar, 0, 18, 240), noise(1, bar as u64))).collect();
    let (mut passes, mut overlapped) = (0, 0);
    bench.slow.set(true);
    block_on(display.render(&mut Renderer::new(&mut memory), |canvas| {
        let mut pixels_in_flight = false;
        for bar in &bars {
            bar.draw(canvas)?;
            pixels_in_flight |= bench.in_flight.get() > 4;
        }
        (passes, overlapped) = (passes + 1, overlapped + u32::from(pixels_in_flight));
        Ok(())
    }))
    .unwrap();
    assert!(overlapped * 2 > passes, "{overlapped} of {passes} passes");
    whole.show(Op::Render(bars));
    assert_eq!(bench.sim.picture(), whole.sim.picture());
}

/// Ends after `count` colours, and then goes on, as an iterator may.
fn stuttering(count: u32) -> impl Iterator<Item = Rgb565> {
    let mut calls = 0;
    std::iter::from_fn(move || {
        calls += 1;
        (calls != count + 1).then_some(Rgb565::RED)
    })
}

#[test]
fn colours_stop_at_their_first_end_however_they_are_drawn() {
    let setup = Setup::new(ST7735_128X128, Flavour::Blocking);
    let (area, count) = (rectangle(4, 4, 100, 20), 350);
    let picture = |draw: &dyn Fn(&mut tft_panel::Display<AnyInterface>)| {
        let bench = setup.bench();
        draw(&mut setup.plain_display(&bench));
        bench.sim.picture()
    };
    let expected = picture(&|display| {
        display.fill_solid(&rectangle(4, 4, 100, 3), Rgb565::RED).unwrap();
        display.fill_solid(&rectangle(4, 7, 50, 1), Rgb565::RED).unwrap();
    });
    assert_eq!(picture(&|display| display.fill_contiguous(&area, stuttering(count)).unwrap()), expected);
    let rendered = picture(&|display| {
        display.render(&mut renderer(40_000), |canvas| canvas.fill_contiguous(&area, stuttering(count))).unwrap();
    });
    assert_eq!(rendered, expected);
    let flushed = picture(&|display| {
        let mut frame = tft_panel::FrameBuffer::new(vec![0; 128 * 128 * 2], display.size());
        frame.fill_contiguous(&area, stuttering(count)).unwrap();
        display.flush(&mut frame).unwrap();
    });
    assert_eq!(flushed, expected);
}

#[test]
fn debug_output_gives_sizes_and_not_the_memory() {
    let setup = Setup::new(ST7735_128X128, Flavour::Blocking);
    let (mut display, mut renderer) = (setup.plain_display(&setup.bench()), renderer(2048));
    assert_eq!(format!("{renderer:?}"), "Renderer { bytes: 2048, .. }");
    let size = "size: Size { width: 128, height: 128 }, ..";
    let frame = tft_panel::FrameBuffer::new(vec![0; 128 * 128 * 2], display.size());
    assert_eq!(format!("{frame:?}"), format!("FrameBuffer {{ {size} }}"));
    let describe = |canvas: &mut tft_panel::Canvas| {
        assert_eq!(format!("{canvas:?}"), format!("Canvas {{ {size} }}"));
        Ok(())
    };
    display.render(&mut renderer, describe).unwrap();
}
