//! The core of the rule for application: each argument meets its parameter, and the call returns only
//! if the arguments that it forces do.

use logic::Term;
use spec::{RefinementType, Shape};
use types::ExprKind;

use super::call_terms::constructor_term;
use super::higher_rank::{quantified_by, with_instances};
use crate::Warrant;
use crate::divergence::{Treatment, of_expression};
use crate::generate::Generator;
use crate::generate::call::{Argument, Head, Meaning, Premise};
use crate::generate::laziness::forcing::handed_over;
use crate::generate::state::evaluation::Demand;
use crate::generate::value::{Value, singleton};
use crate::obligation::Blame;

/// Whether a call returns, as far as its arguments have been seen.
struct Outcome {
    /// A necessary condition for the call to return.
    returns: Term,
    /// Whether it may diverge even under that condition.
    may_diverge: bool,
}

impl Generator<'_> {
    /// T-App, for a head whose type is instantiated: each argument is checked against its
    /// parameter, and substituted for it in the result. `plain` is the head's Haskell type.
    pub(crate) fn apply(
        &mut self,
        head: Head,
        plain: &types::Type,
        arguments: Vec<Argument>,
        blame: &Blame,
    ) -> Value {
        let (mut ty, count) = (head.ty.clone(), arguments.len());
        let may_diverge = head.divergence.may_diverge;
        let (mut term, is_transparent) = match &head.meaning {
            Meaning::Value(value) => (value.term.coerce(ty.sort()), !may_diverge),
            // A call that may not return stands for some inhabitant of its type. At two refinements
            // of a type variable, no one term need inhabit both.
            Meaning::Transparent(term) => {
                (term.coerce(ty.sort()), !may_diverge || head.types.is_empty())
            }
            Meaning::Opaque(term) => {
                (term.coerce(ty.sort()), count == 0 && (!may_diverge || head.types.is_empty()))
            }
            Meaning::Constructor(_) if head.has_hidden_dictionary => {
                (self.builder.declare("", ty.sort()), true)
            }
            Meaning::Constructor(constructor) => (
                constructor_term(
                    self.db,
                    &mut self.builder,
                    &self.knowledge,
                    *constructor,
                    ty.sort(),
                ),
                true,
            ),
        };
        let mut call = Outcome { returns: Term::bool(true), may_diverge };
        if let Meaning::Value(value) = &head.meaning {
            call.returns = value.returns.clone();
        }
        let mut plain = plain.clone();
        for (position, argument) in arguments.into_iter().enumerate() {
            if !ty.conjuncts().is_empty() && !call.may_diverge {
                ty = self.provided(&call.returns, |this| this.assume(term.clone(), &ty)).ty;
            }
            if matches!(ty.shape(), Shape::Forall { variables, .. } if variables.is_empty()) {
                ty = self.instantiate_freely(&ty, &[], blame);
            }
            if !matches!(ty.shape(), Shape::Function { .. }) {
                let (value, plain) = (Value::new(term, ty), self.frame.trivial(&plain));
                Value { term, ty, .. } = self.reshape(&value, &plain, blame);
            }
            let Shape::Function { binder, parameter, result } = ty.shape().clone() else {
                self.give_up(blame.location, "the type of this function is not known");
                break;
            };
            let treatment = |this: &Self| {
                head.treatment(this.db, this.module, this.frame.owner, position, count)
            };
            let quantified = quantified_by(&self.frame, &argument);
            let argument = self.pass(argument, &parameter, &treatment, &mut call, blame);
            term =
                term.invoke(&argument).unwrap_or_else(|| self.builder.declare("", result.sort()));
            ty = match quantified.is_empty() || !result.mentions(&binder) {
                true => result.substitute_one(&binder, &argument),
                false => with_instances(&mut self.builder, &result, &binder, &argument, quantified),
            };
            if let types::TypeKind::Function(_, rest) = plain.kind() {
                plain = rest.clone();
            }
        }
        if matches!(head.meaning, Meaning::Constructor(_)) {
            self.establish_invariants(&term, &ty, blame.location);
        }
        let is_unsaturated =
            matches!(ty.shape(), Shape::Function { .. }) && self.is_higher_order() && !may_diverge;
        let result = |this: &mut Self| {
            if is_transparent || is_unsaturated {
                return this.result_of(Some(term), &ty);
            }
            let value = this.result_of(None, &ty);
            let temporary = value
                .term
                .as_variable()
                .filter(|variable| variable.is_anonymous() && singleton(&ty).is_none());
            temporary
                .into_iter()
                .for_each(|temporary| this.report.describe(temporary.clone(), term.clone()));
            value
        };
        let value = self.provided(&call.returns, |this| match call.may_diverge {
            true => this.diverging(&ty, result),
            false => result(this),
        });
        Value { returns: Term::and([call.returns, value.returns.clone()]), ..value }
    }

    /// Checks an argument against its parameter, and gives its term.
    fn pass(
        &mut self,
        argument: Argument,
        parameter: &RefinementType,
        treatment: &dyn Fn(&Self) -> Treatment,
        call: &mut Outcome,
        blame: &Blame,
    ) -> Term {
        let (value, blame) = match argument {
            Argument::Value(value, location) => (value, blame.at(location)),
            Argument::Under(premise, argument) => {
                self.scope(|this| {
                    match premise {
                        Premise::Condition(condition) => {
                            this.builder.assume(condition, Warrant::Path)
                        }
                        Premise::Value(variable, ty) => {
                            let term = this.builder.declare_variable(variable, ty.sort());
                            this.assume(term, &ty);
                        }
                    }
                    this.pass(*argument, parameter, treatment, call, blame);
                });
                return self.builder.declare("", parameter.sort());
            }
            // Coinduction: the recursive call's type may justify this field, but not the
            // constructor around it.
            Argument::Corecursive(expr) => {
                let blame = blame.at(self.frame.body[expr].location);
                self.scope(|this| this.check(expr, parameter, &blame));
                return self.builder.declare("", parameter.sort());
            }
            Argument::Deferred(expr) => {
                let may_diverge = of_expression(self.db, self.frame.owner, expr).may_diverge;
                let demand = match may_diverge && treatment(self) == Treatment::HandedOn {
                    true => Demand::Guarded,
                    false => Demand::Promised(
                        parameter.clone(),
                        blame.at(self.frame.body[expr].location),
                    ),
                };
                call.may_diverge |= matches!(demand, Demand::Guarded);
                let check = |this: &mut Self| match this.frame.body[expr].kind {
                    ExprKind::Lambda(..) | ExprKind::TypeLambda(..) => {
                        this.check_function(expr, parameter, blame)
                    }
                    _ => {
                        this.check(expr, parameter, blame);
                        this.builder.declare("", parameter.sort())
                    }
                };
                return self.under(demand, check).0;
            }
        };
        if value.is_total() {
            self.subtype(&value, parameter, &blame);
            return value.term.coerce(parameter.sort());
        }
        let check_evaluated = |this: &mut Self| {
            this.under(Demand::Guarded, |this| {
                this.scope(|this| this.deliver(&value, parameter, &blame))
            })
        };
        match treatment(self) {
            Treatment::Strict if !value.is_partial => {
                check_evaluated(self);
                call.returns = Term::and([call.returns.clone(), value.returns.clone()]);
                return value.term.coerce(parameter.sort());
            }
            Treatment::StrictLater if !value.is_partial => {
                self.subtype(&value, parameter, &blame);
                call.returns = Term::and([call.returns.clone(), value.returns.clone()]);
            }
            Treatment::HandedOn => {
                check_evaluated(self);
                call.may_diverge = true;
            }
            _ => self.subtype(&value, parameter, &blame),
        }
        handed_over(&mut self.builder, &value, parameter.sort())
    }
}
