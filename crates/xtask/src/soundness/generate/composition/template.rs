//! Parses the text of a piece. `tests/soundness/pieces/README.md` gives the notation.

use std::iter::Peekable;
use std::str::Chars;

use anyhow::{Context, Result, bail};

pub(super) struct Template(pub(super) Vec<Part>);

pub(super) enum Part {
    Text(String),
    /// `#`: a number that no other piece of the program has.
    Suffix,
    Variable(String),
    /// Choices with the same tag take the same alternative.
    Choice {
        tag: String,
        alternatives: Vec<Template>,
    },
    /// The first alternative is the right one. A bluff is a claim with nothing behind it, which
    /// does harm only if the program's guard is too weak as well.
    Slip {
        name: String,
        is_bluff: bool,
        alternatives: Vec<Template>,
    },
    /// `site` tells the calls of one piece apart.
    Call {
        site: String,
        kind: String,
        arguments: Vec<(String, Template)>,
    },
}

/// Reads the templates of one piece.
#[derive(Default)]
pub(super) struct Parser {
    sites: usize,
}

type Input<'a> = Peekable<Chars<'a>>;

impl Parser {
    pub(super) fn parse(&mut self, text: &str) -> Result<Template> {
        let mut input = text.chars().peekable();
        let template = self.template(&mut input)?;
        match input.next() {
            Some(stray) => bail!("`{stray}` stands outside any `«`"),
            None => Ok(template),
        }
    }

    fn template(&mut self, input: &mut Input) -> Result<Template> {
        let mut parts = Vec::new();
        while let Some(next) = input.next_if(|next| !matches!(next, '¦' | '»')) {
            let is_suffix = next == '#' && !ends_or_opens_pragma(&parts, input);
            match (next, parts.last_mut()) {
                ('«', _) => parts.push(self.bracket(input)?),
                _ if is_suffix => parts.push(Part::Suffix),
                ('$', _) if input.peek().is_some_and(char::is_ascii_alphabetic) => {
                    parts.push(Part::Variable(take_while(input, char::is_ascii_alphabetic)));
                }
                (_, Some(Part::Text(text))) => text.push(next),
                _ => parts.push(Part::Text(next.to_string())),
            }
        }
        Ok(Template(parts))
    }

    fn bracket(&mut self, input: &mut Input) -> Result<Part> {
        self.sites += 1;
        let site = self.sites.to_string();
        let Some(sign) = input.next_if(|sign| matches!(sign, '=' | '?' | '!' | '@')) else {
            return Ok(Part::Choice { tag: site, alternatives: self.alternatives(input)? });
        };
        let name = take_while(input, |letter| letter.is_ascii_alphabetic() || *letter == '-');
        // `«== 0¦> 0»` begins with an operator, not with a tag.
        if name.is_empty() {
            let mut alternatives = self.alternatives(input)?;
            alternatives[0].0.insert(0, Part::Text(sign.to_string()));
            return Ok(Part::Choice { tag: site, alternatives });
        }
        input.next_if_eq(&' ');
        Ok(match sign {
            '=' => Part::Choice { tag: name, alternatives: self.alternatives(input)? },
            '@' => Part::Call { site, kind: name, arguments: self.arguments(input)? },
            _ => {
                Part::Slip { name, is_bluff: sign == '!', alternatives: self.alternatives(input)? }
            }
        })
    }

    fn alternatives(&mut self, input: &mut Input) -> Result<Vec<Template>> {
        let mut alternatives = vec![self.template(input)?];
        while input.next().context("a `«` is not closed")? == '¦' {
            alternatives.push(self.template(input)?);
        }
        Ok(alternatives)
    }

    fn arguments(&mut self, input: &mut Input) -> Result<Vec<(String, Template)>> {
        let mut arguments = Vec::new();
        while input.next_if_eq(&'»').is_none() {
            input.next_if_eq(&'¦');
            let name = take_while(input, char::is_ascii_alphabetic);
            input.next_if_eq(&'=').context("an argument is written `name=text`")?;
            arguments.push((name, self.template(input)?));
        }
        Ok(arguments)
    }
}

/// Whether the `#` just read belongs to `{-#` or `#-}`.
fn ends_or_opens_pragma(before: &[Part], after: &Input) -> bool {
    matches!(before.last(), Some(Part::Text(text)) if text.ends_with("{-"))
        || after.clone().take(2).eq("-}".chars())
}

fn take_while(input: &mut Input, wanted: impl Fn(&char) -> bool) -> String {
    std::iter::from_fn(|| input.next_if(&wanted)).collect()
}
