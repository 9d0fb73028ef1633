//! The firmware's side of the registers that `emulator/stopwatch.mjs` serves.

use core::{hint::black_box, panic::PanicInfo};

const BASE: *mut usize = 0x5050_0000 as _;

enum Register {
    TextAddress,
    TextLength,
    Begin,
    End,
    Exit,
    PanicAtLine,
    IsSending,
}

fn put(register: Register, value: usize) {
    unsafe { BASE.add(register as usize).write_volatile(value) }
}

fn put_text(text: &str) {
    put(Register::TextAddress, black_box(text).as_ptr() as usize);
    put(Register::TextLength, text.len());
}

/// Whether the SPI block or a DMA channel has bytes left.
pub fn is_sending() -> bool {
    unsafe { BASE.add(Register::IsSending as usize).read_volatile() != 0 }
}

fn begin(name: &str) {
    while is_sending() {}
    put_text(name);
    put(Register::Begin, 0);
}

fn end() {
    while is_sending() {}
    put(Register::End, 0);
}

/// Times `work` under `name`, from an idle wire until its last bit has left.
pub fn timed(name: &str, work: impl FnOnce()) {
    begin(name);
    work();
    end();
}

/// [`timed`], for a future that must succeed.
pub async fn timed_async<E>(name: &str, work: impl Future<Output = Result<(), E>>) {
    begin(name);
    assert!(work.await.is_ok());
    end();
}

pub fn exit() -> ! {
    loop {
        put(Register::Exit, 0);
    }
}

#[panic_handler]
fn panic(info: &PanicInfo) -> ! {
    let (file, line) = info.location().map_or(("", 0), |location| (location.file(), location.line()));
    put_text(file);
    put(Register::PanicAtLine, line as usize);
    exit()
}

/// Waits are not timed, so they return at once.
pub struct Delay;

impl embedded_hal::delay::DelayNs for Delay {
    fn delay_ns(&mut self, _: u32) {}
}
