//! How the panel is scanned, and how the scan is signalled.

use super::{Gc9a01Family, HasScanLines, Layout};
use crate::in_range::InRange;
use crate::models::OutOfRange;
use crate::models::field::{code, register};
use crate::opcode::TEARING_OFF;
use core::marker::PhantomData;

/// How often the drive's polarity alternates down a column. Less often saves power, and may flicker.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum DotInversion {
    /// Never: only neighbouring columns differ.
    Column,
    /// At every dot.
    OneDot,
    /// Every two dots.
    TwoDots,
    /// Every four dots.
    FourDots,
    /// Every eight dots.
    EightDots,
}

/// The blanking around each frame: B5h. It places the picture when the RGB bus runs without DE.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Porches<C>([u8; 4], PhantomData<C>);

impl<C: Layout> Porches<C> {
    /// The vertical porches are 2 to 127 lines, but the GC9308's front one is at most 15. The horizontal back porch is
    /// 2 to 31 clocks, and by the datasheets only the GC9302 heeds it.
    ///
    /// The RGB bus allows less than the register holds: `front_lines` from 3, and `back_clocks` up to 24.
    pub const fn new(front_lines: u8, back_lines: u8, back_clocks: u8) -> Result<Self, OutOfRange> {
        let (front, back) = (code!(front_lines in 2..=C::MAX_FRONT_PORCH), code!(back_lines in 2..=127));
        let clocks = code!(back_clocks in 2..=31);
        Ok(Self(if C::PADDED_PORCHES { [front, back, 0, clocks] } else { [front, back, clocks, 0] }, PhantomData))
    }
}

register!(Porches<C: Layout>, |porches| {
    let length = if C::PADDED_PORCHES { 4 } else { 3 };
    [(0xB5, porches.0.get(..length).in_range())]
});

/// The order in which a driver's outputs are used.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum ScanOrder {
    /// From the first output, as after reset.
    Forward,
    /// From the last, which mirrors the picture.
    Reversed,
}

/// How the source and gate drivers scan the screen: B6h.
///
/// This describes the screen's wiring. The display does not allow for it, so an order other than the init sequence's
/// mirrors the picture; to do only that, use [`set_mirroring`](crate::Display::set_mirroring).
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[must_use]
pub struct ScanControl<C> {
    pub(in crate::models) bytes: [u8; 3],
    length: u8,
    chip: PhantomData<C>,
}

impl<C: Layout> ScanControl<C> {
    /// Sets the order of the columns (SS) and of the lines (GS). The other fields start at their reset values.
    pub const fn new(sources: ScanOrder, gates: ScanOrder) -> Self {
        let (mut bytes, length) = C::SCAN_CONTROL;
        bytes[1] |= (gates as u8) << 6 | (sources as u8) << 5;
        Self { bytes, length, chip: PhantomData }
    }
}

impl<C: HasScanLines> ScanControl<C> {
    /// For a screen whose gates are wired in the other arrangement (SM): on the GC9302, odd ones and then even ones.
    pub const fn interlaced(mut self) -> Self {
        self.bytes[1] |= 0x10;
        self
    }

    /// Drives only so many lines (NL): a multiple of 8 from 16 to the chip's rows, and no fewer than the screen has.
    pub const fn lines(mut self, lines: u16) -> Result<Self, OutOfRange> {
        self.bytes[2] = 1 + code!(lines from 16, to C::RAM_SIZE.height as i32, by 8);
        self.length = 3;
        Ok(self)
    }
}

register!(ScanControl<C: Layout>, |scan| [(0xB6, scan.bytes.get(..scan.length.into()).in_range())]);

/// The level at which a signal is active.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Polarity {
    /// Active when low.
    ActiveLow,
    /// Active when high.
    ActiveHigh,
}

/// The width and polarity of the pulse on the TE pin: BAh, or B4h on the GC9C01.
///
/// The chip ignores it while TE is on, so **writing it turns TE off**. Call
/// [`set_tearing`](crate::Display::set_tearing) afterwards.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct TearPulse<C>([u8; 2], PhantomData<C>);

impl<C: Gc9a01Family> TearPulse<C> {
    /// A pulse that lasts 1 to 128 line times. [`wait_for_tear`](crate::Display::wait_for_tear) waits for a rising
    /// edge, which is the end of an active-low pulse. After reset the pulse lasts one line, some 50 µs.
    pub const fn new(lines: u8, polarity: Polarity) -> Result<Self, OutOfRange> {
        let (width, negative) = (code!(lines from 1, to 128, by 1), matches!(polarity, Polarity::ActiveLow) as u8);
        Ok(Self(if C::WIDE_TEAR_PULSE { [width, negative] } else { [negative << 7 | width, 0] }, PhantomData))
    }
}

register!(TearPulse<C: Gc9a01Family>, |pulse| {
    let [first, _] = &pulse.0;
    let write = if C::WIDE_TEAR_PULSE { (0xB4, &pulse.0[..]) } else { (0xBA, core::slice::from_ref(first)) };
    [(TEARING_OFF, &[][..]), write]
});
