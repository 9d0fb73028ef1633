//! Chooses how a display starts.

use crate::display::{Config, DEFAULT_BUFFER, Display, ScrollUse, WriteCost};
use crate::error::InitError;
use crate::format::{Format, Rgb565};
use crate::geometry::{Mirroring, Rotation};
use crate::interface::{Interface, NoPin, OptionalPin};
use crate::panel::{Panel, Switch};
#[cfg(feature = "async")]
use crate::{AsyncDisplay, interface::AsyncInterface};
use core::marker::PhantomData;
use embedded_hal::delay::DelayNs;

/// Sets up a [`Display`], or an `AsyncDisplay`.
///
/// ```
/// use tft_panel::{Builder, Rotation, format, interface::Spi4Wire, panels};
/// # use tft_panel::sim::{Module, Simulator};
/// # let sim = Simulator::new(Module::ST7735_80X160_IPS);
/// # let (spi_device, dc, reset, mut delay) = (sim.spi_device(), sim.dc(), sim.reset(), sim.delay());
///
/// let display = Builder::new(Spi4Wire::new(spi_device, dc), panels::ST7735_80X160_IPS)
///     .reset_pin(reset)
///     .rotation(Rotation::Deg90)
///     .format(format::Rgb666)
///     .init(&mut delay)?;
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Debug)]
#[must_use = "nothing is sent until `init`"]
pub struct Builder<IF, RST = NoPin, F = Rgb565, const BUFFER: usize = DEFAULT_BUFFER> {
    interface: IF,
    reset_pin: RST,
    config: Config,
    format: PhantomData<F>,
}

impl<IF> Builder<IF> {
    /// Takes one of the [interfaces](crate::interface), and one of the [presets](crate::panels) or a panel of your own.
    #[inline]
    pub const fn new(interface: IF, panel: Panel) -> Self {
        Self { interface, reset_pin: NoPin, config: Config::new(panel), format: PhantomData }
    }
}

impl<IF, F, const BUFFER: usize> Builder<IF, NoPin, F, BUFFER> {
    /// Adds the reset pin. Without one, tie the chip's RESX high; init then sends a software reset.
    ///
    /// The pin is driven low to reset the chip. If the board inverts it, wrap it in [`ActiveHigh`](crate::ActiveHigh).
    #[inline]
    pub fn reset_pin<RST: OptionalPin>(self, reset_pin: RST) -> Builder<IF, RST, F, BUFFER> {
        Builder { interface: self.interface, reset_pin, config: self.config, format: PhantomData }
    }
}

impl<IF, RST, F, const BUFFER: usize> Builder<IF, RST, F, BUFFER> {
    /// Turns the picture clockwise.
    pub const fn rotation(mut self, rotation: Rotation) -> Self {
        self.config.rotation = rotation;
        self
    }

    /// Mirrors the picture.
    pub const fn mirroring(mut self, mirroring: Mirroring) -> Self {
        self.config.mirroring = mirroring;
        self
    }

    /// Chooses a [pixel format](crate::format) other than RGB565.
    pub fn format<G: Format>(self, _format: G) -> Builder<IF, RST, G, BUFFER> {
        self.retyped()
    }

    /// Sets the size of the buffer through which pixels are sent. It is 408 bytes by default, and at least 6. A larger
    /// buffer makes fewer writes, which helps where each write is slow, as on Linux or ESP-IDF.
    pub fn buffer<const BYTES: usize>(self) -> Builder<IF, RST, F, BYTES> {
        const { assert!(BYTES >= 6, "a display's buffer needs at least 6 bytes") };
        self.retyped()
    }

    /// Declares that the firmware will [scroll](Display::set_scroll_area). That would bring the corners of a round screen
    /// into view, so they are no longer skipped. Init fails if the chip's datasheet has no scrolling.
    pub const fn scrolling(mut self) -> Self {
        self.config.scrolling = ScrollUse::IfDocumented;
        self
    }

