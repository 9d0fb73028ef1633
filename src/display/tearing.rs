//! The tearing-effect pin, which tells when the panel is between two scans.

use super::{Settings, scrolling::fields};
use crate::error::Error;
use crate::flavour::flavoured;
use crate::format::Format;
use crate::interface::{self, PinError};
use crate::model::{Chip, Feature, Quirk, Register};
use crate::opcode::{PORCHES, TEAR_SCANLINE, TEARING_OFF, TEARING_ON};
use crate::panel::Panel;
use embedded_hal::digital::{self, InputPin};

/// When the chip pulses its TE pin.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Tearing {
    /// Never.
    Off,
    /// Between frames.
    EachFrame,
    /// Between frames, and between lines too.
    EachFrameAndLine,
    /// When the scan reaches this line, counted along [`Scroll::axis`](crate::Scroll::axis). The ST7735R and
    /// the GC9107 cannot do this.
    ///
    /// The GC9302, the ST7796 and the Ilitek chips count through their back porch (B5h). The driver allows for a porch
    /// that is set by the init sequence, by [`Porches`](crate::models::gc9302::Porches) or by an earlier
    /// [`vendor_command`](crate::Display::vendor_command). On an ST7789 it assumes the default porch.
    AtLine(u32),
}

/// Shorter than any pulse, the shortest of which is 25 µs.
const POLL_MICROSECONDS: u32 = 20;

fn pin_error<E>(error: impl digital::Error) -> Error<E> {
    Error::TearPin(PinError::of(error))
}

/// The value of 44h that stands for the first line.
fn first_line(panel: &Panel, settings: &Settings) -> u8 {
    if panel.chip.has_quirk(Quirk::TearLineCountsPorch)
        && let Some(&[_, back_porch, ..]) = settings.get(PORCHES).or_else(|| panel.init_table.parameters_of(PORCHES))
    {
        return back_porch;
    }
    panel.chip.first_tear_line
}

/// The parameters of 44h that keep TE on its line once `register` is written, if that moves the count under it.
pub(super) fn line_after<R: Register>(register: &R, panel: &Panel, settings: &Settings) -> Option<[u8; 2]> {
    if !const { Chip::of::<R::Chip>().has_quirk(Quirk::TearLineCountsPorch) } {
        return None;
    }
    let (_, porches) = register.commands().into_iter().find(|(opcode, _)| *opcode == PORCHES)?;
    // 44h turns TE on, so it is left alone if another mode came after it.
    let latest =
        settings.iter().filter(|(opcode, _)| matches!(*opcode, TEARING_OFF | TEARING_ON | TEAR_SCANLINE)).last();
    let Some((TEAR_SCANLINE, &[high, low])) = latest else { return None };
    let line = u16::from_be_bytes([high, low]).checked_sub(first_line(panel, settings).into())?;
    Some(line.saturating_add((*porches.as_ref().get(1)?).into()).to_be_bytes())
}

