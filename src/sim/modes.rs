//! The modes that commands without parameters switch on and off.

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) enum ScanMode {
    #[default]
    Normal,
    Partial,
    Scrolling,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) enum TearingMode {
    #[default]
    Off,
    Frames,
    FramesAndLines,
}

/// The default is the state after any reset.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Modes {
    pub awake: bool,
    pub display_on: bool,
    pub inverted: bool,
    pub idle: bool,
    pub scan: ScanMode,
    pub tearing: TearingMode,
}
