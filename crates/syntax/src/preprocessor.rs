//! The C preprocessor: obeys directives, and finds what macros and headers put in a file's text.
//!
//! What it cannot decide it reports as [`SyntaxErrorKind::Undecided`], and never guesses.

mod build;
mod condition;
pub(crate) mod flags;
mod macros;
mod of_c;
mod scanner;
mod versions;
mod words;

use std::ops::Range;
use std::path::{Path, PathBuf};

pub use self::build::{Build, Fact, NoBuild, Predefined, SystemHeader};
use self::flags::Flag;
use self::macros::Macros;
pub(crate) use self::of_c::Conditions;
pub(crate) use self::scanner::UnknownUse;
use self::scanner::{Mode, Scanner, too_much_text};
pub use self::versions::Versions;
use self::words::{COMMENT, split_name, trim};
use crate::expansion::{self, Replacement};
use crate::{SyntaxError, SyntaxErrorKind, SyntaxKind};

#[rustfmt::skip]
const DIRECTIVES: &[&str] = &[
    "assert", "define", "elif", "elifdef", "elifndef", "else", "endif", "error", "ident", "if",
    "ifdef", "ifndef", "import", "include", "include_next", "line", "pragma", "sccs", "unassert",
    "undef", "warning",
];

#[derive(Default)]
pub(crate) struct Preprocessed {
    /// Directives, and the lines that conditions leave out.
    pub(crate) hidden: Vec<(Range<usize>, SyntaxKind)>,
    pub(crate) replacements: Vec<Replacement>,
    pub(crate) errors: Vec<SyntaxError>,
    pub(crate) unknown_uses: Vec<UnknownUse>,
}

/// A `#` before any other word is left for Haskell, as in `#-}`.
pub(crate) fn is_directive(line: &str) -> bool {
    let name =
        line.strip_prefix('#').and_then(|rest| split_name(rest.trim_start_matches([' ', '\t'])));
    name.is_some_and(|(name, _)| DIRECTIVES.contains(&name))
}

pub(crate) fn preprocess(text: &str, flags: &[Flag], build: &dyn Build) -> Preprocessed {
    let mut shared = Shared::new(build);
    let mut file = File::new(&mut shared, text, build.path());
    flags.iter().for_each(|flag| file.flag(flag));
    for flag in flags {
        if let Flag::Include(name) = flag {
            file.include(0..0, name, Some(build.working_folder()));
        }
    }
    file.read()
}

/// What lasts from a file to its headers and back.
struct Shared<'a> {
    build: &'a dyn Build,
    macros: Macros,
    include_folders: Vec<PathBuf>,
    /// The headers with `#pragma once`.
    read_once: Vec<PathBuf>,
    depth: usize,
    added: usize,
    /// Something was undecided, so that the macros may not be the real ones.
    is_in_doubt: bool,
}

impl<'a> Shared<'a> {
    fn new(build: &'a dyn Build) -> Self {
        let (mut macros, include_folders, read_once, depth, added, is_in_doubt) =
            Default::default();
        Macros::learn(&mut macros, &build.predefined().macros);
        Shared { build, macros, include_folders, read_once, depth, added, is_in_doubt }
    }
}

struct File<'a, 'build> {
    shared: &'a mut Shared<'build>,
    text: &'a str,
    path: &'a Path,
    open: Vec<Conditional>,
    result: Preprocessed,
}

struct Conditional {
    opening: Range<usize>,
    is_active: bool,
    /// No later branch of this `#if` is taken: an earlier one was, a condition was undecided, or
    /// the whole `#if` is inactive.
    is_settled: bool,
    has_else: bool,
}

impl<'a, 'build> File<'a, 'build> {
    fn new(shared: &'a mut Shared<'build>, text: &'a str, path: &'a Path) -> Self {
        File { shared, text, path, open: Vec::new(), result: Preprocessed::default() }
    }

    fn flag(&mut self, flag: &Flag) {
        match flag {
            Flag::Define(line) => self.define(0..0, line),
            Flag::Undefine(name) => self.shared.macros.undefine(name),
            Flag::IncludeFolder(folder) => {
                self.shared.include_folders.push(self.shared.build.working_folder().join(folder));
            }
            Flag::UnknownToPreprocessor(flag) => {
                self.doubt(0..0, format!("the effect of the preprocessor's `{flag}` is not known"));
            }
            Flag::OtherPreprocessor => {
                self.doubt(0..0, "the preprocessor that `-pgmP` names is not run".to_owned());
            }
            Flag::Include(_) | Flag::OtherUnlit | Flag::Rewriter(_) => {}
        }
    }

