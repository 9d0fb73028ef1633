//! Checks the smooth shapes.
#![no_std]
#![no_main]

#[unsafe(no_mangle)]
extern "C" fn main() -> ! {
    avr_check::smooth::check_shapes();
    avr_check::finish("all passed")
}
