//! The exact bytes on 4-wire SPI, against embedded-hal-mock.

use crate::support::rectangle;
use embedded_graphics::{pixelcolor::Rgb565, prelude::*};
use embedded_hal_mock::eh1::digital::{self, State};
use embedded_hal_mock::eh1::spi::{self, Transaction};
use tft_panel::{Builder, Display, Panel, Pixels, interface::Spi4Wire, panels};

type Mocked = Display<Spi4Wire<spi::Mock<u8>, digital::Mock>>;

const RED: [u8; 2] = [0xF8, 0x00];
const GREEN: [u8; 2] = [0x07, 0xE0];
const BLUE: [u8; 2] = [0x00, 0x1F];

/// Attaches to a running panel, which sends nothing, and expects exactly these commands from `draw`.
fn expect(panel: Panel, commands: &[(u8, &[u8])], draw: impl FnOnce(&mut Mocked)) {
    let (mut transactions, mut levels) = (Vec::new(), Vec::new());
    for (opcode, data) in commands {
        levels.extend([State::Low, State::High].map(digital::Transaction::set));
        for bytes in [vec![*opcode], data.to_vec()] {
            let write = Transaction::write_vec(bytes);
            transactions.extend([Transaction::transaction_start(), write, Transaction::transaction_end()]);
        }
    }
    let interface = Spi4Wire::new(spi::Mock::new(&transactions), digital::Mock::new(&levels));
    let mut display = Builder::new(interface, panel).attach().unwrap();
    draw(&mut display);
    let (mut spi, mut dc) = display.release().0.release();
    spi.done();
    dc.done();
}

fn draw_dots(display: &mut Mocked, points: &[(i32, i32)]) {
    let colors = [Rgb565::RED, Rgb565::GREEN, Rgb565::BLUE].into_iter().cycle();
    display.draw_iter(points.iter().zip(colors).map(|(&point, color)| Pixel(point.into(), color))).unwrap();
}

/// The same place twice, then another row, then another column.
fn fill_four_times(display: &mut Mocked) {
    for (x, y) in [(100, 110), (100, 110), (100, 111), (101, 111)] {
        display.fill_solid(&rectangle(x, y, 1, 1), Rgb565::RED).unwrap();
    }
}

#[test]
fn a_galaxy_core_chip_gets_both_axes_of_every_window() {
    let presets = [
        (panels::GC9A01_ROUND, 0x08),
        (panels::GC9302_240X320, 0x48),
        (panels::GC9308_320X240, 0x90),
        (panels::GC9C01_ROUND, 0x00),
    ];
    for (panel, madctl) in presets {
        let commands: &[(u8, &[u8])] = &[
            (0x36, &[madctl]),
            (0x3A, &[0x55]),
            (0x2A, &[0, 100, 0, 100]),
            (0x2B, &[0, 110, 0, 110]),
            (0x2C, &RED),
            (0x2A, &[0, 100, 0, 100]),
            (0x2B, &[0, 110, 0, 110]),
            (0x2C, &RED),
            (0x2A, &[0, 100, 0, 100]),
            (0x2B, &[0, 111, 0, 111]),
            (0x2C, &RED),
            (0x2A, &[0, 101, 0, 101]),
            (0x2B, &[0, 111, 0, 111]),
            (0x2C, &RED),
        ];
        expect(panel, commands, fill_four_times);
    }
}

#[test]
fn an_st7735_gets_only_the_axis_that_changed_within_a_call_and_both_in_the_next() {
    let commands: &[(u8, &[u8])] = &[
        (0x36, &[0xC8]),
        (0x3A, &[0x55]),
        (0x2A, &[0, 102, 0, 102]),
        (0x2B, &[0, 111, 0, 111]),
        (0x2C, &RED),
        (0x2B, &[0, 121, 0, 121]),
        (0x2C, &GREEN),
        (0x2A, &[0, 52, 0, 52]),
        (0x2C, &BLUE),
        (0x2A, &[0, 52, 0, 52]),
        (0x2B, &[0, 121, 0, 121]),
        (0x2C, &RED),
    ];
    expect(panels::ST7735_GREEN_TAB, commands, |display| {
        draw_dots(display, &[(100, 110), (100, 120), (50, 120)]);
        draw_dots(display, &[(50, 120)]);
    });
}

/// Expects one window on a GC9308, whose columns go beyond a byte.
fn expect_one_window(columns: [u8; 4], rows: [u8; 4], pixels: &[[u8; 2]], draw: impl FnOnce(&mut Mocked)) {
    let commands: &[(u8, &[u8])] =
        &[(0x36, &[0x90]), (0x3A, &[0x55]), (0x2A, &columns), (0x2B, &rows), (0x2C, pixels.as_flattened())];
    expect(panels::GC9308_320X240, commands, draw);
}

