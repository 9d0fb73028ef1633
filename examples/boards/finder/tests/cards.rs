//! Every card on a simulated screen, where what it asks about is true and where it is false.
//!
//! With `UPDATE_PICTURES=1` it stores the pictures of `docs/find-your-panel.md`. Look at them before you commit them.

use embedded_graphics::mono_font::{MonoTextStyle, ascii::FONT_10X20};
use embedded_graphics::{mock_display::MockDisplay, text::Text};
use embedded_graphics::{pixelcolor::Rgb888, prelude::*, primitives::Rectangle};
use finder::{Card, Chip, Controller, Finder, Question};
use std::{collections::BTreeMap, env};
use tft_panel::interface::{Bus, GpioPort, Interface, Parallel, PixelWrite, Protocol, Qspi, Spi3Wire, Spi4WireBus};
use tft_panel::sim::{self, Module, Picture, Pin, Simulator, SpiBus, Violation};
use tft_panel::{Error, panels};

/// Each preset's name, with its simulated module.
fn modules() -> impl Iterator<Item = (&'static str, Module)> {
    panels::ALL.iter().map(|&(name, _)| (name, Module::named(name.trim_end_matches("_ALT")).unwrap()))
}

type Spi = Spi4WireBus<SpiBus, Pin, Pin>;

fn spi(sim: &Simulator) -> Spi {
    Spi4WireBus::new(sim.spi_bus(), sim.dc()).chip_select(sim.cs())
}

fn chip_of(preset: &str) -> Controller {
    *Controller::ALL.iter().find(|chip| chip.presets().iter().any(|known| known.name == preset)).unwrap()
}

/// A finder that has stepped to `card` of `preset` with nothing drawn, if it ever gets there.
fn finder_at<IF: Interface>(sim: &Simulator, interface: IF, preset: &str, card: Card) -> Option<Finder<IF, Pin>> {
    let mut finder = Finder::for_controller(chip_of(preset), interface, sim.reset());
    while finder.preset().name != preset {
        finder.advance();
    }
    if matches!(card, Card::Question(_)) {
        finder.choose();
    }
    for _ in Question::ALL {
        if finder.card() == card {
            return Some(finder);
        }
        finder.advance();
    }
    None
}

fn shown_on<IF: Interface>(sim: &Simulator, interface: IF, preset: &str, card: Card) -> Option<Picture> {
    finder_at(sim, interface, preset, card)?.show(&mut sim.delay()).unwrap();
    Some(sim.picture())
}

fn shown(module: Module, preset: &str, card: Card) -> Option<Picture> {
    let sim = Simulator::new(module);
    shown_on(&sim, spi(&sim), preset, card)
}

/// The second card about scrolling, if the chip gets one.
fn ml_card_on(sim: &Simulator, preset: &str) -> Option<Picture> {
    let card = Card::Question(Question::Scrolling);
    let mut finder = finder_at(sim, spi(sim), preset, card)?;
    finder.advance();
    finder.show(&mut sim.delay()).unwrap();
    let picture = sim.picture();
    (finder.card() == card && Some(&picture) != shown_on(sim, spi(sim), preset, card).as_ref()).then_some(picture)
}

fn count(picture: &Picture, color: Rgb888) -> usize {
    Rectangle::new(Point::zero(), picture.size()).points().filter(|&at| picture.pixel(at) == Some(color)).count()
}

/// At least 500 pixels differ by a quarter of the range, which no one would need a magnifier for.
fn look_different(first: &Picture, second: &Picture) -> bool {
    let channels = |color: Rgb888| [color.r(), color.g(), color.b()];
    let pairs =
        Rectangle::new(Point::zero(), first.size()).points().filter_map(|at| first.pixel(at).zip(second.pixel(at)));
    pairs.filter(|&(a, b)| channels(a).into_iter().zip(channels(b)).any(|(a, b)| a.abs_diff(b) > 64)).count() >= 500
}

fn check_stored(picture: &Picture, name: &str) {
    let path = format!("../../../docs/images/finder-{name}.png");
    if env::var_os("UPDATE_PICTURES").is_some() {
        picture.save_png(&path).unwrap();
    }
    assert_eq!(*picture, Picture::load_png(&path).unwrap(), "{path} is out of date: set UPDATE_PICTURES=1");
}

/// Stands for a chip that takes pixels otherwise than the driver infers, by changing their bytes on the way.
struct Misread(Spi, fn(&mut [u8]));

impl Interface for Misread {
    type Error = <Spi as Interface>::Error;

    fn bus(&self) -> Bus {
        self.0.bus()
    }

