//! What a write costs, which decides between more bytes and more writes.

/// What the HAL takes to make one write, however short, as the bytes that the bus could have sent meanwhile.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct WriteCost(u16);

impl WriteCost {
    /// A write takes as long as sending so many bytes.
    pub const fn bytes(bytes: u16) -> Self {
        Self(bytes)
    }

    /// What one more write within a window costs, in bytes, with the driver's own work.
    #[inline]
    pub(crate) const fn of_write(self) -> u32 {
        self.0 as u32 + 4
    }

    /// What one more window costs, in bytes: five writes, their 11 bytes, and the driver's own work.
    #[inline]
    pub(crate) const fn of_window(self) -> u32 {
        5 * self.0 as u32 + 66
    }
}
