//! Pins and peripherals that lead to the simulator, are as strict as the strictest real ones, and fail on demand.
//!
//! Each is written as async code, which its blocking side runs to the end.

use super::{Bench, Event, Failing};
use embassy_futures::block_on;
use embedded_hal::digital::{self, InputPin, OutputPin};
use embedded_hal::spi::{self, Operation};
use embedded_hal_async::spi as async_spi;
use tft_panel::interface::*;
use tft_panel::sim;

/// The error that was injected.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Injected;

impl digital::Error for Injected {
    fn kind(&self) -> digital::ErrorKind {
        digital::ErrorKind::Other
    }
}

impl spi::Error for Injected {
    fn kind(&self) -> spi::ErrorKind {
        spi::ErrorKind::Other
    }
}

type Done = Result<(), Injected>;

fn outcome(failing: Option<Failing>) -> Done {
    failing.map_or(Ok(()), |_| Err(Injected))
}

/// Runs an operation that has no half: it fails before its effect, or after.
fn attempt(bench: &Bench, effect: impl FnOnce()) -> Done {
    let failing = bench.next_operation();
    if failing != Some(Failing::AtOnce) {
        effect();
    }
    outcome(failing)
}

pub struct Line(pub Bench, pub &'static str, pub sim::Pin);

impl digital::ErrorType for Line {
    type Error = Injected;
}

impl OutputPin for Line {
    fn set_low(&mut self) -> Done {
        self.set_state(false.into())
    }

    fn set_high(&mut self) -> Done {
        self.set_state(true.into())
    }

    fn set_state(&mut self, level: digital::PinState) -> Done {
        let Self(bench, name, pin) = self;
        assert!(bench.fifo.borrow().is_empty(), "{name} moved before the bus was flushed");
        bench.note(|| Event::Pin(name, level.into()));
        attempt(bench, || pin.set_state(level).unwrap())
    }
}

impl InputPin for Line {
    fn is_high(&mut self) -> Result<bool, Injected> {
        outcome(self.0.next_operation()).map(|()| self.2.is_high().unwrap())
    }

    fn is_low(&mut self) -> Result<bool, Injected> {
        self.is_high().map(|high| !high)
    }
}

impl embedded_hal_async::digital::Wait for Line {
    async fn wait_for_rising_edge(&mut self) -> Done {
        outcome(self.0.next_operation())?;
        self.2.wait_for_rising_edge().await.map_err(|never| match never {})
    }

    async fn wait_for_high(&mut self) -> Done {
        panic!("a level may be the end of a pulse");
    }

    async fn wait_for_low(&mut self) -> Done {
        self.wait_for_high().await
    }

    async fn wait_for_falling_edge(&mut self) -> Done {
        panic!("the scan starts again as TE falls");
    }

    async fn wait_for_any_edge(&mut self) -> Done {
        self.wait_for_falling_edge().await
    }
}

/// A data line, which must be turned round before it is read or driven.
pub struct DataLine(pub Line, pub Direction);

impl digital::ErrorType for DataLine {
    type Error = Injected;
}

impl OutputPin for DataLine {
    fn set_low(&mut self) -> Done {
        self.set_state(false.into())
    }

    fn set_high(&mut self) -> Done {
        self.set_state(true.into())
    }

    fn set_state(&mut self, level: digital::PinState) -> Done {
        assert_eq!(self.1, Direction::Output);
        self.0.set_state(level)
    }
}

impl InputPin for DataLine {
    fn is_high(&mut self) -> Result<bool, Injected> {
        assert_eq!(self.1, Direction::Input);
        self.0.is_high()
    }

    fn is_low(&mut self) -> Result<bool, Injected> {
        self.is_high().map(|high| !high)
    }
}

impl TwoWayPin for DataLine {
    fn set_direction(&mut self, direction: Direction) -> Done {
        attempt(&self.0.0, || self.1 = direction)
    }
}

/// A whole-word port, with the chip's data line for each of its own.
pub struct WordPort<const LINES: usize>(pub Bench, pub [u8; LINES]);

impl<const LINES: usize> Port for WordPort<LINES> {
    type Error = Injected;
    const WIDTH: Width = <GpioPort<Line, LINES> as Port>::WIDTH;

    fn write(&mut self, word: u32) -> Done {
        assert_eq!(word >> LINES, 0, "bits beyond the port");
        self.0.note(|| Event::Port(word));
        let levels = self.1.iter().enumerate().map(|(bit, line)| (word >> bit & 1) << line).sum();
        attempt(&self.0, || self.0.sim.set_data(levels))
    }
}

impl<const LINES: usize> ReadPort for WordPort<LINES> {
    fn listen(&mut self) -> Done {
        outcome(self.0.next_operation())
    }

    fn read(&mut self) -> Result<u32, Injected> {
        let levels = self.0.sim.data();
        outcome(self.0.next_operation())?;
        Ok(self.1.iter().enumerate().map(|(bit, line)| (levels >> line & 1) << bit).sum())
    }
}

pub struct Delay(pub Bench);

impl embedded_hal::delay::DelayNs for Delay {
    fn delay_ns(&mut self, ns: u32) {
        self.0.sim.delay().delay_ns(ns);
    }
}

impl embedded_hal_async::delay::DelayNs for Delay {
    async fn delay_ns(&mut self, ns: u32) {
        self.0.pause().await;
        embedded_hal::delay::DelayNs::delay_ns(self, ns);
    }
}

/// Like embedded-hal-bus's devices, it raises CS after an error and leaves it low when its future is dropped.
pub struct Device(pub Bench);

impl spi::ErrorType for Device {
    type Error = Injected;
}

impl Device {
    async fn perform<W: Copy + Into<u16> + 'static>(&self, operation: &mut Operation<'_, W>) -> Done
    where
        sim::SpiBus: spi::SpiBus<W, Error = std::convert::Infallible>,
    {
        use spi::SpiBus;

        let (bench, mut bus) = (&self.0, self.0.sim.spi_bus());
        let failing = bench.next_operation();
        if failing == Some(Failing::AtOnce) {
            return Err(Injected);
        }
        match operation {
            Operation::Write(words) => {
                bench.note_write(words);
                let (first, second) = words.split_at(words.len() / 2);
                let Ok(()) = bus.write(first);
                outcome(failing)?;
                bench.in_flight.set(words.len());
                bench.pause().await;
                bench.in_flight.set(0);
                let Ok(()) = bus.write(second);
            }
            Operation::Read(words) => {
                bench.note(|| Event::Read(words.len()));
                let Ok(()) = bus.read(words);
                bench.pause().await;
            }
            Operation::TransferInPlace(words) => {
                bench.note_write(words);
                let Ok(()) = bus.transfer_in_place(words);
                bench.pause().await;
            }
            Operation::Transfer(..) | Operation::DelayNs(_) => panic!("not every device can do this"),
        }
        outcome(failing)
    }
}

