//! Puts a failure into words, with the values that explain it.

use hir::{Definition, Item, KnownArithmetic, Node};
use logic::{Substitution, Term, Variable};
use types::{Predicate, Type};

use crate::breach::{Breach, Call, Callee};
use crate::contract::id::Contract;
use crate::heap::value::{Thunk, Value};
use crate::interpreter::Interpreter;
use crate::native::arithmetic::Overflow;
use crate::notation::{Place, application, prefix};
use crate::run::{Cause, Failure};
use crate::sample::Sample;
use crate::sample::print::{print_for_ghc, print_sample};
use crate::sample::transfer::read;
use crate::stop::Crash;
use crate::subject::{Parameter, Subject, Wrapper};
use crate::typing::ids::Types;
use crate::world::Source;

/// A longer result is cut short.
const LONGEST_VALUE: usize = 120;
const MOST_BINDINGS: usize = 12;

/// An input that meets a function's precondition, and what goes wrong on it.
#[derive(Clone, Debug)]
pub struct Counterexample {
    /// Haskell expressions in the module's scope, one for each arrow of the function's type.
    pub arguments: Vec<String>,
    /// The whole call, with an initial state if it needs one.
    pub call: String,
    /// What the run read, such as "the input `\"0\n\"`". It is empty if the run read nothing.
    pub inputs: String,
    /// Such as "`half 0` returns `0`, which breaks `v < n`".
    pub account: String,
    /// The parameters, and the variables and calls in the broken conjunct, with their values.
    pub bindings: Vec<(String, String)>,
    /// How many of the bindings, from the first on, are parameters of the function.
    pub parameters: usize,
    /// All that goes wrong is that a floating-point division gives NaN or an infinity.
    pub is_non_finite: bool,
}

/// The text of values that are already described.
type Shown = Vec<(Thunk, String)>;

/// Reads the heap as the failing run left it.
pub(crate) struct Describer<'a, 'db> {
    interpreter: &'a mut Interpreter<'db>,
}

impl<'a, 'db> Describer<'a, 'db> {
    pub(crate) fn new(interpreter: &'a mut Interpreter<'db>) -> Self {
        Describer { interpreter }
    }
}

impl Describer<'_, '_> {
    pub(crate) fn describe(
        &mut self,
        subject: &Subject,
        input: &[Sample],
        failure: &Failure,
    ) -> Counterexample {
        let (mut bindings, mut shown) = (Vec::new(), Shown::new());
        for ((parameter, sample), value) in
            subject.parameters.iter().zip(input).zip(&failure.arguments)
        {
            let text =
                print_sample(&mut self.interpreter.typing, sample, parameter.ty, Place::Alone);
            if !parameter.binder.is_anonymous() {
                bindings.push((parameter.binder.to_string(), text.clone()));
            }
            shown.push((*value, text));
        }
        let (call, parameters) = (self.print_call(subject, input), bindings.len());
        let effect = failure.cause.as_ref().map(|cause| match cause {
            Cause::Crash(crash) => self.crash(*crash),
            Cause::Breach(breach) => {
                let result = failure.result.map(|value| (value, subject.result));
                let conjunct = self.conjunct(breach, &shown, &mut bindings);
                self.breach(breach, result, &conjunct, subject.function.is_some())
            }
            Cause::Stored(breach) => {
                let conjunct = self.conjunct(breach, &shown, &mut bindings);
                let part = self.show(breach.value, Place::Alone);
                format!("leaves `{part}` in a mutable argument, which breaks `{conjunct}`")
            }
        });
        let overflow = failure.overflow.map(|overflow| self.overflow(overflow));
        let effect = effect.or_else(|| {
            Some(format!(
                "returns `{}`",
                self.show((failure.result?, subject.result), Place::Alone)
            ))
        });
        let event = overflow.into_iter().chain(effect).collect::<Vec<_>>().join(", and ");
        bindings.truncate(MOST_BINDINGS);
        let inputs = self.print_inputs(subject, input);
        let is_non_finite =
            matches!(&failure.cause, Some(Cause::Breach(breach)) if self.is_non_finite(breach));
        let sequel =
            if is_non_finite { "; that gives NaN or an infinity, and no crash" } else { "" };
        let account = format!("`{call}`{} {event}{sequel}", given(&inputs));
        Counterexample {
            arguments: self.print_arguments(subject, input),
            call,
            inputs,
            account,
            bindings,
            parameters,
            is_non_finite,
        }
    }

