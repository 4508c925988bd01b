//! Prints refinement types in the notation of annotations.

use hir::{BuiltinType, Db, TypeId};
use logic::{Callee, Operator, Symbol, Term, Variable};

use super::{
    AliasArgument, Bound, Conjunct, PredicateArgument, PredicateParameter, RefinementType, Shape,
};
use crate::notation::Notation;

/// Where a type stands, which decides whether it needs parentheses.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Position {
    Anywhere,
    Parameter,
    Argument,
}

impl RefinementType {
    /// The type as a user would write it, with aliases kept and unused binders left out.
    pub fn display(&self, notation: Notation<'_>) -> String {
        Printer::new(notation, self).ty(self, Position::Anywhere)
    }

    /// As [`Self::display`], cut into the context, each parameter, and the result.
    pub fn display_parts(&self, notation: Notation<'_>) -> (String, Vec<String>, String) {
        let (printer, mut rest) = (Printer::new(notation, self), self.clone());
        let (mut context, mut parameters) = (String::new(), Vec::new());
        loop {
            rest = match rest.shape() {
                Shape::Forall { body, .. } if parameters.is_empty() => {
                    context += &printer.context(&rest, false);
                    body.clone()
                }
                Shape::Function { binder, parameter, result } => {
                    let (text, result) = printer.labelled(binder, parameter, result);
                    parameters.push(text);
                    result
                }
                _ => return (context, parameters, rest.display(notation)),
            };
        }
    }
}

struct Printer<'db> {
    db: &'db dyn Db,
    notation: Notation<'db>,
    /// The data types in the whole type, whose fields its refinements may select.
    data_types: Vec<TypeId>,
}

fn enclosed(needed: bool, text: String) -> String {
    if needed { format!("({text})") } else { text }
}

fn joined(parts: impl IntoIterator<Item = String>, separator: &str) -> String {
    parts.into_iter().collect::<Vec<_>>().join(separator)
}

/// A name for `binder` that no other variable free in `scope` is shown under.
fn readable(
    binder: &Variable,
    default: &str,
    scope: &RefinementType,
    is_free: impl Fn(&Variable) -> bool,
) -> Variable {
    let mut others = Vec::new();
    scope.for_each_term(&mut |term| {
        let variables = term
            .free_variables()
            .into_iter()
            .filter_map(|variable| variable.as_variable().cloned());
        others.extend(
            variables
                .filter(|variable| variable != binder && is_free(variable))
                .map(|variable| variable.name),
        );
    });
    let mut name = if binder.is_anonymous() { default.to_owned() } else { binder.name.to_string() };
    while others.iter().any(|other| *other == name) {
        name.push('\'');
    }
    Variable::new(name, binder.index)
}

/// The scope of a binder, in which the binder has a readable name.
fn renamed(
    binder: &Variable,
    sort: &logic::Sort,
    scope: &RefinementType,
) -> (Variable, RefinementType) {
    let shown = readable(binder, "x", scope, |variable| scope.mentions(variable));
    let scope = scope.substitute_one(binder, &Term::variable(shown.clone(), sort.clone()));
    (shown, scope)
}

impl<'db> Printer<'db> {
    fn new(notation: Notation<'db>, whole: &RefinementType) -> Self {
        let (mut data_types, mut pending) = (Vec::new(), vec![whole]);
        while let Some(ty) = pending.pop() {
            if let Shape::Data { constructor, .. } = ty.shape() {
                data_types.push(*constructor);
            }
            pending.extend(ty.shape().children());
        }
        Printer { db: notation.db, notation, data_types }
    }

    fn term(&self, term: &Term) -> String {
        self.notation.term(&term.rewrite(&mut |part| self.as_field(&part).unwrap_or(part)))
    }

    /// A selection as a call of the record field, if the field has a name.
    fn as_field(&self, term: &Term) -> Option<Term> {
        let (Operator::Select(wanted, index), [record]) = term.as_apply()? else { return None };
        let db = self.db;
        let mut all = self.data_types.iter().flat_map(|id| &types::data_info(db, *id).constructors);
        let constructor = all.find(|id| crate::symbols::constructor_symbol(db, **id) == *wanted)?;
        let selector = types::constructor_info(db, *constructor).fields.get(*index)?.selector?;
        let name = Symbol::built_in(selector.name(db).clone());
        let callee = Callee { name, sorts: Vec::new(), arity: 1 };
        Some(Term::call(callee, vec![record.clone()], term.sort().clone()))
    }

