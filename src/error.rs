//! What can go wrong.

use crate::interface::{Bus, InterfaceError, PinError};
use crate::{format::PixelFormat, model::Feature, models::OutOfRange};
use core::{convert::Infallible, fmt};

/// Why a call failed. `E` is the interface's own error.
///
/// The causes down to `NoAnswer` come from the hardware, and the call may be repeated. With any other error, the call
/// sent nothing. `DrawTarget` calls can fail only in the interface, so they return `E` itself, which `?` turns into
/// this.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Error<E> {
    /// The bus or one of its pins failed.
    Interface(E),
    /// The reset pin failed.
    ResetPin(PinError),
    /// The TE pin failed.
    TearPin(PinError),
    /// No pulse came on the TE pin in time.
    TearTimeout,
    /// An ID or status read gave all zeros or all ones: the chip's data output is not wired, or it does not answer.
    NoAnswer,
    /// The chip lacks this bus, or the register value does not go with it.
    UnsupportedBus(Bus),
    /// The chip does not take this pixel format on this bus. If it refuses RGB565, as an ILI9486 or ILI9488 does on SPI,
    /// choose [`Rgb565As666`](crate::format::Rgb565As666).
    UnsupportedFormat(Bus, PixelFormat),
    /// The chip lacks this feature. Most ST7735 modules scroll all the same: for them, use
    /// [`Builder::undocumented_scrolling`](crate::Builder::undocumented_scrolling).
    /// On DSI, no chip's scanline can be read.
    Unsupported(Feature),
    /// The register belongs to another chip.
    WrongChip,
    /// A vendor register has no code for a value.
    OutOfRange(OutOfRange),
    /// The panel is empty, or with its offset does not fit in the chip's memory. Give [`Panel::new`](crate::Panel::new)
    /// the upright size, lower the [`offset`](crate::Panel::offset), or correct the
    /// [`ram_size`](crate::Panel::ram_size), which is at most the chip's.
    PanelOutsideRam,
    /// The interface's transfer limit leaves no room for two pixels, or for four bytes.
    /// On DSI it must also hold the init sequence's longest command.
    TransferLimitTooSmall,
    /// A slice does not match its area. The lengths count the slice's own elements.
    WrongLength {
        /// The length needed: exactly, or at least where there is a stride.
        expected: usize,
        /// The length given.
        actual: usize,
    },
    /// A stride is less than the width of the area.
    StrideTooSmall,
    /// An area or a line is empty or not wholly on the screen, in a call that does not clip.
    OutOfBounds,
    /// Scrolling was not declared with [`Builder::scrolling`](crate::Builder::scrolling).
    ScrollingNotDeclared,
    /// There is no scroll area: call `set_scroll_area` first.
    NoScrollArea,
    /// There is no room left to keep this setting for `reinit`. Put rarely changed ones in the init sequence.
    TooManySettings,
    /// The memory of a renderer or a frame buffer is too small.
    TooLittleMemory {
        /// The bytes that it needs.
        needed: usize,
    },
    /// A frame buffer is not the size of the screen; or, for `flush_at`, is empty or too large to address.
    WrongSize,
    /// A slice has more pixels than are left in the window of a [`PixelStream`](crate::PixelStream).
    TooManyPixels,
    /// A [`PixelStream`](crate::PixelStream) was finished before its window was full.
    TooFewPixels,
    /// An earlier write to this [`PixelStream`](crate::PixelStream) failed or was dropped: open another.
    StreamInterrupted,
}

impl<E> From<E> for Error<E> {
    fn from(error: E) -> Self {
        Self::Interface(error)
    }
}

// These two cannot be generic over `E`, since that would overlap the one above.
impl<BUS, PIN> From<OutOfRange> for Error<InterfaceError<BUS, PIN>> {
    fn from(error: OutOfRange) -> Self {
        Self::OutOfRange(error)
    }
}

/// Lets `?` follow drawing on a [`FrameBuffer`](crate::FrameBuffer), which cannot fail.
impl<BUS, PIN> From<Infallible> for Error<InterfaceError<BUS, PIN>> {
    fn from(never: Infallible) -> Self {
        match never {}
    }
}

