use super::*;
use crate::value::split_at_commas;

const DRIVER: &str = include_str!("../../tests/data/lcd_init.c");
const IN_DRIVER: &str = "11 | wait 120 | B4 03 | C0 28 08 04 | 29";

/// The steps with bars between them, or the error.
fn read(content: impl AsRef<[u8]>, options: &str) -> String {
    let options = Options::parse(&split_at_commas(options.parse().unwrap()), OPTIONS).unwrap();
    sequence(content.as_ref(), &options).map_or_else(|error| error.message, |text| text.trim().replace('\n', " | "))
}

#[track_caller]
fn assert_refused(content: &str, line: usize, words: &str) {
    let message = read(content, "");
    assert!(message.starts_with(&format!("line {line}: ")) && message.contains(words), "{content}\n{message}");
}

#[test]
fn the_sequence_is_found_in_a_whole_driver() {
    assert_eq!(read(DRIVER, ""), IN_DRIVER);
    assert_eq!(read(format!("#ifndef LCD_H\n#define LCD_H\n{DRIVER}\n#endif"), ""), IN_DRIVER);
    assert_eq!(
        read(format!("{DRIVER} void SetRate(u8 rate) {{ LCD_WR_REG(0xC6); LCD_WR_DATA8(rate); }}"), ""),
        IN_DRIVER
    );
}

#[test]
fn line_ends_and_encodings_do_not_matter() {
    let utf16 = format!("\u{FEFF}{DRIVER}").encode_utf16().flat_map(u16::to_le_bytes).collect();
    // In GBK, the second byte of the last character is that of a backslash.
    let gbk =
        DRIVER.split("/* column inversion */").map(str::as_bytes).collect::<Vec<_>>().join(&b"// \xC1\xD0\xD5\x5C"[..]);
    let crlf = format!("\u{FEFF}{}\u{1A}", DRIVER.replace('\n', "\r\n")).into_bytes();
    for content in
        [utf16, gbk, crlf, DRIVER.replace('\n', "\r").into_bytes(), DRIVER.replace(' ', "\u{A0}").into_bytes()]
    {
        assert_eq!(read(content, ""), IN_DRIVER);
    }
}

#[test]
fn the_functions_may_have_any_names() {
    for (command, data) in [
        ("WriteComm(", "WriteData("),
        ("writecommand(", "writedata("),
        ("LCD_IO_WriteReg(", "LCD_IO_WriteData("),
        ("Lcd_WriteIndex(", "Lcd_WriteParameter("),
        ("LCD_CtrlWrite(", "LCD_DataWrite("),
        ("W_C(", "W_D("),
        ("tft.sendCommand(", "tft.sendData((uint8_t)"),
        ("bus->cmd(&dev, ", "bus->dat(&dev, "),
        ("lcd_write(LCD_CMD, ", "lcd_write(LCD_DATA, "),
        ("put(LCD_CMD_MODE, ", "put(LCD_DATA_MODE, "),
        ("xie_mingling(", "xie_shuju("),
        ("WriteComm(", "SPI_Byte("),
    ] {
        for end in [";", ""] {
            let text = format!(
                "{command}0x11){end}\nDelay(120){end}\n{command}0x3A){end}\n{data}0x55){end}\n{command}0x29){end}"
            );
            assert_eq!(read(&text, ""), "11 | wait 120 | 3A 55 | 29", "{text}");
        }
    }
}

