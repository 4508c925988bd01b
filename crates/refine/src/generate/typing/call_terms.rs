//! The term that a call stands for in the logic: selfification, refinement reflection and constructors.

use hir::{ConstructorId, Db, SourceFile};
use logic::{Definition, Sort, Term};
use spec::RefinementType;

use super::higher_rank::unfolded_beyond_arity;
use crate::Warrant;
use crate::builder::Builder;
use crate::generate::Generator;
use crate::generate::state::knowledge::Knowledge;
use crate::generate::value::{Value, singleton};

impl Generator<'_> {
    /// Selfification of a call: its result has type `ty`, and is the term `call` if the logic has
    /// one.
    pub(super) fn result_of(&mut self, call: Option<Term>, ty: &RefinementType) -> Value {
        let call = call.map(|call| unfold_once(self.db, self.module, &mut self.builder, call));
        let is_plain_call = |call: &Term| {
            call.as_call()
                .is_some_and(|(callee, _)| definition_of(self.db, self.module, callee).is_none())
        };
        match (call, singleton(ty)) {
            (Some(call), Some(exact)) if is_plain_call(&call) => {
                self.builder.assume(call.equals(&exact), Warrant::Typing);
                self.assume(exact, ty)
            }
            (Some(term), _) | (None, Some(term)) => self.assume(term, ty),
            (None, None) => self.declare("", ty),
        }
    }
}

fn definition_of(
    db: &dyn Db,
    module: SourceFile,
    callee: &logic::Callee,
) -> Option<std::sync::Arc<logic::Function>> {
    spec::function(db, module, &callee.name)
        .filter(|function| function.definition != Definition::Uninterpreted)
}

/// Refinement reflection: a call of a reflected function equals its body. Connectives and proof
/// combinators are replaced at once, while other inline functions keep their names for messages.
pub(crate) fn unfold_once(
    db: &dyn Db,
    module: SourceFile,
    builder: &mut Builder,
    call: Term,
) -> Term {
    let Some((callee, operands)) = call.as_call() else {
        if let Some((item, body)) = unfolded_beyond_arity(db, module, &call) {
            builder.assume(call.equals(&body), Warrant::Equation(item));
        }
        return call;
    };
    match definition_of(db, module, callee).as_ref().map(|function| &function.definition) {
        Some(Definition::Reflected(unfolding)) => {
            let item = spec::item_of(db, module, &callee.name);
            if let Some((item, body)) = item.zip(unfolding.instantiate(&call)) {
                builder.assume(call.equals(&body), Warrant::Equation(item));
            }
            call
        }
        Some(Definition::Inline(unfolding)) => {
            let is_connective =
                call.sort().is_bool() && operands.iter().all(|operand| operand.sort().is_bool());
            let body = unfolding.instantiate(&call);
            body.filter(|body| is_connective || operands.contains(body)).unwrap_or(call)
        }
        _ => call,
    }
}

/// A constructor as a function of its fields.
pub(super) fn constructor_term(
    db: &dyn Db,
    builder: &mut Builder,
    knowledge: &Knowledge,
    constructor: ConstructorId,
    sort: &Sort,
) -> Term {
    let (mut fields, mut result) = (Vec::new(), sort);
    for _ in &types::constructor_info(db, constructor).fields {
        let Some((field, rest)) = result.as_function() else { break };
        fields.push((builder.fresh_variable(""), field.clone()));
        result = rest;
    }
    let terms = fields.iter().map(|(field, sort)| Term::variable(field.clone(), sort.clone()));
    let hidden = spec::packs_instances(db, constructor)
        .then(|| knowledge.packed_instances(fields.iter().map(|(_, sort)| sort.clone()).collect()));
    let built = spec::construct(db, constructor, terms.chain(hidden).collect(), result);
    fields.into_iter().rfold(built, |body, (field, sort)| Term::lambda(&field, sort, &body))
}
