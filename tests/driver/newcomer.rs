//! Programs that a user's own crate would hold, on the public API alone: a preset, an unlisted module, a sixth chip,
//! a new bus, and a display kept in a struct and in a task.

use embedded_graphics::{
    pixelcolor::{Rgb565, Rgb888},
    prelude::*,
    primitives::{PrimitiveStyle, Rectangle},
};
use tft_panel::sim::{self, Simulator};
use tft_panel::{Builder, Rotation, interface::Spi4Wire, panels};

/// Draws a red box on blue.
fn draw_box<D: DrawTarget<Color = Rgb565>>(target: &mut D, area: Rectangle) -> Result<(), D::Error> {
    target.clear(Rgb565::BLUE)?;
    area.into_styled(PrimitiveStyle::with_fill(Rgb565::RED)).draw(target)
}

/// Checks that all of the upright glass is blue but for a red `area`, and that the chip saw no rule broken.
#[track_caller]
fn assert_shows_box(sim: &Simulator, area: Rectangle) {
    let picture = sim.picture();
    assert_eq!(picture.pixel(area.center()), Some(Rgb888::RED));
    for point in Rectangle::new(Point::zero(), picture.size()).points() {
        let expected = if area.contains(point) { Rgb888::RED } else { Rgb888::BLUE };
        assert_eq!(picture.pixel(point).unwrap_or(expected), expected, "at {point}");
    }
    assert_eq!(sim.violations(), []);
}

const fn rectangle(x: i32, y: i32, width: u32, height: u32) -> Rectangle {
    Rectangle::new(Point::new(x, y), Size::new(width, height))
}

mod preset {
    use embedded_hal_bus::spi::ExclusiveDevice;

    use super::*;

    #[test]
    fn draws_on_a_bus_that_is_made_into_a_device() -> Result<(), Box<dyn std::error::Error>> {
        let sim = Simulator::new(sim::Module::GC9A01_ROUND);
        // Most HALs give an `SpiBus`, which embedded-hal-bus pairs with a CS pin.
        let spi_device = ExclusiveDevice::new_no_delay(sim.spi_bus(), sim.cs())?;
        let mut display = Builder::new(Spi4Wire::new(spi_device, sim.dc()), panels::GC9A01_ROUND)
            .reset_pin(sim.reset())
            .rotation(Rotation::Deg90)
            .init(&mut sim.delay())?;

        draw_box(&mut display, rectangle(100, 50, 30, 20))?;

        // A quarter turn clockwise puts the picture's top on the right of the screen.
        assert_shows_box(&sim, rectangle(240 - 50 - 20, 100, 20, 30));
        Ok(())
    }
}

mod unlisted_module {
    use tft_panel::{ColorOrder, Panel, Switch, init_table, models::St7735r};

    use super::*;

    /// A made-up 96 by 64 module, described from what its vendor's code would send at rotation 0.
    const BADGE: Panel = Panel::new::<St7735r>(96, 64)
        .offset(26, 78)
        .upright_madctl(0xC0)
        .color_order(ColorOrder::Bgr)
        .inversion(Switch::On)
        .init_table(init_table!(
            "11
             wait 120
             B1 05 3C 3C  # frame rate
             C5 1A        # VCOM
             3A 05
             29"
        ));

    /// The same glass, whose offset counts from the other corner of the 132 by 162 memory.
    const GLASS: sim::Module = sim::Module::new(sim::Chip::St7735r, 96, 64)
        .ram_origin(132 - 96 - 26, 162 - 64 - 78)
        .mirror_x()
        .mirror_y()
        .bgr()
        .inverted();

    #[test]
    fn gets_its_own_table_and_no_other() {
        let sim = Simulator::new(GLASS);
        Builder::new(Spi4Wire::new(sim.spi_device(), sim.dc()), BADGE).init(&mut sim.delay()).unwrap();

        let trace = sim.trace();
        let vendor_commands = trace.iter().filter(|entry| entry.opcode() >= 0xB0);
        let sent: Vec<_> = vendor_commands.map(|entry| (entry.opcode(), entry.parameters())).collect();
        assert_eq!(sent, [(0xB1, &[0x05, 0x3C, 0x3C][..]), (0xC5, &[0x1A])]);
        assert!(!sim.showed_noise());
    }

    #[test]
    fn is_in_place_in_every_rotation_from_one_offset() {
        for (rotation, on_glass) in [
            (Rotation::Deg0, rectangle(0, 0, 10, 4)),
            (Rotation::Deg90, rectangle(92, 0, 4, 10)),
            (Rotation::Deg180, rectangle(86, 60, 10, 4)),
            (Rotation::Deg270, rectangle(0, 54, 4, 10)),
        ] {
            let sim = Simulator::new(GLASS);
            let interface = Spi4Wire::new(sim.spi_device(), sim.dc());
            let mut display = Builder::new(interface, BADGE).rotation(rotation).init(&mut sim.delay()).unwrap();

            draw_box(&mut display, rectangle(0, 0, 10, 4)).unwrap();

            assert_shows_box(&sim, on_glass);
        }
    }
}

