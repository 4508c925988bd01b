//! Patterns: the tests that they make, and what they reveal when those pass.

use hir::{ConstructorId, Db, Name};
use logic::Sort;
use spec::{RefinementType, Shape};
use types::{ConstructorPattern, PatternId, PatternKind, Predicate, Type};

use super::specialize::Opening;
use crate::divergence::forces;
use crate::generate::Generator;
use crate::generate::call::{Argument, Head};
use crate::generate::fresh::declare_apart;
use crate::generate::state::frame::Frame;
use crate::generate::value::Value;
use crate::obligation::Blame;
use crate::{Reason, Warrant};

impl Generator<'_> {
    /// Adds the pattern's tests to the current stretch, and binds its variables.
    pub(super) fn match_pattern(&mut self, pattern: PatternId, value: &Value) {
        self.match_value(pattern, value, false);
    }

    /// `is_named` tells whether the code can still use the value as a whole.
    pub(super) fn match_value(&mut self, pattern: PatternId, value: &Value, is_named: bool) {
        let body = self.frame.body;
        let node = &body[pattern];
        let blame = || Blame::new(node.location, Reason::Argument(None));
        let is_here = !matches!(node.kind, PatternKind::Bind(..));
        let value = &if is_here && forces(self.db, body, pattern) {
            self.force(value)
        } else {
            value.clone()
        };
        match &node.kind {
            PatternKind::Wildcard => {}
            PatternKind::Bind(local, inner) => {
                self.name_value(*local, value);
                inner.iter().for_each(|inner| self.match_value(*inner, value, true));
            }
            PatternKind::Bang(inner) => self.match_value(*inner, value, is_named),
            PatternKind::Lazy(inner) => self.match_irrefutably(*inner, value),
            PatternKind::Literal(written) => {
                let test = self.literal_test(written, &node.ty, value, node.location);
                self.builder.test(test);
            }
            PatternKind::View(function, inner) => {
                let view = self.synthesize(*function);
                let head = Head::of_value(None, view);
                let argument = Argument::Value(value.clone(), node.location);
                let result = self.apply(head, &body[*function].ty, vec![argument], &blame());
                self.expand_cases(&result, &[*inner]);
                self.match_pattern(*inner, &result);
            }
            // The pattern of a newtype evaluates nothing.
            PatternKind::Constructor(_) if !value.returns.is_true() => {
                self.match_irrefutably(pattern, value)
            }
            PatternKind::Constructor(constructor) => {
                self.open_existentials(constructor);
                let parent = constructor.constructor.parent(self.db);
                if matches!(value.ty.shape(), Shape::Data { constructor, .. } if *constructor == parent)
                {
                    self.match_constructor(constructor, value, is_named);
                } else {
                    let value = self.reshape(value, &self.frame.trivial(&node.ty), &blame());
                    self.match_constructor(constructor, &value, false);
                }
            }
        }
    }

    /// A pattern that is not forced has to be shown to match.
    pub(super) fn match_irrefutably(&mut self, pattern: PatternId, value: &Value) {
        let ((), returns) = self.suspended(|this| {
            let value = this.force(value);
            this.match_evaluated(pattern, &value);
        });
        for local in
            self.frame.body.bound_locals(pattern).into_iter().filter(|_| !returns.is_true())
        {
            self.locals.returns_only_if(&self.frame, local, &returns);
        }
    }

    fn match_evaluated(&mut self, pattern: PatternId, value: &Value) {
        let (steps, ()) = self.capture(|this| this.match_pattern(pattern, value));
        let passes = steps.passes();
        self.builder.add_attempt(steps);
        if self.frame.checks_totality() {
            self.scope(|this| {
                if !passes.is_true() {
                    this.expand_cases(value, &[pattern]);
                }
                this.require(
                    passes.clone(),
                    Reason::Irrefutable,
                    this.frame.body[pattern].location,
                );
            });
        }
        self.builder.assume(passes, Warrant::Path);
    }

    pub(super) fn open_existentials(&mut self, pattern: &ConstructorPattern) {
        let info = types::constructor_info(self.db, pattern.constructor);
        let instance = types::Substitution::new(&info.variables, &pattern.type_arguments);
        let context: Vec<Predicate> =
            info.context.iter().map(|premise| premise.substitute(&instance)).collect();
        for variable in &pattern.existentials {
            if self.frame.open(variable) {
                self.generalize(variable, variable, &context, Opening::Hidden);
            }
        }
    }

    fn match_constructor(&mut self, pattern: &ConstructorPattern, value: &Value, is_named: bool) {
        let body = self.frame.body;
        self.builder.test(spec::test(self.db, pattern.constructor, &value.term));
        let name = |mut field: PatternId| loop {
            match body[field].kind {
                PatternKind::Bang(inner) => field = inner,
                PatternKind::Bind(local, None)
                    if self.locals.reserved_variable(&self.frame, local).is_none() =>
                {
                    return body[local].name.clone();
                }
                _ => return None,
            }
        };
        let names: Vec<_> = pattern.fields.iter().map(|field| name(*field)).collect();
        let fields = self.unfold(value, pattern.constructor, &pattern.type_arguments, &names);
        for (field, value) in pattern.fields.iter().zip(&fields) {
            self.match_value(*field, value, is_named);
        }
        if is_named {
            self.learn_from_fields(value, pattern.constructor, &fields);
        }
    }

    /// T-Alt: the fields of a value that `constructor` built, with their refinements. Those that
    /// have `names` become variables.
    pub(crate) fn unfold(
        &mut self,
        value: &Value,
        constructor: ConstructorId,
        types: &[Type],
        names: &[Option<Name>],
    ) -> Vec<Value> {
        let mut ty = self.constructor_at(constructor, &value.ty, types);
        let mut fields: Vec<Value> = Vec::new();
        for index in 0..types::constructor_info(self.db, constructor).fields.len() {
            let Shape::Function { binder, parameter, result } = ty.shape().clone() else { break };
            let mut term =
                spec::select(self.db, constructor, index, &value.term, parameter.sort().clone());
            if let Some(Some(name)) = names.get(index) {
                let variable = declare_apart(&mut self.builder, name, &parameter);
                self.builder.assume(variable.equals(&term), Warrant::Naming);
                self.knowledge.add_alias(&variable, &term);
                term = variable;
            }
            ty = result.substitute_one(&binder, &term);
            let field = self.assume(term, &parameter);
            // Only the fields of a parameter are trusted to have a size that fits in an `Int`.
            // Those of a call's result, such as `splitAt 1 [low ..]`, are not.
            self.note_field(value, constructor, &field);
            fields.push(field);
        }
        let mut hidden = spec::has_hidden_field(self.db, constructor)
            .then(|| spec::select(self.db, constructor, fields.len(), &value.term, Sort::int()));
        // Packing the same fields again gives the same value.
        if let Some(hidden) =
            hidden.as_mut().filter(|_| spec::packs_instances(self.db, constructor))
        {
            let sorts: Vec<_> = fields.iter().map(|field| field.term.sort().clone()).collect();
            if self.knowledge.add_unpacked(&value.term, &sorts, hidden) {
                *hidden = self.knowledge.packed_instances(sorts);
            }
        }
        let terms = fields.iter().map(|field| field.term.clone()).chain(hidden).collect();
        let built = spec::construct(self.db, constructor, terms, value.term.sort());
        // Without named fields, the equation would say no more than the test.
        if names.iter().any(Option::is_some) || (fields.is_empty() && !value.term.sort().is_bool())
        {
            self.builder.assume(value.term.equals(&built), Warrant::Path);
        }
        if !ty.conjuncts().is_empty() {
            self.assume(value.term.clone(), &ty);
        }
        fields
    }

    /// The type of a constructor that builds values of `ty`. `types` are for those of its
    /// variables that `ty` does not decide.
    pub(crate) fn constructor_at(
        &mut self,
        constructor: ConstructorId,
        ty: &RefinementType,
        types: &[Type],
    ) -> RefinementType {
        let declared = self.constructor_type(constructor);
        let given: Vec<_> = types.iter().map(|ty| self.frame.trivial(ty)).collect();
        let undecided = |position: usize| given.get(position).cloned();
        let skolem = &mut |predicate: &logic::Variable| self.builder.hidden_predicate(predicate);
        let opened =
            spec::open_constructor(self.db, self.module, constructor, ty, &undecided, skolem);
        let result = declared.split_function().1;
        let refines_index = matches!(result.shape(), Shape::Data { arguments, .. }
            if !arguments.iter().all(RefinementType::is_trivial));
        if !opened.is_exact
            || (refines_index && !is_only_a_tag(self.db, &self.frame, constructor, ty))
        {
            let why = format!(
                "a match on `{}` would lose a refinement of its type",
                constructor.name(self.db)
            );
            self.give_up(hir::Item::Body(self.frame.owner).name(), &why);
        }
        opened.ty
    }
}

