//! Preconditions that no input satisfies, under which anything can be proved.

use std::sync::Arc;

use hir::{Code, Db, ProblemKind, SourceFile, ValueId};
use logic::{ObligationId, Operator, Statement, System, Term};
use spec::{Notation, RefinementType};

use super::findings::Findings;
use crate::budget::Watchdog;
use crate::checker::Purpose;
use crate::readable::short_text;
use crate::{Analysis, Checker, Diagnostic};

impl Checker {
    /// A warning for each function of the module that can never be called.
    pub(super) fn vacuous_functions(
        &self,
        analysis: &Analysis,
        watchdog: &Watchdog,
        module: SourceFile,
    ) -> Findings {
        let db = &analysis.db;
        Findings::record(analysis, module, &[], |recorder| {
            let found = watchdog.within(db, self.time_limit(db, module), || probes(db, module));
            // What takes that long here does so in its own unit too, and is reported there.
            let Ok((found, _)) = found else { return };
            let (values, probes): (Vec<ValueId>, Vec<_>) = found.iter().cloned().unzip();
            let outcomes =
                self.solve_aside(db, Purpose::Warning(module), probes).unwrap_or_default();
            for (value, outcome) in values.into_iter().zip(outcomes) {
                let signature = spec::signature(db, module, value);
                if let Some(location) = signature.location.filter(|_| outcome.failures.is_empty()) {
                    let warning = warning(Notation::new(db, module), value.name(db), &signature.ty);
                    recorder.add_at(location, Some(value), warning);
                }
            }
        })
    }
}

#[salsa::tracked(returns(deref))]
fn probes(db: &dyn Db, module: SourceFile) -> Vec<(ValueId, Arc<System>)> {
    let values = hir::values(db, module).iter().filter(|_| hir::doubts(db, module).is_empty());
    values.filter_map(|&value| Some((value, precondition_probe(db, value)?))).collect()
}

fn warning(notation: Notation<'_>, name: &str, ty: &RefinementType) -> Diagnostic {
    let culprits = Term::and(hard_conjuncts(precondition(ty)));
    let is_named =
        |term: &Term| term.as_variable().is_some_and(|variable| !variable.is_anonymous());
    let shown = Some(&culprits).filter(|claim| claim.free_variables().iter().all(is_named));
    let required = match shown.and_then(|term| short_text(notation, term)) {
        Some(text) => format!("`{text}`"),
        None => "its precondition".to_owned(),
    };
    let message = format!("`{name}` can never be called: no input satisfies {required}");
    Diagnostic::new(ProblemKind::Vacuity, Code::VacuousPrecondition, message, Default::default())
}

/// A system whose one goal is proved exactly if no input meets the value's precondition. `None`
/// if some input plainly does, or if the author means that none should.
fn precondition_probe(db: &dyn Db, value: ValueId) -> Option<Arc<System>> {
    let signature = spec::signature(db, value.file(db), value);
    let required = precondition(&signature.ty);
    // A proof of `false` shows that its premises contradict each other.
    let is_meant = required.is_false() || signature.ty.split_function().1.refinement().is_false();
    if signature.status != spec::Status::Checked || is_meant || !value.has_body(db) {
        return None;
    }
    contradiction_probe(db, value.file(db), required)
}

/// What a function requires of its arguments themselves, over their binders.
pub(crate) fn precondition(ty: &RefinementType) -> Term {
    Term::and(ty.split_function().0.into_iter().map(|(binder, parameter)| {
        // A parameter without a name of its own is known by its refinement's.
        let mut variable = binder.clone();
        if binder.is_anonymous() && !parameter.conjuncts().is_empty() {
            variable.name = parameter.value().name.clone();
        }
        parameter.open(&Term::variable(variable, parameter.sort().clone())).refinement()
    }))
}

