//! Draws a screen on each of the five chips, through the driver and 4-wire SPI into the simulator, and writes what the
//! glass shows to `target/gallery/`.
//!
//! `show` is all that concerns the driver. The rest is artwork.

use embedded_graphics::{pixelcolor::Rgb565, pixelcolor::Rgb888, prelude::*, primitives::Rectangle};
use embedded_hal_bus::spi::ExclusiveDevice;
use std::{convert::Infallible, error::Error, f32::consts::TAU, fs};
use tft_panel::sim::{Module, Simulator};
use tft_panel::{Builder, Canvas, Panel, Renderer, interface::Spi4Wire, panels};

fn main() -> Result<(), Box<dyn Error>> {
    fs::create_dir_all("target/gallery")?;
    println!("{:27} {:>24} {:>24}", "Bytes / SPI transactions", "first frame", "a second later");
    show(panels::GC9A01_ROUND, Module::GC9A01_ROUND, watch)?;
    show(panels::GC9302_240X320, Module::GC9302_240X320, player)?;
    show(panels::GC9308_320X240, Module::GC9308_320X240, dashboard)?;
    show(panels::GC9C01_ROUND, Module::GC9C01_ROUND, activity)?;
    show(panels::ST7735_GREEN_TAB, Module::ST7735_GREEN_TAB, weather)
}

/// Renders two frames of `screen`, a second apart, in 10 kB of memory.
fn show(panel: Panel, module: Module, screen: fn(&mut Art, f32)) -> Result<(), Box<dyn Error>> {
    // On a board, the bus, the pins and the delay come from the HAL.
    let sim = Simulator::new(module);
    let spi_device = ExclusiveDevice::new(sim.spi_bus(), sim.cs(), sim.delay())?;
    let interface = Spi4Wire::new(spi_device, sim.dc());
    let mut display = Builder::new(interface, panel).reset_pin(sim.reset()).init(&mut sim.delay())?;

    let mut memory = [0; 10 * 1024];
    let mut renderer = Renderer::new(&mut memory);
    let mut costs = String::new();
    for second in [35.0, 36.0] {
        let mut art = Art::default();
        screen(&mut art, second);
        sim.clear_traffic();
        display.render(&mut renderer, |canvas| art.draw(canvas))?;
        costs += &format!(" {:>24}", format!("{} / {}", sim.traffic().bytes, sim.traffic().transactions));
    }

    let path = format!("target/gallery/{}.png", panel.chip_name().to_lowercase());
    sim.picture().save_png(&path)?;
    println!("{path:27}{costs}");
    match sim.violations().as_slice() {
        [] if sim.showed_noise() => Err(format!("the {} showed unwritten memory", panel.chip_name()).into()),
        [] => Ok(()),
        violations => Err(format!("the {}'s rules were broken: {violations:?}", panel.chip_name()).into()),
    }
}

const WHITE: Ink = flat(0xF8FCF8);
const GREY: Ink = flat(0x90A0B8);
const SLATE: Ink = flat(0x304058);
const CARD: Ink = flat(0x182438);
const NIGHT: Ink = flat(0x081020);
const AMBER: Ink = flat(0xF8B030);
const CORAL: Ink = flat(0xF85868);
const MINT: Ink = flat(0x40E0A0);
const SKY: Ink = flat(0x38B8F8);

