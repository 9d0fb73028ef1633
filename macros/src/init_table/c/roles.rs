//! Works out which functions write a command, which write data, and which wait.

use super::Hints;
use super::source::Source;
use super::tokens::{Call, Token, spelling};

#[derive(Clone, Copy, PartialEq)]
pub enum Role {
    Command,
    Data,
    Delay,
}

/// Words in the names of functions that drive something other than the display's bus.
const OTHER_HARDWARE: &[&str] = &[
    "pin",
    "gpio",
    "digital",
    "analog",
    "level",
    "cs",
    "rst",
    "reset",
    "bl",
    "blk",
    "backlight",
    "led",
    "ledc",
    "pwm",
    "power",
];

pub struct Roles<'a> {
    pub hints: &'a Hints,
    /// The command function and the data function, if their names say nothing but their use proves it.
    deduced: Option<[&'a str; 2]>,
}

impl<'a> Roles<'a> {
    pub fn new(source: &Source<'a>, hints: &'a Hints) -> Self {
        let by_name = Self { hints, deduced: None };
        Self { deduced: by_name.deduce(source), hints }
    }

    pub fn of(&self, call: &Call) -> Option<Role> {
        if self.is_ignored(call.name) {
            return None;
        }
        let deduced = match self.deduced {
            Some([command, _]) if command == call.name => Some(Role::Command),
            Some([_, data]) if data == call.name => Some(Role::Data),
            _ => None,
        };
        self.given(call.name).or(deduced).or_else(|| role_by_name(call))
    }

    /// The role that the macro's options give the function `name`.
    pub fn given(&self, name: &str) -> Option<Role> {
        let Hints { command, data, delay, .. } = self.hints;
        let lists = [(command, Role::Command), (data, Role::Data), (delay, Role::Delay)];
        lists.into_iter().find(|(names, _)| names.iter().any(|given| given == name)).map(|(_, role)| role)
    }

    pub fn is_ignored(&self, name: &str) -> bool {
        self.hints.ignore.iter().any(|ignored| ignored == name)
    }

    /// Whether `call` has no known role but may still send something to the display.
    pub fn may_write(&self, call: &Call) -> bool {
        let words = words(call.name);
        let sends = has_part(call.name, &["write", "send", "transmit", "transfer"]) || has_word(&words, &["wr", "tx"]);
        let is_hex_byte = |argument: &&[Token]| matches!(spelling(argument).as_bytes(), [b'0', b'x' | b'X', _, _]);
        let takes_byte =
            call.arguments.iter().any(is_hex_byte) && !has_part(call.name, &["clear", "fill", "light", "bright"]);
        (sends && !call.arguments.is_empty() || takes_byte)
            && !has_word(&words, OTHER_HARDWARE)
            && !self.is_ignored(call.name)
    }

    /// Takes the two functions that are called most often with one byte in hex. The first of them to be called must be
    /// the command function, and is accepted as such only if the standard commands then have the right parameters.
    fn deduce(&self, source: &Source<'a>) -> Option<[&'a str; 2]> {
        let calls = source.blocks.iter().flat_map(|block| Call::all_in(&block.tokens));
        let writes: Vec<(Call, u8)> = calls
            .filter_map(|call| match call.arguments[..] {
                [value @ [number]] if number.text.starts_with("0x") || number.text.starts_with("0X") => {
                    Some((call, source.byte(value, number.line).ok()?))
                }
                _ => None,
            })
            .collect();
        let mut names: Vec<&str> = writes.iter().map(|(call, _)| call.name).collect();
        names.sort_unstable();
        let mut uses: Vec<&[&str]> = names.chunk_by(|one, other| one == other).collect();
        uses.sort_by_key(|calls| std::cmp::Reverse(calls.len()));
        let pair = [uses.first()?[0], uses.get(1)?[0]];
        let writes: Vec<_> = writes.iter().filter(|(call, _)| pair.contains(&call.name)).collect();
        let [command, data] = if writes[0].0.name == pair[0] { pair } else { [pair[1], pair[0]] };

        let role_of = |name| if name == command { Role::Command } else { Role::Data };
        let agrees_with_names =
            writes.iter().all(|(call, _)| self.of(call).is_none_or(|role| role == role_of(call.name)));
        let (mut is_confirmed, mut is_contradicted) = (false, false);
        for group in writes.chunk_by(|_, (next, _)| next.name == data) {
            match (group[0].1, &group[1..]) {
                (0x36 | 0x3A, [_]) | (0x2A | 0x2B, [_, _, _, _]) | (0xE0 | 0xE1, [_, _, _, ..]) => is_confirmed = true,
                (0x11 | 0x29, [] | [(_, 0)]) => {}
                (0x11 | 0x29 | 0x36 | 0x3A, [_, ..]) => is_contradicted = true,
                _ => {}
            }
        }
        (agrees_with_names && is_confirmed && !is_contradicted).then_some([command, data])
    }
}

