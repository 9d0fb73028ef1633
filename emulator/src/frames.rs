//! `emulator BOARD RECORDING PICTURE.png`: replays what `record.mjs` saw into a simulated chip, and judges it.
//!
//! The firmware draws one frame a beat, timed from its start. So as each beat ends, the glass must show exactly that
//! beat's watch, which also proves that the firmware keeps up.

mod boards;
mod recording;
mod reference;
mod wires;

use boards::Board;
use recording::{Event, Nanos};
use std::{env, error::Error, fs, process::ExitCode};
use watch::Watch;
use wires::Wires;

/// By then, init and the first whole frame must be done.
const START_UP_MICROS: u64 = 900_000;
const FEWEST_FRAMES: u32 = 20;

fn main() -> ExitCode {
    run().inspect_err(|error| eprintln!("{error}")).map_or(ExitCode::FAILURE, |()| ExitCode::SUCCESS)
}

fn run() -> Result<(), Box<dyn Error>> {
    let [_, name, recording, picture] = &env::args().collect::<Vec<_>>()[..] else {
        return Err("usage: emulator BOARD RECORDING PICTURE.png".into());
    };
    let board = boards::named(name).ok_or_else(|| format!("{name} is not an emulated board"))?;
    let recording = fs::read_to_string(recording).map_err(|error| format!("{recording}: {error}"))?;

    let mut replay = Replay::new(board);
    let verdict = replay.play(&recording);
    let sim = &replay.wires.sim;
    sim.picture().save_png(picture)?;
    verdict.map_err(|error| format!("{name}, at {:?}: {error}. The glass is in {picture}", sim.now()))?;

    let Replay { frames, slowest_frame, .. } = replay;
    let slowest_ms = slowest_frame as f64 / 1e6;
    println!("{name}: {frames} frames right, the slowest in {slowest_ms:.1} ms; no violation, no noise");
    Ok(())
}

struct Replay {
    board: Board,
    wires: Wires,
    /// The next to be checked.
    watch: Watch,
    frames: u32,
    beat_start: Option<Nanos>,
    slowest_frame: Nanos,
}

impl Replay {
    fn new(board: Board) -> Self {
        let watch = Watch::at_micros(START_UP_MICROS);
        Self { board, wires: Wires::new(board), watch, frames: 0, beat_start: None, slowest_frame: 0 }
    }

    fn play(&mut self, recording: &str) -> Result<(), String> {
        for line in recording.lines() {
            let (now, event) = recording::parse(line).ok_or_else(|| format!("cannot read the line {line:?}"))?;
            while self.watch.until_micros() * 1000 <= now {
                self.end_beat()?;
            }
            self.wires.advance_to(now);
            match event {
                Event::Pins(levels) => self.wires.set_levels(now, levels)?,
                Event::Spi(byte) => self.wires.send(now, byte)?,
                Event::End if self.frames >= FEWEST_FRAMES => return self.check_rules(),
                Event::End => break,
            }
            self.slowest_frame = self.slowest_frame.max(self.beat_start.map_or(0, |start| now - start));
        }
        Err("the recording ends too early".into())
    }

    fn end_beat(&mut self) -> Result<(), String> {
        let end = self.watch.until_micros();
        self.wires.advance_to(end * 1000);
        self.check_rules()?;
        if self.board.backlight.is_some_and(|gpio| !self.wires.is_high(gpio)) {
            return Err("the backlight is off".into());
        }
        reference::compare(&self.wires.sim.picture(), self.watch)?;
        (self.watch, self.beat_start) = (Watch::at_micros(end), Some(end * 1000));
        self.frames += 1;
        Ok(())
    }

    fn check_rules(&self) -> Result<(), String> {
        match self.wires.sim.violations().first() {
            Some(violation) => Err(format!("the chip's rules were broken: {violation}")),
            None if self.wires.sim.showed_noise() => Err("the glass showed unwritten RAM".into()),
            None => Ok(()),
        }
    }
}
