//! Reads lines and expands macros as `cpp -traditional` does, which is how GHC runs it.
//!
//! That mode knows nothing of Haskell. A `'` starts a quotation, in which no macro is expanded, and
//! which lasts to the next `'` or the end of the line. `/*` starts a comment, even after `--`. A
//! backslash at the end of a line joins it to the next.

use std::ops::Range;
use std::path::Path;

use limits::size;

use super::macros::{Macro, Macros, Meaning};
use super::words::{COMMENT, split_name};
use crate::expansion::Replacement;

/// The predefined macros that start so stand for a string.
const STRING_MACROS: &[&str] = &["VERSION_", "CURRENT_", "__DATE__", "__TIME", "__BASE_FILE__"];

/// A macro of unknown value, written in the code itself. What that costs depends on where it stands.
pub(crate) struct UnknownUse {
    pub(crate) range: Range<usize>,
    pub(crate) reason: String,
    /// An empty string then stands in for it.
    pub(crate) is_string: bool,
}

/// Why a piece of a line could not be expanded.
pub(super) type Failure = (Range<usize>, String);

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Mode {
    /// Comments and line ends are found, but no macro is expanded.
    Skipping,
    Directive,
    Code,
    /// The operand of `defined`, and macros with no known text, are left for the evaluator.
    Condition,
}

/// What a macro became, while it is scanned for further macros.
struct Frame {
    name: String,
    text: String,
    position: usize,
}

pub(super) struct Scanner<'a> {
    text: &'a str,
    pub(super) position: usize,
    path: &'a Path,
    macros: &'a Macros,
    mode: Mode,
    frames: Vec<Frame>,
    quote: Option<char>,
    follows_defined: bool,
    steps: usize,
    /// The number of the line that this offset is in.
    line: (usize, usize),
    /// How many bytes macros became, whether or not they were replaced in turn.
    pub(super) added: usize,
    pub(super) replacements: Vec<Replacement>,
    pub(super) failures: Vec<Failure>,
    pub(super) unknown_uses: Vec<UnknownUse>,
}

impl<'a> Scanner<'a> {
    /// Scans the line at `position`, which has this `number`, with the lines that are joined to it.
    pub(super) fn line(
        text: &'a str,
        (position, number): (usize, usize),
        path: &'a Path,
        macros: &'a Macros,
        mode: Mode,
    ) -> Self {
        let (frames, quote, follows_defined, steps, replacements, failures) = Default::default();
        let mut scanner = Scanner {
            text,
            position,
            path,
            macros,
            mode,
            frames,
            quote,
            follows_defined,
            steps,
            line: (position, number),
            added: 0,
            replacements,
            failures,
            unknown_uses: Vec::new(),
        };
        while !scanner.rest().is_empty() {
            if scanner.added > size::PREPROCESSED_BYTES {
                scanner.failures.push((position..position, too_much_text()));
                break;
            }
            if scanner.rest().starts_with('\n') {
                scanner.position += 1;
                break;
            }
            let matters = |next: char| next.is_ascii_alphabetic() || "_'\"\\/\n".contains(next);
            match scanner.rest().find(matters) {
                Some(0) => scanner.piece(),
                plain => scanner.position += plain.unwrap_or(scanner.rest().len()),
            }
        }
        scanner
    }

    /// Scans one piece of the text itself, and all that it expands to.
    fn piece(&mut self) {
        let (start, mut made) = (self.position, String::new());
        self.steps = 0;
        let mut outcome = self.step(&mut made);
        while outcome.is_ok() && self.is_in_expansion() {
            outcome = self.step(&mut made);
        }
        self.frames.clear();
        let range = start..self.position;
        match outcome {
            Ok(()) if made == self.text[range.clone()] => {}
            Ok(()) => self.replacements.push((range, made)),
            Err(reason) => self.failures.push((range, reason)),
        }
    }

    /// Leaves the frames that are used up.
    fn is_in_expansion(&mut self) -> bool {
        while self.frames.pop_if(|frame| frame.position == frame.text.len()).is_some() {}
        !self.frames.is_empty()
    }

    fn rest(&self) -> &str {
        self.frames.last().map_or(&self.text[self.position..], |top| &top.text[top.position..])
    }

    fn advance(&mut self, length: usize) {
        *self.frames.last_mut().map_or(&mut self.position, |top| &mut top.position) += length;
    }

    fn step(&mut self, made: &mut String) -> Result<(), String> {
        let expands = matches!(self.mode, Mode::Code | Mode::Condition) && self.quote.is_none();
        let Some((name, _)) = expands.then(|| split_name(self.rest())).flatten() else {
            return self.character(made);
        };
        let name = name.to_owned();
        self.advance(name.len());
        let is_operator = self.mode == Mode::Condition && name == "defined";
        if std::mem::replace(&mut self.follows_defined, is_operator) {
            made.push_str(&name);
            return Ok(());
        }
        match (self.macros.named(&name), name.as_str()) {
            (Some(Meaning::Text(definition)), _) => return self.enter(name, definition, made),
            (_, "__LINE__") => {
                let (offset, number) = self.line;
                let number = number + self.text[offset..self.position].matches('\n').count();
                self.line = (self.position, number);
                made.push_str(&number.to_string());
            }
            (_, "__FILE__") => made.push_str(&format!("{:?}", self.path.to_string_lossy())),
            (None | Some(Meaning::Undefined), _) => made.push_str(&name),
            _ if self.mode == Mode::Condition => made.push_str(&name),
            _ => {
                let is_string = STRING_MACROS.iter().any(|prefix| name.starts_with(prefix));
                let reason = format!("the value of the macro `{name}` is not known");
                if self.steps > 0 {
                    return Err(reason);
                }
                made.push_str(if is_string { "\"\"" } else { &name });
                let range = self.position - name.len()..self.position;
                self.unknown_uses.push(UnknownUse { range, reason, is_string });
            }
        }
        Ok(())
    }

