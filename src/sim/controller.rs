//! The command decoder: a chip as it is behind its bus interface.

mod access;
mod lock;
mod reply;
mod state;
mod waits;

use core::{iter, mem, time::Duration};
use std::vec::Vec;

use self::{
    state::{Receiving, State},
    waits::Waits,
};
use super::{
    bus::Bus,
    command::{self, Action, Command},
    datasheet::{Datasheet, Quirk},
    log::{Log, MOST_PARAMETERS_KEPT},
    modes::{ScanMode, TearingMode},
    module::Module,
    ram::Ram,
    screen::Screen,
    tearing::Frame,
    violation::Violation,
};

#[derive(Debug)]
pub(super) struct Controller {
    pub module: Module,
    pub datasheet: &'static Datasheet,
    pub bus: Bus,
    pub now: Duration,
    pub log: Log,
    pub ram: Ram,
    pub state: State,
    commands: [Option<&'static Command>; 256],
    waits: Waits,
}

impl Controller {
    pub fn new(module: Module, bus: Bus) -> Self {
        let datasheet = module.chip.datasheet();
        let scrolling = if module.unofficial_scrolling { datasheet.unofficial_scrolling } else { &[] };
        let dsi = if bus == Bus::Dsi { command::DSI } else { &[] };
        let mut commands = [None; 256];
        for command in datasheet.commands.iter().copied().flatten().chain(scrolling).chain(dsi) {
            commands[usize::from(command.opcode)] = Some(command);
        }
        let (log, ram, state, waits) = (Log::default(), Ram::new(module.ram()), State::default(), Waits::default());
        Self { module, datasheet, bus, now: Duration::ZERO, log, ram, state, commands, waits }
    }

    pub fn screen(&self) -> Screen<'_> {
        let Self { module, datasheet, ram, state, .. } = self;
        Screen { module, datasheet, registers: &state.registers, modes: state.modes, ram }
    }

    pub fn frame(&self) -> Frame {
        Frame::new(self.datasheet, self.ram.size().1, &self.state.registers, self.state.modes, self.tear_line())
    }

    pub fn power_cycle(&mut self) {
        self.ram.fill_with_noise();
        (self.state, self.waits) = (State::default(), Waits::default());
    }

    /// The host has let go of reset after asserting it for `held`.
    pub fn end_reset_pulse(&mut self, held: Duration) {
        let timing = &self.datasheet.timing;
        if held < timing.reset_pulse {
            return self.log.report(Violation::ResetPulseTooShort { held, required: timing.reset_pulse });
        }
        self.waits = Waits::after_reset(self.now, timing.after_hardware_reset, self.state.modes.awake, timing);
        self.state = State::default();
        if self.datasheet.has(Quirk::ResetLosesPicture) {
            self.ram.fill_with_noise();
        }
    }

    pub fn command(&mut self, opcode: u8) {
        let command = self.commands[usize::from(opcode)];
        let action = command.map(|command| command.action);
        self.end_command();
        if action != Some(Action::ContinueWrite) {
            self.judge_window_fill();
        }
        let is_vendor = opcode >= self.datasheet.first_vendor_opcode;
        let unlisted_name = if is_vendor { "(vendor)" } else { "(unknown)" };
        self.log.command(self.now, opcode, command.map_or(unlisted_name, |command| command.name));
        self.waits.check(self.now, opcode, action, &mut self.log);

        if opcode == 0x00 && self.datasheet.has(Quirk::GalaxyCoreRules) && self.bus != Bus::Dsi {
            self.log.report(Violation::ZeroCommand);
        } else if command.is_none() && !is_vendor {
            self.log.report(Violation::UnknownCommand { opcode });
        }
        let accepted = match command {
            Some(command) => self.accepts(command),
            None => is_vendor && self.is_unlocked(),
        };
        if accepted {
            self.state.registers.begin_write(opcode);
            self.obey(opcode, action.unwrap_or(Action::Store));
        }
        self.state.previous_opcode = Some(opcode);
        self.state.receiving = Some(Receiving { opcode, command, accepted, received: 0, last_byte: 0 });
    }