    /// `1 / 0` throws at `Rational`, but not at `Double` or `Float`.
    fn is_non_finite(&mut self, breach: &Breach) -> bool {
        let callee = breach.call.as_ref().and_then(|call| call.callee.as_ref());
        let Some(Callee::Global(Definition::Value(method))) = callee else { return false };
        let known = KnownArithmetic::of(self.interpreter.program.db, *method);
        matches!(known, Some(KnownArithmetic::Divide | KnownArithmetic::Recip))
            && matches!(
                self.interpreter.unobserved(|this| this.force(breach.value.0)),
                Ok(Value::Double(_))
            )
    }

    /// An argument has a type annotation if that decides which instances are used.
    fn print_arguments(&mut self, subject: &Subject, input: &[Sample]) -> Vec<String> {
        let function = subject.function.map(|function| {
            hir::implemented_method(self.interpreter.program.db, function).unwrap_or(function)
        });
        let general = function.map(|function| {
            types::value_type(self.interpreter.program.db, function).split_forall()
        });
        let (context, declared) =
            general.map(|parts| (parts.1, parts.2.split_function().0)).unwrap_or_default();
        let mut open: Vec<_> =
            context.iter().flat_map(Predicate::types).flat_map(Type::free_variables).collect();
        let direct = subject
            .parameters
            .iter()
            .take_while(|parameter| parameter.wrappers.is_empty() && parameter.source.is_none());
        let print = |(position, (parameter, sample)): (usize, (&Parameter, _))| {
            let mentioned =
                declared.get(position).map(|ty| ty.free_variables()).unwrap_or_default();
            let ty = self.interpreter.typing.first(parameter.ty).ok();
            let ty = ty.filter(|ty| {
                mentioned.iter().any(|variable| open.contains(variable)) && self.can_write(ty)
            });
            let text = print_for_ghc(&mut self.interpreter.typing, sample, parameter.ty);
            let Some(ty) = ty else { return text };
            open.retain(|variable| !mentioned.contains(variable));
            let text = if text.starts_with('\\') { Place::Argument.enclose(text) } else { text };
            format!("{text} :: {}", ty.display(self.interpreter.program.db))
        };
        direct.zip(input).enumerate().map(print).collect()
    }

    fn can_write(&self, ty: &Type) -> bool {
        let mut can = ty.as_data().is_none_or(|(id, _)| {
            hir::name_in_scope(
                self.interpreter.program.db,
                self.interpreter.program.module,
                &Definition::Type(id),
            )
            .as_ref()
                == Some(id.name(self.interpreter.program.db))
        });
        ty.kind().for_each_child(|child| can &= self.can_write(child));
        can
    }

    fn print_call(&mut self, subject: &Subject, input: &[Sample]) -> String {
        let Some(function) = subject.function else {
            let only = input.iter().zip(&subject.parameters);
            return only
                .map(|(sample, parameter)| {
                    print_sample(&mut self.interpreter.typing, sample, parameter.ty, Place::Alone)
                })
                .collect();
        };
        let (mut head, mut arguments) =
            (self.interpreter.program.name(Definition::Value(function)).to_string(), Vec::new());
        for (parameter, sample) in subject.parameters.iter().zip(input) {
            if parameter.source.is_none() {
                self.open_wrappers(&parameter.wrappers, &mut head, &mut arguments);
                arguments.push(print_sample(
                    &mut self.interpreter.typing,
                    sample,
                    parameter.ty,
                    Place::Argument,
                ));
            }
        }
        if let Some(action) = &subject.action {
            self.open_wrappers(&action.wrappers, &mut head, &mut arguments);
        }
        application(&head, &arguments, Place::Alone)
    }

    /// Makes the call so far the argument of the function that opens each wrapper.
    fn open_wrappers(&self, wrappers: &[Wrapper], head: &mut String, arguments: &mut Vec<String>) {
        for &(id, _) in wrappers {
            *arguments = vec![application(head, arguments, Place::Argument)];
            let field = types::constructor_info(self.interpreter.program.db, id).fields.first();
            *head = match field
                .and_then(|field| field.selector)
                .or_else(|| self.interpreter.program.runner(id))
            {
                Some(selector) => {
                    self.interpreter.program.name(Definition::Value(selector)).to_string()
                }
                None => format!(
                    "(\\({} run) -> run)",
                    prefix(&self.interpreter.program.name(Definition::Constructor(id)))
                ),
            };
        }
    }

