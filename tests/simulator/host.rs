//! A minimal 4-wire host, and the colours that the tests share.

use embedded_graphics::{
    pixelcolor::{Rgb565, Rgb888, raw::RawU16},
    prelude::*,
    primitives::Rectangle,
};
use embedded_hal::{
    delay::DelayNs,
    digital::OutputPin,
    spi::{Operation, SpiDevice},
};
use tft_panel::sim::{Chip, Module, Simulator};

pub const RED: [u8; 2] = [0xF8, 0x00];
pub const GREEN: [u8; 2] = [0x07, 0xE0];
pub const BLUE: [u8; 2] = [0x00, 0x1F];
pub const WHITE: [u8; 2] = [0xFF, 0xFF];

/// The chips that have the whole of MIPI DCS.
pub const DCS_CHIPS: [Chip; 7] =
    [Chip::St7789, Chip::Ili9341, Chip::Ili9342c, Chip::St7796, Chip::Ili9486, Chip::Ili9488, Chip::Generic];

/// A screen that shows the whole RAM as it is.
pub fn plain(chip: Chip) -> Module {
    let (width, height) = match chip {
        Chip::Gc9a01 => (240, 240),
        Chip::Gc9302 | Chip::St7789 | Chip::Ili9341 | Chip::Generic => (240, 320),
        Chip::Gc9308 | Chip::Ili9342c => (320, 240),
        Chip::Gc9c01 => (360, 360),
        Chip::St7796 | Chip::Ili9486 | Chip::Ili9488 => (320, 480),
        Chip::Gc9107 => (128, 160),
        Chip::Gc9d01 => (160, 160),
        _ => (132, 162),
    };
    Module::new(chip, width, height)
}

pub fn pair(first: u16, second: u16) -> Vec<u8> {
    [first.to_be_bytes(), second.to_be_bytes()].concat()
}

pub fn at(sim: &Simulator, x: i32, y: i32) -> Rgb888 {
    sim.picture().pixel(Point::new(x, y)).expect("a point on the screen")
}

/// Where the one red pixel is.
pub fn red_dot(sim: &Simulator) -> (i32, i32) {
    let picture = sim.picture();
    let points = Rectangle::new(Point::zero(), picture.size()).points();
    let red: Vec<Point> = points.filter(|&point| picture.pixel(point) == Some(Rgb888::RED)).collect();
    assert_eq!(red.len(), 1, "red pixels");
    red[0].into()
}

/// The six bits a channel of the first pixels of the top row.
pub fn top_row(sim: &Simulator, count: i32) -> Vec<[u8; 3]> {
    let picture = sim.picture();
    (0..count).filter_map(|x| picture.pixel(Point::new(x, 0))).map(|c| [c.r() >> 2, c.g() >> 2, c.b() >> 2]).collect()
}

/// Anything that can send a command with its parameters.
pub trait Host {
    fn sim(&self) -> &Simulator;
    fn send(&self, opcode: u8, data: &[u8]);

    fn wait(&self, ms: u32) {
        self.sim().delay().delay_ms(ms);
    }

    /// Runs lines of hex bytes or `wait N`, separated by semicolons.
    fn run(&self, script: &str) {
        for line in script.split(';').map(str::trim) {
            if let Some(ms) = line.strip_prefix("wait ") {
                self.wait(ms.parse().unwrap());
            } else {
                let bytes: Vec<u8> = line.split_whitespace().map(|hex| u8::from_str_radix(hex, 16).unwrap()).collect();
                self.send(bytes[0], &bytes[1..]);
            }
        }
    }

    fn window(&self, x: u16, y: u16, width: u16, height: u16) {
        self.send(0x2A, &pair(x, x + width - 1));
        self.send(0x2B, &pair(y, y + height - 1));
    }

    fn fill(&self, x: u16, y: u16, width: u16, height: u16, colour: [u8; 2]) {
        self.window(x, y, width, height);
        self.send_pixels(&[colour], usize::from(width) * usize::from(height));
    }

    /// Sends RGB565 colours so many times over, widened if the chip is set to RGB666.
    fn send_pixels(&self, colours: &[[u8; 2]], times: usize) {
        let widen = |&colour: &[u8; 2]| {
            let colour = Rgb888::from(Rgb565::from(RawU16::new(u16::from_be_bytes(colour))));
            [colour.r(), colour.g(), colour.b()]
        };
        let is_rgb666 = self.sim().register(0x3A).is_some_and(|format| format == [0x66]);
        let bytes = if is_rgb666 { colours.iter().flat_map(widen).collect() } else { colours.concat() };
        self.send(0x2C, &bytes.repeat(times));
    }

    fn switch_on(&self) {
        self.run("11; wait 120; 29");
    }

    fn pulse_reset(&self, microseconds: u32) {
        self.sim().reset().set_low().unwrap();
        self.sim().delay().delay_us(microseconds);
        self.sim().reset().set_high().unwrap();
    }
}

impl Host for Simulator {
    fn sim(&self) -> &Simulator {
        self
    }

    fn send(&self, opcode: u8, data: &[u8]) {
        self.dc().set_low().unwrap();
        self.spi_device().write(&[opcode]).unwrap();
        more(self, data);
    }
}

/// Data in a transaction of its own.
pub fn more(sim: &Simulator, data: &[u8]) {
    sim.dc().set_high().unwrap();
    sim.spi_device().write(data).unwrap();
}

/// The raw bits after the opcode, dummy clocks included.
pub fn read<const N: usize>(sim: &Simulator, opcode: u8) -> [u8; N] {
    let mut reply = [0; N];
    sim.dc().set_low().unwrap();
    sim.spi_device().transaction(&mut [Operation::Write(&[opcode]), Operation::Read(&mut reply)]).unwrap();
    reply
}

/// Showing black, in RGB565 if the chip has it, on a screen that covers the whole RAM.
pub fn running(module: Module) -> Simulator {
    let sim = Simulator::new(module);
    let size = sim.picture().size();
    let lacks_rgb565 = [Chip::Ili9486, Chip::Ili9488].map(plain).contains(&module);
    sim.send(0x3A, &[if lacks_rgb565 { 0x66 } else { 0x55 }]);
    sim.fill(0, 0, size.width as u16, size.height as u16, [0, 0]);
    sim.switch_on();
    sim
}
