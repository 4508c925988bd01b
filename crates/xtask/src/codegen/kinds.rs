//! The table of tokens, and the `SyntaxKind` enum made from it and from the grammar's nodes.

use std::fmt::Write;

use anyhow::Result;
use ungrammar::Grammar;

/// Tokens whose text varies, with their documentation.
const CLASSES: &[(&str, &str)] = &[
    ("Whitespace", "Spaces, line breaks and a byte order mark."),
    ("Comment", "A line or block comment."),
    ("Pragma", "`{-# ... #-}`"),
    ("Prose", "The part of a literate file that is not code, bird tracks included."),
    ("PreprocessorLine", "A directive such as `#if`, or a `#!` line."),
    ("InactiveCode", "Lines that a preprocessor condition leaves out."),
    ("AnnotationOpen", "`{-@` or `[lq|`"),
    ("AnnotationClose", "`@-}` or `|]`"),
    ("VariableName", "`x` or `M.x`"),
    ("ConstructorName", "`T` or `M.T`"),
    ("VariableSymbol", "`+` or `M.+`"),
    ("ConstructorSymbol", "`:`, `:+` or `M.:+`"),
    ("ContextualKeyword", "A word that is a keyword only here, such as `qualified` or `measure`."),
    ("Integer", "An integer literal."),
    ("Float", "A literal with a fraction or an exponent."),
    ("Character", "A character literal."),
    ("String", "A string literal."),
    ("Quotation", "A whole quasi-quote or Template Haskell quotation."),
    ("Unknown", "Text that is no token."),
    ("End", "What the parser sees at the end of a layout item. It is never in a tree."),
];

const PUNCTUATION: &[(&str, &str)] = &[
    ("(", "OpenParenthesis"),
    (")", "CloseParenthesis"),
    ("(#", "OpenUnboxed"),
    ("#)", "CloseUnboxed"),
    ("[", "OpenBracket"),
    ("]", "CloseBracket"),
    ("{", "OpenBrace"),
    ("}", "CloseBrace"),
    (",", "Comma"),
    (";", "Semicolon"),
    ("`", "Backtick"),
    ("'", "Tick"),
    ("_", "Underscore"),
    ("..", "DotDot"),
    ("::", "DoubleColon"),
    ("=", "Equals"),
    ("\\", "Backslash"),
    ("|", "Bar"),
    ("<-", "LeftArrow"),
    ("->", "RightArrow"),
    ("=>", "FatArrow"),
    ("@", "At"),
];

const KEYWORDS: &[&str] = &[
    "case", "class", "data", "default", "deriving", "do", "else", "foreign", "if", "import", "in",
    "infix", "infixl", "infixr", "instance", "let", "module", "newtype", "of", "then", "type",
    "where",
];

fn keyword_kind(keyword: &str) -> String {
    format!("{}{}Keyword", keyword[..1].to_uppercase(), &keyword[1..])
}

pub(super) fn generate(grammar: &Grammar) -> Result<String> {
    let fixed: Vec<(&str, String)> = (PUNCTUATION.iter().map(|&(text, kind)| (text, kind.into())))
        .chain(KEYWORDS.iter().map(|&keyword| (keyword, keyword_kind(keyword))))
        .collect();
    let nodes = grammar.iter().filter(|&node| super::variants(grammar, node).is_none());
    let mut all: Vec<&str> = fixed.iter().map(|(_, kind)| kind.as_str()).collect();
    all.extend(nodes.map(|node| grammar[node].name.as_str()));

    let mut out = String::from("/// The kind of a token or a node.\n");
    out += "#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]\n";
    out += "#[repr(u16)]\npub enum SyntaxKind {\n";
    for (kind, documentation) in CLASSES {
        writeln!(out, "    /// {documentation}\n    {kind},")?;
    }
    for kind in &all {
        writeln!(out, "    {kind},")?;
    }
    out += "}\n\nimpl SyntaxKind {\n    pub(crate) const ALL: &[Self] = &[\n";
    for kind in CLASSES.iter().map(|(kind, _)| kind).chain(&all) {
        writeln!(out, "        Self::{kind},")?;
    }
    out += "    ];\n\n    /// The keyword or punctuation with this spelling.\n";
    out += "    pub(crate) fn from_spelling(text: &str) -> Option<Self> {\n        Some(match text {\n";
    for (text, kind) in &fixed {
        writeln!(out, "            {text:?} => Self::{kind},")?;
    }
    out += "            _ => return None,\n        })\n    }\n\n";
    out += "    /// How a keyword or punctuation is written.\n";
    out += "    pub fn spelling(self) -> Option<&'static str> {\n        Some(match self {\n";
    for (text, kind) in &fixed {
        writeln!(out, "            Self::{kind} => {text:?},")?;
    }
    out += "            _ => return None,\n        })\n    }\n}\n";
    Ok(out)
}