    fn print_inputs(&mut self, subject: &Subject, input: &[Sample]) -> String {
        let print = |(parameter, sample): (&Parameter, &Sample)| {
            let source = parameter.source?;
            let name = self.interpreter.world.name_of(source)?.to_owned();
            let text =
                print_sample(&mut self.interpreter.typing, sample, parameter.ty, Place::Alone);
            Some(match source {
                Source::Arguments => format!("the arguments `{text}`"),
                Source::Variable if *sample == Sample::text("") => format!("no variable `{name}`"),
                Source::Variable => format!("`{text}` in the variable `{name}`"),
                Source::File => format!("`{text}` in the file `{name}`"),
                Source::StandardInput => format!("the input `{text}`"),
            })
        };
        subject.parameters.iter().zip(input).filter_map(print).collect::<Vec<_>>().join(" and ")
    }

    fn crash(&mut self, crash: Crash) -> String {
        match crash {
            Crash::Error(message) => match self.interpreter.unobserved(|this| this.text(message)) {
                Ok(message) => {
                    format!("stops with the error {}", shortened(format!("{message:?}")))
                }
                Err(_) => "calls `error`".to_owned(),
            },
            Crash::Unmatched(location) if matches!(location.node, Node::Pattern(_)) => {
                "stops at a pattern that does not match".to_owned()
            }
            Crash::Unmatched(_) => "stops, since no case matches".to_owned(),
            Crash::MissingField(field) => {
                format!(
                    "selects `{}` from a value that has no such field",
                    field.name(self.interpreter.program.db)
                )
            }
            Crash::MissingMethod(method) => {
                format!(
                    "calls `{}` at an instance that lacks it",
                    method.name(self.interpreter.program.db)
                )
            }
            Crash::DivisionByZero => "divides by zero".to_owned(),
            Crash::Overflow => "overflows".to_owned(),
        }
    }

    fn overflow(&self, Overflow { operation, exact }: Overflow) -> String {
        let place = operation.map_or("a literal".to_owned(), |id| {
            format!("`{}`", id.name(self.interpreter.program.db))
        });
        match exact {
            Some(exact) => format!("overflows in {place}, whose exact value is {exact}"),
            None => format!("overflows in {place}"),
        }
    }

    fn breach(
        &mut self,
        breach: &Breach,
        result: Option<(Thunk, Contract)>,
        conjunct: &str,
        is_call: bool,
    ) -> String {
        let part = self.show(breach.value, Place::Alone);
        let breaks = |wholes: &[(Thunk, Contract)]| {
            if wholes.iter().any(|(value, _)| *value == breach.value.0) {
                format!("which breaks `{conjunct}`")
            } else {
                format!("in which `{part}` breaks `{conjunct}`")
            }
        };
        let Some(call) = &breach.call else {
            let Some(result) = result.filter(|_| is_call) else {
                return format!(
                    "{}breaks `{conjunct}`",
                    if is_call { "has a result that " } else { "" }
                );
            };
            return match self.show(result, Place::Alone).as_str() {
                "()" => format!("returns, but `{conjunct}` does not hold"),
                shown => format!("returns `{shown}`, {}", breaks(&[result])),
            };
        };
        let (lead, text) = self.print_inner_call(call);
        let is_selector =
            breach.conjunct.origin.is_some_and(|origin| matches!(origin.item, Item::Type(_)));
        match call.result {
            Some(result) => {
                let shown = self.show(result, Place::Alone);
                format!("{lead} `{text}` and gets `{shown}`, {}", breaks(&[result]))
            }
            None if breach.conjunct.term.is_false() => format!("reaches `{text}`"),
            None if is_selector => format!("{lead} `{text}`, but `{part}` has no such field"),
            None => format!("{lead} `{text}`, {}", breaks(&call.arguments)),
        }
    }