#[test]
fn meaningless_names_need_proof_or_an_option() {
    let text = "a(0x11); b(0x78); a(0xB7); e(0x35);";
    assert!(read(text, "").starts_with("no init sequence was found"));
    assert_eq!(read(text, r#"command = "a", data = "e", delay = "b""#), "11 | wait 120 | B7 35");
    assert!(read("a(0x11); b(0x78); a(0x3A); b(0x55);", "").starts_with("no init sequence was found"));
}

#[test]
fn a_delay_has_the_unit_that_its_name_gives() {
    for (delay, time) in [
        ("HAL_Delay(120U)", 120),
        ("DEV_Delay_ms(0x78)", 120),
        ("Delayms((120))", 120),
        ("mdelay(120)", 120),
        ("MDELAY(120)", 120),
        ("msleep(120)", 120),
        ("sleep_ms(120)", 120),
        ("delay_1ms(120)", 120),
        ("Delay10ms(12)", 120),
        ("Delay100ms()", 100),
        ("delay_us(1500)", 2),
        ("delayMicroseconds(120000)", 120),
        ("usleep(5000)", 5),
        ("vTaskDelay(pdMS_TO_TICKS(120))", 120),
        ("vTaskDelay(120 / portTICK_PERIOD_MS)", 120),
    ] {
        assert_eq!(read(format!("cmd(0x11); {delay};"), ""), format!("11 | wait {time}"), "{delay}");
    }
    for delay in ["vTaskDelay(12)", "sleep(1)", "delay_cycles(9000)", "CPUdelay(9)", "delay_ns(100)"] {
        assert_refused(&format!("cmd(0x11);\n{delay};"), 2, "what unit");
    }
}

#[test]
fn whatever_is_not_understood_within_the_sequence_gives_its_line() {
    for (statement, words) in [
        ("#if ROTATION == 1\ndata(0x60);\n#endif", "condition"),
        ("#include \"gamma.h\"", "directive"),
        ("if (ROTATION == 0) data(0x00);\nelse data(0xC0);", "condition"),
        ("for (i = 0; i < 4; i++) { data(0); }", "loops"),
        ("data(0x40 | 0x08);", "not a plain number"),
        ("data(WIDTH - 1);", "not a plain number"),
        ("data(ROTATION);", "`ROTATION`"),
        ("data(08);", "not a plain number"),
        ("data(0x0140);", "fit in a byte"),
        ("data(0x01, 0x02);", "arguments"),
        ("cmd(MADCTL, 0x02);", "arguments"),
        ("data16(0x01);", "more than one byte"),
        ("cmd2(0x01);", "earlier `cmd(...)`"),
        ("CS_High();", "ignore = \"CS_High\""),
        ("LCD->RAM = 0x55;", "not a call"),
        ("delay(120000);", "10 seconds"),
        ("cmd(0x29); data(0x1D);", "cannot have parameters"),
        ("delay(5); data(0x55);", "directly follow"),
        ("// see C:\\\ndata(0x55);", "hides the next line"),
        ("/* unfinished", "never ends"),
    ] {
        assert_refused(&format!("void init() {{\ncmd(0x36);\n{statement}\ncmd(0x29);\n}}"), 3, words);
    }
}

#[test]
fn nothing_is_lost_at_either_end_of_the_sequence() {
    assert_refused("void init() {\n#ifdef IPS\ncmd(0x21);\n#endif\n}", 2, "condition");
    assert_refused("#if 0\nvoid init() { cmd(0x21); }\n#endif", 1, "condition");
    assert_refused("void init() {\nif (id == 1) { cmd(0xB7); data(1); }\n}", 2, "condition");
    assert_refused("void init() {\ncmd(0xB7); data(1);", 1, "cut short");
    assert_refused("spi_send(0xF0, 0xC3);\ncmd(0x11);", 1, "`spi_send`");
    assert_refused("cmd(0x11);\nset(0xF0, 0xC3);", 2, "`set`");
    assert_refused("write_reg(COLMOD_CMD, 0x55);", 1, "arguments");
    assert_refused("data(0x55);\ncmd(0x11);", 1, "directly follow");
    assert_refused("cmd(0xE0); data(1);\nwrite_bytes(gamma, 13);", 2, "`write_bytes`");
    assert_refused("cmd(0x11); cmd(0xE0);\nload(gamma);", 2, "`load`");
    assert_refused("cmd(0x11);\nCS_HIGH;\ndelay(120);", 2, "not a call");
    assert_refused("void init() {\ncmd(0xB7); data(1); again(); }\nvoid again() { again(); cmd(0x11); }", 3, "nested");
    assert_eq!(read("cmd(0x11); CS_HIGH; pin(1); delay(120);", r#"ignore = "CS_HIGH, pin""#), "11 | wait 120");
}

#[test]
fn a_definition_counts_only_if_it_always_holds() {
    assert_eq!(read("#define A (B) // gate\n#define B 0xB7\ncmd(A); data(010);", ""), "B7 08");
    assert_refused("#ifndef V\n#define V 1\n#endif\ncmd(0xB7); data(V);", 4, "`V`");
    assert_refused("#define V 1\n#undef V\n#define V 2\ncmd(0xB7); data(V);", 4, "`V`");
    assert_refused("#define V V\ncmd(0xB7); data(V);", 2, "`V`");
}

#[test]
fn a_data_function_that_writes_a_word_is_not_taken_for_a_byte() {
    let text = DRIVER.replace("LCD_WR_DATA8(0x03)", "LCD_WR_DATA(0x03)");
    assert_refused(&text, 34, "more than one byte");
    assert_eq!(read(&text, r#"data = "LCD_WR_DATA""#), IN_DRIVER);
}

#[test]
fn one_of_several_sequences_must_be_chosen() {
    let text = "void boe_init() { cmd(0xB7); data(1); }\nconst entry_t hsd[] = {{0xB7, {2}, 1}};";
    assert!(read(text, "").contains("`boe_init` on line 1 and `hsd` on line 2. Choose one"));
    assert_eq!([read(text, r#"name = "boe_init""#), read(text, r#"name = "hsd""#)], ["B7 01", "B7 02"]);
    assert!(read(text, r#"name = "ctc""#).contains("no function or array named `ctc`"));
}

#[test]
fn an_esp_idf_array_is_read_by_its_counts() {
    let array = |entries: &str| format!("static const st7789_lcd_init_cmd_t cmds[] = {{\n{entries}\n}};");
    let entries = "{0x11, (uint8_t []){0x00}, 0, 120}, {LCD_CMD_INVON, NULL, 0, 0}, // {0x20, NULL, 0, 0},
        {0xB6, (const uint8_t[]){0x0A,\n 130,}, 2, 0}, {.cmd = 0x3A, .data = (uint8_t[]){5}, .data_bytes = 1, .delay_ms = 5},";
    assert_eq!(read(array(entries), ""), "11 | wait 120 | 21 | B6 0A 82 | 3A 05 | wait 5");
    for (entry, words) in [
        ("{0xB6, (uint8_t[]){0x0A}, 2, 0},", "the count is 2"),
        ("{0x2A, (uint8_t[]){0, 0, W >> 8, W}, 4, 0},", "not a plain number"),
        ("{0xE0, gamma, 14, 0},", "only ESP-IDF's arrays"),
        ("#ifdef IPS\n{0x21, NULL, 0, 0},\n#endif", "condition"),
        ("{0x11, {0}, 0x80},", "how long"),
    ] {
        assert_refused(&array(&format!("{{0x01, NULL, 0, 5}},\n{entry}")), 3, words);
    }
    let older = array("{0x3A, {0x55}, 1}, {0x11, {0}, 0x80}, {0, {0}, 0xff},");
    let sender =
        "void lcd_init() { for (;; i++) { lcd_cmd(spi, cmds[i].cmd); if (cmds[i].n & 0x80) { delay(100); } } }";
    assert_eq!(read(older + sender, ""), "3A 55 | 11 | wait 100");
}

#[test]
fn an_array_in_another_layout_is_refused_and_not_passed_over() {
    let text =
        "void wake() { cmd(0x11); }\nconst uint8_t init[] PROGMEM = {\n0x11, 0x80, 120, 0xB7, 1, 0x35, 0x29, 0};";
    assert_refused(text, 3, "only ESP-IDF's arrays");
}

#[test]
fn panel_mipi_dbi_text_has_decimal_numbers_unless_they_start_with_0x() {
    let text =
        "\u{FEFF}# it's /* a panel\r\ncommand 0x11\r\ndelay 0x78 # ms\r\n\r\n\tcommand 0xB6 10 0b11\r\ncommand 0 5";
    assert_eq!(read(text, ""), "11 | wait 120 | B6 0A 03 | wait 5");
    for (line, words) in
        [("command 2C", "`2C`"), ("command 010", "`010`"), ("command 256", "byte"), ("wait 5", "is like")]
    {
        assert_refused(&format!("command 0x11\n{line}"), 2, words);
    }
    assert_refused("width 240\ncommand 0x11", 1, "is like");
}
