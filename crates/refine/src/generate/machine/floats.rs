//! The types of the library's functions at floating-point numbers, where its laws do not hold.

use hir::{Db, KnownArithmetic, KnownConstructor, SourceFile, ValueId, ValueKind};
use indexmap::IndexSet;
use limits::effort;
use logic::float::Format;
use logic::{Operator, Sort, Term, TermKind};
use spec::{Departure, Dictionary, RefinementType, Shape};
use types::{ExprKind, Type};

use super::rounding::{Rounding, whole};
use crate::Warrant;
use crate::generate::Generator;
use crate::generate::call::{Head, Meaning};
use crate::generate::classes::keys::compared_by_order;
use crate::generate::library::arrows::split_arrows;
use crate::generate::library::containers::Container;
use crate::generate::numbers::{at_most, below, convert};
use crate::generate::state::frame::Frame;
use crate::generate::state::inference::Inference;
use crate::topics::without_results;

impl Generator<'_> {
    /// A function of the library that has no rule here keeps its preconditions, and promises nothing.
    pub(super) fn with_rounding(&mut self, head: Head, dictionaries: &[&Dictionary]) -> Head {
        let (db, module) = (self.db, self.module);
        let Some((value, types)) = head.global.clone() else { return head };
        if let Some(ty) = self.float_signature(value, &types) {
            let meaning = Meaning::Transparent(spec::call(db, module, value, &types));
            return Head { ty, types: Vec::new(), meaning, ..head };
        }
        let is_method = matches!(value.kind(db), ValueKind::Method(_));
        let at_float = types.first().and_then(|ty| spec::float_format(db, module, ty));
        if is_method && at_float.is_some() {
            // Use the class's type, since the instance's lacks the precondition.
            let ty = spec::signature(db, module, value).ty.without_promises(db, module);
            let types = types.iter().map(|ty| RefinementType::trivial(db, ty)).collect();
            return Head { ty, types, ..head };
        }
        // A newtype's arithmetic has been given the rules of its field already.
        let is_derived = is_method && head.types.is_empty();
        let rounds = |dictionary: &&Dictionary| dictionary.departure == Some(Departure::Rounding);
        match dictionaries.iter().any(rounds) && !is_derived {
            true => Head { ty: head.ty.without_promises(db, module), ..head },
            false => Head { ty: without_float_order(db, module, &head.ty, &types), ..head },
        }
    }

    /// The type of an operation that takes or makes floating-point numbers.
    pub(crate) fn float_signature(
        &mut self,
        value: ValueId,
        types: &[Type],
    ) -> Option<RefinementType> {
        use KnownArithmetic::*;
        let (db, module) = (self.db, self.module);
        let known = KnownArithmetic::of(db, value).filter(|_| self.machine.is_on())?;
        let plain = types::value_type(db, value).instantiate(types);
        let (parameters, result) = plain.split_function();
        let format = |ty: &Type| spec::float_format(db, module, ty);
        let (source, target) = (parameters.first().and_then(|ty| format(ty)), format(result));
        source.or(target).filter(|_| !matches!(known, Sum | Product))?;
        let unrefined: Vec<_> = types.iter().map(|ty| RefinementType::trivial(db, ty)).collect();
        let mut arrows =
            split_arrows(db, &mut self.builder, &spec::signature(db, module, value).ty, &unrefined);
        if known.is_exact_on_floats() || matches!(known, Pi | Sqrt | Log) {
            return Some(arrows.into_type());
        }
        let rounding = target.map(|format| Rounding {
            format,
            landmarks: landmarks(db, module, &self.frame, &self.inference, format),
        });
        let (operands, law) = (arrows.operands(), arrows.result.clone());
        let fact = |result: &Term| {
            let operation = |operator, operands| {
                Term::and(
                    rounding.as_ref().map(|rule| rule.of_operation(&operator, operands, result)),
                )
            };
            match (known, &operands[..]) {
                (Add, [left, right]) => operation(Operator::Add, [left, right]),
                (Subtract, [left, right]) | (SubtractFrom, [right, left]) => {
                    operation(Operator::Subtract, [left, right])
                }
                (Multiply, [left, right]) => operation(Operator::Multiply, [left, right]),
                (Divide, [left, right]) => operation(Operator::Divide, [left, right]),
                (Recip, [number]) => operation(Operator::Divide, [&whole(1), number]),
                (Succ, [number]) => operation(Operator::Add, [number, &whole(1)]),
                (Pred, [number]) => operation(Operator::Subtract, [number, &whole(1)]),
                (Power, [base, exponent]) => {
                    let is_square = exponent.equals(&Term::number(2, exponent.sort().clone()));
                    is_square.implies(&operation(Operator::Multiply, [base, base]))
                }
                (FloatToDouble, [number]) => result.equals(number),
                (
                    FromInteger | FromIntegral | FromRational | RealToFrac | ToEnum | IntToDouble
                    | IntToFloat | DoubleToFloat | ToRational,
                    [number],
                ) => {
                    let converted = match &rounding {
                        Some(rule) if source.is_none_or(|narrow| narrow > rule.format) => {
                            rule.of_conversion(number, result)
                        }
                        _ => result.equals(&convert(number, result.sort())),
                    };
                    Term::and(source.map(|format| number.is_finite(format))).implies(&converted)
                }
                (Floor | Ceiling | Truncate | Round, [number]) => {
                    // Rounding to `Int` requires a finite number.
                    let is_required = spec::is_machine_int(db, module, &law.erase());
                    let is_finite =
                        source.filter(|_| !is_required).map(|format| number.is_finite(format));
                    Term::and(is_finite).implies(&law.open(result).refinement())
                }
                _ => unrounded_fact(db, known, &operands, result),
            }
        };
        arrows.result = law.unrefined_shape().strengthen_with(None, fact);
        Some(arrows.into_type())
    }

    /// A sum or a product is not negative, unless some element is negative or NaN. A product of zero
    /// and an overflow is NaN, so its elements must be small too.
    pub(crate) fn assume_rounded_total(
        &mut self,
        container: &Container,
        is_product: bool,
        result: &Term,
    ) {
        let is_tame = |number: &Term| {
            let is_small = is_product.then(|| at_most(number, &whole(1)));
            Term::and(is_small.into_iter().chain([at_most(&whole(0), number)]))
        };
        self.provided(&is_tame(result).negated(), |this| {
            let culprit = this.declare("", &container.element).term;
            let facts = [below(&Term::int(0), &container.length), is_tame(&culprit).negated()];
            this.builder.assume(Term::and(facts), Warrant::Law);
        });
    }
}

