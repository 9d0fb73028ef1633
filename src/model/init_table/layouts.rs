//! Recognises an init sequence that is valid text here, but whose numbers were written for another library.
//!
//! One line proves nothing: `C2 01 FF` is a real command, and could also be an opcode, a count and a parameter. So each
//! layout is scored over the whole sequence, and a line that does not fit it counts against it.

use crate::opcode;

/// Only the start of a longer sequence is judged.
const CAPACITY: usize = 2048;

/// The score at which a layout is too likely to be chance.
const CONVINCING: i32 = 8;
/// For a line that fits a layout, and that makes no sense as a command.
const NONSENSE_AS_WRITTEN: i32 = 6;
/// For each command that fits only when lines are joined or split, which happens more easily by chance.
const LOOSE_FIT: i32 = 2;
const MISFIT: i32 = -6;
/// So many lines in a row that fit a common layout were pasted into a sequence that is otherwise ours.
const CONVINCING_RUN: u32 = 6;

/// A way to store each command with its length.
struct Layout {
    name: &'static str,
    count: Count,
    /// The length of a command, less its count's value.
    overhead: usize,
    /// If bit 7 of the count announces a delay, how many bytes that adds.
    flagged_delay: Option<usize>,
    starts_with_packet_type: bool,
    /// A line that fits a common layout is better evidence than one that fits a rare layout.
    is_common: bool,
}

enum Count {
    After(usize),
    BeforeLast(usize),
}

impl Layout {
    const fn new(name: &'static str, count: Count, overhead: usize) -> Self {
        Self { name, count, overhead, flagged_delay: None, starts_with_packet_type: false, is_common: false }
    }

    const fn device_tree(name: &'static str, count_index: usize) -> Self {
        Self {
            starts_with_packet_type: true,
            is_common: true,
            ..Self::new(name, Count::After(count_index), count_index + 1)
        }
    }

    const fn counted(flagged_delay: usize) -> Self {
        let name = "the layout of Adafruit, CircuitPython, TFT_eSPI, LovyanGFX, LVGL and ESPHome, in which the second \
                    byte is a count of parameters, and its bit 7 may announce a delay";
        Self { flagged_delay: Some(flagged_delay), is_common: true, ..Self::new(name, Count::After(1), 2) }
    }
}

const COUNT_FIRST: &str =
    "a layout in which each command starts with a count of its bytes, as in the Pico SDK's examples";
const ESP_IDF: &str = "an ESP-IDF array without its braces, in which a count and a delay follow the parameters. \
                       `include_init_table!` reads the original file";

/// Of two layouts that fit equally well, the earlier one is named.
const LAYOUTS: &[Layout] = &[
    Layout::device_tree(
        "a Qualcomm device tree, with seven bytes of packet type, flags, delay and length before each opcode",
        6,
    ),
    Layout::device_tree(
        "a Unisoc device tree, with a packet type, a delay and a two-byte length before each opcode",
        3,
    ),
    Layout::device_tree("a Rockchip device tree, with a packet type, a delay and a length before each opcode", 2),
    Layout::device_tree("an Amlogic device tree, with a packet type and a length before each opcode", 1),
    Layout::counted(1),
    Layout::counted(0),
    Layout::new(
        "a layout with a delay and a count after the first byte, as in a Rockchip device tree",
        Count::After(2),
        3,
    ),
    Layout::new("a layout in which the second byte is a count, and each command has a delay", Count::After(1), 3),
    Layout::new("a layout in which the second byte is a count that includes the opcode", Count::After(1), 1),
    Layout::new(COUNT_FIRST, Count::After(0), 1),
    Layout::new(COUNT_FIRST, Count::After(0), 2),
    Layout::new(COUNT_FIRST, Count::After(0), 3),
    Layout { flagged_delay: Some(0), ..Layout::new(ESP_IDF, Count::BeforeLast(0), 2) },
    Layout::new(ESP_IDF, Count::BeforeLast(1), 3),
];

/// The commands of a sequence as they were written, one to a line.
pub struct Lines {
    bytes: [u8; CAPACITY],
    /// At the first byte of each line, the line's length. Elsewhere, zero.
    lengths: [usize; CAPACITY],
    /// Where the last whole line ends.
    end: usize,
    /// Where the next byte goes.
    cursor: usize,
    pub has_waits: bool,
}

