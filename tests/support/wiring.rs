//! Every way to wire a chip, and one interface type that forwards to the real one for each.

use super::Bench;
use super::driver::Call;
use super::hardware::{DataLine, Device, DsiLink, FifoBus, Line, MultiLane, WordPort};
use std::fmt::Debug;
use tft_panel::interface::*;
use tft_panel::sim;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Wiring {
    Spi4Wire,
    BareBus,
    BareBusWithoutCs,
    Spi3Wire,
    Spi3WireNative,
    Spi2Lane,
    Qspi,
    QspiQuadAddress,
    QspiSingleLane,
    Dsi,
    /// On a whole-word port, with CS and a read pin.
    Parallel(Protocol, Width),
    /// 8080-I on eight plain pins, with CS and RD.
    Gpio,
    /// The same, with CS and RD tied.
    GpioWithoutCs,
    /// A Raspberry Pi style board.
    ShiftRegisters,
}

impl Wiring {
    pub fn all() -> Vec<Self> {
        let mut all = vec![Self::Spi4Wire, Self::BareBus, Self::BareBusWithoutCs, Self::Spi3Wire, Self::Spi3WireNative];
        all.extend([Self::Spi2Lane, Self::Qspi, Self::QspiQuadAddress, Self::QspiSingleLane, Self::Dsi]);
        for protocol in [Protocol::Intel8080I, Protocol::Intel8080II, Protocol::Motorola6800] {
            let widths = [Width::Bits8, Width::Bits9, Width::Bits16, Width::Bits18];
            all.extend(widths.map(|width| Self::Parallel(protocol, width)));
        }
        all.extend([Self::Gpio, Self::GpioWithoutCs, Self::ShiftRegisters]);
        all
    }

    pub fn bus(self) -> Bus {
        match self {
            Self::Spi4Wire | Self::BareBus | Self::BareBusWithoutCs => Bus::Spi4Wire,
            Self::Spi3Wire | Self::Spi3WireNative => Bus::Spi3Wire,
            Self::Spi2Lane => Bus::Spi2Lane,
            Self::Qspi | Self::QspiQuadAddress | Self::QspiSingleLane => Bus::Qspi,
            Self::Dsi => Bus::Dsi,
            Self::Parallel(Protocol::Intel8080I, width) => Bus::Parallel8080I(width),
            Self::Parallel(Protocol::Intel8080II, width) => Bus::Parallel8080II(width),
            Self::Parallel(_, width) => Bus::Parallel6800(width),
            Self::Gpio | Self::GpioWithoutCs => Bus::Parallel8080I(Width::Bits8),
            Self::ShiftRegisters => Bus::Parallel8080I(Width::Bits16),
        }
    }

    /// Whether it has every read that the chip has. DSI lacks the scanline.
    pub fn can_read(self) -> bool {
        self.can_read_status() && self != Self::Dsi
    }

    pub fn can_read_status(self) -> bool {
        !matches!(self, Self::BareBusWithoutCs | Self::Spi2Lane | Self::GpioWithoutCs | Self::ShiftRegisters)
    }

    pub fn straps(self) -> sim::Bus {
        let lines = |width| match width {
            Width::Bits8 => sim::Width::Bits8,
            Width::Bits9 => sim::Width::Bits9,
            Width::Bits16 => sim::Width::Bits16,
            _ => sim::Width::Bits18,
        };
        match self.bus() {
            _ if self == Self::ShiftRegisters => sim::Bus::SpiShiftRegisters,
            Bus::Spi4Wire => sim::Bus::Spi4Wire,
            Bus::Qspi => sim::Bus::Qspi,
            Bus::Dsi => sim::Bus::Dsi,
            Bus::Parallel8080I(width) => sim::Bus::Parallel8080I(lines(width)),
            Bus::Parallel8080II(width) => sim::Bus::Parallel8080II(lines(width)),
            Bus::Parallel6800(width) => sim::Bus::Parallel6800(lines(width)),
            _ => sim::Bus::Spi3Wire,
        }
    }

