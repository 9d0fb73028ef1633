//! What init sends, and when.

use crate::support::{specimens::*, *};
use embedded_graphics::pixelcolor::{Rgb565, Rgb666, Rgb888};
use embedded_graphics::prelude::*;
use embedded_hal::digital::{ErrorType, OutputPin};
use std::{convert::Infallible, time::Duration};
use tft_panel::format::{self, Format, PixelFormat};
use tft_panel::interface::{Bus, Spi4Wire};
use tft_panel::model::{Buses, InitTable, Model};
use tft_panel::sim::{Chip, Module, Simulator, TraceEntry};
use tft_panel::{Builder, Error, Panel, Switch, init_table, model::Feature};

/// Reset, inversion, display on and off, the window and its pixels, MADCTL and COLMOD.
const DRIVERS_OWN: [u8; 10] = [0x01, 0x20, 0x21, 0x28, 0x29, 0x2A, 0x2B, 0x2C, 0x36, 0x3A];

fn field_table(preset: &Specimen) -> Option<String> {
    Some(match preset.name {
        "GC9A01_ROUND" => include_str!("field_tables/gc9a01.txt").into(),
        "GC9A01_ROUND_ALT" => include_str!("field_tables/gc9a01-b.txt").into(),
        "GC9C01_ROUND" => include_str!("field_tables/gc9c01.txt").into(),
        "GC9C01_ROUND_ALT" => include_str!("field_tables/gc9c01-short.txt").into(),
        "GC9302_240X320" => include_str!("field_tables/gc9302.txt").into(),
        "GC9308_320X240" => include_str!("field_tables/gc9308.txt").into(),
        // xboot differs from Rockbox in this one value.
        "GC9308_320X240_TRIMUI" => include_str!("field_tables/gc9308.txt").replace("C9 2A", "C9 0A"),
        "GC9308_320X240_ALCATEL" => include_str!("field_tables/gc9308-alcatel.txt").into(),
        // The datasheet asks for 120 ms after 11h, and for no wait after 29h.
        _ if preset.chip == Chip::St7735r => {
            include_str!("field_tables/st7735r.txt").replace("wait 500", "wait 120").replace("wait 100", "wait 0")
        }
        _ => return None,
    })
}

/// Each command, opcode first, with the wait after it.
fn parse(table: &str) -> Vec<(Vec<u8>, Duration)> {
    let mut steps: Vec<(Vec<u8>, Duration)> = Vec::new();
    for line in table.lines().filter(|line| !line.starts_with('#')) {
        match line.strip_prefix("wait ") {
            Some(ms) => steps.last_mut().unwrap().1 = Duration::from_millis(ms.parse().unwrap()),
            None => {
                steps.push((line.split(' ').map(|hex| u8::from_str_radix(hex, 16).unwrap()).collect(), Duration::ZERO))
            }
        }
    }
    steps
}

fn check_vendor_values(rig: &Rig, trace: &[TraceEntry]) {
    let Some(table) = field_table(&rig.setup.specimen) else { return };
    let next_times = trace.iter().skip(1).map(TraceEntry::time).chain([rig.sim.now()]);
    let step = |(entry, next): (&TraceEntry, Duration)| {
        ([&[entry.opcode()], entry.parameters()].concat(), next - entry.time())
    };
    let (sent, field): (Vec<_>, _) = (trace.iter().zip(next_times).map(step).collect(), parse(&table));
    let vendors = |steps: &[(Vec<u8>, Duration)]| -> Vec<_> {
        steps.iter().filter(|(bytes, _)| !DRIVERS_OWN.contains(&bytes[0])).cloned().collect()
    };
    assert_eq!(vendors(&sent), vendors(&field), "{:?}", rig.setup);

    let (display_on, wait) = sent.last().unwrap();
    assert_eq!(display_on, &[0x29]);
    assert!(*wait >= field.iter().find(|(bytes, _)| bytes[0] == 0x29).unwrap().1, "{:?}", rig.setup);
}

#[test]
fn init_sends_the_vendor_values_in_order_with_their_waits() {
    for preset in presets() {
        for flavour in FLAVOURS {
            let rig = Setup::new(preset, flavour).start();
            check_vendor_values(&rig, &rig.sim.trace());
            assert!(rig.sim.trace().iter().all(|entry| entry.opcode() != 0x01), "the pin has reset the chip");
            rig.check();
        }
    }
}

#[test]
fn without_a_reset_pin_init_sends_a_software_reset_and_waits() {
    for (index, preset) in presets().enumerate() {
        let rig = Setup::new(preset, FLAVOURS[index % 2]).without_reset_pin().start();
        let trace = rig.sim.trace();
        assert_eq!(trace[0].opcode(), 0x01);
        assert!(trace[1].time() - trace[0].time() >= Duration::from_millis(150));
        let modes_off =
            trace[1..].iter().take_while(|entry| [0x28, 0x13, 0x38, 0x34, 0x2D].contains(&entry.opcode())).count();
        check_vendor_values(&rig, &trace[1 + modes_off..]);
        rig.check();
    }
}

