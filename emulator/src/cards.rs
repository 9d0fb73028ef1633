//! Checks the finder's firmware, built for the ST7735R. It is taken through every preset and then every question.

use crate::recording::{Event, Recording};
use crate::wires::Wires;
use finder::{Card, Chip, Finder, Question};
use std::error::Error;
use tft_panel::interface::Spi4WireBus;
use tft_panel::sim::{Module, Picture, Simulator};

/// From Adafruit's library, and not from the driver.
const FIELD_TABLE: &str = include_str!("../../tests/driver/field_tables/st7735r.txt");
/// GalaxyCore's init sequences use opcodes from here up, and no standard command does.
const FIRST_VENDOR_OPCODE: u8 = 0x60;

struct Expected {
    name: String,
    card: Card,
    picture: Picture,
    /// What the user does on seeing it, as `record.mjs` takes it.
    key: char,
}

pub fn check(firmware: &str, wires: &mut Wires) -> Result<String, String> {
    let cards = expected_cards(wires.board.module).map_err(|error| error.to_string())?;
    let keys: String = cards.iter().map(|card| card.key).collect();
    let mut recording = Recording::start(firmware, ["--keys", &keys])?;
    for card in &cards {
        let verdict = play_card(wires, &mut recording).and_then(|()| judge(wires, card));
        verdict.map_err(|error| format!("{}: {error}", card.name))?;
    }
    Ok(format!("{} cards right; no violation, and no vendor command but the ST7735R's", cards.len()))
}

/// The library's cards on the host, whose own tests judge their look.
fn expected_cards(module: Module) -> Result<Vec<Expected>, Box<dyn Error>> {
    let sim = Simulator::new(module);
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

fn play_card(wires: &mut Wires, recording: &mut Recording) -> Result<(), String> {
    wires.sim.clear_trace();
    loop {
        let (now, event) = recording.next_event()?;
        wires.carry(now, event)?;
        if let Event::End = event {
            return Ok(());
        }
    }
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
    wires.check_rules()?;
    wires.sim.picture().difference(&expected.picture).map_or(Ok(()), |difference| Err(difference.to_string()))
}

/// Each command as its opcode and parameters. Comments and waits are not hexadecimal, and so drop out.
fn field_table() -> impl Iterator<Item = Vec<u8>> + Clone {
    FIELD_TABLE.lines().filter_map(|line| line.split(' ').map(|byte| u8::from_str_radix(byte, 16).ok()).collect())
}

fn vendor_commands(commands: impl Iterator<Item = Vec<u8>>) -> Vec<Vec<u8>> {
    commands.filter(|command| command[0] >= FIRST_VENDOR_OPCODE).collect()
}