    fn read(mut self) -> Preprocessed {
        let mut start = if self.text.starts_with('\u{feff}') { '\u{feff}'.len_utf8() } else { 0 };
        let mut number = 1;
        while start < self.text.len() {
            if self.shared.added > limits::size::PREPROCESSED_BYTES {
                self.doubt(start..start, too_much_text());
                return self.result;
            }
            let line = &self.text[start..];
            let mode = match self.is_active() {
                _ if is_directive(line) || is_line_marker(line) => Mode::Directive,
                true => Mode::Code,
                false => Mode::Skipping,
            };
            let Scanner { position: end, mut replacements, failures, unknown_uses, added, .. } =
                Scanner::line(self.text, (start, number), self.path, &self.shared.macros, mode);
            self.shared.added += added;
            failures.into_iter().for_each(|(range, reason)| self.doubt(range, reason));
            if self.shared.depth == 0 {
                self.result.unknown_uses.extend(unknown_uses);
            } else if let Some(unknown) = unknown_uses.into_iter().next() {
                self.doubt(unknown.range, unknown.reason);
            }
            match mode {
                Mode::Directive => {
                    self.result.hidden.push((start..end, SyntaxKind::PreprocessorLine));
                    for (range, _) in &mut replacements {
                        *range = range.start - start..range.end - start;
                    }
                    let line = &self.text[start..end];
                    let range = start..start + line.trim_end().len();
                    self.directive(range, &expansion::replace(line, &replacements).0[1..]);
                }
                Mode::Skipping => self.result.hidden.push((start..end, SyntaxKind::InactiveCode)),
                Mode::Code | Mode::Condition => self.result.replacements.append(&mut replacements),
            }
            number += self.text[start..end].matches('\n').count();
            start = end;
        }
        while let Some(unclosed) = self.open.pop() {
            self.error(unclosed.opening, "this has no `#endif`".to_owned());
        }
        self.result
    }

    fn is_active(&self) -> bool {
        self.open.last().is_none_or(|innermost| innermost.is_active)
    }

    fn directive(&mut self, range: Range<usize>, line: &str) {
        let Some((keyword, rest)) = split_name(trim(line)) else { return };
        match keyword {
            "if" | "ifdef" | "ifndef" => {
                let (opening, is_settled) = (range.clone(), !self.is_active());
                self.open.push(Conditional {
                    opening,
                    is_active: false,
                    is_settled,
                    has_else: false,
                });
                self.branch(range, keyword, rest);
            }
            "elif" | "elifdef" | "elifndef" | "else" => self.branch(range, keyword, rest),
            "endif" if self.open.pop().is_some() => {}
            "endif" => self.error(range, "this `#endif` has no `#if`".to_owned()),
            _ if !self.is_active() => {}
            "define" => self.define(range, rest),
            "undef" => match split_name(trim(rest)) {
                Some((name, _)) => self.shared.macros.undefine(name),
                None => self.error(range, "`#undef` needs a name".to_owned()),
            },
            "include" => self.include_directive(range, trim(rest)),
            "error" if self.shared.is_in_doubt => {}
            "error" => {
                let words = trim(rest).replace(COMMENT, " ");
                self.error(range, format!("the preprocessor stops here: {words}"));
            }
            "pragma" if trim(rest) == "once" => self.shared.read_once.push(self.path.to_owned()),
            "pragma" if !rest.contains("_macro") => {}
            "line" | "warning" | "ident" | "sccs" => {}
            _ => self.doubt(range, format!("this `#{keyword}` is not supported")),
        }
    }

    fn branch(&mut self, range: Range<usize>, keyword: &str, rest: &str) {
        let Some(mut conditional) = self.open.pop_if(|innermost| !innermost.has_else) else {
            return self.error(range, format!("this `#{keyword}` has no `#if`"));
        };
        let holds = if conditional.is_settled { Ok(false) } else { self.holds(keyword, rest) };
        conditional.is_active = holds == Ok(true);
        conditional.is_settled |= holds != Ok(false);
        conditional.has_else = keyword == "else";
        self.open.push(conditional);
        if let Err(reason) = holds {
            self.doubt(range, format!("this condition cannot be decided, as {reason}"));
        }
    }

    fn holds(&mut self, keyword: &str, rest: &str) -> Result<bool, String> {
        let condition = match keyword {
            "else" => return Ok(true),
            "if" | "elif" => self.expand(rest, Mode::Condition)?,
            _ => {
                let (name, _) = split_name(trim(rest)).ok_or("it names no macro")?;
                format!("{}defined {name}", if keyword.ends_with("ndef") { "!" } else { "" })
            }
        };
        condition::evaluate(&condition, &self.shared.macros)
    }

    fn expand(&mut self, operand: &str, mode: Mode) -> Result<String, String> {
        let text = operand.replace(COMMENT, " ");
        if text.contains("__LINE__") {
            return Err("`__LINE__` is not supported in a directive".to_owned());
        }
        let scanner = Scanner::line(&text, (0, 1), self.path, &self.shared.macros, mode);
        self.shared.added += scanner.added;
        let unknown = scanner.unknown_uses.into_iter().map(|unknown| unknown.reason);
        match scanner.failures.into_iter().map(|(_, reason)| reason).chain(unknown).next() {
            Some(reason) => Err(reason),
            None => Ok(expansion::replace(&text, &scanner.replacements).0),
        }
    }

