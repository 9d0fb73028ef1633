//! Commands as a test writes them down, and as a simulated chip received them.

use tft_panel::sim::Simulator;

pub type Command = (u8, Vec<u8>);

/// Reads commands in hex, with commas between them.
pub fn commands(text: &str) -> Vec<Command> {
    let command = |text: &str| {
        let mut bytes = text.split_whitespace().map(|byte| u8::from_str_radix(byte, 16).unwrap());
        (bytes.next().unwrap(), bytes.collect())
    };
    text.split(',').map(command).collect()
}

pub fn sent(sim: &Simulator) -> Vec<Command> {
    sim.trace().iter().map(|entry| (entry.opcode(), entry.parameters().to_vec())).collect()
}
