//! The text that `init_table!` takes, and what it says of the rest.

use tft_panel::sim::{Chip, Module, Simulator};
use tft_panel::{Builder, Panel, init_table, interface::Spi4Wire, model::InitTable, models::St7735r};

const CLEAN: InitTable = init_table!("11 \n wait 120 \n B1 01 2C 10");

#[test]
fn clean_text_is_sent_as_it_reads() {
    let sim = Simulator::new(Module::new(Chip::St7735r, 4, 4));
    let builder =
        Builder::new(Spi4Wire::new(sim.spi_device(), sim.dc()), Panel::new::<St7735r>(4, 4).init_table(CLEAN));
    builder.reset_pin(sim.reset()).init(&mut sim.delay()).unwrap();
    let trace = sim.trace();
    let (wake, rate) = (&trace[0], &trace[1]);
    assert_eq!((wake.opcode(), (rate.time() - wake.time()).as_millis()), (0x11, 120));
    assert_eq!((rate.opcode(), rate.parameters()), (0xB1, &[0x01, 0x2C, 0x10][..]));
}

macro_rules! assert_clean {
    ($($text:literal),+ $(,)?) => {
        $(assert_eq!(init_table!($text), CLEAN, "{}", $text);)+
    };
}

#[test]
fn pasted_text_gives_the_same_table() {
    assert_clean!(
        "0x11,\nWAIT 120\n0xB1, 0x01, 0x2C, 0x10,",
        "0X11\ndelay 120ms\n0xb1,0x1,0x2c,0x10",
        "11h\nDelay 120 MS\nB1h 01H 2Ch 10h",
        "11h\nwait 120\nB1h 01 2C 10",
        "// wake\n11// out\nwait 120, // ms\nB1 /* rate */ 01, 2C, 10 /**/",
        "\u{FEFF}11\r\nwait\u{A0}120\r\nB1\u{A0}01\u{202F}2C\u{3000}10\u{200B}\r\n",
    );
}

#[test]
fn a_comment_stops_at_every_kind_of_line_end() {
    assert_clean!(
        "11 # wake\rwait 120\rB1 01 2C 10",
        "11 // wake\rwait 120\nB1 01 \\\r 2C \\\r\r\n 10\r\n",
        "11 # wake\n\rwait 120\n\rB1 01 \\\n\r2C 10",
        "11 # wake\u{2028}wait 120 # ms\u{85}# rate\x0BB1 01 2C 10",
    );
}

#[test]
fn a_long_command_wraps_after_a_backslash() {
    assert_clean!("11\nwait 120\nB1 \\\n01\\ # more\r\n 2C 10", "11\nwait 120\n0xB1, 0x01, \\ // more\n0x2C, 0x10,");
    assert_eq!(init_table!("E0 02 \\\n 00 03 \\\n 29 25"), init_table!("E0 02 00 03 29 25"));
}

#[test]
fn text_stored_for_the_first_release_keeps_its_table() {
    assert_clean!(
        "00\n11\nwait 120\nB1 01 2C 10\n29",
        "11\nwait 120\nB1 01 2C 10\n29 00",
        "\n\t11#µs, /* \\\n\x0Cwait  +0120 \nwait 0\nb1\t+1 2c 10\n\n",
    );
}

/// What the compiler reports for `text`, from the function that the macro has it run.
pub fn compile_error(text: &str) -> String {
    *std::panic::catch_unwind(|| InitTable::__encode::<0>(text)).expect_err(text).downcast().unwrap()
}

#[test]
fn a_line_that_is_wrong_or_ambiguous_is_shown_in_the_error() {
    let lost_in_part = ["00 03 10", "00 00", "29 zz", "29 25 2B", "29 00 01", "29 wait 20"];
    let bytes = ["B1 1G", "B1 1", "B1 012C", "0x100", "0x", "0x+1", "0xB1h", "177, 1, 44", "0xE0, 16, 0x02", "11 0x01"];
    let marks =
        ["B1,, 01", ", B1", "{0xB1, 0x01},", "B1 01; 02", "B1 / 01", "B1 /* 01", "B1 – 01", "B1 \\ 01", "B1 \\"];
    let waits = ["wait", "wait ms", "wait 0x78", "wait 120us", "wait 1 s", "wait 1,000", "wait 1.5", "delay(120)"];
    let too_long = format!("B1{}", " 00".repeat(255));
    for line in [&lost_in_part[..], &bytes, &marks, &waits, &[too_long.as_str()]].concat() {
        let message = compile_error(&format!("E0 02 1C\n  {line}\n\n13"));
        assert!(message.ends_with(&format!("This line is: {line}")), "{message}");
    }
    assert!(compile_error("delay(120);").contains("`delay 120`"));
    assert!(compile_error(&"é".repeat(2000)).ends_with('é'));
}

#[test]
fn a_command_that_is_wrapped_wrongly_is_not_cut_in_two() {
    for line in ["E0 02 // gamma \\", "0xE0, 0x02, # gamma \\"] {
        assert!(compile_error(&format!("{line}\n07 12")).ends_with(&format!("comment. This line is: {line}")));
    }
    let message = compile_error("0x11,\n  0xE0, 0x02, // gamma\n        0x07, 0x12,");
    assert!(message.ends_with("indent both alike. This line is: 0x07, 0x12,"), "{message}");
    assert_clean!(
        "0x11,\n    wait 120,\n    0xB1, 0x01, \\\n          0x2C, 0x10,\n        ",
        "// from C:\\\n  11\n    wait 120\n      B1 01 2C 10,\n          // the end",
    );
}

#[test]
fn a_vendors_file_gives_the_same_sequence_as_its_text() {
    const VENDOR: InitTable = tft_panel_macros::include_init_table!("macros/tests/data/lcd_init.c");
    assert_eq!(VENDOR, init_table!("11 \n wait 120 \n B4 03 \n C0 28 08 04"));
}
