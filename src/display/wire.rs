//! The interface together with what is known of the chip behind it. All pixels pass through here.
//!
//! [`Wire::write`] takes a program's bytes, which are in the display's format `F`. The other methods take pixels that
//! the driver has packed itself, in `F::OnWire`. The two differ only for `Rgb565As666`.

use super::{Config, pictures::Pictures};
use crate::flavour::{Blocking, flavoured};
use crate::format::Format;
use crate::geometry::{Area, Disc, Layout, Window};
use crate::interface::{Fill, PixelWrite};
use crate::model::Quirk;
use crate::opcode;
use crate::panel::Switch;
use crate::pixel::packing;
use core::marker::PhantomData;

#[repr(C)] // Small cores reach the first fields in one instruction.
struct State {
    /// The last window of this drawing call, on a chip that need not be sent an axis again. Otherwise unknown.
    window: Window,
    /// Whether there may be modes to restore or pictures to forget, so that most windows make one check for both.
    needs_preparing: bool,
    /// Whether the chip is known to hold the address mode and the pixel format.
    has_modes: bool,
    independent_axes: bool,
    resumed_writes: Switch,
    layout: Layout,
    disc: Option<Disc>,
    pictures: Pictures,
}

#[repr(C)]
pub struct Wire<IF, F, Flavour> {
    pub interface: IF,
    state: State,
    marker: PhantomData<(F, Flavour)>,
}

impl<IF, F, Flavour> Wire<IF, F, Flavour> {
    #[inline]
    pub fn new(interface: IF, config: &Config) -> Self {
        let state = State {
            window: Window::UNKNOWN,
            needs_preparing: true,
            has_modes: false,
            independent_axes: config.chip().has_quirk(Quirk::IndependentWindowAxes),
            resumed_writes: config.resumed_writes,
            disc: config.disc(),
            pictures: Pictures::default(),
            layout: config.layout(),
        };
        Self { interface, state, marker: PhantomData }
    }

    pub fn swap_interface<J>(self, interface: J) -> (Wire<J, F, Flavour>, IF) {
        (Wire { interface, state: self.state, marker: PhantomData }, self.interface)
    }

    #[inline]
    pub fn layout(&self) -> &Layout {
        &self.state.layout
    }

    pub fn set_layout(&mut self, layout: Layout) {
        self.state.layout = layout;
        self.forget();
    }

    /// The disc outside which nothing need be sent.
    #[inline]
    pub fn disc(&self) -> Option<Disc> {
        self.state.disc
    }

    #[inline]
    pub fn pictures(&mut self) -> &mut Pictures {
        self.state.needs_preparing = true;
        &mut self.state.pictures
    }

    /// Stops trusting the chip's address mode, pixel format and pictures.
    #[inline]
    pub fn forget(&mut self) {
        self.state.has_modes = false;
        self.pictures().clear();
    }

    /// Comes before a drawing call's first [`send`](Self::send). No call trusts a window that an earlier one sent,
    /// since noise on the wire may have changed it.
    #[inline]
    pub fn begin_call(&mut self) {
        self.state.window = Window::UNKNOWN;
    }

    #[inline]
    pub fn window_for(&self, area: &Area) -> Window {
        self.state.layout.place(Window::of(area))
    }
}

impl<IF, F> Wire<IF, F, Blocking> {
    /// The bytes that the first poll of a call can leave going out: none, since there is no poll.
    #[inline]
    pub fn overlapped_bytes(&self) -> usize {
        0
    }
}

#[cfg(feature = "async")]
impl<IF: crate::interface::AsyncInterface, F> Wire<IF, F, crate::flavour::Async> {
    /// The bytes that the first poll of a call can leave going out, while the caller works on.
    #[inline]
    pub fn overlapped_bytes(&self) -> usize {
        if self.interface.awaits_only_pixels() { self.interface.max_pixel_bytes() } else { 0 }
    }
}

