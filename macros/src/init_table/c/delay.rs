//! Reads the length of a delay, whose unit is in the function's name.

use super::roles::{Roles, has_part, words};
use super::source::Source;
use super::tokens::{Call, Token};
use crate::init_table::{Fault, Parsed};

/// The delay in milliseconds, rounded up.
pub fn milliseconds(call: &Call, source: &Source, roles: &Roles) -> Parsed<u32> {
    let unit = if roles.given(call.name).is_some() { Some(1000) } else { microseconds_per_count(call.name) };
    let (count, unit) = match call.arguments[..] {
        [] if call.name.contains(|letter: char| letter.is_ascii_digit()) && unit != Some(1000) => (1, unit),
        [argument] => match converted_to_ticks(argument) {
            Some(time) => (source.number(time, call.line)?, Some(1000)),
            None => (source.number(argument, call.line)?, unit),
        },
        _ => return Err(Fault::at(call.line, "a delay must have one argument, its length")),
    };
    let name = call.name;
    let unit = unit.ok_or_else(|| {
        let advice = format!("If it counts milliseconds, add the option `delay = \"{name}\"`");
        Fault::at(call.line, format!("the macro cannot tell what unit `{name}` counts. {advice}"))
    })?;
    Ok(u64::from(count).saturating_mul(unit).div_ceil(1000).try_into().unwrap_or(u32::MAX))
}

/// The milliseconds in an argument that converts them to the ticks of FreeRTOS or Zephyr.
fn converted_to_ticks<'t, 'a>(argument: &'t [Token<'a>]) -> Option<&'t [Token<'a>]> {
    match (argument, Call::at(argument)) {
        ([time @ .., Token { text: "/", .. }, Token { text: "portTICK_PERIOD_MS" | "portTICK_RATE_MS", .. }], _) => {
            Some(time)
        }
        (_, Some(Call { name: "pdMS_TO_TICKS" | "K_MSEC", arguments, rest: [], .. })) => arguments.first().copied(),
        _ => None,
    }
}

/// Reads the unit of `delay_ms`, `udelay`, `Delay10us` and the like. A plain `Delay` counts milliseconds, as in Arduino
/// and ST's HAL. A plain `sleep` has no known unit, since it counts seconds in POSIX and milliseconds in Windows.
fn microseconds_per_count(name: &str) -> Option<u64> {
    let spaced = words(name).join("_");
    let (before, after) = ["delay", "dly", "sleep", "wait"].iter().find_map(|verb| spaced.split_once(verb))?;
    let (prefix, suffix) = (before.trim_end_matches('_').rsplit('_').next()?, after.replace('_', ""));
    let unit = suffix.trim_start_matches(|letter: char| letter.is_ascii_digit());
    let multiple = suffix[..suffix.len() - unit.len()].parse().unwrap_or(1_u64);
    let counts_ticks = has_part(name, &["tick", "task", "thread", "cpu", "cycle", "loop", "nop", "soft", "sleep"]);
    match (prefix, unit) {
        (_, "ms" | "nms" | "xms" | "msec" | "milli" | "millis" | "milliseconds") => multiple.checked_mul(1000),
        (_, "us" | "nus" | "xus" | "usec" | "micro" | "micros" | "microseconds") => Some(multiple),
        (_, "s" | "sec" | "seconds") => multiple.checked_mul(1_000_000),
        _ if !suffix.is_empty() => None,
        ("m" | "ms" | "milli", _) => Some(1000),
        ("u" | "us" | "micro", _) => Some(1),
        ("n" | "ns" | "s", _) => None,
        _ => (!counts_ticks).then_some(1000),
    }
}
