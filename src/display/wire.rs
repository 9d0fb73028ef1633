//! The interface together with what is known of the chip behind it. All pixels pass through here.

use crate::flavour::flavoured;
use crate::format::Format;
use crate::interface::{Fill, PixelWrite};
use crate::model::Quirk;
use crate::opcode;
use crate::plan::{Area, Config, Disc, Layout, Settings, Window, WindowCache, packing};
use core::{marker::PhantomData, num::NonZeroU32};

/// Stands for a whole picture. A renderer or frame buffer that finds its own on a display knows what the glass shows.
pub type Fingerprint = Option<NonZeroU32>;

#[repr(C)] // What each pixel write needs comes first, for small cores.
pub struct State {
    pub window: WindowCache,
    pub layout: Layout,
    pub disc: Option<Disc>,
    /// Every write clears it.
    pub picture: Fingerprint,
    pub config: Config,
    /// Whether the wait after a sleep change may have been cut short.
    pub sleep_unsettled: bool,
    pub settings: Settings,
}

#[repr(C)]
pub struct Wire<IF, F, Flavour> {
    pub interface: IF,
    pub state: State,
    marker: PhantomData<(F, Flavour)>,
}

impl<IF, F, Flavour> Wire<IF, F, Flavour> {
    #[inline]
    pub fn new(interface: IF, config: Config) -> Self {
        let state = State {
            window: WindowCache::UNKNOWN,
            layout: config.layout(),
            disc: config.disc(),
            picture: None,
            config,
            sleep_unsettled: false,
            settings: Settings::default(),
        };
        Self { interface, state, marker: PhantomData }
    }

    pub fn swap_interface<J>(self, interface: J) -> (Wire<J, F, Flavour>, IF) {
        (Wire { interface, state: self.state, marker: PhantomData }, self.interface)
    }
}

impl State {
    /// Stops trusting the chip's window, address mode, pixel format and picture.
    #[inline]
    pub fn forget(&mut self) {
        (self.window, self.picture) = (WindowCache::UNKNOWN, None);
    }

    #[inline]
    pub fn window_for(&self, area: &Area) -> Window {
        Window::new(area, self.layout.offset)
    }
}

flavoured!(
    impl<IF: Interface, F: Format> Wire<IF, F, Flavour> {
        /// Sends a command that is not part of drawing. One copy of the interface's code serves them all.
        #[inline(never)]
        pub async fn command(&mut self, opcode: u8, parameters: &[u8]) -> Result<(), IF::Error> {
            io!(self.interface.command(opcode, parameters))
        }

        /// Gives the chip `window`, and returns the start of a write to it.
        #[inline]
        pub async fn open(&mut self, window: Window) -> Result<PixelWrite, IF::Error> {
            self.state.picture = None;
            let independent_axes = self.state.config.panel.chip.has_quirk(Quirk::IndependentWindowAxes);
            let update = self.state.window.begin(window, independent_axes);
            if update.modes {
                io!(self.command(opcode::ADDRESS_MODE, &[self.state.layout.madctl]))?;
                io!(self.command(opcode::PIXEL_FORMAT, &[F::ID.colmod()]))?;
            }
            if update.columns {
                io!(self.interface.command(opcode::COLUMNS, &window.columns.to_be_bytes()))?;
            }
            if update.rows {
                io!(self.interface.command(opcode::ROWS, &window.rows.to_be_bytes()))?;
            }
            self.state.window.confirm(window);
            Ok(self.state.config.start_of_write(F::ID))
        }

        /// Carries a write on with `bytes`, which are not empty.
        #[inline]
        pub async fn write(&mut self, write: &mut PixelWrite, mut bytes: &[u8]) -> Result<(), IF::Error> {
            while !bytes.is_empty() {
                let part;
                (part, bytes) = self.split(bytes);
                io!(self.interface.pixels(write.advance(), part))?;
            }
            Ok(())
        }

        /// Sends all the pixels of `area`.
        #[inline(never)]
        pub async fn send(&mut self, area: &Area, bytes: &[u8]) -> Result<(), IF::Error> {
            let mut write = io!(self.open(self.state.window_for(area)))?;
            io!(self.write(&mut write, bytes))?;
            io!(self.interface.end_pixels())
        }

        /// Fills `window`, which holds `pixels`, by repeating `pattern`.
        #[inline(never)]
        pub async fn fill(&mut self, window: Window, pixels: u32, pattern: &[u8]) -> Result<(), IF::Error> {
            let write = io!(self.open(window))?;
            let fill = Fill::new(write, self.split(pattern).0, packing::byte_length(F::ID, pixels));
            io!(self.interface.fill(fill))?;
            io!(self.interface.end_pixels())
        }

        #[inline]
        fn split<'a>(&self, bytes: &'a [u8]) -> (&'a [u8], &'a [u8]) {
            packing::split(F::ID, self.interface.bus(), bytes, self.interface.max_pixel_bytes())
        }
    }
);
