//! esp-hal's half-duplex SPI as a `MultiLaneSpi`.

use esp_hal::Blocking;
use esp_hal::spi::Error;
use esp_hal::spi::master::{Address, Command, DataMode, SpiDma};
use tft_panel::interface::{Header, Lanes, MultiLaneSpi};

/// Give the peripheral its CS pin and its DMA buffers first, and keep `Qspi::max_transfer` within the transmit buffer.
pub struct QuadSpi<'d>(pub SpiDma<'d, Blocking>);

impl MultiLaneSpi for QuadSpi<'_> {
    type Error = Error;

    fn write(&mut self, header: Option<Header>, lanes: Lanes, data: &[u8]) -> Result<(), Error> {
        let (command, address) = match header {
            Some(header) => (
                Command::_8Bit(header.instruction.into(), DataMode::Single),
                Address::_24Bit(header.address, data_mode(header.address_lanes)),
            ),
            None => (Command::None, Address::None),
        };
        let dummy_cycles = 0;
        self.0.half_duplex_write(data_mode(lanes), command, address, dummy_cycles, data)
    }
}

fn data_mode(lanes: Lanes) -> DataMode {
    match lanes {
        Lanes::One => DataMode::Single,
        Lanes::Two => DataMode::Dual,
        Lanes::Four => DataMode::Quad,
    }
}
