//! What an opcode means, and the commands that several chips have alike.

pub(super) const COLUMNS: u8 = 0x2A;
pub(super) const ROWS: u8 = 0x2B;
pub(super) const COLOUR_TABLE: u8 = 0x2D;
pub(super) const PARTIAL_AREA: u8 = 0x30;
pub(super) const SCROLL_AREA: u8 = 0x33;
pub(super) const ACCESS_ORDER: u8 = 0x36;
pub(super) const SCROLL_START: u8 = 0x37;
pub(super) const PIXEL_FORMAT: u8 = 0x3A;
pub(super) const TEAR_LINE: u8 = 0x44;
pub(super) const BRIGHTNESS: u8 = 0x51;
pub(super) const BRIGHTNESS_CONTROL: u8 = 0x53;
pub(super) const UNLOCK_PREFIX: u8 = 0xFE;

/// What a command does besides storing its parameters.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Action {
    Store,
    SoftwareReset,
    SleepIn,
    SleepOut,
    PartialMode,
    NormalMode,
    InversionOff,
    InversionOn,
    DisplayOff,
    DisplayOn,
    IdleOff,
    IdleOn,
    SetAxis,
    SetAccessOrder,
    SetPixelFormat,
    /// Changes which part of RAM reaches the screen.
    SetScan,
    SetScrollArea,
    SetScrollStart,
    SetColourTable,
    TearingOff,
    TearingOn,
    SetTearLine,
    WriteRam,
    ContinueWrite,
    ReadRam,
    ContinueRead,
    Read(Query),
    Unlock,
    Relock,
    /// Opens or closes a lock whose keys are parameters.
    TurnKey,
    ProgramNvm,
}

/// A register read.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Query {
    Id,
    IdByte(usize),
    /// The answer to D3h, which names the chip.
    DeviceCode([u8; 3]),
    Fixed(&'static [u8]),
    Status,
    PowerMode,
    AccessOrder,
    /// The bits of COLMOD that read back.
    PixelFormat(u8),
    ImageMode,
    SignalMode,
    SelfDiagnosis,
    LiveScanline,
    TearLine,
    /// The first parameter of another command.
    Echo(u8),
}

/// One row of a datasheet's command list.
#[derive(Clone, Copy, Debug)]
pub(super) struct Command {
    pub opcode: u8,
    pub name: &'static str,
    pub action: Action,
    pub fewest_parameters: usize,
    pub most_parameters: usize,
    pub needs_unlock: bool,
}

impl Command {
    pub const fn new(opcode: u8, name: &'static str, parameters: usize, action: Action) -> Self {
        Self { opcode, name, action, fewest_parameters: parameters, most_parameters: parameters, needs_unlock: false }
    }

    pub const fn register(opcode: u8, name: &'static str, parameters: usize) -> Self {
        Self::new(opcode, name, parameters, Action::Store)
    }

    pub const fn read(opcode: u8, name: &'static str, query: Query) -> Self {
        Self::new(opcode, name, 0, Action::Read(query))
    }

    /// For a length on which the datasheet disagrees with itself or with shipping drivers.
    pub const fn or_up_to(mut self, parameters: usize) -> Self {
        self.most_parameters = parameters;
        self
    }

    /// The chip ignores the command until its vendor commands are unlocked.
    pub const fn locked(mut self) -> Self {
        self.needs_unlock = true;
        self
    }
}

/// On every chip.
pub(super) const UNIVERSAL: &[Command] = &[
    Command::new(0x01, "SWRESET", 0, Action::SoftwareReset),
    Command::read(0x04, "RDDID", Query::Id),
    Command::read(0x09, "RDDST", Query::Status),
    Command::new(0x10, "SLPIN", 0, Action::SleepIn),
    Command::new(0x11, "SLPOUT", 0, Action::SleepOut),
    Command::new(0x12, "PTLON", 0, Action::PartialMode),
    Command::new(0x13, "NORON", 0, Action::NormalMode),
    Command::new(0x20, "INVOFF", 0, Action::InversionOff),
    Command::new(0x21, "INVON", 0, Action::InversionOn),
    Command::new(0x28, "DISPOFF", 0, Action::DisplayOff),
    Command::new(0x29, "DISPON", 0, Action::DisplayOn),
    Command::new(COLUMNS, "CASET", 4, Action::SetAxis),
    Command::new(ROWS, "RASET", 4, Action::SetAxis),
    Command::new(0x2C, "RAMWR", 0, Action::WriteRam),
    Command::new(PARTIAL_AREA, "PTLAR", 4, Action::SetScan),
    Command::new(0x34, "TEOFF", 0, Action::TearingOff),
    Command::new(0x35, "TEON", 0, Action::TearingOn).or_up_to(1),
    Command::new(ACCESS_ORDER, "MADCTL", 1, Action::SetAccessOrder),
    Command::new(0x38, "IDMOFF", 0, Action::IdleOff),
    Command::new(0x39, "IDMON", 0, Action::IdleOn),
    Command::new(PIXEL_FORMAT, "COLMOD", 1, Action::SetPixelFormat),
    Command::read(0xDA, "RDID1", Query::IdByte(0)),
    Command::read(0xDB, "RDID2", Query::IdByte(1)),
    Command::read(0xDC, "RDID3", Query::IdByte(2)),
];

