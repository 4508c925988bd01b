//! Prepares a file for the lexer: literate markup, hsc2hs, CPP and the file's own pragmas.

use std::ops::Range;

use super::Source;
use crate::expansion::{self, Origins};
use crate::lexer::Lexer;
use crate::preprocessor::flags::{self, Flag};
use crate::preprocessor::{Preprocessed, UnknownUse};
use crate::tree::text_range;
use crate::{
    Build, Extension, Extensions, SyntaxError, SyntaxErrorKind, SyntaxKind, hsc, literate,
    preprocessor,
};

impl<'a> Source<'a> {
    pub(crate) fn new(
        text: &'a str,
        is_literate: bool,
        extensions: Extensions,
        build: &dyn Build,
    ) -> Self {
        let mut source = Source::plain(text, extensions);
        source.hide_skipped_lines();
        if is_literate {
            let literate = literate::read(text);
            source
                .hide(literate.prose.into_iter().map(|range| (range, SyntaxKind::Prose)).collect());
            source.errors = literate.errors;
        }
        match hsc::is_hsc(build.path()) {
            true => source.translate_hsc(text, build),
            false => source.read_pragmas(),
        }
        if source.extensions.contains(Extension::Cpp) {
            source.preprocess(build);
            source.read_pragmas();
        }
        for flag in source.flags(build) {
            let program = match flag {
                Flag::Rewriter(program) => program,
                Flag::OtherUnlit if is_literate => {
                    // The errors so far follow the rules of GHC's `unlit`, which this flag
                    // replaces.
                    source.errors.clear();
                    "the program that `-pgmL` names".to_owned()
                }
                _ => continue,
            };
            let reason = format!("{program} may change this module, and is not run");
            source.errors.push(SyntaxError::new(0..0, SyntaxErrorKind::Undecided, reason));
        }
        source
    }

    fn flags(&self, build: &dyn Build) -> Vec<Flag> {
        flags::read(build.flags().iter().chain(&self.ghc_options))
    }

    /// Blanks `#!` lines and line markers such as `# 12 "File.hs"`. A line with `{-` or `-}` stays,
    /// as it may open or close a comment.
    fn hide_skipped_lines(&mut self) {
        let (mut start, mut skipped) = (0, Vec::new());
        for line in self.code.split_inclusive('\n') {
            let may_delimit_comment = || start > 0 && (line.contains("-}") || line.contains("{-"));
            if preprocessor::is_skipped_by_ghc(line) && !may_delimit_comment() {
                skipped.push((start..start + line.trim_end().len(), SyntaxKind::PreprocessorLine));
            }
            start += line.len();
        }
        if !skipped.is_empty() {
            self.hide(skipped);
        }
    }

    fn translate_hsc(&mut self, text: &str, build: &dyn Build) {
        let reading = hsc::Reading::new(text, build);
        self.hide(reading.hidden.clone());
        // A constant in a pattern becomes a view.
        self.extensions.apply("ViewPatterns");
        self.read_pragmas();
        let translated = reading.translate(build.path(), self.extensions);
        self.errors.extend(translated.errors);
        self.expansion = (!translated.replacements.is_empty())
            .then(|| expansion::replace(&self.code, &translated.replacements));
    }

    fn preprocess(&mut self, build: &dyn Build) {
        let (translated, earlier) = self.expansion.take().unzip();
        let text = translated.as_deref().unwrap_or(&self.code);
        let Preprocessed { hidden, replacements, mut errors, unknown_uses } =
            preprocessor::preprocess(text, &self.flags(build), build);
        let code = expansion::blank(text, hidden.iter().map(|(range, _)| range.clone()));
        let (code, origins) = expansion::replace(&code, &replacements);
        errors.extend(self.weigh(unknown_uses, &code, &origins));
        if let Some(earlier) = &earlier {
            errors.iter_mut().for_each(|error| error.range = earlier.to_source(error.range));
        } else {
            self.hide(hidden);
        }
        self.errors.extend(errors);
        self.expansion = (earlier.is_some() || !replacements.is_empty())
            .then(|| (code, earlier.unwrap_or_default().followed_by(origins)));
    }

    /// Judges each use of a macro whose value is unknown. In a comment it is harmless. If it is
    /// surely a string, only its declaration is unchecked. Any other use puts the whole file in
    /// doubt, and is returned.
    fn weigh(&mut self, uses: Vec<UnknownUse>, code: &str, origins: &Origins) -> Vec<SyntaxError> {
        let lexer = Lexer { extensions: self.extensions, in_annotation: false };
        let (mut tokens, mut doubts) = (lexer.tokens(code, 0..code.len()).peekable(), Vec::new());
        for UnknownUse { range, reason, is_string } in uses {
            let start = usize::from(origins.to_expansion(text_range(range.clone()).start()));
            while tokens.next_if(|token| token.end <= start).is_some() {}
            match tokens.peek().map(|token| token.kind) {
                Some(SyntaxKind::Comment) => {}
                Some(SyntaxKind::String) if is_string => {
                    let message = format!("{reason}, so what needs it is not checked");
                    let kind = SyntaxErrorKind::Unsupported;
                    self.expansion_errors.push(SyntaxError::new(start..start + 2, kind, message));
                }
                _ => doubts.push(SyntaxError::new(range, SyntaxErrorKind::Undecided, reason)),
            }
        }
        doubts
    }

    fn hide(&mut self, ranges: Vec<(Range<usize>, SyntaxKind)>) {
        let blanked = expansion::blank(&self.code, ranges.iter().map(|(range, _)| range.clone()));
        self.code = blanked.into();
        self.hidden.extend(ranges);
        self.hidden.sort_by_key(|(range, _)| range.start);
        self.hidden.dedup_by(|later, earlier| later.0.start < earlier.0.end);
    }

    fn read_pragmas(&mut self) {
        self.ghc_options.clear();
        let code = self.expansion.as_ref().map_or(&*self.code, |(expanded, _)| expanded);
        let lexer = Lexer { extensions: self.extensions, in_annotation: false };
        let tokens = lexer.tokens(code, 0..code.len());
        for token in tokens
            .take_while(|token| token.kind.is_trivia() || token.kind == SyntaxKind::Annotation)
        {
            let Some(inside) = code[token.start..token.end].strip_prefix("{-#") else {
                continue;
            };
            let inside = inside.trim_end_matches("#-}").trim_start();
            let (keyword, rest) = inside.split_once(char::is_whitespace).unwrap_or_default();
            match keyword.to_uppercase().as_str() {
                "LANGUAGE" => {
                    let names = lexer.tokens(rest, 0..rest.len());
                    names.for_each(|name| self.extensions.apply(&rest[name.start..name.end]));
                }
                "OPTIONS_GHC" | "OPTIONS" => self.ghc_options.extend(flags::split(rest)),
                _ => {}
            }
        }
        self.ghc_options.iter().for_each(|flag| self.extensions.apply_flag(flag));
    }
}
