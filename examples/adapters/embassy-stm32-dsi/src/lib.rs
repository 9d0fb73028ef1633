//! tft-panel on the DSI host of embassy-stm32. It is written from the HAL's source, and is only type-checked.
#![no_std]

use embassy_stm32::dsihost::{self, Instance, PacketType};
use embassy_stm32::gpio::Output;
use embedded_hal::delay::DelayNs;
use tft_panel::interface::{DcsWrite, Dsi, DsiError, DsiHost, DsiRead, InterfaceError};
use tft_panel::{Builder, ChipId, Display, Error, panels};

const VIRTUAL_CHANNEL: u8 = 0;

/// The HAL's host, with its PLL and D-PHY running, in command mode on one lane.
pub struct Host<'d, T: Instance> {
    pub hal: dsihost::DsiHost<'d, T>,
    /// The bytes that the generic payload FIFO holds. The HAL writes a whole payload before the header that sends it,
    /// and does not look whether that FIFO is full.
    pub fifo_bytes: usize,
}

impl<T: Instance> DsiHost for Host<'_, T> {
    type Error = dsihost::Error;

    fn max_transfer(&self) -> usize {
        self.fifo_bytes
    }

    /// The HAL chooses the same kind of packet itself.
    fn write_packet(&mut self, _: DcsWrite, opcode: u8, parameters: &[u8]) -> Result<(), Self::Error> {
        self.hal.write_cmd(VIRTUAL_CHANNEL, opcode, parameters)
    }
}

impl<T: Instance> DsiRead for Host<'_, T> {
    /// The HAL's `read` sends this packet itself.
    fn set_return_size(&mut self, _: u16) -> Result<(), Self::Error> {
        Ok(())
    }

    fn read_reply(&mut self, opcode: u8, reply: &mut [u8]) -> Result<(), Self::Error> {
        let bytes = u16::try_from(reply.len()).map_err(|_| dsihost::Error::InvalidReadSize)?;
        self.hal.read(VIRTUAL_CHANNEL, PacketType::DcsShortPktRead(opcode), bytes, reply)
    }
}

pub type Screen<'d, T> = Display<Dsi<Host<'d, T>>, Output<'d>>;
pub type ScreenError = Error<InterfaceError<DsiError<dsihost::Error>>>;

/// Starts a round GC9C01, and reads its ID.
pub fn start<'d, T: Instance>(
    host: Host<'d, T>,
    reset: Output<'d>,
    delay: &mut impl DelayNs,
) -> Result<(Screen<'d, T>, ChipId), ScreenError> {
    let mut display = Builder::new(Dsi::new(host), panels::GC9C01_ROUND).reset_pin(reset).init(delay)?;
    let id = display.read_id()?;
    Ok((display, id))
}
