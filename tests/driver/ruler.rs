//! The test card's rulers, read from simulated glass as a person would read them.

use embedded_graphics::{
    pixelcolor::{Rgb565, Rgb888},
    prelude::*,
};
use tft_panel::sim::{Chip, Module, Picture, Simulator};
use tft_panel::{Builder, Panel, Rotation, TestCard, interface::Spi4Wire, models::Gc9302, panels};

/// A module, its preset, and the offset and memory size that shipping drivers give it.
type Known = (Module, Panel, [i32; 2], [i32; 2]);

const ST7735: [Known; 10] = [
    (Module::ST7735_BLACK_TAB, panels::ST7735_BLACK_TAB, [0, 0], [128, 160]),
    (Module::ST7735_RED_TAB, panels::ST7735_RED_TAB, [0, 0], [128, 160]),
    (Module::ST7735_GREEN_TAB, panels::ST7735_GREEN_TAB, [2, 1], [132, 162]),
    (Module::ST7735_GREEN_TAB_2, panels::ST7735_GREEN_TAB_2, [2, 1], [132, 162]),
    (Module::ST7735_128X128, panels::ST7735_128X128, [2, 3], [132, 132]),
    (Module::ST7735_128X128_IPS, panels::ST7735_128X128_IPS, [2, 3], [132, 132]),
    (Module::ST7735_128X128_32_ROW, panels::ST7735_128X128_32_ROW, [0, 32], [128, 160]),
    (Module::ST7735_80X160_RGB, panels::ST7735_80X160_RGB, [24, 0], [128, 160]),
    (Module::ST7735_80X160_BGR, panels::ST7735_80X160_BGR, [24, 0], [128, 160]),
    (Module::ST7735_80X160_IPS, panels::ST7735_80X160_IPS, [26, 1], [132, 162]),
];

const DIGITS: [(i32, [&str; 5]); 5] = [
    (0, ["###", "# #", "# #", "# #", "###"]),
    (1, [" # ", "## ", " # ", " # ", "###"]),
    (2, ["###", "  #", "###", "#  ", "###"]),
    (3, ["###", "  #", "###", "  #", "###"]),
    (5, ["###", "#  ", "###", "  #", "###"]),
];

fn shown(card: TestCard<Rgb565>, module: Module, panel: Panel, rotation: Rotation) -> Picture {
    let sim = Simulator::new(module);
    let builder = Builder::new(Spi4Wire::new(sim.spi_device(), sim.dc()), panel).rotation(rotation);
    card.draw(&mut builder.init(&mut sim.delay()).unwrap()).unwrap();
    sim.picture()
}

/// The ruled card, held with `TOP` at the top.
struct View {
    picture: Picture,
    rotation: Rotation,
    size: Point,
    /// The colours of lines and of steps, which a wrong inversion changes.
    inks: [Rgb888; 2],
}

impl View {
    fn of(module: Module, panel: Panel, rotation: Rotation) -> Self {
        let picture = shown(TestCard::with_ruler(), module, panel, rotation);
        let Size { width, height } = picture.size();
        let glass = Point::new(width as i32, height as i32);
        let points = || (0..glass.y).flat_map(|y| (0..glass.x).map(move |x| Point::new(x, y)));
        let count = |color| points().filter(|&point| picture.pixel(point) == Some(color)).count();
        let is_negative = count(Rgb888::WHITE) > count(Rgb888::BLACK);
        let inks = if is_negative { [Rgb888::BLACK, Rgb888::MAGENTA] } else { [Rgb888::WHITE, Rgb888::GREEN] };
        let size = if rotation == Rotation::Deg90 { Point::new(glass.y, glass.x) } else { glass };
        Self { picture, rotation, size, inks }
    }

    fn at(&self, point: Point) -> Option<Rgb888> {
        self.picture.pixel(match self.rotation {
            Rotation::Deg0 => point,
            Rotation::Deg90 => Point::new(self.size.y - 1 - point.y, point.x),
            _ => self.size - Point::new(1, 1) - point,
        })
    }

    fn is_line(&self, point: Point) -> bool {
        self.at(point) == Some(self.inks[0])
    }

