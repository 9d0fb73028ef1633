//! Stops the compiler with a message. Text that was pasted from another library is named by its keywords.

const REWRITE: &str = "Write each command on one line, as its opcode and parameters in hex with nothing else, and \
                       write each delay as `wait 120`. ";
const INCLUDE: &str = "`include_init_table!`, in the crate tft-panel-macros, reads such a file as it is. ";

/// Pieces of text that give a layout away, the layout, and what to do. The first entry that matches is used.
const KEYWORDS: &[(&[&str], &str, &str)] = &[
    (&["WRITE_C", "BEGIN_WRITE", "WRITE_BYTES"], "Arduino_GFX's list of operations", REWRITE),
    (&["U8X8_", "UCG_"], "the macros of u8g2 or Ucglib", REWRITE),
    (&["LV_LCD_CMD"], "LVGL's layout, in which the second byte is a count", REWRITE),
    (&["REGFLAG_"], "MediaTek's layout, in which the second field is a count", REWRITE),
    (&["qcom,"], "a Qualcomm device tree, with seven bytes before each opcode", REWRITE),
    (&["sprd,"], "a Unisoc device tree, with four bytes before each opcode", REWRITE),
    (&["init-sequence"], "a Rockchip device tree, with three bytes before each opcode", REWRITE),
    (&["0x10000", "-1, 0x", "-1,0x"], "fbtft's layout, in which -1 or 0x1000000 marks an opcode", REWRITE),
    (&["-param = [", " = <0x"], "a Zephyr or Linux device tree, whose driver holds the opcodes", REWRITE),
    (&["- [", "init_sequence:"], "ESPHome's YAML", REWRITE),
    (&["\\x"], "CircuitPython's byte strings, in which the second byte is a count", REWRITE),
    (&["command 0"], "the text format of Linux's panel-mipi-dbi", INCLUDE),
    (&["[]){", "[]) {", "init_cmd_t"], "an ESP-IDF array", INCLUDE),
    (
        &["_DELAY", "| DELAY", "|DELAY", ", 0, ", ", 1, 0x", ", 2, 0x", ", 3, 0x", ",1,0x", ",2,0x", ",3,0x"],
        COUNTED,
        REWRITE,
    ),
    (&["(0x", "(0X", "( 0x"], "C calls that write commands and data", INCLUDE),
    (&["{0x", "{ 0x", "= {"], "a C array", REWRITE),
];

const COUNTED: &str = "the layout of Adafruit, TFT_eSPI, LovyanGFX or LVGL, in which the second byte is a count";

/// Refuses `line`. `onward` is the text from that line on.
pub const fn bad_line(advice: &str, line: &[u8], onward: &[u8]) -> ! {
    // The compiler limits the steps that a constant may take, so only the next few lines are searched.
    let nearby = if onward.len() > 400 { onward.split_at(400).0 } else { onward };
    let mut message = Message::new();
    message.add(&["in an init sequence, ", advice, ". "]);
    let mut entries = KEYWORDS;
    while let [(keywords, layout, fix), others @ ..] = entries {
        if contains_any(nearby, keywords) {
            message.add(&["This looks like ", layout, ". ", fix]);
            break;
        }
        entries = others;
    }
    message.add(&["This line is: "]);
    message.add_bytes(line.trim_ascii());
    message.raise()
}

pub const fn foreign_layout(layout: &str) -> ! {
    let mut message = Message::new();
    message.add(&["this init sequence looks like ", layout, ". ", REWRITE]);
    message.add(&["If every line already is a whole command, add a line that says `literal`"]);
    message.raise()
}

const fn contains_any(text: &[u8], mut keywords: &[&str]) -> bool {
    while let [keyword, others @ ..] = keywords {
        let (keyword, mut start) = (keyword.as_bytes(), 0);
        while start + keyword.len() <= text.len() {
            let mut index = 0;
            while text[start + index] == keyword[index] {
                index += 1;
                if index == keyword.len() {
                    return true;
                }
            }
            start += 1;
        }
        keywords = others;
    }
    false
}

/// A `const` panic takes one string, so the message is put together here.
struct Message {
    bytes: [u8; 1536],
    length: usize,
}

impl Message {
    const fn new() -> Self {
        Self { bytes: [0; 1536], length: 0 }
    }

    const fn add(&mut self, mut parts: &[&str]) {
        while let [part, others @ ..] = parts {
            self.add_bytes(part.as_bytes());
            parts = others;
        }
    }

    const fn add_bytes(&mut self, mut bytes: &[u8]) {
        while let [byte, rest @ ..] = bytes
            && self.length < self.bytes.len()
        {
            self.bytes[self.length] = *byte;
            (bytes, self.length) = (rest, self.length + 1);
        }
    }

    const fn raise(mut self) -> ! {
        // A very long line may have been cut within a character.
        loop {
            if let Ok(message) = str::from_utf8(self.bytes.split_at(self.length).0) {
                panic!("{}", message);
            }
            self.length -= 1;
        }
    }
}
