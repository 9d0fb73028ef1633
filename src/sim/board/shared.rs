//! The one board that a simulator and all its pins, buses and delays lead to.

use core::fmt;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use super::Board;

#[derive(Clone)]
pub(in crate::sim) struct SharedBoard(Arc<Mutex<Board>>);

impl SharedBoard {
    pub fn new(board: Board) -> Self {
        Self(Arc::new(Mutex::new(board)))
    }

    pub fn lock(&self) -> MutexGuard<'_, Board> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

/// Users know the board by its public handle.
impl fmt::Debug for SharedBoard {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let board = self.lock();
        f.debug_struct("Simulator")
            .field("chip", &board.controller.module.chip)
            .field("bus", &board.bus)
            .field("now", &board.controller.now)
            .finish_non_exhaustive()
    }
}
