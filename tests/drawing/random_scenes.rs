//! Random animations against a plain reference, which a second display shows by direct drawing.

use crate::scene::{self, Item, random_point, random_size};
use crate::support::*;
use embassy_futures::block_on;
use embedded_graphics::{pixelcolor::Rgb565, prelude::*, primitives::Rectangle};
use fastrand::Rng;
use tft_panel::format::{self, Format, PixelFormat};
use tft_panel::interface::{AsyncInterface, Interface, Qspi, Spi4Wire};
use tft_panel::sim::{Bus, Chip, Module, Simulator};
use tft_panel::{Builder, Canvas, Error, FrameBuffer, Panel, Renderer, WriteCost, models::Gc9c01};

const FRAMES: usize = 14;

/// One way of showing frames in `area` of the screen.
enum Frames<F> {
    Renderer(Renderer<'static>),
    Buffer(Box<FrameBuffer<&'static mut [u8], F>>),
}

struct Animation<F> {
    area: Rectangle,
    frames: Frames<F>,
    items: Vec<Item>,
}

impl<F: Format> Animation<F> {
    fn new(rng: &mut Rng, screen: Size, format: F, renderer_bytes: usize) -> Self {
        let is_whole = rng.u8(..3) == 0;
        let mut area = match is_whole {
            true => Rectangle::new(Point::zero(), screen),
            false => Rectangle::new(random_point(rng, screen / 2), random_size(rng, screen)),
        };
        let is_buffer = rng.u8(..3) == 0;
        let mut memory = |bytes: usize| &mut vec![0xA5; bytes + 3].leak()[rng.usize(..4)..][..bytes];
        let frames = if is_buffer {
            area.size = area.size.component_min(screen + Size::new(5, 5)).component_max(Size::new(1, 1));
            let memory = memory(3 * (area.size.width * area.size.height) as usize);
            Frames::Buffer(Box::new(FrameBuffer::with_format(memory, area.size, format)))
        } else {
            let renderer = Renderer::new(memory(renderer_bytes));
            Frames::Renderer(if is_whole { renderer } else { renderer.within(area) })
        };
        Self { area, frames, items: Vec::new() }
    }

    fn color_at(&self, point: Point) -> Rgb565 {
        let corner = if let Frames::Buffer(_) = self.frames { self.area.top_left } else { Point::zero() };
        scene::color_at(&self.items, Point::zero(), point - corner).unwrap_or(Rgb565::BLACK)
    }

    fn covers(&self, point: Point) -> bool {
        let within =
            |at: i32, start: i32, length: u32| (0..i64::from(length)).contains(&(i64::from(at) - i64::from(start)));
        within(point.x, self.area.top_left.x, self.area.size.width)
            && within(point.y, self.area.top_left.y, self.area.size.height)
    }
}

/// Two animations, which may overlap, and the odd direct write take turns on one display.
fn animate<F, IF>(seed: u64, format: F, bus: Bus, connect: fn(&Simulator) -> IF)
where
    F: Format<Color: From<Rgb565>>,
    IF: Interface + AsyncInterface,
{
    let mut rng = Rng::with_seed(seed);
    let (width, height) = *rng.choice(&[(49, 35), (35, 51), (64, 64), (70, 70), (360, 9)]).unwrap();
    let (mut module, mut panel) = (Module::new(Chip::Gc9c01, width, height), Panel::new::<Gc9c01>(width, height));
    if width == height {
        (module, panel) = (module.round(), panel.round());
    }
    (module, panel) = (module.ram_size(width, height), panel.ram_size(width, height));
    let [sim, expected] = [(); 2].map(|()| Simulator::with_bus(module, bus));
    let cost = WriteCost::bytes(*rng.choice(&[0, 6, 125, u16::MAX]).unwrap());
    let start =
        |sim: &Simulator| Builder::new(connect(sim), panel).format(format).write_cost(cost).init(&mut sim.delay());
    let (mut blocking, mut reference) = (start(&sim).unwrap(), start(&expected).unwrap());
    let paced = Paced { interface: connect(&sim), yields: seed % 4 != 3 };
    let mut in_a_task = Builder::new(paced, panel).format(format).write_cost(cost).attach_async().unwrap();
    let (screen, is_async) = (blocking.bounding_box(), seed % 2 == 1);

    let Err(Error::TooLittleMemory { needed }) = blocking.render(&mut Renderer::new(&mut []), |_| Ok(())) else {
        panic!()
    };
    let mut animations = [(); 2].map(|()| {
        let memory = needed + *rng.choice(&[0, 0, 1, 2, 500, 1111, 4000, 20_000]).unwrap();
        Animation::new(&mut rng, screen.size, format, memory)
    });
    for frame in 0..FRAMES {
        let animation = &mut animations[usize::from(rng.u8(..4) == 0)];
        scene::change(&mut rng, screen.size, &mut animation.items);
        let draw = |canvas: &mut Canvas<F>| scene::draw(&animation.items, Point::zero(), canvas);
        sim.clear_traffic();
        match (&mut animation.frames, is_async) {
            (Frames::Renderer(renderer), false) => blocking.render(renderer, draw).unwrap(),
            (Frames::Renderer(renderer), true) => block_on(in_a_task.render(renderer, draw)).unwrap(),
            (Frames::Buffer(buffer), _) => {
                buffer.clear(Rgb565::BLACK.into()).unwrap();
                scene::draw(&animation.items, Point::zero(), &mut **buffer).unwrap();
                match is_async {
                    false => blocking.flush_at(buffer, animation.area.top_left).unwrap(),
                    true => block_on(in_a_task.flush_at(buffer, animation.area.top_left)).unwrap(),
                }
            }
        }
        let covered = screen.points().filter(|&point| animation.covers(point));
        reference.draw_iter(covered.map(|point| Pixel(point, animation.color_at(point).into()))).unwrap();
        assert_eq!(sim.picture(), expected.picture(), "{:?}, seed {seed}, frame {frame}", F::ID);
        // The last pixel of an odd RGB111 window shares its byte with the first, sent again.
        assert!(sim.most_writes_to_one_pixel() <= 1 + u32::from(F::ID == PixelFormat::Rgb111), "seed {seed}");

        if rng.u8(..5) == 0 {
            let (patch, color) =
                (Rectangle::new(random_point(&mut rng, screen.size), Size::new(3, 2)), Rgb565::WHITE.into());
            reference.fill_solid(&patch, color).unwrap();
            match is_async {
                false => blocking.fill_solid(&patch, color).unwrap(),
                true => block_on(in_a_task.fill_solid(&patch, color)).unwrap(),
            }
        }
    }
    assert_eq!(sim.violations(), []);
}

fn on_qspi<F: Format<Color: From<Rgb565>>>(seeds: std::ops::Range<u64>, format: F) {
    seeds.for_each(|seed| animate(seed, format, Bus::Qspi, |sim| Qspi::new(sim.clone())));
}

#[test]
fn random_animations_match_the_reference_in_rgb565() {
    on_qspi(0..160, format::Rgb565);
}

#[test]
fn random_animations_match_the_reference_in_formats_of_whole_bytes() {
    on_qspi(200..216, format::Rgb666);
    on_qspi(220..236, format::Rgb888);
    on_qspi(240..256, format::Rgb332);
    on_qspi(260..276, format::Gray8);
}

#[test]
fn random_animations_match_the_reference_in_formats_that_share_bytes() {
    on_qspi(300..332, format::Rgb111);
    for seed in 340..372 {
        animate(seed, format::Rgb444, Bus::Spi4Wire, |sim| Spi4Wire::new(sim.spi_device(), sim.dc()));
    }
}
