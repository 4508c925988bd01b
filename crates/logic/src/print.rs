//! Prints sorts and terms in the notation of annotations. `{:?}` also numbers the variables.

use std::fmt::{self, Write};

use num_traits::{Signed, ToPrimitive};

use crate::{Binder, Head, Operator, Sort, Symbol, Term, TermKind, Variable};

const RELATION: u8 = 4;
const SUM: u8 = 6;
const APPLICATION: u8 = 10;
const ATOM: u8 = 11;

enum Notation {
    /// Spelling, precedence, and the precedences that the left and the other operands need.
    Infix(&'static str, u8, u8, u8),
    Prefix(&'static str),
}

fn notation(operator: &Operator, on_bool: bool) -> Option<Notation> {
    use Notation::{Infix, Prefix};
    Some(match operator {
        Operator::Equal if on_bool => Infix("<=>", 1, 2, 2),
        Operator::Implies => Infix("=>", 1, 2, 1),
        Operator::Or => Infix("||", 2, 3, 3),
        Operator::And => Infix("&&", 3, 4, 4),
        Operator::Equal => Infix("==", 4, 5, 5),
        Operator::NotEqual => Infix("/=", 4, 5, 5),
        Operator::Less => Infix("<", 4, 5, 5),
        Operator::LessOrEqual => Infix("<=", 4, 5, 5),
        Operator::Greater => Infix(">", 4, 5, 5),
        Operator::GreaterOrEqual => Infix(">=", 4, 5, 5),
        Operator::Add => Infix("+", 6, 6, 7),
        Operator::Subtract => Infix("-", 6, 6, 7),
        Operator::Multiply => Infix("*", 7, 7, 8),
        Operator::Divide => Infix("/", 7, 7, 8),
        Operator::MapAt => Infix("!", 9, 9, 10),
        Operator::Div => Prefix("div"),
        Operator::Mod => Prefix("mod"),
        Operator::Quot => Prefix("quot"),
        Operator::Rem => Prefix("rem"),
        Operator::SetEmpty | Operator::BagEmpty | Operator::MapEmpty => Prefix("empty"),
        Operator::SetSingleton | Operator::BagSingleton => Prefix("singleton"),
        Operator::SetMember | Operator::MapMember => Prefix("member"),
        Operator::SetUnion | Operator::BagSum | Operator::MapUnion => Prefix("union"),
        Operator::SetIntersection | Operator::MapIntersection => Prefix("intersection"),
        Operator::SetDifference | Operator::MapDifference => Prefix("difference"),
        Operator::SetComplement => Prefix("Set_com"),
        Operator::SetSubset | Operator::BagSubset => Prefix("isSubsetOf"),
        Operator::BagCount => Prefix("Bag_count"),
        Operator::BagMaximum => Prefix("Bag_union_max"),
        Operator::BagMinimum => Prefix("Bag_inter_min"),
        Operator::ArrayConstant => Prefix("Map_default"),
        Operator::ArraySelect => Prefix("Map_select"),
        Operator::ArrayStore => Prefix("Map_store"),
        Operator::MapInsert => Prefix("insert"),
        Operator::MapDelete => Prefix("delete"),
        Operator::MapKeys => Prefix("keysSet"),
        Operator::MapSubmap => Prefix("isSubmapOf"),
        Operator::Strings(operator) => Prefix(operator.name()),
        _ => return None,
    })
}

struct Printer<'a, 'f> {
    out: &'a mut fmt::Formatter<'f>,
    numbered: bool,
    binds_loosely: &'a dyn Fn(&Symbol) -> bool,
}

impl Printer<'_, '_> {
    fn term(&mut self, term: &Term, context: u8) -> fmt::Result {
        match term.kind() {
            TermKind::Variable(variable) if self.numbered => write!(self.out, "{variable:?}"),
            TermKind::Variable(variable) => write!(self.out, "{variable}"),
            TermKind::Bound(_) => self.out.write_char('_'),
            TermKind::Bool(value) => write!(self.out, "{value}"),
            TermKind::Int(value) => match character(term) {
                Some(character) => self.quoted('\'', &[character]),
                _ => self
                    .enclosed(value.is_negative() && context > SUM, |p| write!(p.out, "{value}")),
            },
            TermKind::Real(value) => self.enclosed(value.is_negative() && context > SUM, |p| {
                write!(p.out, "{:?}", crate::float::decode(value))
            }),
            TermKind::Lambda(binder) => self.binder("\\", " -> ", binder, context),
            TermKind::Forall(binder) => self.binder("forall ", ". ", binder, context),
            TermKind::Apply(operator, operands) => {
                self.application(term, operator, operands, context)
            }
        }
    }

    fn binder(&mut self, before: &str, after: &str, binder: &Binder, context: u8) -> fmt::Result {
        let mut name = if binder.name.is_empty() { "x" } else { &binder.name }.to_owned();
        let free = binder.body.free_variables();
        while free.iter().filter_map(Term::as_variable).any(|variable| variable.name == name) {
            name.push('\'');
        }
        let body = binder.open(&Term::variable(Variable::new(&*name, 0), binder.sort.clone()));
        self.enclosed(context > 0, |p| {
            write!(p.out, "{before}{name}{after}")?;
            p.term(&body, 0)
        })
    }

    fn application(
        &mut self,
        term: &Term,
        operator: &Operator,
        operands: &[Term],
        context: u8,
    ) -> fmt::Result {
        let on_bool = operands.first().is_some_and(|first| first.sort().is_bool());
        match (notation(operator, on_bool), operator, operands) {
            (Some(Notation::Infix(spelling, precedence, left, rest)), ..) => {
                self.enclosed(context > precedence, |p| p.infix(spelling, operands, left, rest))
            }
            (Some(Notation::Prefix(name)), ..) => self.prefix(name, operands, context),
            // In an annotation, `not x /= y` denies the whole comparison.
            (_, Operator::Not, _) => {
                self.enclosed(context > RELATION, |p| p.prefix("not", operands, 0))
            }
            (_, Operator::Negate, [operand]) => self.enclosed(context > SUM, |p| {
                p.out.write_char('-')?;
                p.term(operand, APPLICATION)
            }),
            (_, Operator::IfThenElse, [condition, then, otherwise]) => {
                self.enclosed(context > 0, |p| {
                    [("if ", condition), (" then ", then), (" else ", otherwise)]
                        .iter()
                        .try_for_each(|(keyword, part)| {
                            p.out.write_str(keyword).and_then(|()| p.term(part, 0))
                        })
                })
            }
            (_, Operator::Bits(operator), [first, ..]) => {
                let name = match (operator.spelling(), term.sort().as_bits()) {
                    (Some(indexed), _) if indexed.starts_with('(') => format!("app {indexed}"),
                    (Some(name), _) => name,
                    // A word stands for its bits with no conversion written.
                    _ if [term, first].iter().any(|side| side.sort().bounds().is_some()) => {
                        return self.term(first, context);
                    }
                    (None, Some(width)) => format!("int_to_bv{width}"),
                    (None, None) => format!("bv{}_to_int", first.sort().as_bits().unwrap_or(0)),
                };
                self.prefix(&name, operands, context)
            }
            (_, Operator::Convert, [_]) if term.sort().bounds().is_some() => {
                self.prefix("fromIntegral", operands, context)
            }
            (_, Operator::Convert, [operand])
                if *term.sort() == Sort::int() && *operand.sort() == Sort::real() =>
            {
                self.prefix("real_to_int", operands, context)
            }
            (_, Operator::Convert | Operator::Coerce, [operand]) => self.term(operand, context),
            (_, Operator::Invoke, [function, argument]) => {
                self.enclosed(context > APPLICATION, |p| {
                    p.term(function, APPLICATION)?;
                    p.out.write_char(' ')?;
                    p.term(argument, ATOM)
                })
            }
            (_, Operator::Construct(name), _) => match list_elements(term) {
                Some(elements) => {
                    match elements
                        .iter()
                        .map(|element| character(element))
                        .collect::<Option<Vec<_>>>()
                    {
                        Some(text) if !text.is_empty() => self.quoted('"', &text),
                        _ => self.sequence('[', elements, ']'),
                    }
                }
                None if name.is_tuple() => self.sequence('(', operands, ')'),
                None => match operands {
                    [fields @ .., last] if last.is_packed_instances() => {
                        self.symbol(name, fields, context)
                    }
                    _ => self.symbol(name, operands, context),
                },
            },
            (_, Operator::Test(name), [operand]) => self.enclosed(context > RELATION, |p| {
                p.term(operand, RELATION + 1)?;
                match name.name.as_str() {
                    "[]" => p.out.write_str(" == []"),
                    ":" => p.out.write_str(" /= []"),
                    _ => write!(p.out, " is {name}"),
                }
            }),
            (_, Operator::Select(name, index), _) => match selector_name(name, *index) {
                Some(selector) => self.prefix(selector, operands, context),
                None => {
                    self.prefix(&format!("field {} of {name} in", index + 1), operands, context)
                }
            },
            (_, Operator::Call(callee), _) if callee.name == Symbol::value_of_sort() => {
                callee.sorts.iter().take(1).try_for_each(|sort| write!(self.out, "{sort}"))
            }
            (_, Operator::Call(callee), _) => self.symbol(&callee.name, operands, context),
            (_, Operator::Predicate(variable), _) => self.prefix(&variable.name, operands, context),
            (_, Operator::Unknown(id), _) if self.numbered => {
                self.prefix(&format!("$k{}", id.0), operands, context)
            }
            _ => self.out.write_char('_'),
        }
    }

    fn symbol(&mut self, name: &Symbol, operands: &[Term], context: u8) -> fmt::Result {
        match (Symbol::built_in(unqualified(&name.name)).is_operator(), operands) {
            // An annotation may give the operator another fixity than it has in Haskell, so the
            // parentheses are those that are right at any precedence above the comparisons.
            (true, [_, right]) => {
                let least = if (self.binds_loosely)(name) { 0 } else { RELATION + 1 };
                let is_cons = |symbol: &Symbol| symbol.name == ":";
                let goes_on = is_cons(name)
                    && matches!(right.as_apply(), Some((Operator::Construct(next), _)) if is_cons(next));
                let rest = if goes_on { 0 } else { APPLICATION };
                self.enclosed(context > least, |p| p.infix(&name.name, operands, APPLICATION, rest))
            }
            (true, _) => self.prefix(&format!("({name})"), operands, context),
            (false, _) => self.prefix(&name.name, operands, context),
        }
    }

    /// A literal, with Haskell's escapes.
    fn quoted(&mut self, quote: char, text: &[char]) -> fmt::Result {
        self.out.write_char(quote)?;
        for (position, &character) in text.iter().enumerate() {
            match character {
                '\n' => self.out.write_str("\\n")?,
                '\r' => self.out.write_str("\\r")?,
                '\t' => self.out.write_str("\\t")?,
                _ if character == quote || character == '\\' => write!(self.out, "\\{character}")?,
                _ if matches!(character, ' '..='~') || character.is_alphabetic() => {
                    self.out.write_char(character)?;
                }
                _ => {
                    let meets_digit = text.get(position + 1).is_some_and(char::is_ascii_digit);
                    let end = if meets_digit { "\\&" } else { "" };
                    write!(self.out, "\\{}{end}", u32::from(character))?;
                }
            }
        }
        self.out.write_char(quote)
    }

    fn infix(&mut self, spelling: &str, operands: &[Term], left: u8, rest: u8) -> fmt::Result {
        for (position, operand) in operands.iter().enumerate() {
            if position > 0 {
                write!(self.out, " {spelling} ")?;
            }
            self.term(operand, if position == 0 { left } else { rest })?;
        }
        Ok(())
    }

    fn prefix(&mut self, name: &str, operands: &[Term], context: u8) -> fmt::Result {
        self.enclosed(context > APPLICATION && !operands.is_empty(), |p| {
            p.out.write_str(name)?;
            operands.iter().try_for_each(|operand| {
                p.out.write_char(' ')?;
                p.term(operand, ATOM)
            })
        })
    }

    fn sequence<'t>(
        &mut self,
        open: char,
        elements: impl IntoIterator<Item = &'t Term>,
        close: char,
    ) -> fmt::Result {
        self.out.write_char(open)?;
        for (position, element) in elements.into_iter().enumerate() {
            self.out.write_str(if position > 0 { ", " } else { "" })?;
            self.term(element, 0)?;
        }
        self.out.write_char(close)
    }

    fn enclosed(
        &mut self,
        needed: bool,
        body: impl FnOnce(&mut Self) -> fmt::Result,
    ) -> fmt::Result {
        self.out.write_str(if needed { "(" } else { "" })?;
        body(self)?;
        self.out.write_str(if needed { ")" } else { "" })
    }
}

/// The `!` of `Data.Map.!`.
fn unqualified(mut name: &str) -> &str {
    while let Some((module, rest)) = name.split_once('.')
        && module.starts_with(char::is_uppercase)
    {
        name = rest;
    }
    name
}

fn character(term: &Term) -> Option<char> {
    char::from_u32(term.as_int().filter(|_| *term.sort().head() == Head::Char)?.to_u32()?)
}

fn selector_name(constructor: &Symbol, index: usize) -> Option<&'static str> {
    match (constructor.name.as_str(), index) {
        (":", 0) => Some("head"),
        (":", _) => Some("tail"),
        ("(,)", 0) => Some("fst"),
        ("(,)", _) => Some("snd"),
        ("Just", _) => Some("fromJust"),
        _ => None,
    }
}

