//! Boolean formulas, the syntax that cabal's conditions and version ranges share.

/// Longer formulas are not read, which bounds the recursion.
const LONGEST_FORMULA: usize = 1000;

pub(super) enum Formula<'a> {
    Or(Box<Formula<'a>>, Box<Formula<'a>>),
    And(Box<Formula<'a>>, Box<Formula<'a>>),
    Not(Box<Formula<'a>>),
    Atom(&'a str),
}

impl<'a> Formula<'a> {
    pub(super) fn parse(text: &'a str) -> Option<Box<Formula<'a>>> {
        let text = Some(text.trim()).filter(|text| text.len() <= LONGEST_FORMULA)?;
        Some(Box::new(if let Some((left, right)) = split_outside_parentheses(text, "||") {
            Formula::Or(Formula::parse(left)?, Formula::parse(right)?)
        } else if let Some((left, right)) = split_outside_parentheses(text, "&&") {
            Formula::And(Formula::parse(left)?, Formula::parse(right)?)
        } else if let Some(operand) = text.strip_prefix('!') {
            Formula::Not(Formula::parse(operand)?)
        } else if let Some(inner) = text.strip_prefix('(') {
            *Formula::parse(inner.strip_suffix(')')?)?
        } else {
            Formula::Atom(text)
        }))
    }
}

fn split_outside_parentheses<'a>(text: &'a str, operator: &str) -> Option<(&'a str, &'a str)> {
    text.match_indices(operator)
        .map(|(at, _)| (&text[..at], &text[at + operator.len()..]))
        .find(|(left, _)| left.matches('(').count() == left.matches(')').count())
}
