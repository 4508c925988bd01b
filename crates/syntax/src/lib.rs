//! A lossless syntax tree for Haskell and its Liquid Haskell annotations.
//!
//! In: the text of a file, and a [`Build`] that supplies its flags, macros and headers. Out: a
//! [`Parse`]. Parsing never fails: any text gives a tree that prints back byte for byte, and a list
//! of errors. An error stays inside its declaration or annotation item.
//!
//! Start at `entry.rs`. The text goes through `source/prepare.rs` (literate Haskell, hsc2hs, CPP),
//! `lexer.rs`, `grammar/` (on top of `parser.rs` and `layout.rs`) and `builder.rs`. The tree's shape
//! is given by `haskell.ungram`, and [`ast`] is the typed view of it. `tests/trees.rs` has examples.

pub mod ast;
mod builder;
mod entry;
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

pub use rowan::{GreenNode, TextRange, TextSize, WalkEvent};

pub use entry::{ParseOptions, parse, parse_in, reparse};
pub use error::{SyntaxError, SyntaxErrorKind};
pub use expansion::Origins;
pub use extensions::{Extension, Extensions};
pub use generated::kind::SyntaxKind;
pub use literal::LiteralValue;
pub use parse::Parse;
pub use preprocessor::{Build, Fact, NoBuild, Predefined, SystemHeader, Versions};
pub use tree::{Haskell, SyntaxElement, SyntaxNode, SyntaxToken};