/// A term, and which of its operators bind no tighter than a comparison.
struct WithFixities<'a>(&'a Term, &'a dyn Fn(&Symbol) -> bool);

impl fmt::Display for WithFixities<'_> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        Printer { out, numbered: false, binds_loosely: self.1 }.term(self.0, 0)
    }
}

impl Term {
    /// As `to_string`, given the operators that bind no tighter than a comparison, as `>>=` does.
    pub fn text_with(&self, binds_loosely: &dyn Fn(&Symbol) -> bool) -> String {
        WithFixities(self, binds_loosely).to_string()
    }

    /// Whether an annotation could write the outermost operation. Otherwise it is printed in words.
    pub fn has_notation(&self) -> bool {
        match self.as_apply() {
            Some((Operator::Select(name, index), _)) => selector_name(name, *index).is_some(),
            Some((Operator::Unknown(_), _)) => false,
            _ => true,
        }
    }
}

fn list_elements(mut list: &Term) -> Option<Vec<&Term>> {
    let mut elements = Vec::new();
    loop {
        match list.as_apply()? {
            (Operator::Construct(name), []) if name.name == "[]" => return Some(elements),
            (Operator::Construct(name), [head, tail]) if name.name == ":" => {
                elements.push(head);
                list = tail;
            }
            _ => return None,
        }
    }
}