#[test]
fn init_undoes_every_mode_on_a_chip_that_ignores_the_software_reset() {
    for chip in [Chip::Gc9a01, Chip::Gc9308, Chip::Gc9c01] {
        for (flavour, last) in FLAVOURS.into_iter().zip([Op::PartialArea(2..9), Op::ScrollTo(5)]) {
            let specimen = miniature(chip, 20, 30);
            let specimen = Specimen { module: specimen.module.ignoring_software_reset(), ..specimen };
            let setup = Setup { reset_pin: false, scrolling: true, ..Setup::new(specimen, flavour) };
            let mut old = Setup { orientation: orientations().last().unwrap(), ..setup }.start();
            let modes = [Op::Idle(Switch::On), Op::Invert(Switch::On), Op::ScrollArea(1..20), last];
            for op in [Op::image(old.screen(), 1)].into_iter().chain(modes).chain([Op::Command(0x3A, vec![0x66])]) {
                old.run(op);
            }
            let mut rig = setup.start_on(&old.bench);
            rig.check();
            rig.show(Op::image(rig.screen(), 2));
        }
    }
}

#[test]
fn init_clears_all_the_memory_before_the_display_goes_on() {
    for (preset, pixels) in [(ST7735_80X160_IPS, 132 * 162), (ST7735_128X128, 132 * 132), (GC9A01_ROUND, 240 * 240)] {
        for orientation in orientations().take(2) {
            let rig = Setup { orientation, ..Setup::new(preset, Flavour::Blocking) }.start();
            assert_eq!((rig.sim.traffic().pixels, rig.sim.most_writes_to_one_pixel()), (pixels, 1));
            assert!(!rig.sim.showed_noise());
        }
    }
}

/// A reset pin that notes when it moves.
struct TimedPin(Simulator, Vec<(bool, Duration)>);

impl ErrorType for TimedPin {
    type Error = Infallible;
}

impl OutputPin for TimedPin {
    fn set_low(&mut self) -> Result<(), Infallible> {
        self.1.push((false, self.0.now()));
        self.0.reset().set_low()
    }

    fn set_high(&mut self) -> Result<(), Infallible> {
        self.1.push((true, self.0.now()));
        self.0.reset().set_high()
    }
}

#[test]
fn the_reset_pulse_and_its_wait_are_each_as_long_as_in_the_field() {
    // The ST7735R's are its datasheet's, rounded up to a millisecond.
    let times = [(Chip::Gc9a01, 20, 150), (Chip::Gc9302, 100, 100), (Chip::Gc9c01, 10, 120), (Chip::St7735r, 1, 120)];
    for (chip, pulse_ms, wait_ms) in times {
        let specimen = miniature(chip, 4, 5);
        let sim = Simulator::new(specimen.module);
        let builder = Builder::new(Spi4Wire::new(sim.spi_device(), sim.dc()), specimen.panel);
        let display = builder.reset_pin(TimedPin(sim.clone(), Vec::new())).init(&mut sim.delay()).unwrap();
        let [(false, fell), (true, rose)] = display.release().1.1[..] else { panic!("{chip:?} got no single pulse") };
        assert!(rose - fell >= Duration::from_millis(pulse_ms), "{chip:?}");
        assert!(sim.trace()[0].time() - rose >= Duration::from_millis(wait_ms), "{chip:?}");
    }
}

#[test]
fn an_st7735_with_a_reset_pin_starts_as_soon_as_under_mipidsi() {
    for flavour in FLAVOURS {
        let mut rig = Setup::new(ST7735_GREEN_TAB, flavour).start();
        assert!(rig.sim.now() <= Duration::from_millis(320), "{:?}", rig.sim.now());
        rig.show(Op::Sleep);
    }
}

#[test]
fn presets_give_true_colours() {
    for preset in presets() {
        let mut rig = Setup::new(preset, Flavour::Blocking).start();
        let colors = [Rgb888::WHITE, Rgb888::RED, Rgb888::GREEN, Rgb888::BLUE, Rgb888::BLACK];
        (0..).zip(colors).for_each(|(x, color)| drop(rig.run(Op::solid(rectangle(60 + x, 100, 1, 1), color))));
        let picture = rig.sim.picture();
        assert_eq!([0, 1, 2, 3, 4].map(|x| picture.pixel(Point::new(60 + x, 100)).unwrap()), colors, "{preset:?}");
    }
}

enum Homemade {}

impl Model for Homemade {
    const NAME: &str = "homemade";
    const RAM_SIZE: Size = Size::new(132, 162);
    const BUSES: Buses = Buses::NONE.with(Bus::Spi4Wire, &[PixelFormat::Rgb565]);
    const INIT_TABLE: InitTable = init_table!("11 \n wait 300 \n C5 0A");
    const FEATURES: &[Feature] = &[];
}

