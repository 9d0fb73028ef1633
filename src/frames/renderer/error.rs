//! Why a frame was not shown.

use crate::error::Error;
use core::{convert::Infallible, fmt};

/// Why [`try_render`](crate::Display::try_render) failed. `S` is the scene's error, and `E` the interface's.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum RenderError<S, E> {
    /// The scene returned this.
    Scene(S),
    /// The display failed, as [`render`](crate::Display::render) would have.
    Display(Error<E>),
}

impl<E> RenderError<Infallible, E> {
    pub(super) fn into_display(self) -> Error<E> {
        let Self::Display(error) = self;
        error
    }
}

impl<S, E> From<Error<E>> for RenderError<S, E> {
    fn from(error: Error<E>) -> Self {
        Self::Display(error)
    }
}

impl<S: fmt::Debug, E: fmt::Debug> fmt::Display for RenderError<S, E> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Scene(error) => write!(f, "the scene failed: {error:?}"),
            Self::Display(error) => error.fmt(f),
        }
    }
}

impl<S: fmt::Debug, E: fmt::Debug> core::error::Error for RenderError<S, E> {}
