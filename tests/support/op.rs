//! The display's public operations, as values.

use super::color::{Color, noise};
use super::register::AnyRegister;
use embedded_graphics::{pixelcolor::Rgb888, prelude::*, primitives::Rectangle};
use std::{marker::PhantomData, ops::Range, rc::Rc};
use tft_panel::{Backlight, Mirroring, Rotation, Switch, Tearing, model::Register};

#[derive(Clone, Debug)]
pub enum Op {
    Draw(Drawing),
    Blit(Blit),
    /// Renders this scene with the rig's renderer.
    Render(Vec<Drawing>),
    /// Draws on the rig's frame buffer, which is made anew when the screen's size has changed, and flushes it.
    Flush(Vec<Drawing>),
    OpenWindow(Rectangle),
    Rotate(Rotation),
    Mirror(Mirroring),
    Output(Switch),
    Invert(Switch),
    Idle(Switch),
    Backlight(Backlight),
    Sleep,
    Wake,
    Reinit,
    ScrollArea(Range<u32>),
    ScrollTo(i32),
    PartialArea(Range<u32>),
    NormalMode,
    Tearing(Tearing),
    WaitForTear {
        timeout_ms: u32,
    },
    Command(u8, Vec<u8>),
    Register(Rc<dyn AnyRegister>),
    ReadId,
    ReadStatus,
    ReadScanline,
    /// An area, and the length of the slice to read it into.
    ReadPixels(Rectangle, usize),
}

impl Op {
    pub fn register(register: impl Register + 'static) -> Self {
        Self::Register(Rc::new(register))
    }

    pub fn solid(area: Rectangle, color: Rgb888) -> Self {
        Self::Draw(Drawing::Solid(area, color))
    }

    /// Noise, in which any misplaced pixel shows.
    pub fn image(area: Rectangle, seed: u64) -> Self {
        Self::Draw(Drawing::image(area, seed))
    }
}

/// The calls of `DrawTarget`.
#[derive(Clone, Debug)]
pub enum Drawing {
    Clear(Rgb888),
    Solid(Rectangle, Rgb888),
    /// From an iterator whose `size_hint` promises all of its length.
    Contiguous(Rectangle, Stream),
    /// From one that promises less. The driver may walk through it, so the area must be small.
    Understated(Rectangle, Stream, Promise),
    Dots(Vec<Pixel<Rgb888>>),
}

/// Makes the call on anything that has the methods of `DrawTarget`.
macro_rules! draw {
    ($drawing:expr, $target:expr $(, $await:tt)?) => {
        match $drawing {
            Drawing::Clear(color) => $target.clear(Color::of(*color))$(.$await)?,
            Drawing::Solid(area, color) => $target.fill_solid(area, Color::of(*color))$(.$await)?,
            Drawing::Contiguous(area, stream) => $target.fill_contiguous(area, stream.colors())$(.$await)?,
            Drawing::Understated(area, stream, promise) => {
                $target.fill_contiguous(area, stream.colors_promising(*promise))$(.$await)?
            }
            Drawing::Dots(dots) => $target.draw_iter(dots.iter().map(|dot| Pixel(dot.0, Color::of(dot.1))))$(.$await)?,
        }
    };
}
pub(super) use draw;

impl Drawing {
    pub fn image(area: Rectangle, seed: u64) -> Self {
        Self::Contiguous(area, Stream { seed, length: u64::MAX })
    }

    pub fn dots(points: impl IntoIterator<Item = Point>, seed: u64) -> Self {
        Self::Dots(points.into_iter().zip(0..).map(|(point, index)| Pixel(point, noise(seed, index))).collect())
    }

    pub fn draw<D: DrawTarget<Color: Color>>(&self, target: &mut D) -> Result<(), D::Error> {
        draw!(self, target)
    }
}

/// The lower bound of an iterator's `size_hint`.
#[derive(Clone, Copy, Debug)]
pub enum Promise {
    Nothing,
    AtMost(u64),
}

/// So many colours of noise.
#[derive(Clone, Copy, Debug)]
pub struct Stream {
    pub seed: u64,
    pub length: u64,
}

impl Stream {
    pub fn colors<C>(self) -> Colors<C> {
        Colors { stream: self, next: 0, most_promised: u64::MAX, color: PhantomData }
    }

    pub fn colors_promising<C>(self, promise: Promise) -> Colors<C> {
        let most_promised = if let Promise::AtMost(colors) = promise { colors } else { 0 };
        Colors { most_promised, ..self.colors() }
    }
}

/// Skips at no cost, so that an area can start billions of colours off the screen.
pub struct Colors<C> {
    stream: Stream,
    next: u64,
    most_promised: u64,
    color: PhantomData<C>,
}

impl<C: Color> Iterator for Colors<C> {
    type Item = C;

    fn next(&mut self) -> Option<C> {
        let index = self.next;
        self.next = index.saturating_add(1);
        (index < self.stream.length).then(|| C::of(noise(self.stream.seed, index)))
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        let left = self.stream.length.saturating_sub(self.next).min(self.most_promised);
        (usize::try_from(left).unwrap_or(usize::MAX), None)
    }

    fn nth(&mut self, skipped: usize) -> Option<C> {
        self.next = self.next.saturating_add(skipped as u64);
        self.next()
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Slice {
    Bytes,
    Colors,
    /// Colours, in the formats that have no words.
    Words,
}

#[derive(Clone, Copy, Debug)]
pub struct Blit {
    pub area: Rectangle,
    pub slice: Slice,
    pub stride: Option<u32>,
    pub pixels: Stream,
}

impl Blit {
    /// A slice of just the right length.
    pub fn exact(area: Rectangle, slice: Slice, seed: u64) -> Self {
        let length = u64::from(area.size.width) * u64::from(area.size.height);
        Self { area, slice, stride: None, pixels: Stream { seed, length } }
    }
}
