//! The entry point, from text to tree.

use rowan::{GreenNode, TextRange};

use crate::ast::{self, AstNode};
use crate::builder::Builder;
use crate::lexer::{Lexer, Token};
use crate::parser::{Parser, text_range};
use crate::source::Source;
use crate::{Extensions, SyntaxError, SyntaxErrorKind, SyntaxKind, SyntaxNode, grammar};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct ParseOptions {
    /// Whether the text is literate Haskell.
    pub literate: bool,
    /// The extensions in force before the file's own pragmas.
    pub extensions: Extensions,
}

/// A parsed file. Unlike its nodes, it can be sent between threads.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Parse {
    green: GreenNode,
    errors: Vec<SyntaxError>,
    annotations: Vec<TextRange>,
    extensions: Extensions,
    ghc_options: Vec<String>,
}

impl Parse {
    pub fn syntax(&self) -> SyntaxNode {
        SyntaxNode::new_root(self.green.clone())
    }

    pub fn tree(&self) -> ast::SourceFile {
        ast::SourceFile(self.syntax())
    }

    /// Reports errors that were found before parsing.
    pub fn add_errors(&mut self, errors: Vec<SyntaxError>) {
        self.errors.extend(errors);
        self.errors.sort_by_key(|error| error.range.start());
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

pub fn parse(text: &str, options: ParseOptions) -> Parse {
    let source = Source::new(text, options);
    let lexer = Lexer { extensions: source.extensions, in_annotation: false };
    let (mut tokens, mut annotations, mut trivia) = (Vec::new(), Vec::new(), Vec::new());
    let mut builder = Builder::new(text);
    for token in lexer.tokens(&source.code, 0..text.len()) {
        if token.kind == SyntaxKind::Annotation {
            trivia.push((token.start, annotation(&source, token, &mut builder).into()));
            annotations.push(token);
        } else if token.kind.is_trivia() {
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
        green,
        errors,
        annotations: annotations.iter().map(|own| text_range(own.start..own.end)).collect(),
        extensions: source.extensions,
        ghc_options: source.ghc_options,
    }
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
            true => source.add_trivia(token, builder, &mut trivia),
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
