//! Draws the test card on one module with the right settings, and with each wrong one, for `docs/troubleshooting.md`.
//! Then draws the card with rulers, for `docs/find-your-panel.md`. The pictures go to `target/test-cards/`.

use embedded_graphics::{
    pixelcolor::{Rgb565, Rgb888},
    prelude::*,
    primitives::Rectangle,
};
use std::{error::Error, fs};
use tft_panel::sim::{Module, Picture, Simulator};
use tft_panel::{Builder, ColorOrder, FrameBuffer, Panel, Rotation, Switch, TestCard, interface::Spi4Wire, panels};

const RIGHT: Panel = panels::ST7735_128X128;

#[derive(Clone, Copy, PartialEq)]
enum ByteOrder {
    HighFirst,
    LowFirst,
}

fn main() -> Result<(), Box<dyn Error>> {
    use {ByteOrder::*, Rotation::*};
    fs::create_dir_all("target/test-cards")?;
    let mut seen = Vec::new();
    for (name, panel, rotation, byte_order) in [
        ("right", RIGHT, Deg0, HighFirst),
        ("rotation", RIGHT, Deg90, HighFirst),
        ("mirroring", RIGHT.upright_madctl(0x80), Deg0, HighFirst),
        ("offset", RIGHT.offset(0, 0), Deg0, HighFirst),
        ("color-order", RIGHT.color_order(ColorOrder::Rgb), Deg0, HighFirst),
        ("inversion", RIGHT.inversion(Switch::On), Deg0, HighFirst),
        ("byte-order", RIGHT, Deg0, LowFirst),
    ] {
        let picture = draw_card(TestCard::new(), panel, rotation, byte_order)?;
        let path = format!("target/test-cards/card-{name}.png");
        save_with_bezel(&picture, 2, &path)?;
        println!("{path}");
        assert!(!seen.contains(&picture), "the card for {name} looks like an earlier one");
        seen.push(picture);
    }
    for (name, panel) in [("ruler", RIGHT), ("ruler-offset", RIGHT.offset(0, 4))] {
        let path = format!("target/test-cards/card-{name}.png");
        save_with_bezel(&draw_card(TestCard::with_ruler(), panel, Deg0, HighFirst)?, 3, &path)?;
        println!("{path}");
    }
    Ok(())
}

fn draw_card(
    card: TestCard<Rgb565>,
    panel: Panel,
    rotation: Rotation,
    byte_order: ByteOrder,
) -> Result<Picture, Box<dyn Error>> {
    let sim = Simulator::new(Module::ST7735_128X128);
    let interface = Spi4Wire::new(sim.spi_device(), sim.dc());
    let mut display = Builder::new(interface, panel).rotation(rotation).init(&mut sim.delay())?;

    // Firmware draws the card straight on the display. Here it goes by way of bytes, so that they can be swapped.
    let screen = display.bounding_box();
    let mut frame = FrameBuffer::new(vec![0; 2 * screen.points().count()], screen.size);
    card.draw(&mut frame)?;
    let mut bytes = frame.release();
    if byte_order == ByteOrder::LowFirst {
        bytes.chunks_mut(2).for_each(<[u8]>::reverse);
    }
    display.blit(&screen, &bytes)?;

    assert_eq!(sim.violations(), []);
    Ok(sim.picture())
}

/// Enlarged and on grey, so that the card's white edge shows on any page.
fn save_with_bezel(picture: &Picture, scale: i32, path: &str) -> Result<(), Box<dyn Error>> {
    let area = Rectangle::new(Point::zero(), picture.size() * scale as u32).offset(10);
    let colors =
        area.points().map(|Point { x, y }| picture.pixel(Point::new(x.div_euclid(scale), y.div_euclid(scale))));
    let colors = colors.map(|color| color.unwrap_or(Rgb888::CSS_SLATE_GRAY));
    let mut encoder = png::Encoder::new(fs::File::create(path)?, area.size.width, area.size.height);
    encoder.set_color(png::ColorType::Rgb);
    let mut writer = encoder.write_header()?;
    writer.write_image_data(&colors.flat_map(|color| [color.r(), color.g(), color.b()]).collect::<Vec<_>>())?;
    Ok(writer.finish()?)
}
