//! Slicing that cannot panic in a release build.

/// For the result of `get` with a range that the caller knows to be good.
pub(crate) trait InRange<T> {
    /// The slice. A bad range is a bug in this crate: it stops a debug build, and gives an empty slice in a release
    /// build, which so links without a panic handler.
    fn in_range(self) -> T;
}

impl<T: Default> InRange<T> for Option<T> {
    #[inline]
    #[cfg_attr(debug_assertions, track_caller)]
    fn in_range(self) -> T {
        debug_assert!(self.is_some(), "a range is beyond its slice");
        self.unwrap_or_default()
    }
}

#[cfg(all(test, debug_assertions))]
mod tests {
    use super::InRange;

    #[test]
    #[should_panic = "beyond its slice"]
    fn a_bad_range_stops_a_debug_build() {
        [1, 2].get(..3).in_range();
    }
}
