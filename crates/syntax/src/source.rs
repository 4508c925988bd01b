//! A file's text as the lexer sees it: with prose and preprocessor lines blanked out.

use std::borrow::Cow;
use std::ops::Range;

use rustc_hash::FxHashMap;

use crate::builder::{self, Piece};
use crate::lexer::{Lexer, Token};
use crate::parser::text_range;
use crate::{
    Extension, Extensions, ParseOptions, SyntaxError, SyntaxErrorKind, SyntaxKind, literate,
    preprocessor,
};

pub(crate) struct Source<'a> {
    pub(crate) text: &'a str,
    /// As long as `text`, so that offsets agree.
    pub(crate) code: Cow<'a, str>,
    pub(crate) extensions: Extensions,
    pub(crate) ghc_options: Vec<String>,
    /// What was blanked out, in order.
    hidden: Vec<(Range<usize>, SyntaxKind)>,
    macros: FxHashMap<String, String>,
}

impl<'a> Source<'a> {
    pub(crate) fn new(text: &'a str, options: ParseOptions) -> Self {
        let (ghc_options, hidden, macros) = Default::default();
        let mut source = Source {
            text,
            code: text.into(),
            extensions: options.extensions,
            ghc_options,
            hidden,
            macros,
        };
        if text.starts_with("#!") {
            source.hide(vec![(
                0..text.find('\n').unwrap_or(text.len()),
                SyntaxKind::PreprocessorLine,
            )]);
        }
        if options.literate {
            source.hide(
                literate::prose(text).into_iter().map(|range| (range, SyntaxKind::Prose)).collect(),
            );
        }
        source.read_pragmas();
        if source.extensions.contains(Extension::Cpp) || options.literate {
            let preprocessed = preprocessor::preprocess(&source.code);
            source.macros = preprocessed.macros;
            source.hide(preprocessed.hidden);
            source.read_pragmas();
        }
        source
    }

    fn hide(&mut self, ranges: Vec<(Range<usize>, SyntaxKind)>) {
        let mut bytes = self.code.as_bytes().to_vec();
        for (range, _) in &ranges {
            bytes[range.clone()]
                .iter_mut()
                .filter(|byte| **byte != b'\n')
                .for_each(|byte| *byte = b' ');
        }
        // The ranges hold whole characters, so nothing is lost.
        self.code = String::from_utf8_lossy(&bytes).into_owned().into();
        self.hidden.extend(ranges);
        self.hidden.sort_by_key(|(range, _)| range.start);
        self.hidden.dedup_by(|later, earlier| later.0.start < earlier.0.end);
    }

    fn read_pragmas(&mut self) {
        self.ghc_options.clear();
        let lexer = Lexer { extensions: self.extensions, in_annotation: false };
        let tokens = lexer.tokens(&self.code, 0..self.code.len());
        for token in tokens
            .take_while(|token| token.kind.is_trivia() || token.kind == SyntaxKind::Annotation)
        {
            let Some(inside) = self.code[token.start..token.end].strip_prefix("{-#") else {
                continue;
            };
            let mut words = inside
                .trim_end_matches("#-}")
                .split(|next: char| next.is_whitespace() || next == ',')
                .filter(|word| !word.is_empty());
            match words.next().map(str::to_uppercase).as_deref() {
                Some("LANGUAGE") => words.for_each(|name| self.extensions.apply(name)),
                Some("OPTIONS_GHC" | "OPTIONS") => {
                    self.ghc_options.extend(words.map(str::to_owned))
                }
                _ => {}
            }
        }
        for option in &self.ghc_options {
            self.extensions.apply(match option.as_str() {
                "-cpp" => "CPP",
                "-fglasgow-exts" => "MagicHash",
                other => other.strip_prefix("-X").unwrap_or_default(),
            });
        }
    }

    /// Adds a comment or white space, giving what was blanked out tokens of its own.
    pub(crate) fn add_trivia(&self, token: Token, trivia: &mut Vec<Piece>) {
        let mut start = token.start;
        let mut add = |kind, end: usize| {
            if start < end {
                trivia.push(builder::token(kind, self.text, start..end));
                start = end;
            }
        };
        if token.kind == SyntaxKind::Whitespace {
            let first = self.hidden.partition_point(|(range, _)| range.end <= token.start);
            for (range, kind) in
                self.hidden[first..].iter().take_while(|(range, _)| range.start < token.end)
            {
                add(SyntaxKind::Whitespace, range.start);
                add(*kind, range.end.min(token.end));
            }
        }
        add(token.kind, token.end);
    }

    /// A declaration that uses a macro is unsupported, whatever else seems wrong with it.
    pub(crate) fn excuse_macros(&self, tokens: &[Token], errors: &mut Vec<SyntaxError>) {
        let Some(margin) =
            tokens.first().map(|first| first.column).filter(|_| !self.macros.is_empty())
        else {
            return;
        };
        for declaration in tokens.chunk_by(|_, next| !next.starts_line || next.column > margin) {
            let name = |token: &Token| &self.text[token.start..token.end];
            let Some(used) = declaration.iter().find(|token| self.macros.contains_key(name(token)))
            else {
                continue;
            };
            let range = text_range(declaration[0].start..declaration[declaration.len() - 1].end);
            errors.retain(|error| {
                error.kind != SyntaxErrorKind::Code || !range.contains(error.range.start())
            });
            let message =
                format!("`{}` is a preprocessor macro, and those are not expanded", name(used));
            errors.push(SyntaxError {
                range: text_range(used.start..used.end),
                kind: SyntaxErrorKind::Unsupported,
                message,
            });
        }
    }
}
