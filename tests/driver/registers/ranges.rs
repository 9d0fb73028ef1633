//! Constructors take exactly the values that the datasheets list.

use tft_panel::model::Register;
use tft_panel::models::galaxy_core::{ClockEdge, DotInversion, Polarity, Reference, RgbSync, RgbWidth, ScanOrder};
use tft_panel::models::st7735r::DisplayMode::Normal;
use tft_panel::models::{OutOfRange, gc9a01, gc9c01, gc9302, gc9308, st7735r};

/// Tries every value of the argument's type.
#[track_caller]
fn takes_only<A: TryFrom<i32>, R>(
    argument: &str,
    allowed: impl IntoIterator<Item = i32>,
    new: impl Fn(A) -> Result<R, OutOfRange>,
) {
    let is_taken = |value: &i32| {
        let result = A::try_from(*value).map(&new);
        result.is_ok_and(|result| result.inspect_err(|error| assert_eq!(error.argument(), argument)).is_ok())
    };
    let taken: Vec<_> = (i16::MIN.into()..=u16::MAX.into()).filter(is_taken).collect();
    assert_eq!(taken, Vec::from_iter(allowed));
}

fn parameters(register: &impl Register) -> Vec<f64> {
    register.commands().into_iter().flat_map(|(_, bytes)| bytes.as_ref().to_vec()).map(f64::from).collect()
}

#[test]
fn gc9a01_family() {
    let gate_clocks = || [5].into_iter().chain((6..=30).step_by(2)).chain([40, 50]);
    takes_only("vreg1b_mv", (300..=2840).step_by(20), |mv| gc9a01::GrayVoltages::new(mv, 300, 3700));
    takes_only("vreg1b_mv", (300..=2000).step_by(20), |mv| gc9c01::GrayVoltages::new(mv, 300, 3700));
    takes_only("vreg2b_mv", (300..=2000).step_by(20), |mv| gc9c01::GrayVoltages::new(300, mv, 3700));
    takes_only("span_mv", (3700..=4960).step_by(20), |mv| gc9308::GrayVoltages::new(300, 300, mv));
    takes_only("millivolts", [1483, 1545, 1590, 1638, 1714, 1859, 1925, 1994], gc9a01::CoreVoltage::new);
    takes_only("avdd", 2..=9, |clock| gc9308::ChargePumps::new(clock, 5, 5, 5, 5));
    takes_only("avee", 2..=9, |clock| gc9308::ChargePumps::new(5, clock, 5, 5, 5));
    takes_only("vcl", 3..=10, |clock| gc9308::ChargePumps::new(5, 5, clock, 5, 5));
    takes_only("vgh", gate_clocks(), |clock| gc9308::ChargePumps::new(5, 5, 5, clock, 5));
    takes_only("vgl", gate_clocks(), |clock| gc9308::ChargePumps::new(5, 5, 5, 5, clock));
    takes_only("front_lines", 2..=127, |lines| gc9a01::Porches::new(lines, 2, 2));
    takes_only("front_lines", 2..=15, |lines| gc9308::Porches::new(lines, 2, 2));
    takes_only("back_lines", 2..=127, |lines| gc9c01::Porches::new(2, lines, 2));
    takes_only("back_clocks", 2..=31, |clocks| gc9a01::Porches::new(2, 2, clocks));
    takes_only("lines", 1..=128, |lines| gc9c01::TearPulse::new(lines, Polarity::ActiveHigh));
    let scan = gc9308::ScanControl::new(ScanOrder::Forward, ScanOrder::Forward);
    takes_only("lines", (16..=240).step_by(8), |lines| scan.lines(lines));
    takes_only("rtn1", 0..=15, |rtn1| gc9a01::FrameRate::new(DotInversion::Column, rtn1));
    takes_only("rtn1", 0..=15, |rtn1| gc9308::FrameRate::new(DotInversion::Column, rtn1, 0));
    takes_only("hz", 22..=107, |hz| gc9308::FrameRate::from_hz(DotInversion::Column, hz));
    takes_only("dinv", 0..=7, gc9c01::InversionDrive::new);
    takes_only("f2", 0..=0x1F, |vr4| gc9a01::Gamma::new([0; 6], [0; 6], [0, 0, vr4, 0, 0, 0], [0; 6]));
    takes_only("f1", 0..=0x3F, |vr62| gc9a01::Gamma::new([0; 6], [0, 0, 0, 0, vr62, 0], [0; 6], [0; 6]));
}

