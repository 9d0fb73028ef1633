//! One source for blocking and async code.
//!
//! [`flavoured!`] takes `impl` blocks written as async code, with `io!(call)` in place of `call.await`, and compiles
//! them twice. The blocking copy has no `async` in it, so blocking firmware pays for no state machines. Inside a block,
//! `Display`, `Interface`, `SpiDevice`, `DelayNs` and their kin name the flavour at hand.
//!
//! Tools such as ctags and cargo-mutants cannot see into a macro. So keep the I/O in it thin, and decide things outside.

/// Marks the blocking copy of a type that both flavours use.
pub(crate) enum Blocking {}

/// Marks the async copy of a type that both flavours use.
#[cfg(feature = "async")]
pub(crate) enum Async {}

macro_rules! flavoured {
    ($($impls:tt)*) => {
        const _: () = {
            #[allow(unused_imports)]
            use {
                embedded_hal::{delay::DelayNs, spi::{SpiBus, SpiDevice}},
                $crate::Display,
                $crate::flavour::{Blocking as Flavour, call as io},
                $crate::interface::{DsiHost, DsiRead, Interface, MultiLaneRead, MultiLaneSpi, ReadInterface},
            };
            $crate::flavour::blocking_impls!([] $($impls)*);
        };
        #[cfg(feature = "async")]
        const _: () = {
            #[allow(unused_imports)]
            use {
                embedded_hal_async::{delay::DelayNs, spi::{SpiBus, SpiDevice}},
                $crate::flavour::{Async as Flavour, call_and_await as io},
                $crate::interface::AsyncInterface as Interface,
            };
            #[allow(dead_code)]
            type Display<IF, RST, F, const BUFFER: usize> = $crate::AsyncDisplay<IF, RST, F, BUFFER>;
            $crate::flavour::async_impls!([] $($impls)*);
        };
    };
}

/// Gathers each `impl` header up to its body, with the async traits under their own names for rustdoc to show.
#[cfg(feature = "async")]
macro_rules! async_impls {
    ([]) => {};
    ([$($header:tt)*] { $($items:tt)* } $($rest:tt)*) => {
        $($header)* { $($items)* }
        $crate::flavour::async_impls!([] $($rest)*);
    };
    ([$($header:tt)*] Interface $($rest:tt)*) => {
        $crate::flavour::async_impls!([$($header)* $crate::interface::AsyncInterface] $($rest)*);
    };
    ([$($header:tt)*] ReadInterface $($rest:tt)*) => {
        $crate::flavour::async_impls!([$($header)* $crate::interface::AsyncReadInterface] $($rest)*);
    };
    ([$($header:tt)*] MultiLaneSpi $($rest:tt)*) => {
        $crate::flavour::async_impls!([$($header)* $crate::interface::AsyncMultiLaneSpi] $($rest)*);
    };
    ([$($header:tt)*] MultiLaneRead $($rest:tt)*) => {
        $crate::flavour::async_impls!([$($header)* $crate::interface::AsyncMultiLaneRead] $($rest)*);
    };
    ([$($header:tt)*] DsiHost $($rest:tt)*) => {
        $crate::flavour::async_impls!([$($header)* $crate::interface::AsyncDsiHost] $($rest)*);
    };
    ([$($header:tt)*] DsiRead $($rest:tt)*) => {
        $crate::flavour::async_impls!([$($header)* $crate::interface::AsyncDsiRead] $($rest)*);
    };
    ([$($header:tt)*] $next:tt $($rest:tt)*) => {
        $crate::flavour::async_impls!([$($header)* $next] $($rest)*);
    };
}

/// Gathers each `impl` header, token by token, up to its body.
macro_rules! blocking_impls {
    ([]) => {};
    ([$($header:tt)*] { $($items:tt)* } $($rest:tt)*) => {
        $($header)* { $crate::flavour::blocking_items!($($items)*); }
        $crate::flavour::blocking_impls!([] $($rest)*);
    };
    ([$($header:tt)*] $next:tt $($rest:tt)*) => {
        $crate::flavour::blocking_impls!([$($header)* $next] $($rest)*);
    };
}

/// Drops `async` from each method. Async methods take `impl Trait` arguments, as this does not parse generics.
macro_rules! blocking_items {
    () => {};
    ($(#[$meta:meta])* $vis:vis async fn $name:ident $arguments:tt -> $output:ty $body:block $($rest:tt)*) => {
        $(#[$meta])* $vis fn $name $arguments -> $output $body
        $crate::flavour::blocking_items!($($rest)*);
    };
    ($(#[$meta:meta])* $vis:vis async fn $name:ident $($rest:tt)*) => {
        compile_error!(concat!(
            "`flavoured!` cannot make `", stringify!($name), "` blocking: give it a return type, and `impl Trait` ",
            "arguments in place of generics and `where`"
        ));
    };
    ($item:item $($rest:tt)*) => {
        $item
        $crate::flavour::blocking_items!($($rest)*);
    };
}

macro_rules! call {
    ($call:expr) => {
        $call
    };
}

#[cfg(feature = "async")]
macro_rules! call_and_await {
    ($call:expr) => {
        $call.await
    };
}

#[cfg(feature = "async")]
pub(crate) use {async_impls, call_and_await};
pub(crate) use {blocking_impls, blocking_items, call, flavoured};

/// What differs between the flavours, beyond names.
pub(crate) trait Mode {
    /// Whether a call can stop half-way without returning, as a dropped future does.
    const CAN_BE_DROPPED: bool;
}

impl Mode for Blocking {
    const CAN_BE_DROPPED: bool = false;
}

#[cfg(feature = "async")]
impl Mode for Async {
    const CAN_BE_DROPPED: bool = true;
}

impl Blocking {
    #[inline]
    pub fn let_others_run() {}
}

#[cfg(feature = "async")]
impl Async {
    /// Yields to the executor once. A loop over a call that may have nothing to send would otherwise starve other tasks.
    pub async fn let_others_run() {
        let mut has_yielded = false;
        core::future::poll_fn(|context| {
            if core::mem::replace(&mut has_yielded, true) {
                return core::task::Poll::Ready(());
            }
            context.waker().wake_by_ref();
            core::task::Poll::Pending
        })
        .await;
    }
}
