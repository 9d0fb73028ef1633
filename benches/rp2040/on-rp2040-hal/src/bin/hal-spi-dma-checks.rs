//! Tests of tft-panel-rp2040. Each case runs on `Spi4WireBus` and then on `SpiDma`, and `check.mjs` compares their bytes.
#![no_std]
#![no_main]

use core::{hint::black_box, mem};
use embedded_graphics::{pixelcolor::*, prelude::*, primitives::Rectangle};
use embedded_hal::{delay::DelayNs, digital::StatefulOutputPin, spi::SpiBus};
use on_rp2040_hal::Board;
use rp2040_bench::{probe, probe::timed, scenes::PHOTO};
use rp2040_hal::{fugit::RateExtU32, pac};
use tft_panel::interface::{Bus, Fill, Interface, PixelWrite, Spi4WireBus};
use tft_panel::{Builder, Switch, format, panels};
use tft_panel_rp2040::{Buffer, SpiDma};

const PATCH: Rectangle = Rectangle::new(Point::new(100, 100), Size::new(31, 17));
const PATCH_BYTES: usize = 31 * 17 * 2;

#[rp2040_hal::entry]
fn main() -> ! {
    // Small, so that short writes take several turns of its halves.
    static mut BUFFER: Buffer<48> = Buffer::new();

    let Board { mut spi, dc, cs, dma } = on_rp2040_hal::board();
    // Slow, so that the core runs well ahead of the wire.
    spi.set_baudrate(125.MHz(), 15_625.kHz());

    let mut plain = Spi4WireBus::new(spi, dc).chip_select(cs);
    draw_cases(&mut plain);
    timed("lent bus", || draw_patch(&mut plain));
    timed("forgotten interface", || draw_patch(&mut plain));
    let (spi, dc, cs) = plain.release();

    let mut interface = SpiDma::new(spi, dc, cs, dma.ch5, BUFFER);
    draw_cases(&mut interface);

    let monitor = interface.monitor();
    fill_patch(&mut interface);
    assert!(probe::is_sending() && !monitor.is_idle(), "a fill is sent while the core goes on");
    monitor.wait();
    assert!(!probe::is_sending() && monitor.is_idle());

    fill_patch(&mut interface);
    let (spi, dc, mut cs, channel, buffer) = interface.release();
    assert!(!probe::is_sending() && cs.is_set_high() == Ok(true));
    let status = unsafe { &*pac::SPI1::PTR }.sspsr().read();
    assert!(status.rne().bit_is_clear(), "nothing is left for the next user to read");

    let mut parts = Some((spi, dc, cs, channel, buffer));
    timed("lent bus", || {
        let (spi, dc, cs, channel, buffer) = parts.take().unwrap();
        let mut display =
            Builder::new(SpiDma::new(spi, dc, cs, channel, buffer), panels::GC9A01_ROUND).attach().unwrap();
        display.open_window(&PATCH).unwrap();
        let (mut spi, dc, cs, channel, buffer) = display.lend().1.release();
        let Ok(()) = spi.write(&PHOTO[..PATCH_BYTES]);
        parts = Some((spi, dc, cs, channel, buffer));
    });

    timed("forgotten interface", || {
        let (spi, dc, cs, channel, buffer) = parts.take().unwrap();
        let mut interface = SpiDma::new(spi, dc, cs, channel, buffer);
        draw_patch(&mut interface);
        #[allow(clippy::forget_non_drop, reason = "soundness must not come to rest on a destructor")]
        mem::forget(black_box(interface));
    });
    probe::exit()
}

fn draw_cases(interface: &mut impl Interface) {
    timed("waits after commands", || {
        let mut display = builder(interface).init(&mut DelayOnIdleWire).unwrap();
        display.fill_solid(&PATCH, Rgb565::RED).unwrap();
        display.sleep(&mut DelayOnIdleWire).unwrap();
        display.wake(&mut DelayOnIdleWire).unwrap();
    });
    timed("parameters of each length", || {
        for length in 0..80 {
            interface.command(0xE0, &PHOTO[length..2 * length]).unwrap();
            assert!(!probe::is_sending());
        }
    });
    timed("slices that are overwritten at once", || {
        let mut display = builder(interface).attach().unwrap();
        for width in 1..80 {
            let mut bytes = *PHOTO.first_chunk::<164>().unwrap();
            let row = Rectangle::new(Point::new(80, 80 + width as i32), Size::new(width as u32, 1));
            display.blit(&row, &bytes[width % 4..][..2 * width]).unwrap();
            black_box(&mut bytes).fill(0);
            black_box(&bytes);
        }
    });
    timed("a short end to a long write", || {
        let mut display = builder(interface).attach().unwrap();
        for width in 200..216 {
            let row = Rectangle::new(Point::new(12, 120), Size::new(width, 1));
            display.fill_contiguous(&row, (0..width as u16).map(|raw| raw::RawU16::new(raw).into())).unwrap();
        }
    });
    timed("fills in RGB565", || fills(builder(interface).attach().unwrap()));
    timed("fills in RGB444", || fills(builder(interface).format(format::Rgb444).attach().unwrap()));
    timed("resumed fills in RGB666", || {
        fills(builder(interface).format(format::Rgb666).resumed_writes(Switch::On).attach().unwrap());
    });
}

fn fills<D: DrawTarget<Color: From<Rgb888>>>(mut display: D) {
    for side in 14..24 {
        let square = Rectangle::with_center(Point::new(120, 120), Size::new_equal(side.into()));
        assert!(display.fill_solid(&square, Rgb888::new(side * 10, 77, 250 - side * 9).into()).is_ok());
    }
}

fn draw_patch(interface: &mut impl Interface) {
    builder(interface).attach().unwrap().blit(&PATCH, &PHOTO[..PATCH_BYTES]).unwrap();
}

fn fill_patch(interface: &mut impl Interface) {
    builder(interface).attach().unwrap().fill_solid(&PATCH, Rgb565::BLUE).unwrap();
}

fn builder<IF>(interface: &mut IF) -> Builder<Borrowed<'_, IF>> {
    Builder::new(Borrowed(interface), panels::GC9A01_ROUND)
}

/// A wait counts from the command before it, so that must have left.
struct DelayOnIdleWire;

impl DelayNs for DelayOnIdleWire {
    fn delay_ns(&mut self, _: u32) {
        assert!(!probe::is_sending());
    }
}

/// Lets one interface serve many displays.
struct Borrowed<'a, IF>(&'a mut IF);

impl<IF: Interface> Interface for Borrowed<'_, IF> {
    type Error = IF::Error;

    fn bus(&self) -> Bus {
        self.0.bus()
    }

    fn command(&mut self, opcode: u8, parameters: &[u8]) -> Result<(), IF::Error> {
        self.0.command(opcode, parameters)
    }

    fn pixels(&mut self, write: PixelWrite, bytes: &[u8]) -> Result<(), IF::Error> {
        self.0.pixels(write, bytes)
    }

    fn fill(&mut self, fill: Fill<'_>) -> Result<(), IF::Error> {
        self.0.fill(fill)
    }

    fn end_pixels(&mut self) -> Result<(), IF::Error> {
        self.0.end_pixels()
    }
}
