//! The kinds of fact that set one chip apart from another.

use core::time::Duration;

use super::{bus::Bus, command::Command, packing::Format, registers::Field};

/// The facts about one chip.
#[derive(Debug)]
pub(super) struct Datasheet {
    pub ram: (u16, u16),
    /// The answer to 04h.
    pub id: [u8; 3],
    /// Where two lists have the same opcode, the later one counts.
    pub commands: &'static [&'static [Command]],
    /// Undocumented commands that most modules obey, unless the module is described as not scrolling.
    pub unofficial_scrolling: &'static [Command],
    /// Unlisted opcodes from here up are the maker's own. Those below it are standard commands that the chip lacks.
    pub first_vendor_opcode: u8,
    pub lock: Lock,
    pub enable_bits: &'static [EnableBit],
    /// The formats that a bus carries. There are none if the chip lacks the bus.
    pub formats: fn(Bus) -> &'static [Format],
    pub timing: Timing,
    pub fields: Fields,
    pub quirks: &'static [Quirk],
    /// Which of the scroll (15) and inversion (13) bits of 09h work.
    pub optional_status_bits: u32,
    pub default_scroll_height: Option<u16>,
    /// The number that 44h and 45h give to the first row, until the host sets a back porch that the chip counts.
    pub first_scan_line: u8,
    /// The bits of 44h's value that the chip keeps.
    pub tear_line_mask: u16,
    pub ram_read: RamRead,
}

impl Datasheet {
    pub fn has(&self, quirk: Quirk) -> bool {
        self.quirks.contains(&quirk)
    }
}

/// A way in which a chip departs from what most chips do.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Quirk {
    /// 00h is forbidden, 2Ah and 2Bh must go together, and a window must get exactly its pixels. This was seen on the
    /// GC9A01, and is applied to every GalaxyCore chip.
    GalaxyCoreRules,
    /// ML turns the picture upside down, as MY does.
    ScanOrderFlipsPicture,
    /// With MV set and ML clear, odd and even lines change places.
    SwappedAxesNeedScanOrder,
    /// Pixels after the end of the window are ignored. Other chips go back to its start.
    IgnoresExtraPixels,
    /// 3Ah is ignored while a partial area is showing.
    PartialModeFixesFormat,
    /// 35h changes the TE mode even while TE is on.
    TearingModeChangesWhileOn,
    /// 44h is ignored while TE is on.
    TearLineFixedWhileOn,
    /// Any reset leaves noise in RAM and restores the pixel format.
    ResetLosesPicture,
    /// The bit for little-endian pixels works on SPI too.
    LittleEndianOnSpi,
}

