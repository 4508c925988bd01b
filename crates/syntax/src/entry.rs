//! The entry points: prepare a text for the lexer, then parse it.

use crate::parse::{Parse, parse_with_expansion};
use crate::preprocessor::NoBuild;
use crate::source::Source;
use crate::{Build, Extensions};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct ParseOptions {
    /// Whether the text is literate Haskell.
    pub literate: bool,
    /// The extensions in force before the file's own pragmas.
    pub extensions: Extensions,
}

/// Parses a text outside any build, so with no predefined macros and no headers.
pub fn parse(text: &str, options: ParseOptions) -> Parse {
    parse_in(text, options, &NoBuild::default())
}

pub fn parse_in(text: &str, options: ParseOptions, build: &dyn Build) -> Parse {
    parse_with_expansion(text, Source::new(text, options.literate, options.extensions, build))
}

/// The same as [`parse_in`], but faster if `earlier` is a text much like this one, with its parse.
pub fn reparse(
    earlier: (&str, &Parse),
    text: &str,
    options: ParseOptions,
    build: &dyn Build,
) -> Parse {
    let source = Source::new(text, options.literate, options.extensions, build);
    earlier.1.splice(earlier.0, &source).unwrap_or_else(|| parse_with_expansion(text, source))
}
