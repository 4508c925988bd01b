//! Why a goal has to hold, and whom to blame if it does not.

use std::rc::Rc;

use hir::{Code, Db, Item, Keyword, Location, Name, ProblemKind, ValueId};
use logic::Term;
use spec::{RefinementType, Shape};
use types::ExprKind;

use crate::calls::Spine;

/// The index of the variable that stands for the value itself in a requirement.
pub(crate) const STAND_IN: u32 = u32::MAX;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Obligation {
    pub reason: Reason,
    /// The offending code.
    pub location: Location,
    /// The enclosing top-level binding.
    pub function: ValueId,
    /// The conjunct that has to hold, in the names of the code. See `UnitConstraints::describe`.
    pub requirement: Option<Term>,
    /// Where that conjunct is written.
    pub demanded_by: Option<Location>,
    pub subject: Subject,
}

/// Which value the requirement is about, as seen from the offending code.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Subject {
    /// The code is a function that is passed on, and the requirement is its precondition: `div 1`
    /// in `map (div 1) xs`.
    pub is_input: bool,
    pub portion: Portion,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Portion {
    #[default]
    Whole,
    /// An element or a component.
    Part,
    /// What it returns, being a function.
    Output,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Reason {
    /// What the named function or variable promises.
    Result(Name),
    /// What the named function, if it has a name, requires of an argument.
    Argument(Option<Name>),
    /// A bound on the abstract refinements of the named function.
    Bound(Option<Name>),
    /// What `using` says of every value of a type.
    Invariant,
    /// What the class specifies for the named method.
    ClassMethod(Name),
    /// Some clause of a match applies. If it is a function's equations, its name.
    Exhaustive(Option<Name>),
    /// A pattern that is matched lazily does not fail.
    Irrefutable,
    /// A recursive call of the named function is on smaller arguments. The text names the
    /// metric, or those that were tried.
    Decreases(Name, Option<String>),
    /// The named binding has no argument that could get smaller.
    NothingDecreases(Name),
    /// A call does not need the end of an endless list.
    Endless,
    /// No statement of `mdo` or `rec` uses a result that it, or a later one, gives.
    Knot,
    /// The type, which is shown, does not occur negatively in itself.
    Positive(String),
    /// What the annotation of a constructor or a measure says of its result.
    Claim(Name),
    /// What an annotation says of the named import, or of the values of the named type, which other
    /// modules build.
    Import(Name),
    /// What a relational specification says of the results of the two named functions.
    Related(Name, Name),
    /// What it requires of a pair of calls of them.
    RelatedCalls(Name, Name),
    /// The derived instance of the class, for the type, keeps the refinements.
    Derived(Name, Name),
    Coercion,
    /// The derived instance of the named class is defined by itself.
    EndlessInstance(Name),
    /// What an instance's own signature requires for the named method, and its class does not.
    AsksMore(Name),
    /// Something that may not return is passed on unevaluated, so its type has to have a value.
    Unevaluated,
    /// What an instance's own signature requires for the named method, of code that knows only the class.
    HandedOver(Name),
    /// The named function, which was proved for lawful instances, is also safe at those of a call.
    AtInstance(Name),
    /// The result of the named operation, or the literal, fits in its machine type.
    Overflow(Name),
}

impl Obligation {
    pub fn kind(&self) -> ProblemKind {
        match self.code() {
            Code::Totality => ProblemKind::Totality,
            Code::Termination => ProblemKind::Termination,
            Code::Positivity => ProblemKind::Positivity,
            _ => ProblemKind::Refinement,
        }
    }

    pub fn code(&self) -> Code {
        match self.reason {
            Reason::Result(_)
            | Reason::AsksMore(_)
            | Reason::ClassMethod(_)
            | Reason::Claim(_)
            | Reason::Related(..)
            | Reason::Import(_) => Code::Postcondition,
            Reason::Derived(..)
            | Reason::Coercion
            | Reason::RelatedCalls(..)
            | Reason::AtInstance(_)
            | Reason::HandedOver(_)
            | Reason::Unevaluated => Code::Precondition,
            Reason::Positive(_) => Code::Positivity,
            Reason::Overflow(_) => Code::Overflow,
            Reason::Argument(_) | Reason::Bound(_) | Reason::Invariant => Code::Precondition,
            Reason::Exhaustive(_) | Reason::Irrefutable => Code::Totality,
            Reason::Decreases(..)
            | Reason::NothingDecreases(_)
            | Reason::Endless
            | Reason::Knot
            | Reason::EndlessInstance(_) => Code::Termination,
        }
    }

    /// The requirement's name for the value itself, if it uses one.
    pub fn value_name(&self) -> Option<Name> {
        let variables = self.requirement.as_ref()?.free_variables();
        let mut variables = variables.iter().filter_map(Term::as_variable);
        variables.find(|variable| variable.index == STAND_IN).map(|variable| variable.name.clone())
    }

    /// Whether the requirement is `{v | v}`.
    fn needs_truth(&self) -> bool {
        let variable = self.requirement.as_ref().and_then(Term::as_variable);
        variable.is_some_and(|variable| variable.index == STAND_IN)
    }

    /// The function that requires something of its input, where it is not called but handed on.
    pub fn handed_function(&self, db: &dyn Db) -> Option<Name> {
        if let Some(Item::Annotation(id)) = self.demanded_by.map(|place| place.item)
            && matches!(id.keyword(db), Keyword::Signature | Keyword::Assume)
        {
            return Some(id.name(db).clone());
        }
        let body = types::body(db, self.function)?;
        let (expr, _) = body.exprs.iter().rfind(|(_, expr)| expr.location == self.location)?;
        match body[Spine::of(body, expr).head].kind {
            ExprKind::Global(value) => Some(value.name(db).clone()),
            ExprKind::Constructor(constructor) => Some(constructor.name(db).clone()),
            ExprKind::Local(local) => body[local].name.clone(),
            _ => None,
        }
    }

    /// What the requirement's name for the value stands for, unless the message says so already.
    pub fn meaning_of_value(&self) -> Option<&'static str> {
        let is_argument = matches!(self.reason, Reason::Argument(_));
        let is_about_code = is_argument || matches!(self.reason, Reason::Result(_));
        Some(match (self.subject.is_input, self.subject.portion) {
            _ if self.needs_truth() || !is_about_code => return None,
            (true, Portion::Whole) => "that argument",
            (true, _) => "a part of that argument",
            (false, Portion::Whole) => return is_argument.then_some("the argument"),
            (false, Portion::Part) => "a part of this value",
            (false, Portion::Output) => "what it returns",
        })
    }

    /// What to say if it is not proved, given the text of the requirement.
    pub fn message(&self, db: &dyn Db, requirement: &str) -> String {
        let callee = |name: &Option<Name>| match name {
            Some(name) => format!("`{name}`"),
            None => "the function".to_owned(),
        };
        let quoted = match requirement {
            "" => "its refinement".to_owned(),
            _ => format!("`{requirement}`"),
        };
        let after = |separator: &str| match requirement {
            "" => String::new(),
            _ => format!("{separator}{quoted}"),
        };
        match &self.reason {
            Reason::Argument(_) | Reason::Result(_) if self.subject.is_input => {
                let function = (self.handed_function(db))
                    .map_or("this function".to_owned(), |name| format!("`{name}`"));
                let lead = match &self.reason {
                    Reason::Argument(Some(caller)) => format!("`{caller}` may give {function}"),
                    _ => format!("{function} may be given"),
                };
                match requirement {
                    "" | "false" => format!("{lead} an argument that it does not accept"),
                    _ => {
                        format!("{lead} an argument that does not meet what it requires: {quoted}")
                    }
                }
            }
            Reason::Endless => {
                "this call may not terminate, as it walks an endless list".to_owned()
            }
            Reason::Knot => {
                "these statements use their own results, so they may not terminate".to_owned()
            }
            Reason::Positive(ty) => format!(
                "`{ty}` occurs to the left of an arrow in its own definition, which lets a program loop \
                 without recursion"
            ),
            Reason::Claim(name) => format!("the result of `{name}` may not satisfy {quoted}"),
            Reason::Related(left, right) => {
                format!("the results of `{left} ~ {right}` may not satisfy {quoted}")
            }
            Reason::RelatedCalls(left, right) => {
                format!("a pair of calls may not meet what `{left} ~ {right}` requires: {quoted}")
            }
            Reason::Import(name) => format!(
                "`{name}` comes from another module, where it is not known to satisfy {quoted}"
            ),
            Reason::Derived(class, ty) => {
                format!("the derived `{class}` instance of `{ty}` may break {quoted}")
            }
            Reason::HandedOver(name) => format!(
                "this call hands an instance to code that may call `{name}` without {quoted}"
            ),
            Reason::EndlessInstance(class) => format!(
                "the derived `{class}` instance is defined by itself, so it may not terminate"
            ),
            Reason::AsksMore(name) => format!(
                "this instance of `{name}` requires {quoted}, which code that knows only its class may not meet"
            ),
            Reason::Unevaluated if requirement.is_empty() => {
                "this may not return, yet it is passed on at a type that may have no value"
                    .to_owned()
            }
            Reason::Unevaluated => format!(
                "this may not return, yet {quoted} would be assumed of it before it is evaluated"
            ),
            Reason::Overflow(name) if self.demanded_by.is_some() => {
                format!("`{name}` may overflow inside this call")
            }
            Reason::Overflow(name) if name.ends_with(|last: char| last.is_ascii_digit()) => {
                format!("`{name}` does not fit in an `Int`")
            }
            Reason::Overflow(name) => format!("this `{name}` may overflow"),
            Reason::Coercion => format!("this coercion may break {quoted}"),
            Reason::AtInstance(name) => format!(
                "`{name}` may fail at the types of this call: it is proved for exact numbers, and for \
                 instances that are lawful and total"
            ),
            Reason::Result(name) if requirement.is_empty() => {
                format!("the result of `{name}` may not satisfy its specification")
            }
            Reason::Argument(name) if requirement.is_empty() => {
                format!("this argument may not meet what {} requires", callee(name))
            }
            Reason::Result(name) if requirement == "false" => {
                format!(
                    "`{name}` promises `false`, so this must be unreachable, but may be reached"
                )
            }
            Reason::Result(name) if self.needs_truth() => {
                format!("the result of `{name}` may not be `True`")
            }
            Reason::Argument(name) if self.needs_truth() => {
                format!("this argument may not be `True`, as {} requires", callee(name))
            }
            Reason::Result(name) => {
                format!("the result of `{name}` may not satisfy `{requirement}`")
            }
            Reason::Argument(name) if requirement == "false" => {
                format!("this call of {} must be unreachable, but may be reached", callee(name))
            }
            Reason::Argument(name) => {
                format!(
                    "this argument may not meet what {} requires: `{requirement}`",
                    callee(name)
                )
            }
            Reason::Bound(name) => {
                format!("this call may not meet a bound of {}{}", callee(name), after(": "))
            }
            Reason::Invariant => format!("this value may break the invariant{}", after(" ")),
            Reason::ClassMethod(name) => {
                format!("this instance of `{name}` may not satisfy {quoted} from its class")
            }
            Reason::Exhaustive(Some(name)) => format!("`{name}` has no equation for some inputs"),
            Reason::Exhaustive(None) => "these alternatives may not cover every case".to_owned(),
            Reason::Irrefutable => "this pattern may not match".to_owned(),
            Reason::Decreases(name, tried) => {
                let detail = match (tried, requirement) {
                    (Some(tried), _) => format!("; {tried}"),
                    (None, "" | "false") => String::new(),
                    (None, _) => format!(": `{requirement}`"),
                };
                format!(
                    "this call of `{name}` may not terminate, as its metric may not decrease{detail}"
                )
            }
            Reason::NothingDecreases(name) => {
                format!("`{name}` may not terminate: no argument is known to get smaller here")
            }
        }
    }
}

