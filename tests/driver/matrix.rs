//! Every chip, bus and format.

use crate::support::{specimens::*, *};
use fastrand::Rng;
use tft_panel::{Error, interface::Bus};

#[test]
fn every_valid_combination_draws_the_same_picture_with_the_same_wire_bytes_blocking_and_async() {
    for (seed, (chip, wiring, format)) in (0..).zip(combinations()) {
        let [blocking, asynchronous] = FLAVOURS.map(|flavour| {
            let setup = Setup { wiring, format, ..Setup::new(miniature(chip, 27, 19), flavour) };
            let (mut rng, bench) = (Rng::with_seed(seed), setup.bench());
            bench.record();
            let mut rig = setup.start_on(&bench);
            rig.show(Op::image(rig.screen(), seed));
            // Odd counts end half-way through a byte or a word in some formats.
            for (width, height) in [(1, 1), (2, 1), (3, 1), (3, 3), (5, 2)] {
                let area = rectangle(3, 4, width, height);
                rig.show(Op::solid(area, random::color(&mut rng)));
                rig.show(Op::Blit(Blit::exact(area, Slice::Bytes, rng.u64(..))));
            }
            for _ in 0..20 {
                rig.show(random::direct(&mut rng, rig.screen().size));
            }
            rig.finish();
            bench.events()
        });
        assert!(blocking == asynchronous, "the flavours differ with {chip:?}, {wiring:?}, {format:?}");
    }
}

#[test]
fn every_invalid_combination_is_refused_by_name_with_nothing_sent() {
    for chip in CHIPS {
        for wiring in Wiring::all() {
            let (bus, valid) = (wiring.bus(), formats(chip, wiring.bus()));
            for format in FORMATS.into_iter().filter(|format| !valid.contains(format)) {
                let error =
                    if valid.is_empty() { Error::UnsupportedBus(bus) } else { Error::UnsupportedFormat(bus, format) };
                for flavour in FLAVOURS {
                    assert_eq!(Setup { wiring, format, ..Setup::new(miniature(chip, 4, 5), flavour) }.refusal(), error);
                }
            }
        }
    }
}

/// The tests above hold the driver to `formats`, and this holds the manual to it.
#[test]
fn the_table_in_the_manual_is_true() {
    let lines = include_str!("../../docs/buses.md").lines().skip_while(|line| !line.starts_with('|'));
    let table: Vec<_> = lines.take_while(|line| line.starts_with('|')).map(|line| line.replace('†', "")).collect();

    let mut buses: Vec<_> =
        Wiring::all().into_iter().map(Wiring::bus).take_while(|bus| bus.width().is_none()).collect();
    buses.dedup();
    buses.extend(Wiring::all().into_iter().filter(|wiring| matches!(wiring, Wiring::Parallel(..))).map(Wiring::bus));
    let row = |bus| {
        let bits = |width| format!("{width:?}").replace("Bits", "") + " bits";
        let name = match bus {
            Bus::Spi4Wire => "4-wire SPI".into(),
            Bus::Spi3Wire => "3-wire SPI".into(),
            Bus::Spi2Lane => "Two-lane SPI".into(),
            Bus::Parallel8080I(width) => format!("8080-I, {}", bits(width)),
            Bus::Parallel8080II(width) => format!("8080-II, {}", bits(width)),
            Bus::Parallel6800(width) => format!("6800, {}", bits(width)),
            Bus::Dsi => "MIPI DSI".into(),
            _ => "QSPI".into(),
        };
        let cells = CHIPS.map(|chip| {
            let short = |format| format!("{format:?}").replace("Rgb", "").replace("Gray8", "grey");
            let names: Vec<_> = formats(chip, bus).iter().map(short).collect();
            if names.is_empty() { "-".into() } else { names.join(" ") }
        });
        format!("| {name} | {} |", cells.join(" | "))
    };
    assert_eq!(table[0], format!("| Bus | {} |", CHIPS.map(|chip| format!("{chip:?}").to_uppercase()).join(" | ")));
    assert_eq!(table[2..], buses.into_iter().map(row).collect::<Vec<_>>());
}
