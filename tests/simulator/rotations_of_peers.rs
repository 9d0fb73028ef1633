//! The rotations that `docs/from-mipidsi.md` tells other drivers' users to choose.

use embedded_graphics::{pixelcolor::Rgb565, prelude::*};
use mipidsi::models::{self, Model};
use mipidsi::options::{ColorInversion, ColorOrder, Orientation, Rotation as Turn};
use tft_panel::sim::{Module, Picture, Simulator};
use tft_panel::{Builder, Panel, Rotation, TestCard, interface::Spi4Wire, panels};

const ROTATIONS: [Rotation; 4] = [Rotation::Deg0, Rotation::Deg90, Rotation::Deg180, Rotation::Deg270];
const TURNS: [Turn; 4] = [Turn::Deg0, Turn::Deg90, Turn::Deg180, Turn::Deg270];

fn ours(module: Module, panel: Panel, rotation: Rotation) -> Picture {
    let sim = Simulator::new(module);
    let builder = Builder::new(Spi4Wire::new(sim.spi_device(), sim.dc()), panel).rotation(rotation);
    TestCard::new().draw(&mut builder.init(&mut sim.delay()).unwrap()).unwrap();
    sim.picture()
}

fn mipidsi_draws<M: Model<ColorFormat = Rgb565>>(
    model: M,
    module: Module,
    (x, y): (u16, u16),
    (order, inversion): (ColorOrder, ColorInversion),
    orientation: Orientation,
) -> Picture {
    let (sim, mut buffer) = (Simulator::new(module), [0; 512]);
    let size = sim.picture().size();
    let interface = mipidsi::interface::SpiInterface::new(sim.spi_device(), sim.dc(), &mut buffer);
    let builder = mipidsi::Builder::new(model, interface).display_size(size.width as u16, size.height as u16);
    let builder = builder.display_offset(x, y).color_order(order).invert_colors(inversion).orientation(orientation);
    TestCard::new().draw(&mut builder.init(&mut sim.delay()).unwrap()).unwrap();
    sim.picture()
}

#[test]
fn mipidsi_users_keep_their_rotation_on_an_st7789() {
    let (module, colors) = (Module::ST7789_135X240, (ColorOrder::Rgb, ColorInversion::Inverted));
    for (rotation, turn) in ROTATIONS.into_iter().zip(TURNS) {
        let theirs = mipidsi_draws(models::ST7789, module, (52, 40), colors, Orientation::new().rotate(turn));
        assert_eq!(theirs, ours(module, panels::ST7789_135X240, rotation), "{rotation:?}");
    }
}

#[test]
fn mipidsi_users_drop_their_flip_on_an_ili9341() {
    let (module, colors) = (Module::ILI9341_240X320, (ColorOrder::Bgr, ColorInversion::Normal));
    let theirs = |orientation| mipidsi_draws(models::ILI9341Rgb565, module, (0, 0), colors, orientation);
    let ours = ROTATIONS.map(|rotation| ours(module, panels::ILI9341_240X320, rotation));
    for (turn, (flipped_first, flipped_last)) in TURNS.into_iter().zip([(0, 0), (1, 3), (2, 2), (3, 1)]) {
        assert_eq!(theirs(Orientation::new().flip_horizontal().rotate(turn)), ours[flipped_first], "{turn:?}");
        assert_eq!(theirs(Orientation::new().rotate(turn).flip_horizontal()), ours[flipped_last], "{turn:?}");
    }
}

#[test]
fn st7735_lcd_users_add_half_a_turn() {
    use st7735_lcd::Orientation::*;

    let theirs =
        [(PortraitSwapped, 128, 160), (LandscapeSwapped, 160, 128), (Portrait, 128, 160), (Landscape, 160, 128)];
    for (rotation, (orientation, width, height)) in ROTATIONS.into_iter().zip(theirs) {
        let sim = Simulator::new(Module::ST7735_BLACK_TAB);
        let mut display = st7735_lcd::ST7735::new(sim.spi_device(), sim.dc(), sim.reset(), true, false, width, height);
        display.init(&mut sim.delay()).unwrap();
        display.set_orientation(&orientation).unwrap();
        TestCard::new().draw(&mut display).unwrap();
        assert_eq!(sim.picture(), ours(Module::ST7735_BLACK_TAB, panels::ST7735_BLACK_TAB, rotation), "{rotation:?}");
    }
}