impl fmt::Display for Term {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        WithFixities(self, &|_| false).fmt(out)
    }
}

impl fmt::Debug for Term {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        Printer { out, numbered: true, binds_loosely: &|_| false }.term(self, 0)
    }
}

fn sort_text(sort: &Sort, context: u8) -> String {
    let parts = |context| sort.arguments().iter().map(move |argument| sort_text(argument, context));
    let enclosed = |needed: bool, text: String| if needed { format!("({text})") } else { text };
    let head = match (sort.head(), sort.arguments()) {
        (Head::Function, [parameter, result]) => {
            let text = format!("{} -> {}", sort_text(parameter, 1), sort_text(result, 0));
            return enclosed(context > 0, text);
        }
        (Head::Named(name), [element]) if name.name == "[]" => {
            return format!("[{}]", sort_text(element, 0));
        }
        (Head::Named(name), [_, _, ..]) if name.is_tuple() => {
            return format!("({})", parts(0).collect::<Vec<_>>().join(", "));
        }
        (Head::Fixed { bits, signed }, _) => {
            format!("{}{bits}", if *signed { "Int" } else { "Word" })
        }
        (Head::Bits(width), _) => return enclosed(context == ATOM, format!("BitVec Size{width}")),
        (Head::Named(name), _) => name.to_string(),
        (Head::Variable(variable), _) => variable.to_string(),
        (Head::Real, _) => "Double".to_owned(),
        (Head::Function, _) => "(->)".to_owned(),
        (Head::Array, _) => "Map_t".to_owned(),
        (other, _) => format!("{other:?}"),
    };
    let text = std::iter::once(head).chain(parts(ATOM)).collect::<Vec<_>>().join(" ");
    enclosed(context == ATOM && !sort.arguments().is_empty(), text)
}