    fn digit(&self, middle: Point) -> Option<i32> {
        let row = |y| (-1..=1).map(move |x| if self.is_line(middle + Point::new(x, y)) { '#' } else { ' ' });
        DIGITS.iter().find(|(_, rows)| (-2..).zip(rows).all(|(y, text)| row(y).eq(text.chars()))).map(|digit| digit.0)
    }

    /// The whole number just beyond `end`, in the direction `onwards`.
    fn number(&self, end: Point, onwards: Point) -> Option<i32> {
        let beyond = |half_width| end + onwards * (2 + if onwards.x == 0 { 2 } else { half_width });
        let two_digits =
            || Some(10 * self.digit(beyond(3) - Point::new(2, 0))? + self.digit(beyond(3) + Point::new(2, 0))?);
        two_digits().or_else(|| self.digit(beyond(1)).filter(|&digit| digit == 5))
    }

    /// Follows the card's instructions at the edge from which `inwards` points.
    fn read_edge(&self, inwards: Point) -> i32 {
        let along = Point::new(inwards.y.abs(), inwards.x.abs());
        let corner = (self.size - Point::new(1, 1)).component_mul(-inwards).component_max(Point::zero());
        let length = self.size.x * along.x + self.size.y * along.y;
        let at = |depth: i32, place: i32| corner + inwards * depth + along * place;
        let numbered_line = |(depth, start)| {
            (-1..=10).all(|n| self.is_line(at(depth, start + n)) == (0..10).contains(&n)).then_some(())?;
            let number = self.number(at(depth, start), -along).or_else(|| self.number(at(depth, start + 9), along))?;
            Some((depth, start, number))
        };
        let mut places = (0..50).flat_map(|depth| (0..length).map(move |start| (depth, start)));
        let (depth, start, number) = places.find_map(numbered_line).expect("a line with a whole number");

        let mut reading = number;
        for depth in (0..depth).rev() {
            if (-3..13).all(|n| self.is_line(at(depth, start + n))) {
                return 0;
            }
            let is_step = (0..10).any(|n| self.at(at(depth, start + n)) == Some(self.inks[1]));
            // A line whose number is cut counts as a step.
            reading -= i32::from(is_step || self.is_line(at(depth, start)));
        }
        reading
    }

    /// `left - right` and `top - bottom`.
    fn read(&self) -> [i32; 2] {
        [Point::new(1, 0), Point::new(0, 1)].map(|inwards| self.read_edge(inwards) - self.read_edge(-inwards))
    }
}

fn sum(a: [i32; 2], b: [i32; 2]) -> [i32; 2] {
    [a[0] + b[0], a[1] + b[1]]
}

#[test]
fn the_plain_card_is_the_released_one() {
    // A copy of docs/images/card-right.png as released: at twice the size, within a bezel of 10.
    let released = Picture::load_png("tests/data/released-card.png").unwrap();
    for card in [TestCard::new(), TestCard::default()] {
        let glass = shown(card, Module::ST7735_128X128, panels::ST7735_128X128, Rotation::Deg0);
        for point in (0..128 * 128).map(|n| Point::new(n % 128, n / 128)) {
            assert_eq!(glass.pixel(point), released.pixel(point * 2 + Point::new(10, 10)), "at {point}");
        }
    }
}

#[test]
fn any_preset_of_the_right_size_leads_to_each_modules_offset_and_memory_size() {
    for (module, right, offset, ram_size) in ST7735 {
        for (_, tried, tried_offset, tried_ram_size) in
            ST7735.into_iter().filter(|known| known.1.size() == right.size())
        {
            let [upright, turned] = [Rotation::Deg0, Rotation::Deg180].map(|turn| View::of(module, tried, turn).read());
            assert_eq!(sum(tried_offset, upright), offset, "{module:?} as {tried_offset:?}");
            assert_eq!(sum(tried_ram_size, sum(upright, turned)), ram_size, "{module:?} as {tried_offset:?}");
        }
    }
}

