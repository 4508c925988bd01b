//! Reads the input of hsc2hs without a C compiler.
//!
//! What only that compiler knows becomes a value of which nothing is known: `#const EPERM` is some
//! integer. A condition that depends on a header of C cannot be decided.

mod constructs;
mod translate;

use std::ops::Range;
use std::path::Path;

use self::constructs::{Construct, Piece, Pieces};
use self::translate::{Place, Translator};
pub use self::translate::{SUPPORT_MODULE, UNKNOWN_TYPE};
use crate::ast::{self, AstNode};
use crate::preprocessor::{Conditions, Preprocessed};
use crate::source::Source;
use crate::tree::text_range;
use crate::{Build, Extensions, SyntaxError, SyntaxErrorKind, SyntaxKind, expansion};

pub fn is_hsc(path: &Path) -> bool {
    path.extension().is_some_and(|extension| extension == "hsc")
}

/// The pieces of a text that are compiled, and that are not yet Haskell.
pub(crate) struct Reading<'a> {
    text: &'a str,
    pieces: Vec<Piece<'a>>,
    pub(crate) hidden: Vec<(Range<usize>, SyntaxKind)>,
    errors: Vec<SyntaxError>,
}

impl<'a> Reading<'a> {
    pub(crate) fn new(text: &'a str, build: &dyn Build) -> Self {
        let (mut pieces, mut hidden) = (Vec::new(), Vec::new());
        let mut end_of_directive = 0;
        let errors = Conditions::of_c(build, |conditions| {
            for piece in Pieces::new(text) {
                let was_active = conditions.is_active();
                match piece {
                    Piece::Construct(Construct { range, keyword, argument })
                        if conditions.obey(range.clone(), keyword, &argument) =>
                    {
                        if !was_active {
                            hidden.push((end_of_directive..range.start, SyntaxKind::InactiveCode));
                        }
                        end_of_directive = range.end;
                        hidden.push((range, SyntaxKind::PreprocessorLine));
                    }
                    piece => pieces.extend(was_active.then_some(piece)),
                }
            }
        });
        Reading { text, pieces, hidden, errors }
    }

    /// The extensions are those of the file, with its inactive pragmas left out.
    pub(crate) fn translate(self, path: &Path, extensions: Extensions) -> Preprocessed {
        let mut result = Preprocessed { errors: self.errors.clone(), ..Preprocessed::default() };
        let translator = Translator { path, extensions };
        for (piece, place) in self.pieces.iter().zip(self.places(&translator)) {
            match piece {
                Piece::Escape(range) => result.replacements.push((range.clone(), "#".to_owned())),
                Piece::Construct(construct) => {
                    let (code, problem) = translator.code(construct, place);
                    let range = construct.range.clone();
                    let error = |(kind, message): (SyntaxErrorKind, String)| {
                        SyntaxError::new(range.clone(), kind, message)
                    };
                    result.errors.extend(problem.map(error));
                    result.replacements.push((range, code));
                }
            }
        }
        result
    }

    /// Whether each piece stands in a pattern, found by a trial parse with a literal for each
    /// constant.
    fn places(&self, translator: &Translator<'_>) -> Vec<Place> {
        let trial = self.pieces.iter().map(|piece| match piece {
            Piece::Escape(range) => (range.clone(), "#".to_owned()),
            Piece::Construct(construct) => (construct.range.clone(), translator.trial(construct)),
        });
        let trial: Vec<_> = trial.collect();
        let code = expansion::blank(self.text, self.hidden.iter().map(|(range, _)| range.clone()));
        let (code, origins) = expansion::replace(&code, &trial);
        let source = Source::plain(&code, translator.extensions);
        let root = crate::parse::parse_source(&code, source).syntax();
        let place = |(range, _): &(Range<usize>, String)| {
            let start = origins.to_expansion(text_range(range.clone()).start());
            let literal = root.token_at_offset(start).right_biased()?.parent()?;
            let holder = ast::Literal::cast(literal)?.syntax().parent()?;
            (holder.kind() == SyntaxKind::LiteralPattern).then_some(Place::Pattern)
        };
        trial.iter().map(|replacement| place(replacement).unwrap_or(Place::Other)).collect()
    }
}
