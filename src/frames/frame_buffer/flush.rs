//! Sends what has changed in a frame buffer.

use super::FrameBuffer;
use crate::display::Image;
use crate::error::Error;
use crate::flavour::flavoured;
use crate::format::Format;
use crate::frames::fingerprint;
use crate::geometry::Area;
use crate::pixel::hash;
use embedded_graphics_core::prelude::{OriginDimensions, Point, Size};
use embedded_graphics_core::primitives::Rectangle;

impl<M: AsMut<[u8]>, F: Format> FrameBuffer<M, F> {
    fn check<E>(&mut self, wanted: Size) -> Result<(), Error<E>> {
        let needed = Self::bytes_for(self.size);
        match self.memory.as_mut().len() {
            _ if self.size != wanted || needed == 0 => Err(Error::WrongSize),
            length if length < needed => Err(Error::TooLittleMemory { needed }),
            _ => Ok(()),
        }
    }
}

flavoured!(
    impl<IF: Interface, RST, F: Format, const BUFFER: usize> Display<IF, RST, F, BUFFER> {
        /// Sends what has changed in `frame` since it was last flushed. The frame appears in the right place even if
        /// the screen is scrolled. After any other write to the display, or an error, the frame is sent whole.
        ///
        /// The async version lets other tasks run, even if there is nothing to send.
        pub async fn flush(&mut self, frame: &mut FrameBuffer<impl AsMut<[u8]>, F>) -> Result<(), Error<IF::Error>> {
            let result = io!(self.send_changes(frame, self.size(), Point::zero()));
            io!(Flavour::let_others_run());
            result
        }

        /// As [`flush`](Self::flush), for a frame of any size, with its corner at `top_left`. It is clipped to the screen,
        /// and the rest of the screen is left alone. Writes elsewhere do not make it send everything again, but a new
        /// position does.
        pub async fn flush_at(
            &mut self,
            frame: &mut FrameBuffer<impl AsMut<[u8]>, F>,
            top_left: Point,
        ) -> Result<(), Error<IF::Error>> {
            let result = io!(self.send_changes(frame, frame.size, top_left));
            io!(Flavour::let_others_run());
            result
        }

        async fn send_changes(
            &mut self,
            frame: &mut FrameBuffer<impl AsMut<[u8]>, F>,
            size: Size,
            top_left: Point,
        ) -> Result<(), Error<IF::Error>> {
            frame.check(size)?;
            let Some(shown) = Area::clip(&Rectangle::new(top_left, size), self.size()) else { return Ok(()) };
            let (picture, place) = frame.flushed.take().unzip();
            if self.take_picture(picture).is_none() || place != Some(top_left) {
                frame.changes.note_everything();
            }
            let image = Image::of_bytes(frame.memory.as_mut(), 0, &Area::of(size)).moved(top_left.x, top_left.y);
            let scroll = self.scroll();
            while let Some(band) = frame.changes.take_band(F::ID, self.write_cost()) {
                for cells in band.map(|cells| cells.rectangle()) {
                    if let Some(area) = shown.part_of(&Rectangle::new(cells.top_left + top_left, cells.size)) {
                        io!(self.present(&area, &image, scroll, self.disc()))?;
                    }
                }
            }
            let picture = fingerprint(hash::of(&(frame.history, top_left)));
            frame.flushed = Some((picture, top_left));
            self.keep_picture(&shown, picture);
            Ok(())
        }
    }
);
