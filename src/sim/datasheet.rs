//! The shape of the facts that set one chip apart from another.

use core::time::Duration;

use super::{
    bus::Bus,
    command::{self, Command},
    packing::Format,
    registers::Field,
};

/// The facts about one chip.
#[derive(Debug)]
pub(super) struct Datasheet {
    pub maker: Maker,
    pub ram: (u16, u16),
    pub id: [u8; 3],
    pub commands: &'static [&'static [Command]],
    /// Undocumented commands that most modules obey, unless described as not scrolling.
    pub unofficial_scrolling: &'static [Command],
    /// Undocumented opcodes from here up are the maker's own; those below are missing standard commands.
    pub first_vendor_opcode: u8,
    pub enable_bits: &'static [EnableBit],
    /// The formats that a bus carries: none if the chip lacks the bus.
    pub formats: fn(Bus) -> &'static [Format],
    pub timing: Timing,
    pub fields: Fields,
    /// Which of the scroll (15) and inversion (13) bits of 09h work.
    pub optional_status_bits: u32,
    pub default_scroll_height: Option<u16>,
    pub ram_read: RamRead,
}

/// The field rules apply to every GalaxyCore chip.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Maker {
    GalaxyCore,
    Sitronix,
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
    /// One bit of the GalaxyCore masks 80h-8Fh.
    pub const fn mask(mask: u8, bit: u8, opens: u8) -> Self {
        Self { opens, bit: Field::bit(mask, 0, bit), closed_at_reset: false }
    }
}

#[derive(Debug)]
pub(super) struct Timing {
    pub reset_pulse: Duration,
    pub after_hardware_reset: Duration,
    pub after_software_reset: Duration,
    pub reset_while_asleep_to_sleep_out: Duration,
    pub reset_while_awake_to_sleep_out: Duration,
    pub after_sleep_change: Duration,
    pub after_needless_sleep_out: Duration,
    pub between_sleep_changes: Duration,
}

/// Where a chip keeps the vendor settings that change what the host or the viewer sees.
#[derive(Debug)]
pub(super) struct Fields {
    pub reverse_sources: Option<Field>,
    pub reverse_gates: Option<Field>,
    pub driven_lines: Option<Field>,
    pub normally_white: Option<Field>,
    pub flip_colour_order: Option<Field>,
    pub wrap_at_window_end: Option<Field>,
    pub wide_packing: Option<Field>,
    pub two_lanes: Option<Field>,
    pub two_lane_format: Option<Field>,
    pub dithering: Option<Field>,
    pub negative_tearing: Option<Field>,
    /// The back porch, on a chip that counts its scan lines through it.
    pub counted_porch: Option<Field>,
    pub gamma_curve: Option<Field>,
}

impl Fields {
    pub const NONE: Self = Self {
        reverse_sources: None,
        reverse_gates: None,
        driven_lines: None,
        normally_white: None,
        flip_colour_order: None,
        wrap_at_window_end: None,
        wide_packing: None,
        two_lanes: None,
        two_lane_format: None,
        dithering: None,
        negative_tearing: None,
        counted_porch: None,
        gamma_curve: None,
    };

    /// SS and GS of B6h, which all GalaxyCore chips have in the same place.
    pub const SCAN_FLIPS: Self = Self {
        reverse_sources: Some(Field::bit(0xB6, 1, 5)),
        reverse_gates: Some(Field::bit(0xB6, 1, 6)),
        ..Self::NONE
    };
}

/// How 2Eh answers, on a chip that has it.
#[derive(Debug)]
pub(super) struct RamRead {
    pub serial_dummy_clocks: u8,
    /// Otherwise the reply is always RGB666.
    pub follows_pixel_format: bool,
}

impl Datasheet {
    /// What the GalaxyCore chips have alike. Their reset times are assumed, but for the GC9302's after 01h.
    pub const GALAXY_CORE: Self = Self {
        maker: Maker::GalaxyCore,
        ram: (240, 240),
        id: [0; 3],
        commands: &[command::UNIVERSAL, command::GALAXY_CORE],
        unofficial_scrolling: &[],
        first_vendor_opcode: 0x60,
        enable_bits: &[],
        formats: galaxy_core_formats,
        timing: Timing {
            reset_pulse: Duration::from_micros(10),
            after_hardware_reset: Duration::from_millis(5),
            after_software_reset: Duration::from_millis(5),
            reset_while_asleep_to_sleep_out: Duration::ZERO,
            reset_while_awake_to_sleep_out: Duration::from_millis(120),
            after_sleep_change: Duration::from_millis(5),
            after_needless_sleep_out: Duration::ZERO,
            between_sleep_changes: Duration::from_millis(120),
        },
        fields: Fields::SCAN_FLIPS,
        optional_status_bits: 0,
        default_scroll_height: None,
        ram_read: RamRead { serial_dummy_clocks: 8, follows_pixel_format: true },
    };
}

pub(super) fn galaxy_core_formats(bus: Bus) -> &'static [Format] {
    use super::bus::Width::Bits9;
    match bus {
        Bus::Spi4Wire | Bus::Spi3Wire => &[Format::Rgb444, Format::Rgb565, Format::Rgb666],
        Bus::Parallel8080I(Bits9) | Bus::Parallel8080II(Bits9) => &[Format::Rgb666],
        Bus::Parallel8080I(_) | Bus::Parallel8080II(_) => &[Format::Rgb565, Format::Rgb666],
        Bus::Qspi | Bus::Dsi | Bus::Parallel6800(_) => &[],
    }
}
