//! Two calls of one function on the same arguments have one result, as in
//! `if null (words s) then "" else head (words s)`.

use hir::{Db, SourceFile};

use crate::Warrant;
use crate::builder::CallKey;
use crate::generate::Generator;
use crate::generate::call::{Argument, Head, Meaning};
use crate::generate::state::knowledge::Knowledge;
use crate::generate::value::Value;

impl Generator<'_> {
    /// What identifies a call that the logic has no term for. `scheme` is the head's Haskell type.
    /// A result that only stands in for code that does not return need not be the same at each use.
    pub(crate) fn call_key(
        &mut self,
        head: &Head,
        scheme: &types::Type,
        arguments: &[Argument],
    ) -> Option<CallKey> {
        let Meaning::Opaque(function) = &head.meaning else { return None };
        let is_pure = head.divergence == Default::default()
            && !takes_call_stack(self.db, scheme)
            && self.recheck.is_none()
            && head.global.as_ref().is_none_or(|(value, _)| {
                crate::Escape::of_value(self.db, *value).is_none()
                    && !spec::flags(self.db, *value).lazy
            });
        if !is_pure || arguments.is_empty() {
            return None;
        }
        let terms = arguments.iter().map(|argument| {
            let term = self.knowledge.original(&argument.as_total()?.term).clone();
            (!hides_type(self.db, self.module, &mut self.knowledge, &term)).then_some(term)
        });
        let types = head.global.as_ref().map_or_else(
            || head.types.iter().map(spec::RefinementType::erase).collect(),
            |(_, types)| types.clone(),
        );
        Some((function.clone(), types, terms.collect::<Option<_>>()?))
    }

    pub(crate) fn share_result(&mut self, call: CallKey, result: &Value) {
        if result.term.as_variable().is_some_and(logic::Variable::is_anonymous)
            && result.term.sort().as_function().is_none()
            && let Some(earlier) = self.builder.earlier_result(call, &result.term)
            && earlier.sort() == result.term.sort()
        {
            self.builder.assume(result.term.equals(&earlier), Warrant::Naming);
            self.knowledge.add_alias(&result.term, &earlier);
        }
    }
}

/// Whether the term packs a type or a dictionary, which the logic does not tell from another.
fn hides_type(
    db: &dyn Db,
    module: SourceFile,
    knowledge: &mut Knowledge,
    term: &logic::Term,
) -> bool {
    let mut found = false;
    term.walk(&mut |part| {
        if let Some((logic::Operator::Construct(name), _)) = part.as_apply() {
            let info =
                spec::constructor_of(db, module, name).map(|id| types::constructor_info(db, id));
            found |= info
                .is_some_and(|info| !info.existentials().is_empty() || !info.context.is_empty());
        }
        !found && !knowledge.is_plain(part)
    });
    if !found {
        knowledge.add_plain(term);
    }
    found
}

/// A call stack is a hidden argument, which differs at each mention.
pub(crate) fn takes_call_stack(db: &dyn Db, scheme: &types::Type) -> bool {
    let is_stack = |constraint: &types::Predicate| match constraint {
        types::Predicate::Class(class, _) => hir::KnownClass::HasCallStack.is(db, *class),
        _ => false,
    };
    let context = scheme.split_forall().1;
    !context.is_empty() && types::with_superclasses(db, context).iter().any(is_stack)
}
