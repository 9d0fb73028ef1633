//! Each register with its bytes: reset values, the ends of the datasheets' tables, and values from shipping code.
//!
//! A register's longest form comes last, so that the cases together fill the settings store as far as any values can.

use crate::support::{Command, Op, commands};
use tft_panel::model::Register;
use tft_panel::models::galaxy_core::ScanOrder::{Forward, Reversed};
use tft_panel::models::galaxy_core::{ClockEdge::*, DotInversion::*, Polarity::*, Reference, RgbSync, RgbWidth::*};
use tft_panel::models::{self, OutOfRange};

/// A register value, and the commands that the datasheet gives for it.
pub struct Case {
    pub set: Op,
    pub wire: Vec<Command>,
}

fn case(register: impl Register + 'static, wire: &str) -> Case {
    Case { set: Op::register(register), wire: commands(wire) }
}

pub type Cases = Result<Vec<Case>, OutOfRange>;

/// What the GC9A01, GC9308 and GC9C01 share, in the types of the chip in scope.
macro_rules! family_cases {
    () => {
        [
            case(
                Gamma::new(
                    [0x80, 0x03, 0x08, 0x06, 0x05, 0x2B],
                    [0x41, 0x97, 0x98, 0x13, 0x17, 0xCD],
                    [0x40, 0x03, 0x08, 0x0B, 0x08, 0x2E],
                    [0x3F, 0x98, 0xB4, 0x14, 0x18, 0xCD],
                )?,
                "F0 80 03 08 06 05 2B, F1 41 97 98 13 17 CD, F2 40 03 08 0B 08 2E, F3 3F 98 B4 14 18 CD",
            ),
            case(VoltageReference::new(Reference::Internal), "C1 00"),
            case(VoltageReference::new(Reference::Supply), "C1 02"),
            case(GrayVoltages::new(1500, 1500, 4500)?, "C3 3C, C4 3C, C9 28"),
            case(GrayVoltages::new(2000, 300, 4960)?, "C3 55, C4 00, C9 3F"),
            case(Porches::new(8, 2, 20)?, "B5 08 02 14"),
            case(Porches::new(15, 127, 31)?, "B5 0F 7F 1F"),
        ]
    };
}

pub fn gc9a01() -> Cases {
    use models::gc9a01::*;
    let own = [
        case(FrameRate::new(FourDots, 4)?, "E8 34"),
        case(FrameRate::new(OneDot, 1)?.rtn2(0x40), "E8 11 40"),
        case(GrayVoltages::new(2840, 2840, 3700)?, "C3 7F, C4 7F, C9 00"),
        case(CoreVoltage::new(1994)?, "A7 48"),
        case(ChargePumps::new(5, 5, 5, 20, 20)?, "EC 33 02 88"),
        case(Porches::new(127, 8, 2)?, "B5 7F 08 02"),
        case(ScanControl::new(Reversed, Forward), "B6 00 20"),
        case(ScanControl::new(Forward, Reversed).interlaced().lines(240)?, "B6 00 50 1D"),
        case(TearPulse::new(2, ActiveHigh)?, "34, BA 01"),
        case(TearPulse::new(128, ActiveLow)?, "34, BA FF"),
        case(
            PixelSource::rgb(Bits16Or18, RgbSync::DataEnable(ActiveHigh), ActiveHigh, ActiveLow, Rising)?,
            "B0 48, F6 C6",
        ),
        case(PixelSource::rgb(Bits6, RgbSync::DataEnable(ActiveLow), ActiveLow, ActiveHigh, Rising)?, "B0 45, F6 C7"),
        case(PixelSource::COMMAND_BUS, "F6 C0"),
    ];
    Ok(family_cases!().into_iter().chain(own).collect())
}

pub fn gc9308() -> Cases {
    use models::gc9308::*;
    let own = [
        case(FrameRate::new(OneDot, 1, 64)?, "E8 11 40"),
        case(FrameRate::from_hz(OneDot, 86)?, "E8 11 00"),
        case(FrameRate::from_hz(EightDots, 60)?, "E8 43 17"),
        case(CoreVoltage::new(1483)?, "A7 40"),
        case(CoreVoltage::new(1859)?, "A7 46"),
        // Rockbox's.
        case(ChargePumps::new(5, 5, 5, 12, 28)?, "EC 33 02 4C"),
        case(ChargePumps::new(9, 2, 10, 50, 5)?, "EC 70 07 F0"),
        case(ScanControl::new(Forward, Forward), "B6 00 00 1D"),
        case(ScanControl::new(Reversed, Reversed).lines(16)?, "B6 00 60 01"),
        case(TearPulse::new(11, ActiveHigh)?, "34, BA 0A"),
        // xboot's.
        case(Porches::new(2, 2, 20)?, "B5 02 02 14"),
        case(PixelSource::rgb(Bits6, RgbSync::Porches, ActiveLow, ActiveLow, Falling)?, "B0 63, F6 C7"),
    ];
    Ok(family_cases!().into_iter().chain(own).collect())
}

