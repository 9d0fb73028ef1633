//! An SD card on the display's bus, through embedded-sdmmc.

mod card;

use crate::support::{Outcome, film, film_bytes, shows};
use card::{Card, NoClock};
use core::cell::RefCell;
use embedded_graphics::{prelude::*, primitives::Rectangle};
use embedded_hal::spi::SpiBus;
use embedded_hal_bus::spi::RefCellDevice;
use embedded_sdmmc::{Mode, SdCard, VolumeIdx, VolumeManager};
use tft_panel::sim::{Module, Simulator};
use tft_panel::{Builder, interface::Spi4Wire, panels};

#[test]
fn a_file_goes_to_the_screen_a_block_at_a_time() -> Outcome {
    let sim = Simulator::new(Module::ST7735_GREEN_TAB);
    let photo = film_bytes(&Rectangle::new(Point::zero(), Size::new(128, 160)), 0);
    let (spi_bus, card_cs) = Card::holding("PHOTO.RAW", &photo)?.beside(sim.spi_bus());
    let (display_cs, dc, mut delay, card_delay, clock) = (sim.cs(), sim.dc(), sim.delay(), sim.delay(), NoClock);

    // Start the bus at 400 kHz, and make both devices, which raises each CS.
    let bus = RefCell::new(spi_bus);
    let interface = Spi4Wire::new(RefCellDevice::new_no_delay(&bus, display_cs)?, dc);
    let card = SdCard::new(RefCellDevice::new_no_delay(&bus, card_cs)?, card_delay);
    // The card needs 74 clocks with CS high. Its first command then puts it in SPI mode.
    bus.borrow_mut().write(&[0xFF; 10])?;
    let volumes = VolumeManager::new(card, clock);
    let volume = volumes.open_volume(VolumeIdx(0))?;

    // Raise the clock here, with the HAL's own call on `bus.borrow_mut()`.
    let mut display = Builder::new(interface, panels::ST7735_GREEN_TAB).init(&mut delay).unwrap();
    let root = volume.open_root_dir()?;
    let file = root.open_file_in_dir("PHOTO.RAW", Mode::ReadOnly)?;
    let mut stream = display.pixel_stream(&display.bounding_box())?;
    let mut block = [0; 512];
    while !file.is_eof() {
        let length = file.read(&mut block)?;
        stream.write(&block[..length])?;
    }
    stream.finish()?;

    assert!(shows(&sim, |point| film(point, 0)));
    Ok(())
}
