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
fn angles_add_subtract_and_compare_after_any_number_of_turns() {
    for now in [1_000, 1_001_000, 2_048_100, 86_400_123, i32::MAX, -1_000_900, i32::MIN + 1250] {
        let [earliest, earlier, later] = [now - 1250, now - 250, now].map(|time| Angle::turns(time, 1000));
        assert_eq!(later - earlier, Angle::degrees(90), "at {now}");
        assert_eq!(earlier - later, Angle::degrees(-90), "at {now}");
        assert_eq!(later - earliest, Angle::degrees(450), "at {now}");
        assert_eq!(earlier + Angle::degrees(90), later, "at {now}");
        assert!(earliest < earlier && earlier < later && -later < -earlier, "at {now}");
    }
    let huge = (0..70).fold(Angle::turns(i32::MAX, 1), |angle, _| angle + angle);
    assert_eq!((huge + Angle::degrees(90)) - huge, Angle::degrees(90));
}

#[test]
fn sine_and_cosine_agree_with_trigonometry_at_any_amplitude() {
    for amplitude in [0, 1, 100, -77, 32_768, 1_000_000, i32::MAX, i32::MIN] {
        for tenths in -4000..4000 {
            let (angle, (sine, cosine)) =
                (Angle::turns(tenths, 3600), (f64::from(tenths) / 10.0).to_radians().sin_cos());
            for (seen, exact) in [(angle.sin(amplitude), sine), (angle.cos(amplitude), cosine)] {
                let error = (f64::from(seen) - exact * f64::from(amplitude)).abs();
                assert!(error <= 0.5 + f64::from(amplitude).abs() / 20_000.0, "{seen} of {amplitude} at {tenths}");
            }
        }
    }
}

#[test]
fn spots_can_be_constants() {
    const SPOTS: [Spot; 3] =
        [Spot::at(3, -4), Spot::from_px(Px::ratio(7, 2), Px::new(1)), Spot::center_of(Point::new(3, 0))];
    assert_eq!(SPOTS, [Spot::new(3, -4), Spot::new(Px::ratio(7, 2), 1), Spot::new(Px::ratio(7, 2), Px::ratio(1, 2))]);
}

#[test]
fn lengths_keep_their_fractions_and_stop_at_their_limit() {
    assert_eq!(Px::ratio(3, 2) * 4 - 1, Px::new(5));
    assert_eq!(Px::ratio(3, -4), -Px::new(3) / 4);
    assert_eq!(Px::ratio(1_500_000_000, 1_000_000_000), Px::ratio(3, 2));
    assert_eq!(Spot::center_of(Point::new(-1, 2)), Spot::new(Px::ratio(-1, 2), Px::ratio(5, 2)));
    assert_eq!([Px::new(i32::MAX), Px::new(9000) * 2, Px::ratio(i32::MIN, -1)], [Px::new(16_384); 3]);
    assert_eq!([Px::new(-7) * 5, Px::new(7) * -5, -(Px::new(-7) * -5)], [Px::new(-35); 3]);
    assert_eq!([Px::new(2) * i32::MIN, Px::new(-2) * i32::MAX, Px::ratio(i32::MIN, 3)], [Px::new(-16_384); 3]);
    assert_eq!([Px::ratio(1, 0), Px::new(1) / 0], [Px::new(0); 2]);
}
