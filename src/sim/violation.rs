//! The ways in which a host can break a chip's rules.

use core::{fmt, ops::RangeInclusive, time::Duration};

use super::bus::Bus;

/// Something that the datasheet forbids, or that is known to go wrong on real modules.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Violation {
    /// A command came too soon after a hardware or software reset. It is obeyed all the same.
    TooSoonAfterReset {
        /// The command.
        opcode: u8,
        /// The time since the reset.
        waited: Duration,
        /// The time that the chip needs.
        required: Duration,
    },
    /// A command came too soon after 10h. It is obeyed all the same.
    TooSoonAfterSleepIn {
        /// The command.
        opcode: u8,
        /// The time since 10h.
        waited: Duration,
        /// The time that the chip needs.
        required: Duration,
    },
    /// A command came too soon after 11h. It is obeyed all the same.
    TooSoonAfterSleepOut {
        /// The command.
        opcode: u8,
        /// The time since 11h.
        waited: Duration,
        /// The time that the chip needs.
        required: Duration,
    },
    /// The reset pin was let go too soon, so the chip did not reset.
    ResetPulseTooShort {
        /// How long the pin was active.
        held: Duration,
        /// The time that the chip needs.
        required: Duration,
    },
    /// A command had too many parameters, or the next command came before the last of them.
    WrongParameterCount {
        /// The command.
        opcode: u8,
        /// How many bytes came.
        received: usize,
        /// How many it takes.
        expected: RangeInclusive<usize>,
    },
    /// The host sent a standard command that this chip lacks.
    UnknownCommand {
        /// The command.
        opcode: u8,
    },
    /// A RAM access began with a window that leaves the RAM or ends before it starts.
    WindowOutsideRam {
        /// The values of 2Ah.
        columns: RangeInclusive<u16>,
        /// The values of 2Bh.
        rows: RangeInclusive<u16>,
    },
    /// Pixels came in a format that the chip lacks on this bus. They are dropped. An ST7789 also reports this when
    /// its RAM is read in a format other than RGB666.
    UnsupportedPixelFormat {
        /// The low three bits of COLMOD, or of the two-lane register when that mode is on.
        code: u8,
    },
    /// The chip does not have this bus.
    UnsupportedBus {
        /// The bus that was asked for.
        bus: Bus,
    },
    /// Serial clocks, strobes or DSI packets reached a chip that is on another kind of bus.
    WrongBus,
    /// 00h reached a GalaxyCore chip. It blanks a GC9A01, and makes a GC9302 drive the data line.
    ZeroCommand,
    /// A GalaxyCore chip had only one of 2Ah and 2Bh since its last RAM access.
    UnpairedWindow {
        /// The one that came.
        opcode: u8,
    },
    /// A write to a GalaxyCore chip ended before its window was full.
    WindowPartFilled {
        /// How many pixels came.
        pixels: u64,
        /// How many the window holds.
        capacity: u64,
    },
    /// A write to a GalaxyCore chip went on after its window was full.
    WindowOverfilled {
        /// How many pixels came.
        pixels: u64,
        /// How many the window holds.
        capacity: u64,
    },
    /// 3Ch came with no 2Ch since the last reset, 2Ah, 2Bh or 36h. Its pixels are dropped. The same holds for 3Eh
    /// with no 2Eh.
    ContinueWithoutStart,
    /// The areas of 33h do not add up to the RAM's height.
    BadScrollArea,
    /// A command prepared or started a write to the chip's non-volatile memory, which cannot be undone.
    NvmProgramming {
        /// The command.
        opcode: u8,
    },
    /// A documented register was written while the chip's lock or an enable bit kept it shut. The write is ignored.
    LockedRegister {
        /// The register.
        opcode: u8,
    },
    /// A QSPI frame or a DSI packet ended inside a pixel, which is lost.
    SplitPixel,
    /// A QSPI frame had an unknown instruction, or an address other than `00 command 00`. The frame is ignored.
    BadQspiHeader {
        /// The frame's first byte.
        instruction: u8,
    },
    /// The chip sampled a lane that the host was not driving.
    TooFewLanes,
    /// The host went on writing after a serial read without raising CS. The chip hears nothing until CS rises.
    ReadNotEnded,
    /// A DSI packet had a data type that the chip lacks, or data that does not suit its type. It is ignored.
    BadDsiPacket {
        /// The packet's first byte.
        identifier: u8,
    },
    /// A DSI read was of a command that DSI cannot read, or no return size was set since reset. It gets no answer.
    BadDsiRead {
        /// The command.
        opcode: u8,
    },
    /// CS rose inside a 16-bit word on [`Bus::SpiShiftRegisters`]. The word is lost.
    SplitWord,
    /// The screen does not fit in the chip's RAM. See [`Module::new`](super::Module::new).
    ScreenOutsideRam {
        /// The columns and rows of RAM that the module needs.
        needed: (u32, u32),
        /// The columns and rows that it has.
        ram: (u16, u16),
    },
}

