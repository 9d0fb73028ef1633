//! Links only if the blocking driver holds no panic, since the handler calls a function that does not exist. It is
//! never run.
#![no_std]
#![no_main]

#[macro_use]
#[path = "../every_call.rs"]
mod every_call;
#[path = "../opaque.rs"]
mod opaque;

#[panic_handler]
fn panic(_: &core::panic::PanicInfo) -> ! {
    unsafe extern "C" {
        safe fn the_driver_can_panic() -> !;
    }
    the_driver_can_panic()
}

every_call!(Interface, ReadInterface, init, attach);

#[cortex_m_rt::entry]
fn main() -> ! {
    loop {
        use_every_interface();
        // Packing is the same code in both flavours, so the other formats and widths are checked here alone.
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
