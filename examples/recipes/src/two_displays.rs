//! Two displays that share clock, data, DC and reset.

use crate::support::{Outcome, shows};
use core::cell::RefCell;
use embedded_graphics::{pixelcolor::Rgb565, prelude::*};
use embedded_hal::digital::{ErrorType, OutputPin};
use embedded_hal_bus::spi::RefCellDevice;
use tft_panel::sim::{Delay, Joined, Module, Pin, Simulator, SpiBus};
use tft_panel::{Builder, interface::Spi4Wire, panels};

pub struct SharedPin<'a, P>(pub &'a RefCell<P>);

impl<P: OutputPin> ErrorType for SharedPin<'_, P> {
    type Error = P::Error;
}

impl<P: OutputPin> OutputPin for SharedPin<'_, P> {
    fn set_low(&mut self) -> Result<(), P::Error> {
        self.0.borrow_mut().set_low()
    }

    fn set_high(&mut self) -> Result<(), P::Error> {
        self.0.borrow_mut().set_high()
    }
}

/// What a HAL would give on such a board.
pub struct Board {
    pub spi_bus: Joined<SpiBus>,
    pub left_cs: Pin,
    pub right_cs: Pin,
    pub dc: Joined<Pin>,
    pub reset: Joined<Pin>,
    pub delay: Joined<Delay>,
}

pub fn board() -> ([Simulator; 2], Board) {
    let [left, right] = [Module::GC9A01_ROUND; 2].map(Simulator::new);
    let board = Board {
        spi_bus: Joined::new([left.spi_bus(), right.spi_bus()]),
        left_cs: left.cs(),
        right_cs: right.cs(),
        dc: Joined::new([left.dc(), right.dc()]),
        reset: Joined::new([left.reset(), right.reset()]),
        delay: Joined::new([left.delay(), right.delay()]),
    };
    ([left, right], board)
}

pub fn show_red_and_blue([left, right]: &[Simulator; 2]) -> [bool; 2] {
    [shows(left, |_| Rgb565::RED), shows(right, |_| Rgb565::BLUE)]
}

#[test]
fn both_show_when_only_the_first_has_the_reset_pin() -> Outcome {
    let (screens, Board { spi_bus, left_cs, right_cs, dc, reset, mut delay }) = board();

    let (bus, dc) = (RefCell::new(spi_bus), RefCell::new(dc));
    // Make both devices first: that raises each CS, so neither chip hears the other's init.
    let left = Spi4Wire::new(RefCellDevice::new_no_delay(&bus, left_cs)?, SharedPin(&dc));
    let right = Spi4Wire::new(RefCellDevice::new_no_delay(&bus, right_cs)?, SharedPin(&dc));
    // Only the first to start gets the reset pin. Its pulse resets both chips.
    let mut left = Builder::new(left, panels::GC9A01_ROUND).reset_pin(reset).init(&mut delay).unwrap();
    let mut right = Builder::new(right, panels::GC9A01_ROUND).init(&mut delay).unwrap();
    left.clear(Rgb565::RED)?;
    right.clear(Rgb565::BLUE)?;

    assert_eq!(show_red_and_blue(&screens), [true, true]);

    right.reinit(&mut delay)?;
    assert!(shows(&screens[0], |_| Rgb565::RED), "the second starts again alone");
    right.clear(Rgb565::BLUE)?;
    left.reinit(&mut delay)?;
    assert!(shows(&screens[1], |_| Rgb565::BLACK), "the first takes the second with it");
    right.reinit(&mut delay)?;
    left.clear(Rgb565::RED)?;
    right.clear(Rgb565::BLUE)?;
    assert_eq!(show_red_and_blue(&screens), [true, true]);
    Ok(())
}

#[test]
fn the_first_goes_blank_when_both_have_the_reset_pin() -> Outcome {
    let (screens, Board { spi_bus, left_cs, right_cs, dc, reset, mut delay }) = board();
    let (bus, dc, reset) = (RefCell::new(spi_bus), RefCell::new(dc), RefCell::new(reset));
    let [mut left, mut right] = [left_cs, right_cs].map(|cs| {
        let interface = Spi4Wire::new(RefCellDevice::new_no_delay(&bus, cs).unwrap(), SharedPin(&dc));
        Builder::new(interface, panels::GC9A01_ROUND).reset_pin(SharedPin(&reset)).init(&mut delay).unwrap()
    });
    left.clear(Rgb565::RED)?;
    right.clear(Rgb565::BLUE)?;

    assert_eq!(screens[0].picture().pixel(Point::new(120, 120)), Some(RgbColor::BLACK));
    assert_eq!(show_red_and_blue(&screens), [false, true]);
    Ok(())
}
