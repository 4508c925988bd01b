//! Termination metrics, from a function's parameters and the comparisons that guard its call.

use hir::{Definition, Name, Target};
use logic::{Operator, Term, Variable};
use refine::Reason;
use spec::RefinementType;
use syntax::ast::{self, AstNode};

use super::candidate::{Candidate, Reach};
use super::context::{Context, contains};
use super::precondition::quantity;
use super::signature::{Addition, Signature};
use crate::readable::tidy;

pub(super) fn candidates(context: &Context<'_>) -> Option<Vec<Candidate>> {
    let (Reason::Decreases(name, _) | Reason::NothingDecreases(name)) = &context.obligation.reason
    else {
        return None;
    };
    let Recursive { target, ty, operands, outer } = Recursive::named(context, name)?;
    let signature = Signature::of(context.db, context.module, target, operands.len())?;
    let typed = operands.iter().zip(ty.split_function().0);
    let sizes = typed.filter_map(|(operand, (_, ty))| quantity(context, operand, ty));
    let sizes: Vec<Term> = sizes.filter(|size| size.sort().is_integer()).collect();

    let is_about_operands = |term: &Term| contains(term, &|part| operands.contains(part));
    let gaps =
        context.facts.iter().rev().flat_map(|fact| gaps(context, fact)).filter(is_about_operands);
    let mut metrics: Vec<Vec<Term>> = gaps.take(2).map(|gap| vec![gap]).collect();
    // The checker has already tried the first size, as the default metric.
    metrics.extend(sizes.iter().skip(1).map(|size| vec![size.clone()]));
    if let [first, second, ..] = sizes.as_slice() {
        metrics.push(vec![arithmetic(Operator::Add, first, second)]);
        metrics.push(sizes.clone());
        metrics.push(sizes.iter().rev().cloned().collect());
    }
    metrics.extend(sizes.first().map(|size| vec![size.clone()]));

    let candidate = |metric: &Vec<Term>| {
        let (changes, text) =
            signature.add(context, &operands, &outer, Addition::Metric(metric))?;
        let message = format!("give `{name}` the termination metric `/ {text}`");
        // With a signature the type is no longer inferred from callers, so they are checked again.
        let reach = Reach::UsersOf(context.function().name(context.db).to_string());
        Some(Candidate::new(message, changes, reach))
    };
    Some(metrics.iter().filter_map(candidate).collect())
}

/// A function that calls itself at the error.
struct Recursive {
    target: Target,
    ty: RefinementType,
    operands: Vec<Term>,
    /// The variables around a local function.
    outer: Vec<(Name, Term)>,
}

impl Recursive {
    fn named(context: &Context<'_>, name: &Name) -> Option<Recursive> {
        let (db, function) = (context.db, context.function());
        let local = context.scope.iter().find_map(|(visible, definition)| match definition {
            Definition::Local(_, local) if visible == name => Some(*local),
            _ => None,
        });
        let Some(local) = local else {
            return (function.name(db) == name).then(|| Recursive {
                target: Target::Value(function),
                ty: spec::signature(db, context.module, function).ty.clone(),
                operands: context.parameters.to_vec(),
                outer: Vec::new(),
            });
        };
        let binder = types::body(db, function)?
            .locals
            .values()
            .find(|binder| binder.source == Some(local))?;
        let ty = RefinementType::trivial(db, &binder.ty);
        let tree = hir::parse(db, context.module).syntax();
        let clause = (tree.covering_element(context.error.range).ancestors())
            .filter_map(ast::FunctionClause::cast)
            .find(|clause| clause.name().is_some_and(|defined| defined.text() == *name))?;
        let named = |pattern: ast::Pattern| {
            let ast::Pattern::VariablePattern(pattern) = pattern else { return None };
            let name = pattern.name()?.text();
            context.locals.iter().find(|(local, _)| *local == name).map(|(_, term)| term.clone())
        };
        let parameters = (0..).zip(clause.patterns().zip(ty.split_function().0));
        let operands = parameters.map(|(index, (pattern, (_, ty)))| {
            let unnamed = || Term::variable(Variable::new("", index), ty.sort().clone());
            named(pattern).unwrap_or_else(unnamed)
        });
        let operands = operands.collect();
        let (target, outer) = (Target::Local(function, local), context.locals.clone());
        Some(Recursive { target, ty, operands, outer })
    }
}

/// Numbers that may be positive while the comparison holds.
fn gaps(context: &Context<'_>, fact: &Term) -> Vec<Term> {
    let fact = tidy(context.constraints, fact);
    let Some((relation, [left, right])) = fact.as_apply() else { return Vec::new() };
    let (ends, is_strict) = match relation {
        Operator::Less => (vec![(left, right)], true),
        Operator::LessOrEqual => (vec![(left, right)], false),
        Operator::Greater => (vec![(right, left)], true),
        Operator::GreaterOrEqual => (vec![(right, left)], false),
        Operator::NotEqual if right.as_int().is_none() => {
            (vec![(left, right), (right, left)], true)
        }
        _ => return Vec::new(),
    };
    let gap = |(low, high): (&Term, &Term)| {
        let gap = arithmetic(Operator::Subtract, high, low);
        let one = Term::number(1, low.sort().clone());
        if is_strict { gap } else { arithmetic(Operator::Add, &gap, &one) }
    };
    let is_counter = |(low, _): &(&Term, &Term)| low.sort().is_integer() && low.as_int().is_none();
    ends.into_iter().filter(is_counter).map(gap).collect()
}

fn arithmetic(operator: Operator, left: &Term, right: &Term) -> Term {
    Term::apply(operator, vec![left.clone(), right.clone()], left.sort().clone())
}