    fn command(&mut self, opcode: u8, parameters: &[u8]) -> Result<(), Self::Error> {
        self.0.command(opcode, parameters)
    }

    fn pixels(&mut self, write: PixelWrite, bytes: &[u8]) -> Result<(), Self::Error> {
        let mut bytes = bytes.to_vec();
        self.1(&mut bytes);
        self.0.pixels(write, &bytes)
    }
}

#[test]
fn every_preset_in_panels_is_in_the_finder() {
    let listed = Controller::ALL.iter().flat_map(|chip| chip.presets()).map(|preset| (preset.name, preset.panel));
    assert_eq!(listed.collect::<BTreeMap<_, _>>(), panels::ALL.iter().copied().collect());
    for &(name, panel) in panels::ALL {
        assert_eq!(Controller::named(panel.chip_name()), Some(chip_of(name)));
    }
}

#[test]
fn a_chip_is_found_only_by_its_whole_name() {
    assert_eq!(["ST7735R", "gc9a01", "GC9C01"].map(Chip::named), [Chip::St7735r, Chip::Gc9a01, Chip::Gc9c01].map(Some));
    assert_eq!(["", "GC9", "GC9A01A", "ST7789"].map(Chip::named), [None; 4]);
    assert_eq!(["", "GC9", "GC9A01A", "ST778"].map(Controller::named), [None; 4]);
    assert_eq!(Controller::named("st7789").unwrap().presets()[0].panel.chip_name(), "ST7789");
}

/// The matches have no wildcard, so this stops compiling if one of the enums grows.
#[test]
fn a_program_may_match_on_every_chip_and_card() {
    for &chip in Chip::ALL {
        let name = match chip {
            Chip::Gc9a01 => "GC9A01",
            Chip::Gc9c01 => "GC9C01",
            Chip::Gc9302 => "GC9302",
            Chip::Gc9308 => "GC9308",
            Chip::St7735r => "ST7735R",
        };
        assert_eq!(chip.presets(), Controller::named(name).unwrap().presets());
    }
    let number = |card| match card {
        Card::Upright | Card::UpsideDown => 0,
        Card::Question(Question::Rgb565) => 1,
        Card::Question(Question::Rgb666) => 2,
        Card::Question(Question::Rgb444) => 3,
        Card::Question(Question::SoftwareReset) => 4,
        Card::Question(Question::Corners) => 5,
        Card::Question(Question::Scrolling) => 6,
    };
    let sim = Simulator::new(Module::GC9A01_ROUND);
    let mut finder = Finder::new(Chip::Gc9a01, spi(&sim), sim.reset());
    finder.choose();
    let numbers = [(); 5].map(|()| (number(finder.card()), finder.advance()).0);
    assert_eq!(numbers, [4, 5, 6, 6, 4]);
}

#[test]
fn a_round_of_presets_breaks_no_rule_and_each_card_hides_the_last() {
    for (name, module) in modules() {
        let (sim, chip) = (Simulator::new(module), chip_of(name));
        let mut finder = Finder::for_controller(chip, spi(&sim), sim.reset());
        for preset in chip.presets() {
            for card in [Card::Upright, Card::UpsideDown] {
                assert_eq!((finder.preset(), finder.card()), (*preset, card));
                finder.show(&mut sim.delay()).unwrap();
                assert_eq!(Some(sim.picture()), shown(module, preset.name, card), "{} on {name}", preset.name);
                finder.advance();
            }
        }
        assert_eq!(finder.preset(), chip.presets()[0]);
        // That one cannot be helped while it is unknown how much of an ST7735's memory the module straps.
        let is_allowed =
            |violation: &_| name.starts_with("ST7735") && matches!(violation, Violation::WindowOutsideRam { .. });
        assert_eq!(sim.violations().into_iter().find(|violation| !is_allowed(violation)), None, "{name}");
    }
}

#[test]
fn only_the_right_st7735_preset_looks_right_both_ways_up() {
    let looks_right = |picture: Picture| {
        let screen = Rectangle::new(Point::zero(), picture.size());
        let mut border = screen.points().filter(|&at| !screen.offset(-1).contains(at));
        let first = |color| screen.points().find(|&at| picture.pixel(at) == Some(color)).map(|at| at.x);
        border.all(|at| picture.pixel(at) == Some(Rgb888::WHITE)).then(|| first(Rgb888::RED) < first(Rgb888::BLUE))
    };
    for (name, module) in modules().filter(|module| module.0.starts_with("ST7735")) {
        let passing = Chip::St7735r.presets().iter().map(|preset| preset.name).filter(|preset| {
            let red_is_on_the_left =
                [Card::Upright, Card::UpsideDown].map(|card| looks_right(shown(module, preset, card).unwrap()));
            red_is_on_the_left == [Some(true), Some(false)]
        });
        assert_eq!(passing.collect::<Vec<_>>(), [name]);
    }
}

