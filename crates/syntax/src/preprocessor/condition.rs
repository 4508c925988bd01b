//! Evaluates the condition of an `#if`, whose macros have been expanded.
//!
//! A value may be unknown, as the version of a package may be. It is never guessed, but an operator
//! that does not need it, as in `0 && x`, still has a result.

use super::macros::{Macros, Meaning};
use super::words::split_name;

/// With their precedences. An operator comes after those that start with it.
const OPERATORS: &[(&str, u8)] = &[
    ("||", 1),
    ("&&", 2),
    ("|", 3),
    ("^", 4),
    ("&", 5),
    ("==", 6),
    ("!=", 6),
    ("<<", 8),
    (">>", 8),
    ("<=", 7),
    (">=", 7),
    ("<", 7),
    (">", 7),
    ("+", 9),
    ("-", 9),
    ("*", 10),
    ("/", 10),
    ("%", 10),
];

/// A number, or why it is not known.
type Value = Result<Number, String>;

#[derive(Clone, Copy)]
struct Number {
    bits: i64,
    is_unsigned: bool,
}

fn signed(bits: impl Into<i64>) -> Number {
    Number { bits: bits.into(), is_unsigned: false }
}

/// Whether it holds, or why that cannot be told.
pub(super) fn evaluate(text: &str, macros: &Macros) -> Result<bool, String> {
    let mut reader = Reader { rest: text, macros, depth: 0 };
    let value = reader.sequence().filter(|_| reader.rest.trim().is_empty());
    let value = value.ok_or_else(|| format!("`{}` is not an expression of C", text.trim()))?;
    Ok(value?.bits != 0)
}

/// Each method gives `None` for a syntax error.
struct Reader<'a> {
    rest: &'a str,
    macros: &'a Macros,
    depth: usize,
}

impl<'a> Reader<'a> {
    fn eat(&mut self, text: &str) -> bool {
        self.rest = self.rest.trim_start();
        self.rest.strip_prefix(text).map(|rest| self.rest = rest).is_some()
    }

    fn expect(&mut self, text: &str) -> Option<()> {
        self.eat(text).then_some(())
    }

