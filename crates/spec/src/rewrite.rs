//! Lemmas as rewrite rules.

use hir::{Db, Flag, Keyword, SourceFile, Target, ValueId};
use logic::{Rewrite, Term};

use crate::{RefinementType, Status, has_invariants, has_value, signature};

/// The lemmas that this module marks with `rewrite`.
#[salsa::tracked(returns(deref))]
pub fn global_rewrites(db: &dyn Db, module: SourceFile) -> Vec<ValueId> {
    let marked = hir::annotations(db, module)
        .iter()
        .filter(|id| id.keyword(db) == Keyword::Flag(Flag::Rewrite));
    let lemma = |&id| match hir::annotation(db, id).target? {
        Target::Value(lemma) => Some(lemma),
        _ => None,
    };
    marked.filter_map(lemma).collect()
}

/// One for each equation that the lemma concludes. None if it cannot serve as a rule.
pub fn rewrite_rules(db: &dyn Db, module: SourceFile, lemma: ValueId) -> Vec<Rewrite> {
    let ty = &signature(db, module, lemma).ty;
    let mut rules = rules_of(ty).unwrap_or_default();
    // A parameter that the equation does not mention is evidence all the same: a lemma about a
    // `Void` proves anything. A rule fires only if its match binds every variable of its condition.
    let pairs = ty.split_function().0.into_iter().zip(ty.operands());
    for ((binder, parameter), operand) in pairs {
        for rule in &mut rules {
            let is_needed = match rule.left.mentions(binder) || rule.right.mentions(binder) {
                true => has_invariants(db, module, &parameter.erase()),
                false => !has_value(db, module, &parameter.unrefined_shape()).is_true(),
            };
            if is_needed {
                rule.condition = Term::and([rule.condition.clone(), operand.is_well_formed()]);
            }
        }
    }
    rules
}

/// Why the lemma cannot serve as a rule, if it cannot.
pub(crate) fn objection(db: &dyn Db, module: SourceFile, lemma: ValueId) -> Option<String> {
    let signature = signature(db, module, lemma);
    let reason = rules_of(&signature.ty).err().filter(|_| signature.status != Status::Broken)?;
    Some(format!("`{}` cannot be a rewrite rule, because {reason}", lemma.name(db)))
}

fn rules_of(ty: &RefinementType) -> Result<Vec<Rewrite>, &'static str> {
    let condition = ty.precondition().ok_or("a parameter is refined inside its type")?;
    let (_, result) = ty.split_function();
    let equations = result.conjuncts().iter().filter(|own| !own.term.mentions(result.value()));
    let equations: Vec<_> = equations.filter_map(|conjunct| conjunct.term.as_equality()).collect();
    if equations.is_empty() {
        return Err("its type does not conclude an equation");
    }
    let determines = |pattern: &Term, other: &Term| {
        let bound = pattern.free_variables();
        other.free_variables().iter().all(|variable| bound.contains(variable))
    };
    let usable = equations
        .into_iter()
        .filter(|(left, right)| determines(left, right) || determines(right, left));
    let rules: Vec<_> = usable
        .map(|(left, right)| Rewrite {
            condition: condition.clone(),
            left: left.clone(),
            right: right.clone(),
        })
        .collect();
    if rules.is_empty() {
        Err("each side of its equation has a variable that the other lacks")
    } else {
        Ok(rules)
    }
}
