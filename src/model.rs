//! How a controller chip is described. The chips themselves are in [`models`](crate::models).

mod buses;
mod init_table;
mod register;

pub use buses::Buses;
pub use init_table::InitTable;
pub(crate) use init_table::Step;
pub use register::{EnableMask, Register};

use crate::interface::Bus;
use embedded_graphics_core::geometry::Size;

/// Keeps any count of pixels or bytes within a `u32`.
pub(crate) const LONGEST_SIDE: u32 = 4096;

/// A controller chip, as data. It must take the MIPI DCS commands for windows, address mode and pixel format.
///
/// Only the first four constants are needed. The others default to what suits most chips.
///
/// # Example
///
/// ```
/// use embedded_graphics::geometry::Size;
/// use tft_panel::model::{Buses, InitTable, Model};
/// use tft_panel::{Panel, Switch, format::PixelFormat, init_table, interface::Bus};
///
/// enum Ili9340 {}
///
/// impl Model for Ili9340 {
///     const NAME: &str = "ILI9340";
///     const RAM_SIZE: Size = Size::new(240, 320);
///     const BUSES: Buses = Buses::NONE.with(Bus::Spi4Wire, &[PixelFormat::Rgb565, PixelFormat::Rgb666]);
///     const INIT_TABLE: InitTable = init_table!("11 \n wait 120");
/// }
///
/// const MODULE: Panel = Panel::new::<Ili9340>(240, 320).inversion(Switch::On);
/// ```
pub trait Model {
    /// The chip's name. It also tells which chip a [`Register`] belongs to, so no two may share one.
    const NAME: &'static str;
    /// The columns and rows of its frame memory, under an address mode (36h) of zero. At most 4,096 each.
    const RAM_SIZE: Size;
    /// Its buses, and the pixel formats on each.
    const BUSES: Buses;
    /// The vendor values that a [`Panel`](crate::Panel) uses unless it has its own.
    const INIT_TABLE: InitTable;

    /// All the optional commands that its datasheet has. By default `Idle`, `PartialArea` and `Tearing`.
    const FEATURES: &'static [Feature] = &[Feature::Idle, Feature::PartialArea, Feature::Tearing];
    /// The ways in which it is unusual. By default none.
    const QUIRKS: &'static [Quirk] = &[];

    /// How long the reset pin is held low, in milliseconds.
    const RESET_PULSE_MS: u16 = 20;
    /// The wait after either kind of reset, in milliseconds.
    const RESET_WAIT_MS: u16 = 150;
    /// The wait after entering or leaving sleep until the opposite is allowed, in milliseconds.
    const SLEEP_WAIT_MS: u16 = 120;
    /// The wait after init turns the display on, in milliseconds.
    const DISPLAY_ON_WAIT_MS: u16 = 20;

    /// The value of the tear scanline (44h) that stands for the first line.
    const FIRST_TEAR_LINE: u8 = 0;
    /// The clocks on SPI between a memory read (2Eh) and its first pixel.
    const RAM_READ_DUMMY_CLOCKS: u8 = 8;
    /// The same on 3-wire and two-data-lane SPI, if it differs from 4-wire SPI.
    const RAM_READ_DUMMY_CLOCKS_3_WIRE: u8 = Self::RAM_READ_DUMMY_CLOCKS;

    /// How to read the model number (D3h) on SPI, if that goes a byte at a time: the vendor register that chooses the
    /// byte, and the bit in it that turns such reads on.
    const ID_INDEX: Option<(u8, u8)> = None;

    /// The commands, without parameters, that open the vendor registers for writing. By default none.
    const UNLOCK: &'static [u8] = &[];
    /// Like [`UNLOCK`](Self::UNLOCK), for commands that have parameters. They are sent after those. By default none.
    const UNLOCK_COMMANDS: &'static [(u8, &'static [u8])] = &[];
    /// The commands that lock the vendor registers again after a write. By default none.
    const LOCK_COMMANDS: &'static [(u8, &'static [u8])] = &[];
    /// The masks that vendor registers also sit behind. By default none.
    const ENABLE_MASKS: &'static [EnableMask] = &[];
    /// The vendor register whose bit 3 turns on two-data-lane SPI, with the format in bits 2 to 0.
    const TWO_LANE_REGISTER: Option<u8> = None;
    /// The vendor register whose bit 4 turns on the dithering that RGB888 needs.
    const DITHER_REGISTER: Option<u8> = None;
}

/// Something that not every chip can do.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Feature {
    /// The no-operation command, 00h. It is an ID read on a GC9302 and blanks a GC9A01.
    Nop,
    /// The eight-colour idle mode: 38h and 39h.
    Idle,
    /// Showing only some lines: 30h and 12h.
    PartialArea,
    /// Hardware scrolling: 33h and 37h.
    Scrolling,
    /// The TE pin: 34h and 35h.
    Tearing,
    /// A TE pulse at a chosen line: 44h.
    TearScanline,
    /// A PWM output for the backlight: 51h and 53h.
    Backlight,
    /// Resuming a pixel write: 3Ch.
    WriteContinue,
    /// Reading the scanline: 45h.
    ReadScanline,
    /// Reading the frame memory: 2Eh.
    ReadRam,
}

