//! Orientation, display modes, vendor registers and raw commands.

use super::tearing;
use crate::error::Error;
use crate::flavour::flavoured;
use crate::format::Format;
use crate::geometry::{Mirroring, Rotation};
use crate::model::{Feature, Register};
use crate::opcode::*;
use crate::panel::Switch;

/// What the chip's own backlight output does. It reaches the backlight only on modules that are wired for it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Backlight {
    /// Off.
    Off,
    /// On, with this brightness as a PWM duty out of 255.
    Level(u8),
    /// As `Level`, with the chip fading from one brightness to the next.
    FadeTo(u8),
}

/// No chip here has a vendor register below this.
const FIRST_VENDOR_OPCODE: u8 = 0x60;

// The bits of 53h.
const BRIGHTNESS_BLOCK_ON: u8 = 0x20;
const FADING_ON: u8 = 0x08;
const BACKLIGHT_ON: u8 = 0x04;

impl Backlight {
    /// The parameters of 53h and 51h.
    fn parameters(self) -> (u8, u8) {
        match self {
            Self::Off => (0, 0),
            Self::Level(level) => (BRIGHTNESS_BLOCK_ON | BACKLIGHT_ON, level),
            Self::FadeTo(level) => (BRIGHTNESS_BLOCK_ON | FADING_ON | BACKLIGHT_ON, level),
        }
    }
}

