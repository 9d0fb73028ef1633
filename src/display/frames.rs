//! What a display does for the renderer and the frame buffer.

use super::{Fingerprint, Image, WriteCost};
use crate::flavour::flavoured;
use crate::format::Format;
use crate::geometry::{Area, Disc, Scroll};

flavoured!(
    impl<IF: Interface, RST, F: Format, const BUFFER: usize> Display<IF, RST, F, BUFFER> {
        /// Sends `area` of `image` so that it shows in that place, however the screen is scrolled.
        pub(crate) async fn present(
            &mut self,
            area: &Area,
            image: &Image<'_, F>,
            scroll: Scroll,
            disc: Option<Disc>,
        ) -> Result<(), IF::Error> {
            if scroll.offset() == 0 {
                return io!(self.send_image(area, image, disc));
            }
            for (part, shift) in scroll.parts(*area) {
                io!(self.send_image(&part.moved(shift), &image.moved(shift.x, shift.y), disc))?;
            }
            Ok(())
        }

        pub(crate) fn disc(&self) -> Option<Disc> {
            self.wire.disc()
        }

        pub(crate) fn can_scroll(&self) -> bool {
            self.config.require_scrolling::<()>().is_ok()
        }

        pub(crate) fn write_cost(&self) -> WriteCost {
            self.config.write_cost
        }

        /// Returns `picture` if the screen still shows it. The display forgets it, since it is about to change.
        pub(crate) fn take_picture(&mut self, picture: Option<Fingerprint>) -> Option<Fingerprint> {
            picture.filter(|&picture| self.wire.pictures().take(picture))
        }

        /// Notes that `area` of the screen shows `picture`, until something is written there.
        pub(crate) fn keep_picture(&mut self, area: &Area, picture: Fingerprint) {
            let window = self.wire.window_for(&self.scroll().drawn_at(*area));
            self.wire.pictures().keep(window, picture);
        }
    }
);