fn watch(art: &mut Art, second: f32) {
    let middle = (120.0, 120.0);
    art.disc(middle, 121.0, NIGHT);
    art.disc(middle, 99.0, Ink(0x185078, 0x081830));
    for minute in 0..60 {
        let (inner, width, ink) = if minute % 5 == 0 { (104.0, 3.0, WHITE) } else { (109.0, 1.2, GREY) };
        art.line(&[inner, 114.0].map(|radius| polar(middle, radius, minute as f32 / 60.0)), width, ink);
    }
    for hour in [12, 3, 9] {
        art.text(&hour.to_string(), polar(middle, 79.0, hour as f32 / 12.0), 20.0, WHITE);
    }
    art.text("MON 21", (120.0, 72.0), 8.0, SKY);
    art.arc((120.0, 176.0), 24.0, (0.0, 1.0), 4.0, SLATE);
    art.arc((120.0, 176.0), 24.0, (0.0, 0.78), 4.0, MINT);
    art.text("78", (120.0, 176.0), 14.0, WHITE);
    for (turn, length) in [(10.15 / 12.0, 56.0), (9.0 / 60.0, 88.0)] {
        art.line(&[middle, polar(middle, 20.0, turn)], 3.5, WHITE);
        art.line(&[19.0, length].map(|radius| polar(middle, radius, turn)), 9.0, WHITE);
        art.line(&[20.0, length - 1.0].map(|radius| polar(middle, radius, turn)), 3.5, flat(0x103858));
    }
    art.line(&[-18.0, 106.0].map(|radius| polar(middle, radius, second / 60.0)), 1.8, AMBER);
    art.disc(middle, 6.0, AMBER);
    art.disc(middle, 2.5, NIGHT);
}

fn activity(art: &mut Art, second: f32) {
    let middle = (180.0, 180.0);
    art.disc(middle, 181.0, NIGHT);
    for (radius, done, ink, track) in [
        (163.0, 0.84, Ink(0xF83878, 0xF89048), 0x401830),
        (142.0, 0.68, Ink(0xC0F040, 0x20D8A0), 0x183828),
        (121.0, 0.57, Ink(0x28E0F0, 0x6078F8), 0x102C50),
    ] {
        art.arc(middle, radius, (0.0, 1.0), 17.0, flat(track));
        art.arc(middle, radius, (0.0, done), 17.0, ink);
        art.disc(polar(middle, radius, done), 4.0, WHITE);
    }
    art.text("MON 21 DEC", (180.0, 116.0), 12.0, GREY);
    art.text("10:09", (180.0, 166.0), 52.0, WHITE);
    for (x, value, unit, ink) in
        [(124.0, 504.0, "KCAL", CORAL), (180.0, 41.0, "MIN", MINT), (236.0, second, "SEC", SKY)]
    {
        art.text(&value.to_string(), (x, 222.0), 18.0, ink);
        art.text(unit, (x, 243.0), 8.0, GREY);
    }
    let pulse = [(-30, 0), (-12, 0), (-7, -9), (0, 9), (6, -5), (10, 0), (30, 0)];
    art.line(&pulse.map(|(x, y)| (180.0 + x as f32, 267.0 + y as f32)), 2.0, CORAL);
}

fn player(art: &mut Art, second: f32) {
    art.panel((0.0, 0.0), (240.0, 130.0), 0.0, Ink(0x281060, 0xF86878));
    for star in 1..16 {
        art.disc(
            ((star * 97 % 228 + 6) as f32, (star * star * 7 % 64 + 5) as f32),
            0.6 + (star % 3) as f32 * 0.25,
            WHITE,
        );
    }
    art.disc((120.0, 88.0), 46.0, Ink(0xF8F088, 0xF87850));
    art.hill((0.0, 240.0), 140.0, |x| 116.0 - (x - 120.0).abs() * 0.28 + 7.0 * (x / 11.0).sin(), flat(0x783088));
    art.hill((0.0, 240.0), 150.0, |x| 126.0 - (x - 120.0).abs() * 0.1 + 6.0 * (x / 19.0).cos(), flat(0x402068));
    art.hill((0.0, 240.0), 320.0, |x| 143.0 + 6.0 * (x / 33.0).sin(), flat(0x181030));
    art.text("AFTERGLOW", (120.0, 173.0), 17.0, WHITE);
    art.text("EVENING MIX", (120.0, 196.0), 8.0, flat(0xB098D8));
    for bar in 0..41 {
        let (x, phase) = (20.0 + bar as f32 * 5.0, bar as f32);
        let height = 2.0 + 11.0 * ((phase * 0.9).sin() * (phase * 0.23 + 1.0).cos()).abs();
        let ink = if bar < 25 { Ink(0xF8C060, 0xF85088) } else { flat(0x484070) };
        art.line(&[(x + 0.5, 226.0 - height), (x + 0.5, 226.0 + height)], 3.0, ink);
    }
    art.text(&format!("2:{second}"), (31.0, 253.0), 8.0, WHITE);
    art.text("4:15", (210.0, 253.0), 8.0, flat(0xB098D8));
    art.disc((120.0, 281.0), 25.0, Ink(0xF89860, 0xF04088));
    for side in [-1.0, 1.0] {
        let at = |x: f32, y: f32| (120.0 + side * x, 281.0 + y);
        art.line(&[at(6.0, -8.0), at(6.0, 8.0)], 5.0, WHITE);
        art.line(&[at(52.0, -7.0), at(62.0, 0.0), at(52.0, 7.0), at(52.0, -7.0)], 3.0, WHITE);
        art.line(&[at(66.5, -7.0), at(66.5, 7.0)], 3.0, WHITE);
    }
}