#[test]
fn preset_cards_are_as_documented() {
    check_stored(&shown(Module::ST7735_80X160_IPS, "ST7735_80X160_IPS", Card::Upright).unwrap(), "upright");
    check_stored(&shown(Module::ST7735_80X160_IPS, "ST7735_80X160_IPS", Card::UpsideDown).unwrap(), "upside-down");
}

#[test]
fn each_module_is_asked_what_applies_to_it_and_no_rule_is_broken() {
    for (name, module) in modules() {
        let sim = Simulator::new(module);
        let is_asked = |&question| shown_on(&sim, spi(&sim), name, Card::Question(question)).is_some();
        let mut asked: Vec<_> = Question::ALL.iter().map(is_asked).collect();
        asked.push(ml_card_on(&sim, name).is_some());
        let is_on = |chips: &[&str]| chips.iter().any(|chip| name.starts_with(chip));
        let (formats, rgb444) = (is_on(&["GC9302", "GC9308", "GC9C01"]), is_on(&["GC9308", "GC9C01"]));
        let reset = !is_on(&["ILI9342C"]);
        let refresh_order = formats || is_on(&["GC9A01", "GC9D01"]);
        assert_eq!(asked, [formats, formats, rgb444, reset, name.contains("ROUND"), true, refresh_order], "{name}");
        assert_eq!(sim.violations(), [], "{name}");
    }
}

#[test]
fn a_wrong_packing_breaks_the_ramps() {
    type Fault = fn(&mut [u8]);
    let low_byte_first: Fault = |bytes| bytes.chunks_mut(2).for_each(<[u8]>::reverse);
    let blue_first: Fault = |bytes| bytes.chunks_mut(3).for_each(<[u8]>::reverse);
    let low_six_bits: Fault = |bytes| bytes.iter_mut().for_each(|byte| *byte <<= 2);
    let low_nibble_first: Fault = |bytes| bytes.iter_mut().for_each(|byte| *byte = byte.rotate_left(4));
    for (question, fault, name) in [
        (Question::Rgb565, low_byte_first, None),
        (Question::Rgb666, blue_first, None),
        (Question::Rgb666, low_six_bits, Some("packing")),
        (Question::Rgb444, low_nibble_first, None),
    ] {
        let (sim, card) = (Simulator::new(Module::GC9308_320X240), Card::Question(question));
        let right = shown_on(&sim, spi(&sim), "GC9308_320X240", card).unwrap();
        let wrong = shown_on(&sim, Misread(spi(&sim), fault), "GC9308_320X240", card).unwrap();
        assert!(look_different(&right, &wrong), "{question:?}");
        if let Some(name) = name {
            check_stored(&right, &format!("{name}-yes"));
            check_stored(&wrong, &format!("{name}-no"));
        }
    }
}

#[test]
fn the_reset_card_says_whether_01h_works() {
    for (name, module) in modules().filter(|(name, _)| !name.starts_with("ILI9342C")) {
        let card = Card::Question(Question::SoftwareReset);
        let [works, ignored] = [module, module.ignoring_software_reset()].map(|it| shown(it, name, card).unwrap());
        assert!(count(&works, Rgb888::GREEN) == 0 && count(&ignored, Rgb888::GREEN) > 100, "{name}");
        assert!(look_different(&works, &ignored), "{name}");
        if name == "ST7735_128X128" {
            check_stored(&works, "reset-yes");
            check_stored(&ignored, "reset-no");
        }
    }
}

#[test]
fn the_corner_card_shows_red_on_a_screen_that_is_larger_than_the_disc() {
    let card = Card::Question(Question::Corners);
    let square = Module::new(sim::Chip::Gc9a01, 240, 240).mirror_x().bgr().inverted();
    let [hidden, seen] = [Module::GC9A01_ROUND, square].map(|module| shown(module, "GC9A01_ROUND", card).unwrap());
    assert_eq!(count(&hidden, Rgb888::RED), 0);
    // A screen with four pixels more radius would show red at the rim.
    let is_near_the_rim = |at: &Point| (f64::from(at.x) - 119.5).hypot(f64::from(at.y) - 119.5) < 124.0;
    let rim = Rectangle::new(Point::zero(), seen.size()).points().filter(is_near_the_rim);
    assert!(rim.filter(|&at| seen.pixel(at) == Some(Rgb888::RED)).count() > 500);
    check_stored(&hidden, "corners-yes");
    check_stored(&seen, "corners-no");
}

