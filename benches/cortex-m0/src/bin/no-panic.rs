//! Links only if the blocking driver holds no panic, since the handler calls a function that does not exist. It is
//! never run.
#![no_std]
#![no_main]

#[macro_use]
#[path = "../every_call.rs"]
mod every_call;
#[path = "../labels.rs"]
mod labels;
#[path = "../opaque.rs"]
mod opaque;
#[path = "../shapes.rs"]
mod shapes;

#[panic_handler]
fn panic(_: &core::panic::PanicInfo) -> ! {
    unsafe extern "C" {
        safe fn the_driver_can_panic() -> !;
    }
    the_driver_can_panic()
}

every_call!(Interface, ReadInterface, init, attach);

/// Drawing is the same code in both the blocking and the async display.
fn use_smooth<F: Format<Color: Default>>(format: F) {
    let mut frame = FrameBuffer::with_format(any::<&mut [u8]>(&mut []), any(Size::zero()), format);
    _ = shapes::draw_all(&mut frame).and(shapes::blend_all(&mut frame)).and(labels::draw(&mut frame));
    let label = any(tft_panel::smooth::Label::new(&labels::FONT, "", Point::zero()));
    any((label.size(), label.bounding_box()));
    let Ok(mut display) =
        any(Builder::new(Spi4Wire::new(Opaque, Opaque), panels::GC9A01_ROUND)).format(format).attach()
    else {
        return;
    };
    _ = display
        .render(any(&mut Renderer::new(&mut [])), |canvas| shapes::draw_all(canvas).and(shapes::blend_all(canvas)));
}

#[cortex_m_rt::entry]
fn main() -> ! {
    loop {
        use_every_interface();
        use_smooth(format::Rgb565);
        use_smooth(format::Rgb444);
        // Blocking and async code pack alike, so the other formats and widths are checked here alone.
        use_drawing(Spi4WireBus::new(Opaque, Opaque), format::Rgb666);
        use_drawing(Spi3Wire::new(Opaque), format::Rgb444);
        use_drawing(QspiSingleLane::new(Opaque), format::Rgb111);
        use_drawing(QspiSingleLane::new(Opaque), format::Gray8);
        use_writes(parallel::<9>(), format::Rgb666);
        use_writes(parallel::<16>(), format::Rgb666);
        use_writes(parallel::<18>(), format::Rgb444);
        use_reads(parallel::<9>());
        use_reads(parallel::<16>());
        use_reads(parallel::<18>());
    }
}
