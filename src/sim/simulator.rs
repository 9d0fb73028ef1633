//! The handle that tests hold.

use core::{fmt, time::Duration};
use std::{sync::MutexGuard, vec::Vec};

use super::{
    board::{Board, Line, SharedBoard},
    bus::{Bus, Lanes},
    hal::{Delay, Pin, SpiBus, SpiDevice},
    log::Traffic,
    module::Module,
    picture::Picture,
    trace::Trace,
    violation::Violation,
};

/// A simulated display module. It starts powered on and asleep, with noise in its RAM. Clones share the same chip.
///
/// CS is tied low until [`cs`](Self::cs), [`spi_device`](Self::spi_device) or [`lane_frame`](Self::lane_frame) takes it
/// over. Reset and the strobes start inactive, and D/C and the data lines start low. Only delays and waits move virtual
/// time, and transfers take none.
#[derive(Clone)]
pub struct Simulator(SharedBoard);

impl Simulator {
    /// Simulates a module on 4-wire SPI.
    pub fn new(module: Module) -> Self {
        Self::with_bus(module, Bus::Spi4Wire)
    }

    /// Simulates a module on `bus`. If the chip lacks that bus, it reports [`Violation::UnsupportedBus`].
    pub fn with_bus(module: Module, bus: Bus) -> Self {
        Self(SharedBoard::new(Board::new(module, bus)))
    }

    /// The serial clock and data lines, without CS. On QSPI they are one lane.
    pub fn spi_bus(&self) -> SpiBus {
        SpiBus(self.0.clone())
    }

    /// The serial clock and data lines, with CS. On QSPI they are one lane.
    pub fn spi_device(&self) -> SpiDevice {
        self.board().connect_chip_select();
        SpiDevice(self.0.clone())
    }

    /// The chip select pin, which is active low.
    pub fn cs(&self) -> Pin {
        self.board().connect_chip_select();
        self.pin(Line::ChipSelect)
    }

    /// The D/C pin of 4-wire SPI and the parallel buses. It is high for data and low for a command.
    pub fn dc(&self) -> Pin {
        self.pin(Line::DataCommand)
    }

    /// The reset pin. It is active low, unless the module has [`Module::reset_active_high`].
    pub fn reset(&self) -> Pin {
        self.pin(Line::Reset)
    }

    /// The 8080 write strobe. The chip latches as it rises.
    pub fn wr(&self) -> Pin {
        self.pin(Line::Write)
    }

    /// The 8080 read strobe. The chip drives the data lines while it is low.
    pub fn rd(&self) -> Pin {
        self.pin(Line::Read)
    }

    /// The 6800 strobe E, on the RD pad. The chip latches as it falls, or drives the data lines while it is high.
    pub fn enable(&self) -> Pin {
        self.rd()
    }

    /// The 6800 R/W pin, on the WR pad. It is high for a read.
    pub fn read_write(&self) -> Pin {
        self.wr()
    }

    /// The chip's data line DB`n`. Those above DB17 lead nowhere and read low.
    pub fn data_pin(&self, n: u8) -> Pin {
        self.pin(Line::Data(n))
    }

    /// The tearing-effect output, which pulses about 60 times a virtual second while it is on and the chip is awake.
    pub fn te(&self) -> Pin {
        self.pin(Line::Tearing)
    }

    /// Drives all data lines at once. Bit `n` is DB`n`.
    pub fn set_data(&self, word: u32) {
        self.board().set_data(word);
    }

    /// Reads all data lines. During a read cycle the chip drives them. Otherwise they are as the host last set them.
    pub fn data(&self) -> u32 {
        self.board().data()
    }

    /// Sends one frame with CS low. Each phase has its own number of lanes.
    pub fn lane_frame(&self, phases: &[(Lanes, &[u8])]) {
        self.lane_read(phases, 0, &mut []);
    }

