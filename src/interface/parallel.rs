//! The 8080 and 6800 buses, strobed by software.

mod port;
pub(super) mod words;

pub use port::{Direction, GpioPort, Port, ReadPort, TwoWayPin};

use super::{Bus, Fill, InterfaceError, NoPin, OptionalPin, PinError, PixelWrite, Read, Width};
use crate::flavour::flavoured;
use embedded_hal::digital::{OutputPin, PinState};

/// The handshake and pin-out that a chip's straps select on a parallel bus.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Protocol {
    /// 8080-I, which is the usual one. It has WR and RD strobes, and the port is wired to the lines from D0 up.
    Intel8080I,
    /// 8080-II. From its top bit down, the port goes to D17-10 (8 bits), D17-9 (9 bits), D17-10 and D8-1 (16 bits), or
    /// D17-0 (18 bits).
    Intel8080II,
    /// 6800. The E strobe goes to the chip's RDX pad, R/W to its WRX pad, and the port to the lines from D0 up.
    Motorola6800,
}

/// An 8080 or 6800 bus, on a [`Port`] and control pins.
///
/// The driver adds no delays, so the pins move as fast as the processor can move them. The chips need 66 ns for a write
/// cycle and 15 ns for each half of it. A read needs RD low for 70 ns, or 355 ns for memory, and then high for 90 ns.
///
/// On a faster core, wrap the strobe and read pins in a type that waits around each edge, as the `pico-parallel` board
/// example does. Waiting in the port is not enough, because a fill whose words are all the same moves only the strobe.
///
/// This interface also works with an async display, but it never yields to other tasks.
///
/// ```
/// use tft_panel::interface::{GpioPort, Parallel, Protocol};
/// # let sim = tft_panel::sim::Simulator::new(tft_panel::sim::Module::GC9302_240X320);
/// # let [d0, d1, d2, d3, d4, d5, d6, d7] = core::array::from_fn(|line| sim.data_pin(line as _));
/// # let (dc, wr, cs) = (sim.dc(), sim.wr(), sim.cs());
///
/// let port = GpioPort::new([d0, d1, d2, d3, d4, d5, d6, d7]);
/// let interface = Parallel::new(Protocol::Intel8080I, port, dc, wr).chip_select(cs);
/// ```
#[derive(Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Parallel<PORT, DC, WR, CS = NoPin, RD = NoPin> {
    protocol: Protocol,
    port: PORT,
    dc: DC,
    strobe: WR,
    cs: CS,
    rd: RD,
}

impl<PORT, DC, WR> Parallel<PORT, DC, WR> {
    /// Takes the data lines, the DC pin, and the strobe: WR on an 8080 bus, E on a 6800 one.
    ///
    /// Unless pins are added for them, tie CS low, RD high and R/W low.
    pub const fn new(protocol: Protocol, port: PORT, dc: DC, strobe: WR) -> Self {
        Self { protocol, port, dc, strobe, cs: NoPin, rd: NoPin }
    }
}

impl<PORT, DC, WR, RD> Parallel<PORT, DC, WR, NoPin, RD> {
    /// Adds the CS pin, which stays low for a whole command or pixel write.
    pub fn chip_select<CS>(self, cs: CS) -> Parallel<PORT, DC, WR, CS, RD> {
        Parallel { protocol: self.protocol, port: self.port, dc: self.dc, strobe: self.strobe, cs, rd: self.rd }
    }
}

impl<PORT, DC, WR, CS> Parallel<PORT, DC, WR, CS> {
    /// Adds RD on an 8080 bus, or R/W on a 6800 one. Reads also need a [`ReadPort`].
    pub fn read_pin<RD>(self, rd: RD) -> Parallel<PORT, DC, WR, CS, RD> {
        let Self { protocol, port, dc, strobe, cs, .. } = self;
        Parallel { protocol, port, dc, strobe, cs, rd }
    }
}

impl<PORT, DC, WR, CS, RD> Parallel<PORT, DC, WR, CS, RD> {
    /// Gives back the port, DC, the strobe, CS and the read pin.
    pub fn release(self) -> (PORT, DC, WR, CS, RD) {
        (self.port, self.dc, self.strobe, self.cs, self.rd)
    }
}

type Fault<PORT> = InterfaceError<<PORT as Port>::Error, PinError>;

impl<PORT: Port, DC: OptionalPin, WR: OptionalPin, CS: OptionalPin, RD: OptionalPin> Parallel<PORT, DC, WR, CS, RD> {
    /// The level at which the strobe rests, and the read pin too: RD is active low, and R/W is low to write.
    fn rest_level(&self) -> PinState {
        (self.protocol != Protocol::Motorola6800).into()
    }

    /// How far up the port a command or parameter byte sits.
    fn byte_shift(&self) -> u32 {
        (self.protocol == Protocol::Intel8080II && matches!(PORT::WIDTH, Width::Bits9 | Width::Bits18)).into()
    }

    fn set_dc(&mut self, level: PinState) -> Result<(), Fault<PORT>> {
        self.dc.drive(level).map_err(InterfaceError::Dc)
    }

