//! Init, sleep and recovery.

use super::{Config, Settings, color_table};
use crate::error::{Error, InitError};
use crate::flavour::flavoured;
use crate::format::{Format, PixelFormat};
use crate::geometry::{Area, Window};
use crate::interface::{Bus, OptionalPin};
use crate::model::{InitTable, Quirk, Step};
use crate::opcode::*;
use crate::panel::Switch;
use embedded_hal::digital::PinState;

/// Undoes what a reset would, since most GalaxyCore chips do not document 01h.
const POWER_ON_MODES: [u8; 4] = [DISPLAY_OFF, NORMAL_MODE, IDLE_OFF, TEARING_OFF];

const TWO_LANES_ON: u8 = 0x08;
const TWO_LANE_RGB666: u8 = 0x01;
const DITHERING_ON: u8 = 0x10;

/// DSI cannot split a command, so one packet must hold this many.
fn most_parameters(table: InitTable) -> usize {
    let lengths = table.steps().map(|step| if let Step::Command(_, parameters) = step { parameters.len() } else { 0 });
    lengths.max().unwrap_or(0)
}

flavoured!(
    impl<IF: Interface, RST: OptionalPin, F: Format, const BUFFER: usize> Display<IF, RST, F, BUFFER> {
        #[inline]
        pub(crate) async fn init(
            interface: IF,
            reset_pin: RST,
            config: Config,
            delay: &mut impl DelayNs,
        ) -> Result<Self, InitError<IF::Error, IF, RST>> {
            if let Err(error) = config.check(interface.bus(), F::OnWire::ID, interface.max_pixel_bytes()) {
                return Err(InitError { error, interface, reset_pin });
            }
            if interface.bus() == Bus::Dsi && most_parameters(config.panel.init_table) > interface.max_pixel_bytes() {
                return Err(InitError { error: Error::TransferLimitTooSmall, interface, reset_pin });
            }
            let mut display = Self::new(interface, reset_pin, config);
            let result = match io!(display.start_dark(delay)) {
                Ok(()) => io!(display.light_up(delay)).map_err(Error::Interface),
                failure => failure,
            };
            display.or_release(result)
        }

        pub(crate) fn attach(
            interface: IF,
            reset_pin: RST,
            config: Config,
        ) -> Result<Self, InitError<IF::Error, IF, RST>> {
            let checked = config.check(interface.bus(), F::OnWire::ID, interface.max_pixel_bytes());
            let mut display = Self::new(interface, reset_pin, config);
            let result = checked.and_then(|()| display.set_reset_pin(PinState::High));
            display.or_release(result)
        }

        #[inline]
        fn or_release(self, result: Result<(), Error<IF::Error>>) -> Result<Self, InitError<IF::Error, IF, RST>> {
            let Err(error) = result else { return Ok(self) };
            let (interface, reset_pin) = self.release();
            Err(InitError { error, interface, reset_pin })
        }

        /// Initialises the display again, for example after a brown-out. It restores every setting that you have made:
        /// orientation, modes, scrolling, tearing, backlight, vendor registers and sleep. The picture is black
        /// afterwards.
        pub async fn reinit(&mut self, delay: &mut impl DelayNs) -> Result<(), Error<IF::Error>> {
            io!(self.start_dark(delay))?;
            let settings = self.settings.clone();
            if settings.get(TEARING_OFF).is_some() {
                // An init sequence may turn TE on, and the register that shapes its pulse is ignored then.
                io!(self.wire.command(TEARING_OFF, &[]))?;
            }
            for (opcode, parameters) in settings.iter() {
                match opcode {
                    SLEEP_IN | SLEEP_OUT | DISPLAY_OFF | DISPLAY_ON => {}
                    _ if Settings::is_standard(opcode) => io!(self.wire.command(opcode, parameters))?,
                    _ => io!(self.write_vendor_register(opcode, parameters))?,
                }
            }
            if settings.get(DISPLAY_OFF).is_none() {
                io!(self.light_up(delay))?;
            }
            if settings.get(SLEEP_IN).is_some() {
                // An init sequence may wait less after waking the chip than is needed before it sleeps.
                self.sleep_unsettled = true;
                io!(self.sleep(delay))?;
            }
            Ok(())
        }

        /// Brings the chip from any state to awake and cleared, with the display still off.
        #[inline]
        async fn start_dark(&mut self, delay: &mut impl DelayNs) -> Result<(), Error<IF::Error>> {
            self.wire.forget();
            self.sleep_unsettled = true;
            io!(self.reset(delay))?;
            for step in self.panel().init_table.steps() {
                match step {
                    Step::Command(opcode, parameters) => io!(self.wire.command(opcode, parameters))?,
                    Step::WaitMs(milliseconds) => io!(delay.delay_ms(milliseconds.into())),
                }
            }
            io!(self.wire.command(self.config.inversion_opcode(Switch::Off), &[]))?;
            io!(self.prepare_format())?;

            let ram = Area::of(self.wire.layout().ram_size(self.panel()));
            let black = self.buffer.pattern(0, ram.pixels());
            Ok(io!(self.wire.fill(Window::of(&ram), ram.pixels(), black))?)
        }

        #[inline]
        async fn reset(&mut self, delay: &mut impl DelayNs) -> Result<(), Error<IF::Error>> {
            let chip = self.config.chip();
            if RST::IS_WIRED {
                self.set_reset_pin(PinState::Low)?;
                io!(delay.delay_ms(chip.reset_pulse_ms.into()));
                self.set_reset_pin(PinState::High)?;
                io!(delay.delay_ms(chip.reset_wait_ms.into()));
            } else {
                // The chip may have had power, a reset or a sleep change a moment ago.
                io!(delay.delay_ms(chip.sleep_wait_ms.into()));
                io!(self.wire.command(SOFTWARE_RESET, &[]))?;
                io!(delay.delay_ms(chip.reset_wait_ms.into()));
                for opcode in POWER_ON_MODES {
                    io!(self.wire.command(opcode, &[]))?;
                }
                // An earlier firmware's colour table outlives 01h. This comes first, so that an init sequence's own wins.
                if F::OnWire::ID == PixelFormat::Rgb565 && chip.has_quirk(Quirk::ColorTable) {
                    io!(self.wire.command(COLOR_TABLE, &color_table::RGB565))?;
                }
            }
            Ok(())
        }

        #[inline]
        fn set_reset_pin(&mut self, level: PinState) -> Result<(), Error<IF::Error>> {
            self.reset_pin.drive(level).map_err(Error::ResetPin)
        }

        /// Sends what this bus and format need beyond 3Ah. The conditions are constants, so others pay nothing for it.
        #[inline]
        async fn prepare_format(&mut self) -> Result<(), IF::Error> {
            let chip = self.config.chip();
            if F::OnWire::ID == PixelFormat::Rgb444 && chip.has_quirk(Quirk::ColorTable) {
                io!(self.wire.command(COLOR_TABLE, &color_table::RGB444))?;
            }
            if let (PixelFormat::Rgb888, Some(register)) = (F::OnWire::ID, chip.dither_register) {
                io!(self.write_vendor_register(register, &[DITHERING_ON]))?;
            }
            if let (Bus::Spi2Lane, Some(register)) = (self.wire.interface.bus(), chip.two_lane_register) {
                let format = if F::OnWire::ID == PixelFormat::Rgb666 { TWO_LANE_RGB666 } else { 0 };
                io!(self.write_vendor_register(register, &[TWO_LANES_ON | format]))?;
            }
            Ok(())
        }

        #[inline]
        async fn light_up(&mut self, delay: &mut impl DelayNs) -> Result<(), IF::Error> {
            io!(self.wire.command(DISPLAY_ON, &[]))?;
            io!(delay.delay_ms(self.config.chip().display_on_wait_ms.into()));
            self.sleep_unsettled = false;
            Ok(())
        }
    }

    impl<IF: Interface, RST, F: Format, const BUFFER: usize> Display<IF, RST, F, BUFFER> {
        /// Puts the display to sleep, and waits 120 ms, after which it may be woken. The memory is kept, and drawing
        /// still works.
        pub async fn sleep(&mut self, delay: &mut impl DelayNs) -> Result<(), Error<IF::Error>> {
            io!(self.change_sleep(SLEEP_IN, delay))
        }

        /// Leaves sleep, and waits the 120 ms until the panel may sleep again.
        pub async fn wake(&mut self, delay: &mut impl DelayNs) -> Result<(), Error<IF::Error>> {
            io!(self.change_sleep(SLEEP_OUT, delay))
        }

        async fn change_sleep(&mut self, opcode: u8, delay: &mut impl DelayNs) -> Result<(), Error<IF::Error>> {
            let wait = self.config.chip().sleep_wait_ms.into();
            if core::mem::replace(&mut self.sleep_unsettled, true) {
                io!(delay.delay_ms(wait));
            }
            io!(self.apply(&[(opcode, &[])]))?;
            io!(delay.delay_ms(wait));
            self.sleep_unsettled = false;
            Ok(())
        }
    }
);