/// Whether the matched value only selects a branch, as in `name :: Field a -> String`, so that no
/// value of `a` enters or leaves the function. With `Field a -> a`, a caller would take the result
/// to meet the refinement of the constructor's index.
fn is_only_a_tag(
    db: &dyn Db,
    frame: &Frame<'_>,
    constructor: ConstructorId,
    ty: &RefinementType,
) -> bool {
    let (body, matched) = (frame.body, ty.erase());
    let (_, context, function) = types::value_type(db, frame.owner).split_forall();
    let (mut others, result) = function.split_function();
    let Some(position) = others.iter().position(|parameter| **parameter == matched) else {
        return false;
    };
    others[position] = result;
    let variables = matched.free_variables();
    let mut others = others.into_iter().chain(context.iter().flat_map(types::Predicate::types));
    // A local polymorphic function could bind a type variable of the same name, which the test of
    // free variables would confuse with these.
    let is_local_quantifier = |(id, expr): (types::ExprId, &types::Expr)| {
        id != body.root && matches!(expr.kind, types::ExprKind::TypeLambda(..))
    };
    // A tag that is nested in a value may have a sibling field that mentions those variables,
    // unless every field in sight has a closed type.
    let is_closed = |&other: &ConstructorId| {
        let info = types::constructor_info(db, other);
        info.context.is_empty()
            && info.fields.iter().all(|field| field.ty.free_variables().is_empty())
    };
    types::constructor_info(db, constructor).fields.is_empty()
        && (types::data_info(db, constructor.parent(db)).constructors.iter().all(is_closed)
            || only_matches_parameters(body, constructor))
        && !variables.is_empty()
        && !body.exprs.iter().any(is_local_quantifier)
        && others.all(|other| {
            other.free_variables().iter().all(|variable| !variables.contains(variable))
        })
}

/// Whether each pattern of the constructor is the whole of a parameter in one of the equations.
fn only_matches_parameters(body: &types::Body, constructor: ConstructorId) -> bool {
    let code = crate::calls::split_lambdas(body, body.root).1;
    let types::ExprKind::Match(equations) = &body[code].kind else { return false };
    let is_parameter = |id| equations.clauses.iter().any(|clause| clause.patterns.contains(&id));
    equations.origin == types::MatchOrigin::Equations
        && body.patterns.iter().all(|(id, pattern)| {
            !matches!(&pattern.kind, PatternKind::Constructor(built) if built.constructor == constructor)
                || is_parameter(id)
        })
}
