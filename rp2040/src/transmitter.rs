//! Puts bytes on the wire in order, by the FIFO or by DMA, and does not wait for the last of them.

use crate::buffer::{Buffer, Halves};
use crate::monitor::Monitor;
use core::num::NonZeroU32;
use core::sync::atomic::{Ordering, compiler_fence};
use rp2040_hal::dma::{Channel, ChannelIndex, SingleChannel};
use rp2040_hal::pac;
use rp2040_hal::spi::{Enabled, Spi, SpiDevice, ValidSpiPinout};

const FIFO_DEPTH: usize = 8;
/// Up to here, waiting for room in the FIFO takes less of the core than a copy and a start of DMA.
const LONGEST_BY_FIFO: usize = 16;

/// How DMA steps through its source. The values are those of the channel's `RING_SIZE`.
#[derive(Clone, Copy)]
enum Stepping {
    Onwards = 0,
    RoundTwoBytes = 1,
}

/// DMA only ever reads the half of the buffer that was stored last: each store is followed by a start, and a start
/// waits for the transfer before it.
pub struct Transmitter<D: SpiDevice, P: ValidSpiPinout<D>, CH: ChannelIndex, const BYTES: usize> {
    spi: Spi<Enabled, D, P, 8>,
    channel: Channel<CH>,
    halves: Halves<BYTES>,
}

impl<D: SpiDevice, P: ValidSpiPinout<D>, CH: ChannelIndex, const BYTES: usize> Transmitter<D, P, CH, BYTES> {
    pub fn new(spi: Spi<Enabled, D, P, 8>, channel: Channel<CH>, buffer: &'static mut Buffer<BYTES>) -> Self {
        let this = Self { spi, channel, halves: Halves::new(buffer) };
        this.monitor().wait();
        let fifo = this.monitor().spi_registers().sspdr().as_ptr() as u32;
        // SAFETY: the channel is idle, and will write only to the FIFO of the block that this owns.
        this.channel.ch().ch_write_addr().write(|w| unsafe { w.bits(fifo) });
        this
    }

    pub fn release(self) -> (Spi<Enabled, D, P, 8>, Channel<CH>, &'static mut Buffer<BYTES>) {
        self.monitor().wait();
        // Each byte sent has received one, which the HAL would take for the reply to its next transfer.
        let registers = self.monitor().spi_registers();
        while registers.sspsr().read().rne().bit_is_set() {
            registers.sspdr().read();
        }
        registers.sspicr().write(|w| w.roric().clear_bit_by_one().rtic().clear_bit_by_one());
        // SAFETY: DMA has ended.
        (self.spi, self.channel, unsafe { self.halves.into_buffer() })
    }

    #[inline]
    pub fn monitor(&self) -> Monitor {
        Monitor::new(D::ID, CH::id())
    }

    /// Sends one byte on an idle wire, and waits until it has left.
    #[inline]
    pub fn send_alone(&mut self, byte: u8) {
        self.put(byte);
        self.monitor().wait_for_spi();
    }

    /// [`send`](Self::send), on an idle wire. What fits the FIFO then needs no look at its status.
    #[inline]
    pub fn send_first(&mut self, bytes: &[u8]) {
        if bytes.len() > FIFO_DEPTH {
            return self.send_first_long(bytes);
        }
        // By pairs, since counting a byte takes nearly as long as storing it.
        let (pairs, rest) = bytes.as_chunks();
        for &[first, second] in pairs {
            self.put(first);
            self.put(second);
        }
        if let &[last] = rest {
            self.put(last);
        }
    }

    /// Sends `bytes` after all that came before. They are copied, so DMA never reads the caller's memory.
    #[inline(never)] // Keeps the writes that fit the FIFO, which are most, free of its registers and its code.
    pub fn send(&mut self, bytes: &[u8]) {
        if bytes.len() <= LONGEST_BY_FIFO { self.send_by_fifo(bytes) } else { self.send_by_dma(bytes) }
    }

    /// Sends `length` bytes that alternate between the two of `pair`.
    #[inline]
    pub fn repeat(&mut self, pair: [u8; 2], length: NonZeroU32) {
        // SAFETY: a half holds at least 4 bytes, and see the type's comment.
        let source = unsafe { self.halves.store(&pair) };
        self.start(source, length.get(), Stepping::RoundTwoBytes);
    }

    #[inline(never)] // As `send`.
    fn send_first_long(&mut self, bytes: &[u8]) {
        match bytes.split_first_chunk::<FIFO_DEPTH>() {
            Some((head, rest)) if bytes.len() <= LONGEST_BY_FIFO => {
                head.iter().for_each(|&byte| self.put(byte));
                self.send_by_fifo(rest);
            }
            _ => self.send(bytes),
        }
    }

    #[inline]
    fn send_by_fifo(&mut self, bytes: &[u8]) {
        self.monitor().wait_for_dma();
        for &byte in bytes {
            while self.monitor().spi_registers().sspsr().read().tnf().bit_is_clear() {}
            self.put(byte);
        }
    }

    #[inline]
    fn send_by_dma(&mut self, bytes: &[u8]) {
        for part in bytes.chunks(Halves::<BYTES>::HALF) {
            // SAFETY: the part fits a half, and see the type's comment.
            let source = unsafe { self.halves.store(part) };
            self.start(source, part.len() as u32, Stepping::Onwards);
        }
    }

    #[inline]
    fn put(&mut self, byte: u8) {
        // SAFETY: any value is a valid frame.
        self.monitor().spi_registers().sspdr().write(|w| unsafe { w.bits(byte.into()) });
    }

    /// Makes the idle channel ask the SPI block afresh how much room its FIFO has.
    ///
    /// A channel counts that room as credits. The datasheet's "Credit-based DREQ Scheme" warns that the count goes wrong
    /// if the core writes to a FIFO that DMA serves, and it does not say that the count ends with a transfer. We write
    /// to the FIFO between transfers and may start one before it has drained, so old credits could overflow it.
    #[inline]
    fn recount_credits(&mut self) {
        const BYTES_PER_CHANNEL: usize = 0x40;
        // SAFETY: these registers are always mapped, and this writes only the `DBG_CTDREQ` of the channel that it owns.
        // Any write clears the count and starts the handshake again.
        unsafe {
            let of_first_channel = (*pac::DMA::PTR).ch0_dbg_ctdreq().as_ptr();
            of_first_channel.byte_add(BYTES_PER_CHANNEL * usize::from(CH::id())).write_volatile(0);
        }
    }

    /// `source` is the half that was stored last, and `length` is not zero.
    #[inline]
    fn start(&mut self, source: u32, length: u32, stepping: Stepping) {
        self.monitor().wait_for_dma();
        // The RP2040 has no data cache and its cores store in order, so only the compiler could delay the copy.
        compiler_fence(Ordering::SeqCst);
        self.recount_credits();
        let channel = self.channel.ch();
        // SAFETY: the channel is idle. It reads what was stored, in a `'static` buffer, and writes to the FIFO.
        unsafe {
            channel.ch_read_addr().write(|w| w.bits(source));
            channel.ch_trans_count().write(|w| w.bits(length));
            channel.ch_ctrl_trig().write(|w| {
                w.data_size().size_byte().incr_read().set_bit().ring_size().bits(stepping as u8);
                // A channel that chains to itself chains to none.
                w.treq_sel().bits(D::tx_dreq()).chain_to().bits(CH::id()).irq_quiet().set_bit().en().set_bit()
            });
        }
    }
}
