//! One object-safe face for every display type.

use super::color::{Color, wire_order};
use super::hardware::{Delay, Line};
use super::op::draw;
use super::{AnyInterface, Bench, Drawing, Failure, Op, Slice};
use embedded_graphics::pixelcolor::{Rgb565, Rgb666, Rgb888};
use embedded_graphics::prelude::*;
use std::pin::Pin;
use tft_panel::format::{Format, PixelFormat};
use tft_panel::interface::OptionalPin;
use tft_panel::{AsyncDisplay, Canvas, ChipId, Display, Error, FrameBuffer, Pixels, Renderer, Scroll, Status};

#[derive(Clone, Debug, PartialEq)]
pub enum Reply {
    Done,
    Id(ChipId),
    Status(Status),
    Scanline(u16),
    Pixels(Vec<Rgb666>),
}

pub type Outcome = Result<Reply, Error<Failure>>;
pub type Call<'a, T> = Pin<Box<dyn Future<Output = T> + 'a>>;

pub trait Driver {
    /// A blocking display does all its work at the first poll.
    fn call<'a>(&'a mut self, op: &'a Op, bench: &'a Bench, renderer: &'a mut Renderer<'static>) -> Call<'a, Outcome>;
    fn size(&self) -> Size;
    fn scroll(&self) -> Scroll;
    fn lend(self: Box<Self>, meanwhile: &mut dyn FnMut(&mut AnyInterface)) -> Box<dyn Driver>;
    fn release(self: Box<Self>) -> AnyInterface;
}

pub struct Held<D, F> {
    pub display: D,
    pub format: F,
    pub frame: Option<FrameBuffer<Vec<u8>, F>>,
}

macro_rules! implement {
    ($display:ident $(, $await:tt)?) => {
        impl<RST, F, const BUFFER: usize> Driver for Held<$display<AnyInterface, RST, F, BUFFER>, F>
        where
            RST: OptionalPin + 'static,
            F: Format<Color: Color> + 'static,
        {
            fn call<'a>(
                &'a mut self,
                op: &'a Op,
                bench: &'a Bench,
                renderer: &'a mut Renderer<'static>,
            ) -> Call<'a, Outcome> {
                let Self { display, format, frame } = self;
                Box::pin(async move {
                    let delay = &mut Delay(bench.clone());
                    match op {
                        Op::Draw(drawing) => draw!(drawing, display $(, $await)?)?,
                        Op::Blit(blit) => {
                            let source: Vec<Rgb888> = blit.pixels.colors().collect();
                            let colors: Vec<F::Color> = blit.pixels.colors().collect();
                            let words: Vec<_> = blit.pixels.colors().map(Rgb565::into_storage).collect();
                            let bytes = wire_order(F::ID, &source);
                            let pixels = match blit.slice {
                                Slice::Bytes => Pixels::bytes(&bytes),
                                Slice::Colors => Pixels::colors(&colors),
                                Slice::Words => Color::words(&words).unwrap_or(Pixels::colors(&colors)),
                            };
                            match (blit.slice, blit.stride) {
                                (Slice::Bytes, None) => display.blit(&blit.area, &bytes)$(.$await)??,
                                (_, stride) => {
                                    let pixels = stride.map_or(pixels, |stride| pixels.stride(stride));
                                    display.blit_pixels(&blit.area, pixels)$(.$await)??
                                }
                            }
                        }
                        Op::Render(scene) => if const { BUFFER > 100 } {
                            let draw = |canvas: &mut Canvas<F>| scene.iter().try_for_each(|item| item.draw(canvas));
                            display.render(renderer, draw)$(.$await)??
                        } else {
                            panic!("the renderer is slow to compile, so it is left out with a tiny buffer");
                        }
                        Op::Flush(drawings) => {
                            let size = display.size();
                            frame.take_if(|frame| frame.size() != size);
                            let frame = frame.get_or_insert_with(|| {
                                let memory = vec![0xA5; 3 * (size.width * size.height) as usize];
                                FrameBuffer::with_format(memory, size, *format)
                            });
                            let Ok(()) = drawings.iter().try_for_each(|drawing| drawing.draw(frame));
                            display.flush(frame)$(.$await)??
                        }
                        Op::Register(register) => register.set(display).await?,
                        Op::Rotate(rotation) => display.set_rotation(*rotation)$(.$await)??,
                        Op::Output(output) => display.set_output(*output)$(.$await)??,
                        Op::Reinit => display.reinit(delay)$(.$await)??,
                        Op::ScrollArea(lines) => display.set_scroll_area(lines.clone())$(.$await)??,
                        Op::ScrollTo(offset) => display.scroll_to(*offset)$(.$await)??,
                        Op::ReadPixels(area, length) => {
                            let mut colors = vec![Rgb666::BLACK; *length];
                            display.read_pixels(area, &mut colors)$(.$await)??;
                            return Ok(Reply::Pixels(colors));
                        }
                        // The rest moves no pixels, so it is compiled for the two usual formats alone.
                        _ => if const { matches!(F::ID, PixelFormat::Rgb565 | PixelFormat::Rgb666) && BUFFER > 100 } {
                            match op {
                                Op::OpenWindow(area) => display.open_window(area)$(.$await)??,
                                Op::Mirror(mirroring) => display.set_mirroring(*mirroring)$(.$await)??,
                                Op::Invert(inversion) => display.set_inversion(*inversion)$(.$await)??,
                                Op::Idle(idle) => display.set_idle(*idle)$(.$await)??,
                                Op::Backlight(backlight) => display.set_backlight(*backlight)$(.$await)??,
                                Op::Sleep => display.sleep(delay)$(.$await)??,
                                Op::Wake => display.wake(delay)$(.$await)??,
                                Op::PartialArea(lines) => display.set_partial_area(lines.clone())$(.$await)??,
                                Op::NormalMode => display.set_normal_mode()$(.$await)??,
                                Op::Tearing(tearing) => display.set_tearing(*tearing)$(.$await)??,
                                Op::WaitForTear { timeout_ms } => {
                                    let te = &mut Line(bench.clone(), "TE", bench.sim.te());
                                    display.wait_for_tear(te, delay, *timeout_ms)$(.$await)??
                                }
                                Op::Command(opcode, parameters) => display.command(*opcode, parameters)$(.$await)??,
                                Op::ReadId => return display.read_id()$(.$await)?.map(Reply::Id),
                                Op::ReadStatus => return display.read_status()$(.$await)?.map(Reply::Status),
                                Op::ReadScanline => return display.read_scanline()$(.$await)?.map(Reply::Scanline),
                                _ => unreachable!(),
                            }
                        } else {
                            panic!("{op:?} is not compiled for {:?} with a buffer of {BUFFER}", F::ID);
                        }
                    }
                    Ok(Reply::Done)
                })
            }

            fn size(&self) -> Size {
                self.display.size()
            }

            fn scroll(&self) -> Scroll {
                self.display.scroll()
            }

            fn lend(self: Box<Self>, meanwhile: &mut dyn FnMut(&mut AnyInterface)) -> Box<dyn Driver> {
                let (display, mut interface) = self.display.lend();
                meanwhile(&mut interface);
                Box::new(Self { display: display.give_back(interface), format: self.format, frame: self.frame })
            }

            fn release(self: Box<Self>) -> AnyInterface {
                self.display.release().0
            }
        }
    };
}

implement!(Display);
implement!(AsyncDisplay, await);
