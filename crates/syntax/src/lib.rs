//! A lossless syntax tree for Haskell and its Liquid Haskell annotations.
//!
//! [`parse`] never fails: any text gives a tree that prints back byte for byte, and a list of
//! errors. An error stays inside its declaration or annotation item. The tree's shape is given by
//! `haskell.ungram`, and [`ast`] is the typed view of it.

pub mod ast;
mod builder;
mod error;
mod expansion;
mod extensions;
mod generated;
mod grammar;
pub mod hsc;
mod layout;
mod lexer;
mod literal;
mod literate;
mod parse;
mod parser;
mod preprocessor;
mod size;
mod source;
mod tree;

pub use error::{SyntaxError, SyntaxErrorKind};
pub use expansion::Origins;
pub use extensions::{Extension, Extensions};
pub use generated::kind::SyntaxKind;
pub use literal::LiteralValue;
pub use parse::{Parse, ParseOptions, parse, parse_in};
pub use preprocessor::{Build, Fact, Predefined, SystemHeader, Versions};
pub use rowan::{GreenNode, TextRange, TextSize, TokenAtOffset, WalkEvent};
pub use tree::{Haskell, SyntaxElement, SyntaxNode, SyntaxNodePtr, SyntaxToken};
