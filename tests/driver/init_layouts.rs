//! `init_table!` refuses the layouts of other libraries by name, and goes on reading its own.

use crate::init_table::compile_error;
use tft_panel::{init_table, model::InitTable};

/// An opcode, its parameters, and the milliseconds to wait after it.
type Command = (u8, &'static [u8], u8);

/// The start of the usual sequences for the ST7735R, the GC9A01 and the ST7789.
const SEQUENCES: [&[Command]; 3] = [
    &[
        (0x01, &[], 150),
        (0x11, &[], 255),
        (0xB1, &[1, 0x2C, 0x2D], 0),
        (0xB4, &[7], 0),
        (0x3A, &[5], 0),
        (0x29, &[], 100),
    ],
    &[
        (0xFE, &[], 0),
        (0xEF, &[], 0),
        (0xEB, &[0x14], 0),
        (0x84, &[0x40], 0),
        (0xB6, &[0, 0x20], 0),
        (0x90, &[8; 4], 0),
    ],
    &[
        (0xB2, &[12, 12, 0, 0x33, 0x33], 0),
        (0xB7, &[0x35], 0),
        (0xBB, &[0x19], 0),
        (0xD0, &[0xA4, 0xA1], 0),
        (0x11, &[], 120),
    ],
];

fn text<'a>(lines: impl IntoIterator<Item = &'a [u8]>) -> String {
    lines.into_iter().map(|line| line.iter().map(|byte| format!("0x{byte:02X}, ")).collect::<String>() + "\n").collect()
}

#[track_caller]
fn assert_named(text: &str, layout: &str) {
    let message = compile_error(text);
    assert!(message.contains(layout), "{text}\n{message}");
    assert!(message.contains("`wait 120`") || message.contains("include_init_table!"), "{message}");
}

fn counted(&(opcode, parameters, wait): &Command) -> Vec<u8> {
    let (flag, wait) = if wait > 0 { (0x80, &[wait][..]) } else { (0, &[][..]) };
    [&[opcode, parameters.len() as u8 | flag], parameters, wait].concat()
}

#[test]
fn every_layout_with_counts_is_named() {
    /// Lays out an opcode, a count, parameters, a wait and a DSI packet type.
    type Encode = fn(u8, u8, &[u8], u8, u8) -> Vec<u8>;
    let layouts: [(&str, Encode); 11] = [
        ("Adafruit", |op, n, data, wait, _| [&[op, n | if wait > 0 { 0x80 } else { 0 }], data].concat()),
        ("each command has a delay", |op, n, data, wait, _| [&[op, n], data, &[wait]].concat()),
        ("a delay and a count", |op, n, data, wait, _| [&[op, wait, n], data].concat()),
        ("Pico SDK", |op, n, data, wait, _| [&[n + 1, wait / 5, op], data].concat()),
        ("starts with a count", |op, n, data, _, _| [&[n + 1, op], data].concat()),
        ("ESP-IDF", |op, n, data, wait, _| [&[op][..], if n > 0 { data } else { &[0] }, &[n, wait]].concat()),
        ("ESP-IDF", |op, n, data, wait, _| [&[op], data, &[n | if wait > 0 { 0x80 } else { 0 }]].concat()),
        ("Rockchip", |op, n, data, wait, kind| [&[kind, wait, n + 1, op], data].concat()),
        ("Unisoc", |op, n, data, wait, kind| [&[kind, wait, 0, n + 1, op], data].concat()),
        ("Qualcomm", |op, n, data, wait, kind| [&[kind, 1, 0, 0, wait, 0, n + 1, op], data].concat()),
        ("Amlogic", |op, n, data, _, kind| [&[kind, n + 1, op], data].concat()),
    ];
    for (name, encode) in layouts {
        for sequence in SEQUENCES {
            let line = |&(op, data, wait): &Command| {
                encode(op, data.len() as u8, data, wait, [0x05, 0x15, 0x39][data.len().min(2)])
            };
            let lines: Vec<_> = sequence.iter().map(line).collect();
            assert_named(&text(lines.iter().map(Vec::as_slice)), name);
        }
    }
}

#[test]
fn counts_are_found_however_the_lines_are_broken() {
    for sequence in SEQUENCES {
        let commands: Vec<_> = sequence.iter().map(counted).collect();
        let (bytes, lines) = (commands.concat(), text(commands.iter().map(Vec::as_slice)));
        for text in [
            lines.clone(),
            lines.replace("0x", "").replace(',', ""),
            format!("0x06,\n{lines}0xFF, 0x0C,\n0xFF, 0xFF,"),
            format!("11\nwait 120\n{lines}00"),
            text([bytes.as_slice()]),
            text(bytes.chunks(8)),
            text(commands.iter().flat_map(|command| [&command[..2], &command[2..]])),
        ] {
            assert_named(&text, "CircuitPython");
        }
    }
    assert_named("0x3A, 0x01, 0x05,", "second byte is a count");
    assert_named("0x11, 0x80, 0x78,\n0x29, 0x00,", "second byte is a count");
    let pasted = "C0 01 2C\nC2 02 01 FF\nC3 01 12\nC4 01 20\nC6 01 0F\nD0 02 A4 A1";
    assert_named(&format!("{}\n{pasted}", include_str!("field_tables/gc9a01.txt")), "second byte is a count");
}