impl<E: fmt::Debug> fmt::Display for Error<E> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Interface(error) => write!(f, "the interface failed: {error:?}"),
            Self::ResetPin(error) => write!(f, "the reset pin failed: {error}"),
            Self::TearPin(error) => write!(f, "the TE pin failed: {error}"),
            Self::TearTimeout => f.write_str("no pulse came on the TE pin in time"),
            Self::NoAnswer => f.write_str("the chip did not answer"),
            Self::UnsupportedBus(bus) => write!(f, "not possible on the {bus:?} bus with this chip"),
            Self::UnsupportedFormat(bus, PixelFormat::Rgb565) => write!(
                f,
                "the chip does not take Rgb565 on the {bus:?} bus: add `.format(format::Rgb565As666)` to the builder, \
                 and keep drawing in `Rgb565`"
            ),
            Self::UnsupportedFormat(bus, format) => write!(f, "the chip does not take {format:?} on the {bus:?} bus"),
            Self::Unsupported(Feature::Scrolling) => f.write_str(
                "the chip lacks the Scrolling feature; most ST7735 modules scroll all the same, with \
                 `Builder::undocumented_scrolling`",
            ),
            Self::Unsupported(feature) => write!(f, "the chip lacks the {feature:?} feature"),
            Self::WrongChip => f.write_str("the register belongs to another chip"),
            Self::OutOfRange(error) => error.fmt(f),
            Self::PanelOutsideRam => f.write_str(
                "the panel is empty or does not fit in the chip's memory: give `Panel::new` the upright size, lower \
                 `Panel::offset`, or correct `Panel::ram_size`",
            ),
            Self::TransferLimitTooSmall => f.write_str("the transfer limit is too small: raise `max_transfer`"),
            Self::WrongLength { expected, actual } => write!(f, "the slice's length is {actual}, not {expected}"),
            Self::StrideTooSmall => f.write_str("the stride is less than the area's width"),
            Self::OutOfBounds => f.write_str("the area or line is empty or not wholly on the screen"),
            Self::ScrollingNotDeclared => {
                f.write_str("scrolling was not declared on the builder: add `Builder::scrolling`")
            }
            Self::NoScrollArea => f.write_str("no scroll area is set: call `set_scroll_area` first"),
            Self::TooManySettings => {
                f.write_str("there is no room left to keep the setting: put it in the init sequence")
            }
            Self::TooLittleMemory { needed } => write!(f, "too little memory: {needed} bytes are needed"),
            Self::WrongSize => f.write_str("the frame buffer is not the size of the screen, or has no pixels"),
            Self::TooManyPixels => f.write_str("the slice has more pixels than are left in the stream's window"),
            Self::TooFewPixels => f.write_str("the stream was finished before its window was full"),
            Self::StreamInterrupted => f.write_str("an earlier write to the stream was cut short: open another"),
        }
    }
}

impl<E: fmt::Debug> core::error::Error for Error<E> {}

/// A failed init, with the hardware handed back. `?` turns it into an [`Error`].
///
/// To box it where the hardware is borrowed or not `Send`, drop the hardware first: `.map_err(Error::from)?`.
#[non_exhaustive]
pub struct InitError<E, IF, RST> {
    /// What went wrong.
    pub error: Error<E>,
    /// The interface.
    pub interface: IF,
    /// The reset pin.
    pub reset_pin: RST,
}

impl<E, IF, RST> From<InitError<E, IF, RST>> for Error<E> {
    fn from(failure: InitError<E, IF, RST>) -> Self {
        failure.error
    }
}

// By hand, so that `unwrap` works whatever the hardware's types implement.
impl<E: fmt::Debug, IF, RST> fmt::Debug for InitError<E, IF, RST> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("InitError").field("error", &self.error).finish_non_exhaustive()
    }
}

impl<E: fmt::Debug, IF, RST> fmt::Display for InitError<E, IF, RST> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "init failed: {}", self.error)
    }
}

impl<E: fmt::Debug, IF, RST> core::error::Error for InitError<E, IF, RST> {}

#[cfg(feature = "defmt")]
impl<E: defmt::Format, IF, RST> defmt::Format for InitError<E, IF, RST> {
    fn format(&self, f: defmt::Formatter<'_>) {
        defmt::write!(f, "init failed: {}", self.error);
    }
}
