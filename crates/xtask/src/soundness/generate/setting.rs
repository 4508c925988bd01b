//! What all the functions of a random program share.

use fastrand::Rng;

use super::chance::{percent, pick};
use super::data_type::DataType;
use super::grammar::Type;

/// The types that a program may use beside integers and truth values.
const THEMES: &[&[Type]] = &[
    &[],
    &[],
    &[Type::Function],
    &[Type::List],
    &[Type::List, Type::Maybe, Type::Pair],
    &[Type::List, Type::Function],
    &[Type::Data],
    &[Type::Data, Type::List],
    &[Type::Data, Type::Set],
    &[Type::Set],
    &[Type::Set, Type::List],
    &[Type::Map, Type::Maybe],
    &[Type::Map, Type::Set, Type::List],
];

pub(super) struct Setting {
    pub(super) theme: &'static [Type],
    pub(super) data_type: Option<DataType>,
    /// Whether guards, cases and decreases that a function needs may be left out or weakened.
    pub(super) is_careless: bool,
}

impl Setting {
    pub(super) fn new(random: &mut Rng) -> Setting {
        let theme = *pick(random, THEMES);
        let data_type = theme.contains(&Type::Data).then(|| DataType::new(random, theme));
        Setting { theme, data_type, is_careless: percent(random, 30) }
    }
}
