//! Futures dropped while bytes are in flight, on a bus whose `flush` does not wait for them.

use crate::support::{HalBus, Word, poll_at_most};
use embassy_futures::block_on;
use embedded_graphics::pixelcolor::{Rgb565, Rgb888};
use embedded_graphics::prelude::*;
use embedded_hal::digital::OutputPin;
use embedded_hal::spi::ErrorType;
use embedded_hal_async::spi::{Operation, SpiDevice};
use embedded_hal_bus::spi::ExclusiveDevice;
use tft_panel::interface::*;
use tft_panel::sim::{self, Chip, Module, Simulator};
use tft_panel::{AsyncDisplay, Builder, Panel, models::Gc9c01};

/// Pixels that turn the display off or put it to sleep if they are taken for commands: on their own, and as QSPI headers.
async fn draw<IF: AsyncInterface>(display: &mut AsyncDisplay<IF>) {
    display.clear(Rgb565::new(5, 1, 8)).await.unwrap();
    display.clear(Rgb565::new(0, 0, 0x10)).await.unwrap();
    display.blit(&display.bounding_box(), &[0x02, 0x00, 0x10, 0x00].repeat(24)).await.unwrap();
}

/// Drops the drawing in each of its writes, with each part of that write out, and then clears the screen. That is
/// dropped once too, so that the recovery itself is cut short.
fn sweep<W: Word, IF: AsyncInterface>(bus: sim::Bus, connect: impl Fn(HalBus<W>, &Simulator) -> IF) {
    for (fifo_words, head_start) in [8, 64].into_iter().flat_map(|words| (0..=10).map(move |start| (words, start))) {
        let sim = Simulator::with_bus(Module::new(Chip::Gc9c01, 8, 6).ram_size(8, 6), bus);
        let interface = connect(HalBus::new(&sim, fifo_words, head_start), &sim);
        let drop_points = if interface.awaits_only_pixels() { 3 } else { 9 };
        let builder = Builder::new(interface, Panel::new::<Gc9c01>(8, 6).ram_size(8, 6));
        let mut display = block_on(builder.init_async(&mut sim.delay())).unwrap();
        for (polls, second_drop) in (1..).flat_map(|polls| [(polls, 0), (polls, 1)]) {
            sim.clear_trace();
            let finished = poll_at_most(polls, draw(&mut display)).is_some();
            poll_at_most(second_drop, display.clear(Rgb565::new(5, 1, 8)));
            block_on(display.clear(Rgb565::WHITE)).unwrap();

            let story = format!("after {polls} and {second_drop} polls with {head_start} words out:\n{}", sim.trace());
            // Packed 3-wire SPI has fillers of eight bits, so two of them can make a word. No pixel is part of it.
            let two_fillers = (bus == sim::Bus::Spi3Wire && size_of::<W>() == 1 && second_drop > 0).then_some(0xFE);
            let is_harmless = |opcode| (0x2A..=0x2C).contains(&opcode) || Some(opcode) == two_fillers;
            assert!(sim.trace().iter().all(|entry| is_harmless(entry.opcode())), "{story}");
            let picture = sim.picture();
            assert!(
                display.bounding_box().points().all(|point| picture.pixel(point) == Some(Rgb888::WHITE)),
                "{story}"
            );
            if finished {
                assert!(polls > drop_points, "each of three calls has writes to be dropped in");
                break;
            }
        }
    }
}

type Device<W = u8> = ExclusiveDevice<HalBus<W>, sim::Pin, sim::Delay>;

/// A device that leaves CS low when its future is dropped.
fn device<W>(bus: HalBus<W>, sim: &Simulator) -> Device<W> {
    ExclusiveDevice::new(bus, sim.cs(), sim.delay()).unwrap()
}

/// A device that raises CS when its future is dropped, as embassy-embedded-hal's shared bus does.
struct Deselecting(Device, sim::Pin);

impl ErrorType for Deselecting {
    type Error = <Device as ErrorType>::Error;
}

impl SpiDevice for Deselecting {
    async fn transaction(&mut self, operations: &mut [Operation<'_, u8>]) -> Result<(), Self::Error> {
        struct Guard<'a>(&'a mut sim::Pin);

        impl Drop for Guard<'_> {
            fn drop(&mut self) {
                self.0.set_high().unwrap();
            }
        }

        let _guard = Guard(&mut self.1);
        self.0.transaction(operations).await
    }
}

#[test]
fn pixels_never_become_commands_on_a_4_wire_device() {
    sweep(sim::Bus::Spi4Wire, |bus: HalBus, sim| Spi4Wire::new(device(bus, sim), sim.dc()));
}

#[test]
fn pixels_never_become_commands_on_a_bus_with_cs() {
    sweep(sim::Bus::Spi4Wire, |bus: HalBus, sim| Spi4WireBus::new(bus, sim.dc()).chip_select(sim.cs()));
}

#[test]
fn pixels_never_become_commands_on_a_bus_with_cs_tied_low() {
    sweep(sim::Bus::Spi4Wire, |bus: HalBus, sim| {
        sim.cs().set_low().unwrap();
        Spi4WireBus::new(bus, sim.dc())
    });
}

#[test]
fn pixels_never_become_commands_on_3_wire_spi() {
    sweep(sim::Bus::Spi3Wire, |bus: HalBus, sim| Spi3Wire::new(device(bus, sim)));
}

#[test]
fn pixels_never_become_commands_on_one_lane_of_qspi() {
    sweep(sim::Bus::Qspi, |bus: HalBus, sim| QspiSingleLane::new(device(bus, sim)));
}

#[test]
fn pixels_never_become_commands_on_a_shared_4_wire_bus() {
    sweep(sim::Bus::Spi4Wire, |bus, sim| Spi4Wire::new(Deselecting(device(bus, sim), sim.cs()), sim.dc()));
}

#[test]
fn pixels_never_become_commands_with_dma_and_cs() {
    sweep(sim::Bus::Spi4Wire, |bus: HalBus, sim| Spi4WireDma::new(bus, sim.dc()).chip_select(sim.cs()));
}

#[test]
fn pixels_never_become_commands_with_dma_and_cs_tied_low() {
    sweep(sim::Bus::Spi4Wire, |bus: HalBus, sim| {
        sim.cs().set_low().unwrap();
        Spi4WireDma::new(bus, sim.dc())
    });
}

#[test]
fn pixels_never_become_commands_behind_shift_registers() {
    sweep(sim::Bus::SpiShiftRegisters, |bus: HalBus, sim| Spi4Wire16Bit::new(device(bus, sim), sim.dc()));
}

#[test]
fn pixels_never_become_commands_with_9_bit_words() {
    sweep(sim::Bus::Spi3Wire, |bus: HalBus<u16>, sim| Spi3WireNative::new(device(bus, sim)));
}
