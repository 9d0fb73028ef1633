//! The times for which a chip must be left alone.

use core::time::Duration;

use crate::sim::{
    command::Action,
    datasheet::{ResetWait, Timing},
    log::Log,
    violation::Violation,
};

#[derive(Clone, Copy, Debug, Default)]
struct Wait {
    since: Duration,
    before_any_command: Duration,
    before_sleep_change: Duration,
}

impl Wait {
    /// The time waited and the time required, if the first is too short.
    fn broken(&mut self, now: Duration, changes_sleep: bool) -> Option<(Duration, Duration)> {
        let waited = now.saturating_sub(self.since);
        let required =
            self.before_any_command.max(if changes_sleep { self.before_sleep_change } else { Duration::ZERO });
        // One missing delay is one violation, however many commands follow it.
        self.before_any_command = Duration::ZERO;
        (waited < required).then_some((waited, required))
    }
}

#[derive(Debug, Default)]
pub(super) struct Waits {
    reset: Wait,
    sleep_in: Wait,
    sleep_out: Wait,
}

impl Waits {
    pub fn after_reset(now: Duration, wait: ResetWait, was_awake: bool, timing: &Timing) -> Self {
        let ResetWait { before_any_command, before_sleep_out } = wait;
        let before_sleep_change = if was_awake { timing.reset_while_awake_to_sleep_out } else { before_sleep_out };
        Self { reset: Wait { since: now, before_any_command, before_sleep_change }, ..Self::default() }
    }

    pub fn sleep_in(&mut self, now: Duration, was_awake: bool, timing: &Timing) {
        if was_awake {
            self.sleep_in = Self::after_sleep_change(now, timing);
        }
    }

    pub fn sleep_out(&mut self, now: Duration, was_awake: bool, timing: &Timing) {
        if !was_awake {
            self.sleep_out = Self::after_sleep_change(now, timing);
        } else if !timing.after_needless_sleep_out.is_zero() {
            self.sleep_out = Wait { since: now, before_any_command: timing.after_needless_sleep_out, ..self.sleep_out };
        }
    }

    pub fn check(&mut self, now: Duration, opcode: u8, action: Option<Action>, log: &mut Log) {
        let (wakes, sleeps) = (action == Some(Action::SleepOut), action == Some(Action::SleepIn));
        if let Some((waited, required)) = self.reset.broken(now, wakes) {
            log.report(Violation::TooSoonAfterReset { opcode, waited, required });
        }
        if let Some((waited, required)) = self.sleep_in.broken(now, wakes) {
            log.report(Violation::TooSoonAfterSleepIn { opcode, waited, required });
        }
        if let Some((waited, required)) = self.sleep_out.broken(now, sleeps) {
            log.report(Violation::TooSoonAfterSleepOut { opcode, waited, required });
        }
    }

    fn after_sleep_change(now: Duration, timing: &Timing) -> Wait {
        Wait {
            since: now,
            before_any_command: timing.after_sleep_change,
            before_sleep_change: timing.between_sleep_changes,
        }
    }
}