impl<W: Copy + Into<u16> + 'static> async_spi::SpiDevice<W> for Device
where
    sim::SpiBus: spi::SpiBus<W, Error = std::convert::Infallible>,
{
    async fn transaction(&mut self, operations: &mut [Operation<'_, W>]) -> Done {
        let length = |operation: &Operation<'_, W>| match operation {
            Operation::Write(words) => size_of_val(*words),
            Operation::Read(words) | Operation::TransferInPlace(words) => size_of_val(*words),
            Operation::Transfer(..) | Operation::DelayNs(_) => 0,
        };
        self.0.check_length(operations.iter().map(length).sum());
        self.0.pause().await;
        let (mut cs, mut result) = (self.0.sim.cs(), Ok(()));
        cs.set_low().unwrap();
        for operation in operations {
            if result.is_ok() {
                result = self.perform(operation).await;
            }
        }
        cs.set_high().unwrap();
        self.0.note(|| Event::EndOfTransaction);
        result
    }
}

impl<W: Copy + 'static> spi::SpiDevice<W> for Device
where
    Self: async_spi::SpiDevice<W, Error = Injected>,
{
    fn transaction(&mut self, operations: &mut [Operation<'_, W>]) -> Done {
        block_on(async_spi::SpiDevice::transaction(self, operations))
    }
}

/// A bare bus whose writes return while the second half of their bytes is still in a FIFO.
pub struct FifoBus(pub Bench);

impl FifoBus {
    fn drain(&self) {
        let Ok(()) = spi::SpiBus::write(&mut self.0.sim.spi_bus(), &self.0.fifo.take());
    }
}

impl spi::ErrorType for FifoBus {
    type Error = Injected;
}

impl async_spi::SpiBus for FifoBus {
    async fn write(&mut self, bytes: &[u8]) -> Done {
        self.0.check_length(bytes.len());
        self.0.note_write(bytes);
        self.0.pause().await;
        let (first, second) = bytes.split_at(bytes.len() / 2);
        attempt(&self.0, || self.0.fifo.borrow_mut().extend(first))?;
        self.0.pause().await;
        self.drain();
        self.0.fifo.borrow_mut().extend(second);
        Ok(())
    }

    async fn read(&mut self, bytes: &mut [u8]) -> Done {
        self.0.check_length(bytes.len());
        self.0.note(|| Event::Read(bytes.len()));
        self.drain();
        attempt(&self.0, || spi::SpiBus::read(&mut self.0.sim.spi_bus(), bytes).unwrap())?;
        self.0.pause().await;
        Ok(())
    }

    async fn flush(&mut self) -> Done {
        self.0.note(|| Event::Flush);
        self.0.pause().await;
        attempt(&self.0, || self.drain())
    }

    async fn transfer(&mut self, _: &mut [u8], _: &[u8]) -> Done {
        panic!("4-wire SPI is half duplex");
    }

    async fn transfer_in_place(&mut self, bytes: &mut [u8]) -> Done {
        async_spi::SpiBus::transfer(self, bytes, &[]).await
    }
}

impl spi::SpiBus for FifoBus {
    fn write(&mut self, bytes: &[u8]) -> Done {
        block_on(async_spi::SpiBus::write(self, bytes))
    }

    fn read(&mut self, bytes: &mut [u8]) -> Done {
        block_on(async_spi::SpiBus::read(self, bytes))
    }

    fn flush(&mut self) -> Done {
        block_on(async_spi::SpiBus::flush(self))
    }

    fn transfer(&mut self, read: &mut [u8], write: &[u8]) -> Done {
        block_on(async_spi::SpiBus::transfer(self, read, write))
    }

    fn transfer_in_place(&mut self, bytes: &mut [u8]) -> Done {
        block_on(async_spi::SpiBus::transfer_in_place(self, bytes))
    }
}

/// A dual or quad peripheral.
pub struct MultiLane(pub Bench);

/// Ends a frame, with as much of its data as had gone out, whether its future finished or was dropped.
struct OpenFrame<'a>(sim::Simulator, Option<Header>, Lanes, &'a [u8]);

