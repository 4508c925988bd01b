//! Finds the constructs in the input of hsc2hs, by that program's idea of Haskell's tokens.

use std::ops::Range;

pub(super) enum Piece<'a> {
    /// `##`, which stands for `#`.
    Escape(Range<usize>),
    Construct(Construct<'a>),
}

pub(super) struct Pieces<'a> {
    text: &'a str,
    position: usize,
    /// Where the operator ends that the position is in.
    end_of_operator: usize,
}

impl<'a> Pieces<'a> {
    pub(super) fn new(text: &'a str) -> Self {
        Pieces { text, position: 0, end_of_operator: 0 }
    }

    fn rest(&self) -> &'a str {
        &self.text[self.position..]
    }

    fn take_while(&mut self, belongs: impl Fn(char) -> bool) -> &'a str {
        let rest = self.rest();
        let taken = &rest[..rest.find(|next| !belongs(next)).unwrap_or(rest.len())];
        self.position += taken.len();
        taken
    }

    fn eat(&mut self, prefix: &str) -> bool {
        let is_next = self.rest().starts_with(prefix);
        self.position += if is_next { prefix.len() } else { 0 };
        is_next
    }

    fn bump(&mut self) -> Option<char> {
        let next = self.rest().chars().next()?;
        self.position += next.len_utf8();
        Some(next)
    }

    /// After the opening quote. Haskell and C agree on where it ends.
    fn skip_quotation(&mut self, quote: char) {
        while let Some(next) = self.bump().filter(|next| *next != quote) {
            // A gap in a string ends with a backslash, which escapes nothing.
            if next == '\\' && !self.take_while(char::is_whitespace).is_empty() {
                self.eat("\\");
            } else if next == '\\' {
                self.bump();
            }
        }
    }

    /// After the opening `{-`.
    fn skip_comment(&mut self) {
        let mut depth = 1;
        while depth > 0 && !self.rest().is_empty() {
            if self.eat("{-") {
                depth += 1;
            } else if self.eat("-}") {
                depth -= 1;
            } else {
                self.bump();
            }
        }
    }

    /// After the `#`, which is at `start`.
    fn construct(&mut self, start: usize) -> Construct<'a> {
        self.take_while(|next| next == ' ' || next == '\t');
        let is_braced = self.eat("{");
        self.take_while(|next| is_braced && next.is_whitespace());
        let keyword = self.take_while(|next| next.is_alphanumeric() || next == '_');
        let argument = self.argument(is_braced).trim().to_owned();
        if is_braced {
            self.eat("}");
        }
        let end = start + self.text[start..self.position].trim_end().len();
        Construct { range: start..end, keyword, argument }
    }

    /// It lasts to a bracket that it did not open, or without braces to the end of its line.
    fn argument(&mut self, is_braced: bool) -> String {
        let (mut argument, mut depth) = (String::new(), 0_usize);
        loop {
            let start = self.position;
            if self.eat("\\\n") || self.eat("\\\r\n") {
                continue;
            } else if self.eat("/*") {
                self.position += self.rest().find("*/").map_or(self.rest().len(), |end| end + 2);
                argument.push(' ');
                continue;
            } else if self.eat("//") {
                self.take_while(|next| next != '\n');
                continue;
            }
            let Some(next) = self.bump() else { return argument };
            let is_closing = ")]}".contains(next);
            if depth == 0 && (is_closing || (next == '\n' && !is_braced)) {
                self.position = start;
                return argument;
            }
            depth = depth + usize::from("([{".contains(next)) - usize::from(is_closing);
            if next == '"' || next == '\'' {
                self.skip_quotation(next);
            }
            argument.push_str(&self.text[start..self.position].replace('\n', " "));
        }
    }
}

impl<'a> Iterator for Pieces<'a> {
    type Item = Piece<'a>;

    fn next(&mut self) -> Option<Piece<'a>> {
        loop {
            let start = self.position;
            if start < self.end_of_operator && self.eat("##") {
                return Some(Piece::Escape(start..self.position));
            }
            let mut ahead = self.rest().chars();
            match (ahead.next()?, ahead.next(), ahead.next()) {
                _ if start < self.end_of_operator => _ = self.bump(),
                (first, ..) if first.is_alphabetic() || first == '_' => {
                    self.take_while(|next| next.is_alphanumeric() || "_'".contains(next));
                }
                (first, ..) if is_symbol(first) => match self.take_while(is_symbol) {
                    "#" => return Some(Piece::Construct(self.construct(start))),
                    dashes if dashes.len() > 1 && dashes.bytes().all(|next| next == b'-') => {
                        self.take_while(|next| next != '\n');
                    }
                    _ => (self.end_of_operator, self.position) = (self.position, start),
                },
                (quote @ '"', ..)
                | (quote @ '\'', Some('\\'), _)
                | (quote @ '\'', _, Some('\'')) => {
                    self.bump();
                    self.skip_quotation(quote);
                }
                _ if self.eat("{-") => self.skip_comment(),
                _ => _ = self.bump(),
            }
        }
    }
}

fn is_symbol(character: char) -> bool {
    "!#$%&*+./<=>?@\\^|-~:".contains(character)
}

/// A `#keyword argument` or `#{keyword argument}`.
pub(super) struct Construct<'a> {
    pub(super) range: Range<usize>,
    pub(super) keyword: &'a str,
    pub(super) argument: String,
}
