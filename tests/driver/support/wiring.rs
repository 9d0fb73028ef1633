//! Every way to wire a chip, and one interface type that forwards to the real one for each.

use super::Bench;
use super::hardware::{DataLine, Device, FifoBus, Line, MultiLane, WordPort};
use std::fmt::Debug;
use tft_panel::interface::{self, *};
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
    /// On a whole-word port, with CS and a read pin.
    Parallel(Protocol, Width),
    /// 8080-I on eight plain pins, with CS and RD.
    Gpio,
    /// The same, with CS and RD tied.
    GpioWithoutCs,
}

impl Wiring {
    pub fn all() -> Vec<Self> {
        let mut all = vec![Self::Spi4Wire, Self::BareBus, Self::BareBusWithoutCs, Self::Spi3Wire, Self::Spi3WireNative];
        all.extend([Self::Spi2Lane, Self::Qspi, Self::QspiQuadAddress, Self::QspiSingleLane]);
        for protocol in [Protocol::Intel8080I, Protocol::Intel8080II, Protocol::Motorola6800] {
            let widths = [Width::Bits8, Width::Bits9, Width::Bits16, Width::Bits18];
            all.extend(widths.map(|width| Self::Parallel(protocol, width)));
        }
        all.extend([Self::Gpio, Self::GpioWithoutCs]);
        all
    }

    pub fn bus(self) -> Bus {
        match self {
            Self::Spi4Wire | Self::BareBus | Self::BareBusWithoutCs => Bus::Spi4Wire,
            Self::Spi3Wire | Self::Spi3WireNative => Bus::Spi3Wire,
            Self::Spi2Lane => Bus::Spi2Lane,
            Self::Qspi | Self::QspiQuadAddress | Self::QspiSingleLane => Bus::Qspi,
            Self::Parallel(Protocol::Intel8080I, width) => Bus::Parallel8080I(width),
            Self::Parallel(Protocol::Intel8080II, width) => Bus::Parallel8080II(width),
            Self::Parallel(_, width) => Bus::Parallel6800(width),
            Self::Gpio | Self::GpioWithoutCs => Bus::Parallel8080I(Width::Bits8),
        }
    }

    pub fn can_read(self) -> bool {
        !matches!(self, Self::BareBusWithoutCs | Self::Spi2Lane | Self::GpioWithoutCs)
    }

    pub fn straps(self) -> sim::Bus {
        let lines = |width| match width {
            Width::Bits8 => sim::Width::Bits8,
            Width::Bits9 => sim::Width::Bits9,
            Width::Bits16 => sim::Width::Bits16,
            _ => sim::Width::Bits18,
        };
        match self.bus() {
            Bus::Spi4Wire => sim::Bus::Spi4Wire,
            Bus::Qspi => sim::Bus::Qspi,
            Bus::Parallel8080I(width) => sim::Bus::Parallel8080I(lines(width)),
            Bus::Parallel8080II(width) => sim::Bus::Parallel8080II(lines(width)),
            Bus::Parallel6800(width) => sim::Bus::Parallel6800(lines(width)),
            _ => sim::Bus::Spi3Wire,
        }
    }

    /// The interface, with its own default limit unless one is given.
    pub fn connect(self, bench: &Bench, limit: Option<usize>) -> AnyInterface {
        use AnyInterface as Any;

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
        match self {
            Self::Spi4Wire => Any::Spi4Wire(limited!(Spi4Wire::new(device, dc))),
            Self::BareBus => Any::BareBus(limited!(Spi4WireBus::new(bus, dc)).chip_select(cs())),
            Self::BareBusWithoutCs => Any::BareBusWithoutCs(limited!(Spi4WireBus::new(bus, dc))),
            Self::Spi3Wire => Any::Spi3Wire(limited!(Spi3Wire::new(device))),
            Self::Spi3WireNative => Any::Spi3WireNative(limited!(Spi3WireNative::new(device))),
            Self::Spi2Lane => Any::Spi2Lane(limited!(Spi2Lane::new(lanes))),
            Self::Qspi => Any::Qspi(limited!(Qspi::new(lanes))),
            Self::QspiQuadAddress => Any::Qspi(limited!(Qspi::new(lanes)).quad_address()),
            Self::QspiSingleLane => Any::QspiSingleLane(limited!(QspiSingleLane::new(device))),
            Self::Parallel(protocol, Width::Bits8) => Any::Parallel8(parallel(bench, protocol)),
            Self::Parallel(protocol, Width::Bits9) => Any::Parallel9(parallel(bench, protocol)),
            Self::Parallel(protocol, Width::Bits16) => Any::Parallel16(parallel(bench, protocol)),
            Self::Parallel(protocol, _) => Any::Parallel18(parallel(bench, protocol)),
            Self::Gpio => Any::Gpio(Box::new(gpio().chip_select(cs()).read_pin(line("RD", sim.rd())))),
            Self::GpioWithoutCs => Any::GpioWithoutCs(Box::new(gpio())),
        }
    }
}

