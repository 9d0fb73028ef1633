//! Every chip, bus and format.

use crate::support::{specimens::*, *};
use fastrand::Rng;
use tft_panel::{Error, interface::Bus, interface::Width};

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
        assert!(blocking == asynchronous, "blocking and async differ with {chip:?}, {wiring:?}, {format:?}");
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
                    let setup = Setup { wiring, format, ..Setup::new(miniature(chip, 4, 5), flavour) };
                    assert_eq!(Setup { widening: Widening::Never, ..setup }.refusal(), error, "{setup:?}");
                }
            }
        }
    }
}

/// The tests above hold the driver to `formats`, and this holds the manual to it.
#[test]
fn the_table_in_the_manual_is_true() {
    let lines = include_str!("../../docs/buses.md").lines().skip_while(|line| !line.starts_with("| Chip | 4-"));
    let table: Vec<_> = lines.take_while(|line| line.starts_with('|')).skip(2).collect();

    let row = |chip| {
        let offers = |bus| !formats(chip, bus).is_empty();
        let names = |bus| {
            let short = |format| format!("{format:?}").replace("Rgb", "").replace("Gray8", "grey");
            formats(chip, bus).iter().map(short).collect::<Vec<_>>().join("/")
        };
        assert_eq!(names(Bus::Spi4Wire), names(Bus::Spi3Wire));
        let lines = [(Width::Bits8, "8"), (Width::Bits9, "9"), (Width::Bits16, "16"), (Width::Bits18, "18")];
        let widths: Vec<_> =
            lines.iter().filter(|(width, _)| offers(Bus::Parallel8080I(*width))).map(|it| it.1).collect();
        let second_protocol =
            [(Bus::Parallel8080II(Width::Bits8), ", 8080-II"), (Bus::Parallel6800(Width::Bits8), ", 6800")];
        let second_protocol = second_protocol.into_iter().find(|(bus, _)| offers(*bus)).map_or("", |it| it.1);
        let others = [(Bus::Spi2Lane, "Two-lane"), (Bus::Qspi, "QSPI"), (Bus::Dsi, "DSI")];
        let others: Vec<_> = others
            .into_iter()
            .filter(|(bus, _)| offers(*bus))
            .map(|(bus, name)| format!(" {name} {}", names(bus)))
            .collect();
        let name = format!("{chip:?}").to_uppercase();
        format!(
            "| {name} | {} | 8080-I{second_protocol} | {} |{} |",
            names(Bus::Spi4Wire),
            widths.join("/"),
            others.join(",")
        )
    };
    assert_eq!(table, CHIPS.map(row));
}