mod sixth_chip {
    use std::{cell::RefCell, convert::Infallible};

    use embedded_hal_mock::eh1::delay::NoopDelay;
    use tft_panel::interface::{Bus, Interface, PixelWrite};
    use tft_panel::model::{Buses, Feature, InitTable, Model, Register};
    use tft_panel::{Backlight, Display, Error, Panel, Switch, format::PixelFormat, init_table};

    use super::*;

    enum St7789 {}

    impl Model for St7789 {
        const NAME: &str = "ST7789";
        const RAM_SIZE: Size = Size::new(240, 320);
        const BUSES: Buses = Buses::NONE.with(Bus::Spi4Wire, &[PixelFormat::Rgb565]);
        const FEATURES: &[Feature] = &[Feature::Nop, Feature::Idle, Feature::Scrolling];
        const INIT_TABLE: InitTable = init_table!("11 \n wait 120 \n B7 35");
    }

    /// The ST7789's VCOM setting, BBh.
    struct Vcom(u8);

    impl Register for Vcom {
        type Chip = St7789;

        fn commands(&self) -> impl IntoIterator<Item = (u8, impl AsRef<[u8]>)> {
            [(0xBB, [self.0])]
        }
    }

    const SQUARE: Panel = Panel::new::<St7789>(240, 240).inversion(Switch::On);

    /// Each command that was sent: its opcode, then its parameters or pixels.
    type Wire = RefCell<Vec<Vec<u8>>>;

    struct Recorder<'a>(&'a Wire);

    impl Interface for Recorder<'_> {
        type Error = Infallible;

        fn bus(&self) -> Bus {
            Bus::Spi4Wire
        }

        fn command(&mut self, opcode: u8, parameters: &[u8]) -> Result<(), Infallible> {
            self.0.borrow_mut().push([&[opcode], parameters].concat());
            Ok(())
        }

        fn pixels(&mut self, write: PixelWrite, bytes: &[u8]) -> Result<(), Infallible> {
            let mut wire = self.0.borrow_mut();
            wire.extend(write.opcode().map(|opcode| vec![opcode]));
            wire.last_mut().unwrap().extend(bytes);
            Ok(())
        }
    }

    fn init(wire: &Wire) -> Display<Recorder<'_>> {
        Builder::new(Recorder(wire), SQUARE).init(&mut NoopDelay).unwrap()
    }

    #[test]
    fn init_sends_the_table_and_clears_all_memory_before_display_on() {
        let wire = Wire::default();
        init(&wire);

        let sent = wire.take();
        assert_eq!(sent[0], [0x01]);
        assert!(sent.windows(2).any(|pair| pair == [&[0x11][..], &[0xB7, 0x35]]), "the table is missing");
        for setting in [&[0x21][..], &[0x36, 0x00], &[0x3A, 0x55]] {
            assert!(sent.iter().any(|command| command == setting), "{setting:02X?} is missing");
        }
        let [.., columns, rows, clear, display_on] = &sent[..] else { panic!("too few commands") };
        assert_eq!(columns, &[0x2A, 0, 0, 0, 239]);
        assert_eq!(rows, &[0x2B, 0, 0, 0x01, 0x3F]);
        assert!(*clear == [vec![0x2C], vec![0; 240 * 320 * 2]].concat());
        assert_eq!(display_on, &[0x29]);
    }

    #[test]
    fn upside_down_the_window_skips_the_80_rows_without_glass() {
        let wire = Wire::default();
        let mut display = init(&wire);
        display.set_rotation(Rotation::Deg180).unwrap();
        display.fill_solid(&rectangle(3, 5, 2, 1), Rgb565::RED).unwrap();

        let sent = wire.take();
        assert_eq!(sent.iter().rfind(|command| command[0] == 0x36).unwrap(), &[0x36, 0xC0]);
        assert_eq!(sent[sent.len() - 3..], [[0x2A, 0, 3, 0, 4], [0x2B, 0, 85, 0, 85], [0x2C, 0xF8, 0, 0xF8, 0]]);
    }

    #[test]
    fn has_its_own_registers_and_only_the_features_that_it_declares() {
        let wire = Wire::default();
        let mut display = init(&wire);
        wire.take();

        display.set_register(&Vcom(0x19)).unwrap();
        display.set_idle(Switch::On).unwrap();
        assert_eq!(display.set_backlight(Backlight::Off), Err(Error::Unsupported(Feature::Backlight)));

        assert_eq!(wire.take(), [&[0xBB, 0x19][..], &[0x39]]);
    }
}

