//! Orientation, display modes, vendor registers and raw commands.

use crate::error::Error;
use crate::flavour::flavoured;
use crate::format::Format;
use crate::model::{Feature, Model, Register};
use crate::opcode::*;
use crate::panel::Switch;
use crate::plan::{Mirroring, Rotation, Settings};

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

// The bits of 53h.
const BRIGHTNESS_BLOCK_ON: u8 = 0x20;
const FADING_ON: u8 = 0x08;
const BACKLIGHT_ON: u8 = 0x04;

fn chip_of<R: Register>(_: &R) -> &'static str {
    R::Chip::NAME
}

flavoured!(
    impl<IF: Interface, RST, F: Format, const BUFFER: usize> Display<IF, RST, F, BUFFER> {
        /// Turns what is drawn from now on; what is on the glass stays as it is. Scrolling and the partial area end,
        /// since they were given in the old coordinates.
        pub async fn set_rotation(&mut self, rotation: Rotation) -> Result<(), Error<IF::Error>> {
            self.wire.state.config.rotation = rotation;
            io!(self.reorient())
        }

        /// Mirrors what is drawn from now on, in the way of [`set_rotation`](Self::set_rotation).
        pub async fn set_mirroring(&mut self, mirroring: Mirroring) -> Result<(), Error<IF::Error>> {
            self.wire.state.config.mirroring = mirroring;
            io!(self.reorient())
        }

        async fn reorient(&mut self) -> Result<(), Error<IF::Error>> {
            self.wire.state.layout = self.wire.state.config.layout();
            self.wire.state.forget();
            io!(self.set_normal_mode())?;
            Ok(io!(self.wire.command(ADDRESS_MODE, &[self.wire.state.layout.madctl]))?)
        }

        /// Shows or blanks the picture. The memory is kept, and drawing still works.
        pub async fn set_output(&mut self, output: Switch) -> Result<(), Error<IF::Error>> {
            io!(self.apply(&[(if output == Switch::On { DISPLAY_ON } else { DISPLAY_OFF }, &[])]))
        }

        /// Shows the picture as a negative. `Off` gives true colours, whichever inversion the panel needs for that.
        pub async fn set_inversion(&mut self, inversion: Switch) -> Result<(), Error<IF::Error>> {
            let opcode = if inversion == self.panel().inversion { INVERSION_OFF } else { INVERSION_ON };
            io!(self.apply(&[(opcode, &[])]))
        }

        /// Saves power by showing eight colours, from the top bit of each channel.
        pub async fn set_idle(&mut self, idle: Switch) -> Result<(), Error<IF::Error>> {
            self.wire.state.config.require(Feature::Idle)?;
            io!(self.apply(&[(if idle == Switch::On { IDLE_ON } else { IDLE_OFF }, &[])]))
        }

        /// Sets the chip's backlight output and its brightness. The ST7735R has none.
        pub async fn set_backlight(&mut self, backlight: Backlight) -> Result<(), Error<IF::Error>> {
            self.wire.state.config.require(Feature::Backlight)?;
            let (control, brightness) = match backlight {
                Backlight::Off => (0, 0),
                Backlight::Level(level) => (BRIGHTNESS_BLOCK_ON | BACKLIGHT_ON, level),
                Backlight::FadeTo(level) => (BRIGHTNESS_BLOCK_ON | FADING_ON | BACKLIGHT_ON, level),
            };
            io!(self.apply(&[(BACKLIGHT_CONTROL, &[control]), (BRIGHTNESS, &[brightness])]))
        }

        /// Writes a vendor register from the chip's module under [`models`](crate::models), unlocking it first.
        pub async fn set_register(&mut self, register: &impl Register) -> Result<(), Error<IF::Error>> {
            let bus = self.wire.interface.bus();
            if chip_of(register) != self.panel().chip_name() {
                return Err(Error::WrongChip);
            }
            if !register.suits(bus) {
                return Err(Error::UnsupportedBus(bus));
            }
            self.remember(register.commands())?;
            for (opcode, parameters) in register.commands() {
                io!(self.write_vendor_register(opcode, parameters.as_ref()))?;
            }
            Ok(())
        }

        /// Sends any command as it is, with no unlocking and no wait. Only 00h is refused, on chips that it harms.
        ///
        /// The display allows for what the command may do. Its own window, address mode and pixel format are set again
        /// before it next draws. [`reinit`](Self::reinit) restores standard settings that were made this way, but not
        /// vendor registers: put those in the [init table](crate::Panel::init_table).
        pub async fn command(&mut self, opcode: u8, parameters: &[u8]) -> Result<(), Error<IF::Error>> {
            if opcode == NOP {
                self.wire.state.config.require(Feature::Nop)?;
            }
            if Settings::is_standard(opcode) {
                self.remember([(opcode, parameters)])?;
            } else {
                self.wire.state.settings = self.wire.state.settings.without(opcode);
            }
            self.wire.state.forget();
            self.wire.state.sleep_unsettled |= matches!(opcode, SOFTWARE_RESET | SLEEP_IN | SLEEP_OUT);
            Ok(io!(self.wire.command(opcode, parameters))?)
        }

        /// Sends standard settings, and keeps them for `reinit`.
        pub(super) async fn apply(&mut self, commands: &[(u8, &[u8])]) -> Result<(), Error<IF::Error>> {
            self.remember(commands.iter().copied())?;
            for (opcode, parameters) in commands {
                io!(self.wire.command(*opcode, parameters))?;
            }
            Ok(())
        }

        /// Keeps all of the commands, or none.
        fn remember(
            &mut self,
            commands: impl IntoIterator<Item = (u8, impl AsRef<[u8]>)>,
        ) -> Result<(), Error<IF::Error>> {
            let mut settings = self.wire.state.settings.clone();
            for (opcode, parameters) in commands {
                settings = settings.with(opcode, parameters.as_ref()).ok_or(Error::TooManySettings)?;
            }
            self.wire.state.settings = settings;
            Ok(())
        }

        pub(super) async fn write_vendor_register(&mut self, opcode: u8, parameters: &[u8]) -> Result<(), IF::Error> {
            let (chip, init_table) = (self.panel().chip, self.panel().init_table);
            for &unlock in chip.unlock {
                io!(self.wire.command(unlock, &[]))?;
            }
            for mask in chip.enable_masks {
                if let Some(bit) = mask.bit_for(opcode) {
                    io!(self.wire.command(mask.opcode, &[init_table.value_of(mask.opcode).unwrap_or(0) | bit]))?;
                }
            }
            io!(self.wire.command(opcode, parameters))
        }
    }
);