/// What the obligations that arise at one place have in common.
#[derive(Clone)]
pub(crate) struct Blame {
    pub(crate) location: Location,
    reason: Reason,
    pub(crate) subject: Subject,
    /// Set at a call whose type variables are instantiated from the expected type. The conjuncts in
    /// `Origins` are the callee's own, and all others get the `Blame` of the context.
    passed_on: Option<Rc<(Origins, Blame)>>,
}

/// Where the conjuncts of a function's type are written.
pub(crate) struct Origins {
    /// Those about a whole parameter or result.
    outer: Vec<Location>,
    inner: Vec<Location>,
}

impl Origins {
    pub(crate) fn of(ty: &RefinementType) -> Origins {
        let (mut outer, mut inner) = (Vec::new(), Vec::new());
        let mut pending = vec![(ty, true)];
        while let Some((ty, is_outer)) = pending.pop() {
            let origins = ty.conjuncts().iter().filter_map(|conjunct| conjunct.origin);
            if is_outer { &mut outer } else { &mut inner }.extend(origins);
            match ty.shape() {
                Shape::Function { parameter, result, .. } => {
                    let is_data = !matches!(parameter.shape(), Shape::Function { .. });
                    pending.extend([(parameter, is_outer && is_data), (result, is_outer)]);
                }
                shape => {
                    let is_outer = is_outer && matches!(shape, Shape::Forall { .. });
                    pending.extend(shape.children().map(|child| (child, is_outer)));
                }
            }
        }
        Origins { outer, inner }
    }