    fn operand(&self, term: &Term) -> String {
        let text = self.term(term);
        enclosed(text.contains(' ') || text.starts_with('-'), text)
    }

    fn conjunction<'a>(&self, conjuncts: impl IntoIterator<Item = &'a Conjunct>) -> String {
        self.term(&Term::and(conjuncts.into_iter().map(|conjunct| conjunct.term.clone())))
    }

    fn ty(&self, ty: &RefinementType, position: Position) -> String {
        let ty = &ty.with_value(&readable(ty.value(), "v", ty, |variable| ty.mentions(variable)));
        let added =
            ty.conjuncts().iter().skip(ty.0.alias.as_ref().map_or(0, |alias| alias.conjuncts));
        let is_atom =
            ty.0.alias
                .as_ref()
                .map_or(ty.shape().children().next().is_none(), |alias| alias.arguments.is_empty());
        let (abstracts, concrete): (Vec<_>, Vec<_>) =
            added.partition(|conjunct| is_atom && conjunct.as_abstract(ty.value()).is_some());
        let needs_value =
            !concrete.is_empty() || (ty.0.alias.is_none() && ty.shape().mentions(ty.value()));
        let mut base = self.base(ty, if needs_value { Position::Parameter } else { position });
        if !abstracts.is_empty() {
            let applied = abstracts.iter().filter_map(|conjunct| conjunct.as_abstract(ty.value()));
            let applied = applied.map(|(name, leading)| {
                joined(
                    [name.to_string()]
                        .into_iter()
                        .chain(leading.iter().map(|term| self.operand(term))),
                    " ",
                )
            });
            base = format!("{base}<{}>", joined(applied, ", "));
        }
        match (needs_value, base.as_str()) {
            (false, _) => base,
            (true, "()") if !ty.scope_mentions(ty.value()) => {
                format!("{{{}}}", self.conjunction(concrete))
            }
            (true, _) => format!("{{{}:{base} | {}}}", ty.value(), self.conjunction(concrete)),
        }
    }

    fn base(&self, ty: &RefinementType, position: Position) -> String {
        let application = |head: String, arguments: Vec<String>| {
            let needed = position == Position::Argument && !arguments.is_empty();
            enclosed(needed, joined([head].into_iter().chain(arguments), " "))
        };
        let all = |types: &[RefinementType], position| {
            types.iter().map(|ty| self.ty(ty, position)).collect::<Vec<_>>()
        };
        if let Some(alias) = &ty.0.alias {
            let arguments = alias.arguments.iter().map(|argument| match argument {
                AliasArgument::Type(ty) => self.ty(ty, Position::Argument),
                AliasArgument::Value(term) => self.operand(term),
            });
            return application(alias.name.to_string(), arguments.collect());
        }
        match ty.shape() {
            Shape::Data { constructor, arguments, predicates } => {
                let predicates = self.predicates(predicates);
                let inside = || all(arguments, Position::Anywhere).join(", ");
                match constructor.builtin(self.db) {
                    Some(BuiltinType::List) if arguments.len() == 1 => {
                        format!("[{}]{predicates}", inside())
                    }
                    Some(BuiltinType::Tuple(arity)) if arguments.len() == arity => {
                        format!("({}){predicates}", inside())
                    }
                    _ => {
                        let head = format!("{} {predicates}", constructor.name(self.db));
                        application(head.trim_end().to_owned(), all(arguments, Position::Argument))
                    }
                }
            }
            Shape::Variable { variable, arguments } => {
                application(variable.name().to_string(), all(arguments, Position::Argument))
            }
            Shape::Function { binder, parameter, result } => {
                let (from, result) = self.labelled(binder, parameter, result);
                let text = format!("{from} -> {}", self.ty(&result, Position::Anywhere));
                enclosed(position > Position::Anywhere, text)
            }
            Shape::Forall { body, .. } => {
                let context = self.context(ty, position > Position::Anywhere);
                enclosed(
                    position > Position::Anywhere,
                    context + &self.ty(body, Position::Anywhere),
                )
            }
            Shape::Opaque(ty) => {
                let text = ty.display(self.db).to_string();
                enclosed(position == Position::Argument && text.contains(' '), text)
            }
        }
    }

    /// What a quantified type has before its body, with a space at the end.
    fn context(&self, ty: &RefinementType, shows_variables: bool) -> String {
        let Shape::Forall { variables, constraints, predicates, bounds, .. } = ty.shape() else {
            return String::new();
        };
        let shown = if shows_variables { variables.as_slice() } else { &[] };
        let mut binders: Vec<_> =
            shown.iter().map(|variable| variable.name().to_string()).collect();
        if !predicates.is_empty() {
            binders.push(format!(
                "<{}>",
                joined(predicates.iter().map(|predicate| self.parameter(predicate)), ", ")
            ));
        }
        let mut parts: Vec<_> = bounds.iter().map(|bound| self.bound(bound)).collect();
        if !binders.is_empty() {
            parts.insert(0, format!("forall {}.", binders.join(" ")));
        }
        if !constraints.is_empty() {
            let context = joined(
                constraints.iter().map(|constraint| constraint.display(self.db).to_string()),
                ", ",
            );
            parts.push(format!("{} =>", enclosed(constraints.len() > 1, context)));
        }
        parts.into_iter().map(|part| part + " ").collect()
    }

    /// The parameter with its binder, and the result in terms of that.
    fn labelled(
        &self,
        binder: &Variable,
        parameter: &RefinementType,
        result: &RefinementType,
    ) -> (String, RefinementType) {
        let from = self.ty(parameter, Position::Parameter);
        if !result.mentions(binder) {
            return (from, result.clone());
        }
        let (binder, result) = renamed(binder, parameter.sort(), result);
        let label = if from.starts_with(&format!("{{{binder}:")) {
            String::new()
        } else {
            format!("{binder}:")
        };
        (label + &from, result)
    }

    fn predicates(&self, arguments: &[PredicateArgument]) -> String {
        if arguments.iter().all(|argument| argument.body.is_trivial()) {
            return String::new();
        }
        format!("<{}>", joined(arguments.iter().map(|argument| self.predicate(argument)), ", "))
    }

    fn predicate(&self, argument: &PredicateArgument) -> String {
        let parameters: Vec<_> =
            argument.parameters.iter().map(|(parameter, _)| Some(parameter)).collect();
        if let [only] = argument.body.conjuncts()
            && !argument.body.shape().is_refined()
            && let Some((name, leading)) = only.as_abstract(argument.body.value())
            && let Some(given) = leading.len().checked_sub(parameters.len())
            && leading[given..].iter().map(Term::as_variable).eq(parameters)
        {
            return joined(
                [name.to_string()]
                    .into_iter()
                    .chain(leading[..given].iter().map(|term| self.operand(term))),
                " ",
            );
        }
        let (mut binders, mut body) = (Vec::new(), argument.body.clone());
        for (parameter, sort) in &argument.parameters {
            let is_used = body.mentions(parameter);
            let (shown, scope) = renamed(parameter, sort, &body);
            binders.push(if is_used { shown.to_string() } else { "_".to_owned() });
            body = scope;
        }
        if body.shape().is_refined() {
            let lambda = if binders.is_empty() {
                String::new()
            } else {
                format!("\\{} -> ", binders.join(" "))
            };
            return format!("{lambda}{}", self.ty(&body, Position::Parameter));
        }
        let body = body
            .with_value(&readable(body.value(), "v", &body, |variable| body.mentions(variable)));
        binders.push(body.value().to_string());
        format!("{{\\{} -> {}}}", binders.join(" "), self.conjunction(body.conjuncts()))
    }

    fn parameter(&self, parameter: &PredicateParameter) -> String {
        let types = parameter
            .types
            .iter()
            .map(|ty| self.ty(&RefinementType::trivial(self.db, ty), Position::Parameter));
        format!("{} :: {} -> Bool", parameter.variable, joined(types, " -> "))
    }

    fn bound(&self, bound: &Bound) -> String {
        let ty = |ty| self.ty(ty, Position::Parameter);
        let context = joined(
            bound.context.iter().map(|(binder, declared)| format!("{binder} :: {}", ty(declared))),
            ", ",
        );
        let turnstile = if context.is_empty() { "" } else { " |- " };
        format!("{{{context}{turnstile}{} <: {}}}", ty(&bound.left), ty(&bound.right))
    }
}
