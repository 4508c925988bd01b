//! The values of literals.

use std::str::Chars;

use limits::size;
use num_bigint::BigInt;
use num_rational::BigRational;

use crate::SyntaxKind;

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum LiteralValue {
    Integer(BigInt),
    Rational(BigRational),
    /// A code point. Haskell allows surrogates, which `char` does not.
    Character(u32),
    /// Surrogates are moved to the end of the last private use plane, so they stay distinct.
    String(String),
}

pub(crate) const TRIPLE_QUOTE: &str = "\"\"\"";

/// Why a number is too large to read, if it is.
pub(crate) fn excess(kind: SyntaxKind, text: &str) -> Option<String> {
    let has_large_exponent = || {
        let (_, radix, digits) = split_number(text.trim_end_matches('#'));
        let exponent = split_exponent(&digits, radix).1.parse::<f64>();
        exponent.is_ok_and(|exponent| exponent.abs() > f64::from(size::EXPONENT))
    };
    match kind {
        SyntaxKind::Integer | SyntaxKind::Float if text.len() > size::DIGITS => {
            Some(format!("this number has more than {} digits", size::DIGITS))
        }
        SyntaxKind::Float if has_large_exponent() => {
            Some(format!("this number has an exponent beyond {}", size::EXPONENT))
        }
        _ => None,
    }
}

/// The value of a literal token, unless it is malformed or too large.
pub(crate) fn decode(kind: SyntaxKind, text: &str) -> Option<LiteralValue> {
    if text.ends_with("###") || excess(kind, text).is_some() {
        return None;
    }
    let text = text.trim_end_matches('#');
    match kind {
        SyntaxKind::Integer => {
            let (sign, radix, digits) = split_number(text);
            let magnitude = BigInt::parse_bytes(digits.as_bytes(), radix)?;
            Some(LiteralValue::Integer(magnitude * sign))
        }
        SyntaxKind::Float => rational(text).map(LiteralValue::Rational),
        SyntaxKind::Character => match code_points(text, '\'')?[..] {
            [code] => Some(LiteralValue::Character(code)),
            _ => None,
        },
        SyntaxKind::String => {
            let character = |code| char::from_u32(code).or(char::from_u32(code + 0x10_2000));
            let joined = join_lines(text);
            let characters =
                code_points(joined.as_deref().unwrap_or(text), '"')?.into_iter().map(character);
            characters.collect::<Option<_>>().map(LiteralValue::String)
        }
        _ => None,
    }
}

/// A multiline string as an ordinary one, without its common indentation, its first line break
/// and its last. Escapes are left as they are, so `\n` ends no line.
fn join_lines(text: &str) -> Option<String> {
    let inside = text.strip_prefix(TRIPLE_QUOTE)?.strip_suffix(TRIPLE_QUOTE)?;
    let inside = without_gaps(inside).replace("\r\n", "\n");
    let lines: Vec<_> = inside.split(['\n', '\r', '\x0c']).map(with_leading_spaces).collect();
    let indentation = |line: &String| line.chars().position(|next| !next.is_whitespace());
    let common = lines.iter().skip(1).filter_map(indentation).min().unwrap_or(0);
    let trimmed = lines.iter().enumerate().map(|(position, line)| match indentation(line) {
        None => String::new(),
        Some(_) => line.chars().skip(if position == 0 { 0 } else { common }).collect(),
    });
    let joined = trimmed.collect::<Vec<_>>().join("\n");
    let joined = joined.strip_prefix('\n').unwrap_or(&joined);
    Some(format!("\"{}\"", joined.strip_suffix('\n').unwrap_or(joined)))
}

/// Replaces each gap by the empty escape, which keeps the escapes around it apart.
fn without_gaps(text: &str) -> String {
    let (mut result, mut rest) = (String::new(), text.chars());
    while let Some(character) = rest.next() {
        result.push(character);
        if character == '\\' {
            match rest.next() {
                Some(space) if space.is_whitespace() => {
                    rest.find(|&next| next == '\\');
                    result.push('&');
                }
                escaped => result.extend(escaped),
            }
        }
    }
    result
}

fn with_leading_spaces(line: &str) -> String {
    let rest = line.trim_start_matches([' ', '\t']);
    let advance = |width, space| if space == '\t' { width + 8 - width % 8 } else { width + 1 };
    " ".repeat(line[..line.len() - rest.len()].chars().fold(0, advance)) + rest
}

