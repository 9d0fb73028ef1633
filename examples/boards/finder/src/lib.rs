//! Steps through the presets of one chip, and then through questions that only real hardware can answer. `docs/find-your-panel.md`
//! says how to read the cards.
//!
//! ```
//! use finder::{Controller, Finder};
//! # use embedded_hal::delay::DelayNs;
//! # use tft_panel::{interface::Spi4WireBus, sim::{Module, Simulator}};
//! # let sim = Simulator::new(Module::ST7735_GREEN_TAB);
//! # let interface = Spi4WireBus::new(sim.spi_bus(), sim.dc()).chip_select(sim.cs());
//! # let (reset, mut delay, button_is_down) = (sim.reset(), sim.delay(), || false);
//!
//! let chip = Controller::named("ST7735R").unwrap();
//! let mut finder = Finder::for_controller(chip, interface, reset);
//! loop {
//!     finder.show(&mut delay)?;
//!     delay.delay_ms(4000);
//!     if button_is_down() { finder.choose() } else { finder.advance() }
//!     # break;
//! }
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

#![no_std]

mod borrowed;
mod caption;
mod hardware;
mod preset_card;
mod presets;
mod questions;
mod settings;

pub use presets::{Chip, Controller, Preset};
pub use questions::Question;

use embedded_hal::{delay::DelayNs, digital::OutputPin};
use hardware::Hardware;
use questions::Page;
use tft_panel::format::{Rgb444, Rgb565, Rgb666};
use tft_panel::{Error, Rotation, interface::Interface};

/// What is drawn with the current preset.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Card {
    /// The rulers, with the preset's name and offset.
    Upright,
    /// The rulers at 180 degrees, with the preset's name and memory size.
    UpsideDown,
    Question(Question),
}

#[derive(Clone, Copy)]
enum Step {
    Upright,
    UpsideDown,
    Asking(Page),
}

/// A module, and a place among the cards of its chip. It takes no panel from outside, so it cannot mix two chips' init sequences.
pub struct Finder<IF, RST> {
    hardware: Hardware<IF, RST>,
    chip: Controller,
    preset: usize,
    step: Step,
}

impl<IF: Interface, RST: OutputPin> Finder<IF, RST> {
    /// Starts at the chip's first preset, and sends nothing. Be sure of the chip: another chip's init sequence can harm it.
    ///
    /// Only the reset pin is known to undo one preset's init sequence before the next.
    pub fn for_controller(chip: Controller, interface: IF, reset: RST) -> Self {
        Self { hardware: Hardware { interface, reset }, chip, preset: 0, step: Step::Upright }
    }

    /// As [`for_controller`](Self::for_controller), for one of the five chips in [`Chip`].
    pub fn new(chip: Chip, interface: IF, reset: RST) -> Self {
        Self::for_controller(chip.controller(), interface, reset)
    }

    pub fn preset(&self) -> Preset {
        self.chip.presets()[self.preset]
    }

    pub fn card(&self) -> Card {
        match self.step {
            Step::Upright => Card::Upright,
            Step::UpsideDown => Card::UpsideDown,
            Step::Asking(page) => Card::Question(page.question()),
        }
    }

    /// Resets the chip and draws the current card.
    pub fn show(&mut self, delay: &mut impl DelayNs) -> Result<(), Error<IF::Error>> {
        match self.card() {
            Card::Question(Question::Rgb444) => self.show_in(Rgb444, delay),
            Card::Question(Question::Rgb666) => self.show_in(Rgb666, delay),
            _ if self.hardware.carries(self.preset().panel, Rgb565) => self.show_in(Rgb565, delay),
            // A 9-bit bus has nothing else, and nor has the SPI of an ILI9486 or ILI9488.
            _ => self.show_in(Rgb666, delay),
        }
    }

    /// Moves to the next card. Presets go round until one is [chosen](Self::choose), and then the questions do.
    pub fn advance(&mut self) {
        self.step = match self.step {
            Step::Upright => Step::UpsideDown,
            Step::UpsideDown => {
                self.preset = (self.preset + 1) % self.chip.presets().len();
                Step::Upright
            }
            Step::Asking(page) => self.question_after(page.number()),
        };
    }

    /// Keeps the current preset, and moves to the first question.
    pub fn choose(&mut self) {
        self.step = self.question_after(0);
    }

    fn question_after(&mut self, number: usize) -> Step {
        let panel = self.preset().panel;
        let page = Page::all().cycle().skip(number).find(|page| page.applies(&mut self.hardware, panel));
        Step::Asking(page.expect("scrolling is asked of every module"))
    }

    fn show_in<F: hardware::ColorFormat>(
        &mut self,
        format: F,
        delay: &mut impl DelayNs,
    ) -> Result<(), Error<IF::Error>> {
        let (preset, hardware) = (self.preset(), &mut self.hardware);
        let rotation = match self.step {
            Step::Upright => Rotation::Deg0,
            Step::UpsideDown => Rotation::Deg180,
            Step::Asking(page) => return page.ask(hardware, preset, format, delay),
        };
        preset_card::show(hardware, self.chip, preset, rotation, format, delay)
    }
}