#[test]
fn the_scroll_card_shows_a_whole_disc_only_if_the_chip_scrolls() {
    let is_whole = |picture: &Picture| {
        let Size { width, height } = picture.size();
        let row = |y| (0..width as i32).filter(|&x| picture.pixel(Point::new(x, y)) == Some(Rgb888::YELLOW)).count();
        let widths: Vec<_> = (0..height as i32).map(row).filter(|&width| width > 0).collect();
        widths.len() > 40 && widths.iter().eq(widths.iter().rev()) && widths[..widths.len() / 2].is_sorted()
    };
    let card = Card::Question(Question::Scrolling);
    for (name, module) in modules() {
        assert!(is_whole(&shown(module, name, card).unwrap()), "{name}");
    }
    let modules = [Module::ST7735_128X128, Module::ST7735_128X128.without_scrolling()];
    let [scrolled, still] = modules.map(|module| shown(module, "ST7735_128X128", card).unwrap());
    assert!(!is_whole(&still) && look_different(&scrolled, &still));
    check_stored(&scrolled, "scroll-yes");
    check_stored(&still, "scroll-no");
}

#[test]
fn the_ml_card_reads_flips_only_on_a_chip_whose_picture_flips() {
    let looks_like = |picture: &Picture, word: &str, color: Rgb888| {
        let screen = Rectangle::new(Point::zero(), picture.size());
        let lit: Vec<_> = screen.points().filter(|&at| picture.pixel(at) == Some(color)).collect();
        let mut upright = MockDisplay::new();
        Text::new(word, Point::new(0, 20), MonoTextStyle::new(&FONT_10X20, color)).draw(&mut upright).unwrap();
        let glyphs: Vec<_> = upright.bounding_box().points().filter(|&at| upright.get_pixel(at).is_some()).collect();
        lit.iter().map(|&at| at - lit[0]).eq(glyphs.iter().map(|&at| at - glyphs[0]))
    };
    for (module, name, flips) in
        [(Module::GC9A01_ROUND, "GC9A01_ROUND", true), (Module::GC9302_240X320, "GC9302_240X320", false)]
    {
        let picture = ml_card_on(&Simulator::new(module), name).unwrap();
        let readable = [looks_like(&picture, "FLIPS", Rgb888::YELLOW), looks_like(&picture, "STAYS", Rgb888::GREEN)];
        assert_eq!(readable, [flips, !flips], "{name}");
    }
}

/// The cards that a bus shows, each of which must look as it does on 4-wire SPI.
fn cards_on<IF: Interface>(module: Module, preset: &str, bus: sim::Bus, connect: fn(&Simulator) -> IF) -> Vec<Card> {
    let sim = Simulator::with_bus(module, bus);
    let mut cards = vec![Card::Upright];
    cards.extend(Question::ALL.map(Card::Question));
    cards.retain(|&card| {
        let Some(picture) = shown_on(&sim, connect(&sim), preset, card) else { return false };
        assert!(!look_different(&picture, &shown(module, preset, card).unwrap()), "{card:?} on {bus:?}");
        true
    });
    assert_eq!(sim.violations(), []);
    cards
}

#[test]
fn other_buses_are_asked_about_the_formats_that_they_carry() {
    let (module, preset) = (Module::GC9308_320X240, "GC9308_320X240");
    assert_eq!(cards_on(module, preset, sim::Bus::Spi3Wire, |sim| Spi3Wire::new(sim.spi_device())).len(), 6);

    let nine_lines = cards_on(module, preset, sim::Bus::Parallel8080I(sim::Width::Bits9), |sim| {
        let port = GpioPort::new([0, 1, 2, 3, 4, 5, 6, 7, 8].map(|line| sim.data_pin(line)));
        Parallel::new(Protocol::Intel8080I, port, sim.dc(), sim.wr())
    });
    assert_eq!(nine_lines[1..], [Question::Rgb666, Question::SoftwareReset, Question::Scrolling].map(Card::Question));

    let quad = cards_on(Module::GC9C01_ROUND, "GC9C01_ROUND", sim::Bus::Qspi, |sim| Qspi::new(sim.clone()));
    assert!(quad.len() == 6 && !quad.contains(&Card::Question(Question::Rgb444)));
}

#[test]
fn a_bus_that_the_chip_lacks_is_refused_with_nothing_sent() {
    let sim = Simulator::new(Module::ST7735_GREEN_TAB);
    let mut finder = Finder::new(Chip::St7735r, Qspi::new(sim.clone()), sim.reset());
    assert_eq!(finder.show(&mut sim.delay()), Err(Error::UnsupportedBus(Bus::Qspi)));
    assert!(sim.trace().is_empty());
}
