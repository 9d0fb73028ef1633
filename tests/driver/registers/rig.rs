//! A simulated module with a blocking or an async display on it.

use embassy_futures::block_on;
use tft_panel::interface::{Interface, Spi4Wire};
use tft_panel::model::Register;
use tft_panel::sim::{Module, Pin, Simulator, SpiDevice};
use tft_panel::{AsyncDisplay, Builder, Display, Error, Panel};

type Spi = Spi4Wire<SpiDevice, Pin>;
pub type Outcome = Result<(), Error<<Spi as Interface>::Error>>;
pub type Command = (u8, Vec<u8>);

pub enum AnyDisplay {
    Blocking(Display<Spi, Pin>),
    Async(AsyncDisplay<Spi, Pin>),
}

/// Calls a method on the display, whichever kind it is.
macro_rules! call {
    ($rig:ident.$method:ident($($argument:expr),*)) => {
        match &mut $rig.display {
            $crate::registers::rig::AnyDisplay::Blocking(display) => display.$method($($argument),*),
            $crate::registers::rig::AnyDisplay::Async(display) => embassy_futures::block_on(display.$method($($argument),*)),
        }
    };
}
pub(crate) use call;

pub struct Rig {
    pub sim: Simulator,
    pub display: AnyDisplay,
}

impl Rig {
    /// One of each kind, just after init, with empty traces.
    pub fn both(panel: Panel, module: Module) -> [Self; 2] {
        [false, true].map(|is_async| {
            let sim = Simulator::new(module);
            let builder = Builder::new(Spi4Wire::new(sim.spi_device(), sim.dc()), panel)
                .reset_pin(sim.reset())
                .undocumented_scrolling();
            let display = if is_async {
                AnyDisplay::Async(block_on(builder.init_async(&mut sim.delay())).unwrap())
            } else {
                AnyDisplay::Blocking(builder.init(&mut sim.delay()).unwrap())
            };
            sim.clear_trace();
            Self { sim, display }
        })
    }

    pub fn recover_from_power_loss(&mut self) {
        self.sim.power_cycle();
        let mut delay = self.sim.delay();
        call!(self.reinit(&mut delay)).unwrap();
    }

    #[track_caller]
    pub fn assert_holds(&self, commands: &[Command]) {
        assert_eq!(self.sim.violations(), [], "{}", self.sim.trace());
        for (opcode, parameters) in commands.iter().filter(|(_, parameters)| !parameters.is_empty()) {
            assert_eq!(self.sim.register(*opcode).as_ref(), Some(parameters), "{opcode:02X}h\n{}", self.sim.trace());
        }
    }
}

/// A register value, and the commands that the datasheet gives for it.
pub struct Case {
    pub set: Box<dyn Fn(&mut Rig) -> Outcome>,
    pub wire: Vec<Command>,
}

pub fn case(register: impl Register + 'static, wire: &str) -> Case {
    Case { set: Box::new(move |rig| call!(rig.set_register(&register))), wire: commands(wire) }
}

/// Reads commands in hex, with commas between them.
pub fn commands(text: &str) -> Vec<Command> {
    let command = |text: &str| {
        let mut bytes = text.split_whitespace().map(|byte| u8::from_str_radix(byte, 16).unwrap());
        (bytes.next().unwrap(), bytes.collect())
    };
    text.split(',').map(command).collect()
}

pub fn sent(sim: &Simulator) -> Vec<Command> {
    sim.trace().iter().map(|entry| (entry.opcode(), entry.parameters().to_vec())).collect()
}
