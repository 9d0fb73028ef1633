//! `replay-finder FIRMWARE.elf PICTURE.png`: takes the finder's firmware, built for the ST7735R, through every preset
//! and then every question, by way of `record-finder.mjs`, and judges each card.

#[allow(dead_code, reason = "the parallel board is the other binary's")]
#[path = "../boards.rs"]
mod boards;
#[path = "../recording.rs"]
mod recording;
#[path = "../wires.rs"]
mod wires;

use boards::{Board, Wiring};
use finder::{Card, Chip, Finder, Question};
use recording::Event;
use std::io::{BufRead, BufReader};
use std::process::{Command, ExitCode, Stdio};
use std::{env, error::Error};
use tft_panel::interface::Spi4WireBus;
use tft_panel::sim::{Module, Picture, Simulator};
use wires::Wires;

const BACKLIGHT: u8 = 13;
/// The glass of the last preset, so that choosing it ends a whole round.
const MODULE: Module = Module::ST7735_80X160_IPS;
/// The GC9302's 10 MHz, since one clock serves every chip.
const WIRING: Wiring = Wiring::Spi { sck: 10, mosi: 11, shortest_clock: 100 };

/// From Adafruit's library, and not from the driver.
const FIELD_TABLE: &str = include_str!("../../../tests/driver/field_tables/st7735r.txt");
/// GalaxyCore's tables use opcodes from here up, and no standard command does.
const FIRST_VENDOR_OPCODE: u8 = 0x60;

struct Expected {
    name: String,
    card: Card,
    picture: Picture,
    /// What the user does on seeing it, as `record-finder.mjs` takes it.
    key: char,
}

fn main() -> ExitCode {
    run().inspect_err(|error| eprintln!("{error}")).map_or(ExitCode::FAILURE, |()| ExitCode::SUCCESS)
}

fn run() -> Result<(), Box<dyn Error>> {
    let [_, firmware, picture] = &env::args().collect::<Vec<_>>()[..] else {
        return Err("usage: replay-finder FIRMWARE.elf PICTURE.png".into());
    };
    let cards = expected_cards()?;
    let keys: String = cards.iter().map(|card| card.key).collect();
    let script = concat!(env!("CARGO_MANIFEST_DIR"), "/record-finder.mjs");
    let mut node = Command::new("node").args([script, firmware, &keys]).stdout(Stdio::piped()).spawn()?;
    let mut lines = BufReader::new(node.stdout.take().ok_or("node has no output")?).lines().map_while(Result::ok);

    let mut wires = Wires::new(Board { module: MODULE, wiring: WIRING, backlight: Some(BACKLIGHT) });
    let verdict = cards.iter().try_for_each(|card| {
        let verdict = play_card(&mut wires, &mut lines).and_then(|()| judge(&wires, card));
        verdict.map_err(|error| format!("{}: {error}. The glass is in {picture}", card.name))
    });
    node.kill()?;
    node.wait()?;
    wires.sim.picture().save_png(picture)?;
    verdict?;
    println!("pico-finder: {} cards right; no violation, and no vendor command but the ST7735R's", cards.len());
    Ok(())
}

/// The library's cards on the host, whose own tests judge their look.
fn expected_cards() -> Result<Vec<Expected>, Box<dyn Error>> {
    let sim = Simulator::new(MODULE);
    let interface = Spi4WireBus::new(sim.spi_bus(), sim.dc()).chip_select(sim.cs());
    let mut finder = Finder::new(Chip::St7735r, interface, sim.reset());
    let mut cards = Vec::new();
    loop {
        finder.show(&mut sim.delay())?;
        let (preset, card) = (finder.preset(), finder.card());
        let key = match card {
            Card::UpsideDown if Chip::St7735r.presets().last() == Some(&preset) => 'c',
            Card::Upright if cards.is_empty() => 'h',
            _ => '.',
        };
        cards.push(Expected { name: format!("{}, {card:?}", preset.name), card, picture: sim.picture(), key });
        match key {
            _ if Question::ALL.map(Card::Question).last() == Some(&card) => return Ok(cards),
            'c' => finder.choose(),
            _ => finder.advance(),
        }
    }
}

fn play_card(wires: &mut Wires, lines: &mut impl Iterator<Item = String>) -> Result<(), String> {
    wires.sim.clear_trace();
    for line in lines {
        let (now, event) = recording::parse(&line).ok_or_else(|| format!("cannot read the line {line:?}"))?;
        wires.advance_to(now);
        match event {
            Event::Pins(levels) => wires.set_levels(now, levels)?,
            Event::Spi(byte) => wires.send(now, byte)?,
            Event::End => return Ok(()),
        }
    }
    Err("the recording ends too early".into())
}

fn judge(wires: &Wires, expected: &Expected) -> Result<(), String> {
    let inits = if expected.card == Card::Question(Question::SoftwareReset) { 2 } else { 1 };
    let trace = wires.sim.trace();
    let sent = trace.iter().map(|entry| [&[entry.opcode()], entry.parameters()].concat());
    let (sent, table) =
        (vendor_commands(sent), vendor_commands(field_table().cycle().take(inits * field_table().count())));
    if sent != table {
        return Err(format!("the vendor commands are not the ST7735R's: {sent:02X?}"));
    }
    if let Some(violation) = wires.sim.violations().first() {
        return Err(format!("the chip's rules were broken: {violation}"));
    }
    if !wires.is_high(BACKLIGHT) {
        return Err("the backlight is off".into());
    }
    wires.sim.picture().difference(&expected.picture).map_or(Ok(()), |difference| Err(difference.to_string()))
}

/// Each command as its opcode and parameters. Comments and waits are not hexadecimal, and so drop out.
fn field_table() -> impl Iterator<Item = Vec<u8>> + Clone {
    FIELD_TABLE.lines().filter_map(|line| line.split(' ').map(|byte| u8::from_str_radix(byte, 16).ok()).collect())
}

fn vendor_commands(commands: impl Iterator<Item = Vec<u8>>) -> Vec<Vec<u8>> {
    commands.filter(|command| command[0] >= FIRST_VENDOR_OPCODE).collect()
}