    /// As [`scrolling`](Self::scrolling), for a chip whose datasheet lacks it. The ST7735R's datasheet has no
    /// scrolling, yet most modules sold as ST7735 do scroll.
    pub const fn undocumented_scrolling(mut self) -> Self {
        self.config.scrolling = ScrollUse::Regardless;
        self
    }

    /// Whether large writes skip the corners of a round screen. On by default; turn it off if the screen shows more than
    /// the inscribed disc and a pixel around it.
    pub const fn corner_skipping(mut self, skipping: Switch) -> Self {
        self.config.corner_skipping = skipping;
        self
    }

    /// Whether each later part of a pixel write opens with 3Ch. Off by default; turn it on if large fills repeat their
    /// first rows, as one report has of a GC9A01 that restarts its window whenever CS rises.
    pub const fn resumed_writes(mut self, resuming: Switch) -> Self {
        self.config.resumed_writes = resuming;
        self
    }

    /// Declares how long the HAL takes to start a write, so that the driver can choose between a few long writes and
    /// many short ones. The default is [`WriteCost::POLLED`].
    pub const fn write_cost(mut self, cost: WriteCost) -> Self {
        self.config.write_cost = cost;
        self
    }

    fn retyped<G, const BYTES: usize>(self) -> Builder<IF, RST, G, BYTES> {
        Builder { interface: self.interface, reset_pin: self.reset_pin, config: self.config, format: PhantomData }
    }
}

// The error is a parameter of each method, since only then does the compiler show the interface traits' advice.
impl<IF, RST: OptionalPin, F: Format, const BUFFER: usize> Builder<IF, RST, F, BUFFER> {
    /// Resets the chip, sends its init sequence, clears its memory to black and turns the display on.
    ///
    /// A chip, bus and format that do not go together are refused before anything is sent. With no reset pin,
    /// it sends 01h and then 28h, 13h, 38h and 34h, in case the chip ignores 01h.
    ///
    /// For async hardware, turn on the `async` feature and call `init_async`.
    #[inline]
    pub fn init<E>(self, delay: &mut impl DelayNs) -> Started<Display<IF, RST, F, BUFFER>, E, IF, RST>
    where
        IF: Interface<Error = E>,
    {
        Display::init(self.interface, self.reset_pin, self.config, delay)
    }

    /// Takes over a panel that is running already, as after the processor's deep sleep. It sends nothing, so the
    /// picture stays. If the panel was left asleep, [`wake`](Display::wake) it.
    ///
    /// The panel must have been set up for this bus and format, with the reset line held high since. The new display
    /// knows nothing of earlier settings, so set the scroll area again if there is one.
    pub fn attach<E>(self) -> Started<Display<IF, RST, F, BUFFER>, E, IF, RST>
    where
        IF: Interface<Error = E>,
    {
        Display::attach(self.interface, self.reset_pin, self.config)
    }

    /// [`init`](Self::init), for an async interface.
    #[cfg(feature = "async")]
    pub async fn init_async<E>(
        self,
        delay: &mut impl embedded_hal_async::delay::DelayNs,
    ) -> Started<AsyncDisplay<IF, RST, F, BUFFER>, E, IF, RST>
    where
        IF: AsyncInterface<Error = E>,
    {
        AsyncDisplay::init(self.interface, self.reset_pin, self.config, delay).await
    }

    /// [`attach`](Self::attach), for an async interface. There is nothing to await.
    #[cfg(feature = "async")]
    pub fn attach_async<E>(self) -> Started<AsyncDisplay<IF, RST, F, BUFFER>, E, IF, RST>
    where
        IF: AsyncInterface<Error = E>,
    {
        AsyncDisplay::attach(self.interface, self.reset_pin, self.config)
    }
}

type Started<D, E, IF, RST> = Result<D, InitError<E, IF, RST>>;