    fn name(&mut self) -> Option<&'a str> {
        let (name, rest) = split_name(self.rest.trim_start())?;
        self.rest = rest;
        Some(name)
    }

    fn nested(&mut self, read: impl FnOnce(&mut Self) -> Option<Value>) -> Option<Value> {
        self.depth += 1;
        let value = if self.depth > limits::size::CONDITION_DEPTH { None } else { read(self) };
        self.depth -= 1;
        value
    }

    fn sequence(&mut self) -> Option<Value> {
        self.list()?.pop()
    }

    fn list(&mut self) -> Option<Vec<Value>> {
        let mut values = vec![self.choice()?];
        while self.eat(",") {
            values.push(self.choice()?);
        }
        Some(values)
    }

    fn choice(&mut self) -> Option<Value> {
        let condition = self.binary(0)?;
        if !self.eat("?") {
            return Some(condition);
        }
        let then = self.nested(Self::sequence)?;
        self.expect(":")?;
        let otherwise = self.nested(Self::choice)?;
        let is_unsigned =
            [&then, &otherwise].into_iter().flatten().any(|branch| branch.is_unsigned);
        let chosen = condition.and_then(|test| if test.bits != 0 { then } else { otherwise });
        Some(chosen.map(|number| Number { is_unsigned, ..number }))
    }

    /// Reads the operators that bind more tightly than `loosest`.
    fn binary(&mut self, loosest: u8) -> Option<Value> {
        let mut left = self.nested(Self::unary)?;
        loop {
            let rest = self.rest.trim_start();
            match OPERATORS.iter().find(|(operator, _)| rest.starts_with(operator)) {
                Some(&(operator, precedence)) if precedence > loosest => {
                    self.eat(operator);
                    left = operate(left, operator, self.binary(precedence)?);
                }
                _ => return Some(left),
            }
        }
    }

    fn unary(&mut self) -> Option<Value> {
        type Operation = fn(Number) -> Number;
        let prefixes: [(&str, Operation); 4] = [
            ("!", |number| signed(number.bits == 0)),
            ("~", |number| Number { bits: !number.bits, ..number }),
            ("-", |number| Number { bits: number.bits.wrapping_neg(), ..number }),
            ("+", |number| number),
        ];
        if let Some((_, apply)) = prefixes.into_iter().find(|(prefix, _)| self.eat(prefix)) {
            return Some(self.nested(Self::unary)?.map(apply));
        }
        if self.eat("(") {
            let inner = self.sequence()?;
            return self.expect(")").map(|()| inner);
        }
        match self.name() {
            Some("defined") => self.defined(),
            Some(name) => self.leftover(name),
            None if self.eat("'") => self.character().map(signed).map(Ok),
            None => self.number().map(Ok),
        }
    }

    fn defined(&mut self) -> Option<Value> {
        let is_enclosed = self.eat("(");
        let name = self.name()?;
        if is_enclosed {
            self.expect(")")?;
        }
        let is_defined = self.macros.is_defined(name).map(signed);
        Some(is_defined.ok_or_else(|| format!("it is not known whether `{name}` is defined")))
    }

    /// A name that expansion left. One that is not a macro counts as zero.
    fn leftover(&mut self, name: &str) -> Option<Value> {
        let mut arguments = None;
        if self.eat("(") {
            arguments = Some(self.list()?);
            self.expect(")")?;
        }
        let unknown = || format!("the value of `{name}` is not known");
        Some(match (self.macros.meaning(name), arguments) {
            (Meaning::Undefined | Meaning::Text(_), None) => Ok(signed(0)),
            (Meaning::Undefined, Some(_)) => Err(format!("`{name}` is not defined")),
            (Meaning::VersionTest(versions), Some(arguments)) => {
                let parts = arguments.into_iter().map(|part| u64::try_from(part.ok()?.bits).ok());
                let version = parts.collect::<Option<Vec<_>>>();
                let passes = version.and_then(|version| versions.passes_test(&version));
                passes.map(signed).ok_or_else(unknown)
            }
            _ => Err(unknown()),
        })
    }

    fn character(&mut self) -> Option<i64> {
        let (character, length) = match self.rest.as_bytes() {
            [b'\\', b'n', b'\'', ..] => (b'\n', 3),
            [b'\\', b't', b'\'', ..] => (b'\t', 3),
            [b'\\', b'0', b'\'', ..] => (0, 3),
            [b'\\', escaped @ (b'\\' | b'\'' | b'"'), b'\'', ..] => (*escaped, 3),
            [plain @ b' '..=b'~', b'\'', ..] if *plain != b'\\' => (*plain, 2),
            _ => return None,
        };
        self.rest = &self.rest[length..];
        Some(character.into())
    }

    fn number(&mut self) -> Option<Number> {
        let end = self.rest.find(|next: char| !next.is_ascii_alphanumeric());
        let (literal, rest) = self.rest.split_at(end.unwrap_or(self.rest.len()));
        self.rest = rest;
        let literal = literal.to_ascii_lowercase();
        let digits = literal.trim_end_matches(['l', 'u']);
        let (digits, radix) = match digits.as_bytes() {
            [b'0', b'x', ..] => (&digits[2..], 16),
            [b'0', b'b', ..] => (&digits[2..], 2),
            [b'0', ..] => (digits, 8),
            _ => (digits, 10),
        };
        let bits = u64::from_str_radix(digits, radix).ok()?.cast_signed();
        // Preprocessors differ in the type of a number that is too large to be signed.
        let is_unsigned = literal.contains('u');
        (is_unsigned || bits >= 0).then_some(Number { bits, is_unsigned })
    }
}

fn operate(left: Value, operator: &str, right: Value) -> Value {
    let is =
        |value: &Value, truth: bool| value.as_ref().is_ok_and(|number| (number.bits != 0) == truth);
    match operator {
        "&&" if is(&left, false) || is(&right, false) => return Ok(signed(false)),
        "||" if is(&left, true) || is(&right, true) => return Ok(signed(true)),
        _ => {}
    }
    let (left, right) = (left?, right?);
    let is_unsigned = left.is_unsigned || (right.is_unsigned && !matches!(operator, "<<" | ">>"));
    let shift = u32::try_from(right.bits).ok().filter(|shift| *shift < i64::BITS);
    let [left, right] = [left, right].map(|Number { bits, .. }| match is_unsigned {
        true => i128::from(bits.cast_unsigned()),
        false => i128::from(bits),
    });
    let result = match operator {
        "&&" | "||" => return Ok(signed(operator == "&&")),
        "==" => return Ok(signed(left == right)),
        "!=" => return Ok(signed(left != right)),
        "<=" => return Ok(signed(left <= right)),
        ">=" => return Ok(signed(left >= right)),
        "<" => return Ok(signed(left < right)),
        ">" => return Ok(signed(left > right)),
        "|" => Some(left | right),
        "^" => Some(left ^ right),
        "&" => Some(left & right),
        "<<" => shift.map(|shift| left << shift),
        ">>" => shift.map(|shift| left >> shift),
        "+" => Some(left + right),
        "-" => Some(left - right),
        "*" => Some(left.wrapping_mul(right)),
        "/" => left.checked_div(right),
        _ => left.checked_rem(right),
    };
    // Unsigned numbers wrap around, but a signed overflow has no defined result.
    let result = result.filter(|exact| is_unsigned || i64::try_from(*exact).is_ok());
    let number = result.map(|exact| Number { bits: exact as i64, is_unsigned });
    number.ok_or_else(|| format!("`{left} {operator} {right}` has no value"))
}