type FullParallel<PORT> = Parallel<PORT, Line, Line, Line, Wired<Line>>;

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

pub enum AnyInterface {
    Spi4Wire(Spi4Wire<Device, Line>),
    BareBus(Spi4WireBus<FifoBus, Line, Wired<Line>>),
    BareBusWithoutCs(Spi4WireBus<FifoBus, Line>),
    Spi3Wire(Spi3Wire<Device>),
    Spi3WireNative(Spi3WireNative<Device>),
    Spi2Lane(Spi2Lane<MultiLane>),
    Qspi(Qspi<MultiLane>),
    QspiSingleLane(QspiSingleLane<Device>),
    Parallel8(FullParallel<WordPort<8>>),
    Parallel9(FullParallel<WordPort<9>>),
    Parallel16(FullParallel<WordPort<16>>),
    Parallel18(FullParallel<WordPort<18>>),
    Gpio(Box<FullParallel<GpioPort<DataLine, 8>>>),
    GpioWithoutCs(Box<Parallel<GpioPort<DataLine, 8>, Line, Line>>),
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
            Self::Spi4Wire($real) => $call,
            Self::BareBus($real) => $call,
            Self::Spi3Wire($real) => $call,
            Self::Spi3WireNative($real) => $call,
            Self::Qspi($real) => $call,
            Self::QspiSingleLane($real) => $call,
            Self::Parallel8($real) => $call,
            Self::Parallel9($real) => $call,
            Self::Parallel16($real) => $call,
            Self::Parallel18($real) => $call,
            Self::Gpio($real) => $call,
            Self::BareBusWithoutCs($real) => $write_only,
            Self::Spi2Lane($real) => $write_only,
            Self::GpioWithoutCs($real) => $write_only,
        }
    };
}

macro_rules! implement {
    ($flavour:ident, $write:ident, $read:ident $(, $async:tt, $await:tt)?) => {
        // A module of its own, so that only one flavour's methods are in scope.
        mod $flavour {
            use super::{AnyInterface, Failure, erased};
            use super::interface::{Bus, Fill, PixelWrite, Read, $read, $write};

            impl $write for AnyInterface {
                type Error = Failure;

                fn bus(&self) -> Bus {
                    forward!(self, real => real.bus())
                }

                fn max_pixel_bytes(&self) -> usize {
                    forward!(self, real => real.max_pixel_bytes())
                }

                $($async)? fn command(&mut self, opcode: u8, parameters: &[u8]) -> Result<(), Failure> {
                    forward!(self, real => erased(real.command(opcode, parameters)$(.$await)?))
                }

                $($async)? fn pixels(&mut self, write: PixelWrite, bytes: &[u8]) -> Result<(), Failure> {
                    forward!(self, real => erased(real.pixels(write, bytes)$(.$await)?))
                }

                $($async)? fn fill(&mut self, fill: Fill<'_>) -> Result<(), Failure> {
                    forward!(self, real => erased(real.fill(fill)$(.$await)?))
                }

                $($async)? fn end_pixels(&mut self) -> Result<(), Failure> {
                    forward!(self, real => erased(real.end_pixels()$(.$await)?))
                }
            }

            impl $read for AnyInterface {
                $($async)? fn read(&mut self, read: Read, reply: &mut [u8]) -> Result<(), Failure> {
                    forward!(self, real => erased(real.read(read, reply)$(.$await)?), panic!("{:?}", real.bus()))
                }
            }
        }
    };
}

implement!(blocking, Interface, ReadInterface);
implement!(asynchronous, AsyncInterface, AsyncReadInterface, async, await);
