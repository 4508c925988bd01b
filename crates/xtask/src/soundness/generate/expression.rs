//! Writes random expressions, by filling in the templates of the grammar.

use std::collections::HashMap;
use std::mem;

use fastrand::Rng;

use super::chance::{percent, pick};
use super::grammar::{self, Production, Type};
use super::setting::Setting;
use super::signature::{Signature, Variable};

/// What is wanted of an expression.
#[derive(Clone, Copy)]
pub(super) struct Goal {
    pub(super) ty: Type,
    pub(super) depth: u8,
    /// Whether the context fixes the type of its elements, so that it may be an empty container.
    pub(super) is_anchored: bool,
}

impl Goal {
    pub(super) fn new(ty: Type, depth: u8) -> Goal {
        Goal { ty, depth, is_anchored: false }
    }
}

pub(super) type Labels = HashMap<String, String>;

/// Writes the parts of one function.
pub(super) struct Writer<'a> {
    pub(super) random: &'a mut Rng,
    pub(super) setting: &'a Setting,
    pub(super) is_polymorphic: bool,
    /// Innermost last.
    pub(super) variables: Vec<Variable>,
    /// Conditions that are known to hold, as Haskell.
    pub(super) facts: Vec<String>,
    /// Integers that stay small, so that products and loops over them do too.
    pub(super) factors: Vec<String>,
    callees: Vec<&'a Signature>,
    productions: Vec<Production>,
    names_used: usize,
}

impl<'a> Writer<'a> {
    pub(super) fn new(
        setting: &'a Setting,
        earlier: impl Iterator<Item = &'a Signature>,
        random: &'a mut Rng,
    ) -> Self {
        let is_polymorphic =
            setting.theme.iter().any(|&ty| ty != Type::Function) && percent(random, 30);
        let mut productions = grammar::productions();
        productions.extend(setting.data_type.iter().flat_map(|data| data.productions()));
        let is_usable = |ty: Type| is_scalar(ty) || setting.theme.contains(&ty);
        productions.retain(|production| {
            holes(production).all(is_usable)
                && !(is_polymorphic && production.needs_integer_elements)
        });
        let callees = earlier.filter(|callee| callee.is_polymorphic || !is_polymorphic).collect();
        let (variables, facts, factors) = Default::default();
        Writer {
            random,
            setting,
            is_polymorphic,
            variables,
            facts,
            factors,
            callees,
            productions,
            names_used: 0,
        }
    }

    pub(super) fn resolve(&self, ty: Type) -> Type {
        if ty == Type::Element && !self.is_polymorphic { Type::Int } else { ty }
    }

    pub(super) fn fresh(&mut self, ty: Type) -> Variable {
        let ty = self.resolve(ty);
        Variable { name: self.fresh_name(ty.variable_prefix()), ty }
    }

    fn fresh_name(&mut self, prefix: &str) -> String {
        self.names_used += 1;
        format!("{prefix}{}", self.names_used)
    }

    /// Whether to make a mistake here.
    pub(super) fn slips(&mut self) -> bool {
        self.setting.is_careless && percent(self.random, 50)
    }

    /// The expression is in parentheses unless it is an atom.
    pub(super) fn expression(&mut self, goal: Goal) -> String {
        let goal = Goal { ty: self.resolve(goal.ty), ..goal };
        if goal.depth == 0 {
            return self.leaf(goal);
        }
        let inner = Goal { depth: goal.depth - 1, ..goal };
        let mut callees = self.callees.clone();
        callees.retain(|callee| self.resolve(callee.result) == goal.ty);
        if !callees.is_empty() && percent(self.random, 35) {
            let callee = *pick(self.random, &callees);
            return self.call(callee, &Labels::new(), inner);
        }
        let wants_specific = percent(self.random, 70);
        let fits = |production: &&Production| match production.result {
            Some(result) => wants_specific && self.resolve(result) == goal.ty,
            // A function that a loop builds up would take exponential time.
            None => !wants_specific && goal.ty != Type::Function,
        };
        let mut choices: Vec<&Production> = self.productions.iter().filter(fits).collect();
        // An operation on a container that is built on the spot does little.
        let is_at_hand = |ty| {
            is_scalar(ty)
                || ty == goal.ty
                || self.variables.iter().any(|variable| variable.ty == ty)
        };
        if percent(self.random, 80) {
            choices.retain(|production| holes(production).all(is_at_hand));
        }
        if choices.is_empty() {
            return self.leaf(goal);
        }
        let production = (*pick(self.random, &choices)).clone();
        let mut labels = Labels::new();
        let text = atom(self.fill(&production.template, inner, &mut labels));
        match production.hazard {
            Some(hazard) => {
                let hazard = hazard.map(|template| self.fill(template, inner, &mut labels));
                self.guarded(text, &hazard, inner)
            }
            None => text,
        }
    }

    fn leaf(&mut self, goal: Goal) -> String {
        let in_scope: Vec<_> =
            self.variables.iter().filter(|variable| variable.ty == goal.ty).collect();
        let is_variable = goal.ty == Type::Element || percent(self.random, 85);
        if !in_scope.is_empty() && is_variable {
            // The larger of two draws favours inner variables, which are in scope least often.
            return in_scope
                [self.random.usize(..in_scope.len()).max(self.random.usize(..in_scope.len()))]
            .name
            .clone();
        }
        match goal.ty.empty() {
            Some(empty) if goal.is_anchored && self.random.bool() => empty.to_owned(),
            _ => atom(self.fill(goal.ty.simplest(), goal, &mut Labels::new())),
        }
    }

