//! Futures dropped while bytes are in flight, on a bus whose `flush` does not wait for them.

use embassy_futures::{block_on, poll_once, yield_now};
use embedded_graphics::pixelcolor::{Rgb565, Rgb888};
use embedded_graphics::prelude::*;
use embedded_hal::digital::OutputPin;
use embedded_hal_async::spi::{ErrorType, SpiBus};
use embedded_hal_bus::spi::ExclusiveDevice;
use std::{convert::Infallible, pin::pin};
use tft_panel::interface::{AsyncInterface, QspiSingleLane, Spi3Wire, Spi4Wire, Spi4WireBus};
use tft_panel::sim::{self, Chip, Module, Simulator};
use tft_panel::{AsyncDisplay, Builder, Panel, models::Gc9c01};

const FIFO_BYTES: usize = 8;

/// As embassy-rp's: dropping a write stops its DMA, and what the FIFO holds goes out ahead of the next write.
struct Hasty {
    wire: sim::SpiBus,
    fifo: Vec<u8>,
    /// The bytes of each write that are out by the time it can be dropped.
    head_start: usize,
}

impl Hasty {
    fn send(&mut self, bytes: &[u8]) {
        let Ok(()) = embedded_hal::spi::SpiBus::write(&mut self.wire, bytes);
    }
}

impl ErrorType for Hasty {
    type Error = Infallible;
}

impl SpiBus for Hasty {
    async fn write(&mut self, bytes: &[u8]) -> Result<(), Infallible> {
        let (out, waiting) = bytes.split_at(self.head_start.min(bytes.len()));
        let earlier = std::mem::replace(&mut self.fifo, waiting.iter().copied().take(FIFO_BYTES).collect());
        self.send(&[&earlier, out].concat());
        yield_now().await;
        self.fifo.clear();
        self.send(waiting);
        Ok(())
    }

    async fn flush(&mut self) -> Result<(), Infallible> {
        Ok(())
    }

    async fn read(&mut self, _: &mut [u8]) -> Result<(), Infallible> {
        panic!("drawing reads nothing")
    }

    async fn transfer(&mut self, read: &mut [u8], _: &[u8]) -> Result<(), Infallible> {
        self.read(read).await
    }

    async fn transfer_in_place(&mut self, bytes: &mut [u8]) -> Result<(), Infallible> {
        self.read(bytes).await
    }
}

/// Pixels that put the chip to sleep if they are taken for commands: on their own, and as QSPI headers.
async fn draw<IF: AsyncInterface>(display: &mut AsyncDisplay<IF>) {
    display.clear(Rgb565::new(0, 0, 0x10)).await.unwrap();
    display.blit(&display.bounding_box(), &[0x02, 0x00, 0x10, 0x00].repeat(12)).await.unwrap();
}

/// Drops the drawing in each of its writes, with each part of that write out, and then clears the screen.
fn sweep<IF: AsyncInterface>(bus: sim::Bus, connect: impl Fn(Hasty, &Simulator) -> IF) {
    for head_start in 0..=10 {
        let sim = Simulator::with_bus(Module::new(Chip::Gc9c01, 6, 4).ram_size(6, 4), bus);
        let interface = connect(Hasty { wire: sim.spi_bus(), fifo: Vec::new(), head_start }, &sim);
        let builder = Builder::new(interface, Panel::new::<Gc9c01>(6, 4).ram_size(6, 4));
        let mut display = block_on(builder.init_async(&mut sim.delay())).unwrap();
        for polls in 1.. {
            sim.clear_trace();
            let finished = {
                let mut drawing = pin!(draw(&mut display));
                (0..polls).any(|_| poll_once(&mut drawing).is_ready())
            };
            block_on(display.clear(Rgb565::WHITE)).unwrap();

            let story = format!("after {polls} polls with {head_start} bytes out:\n{}", sim.trace());
            assert!(sim.trace().iter().all(|entry| (0x2A..=0x2C).contains(&entry.opcode())), "{story}");
            let picture = sim.picture();
            assert!(
                display.bounding_box().points().all(|point| picture.pixel(point) == Some(Rgb888::WHITE)),
                "{story}"
            );
            if finished {
                assert!(polls > 6, "each of two calls has three commands to be dropped in");
                break;
            }
        }
    }
}

fn device(bus: Hasty, sim: &Simulator) -> ExclusiveDevice<Hasty, sim::Pin, sim::Delay> {
    ExclusiveDevice::new(bus, sim.cs(), sim.delay()).unwrap()
}

#[test]
fn pixels_never_become_commands_on_a_4_wire_device() {
    sweep(sim::Bus::Spi4Wire, |bus, sim| Spi4Wire::new(device(bus, sim), sim.dc()));
}

#[test]
fn pixels_never_become_commands_on_a_bus_with_cs() {
    sweep(sim::Bus::Spi4Wire, |bus, sim| Spi4WireBus::new(bus, sim.dc()).chip_select(sim.cs()));
}

#[test]
fn pixels_never_become_commands_on_a_bus_with_cs_tied_low() {
    sweep(sim::Bus::Spi4Wire, |bus, sim| {
        sim.cs().set_low().unwrap();
        Spi4WireBus::new(bus, sim.dc())
    });
}

#[test]
fn pixels_never_become_commands_on_3_wire_spi() {
    sweep(sim::Bus::Spi3Wire, |bus, sim| Spi3Wire::new(device(bus, sim)));
}

#[test]
fn pixels_never_become_commands_on_one_lane_of_qspi() {
    sweep(sim::Bus::Qspi, |bus, sim| QspiSingleLane::new(device(bus, sim)));
}
