//! Hands the bus to code that sends pixels its own way.

use crate::error::Error;
use crate::flavour::flavoured;
use crate::format::Format;
use crate::geometry::Area;
use core::marker::PhantomData;
use embedded_graphics_core::{geometry::OriginDimensions, primitives::Rectangle};

/// Stands in a display's type for an interface that has been [lent](crate::Display::lend).
///
/// ```
/// # use embedded_graphics::{prelude::*, primitives::Rectangle};
/// # use embedded_hal::spi::SpiDevice;
/// # use tft_panel::{Builder, interface::Spi4Wire, panels, sim::{Module, Simulator}};
/// # fn send_by_dma<S: SpiDevice>(mut spi: S, bytes: &[u8]) -> S { spi.write(bytes).unwrap(); spi }
/// # let sim = Simulator::new(Module::GC9A01_ROUND);
/// # let interface = Spi4Wire::new(sim.spi_device(), sim.dc());
/// # let mut display = Builder::new(interface, panels::GC9A01_ROUND).init(&mut sim.delay())?;
/// display.open_window(&Rectangle::new(Point::new(100, 100), Size::new(8, 8)))?;
/// let (display, interface) = display.lend();
/// let (spi, dc) = interface.release();
/// let spi = send_by_dma(spi, &[0xFF; 8 * 8 * 2]);
/// let display = display.give_back(Spi4Wire::new(spi, dc));
/// # assert_eq!(sim.picture().pixel(Point::new(107, 107)).unwrap().r(), 255);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Debug)]
pub struct Lent<IF>(PhantomData<fn() -> IF>);

flavoured!(
    impl<IF: Interface, RST, F: Format, const BUFFER: usize> Display<IF, RST, F, BUFFER> {
        /// Sets the window to `area`, which must be wholly on the screen, and starts a write to it. The chip then takes
        /// exactly that many pixels from whoever the bus is [lent](Self::lend) to.
        ///
        /// DC is left high, and a CS pin that the interface drives is left low. On QSPI and DSI, send the pixels under 3Ch.
        pub async fn open_window(&mut self, area: &Rectangle) -> Result<(), Error<IF::Error>> {
            let area = Area::within(area, self.size()).ok_or(Error::OutOfBounds)?;
            let write = io!(self.wire.open(self.wire.window_for(&area)))?;
            Ok(io!(self.wire.interface.pixels(write, &[]))?)
        }

        /// Takes the interface out, for a HAL whose DMA wants the peripheral by value. The display keeps its settings,
        /// and works again once it is [given back](Self::give_back). See [`Lent`] for an example.
        pub fn lend(self) -> (Display<Lent<IF>, RST, F, BUFFER>, IF) {
            self.swap_interface(Lent(PhantomData))
        }
    }

    impl<IF, RST, F, const BUFFER: usize> Display<IF, RST, F, BUFFER> {
        fn swap_interface<J>(self, interface: J) -> (Display<J, RST, F, BUFFER>, IF) {
            let Self { wire, sleep_unsettled, config, settings, reset_pin, buffer } = self;
            let (wire, old) = wire.swap_interface(interface);
            (Display { wire, sleep_unsettled, config, settings, reset_pin, buffer }, old)
        }
    }

    impl<IF, RST, F, const BUFFER: usize> Display<Lent<IF>, RST, F, BUFFER> {
        /// Puts back the interface that was lent, once its last pixel is on the wire. If it was taken apart and built
        /// again, give it the same settings, such as `max_transfer`.
        pub fn give_back(self, interface: IF) -> Display<IF, RST, F, BUFFER> {
            let mut display = self.swap_interface(interface).0;
            display.wire.forget();
            display
        }
    }
);
