//! The display itself, wired straight to a simulated chip, for tests that an [`Op`](super::Op) cannot express.

use super::{Paced, Specimen};
use tft_panel::interface::Spi4Wire;
use tft_panel::sim::{self, Simulator};
use tft_panel::{AsyncDisplay, Builder, Display};

pub type Wires = Spi4Wire<sim::SpiDevice, sim::Pin>;

impl Specimen {
    pub fn builder(&self, sim: &Simulator) -> Builder<Wires> {
        Builder::new(Spi4Wire::new(sim.spi_device(), sim.dc()), self.panel)
    }

    pub fn display(&self) -> (Simulator, Display<Wires>) {
        let sim = Simulator::new(self.module);
        let display = self.builder(&sim).init(&mut sim.delay()).unwrap();
        (sim, display)
    }

    /// `yields` says whether the bus takes time, as one with DMA does.
    pub fn async_display(&self, yields: bool) -> (Simulator, AsyncDisplay<Paced<Wires>>) {
        let (sim, display) = self.display();
        let interface = Paced { interface: display.release().0, yields };
        (sim, Builder::new(interface, self.panel).attach_async().unwrap())
    }
}

/// The pixels that `work` sends.
#[track_caller]
pub fn pixels_sent<T, E: std::fmt::Debug>(sim: &Simulator, work: impl FnOnce() -> Result<T, E>) -> u64 {
    sim.clear_traffic();
    work().unwrap();
    assert_eq!(sim.violations(), []);
    sim.traffic().pixels
}
