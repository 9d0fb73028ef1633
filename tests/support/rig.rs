//! Starts a display on the bench, and keeps the reference in step with it.

use super::color::Color;
use super::driver::{Call, Driver, Held};
use super::hardware::{Delay, Line};
use super::reference::Reference;
use super::*;
use embassy_futures::block_on;
use std::task::{Context, Poll, Waker};
use tft_panel::format::{self, Format, PixelFormat};
use tft_panel::interface::{OptionalPin, Protocol, Width};
use tft_panel::sim::{Chip, Simulator, Traffic};
use tft_panel::{Builder, Error, InitError, Renderer, Scroll, Switch};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Flavour {
    Blocking,
    Async,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Buffer {
    Default,
    /// Two or three pixels, in RGB444 and RGB565. Other formats keep the default.
    Tiny,
}

/// When RGB565 goes out as `Rgb565As666`, which is compiled with the default buffer only.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Widening {
    Never,
    IfNeeded,
    Always,
}

#[derive(Clone, Copy, Debug)]
pub struct Setup {
    pub specimen: Specimen,
    pub flavour: Flavour,
    pub wiring: Wiring,
    pub format: PixelFormat,
    pub widening: Widening,
    pub orientation: Orientation,
    pub buffer: Buffer,
    pub limit: Option<usize>,
    /// Only RGB565 with the default buffer is compiled without one.
    pub reset_pin: bool,
    pub scrolling: bool,
    pub corner_skipping: Switch,
    pub resumed_writes: Switch,
}

#[derive(Clone, Copy)]
enum Start {
    Init,
    Attach,
}

/// A display, or an error and the interface that was handed back.
type Started = Result<Box<dyn Driver>, (Error<Failure>, AnyInterface)>;

impl Setup {
    pub fn new(specimen: Specimen, flavour: Flavour) -> Self {
        Self {
            specimen,
            flavour,
            wiring: Wiring::Spi4Wire,
            format: PixelFormat::Rgb565,
            widening: Widening::IfNeeded,
            orientation: (Rotation::Deg0, Mirroring::None),
            buffer: Buffer::Default,
            limit: None,
            reset_pin: true,
            scrolling: false,
            corner_skipping: Switch::On,
            resumed_writes: Switch::Off,
        }
    }

    pub fn is_widened(&self) -> bool {
        let is_needed = specimens::needs_widening(self.specimen.chip, self.wiring.bus());
        let is_chosen = self.widening == Widening::Always || self.widening == Widening::IfNeeded && is_needed;
        self.format == PixelFormat::Rgb565 && is_chosen
    }

    /// Takes the reset pin away. If RGB565 would be widened, it also moves to a bus that takes it as it is.
    pub fn without_reset_pin(self) -> Self {
        let wiring =
            if self.is_widened() { Wiring::Parallel(Protocol::Intel8080I, Width::Bits16) } else { self.wiring };
        Self { reset_pin: false, wiring, ..self }
    }

    pub fn bench(&self) -> Bench {
        // A DSI host with less cannot send the GC9C01's init table.
        let least = if self.wiring == Wiring::Dsi { 33 } else { 0 };
        let limit = self.limit.unwrap_or(4096).max(least);
        Bench::new(Simulator::with_bus(self.specimen.module, self.wiring.straps()), limit)
    }

    pub fn connect(&self, bench: &Bench) -> AnyInterface {
        self.wiring.connect(bench, self.limit)
    }

    #[track_caller]
    pub fn start(self) -> Rig {
        self.start_on(&self.bench())
    }

    /// A blocking rig and an async one, with empty traces.
    #[track_caller]
    pub fn start_both(self) -> [Rig; 2] {
        FLAVOURS.map(|flavour| {
            let rig = Self { flavour, ..self }.start();
            rig.sim.clear_trace();
            rig
        })
    }

    #[track_caller]
    pub fn start_on(self, bench: &Bench) -> Rig {
        match block_on(self.init(bench, self.connect(bench))) {
            Ok(rig) => rig,
            Err((error, _)) => panic!("{error} with {self:?}"),
        }
    }

    pub async fn init(self, bench: &Bench, interface: AnyInterface) -> Result<Rig, (Error<Failure>, AnyInterface)> {
        let driver = self.build(Start::Init, bench, interface).await?;
        let reference = Reference::new(self.specimen.chip, self.specimen.panel.size(), self.format, self.orientation);
        let (sim, renderer) = (bench.sim.clone(), renderer(10 * 1024));
        Ok(Rig { setup: self, bench: bench.clone(), sim, reference, renderer, driver, history: Vec::new() })
    }

    /// The display itself, for what an [`Op`] cannot say: upright, in RGB565, and with no reset pin.
    pub fn plain_display(&self, bench: &Bench) -> tft_panel::Display<AnyInterface> {
        Builder::new(self.connect(bench), self.specimen.panel).init(&mut Delay(bench.clone())).unwrap()
    }