fn dashboard(art: &mut Art, second: f32) {
    art.panel((0.0, 0.0), (320.0, 240.0), 0.0, NIGHT);
    art.sun((20.0, 18.0), 4.5);
    art.text("SOLAR ROOF", (87.0, 18.0), 11.0, WHITE);
    art.text("14:20", (290.0, 18.0), 11.0, GREY);

    art.panel((8.0, 36.0), (128.0, 164.0), 10.0, CARD);
    art.arc((68.0, 102.0), 46.0, (-0.36, 0.36), 9.0, SLATE);
    art.arc((68.0, 102.0), 46.0, (-0.36, second / 200.0), 9.0, Ink(0xF8D848, 0xF86840));
    art.text(&format!("{:.1}", second / 10.0), (68.0, 98.0), 28.0, WHITE);
    art.text("KW", (68.0, 126.0), 8.0, AMBER);
    art.text("OUTPUT", (68.0, 150.0), 8.0, GREY);

    art.panel((136.0, 36.0), (312.0, 164.0), 10.0, CARD);
    art.text("TODAY", (167.0, 52.0), 8.0, GREY);
    art.text("18.4 KWH", (272.0, 52.0), 8.0, WHITE);
    let output = |x: f32| 138.0 - (58.0 + 7.0 * (x / 6.0).sin()) * (-((x - 230.0) / 48.0).powi(2)).exp();
    art.hill((148.0, 300.0), 142.0, output, Ink(0x2098D8, 0x182C48));
    art.line(&(148..=300).map(|x| (x as f32, output(x as f32))).collect::<Vec<_>>(), 2.0, SKY);
    art.line(&[(246.5, output(246.5)), (246.5, 141.0)], 1.0, WHITE);
    art.disc((246.5, output(246.5)), 4.0, WHITE);
    for (x, hour) in [(154.0, "6"), (224.0, "12"), (292.0, "18")] {
        art.text(hour, (x, 152.0), 8.0, GREY);
    }

    let tiles = [("BATTERY", "82%", 0.82, MINT), ("HOME", "1.2 KW", 0.33, CORAL), ("EXPORT", "0.9 KW", 0.25, SKY)];
    for (left, (name, value, share, ink)) in [8.0, 112.0, 216.0].into_iter().zip(tiles) {
        art.panel((left, 172.0), (left + 96.0, 232.0), 10.0, CARD);
        art.text(name, (left + 48.0, 185.0), 8.0, GREY);
        art.text(value, (left + 48.0, 204.0), 14.0, WHITE);
        art.line(&[(left + 14.0, 222.0), (left + 82.0, 222.0)], 4.0, SLATE);
        art.line(&[(left + 14.0, 222.0), (left + 14.0 + 68.0 * share, 222.0)], 4.0, ink);
    }
}

