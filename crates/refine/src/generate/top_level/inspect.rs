//! Generation for an editor, which also notes what is known at each expression.

use hir::{Db, KnownValue, Location};
use logic::{ObligationId, Term};
use spec::RefinementType;
use types::ExprId;

use super::member;
use crate::calls::Spine;
use crate::generate::Generator;
use crate::{Unit, UnitConstraints};

/// An expression, once it has been synthesised or as it is about to be checked.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Observation {
    pub location: Location,
    /// What stands for it in the logic. Without one, `ty` is what it is checked against.
    pub term: Option<Term>,
    pub ty: RefinementType,
    /// A goal `false` with this id marks its place in the constraints. No obligation has the id.
    pub mark: ObligationId,
}

/// A unit's constraints with observations. Bodies with holes are generated too, each hole as an
/// arbitrary value. So the result is for showing, and no verdict may rest on it.
#[salsa::tracked(lru = 16)]
pub fn inspect(db: &dyn Db, unit: Unit) -> UnitConstraints {
    let output = UnitConstraints { observations: Some(Vec::new()), ..UnitConstraints::default() };
    member::generate(db, unit, output, &|warrant| crate::circularity::admits(db, unit, warrant))
}

impl Generator<'_> {
    pub(crate) fn observe(&mut self, expr: ExprId, term: Option<&Term>, ty: &RefinementType) {
        let is_in_place = self.output.observations.is_some()
            && !self.unfolding.is_active()
            && !self.is_rest_of_block(expr);
        let Some(observations) = self.output.observations.as_mut().filter(|_| is_in_place) else {
            return;
        };
        let mark = ObligationId(u32::MAX - observations.len() as u32);
        let location = self.frame.body[expr].location;
        observations.push(Observation { location, term: term.cloned(), ty: ty.clone(), mark });
        self.builder.require(Term::bool(false), mark);
    }

    /// The `>>=` that joins a statement to the rest of its block has the place of that statement,
    /// but not its type.
    fn is_rest_of_block(&self, expr: ExprId) -> bool {
        let (body, spine) = (self.frame.body, Spine::of(self.frame.body, expr));
        let is_in_same_place = |action: &ExprId| body[*action].location == body[expr].location;
        matches!(spine.known_head(self.db, body), Some(KnownValue::Bind | KnownValue::Then))
            && spine.arguments.first().is_some_and(is_in_same_place)
    }
}
