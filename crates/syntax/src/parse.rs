//! Runs the lexer and the grammar over a prepared source, and holds the result.

mod splice;

use std::sync::Arc;

use rowan::{GreenNode, TextRange};

use crate::ast::{self, AstNode};
use crate::builder::Builder;
use crate::lexer::{Lexer, Token};
use crate::parser::Parser;
use crate::source::Source;
use crate::tree::text_range;
use crate::{Extensions, Origins, SyntaxError, SyntaxErrorKind, SyntaxKind, SyntaxNode, grammar};

/// A parsed file. Unlike its nodes, it can be sent between threads.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Parse {
    green: GreenNode,
    errors: Vec<SyntaxError>,
    annotations: Vec<TextRange>,
    extensions: Extensions,
    ghc_options: Vec<String>,
    source_errors: Vec<SyntaxError>,
    expansion: Option<Arc<(Parse, Arc<Origins>)>>,
    /// Whether parts of the tree can be reused after an edit.
    is_separable: bool,
}

impl Parse {
    pub fn syntax(&self) -> SyntaxNode {
        SyntaxNode::new_root(self.green.clone())
    }

    pub fn tree(&self) -> ast::SourceFile {
        ast::SourceFile(self.syntax())
    }

    /// The tree of the text with its macros and headers expanded, and the way from its ranges to
    /// the file's. `None` if that is the file's own tree.
    pub fn expansion(&self) -> Option<(&Parse, &Arc<Origins>)> {
        self.expansion.as_deref().map(|(parse, origins)| (parse, origins))
    }

    /// What was found before parsing: in the literate markup, and by the preprocessor.
    pub fn source_errors(&self) -> &[SyntaxError] {
        &self.source_errors
    }

    /// In source order.
    pub fn errors(&self) -> &[SyntaxError] {
        &self.errors
    }

    /// The errors that start within a range, such as a declaration's.
    pub fn errors_in(&self, range: TextRange) -> &[SyntaxError] {
        let before = |end| self.errors.partition_point(|error| error.range.start() < end);
        &self.errors[before(range.start())..before(range.end())]
    }

    /// Every annotation at any depth, in source order, without a walk over the whole tree.
    pub fn annotations(&self) -> impl Iterator<Item = ast::Annotation> {
        let root = self.syntax();
        self.annotations.iter().filter_map(move |&range| {
            root.covering_element(range).ancestors().find_map(ast::Annotation::cast)
        })
    }

    /// The extensions in force, after the file's own pragmas.
    pub fn extensions(&self) -> Extensions {
        self.extensions
    }

    /// The words of the file's `OPTIONS_GHC` pragmas.
    pub fn ghc_options(&self) -> &[String] {
        &self.ghc_options
    }
}

/// Parses the file's text, and also the preprocessor's output if that differs.
pub(crate) fn parse_with_expansion(text: &str, mut source: Source<'_>) -> Parse {
    let expansion = source.expansion.take().map(|(expanded, origins)| {
        let mut parse = parse_source(&expanded, Source::plain(&expanded, source.extensions));
        parse.errors.append(&mut source.expansion_errors);
        parse.errors.sort_by_key(|error| error.range.start());
        Arc::new((parse, Arc::new(origins)))
    });
    Parse { expansion, ..parse_source(text, source) }
}