    /// A transfer with D/C high. A parallel bus carries parameters and pixels on different lines.
    #[inline]
    pub fn data(&mut self, as_parameter: u8, as_pixels: u32) {
        if self.takes_pixels() { self.write_pixels(iter::once(as_pixels)) } else { self.parameter(as_parameter) }
    }

    /// No more data can follow: another command has come, or a QSPI frame or a DSI packet has ended.
    pub fn end_command(&mut self) {
        if let Some(violation) = self.wrong_parameter_count() {
            self.log.report(violation);
        }
        self.state.receiving = None;
        self.state.reply = None;
        self.state.access.end_transfer();
    }

    /// Includes surplus parameters of the command in progress, which nothing that follows can put right.
    pub fn violations(&self) -> Vec<Violation> {
        let surplus = self.wrong_parameter_count().filter(|violation| {
            matches!(violation, Violation::WrongParameterCount { received, expected, .. } if received > expected.end())
        });
        self.log.violations.iter().cloned().chain(surplus).collect()
    }

    pub fn backlight(&self) -> u8 {
        const BRIGHTNESS_AND_BACKLIGHT_ON: u8 = 0b0010_0100;
        let control = self.state.registers.byte(command::BRIGHTNESS_CONTROL, 0).unwrap_or(0);
        let on = control & BRIGHTNESS_AND_BACKLIGHT_ON == BRIGHTNESS_AND_BACKLIGHT_ON;
        self.state.registers.byte(command::BRIGHTNESS, 0).filter(|_| on).unwrap_or(0)
    }

    fn tear_line(&self) -> u16 {
        let registers = &self.state.registers;
        match self.commands[usize::from(command::TEAR_LINE)] {
            Some(command) if command.most_parameters == 1 => registers.byte(command.opcode, 0).unwrap_or(0).into(),
            _ => registers.word(command::TEAR_LINE, 0, 0) & self.datasheet.tear_line_mask,
        }
    }

    fn accepts(&mut self, command: &Command) -> bool {
        if self.is_shut(command) {
            self.log.report(Violation::LockedRegister { opcode: command.opcode });
            return false;
        }
        let (datasheet, modes) = (self.datasheet, self.state.modes);
        let (partial, tearing) = (modes.scan == ScanMode::Partial, modes.tearing != TearingMode::Off);
        match command.action {
            Action::SoftwareReset => !self.module.ignores_software_reset,
            Action::SetScrollStart => !partial,
            Action::SetPixelFormat => !(partial && modes.awake && datasheet.has(Quirk::PartialModeFixesFormat)),
            Action::TearingOn => !tearing || datasheet.has(Quirk::TearingModeChangesWhileOn),
            Action::SetTearLine => !(tearing && datasheet.has(Quirk::TearLineFixedWhileOn)),
            _ => true,
        }
    }