    fn set_cs(&mut self, level: PinState) -> Result<(), Fault<PORT>> {
        self.cs.drive(level).map_err(InterfaceError::Cs)
    }

    fn set_rd(&mut self, level: PinState) -> Result<(), Fault<PORT>> {
        self.rd.drive(level).map_err(InterfaceError::ReadPin)
    }

    #[inline]
    fn set_strobe(&mut self, level: PinState) -> Result<(), Fault<PORT>> {
        self.strobe.drive(level).map_err(InterfaceError::Strobe)
    }

    #[inline]
    fn write_word(&mut self, word: u32) -> Result<(), Fault<PORT>> {
        self.port.write(word).map_err(InterfaceError::Bus)?;
        self.set_strobe(!self.rest_level())?;
        self.set_strobe(self.rest_level())
    }

    /// Selects the chip and sends a command, leaving DC high for what follows.
    fn open(&mut self, opcode: u8) -> Result<(), Fault<PORT>> {
        self.set_rd(self.rest_level())?;
        self.set_dc(PinState::Low)?;
        self.set_cs(PinState::Low)?;
        self.write_word(u32::from(opcode) << self.byte_shift())?;
        self.set_dc(PinState::High)
    }

    fn write_pixels(&mut self, write: PixelWrite, bytes: &[u8]) -> Result<(), Fault<PORT>> {
        if let Some(opcode) = write.opcode() {
            self.open(opcode)?;
        }
        words::for_each(PORT::WIDTH, write.format(), bytes, |word| self.write_word(word))
    }

    fn write_fill(&mut self, mut fill: Fill<'_>) -> Result<(), Fault<PORT>> {
        let Some((word, count)) = words::repeated(PORT::WIDTH, &fill) else {
            return fill.try_for_each(|(write, bytes)| self.write_pixels(write, bytes));
        };
        self.write_pixels(fill.write(), &[])?;
        self.write_word(word)?;
        let rest = self.rest_level();
        (1..count).try_for_each(|_| {
            self.set_strobe(!rest)?;
            self.set_strobe(rest)
        })
    }
}

impl<PORT: ReadPort, DC: OutputPin, WR: OutputPin, CS: OptionalPin, RD: OutputPin> Parallel<PORT, DC, WR, CS, RD> {
    fn read_word(&mut self) -> Result<u32, Fault<PORT>> {
        let rest = self.rest_level();
        let strobe = if self.protocol == Protocol::Motorola6800 { Self::set_strobe } else { Self::set_rd };
        strobe(self, !rest)?;
        let word = self.port.read().map_err(InterfaceError::Bus);
        strobe(self, rest)?;
        word
    }

    fn read_reply(&mut self, read: Read, reply: &mut [u8]) -> Result<(), Fault<PORT>> {
        self.open(read.opcode())?;
        self.port.listen().map_err(InterfaceError::Bus)?;
        if self.protocol == Protocol::Motorola6800 {
            self.set_rd(PinState::High)?;
        }
        let _dummy = self.read_word()?;
        if read.pixel_format().is_some() {
            words::read_rgb666(PORT::WIDTH, reply, || self.read_word())?;
        } else {
            for byte in reply {
                *byte = (self.read_word()? >> self.byte_shift()) as u8;
            }
        }
        self.set_cs(PinState::High)
    }
}

flavoured!(
    #[diagnostic::do_not_recommend]
    impl<PORT: Port, DC: OutputPin, WR: OutputPin, CS: OptionalPin, RD: OptionalPin> Interface
        for Parallel<PORT, DC, WR, CS, RD>
    {
        type Error = InterfaceError<PORT::Error, PinError>;

        fn bus(&self) -> Bus {
            match self.protocol {
                Protocol::Intel8080I => Bus::Parallel8080I(PORT::WIDTH),
                Protocol::Intel8080II => Bus::Parallel8080II(PORT::WIDTH),
                Protocol::Motorola6800 => Bus::Parallel6800(PORT::WIDTH),
            }
        }

        fn max_pixel_bytes(&self) -> usize {
            usize::MAX
        }

        async fn command(&mut self, opcode: u8, parameters: &[u8]) -> Result<(), Self::Error> {
            self.open(opcode)?;
            parameters.iter().try_for_each(|&byte| self.write_word(u32::from(byte) << self.byte_shift()))?;
            self.set_cs(PinState::High)
        }

        async fn pixels(&mut self, write: PixelWrite, bytes: &[u8]) -> Result<(), Self::Error> {
            self.write_pixels(write, bytes)
        }

        async fn fill(&mut self, fill: Fill<'_>) -> Result<(), Self::Error> {
            self.write_fill(fill)
        }

        async fn end_pixels(&mut self) -> Result<(), Self::Error> {
            self.set_cs(PinState::High)
        }
    }

    #[diagnostic::do_not_recommend]
    impl<PORT: ReadPort, DC: OutputPin, WR: OutputPin, CS: OptionalPin, RD: OutputPin> ReadInterface
        for Parallel<PORT, DC, WR, CS, RD>
    {
        async fn read(&mut self, read: Read, reply: &mut [u8]) -> Result<(), Self::Error> {
            self.read_reply(read, reply)
        }
    }
);