pub(crate) fn parse_source(text: &str, source: Source<'_>) -> Parse {
    let lexer = Lexer { extensions: source.extensions, in_annotation: false };
    let (mut tokens, mut annotations, mut trivia) = (Vec::new(), Vec::new(), Vec::new());
    let mut builder = Builder::new(text);
    for token in lexer.tokens(&source.code, 0..text.len()) {
        if token.kind == SyntaxKind::Annotation {
            trivia.push((token.start, annotation(&source, token, &mut builder).into()));
            annotations.push(token);
        } else if token.kind.is_trivia() {
            builder.errors.extend(trivia_error(&source.code, token));
            source.add_trivia(token, &mut builder, &mut trivia);
        } else {
            tokens.push(token);
        }
    }
    let mut parser = Parser::new(&source.code, &tokens, &annotations, lexer);
    grammar::source_file(&mut parser);
    let green = builder.build(SyntaxKind::SourceFile, parser.events, trivia);
    let mut errors = [builder.errors, parser.errors].concat();
    errors.sort_by_key(|error| error.range.start());
    Parse {
        is_separable: splice::is_separable(&source, &tokens, &annotations),
        green,
        errors,
        annotations: annotations.iter().map(|token| text_range(token.start..token.end)).collect(),
        extensions: source.extensions,
        ghc_options: source.ghc_options,
        source_errors: source.errors,
        expansion: None,
    }
}

fn trivia_error(code: &str, token: Token) -> Option<SyntaxError> {
    if token.kind != SyntaxKind::InactiveCode {
        return lookalike(code, token);
    }
    let reason = format!("the file has more than {} tokens", limits::size::FILE_TOKENS);
    Some(SyntaxError::new(0..0, SyntaxErrorKind::Undecided, reason))
}

/// Warns of a comment that was probably meant as an annotation.
fn lookalike(code: &str, token: Token) -> Option<SyntaxError> {
    let inside = code[token.start..token.end].strip_prefix("{-")?.strip_suffix("-}")?;
    let words = inside.trim_matches('#').trim();
    let is_between_marks = words.strip_prefix('@').is_some_and(|rest| {
        // Haddock writes code as `@code@`, or between lines that hold only `@`.
        rest.starts_with(' ') && rest.ends_with(" @")
    });
    let is_closed_as_one = words.starts_with(|first| first != '|' && first != '^')
        && inside.strip_suffix('@').is_some_and(|rest| rest.ends_with(char::is_whitespace));
    let message = match inside.starts_with('@') {
        true => "an annotation inside another is a comment, so this has no effect",
        false if is_between_marks || is_closed_as_one => {
            "this is a comment, so it has no effect; an annotation starts with `{-@`"
        }
        false => return None,
    };
    Some(SyntaxError::new(token.start..token.end, SyntaxErrorKind::Ignored, message))
}

fn annotation(source: &Source<'_>, whole: Token, builder: &mut Builder<'_>) -> GreenNode {
    let text = &source.code[whole.start..whole.end];
    let (open, close) = if text.starts_with('[') { ("[lq|", "|]") } else { ("{-@", "@-}") };
    let is_closed = text[open.len()..].ends_with(close);
    let unclosed = if text[open.len()..].ends_with("-}") { "-}" } else { "" };
    let inside =
        whole.start + open.len()..whole.end - if is_closed { close } else { unclosed }.len();
    let lexer = Lexer { extensions: source.extensions, in_annotation: true };
    let mut trivia = vec![builder.token(SyntaxKind::AnnotationOpen, whole.start..inside.start)];
    let mut tokens = Vec::new();
    for token in lexer.tokens(&source.code, inside.clone()) {
        match token.kind.is_trivia() {
            true => {
                builder.errors.extend(trivia_error(&source.code, token));
                source.add_trivia(token, builder, &mut trivia);
            }
            false => tokens.push(token),
        }
    }
    if inside.end < whole.end {
        trivia.push(builder.token(SyntaxKind::AnnotationClose, inside.end..whole.end));
    }
    if !is_closed {
        let (range, kind) = (text_range(whole.start..inside.start), SyntaxErrorKind::Annotation);
        builder.errors.push(SyntaxError {
            range,
            kind,
            message: "this annotation has no closing `@-}`".to_owned(),
        });
    }
    grammar::mark_items(&source.code, &mut tokens);
    let mut parser = Parser::new(&source.code, &tokens, &[], lexer);
    grammar::annotation(&mut parser);
    builder.errors.append(&mut parser.errors);
    builder.build(SyntaxKind::Annotation, parser.events, trivia)
}
