//! The async driver, for `check.mjs` to search for panics. It is never run.
#![no_std]
#![no_main]

#[macro_use]
#[path = "../every_call.rs"]
mod every_call;
#[path = "../opaque.rs"]
mod opaque;

#[panic_handler]
fn panic(_: &core::panic::PanicInfo) -> ! {
    panicked()
}

/// Where the search starts, wherever the handler is inlined.
#[unsafe(no_mangle)]
#[inline(never)]
fn panicked() -> ! {
    loop {
        any(());
    }
}

every_call!(AsyncInterface, AsyncReadInterface, init_async, attach_async, async, await);

#[cortex_m_rt::entry]
fn main() -> ! {
    loop {
        embassy_futures::block_on(use_every_interface());
        embassy_futures::block_on(use_writes(Spi4WireDma::new(Opaque, Opaque), format::Rgb565));
        embassy_futures::block_on(use_reads(Spi4WireDma::new(Opaque, Opaque).chip_select(Opaque)));
    }
}
