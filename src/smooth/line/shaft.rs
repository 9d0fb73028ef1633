//! The rows of a line that are clear of its ends. There a pixel needs only its depth in each side.

use super::needle::Side;
use crate::format::Format;
use crate::smooth::brush::Brush;
use crate::smooth::edge::{FULL, Zoom};
use crate::smooth::fixed::Vector;
use crate::smooth::plane::{self, FINE_REACH};
use core::ops::Range;

/// Paints some `columns` of row `y`, where both sides are beside them and face each other.
#[inline(never)]
pub fn paint<F: Format>([one, other]: &[Side; 2], columns: Range<i32>, y: u32, brush: &mut Brush<'_, F>) {
    let first = Vector::center_of_pixel(columns.start, y as i32);
    let mut depths = (one.plane.depth(first), other.plane.depth(first));
    let share =
        |depth, side: &Side| if depth >= FINE_REACH { FULL } else { plane::coverage(depth, side.slant, Zoom::NONE) };
    for x in columns {
        brush.blend(x, share(depths.0, one) + share(depths.1, other) - FULL);
        depths = (depths.0 + one.plane.step_right(), depths.1 + other.plane.step_right());
    }
}
