//! Lemmas as rewrite rules.

use hir::{Db, Flag, Keyword, KnownClass, SourceFile, Target, ValueId};
use logic::{Operator, Rewrite, Term};
use types::Predicate;

use crate::inhabitation::has_value;
use crate::lookup::item_of;
use crate::refinement::RefinementType;
use crate::signatures::{Status, signature};
use crate::sorts::sort_of;
use crate::symbols::LogicItem;
use crate::well_formed::is_value_of;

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
    // The lemma holds only if each parameter has a value: `Void -> {0 == 1}` is provable. So each
    // joins the condition, and a rule fires only if its match binds all of the condition's variables.
    let pairs = ty.split_function().0.into_iter().zip(ty.operands());
    for ((binder, parameter), operand) in pairs {
        for rule in &mut rules {
            let premise = match rule.left.mentions(binder) || rule.right.mentions(binder) {
                true => is_value_of(db, module, parameter, &operand),
                false if has_value(db, module, &parameter.unrefined_shape()).is_true() => continue,
                false => operand.is_well_formed(),
            };
            rule.condition = Term::and([rule.condition.clone(), premise]);
        }
    }
    let context = types::value_type(db, lemma).split_forall().1;
    rules.retain(|rule| {
        let may_match =
            |side: &&Term| side.as_variable().is_none() && !side.free_variables().is_empty();
        let mut patterns = [&rule.left, &rule.right].into_iter().filter(may_match);
        patterns.all(|pattern| context.iter().all(|premise| implies(db, module, pattern, premise)))
    });
    rules
}

/// Whether the constraint holds wherever the pattern matches. A match compares only sorts, so some
/// function in the pattern has to ask for it. The logic has equality, order and sums at every sort.
fn implies(db: &dyn Db, module: SourceFile, pattern: &Term, premise: &Predicate) -> bool {
    use KnownClass::{Eq, Num, Ord, Show};
    let Predicate::Class(class, head) = premise else { return false };
    let wanted: Vec<_> = head.iter().map(|ty| sort_of(db, ty)).collect();
    let mut found = matches!(KnownClass::of(db, *class), Some(Eq | Num | Ord | Show));
    pattern.walk(&mut |part| {
        if let Some((Operator::Call(callee), _)) = part.as_apply()
            && let Some(LogicItem::Value(value)) = item_of(db, module, &callee.name)
        {
            let asked = types::with_superclasses(db, types::value_type(db, value).split_forall().1);
            found |= asked
                .iter()
                .any(|other| matches!(other, Predicate::Class(same, _) if same == class))
                && wanted.iter().all(|sort| callee.sorts.contains(sort));
        }
        !found
    });
    found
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
    let equations =
        result.conjuncts().iter().filter(|conjunct| !conjunct.term.mentions(result.value()));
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
