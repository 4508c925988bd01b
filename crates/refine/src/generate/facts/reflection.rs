//! The calls that return their own term in the logic, although no annotation there names them.

use hir::{Db, KnownValue, SourceFile, ValueId, ValueKind};
use logic::{Operator, Term};
use spec::{LogicItem, RefinementType};
use types::{LocalId, Type};

use crate::generate::Generator;
use crate::generate::state::frame::Frame;
use crate::system::equations::can_unfold;
use crate::topics::Topics;

impl Generator<'_> {
    /// The symbol of a local that is marked `reflect`, given the values that it captures.
    pub(crate) fn reflected_local(
        &mut self,
        local: LocalId,
        resolved: &[Type],
        types: &[RefinementType],
    ) -> Option<Term> {
        let (db, owner, body) = (self.db, self.frame.owner, self.frame.body);
        if !spec::is_reflected_local(db, owner, local) {
            return None;
        }
        // The local's equation reads `==` and `+` as the logic's, so it is false at other
        // instances.
        let mut constraints = spec::constraints_at(&body[local].ty, resolved);
        constraints.extend(
            spec::stated(db, body).iter().map(|given| given.map(|ty| self.frame.resolve(ty))),
        );
        let dictionaries = spec::dictionaries(db, self.module, &constraints).ok()?;
        if dictionaries.iter().any(|dictionary| dictionary.departure.is_some()) {
            return None;
        }
        let sorts = types.iter().map(|ty| ty.sort().clone());
        let term = spec::local_function(db, owner, local)?.closure(
            body,
            sorts,
            &self.frame.specialized_sorts().sorts,
        );
        let (captured, is_complete) = self.locals_in(|variable| term.mentions(variable));
        is_complete.then(|| captured.apply(&term))
    }
}

/// Whether `term`, which is the value at the types of a call, is worth unfolding: it is a
/// reflected method, a function of the Prelude in a proof or under PLE, or one of the theory of strings.
pub(crate) fn unfolds_on_demand(
    db: &dyn Db,
    module: SourceFile,
    topics: Topics,
    frame: &Frame<'_>,
    value: ValueId,
    term: &Term,
) -> bool {
    let owner = frame.owner;
    if topics.strings && crate::system::theories::is_string_function(db, value, term) {
        return true;
    }
    let Some((Operator::Call(callee), _)) = term.as_apply().filter(|_| spec::reflects(db, module))
    else {
        return false;
    };
    if matches!(value.kind(db), ValueKind::Method(_))
        && let Some(LogicItem::Value(code)) = spec::item_of(db, module, &callee.name)
        && code != value
    {
        return true;
    }
    let result = spec::signature(db, module, owner).ty.split_function().1;
    let is_proof = result.erase() == types::unit_type(db);
    let evaluates = hir::options(db, module).ple || spec::flags(db, owner).ple;
    // `>>` and `>>=` are not unfolded, since the rules in `library/control.rs` need the rest of a
    // `do` block as code, and not inside a term.
    let is_control = KnownValue::Then.is(db, value) || KnownValue::Bind.is(db, value);
    !result.conjuncts().is_empty()
        && (is_proof || (evaluates && !is_control))
        && can_unfold(db, module, callee)
}