/// What opens the vendor commands.
#[derive(Debug)]
pub(super) enum Lock {
    None,
    /// FEh and then EFh.
    GalaxyCore,
    /// One command, sent with each of these keys.
    Keys(&'static [Key]),
}

#[derive(Debug)]
pub(super) struct Key {
    pub opens: &'static [u8],
    /// `None` if every other value closes it.
    pub closes: Option<&'static [u8]>,
}

/// A bit in one register that opens another for writing.
#[derive(Debug)]
pub(super) struct EnableBit {
    pub opens: u8,
    pub bit: Field,
    /// False where the reset value is unknown, which gives the host the benefit of the doubt.
    pub closed_at_reset: bool,
}

impl EnableBit {
    /// One bit of a GalaxyCore chip's mask registers.
    pub const fn mask(mask: u8, bit: u8, opens: u8) -> Self {
        Self { opens, bit: Field::bit(mask, 0, bit), closed_at_reset: false }
    }
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Timing {
    pub reset_pulse: Duration,
    pub after_hardware_reset: ResetWait,
    pub after_software_reset: ResetWait,
    pub reset_while_awake_to_sleep_out: Duration,
    pub after_sleep_change: Duration,
    pub after_needless_sleep_out: Duration,
    pub between_sleep_changes: Duration,
}

impl Timing {
    /// The waits that every chip needs at least.
    pub const SHORTEST: Self = Self {
        reset_pulse: Duration::from_micros(10),
        after_hardware_reset: ResetWait::milliseconds(5, 0),
        after_software_reset: ResetWait::milliseconds(5, 0),
        reset_while_awake_to_sleep_out: Duration::from_millis(120),
        after_sleep_change: Duration::from_millis(5),
        after_needless_sleep_out: Duration::ZERO,
        between_sleep_changes: Duration::from_millis(120),
    };
}

/// The waits after a reset of a chip that was asleep.
#[derive(Clone, Copy, Debug)]
pub(super) struct ResetWait {
    pub before_any_command: Duration,
    pub before_sleep_out: Duration,
}

impl ResetWait {
    pub const fn milliseconds(before_any_command: u64, before_sleep_out: u64) -> Self {
        Self {
            before_any_command: Duration::from_millis(before_any_command),
            before_sleep_out: Duration::from_millis(before_sleep_out),
        }
    }
}

/// Where a chip keeps the vendor settings that change what the host or the viewer sees.
///
/// `invert` and the `flip_` bits reverse another setting whenever they differ from their reset values.
#[derive(Debug)]
pub(super) struct Fields {
    pub reverse_sources: Option<Field>,
    pub reverse_gates: Option<Field>,
    pub driven_lines: Option<Field>,
    pub invert: Option<Field>,
    pub flip_colour_order: Option<Field>,
    pub flip_row_order: Option<Field>,
    pub flip_column_order: Option<Field>,
    pub flip_axes: Option<Field>,
    pub flip_gate_order: Option<Field>,
    pub wrap_at_window_end: Option<Field>,
    pub wide_packing: Option<Field>,
    pub little_endian: Option<Field>,
    pub two_lanes: Option<Field>,
    /// Without it, two lanes carry the format of 3Ah.
    pub two_lane_format: Option<Field>,
    pub dithering: Option<Field>,
    pub negative_tearing: Option<Field>,
    /// The back porch, on a chip that counts its scan lines through it.
    pub counted_porch: Option<Field>,
    pub gamma_curve: Option<Field>,
    /// On SPI, D3h gives one byte at a time, and only after the host has chosen it.
    pub serial_read_index: Option<ReadIndex>,
}

impl Fields {
    pub const NONE: Self = Self {
        reverse_sources: None,
        reverse_gates: None,
        driven_lines: None,
        invert: None,
        flip_colour_order: None,
        flip_row_order: None,
        flip_column_order: None,
        flip_axes: None,
        flip_gate_order: None,
        wrap_at_window_end: None,
        wide_packing: None,
        little_endian: None,
        two_lanes: None,
        two_lane_format: None,
        dithering: None,
        negative_tearing: None,
        counted_porch: None,
        gamma_curve: None,
        serial_read_index: None,
    };

    /// SS and GS of B6h, which most chips have in the same place.
    pub const SCAN_FLIPS: Self = Self {
        reverse_sources: Some(Field::bit(0xB6, 1, 5)),
        reverse_gates: Some(Field::bit(0xB6, 1, 6)),
        ..Self::NONE
    };
}

/// Chooses the byte that a read on SPI returns. The dummy byte of a parallel read is number 0.
#[derive(Clone, Copy, Debug)]
pub(super) struct ReadIndex {
    pub enable: Field,
    pub index: Field,
}

impl ReadIndex {
    pub const fn new(opcode: u8, enable_bit: u8) -> Self {
        Self { enable: Field::bit(opcode, 0, enable_bit), index: Field::bits(opcode, 0, 3, 0) }
    }
}

/// How 2Eh answers, on a chip that has it.
#[derive(Clone, Copy, Debug)]
pub(super) struct RamRead {
    pub four_wire_dummy_clocks: u8,
    pub three_wire_dummy_clocks: u8,
    pub format: ReadFormat,
}

impl RamRead {
    /// One dummy word comes before the pixels, as the figures of the ILI9341 and ILI9486 show.
    pub const fn after_one_word(format: ReadFormat) -> Self {
        Self { four_wire_dummy_clocks: 8, three_wire_dummy_clocks: 9, format }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum ReadFormat {
    AlwaysRgb666,
    /// The answer is RGB666, and the host must have selected that with 3Ah.
    SelectedRgb666,
    /// RGB565 while 3Ah selects that, and RGB666 otherwise.
    AsWritten,
}