fn role_by_name(call: &Call) -> Option<Role> {
    let words = words(call.name);
    if has_part(call.name, &["delay", "dly"])
        || has_word(&words, &["wait", "sleep", "msleep", "usleep", "waitms", "sleepms"])
    {
        // `wait_until_ready()` and `enter_sleep()` are not delays, but `Delay10ms()` is one.
        return (!call.arguments.is_empty() || has_part(call.name, &["delay"])).then_some(Role::Delay);
    }
    // ST's peripheral library has calls such as `SPI_Cmd(SPI1, ENABLE)`.
    let is_switch = call.arguments.iter().any(|argument| matches!(spelling(argument).as_str(), "ENABLE" | "DISABLE"));
    if call.arguments.is_empty() || is_switch || has_word(&words, &["read", "rd", "get", "size", "mode", "pin", "dir"])
    {
        return None;
    }
    // In `lcd_write(LCD_CMD, 0x11)`, an argument gives the role.
    let mut flags = call.arguments.iter().filter_map(|argument| flag_role(argument));
    role_of_name(call.name).or_else(|| flags.next().filter(|_| call.arguments.len() > 1))
}

/// Whether `argument` only says what `call` writes. In `write_reg(MADCTL_CMD, 8)`, it is an opcode instead.
pub fn is_flag(argument: &[Token], call: &Call) -> bool {
    call.arguments.len() > 1 && role_of_name(call.name).is_none() && flag_role(argument).is_some()
}

/// The role that an argument such as `LCD_CMD` or `DATA_MODE` names. `CMD_SLEEP_OUT` names none.
fn flag_role(argument: &[Token]) -> Option<Role> {
    let [flag] = argument else { return None };
    let is_constant = flag.is_name() && flag.text == flag.text.to_ascii_uppercase();
    match words(flag.text.trim_end_matches("_MODE")).last().filter(|_| is_constant)?.as_str() {
        "cmd" | "command" => Some(Role::Command),
        "dat" | "data" => Some(Role::Data),
        _ => None,
    }
}

fn role_of_name(name: &str) -> Option<Role> {
    let letters = ["common", "commit", "update", "validate"]
        .iter()
        .fold(name.to_ascii_lowercase(), |rest, word| rest.replace(word, ""));
    let words = words(name);
    let has_weak = |weak: &[&str]| {
        let after_verb = |word: &String| {
            ["write", "send", "wr", "w", ""]
                .iter()
                .any(|verb| word.strip_prefix(verb).is_some_and(|rest| weak.contains(&rest)))
        };
        words.iter().any(after_verb) && !has_word(&words, OTHER_HARDWARE)
    };
    let is_command =
        has_weak(&["reg", "register", "index", "idx", "com", "ctrl", "inst", "instr", "instruction", "c", "i"]);
    match (
        has_part(&letters, &["cmd", "comm"]),
        has_part(&letters, &["dat", "para"]),
        is_command,
        has_weak(&["d", "p"]),
    ) {
        (true, false, _, _) | (false, false, true, false) => Some(Role::Command),
        (false, true, _, _) | (false, false, false, true) => Some(Role::Data),
        _ => None,
    }
}

/// The words of a name in snake case or camel case, in lower case.
pub fn words(name: &str) -> Vec<String> {
    let mut spaced = String::new();
    for (index, letter) in name.char_indices() {
        let follows_lower = name[..index].ends_with(|before: char| before.is_ascii_lowercase());

        if letter.is_ascii_uppercase() && follows_lower {
            spaced.push('_');
        }
        spaced.push(letter.to_ascii_lowercase());
    }
    spaced.split('_').filter(|word| !word.is_empty()).map(str::to_owned).collect()
}

pub fn has_word(words: &[String], wanted: &[&str]) -> bool {
    words.iter().any(|word| wanted.contains(&word.as_str()))
}

pub fn has_part(name: &str, parts: &[&str]) -> bool {
    let name = name.to_ascii_lowercase();
    parts.iter().any(|part| name.contains(part))
}
