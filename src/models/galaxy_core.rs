//! What the GalaxyCore chips have in common.

use crate::format::PixelFormat::{self, Rgb565, Rgb666};
use crate::interface::{Bus, Width};
use crate::model::{Buses, Feature};

pub(super) const UNLOCK: &[u8] = &[0xFE, 0xEF];

const FORMATS: &[PixelFormat] = &[Rgb565, Rgb666];

pub(super) const BUSES: Buses = Buses::NONE
    .with(Bus::Spi4Wire, FORMATS)
    .with(Bus::Spi3Wire, FORMATS)
    .with(Bus::Parallel8080I(Width::Bits8), FORMATS)
    .with(Bus::Parallel8080I(Width::Bits9), &[Rgb666])
    .with(Bus::Parallel8080I(Width::Bits16), FORMATS)
    .with(Bus::Parallel8080I(Width::Bits18), FORMATS)
    .with(Bus::Parallel8080II(Width::Bits8), FORMATS)
    .with(Bus::Parallel8080II(Width::Bits9), &[Rgb666])
    .with(Bus::Parallel8080II(Width::Bits16), FORMATS)
    .with(Bus::Parallel8080II(Width::Bits18), FORMATS);

pub(super) const FEATURES: &[Feature] = &[
    Feature::Idle,
    Feature::PartialArea,
    Feature::Scrolling,
    Feature::Tearing,
    Feature::TearScanline,
    Feature::Backlight,
    Feature::WriteContinue,
    Feature::ReadScanline,
];
