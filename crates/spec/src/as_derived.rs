//! The written instances of `Eq` and `Ord` that spell out what `deriving` would give.
//!
//! For each pair of constructors, the first equation that matches has to be the derived one. Any
//! other code is taken to differ.

use hir::{
    Body, Clause, ConstructorId, Db, Expression, ExpressionId, InstanceId, KnownClass,
    KnownConstructor, KnownValue, LocalId, Pattern, PatternId, Root, ValueId,
};
use limits::effort;

/// Whether the instance compares by constructor, and then by field with the fields' own instances.
#[salsa::tracked(returns(copy))]
pub fn is_as_derived(db: &dyn Db, id: InstanceId) -> bool {
    let instance = types::instance_info(db, id);
    let Some((data, _)) = instance.head.first().and_then(types::Type::as_data) else {
        return false;
    };
    let info = types::data_info(db, data);
    let is_ordinary = |constructor: &ConstructorId| {
        let constructor = types::constructor_info(db, *constructor);
        constructor.variables.len() == info.parameters.len()
            && constructor.context.is_empty()
            && !constructor.refines_result()
    };
    let is_derived = |&(method, code): &(ValueId, ValueId)| match KnownValue::of(db, method) {
        Some(KnownValue::NotEqual) => {
            WrittenMethod::of(db, code).is_some_and(|code| code.negates_equality())
        }
        Some(method) => WrittenMethod::of(db, code)
            .is_some_and(|code| code.compares(method, &info.constructors)),
        None => false,
    };
    let defines = |method: KnownValue| instance.definition_of(method.id(db)).is_some();
    let is_complete = match instance.class.and_then(|class| KnownClass::of(db, class)) {
        Some(KnownClass::Eq) => defines(KnownValue::Equal),
        Some(KnownClass::Ord) => defines(KnownValue::Compare) || defines(KnownValue::LessOrEqual),
        _ => false,
    };
    is_complete
        && data.file(db).is_source(db)
        && (1..=effort::COMPARED_CONSTRUCTORS).contains(&info.constructors.len())
        && info.constructors.iter().all(is_ordinary)
        && instance.methods.iter().all(is_derived)
}

/// The equations of a method with two parameters.
struct WrittenMethod<'db> {
    db: &'db dyn Db,
    body: &'db Body,
    equations: Vec<Equation>,
}

struct Equation {
    operands: [Operand; 2],
    result: ExpressionId,
}

/// A pattern that looks at no more than the constructor.
enum Operand {
    Any(Option<LocalId>),
    Built(ConstructorId, Vec<Option<LocalId>>),
}

impl Operand {
    fn of(body: &Body, pattern: PatternId) -> Option<Operand> {
        let variable = |pattern: &PatternId| match body[*pattern] {
            Pattern::Wildcard => Some(None),
            Pattern::Bind(local, None) => Some(Some(local)),
            _ => None,
        };
        match &body[pattern] {
            Pattern::Constructor(id, fields) => {
                Some(Operand::Built(*id, fields.iter().map(variable).collect::<Option<_>>()?))
            }
            _ => variable(&pattern).map(Operand::Any),
        }
    }

    fn matches(&self, constructor: ConstructorId) -> bool {
        !matches!(self, Operand::Built(other, _) if *other != constructor)
    }

    fn field(&self, position: usize) -> Option<LocalId> {
        match self {
            Operand::Any(_) => None,
            Operand::Built(_, fields) => *fields.get(position)?,
        }
    }
}