#[test]
fn with_the_right_offset_a_wrong_memory_size_is_read_at_180_degrees() {
    for (module, right, _, ram_size) in ST7735 {
        for wrong in [[132, 162], [131, 161], [130, 162]] {
            let panel = right.ram_size(wrong[0] as u16, wrong[1] as u16);
            assert_eq!(View::of(module, panel, Rotation::Deg0).read(), [0, 0]);
            assert_eq!(sum(wrong, View::of(module, panel, Rotation::Deg180).read()), ram_size, "{module:?}");
        }
    }
}

#[test]
fn every_shift_is_read_in_both_directions_on_both_axes() {
    // Only a larger chip has the room to shift this far each way.
    let module = Module::new(Chip::Gc9302, 128, 128).ram_origin(40, 40);
    for shift in -32..=32 {
        for [x, y] in [[shift, shift], [shift, -shift]] {
            let panel = Panel::new::<Gc9302>(128, 128).offset((40 - x) as u16, (40 - y) as u16);
            assert_eq!(View::of(module, panel, Rotation::Deg0).read(), [x, y]);
        }
    }
}

#[test]
fn round_glass_and_a_narrow_screen_on_its_side_can_be_read() {
    assert_eq!(View::of(Module::GC9A01_ROUND, panels::GC9A01_ROUND, Rotation::Deg0).read_edge(Point::new(1, 0)), 0);
    let on_its_side = View::of(Module::ST7735_80X160_IPS, panels::ST7735_80X160_IPS.offset(20, 0), Rotation::Deg90);
    assert_eq!(on_its_side.read(), [1, -6]);
}

#[test]
fn every_known_screen_has_the_colours_and_room_for_a_caption() {
    let larger = [(Module::GC9A01_ROUND, panels::GC9A01_ROUND), (Module::GC9308_320X240, panels::GC9308_320X240)];
    for (module, panel) in ST7735.map(|known| (known.0, known.1)).into_iter().chain(larger) {
        let view = View::of(module, panel, Rotation::Deg0);
        let rows = |rows: std::ops::Range<i32>| rows.flat_map(|y| (1..view.size.x - 1).map(move |x| Point::new(x, y)));
        for color in [Rgb888::RED, Rgb888::BLUE] {
            assert!(rows(0..view.size.y).any(|point| view.at(point) == Some(color)), "{module:?}");
        }
        let mut caption = rows(view.size.y - 38 - 24..view.size.y - 38).filter_map(|point| view.at(point));
        assert!(caption.all(|color| color == Rgb888::BLACK), "{module:?}");
    }
}

#[test]
fn the_ruled_card_covers_a_screen_of_any_size() {
    for (width, height) in [(1, 1), (1, 2), (9, 200), (200, 9), (25, 27), (64, 64), (128, 96)] {
        let (module, panel) = (Module::new(Chip::Gc9302, width, height), Panel::new::<Gc9302>(width, height));
        let view = View::of(module, panel, Rotation::Deg0);
        assert_eq!(
            [Point::zero(), view.size - Point::new(1, 1)].map(|corner| view.at(corner)),
            [Some(Rgb888::WHITE); 2]
        );
    }
}

#[test]
fn the_manuals_examples_read_as_it_says() {
    let edges = |panel, rotation| {
        let view = View::of(Module::ST7735_128X128, panel, rotation);
        [(1, 0), (-1, 0), (0, 1), (0, -1)].map(|inwards| view.read_edge(inwards.into()))
    };
    // Left, right, top, bottom.
    assert_eq!(edges(panels::ST7735_128X128.offset(0, 4), Rotation::Deg0), [2, 0, 0, 1]);
    assert_eq!(edges(panels::ST7735_128X128_32_ROW, Rotation::Deg0), [2, 0, 0, 29]);
    assert_eq!(edges(panels::ST7735_128X128_32_ROW, Rotation::Deg180), [2, 0, 1, 0]);

    let found = panels::ST7735_128X128_32_ROW.offset(2, 3).ram_size(132, 132);
    assert_eq!([Rotation::Deg0, Rotation::Deg90, Rotation::Deg180].map(|turn| edges(found, turn)), [[0; 4]; 3]);
}
