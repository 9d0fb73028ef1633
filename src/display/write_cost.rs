//! What a write costs, which decides between more bytes and more writes.

use crate::costs::*;
use crate::format::PixelFormat;

/// How long the HAL takes to start a write. The unit is the bytes that the bus could have sent in that time, so
/// multiply the microseconds by the bus's megabytes a second. Give it to
/// [`Builder::write_cost`](crate::Builder::write_cost).
///
/// With a high cost, the driver makes a few long writes instead of many short ones. It then sends more of a round
/// screen's hidden corners, and copies narrow rows together. A rough estimate is good enough. The named values suit a
/// bus of 40 to 80 MHz.
///
/// **From 32 bytes up,** `fill_contiguous` trusts that its colours will fill their area, as images do, and sets a
/// window before it has them all. If they end early, a GalaxyCore chip is left with a part-filled window. The
/// datasheets allow that and other drivers do it, but one user reports that a GC9A01 then draws those pixels wrongly.
///
/// ```
/// # use tft_panel::{Builder, WriteCost, interface::Spi4Wire, panels, sim::{Module, Simulator}};
/// # let sim = Simulator::new(Module::GC9A01_ROUND);
/// # let interface = Spi4Wire::new(sim.spi_device(), sim.dc());
/// // 10 µs a write, on a bus that sends 2 bytes a microsecond.
/// let builder = Builder::new(interface, panels::GC9A01_ROUND).write_cost(WriteCost::bytes(20));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct WriteCost(u16);

impl WriteCost {
    /// The default, 6 bytes. The processor feeds the peripheral itself, and a write starts in about 1 µs. Use it with
    /// rp2040-hal, esp-hal without DMA, and embassy's blocking calls.
    pub const POLLED: Self = Self(POLLED_WRITE_BYTES);

    /// 48 bytes. Each write sets up DMA, which takes 4 to 11 µs. Use it with embassy's async calls, and esp-hal with
    /// DMA.
    pub const DMA: Self = Self(DMA_WRITE_BYTES);

    /// 125 bytes. Each write passes through an operating system, which takes 10 to 28 µs. Use it with Linux's spidev
    /// and ESP-IDF.
    pub const OS: Self = Self(OS_WRITE_BYTES);

    /// A write takes as long as sending so many bytes.
    pub const fn bytes(bytes: u16) -> Self {
        Self(bytes)
    }

    /// What one more write within a window costs, in bytes, with the driver's own work.
    #[inline]
    pub(crate) const fn of_write(self) -> u32 {
        self.0 as u32 + DRIVER_WRITE_BYTES
    }

    /// What one more window costs, in bytes: five writes, their 11 bytes, and the driver's own work.
    #[inline]
    pub(crate) const fn of_window(self) -> u32 {
        WRITES_IN_A_WINDOW * self.0 as u32 + DRIVER_WINDOW_BYTES
    }

    /// [`of_window`](Self::of_window), in pixels.
    #[inline]
    pub(crate) const fn of_window_in(self, format: PixelFormat) -> u32 {
        self.of_window() * 8 / format.bits_per_pixel()
    }

    /// The hidden pixels that a row must have to be worth a write of its own, and its share of a band's window.
    #[inline]
    pub(crate) const fn of_row_in(self, format: PixelFormat) -> u32 {
        self.of_write() * ROW_COST_IN_HALF_WRITES * 4 / format.bits_per_pixel()
    }

    /// Whether saving windows is worth the risk of leaving one part-filled.
    #[inline]
    pub(crate) const fn is_high(self) -> bool {
        self.0 >= COSTLY_WRITE_BYTES
    }

    /// Whether rows of so many bytes are sent sooner by copying them together into a buffer than by a write each.
    #[inline]
    pub(crate) fn favours_copying(self, row: u32, buffer: usize) -> bool {
        let copying = COPY_START_BYTES + row / COPIED_IN_A_BYTE_TIME;
        // A longer buffer changes next to nothing, and would overflow the products.
        let buffer = buffer.min(1 << 15) as u32;
        copying * buffer < self.of_write() * buffer.saturating_sub(row)
    }
}

impl Default for WriteCost {
    fn default() -> Self {
        Self::POLLED
    }
}
