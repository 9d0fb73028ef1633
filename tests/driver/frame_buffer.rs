//! What is particular to the frame buffer.

use crate::support::{specimens::*, *};
use embedded_graphics::{pixelcolor::Rgb565, prelude::*};
use tft_panel::{Builder, Error, FrameBuffer, format, sim::Chip};

#[test]
fn too_little_memory_and_a_wrong_size_are_named_errors() {
    let size = Size::new(5, 3);
    let setup = Setup::new(miniature(Chip::St7735r, 5, 3), Flavour::Blocking);
    let mut display = setup.plain_display(&setup.bench());
    let mut flush = |bytes, size| {
        let mut frame = FrameBuffer::new(vec![0; bytes], size);
        frame.clear(Rgb565::RED).unwrap();
        display.flush(&mut frame)
    };
    assert_eq!(flush(30, size), Ok(()));
    assert_eq!(flush(29, size), Err(Error::TooLittleMemory { needed: 30 }));
    for size in [Size::new(3, 5), Size::new(0, 3), Size::new(5, 0), Size::new(u32::MAX, u32::MAX)] {
        assert_eq!(flush(30, size), Err(Error::WrongSize));
    }

    let mut display = Builder::new(display.release().0, setup.specimen.panel).format(format::Rgb444).attach().unwrap();
    let mut frame = FrameBuffer::with_format(vec![0; 22], size, format::Rgb444);
    assert_eq!(display.flush(&mut frame), Err(Error::TooLittleMemory { needed: 23 }));
}

#[test]
fn the_memory_comes_back_black_but_for_what_was_drawn_in_wire_order() {
    let mut frame = FrameBuffer::new(vec![0xEE; 9], Size::new(2, 2));
    Pixel(Point::new(0, 1), Rgb565::RED).draw(&mut frame).unwrap();
    assert_eq!(frame.release(), [0, 0, 0, 0, 0xF8, 0, 0, 0, 0xEE]);
}

#[test]
fn far_apart_changes_are_sent_apart() {
    let mut rig = Setup::new(GC9308_320X240, Flavour::Async).start();
    rig.show(Op::Flush(vec![]));
    let corners = Drawing::dots([(0, 0), (319, 0), (0, 239), (319, 239)].map(Point::from), 1);
    assert!(rig.cost(Op::Flush(vec![corners])).pixels <= 4 * 64);
}

#[test]
fn frame_buffers_and_displays_can_be_paired_in_any_order() {
    let setup = Setup::new(miniature(Chip::Gc9302, 20, 16), Flavour::Blocking);
    let (benches, mut rng) = ([setup.bench(), setup.bench()], fastrand::Rng::with_seed(1));
    let mut displays = benches.each_ref().map(|bench| setup.plain_display(bench));
    let mut frames = [(); 2].map(|()| FrameBuffer::new(vec![0; 640], Size::new(20, 16)));
    let mut references = [(); 2].map(|()| setup.start().reference);
    for _ in 0..200 {
        let (frame, display, count) = (rng.usize(..2), rng.usize(..2), rng.usize(..2));
        let drawings = random::drawings(&mut rng, Size::new(20, 16), count);
        drawings.iter().for_each(|drawing| drawing.draw(&mut frames[frame]).unwrap());
        references[frame].apply(&Op::Flush(drawings));
        displays[display].flush(&mut frames[frame]).unwrap();
        assert_eq!(references[frame].difference(&benches[display].sim.picture()), None);
    }
}
