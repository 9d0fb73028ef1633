//! What a panel's later settings must know of its earlier ones.

/// A part of a chip's memory that modules are strapped to use.
#[derive(Clone, Copy)]
pub enum Strap {
    Ram128x160 = 1,
    Ram132x132 = 2,
}

impl Strap {
    pub const fn ram_size(self) -> [u16; 2] {
        match self {
            Self::Ram128x160 => [128, 160],
            Self::Ram132x132 => [132, 132],
        }
    }
}

/// Whether a colour order was given, and a preset's [`Strap`]. They share a byte, since every display holds them.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Choices(u8);

const COLOR_ORDER: u8 = 0x80;

impl Choices {
    pub const NONE: Self = Self(0);

    pub const fn has_color_order(self) -> bool {
        self.0 & COLOR_ORDER != 0
    }

    pub const fn with_color_order(self) -> Self {
        Self(self.0 | COLOR_ORDER)
    }

    pub const fn strap(self) -> Option<Strap> {
        match self.0 & !COLOR_ORDER {
            1 => Some(Strap::Ram128x160),
            2 => Some(Strap::Ram132x132),
            _ => None,
        }
    }

    pub const fn with_strap(self, strap: Option<Strap>) -> Self {
        Self(self.0 & COLOR_ORDER | if let Some(strap) = strap { strap as u8 } else { 0 })
    }
}
