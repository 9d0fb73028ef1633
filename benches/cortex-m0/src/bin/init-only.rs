//! The driver with nothing drawn, to be weighed against `smooth-flash`.
#![no_std]
#![no_main]

use cortex_m0_bench::{frames, probe};

#[cortex_m_rt::entry]
fn main() -> ! {
    frames::display();
    probe::exit(0)
}
