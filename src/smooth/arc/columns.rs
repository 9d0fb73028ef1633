//! Some pixels of a short row, as bits. An arc's ring, sector and caps are put together with `&` and `|`.

use crate::geometry::Area;
use core::ops::Range;

/// The lowest bit is the leftmost pixel of the row.
pub type Columns = u32;

/// The longest row. One bit is left over, so that no shift is by the whole word.
pub const MOST: u32 = Columns::BITS - 1;

/// Those of some `columns` that lie within `row`.
pub fn of(columns: Range<i32>, row: &Area) -> Columns {
    let (start, end) = (columns.start.max(row.left as i32), columns.end.min(row.right as i32));
    let bit = |column: i32| 1u32.wrapping_shl(column as u32 - row.left);
    if start < end { bit(end) - bit(start) } else { 0 }
}
