//! The RGB and VSYNC modes.

use super::{Layout, Polarity};
use crate::in_range::InRange;
use crate::interface::Bus;
use crate::model::Register;
use crate::models::OutOfRange;
use core::marker::PhantomData;

/// How many lines the RGB bus has.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum RgbWidth {
    /// A pixel each clock: on 16 lines if the display's [format](crate::Builder::format) is RGB565, and on 18 if it is
    /// RGB666. No other format will do. On 18 lines, red is D17-12, green D11-6 and blue D5-0. The 16 lines are D17-13
    /// and D11-1, with D12 and D0 tied low. The GC9302's datasheet also lists D15-0, for use without DE.
    Bits16Or18,
    /// Red, green and blue in turn, on D5-0. The periods of VSYNC, HSYNC and DE must be multiples of three clocks.
    Bits6,
}

/// How the chip tells pixels from blanking on the RGB bus.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum RgbSync {
    /// By the DE line.
    DataEnable(Polarity),
    /// By counting the [`Porches`](super::Porches) from VSYNC and HSYNC. The datasheets disagree with themselves on
    /// whether this works on six lines, so prefer DE there.
    Porches,
}

/// An edge of the RGB bus's dot clock.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum ClockEdge {
    /// From low to high.
    Rising,
    /// From high to low.
    Falling,
}

/// Where pixels and frame timing come from: F6h, with B0h for the RGB bus.
///
/// The display only sets the mode up. The RGB bus, or the VSYNC signal, is for the processor's own LCD peripheral to
/// drive. A change takes effect at the end of a frame, so wait a frame before sending pixels the new way.
///
/// ```
/// use tft_panel::models::galaxy_core::{ClockEdge, Polarity, RgbSync, RgbWidth};
/// use tft_panel::models::gc9308::{PixelSource, Porches};
/// # use tft_panel::{Builder, interface::Spi4Wire, panels, sim::{Module, Simulator}};
/// # let sim = Simulator::new(Module::GC9308_320X240);
/// # let interface = Spi4Wire::new(sim.spi_device(), sim.dc());
/// # let mut display = Builder::new(interface, panels::GC9308_320X240).init(&mut sim.delay())?;
///
/// let low = Polarity::ActiveLow;
/// display.set_register(&Porches::new(4, 4, 20)?)?;
/// display.set_register(&PixelSource::rgb(RgbWidth::Bits6, RgbSync::Porches, low, low, ClockEdge::Falling)?)?;
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct PixelSource<C> {
    /// B0h, which only the RGB bus has a use for.
    signals: Option<[u8; 1]>,
    control: [u8; 3],
    chip: PhantomData<C>,
}

// DM, RM and RIM in F6h.
const RGB_TIMING_AND_PIXELS: u8 = 0b0110;
const VSYNC_TIMING: u8 = 0b1000;
const SIX_BITS: u8 = 0b0001;

// RCM and EPL in B0h.
const DE_MODE: u8 = 0x40;
const SYNC_MODE: u8 = 0x60;
const DE_ACTIVE_LOW: u8 = 0x01;

impl<C: Layout> PixelSource<C> {
    /// Pixels come with the commands, and the chip times its own frames, as after init.
    pub const COMMAND_BUS: Self = Self::new(None, 0);

    /// Pixels come with the commands, and each VSYNC pulse starts a frame. On an 8080 bus only, with DE tied high.
    ///
    /// The pulses must be more than a whole scan apart. Scrolling and the partial area do not work in this mode.
    pub const VSYNC: Self = Self::new(None, VSYNC_TIMING);

    /// Pixels and timing come from the RGB bus, whose data is taken on `edge`. The commands must be on SPI, not QSPI
    /// or DSI.
    ///
    /// The dot clock is 10 MHz at most, and the [commands page](crate::reference::commands#rgb-and-vsync-modes) has the
    /// sync widths and porches. The GC9302 has no 6-bit bus without DE.
    pub const fn rgb(
        width: RgbWidth,
        sync: RgbSync,
        vsync: Polarity,
        hsync: Polarity,
        edge: ClockEdge,
    ) -> Result<Self, OutOfRange> {
        let six_bits = matches!(width, RgbWidth::Bits6);
        let mode = match sync {
            RgbSync::DataEnable(Polarity::ActiveHigh) => DE_MODE,
            RgbSync::DataEnable(Polarity::ActiveLow) => DE_MODE | DE_ACTIVE_LOW,
            RgbSync::Porches if six_bits && !C::SIX_BIT_SYNC_MODE => return Err(OutOfRange::of("sync")),
            // DE is ignored. Its polarity is set as on the one such board known, the Trimui handheld.
            RgbSync::Porches => SYNC_MODE | DE_ACTIVE_LOW,
        };
        let signals = mode | (vsync as u8) << 3 | (hsync as u8) << 2 | (edge as u8) << 1;
        Ok(Self::new(Some([signals]), RGB_TIMING_AND_PIXELS | if six_bits { SIX_BITS } else { 0 }))
    }

    const fn new(signals: Option<[u8; 1]>, mode: u8) -> Self {
        let (mut control, length) = C::INTERFACE_CONTROL;
        control[length - 1] |= mode;
        Self { signals, control, chip: PhantomData }
    }
}

impl<C: Layout> Register for PixelSource<C> {
    type Chip = C;

    fn commands(&self) -> impl IntoIterator<Item = (u8, impl AsRef<[u8]>)> {
        let control = self.control.get(..C::INTERFACE_CONTROL.1).in_range();
        self.signals.iter().map(|signals| (0xB0, &signals[..])).chain([(0xF6, control)])
    }

    fn suits(&self, bus: Bus) -> bool {
        if self.signals.is_some() {
            // The parallel buses and QSPI need the RGB bus's data lines.
            matches!(bus, Bus::Spi4Wire | Bus::Spi3Wire | Bus::Spi2Lane)
        } else {
            self.control == Self::COMMAND_BUS.control || matches!(bus, Bus::Parallel8080I(_) | Bus::Parallel8080II(_))
        }
    }
}
