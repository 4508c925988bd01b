//! Reads what the solver says. Anything unexpected is an error, never a guess.

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::Zero;
use rsmt2::parse::SmtParser;

use crate::{Error, Result};

/// Lists nested deeper than this are skipped: no value that we read lies inside them.
const DEEPEST_LIST: usize = 64;

/// Whether the assumptions can all hold.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Answer {
    Sat,
    Unsat,
    /// The solver gave up on this query. The session can go on.
    Unknown,
}

/// An S-expression.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Tree {
    Atom(String),
    List(Vec<Tree>),
}

/// The reply to `check-sat`.
pub(crate) fn answer(reply: &str) -> Result<Answer> {
    if reply.contains(['(', ')']) {
        return Err(unexpected(reply));
    }
    read_whole(reply, |parser| match parser.check_sat().ok()? {
        Some(true) => Some(Answer::Sat),
        Some(false) => Some(Answer::Unsat),
        None => Some(Answer::Unknown),
    })
}

/// The reply to a `get-value` of `count` expressions.
pub(crate) fn values(reply: &str, count: usize) -> Result<Vec<Tree>> {
    read_whole(reply, |parser| {
        expect(parser, "(")?;
        let mut values = Vec::with_capacity(count);
        for _ in 0..count {
            expect(parser, "(")?;
            expression(parser)?;
            values.push(tree(parser, 0)?);
            expect(parser, ")")?;
        }
        expect(parser, ")")?;
        Some(values)
    })
}

/// The reply to `get-info :version`.
pub(crate) fn version(reply: &str) -> Result<String> {
    let quoted = reply.trim().strip_prefix("(:version \"");
    let version = quoted.and_then(|rest| rest.strip_suffix("\")"));
    version.map(str::to_owned).ok_or_else(|| unexpected(reply))
}

/// Whether a reply whose latest line begins at `line_start` can still turn out well. A program
/// that is no solver need not be waited for.
pub(crate) fn may_continue(reply: &str, line_start: usize) -> bool {
    let line = &reply[line_start..];
    let is_answer = || line_start == 0 && matches!(line.trim_end(), "sat" | "unsat" | "unknown");
    if reply.starts_with('(') { !line.starts_with("(error") } else { is_answer() }
}

pub(crate) fn unexpected(reply: &str) -> Error {
    tracing::warn!("unexpected reply from the solver: {:.500}", reply.trim());
    let reason = if reply.contains("out of memory") || reply.contains("max. memory") {
        "the solver ran out of memory"
    } else if reply.starts_with("(error") {
        "the solver rejected a query"
    } else {
        "the solver gave a reply that makes no sense"
    };
    Error::Solver(reason.to_owned())
}

type Parser<'a> = SmtParser<&'a [u8]>;

fn read_whole<T>(reply: &str, read: impl FnOnce(&mut Parser<'_>) -> Option<T>) -> Result<T> {
    // The parser slices by bytes, and misreads quoted text. Our own names need neither.
    if !reply.is_ascii() || reply.contains(['"', '|', ';']) {
        return Err(unexpected(reply));
    }
    let line = reply.replace(['\r', '\n'], " ") + "\n";
    let mut parser = SmtParser::new(line.as_bytes());
    let value = read(&mut parser).filter(|_| parser.buff_rest().trim().is_empty());
    value.ok_or_else(|| unexpected(reply))
}

fn expect(parser: &mut Parser<'_>, token: &str) -> Option<()> {
    parser.try_tag(token).ok()?.then_some(())
}

fn expression<'p>(parser: &'p mut Parser<'_>) -> Option<&'p str> {
    // The parser panics if it is asked for an expression at the end of a list.
    if parser.try_tag(")").ok()? { None } else { parser.get_sexpr().ok() }
}

fn tree(parser: &mut Parser<'_>, depth: usize) -> Option<Tree> {
    if depth == DEEPEST_LIST || !parser.try_tag("(").ok()? {
        return Some(Tree::Atom(expression(parser)?.to_owned()));
    }
    let mut items = Vec::new();
    while !parser.try_tag(")").ok()? {
        items.push(tree(parser, depth + 1)?);
    }
    Some(Tree::List(items))
}

impl Tree {
    pub(crate) fn as_bool(&self) -> Option<bool> {
        match self {
            Tree::Atom(atom) => atom.parse().ok(),
            Tree::List(_) => None,
        }
    }

    /// `None` for an irrational number too.
    pub(crate) fn as_number(&self) -> Option<BigRational> {
        match self {
            Tree::Atom(atom) => {
                let (whole, fraction) = atom.split_once('.').unwrap_or((atom, ""));
                let digits: BigInt = format!("{whole}{fraction}").parse().ok()?;
                let scale = BigInt::from(10).pow(u32::try_from(fraction.len()).ok()?);
                Some(BigRational::new(digits, scale))
            }
            Tree::List(items) => match (self.head()?, &items[1..]) {
                ("-", [operand]) => Some(-operand.as_number()?),
                ("/", [numerator, denominator]) => {
                    let denominator = denominator.as_number().filter(|value| !value.is_zero())?;
                    Some(numerator.as_number()? / denominator)
                }
                _ => None,
            },
        }
    }

    /// The outermost function or constant, past any `let`.
    pub(crate) fn head(&self) -> Option<&str> {
        match self {
            Tree::Atom(atom) => Some(atom),
            Tree::List(items) => match items.as_slice() {
                [Tree::Atom(keyword), _, body] if keyword == "let" => body.head(),
                [Tree::Atom(function), ..] => Some(function),
                _ => None,
            },
        }
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    #[test]
    fn only_a_lone_answer_is_an_answer() {
        assert_eq!(answer("unsat\n"), Ok(Answer::Unsat));
        assert_eq!(answer("unknown\r\n"), Ok(Answer::Unknown));
        for reply in ["", "unsatisfied", "unsat\nsat\n", "(error \"x\")\nunsat\n", "ünsat"] {
            assert!(answer(reply).is_err(), "{reply}");
        }
    }

    #[test]
    fn values_are_read_by_position() {
        let reply = "(((f x) (- (/ 1.0 4.0)))\n (y true)\n (z (let ((a!1 (c 1))) (d a!1))))\n";
        let trees = values(reply, 3).unwrap();
        assert_eq!(trees[0].as_number(), Some(BigRational::new((-1).into(), 4.into())));
        assert_eq!(trees[1].as_bool(), Some(true));
        assert_eq!(trees[2].head(), Some("d"));
        assert!(values(reply, 2).is_err() && values(reply, 4).is_err());
    }

    proptest! {
        #[test]
        fn no_reply_panics(reply in r#"(\(\(x )?(\(|\)| |\n|-|/|\.|0|12|let|sat|error|"|é){0,24}"#) {
            prop_assert!(answer(&reply).is_err() || reply.trim() == "sat");
            for tree in values(&reply, 1).unwrap_or_default() {
                prop_assert!(tree.as_number().is_none() || tree.head().is_some());
            }
        }
    }
}