flavoured!(
    impl<IF: Interface, RST, F: Format, const BUFFER: usize> Display<IF, RST, F, BUFFER> {
        /// Rotates what is drawn from now on. What is on the screen stays as it is. Scrolling and the partial area end,
        /// since they were given in the old coordinates.
        pub async fn set_rotation(&mut self, rotation: Rotation) -> Result<(), Error<IF::Error>> {
            self.config.rotation = rotation;
            io!(self.reorient())
        }

        /// Mirrors what is drawn from now on, in the way of [`set_rotation`](Self::set_rotation).
        pub async fn set_mirroring(&mut self, mirroring: Mirroring) -> Result<(), Error<IF::Error>> {
            self.config.mirroring = mirroring;
            io!(self.reorient())
        }

        async fn reorient(&mut self) -> Result<(), Error<IF::Error>> {
            self.wire.set_layout(self.config.layout());
            io!(self.set_normal_mode())?;
            Ok(io!(self.wire.command(ADDRESS_MODE, &[self.wire.layout().madctl]))?)
        }

        /// Shows or blanks the picture. The memory is kept, and drawing still works.
        pub async fn set_output(&mut self, output: Switch) -> Result<(), Error<IF::Error>> {
            io!(self.apply(&[(if output == Switch::On { DISPLAY_ON } else { DISPLAY_OFF }, &[])]))
        }

        /// Shows the picture as a negative. `Off` gives true colours, whichever inversion the panel needs for that.
        pub async fn set_inversion(&mut self, inversion: Switch) -> Result<(), Error<IF::Error>> {
            io!(self.apply(&[(self.config.inversion_opcode(inversion), &[])]))
        }

        /// Saves power by showing eight colours, from the top bit of each channel.
        pub async fn set_idle(&mut self, idle: Switch) -> Result<(), Error<IF::Error>> {
            self.config.require(Feature::Idle)?;
            io!(self.apply(&[(if idle == Switch::On { IDLE_ON } else { IDLE_OFF }, &[])]))
        }

        /// Sets the chip's backlight output and its brightness. The ST7735R and the GC9107 have none.
        pub async fn set_backlight(&mut self, backlight: Backlight) -> Result<(), Error<IF::Error>> {
            self.config.require(Feature::Backlight)?;
            let (control, brightness) = backlight.parameters();
            io!(self.apply(&[(BACKLIGHT_CONTROL, &[control]), (BRIGHTNESS, &[brightness])]))
        }

        /// Writes a vendor register from the chip's module under [`models`](crate::models), unlocking it first.
        pub async fn set_register(&mut self, register: &impl Register) -> Result<(), Error<IF::Error>> {
            self.config.check_register(register, self.wire.interface.bus())?;
            let tear_line = tearing::line_after(register, self.panel(), &self.settings);
            self.settings.remember(register.commands())?;
            if let Some(line) = &tear_line {
                // Kept before anything is sent, so that the call can be repeated. It replaces one of its own length.
                self.settings.remember([(TEAR_SCANLINE, line)])?;
            }
            for (opcode, parameters) in register.commands() {
                io!(self.write_vendor_register(opcode, parameters.as_ref()))?;
            }
            if let Some(line) = &tear_line {
                io!(self.wire.command(TEAR_SCANLINE, line))?;
            }
            Ok(())
        }

        /// Writes a vendor register by its opcode. The chip is unlocked first if it needs that, and the value is kept for
        /// [`reinit`](Self::reinit). A standard command, which is one below 60h, goes to [`command`](Self::command).
        ///
        /// Nothing checks the value, so take it from the datasheet of your own chip. D0h, for example, sets voltages
        /// on an ST7789 but writes non-volatile memory on an ILI9341.
        ///
        /// ```
        /// # use tft_panel::{Builder, interface::Spi4Wire, panels, sim::{Module, Simulator}};
        /// # let sim = Simulator::new(Module::ST7796_320X480);
        /// # let interface = Spi4Wire::new(sim.spi_device(), sim.dc());
        /// # let mut display = Builder::new(interface, panels::ST7796_320X480).init(&mut sim.delay())?;
        /// // The VCOM voltage of an ST7796.
        /// display.vendor_command(0xC5, &[0x1C])?;
        /// # assert_eq!(sim.register(0xC5), Some(vec![0x1C]));
        /// # Ok::<(), Box<dyn std::error::Error>>(())
        /// ```
        pub async fn vendor_command(&mut self, opcode: u8, parameters: &[u8]) -> Result<(), Error<IF::Error>> {
            if opcode < FIRST_VENDOR_OPCODE {
                return io!(self.command(opcode, parameters));
            }
            self.settings.remember([(opcode, parameters)])?;
            self.wire.forget();
            Ok(io!(self.write_vendor_register(opcode, parameters))?)
        }

        /// Sends any command as it is, with no unlocking and no wait. Only 00h is refused, on chips that it harms.
        ///
        /// The command cannot upset later drawing, because the driver first sets its window, address mode and pixel
        /// format again. [`reinit`](Self::reinit) restores standard settings that were made this way, but not vendor
        /// registers: use [`vendor_command`](Self::vendor_command) for those.
        pub async fn command(&mut self, opcode: u8, parameters: &[u8]) -> Result<(), Error<IF::Error>> {
            if opcode == NOP {
                self.config.require(Feature::Nop)?;
            }
            self.settings.remember_raw(opcode, parameters)?;
            self.wire.forget();
            self.sleep_unsettled |= matches!(opcode, SOFTWARE_RESET | SLEEP_IN | SLEEP_OUT);
            Ok(io!(self.wire.command(opcode, parameters))?)
        }

        /// Sends standard settings, and keeps them for `reinit`.
        pub(super) async fn apply(&mut self, commands: &[(u8, &[u8])]) -> Result<(), Error<IF::Error>> {
            self.settings.remember(commands.iter().copied())?;
            Ok(io!(self.send_all(commands))?)
        }

        pub(super) async fn send_all(&mut self, commands: &[(u8, &[u8])]) -> Result<(), IF::Error> {
            for (opcode, parameters) in commands {
                io!(self.wire.command(*opcode, parameters))?;
            }
            Ok(())
        }

        pub(super) async fn write_vendor_register(&mut self, opcode: u8, parameters: &[u8]) -> Result<(), IF::Error> {
            let (chip, init_table) = (self.config.chip(), self.panel().init_table);
            for &unlock in chip.unlock {
                io!(self.wire.command(unlock, &[]))?;
            }
            io!(self.send_all(chip.unlock_commands))?;
            for mask in chip.enable_masks {
                if let Some(bit) = mask.bit_for(opcode) {
                    let open = init_table.parameters_of(mask.opcode).and_then(<[u8]>::first).map_or(0, |&bits| bits);
                    io!(self.wire.command(mask.opcode, &[open | bit]))?;
                }
            }
            io!(self.wire.command(opcode, parameters))?;
            io!(self.send_all(chip.lock_commands))
        }
    }
);
