//! Evaluates the terms of refinements, over the same values as code.
//!
//! A term whose value the logic leaves open, such as `x / 0`, cannot be run.

mod calls;
mod collections;
mod reals;
mod strings;

use std::cmp::Ordering;

use logic::{Head, Operator, Sort, Term, TermKind, Variable, float};
use num_integer::Integer;
use num_traits::ToPrimitive;

use crate::exact::{as_double, exact_arithmetic};
use crate::form::fixed_range;
use crate::heap::Function;
use crate::heap::value::{Link, Thunk, Value};
use crate::interpreter::Interpreter;
use crate::stop::{OPEN, OVERFLOW, Result, Stop, finite};
use crate::typing::ids::Types;

/// Reals that differ by less than this share of their size may differ by rounding alone.
const ROUNDING: f64 = 1e-5;

/// Opening a lambda takes about as long as this many steps.
const OPENING_COST: u64 = 50;

/// The evaluator of terms. Their variables are bound in the heap.
pub(crate) struct Terms<'a, 'db> {
    interpreter: &'a mut Interpreter<'db>,
}

impl<'a, 'db> Terms<'a, 'db> {
    pub(crate) fn new(interpreter: &'a mut Interpreter<'db>) -> Self {
        Terms { interpreter }
    }
}

impl Terms<'_, '_> {
    fn nested<T>(&mut self, work: impl FnOnce(&mut Self) -> Result<T>) -> Result<T> {
        self.interpreter.fuel.descend()?;
        let result = work(self);
        self.interpreter.fuel.ascend();
        result
    }

    pub(crate) fn holds(&mut self, term: &Term, at: Link) -> Result<bool> {
        let value = self.term(term, at)?;
        self.interpreter.is_true(value)
    }

    /// The value of a term. That of a variable is not forced.
    pub(crate) fn operand(&mut self, term: &Term, at: Link) -> Result<Thunk> {
        if let Some(variable) = term.as_variable() {
            return self.interpreter.heap.variables.find(at, variable).ok_or(OPEN);
        }
        let value = self.term(term, at)?;
        Ok(self.interpreter.heap.done(value))
    }

    fn operands(&mut self, terms: &[Term], at: Link) -> Result<Vec<Thunk>> {
        terms.iter().map(|term| self.operand(term, at)).collect()
    }

    fn term(&mut self, term: &Term, at: Link) -> Result<Value> {
        self.nested(|this| match term.kind() {
            TermKind::Variable(_) => {
                let thunk = this.operand(term, at)?;
                this.interpreter.force(thunk)
            }
            TermKind::Bool(truth) => Ok(this.interpreter.truth(*truth)),
            TermKind::Int(number)
                if this.interpreter.program.has_machine_numbers && *term.sort() == Sort::real() =>
            {
                Ok(Value::Double(float::decode(&number.clone().into())))
            }
            TermKind::Real(number) if this.interpreter.program.has_machine_numbers => {
                Ok(Value::Double(float::decode(number)))
            }
            TermKind::Int(number) => {
                this.convert(Value::Int(number.to_i128().ok_or(OVERFLOW)?), term.sort(), false)
            }
            TermKind::Real(number) => finite(number.to_f64().ok_or(OVERFLOW)?),
            TermKind::Apply(operator, operands) => this.operate(operator, operands, term, at),
            TermKind::Lambda(_) => {
                Ok(this.interpreter.heap.closure(Function::Abstraction(term.clone(), at)))
            }
            TermKind::Bound(_) | TermKind::Forall(_) => Err(OPEN),
        })
    }

    pub(crate) fn apply_abstraction(
        &mut self,
        lambda: &Term,
        at: Link,
        argument: Thunk,
    ) -> Result<Value> {
        let TermKind::Lambda(binder) = lambda.kind() else { return Err(OPEN) };
        self.interpreter.fuel.charge(OPENING_COST);
        // The name is fresh: source names have no spaces, and the step count only grows.
        let variable = Variable::new("bound variable", self.interpreter.fuel.steps() as u32);
        let body = binder.open(&Term::variable(variable.clone(), binder.sort.clone()));
        let at = self.interpreter.heap.variables.bind(at, variable, argument);
        self.term(&body, at)
    }