    /// Tests what a partial expression needs, unless that is known or the writer slips.
    fn guarded(&mut self, text: String, [needed, near_miss]: &[String; 2], goal: Goal) -> String {
        if self.facts.contains(needed) {
            return text;
        }
        let condition = match self.slips() {
            true if self.random.bool() => return text,
            true => near_miss,
            false => needed,
        };
        let other = self.leaf(Goal { depth: 0, ..goal });
        match self.random.bool() {
            true => format!("(if {condition} then {text} else {other})"),
            false => format!("(if not ({condition}) then {other} else {text})"),
        }
    }

    /// A call, with the arguments that are given for some parameters. `goal` is for the others.
    pub(super) fn call(&mut self, callee: &Signature, given: &Labels, goal: Goal) -> String {
        let mut arguments = given.clone();
        let mut text = callee.name.to_owned();
        for parameter in &callee.parameters {
            let name = &parameter.variable.name;
            if !arguments.contains_key(name) {
                let wanted = Goal::new(self.resolve(parameter.variable.ty), goal.depth.min(1));
                let template = match parameter.contract {
                    Some(contract) if !self.slips() => contract.argument,
                    _ if callee.counts_down(name) => "$Factor",
                    _ => "$Same",
                };
                let argument = atom(self.fill(template, wanted, &mut Labels::new()));
                arguments.insert(name.clone(), argument);
            }
            text = format!("{text} {}", arguments[name]);
        }
        let conditions =
            callee.parameters.iter().filter_map(|parameter| parameter.precondition.as_ref());
        conditions.fold(atom(text), |text, condition| {
            let hazard = condition
                .hazard
                .each_ref()
                .map(|template| self.fill(template, goal, &mut arguments));
            self.guarded(text, &hazard, goal)
        })
    }

    /// `goal` is for each `$Same`, and its depth for the other holes.
    pub(super) fn fill(&mut self, template: &str, goal: Goal, labels: &mut Labels) -> String {
        let (mut text, mut rest) = (String::new(), template);
        let (mut pending, mut scopes, mut previous) = (Vec::new(), Vec::new(), String::new());
        while let Some(mark) = rest.chars().next() {
            rest = &rest[mark.len_utf8()..];
            let (name, after) = word(rest);
            let part = match mark {
                '$' if !name.is_empty() => {
                    // `x < x` and its like should be rare.
                    let mut attempts = (0..5).map(|_| self.hole(name, goal));
                    previous = attempts.find(|attempt| *attempt != previous).unwrap_or(previous);
                    previous.clone()
                }
                '@' if name == "Local" => self.fresh_name("go"),
                '@' => {
                    let variable = self.fresh(Type::named(name).unwrap_or(goal.ty));
                    pending.push(variable.clone());
                    variable.name
                }
                '%' => labels[name].clone(),
                '⟨' => {
                    scopes.push(self.variables.len());
                    self.variables.extend(mem::take(&mut pending));
                    continue;
                }
                '⟩' => {
                    self.variables.truncate(scopes.pop().unwrap_or(usize::MAX));
                    continue;
                }
                _ => {
                    text.push(mark);
                    continue;
                }
            };
            text += &part;
            rest = after;
            if let Some((label, after)) = rest.strip_prefix('#').map(word) {
                labels.insert(label.to_owned(), part);
                rest = after;
            }
        }
        text
    }

    fn hole(&mut self, name: &str, goal: Goal) -> String {
        let depth = self.random.u8(..=goal.depth).max(self.random.u8(..=goal.depth));
        match (name, Type::named(name)) {
            // At depth 0 it would be a variable, which is seldom in scope, or a trivial default.
            (_, Some(Type::Bool)) if goal.ty != Type::Bool => {
                self.expression(Goal::new(Type::Bool, depth.max(1)))
            }
            (_, Some(ty)) => self.expression(Goal::new(ty, depth)),
            ("Same", _) => self.expression(Goal { depth, ..goal }),
            ("Factor", _) if !self.factors.is_empty() => pick(self.random, &self.factors).clone(),
            _ => {
                (*pick(self.random, &["1", "1", "2", "2", "3", "(-1)", "(-2)", "(-3)"])).to_owned()
            }
        }
    }
}

fn is_scalar(ty: Type) -> bool {
    matches!(ty, Type::Int | Type::Bool | Type::Element)
}

fn holes(production: &Production) -> impl Iterator<Item = Type> {
    production.template.split('$').skip(1).filter_map(|rest| Type::named(word(rest).0))
}

/// Splits off the letters and digits at the start.
pub(super) fn word(text: &str) -> (&str, &str) {
    text.split_at(text.find(|letter: char| !letter.is_ascii_alphanumeric()).unwrap_or(text.len()))
}

fn atom(text: String) -> String {
    if text.contains(' ') && bare(&text).len() == text.len() { format!("({text})") } else { text }
}

/// Without parentheses that enclose the whole, unless they belong to a tuple or a section.
pub(super) fn bare(text: &str) -> &str {
    let inside = text.strip_prefix('(').and_then(|rest| rest.strip_suffix(')'));
    let is_whole = |inside: &&str| {
        let mut depth = 0;
        !inside.starts_with('+')
            && inside.chars().all(|letter| {
                depth += i32::from("([".contains(letter)) - i32::from(")]".contains(letter));
                depth > 0 || depth == 0 && letter != ','
            })
    };
    inside.filter(is_whole).unwrap_or(text)
}