    /// The interface, with its own default limit unless one is given.
    pub fn connect(self, bench: &Bench, limit: Option<usize>) -> AnyInterface {
        macro_rules! limited {
            ($interface:expr) => {
                match limit {
                    Some(bytes) => $interface.max_transfer(bytes),
                    None => $interface,
                }
            };
        }
        let (sim, line) = (&bench.sim, |name, pin| Line(bench.clone(), name, pin));
        let (dc, cs) = (line("DC", sim.dc()), || line("CS", sim.cs()));
        let (device, bus, lanes) = (Device(bench.clone()), FifoBus(bench.clone()), MultiLane(bench.clone()));
        let gpio = || {
            let pins = std::array::from_fn(|n| DataLine(line("D", sim.data_pin(n as u8)), Direction::Output));
            Parallel::new(Protocol::Intel8080I, GpioPort::new(pins), line("DC", sim.dc()), line("WR", sim.wr()))
        };
        let real = match self {
            Self::Spi4Wire => Real::Spi4Wire(limited!(Spi4Wire::new(device, dc))),
            Self::BareBus => Real::BareBus(limited!(Spi4WireBus::new(bus, dc)).chip_select(cs())),
            Self::BareBusWithoutCs => Real::BareBusWithoutCs(limited!(Spi4WireBus::new(bus, dc))),
            Self::Spi3Wire => Real::Spi3Wire(limited!(Spi3Wire::new(device))),
            Self::Spi3WireNative => Real::Spi3WireNative(limited!(Spi3WireNative::new(device))),
            Self::Spi2Lane => Real::Spi2Lane(limited!(Spi2Lane::new(lanes))),
            Self::Qspi => Real::Qspi(limited!(Qspi::new(lanes))),
            Self::QspiQuadAddress => Real::Qspi(limited!(Qspi::new(lanes)).quad_address()),
            Self::QspiSingleLane => Real::QspiSingleLane(limited!(QspiSingleLane::new(device))),
            Self::Dsi => Real::Dsi(Dsi::new(DsiLink(bench.clone()))),
            Self::Parallel(protocol, Width::Bits8) => Real::Parallel8(parallel(bench, protocol)),
            Self::Parallel(protocol, Width::Bits9) => Real::Parallel9(parallel(bench, protocol)),
            Self::Parallel(protocol, Width::Bits16) => Real::Parallel16(parallel(bench, protocol)),
            Self::Parallel(protocol, _) => Real::Parallel18(parallel(bench, protocol)),
            Self::Gpio => Real::Gpio(gpio().chip_select(cs()).read_pin(line("RD", sim.rd()))),
            Self::GpioWithoutCs => Real::GpioWithoutCs(gpio()),
            Self::ShiftRegisters => Real::ShiftRegisters(limited!(Spi4Wire16Bit::new(device, dc))),
        };
        AnyInterface(Box::new(real))
    }
}

type FullParallel<PORT> = Parallel<PORT, Line, Line, Line, Line>;

fn parallel<const LINES: usize>(bench: &Bench, protocol: Protocol) -> FullParallel<WordPort<LINES>> {
    let lines = std::array::from_fn(|bit| match (protocol, LINES, bit as u8) {
        (Protocol::Intel8080II, 8, bit) => bit + 10,
        (Protocol::Intel8080II, 9, bit) => bit + 9,
        (Protocol::Intel8080II, 16, bit) => bit + 1 + bit / 8,
        (_, _, bit) => bit,
    });
    let (sim, line) = (&bench.sim, |name, pin| Line(bench.clone(), name, pin));
    let (strobe, read) = match protocol {
        Protocol::Motorola6800 => (line("E", sim.enable()), line("R/W", sim.read_write())),
        _ => (line("WR", sim.wr()), line("RD", sim.rd())),
    };
    let port = WordPort(bench.clone(), lines);
    Parallel::new(protocol, port, line("DC", sim.dc()), strobe).chip_select(line("CS", sim.cs())).read_pin(read)
}

pub struct AnyInterface(Box<Real>);

#[allow(clippy::large_enum_variant, reason = "it is boxed as a whole")]
enum Real {
    Spi4Wire(Spi4Wire<Device, Line>),
    BareBus(Spi4WireBus<FifoBus, Line, Line>),
    BareBusWithoutCs(Spi4WireBus<FifoBus, Line>),
    Spi3Wire(Spi3Wire<Device>),
    Spi3WireNative(Spi3WireNative<Device>),
    Spi2Lane(Spi2Lane<MultiLane>),
    Qspi(Qspi<MultiLane>),
    QspiSingleLane(QspiSingleLane<Device>),
    Dsi(Dsi<DsiLink>),
    Parallel8(FullParallel<WordPort<8>>),
    Parallel9(FullParallel<WordPort<9>>),
    Parallel16(FullParallel<WordPort<16>>),
    Parallel18(FullParallel<WordPort<18>>),
    Gpio(FullParallel<GpioPort<DataLine, 8>>),
    GpioWithoutCs(Parallel<GpioPort<DataLine, 8>, Line, Line>),
    ShiftRegisters(Spi4Wire16Bit<Device, Line>),
}

/// The real interface's error, as it prints.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Failure(pub String);

fn erased(result: Result<(), impl Debug>) -> Result<(), Failure> {
    result.map_err(|error| Failure(format!("{error:?}")))
}

