//! Reads the grammar of composed programs from `tests/soundness/pieces`.

use std::collections::BTreeMap;
use std::fs;

use anyhow::{Context, Result, bail};

use super::template::{Parser, Template};
use crate::soundness::ghc::support_folder;

/// The pieces of each kind. The first is the plainest, and ends every recursion.
pub(in crate::soundness) struct Pieces(BTreeMap<String, Vec<Piece>>);

pub(super) struct Piece {
    pub(super) name: String,
    /// How likely it is to be chosen, against the others of its kind.
    pub(super) weight: usize,
    /// Whether it holds a loop that the checker takes on trust.
    pub(super) may_loop: bool,
    pub(super) statements: Vec<Statement>,
}

pub(super) enum Statement {
    Let(String, Template),
    /// Top-level Haskell that stays together in one module.
    Declarations(Template),
    Result(Template),
}

impl Pieces {
    pub(in crate::soundness) fn read() -> Result<Pieces> {
        let mut paths = Vec::new();
        for entry in fs::read_dir(support_folder().join("pieces"))? {
            paths.push(entry?.path());
        }
        paths.retain(|path| path.extension().is_some_and(|extension| extension == "pieces"));
        paths.sort();
        let mut kinds = BTreeMap::<String, Vec<Piece>>::new();
        for path in paths {
            for text in format!("\n{}", fs::read_to_string(&path)?).split("\n== ").skip(1) {
                let (heading, body) = text.split_once('\n').unwrap_or((text, ""));
                let (kind, piece) = read_piece(heading, body)
                    .with_context(|| format!("in `{heading}` of {}", path.display()))?;
                kinds.entry(kind.to_owned()).or_default().push(piece);
            }
        }
        for pieces in kinds.values_mut() {
            pieces.sort_by_key(|piece| piece.name != "plain");
        }
        Ok(Pieces(kinds))
    }

    pub(super) fn of_kind(&self, kind: &str) -> Result<&[Piece]> {
        let pieces = self.0.get(kind).filter(|pieces| pieces[0].name == "plain");
        Ok(pieces.with_context(|| format!("there is no piece `{kind} plain`"))?)
    }
}

fn read_piece<'a>(heading: &'a str, body: &str) -> Result<(&'a str, Piece)> {
    let (kind, name, weight) = match heading.split_whitespace().collect::<Vec<_>>()[..] {
        [kind, name] => (kind, name, usize::from(name != "plain")),
        [kind, name, weight] => (kind, name, weight.parse()?),
        _ => bail!("a heading is `== kind name`, and perhaps a weight"),
    };
    let mut piece =
        Piece { name: name.to_owned(), weight, may_loop: false, statements: Vec::new() };
    let mut parser = Parser::default();
    let mut lines =
        body.lines().filter(|line| !line.is_empty() && !line.starts_with("-- ")).peekable();
    while let Some(line) = lines.next() {
        if line == "may loop" {
            piece.may_loop = true;
        } else if !is_directive(line) {
            let mut text = line.to_owned();
            while let Some(more) = lines.next_if(|more| !is_directive(more)) {
                text = format!("{text}\n{more}");
            }
            piece.statements.push(Statement::Declarations(parser.parse(&text)?));
        } else if line != "---" {
            let mut text = line.to_owned();
            while let Some(more) = lines.next_if(|more| more.starts_with(' ')) {
                let separator = if more.trim_start().starts_with('¦') { "" } else { " " };
                text = format!("{text}{separator}{}", more.trim_start());
            }
            piece.statements.push(match text.strip_prefix("let ") {
                Some(binding) => {
                    let (name, value) = binding.split_once(" =").context("`let` needs a `=`")?;
                    Statement::Let(name.to_owned(), parser.parse(value.trim_start())?)
                }
                None => Statement::Result(parser.parse(&text["=> ".len()..])?),
            });
        }
    }
    Ok((kind, piece))
}

fn is_directive(line: &str) -> bool {
    line.starts_with("let ") || line.starts_with("=> ") || line == "---" || line == "may loop"
}