    pub fn plain_async_display(&self, bench: &Bench) -> tft_panel::AsyncDisplay<AnyInterface> {
        block_on(Builder::new(self.connect(bench), self.specimen.panel).init_async(&mut Delay(bench.clone()))).unwrap()
    }

    /// The error of an init that must send nothing.
    #[track_caller]
    pub fn refusal(self) -> Error<Failure> {
        let bench = self.bench();
        bench.record();
        let Err((error, _)) = block_on(self.init(&bench, self.connect(&bench))) else { panic!("{self:?} started") };
        assert_eq!(bench.events(), [], "{self:?}");
        error
    }

    fn build(self, start: Start, bench: &Bench, interface: AnyInterface) -> Call<'static, Started> {
        let builder = Builder::new(interface, self.specimen.panel).rotation(self.orientation.0);
        let builder = builder.mirroring(self.orientation.1);
        // Left alone where the setup has the default, so that the defaults are tested.
        let builder = if self.corner_skipping == Switch::Off { builder.corner_skipping(Switch::Off) } else { builder };
        let builder = if self.resumed_writes == Switch::On { builder.resumed_writes(Switch::On) } else { builder };
        let builder = match (self.scrolling, self.specimen.chip) {
            (false, _) => builder,
            (true, Chip::St7735r) => builder.undocumented_scrolling(),
            (true, _) => builder.scrolling(),
        };
        let how = (self.flavour, start, Delay(bench.clone()));
        if !self.reset_pin {
            assert_eq!((self.format, self.buffer), (PixelFormat::Rgb565, Buffer::Default));
            return finish(builder, format::Rgb565, how);
        }
        let builder = builder.reset_pin(Line(bench.clone(), "RESX", bench.sim.reset()));
        match (self.format, self.buffer) {
            _ if self.is_widened() => finish(builder, format::Rgb565As666, how),
            (PixelFormat::Rgb565, Buffer::Default) => finish(builder, format::Rgb565, how),
            (PixelFormat::Rgb565, Buffer::Tiny) => finish(builder.buffer::<6>(), format::Rgb565, how),
            (PixelFormat::Rgb444, Buffer::Default) => finish(builder, format::Rgb444, how),
            (PixelFormat::Rgb444, Buffer::Tiny) => finish(builder.buffer::<7>(), format::Rgb444, how),
            (PixelFormat::Rgb666, _) => finish(builder, format::Rgb666, how),
            (PixelFormat::Rgb888, _) => finish(builder, format::Rgb888, how),
            (PixelFormat::Rgb332, _) => finish(builder, format::Rgb332, how),
            (PixelFormat::Rgb111, _) => finish(builder, format::Rgb111, how),
            _ => finish(builder, format::Gray8, how),
        }
    }
}

fn finish<RST: OptionalPin + 'static, F: Format<Color: Color>, const BUFFER: usize>(
    builder: Builder<AnyInterface, RST, format::Rgb565, BUFFER>,
    format: F,
    (flavour, start, mut delay): (Flavour, Start, Delay),
) -> Call<'static, Started> {
    fn hold<D, F, RST>(started: Result<D, InitError<Failure, AnyInterface, RST>>, format: F) -> Started
    where
        Held<D, F>: Driver + 'static,
    {
        match started {
            Ok(display) => Ok(Box::new(Held { display, format, frame: None })),
            Err(failure) => Err((failure.error, failure.interface)),
        }
    }

    let builder = builder.format(format);
    Box::pin(async move {
        match (flavour, start) {
            (Flavour::Blocking, Start::Init) => hold(builder.init(&mut delay), format),
            (Flavour::Blocking, Start::Attach) => hold(builder.attach(), format),
            (Flavour::Async, Start::Init) => hold(builder.init_async(&mut delay).await, format),
            (Flavour::Async, Start::Attach) => hold(builder.attach_async(), format),
        }
    })
}

/// Polls a future so many times, and drops it if it has not finished by then.
pub fn poll_at_most<T>(polls: usize, future: impl Future<Output = T>) -> Option<T> {
    let (mut future, mut context) = (std::pin::pin!(future), Context::from_waker(Waker::noop()));
    (0..polls).find_map(|_| match future.as_mut().poll(&mut context) {
        Poll::Ready(output) => Some(output),
        Poll::Pending => None,
    })
}

pub struct Rig {
    pub setup: Setup,
    pub bench: Bench,
    pub sim: Simulator,
    pub reference: Reference,
    pub renderer: Renderer<'static>,
    driver: Box<dyn Driver>,
    /// The latest calls, for the message of a failed check.
    history: Vec<Op>,
}