impl<'db> WrittenMethod<'db> {
    /// `None` if an equation has a guard, a binding or a nested pattern.
    fn of(db: &'db dyn Db, value: ValueId) -> Option<Self> {
        let body = hir::body(db, value).filter(|body| body.is_complete)?;
        let Root::Function(clauses) = &body.root else { return None };
        let equation = |Clause { patterns, right, .. }: &Clause| {
            let (&[first, second], [only]) = (&patterns[..], &right.alternatives[..]) else {
                return None;
            };
            let operands = [Operand::of(body, first)?, Operand::of(body, second)?];
            (right.bindings.is_empty() && only.guards.is_empty())
                .then_some(Equation { operands, result: only.body })
        };
        Some(WrittenMethod {
            db,
            body,
            equations: clauses.iter().map(equation).collect::<Option<_>>()?,
        })
    }

    /// `x /= y = not (x == y)`.
    fn negates_equality(&self) -> bool {
        let [Equation { operands: [Operand::Any(Some(x)), Operand::Any(Some(y))], result }] =
            self.equations[..]
        else {
            return false;
        };
        matches!(self.body[result], Expression::Apply(function, operand)
            if self.body[function] == Expression::Global(KnownValue::Not.id(self.db))
                && self.compared(KnownValue::Equal, operand) == Some([x, y]))
    }

    fn compares(&self, method: KnownValue, constructors: &[ConstructorId]) -> bool {
        let numbered = || constructors.iter().copied().enumerate();
        numbered().all(|(first, left)| {
            numbered().all(|(second, right)| {
                let mut equations = self.equations.iter();
                let matches = |Equation { operands: [x, y], .. }: &&Equation| {
                    x.matches(left) && y.matches(right)
                };
                let count = types::constructor_info(self.db, left).fields.len();
                equations.find(matches).is_some_and(|equation| match first == second && count > 0 {
                    true => self.compares_fields(method, equation, count),
                    false => answer(method, first.cmp(&second)).is_some_and(|answer| {
                        self.body[equation.result] == Expression::Constructor(answer.id(self.db))
                    }),
                })
            })
        })
    }

    /// An order is followed through one field only, and an equality through any number.
    fn compares_fields(&self, method: KnownValue, equation: &Equation, count: usize) -> bool {
        let (mut rest, mut tests) = (equation.result, Vec::new());
        while let Some([test, others]) = self.operands(KnownValue::And, rest) {
            tests.push(test);
            rest = others;
        }
        tests.push(rest);
        let [left, right] = &equation.operands;
        let is_tested = |position| {
            let fields = left.field(position).zip(right.field(position)).map(<[_; 2]>::from);
            fields.is_some() && tests.iter().any(|test| self.compared(method, *test) == fields)
        };
        let is_followed = method == KnownValue::Equal
            || (count == 1 && matches!(method, KnownValue::Compare | KnownValue::LessOrEqual));
        is_followed && tests.len() == count && (0..count).all(is_tested)
    }

    /// The two variables that the expression applies the method to.
    fn compared(&self, method: KnownValue, expression: ExpressionId) -> Option<[LocalId; 2]> {
        match self.operands(method, expression)?.map(|operand| &self.body[operand]) {
            [Expression::Local(left), Expression::Local(right)] => Some([*left, *right]),
            _ => None,
        }
    }

    fn operands(
        &self,
        operator: KnownValue,
        expression: ExpressionId,
    ) -> Option<[ExpressionId; 2]> {
        let Expression::Apply(partial, right) = self.body[expression] else { return None };
        let Expression::Apply(function, left) = self.body[partial] else { return None };
        (self.body[function] == Expression::Global(operator.id(self.db))).then_some([left, right])
    }
}

/// What the derived method returns where the order of the constructors decides.
fn answer(method: KnownValue, order: std::cmp::Ordering) -> Option<KnownConstructor> {
    use KnownConstructor::{Equal, False, Greater, Less, True};
    match method {
        KnownValue::Equal => Some(if order.is_eq() { True } else { False }),
        KnownValue::LessOrEqual => Some(if order.is_le() { True } else { False }),
        KnownValue::Compare if order.is_eq() => Some(Equal),
        KnownValue::Compare => Some(if order.is_lt() { Less } else { Greater }),
        _ => None,
    }
}
