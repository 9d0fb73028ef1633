//! `Rgb565As666` takes RGB565 from a program by every route, and sends 18-bit colour.

use crate::vendor_commands::Recorder;
use core::convert::Infallible;
use embedded_graphics::pixelcolor::{Rgb565, Rgb666, raw::RawU16};
use embedded_graphics::primitives::{Line, PrimitiveStyle, Rectangle};
use embedded_graphics::{image::Image, image::ImageRawBE, prelude::*};
use tft_panel::format::{self, PixelFormat, Rgb565As666, Rgb565Format};
use tft_panel::interface::{Bus, GpioPort, Interface, Parallel, Protocol, Spi4Wire};
use tft_panel::sim::{self, Module, Picture, Simulator};
use tft_panel::{Bitmap, Builder, Error, FrameBuffer, Pixels, Renderer, Surface, panels, smooth};

fn area(x: i32, y: i32, width: u32, height: u32) -> Rectangle {
    Rectangle::new(Point::new(x, y), Size::new(width, height))
}

#[test]
fn every_colour_is_sent_as_embedded_graphics_converts_it() {
    let colors = || (0..=u16::MAX).map(|bits| Rgb565::from(RawU16::new(bits)));
    let expected: Vec<u8> = colors().map(Rgb666::from).flat_map(|c| [c.r() << 2, c.g() << 2, c.b() << 2]).collect();
    let bytes: Vec<u8> = (0..=u16::MAX).flat_map(u16::to_be_bytes).collect();

    let mut display = Builder::new(Recorder::default(), panels::ILI9488_320X480).format(Rgb565As666).attach().unwrap();
    display.fill_contiguous(&area(0, 0, 256, 256), colors()).unwrap();
    display.blit(&area(0, 0, 256, 256), &bytes).unwrap();
    let sent = display.release().0;
    assert!(sent.commands.contains(&vec![0x3A, 0x66]));
    assert!(sent.pixels == expected.repeat(2));
}

#[test]
fn rgb565_on_the_spi_of_an_ili948x_is_refused_with_the_name_of_the_format_that_works() {
    for panel in [panels::ILI9486_320X480, panels::ILI9488_320X480] {
        let failure = Builder::new(Recorder::default(), panel).attach().unwrap_err();
        assert_eq!(failure.error, Error::UnsupportedFormat(Bus::Spi4Wire, PixelFormat::Rgb565));
        assert!(failure.to_string().contains("format::Rgb565As666"), "{failure}");
        assert!(failure.interface.commands.is_empty());
    }
}

fn scene(surface: &mut impl Surface<Color = Rgb565>, bitmap: &Bitmap<'_>) -> Result<(), Infallible> {
    surface.clear(Rgb565::CSS_TEAL)?;
    surface.bitmap(bitmap, Point::new(3, 5))?;
    smooth::Disc::new(Point::new(41, 40).into(), 17).fill(surface, Rgb565::CSS_ORANGE)
}

/// The screen after each way of drawing. Widths are odd, so that pairs of pixels on 16 lines cross the ends of rows.
fn pictures<F: Rgb565Format, const BUFFER: usize>(
    sim: &Simulator,
    interface: impl Interface,
    format: F,
) -> Vec<Picture> {
    let builder = Builder::new(interface, panels::ST7735_80X160_RGB).format(format).buffer::<BUFFER>();
    let mut display = builder.reset_pin(sim.reset()).init(&mut sim.delay()).unwrap();
    let mut rng = fastrand::Rng::with_seed(1);
    let words: Vec<u16> = (0..31 * 21).map(|_| rng.u16(..)).collect();
    let bytes: Vec<u8> = words.iter().flat_map(|word| word.to_be_bytes()).collect();
    let bitmap = Bitmap::new(&bytes, 31);

    display.clear(Rgb565::CSS_SIENNA).unwrap();
    display.fill_solid(&area(70, 1, 3, 3), Rgb565::CSS_ORCHID).unwrap();
    Image::new(&ImageRawBE::new(&bytes, 31), Point::new(-4, 0)).draw(&mut display).unwrap();
    display.fill_contiguous(&area(40, 0, 7, 20), (0..17).map(|level| Rgb565::new(level, 9, 30))).unwrap();
    Line::new(Point::new(79, 30), Point::new(30, 22))
        .into_styled(PrimitiveStyle::with_stroke(Rgb565::CSS_GOLD, 1))
        .draw(&mut display)
        .unwrap();
    display.draw_iter((0..9).map(|step| Pixel(Point::new(75 - step, 9), Rgb565::new(20, 7 * step as u8, 3)))).unwrap();
    display.blit(&area(0, 35, 31, 21), &bytes).unwrap();
    display.blit_pixels(&area(35, 35, 27, 21), Pixels::bytes(&bytes).stride(31)).unwrap();
    display.blit_pixels(&area(0, 60, 31, 21), Pixels::words(&words)).unwrap();
    display.bitmap(&bitmap, Point::new(55, 60)).unwrap();
    let mut stream = display.pixel_stream(&area(0, 85, 31, 42)).unwrap();
    bytes.chunks(7).for_each(|packet| stream.write(packet).unwrap());
    words.chunks(5).for_each(|packet| stream.write_words(packet).unwrap());
    stream.finish().unwrap();
    let mut pictures = vec![sim.picture()];

    display.render(&mut Renderer::new(&mut [0; 2000]), |canvas| scene(canvas, &bitmap)).unwrap();
    pictures.push(sim.picture());

    display.clear(Rgb565::BLACK).unwrap();
    let mut frame = FrameBuffer::<_, F>::with_format(vec![0; 80 * 160 * 2], display.size(), format);
    scene(&mut frame, &bitmap).unwrap();
    display.flush(&mut frame).unwrap();
    pictures.push(sim.picture());
    assert_eq!(sim.violations(), []);
    pictures
}

fn on_spi<const BUFFER: usize>(format: impl Rgb565Format, max_transfer: usize) -> Vec<Picture> {
    let sim = Simulator::new(Module::ST7735_80X160_RGB);
    pictures::<_, BUFFER>(&sim, Spi4Wire::new(sim.spi_device(), sim.dc()).max_transfer(max_transfer), format)
}

#[test]
fn every_way_of_drawing_gives_the_picture_of_rgb565() {
    let expected = on_spi::<408>(format::Rgb565, 4096);
    assert_eq!(on_spi::<408>(Rgb565As666, 4096), expected);
    assert_eq!(on_spi::<6>(Rgb565As666, 7), expected);

    let sim = Simulator::with_bus(Module::ST7735_80X160_RGB, sim::Bus::Parallel8080I(sim::Width::Bits16));
    let port = GpioPort::new(core::array::from_fn::<_, 16, _>(|line| sim.data_pin(line as u8)));
    let sixteen_lines = Parallel::new(Protocol::Intel8080I, port, sim.dc(), sim.wr());
    assert_eq!(pictures::<_, 408>(&sim, sixteen_lines, Rgb565As666), expected);
}