    fn define(&mut self, range: Range<usize>, line: &str) {
        if self.shared.macros.define(line).is_none() {
            self.doubt(range, format!("the definition `{}` cannot be read", trim(line)));
        }
    }

    fn include_directive(&mut self, range: Range<usize>, operand: &str) {
        let operand = match operand.starts_with(['"', '<']) {
            true => operand.to_owned(),
            false => self.expand(operand, Mode::Code).unwrap_or_default(),
        };
        let between = |open, close| Some(operand.trim().strip_prefix(open)?.split_once(close)?.0);
        match (between('"', '"'), between('<', '>')) {
            (Some(name), _) => self.include(range, name, self.path.parent()),
            (_, Some(name)) => self.include(range, name, None),
            _ => self.doubt(range, "the name of this header cannot be read".to_owned()),
        }
    }

    /// Puts the header's code in place of `range`, and reports its errors there.
    fn include(&mut self, range: Range<usize>, name: &str, first_folder: Option<&Path>) {
        let build = self.shared.build;
        let given = self.shared.include_folders.iter().map(PathBuf::as_path);
        let found = first_folder
            .into_iter()
            .chain(given)
            .find_map(|folder| build.header(&folder.join(name)));
        let summary = build.predefined().headers.iter().find(|header| header.name == name);
        let Some((path, text)) = found else {
            return match summary {
                Some(header) => self.shared.macros.learn(&header.macros),
                None => self.doubt(range, format!("the header `{name}` was not found")),
            };
        };
        if self.shared.read_once.contains(&path) {
            return;
        }
        if self.shared.depth == limits::size::INCLUDE_DEPTH {
            // Use up the budget, so that every open file stops: each might include itself again.
            self.shared.added = limits::size::PREPROCESSED_BYTES + 1;
            let limit = limits::size::INCLUDE_DEPTH;
            return self
                .doubt(range, format!("headers are nested too deeply (over {limit} levels)"));
        }
        // Charge at least 1 KB, so that the budget also limits the number of headers.
        self.shared.added += text.len().max(1 << 10);
        // Some version of GHC's own header may test what only the C compiler knows.
        let is_of_compiler = !path.starts_with(build.working_folder());
        let fallback = summary.filter(|_| is_of_compiler);
        let fallback =
            fallback.map(|summary| (summary, self.shared.macros.clone(), self.shared.is_in_doubt));
        self.shared.depth += 1;
        let header = File::new(self.shared, &text, &path).read();
        self.shared.depth -= 1;
        if let Some((summary, macros, was_in_doubt)) =
            fallback.filter(|_| !header.errors.is_empty())
        {
            (self.shared.macros, self.shared.is_in_doubt) = (macros, was_in_doubt);
            return self.shared.macros.learn(&summary.macros);
        }
        if let Some(SyntaxError { kind, message, .. }) = header.errors.first() {
            let place =
                if self.shared.depth == 0 { format!("in `{name}`, ") } else { String::new() };
            self.result.errors.push(SyntaxError::new(range.clone(), *kind, place + message));
        }
        let code = expansion::blank(&text, header.hidden.into_iter().map(|(range, _)| range));
        let code = expansion::replace(&code, &header.replacements).0;
        if !code.trim().is_empty() {
            self.result.replacements.push((range, code + "\n"));
        }
    }

    fn error(&mut self, range: Range<usize>, message: String) {
        self.result.errors.push(SyntaxError::new(range, SyntaxErrorKind::Code, message));
    }

    fn doubt(&mut self, range: Range<usize>, reason: String) {
        self.shared.is_in_doubt = true;
        self.result.errors.push(SyntaxError::new(range, SyntaxErrorKind::Undecided, reason));
    }
}

/// Whether GHC passes over this line, even with no preprocessor.
pub(crate) fn is_skipped_by_ghc(line: &str) -> bool {
    let after_number = || {
        let rest = line.strip_prefix("#line").or(line.strip_prefix('#'))?.trim_start_matches(' ');
        let after = rest.trim_start_matches(|next: char| next.is_ascii_digit());
        (after.len() < rest.len()).then_some(after)
    };
    line.starts_with("#!") || after_number().is_some_and(|rest| rest.starts_with(" \""))
}

/// `#` alone, or `# 12 "File.hs"`.
fn is_line_marker(line: &str) -> bool {
    line.strip_prefix('#').is_some_and(|rest| {
        let next = rest.trim_start_matches([' ', '\t', '\r']).chars().next();
        next.is_none_or(|next| next == '\n' || next.is_ascii_digit())
    })
}