impl fmt::Display for Violation {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::TooSoonAfterReset { opcode, waited, required } => {
                write!(f, "{opcode:02X}h came {waited:?} after reset, which needs {required:?}")
            }
            Self::TooSoonAfterSleepIn { opcode, waited, required } => {
                write!(f, "{opcode:02X}h came {waited:?} after sleep-in, which needs {required:?}")
            }
            Self::TooSoonAfterSleepOut { opcode, waited, required } => {
                write!(f, "{opcode:02X}h came {waited:?} after sleep-out, which needs {required:?}")
            }
            Self::ResetPulseTooShort { held, required } => {
                write!(f, "reset was held for {held:?}, but the chip needs {required:?}")
            }
            Self::WrongParameterCount { opcode, received, expected } => {
                write!(f, "{opcode:02X}h had {received} parameter bytes but takes {}", expected.start())?;
                if expected.start() != expected.end() {
                    write!(f, " to {}", expected.end())?;
                }
                Ok(())
            }
            Self::UnknownCommand { opcode } => write!(f, "this chip has no command {opcode:02X}h"),
            Self::WindowOutsideRam { columns, rows } => {
                write!(f, "the window of columns {columns:?} and rows {rows:?} is not within RAM")
            }
            Self::UnsupportedPixelFormat { code } => {
                write!(f, "this chip cannot use pixel format {code} here. Choose another format, such as RGB666")
            }
            Self::UnsupportedBus { bus } => write!(f, "this chip has no {bus:?} bus"),
            Self::WrongBus => f.write_str("traffic came on another bus than the one given to `Simulator::with_bus`"),
            Self::ZeroCommand => f.write_str("00h is not a NOP on a GalaxyCore chip, so do not send it"),
            Self::UnpairedWindow { opcode } => {
                write!(f, "{opcode:02X}h came alone, but this chip needs 2Ah and 2Bh together")
            }
            Self::WindowPartFilled { pixels, capacity } => write!(f, "a window of {capacity} pixels got only {pixels}"),
            Self::WindowOverfilled { pixels, capacity } => write!(f, "a window of only {capacity} pixels got {pixels}"),
            Self::ContinueWithoutStart => f.write_str("3Ch or 3Eh came with no write or read to continue"),
            Self::BadScrollArea => f.write_str("the areas of 33h do not add up to the RAM's height"),
            Self::NvmProgramming { opcode } => write!(
                f,
                "{opcode:02X}h programs the chip's non-volatile memory. Check that the init sequence is for this chip"
            ),
            Self::LockedRegister { opcode } => {
                write!(f, "{opcode:02X}h was ignored, because it is locked. Send the chip's unlock commands first")
            }
            Self::SplitPixel => f.write_str("a QSPI frame or a DSI packet ended inside a pixel"),
            Self::BadQspiHeader { instruction } => {
                write!(f, "a QSPI frame starting {instruction:02X}h has a bad header")
            }
            Self::TooFewLanes => f.write_str("the chip sampled a lane that the host was not driving"),
            Self::ReadNotEnded => f.write_str("CS must rise between a serial read and the next write"),
            Self::BadDsiPacket { identifier } => {
                write!(f, "a DSI packet starting {identifier:02X}h has an unknown type or wrong data")
            }
            Self::BadDsiRead { opcode } => write!(f, "{opcode:02X}h cannot be read on DSI, or no return size was set"),
            Self::SplitWord => f.write_str("CS rose inside a word, but this board takes only whole 16-bit words"),
            Self::ScreenOutsideRam { needed, ram } => write!(
                f,
                "the screen needs {}x{} pixels of RAM, but there are only {}x{}. Check `ram_size`, `ram_origin` and \
                 `swap_axes`, or use `Chip::Generic` for a chip of another size",
                needed.0, needed.1, ram.0, ram.1
            ),
        }
    }
}

impl core::error::Error for Violation {}