fn weather(art: &mut Art, second: f32) {
    art.panel((0.0, 0.0), (128.0, 160.0), 0.0, Ink(0x1858D0, 0x58C0F0));
    art.text("LISBON", (64.0, 14.0), 8.0, WHITE);
    art.sun((42.0, 49.0), 11.0);
    let (drift, cloud) = (second - 36.0, flat(0xF0F4F8));
    art.disc((26.0 + drift, 60.0), 11.0, cloud);
    art.disc((39.0 + drift, 64.0), 8.0, cloud);
    art.line(&[(15.0 + drift, 69.0), (48.0 + drift, 69.0)], 13.0, cloud);
    art.text("17°", (95.0, 55.0), 22.0, WHITE);
    art.text("MOSTLY SUNNY", (64.0, 90.0), 8.0, WHITE);
    art.panel((6.0, 103.0), (122.0, 154.0), 8.0, flat(0x184890));
    for (x, day, high) in [(26.0, "TUE", "19°"), (64.0, "WED", "21°"), (102.0, "THU", "18°")] {
        art.text(day, (x, 113.0), 8.0, flat(0xA8D0F8));
        art.sun((x, 128.5), 3.5);
        art.text(high, (x + 1.0, 144.0), 8.0, WHITE);
    }
}

type Spot = (f32, f32);

/// The spot `radius` from `middle`, a fraction `turn` clockwise from twelve o'clock.
fn polar(middle: Spot, radius: f32, turn: f32) -> Spot {
    (middle.0 + radius * (turn * TAU).sin(), middle.1 - radius * (turn * TAU).cos())
}

fn distance(a: Spot, b: Spot) -> f32 {
    (a.0 - b.0).hypot(a.1 - b.1)
}

fn mix(from: f32, to: f32, share: f32) -> f32 {
    from + (to - from) * share
}

fn between(from: Spot, to: Spot, share: f32) -> Spot {
    (mix(from.0, to.0, share), mix(from.1, to.1, share))
}

/// The colours at the top and the bottom of a shape, as 0xRRGGBB.
#[derive(Clone, Copy)]
struct Ink(u32, u32);

const fn flat(color: u32) -> Ink {
    Ink(color, color)
}

struct Shape {
    bounds: Rectangle,
    /// How far a spot is outside the edge; negative inside.
    outside: Box<dyn Fn(Spot) -> f32>,
    ink: Ink,
}

impl Shape {
    fn over(&self, under: [f32; 3], point: Point) -> [f32; 3] {
        if !self.bounds.contains(point) {
            return under;
        }
        let cover = (0.5 - (self.outside)((point.x as f32 + 0.5, point.y as f32 + 0.5))).clamp(0.0, 1.0);
        let depth = (point.y - self.bounds.top_left.y) as f32 / self.bounds.size.height as f32;
        // Gradients are dithered, or RGB565 would show them as bands.
        let dither = [[-3.0, 1.0], [3.0, -1.0]][point.y as usize % 2][point.x as usize % 2];
        let dither = if self.ink.0 == self.ink.1 { 0.0 } else { dither };
        let [[_, top @ ..], [_, bottom @ ..]] = [self.ink.0, self.ink.1].map(u32::to_be_bytes);
        [0, 1, 2]
            .map(|channel| mix(under[channel], mix(top[channel].into(), bottom[channel].into(), depth) + dither, cover))
    }
}

/// Smooth-edged shapes, back to front. They are blended a tile at a time, so there is no frame buffer.
#[derive(Default)]
struct Art(Vec<Shape>);

impl Art {
    fn draw(&self, canvas: &mut Canvas) -> Result<(), Infallible> {
        for tile in Rectangle::new(Point::zero(), canvas.size() / 8).points() {
            let tile = Rectangle::new(tile * 8, Size::new_equal(8));
            if canvas.needs(&tile) {
                let shapes: Vec<_> = self.0.iter().filter(|s| !s.bounds.intersection(&tile).is_zero_sized()).collect();
                let colors = tile.points().map(|point| {
                    let [red, green, blue] = shapes.iter().fold([0.0; 3], |under, shape| shape.over(under, point));
                    Rgb565::from(Rgb888::new(red as u8, green as u8, blue as u8))
                });
                canvas.fill_contiguous(&tile, colors)?;
            }
        }
        Ok(())
    }