/// The type without what its result says of the order of a variable that may stand for NaN.
/// `toAscList` is handed no `Ord`, yet a set that holds NaN is not sorted.
fn without_float_order(
    db: &dyn Db,
    module: SourceFile,
    ty: &RefinementType,
    types: &[Type],
) -> RefinementType {
    let Shape::Forall { variables, .. } = ty.shape() else { return ty.clone() };
    let floats = variables.iter().zip(types).filter(|(_, at)| spec::holds_float(db, module, at));
    let unordered: Vec<_> = floats.map(|(variable, _)| spec::sort_variable(variable)).collect();
    without_results(ty, &|term| {
        let mut found = false;
        term.walk(&mut |part| {
            let compared = compared_by_order(part).and_then(Sort::as_variable);
            found |= compared.is_some_and(|variable| unordered.contains(variable));
            !found
        });
        found
    })
}

fn unrounded_fact(db: &dyn Db, known: KnownArithmetic, operands: &[Term], result: &Term) -> Term {
    use KnownArithmetic::*;
    let are_equal =
        |left: &Term, right: &Term| Term::and([at_most(left, right), at_most(right, left)]);
    let choice = Term::if_then_else;
    let (zero, one) = (whole(0), whole(1));
    match (known, operands) {
        (Equal, [left, right]) => result.equals(&are_equal(left, right)),
        (NotEqual, [left, right]) => result.equals(&are_equal(left, right).negated()),
        (Compare, [left, right]) => {
            let [less, same, greater] =
                [KnownConstructor::Less, KnownConstructor::Equal, KnownConstructor::Greater]
                    .map(|known| spec::construct(db, known.id(db), Vec::new(), result.sort()));
            let otherwise = choice(are_equal(left, right), same, greater);
            result.equals(&choice(below(left, right), less, otherwise))
        }
        (Signum, [number]) => {
            let otherwise = choice(below(number, &zero), whole(-1), number.clone());
            result.equals(&choice(below(&zero, number), one, otherwise))
        }
        (IsNan, [number]) => result.equals(&at_most(number, number).negated()),
        (IsInfinite, [number]) => result.equals(&number.is_infinite()),
        (Exp, [number]) => Term::and([
            at_most(&zero, number).implies(&at_most(&one, result)),
            at_most(number, &zero)
                .implies(&Term::and([at_most(&zero, result), at_most(result, &one)])),
        ]),
        (Sin | Cos, [number]) => number
            .is_finite(Format::Double)
            .implies(&Term::and([at_most(&whole(-1), result), at_most(result, &one)])),
        _ => Term::bool(true),
    }
}

/// The constants of the specifications and the code in sight that the format can hold.
fn landmarks(
    db: &dyn Db,
    module: SourceFile,
    frame: &Frame<'_>,
    inference: &Inference,
    format: Format,
) -> Vec<Term> {
    let mut constants = vec![whole(0), whole(1), whole(-1)];
    for qualifier in inference.qualifiers() {
        qualifier.body.walk(&mut |part| {
            constants.extend(Some(part.clone()).filter(|part| *part.sort() == Sort::real()));
            true
        });
    }
    constants.extend(frame.body.exprs.values().filter_map(|expr| match &expr.kind {
        ExprKind::Literal(literal) => {
            spec::rounded_literal(db, module, literal, &frame.resolve(&expr.ty))
        }
        _ => None,
    }));
    let numbers = constants.iter().filter_map(|constant| match constant.kind() {
        TermKind::Int(number) => Some(format.round(&number.clone().into())),
        TermKind::Real(number) => Some(format.round(number)),
        _ => None,
    });
    let finite =
        numbers.filter(|number| *number <= format.greatest() && -number <= format.greatest());
    let distinct: IndexSet<_> = finite.collect();
    distinct.into_iter().take(effort::ROUNDING_LANDMARKS).map(Term::real).collect()
}