/// On the GalaxyCore chips, except for the GC9107.
pub(super) const GALAXY_CORE: &[Command] = &[
    Command::new(SCROLL_AREA, "VSCRDEF", 4, Action::SetScrollArea),
    Command::new(SCROLL_START, "VSCRSADD", 2, Action::SetScrollStart),
    Command::new(0x3C, "RAMWRC", 0, Action::ContinueWrite),
    Command::new(TEAR_LINE, "STE", 2, Action::SetTearLine),
    Command::register(BRIGHTNESS, "WRDISBV", 1),
    Command::register(BRIGHTNESS_CONTROL, "WRCTRLD", 1),
    Command::register(0xB0, "RGBCTL", 1),
    Command::register(UNLOCK_PREFIX, "INREGEN1", 0),
    Command::new(0xEF, "INREGEN2", 0, Action::Unlock),
];

/// On the GC9A01, GC9308, GC9C01 and GC9D01, which are one design. FEh EEh is known only from shipping drivers.
pub(super) const GC9A01_GENERATION: &[Command] = &[
    Command::read(0x45, "GSCAN", Query::TearLine),
    Command::register(0xC1, "PWCTR1", 1).locked(),
    Command::register(0xC3, "PWCTR2", 1).locked(),
    Command::register(0xC4, "PWCTR3", 1).locked(),
    Command::register(0xC9, "PWCTR4", 1).locked(),
    Command::new(0xEE, "INREGDIS", 0, Action::Relock),
    Command::register(0xF0, "GAMMA1", 6).locked(),
    Command::register(0xF1, "GAMMA2", 6).locked(),
    Command::register(0xF2, "GAMMA3", 6).locked(),
    Command::register(0xF3, "GAMMA4", 6).locked(),
    Command::register(0xF6, "IFCTL", 1).locked(),
];

/// What the GC9C01 has on DSI alone. Its datasheet only names these, so they are taken to be as on the GC9302.
pub(super) const DSI: &[Command] = &[
    Command::register(0x00, "NOP", 0),
    Command::read(0x0A, "RDDPM", Query::PowerMode),
    Command::read(0x0B, "RDDMADCTL", Query::AccessOrder),
    Command::read(0x0C, "RDDCOLMOD", Query::PixelFormat(0x77)),
    Command::read(0x0D, "RDDIM", Query::ImageMode),
    Command::read(0x0E, "RDDSM", Query::SignalMode),
    Command::read(0x0F, "RDDSDR", Query::SelfDiagnosis),
    Command::read(0x52, "RDDISBV", Query::Echo(BRIGHTNESS)),
    Command::read(0x54, "RDCTRLD", Query::Echo(BRIGHTNESS_CONTROL)),
    Command::register(0x55, "WRCABC", 1),
    Command::register(0x5E, "WRCABCMB", 1),
];

/// On the chips whose modes and RAM can be read back.
pub(super) const READ_BACK: &[Command] = &[
    Command::read(0x0A, "RDDPM", Query::PowerMode),
    Command::read(0x0B, "RDDMADCTL", Query::AccessOrder),
    Command::read(0x0D, "RDDIM", Query::ImageMode),
    Command::read(0x0E, "RDDSM", Query::SignalMode),
    Command::new(0x2E, "RAMRD", 0, Action::ReadRam),
];

/// What a chip with the whole of MIPI DCS has beyond [`UNIVERSAL`] and [`READ_BACK`].
pub(super) const FULL_DCS: &[Command] = &[
    Command::register(0x00, "NOP", 0),
    Command::read(0x0C, "RDDCOLMOD", Query::PixelFormat(0x77)),
    Command::read(0x0F, "RDDSDR", Query::SelfDiagnosis),
    Command::new(SCROLL_AREA, "VSCRDEF", 6, Action::SetScrollArea),
    Command::new(SCROLL_START, "VSCRSADD", 2, Action::SetScrollStart),
    Command::new(0x3C, "RAMWRC", 0, Action::ContinueWrite),
    Command::new(0x3E, "RAMRDC", 0, Action::ContinueRead),
    Command::new(TEAR_LINE, "STE", 2, Action::SetTearLine),
    Command::read(0x45, "GSCAN", Query::LiveScanline),
    Command::register(BRIGHTNESS, "WRDISBV", 1),
    Command::read(0x52, "RDDISBV", Query::Echo(BRIGHTNESS)),
    Command::register(BRIGHTNESS_CONTROL, "WRCTRLD", 1),
    Command::read(0x54, "RDCTRLD", Query::Echo(BRIGHTNESS_CONTROL)),
    Command::register(0x55, "WRCABC", 1),
    Command::read(0x56, "RDCABC", Query::Echo(0x55)),
    Command::register(0x5E, "WRCABCMB", 1),
    Command::read(0x5F, "RDCABCMB", Query::Echo(0x5E)),
];

/// How the Ilitek chips program their non-volatile memory.
pub(super) const ILITEK_NVM: &[Command] =
    &[Command::new(0xD0, "NVMWR", 2, Action::ProgramNvm), Command::new(0xD1, "NVMPKEY", 3, Action::ProgramNvm)];
