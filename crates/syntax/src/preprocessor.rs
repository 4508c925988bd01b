//! The C preprocessor's directives: decides its conditionals, and notes its macros.

use std::ops::Range;

use rustc_hash::FxHashMap;

use crate::SyntaxKind;
use crate::macros::{Directive, Macro};

/// Conditions are decided as for this compiler, with every package recent enough.
const COMPILER_VERSION: i64 = 912;
const DEEPEST_CONDITION: usize = 64;

#[derive(Default)]
pub(crate) struct Preprocessed {
    pub(crate) hidden: Vec<(Range<usize>, SyntaxKind)>,
    pub(crate) macros: Vec<Directive>,
}

struct Conditional {
    is_active: bool,
    is_decided: bool,
}

pub(crate) fn preprocess(text: &str) -> Preprocessed {
    let mut result = Preprocessed::default();
    let mut defined = FxHashMap::default();
    defined.insert("__GLASGOW_HASKELL__".to_owned(), COMPILER_VERSION.to_string());
    result.macros.push(definition(0, "__GLASGOW_HASKELL__", &format!(" {COMPILER_VERSION}")));
    let mut open: Vec<Conditional> = Vec::new();
    let (mut lines, mut start) = (text.split_inclusive('\n'), 0);
    while let Some(line) = lines.next() {
        let is_active = open.iter().all(|conditional| conditional.is_active);
        let mut end = start + line.len();
        let directive = line.strip_prefix('#').map(str::trim_start);
        if directive.is_some_and(|rest| rest.starts_with(|first: char| first.is_ascii_lowercase()))
        {
            while text[start..end].trim_end().ends_with('\\')
                && let Some(next) = lines.next()
            {
                end += next.len();
            }
            let (keyword, rest) = word(text[start + 1..end].trim());
            let holds = match keyword {
                "ifdef" | "ifndef" => {
                    is_defined(&defined, word(rest.trim()).0) == (keyword == "ifdef")
                }
                "if" | "elif" => Condition { rest, defined: &defined, depth: 0 }.binary(0) != 0,
                _ => true,
            };
            match (keyword, open.last_mut()) {
                ("if" | "ifdef" | "ifndef", _) => {
                    open.push(Conditional { is_active: holds, is_decided: holds })
                }
                ("elif" | "else", Some(last)) => {
                    last.is_active = holds && !last.is_decided;
                    last.is_decided |= holds;
                }
                ("endif", _) => drop(open.pop()),
                ("define", _) if is_active => {
                    let (name, body) = word(rest.trim());
                    defined.insert(name.to_owned(), body.trim().to_owned());
                    result.macros.push(definition(start, name, body));
                }
                ("undef", _) if is_active => {
                    defined.remove(rest.trim());
                    result.macros.push(Directive {
                        offset: start,
                        name: rest.trim().to_owned(),
                        definition: None,
                    });
                }
                _ => {}
            }
            result.hidden.push((start..end, SyntaxKind::PreprocessorLine));
        } else if !is_active {
            result.hidden.push((start..end, SyntaxKind::InactiveCode));
        }
        start = end;
    }
    result
}

fn definition(offset: usize, name: &str, rest: &str) -> Directive {
    let (parameters, body) = rest.strip_prefix('(').and_then(|rest| rest.split_once(')')).unzip();
    let parameters =
        parameters.map(|list| list.split(',').map(|it| it.trim().to_owned()).collect());
    let lines = body.unwrap_or(rest).lines().map(|line| line.trim_end().trim_end_matches('\\'));
    let body = lines.collect::<String>().trim().to_owned();
    Directive { offset, name: name.to_owned(), definition: Some(Macro { parameters, body }) }
}

fn word(text: &str) -> (&str, &str) {
    text.split_at(
        text.find(|next: char| !next.is_alphanumeric() && next != '_').unwrap_or(text.len()),
    )
}

fn is_defined(defined: &FxHashMap<String, String>, name: &str) -> bool {
    defined.contains_key(name) || name.starts_with("MIN_VERSION_")
}

/// Evaluates a condition. What it cannot read counts as zero, as an undefined name does.
struct Condition<'a> {
    rest: &'a str,
    defined: &'a FxHashMap<String, String>,
    depth: usize,
}

impl Condition<'_> {
    fn eat(&mut self, text: &str) -> bool {
        self.rest = self.rest.trim_start_matches(|next: char| next.is_whitespace() || next == '\\');
        self.rest.strip_prefix(text).map(|rest| self.rest = rest).is_some()
    }

    fn binary(&mut self, level: usize) -> i64 {
        const LEVELS: [&[&str]; 4] =
            [&["||"], &["&&"], &["==", "!=", "<=", ">=", "<", ">"], &["+", "-"]];
        let Some(operators) = LEVELS.get(level) else { return self.atom() };
        let mut left = self.binary(level + 1);
        while let Some(operator) = operators.iter().find(|operator| self.eat(operator)) {
            let right = self.binary(level + 1);
            left = match *operator {
                "+" => left.wrapping_add(right),
                "-" => left.wrapping_sub(right),
                "||" => i64::from(left != 0 || right != 0),
                "&&" => i64::from(left != 0 && right != 0),
                "==" => i64::from(left == right),
                "!=" => i64::from(left != right),
                "<=" => i64::from(left <= right),
                ">=" => i64::from(left >= right),
                "<" => i64::from(left < right),
                _ => i64::from(left > right),
            };
        }
        left
    }

    fn atom(&mut self) -> i64 {
        self.depth += 1;
        let value = if self.depth > DEEPEST_CONDITION {
            0
        } else if self.eat("!") {
            i64::from(self.atom() == 0)
        } else if self.eat("(") {
            let inner = self.binary(0);
            self.eat(")");
            inner
        } else {
            self.name()
        };
        self.depth -= 1;
        value
    }

    fn name(&mut self) -> i64 {
        let name;
        (name, self.rest) = word(self.rest);
        if name == "defined" {
            let is_enclosed = self.eat("(");
            let tested;
            (tested, self.rest) = word(self.rest.trim_start());
            _ = is_enclosed && self.eat(")");
            return i64::from(is_defined(self.defined, tested));
        }
        if self.eat("(") {
            self.rest = self.rest.split_once(')').map_or("", |(_, rest)| rest);
            return i64::from(name.starts_with("MIN_VERSION_"));
        }
        self.defined.get(name).map_or(name, String::as_str).parse().unwrap_or(0)
    }
}
