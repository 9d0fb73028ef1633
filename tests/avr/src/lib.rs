//! Runs the driver with a 16-bit `usize`, in simavr, with overflow checks on.
//!
//! Overflow checks make the code large. So the chip is an ATmega1284P, and the checks are split between programs.
#![no_std]

pub mod display;
pub mod smooth;

use core::hint::black_box;

/// Writes a line to the serial port, and stops.
pub fn finish(message: &str) -> ! {
    const STATUS: *mut u8 = 0xC0 as _;
    const CONTROL: *mut u8 = 0xC1 as _;
    const DATA: *mut u8 = 0xC6 as _;
    const SEND_ON: u8 = 0x08;
    const READY: u8 = 0x20;
    // SAFETY: these are the ATmega1284P's USART registers, which nothing else uses.
    unsafe {
        CONTROL.write_volatile(SEND_ON);
        for byte in message.bytes().chain(*b"\n") {
            while STATUS.read_volatile() & READY == 0 {}
            DATA.write_volatile(byte);
        }
    }
    loop {
        black_box(());
    }
}

#[panic_handler]
fn panic(_: &core::panic::PanicInfo) -> ! {
    finish("panicked")
}
