//! What `include_image!` generates, drawn by the driver.

use embedded_graphics::{pixelcolor::Rgb565, prelude::*};
use tft_panel::{Bitmap, FrameBuffer, Surface};
use tft_panel_macros::include_image;

/// Red, green and blue above white, half-transparent white and a transparent pixel.
static ICON: Bitmap = include_image!("macros/tests/data/icon.png");

fn over_red(bitmap: &Bitmap) -> Vec<u16> {
    let mut frame = FrameBuffer::new([0; 12], Size::new(3, 2));
    frame.clear(Rgb565::RED).unwrap();
    frame.bitmap(bitmap, Point::zero()).unwrap();
    frame.bytes().chunks(2).map(|pair| u16::from_be_bytes([pair[0], pair[1]])).collect()
}

#[test]
fn an_included_picture_keeps_its_size_colours_and_transparency() {
    let drawn = over_red(&ICON);
    assert_eq!(ICON.size(), Size::new(3, 2));
    assert_eq!((&drawn[..4], drawn[5]), (&[0xF800, 0x07E0, 0x001F, 0xFFFF][..], 0xF800));
}

#[test]
fn a_call_may_stand_in_an_expression_and_in_another_macro() {
    macro_rules! flattened {
        ($name:literal, $color:expr) => {
            include_image!(concat!("macros/tests/data/", $name), background = $color)
        };
    }
    assert_eq!(over_red(&flattened!("icon.png", "#000"))[3..], [0xFFFF, 0x8410, 0x0000]);
}
