//! The displays: an interface, a reset pin, and what is known of the chip.

mod buffer;
mod chip_id;
mod color_table;
mod config;
mod draw;
mod frames;
mod lend;
mod life_cycle;
mod modes;
mod pictures;
mod read;
mod scrolling;
mod settings;
mod tearing;
mod wire;
mod write_cost;

pub use chip_id::{ChipId, KnownChip};
pub(crate) use config::{Config, ScrollUse};
pub(crate) use draw::Image;
pub use draw::{PixelStream, Pixels};
pub use lend::Lent;
pub use modes::Backlight;
pub(crate) use pictures::Fingerprint;
pub use read::Status;
pub use tearing::Tearing;
pub use write_cost::WriteCost;

#[cfg(feature = "async")]
use crate::flavour::Async;
use crate::flavour::{Blocking, flavoured};
use crate::format::Rgb565;
use crate::geometry::{Mirroring, Rotation};
use crate::interface::NoPin;
use crate::panel::Panel;
use buffer::Buffer;
use core::fmt;
use embedded_graphics_core::geometry::{OriginDimensions, Size};
use settings::Settings;
use wire::Wire;

/// Keeps a whole display within 672 bytes, and holds a whole number of pixels in every format.
pub(crate) const DEFAULT_BUFFER: usize = 408;

/// A display on a blocking interface. It is an embedded-graphics `DrawTarget`, and is made by
/// [`Builder`](crate::Builder).
///
/// Its type does not depend on the chip. Write `Display<IF>`, or `Display<IF, RST>` if it has a reset pin. `F` is the
/// [pixel format](crate::format), and `BUFFER` is the size in bytes of the buffer through which pixels are sent.
/// Drawing goes straight to the chip, so there is nothing to flush.
///
/// After an error, repeat the call. If `sleep` or `wake` fails, [`reinit`](Self::reinit) works too.
///
/// ```
/// use embedded_graphics::{pixelcolor::Rgb565, prelude::*, primitives::*};
/// use tft_panel::{Builder, Display, interface::Spi4Wire, panels};
/// # use tft_panel::sim::{Module, Simulator};
/// # let sim = Simulator::new(Module::ST7735_GREEN_TAB);
/// # let (spi_device, dc, mut delay) = (sim.spi_device(), sim.dc(), sim.delay());
///
/// let mut display: Display<_> = Builder::new(Spi4Wire::new(spi_device, dc), panels::ST7735_GREEN_TAB).init(&mut delay)?;
/// display.clear(Rgb565::BLUE)?;
/// Circle::new(Point::new(34, 50), 60).into_styled(PrimitiveStyle::with_fill(Rgb565::YELLOW)).draw(&mut display)?;
///
/// // With the HAL's own types for `Spi` and `Pin`:
/// # use tft_panel::sim::{Pin, SpiDevice as Spi};
/// struct App {
///     screen: Display<Spi4Wire<Spi, Pin>>,
/// }
/// let app = App { screen: display };
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[repr(C)] // Small cores reach the first fields in one instruction, so the buffer goes last.
pub struct Display<IF, RST = NoPin, F = Rgb565, const BUFFER: usize = DEFAULT_BUFFER> {
    wire: Wire<IF, F, Blocking>,
    config: Config,
    settings: Settings,
    /// Whether the wait after a sleep change may have been cut short.
    sleep_unsettled: bool,
    reset_pin: RST,
    buffer: Buffer<F, BUFFER>,
}

/// [`Display`], on an async interface. It has the same methods. It cannot be a `DrawTarget`, so it has async methods
/// with that trait's names.
///
/// To draw embedded-graphics items, use [`render`](Self::render) or a [`FrameBuffer`](crate::FrameBuffer). A future may
/// be dropped at any point; repeat the call to finish its work. In the signatures below, `DelayNs` is
/// embedded-hal-async's.
///
/// ```
/// use embedded_graphics::{pixelcolor::Rgb565, prelude::*};
/// use tft_panel::{Builder, interface::Spi4Wire, panels};
/// # use tft_panel::sim::{Module, Simulator};
/// # let sim = Simulator::new(Module::GC9A01_ROUND);
/// # let (spi_device, dc, mut delay) = (sim.spi_device(), sim.dc(), sim.delay());
/// # embassy_futures::block_on(async {
///
/// let mut display = Builder::new(Spi4Wire::new(spi_device, dc), panels::GC9A01_ROUND).init_async(&mut delay).await?;
/// display.clear(Rgb565::BLUE).await?;
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// # }).unwrap();
/// ```
#[cfg(feature = "async")]
#[repr(C)]
pub struct AsyncDisplay<IF, RST = NoPin, F = Rgb565, const BUFFER: usize = DEFAULT_BUFFER> {
    wire: Wire<IF, F, Async>,
    config: Config,
    settings: Settings,
    /// Whether the wait after a sleep change may have been cut short.
    sleep_unsettled: bool,
    reset_pin: RST,
    buffer: Buffer<F, BUFFER>,
}

flavoured!(
    impl<IF, RST, F, const BUFFER: usize> Display<IF, RST, F, BUFFER> {
        #[inline]
        pub(crate) fn new(interface: IF, reset_pin: RST, config: Config) -> Self {
            let (wire, settings) = (Wire::new(interface, &config), Settings::default());
            Self { wire, sleep_unsettled: false, config, settings, reset_pin, buffer: Buffer::new() }
        }

        /// The panel that this display was built with.
        pub fn panel(&self) -> &Panel {
            &self.config.panel
        }

        /// How far the picture is turned.
        pub fn rotation(&self) -> Rotation {
            self.config.rotation
        }

        /// Whether the picture is mirrored.
        pub fn mirroring(&self) -> Mirroring {
            self.config.mirroring
        }

        /// Gives back the interface and the reset pin. Nothing is sent, so the panel carries on as it is.
        pub fn release(self) -> (IF, RST) {
            (self.wire.interface, self.reset_pin)
        }
    }

    impl<IF, RST, F, const BUFFER: usize> OriginDimensions for Display<IF, RST, F, BUFFER> {
        #[inline]
        fn size(&self) -> Size {
            self.wire.layout().size()
        }
    }

    impl<IF, RST, F, const BUFFER: usize> fmt::Debug for Display<IF, RST, F, BUFFER> {
        fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
            let mut fields = f.debug_struct("Display");
            fields.field("chip", &self.panel().chip_name()).field("size", &self.size());
            fields.field("rotation", &self.rotation()).field("mirroring", &self.mirroring()).finish_non_exhaustive()
        }
    }
);
