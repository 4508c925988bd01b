//! Generation for an editor, which also notes what is known at each expression.

use hir::{Db, KnownValue};
use logic::Term;
use spec::RefinementType;
use types::ExprId;

use crate::calls::Spine;
use crate::generate::Generator;
use crate::generate::state::frame::Frame;

impl Generator<'_> {
    pub(crate) fn observe(&mut self, expr: ExprId, term: Option<&Term>, ty: &RefinementType) {
        let is_in_place = self.report.is_observing()
            && !self.unfolding.is_active()
            && !is_rest_of_block(self.db, &self.frame, expr);
        if is_in_place
            && let Some(mark) = self.report.observe(self.frame.body[expr].location, term, ty)
        {
            self.builder.require(Term::bool(false), mark);
        }
    }
}

/// The `>>=` that joins a statement to the rest of its block has the place of that statement,
/// but not its type.
fn is_rest_of_block(db: &dyn Db, frame: &Frame<'_>, expr: ExprId) -> bool {
    let (body, spine) = (frame.body, Spine::of(frame.body, expr));
    let is_in_same_place = |action: &ExprId| body[*action].location == body[expr].location;
    matches!(spine.known_head(db, body), Some(KnownValue::Bind | KnownValue::Then))
        && spine.arguments.first().is_some_and(is_in_same_place)
}