#[test]
fn a_run_in_any_of_four_directions_is_one_window() {
    let (across, down) = ([(255, 7), (256, 7), (257, 7)], [(300, 7), (300, 8), (300, 9)]);
    for (mut points, columns, rows) in [(across, [0, 255, 1, 1], [0, 7, 0, 7]), (down, [1, 44, 1, 44], [0, 7, 0, 9])] {
        expect_one_window(columns, rows, &[RED, GREEN, BLUE], |display| draw_dots(display, &points));
        points.reverse();
        expect_one_window(columns, rows, &[BLUE, GREEN, RED], |display| draw_dots(display, &points));
    }
}

#[test]
fn a_run_ends_at_a_corner_and_at_a_gap() {
    let commands: &[(u8, &[u8])] = &[
        (0x36, &[0xC0]),
        (0x3A, &[0x55]),
        (0x2A, &[0, 1, 0, 2]),
        (0x2B, &[0, 1, 0, 1]),
        (0x2C, &[RED, GREEN].concat()),
        (0x2A, &[0, 2, 0, 2]),
        (0x2B, &[0, 2, 0, 3]),
        (0x2C, &[BLUE, RED].concat()),
        (0x2B, &[0, 5, 0, 5]),
        (0x2C, &GREEN),
    ];
    expect(panels::ST7735_BLACK_TAB, commands, |display| draw_dots(display, &[(1, 1), (2, 1), (2, 2), (2, 3), (2, 5)]));
}

#[test]
fn native_words_colours_and_big_endian_bytes_are_alike_on_the_wire() {
    let (bytes, colors) = ([RED, BLUE].concat(), [Rgb565::RED, Rgb565::BLUE]);
    for pixels in [Pixels::words(&[0xF800, 0x001F]), Pixels::bytes(&bytes), Pixels::colors(&colors)] {
        let blit = |display: &mut Mocked| display.blit_pixels(&rectangle(4, 5, 2, 1), pixels).unwrap();
        expect_one_window([0, 4, 0, 5], [0, 5, 0, 5], &[RED, BLUE], blit);
    }
}

#[test]
fn a_small_fill_and_a_small_image_are_each_one_write() {
    let area = rectangle(4, 5, 3, 3);
    let solid = |display: &mut Mocked| display.fill_solid(&area, Rgb565::GREEN).unwrap();
    expect_one_window([0, 4, 0, 6], [0, 5, 0, 7], &[GREEN; 9], solid);
    let endless = |display: &mut Mocked| display.fill_contiguous(&area, std::iter::repeat(Rgb565::BLUE)).unwrap();
    expect_one_window([0, 4, 0, 6], [0, 5, 0, 7], &[BLUE; 9], endless);
}

#[test]
fn a_window_that_noise_has_changed_spoils_no_later_call() {
    use crate::support::{specimens::*, *};
    use embedded_hal::{digital::OutputPin, spi::SpiDevice};

    let area = rectangle(60, 60, 9, 9);
    let calls: [&dyn Fn(u64) -> Op; 8] = [
        &|seed| Op::solid(area, noise(seed, 0)),
        &|seed| Op::Draw(Drawing::Clear(noise(seed, 0))),
        &|seed| Op::image(area, seed),
        &|seed| Op::image(area.offset(20), seed),
        &|seed| Op::Draw(Drawing::dots([area.top_left], seed)),
        &|seed| Op::Blit(Blit::exact(area, Slice::Bytes, seed)),
        &|seed| Op::Render(vec![Drawing::image(area, seed)]),
        &|seed| Op::Flush(vec![Drawing::image(area, seed)]),
    ];
    for (preset, flavour) in [ST7735_GREEN_TAB, GC9308_320X240].into_iter().flat_map(|each| FLAVOURS.map(|f| (each, f)))
    {
        let mut rig = Setup::new(preset, flavour).start();
        for call in calls {
            rig.show(call(1));
            rig.show(call(2));
            // Behind the driver's back, the chip comes to hold another window.
            for opcode in [0x2Au8, 0x2B] {
                rig.sim.dc().set_low().unwrap();
                rig.sim.spi_device().write(&[opcode]).unwrap();
                rig.sim.dc().set_high().unwrap();
                rig.sim.spi_device().write(&[0u8, 4, 0, 6]).unwrap();
            }
            rig.show(call(3));
        }
    }
}