impl Lines {
    pub const fn new() -> Self {
        Self { bytes: [0; CAPACITY], lengths: [0; CAPACITY], end: 0, cursor: 0, has_waits: false }
    }

    pub const fn push(&mut self, byte: u8) {
        if self.cursor < CAPACITY {
            self.bytes[self.cursor] = byte;
        }
        self.cursor += 1;
    }

    pub const fn end_line(&mut self) {
        if self.cursor <= CAPACITY {
            self.lengths[self.end] = self.cursor - self.end;
            self.end = self.cursor;
        }
    }

    /// Describes the other layout that these lines are in, if there is one.
    pub const fn foreign_layout(&self) -> Option<&'static str> {
        let (mut layouts, mut best, mut best_rank) = (LAYOUTS, None, i32::MIN);
        while let [layout, others @ ..] = layouts {
            if let Some(rank) = self.rank(layout)
                && rank > best_rank
            {
                (best, best_rank) = (Some(layout.name), rank);
            }
            layouts = others;
        }
        if best.is_some() { best } else { self.layout_without_counts() }
    }

    const fn line(&self, start: usize) -> &[u8] {
        self.bytes.split_at(start).1.split_at(self.lengths[start]).0
    }

    /// `None` unless the lines are in `layout`. The more of them fit it exactly, the higher the rank.
    const fn rank(&self, layout: &Layout) -> Option<i32> {
        let (mut start, mut score, mut exact_fits) = (0, 0, 0);
        let (mut run, mut has_run, mut previous_length) = (0, false, 0);
        while start < self.end {
            let line = self.line(start);
            let bonus = if is_nonsense(line) { NONSENSE_AS_WRITTEN } else { 0 };
            let mut next = start + line.len();
            if let Some(command) = self.command_at(start, layout)
                && command.length == line.len()
            {
                if command.is_evidence || bonus > 0 {
                    // Neighbouring registers often have like values, so a second fit of the same length says less.
                    score += bonus + if layout.is_common { 4 } else { 3 } - (line.len() == previous_length) as i32;
                    (exact_fits, run, previous_length) = (exact_fits + 1, run + 1, line.len());
                    has_run |= layout.is_common && run == CONVINCING_RUN;
                }
            } else if !could_be_marker(line) {
                run = 0;
                match self.loose_fit(start, layout) {
                    Some((end, 0)) => next = end,
                    Some((end, commands)) if start == 0 => {
                        (next, score) = (end, bonus + LOOSE_FIT.wrapping_mul(commands))
                    }
                    Some((end, commands)) => (next, score) = (end, score + LOOSE_FIT.wrapping_mul(commands)),
                    None => score += MISFIT,
                }
            }
            start = next;
        }
        if score >= CONVINCING || has_run { Some(score + 4i32.wrapping_mul(exact_fits)) } else { None }
    }

    /// Reads commands from `start` until one ends with a line. Gives that end, and how many commands are evidence.
    const fn loose_fit(&self, mut start: usize, layout: &Layout) -> Option<(usize, i32)> {
        const LONGEST_COMMAND: usize = 40;
        let mut commands = 0;
        // Gamma curves are full of small numbers, which would pass for counts. They do not pass for opcodes.
        while layout.is_common
            && (layout.starts_with_packet_type || !matches!(self.bytes[start], 0x02..opcode::SLEEP_IN))
            && let Some(command) = self.command_at(start, layout)
            && command.length <= LONGEST_COMMAND
        {
            (start, commands) = (start + command.length, commands + command.is_evidence as i32);
            if start == self.end || self.lengths[start] > 0 {
                return Some((start, commands));
            }
            // A sequence on one line may end in a marker.
            if matches!(self.bytes.split_at(self.end).0.split_at(start).1, [0x00] | [0xFF] | [0xFF, 0xFF]) {
                return Some((self.end, commands));
            }
        }
        None
    }

    const fn command_at(&self, start: usize, layout: &Layout) -> Option<Command> {
        // Amlogic marks a delay with FDh.
        let is_packet_type = matches!(self.bytes[start], 0x03 | 0x05 | 0x13 | 0x15 | 0x23 | 0x29 | 0x39 | 0xFD);
        let index = match layout.count {
            _ if layout.starts_with_packet_type && !is_packet_type => return None,
            Count::After(skipped) if start + skipped < self.end => skipped,
            Count::BeforeLast(skipped) if self.lengths[start] >= skipped + 2 => self.lengths[start] - 1 - skipped,
            _ => return None,
        };
        let count = self.bytes[start + index] as usize;
        let mut length = layout.overhead
            + match layout.flagged_delay {
                Some(added) if count >= 0x80 => count - 0x80 + added,
                _ => count,
            };
        if matches!(layout.count, Count::BeforeLast(_)) {
            // C has no empty arrays, so a command without parameters is written with a zero.
            length += (length == layout.overhead && index == 2 && self.bytes[start + 1] == 0) as usize;
            if length != self.lengths[start] {
                return None;
            }
        }
        if length < 2 || start + length > self.end {
            return None;
        }
        // A count of zero is no evidence, since many real commands have zeros in them.
        Some(Command { length, is_evidence: count > 0 && length > 2 })
    }

    const fn layout_without_counts(&self) -> Option<&'static str> {
        let (mut start, mut lines, mut tagged, mut lone_bytes, mut stray_bytes) = (0, 0, 0, 0, 0);
        let (mut stray_run, mut has_stray_run, mut has_crowded_wake) = (0, false, false);
        while start < self.end {
            let line = self.line(start);
            let is_last = start + line.len() == self.end;
            tagged += (line[0] < opcode::SLEEP_IN || is_last && could_be_marker(line)) as usize;
            lone_bytes += (line.len() == 1) as usize;
            let is_stray = line.len() == 1 && !stands_alone(line[0]) && !is_last;
            stray_bytes += is_stray as usize;
            stray_run = if line.len() == 1 { stray_run + is_stray as u32 } else { 0 };
            has_stray_run |= stray_run == 4;
            // On a vendor's other register pages, 01h and 11h are ordinary registers. The first 01h and the last 11h are not.
            if line[0] == opcode::SLEEP_OUT || line[0] == opcode::SOFTWARE_RESET && start == 0 {
                has_crowded_wake = is_nonsense(line);
            }
            (start, lines) = (start + line.len(), lines + 1);
        }
        if has_stray_run || stray_bytes >= 3 && 2 * lone_bytes >= lines || stray_bytes > 0 && lone_bytes == lines {
            Some("a list with one byte to a line, in which parameters would be taken for commands")
        } else if lines >= 3 && tagged == lines && lone_bytes + 1 < lines {
            Some("a layout in which each line starts with a tag for a command, data or a delay, as in Arduino_GFX")
        } else if has_crowded_wake && !self.has_waits {
            Some("a flat list of bytes, in which 01h or 11h is followed by a delay or by other commands")
        } else {
            None
        }
    }
}

