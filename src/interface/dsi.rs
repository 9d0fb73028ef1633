//! MIPI DSI in command mode, where each command is one packet.

mod host;
mod status;

#[cfg(feature = "async")]
pub use host::{AsyncDsiHost, AsyncDsiRead};
pub use host::{DcsWrite, DsiHost, DsiRead};

use super::{Bus, InterfaceError, PixelWrite, Read};
use crate::{flavour::flavoured, opcode};
use core::{fmt, slice};

/// A long packet counts its payload in 16 bits.
const LONGEST_PAYLOAD: usize = u16::MAX as usize;
const OPCODE_BYTES: usize = 1;

/// The three bytes of the ID, one each. The GC9C01's datasheet lists these for DSI, and not 04h, although Megahunt's
/// SDK reads 04h there.
const READ_ID_BYTES: [u8; 3] = [0xDA, 0xDB, 0xDC];

/// MIPI DSI in command mode. Among this crate's chips, only the GC9C01 has it, with one lane at 80 to 250 Mbit/s.
///
/// Wire the data pair to D0P and D0N, and the clock pair to DKP and DKN. Tying PSWAP high swaps the two lines of each
/// pair.
///
/// **Try [`Rgb666`](crate::format::Rgb666) first.** The datasheet gives no pixel layout for DSI. The one other driver
/// that was found, in Megahunt's MH2457 SDK, sends RGB666 as three bytes a pixel. No outside source supports RGB565,
/// which is this crate's default, or RGB444. Their [wire order](crate::format) is inferred from the chip's other buses.
/// That SDK also runs init in low-power mode, and everything after it at high speed.
///
/// | What is sent | Packets |
/// |---|---|
/// | A command with no parameter, with one, or with more | 05h, 15h or 39h |
/// | Pixels | 39h. The first packet of a write has the command 2Ch, and each later one has 3Ch |
/// | `open_window` | 2Ch alone. If you borrow the host, send the pixels under 3Ch |
/// | A read | 37h for the return size, and then 06h |
///
/// A command cannot be split. `init` returns `Error::TransferLimitTooSmall` if the longest command of the init sequence
/// does not fit in a packet, and a raw command that does not fit returns [`DsiError::PacketTooLong`].
///
/// The datasheet's lists of DSI commands leave several out. `read_id` therefore reads DAh to DCh instead of 04h,
/// `read_status` reads 0Ah to 0Ch and 0Eh instead of 09h, and `read_scanline` is not supported. The lists also lack the
/// vendor registers, which Megahunt's SDK does write, and 20h, 21h, 33h, 37h and 44h, which are assumed to work.
///
/// See [`DsiHost`] for an example.
#[derive(Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Dsi<HOST> {
    host: HOST,
}

impl<HOST> Dsi<HOST> {
    /// Takes a [`DsiHost`], blocking or async, whose link is up.
    pub const fn new(host: HOST) -> Self {
        Self { host }
    }

    /// Gives back the host.
    pub fn release(self) -> HOST {
        self.host
    }
}

/// Why [`Dsi`] failed, within [`InterfaceError::Bus`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum DsiError<E> {
    /// The host failed.
    Host(E),
    /// A command or its reply does not fit in one packet, and cannot be split. It was not sent.
    PacketTooLong,
}

impl<E: fmt::Debug> fmt::Display for DsiError<E> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Host(error) => write!(f, "the DSI host failed: {error:?}"),
            Self::PacketTooLong => f.write_str("the command does not fit in one DSI packet"),
        }
    }
}

impl<E: fmt::Debug> core::error::Error for DsiError<E> {}

flavoured!(
    #[diagnostic::do_not_recommend]
    impl<HOST: DsiHost> Interface for Dsi<HOST> {
        type Error = InterfaceError<DsiError<HOST::Error>>;

        fn bus(&self) -> Bus {
            Bus::Dsi
        }

        fn max_pixel_bytes(&self) -> usize {
            self.host.max_transfer().min(LONGEST_PAYLOAD).saturating_sub(OPCODE_BYTES)
        }

        async fn command(&mut self, opcode: u8, parameters: &[u8]) -> Result<(), Self::Error> {
            if parameters.len() > Interface::max_pixel_bytes(self) {
                return Err(InterfaceError::Bus(DsiError::PacketTooLong));
            }
            io!(self.host.write_packet(DcsWrite::carrying(parameters), opcode, parameters)).map_err(host_error)
        }

        async fn pixels(&mut self, write: PixelWrite, bytes: &[u8]) -> Result<(), Self::Error> {
            io!(Interface::command(self, write.opcode().unwrap_or(opcode::WRITE_MEMORY_CONTINUE), bytes))
        }
    }

    #[diagnostic::do_not_recommend]
    impl<HOST: DsiRead> ReadInterface for Dsi<HOST> {
        async fn read(&mut self, read: Read, reply: &mut [u8]) -> Result<(), Self::Error> {
            match read.opcode() {
                opcode::READ_ID => io!(Reader::<HOST, Flavour>::a_byte_each(&mut self.host, &READ_ID_BYTES, reply)),
                opcode::READ_STATUS => {
                    let mut modes = [0; status::READS.len()];
                    io!(Reader::<HOST, Flavour>::a_byte_each(&mut self.host, &status::READS, &mut modes))?;
                    reply.iter_mut().zip(status::word(modes).to_be_bytes()).for_each(|(place, byte)| *place = byte);
                    Ok(())
                }
                other => io!(Reader::<HOST, Flavour>::one(&mut self.host, other, reply)),
            }
        }
    }

    impl<HOST: DsiRead> Reader<HOST, Flavour> {
        async fn a_byte_each(host: &mut HOST, opcodes: &[u8], reply: &mut [u8]) -> Done<HOST::Error> {
            for (&opcode, byte) in opcodes.iter().zip(reply) {
                io!(Self::one(host, opcode, slice::from_mut(byte)))?;
            }
            Ok(())
        }

        async fn one(host: &mut HOST, opcode: u8, reply: &mut [u8]) -> Done<HOST::Error> {
            let bytes = u16::try_from(reply.len()).map_err(|_| InterfaceError::Bus(DsiError::PacketTooLong))?;
            io!(host.set_return_size(bytes)).map_err(host_error)?;
            io!(host.read_reply(opcode, reply)).map_err(host_error)
        }
    }
);

struct Reader<HOST, Flavour>(core::marker::PhantomData<(HOST, Flavour)>);

type Done<E> = Result<(), InterfaceError<DsiError<E>>>;

fn host_error<E>(error: E) -> InterfaceError<DsiError<E>> {
    InterfaceError::Bus(DsiError::Host(error))
}
