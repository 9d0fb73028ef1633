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

/// DSI has no 04h. These give its three bytes, one each.
const READ_ID_BYTES: [u8; 3] = [0xDA, 0xDB, 0xDC];

/// MIPI DSI in command mode. Of this crate's chips only the GC9C01 has it: one lane, at 80 to 250 Mbit/s.
///
/// Pixels go under 2Ch in the first packet of a write, and under 3Ch in each later one. The datasheet gives no pixel
/// layout for DSI, so [wire order](crate::format) is inferred from the chip's other buses.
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