flavoured!(
    impl<IF: Interface, F: Format> Wire<IF, F, Flavour> {
        /// Sends a command that is not part of drawing.
        pub async fn command(&mut self, opcode: u8, parameters: &[u8]) -> Result<(), IF::Error> {
            io!(self.interface.command(opcode, parameters))
        }

        #[inline]
        fn start_of_write(&self) -> PixelWrite {
            PixelWrite::start(F::OnWire::ID, self.state.resumed_writes == Switch::On)
        }

        /// Carries on the write that is under way.
        #[inline]
        pub fn rest_of_write(&self) -> PixelWrite {
            let mut write = self.start_of_write();
            write.advance();
            write
        }

        /// Gives the chip both axes of `window`, and returns the start of a write to it.
        #[inline]
        pub async fn open(&mut self, window: Window) -> Result<PixelWrite, IF::Error> {
            self.begin_call();
            io!(self.send(window, &[]))?;
            Ok(self.start_of_write())
        }

        /// Gives the chip the axes of `window` that it needs, and then all of its pixels, unless `bytes` is empty.
        pub async fn send(&mut self, window: Window, bytes: &[u8]) -> Result<(), IF::Error> {
            if self.state.needs_preparing {
                io!(self.prepare(window))?;
            }
            if self.state.window.columns != window.columns {
                io!(self.interface.command(opcode::COLUMNS, &window.columns.to_be_bytes()))?;
            }
            if self.state.window.rows != window.rows {
                io!(self.interface.command(opcode::ROWS, &window.rows.to_be_bytes()))?;
            }
            if self.state.independent_axes {
                self.state.window = window;
            }
            if bytes.is_empty() {
                return Ok(());
            }
            io!(self.write_packed(self.start_of_write(), bytes))?;
            io!(self.close())
        }

        #[cold]
        async fn prepare(&mut self, window: Window) -> Result<(), IF::Error> {
            io!(self.restore_modes_if_unknown())?;
            self.state.needs_preparing = self.state.pictures.overwrite(window);
            Ok(())
        }

        #[inline]
        pub async fn restore_modes_if_unknown(&mut self) -> Result<(), IF::Error> {
            if !self.state.has_modes {
                io!(self.command(opcode::ADDRESS_MODE, &[self.state.layout.madctl]))?;
                io!(self.command(opcode::PIXEL_FORMAT, &[F::OnWire::ID.colmod()]))?;
                self.state.has_modes = true;
            }
            Ok(())
        }

        /// Carries a write on with `bytes` in the format `F`, which are not empty.
        #[inline]
        pub async fn write(&mut self, write: &mut PixelWrite, bytes: &[u8]) -> Result<(), IF::Error> {
            if const { F::ID as u8 == F::OnWire::ID as u8 } {
                return io!(self.write_packed(write.advance(), bytes));
            }
            let mut widened = F::WIDENING_BUFFER;
            let pixels = packing::capacity(F::OnWire::ID, widened.as_mut().len());
            for part in bytes.chunks(2 * pixels.max(1)) {
                io!(self.write_packed(write.advance(), packing::widen::<F>(widened.as_mut(), part)))?;
            }
            Ok(())
        }

        #[inline]
        async fn write_packed(&mut self, part: PixelWrite, bytes: &[u8]) -> Result<(), IF::Error> {
            if bytes.len() <= self.interface.max_pixel_bytes() {
                io!(self.interface.pixels(part, bytes))
            } else {
                io!(self.write_in_parts(part, bytes))
            }
        }

        /// Sends `bytes` in as many transfers as they need, which may be none.
        #[inline(never)]
        pub async fn write_in_parts(&mut self, mut write: PixelWrite, mut bytes: &[u8]) -> Result<(), IF::Error> {
            while !bytes.is_empty() {
                let part;
                (part, bytes) = self.split(bytes);
                io!(self.interface.pixels(write.advance(), part))?;
            }
            Ok(())
        }

        /// Ends a write that was [opened](Self::open).
        #[inline]
        pub async fn close(&mut self) -> Result<(), IF::Error> {
            io!(self.interface.end_pixels())
        }

        /// Fills `window`, which holds `pixels`, by repeating `pattern`.
        pub async fn fill(&mut self, window: Window, pixels: u32, pattern: &[u8]) -> Result<(), IF::Error> {
            let write = io!(self.open(window))?;
            let fill = Fill::new(write, self.split(pattern).0, packing::byte_length(F::OnWire::ID, pixels));
            io!(self.interface.fill(fill))?;
            io!(self.close())
        }

        #[inline]
        fn split<'a>(&self, bytes: &'a [u8]) -> (&'a [u8], &'a [u8]) {
            packing::split::<F::OnWire>(self.interface.bus(), bytes, self.interface.max_pixel_bytes())
        }
    }
);