struct Command {
    length: usize,
    is_evidence: bool,
}

/// Whether `line` cannot be a command of the MIPI command set, although it starts as one.
const fn is_nonsense(line: &[u8]) -> bool {
    match line {
        [opcode::ADDRESS_MODE | opcode::PIXEL_FORMAT | 0x02..=0x08 | 0x15, _, _, ..] => true,
        [opcode::SOFTWARE_RESET | opcode::SLEEP_OUT | opcode::DISPLAY_ON | opcode::IDLE_ON, rest @ ..] => {
            !consists_of(rest, 0, 0)
        }
        _ => false,
    }
}

/// Whether `line` could be a sequence's length, its end, or a delay of its own, which fit no layout's commands.
const fn could_be_marker(line: &[u8]) -> bool {
    matches!(line, [_] | [0xFC..=0xFF, _] | [_, 0xFF]) || consists_of(line, 0x00, 0xFF)
}

const fn consists_of(mut bytes: &[u8], one: u8, other: u8) -> bool {
    while let [byte, rest @ ..] = bytes
        && (*byte == one || *byte == other)
    {
        bytes = rest;
    }
    bytes.is_empty()
}

/// Whether vendors send `opcode` without parameters. The last four lock and unlock GalaxyCore's registers.
const fn stands_alone(opcode: u8) -> bool {
    matches!(opcode, 0x00 | 0x01 | 0x10..=0x13 | 0x20..=0x23 | 0x28 | 0x29 | 0x2C | 0x34 | 0x35 | 0x38 | 0x39 | 0xEE | 0xEF | 0xFE | 0xFF)
}