mod hardware_8080 {
    use std::convert::Infallible;

    use embedded_hal::digital::OutputPin;
    use tft_panel::interface::{Bus, Interface, PixelWrite, Width};

    use super::*;

    /// Stands for a 16-bit memory-mapped peripheral, such as an STM32's FSMC, which moves DC and WR itself.
    struct Fsmc(Simulator);

    impl Fsmc {
        fn write(&mut self, dc_high: bool, words: impl IntoIterator<Item = u16>) -> Result<(), Infallible> {
            let mut wr = self.0.wr();
            self.0.dc().set_state(dc_high.into())?;
            words.into_iter().try_for_each(|word| {
                wr.set_low()?;
                self.0.set_data(word.into());
                wr.set_high()
            })
        }
    }

    impl Interface for Fsmc {
        type Error = Infallible;

        fn bus(&self) -> Bus {
            Bus::Parallel8080I(Width::Bits16)
        }

        fn command(&mut self, opcode: u8, parameters: &[u8]) -> Result<(), Infallible> {
            self.write(false, [opcode.into()])?;
            self.write(true, parameters.iter().map(|&byte| byte.into()))
        }

        /// RGB565 only: each pixel is one word.
        fn pixels(&mut self, write: PixelWrite, bytes: &[u8]) -> Result<(), Infallible> {
            self.write(false, write.opcode().map(u16::from))?;
            self.write(true, bytes.as_chunks().0.iter().map(|&pixel| u16::from_be_bytes(pixel)))
        }
    }

    #[test]
    fn three_methods_make_a_bus() {
        let sim = Simulator::with_bus(sim::Module::GC9302_240X320, sim::Bus::Parallel8080I(sim::Width::Bits16));
        let builder = Builder::new(Fsmc(sim.clone()), panels::GC9302_240X320).reset_pin(sim.reset());
        let mut display = builder.init(&mut sim.delay()).unwrap();

        draw_box(&mut display, rectangle(20, 270, 33, 7)).unwrap();

        assert_shows_box(&sim, rectangle(20, 270, 33, 7));
    }
}

mod owned_display {
    use embedded_hal::delay::DelayNs;
    use tft_panel::{AsyncDisplay, Display, Error, Renderer, interface::Interface};

    use super::*;

    /// A progress bar that works on any interface, and owns the renderer that goes with its display.
    struct ProgressBar<'a, IF> {
        display: Display<IF, sim::Pin>,
        renderer: Renderer<'a>,
    }

    impl<'a, IF: Interface> ProgressBar<'a, IF> {
        fn new(
            interface: IF,
            reset: sim::Pin,
            delay: &mut impl DelayNs,
            memory: &'a mut [u8],
        ) -> Result<Self, Error<IF::Error>> {
            let display = Builder::new(interface, panels::ST7735_GREEN_TAB).reset_pin(reset).init(delay)?;
            Ok(Self { display, renderer: Renderer::new(memory) })
        }

        fn show(&mut self, percent: u32) -> Result<(), Error<IF::Error>> {
            self.display.render(&mut self.renderer, |canvas| draw_box(canvas, rectangle(14, 70, percent, 20)))
        }
    }

    #[test]
    fn in_a_struct() {
        let sim = Simulator::new(sim::Module::ST7735_GREEN_TAB);
        let interface = Spi4Wire::new(sim.spi_device(), sim.dc());
        let mut memory = [0; 4096];
        let mut bar = ProgressBar::new(interface, sim.reset(), &mut sim.delay(), &mut memory).unwrap();

        for percent in [80, 25] {
            bar.show(percent).unwrap();
            assert_shows_box(&sim, rectangle(14, 70, percent, 20));
        }
    }

    /// A task cannot be generic, so it names the whole type.
    type Screen = AsyncDisplay<Spi4Wire<sim::SpiDevice, sim::Pin>, sim::Pin>;

    async fn slide(mut display: Screen) {
        let mut memory = [0; 4096];
        let mut renderer = Renderer::new(&mut memory);
        for x in [10, 30, 50] {
            display.render(&mut renderer, |canvas| draw_box(canvas, rectangle(x, 40, 20, 20))).await.unwrap();
        }
    }

    #[test]
    fn in_a_task_on_another_thread() {
        let sim = Simulator::new(sim::Module::ST7735_80X160_IPS);
        let interface = Spi4Wire::new(sim.spi_device(), sim.dc());
        let builder = Builder::new(interface, panels::ST7735_80X160_IPS).reset_pin(sim.reset());
        let display = embassy_futures::block_on(builder.init_async(&mut sim.delay())).unwrap();

        let task = slide(display);
        std::thread::spawn(|| embassy_futures::block_on(task)).join().unwrap();

        assert_shows_box(&sim, rectangle(50, 40, 20, 20));
    }
}
