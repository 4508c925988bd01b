//! Under `a ~ Double`, the instance for `a` is that of `Double`. Core finds instances by type, so it
//! has to say `Double` wherever a dictionary is chosen.

use super::Draft;
use crate::core::{ExprId, ExprKind, PatternId};
use crate::solver::{Position, Solver};
use crate::ty::{Predicate, Type};

/// A node that chooses a dictionary, and the equalities that hold there.
pub(super) struct Choice(pub(super) Node, pub(super) Position);

pub(super) enum Node {
    Expr(ExprId),
    Pattern(PatternId),
}

impl Draft {
    pub(super) fn apply_equalities(&mut self, solver: &mut Solver<'_>) {
        let (body, outer) = (&mut self.definition.body, solver.position());
        for Choice(node, position) in std::mem::take(&mut self.choices) {
            solver.restore(position);
            let id = match node {
                Node::Pattern(id) => {
                    body.patterns[id].ty = decided(solver, &body[id].ty);
                    continue;
                }
                Node::Expr(id) => id,
            };
            let ExprKind::TypeApply(head, mut arguments) = body[id].kind.clone() else {
                body.exprs[id].ty = decided(solver, &body[id].ty);
                continue;
            };
            let scheme = solver.resolve(&body[head].ty);
            let (variables, context, _) = scheme.split_forall();
            let classes = context.iter().filter(|premise| !matches!(premise, Predicate::Equal(..)));
            let constrained: Vec<_> =
                classes.flat_map(Predicate::types).flat_map(Type::free_variables).collect();
            if constrained.is_empty() || variables.len() != arguments.len() {
                continue;
            }
            for (_, argument) in variables
                .iter()
                .zip(&mut arguments)
                .filter(|(variable, _)| constrained.contains(variable))
            {
                *argument = decided(solver, argument);
            }
            body.exprs[id].ty = scheme.instantiate(&arguments);
            body.exprs[id].kind = ExprKind::TypeApply(head, arguments);
        }
        solver.restore(outer);
    }
}

/// The type rewritten by the equalities in scope. If that is just another variable, the original is
/// kept.
fn decided(solver: &mut Solver<'_>, ty: &Type) -> Type {
    let normal = solver.normalize(ty);
    if normal.as_variable().is_some() { ty.clone() } else { normal }
}