    fn obey(&mut self, opcode: u8, action: Action) {
        let timing = &self.datasheet.timing;
        let state = &mut self.state;
        let follows_prefix = state.previous_opcode == Some(command::UNLOCK_PREFIX);
        match action {
            Action::SoftwareReset => {
                self.waits = Waits::after_reset(self.now, timing.after_software_reset, state.modes.awake, timing);
                let loses_picture = self.datasheet.has(Quirk::ResetLosesPicture);
                *state = mem::take(state).after_software_reset(!loses_picture);
                if loses_picture {
                    self.ram.fill_with_noise();
                }
            }
            Action::SleepIn => self.waits.sleep_in(self.now, mem::replace(&mut state.modes.awake, false), timing),
            Action::SleepOut => self.waits.sleep_out(self.now, mem::replace(&mut state.modes.awake, true), timing),
            Action::PartialMode => state.modes.scan = ScanMode::Partial,
            Action::NormalMode => state.modes.scan = ScanMode::Normal,
            Action::InversionOff | Action::InversionOn => state.modes.inverted = action == Action::InversionOn,
            Action::DisplayOff | Action::DisplayOn => state.modes.display_on = action == Action::DisplayOn,
            Action::IdleOff | Action::IdleOn => state.modes.idle = action == Action::IdleOn,
            Action::TearingOff => state.modes.tearing = TearingMode::Off,
            Action::TearingOn | Action::SetTearLine => state.modes.tearing = TearingMode::Frames,
            Action::Unlock | Action::Relock if follows_prefix => state.open_keys = u8::from(action == Action::Unlock),
            Action::SetAxis => state.access.axis_set(opcode),
            Action::SetAccessOrder => state.access.forget_position(),
            Action::WriteRam => self.start_write(),
            Action::ContinueWrite => self.continue_write(),
            Action::ReadRam => self.start_ram_reply(),
            Action::ContinueRead => self.continue_ram_reply(),
            Action::Read(query) => self.start_register_reply(query),
            Action::ProgramNvm => self.log.report(Violation::NvmProgramming { opcode }),
            Action::Store
            | Action::Unlock
            | Action::Relock
            | Action::TurnKey
            | Action::SetPixelFormat
            | Action::SetScan
            | Action::SetScrollArea
            | Action::SetScrollStart
            | Action::SetColourTable => {}
        }
        if matches!(action, Action::SleepOut | Action::DisplayOn | Action::PartialMode | Action::NormalMode) {
            self.look_for_noise();
        }
    }

    fn parameter(&mut self, byte: u8) {
        let Some(receiving) = &mut self.state.receiving else { return };
        receiving.received = receiving.received.saturating_add(1);
        receiving.last_byte = byte;
        let Receiving { opcode, command, accepted, received, .. } = *receiving;
        self.log.parameter(byte);
        if !accepted || received > command.map_or(MOST_PARAMETERS_KEPT, |command| command.most_parameters) {
            return;
        }
        self.state.registers.push(opcode, byte);
        let Some(command) = command.filter(|command| received >= command.fewest_parameters) else { return };
        match command.action {
            Action::TearingOn if byte & 1 == 1 => self.state.modes.tearing = TearingMode::FramesAndLines,
            Action::SetColourTable => {
                self.state.colour_table =
                    self.state.registers.last_write(opcode).and_then(|table| table.try_into().ok());
            }
            Action::SetScrollStart => {
                self.state.modes.scan = ScanMode::Scrolling;
                self.look_for_noise();
            }
            Action::SetScrollArea => {
                self.judge_scroll_area(received);
                self.look_for_noise();
            }
            Action::SetScan | Action::SetAccessOrder => self.look_for_noise(),
            Action::TurnKey => self.turn_key(opcode),
            _ => {}
        }
    }

    fn wrong_parameter_count(&self) -> Option<Violation> {
        let Receiving { opcode, command, received, last_byte, .. } = self.state.receiving?;
        let command = command?;
        let expected = command.fewest_parameters..=command.most_parameters;
        // The datasheet draws a QSPI command that has no parameters with one byte of 00h.
        let padded = self.bus == Bus::Qspi && command.most_parameters == 0 && received == 1 && last_byte == 0;
        (!expected.contains(&received) && !padded).then_some(Violation::WrongParameterCount {
            opcode,
            received,
            expected,
        })
    }

    fn judge_scroll_area(&mut self, parameters: usize) {
        let area = |index| u32::from(self.state.registers.word(command::SCROLL_AREA, index, 0));
        let (total, height) = (area(0) + area(1) + area(2), u32::from(self.ram.size().1));
        let bottom_is_implied = parameters == 4;
        if total > height || total < height && !bottom_is_implied {
            self.log.report(Violation::BadScrollArea);
        }
    }

    /// Writes only ever remove noise, so it is enough to look when the view changes.
    fn look_for_noise(&mut self) {
        self.log.showed_noise = self.log.showed_noise || self.screen().shows_noise();
    }
}
