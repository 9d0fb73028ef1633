//! The driver, the renderer and a bitmap that is drawn both upright and rotated, to be weighed and never run.
#![no_std]
#![no_main]

use core::hint::black_box as any;
use cortex_m0_bench::{frames, probe};
use embedded_graphics::prelude::*;
use tft_panel::smooth::{Angle, RotatedBitmap, Spot};
use tft_panel::{Bitmap, Renderer, Surface};

#[cortex_m_rt::entry]
fn main() -> ! {
    let (mut display, mut memory) = (frames::display(), [0; 10 * 1024]);
    let bitmap = any(Bitmap::new(any(&[]), any(0)));
    let result = display.render(&mut Renderer::new(&mut memory), |canvas| {
        canvas.bitmap(&bitmap, any(Point::zero()))?;
        RotatedBitmap::new(&bitmap, any(Spot::default()), any(Spot::default()), Angle::turns(any(0), any(0)))
            .draw(canvas)
    });
    probe::exit(result.is_err().into())
}
