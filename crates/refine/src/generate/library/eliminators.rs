//! The functions that take a value apart, such as `maybe` and the bind of `Either`, are read as the
//! `case` that they stand for. So each operand is checked under the condition that it is chosen.

use hir::{ConstructorId, Db, KnownConstructor, KnownType, KnownValue, Location, SourceFile};
use logic::Term;
use spec::{RefinementType, Shape};
use types::{ExprId, ExprKind, TypeKind};

use crate::calls::Spine;
use crate::generate::Generator;
use crate::generate::call::Operand;
use crate::generate::laziness::forcing::handed_over;
use crate::generate::state::frame::Frame;
use crate::generate::typing::expression::parameter_name;
use crate::generate::typing::template::Extent;
use crate::generate::value::Value;
use crate::obligation::Blame;
use crate::{Reason, Warrant};

/// What becomes of a value that one constructor built.
enum Branch<'a> {
    /// The function, applied to the fields.
    Apply(ExprId),
    /// The operand itself.
    Take(&'a Operand),
    /// The only field.
    Field,
    /// This constructor, of the same fields.
    Rebuild(KnownConstructor),
    /// This constructor, of the operand.
    Wrap(KnownConstructor, &'a Operand),
    /// This constructor, of `()`.
    Unit(KnownConstructor),
}

struct Cases<'a> {
    scrutinee: &'a Operand,
    branches: Vec<(ConstructorId, Branch<'a>)>,
}

impl Generator<'_> {
    pub(crate) fn by_cases(
        &mut self,
        spine: &Spine<'_>,
        operands: &[Operand],
        location: Location,
        expected: Option<(&RefinementType, &Blame)>,
    ) -> Option<Value> {
        let Cases { scrutinee, branches } =
            cases_of(self.db, self.module, &self.frame, spine, operands)
                .filter(|_| !self.needs_terms())?;
        let result =
            operands.iter().try_fold(&self.frame.body[spine.function].ty, |ty, _| {
                match ty.kind() {
                    TypeKind::Function(_, rest) => Some(rest),
                    _ => None,
                }
            })?;
        let plain = self.frame.trivial(result);
        let fits = |(ty, _): &(&RefinementType, &Blame)| {
            ty.erase() == plain.erase()
                && !ty.shape().children().any(|part| part.mentions(ty.value()))
        };
        let scrutinee = match scrutinee {
            Operand::Expr(expr) => self.synthesize(*expr),
            Operand::Value(value, _) => value.clone(),
        };
        let (ty, blame) = match expected.filter(fits) {
            Some((ty, blame)) => (ty.clone(), blame.clone()),
            None => (
                self.template(&plain, Extent::Everywhere),
                Blame::new(location, Reason::Argument(None)),
            ),
        };
        Some(self.declare_checked("", &ty, |this| {
            for (constructor, branch) in &branches {
                this.scope(|this| {
                    let scrutinee = this.force(&scrutinee);
                    this.builder
                        .assume(spec::test(this.db, *constructor, &scrutinee.term), Warrant::Path);
                    let fields = this.unfold(&scrutinee, *constructor, &[], &[]);
                    this.check_branch(branch, &fields, &ty, &blame);
                });
            }
        }))
    }

    fn check_branch(
        &mut self,
        branch: &Branch<'_>,
        fields: &[Value],
        expected: &RefinementType,
        blame: &Blame,
    ) {
        match branch {
            Branch::Apply(function) => self.check_applied(*function, fields, expected, blame),
            Branch::Take(Operand::Expr(expr)) => self.check(*expr, expected, blame),
            Branch::Take(Operand::Value(value, _)) => self.deliver(value, expected, blame),
            Branch::Field => self.deliver(&fields[0], expected, blame),
            Branch::Rebuild(constructor) => {
                self.check_built(constructor.id(self.db), fields, expected, blame)
            }
            Branch::Wrap(constructor, operand) => {
                let field = match operand {
                    Operand::Expr(expr) => self.synthesize(*expr),
                    Operand::Value(value, _) => value.clone(),
                };
                self.check_built(constructor.id(self.db), &[field], expected, blame);
            }
            Branch::Unit(constructor) => {
                let unit =
                    self.declare("", &RefinementType::trivial(self.db, &types::unit_type(self.db)));
                self.check_built(constructor.id(self.db), &[unit], expected, blame);
            }
        }
    }

    /// Checks the call of a function, whose parameters get the very values if it is a lambda.
    fn check_applied(
        &mut self,
        function: ExprId,
        arguments: &[Value],
        expected: &RefinementType,
        blame: &Blame,
    ) {
        let node = &self.frame.body[function];
        match (&node.kind, arguments) {
            (_, []) => self.check(function, expected, blame),
            (&ExprKind::Lambda(local, inner), [first, rest @ ..]) => {
                let name = parameter_name(self.frame.body, local, inner).unwrap_or_default();
                let variable = self.builder.declare(name, first.term.sort());
                self.builder.assume(variable.equals(&first.term), Warrant::Naming);
                self.bind_local(local, Value { term: variable, ..first.clone() });
                self.check_applied(inner, rest, expected, blame);
            }
            _ => {
                let blame = &blame.at(node.location);
                let operands =
                    arguments.iter().map(|value| Operand::Value(value.clone(), node.location));
                let result =
                    self.call(function, operands.collect(), node.location, Some((expected, blame)));
                self.deliver(&result, expected, blame);
            }
        }
    }

    fn check_built(
        &mut self,
        constructor: ConstructorId,
        fields: &[Value],
        expected: &RefinementType,
        blame: &Blame,
    ) {
        let mut wanted = self.constructor_at(constructor, expected, &[]);
        for field in fields {
            if let Shape::Function { parameter, result, .. } = wanted.shape().clone() {
                self.subtype(field, &parameter, blame);
                wanted = result;
            }
        }
        let terms: Vec<Term> = fields
            .iter()
            .map(|field| handed_over(&mut self.builder, field, field.term.sort()))
            .collect();
        let built = spec::construct(self.db, constructor, terms, expected.sort());
        self.establish_invariants(&built, expected, blame.location);
        self.require_conjuncts(
            &Value::new(built, expected.with_conjuncts(Vec::new())),
            expected,
            blame,
        );
    }
}