/// A system whose one goal is proved exactly if `claim` cannot hold. `None` if it plainly can.
pub(crate) fn contradiction_probe(
    db: &dyn Db,
    module: SourceFile,
    claim: Term,
) -> Option<Arc<System>> {
    let claim = Some(Term::and(hard_conjuncts(claim))).filter(|claim| !claim.is_true())?;
    let variables = claim.free_variables();
    let declare =
        |term: &Term| Some(Statement::Declare(term.as_variable()?.clone(), term.sort().clone()));
    let mut constraints: Vec<_> = variables.iter().filter_map(declare).collect();
    let facts = variables.iter().filter_map(within_bounds).chain([claim.clone()]);
    constraints.push(Statement::Assume(Term::and(facts)));
    constraints.push(Statement::Require(Term::bool(false), ObligationId(0)));
    let theory = spec::theory(db, module, [&claim], variables.iter().map(Term::sort));
    Some(Arc::new(System {
        constraints,
        theory,
        real_sorts: dense_sorts(&claim),
        options: logic::Options { solver: refine::solver_of(db, module), ..Default::default() },
        ..System::default()
    }))
}

/// What the width of a type such as `Word8` says of its value.
fn within_bounds(value: &Term) -> Option<Term> {
    let (least, most) = value.sort().bounds()?;
    let [least, most] = [least, most].map(|bound| Term::number(bound, value.sort().clone()));
    let is_above = least.relate(Operator::LessOrEqual, value);
    Some(Term::and([is_above, value.relate(Operator::LessOrEqual, &most)]))
}

/// The sort variables at which `0 < x && x < 1` may hold.
fn dense_sorts(claim: &Term) -> Vec<logic::Variable> {
    let (mut sorts, mut is_integral) = (Vec::new(), false);
    claim.walk(&mut |part| {
        use Operator::{Div, Mod, Quot, Rem};
        is_integral |= matches!(part.as_apply(), Some((Div | Mod | Quot | Rem, _)));
        sorts.extend(part.sort().as_variable().filter(|sort| !sorts.contains(*sort)).cloned());
        true
    });
    if is_integral { Vec::new() } else { sorts }
}

/// Drops the conjuncts that are met by making one number large or small enough, or one abstract
/// refinement true. Most preconditions, such as `0 <= i && i < len xs`, then need no solver.
fn hard_conjuncts(claim: Term) -> Vec<Term> {
    let is_abstract =
        |conjunct: &&Term| matches!(conjunct.as_apply(), Some((Operator::Predicate(_), _)));
    let mut rest: Vec<Term> = claim
        .conjuncts()
        .iter()
        .filter(|conjunct| !is_abstract(conjunct) && !conjunct.is_true())
        .cloned()
        .collect();
    while let Some(side) = free_side(&rest) {
        rest.retain(|conjunct| !shares(conjunct, &side));
    }
    rest
}

/// A side of some comparison that every conjunct about it wants to move the same way.
fn free_side(conjuncts: &[Term]) -> Option<Term> {
    let is_free = |side: &Term, is_upward| {
        let mut concerned = conjuncts.iter().filter(|conjunct| shares(conjunct, side));
        is_unbounded(side, is_upward)
            && concerned.all(|conjunct| is_met_by_moving(conjunct, side, is_upward))
    };
    let mut sides = conjuncts.iter().flat_map(Term::children);
    sides.find(|side| is_free(side, true) || is_free(side, false)).cloned()
}

/// A measure, like a length, is taken to have no upper bound.
fn is_unbounded(term: &Term, is_upward: bool) -> bool {
    let is_variable = |term: &Term| term.as_variable().is_some();
    let is_measure = matches!(term.as_call(), Some((_, [operand]))
        if is_variable(operand) && !operand.sort().is_number());
    term.sort().is_number()
        && term.sort().bounds().is_none()
        && (is_variable(term) || (is_measure && is_upward))
}

fn shares(term: &Term, other: &Term) -> bool {
    other
        .free_variables()
        .iter()
        .filter_map(Term::as_variable)
        .any(|variable| term.mentions(variable))
}

fn is_met_by_moving(conjunct: &Term, side: &Term, is_upward: bool) -> bool {
    let Some((relation, [left, right])) = conjunct.as_apply() else { return false };
    let (rising, falling) = match relation {
        Operator::Greater | Operator::GreaterOrEqual => (left, right),
        Operator::Less | Operator::LessOrEqual => (right, left),
        Operator::NotEqual if (left == side) == is_upward => (left, right),
        Operator::NotEqual => (right, left),
        _ => return false,
    };
    let (moved, fixed) = if is_upward { (rising, falling) } else { (falling, rising) };
    moved == side && !shares(fixed, side)
}