pub fn gc9c01() -> Cases {
    use models::gc9c01::*;
    let own = [
        case(InversionDrive::new(7)?, "EC 77"),
        case(InversionDrive::new(0)?, "EC 07"),
        case(ScanControl::new(Forward, Reversed), "B6 00 40"),
        // The Actions SDK's.
        case(TearPulse::new(3, ActiveHigh)?, "34, B4 02 00"),
        case(TearPulse::new(128, ActiveLow)?, "34, B4 7F 01"),
        case(PixelSource::COMMAND_BUS, "F6 80"),
        case(
            PixelSource::rgb(Bits16Or18, RgbSync::DataEnable(ActiveHigh), ActiveLow, ActiveLow, Rising)?,
            "B0 40, F6 86",
        ),
    ];
    Ok(family_cases!().into_iter().chain(own).collect())
}

pub fn gc9302() -> Cases {
    use models::gc9302::*;
    let scan = ScanControl::new(Reversed, Reversed).interlaced().normally_black().hidden_drive(HiddenDrive::Ground);
    Ok(vec![
        case(FrameRate::from_hz(31)?, "A3 04"),
        case(FrameRate::from_hz(82)?, "A3 0A"),
        case(FrameRate::from_hz(119)?, "A3 0F"),
        case(InversionDrive::Line, "B4 00"),
        case(InversionDrive::Frame, "B4 04"),
        case(GrayVoltage::new(Reference::Internal, 4500)?, "A4 16"),
        case(GrayVoltage::new(Reference::Supply, 5300)?, "A4 A9"),
        case(ChargePumps::new(Some(16), Some(32))?, "ED 1C"),
        case(ChargePumps::new(None, Some(256))?, "ED 37"),
        case(ChargePumps::new(Some(1), None)?, "ED 38"),
        case(Vcom::new(825, 1060)?, "FD 1C, FF 16"),
        case(Vcom::new(685, 1000)?, "FD 00, FF 0F"),
        case(Vcom::new(1000, 1020)?, "FD 3F, FF 14"),
        case(
            Gamma::new([0x00, 0x55, 0x07, 0x52, 0x0F, 0x00], [0x07, 0x22, 0x77, 0x25, 0x00, 0x1F])?,
            "F0 00, F1 55, F2 07, F3 52, F4 0F, F5 00, F7 07, F8 22, F9 77, FA 25, FB 00, FC 1F",
        ),
        case(Porches::new(8, 8, 2)?, "B5 08 08 00 02"),
        case(ScanControl::new(Forward, Forward), "B6 00 82 27"),
        case(scan.hidden_scan_interval(27)?.lines(312)?, "B6 0A 7D 26"),
        case(PixelSource::COMMAND_BUS, "F6 01 00 00"),
        case(
            PixelSource::rgb(Bits6, RgbSync::DataEnable(ActiveHigh), ActiveLow, ActiveLow, Rising)?,
            "B0 40, F6 01 00 07",
        ),
    ])
}

pub fn st7735r() -> Cases {
    use models::st7735r::{DisplayMode::*, PumpClock::*, *};
    Ok(vec![
        case(FrameRate::new(Normal, 1, 44, 45)?, "B1 01 2C 2D"),
        case(FrameRate::new(Idle, 15, 63, 1)?, "B2 0F 3F 01"),
        case(FrameRate::new(Partial, 1, 44, 43)?, "B3 01 2C 2B 01 2C 2B"),
        case(InversionDrive::new(Alternation::Dot, Alternation::Column, Alternation::Column), "B4 03"),
        case(InversionDrive::new(Alternation::Column, Alternation::Column, Alternation::Dot), "B4 06"),
        case(GrayVoltages::new(4900, 4600, -4600, Boost::Auto)?, "C0 82 02 84"),
        case(GrayVoltages::new(5100, 3150, -4700, Boost::Triple)?, "C0 DF 00 44"),
        case(GateVoltages::new(GateHigh::Triple, 2400, -10_000)?, "C1 C5"),
        case(GateVoltages::new(GateHigh::DoublePlusVgh25, 2200, -13_000)?, "C1 4C"),
        case(DriveStrength::new(Normal, 2, 1, [Full; 5])?, "C2 0A 00"),
        case(DriveStrength::new(Idle, 2, 1, [Half, Full, Half, Half, Half])?, "C3 8A 2A"),
        case(DriveStrength::new(Partial, 2, 1, [Half, Quarter, Half, Quarter, Half])?, "C4 8A EE"),
        case(DriveStrength::new(Normal, 5, 4, [TwoThirds; 5])?, "C2 65 55"),
        case(Vcom::new(-525)?, "C5 04"),
        case(Vcom::new(-2000)?, "C5 3F"),
        case(VcomOffset::new(0)?, "D9 40, C7 10"),
        case(VcomOffset::new(-375)?, "D9 40, C7 1F"),
        case(GammaCurve::First, "26 01"),
        case(GammaCurve::Fourth, "26 08"),
        // Those of Linux's fbtft.
        case(
            Gamma::new(
                [0x0F, 0x1A, 0x0F, 0x18, 0x2F, 0x28, 0x20, 0x22, 0x1F, 0x1B, 0x23, 0x37, 0x00, 0x07, 0x02, 0x10],
                [0x0F, 0x1B, 0x0F, 0x17, 0x33, 0x2C, 0x29, 0x2E, 0x30, 0x30, 0x39, 0x3F, 0x00, 0x07, 0x03, 0x10],
            )?,
            "E0 0F 1A 0F 18 2F 28 20 22 1F 1B 23 37 00 07 02 10, E1 0F 1B 0F 17 33 2C 29 2E 30 30 39 3F 00 07 03 10",
        ),
    ])
}
