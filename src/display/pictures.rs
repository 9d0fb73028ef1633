//! Remembers which frames the glass still shows, so that they need not be sent again.

use crate::geometry::Window;
use core::num::NonZeroU32;

/// Stands for a whole picture in its place. A renderer or frame buffer that finds its own on a display knows what that
/// part of the glass shows.
pub type Fingerprint = NonZeroU32;

/// Enough for a status bar, a label or two and a frame buffer side by side.
const MOST: usize = 4;

/// Empty places come last.
#[derive(Default)]
pub struct Pictures([Option<(Window, Fingerprint)>; MOST]);

impl Pictures {
    /// Once there are too many, the latest makes way, so that pictures drawn in turn do not all push each other out.
    pub fn keep(&mut self, window: Window, picture: Fingerprint) {
        let [earlier @ .., last] = &mut self.0;
        *earlier.iter_mut().find(|kept| kept.is_none()).unwrap_or(last) = Some((window, picture));
    }

    /// Forgets `picture`, and returns whether the glass shows it.
    pub fn take(&mut self, picture: Fingerprint) -> bool {
        let is_shown = self.0.iter().flatten().any(|&(_, kept)| kept == picture);
        self.forget(|(_, kept)| kept == picture);
        is_shown
    }

    /// Forgets the pictures that a write to `window` spoils.
    #[inline]
    pub fn overwrite(&mut self, window: Window) {
        if self.0[0].is_some() {
            self.forget_overlapping(window);
        }
    }

    #[cold]
    fn forget_overlapping(&mut self, window: Window) {
        self.forget(|(kept, _)| kept.overlaps(window));
    }

    #[inline]
    fn forget(&mut self, is_gone: impl Fn((Window, Fingerprint)) -> bool) {
        let mut left = 0;
        for index in 0..MOST {
            if let Some(picture) = self.0[index].take().filter(|&picture| !is_gone(picture)) {
                self.0[left % MOST] = Some(picture);
                left += 1;
            }
        }
    }

    #[inline]
    pub fn clear(&mut self) {
        self.0 = [None; MOST];
    }
}
