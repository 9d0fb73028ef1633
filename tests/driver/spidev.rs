//! The default transfer limits, against the way in which Linux's spidev counts a transaction.

use embedded_graphics::{pixelcolor::Rgb888, prelude::*};
use embedded_hal::spi::{ErrorKind, ErrorType, Operation, SpiDevice};
use tft_panel::interface::{Interface, QspiSingleLane, Spi3Wire, Spi4Wire};
use tft_panel::sim::{self, Bus, Module, Simulator};
use tft_panel::{Builder, Switch, panels};

/// Refuses what `spidev_message` does on 64-bit Arm, where each write takes whole 128-byte blocks of a 4,096-byte buffer.
struct Spidev(sim::SpiDevice);

impl ErrorType for Spidev {
    type Error = ErrorKind;
}

impl SpiDevice for Spidev {
    fn transaction(&mut self, operations: &mut [Operation<'_, u8>]) -> Result<(), ErrorKind> {
        let room = |operation: &Operation<'_, u8>| match operation {
            Operation::Write(bytes) => bytes.len().next_multiple_of(128),
            _ => unreachable!("drawing only writes"),
        };
        if operations.iter().map(room).sum::<usize>() > 4096 {
            return Err(ErrorKind::Other);
        }
        self.0.transaction(operations).map_err(|_| ErrorKind::Other)
    }
}

fn blit_a_whole_frame<IF: Interface>(bus: Bus, connect: impl FnOnce(Spidev, &Simulator) -> IF) {
    let sim = Simulator::with_bus(Module::GC9C01_ROUND, bus);
    let builder = Builder::new(connect(Spidev(sim.spi_device()), &sim), panels::GC9C01_ROUND);
    let mut display = builder.corner_skipping(Switch::Off).init(&mut sim.delay()).unwrap();
    display.blit(&display.bounding_box(), &[0xF8, 0x00].repeat(360 * 360)).unwrap();
    assert_eq!(sim.picture().pixel(Point::new(180, 359)), Some(Rgb888::RED));
    assert_eq!(sim.violations(), []);
}

#[test]
fn four_wire_spi_fits() {
    blit_a_whole_frame(Bus::Spi4Wire, |spi, sim| Spi4Wire::new(spi, sim.dc()));
}

#[test]
fn three_wire_spi_fits() {
    blit_a_whole_frame(Bus::Spi3Wire, |spi, _| Spi3Wire::new(spi));
}

#[test]
fn single_lane_qspi_fits_with_its_header() {
    blit_a_whole_frame(Bus::Qspi, |spi, _| QspiSingleLane::new(spi));
}