    fn print_inner_call(&mut self, call: &Call) -> (&'static str, String) {
        let (lead, name) = match call.callee.clone() {
            Some(Callee::Global(definition @ Definition::Constructor(_))) => {
                ("builds", Some(self.interpreter.program.name(definition)))
            }
            Some(Callee::Global(definition)) => {
                ("evaluates", Some(self.interpreter.program.name(definition)))
            }
            Some(Callee::Local(name)) => ("evaluates", Some(name)),
            None => ("applies a function to", None),
        };
        let place = Place::beside(name.as_deref().unwrap_or("f"), call.arguments.len());
        let arguments: Vec<_> =
            call.arguments.iter().map(|argument| self.show(*argument, place)).collect();
        (
            lead,
            name.map_or_else(
                || arguments.join(" "),
                |name| application(&name, &arguments, Place::Alone),
            ),
        )
    }

    fn show(&mut self, (value, contract): (Thunk, Contract), place: Place) -> String {
        self.show_at(value, self.interpreter.contracts.node(contract).erased, place)
            .unwrap_or_else(|| "_".to_owned())
    }

    fn show_at(&mut self, value: Thunk, ty: Types, place: Place) -> Option<String> {
        let sample = self.interpreter.unobserved(|this| read(this, value, ty)).ok()?;
        Some(shortened(print_sample(&mut self.interpreter.typing, &sample, ty, place)))
    }

    /// The text of the conjunct, with a name of its own for each variable.
    fn conjunct(
        &mut self,
        breach: &Breach,
        shown: &Shown,
        bindings: &mut Vec<(String, String)>,
    ) -> String {
        let (mut renaming, mut parts) = (Substitution::default(), Vec::new());
        let mut variables = breach.conjunct.term.free_variables();
        let is_value = |term: &Term| {
            term.as_variable() == Some(self.interpreter.contracts.node(breach.value.1).ty.value())
        };
        variables.sort_by_key(is_value);
        for term in variables {
            let Some(variable) = term.as_variable() else { continue };
            let value = self.value_of(&term, breach, shown).unwrap_or_else(|| "_".to_owned());
            let mut name =
                if variable.is_anonymous() { "v".to_owned() } else { variable.to_string() };
            let is_taken = |name: &str| {
                parts.iter().any(|taken| taken == name)
                    || bindings.iter().any(|(taken, other)| taken == name && *other != value)
            };
            while is_taken(&name) {
                name.push('\'');
            }
            let renamed =
                Term::variable(Variable::new(name.as_str(), variable.index), term.sort().clone());
            renaming.insert(variable.clone(), renamed);
            parts.push(name.clone());
            if bindings.iter().all(|(taken, _)| *taken != name) && value != "_" {
                bindings.push((name, value));
            }
        }
        let mut calls = Vec::new();
        breach.conjunct.term.walk(&mut |part| {
            calls.extend(
                part.as_call()
                    .filter(|call| !call.1.is_empty() && *part != breach.conjunct.term)
                    .map(|_| part.clone()),
            );
            true
        });
        let notation =
            spec::Notation::new(self.interpreter.program.db, self.interpreter.program.module);
        let text = |term: &Term| notation.term(&renaming.apply(term));
        for call in calls.iter().filter(|call| !call.sort().is_bool()) {
            bindings.extend(self.value_of(call, breach, shown).map(|value| (text(call), value)));
        }
        text(&breach.conjunct.term)
    }

    fn value_of(&mut self, term: &Term, breach: &Breach, shown: &Shown) -> Option<String> {
        let value = self
            .interpreter
            .unobserved(|this| this.terms().operand(term, breach.variables))
            .ok()?;
        if let Some((_, text)) = shown.iter().find(|(thunk, _)| *thunk == value) {
            return Some(text.clone());
        }
        let in_call = breach.call.iter().flat_map(|call| &call.arguments);
        let ty = match in_call.chain([&breach.value]).find(|(thunk, _)| *thunk == value) {
            Some((_, contract)) => self.interpreter.contracts.node(*contract).erased,
            None => self
                .interpreter
                .typing
                .only(&self.interpreter.program.type_of(term.sort())?)
                .ok()?,
        };
        self.show_at(value, ty, Place::Alone)
    }
}

/// The words that follow a call.
pub(crate) fn given(inputs: &str) -> String {
    if inputs.is_empty() { String::new() } else { format!(", given {inputs},") }
}

fn shortened(mut text: String) -> String {
    if let Some((end, _)) = text.char_indices().nth(LONGEST_VALUE) {
        text.replace_range(end.., "...");
    }
    text
}
