//! SPI peripherals. Each is written as async code, which its blocking side runs to the end.

use super::{Done, Injected, attempt, outcome};
use crate::support::{Bench, Event, Failing};
use embassy_futures::block_on;
use embedded_hal::digital::OutputPin;
use embedded_hal::spi::{self, Operation};
use embedded_hal_async::spi as async_spi;
use tft_panel::interface::{AsyncMultiLaneRead, AsyncMultiLaneSpi, Header, Lanes, MultiLaneRead, MultiLaneSpi};
use tft_panel::sim;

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
                for _ in 0..words.len().div_ceil(64) {
                    bench.pause().await;
                }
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
    async fn pause_in_write(&self) {
        self.0.abandoned.set(true);
        self.0.pause().await;
        self.0.abandoned.set(false);
    }
}

impl spi::ErrorType for FifoBus {
    type Error = Injected;
}

impl async_spi::SpiBus for FifoBus {
    async fn write(&mut self, bytes: &[u8]) -> Done {
        self.0.check_length(bytes.len());
        self.0.note_write(bytes);
        self.pause_in_write().await;
        let (first, second) = bytes.split_at(bytes.len() / 2);
        attempt(&self.0, || self.0.fifo.borrow_mut().extend(first))?;
        self.pause_in_write().await;
        self.0.drain_fifo();
        self.0.fifo.borrow_mut().extend(second);
        Ok(())
    }

    async fn read(&mut self, bytes: &mut [u8]) -> Done {
        self.0.check_length(bytes.len());
        self.0.note(|| Event::Read(bytes.len()));
        self.0.drain_fifo();
        attempt(&self.0, || spi::SpiBus::read(&mut self.0.sim.spi_bus(), bytes).unwrap())?;
        self.0.pause().await;
        Ok(())
    }

    async fn flush(&mut self) -> Done {
        self.0.note(|| Event::Flush);
        self.0.pause().await;
        attempt(&self.0, || self.0.drain_fifo())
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
