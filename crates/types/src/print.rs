//! Prints Core in a notation close to Haskell's.
//!
//! A local that elaboration made up, or that shares its name with another, shows its number.

use hir::Db;
use rustc_hash::FxHashMap;

use crate::{
    Binding, BindingGroup, Body, Clause, ExprId, ExprKind, Guard, Health, Literal, LocalId,
    PatternId, PatternKind,
};

pub fn print_body(db: &dyn Db, name: &str, body: &Body) -> String {
    let mut uses = FxHashMap::<_, usize>::default();
    for name in body.locals.values().filter_map(|local| local.name.as_deref()) {
        *uses.entry(name).or_default() += 1;
    }
    let printer = Printer { db, body, uses };
    let code = if body.exprs.is_empty() { "?".to_owned() } else { printer.expression(body.root) };
    let remark = match body.health {
        Health::WellTyped => "",
        Health::Unchecked => "-- rests on something broken or unsupported\n",
        Health::IllTyped => "-- has a type error\n",
    };
    format!("{remark}{} ={}", prefix(name), beside(&code))
}

struct Printer<'a> {
    db: &'a dyn Db,
    body: &'a Body,
    /// How many locals have each name.
    uses: FxHashMap<&'a str, usize>,
}

impl Printer<'_> {
    fn local(&self, local: LocalId) -> String {
        match self.body[local].name.as_deref() {
            Some(name) if self.uses[name] == 1 => prefix(name),
            name => format!("{}#{}", name.unwrap_or_default(), local.into_raw()),
        }
    }

    fn binder(&self, local: LocalId) -> String {
        format!("({} :: {})", self.local(local), self.body[local].ty.display(self.db))
    }

    fn expression(&self, expr: ExprId) -> String {
        match &self.body[expr].kind {
            ExprKind::Local(local) => self.local(*local),
            ExprKind::Global(value) => prefix(value.name(self.db)),
            ExprKind::Constructor(constructor) => prefix(constructor.name(self.db)),
            ExprKind::Literal(value) => literal(value),
            ExprKind::List(elements) => {
                format!("[{}]", join(elements, ", ", |&element| self.expression(element)))
            }
            ExprKind::Apply(function, argument) => {
                format!("{}{}", self.head(*function), beside(&self.atom(*argument)))
            }
            ExprKind::TypeApply(inner, types) => {
                self.head(*inner) + &join(types, "", |ty| format!(" @{}", ty.display_atom(self.db)))
            }
            ExprKind::TypeLambda(variables, inner) => {
                let variables = join(variables, " ", |variable| format!("@{}", variable.name()));
                format!("\\{variables} ->{}", beside(&self.expression(*inner)))
            }
            ExprKind::Lambda(..) => {
                let (mut binders, mut inner) = (Vec::new(), expr);
                while let ExprKind::Lambda(local, rest) = self.body[inner].kind {
                    binders.push(self.binder(local));
                    inner = rest;
                }
                format!("\\{} ->{}", binders.join(" "), beside(&self.expression(inner)))
            }
            ExprKind::Let(group, inner) => {
                format!("{}\nin{}", self.group(group), beside(&self.expression(*inner)))
            }
            ExprKind::Match(matching) => {
                let scrutinees = join(&matching.scrutinees, ",", |&scrutinee| {
                    beside(&self.expression(scrutinee))
                });
                let clauses = join(&matching.clauses, "", |clause| below(&self.clause(clause)));
                format!("case{scrutinees} of{clauses}")
            }
            ExprKind::Missing => "?".to_owned(),
        }
    }

    fn head(&self, expr: ExprId) -> String {
        match self.body[expr].kind {
            ExprKind::Apply(..) | ExprKind::TypeApply(..) => self.expression(expr),
            _ => self.atom(expr),
        }
    }

    fn atom(&self, expr: ExprId) -> String {
        match &self.body[expr].kind {
            ExprKind::TypeApply(inner, types) if types.is_empty() => self.atom(*inner),
            ExprKind::Local(_)
            | ExprKind::Global(_)
            | ExprKind::Constructor(_)
            | ExprKind::Literal(_)
            | ExprKind::List(_)
            | ExprKind::Missing => self.expression(expr),
            _ => format!("({})", self.expression(expr)),
        }
    }

    fn group(&self, group: &BindingGroup) -> String {
        let bindings = join(&group.bindings, "\n", |binding| {
            let left = match *binding {
                Binding::Variable { local, .. } => self.binder(local),
                Binding::Pattern { pattern, .. } => self.pattern(pattern),
            };
            format!("{left} ={}", beside(&self.expression(binding.value())))
        });
        format!("{}{}", if group.is_recursive { "letrec" } else { "let" }, beside(&bindings))
    }

    fn clause(&self, clause: &Clause) -> String {
        let patterns = join(&clause.patterns, ", ", |&pattern| self.pattern(pattern));
        let alternatives = join(&clause.alternatives, "\n", |alternative| {
            let guards = join(&alternative.guards, ", ", |guard| self.guard(guard));
            let guards = if guards.is_empty() { guards } else { format!("| {guards} ") };
            format!("{guards}->{}", beside(&self.expression(alternative.body)))
        });
        let is_one_alternative = clause.alternatives.len() == 1;
        let right =
            if is_one_alternative { format!(" {alternatives}") } else { below(&alternatives) };
        let bindings =
            join(&clause.bindings, "", |group| below(&format!("where {}", self.group(group))));
        format!("{}{right}{bindings}", if patterns.is_empty() { "()" } else { &patterns })
    }

    fn guard(&self, guard: &Guard) -> String {
        match guard {
            Guard::Boolean(condition) => self.expression(*condition),
            Guard::Pattern(pattern, value) => {
                format!("{} <-{}", self.pattern(*pattern), beside(&self.expression(*value)))
            }
            Guard::Let(group) => self.group(group),
        }
    }

    fn pattern(&self, pattern: PatternId) -> String {
        match &self.body[pattern].kind {
            PatternKind::Wildcard => "_".to_owned(),
            PatternKind::Bind(local, None) => self.local(*local),
            PatternKind::Bind(local, Some(inner)) => {
                format!("{}@{}", self.local(*local), self.pattern(*inner))
            }
            PatternKind::Constructor(matched) => {
                let name = prefix(matched.constructor.name(self.db));
                let hidden =
                    join(&matched.existentials, "", |variable| format!(" @{}", variable.name()));
                let fields =
                    join(&matched.fields, "", |&field| format!(" {}", self.pattern(field)));
                if fields.is_empty() && hidden.is_empty() {
                    name
                } else {
                    format!("({name}{hidden}{fields})")
                }
            }
            PatternKind::Literal(value) => literal(value),
            PatternKind::Lazy(inner) => format!("~{}", self.pattern(*inner)),
            PatternKind::Bang(inner) => format!("!{}", self.pattern(*inner)),
            PatternKind::View(function, inner) => {
                format!("({} -> {})", self.expression(*function), self.pattern(*inner))
            }
        }
    }
}

fn literal(literal: &Literal) -> String {
    match literal {
        Literal::Integer(number) => number.to_string(),
        Literal::Rational(number) => format!("({} % {})", number.numer(), number.denom()),
        Literal::Char(character) => format!("{character:?}"),
        Literal::String(text) => format!("{text:?}"),
    }
}

/// An operator goes in parentheses.
fn prefix(name: &str) -> String {
    let is_word = name.starts_with(|first: char| first.is_alphabetic() || "_([".contains(first));
    if is_word { name.to_owned() } else { format!("({name})") }
}

fn join<T>(items: &[T], separator: &str, print: impl Fn(&T) -> String) -> String {
    items.iter().map(print).collect::<Vec<_>>().join(separator)
}

/// The text after a space, or on the following lines if it has several.
fn beside(text: &str) -> String {
    if text.contains('\n') { below(text) } else { format!(" {text}") }
}

fn below(text: &str) -> String {
    format!("\n  {}", text.replace('\n', "\n  "))
}
