//! Checks the display, and lengths and angles.
#![no_std]
#![no_main]

#[unsafe(no_mangle)]
extern "C" fn main() -> ! {
    avr_check::display::check();
    avr_check::smooth::check_units();
    avr_check::finish("all passed")
}
