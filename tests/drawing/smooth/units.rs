//! Lengths, places and angles.

use embedded_graphics::prelude::Point;
use tft_panel::smooth::{Angle, Px, Spot};

#[test]
fn towards_agrees_with_trigonometry() {
    for tenths in -4000..4000 {
        let spot = Spot::new(10, -20).towards(Angle::turns(tenths, 3600), 200);
        let (sine, cosine) = (f64::from(tenths) / 10.0).to_radians().sin_cos();
        for (seen, exact) in [(spot.x, 10.0 + 200.0 * sine), (spot.y, -20.0 - 200.0 * cosine)] {
            assert!((f64::from((seen * 64).round()) / 64.0 - exact).abs() < 0.02, "{seen:?} at {tenths}");
        }
    }
}

#[test]
fn a_hand_points_right_after_any_number_of_turns() {
    let tip = |angle| Spot::new(0, 0).towards(angle, 100).round();
    assert_eq!(tip(Angle::turns(2_000_000_015 - 20, 60)), Point::new(100, 0));
    assert_eq!(tip(Angle::degrees(-360 * 5000 - 90)), Point::new(-100, 0));
    assert_eq!(tip(Angle::turns(1 << 29, i32::MIN)), Point::new(-100, 0));
    assert_eq!(tip(Angle::degrees(360 * 999 + 90) + Angle::degrees(360 * 999 + 90)), Point::new(0, 100));
    assert_eq!(Angle::turns(7, 0), Angle::ZERO);
}

#[test]
fn lengths_keep_their_fractions_and_stop_at_their_limit() {
    assert_eq!(Px::ratio(3, 2) * 4 - 1, Px::new(5));
    assert_eq!(Px::ratio(3, -4), -Px::new(3) / 4);
    assert_eq!(Px::ratio(1_500_000_000, 1_000_000_000), Px::ratio(3, 2));
    assert_eq!(Spot::center_of(Point::new(-1, 2)), Spot::new(Px::ratio(-1, 2), Px::ratio(5, 2)));
    assert_eq!([Px::new(i32::MAX), Px::new(9000) * 2, Px::ratio(i32::MIN, -1)], [Px::new(16_384); 3]);
    assert_eq!([Px::ratio(1, 0), Px::new(1) / 0], [Px::new(0); 2]);
}
