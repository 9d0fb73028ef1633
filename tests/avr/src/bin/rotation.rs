//! Checks a rotated bitmap.
#![no_std]
#![no_main]

#[unsafe(no_mangle)]
extern "C" fn main() -> ! {
    avr_check::smooth::check_rotation();
    avr_check::finish("all passed")
}
