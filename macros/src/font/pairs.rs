//! Finds which pairs of characters a font kerns alike.
//!
//! A thousand characters make a million pairs, which is far too many to shape in an unoptimised macro. But pairs that meet
//! the same values in the font's GPOS and `kern` tables must come out the same. So each pair gets a key, which is a hash of
//! those values, and only one pair is shaped for each key.

use super::shaper::Shaped;
use read_fonts::tables::gpos::{PairPos, PairPosFormat1, PairPosFormat2, PositionSubtables, ValueRecord};
use read_fonts::tables::kern::SubtableKind;
use read_fonts::tables::layout::DeviceOrVariationIndex;
use read_fonts::{ReadError, TableProvider, model::Font, types::GlyphId};
use std::collections::BTreeMap;
use std::hash::{DefaultHasher, Hash, Hasher};

/// Zero means that the font has no kerning for the pair.
pub type Key = u64;

/// The lowest bit of a key says whether any of its values was not zero. A zero still counts in the other bits, since it
/// can hide a later value.
const KERNED: Key = 1;

/// For each character that may start a kerned pair, by its index, the key of its pair with every character.
pub fn keys(font: &Font, characters: &[Shaped]) -> Result<BTreeMap<usize, Vec<Key>>, ReadError> {
    let mut finder = Finder::new(characters);
    let tables = font.tables();
    if let Ok(gpos) = tables.gpos() {
        for lookup in gpos.lookup_list()?.lookups().iter() {
            let PositionSubtables::Pair(subtables) = lookup?.subtables()? else { continue };
            for subtable in subtables.iter() {
                finder.subtable += 1;
                match subtable? {
                    PairPos::Format1(pairs) => finder.add_listed_pairs(&pairs)?,
                    PairPos::Format2(classes) => finder.add_classes(&classes)?,
                    // The other formats are only for fonts with more than 65,535 glyphs.
                    _ => {}
                }
            }
        }
    }
    // Old fonts often give these subtables a wrong length, so one that cannot be read is passed over, as HarfBuzz does.
    for subtable in tables.kern().iter().flat_map(|kern| kern.subtables()).filter_map(|table| table.ok()?.kind().ok()) {
        finder.subtable += 1;
        finder.add_kern_subtable(&subtable);
    }
    for key in finder.keys.values_mut().flatten().filter(|key| **key & KERNED == 0) {
        *key = 0;
    }
    Ok(finder.keys)
}

/// Glyphs, each with the indices of the characters that use it.
type Users = BTreeMap<GlyphId, Vec<usize>>;

struct Finder {
    /// The glyph that ends each character, and the one that starts it.
    firsts: Users,
    seconds: Users,
    count: usize,
    subtable: u32,
    keys: BTreeMap<usize, Vec<Key>>,
}

impl Finder {
    fn new(characters: &[Shaped]) -> Self {
        let (mut firsts, mut seconds) = (Users::new(), Users::new());
        for (index, character) in characters.iter().enumerate() {
            let ends = [character.spacing_glyphs().next_back(), character.spacing_glyphs().next()];
            for (users, glyph) in [&mut firsts, &mut seconds].into_iter().zip(ends) {
                glyph.into_iter().for_each(|glyph| users.entry(glyph).or_default().push(index));
            }
        }
        Self { firsts, seconds, count: characters.len(), subtable: 0, keys: BTreeMap::new() }
    }

    fn add_listed_pairs(&mut self, table: &PairPosFormat1) -> Result<(), ReadError> {
        for (set, first) in table.coverage()?.iter().enumerate() {
            if !self.firsts.contains_key(&first) {
                continue;
            }
            for pair in table.pair_sets().get(set)?.pair_value_records().iter() {
                let pair = pair?;
                let second = pair.second_glyph().into();
                if self.seconds.contains_key(&second) {
                    let values = [pair.value_record1, pair.value_record2];
                    self.add_pair(first, second, self.key_of_records(&values));
                }
            }
        }
        Ok(())
    }

    fn add_classes(&mut self, table: &PairPosFormat2) -> Result<(), ReadError> {
        let (first_classes, second_classes) = (table.class_def1()?, table.class_def2()?);
        let mut columns = vec![usize::MAX; self.count];
        for (&glyph, users) in &self.seconds {
            users.iter().for_each(|&user| columns[user] = second_classes.get(glyph) as usize);
        }
        let (records, mut rows) = (table.class_value_records(), BTreeMap::new());
        for first in table.coverage()?.iter() {
            let Some(users) = self.firsts.get(&first) else { continue };
            let class = first_classes.get(first) as u16;
            let row: &Vec<Key> = rows.entry(class).or_insert_with(|| {
                let values = (0..table.class2_count()).map_while(|column| records.get(class, column));
                values.map(|values| self.key_of_records(&values)).collect()
            });
            for &user in users {
                let keys = self.keys.entry(user).or_insert_with(|| vec![0; self.count]);
                for (key, &column) in keys.iter_mut().zip(&columns) {
                    *key = combine(*key, if column < row.len() { row[column] } else { 0 });
                }
            }
        }
        Ok(())
    }

    fn add_kern_subtable(&mut self, table: &SubtableKind) {
        let every_pair = |kerning: &dyn Fn(GlyphId, GlyphId) -> Option<i32>| {
            let pairs = self.firsts.keys().flat_map(|&first| self.seconds.keys().map(move |&second| (first, second)));
            pairs.filter_map(|(first, second)| Some((first, second, kerning(first, second)?))).collect()
        };
        let pairs: Vec<(GlyphId, GlyphId, i32)> = match table {
            SubtableKind::Format0(list) => {
                list.pairs().iter().map(|pair| (pair.left().into(), pair.right().into(), pair.value().into())).collect()
            }
            SubtableKind::Format2(classes) => every_pair(&|first, second| classes.kerning(first, second)),
            SubtableKind::Format3(classes) => every_pair(&|first, second| classes.kerning(first, second)),
            // This one is a state machine, which does not kern by pairs.
            SubtableKind::Format1(_) => Vec::new(),
        };
        for (first, second, value) in pairs.into_iter().filter(|&(.., value)| value != 0) {
            self.add_pair(first, second, self.key_of(value, true));
        }
    }

    fn add_pair(&mut self, first: GlyphId, second: GlyphId, key: Key) {
        let (Some(firsts), Some(seconds)) = (self.firsts.get(&first), self.seconds.get(&second)) else { return };
        for &first in firsts {
            let keys = self.keys.entry(first).or_insert_with(|| vec![0; self.count]);
            seconds.iter().for_each(|&second| keys[second] = combine(keys[second], key));
        }
    }

    fn key_of_records(&self, records: &[ValueRecord; 2]) -> Key {
        let bytes = records.map(|record| record.bytes().unwrap_or_default());
        // In a variable font, a record points to its deltas, which are what counts.
        let deltas = records.map(|record| match record.x_advance_device() {
            Some(Ok(DeviceOrVariationIndex::VariationIndex(index))) => {
                Some((index.delta_set_outer_index(), index.delta_set_inner_index()))
            }
            _ => None,
        });
        let values = (records.map(|record| record.x_advance()), deltas);
        self.key_of(values, bytes.iter().any(|bytes| bytes.iter().any(|&byte| byte != 0)))
    }

    fn key_of(&self, value: impl Hash, is_kerned: bool) -> Key {
        let mut hasher = DefaultHasher::new();
        (self.subtable, value).hash(&mut hasher);
        hasher.finish() & !KERNED | Key::from(is_kerned)
    }
}

fn combine(key: Key, other: Key) -> Key {
    (key ^ other) & !KERNED | (key | other) & KERNED
}
