//! Times six frames of each screen on Slint's software renderer, blocking, with a buffer of 10 kB.
#![no_std]
#![no_main]

extern crate alloc;

mod display;
#[allow(dead_code)]
#[path = "../../cortex-m0/src/probe.rs"]
mod probe;
#[allow(dead_code)]
#[path = "../../cortex-m0/src/scenes.rs"]
mod scenes;

use alloc::{boxed::Box, rc::Rc};
use core::{hint::black_box, time::Duration};
use cortex_m as _;
use display::Display;
use scenes::{polar, sine};
use slint::platform::software_renderer::{MinimalSoftwareWindow, RepaintBufferType};
use slint::platform::{Platform, WindowAdapter};
use slint::{Model, ModelRc, VecModel};

slint::include_modules!();

const FRAMES: i32 = 6;
/// The smallest heap, to the nearest 4 kB, with which every screen is drawn.
const HEAP_BYTES: usize = 80 * 1024;
const SCREENS: [(&str, Screen); 6] = [
    ("dial", Screen::Dial),
    ("gauge", Screen::Gauge),
    ("game", Screen::Game),
    ("list", Screen::List),
    ("scope", Screen::Scope),
    ("smooth", Screen::Smooth),
];

#[global_allocator]
static HEAP: embedded_alloc::LlffHeap = embedded_alloc::LlffHeap::empty();

struct Board(Rc<MinimalSoftwareWindow>);

impl Platform for Board {
    fn create_window_adapter(&self) -> Result<Rc<dyn WindowAdapter>, slint::PlatformError> {
        Ok(self.0.clone())
    }

    fn duration_since_start(&self) -> Duration {
        Duration::ZERO
    }
}

/// Changes the model's rows in place, so that Slint keeps their items.
fn move_sprites(state: &State, sprites: impl ExactSizeIterator<Item = Sprite>) {
    let model = state.get_moving();
    if model.row_count() == sprites.len() {
        sprites.enumerate().for_each(|(row, sprite)| model.set_row_data(row, sprite));
    } else {
        state.set_moving(ModelRc::new(sprites.collect::<VecModel<_>>()));
    }
}

fn set_frame(screens: &Screens, screen: Screen, frame: i32) {
    let (state, pictures) = (screens.global::<State>(), screens.global::<Pictures>());
    state.set_frame(frame);
    match screen {
        Screen::Gauge => state.set_number(slint::format!("{:03}", 80 + 5 * frame)),
        Screen::Game => {
            state.set_number(slint::format!("{:03}", 10 * frame));
            let sources = pictures.get_sprites();
            let sprites = (0..6).map(|index| {
                let center = polar(index * 10 + frame, 30 + index * 12);
                Sprite { x: center.x - 8, y: center.y - 8, source: sources.row_data(index as usize).unwrap() }
            });
            move_sprites(&state, sprites);
        }
        Screen::Scope => {
            let (slopes, height) = (pictures.get_slopes(), |index| 120 + sine(3 * index + 2 * frame) / 2);
            let segments = (0..60).map(|index| {
                let (y, next_y) = (height(index), height(index + 1));
                let slope = slopes.row_data((next_y - y + 16) as usize).unwrap();
                Sprite { x: slope.x + 4 * index, y: slope.y + y, ..slope }
            });
            move_sprites(&state, segments);
        }
        Screen::Dial | Screen::List | Screen::Smooth => {}
    }
}

#[cortex_m_rt::entry]
fn main() -> ! {
    // SAFETY: this runs once, before anything is allocated.
    unsafe {
        embedded_alloc::init!(HEAP, HEAP_BYTES);
    }
    let window = MinimalSoftwareWindow::new(RepaintBufferType::ReusedBuffer);
    window.set_size(slint::PhysicalSize::new(240, 240));
    assert!(slint::platform::set_platform(Box::new(Board(window.clone()))).is_ok());
    let Ok(screens) = Screens::new() else { probe::exit(1) };
    let mut display = Display::new();

    for (name, screen) in SCREENS {
        screens.global::<State>().set_screen(screen);
        let mut show = |frame| {
            set_frame(&screens, screen, frame);
            window.draw_if_needed(|renderer| {
                renderer.render_by_line(&mut display);
            });
            display.flush();
        };
        show(0);
        probe::timed(name, || (1..=FRAMES).for_each(|frame| show(black_box(frame))));
    }
    probe::exit(0)
}

#[panic_handler]
fn panic(_: &core::panic::PanicInfo) -> ! {
    probe::exit(1)
}