    /// Adds a shape that lies within `reach` of the box around `spots`.
    fn add(&mut self, spots: &[Spot], reach: f32, ink: Ink, outside: impl Fn(Spot) -> f32 + 'static) {
        let points = || spots.iter().map(|&(x, y)| Point::new(x as i32, y as i32));
        if let (Some(min), Some(max)) = (points().reduce(Point::component_min), points().reduce(Point::component_max)) {
            let bounds = Rectangle::with_corners(min, max).offset(reach as i32 + 2);
            self.0.push(Shape { bounds, outside: Box::new(outside), ink });
        }
    }

    fn disc(&mut self, middle: Spot, radius: f32, ink: Ink) {
        self.add(&[middle], radius, ink, move |spot| distance(spot, middle) - radius);
    }

    fn panel(&mut self, from: Spot, to: Spot, radius: f32, ink: Ink) {
        self.add(&[from, to], 0.0, ink, move |(x, y)| {
            let beyond = ((from.0 - x).max(x - to.0) + radius, (from.1 - y).max(y - to.1) + radius);
            beyond.0.max(0.0).hypot(beyond.1.max(0.0)) + beyond.0.max(beyond.1).min(0.0) - radius
        });
    }

    fn line(&mut self, spots: &[Spot], width: f32, ink: Ink) {
        let path = spots.to_vec();
        self.add(spots, width / 2.0, ink, move |spot| {
            let to_segment = |&[a, b]: &[Spot; 2]| {
                let along = (spot.0 - a.0) * (b.0 - a.0) + (spot.1 - a.1) * (b.1 - a.1);
                distance(spot, between(a, b, (along / distance(a, b).powi(2).max(1e-6)).clamp(0.0, 1.0)))
            };
            path.array_windows().map(to_segment).fold(f32::MAX, f32::min) - width / 2.0
        });
    }

    fn arc(&mut self, middle: Spot, radius: f32, (start, end): (f32, f32), width: f32, ink: Ink) {
        let ends = [start, end].map(|turn| polar(middle, radius, turn));
        self.add(&[middle], radius + width / 2.0, ink, move |spot| {
            let turn = (spot.0 - middle.0).atan2(middle.1 - spot.1) / TAU;
            let to_ends = distance(spot, ends[0]).min(distance(spot, ends[1]));
            let is_beside = (turn - start).rem_euclid(1.0) <= end - start;
            (if is_beside { (distance(spot, middle) - radius).abs() } else { to_ends }) - width / 2.0
        });
    }

    /// Fills from the curve `top` down to `base`.
    fn hill(&mut self, (left, right): (f32, f32), base: f32, top: fn(f32) -> f32, ink: Ink) {
        let peak = (left as i32..right as i32).map(|x| top(x as f32)).fold(base, f32::min);
        self.add(&[(left, peak), (right, base)], 0.0, ink, move |(x, y)| {
            (top(x) - y).max(y - base).max(left - x).max(x - right)
        });
    }

    fn sun(&mut self, middle: Spot, radius: f32) {
        self.disc(middle, radius, Ink(0xF8E860, 0xF8A828));
        for ray in 0..8 {
            let ends = [1.5, 1.8].map(|reach| polar(middle, radius * reach, ray as f32 / 8.0));
            self.line(&ends, (radius / 4.5).max(1.2), flat(0xF8D048));
        }
    }