pub(crate) fn radix_of(letter: char) -> Option<u32> {
    match letter.to_ascii_lowercase() {
        'x' => Some(16),
        'o' => Some(8),
        'b' => Some(2),
        _ => None,
    }
}

/// A number's sign, its radix, and the rest without underscores.
fn split_number(text: &str) -> (i32, u32, String) {
    let (sign, text) = text.strip_prefix('-').map_or((1, text), |rest| (-1, rest));
    match text.strip_prefix('0').and_then(|rest| radix_of(rest.chars().next()?)) {
        Some(radix) => (sign, radix, text[2..].replace('_', "")),
        None => (sign, 10, text.replace('_', "")),
    }
}

fn split_exponent(digits: &str, radix: u32) -> (&str, &str) {
    digits.split_once(if radix == 16 { ['p', 'P'] } else { ['e', 'E'] }).unwrap_or((digits, "0"))
}

/// Parses a decimal fraction. Its denominator has no factors but 2 and 5, and cancelling those is
/// far faster than a GCD, which takes milliseconds for `1e-19999`.
fn rational(text: &str) -> Option<BigRational> {
    let (sign, radix, digits) = split_number(text);
    let (mantissa, exponent) = split_exponent(&digits, radix);
    let (whole, fraction) = mantissa.split_once('.').unwrap_or((mantissa, ""));
    let (exponent, places) = (exponent.parse::<i32>().ok()?, i32::try_from(fraction.len()).ok()?);
    let mut numerator = BigInt::parse_bytes(format!("{whole}{fraction}").as_bytes(), radix)? * sign;
    if numerator == BigInt::ZERO {
        return Some(BigRational::from_integer(numerator));
    }
    let powers = match radix {
        16 => [(2_u32, exponent - 4 * places), (5, 0)],
        _ => [(2, exponent - places), (5, exponent - places)],
    };
    let mut denominator = BigInt::from(1);
    for (prime, mut power) in powers {
        while power < 0 && &numerator % prime == BigInt::ZERO {
            numerator /= prime;
            power += 1;
        }
        let side = if power < 0 { &mut denominator } else { &mut numerator };
        *side *= BigInt::from(prime).pow(power.unsigned_abs());
    }
    Some(BigRational::new_raw(numerator, denominator))
}

fn code_points(text: &str, quote: char) -> Option<Vec<u32>> {
    let mut rest = text.strip_prefix(quote)?.strip_suffix(quote)?.chars();
    let mut codes = Vec::new();
    while let Some(character) = rest.next() {
        if character != '\\' {
            codes.push(character.into());
        } else if rest.as_str().starts_with('&') {
            rest.next();
        } else if rest.as_str().starts_with(char::is_whitespace) {
            rest.find(|&character| character == '\\')?;
        } else {
            codes.push(escape(&mut rest)?);
        }
    }
    Some(codes)
}

/// The names of the characters 0 to 32. `SOH` comes before its prefix `SO`, so it is found first.
const CONTROL_NAMES: &str = "NUL SOH STX ETX EOT ENQ ACK BEL BS HT LF VT FF CR SO SI \
    DLE DC1 DC2 DC3 DC4 NAK SYN ETB CAN EM SUB ESC FS GS RS US SP";

/// Reads what follows a backslash.
fn escape(rest: &mut Chars<'_>) -> Option<u32> {
    let text = rest.as_str();
    let number = |digits: &'_ str, radix| {
        let length = digits.find(|c: char| !c.is_digit(radix)).unwrap_or(digits.len());
        let code = u32::from_str_radix(&digits[..length], radix).ok()?;
        (code <= char::MAX.into()).then_some((code, text.len() - digits.len() + length))
    };
    let (code, length) = match text.chars().next()? {
        'a' => (7, 1),
        'b' => (8, 1),
        't' => (9, 1),
        'n' => (10, 1),
        'v' => (11, 1),
        'f' => (12, 1),
        'r' => (13, 1),
        quoted @ ('\\' | '"' | '\'') => (quoted.into(), 1),
        '^' => (text.chars().nth(1).filter(|c| ('@'..='_').contains(c))? as u32 - 64, 2),
        'x' | 'X' => number(&text[1..], 16)?,
        'o' | 'O' => number(&text[1..], 8)?,
        '0'..='9' => number(text, 10)?,
        _ => (0..)
            .zip(CONTROL_NAMES.split(' '))
            .chain([(127, "DEL")])
            .find_map(|(code, name)| text.starts_with(name).then_some((code, name.len())))?,
    };
    *rest = text[length..].chars();
    Some(code)
}
