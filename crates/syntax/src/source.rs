//! A file's text as the lexer sees it: with prose and preprocessor lines blanked out.

use std::borrow::Cow;
use std::ops::Range;

use crate::builder::{Builder, Piece};
use crate::lexer::{Lexer, Token};
use crate::macros::Directive;
use crate::{Extension, Extensions, ParseOptions, SyntaxKind, literate, preprocessor};

pub(crate) struct Source<'a> {
    /// As long as the text, so that offsets agree.
    pub(crate) code: Cow<'a, str>,
    pub(crate) extensions: Extensions,
    pub(crate) ghc_options: Vec<String>,
    /// What was blanked out, in order.
    hidden: Vec<(Range<usize>, SyntaxKind)>,
    /// `None` unless the preprocessor is on.
    pub(crate) macros: Option<Vec<Directive>>,
}

impl<'a> Source<'a> {
    pub(crate) fn new(text: &'a str, options: ParseOptions) -> Self {
        let (ghc_options, hidden, macros) = Default::default();
        let mut source = Source {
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
            source.macros =
                source.extensions.contains(Extension::Cpp).then_some(preprocessed.macros);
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
    pub(crate) fn add_trivia(
        &self,
        token: Token,
        builder: &mut Builder<'_>,
        trivia: &mut Vec<Piece>,
    ) {
        let mut start = token.start;
        let mut add = |kind, end: usize| {
            if start < end {
                trivia.push(builder.token(kind, start..end));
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
}
