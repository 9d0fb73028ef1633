//! An 8080 bus on the RP2040's single-cycle GPIO block.

use core::{arch::asm, convert::Infallible};
use embedded_hal::digital::{ErrorType, OutputPin};
use rp2040_hal::gpio::{DynPinId, FunctionSioOutput, Pin, PullDown};
use rp2040_hal::pac::SIO;
use tft_panel::interface::{Port, Width};

type Line = Pin<DynPinId, FunctionSioOutput, PullDown>;

/// D0 to D7, on GP0 to GP7.
pub struct DataLines {
    _pins: [Line; 8],
}

impl DataLines {
    /// Panics unless the pins are GP0 to GP7, in order.
    pub fn new(pins: [Line; 8]) -> Self {
        assert!(pins.iter().map(|pin| pin.id().num).eq(0..8));
        Self { _pins: pins }
    }
}

impl Port for DataLines {
    type Error = Infallible;
    const WIDTH: Width = Width::Bits8;

    #[inline]
    fn write(&mut self, word: u32) -> Result<(), Infallible> {
        // SAFETY: the XOR register changes only the bits that are written as one, and those pins are ours.
        unsafe {
            let sio = &*SIO::ptr();
            let changed = (sio.gpio_out().read().bits() ^ word) & 0xFF;
            sio.gpio_out_xor().write(|w| w.bits(changed));
        }
        Ok(())
    }
}

/// WR, slowed to what the chips take: 66 ns a cycle, 15 ns for each half, and data steady for 10 ns around the rise.
///
/// The waits are here and not in the port, because a fill that repeats one word moves WR alone. At 125 MHz a cycle
/// is 8 ns, so WR is low for at least 48 ns and high for at least 24 ns. Add waits if you raise the clock.
pub struct PacedStrobe<P>(pub P);

impl<P: ErrorType> ErrorType for PacedStrobe<P> {
    type Error = P::Error;
}

impl<P: OutputPin> OutputPin for PacedStrobe<P> {
    #[inline]
    fn set_low(&mut self) -> Result<(), P::Error> {
        self.0.set_low()?;
        wait_cycles::<3>();
        Ok(())
    }

    #[inline]
    fn set_high(&mut self) -> Result<(), P::Error> {
        wait_cycles::<2>();
        self.0.set_high()?;
        wait_cycles::<2>();
        Ok(())
    }
}

#[inline(always)]
fn wait_cycles<const CYCLES: usize>() {
    for _ in 0..CYCLES {
        // SAFETY: it does nothing. Without `nomem`, the compiler keeps it between the register writes.
        unsafe { asm!("nop", options(nostack, preserves_flags)) };
    }
}