/// Evaluates `$call` on whichever interface it is. `$write_only` stands in for it on those that cannot read.
macro_rules! forward {
    ($any:expr, $real:ident => $call:expr) => {
        forward!($any, $real => $call, $call)
    };
    ($any:expr, $real:ident => $call:expr, $write_only:expr) => {
        match $any {
            Real::Spi4Wire($real) => $call,
            Real::BareBus($real) => $call,
            Real::Spi3Wire($real) => $call,
            Real::Spi3WireNative($real) => $call,
            Real::Qspi($real) => $call,
            Real::QspiSingleLane($real) => $call,
            Real::Dsi($real) => $call,
            Real::Parallel8($real) => $call,
            Real::Parallel9($real) => $call,
            Real::Parallel16($real) => $call,
            Real::Parallel18($real) => $call,
            Real::Gpio($real) => $call,
            Real::BareBusWithoutCs($real) => $write_only,
            Real::ShiftRegisters($real) => $write_only,
            Real::Spi2Lane($real) => $write_only,
            Real::GpioWithoutCs($real) => $write_only,
        }
    };
}

type Done = Result<(), Failure>;

impl Interface for AnyInterface {
    type Error = Failure;

    fn bus(&self) -> Bus {
        forward!(&*self.0, real => Interface::bus(real))
    }

    fn max_pixel_bytes(&self) -> usize {
        forward!(&*self.0, real => Interface::max_pixel_bytes(real))
    }

    fn command(&mut self, opcode: u8, parameters: &[u8]) -> Done {
        forward!(&mut *self.0, real => erased(Interface::command(real, opcode, parameters)))
    }

    fn pixels(&mut self, write: PixelWrite, bytes: &[u8]) -> Done {
        forward!(&mut *self.0, real => erased(Interface::pixels(real, write, bytes)))
    }

    fn fill(&mut self, fill: Fill<'_>) -> Done {
        forward!(&mut *self.0, real => erased(Interface::fill(real, fill)))
    }

    fn end_pixels(&mut self) -> Done {
        forward!(&mut *self.0, real => erased(Interface::end_pixels(real)))
    }
}

impl ReadInterface for AnyInterface {
    fn read(&mut self, read: Read, reply: &mut [u8]) -> Done {
        forward!(
            &mut *self.0,
            real => erased(ReadInterface::read(real, read, reply)),
            panic!("{:?}", Interface::bus(real))
        )
    }
}

enum Request<'a> {
    Command(u8, &'a [u8]),
    Pixels(PixelWrite, &'a [u8]),
    Fill(Fill<'a>),
    EndPixels,
}

// Boxed, so that the real interfaces' futures are compiled once and not into every display's.
impl AnyInterface {
    #[inline(never)]
    fn send<'a>(&'a mut self, request: Request<'a>) -> Call<'a, Done> {
        forward!(&mut *self.0, real => Box::pin(async move {
            erased(match request {
                Request::Command(opcode, parameters) => AsyncInterface::command(real, opcode, parameters).await,
                Request::Pixels(write, bytes) => AsyncInterface::pixels(real, write, bytes).await,
                Request::Fill(fill) => AsyncInterface::fill(real, fill).await,
                Request::EndPixels => AsyncInterface::end_pixels(real).await,
            })
        }))
    }

    #[inline(never)]
    fn receive<'a>(&'a mut self, read: Read, reply: &'a mut [u8]) -> Call<'a, Done> {
        forward!(
            &mut *self.0,
            real => Box::pin(async move { erased(AsyncReadInterface::read(real, read, reply).await) }),
            panic!("{:?}", Interface::bus(real))
        )
    }
}

impl AsyncInterface for AnyInterface {
    type Error = Failure;

    fn bus(&self) -> Bus {
        forward!(&*self.0, real => AsyncInterface::bus(real))
    }

    fn max_pixel_bytes(&self) -> usize {
        forward!(&*self.0, real => AsyncInterface::max_pixel_bytes(real))
    }

    async fn command(&mut self, opcode: u8, parameters: &[u8]) -> Done {
        self.send(Request::Command(opcode, parameters)).await
    }

    async fn pixels(&mut self, write: PixelWrite, bytes: &[u8]) -> Done {
        self.send(Request::Pixels(write, bytes)).await
    }

    async fn fill(&mut self, fill: Fill<'_>) -> Done {
        self.send(Request::Fill(fill)).await
    }

    async fn end_pixels(&mut self) -> Done {
        self.send(Request::EndPixels).await
    }
}

impl AsyncReadInterface for AnyInterface {
    async fn read(&mut self, read: Read, reply: &mut [u8]) -> Done {
        self.receive(read, reply).await
    }
}