    fn operate(
        &mut self,
        operator: &Operator,
        terms: &[Term],
        whole: &Term,
        at: Link,
    ) -> Result<Value> {
        use Operator::*;
        let truth = match (operator, terms) {
            (Not, [only]) => !self.holds(only, at)?,
            (And, _) => !self.any(terms.iter().map(|term| (term, false)), at)?,
            (Or, _) => self.any(terms.iter().map(|term| (term, true)), at)?,
            (Implies, [premise, goal]) => self.any([(premise, false), (goal, true)], at)?,
            (IfThenElse, [condition, then, otherwise]) => {
                let branch = if self.holds(condition, at)? { then } else { otherwise };
                return self.term(branch, at);
            }
            (Equal | NotEqual | Less | LessOrEqual | Greater | GreaterOrEqual, [left, right]) => {
                self.relate(operator, left, right, at)?
            }
            (Coerce, [only]) => return self.term(only, at),
            (Convert, [only]) => {
                let value = self.term(only, at)?;
                return self.convert(value, whole.sort(), true);
            }
            (Negate, [only]) => {
                let value = self.term(only, at)?;
                return self.arithmetic(&Subtract, Value::Int(0), value);
            }
            (Add | Subtract | Multiply | Divide | Div | Mod | Quot | Rem, [first, rest @ ..]) => {
                return rest.iter().try_fold(self.term(first, at)?, |left, right| {
                    let right = self.term(right, at)?;
                    self.arithmetic(operator, left, right)
                });
            }
            (Test(name), [only]) => {
                let (id, value) = (
                    self.interpreter.meanings.constructor_named(self.interpreter.program, name)?,
                    self.operand(only, at)?,
                );
                self.interpreter.open(id, value)?.is_some()
            }
            (Select(name, position), [only]) => {
                let (id, value) = (
                    self.interpreter.meanings.constructor_named(self.interpreter.program, name)?,
                    self.operand(only, at)?,
                );
                let fields = self.interpreter.open(id, value)?.unwrap_or_default();
                return self.interpreter.force(*fields.get(*position).ok_or(OPEN)?);
            }
            (Construct(name), _) => {
                let (id, mut fields) = (
                    self.interpreter.meanings.constructor_named(self.interpreter.program, name)?,
                    self.operands(terms, at)?,
                );
                // Drop the hidden field that the logic adds for an implicit parameter.
                fields.truncate(
                    types::constructor_info(self.interpreter.program.db, id).fields.len(),
                );
                let constructor = self.interpreter.constructor(id, Types::NONE)?;
                return self.interpreter.apply_all(constructor, &fields);
            }
            (Invoke, [function, argument]) => {
                let (function, argument) = (self.term(function, at)?, self.operand(argument, at)?);
                return self.interpreter.unobserved(|this| this.apply(function, argument));
            }
            (Strings(operator), _) => {
                let operands = self.operands(terms, at)?;
                return self.string_operation(*operator, &operands);
            }
            (Call(callee), _) => {
                let operands = self.operands(terms, at)?;
                return self.call(callee, terms, &operands);
            }
            _ => {
                let operands = self.operands(terms, at)?;
                return self.collection(operator, &operands, terms, whole.sort());
            }
        };
        Ok(self.interpreter.truth(truth))
    }

    /// Whether some term has the truth value paired with it. If one does, it does not matter that
    /// others cannot be run, as in `x == 0 || y / x > 0`.
    fn any<'t>(
        &mut self,
        terms: impl IntoIterator<Item = (&'t Term, bool)>,
        at: Link,
    ) -> Result<bool> {
        let mut answer = Ok(false);
        for (term, wanted) in terms {
            match self.holds(term, at) {
                Ok(truth) if truth == wanted => return Ok(true),
                Ok(_) => {}
                Err(breach @ Stop::Breached(_)) => return Err(breach),
                Err(stop) => answer = answer.and(Err(stop)),
            }
        }
        answer
    }

    fn relate(&mut self, relation: &Operator, left: &Term, right: &Term, at: Link) -> Result<bool> {
        let is_equality = matches!(relation, Operator::Equal | Operator::NotEqual);
        let is_real = [left, right].iter().any(|side| *side.sort().head() == Head::Real);
        if is_real && self.interpreter.program.has_machine_numbers {
            let ordering = self.compare_exactly([left, right], is_equality, at)?;
            return Ok(ordering.is_some_and(|ordering| is_met(relation, ordering)));
        }
        let (first, second) = (self.operand(left, at)?, self.operand(right, at)?);
        let ordering = if is_real {
            let (first, second) = (self.interpreter.force(first)?, self.interpreter.force(second)?);
            compare_reals(self.real(first)?, self.real(second)?)?
        } else if is_equality && first == second {
            Ordering::Equal
        } else if is_equality
            || self.interpreter.meanings.is_ordered(self.interpreter.program, left.sort())
        {
            self.compare(first, second)?
        } else {
            return Err(OPEN);
        };
        Ok(is_met(relation, ordering))
    }

