//! The fields and sections of which .cabal and cabal.project files are made, by layout or braces.

const DEEPEST_SECTION: usize = 64;

/// Roughly the bytes that all the values of a package may take, with each alias written out, and
/// with what its components share copied into each.
pub(super) const SIZE_LIMIT: usize = 16 << 20;
pub(super) const SIZE_OF_A_VALUE: usize = 64;

#[derive(Clone, Debug)]
pub(super) enum Entry {
    /// The name is in lower case.
    Field { name: String, value: String },
    /// The keyword is in lower case.
    Section { keyword: String, argument: String, entries: Vec<Entry> },
}

impl Entry {
    pub(super) fn field(name: &str, value: impl Into<String>) -> Entry {
        Entry::Field { name: name.to_owned(), value: value.into() }
    }

    pub(super) fn size(&self) -> usize {
        SIZE_OF_A_VALUE
            + match self {
                Entry::Field { value, .. } => value.len(),
                Entry::Section { argument, entries, .. } => {
                    argument.len() + entries.iter().map(Entry::size).sum::<usize>()
                }
            }
    }

    pub(super) fn section(keyword: &str, argument: &str, entries: Vec<Entry>) -> Entry {
        Entry::Section { keyword: keyword.to_owned(), argument: argument.to_owned(), entries }
    }
}

/// The error says which line cannot be read.
pub(super) fn parse(text: &str) -> Result<Vec<Entry>, String> {
    let is_comment = |line: &str| line.trim_start().starts_with("--");
    let lines = text.lines().map(|line| if is_comment(line) { "" } else { line });
    let text = lines.collect::<Vec<_>>().join("\n");
    let line_ends = text.match_indices('\n').map(|(offset, _)| offset).collect();
    let mut reader = Reader { text: &text, line_ends, position: 0 };
    let entries = reader.entries(0, 0).filter(|_| reader.rest().is_empty());
    let line = text[..reader.position].matches('\n').count() + 1;
    entries.ok_or_else(|| format!("line {line} is not a field or a section"))
}

struct Reader<'a> {
    text: &'a str,
    line_ends: Vec<usize>,
    position: usize,
}

