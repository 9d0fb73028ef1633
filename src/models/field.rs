//! Turns a quantity into the code of a register's field, or refuses it.

use core::fmt;

/// A register has no code for a value: it is beyond the range, or between two steps.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct OutOfRange {
    argument: &'static str,
}

impl OutOfRange {
    pub(super) const fn of(argument: &'static str) -> Self {
        Self { argument }
    }

    /// The name of the argument that was refused.
    pub const fn argument(&self) -> &'static str {
        self.argument
    }
}

impl fmt::Display for OutOfRange {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "the register has no code for this value of `{}`", self.argument)
    }
}

impl core::error::Error for OutOfRange {}

/// How many steps `value` is from `first`, on the way to `last`. The way may lead down.
pub(super) const fn steps(value: i32, first: i32, last: i32, step: u32) -> Option<u8> {
    let distance = value.abs_diff(first);
    let between = (first <= value && value <= last) || (last <= value && value <= first);
    match distance.checked_div(step) {
        Some(count) if between && distance.is_multiple_of(step) => Some(count as u8),
        _ => None,
    }
}

/// Where `value` stands in `table`.
pub(super) const fn position(value: i32, mut table: &[i16]) -> Option<u8> {
    while let [earlier @ .., entry] = table {
        if *entry as i32 == value {
            return Some(earlier.len() as u8);
        }
        table = earlier;
    }
    None
}

/// `bytes`, if each has only the bits of its mask.
pub(super) const fn masked<const N: usize>(bytes: [u8; N], masks: [u8; N]) -> Option<[u8; N]> {
    let mut index = 0;
    while index < N {
        if bytes[index] & !masks[index] != 0 {
            return None;
        }
        index += 1;
    }
    Some(bytes)
}

/// The code for an argument, or a return with its name. A macro, since a `const fn` has no `?`.
macro_rules! code {
    ($argument:ident from $first:expr, to $last:expr, by $step:expr) => {
        code!($argument, $crate::models::field::steps($argument as i32, $first, $last, $step))
    };
    ($argument:ident among $table:expr) => {
        code!($argument, $crate::models::field::position($argument as i32, &$table))
    };
    ($argument:ident within $masks:expr) => {
        code!($argument, $crate::models::field::masked($argument, $masks))
    };
    // For a field that holds the argument itself.
    ($argument:ident in $first:literal..=$last:expr) => {
        code!($argument from $first, to $last, by 1).wrapping_add($first)
    };
    ($argument:ident, $code:expr) => {
        match $code {
            Some(code) => code,
            None => return Err($crate::models::OutOfRange::of(stringify!($argument))),
        }
    };
}
pub(super) use code;

/// Implements `Register` for a value that suits every bus, given its commands.
macro_rules! register {
    ($type:ident<C: $bound:ident>, |$value:ident| $commands:expr) => {
        register!(@[C: $bound] $type<C>, C, $value, $commands);
    };
    ($type:ident of $chip:ty, |$value:ident| $commands:expr) => {
        register!(@[] $type, $chip, $value, $commands);
    };
    (@[$($generics:tt)*] $type:ty, $chip:ty, $value:ident, $commands:expr) => {
        impl<$($generics)*> $crate::model::Register for $type {
            type Chip = $chip;

            fn commands(&self) -> impl IntoIterator<Item = (u8, impl AsRef<[u8]>)> {
                let $value = self;
                $commands
            }
        }
    };
}
pub(super) use register;