    /// Works as [`lane_frame`](Self::lane_frame), but adds dummy clocks and a read on one lane before CS rises.
    pub fn lane_read(&self, phases: &[(Lanes, &[u8])], dummy_clocks: u8, into: &mut [u8]) {
        self.board().frame(|board| {
            for &(lanes, bytes) in phases {
                board.write_bytes(lanes, bytes);
            }
            for _ in 0..dummy_clocks {
                board.exchange(Lanes::One, 0, 1);
            }
            into.fill_with(|| board.exchange(Lanes::One, 0, 8) as u8);
        });
    }

    /// Sends one DSI packet, without the word count, ECC and checksum that a host adds. `identifier` is the virtual
    /// channel and the data type, and `data` is a short packet's two bytes or a long packet's payload.
    ///
    /// After a read it gives the data of the chip's answer, and otherwise nothing. Each packet in either direction
    /// counts as a transaction.
    pub fn dsi_packet(&self, identifier: u8, data: &[u8]) -> Vec<u8> {
        self.board().dsi_packet(identifier, data)
    }

    /// A delay in virtual time.
    pub fn delay(&self) -> Delay {
        Delay(self.0.clone())
    }

    /// The virtual time since the simulator was made.
    pub fn now(&self) -> Duration {
        self.board().controller.now
    }

    /// Moves virtual time on.
    pub fn advance(&self, time: Duration) {
        self.board().advance(time);
    }

    /// Turns the power off and on. Every setting is lost, and RAM holds noise. The pins, trace and counts stay.
    pub fn power_cycle(&self) {
        self.board().power_cycle();
    }

    /// What a person sees now, if the backlight is on. The module stands as at rotation 0, so for a rotated display, call
    /// [`Picture::upright`] on the result.
    pub fn picture(&self) -> Picture {
        self.board().picture()
    }

    /// Whether RAM that was not written since power-on has ever been visible.
    pub fn showed_noise(&self) -> bool {
        self.board().controller.log.showed_noise
    }

    /// The duty of the chip's backlight output, out of 255. It is the value of 51h while 53h has BCTRL and BL set, and
    /// otherwise 0.
    pub fn backlight(&self) -> u8 {
        self.board().controller.backlight()
    }

    /// The parameters that the chip last accepted for a command, or `None` if it has accepted none since reset.
    pub fn register(&self, opcode: u8) -> Option<Vec<u8>> {
        self.board().controller.state.registers.last_write(opcode).map(<[u8]>::to_vec)
    }

    /// The commands since [`clear_trace`](Self::clear_trace).
    pub fn trace(&self) -> Trace {
        self.board().controller.log.trace.clone()
    }

    /// Empties the trace.
    pub fn clear_trace(&self) {
        self.board().controller.log.trace = Trace::default();
    }

    /// The counts since [`clear_traffic`](Self::clear_traffic).
    pub fn traffic(&self) -> Traffic {
        self.board().controller.log.traffic
    }

    /// The most times that any one pixel of RAM was written since [`clear_traffic`](Self::clear_traffic).
    pub fn most_writes_to_one_pixel(&self) -> u32 {
        self.board().controller.ram.most_writes()
    }

    /// Zeroes the traffic counts and the writes to each pixel.
    pub fn clear_traffic(&self) {
        let controller = &mut self.board().controller;
        controller.log.clear_traffic();
        controller.ram.clear_write_counts();
    }

    /// The first 10,000 violations since [`clear_violations`](Self::clear_violations), oldest first.
    ///
    /// Missing parameters and a wrongly filled window are known only once the next command has come.
    pub fn violations(&self) -> Vec<Violation> {
        self.board().controller.violations()
    }

    /// Forgets the violations so far.
    pub fn clear_violations(&self) {
        self.board().controller.log.violations.clear();
    }

    pub(super) fn board(&self) -> MutexGuard<'_, Board> {
        self.0.lock()
    }

    fn pin(&self, line: Line) -> Pin {
        Pin { board: self.0.clone(), line }
    }
}

impl fmt::Debug for Simulator {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}