impl Rig {
    fn story(&self) -> String {
        let calls: Vec<_> = self.history.iter().map(|op| format!("{:.300}", format!("{op:?}"))).collect();
        format!("with {:?} after:\n{}", self.setup, calls.join("\n"))
    }

    pub fn screen(&self) -> Rectangle {
        Rectangle::new(Point::zero(), self.driver.size())
    }

    pub fn scroll(&self) -> Scroll {
        self.driver.scroll()
    }

    /// Makes a call, and drops it unless it ends within so many polls. The reference follows if it succeeds.
    pub fn poll(&mut self, op: &Op, polls: usize) -> Option<Outcome> {
        self.history.drain(..self.history.len().saturating_sub(11));
        self.history.push(op.clone());
        let outcome = poll_at_most(polls, self.driver.call(op, &self.bench, &mut self.renderer))?;
        if outcome.is_ok() {
            self.reference.apply(op);
        }
        Some(outcome)
    }

    pub fn attempt(&mut self, op: &Op) -> Outcome {
        self.poll(op, 10_000_000).expect("the call hangs")
    }

    #[track_caller]
    pub fn run(&mut self, op: Op) -> Reply {
        match self.attempt(&op) {
            Ok(reply) => reply,
            Err(error) => panic!("{error} in {op:?} with {:?}", self.setup),
        }
    }

    /// Runs a call and checks the picture.
    #[track_caller]
    pub fn show(&mut self, op: Op) {
        self.run(op);
        self.check();
    }

    /// Runs a call and checks the picture. The traffic counts and the trace are then of that call alone.
    #[track_caller]
    pub fn cost(&mut self, op: Op) -> Traffic {
        self.sim.clear_traffic();
        self.sim.clear_trace();
        self.show(op);
        self.sim.traffic()
    }

    /// What a call does to the hardware.
    #[track_caller]
    pub fn events(&mut self, op: Op) -> Vec<Event> {
        self.bench.record();
        self.show(op);
        self.bench.events()
    }

    /// The error of a call that must send nothing.
    #[track_caller]
    pub fn refusal(&mut self, op: Op) -> Error<Failure> {
        self.bench.record();
        let Err(error) = self.attempt(&op) else { panic!("{op:?} passed with {:?}", self.setup) };
        assert_eq!(self.bench.events(), [], "{op:?}");
        error
    }

    #[track_caller]
    pub fn check_picture(&self) {
        assert_eq!(self.driver.size(), self.reference.size());
        if let Some(difference) = self.reference.difference(&self.sim.picture()) {
            panic!("{difference} {}", self.story());
        }
        assert_eq!(self.sim.backlight(), self.reference.backlight, "{}", self.story());
    }

    #[track_caller]
    pub fn check(&self) {
        assert_eq!(self.sim.violations(), [], "{}", self.story());
        assert!(!self.sim.showed_noise(), "noise showed with {:?}", self.setup);
        self.check_picture();
    }

    /// Checks that the chip holds these values, and found nothing wrong in how they were written.
    #[track_caller]
    pub fn check_registers(&self, commands: &[Command]) {
        assert_eq!(self.sim.violations(), [], "{}", self.sim.trace());
        for (opcode, parameters) in commands.iter().filter(|(_, parameters)| !parameters.is_empty()) {
            assert_eq!(self.sim.register(*opcode).as_ref(), Some(parameters), "{opcode:02X}h\n{}", self.sim.trace());
        }
    }

    #[track_caller]
    pub fn recover_from_power_loss(&mut self) {
        self.sim.power_cycle();
        self.run(Op::Reinit);
    }

    /// Forgets the violations that a transfer cannot help when it is cut short. Any other still fails.
    #[track_caller]
    pub fn excuse_cut_transfers(&self) {
        use tft_panel::sim::Violation::*;

        for violation in self.sim.violations() {
            let excused = matches!(
                violation,
                WrongParameterCount { .. } | WindowPartFilled { .. } | UnpairedWindow { .. } | SplitPixel | SplitWord
            );
            assert!(excused, "{violation} {}", self.story());
        }
        self.sim.clear_violations();
    }

    /// Checks after one more command, since only that shows whether the last window was filled exactly.
    #[track_caller]
    pub fn finish(mut self) {
        self.show(Op::Output(self.reference.output));
    }

    pub fn lend(self, mut meanwhile: impl FnMut(&mut AnyInterface)) -> Self {
        Self { driver: self.driver.lend(&mut meanwhile), ..self }
    }

    /// Releases the display, and attaches a new one to the same interface.
    pub fn reattach(mut self) -> Self {
        let setup = Setup { orientation: self.reference.orientation, ..self.setup };
        let Ok(driver) = block_on(setup.build(Start::Attach, &self.bench, self.driver.release())) else {
            panic!("attach failed with {setup:?}");
        };
        // The frame buffer went with the old display.
        self.reference.frame_buffer = None;
        Self { driver, setup, ..self }
    }
}