impl fmt::Display for Sort {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(&sort_text(self, 0))
    }
}

impl fmt::Debug for Sort {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, out)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn parentheses_appear_only_where_needed() {
        let x = Term::variable(Variable::new("x", 3), Sort::int());
        let arithmetic = |operator, left: &Term, right: Term| {
            Term::apply(operator, vec![left.clone(), right], Sort::int())
        };
        let sum = arithmetic(Operator::Add, &x, Term::int(-1));
        let product = arithmetic(Operator::Multiply, &x, sum.clone());
        let claim = Term::and([product.relate(Operator::Less, &sum), x.equals(&sum).negated()]);
        assert_eq!(claim.to_string(), "x * (x + (-1)) < x + (-1) && not (x == x + (-1))");
    }

    #[test]
    fn a_conversion_that_rounds_is_shown() {
        let x = Term::variable(Variable::new("x", 0), Sort::real());
        let whole = Term::apply(Operator::Convert, vec![x], Sort::int());
        let back = Term::apply(Operator::Convert, vec![whole], Sort::real());
        assert_eq!(back.to_string(), "real_to_int x");
    }

    #[test]
    fn a_lambda_does_not_capture_a_namesake() {
        let [outer, inner] = [1, 2].map(|index| Variable::new("x", index));
        let [free, bound] = [&outer, &inner].map(|x| Term::variable(x.clone(), Sort::int()));
        let lambda = Term::lambda(&inner, Sort::int(), &bound.relate(Operator::Less, &free));
        assert_eq!(lambda.to_string(), r"\x' -> x' < x");
    }
}