    /// Whether the callee's own type states this conjunct about the subject. Each `Nat` has the
    /// same origin, so in `xs ! i :: Nat` the subject tells the index from the elements.
    fn has(&self, written: Location, subject: Subject) -> bool {
        self.inner.contains(&written)
            || (subject.portion != Portion::Part && self.outer.contains(&written))
    }
}

impl Blame {
    pub(crate) fn new(location: Location, reason: Reason) -> Blame {
        Blame { location, reason, subject: Subject::default(), passed_on: None }
    }

    pub(crate) fn at(&self, location: Location) -> Blame {
        Blame { location, ..self.clone() }
    }

    pub(crate) fn about(&self, portion: Portion) -> Blame {
        Blame { subject: Subject { portion, ..self.subject }, ..self.clone() }
    }

    /// The blame for a function's parameter. Like variance, it flips at each arrow.
    pub(crate) fn about_input(&self) -> Blame {
        let is_input = !self.subject.is_input;
        let portion = if is_input { Portion::Whole } else { Portion::Part };
        Blame { subject: Subject { is_input, portion }, ..self.clone() }
    }

    pub(crate) fn passing_on(self, callee_origins: Origins, context: &Blame) -> Blame {
        Blame { passed_on: Some(Rc::new((callee_origins, context.clone()))), ..self }
    }

    pub(crate) fn reason_for(&self, origin: Option<Location>) -> &Reason {
        self.reason_about(self.subject, origin)
    }

    fn reason_about(&self, subject: Subject, origin: Option<Location>) -> &Reason {
        match (self.passed_on.as_deref(), origin) {
            (Some((callee_origins, context)), Some(written))
                if !callee_origins.has(written, subject) =>
            {
                context.reason_about(subject, origin)
            }
            _ => &self.reason,
        }
    }
}
