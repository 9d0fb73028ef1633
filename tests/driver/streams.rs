//! Colour iterators whose `size_hint` promises less than they hold.

use crate::support::{specimens::*, *};
use tft_panel::{format::PixelFormat, sim::Chip};

#[test]
fn an_iterator_that_promises_little_may_end_after_any_pixel() {
    let formats = [PixelFormat::Rgb444, PixelFormat::Rgb565, PixelFormat::Rgb666];
    let layouts = formats.into_iter().flat_map(|format| [(format, Buffer::Tiny), (format, Buffer::Default)]);
    for (format, buffer) in layouts {
        for (flavour, promise) in FLAVOURS.into_iter().zip([Promise::Nothing, Promise::AtMost(3)]) {
            let mut rig = Setup { format, buffer, ..Setup::new(miniature(Chip::Gc9a01, 9, 8), flavour) }.start();
            for (area, pixels) in [(rectangle(1, 1, 5, 4), 20), (rectangle(-2, -1, 13, 4), 52)] {
                let streams = (0..=pixels + 1).map(|length| Stream { seed: length, length });
                streams.for_each(|stream| rig.show(Op::Draw(Drawing::Understated(area, stream, promise))));
            }
            rig.finish();
        }
    }
}
