//! Hardware of every kind, of which the optimiser knows nothing: each call may give anything, or fail.

use core::hint::black_box as any;
use embedded_hal::{delay, digital, spi};
use tft_panel::interface::*;

#[derive(Clone, Copy)]
pub struct Opaque;

type Done<T = ()> = Result<T, Failed>;

#[derive(Debug)]
pub struct Failed;

impl digital::Error for Failed {
    fn kind(&self) -> digital::ErrorKind {
        digital::ErrorKind::Other
    }
}

impl spi::Error for Failed {
    fn kind(&self) -> spi::ErrorKind {
        spi::ErrorKind::Other
    }
}

fn act<T: Default>(arguments: impl Sized) -> Done<T> {
    any(arguments);
    any(Ok(T::default()))
}

/// As `act`, once the future has been pending.
async fn act_later<T: Default>(arguments: impl Sized) -> Done<T> {
    embassy_futures::yield_now().await;
    act(arguments)
}

impl digital::ErrorType for Opaque {
    type Error = Failed;
}

impl spi::ErrorType for Opaque {
    type Error = Failed;
}

/// Implements a trait with methods that all do the same.
macro_rules! opaque {
    ($trait:path { $($($word:ident)+ ($($argument:ident: $type:ty),*) -> $output:ty;)* } $($item:item)*) => {
        impl $trait for Opaque {
            $($item)*
            $(opaque!(@ $($word)+ ($($argument: $type),*) -> $output);)*
        }
    };
    (@ fn $name:ident($($argument:ident: $type:ty),*) -> $output:ty) => {
        fn $name(&mut self, $($argument: $type),*) -> $output {
            act(($($argument,)*))
        }
    };
    (@ async fn $name:ident($($argument:ident: $type:ty),*) -> $output:ty) => {
        async fn $name(&mut self, $($argument: $type),*) -> $output {
            act_later(($($argument,)*)).await
        }
    };
}

/// The traits that come in both the blocking and the async display.
macro_rules! buses {
    ($hal:ident, $lanes:ident, $lanes_read:ident, $dsi:ident, $dsi_read:ident $(, $async:ident)?) => {
        opaque!($hal::spi::SpiDevice<u8> { $($async)? fn transaction(all: &mut [spi::Operation<'_, u8>]) -> Done; });
        opaque!($hal::spi::SpiDevice<u16> { $($async)? fn transaction(all: &mut [spi::Operation<'_, u16>]) -> Done; });
        opaque!($hal::spi::SpiBus {
            $($async)? fn write(bytes: &[u8]) -> Done;
            $($async)? fn read(bytes: &mut [u8]) -> Done;
            $($async)? fn transfer(read: &mut [u8], write: &[u8]) -> Done;
            $($async)? fn transfer_in_place(bytes: &mut [u8]) -> Done;
            $($async)? fn flush() -> Done;
        });
        opaque!($lanes {
            $($async)? fn write(header: Option<Header>, lanes: Lanes, data: &[u8]) -> Done;
        } type Error = Failed;);
        opaque!($lanes_read { $($async)? fn read(header: Header, reply: &mut [u8]) -> Done; });
        opaque!($dsi {
            $($async)? fn write_packet(packet: DcsWrite, opcode: u8, parameters: &[u8]) -> Done;
        } type Error = Failed; fn max_transfer(&self) -> usize { any(0) });
        opaque!($dsi_read {
            $($async)? fn set_return_size(bytes: u16) -> Done;
            $($async)? fn read_reply(opcode: u8, reply: &mut [u8]) -> Done;
        });
    };
}

buses!(embedded_hal, MultiLaneSpi, MultiLaneRead, DsiHost, DsiRead);
buses!(embedded_hal_async, AsyncMultiLaneSpi, AsyncMultiLaneRead, AsyncDsiHost, AsyncDsiRead, async);
opaque!(digital::OutputPin { fn set_low() -> Done; fn set_high() -> Done; });
opaque!(digital::InputPin { fn is_low() -> Done<bool>; fn is_high() -> Done<bool>; });
opaque!(TwoWayPin { fn set_direction(direction: Direction) -> Done; });
opaque!(embedded_hal_async::digital::Wait {
    async fn wait_for_high() -> Done;
    async fn wait_for_low() -> Done;
    async fn wait_for_rising_edge() -> Done;
    async fn wait_for_falling_edge() -> Done;
    async fn wait_for_any_edge() -> Done;
});

impl delay::DelayNs for Opaque {
    fn delay_ns(&mut self, ns: u32) {
        any(ns);
    }
}

impl embedded_hal_async::delay::DelayNs for Opaque {
    async fn delay_ns(&mut self, ns: u32) {
        _ = act_later::<()>(ns).await;
    }
}

pub fn parallel<const LINES: usize>() -> Parallel<GpioPort<Opaque, LINES>, Opaque, Opaque, Opaque, Opaque> {
    Parallel::new(any(Protocol::Intel8080I), GpioPort::new([Opaque; LINES]), Opaque, Opaque)
        .chip_select(Opaque)
        .read_pin(Opaque)
}
