//! Tells whether bytes are still on their way.

use core::sync::atomic::{Ordering, compiler_fence};
use rp2040_hal::pac;

/// Tells when an [`SpiDma`](crate::SpiDma) has sent everything, even while a display owns it.
///
/// It only reads status registers. After the interface is released, it reports on whoever uses that SPI block and that
/// DMA channel next.
#[derive(Clone, Copy, Debug)]
pub struct Monitor {
    spi: usize,
    channel: u8,
}

impl Monitor {
    #[inline]
    pub(crate) fn new(spi: usize, channel: u8) -> Self {
        Self { spi, channel }
    }

    /// Whether the last bit has left.
    #[inline]
    pub fn is_idle(self) -> bool {
        // In this order, since DMA may refill a FIFO that has run dry.
        !self.is_dma_busy() && !self.is_spi_busy()
    }

    /// Spins until the last bit has left.
    #[inline]
    pub fn wait(self) {
        self.wait_for_dma();
        self.wait_for_spi();
    }

    #[inline]
    pub(crate) fn wait_for_dma(self) {
        while self.is_dma_busy() {}
        // Keeps later stores to the buffer from moving to before DMA has read it.
        compiler_fence(Ordering::SeqCst);
    }

    #[inline]
    pub(crate) fn wait_for_spi(self) {
        while self.is_spi_busy() {}
    }

    #[inline]
    pub(crate) fn spi_registers(self) -> &'static pac::spi0::RegisterBlock {
        // SAFETY: these registers are always mapped. Only the block's owner, `Transmitter`, does more than read status.
        unsafe { &*if self.spi == 0 { pac::SPI0::PTR } else { pac::SPI1::PTR } }
    }

    #[inline]
    fn is_spi_busy(self) -> bool {
        self.spi_registers().sspsr().read().bsy().bit_is_set()
    }

    #[inline]
    fn is_dma_busy(self) -> bool {
        // SAFETY: these registers are always mapped, and reading this one has no effect.
        let dma = unsafe { &*pac::DMA::PTR };
        dma.ch(self.channel.into()).ch_al1_ctrl().read().busy().bit_is_set()
    }
}