#[test]
fn layouts_without_counts_are_named() {
    assert_named("0xB1,\n0x01,\n0x2C,\n0x2D,\n0xB4,\n0x07,", "one byte to a line");
    assert_named("11\nwait 120\n3A\n05", "one byte to a line");
    assert_named("0xB1,\n0x05, 0x3C, 0x3C,\n0xC0,\n0x28, 0x08, 0x04,\n0xC5,\n0x1A,", "one byte to a line");
    assert_named("0x00, 0xB7,\n0x01, 0x35,\n0x00, 0xBB,\n0x01, 0x19,", "a tag");
    assert_named("0x11, 0x78,\n0xB7, 0x35,\n0xBB, 0x19,", "followed by a delay");
    assert_named("0x01, 0x11, 0xB7, 0x35, 0xBB, 0x19, 0x29", "flat list");
}

#[test]
fn source_code_of_other_libraries_is_named() {
    for (text, layout) in [
        ("BEGIN_WRITE,\nWRITE_C8_D8, 0xB7, 0x35,", "Arduino_GFX"),
        ("U8X8_CA(0xB7, 0x35),", "u8g2"),
        ("0xB7, 1, 0x35,\nLV_LCD_CMD_DELAY_MS, 12,", "LVGL's"),
        ("0xB7, 1, 0x35,", "Adafruit"),
        ("ST7735_SLPOUT, TFT_INIT_DELAY,\n255,", "TFT_eSPI"),
        ("0x11, 0 + CMD_INIT_DELAY, 120,", "LovyanGFX"),
        (r#"b"\x11\x80\xFF""#, "CircuitPython"),
        ("- [0xB7, 0x35]\n- delay 120ms", "ESPHome"),
        ("0x1000011\n0x2000078\n0x10000B7 0x35", "fbtft"),
        ("-1, 0x11,\n-2, 120,", "fbtft"),
        ("gctrl = <0x35>;\nporch-param = [0c 0c 00 33 33];", "Zephyr"),
        ("panel-init-sequence = [\n05 78 01 11\n];", "Rockchip"),
        ("qcom,mdss-dsi-on-command = [05 01 00 00 78 00 01 11];", "Qualcomm"),
        ("{0x11, 0, {}},\n{REGFLAG_DELAY, 120, {}},", "MediaTek"),
        ("delay 5\ncommand 0x11", "panel-mipi-dbi"),
        ("{0xB7, (uint8_t []){0x35}, 1, 0},", "ESP-IDF"),
        ("LCD_WR_REG(0xB7);\nLCD_WR_DATA8(0x35);", "C calls"),
    ] {
        assert_named(text, layout);
    }
}

#[test]
fn an_unlucky_sequence_can_be_declared_literal() {
    assert_named("C2 01 FF\nB1 02 35 36", "`literal`");
    let (bytes, length) = InitTable::__encode::<16>("literal # from the vendor\nC2 01 FF\nB1 02 35 36\n11");
    assert_eq!(bytes[..length], [2, 0xC2, 0x01, 0xFF, 3, 0xB1, 0x02, 0x35, 0x36, 0, 0x11]);
    assert_eq!(init_table!("B7 35\nLITERAL"), init_table!("B7 35"));
    assert!(compile_error("literal B7 35").contains("line of its own"));
}

#[test]
fn no_run_of_lines_from_a_real_sequence_is_refused() {
    let folder = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/driver/field_tables");
    let files = std::fs::read_dir(folder).unwrap().map(|file| std::fs::read_to_string(file.unwrap().path()).unwrap());
    let short_ones = [
        "01\nwait 150\n11\nwait 120\n20\n13\n38\n29",
        "01 00\n11 00\n35 00\n36 00\n21 00\n29 00",
        "B1 01 2C 2D\nB2 01 2C 2D\nB3 01 2C 2D 01 2C 2D",
        // LCDWIKI's demo for the ST7796 sends C2h's parameter as a command.
        "B7 C6\nC5 1C\nC2\nA7\nF0 3C\n13\n11",
        "F0 C3\nF0 96\nF0 3C\nF0 69",
        "FE 01\n05 15\n06 72\n0E 83\n0F 83\n10 71\n11 81\n12 81\nFE 00\n11\nwait 120",
    ];
    let mut runs = 0;
    let cuts = files.map(|text| (text, &[1, 2, 3, 5, 9][..])).chain(short_ones.map(|text| (text.to_owned(), &[][..])));
    for (sequence, lengths) in cuts {
        let lines: Vec<_> = sequence.lines().filter(|line| !line.starts_with('#')).collect();

        for run in lengths.iter().flat_map(|&length| lines.windows(length)).chain([&lines[..]]) {
            let text = run.join("\n");
            let encoded = std::panic::catch_unwind(|| InitTable::__encode::<1024>(&text)).expect(&text);
            assert_eq!(encoded, InitTable::__encode::<1024>(&format!("literal\n{text}")));
            runs += 1;
        }
    }
    assert!(runs > 1000);
}