#[test]
fn gc9302() {
    takes_only("hz", [31, 41, 52, 60, 71, 75, 82, 85, 92, 100, 108, 119], gc9302::FrameRate::from_hz);
    takes_only("millivolts", (3400..=5450).step_by(50), |mv| gc9302::GrayVoltage::new(Reference::Internal, mv));
    takes_only("millivolts", (3250..=5300).step_by(50), |mv| gc9302::GrayVoltage::new(Reference::Supply, mv));
    takes_only("first", (0..=6).map(|power| 1 << power), |divisor| gc9302::ChargePumps::new(Some(divisor), None));
    takes_only("second", (2..=8).map(|power| 1 << power), |divisor| gc9302::ChargePumps::new(None, Some(divisor)));
    takes_only("high_permille", (685..=1000).step_by(5), |high| gc9302::Vcom::new(high, 700));
    takes_only("swing_permille", (700..=1240).step_by(20), |swing| gc9302::Vcom::new(685, swing));
    takes_only("negative", 0..=15, |vrn0| gc9302::Gamma::new([0; 6], [0, 0, 0, 0, vrn0, 0]));
    let scan = gc9302::ScanControl::new(ScanOrder::Forward, ScanOrder::Forward);
    takes_only("lines", (16..=320).step_by(8), |lines| scan.lines(lines));
    takes_only("frames", (1..=31).step_by(2), |frames| scan.hidden_scan_interval(frames));

    let low = Polarity::ActiveLow;
    let error = gc9302::PixelSource::rgb(RgbWidth::Bits6, RgbSync::Porches, low, low, ClockEdge::Rising).unwrap_err();
    assert_eq!(error.to_string(), "the register has no code for this value of `sync`");
}

#[test]
fn st7735r() {
    use st7735r::*;
    takes_only("rtn", 0..=15, |rtn| FrameRate::new(Normal, rtn, 1, 1));
    takes_only("front_lines", 1..=63, |lines| FrameRate::new(Normal, 0, lines, 1));
    takes_only("back_lines", 1..=63, |lines| FrameRate::new(Normal, 0, 1, lines));
    takes_only("hz", 43..=129, |hz| FrameRate::from_hz(Normal, hz));
    takes_only("avdd_mv", (4500..=5100).step_by(100), |mv| GrayVoltages::new(mv, 4600, -4600, Boost::Auto));
    takes_only("gvdd_mv", (3150..=4700).step_by(50), |mv| GrayVoltages::new(5000, mv, -4600, Boost::Auto));
    takes_only("gvcl_mv", (-4700..=-3150).step_by(50), |mv| GrayVoltages::new(5000, 4600, mv, Boost::Auto));
    takes_only("vgh25_mv", [2100, 2200, 2300, 2400], |mv| GateVoltages::new(GateHigh::Triple, mv, -7500));
    takes_only("vgl_mv", [-13_000, -12_500, -10_000, -7500], |mv| GateVoltages::new(GateHigh::Triple, 2100, mv));
    takes_only("ap", 0..=5, |ap| DriveStrength::new(Normal, ap, 1, [PumpClock::Full; 5]));
    takes_only("sap", 0..=5, |sap| DriveStrength::new(Normal, 1, sap, [PumpClock::Full; 5]));
    takes_only("millivolts", (-2000..=-425).step_by(25), Vcom::new);
    takes_only("millivolts", (-375..=400).step_by(25), VcomOffset::new);
    takes_only("positive", 0..=0x3F, |level| Gamma::new([level; 16], [0; 16]));
}

#[test]
fn frame_rates_come_within_half_a_hertz_by_the_datasheets_formulas() {
    for hz in 22..=107 {
        let rtn = parameters(&gc9308::FrameRate::from_hz(DotInversion::Column, hz).unwrap());
        let rate = 58_510.0 / (136.0 * (rtn[0] + 4.0) + rtn[1]);
        assert!((rate - f64::from(hz)).abs() < 0.5, "{rate} for {hz}");
    }
    for hz in 43..=129 {
        let timing = parameters(&st7735r::FrameRate::from_hz(Normal, hz).unwrap());
        let rate = 850_000.0 / ((2.0 * timing[0] + 40.0) * (160.0 + timing[1] + timing[2] + 2.0));
        assert!((rate - f64::from(hz)).abs() < 0.5, "{rate} for {hz}");
    }
}