    /// By structure, as a derived instance compares.
    pub(crate) fn compare(&mut self, left: Thunk, right: Thunk) -> Result<Ordering> {
        self.nested(|this| match (this.interpreter.force(left)?, this.interpreter.force(right)?) {
            (Value::Int(left), Value::Int(right)) => Ok(left.cmp(&right)),
            (Value::Double(left), Value::Double(right))
                if this.interpreter.program.has_machine_numbers =>
            {
                Ok(float::encode(left).cmp(&float::encode(right)))
            }
            (Value::Double(left), Value::Double(right)) => compare_reals(left, right),
            (Value::Data(left), Value::Data(right)) if left.constructor == right.constructor => {
                for position in 0..left.arity as usize {
                    let [left, right] =
                        [left, right].map(|data| this.interpreter.heap.fields(data)[position]);
                    match this.compare(left, right)? {
                        Ordering::Equal => {}
                        decided => return Ok(decided),
                    }
                }
                Ok(Ordering::Equal)
            }
            (Value::Data(left), Value::Data(right))
                if left.constructor.parent(this.interpreter.program.db)
                    == right.constructor.parent(this.interpreter.program.db) =>
            {
                Ok(this
                    .interpreter
                    .program
                    .position(left.constructor)
                    .cmp(&this.interpreter.program.position(right.constructor)))
            }
            _ => Err(OPEN),
        })
    }

    fn real(&mut self, value: Value) -> Result<f64> {
        match value {
            Value::Int(number) => Ok(number as f64),
            Value::Double(number) => Ok(number),
            _ => {
                let ratio = self.interpreter.heap.done(value);
                let (above, below) = self.interpreter.unpair(ratio)?;
                Ok(self.interpreter.integer(above)? as f64
                    / self.interpreter.integer(below)? as f64)
            }
        }
    }

    fn convert(&mut self, value: Value, sort: &Sort, wraps: bool) -> Result<Value> {
        let whole = match (value, sort.head()) {
            (_, Head::Real) if self.interpreter.program.has_machine_numbers => {
                return as_double(&self.as_rational(value)?);
            }
            (_, Head::Real) => return finite(self.real(value)?),
            (_, Head::Variable(_) | Head::Named(_)) => return Err(OPEN),
            (Value::Int(number), _) => number,
            _ if self.interpreter.program.has_machine_numbers => {
                self.as_rational(value)?.floor().to_i128().ok_or(OVERFLOW)?
            }
            _ => {
                let real = self.real(value)?;
                compare_reals(real, real.round())?;
                real.floor().to_i64().ok_or(OVERFLOW)?.into()
            }
        };
        Ok(Value::Int(match *sort.head() {
            Head::Fixed { bits, signed } if wraps => {
                let least = *fixed_range(bits, signed).start();
                whole.wrapping_sub(least).rem_euclid(1 << bits) + least
            }
            _ => whole,
        }))
    }

    fn arithmetic(&mut self, operator: &Operator, left: Value, right: Value) -> Result<Value> {
        use Operator::*;
        let (Value::Int(left), Value::Int(right)) = (left, right) else {
            if self.interpreter.program.has_machine_numbers {
                let (left, right) = (self.as_rational(left)?, self.as_rational(right)?);
                return as_double(&exact_arithmetic(operator, left, right)?);
            }
            let (left, right) = (self.real(left)?, self.real(right)?);
            return match operator {
                Add => finite(left + right),
                Subtract => finite(left - right),
                Multiply => finite(left * right),
                Divide => finite(left / right),
                _ => Err(OPEN),
            };
        };
        let result = match operator {
            Add => left.checked_add(right),
            Subtract => left.checked_sub(right),
            Multiply => left.checked_mul(right),
            _ if left.checked_div(right).is_none() => return Err(OPEN),
            Quot => Some(left / right),
            Rem => Some(left % right),
            Mod => Some(left.mod_floor(&right)),
            _ => Some(Integer::div_floor(&left, &right)),
        };
        result.map(Value::Int).ok_or(OVERFLOW)
    }
}

fn is_met(relation: &Operator, ordering: Ordering) -> bool {
    match relation {
        Operator::Equal => ordering.is_eq(),
        Operator::NotEqual => ordering.is_ne(),
        Operator::Less => ordering.is_lt(),
        Operator::LessOrEqual => ordering.is_le(),
        Operator::Greater => ordering.is_gt(),
        _ => ordering.is_ge(),
    }
}

/// The logic has no rounding, so a difference that rounding could explain decides nothing.
fn compare_reals(left: f64, right: f64) -> Result<Ordering> {
    if left == right {
        return Ok(Ordering::Equal);
    }
    let is_close = (left - right).abs() <= ROUNDING * left.abs().max(right.abs()).max(1.0);
    let ordering = left.partial_cmp(&right).filter(|_| !is_close);
    ordering.ok_or(Stop::Unrunnable("its result depends on rounding"))
}
