//! Draws a [`Bitmap`]: as a blit of its own bytes if they are in wire order, and otherwise through the buffer.

use crate::display::{Buffer, Pixels};
use crate::error::Error;
use crate::flavour::flavoured;
use crate::format::Format;
use crate::geometry::{Area, Bands};
use crate::pixel::{Bitmap, Placed, Rows, packing};
use embedded_graphics_core::prelude::{OriginDimensions, Point};

flavoured!(
    impl<IF: Interface, RST, F: Format, const BUFFER: usize> Display<IF, RST, F, BUFFER> {
        /// Draws `bitmap`, clipped to the screen. In RGB565, an opaque big-endian bitmap that is neither flipped nor scaled
        /// is a [`blit`](Self::blit) of its own bytes. Any other passes through the display's buffer.
        ///
        /// A display cannot blend, so it draws the pixels whose alpha is 128 or more, and leaves out the rest. For soft
        /// edges, draw the bitmap and its background in [`render`](Self::render) or on a
        /// [`FrameBuffer`](crate::FrameBuffer).
        pub async fn bitmap(&mut self, bitmap: &Bitmap<'_>, top_left: Point) -> Result<(), Error<IF::Error>> {
            let placed = bitmap.at(top_left);
            let Some(area) = Area::clip(&placed.rectangle, self.size()) else { return Ok(()) };
            if let Some((bytes, stride)) = placed.wire_order::<F>(&area) {
                return io!(self.blit_pixels(&area.rectangle(), Pixels::bytes(bytes).stride(stride)));
            }
            for part in placed.solid_parts(&area) {
                let corners = self.corners_of(self.wire.disc()).filter(|corners| corners.are_worth_cutting(&part));
                for band in Bands::new(&part, corners, Bands::UNLIMITED) {
                    io!(self.send_painted(&placed, &band))?;
                }
            }
            Ok(())
        }

        async fn send_painted(&mut self, placed: &Placed<'_>, band: &Area) -> Result<(), IF::Error> {
            let mut write = io!(self.wire.open(self.wire.window_for(band)))?;
            let (mut painter, mut first_pixel) = (Painter { rest: *band, x: band.left }, None);
            while let count @ 1.. = painter.paint(placed, &mut self.buffer) {
                let first_pixel = *first_pixel.get_or_insert(packing::get::<F>(&self.buffer.bytes, 0));
                io!(self.wire.write(&mut write, self.buffer.ending(count, first_pixel)))?;
            }
            io!(self.wire.close())
        }
    }
);

/// Paints a band of a bitmap into a buffer, one bufferful after another.
struct Painter {
    /// The rows that are left. The first of them has been painted up to `x`.
    rest: Area,
    x: u32,
}

impl Painter {
    /// Paints as many more pixels as fit, and returns how many.
    fn paint<F: Format, const BYTES: usize>(&mut self, placed: &Placed<'_>, buffer: &mut Buffer<F, BYTES>) -> usize {
        let (mut count, capacity) = (0, Buffer::<F, BYTES>::PIXELS);
        while let Some(piece) = self.next_piece((capacity - count) as u32) {
            placed.copy::<F>(&piece, &mut Rows::new(&mut buffer.bytes, count, &piece));
            count += piece.pixels() as usize;
            // Splitting a row costs more than a slightly shorter write. But some formats send pixels in pairs.
            if self.x == self.rest.left && count > capacity / 2 && count.is_multiple_of(2) {
                break;
            }
        }
        count
    }

    /// The next rectangle of at most `room` pixels: some whole rows, or a part of one row.
    fn next_piece(&mut self, room: u32) -> Option<Area> {
        let rest = self.rest;
        if room == 0 || rest.top == rest.bottom {
            return None;
        }
        let mut piece = Area { left: self.x, right: rest.right.min(self.x + room), ..rest.row(rest.top) };
        while piece.width() == rest.width() && piece.bottom < rest.bottom && piece.pixels() + piece.width() <= room {
            piece.bottom += 1;
        }
        (self.x, self.rest.top) =
            if piece.right < rest.right { (piece.right, rest.top) } else { (rest.left, piece.bottom) };
        Some(piece)
    }
}
