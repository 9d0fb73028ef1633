use core::convert::Infallible;

use embedded_hal::digital::{ErrorType, InputPin, OutputPin};

use crate::sim::board::{Line, SharedBoard};

/// A wire to one of the chip's pins: an `OutputPin`, an `InputPin` and an async `Wait`.
///
/// Driving TE does nothing. A wait moves virtual time on to the level or edge, and never ends if that never comes.
#[derive(Clone, Debug)]
pub struct Pin {
    pub(in crate::sim) board: SharedBoard,
    pub(in crate::sim) line: Line,
}

impl ErrorType for Pin {
    type Error = Infallible;
}

impl OutputPin for Pin {
    fn set_low(&mut self) -> Result<(), Infallible> {
        self.board.lock().drive(self.line, false);
        Ok(())
    }

    fn set_high(&mut self) -> Result<(), Infallible> {
        self.board.lock().drive(self.line, true);
        Ok(())
    }
}

impl InputPin for Pin {
    fn is_high(&mut self) -> Result<bool, Infallible> {
        Ok(self.board.lock().is_high(self.line))
    }

    fn is_low(&mut self) -> Result<bool, Infallible> {
        self.is_high().map(|high| !high)
    }
}

#[cfg(feature = "async")]
impl Pin {
    /// Waits until the line has had each of these levels in turn.
    async fn pass_through(&self, levels: &[bool]) -> Result<(), Infallible> {
        use core::task::Poll;

        core::future::poll_fn(|_| {
            let mut board = self.board.lock();
            let end =
                levels.iter().try_fold(board.controller.now, |from, &high| board.next_level(self.line, from, high));
            let Some(end) = end else { return Poll::Pending };
            board.controller.now = end;
            Poll::Ready(Ok(()))
        })
        .await
    }
}

#[cfg(feature = "async")]
impl embedded_hal_async::digital::Wait for Pin {
    async fn wait_for_high(&mut self) -> Result<(), Infallible> {
        self.pass_through(&[true]).await
    }

    async fn wait_for_low(&mut self) -> Result<(), Infallible> {
        self.pass_through(&[false]).await
    }

    async fn wait_for_rising_edge(&mut self) -> Result<(), Infallible> {
        self.pass_through(&[false, true]).await
    }

    async fn wait_for_falling_edge(&mut self) -> Result<(), Infallible> {
        self.pass_through(&[true, false]).await
    }

    async fn wait_for_any_edge(&mut self) -> Result<(), Infallible> {
        let high = self.is_high()?;
        self.pass_through(&[!high]).await
    }
}
