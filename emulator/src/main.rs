//! `emulator BOARD FIRMWARE.elf PICTURE.png` runs a board's firmware on an emulated RP2040, carries what its pins do to
//! a simulated display, and checks the result. It saves the last picture, whether the check passes or not.

mod boards;
mod cards;
mod frames;
mod recording;
mod wires;

use boards::Shows;
use std::{env, error::Error, process::ExitCode};
use wires::Wires;

fn main() -> ExitCode {
    run().inspect_err(|error| eprintln!("error: {error}")).map_or(ExitCode::FAILURE, |()| ExitCode::SUCCESS)
}

fn run() -> Result<(), Box<dyn Error>> {
    let [_, name, firmware, picture] = &env::args().collect::<Vec<_>>()[..] else {
        return Err("usage: emulator BOARD FIRMWARE.elf PICTURE.png".into());
    };
    let board = boards::named(name).ok_or_else(|| format!("{name} is not an emulated board"))?;
    let mut wires = Wires::new(board);
    let verdict = match board.shows {
        Shows::Watch => frames::check(firmware, &mut wires),
        Shows::Finder => cards::check(firmware, &mut wires),
    };
    wires.sim.picture().save_png(picture)?;
    let summary = verdict.map_err(|error| format!("{name}, at {:?}: {error}. See {picture}", wires.sim.now()))?;
    println!("{name}: {summary}");
    Ok(())
}