flavoured!(
    impl<IF: Interface, RST, F: Format, const BUFFER: usize> Display<IF, RST, F, BUFFER> {
        /// Chooses when the TE pin pulses. To prevent tearing, you must also call
        /// [`wait_for_tear`](Self::wait_for_tear) before each frame.
        pub async fn set_tearing(&mut self, tearing: Tearing) -> Result<(), Error<IF::Error>> {
            self.config.require(Feature::Tearing)?;
            // Most chips ignore a new mode while TE is on.
            let off: (u8, &[u8]) = (TEARING_OFF, &[]);
            let line_needs_off = self.config.chip().has_quirk(Quirk::TearLineNeedsTearingOff);
            match tearing {
                Tearing::Off => io!(self.apply(&[off])),
                Tearing::EachFrame | Tearing::EachFrameAndLine => {
                    let mode = [u8::from(tearing == Tearing::EachFrameAndLine)];
                    // A tear line outlasts 34h, and zero is its value after reset.
                    let commands = [off, (TEAR_SCANLINE, &[0, 0][..]), off, (TEARING_ON, &mode)];
                    let ([_, with_line @ ..], [_, _, without_line @ ..]) = (&commands, &commands);
                    io!(self.apply(match self.config.chip().has(Feature::TearScanline) {
                        true if line_needs_off => &commands,
                        true => with_line,
                        false => without_line,
                    }))
                }
                Tearing::AtLine(line) => {
                    self.config.require(Feature::TearScanline)?;
                    let scan = self.lines().to_scan(line..line.saturating_add(1)).ok_or(Error::OutOfBounds)?;
                    let [value] = fields([scan.start + u32::from(first_line(self.panel(), &self.settings))]);
                    let (on, line): ((u8, &[u8]), _) = ((TEARING_ON, &[0]), (TEAR_SCANLINE, &value[..]));
                    // 44h turns TE on by itself, and 35h before it ends the pulses between lines.
                    let (long, short) = ([off, on, off, line], [off, on, line]);
                    io!(self.apply(if line_needs_off { &long[..] } else { &short[..] }))
                }
            }
        }
    }
);

impl<IF: interface::Interface, RST, F: Format, const BUFFER: usize> super::Display<IF, RST, F, BUFFER> {
    /// Waits for the next rising edge on the TE pin, which is the time to start a frame.
    ///
    /// After `timeout_ms` it gives up with [`Error::TearTimeout`], so that an unwired pin or a sleeping panel cannot
    /// hang the firmware. The slowest normal scan is 20 Hz, for which 60 ms is enough. In idle mode a GC9C01 may scan
    /// as slowly as 1 Hz, which needs over 1,000 ms.
    ///
    /// The driver has no clock. It polls every 20 µs, and **the timeout counts those delays**. A delay that rounds up
    /// to a 10 ms tick misses the pulses, and makes 60 ms last 30 s, so use one that spins. On ESP-IDF, use `Ets`
    /// instead of `FreeRtos`. On Linux, use a `DelayNs` that loops on `Instant::now()` instead of sleeping.
    ///
    /// A GalaxyCore chip's pulse may last only one line. Where polling can be held up for longer than that, as under
    /// Linux, widen the pulse with the chip's `TearPulse` register.
    pub fn wait_for_tear(
        &mut self,
        te: &mut impl InputPin,
        delay: &mut impl embedded_hal::delay::DelayNs,
        timeout_ms: u32,
    ) -> Result<(), Error<IF::Error>> {
        let mut was_low = false;
        for _ in 0..=timeout_ms.saturating_mul(1000 / POLL_MICROSECONDS) {
            match te.is_high().map_err(pin_error)? {
                true if was_low => return Ok(()),
                high => was_low = !high,
            }
            delay.delay_us(POLL_MICROSECONDS);
        }
        Err(Error::TearTimeout)
    }
}

#[cfg(feature = "async")]
impl<IF: interface::AsyncInterface, RST, F: Format, const BUFFER: usize> super::AsyncDisplay<IF, RST, F, BUFFER> {
    /// As [`Display::wait_for_tear`](super::Display::wait_for_tear), without polling the pin.
    pub async fn wait_for_tear(
        &mut self,
        te: &mut impl embedded_hal_async::digital::Wait,
        delay: &mut impl embedded_hal_async::delay::DelayNs,
        timeout_ms: u32,
    ) -> Result<(), Error<IF::Error>> {
        use core::{future::poll_fn, pin::pin, task::Poll};

        let (mut edge, mut timeout) = (pin!(te.wait_for_rising_edge()), pin!(delay.delay_ms(timeout_ms)));
        poll_fn(|context| match edge.as_mut().poll(context) {
            Poll::Ready(result) => Poll::Ready(result.map_err(pin_error)),
            Poll::Pending => timeout.as_mut().poll(context).map(|()| Err(Error::TearTimeout)),
        })
        .await
    }
}