impl Drop for OpenFrame<'_> {
    fn drop(&mut self) {
        let Ok(()) = MultiLaneSpi::write(&mut self.0, self.1, self.2, self.3);
    }
}

impl AsyncMultiLaneSpi for MultiLane {
    type Error = Injected;

    async fn write(&mut self, header: Option<Header>, lanes: Lanes, data: &[u8]) -> Done {
        self.0.check_length(data.len() + header.map_or(0, |_| 4));
        self.0.note(|| Event::Frame(header, lanes, data.to_vec()));
        self.0.pause().await;
        let failing = self.0.next_operation();
        if failing != Some(Failing::AtOnce) {
            let mut frame = OpenFrame(self.0.sim.clone(), header, lanes, &data[..data.len() / 2]);
            outcome(failing)?;
            self.0.pause().await;
            frame.3 = data;
        }
        outcome(failing)
    }
}

impl AsyncMultiLaneRead for MultiLane {
    async fn read(&mut self, header: Header, reply: &mut [u8]) -> Done {
        self.0.note(|| Event::Frame(Some(header), Lanes::One, Vec::new()));
        self.0.pause().await;
        attempt(&self.0, || MultiLaneRead::read(&mut self.0.sim.clone(), header, reply).unwrap())
    }
}

impl MultiLaneSpi for MultiLane {
    type Error = Injected;

    fn write(&mut self, header: Option<Header>, lanes: Lanes, data: &[u8]) -> Done {
        block_on(AsyncMultiLaneSpi::write(self, header, lanes, data))
    }
}

impl MultiLaneRead for MultiLane {
    fn read(&mut self, header: Header, reply: &mut [u8]) -> Done {
        block_on(AsyncMultiLaneRead::read(self, header, reply))
    }
}