impl<'a> Reader<'a> {
    fn rest(&self) -> &'a str {
        &self.text[self.position..]
    }

    fn take_until(&mut self, ends: impl Fn(char) -> bool) -> &'a str {
        let rest = self.rest();
        let taken = &rest[..rest.find(ends).unwrap_or(rest.len())];
        self.position += taken.len();
        taken
    }

    fn skip_space(&mut self) {
        self.take_until(|next| !next.is_whitespace());
        if self.rest().starts_with("--") {
            self.take_until(|next| next == '\n');
            self.take_until(|next| !next.is_whitespace());
        }
    }

    fn eat(&mut self, character: char) -> bool {
        let is_next = self.rest().starts_with(character);
        self.position += usize::from(is_next);
        is_next
    }

    /// The indentation of the current line, and whether nothing else lies before the position.
    fn indent(&self) -> (usize, bool) {
        let earlier = &self.line_ends[..self.line_ends.partition_point(|end| *end < self.position)];
        let before = &self.text[earlier.last().map_or(0, |end| end + 1)..self.position];
        let space = before.chars().take_while(|next| next.is_whitespace());
        (space.count(), before.trim_start().is_empty())
    }

    fn entries(&mut self, least_indent: usize, depth: usize) -> Option<Vec<Entry>> {
        (depth <= DEEPEST_SECTION).then_some(())?;
        let mut found = Vec::new();
        loop {
            self.skip_space();
            let (indent, starts_line) = self.indent();
            if self.rest().chars().next().is_none_or(|next| next == '}') || indent < least_indent {
                return Some(found);
            }
            let word = self.take_until(|next| !next.is_alphanumeric() && !"-_".contains(next));
            let word = Some(word.to_ascii_lowercase()).filter(|word| !word.is_empty())?;
            self.take_until(|next| next != ' ' && next != '\t');
            found.push(match self.eat(':') {
                true => Entry::Field { name: word, value: self.value(indent, starts_line) },
                false => self.section(word, indent, depth)?,
            });
        }
    }

    fn section(&mut self, keyword: String, indent: usize, depth: usize) -> Option<Entry> {
        let line = self.rest().split(['\n', '{']).next().unwrap_or_default();
        let argument =
            line.split(" --").next().filter(|code| !code.starts_with("--")).unwrap_or("");
        self.position += argument.len();
        self.skip_space();
        let is_in_braces = self.eat('{');
        let entries = self.entries(if is_in_braces { 0 } else { indent + 1 }, depth + 1)?;
        let argument = argument.trim().trim_matches('"').to_owned();
        (!is_in_braces || self.eat('}')).then_some(Entry::Section { keyword, argument, entries })
    }

    fn value(&mut self, indent: usize, starts_line: bool) -> String {
        let ends_line = |after: &str| {
            after
                .trim_start_matches([' ', '\t'])
                .chars()
                .next()
                .is_none_or(|next| "\n}".contains(next))
        };
        let braced =
            self.rest().trim_start().strip_prefix('{').and_then(|rest| rest.split_once('}'));
        if let Some((inside, after)) = braced.filter(|(_, after)| ends_line(after)) {
            self.position = self.text.len() - after.len();
            return inside.trim().to_owned();
        }
        // After an opening brace, a field ends with its line or at the closing brace.
        if !starts_line {
            return self.take_until(|next| next == '\n' || next == '}').trim().to_owned();
        }
        let start = self.position;
        loop {
            self.take_until(|next| next == '\n');
            let end = self.position;
            self.skip_space();
            if self.rest().is_empty() || self.indent().0 <= indent {
                return self.text[start..end].trim().to_owned();
            }
        }
    }
}

pub(super) fn values<'a>(entries: &'a [Entry], wanted: &'a str) -> impl Iterator<Item = &'a str> {
    entries.iter().filter_map(move |entry| match entry {
        Entry::Field { name, value } if name == wanted => Some(value.as_str()),
        _ => None,
    })
}

/// The items of a list that is separated by commas or spaces.
pub(super) fn items(value: &str) -> Vec<String> {
    tokens(value, true)
}

/// The flags in a list that is separated by spaces.
pub(super) fn words(value: &str) -> Vec<String> {
    tokens(value, false)
}

/// Only a quote at the start of a token makes it a string, so `-DNAME="x"` keeps its quotes.
fn tokens(value: &str, splits_at_commas: bool) -> Vec<String> {
    let separates = |next: char| next.is_whitespace() || (splits_at_commas && next == ',');
    let (mut found, mut characters) = (Vec::new(), value.chars());
    while let Some(first) = characters.find(|next| !separates(*next)) {
        let is_string = first == '"';
        let mut token = if is_string { String::new() } else { first.to_string() };
        let mut is_in_braces = first == '{';
        while let Some(next) = characters.next() {
            match next {
                '"' if is_string => break,
                '\\' if is_string => token.extend(characters.next()),
                _ if !is_string && separates(next) && !(is_in_braces && next == ',') => break,
                _ => token.push(next),
            }
            is_in_braces = next == '{' || (is_in_braces && next != '}');
        }
        found.push(token);
    }
    found
}

/// The token that stands for this text in a list.
pub(super) fn quoted(text: &str) -> String {
    format!("\"{}\"", text.replace('\\', "\\\\").replace('"', "\\\""))
}

/// The parts between the commas that are outside all brackets.
pub(super) fn clauses(value: &str) -> impl Iterator<Item = &str> {
    let mut depth = 0;
    let parts = value.split(move |next| {
        depth += i32::from("({".contains(next)) - i32::from(")}".contains(next));
        next == ',' && depth == 0
    });
    parts.map(str::trim).filter(|part| !part.is_empty())
}