    /// Copies a character, or passes over a comment or the joint between two lines.
    fn character(&mut self, made: &mut String) -> Result<(), String> {
        let rest = self.rest();
        let mut characters = rest.chars();
        let Some(first) = characters.next() else { return Ok(()) };
        let mut length = first.len_utf8();
        if let Some(joint) = joint(rest) {
            self.advance(joint);
            return Ok(());
        }
        match (first, characters.next()) {
            ('/', Some('*')) if self.quote.is_none() => {
                let end = rest[2..].find("*/").map(|end| end + 4);
                self.advance(end.unwrap_or(rest.len()));
                made.extend((self.mode == Mode::Directive).then_some(COMMENT));
                let unclosed = "for the C preprocessor this starts a comment, which has no `*/`";
                return end.map(drop).ok_or_else(|| unclosed.to_owned());
            }
            ('\\', Some('\\' | '"' | '\'')) if joint(&rest[1..]).is_none() => length = 2,
            _ => {}
        }
        made.push_str(&rest[..length]);
        self.advance(length);
        if matches!(first, '"' | '\'') {
            self.quote = match self.quote {
                None => Some(first),
                open => open.filter(|open| *open != first),
            };
        }
        Ok(())
    }

    fn enter(&mut self, name: String, definition: &Macro, made: &mut String) -> Result<(), String> {
        let arguments = match &definition.parameters {
            None if self.frames.iter().any(|frame| frame.name == name) => {
                return Err(format!("the macro `{name}` expands to itself"));
            }
            None => Vec::new(),
            Some(_) if !self.is_before_arguments() => {
                made.push_str(&name);
                return Ok(());
            }
            Some(parameters) => self.arguments(&name, parameters.len())?,
        };
        self.steps += 1;
        let text = definition.instantiate(&arguments, size::MACRO_BYTES);
        self.added += text.as_ref().map_or(size::MACRO_BYTES, String::len);
        let is_within_limits =
            self.steps <= size::MACRO_REPLACEMENTS && made.len() <= size::MACRO_BYTES;
        let text = text.filter(|_| is_within_limits).ok_or_else(|| {
            let (steps, kibibytes) = (size::MACRO_REPLACEMENTS, size::MACRO_BYTES >> 10);
            format!("this macro expands to too much (over {steps} macros or {kibibytes} KiB)")
        })?;
        self.frames.push(Frame { name, text, position: 0 });
        Ok(())
    }

    fn is_before_arguments(&self) -> bool {
        let frames = self.frames.iter().rev().map(|frame| &frame.text[frame.position..]);
        let mut ahead = frames.chain([&self.text[self.position..]]).map(skip_space);
        ahead.find(|rest| !rest.is_empty()).is_some_and(|rest| rest.starts_with('('))
    }

    /// Each is put on one line. They are expanded only once they stand in the body.
    fn arguments(&mut self, name: &str, count: usize) -> Result<Vec<String>, String> {
        let (mut arguments, mut argument, mut depth) = (Vec::new(), String::new(), 0);
        loop {
            self.is_in_expansion();
            let next = self.rest().chars().next();
            let next = next.ok_or_else(|| format!("the arguments of `{name}` are not closed"))?;
            let is_unquoted = self.quote.is_none();
            self.character(&mut argument)?;
            match next {
                '\n' => self.quote = None,
                '(' if is_unquoted => {
                    depth += 1;
                    if depth == 1 {
                        argument.clear();
                    }
                }
                ',' | ')' if is_unquoted && depth == 1 => {
                    argument.pop();
                    arguments.push(std::mem::take(&mut argument).replace(['\r', '\n'], " "));
                    if next == ')' {
                        break;
                    }
                }
                ')' if is_unquoted => depth -= 1,
                _ => {}
            }
        }
        let is_empty_list = count == 0 && arguments.concat().trim().is_empty();
        if arguments.len() != count && !is_empty_list {
            let given = arguments.len();
            return Err(format!("the macro `{name}` takes {count} arguments, but has {given}"));
        }
        Ok(arguments)
    }
}

pub(super) fn too_much_text() -> String {
    format!("macros and headers add too much text (over {} MiB)", size::PREPROCESSED_BYTES >> 20)
}

/// The length of the backslash and the line end that the text starts with.
fn joint(text: &str) -> Option<usize> {
    let rest = text.strip_prefix('\\')?.trim_start_matches([' ', '\t', '\r']).strip_prefix('\n')?;
    Some(text.len() - rest.len())
}

fn skip_space(mut text: &str) -> &str {
    loop {
        text = text.trim_start_matches([' ', '\t', '\r', '\n']);
        let comment = || Some(text.strip_prefix("/*")?.find("*/")? + 4);
        match joint(text).or_else(comment) {
            Some(length) => text = &text[length..],
            None => return text,
        }
    }
}