#[test]
fn users_can_define_a_model_a_panel_and_an_init_table() {
    let module = Module::new(Chip::St7735r, 30, 20).ram_origin(7, 9);
    let panel = Panel::new::<Homemade>(30, 20).offset(7, 9);
    for (panel, vcom) in [(panel, 0x0A), (panel.init_table(init_table!("11 \n wait 300 \n C5 1F")), 0x1F)] {
        let mut rig = Setup::new(Specimen { panel, module, ..ST7735_RED_TAB }, Flavour::Blocking).start();
        let trace = rig.sim.trace();
        assert_eq!(
            (trace[1].parameters(), trace[1].time() - trace[0].time()),
            (&[vcom][..], Duration::from_millis(300))
        );
        rig.show(Op::image(rig.screen(), 1));
        assert_eq!(rig.refusal(Op::Idle(Switch::On)), Error::Unsupported(Feature::Idle));
        assert_eq!(rig.refusal(Op::PartialArea(0..5)), Error::Unsupported(Feature::PartialArea));
        assert_eq!(rig.refusal(Op::Tearing(tft_panel::Tearing::Off)), Error::Unsupported(Feature::Tearing));
    }
}

#[test]
fn rgb444_loads_a_linear_colour_table_on_the_st7735r() {
    // Sixteen levels from 0 to 63, at the start of the red (32 bytes), green (64) and blue (32) parts.
    let ramp = (0..16).map(|level| (f64::from(level) * 63.0 / 15.0).round() as u8);
    let part = |length| ramp.clone().chain(std::iter::repeat(0)).take(length);
    let rig = Setup { format: PixelFormat::Rgb444, ..Setup::new(ST7735_128X128, Flavour::Blocking) }.start();
    let table = rig.sim.register(0x2D).unwrap();
    assert_eq!(table.len(), 128);
    assert!(table.iter().zip(part(32).chain(part(64)).chain(part(32))).all(|(got, linear)| got.abs_diff(linear) <= 1));
    assert_eq!([table[15], table[47], table[111]], [63; 3]);
}

#[test]
fn without_a_reset_pin_each_format_has_true_colours_after_any_other() {
    fn start_and_check<F: Format>(sim: &Simulator, format: F, bits: [u32; 3], color: fn([u8; 3]) -> F::Color) {
        let builder = Builder::new(Spi4Wire::new(sim.spi_device(), sim.dc()), ST7735_GREEN_TAB.panel);
        let mut display = builder.format(format).init(&mut sim.delay()).unwrap();
        let levels = |x: i32| bits.map(|bits| x as u8 >> (6 - bits));
        display.draw_iter((0..64).map(|x| Pixel(Point::new(x, 0), color(levels(x))))).unwrap();
        let picture = sim.picture();
        for x in 0..64 {
            let seen = picture.pixel(Point::new(x, 0)).unwrap();
            let shown = [(seen.r(), bits[0]), (seen.g(), bits[1]), (seen.b(), bits[2])];
            assert_eq!(shown.map(|(channel, bits)| channel >> (8 - bits)), levels(x), "{:?}", F::ID);
        }
        assert_eq!((picture.pixel(Point::new(63, 0)), sim.violations()), (Some(Rgb888::WHITE), vec![]));
    }

    let sim = Simulator::new(ST7735_GREEN_TAB.module);
    for _ in 0..2 {
        start_and_check(&sim, format::Rgb444, [4, 4, 4], |[r, g, b]| {
            Rgb565::new(r << 1 | r >> 3, g << 2 | g >> 2, b << 1 | b >> 3)
        });
        start_and_check(&sim, format::Rgb666, [6, 6, 6], |[r, g, b]| Rgb666::new(r, g, b));
        start_and_check(&sim, format::Rgb565, [5, 6, 5], |[r, g, b]| Rgb565::new(r, g, b));
    }
}

#[test]
fn an_init_table_has_the_last_word_on_the_rgb565_colour_table() {
    const OWN: InitTable = init_table!("11 \n wait 120 \n 2D 3F");
    let specimen = Specimen { panel: ST7735_GREEN_TAB.panel.init_table(OWN), ..ST7735_GREEN_TAB };
    let rig = Setup { reset_pin: false, ..Setup::new(specimen, Flavour::Blocking) }.start();
    assert_eq!(rig.sim.register(0x2D), Some(vec![0x3F]));
}

#[test]
fn scrolling_on_an_st7735_is_refused_with_its_cure() {
    let sim = Simulator::new(ST7735_GREEN_TAB.module);
    let builder = Builder::new(Spi4Wire::new(sim.spi_device(), sim.dc()), ST7735_GREEN_TAB.panel);
    let message = builder.scrolling().init(&mut sim.delay()).unwrap_err().to_string();
    assert!(message.contains("undocumented_scrolling"), "{message}");
}
