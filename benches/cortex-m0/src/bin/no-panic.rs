//! Links only if the blocking driver holds no panic, since the handler calls a function that does not exist.
//!
//! It is never run. Every input is hidden from the optimiser, so that no check is proved away by a constant.
#![no_std]
#![no_main]

#[path = "../probe.rs"]
#[allow(dead_code, reason = "the library that shares this has a panic handler of its own")]
mod probe;

use core::hint::black_box as any;
use embedded_graphics::{prelude::*, primitives::Rectangle};
use tft_panel::format::{self, Format};
use tft_panel::interface::{GpioPort, Interface, Parallel, Protocol, QspiSingleLane, Spi3Wire, Spi4Wire, Spi4WireBus};
use tft_panel::{Builder, FrameBuffer, Pixels, Renderer, Rotation, Tearing, panels};

#[panic_handler]
fn panic(_: &core::panic::PanicInfo) -> ! {
    unsafe extern "C" {
        safe fn the_driver_can_panic() -> !;
    }
    the_driver_can_panic()
}

fn draw<D: DrawTarget<Color: Default>>(target: &mut D) -> Result<(), D::Error> {
    let color = D::Color::default();
    target.fill_solid(any(&Rectangle::zero()), any(color))?;
    target.fill_contiguous(any(&Rectangle::zero()), any(&[color][..]).iter().copied())?;
    target.fill_contiguous(any(&Rectangle::zero()), core::iter::from_fn(|| any(Some(color))))?;
    target.draw_iter(core::iter::from_fn(|| any(Some(Pixel(Point::zero(), color)))))
}

fn use_everything<F: Format<Color: Default>>(interface: impl Interface, format: F) {
    let builder = Builder::new(any(interface), any(panels::GC9A01_ROUND)).format(format);
    let Ok(mut display) = any(builder.reset_pin(probe::RESET_PIN)).init(&mut probe::Delay) else { return };
    let (display, area) = (any(&mut display), any(Rectangle::zero()));
    _ = draw(display);
    _ = display.blit(&area, any(&[]));
    _ = display.blit_pixels(&area, any(Pixels::colors(&[])));
    _ = display.render(any(&mut Renderer::new(&mut [])), |canvas| draw(canvas));
    let mut frame = FrameBuffer::with_format(any::<&mut [u8]>(&mut []), any(Size::zero()), format);
    _ = draw(&mut frame);
    _ = display.flush(&mut frame);
    _ = display.set_rotation(any(Rotation::Deg0));
    _ = display.set_scroll_area(any(0..1));
    _ = display.scroll_to(any(0));
    _ = display.set_partial_area(any(0..1));
    _ = display.set_tearing(any(Tearing::Off));
    _ = display.command(any(0), any(&[]));
    _ = display.sleep(&mut probe::Delay);
    _ = display.reinit(&mut probe::Delay);
}

fn parallel<const LINES: usize>() -> impl Interface {
    let port = GpioPort::new([probe::DC_PIN; LINES]);
    Parallel::new(Protocol::Intel8080I, port, probe::DC_PIN, probe::DC_PIN).chip_select(probe::CS_PIN)
}

#[cortex_m_rt::entry]
fn main() -> ! {
    // A device from embedded-hal-bus would panic on a delay if it had none.
    let device = probe::async_device;
    use_everything(Spi4Wire::new(device(), probe::DC_PIN), format::Rgb565);
    use_everything(Spi4WireBus::new(probe::Bus, probe::DC_PIN), format::Rgb666);
    use_everything(Spi3Wire::new(device()), format::Rgb444);
    use_everything(QspiSingleLane::new(device()), format::Rgb111);
    use_everything(QspiSingleLane::new(device()), format::Gray8);
    use_everything(parallel::<8>(), format::Rgb565);
    use_everything(parallel::<9>(), format::Rgb666);
    use_everything(parallel::<16>(), format::Rgb666);
    use_everything(parallel::<18>(), format::Rgb444);
    probe::exit(0)
}
