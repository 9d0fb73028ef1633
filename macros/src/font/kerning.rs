//! Packs a font's kerning into a matrix, in which characters that kern alike share a row or a column.

use super::face::{Face, damaged};
use super::pairs;
use super::shaper::{Shaped, Shaper};
use crate::error::Result;
use std::collections::{BTreeMap, BTreeSet, HashMap};

pub struct Kerning {
    /// The row and the column of each character. The first row has no kerning.
    pub places: Vec<(u16, u16)>,
    /// Indices into `values`, row by row.
    pub matrix: Vec<u8>,
    pub columns: u16,
    /// In 256ths of a pixel.
    pub values: Vec<i32>,
}

impl Kerning {
    pub fn new(face: &Face, shaper: &mut Shaper, characters: &[Shaped]) -> Result<Self> {
        let mut rows = Distinct::starting_with(vec![0; characters.len()]);
        let mut row_numbers = vec![0; characters.len()];
        let mut shaped_pairs = BTreeMap::new();
        for (index, keys) in pairs::keys(&face.font, characters).map_err(damaged)? {
            let first = &characters[index];
            let mut row = vec![0; characters.len()];
            for ((&key, second), cell) in keys.iter().zip(characters).zip(&mut row).filter(|((key, _), _)| **key != 0) {
                // A font may use a subtable for only some scripts.
                let key = (key, first.script.or(second.script).map(|script| script.tag()));
                if let Some(&known) = shaped_pairs.get(&key) {
                    *cell = known;
                } else if let Some(units) = shaper.kerning(first, second)? {
                    *cell = face.subpixels(units);
                    shaped_pairs.insert(key, *cell);
                }
            }
            row_numbers[index] = rows.number_of(row);
        }

        let mut columns = Distinct::starting_with(vec![0; rows.lists.len()]);
        let column_of = |index: usize| rows.lists.iter().map(|row| row[index]).collect();
        let places = row_numbers.iter().enumerate().map(|(index, &row)| (row, columns.number_of(column_of(index))));
        let places = places.collect();
        let cells = (0..rows.lists.len()).flat_map(|row| columns.lists.iter().map(move |column| column[row]));
        let (matrix, values) = index_by_bytes(&Vec::from_iter(cells));
        Ok(Self { places, matrix, columns: columns.lists.len() as u16, values })
    }
}

/// Numbers each different list in the order of arrival.
struct Distinct {
    lists: Vec<Vec<i32>>,
    numbers: HashMap<Vec<i32>, u16>,
}

impl Distinct {
    fn starting_with(first: Vec<i32>) -> Self {
        Self { numbers: [(first.clone(), 0)].into(), lists: vec![first] }
    }

    fn number_of(&mut self, list: Vec<i32>) -> u16 {
        *self.numbers.entry(list).or_insert_with_key(|list| {
            self.lists.push(list.clone());
            (self.lists.len() - 1) as u16
        })
    }
}

/// Turns `cells` into indices of at most 256 values. If they have more, they are rounded as little as will do.
fn index_by_bytes(cells: &[i32]) -> (Vec<u8>, Vec<i32>) {
    let mut exact = BTreeSet::new();
    exact.extend(cells.iter().copied().filter(|&cell| cell != 0).chain([0]));
    let round = |value: i32, step: i32| (value + step / 2).div_euclid(step) * step;
    let rounded = |step: i32| {
        let mut values: Vec<i32> = exact.iter().map(|&value| round(value, step)).collect();
        values.dedup();
        values
    };
    let step = (1..i32::MAX).find(|&step| rounded(step).len() <= 256).unwrap_or(1);
    let values = rounded(step);
    let index_of = |cell: i32| values.partition_point(|&value| value < round(cell, step)) as u8;
    let zero = index_of(0);
    (cells.iter().map(|&cell| if cell == 0 { zero } else { index_of(cell) }).collect(), values)
}

#[cfg(test)]
mod tests {
    use super::index_by_bytes;

    fn largest_error(cells: &[i32]) -> Option<u32> {
        let (indices, values) = index_by_bytes(cells);
        cells.iter().zip(indices).map(|(&cell, index)| cell.abs_diff(values[usize::from(index)])).max()
    }

    #[test]
    fn values_are_rounded_only_if_a_byte_cannot_number_them() {
        assert_eq!(largest_error(&Vec::from_iter((-128..128).map(|value| value * 7))), Some(0));
        assert_eq!(largest_error(&Vec::from_iter(-600..600)), Some(2));
    }
}