fn cases_of<'a>(
    db: &dyn Db,
    module: SourceFile,
    frame: &Frame<'_>,
    spine: &Spine<'_>,
    operands: &'a [Operand],
) -> Option<Cases<'a>> {
    use Branch::*;
    use KnownConstructor::{False, Just, Left, Nothing, Right, True};
    let known = spine.known_head(db, frame.body)?;
    // The monad's constructors for failure and for success.
    let monad = || {
        let ty = frame.resolve(spine.types.first()?);
        let constructors = match KnownType::of(db, ty.as_data()?.0)? {
            KnownType::Maybe => (Nothing, Just),
            KnownType::Either => (Left, Right),
            _ => return None,
        };
        spec::is_library_monad(db, module, &ty).then_some(constructors)
    };
    let (scrutinee, branches) = match (known, operands) {
        (KnownValue::Maybe, [fallback, function, optional]) => {
            (optional, [(Nothing, Take(fallback)), (Just, Apply(function.as_expr()?))])
        }
        (KnownValue::FromMaybe, [fallback, optional]) => {
            (optional, [(Nothing, Take(fallback)), (Just, Field)])
        }
        (KnownValue::Either, [on_left, on_right, either]) => {
            (either, [(Left, Apply(on_left.as_expr()?)), (Right, Apply(on_right.as_expr()?))])
        }
        (KnownValue::Bool, [otherwise, then, condition]) => {
            (condition, [(False, Take(otherwise)), (True, Take(then))])
        }
        (KnownValue::Bind, [action, next]) | (KnownValue::BindFlipped, [next, action]) => {
            let (failure, success) = monad()?;
            (action, [(failure, Rebuild(failure)), (success, Apply(next.as_expr()?))])
        }
        (KnownValue::ReplaceBy, [result, action]) | (KnownValue::Replace, [action, result]) => {
            let (failure, success) = monad()?;
            (action, [(failure, Rebuild(failure)), (success, Wrap(success, result))])
        }
        (KnownValue::Then | KnownValue::ThenApplicative, [action, next]) => {
            let (failure, success) = monad()?;
            (action, [(failure, Rebuild(failure)), (success, Take(next))])
        }
        (KnownValue::When, [condition, action]) => {
            (condition, [(False, Unit(monad()?.1)), (True, Take(action))])
        }
        (KnownValue::Unless, [condition, action]) => {
            (condition, [(False, Take(action)), (True, Unit(monad()?.1))])
        }
        (KnownValue::Guard, [condition]) if monad()? == (Nothing, Just) => {
            (condition, [(False, Rebuild(Nothing)), (True, Unit(Just))])
        }
        // `uncurry` is lazy in the pair, so it is a `case` only if the pair is known to return.
        (KnownValue::Uncurry, [function, pair @ Operand::Value(value, _)]) if value.is_total() => {
            return Some(Cases {
                scrutinee: pair,
                branches: vec![(ConstructorId::tuple(db, 2), Apply(function.as_expr()?))],
            });
        }
        _ => return None,
    };
    let branches = branches.into_iter().map(|(constructor, branch)| (constructor.id(db), branch));
    Some(Cases { scrutinee, branches: branches.collect() })
}
