//! Every call of the driver, written once for both the blocking and the async display.
//!
//! Every input is hidden from the optimiser, so that no check is proved away by a constant.

/// Defines `use_every_interface`, and the parts that it is made of.
macro_rules! every_call {
    ($interface:ident, $reader:ident, $init:ident, $attach:ident $(, $async:ident, $await:ident)?) => {
        use core::hint::black_box as any;
        use embedded_graphics::{prelude::*, primitives::Rectangle};
        use opaque::{Opaque, parallel};
        use tft_panel::format::{self, Format};
        use tft_panel::interface::*;
        use tft_panel::models::gc9302::Porches;
        use tft_panel::{Backlight, Bitmap, Builder, FrameBuffer, Pixels, Renderer, Rotation, Surface, Tearing, panels};

        fn draw<S: Surface<Color: Default>>(target: &mut S) -> Result<(), S::Error> {
            let (color, bitmap) = (S::Color::default(), any(Bitmap::new(any(&[]), any(0))));
            target.part(any(&Rectangle::zero()), any(0), |target| target.bitmap(&bitmap, any(Point::zero())))?;
            target.fill_solid(any(&Rectangle::zero()), any(color))?;
            target.fill_contiguous(any(&Rectangle::zero()), any(&[color][..]).iter().copied())?;
            target.fill_contiguous(any(&Rectangle::zero()), core::iter::from_fn(|| any(Some(color))))?;
            target.draw_iter(core::iter::from_fn(|| any(Some(Pixel(Point::zero(), color)))))
        }

        $($async)? fn use_drawing<F: Format<Color: Default>>(interface: impl $interface, format: F) {
            let builder = Builder::new(any(interface), any(panels::GC9A01_ROUND)).format(format);
            let Ok(mut display) = any(builder.reset_pin(Opaque)).$init(&mut Opaque)$(.$await)? else { return };
            let (display, area, color) = (any(&mut display), any(Rectangle::zero()), F::Color::default());
            _ = display.fill_solid(&area, any(color))$(.$await)?;
            _ = display.fill_contiguous(&area, any(&[color][..]).iter().copied())$(.$await)?;
            _ = display.fill_contiguous(&area, core::iter::from_fn(|| any(Some(color))))$(.$await)?;
            _ = display.draw_iter(core::iter::from_fn(|| any(Some(Pixel(Point::zero(), color)))))$(.$await)?;
            _ = display.blit(&area, any(&[]))$(.$await)?;
            _ = display.blit_pixels(&area, any(Pixels::colors(&[])))$(.$await)?;
            _ = display.render(any(&mut Renderer::new(&mut [])), |canvas| draw(canvas))$(.$await)?;
            let mut frame = FrameBuffer::with_format(any::<&mut [u8]>(&mut []), any(Size::zero()), format);
            _ = draw(&mut frame);
            _ = display.flush(&mut frame)$(.$await)?;
        }

        $($async)? fn use_modes(interface: impl $interface) {
            let builder = Builder::new(any(interface), any(panels::GC9A01_ROUND));
            let Ok(mut display) = any(builder).$init(&mut Opaque)$(.$await)? else { return };
            let display = any(&mut display);
            _ = display.set_rotation(any(Rotation::Deg0))$(.$await)?;
            _ = display.set_scroll_area(any(0..1))$(.$await)?;
            _ = display.scroll_to(any(0))$(.$await)?;
            _ = display.set_partial_area(any(0..1))$(.$await)?;
            _ = display.set_tearing(any(Tearing::Off))$(.$await)?;
            _ = display.wait_for_tear(&mut Opaque, &mut Opaque, any(0))$(.$await)?;
            _ = display.set_backlight(any(Backlight::Off))$(.$await)?;
            if let Ok(porches) = Porches::new(any(0), any(0), any(0)) {
                _ = display.set_register(&porches)$(.$await)?;
            }
            _ = display.command(any(0), any(&[]))$(.$await)?;
            _ = display.open_window(any(&Rectangle::zero()))$(.$await)?;
            if let Ok(mut stream) = display.pixel_stream(any(&Rectangle::zero()))$(.$await)? {
                _ = any(&mut stream).write_words(any(&[]))$(.$await)?;
            }
            _ = display.sleep(&mut Opaque)$(.$await)?;
            _ = display.reinit(&mut Opaque)$(.$await)?;
        }

        $($async)? fn use_init(interface: impl $interface) {
            _ = any(Builder::new(any(interface), any(panels::GC9C01_ROUND)).$init(&mut Opaque)$(.$await)?);
        }

        $($async)? fn use_writes<F: Format<Color: Default>>(interface: impl $interface, format: F) {
            let builder = Builder::new(any(interface), any(panels::GC9A01_ROUND)).format(format);
            let Ok(mut display) = any(builder).$attach() else { return };
            let display = any(&mut display);
            _ = display.command(any(0), any(&[]))$(.$await)?;
            _ = display.clear(any(F::Color::default()))$(.$await)?;
            _ = display.blit(any(&Rectangle::zero()), any(&[]))$(.$await)?;
            if let Ok(mut stream) = display.pixel_stream(any(&Rectangle::zero()))$(.$await)? {
                _ = any(&mut stream).write(any(&[]))$(.$await)?;
                _ = stream.finish()$(.$await)?;
            }
        }

        $($async)? fn use_reads(interface: impl $reader) {
            let builder = Builder::new(any(interface), any(panels::GC9A01_ROUND));
            let Ok(mut display) = any(builder).$attach() else { return };
            let display = any(&mut display);
            _ = any(display.read_id()$(.$await)?);
            _ = any(display.read_status()$(.$await)?);
            _ = any(display.read_scanline()$(.$await)?);
            _ = display.read_pixels(any(&Rectangle::zero()), any(&mut []))$(.$await)?;
        }

        /// The drawing of one format, and each interface's own code.
        $($async)? fn use_every_interface() {
            use_drawing(Spi4Wire::new(Opaque, Opaque), format::Rgb565)$(.$await)?;
            use_modes(Spi4Wire::new(Opaque, Opaque))$(.$await)?;

            use_writes(Spi4WireBus::new(Opaque, Opaque), format::Rgb666)$(.$await)?;
            use_writes(Spi3Wire::new(Opaque), format::Rgb444)$(.$await)?;
            use_writes(Spi3WireNative::new(Opaque), format::Rgb565)$(.$await)?;
            use_writes(Spi2Lane::new(Opaque), format::Rgb565)$(.$await)?;
            use_writes(Spi2Lane::new(Opaque), format::Rgb666)$(.$await)?;
            use_writes(Qspi::new(Opaque), format::Rgb888)$(.$await)?;
            use_writes(QspiSingleLane::new(Opaque), format::Rgb332)$(.$await)?;
            use_init(Dsi::new(Opaque))$(.$await)?;
            use_writes(Dsi::new(Opaque), format::Rgb444)$(.$await)?;
            use_writes(parallel::<8>(), format::Rgb565)$(.$await)?;

            use_reads(Spi4Wire::new(Opaque, Opaque))$(.$await)?;
            use_reads(Spi4WireBus::new(Opaque, Opaque).chip_select(Opaque))$(.$await)?;
            use_reads(Spi3Wire::new(Opaque))$(.$await)?;
            use_reads(Spi3WireNative::new(Opaque))$(.$await)?;
            use_reads(Qspi::new(Opaque))$(.$await)?;
            use_reads(QspiSingleLane::new(Opaque))$(.$await)?;
            use_reads(Dsi::new(Opaque))$(.$await)?;
            use_reads(parallel::<8>())$(.$await)?;
        }
    };
}
