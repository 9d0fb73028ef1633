//! The code of `docs/recipes.md`, run on the simulator by `cargo test`.

#![cfg_attr(not(test), no_std)]
#![cfg(test)]

mod any_display;
mod font_errors;
mod gif_player;
mod kolibri;
mod page;
mod sd_card;
mod support;
mod two_buffers;
mod two_displays;
mod two_tasks;
mod video;