/// A way in which a chip differs from most.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Quirk {
    /// An unchanged 2Ah or 2Bh may be left out on its own. Otherwise both are sent, or neither.
    IndependentWindowAxes,
    /// A window may be left part-filled. Otherwise each gets exactly its pixels.
    PartFilledWindows,
    /// 33h takes four bytes, leaving out the bottom fixed area.
    ShortScrollArea,
    /// The line refresh order (ML) is turned over along with the row order (MY).
    RefreshFollowsRows,
    /// RGB444 and RGB565 go through a 128-byte colour table (2Dh), which outlives 01h. Init loads it for RGB444, and
    /// for RGB565 where there is no reset pin.
    ColorTable,
    /// The tear scanline (44h) counts through the back porch, which is the second parameter of B5h.
    /// [`FIRST_TEAR_LINE`](Model::FIRST_TEAR_LINE) is then the porch after reset.
    TearLineCountsPorch,
    /// The row order (MY) and the line refresh order (ML) are both reversed when the axes are swapped (MV). Without
    /// that, a GC9D01 swaps its odd and even lines.
    SwappedAxesReverseRefresh,
    /// The tear scanline (44h) is ignored while the TE pin is on.
    TearLineNeedsTearingOff,
}

/// A [`Model`]'s constants as a value, so that the display's type need not name the chip.
#[derive(Debug, PartialEq, Eq, Hash)]
#[repr(C)] // Small cores reach the first fields in one instruction.
pub(crate) struct Chip {
    features: u16,
    quirks: u8,
    pub first_tear_line: u8,
    ram_read_dummy_clocks: u8,
    ram_read_dummy_clocks_3_wire: u8,
    pub two_lane_register: Option<u8>,
    pub dither_register: Option<u8>,
    pub id_index: Option<(u8, u8)>,
    pub buses: Buses,
    pub reset_pulse_ms: u16,
    pub reset_wait_ms: u16,
    pub sleep_wait_ms: u16,
    pub display_on_wait_ms: u16,
    pub ram_size: Size,
    pub name: &'static str,
    pub unlock: &'static [u8],
    pub unlock_commands: &'static [(u8, &'static [u8])],
    pub lock_commands: &'static [(u8, &'static [u8])],
    pub enable_masks: &'static [EnableMask],
}

/// A set of enum variants as bits. A macro, since a `const fn` cannot be generic over the cast.
macro_rules! bit_set {
    ($variants:expr) => {{
        let (mut bits, mut rest) = (0, $variants);
        while let [variant, others @ ..] = rest {
            bits |= 1 << *variant as u8;
            rest = others;
        }
        bits
    }};
}
use bit_set;

impl Chip {
    pub const fn of<M: Model>() -> Self {
        assert!(
            M::RAM_SIZE.width <= LONGEST_SIDE && M::RAM_SIZE.height <= LONGEST_SIDE,
            "RAM_SIZE is at most 4,096 each way"
        );
        Self {
            features: bit_set!(M::FEATURES),
            quirks: bit_set!(M::QUIRKS),
            first_tear_line: M::FIRST_TEAR_LINE,
            ram_read_dummy_clocks: M::RAM_READ_DUMMY_CLOCKS,
            ram_read_dummy_clocks_3_wire: M::RAM_READ_DUMMY_CLOCKS_3_WIRE,
            two_lane_register: M::TWO_LANE_REGISTER,
            dither_register: M::DITHER_REGISTER,
            id_index: M::ID_INDEX,
            reset_pulse_ms: M::RESET_PULSE_MS,
            reset_wait_ms: M::RESET_WAIT_MS,
            sleep_wait_ms: M::SLEEP_WAIT_MS,
            display_on_wait_ms: M::DISPLAY_ON_WAIT_MS,
            ram_size: M::RAM_SIZE,
            buses: M::BUSES,
            name: M::NAME,
            unlock: M::UNLOCK,
            unlock_commands: M::UNLOCK_COMMANDS,
            lock_commands: M::LOCK_COMMANDS,
            enable_masks: M::ENABLE_MASKS,
        }
    }

    pub const fn ram_read_dummy_clocks(&self, bus: Bus) -> u8 {
        match bus {
            Bus::Spi3Wire | Bus::Spi2Lane => self.ram_read_dummy_clocks_3_wire,
            _ => self.ram_read_dummy_clocks,
        }
    }

    #[inline]
    pub const fn has(&self, feature: Feature) -> bool {
        self.features >> feature as u8 & 1 != 0
    }

    #[inline]
    pub const fn has_quirk(&self, quirk: Quirk) -> bool {
        self.quirks >> quirk as u8 & 1 != 0
    }
}