    /// Centres `text` on `middle`. Each letter starts on a whole pixel, which keeps small ones crisp.
    fn text(&mut self, text: &str, middle: Spot, height: f32, ink: Ink) {
        let (unit, weight) = (height / 8.0, (height / 8.5).max(1.15));
        let (mut strokes, mut left) = (Vec::new(), 0.0);
        let gap = (2.0 * unit + 0.7).round();
        for letter in text.chars() {
            let glyph = glyph(letter);
            let width = glyph.iter().flatten().map(|spot| spot.0).reduce(f32::max).unwrap_or(1.0);
            let place = |&(x, y): &Spot| (left + x * unit * 1.25, y * unit);
            strokes.extend(glyph.iter().map(|stroke| stroke.iter().map(place).collect::<Vec<_>>()));
            left += (width * unit * 1.25).round() + gap;
        }
        let corner = ((middle.0 - (left - gap) / 2.0).floor() + 0.5, (middle.1 - height / 2.0).floor() + 0.5);
        for stroke in strokes {
            self.line(&stroke.iter().map(|(x, y)| (corner.0 + x, corner.1 + y)).collect::<Vec<_>>(), weight, ink);
        }
    }
}

/// Each letter, then its strokes, parted by `|`. A point is two digits, x and y; `~` marks a curve's control point.
const FONT: &str = "
    0=20,~40,43,45,~48,28,~08,05,03,~00,20  1=02,20,28  2=02,~00,20,~40,42,~43,34,08,48  4=38,30,06,46  7=00,40,18
    3=01,~10,20,~40,42,~44,24,~44,46,~48,28,~18,07  5=40,10,04,~13,23,~43,45,46,~48,28,~18,07
    6=30,~01,05,06,~08,28,~48,46,45,~43,23,~03,05  9=18,~47,43,42,~40,20,~00,02,03,~05,25,~45,43
    8=24,~04,02,~00,20,~40,42,~44,24,~04,06,~08,28,~48,46,~44,24  :=02,02|06,06  .=08,08
    %=50,18|10,~20,21,~23,13,~03,01,~00,10|55,~65,67,~68,58,~48,47,~45,55  °=10,~20,21,~22,12,~02,01,~00,10
    A=08,20,48|16,36  B=04,24,~44,42,~40,20,00,08,28,~48,46,~44,24
    C=41,~30,20,~00,03,05,~08,28,~38,47  D=00,08,18,~48,45,43,~40,10,00  E=40,00,08,48|04,34  F=40,00,08|04,34
    G=41,~30,20,~00,03,05,~08,28,~48,46,44,24  H=00,08|40,48|04,44  I=00,08  K=00,08|40,05|14,48  L=00,08,48
    M=08,00,25,40,48  N=08,00,48,40  O=20,~40,43,45,~48,28,~08,05,03,~00,20  P=08,00,20,~40,42,~45,25,05
    R=08,00,20,~40,42,~44,24,04|24,48  S=41,~30,20,~00,02,~03,24,~45,46,~48,28,~18,07  T=00,40|20,28
    U=00,05,~08,28,~48,45,40  V=00,28,40  W=00,18,32,58,60  X=00,48|40,08  Y=00,24,40|24,28";

/// The strokes of a letter, on a grid 8 high. A letter that the font lacks is a space.
fn glyph(letter: char) -> Vec<Vec<Spot>> {
    let stroke = |points: &str| {
        let (mut spots, mut control) = (Vec::new(), None);
        for point in points.split(',') {
            let digits = point.trim_start_matches('~').as_bytes();
            let spot = (f32::from(digits[0] - b'0'), f32::from(digits[1] - b'0'));
            match (control.take(), spots.last()) {
                _ if point.starts_with('~') => control = Some(spot),
                (Some(control), Some(&start)) => spots.extend((1..=8).map(|step| {
                    let share = step as f32 / 8.0;
                    between(between(start, control, share), between(control, spot, share), share)
                })),
                _ => spots.push(spot),
            }
        }
        spots
    };
    let strokes = FONT.split_whitespace().find_map(|entry| entry.strip_prefix(letter)?.strip_prefix('='));
    strokes.into_iter().flat_map(|strokes| strokes.split('|')).map(stroke).collect()
}
