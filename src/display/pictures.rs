//! Remembers which frames the screen still shows, so that they need not be sent again.

use crate::geometry::Window;
use core::num::NonZeroU32;

/// Stands for a whole picture in its place. A renderer or frame buffer that finds its own on a display knows what that
/// part of the screen shows.
pub type Fingerprint = NonZeroU32;

/// Enough for a status bar, a label or two and a frame buffer side by side.
const MOST: usize = 4;

/// The latest comes first.
#[derive(Default)]
pub struct Pictures([Option<(Window, Fingerprint)>; MOST]);

impl Pictures {
    /// Once there are too many, the one that was kept longest ago makes way.
    pub fn keep(&mut self, window: Window, picture: Fingerprint) {
        let mut moving = Some((window, picture));
        for place in &mut self.0 {
            moving = moving.and_then(|newer| place.replace(newer));
        }
    }

    /// Forgets `picture`, and returns whether the screen shows it.
    pub fn take(&mut self, picture: Fingerprint) -> bool {
        self.0.iter_mut().filter_map(|place| place.take_if(|(_, kept)| *kept == picture)).count() > 0
    }

    /// Forgets the pictures that a write to `window` spoils, and returns whether any others are left.
    #[inline]
    pub fn overwrite(&mut self, window: Window) -> bool {
        let mut any_left = false;
        for place in &mut self.0 {
            place.take_if(|(kept, _)| kept.overlaps(window));
            any_left |= place.is_some();
        }
        any_left
    }

    #[inline]
    pub fn clear(&mut self) {
        self.0 = [None; MOST];
    }
}
