//! Haskell's functions, constructors and literals as terms.

use crate::Departure;
use hir::{ConstructorId, Db, KnownClass, SourceFile, ValueId, ValueKind};
use limits::effort;
use logic::{Callee, Head, Operator, Sort, SortSubstitution, Symbol, Term, TermKind, Variable};
use types::{Literal, Predicate, Type};

use crate::sorts::{embedding, sort_of, sort_variable, variables_of};
use crate::symbols::{companion, constructor_symbol, value_symbol};

/// The parameters of made-up lambdas are numbered from here.
const FIRST_LAMBDA_PARAMETER: u32 = 1 << 28;

/// The sorts of a function of the logic.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Scheme {
    pub(crate) name: Symbol,
    pub(crate) variables: Vec<Variable>,
    pub(crate) parameters: Vec<Sort>,
    pub(crate) result: Sort,
}

impl Scheme {
    /// Polymorphic in every variable that its sorts mention.
    pub(crate) fn generalized(name: Symbol, parameters: Vec<Sort>, result: Sort) -> Scheme {
        Scheme {
            name,
            variables: variables_of(parameters.iter().chain([&result])),
            parameters,
            result,
        }
    }

    pub(crate) fn of_value(db: &dyn Db, value: ValueId) -> Scheme {
        let (variables, _, body) = types::value_type(db, value).split_forall();
        let (mut parameters, mut result) = (Vec::new(), sort_of(db, body));
        for _ in 0..arity(db, value) {
            let Some((parameter, rest)) = result.as_function() else { break };
            parameters.push(parameter.clone());
            result = rest.clone();
        }
        let variables = variables.iter().map(sort_variable).collect();
        Scheme { name: value_symbol(db, value), variables, parameters, result }
    }

    /// The function with no operands yet. Variables that `instance` lacks stay as they are.
    pub(crate) fn at(&self, instance: &SortSubstitution) -> Term {
        let sorts =
            self.variables.iter().map(|own| Sort::variable(own.clone()).substitute(instance));
        let callee = Callee {
            name: self.name.clone(),
            sorts: sorts.collect(),
            arity: self.parameters.len(),
        };
        Term::call(
            callee,
            Vec::new(),
            function_sort(&self.parameters, &self.result).substitute(instance),
        )
    }

    /// A variable for each parameter.
    pub(crate) fn operands(&self) -> Vec<Term> {
        variables_for(&self.parameters, 0)
    }

    /// The call with these operands, at the function's own sort variables.
    pub(crate) fn call(&self, operands: &[Term]) -> Term {
        invoke_all(self.at(&SortSubstitution::default()), operands)
    }
}

pub(crate) fn function_sort(parameters: &[Sort], result: &Sort) -> Sort {
    parameters
        .iter()
        .rfold(result.clone(), |result, parameter| Sort::function(parameter.clone(), result))
}

/// Anonymous variables, numbered from `first`.
pub(crate) fn variables_for(sorts: &[Sort], first: u32) -> Vec<Term> {
    let variable =
        |(sort, index): (&Sort, u32)| Term::variable(Variable::new("", index), sort.clone());
    sorts.iter().zip(first..).map(variable).collect()
}

/// Applies a function to as many of the arguments as its sort has room for.
pub(crate) fn invoke_all(function: Term, arguments: &[Term]) -> Term {
    arguments
        .iter()
        .fold(function, |function, argument| function.invoke(argument).unwrap_or(function))
}

/// `\parameters -> body`, for parameters that are variables.
pub(crate) fn lambda_over(parameters: &[Term], body: Term) -> Term {
    parameters.iter().rfold(body, |body, parameter| match parameter.as_variable() {
        Some(variable) => Term::lambda(variable, parameter.sort().clone(), &body),
        None => body,
    })
}

/// How many operands a call has in the logic: one for each arrow, but only the record for a field.
pub fn arity(db: &dyn Db, value: ValueId) -> usize {
    let arrows = types::value_type(db, value).split_forall().2.split_function().0.len();
    if matches!(value.kind(db), ValueKind::Field(_)) { arrows.min(1) } else { arrows }
}

/// The value at these type arguments, with no operands yet: [`Term::invoke`] adds them.
///
/// A symbol stands for one function. With dictionaries that the logic does not model, an overloaded
/// value is another function, of which nothing is known.
pub fn call(db: &dyn Db, module: SourceFile, value: ValueId, arguments: &[Type]) -> Term {
    if let Some((code, types)) = crate::reflection::reflected_instance(db, module, value, arguments)
    {
        return call(db, module, code, &types);
    }
    let mut scheme = Scheme::of_value(db, value);
    if let Some(purpose) = stand_in(db, module, value, arguments) {
        scheme.name = companion(&scheme.name, &purpose, scheme.name.name.clone());
    }
    let sorts = arguments.iter().map(|ty| sort_of(db, ty));
    scheme.at(&scheme.variables.iter().cloned().zip(sorts).collect())
}

/// What sets the value at these types apart from its symbol, if anything does.
fn stand_in(db: &dyn Db, module: SourceFile, value: ValueId, arguments: &[Type]) -> Option<String> {
    if let Some(is_exact) = crate::machine::is_exact_on_floats(db, module, value, arguments) {
        return (!is_exact).then(|| spelled(db, arguments));
    }
    let is_trusted = value.file(db).is_trusted(db);
    let constraints = crate::constraints_at(types::value_type(db, value), arguments);
    let departs = |dictionary: &&crate::Dictionary| match dictionary.departure {
        // `Set.member` is not the logic's membership at keys that are equal without being the same.
        // A superclass does not count, as a set asks only `compare`.
        Some(Departure::Unlawful) if is_trusted => {
            let own = Predicate::Class(dictionary.class, dictionary.types.clone());
            value.kind(db) == ValueKind::Function
                && dictionary.is_comparison(db)
                && constraints.contains(&own)
        }
        Some(Departure::Unlawful) => value.has_body(db),
        Some(Departure::SharedSort | Departure::Rounding) => true,
        _ => false,
    };
    if crate::dictionaries(db, module, &constraints).is_ok_and(|all| !all.iter().any(departs)) {
        let ValueKind::Method(class) = value.kind(db) else { return None };
        let head = &arguments[..types::class_info(db, class).parameters.len().min(arguments.len())];
        return (is_trusted && !crate::is_lawful(db, module, class, head))
            .then(|| "written".to_owned());
    }
    Some(spelled(db, arguments))
}

pub(crate) fn spelled(db: &dyn Db, types: &[Type]) -> String {
    types.iter().fold("at".to_owned(), |text, ty| format!("{text} ({})", ty.display(db)))
}

/// A polymorphic variable of type `scheme`, at these types. If it takes dictionaries, it is another
/// value at each: `size 97` and `size 'a'` may differ, although both operands are the number 97.
pub fn at_types(db: &dyn Db, value: &Term, scheme: &Type, types: &[Type], sort: &Sort) -> Term {
    if scheme.split_forall().1.is_empty() {
        return value.coerce(sort);
    }
    let sorts = [value.sort().clone(), sort.clone()]
        .into_iter()
        .chain(types.iter().map(|ty| sort_of(db, ty)));
    let name = Symbol::new(format!("/{}", spelled(db, types)), "instance of");
    Term::call(Callee { name, sorts: sorts.collect(), arity: 1 }, vec![value.clone()], sort.clone())
}

/// A call of a function that nothing is known about.
pub fn uninterpreted(name: Symbol, operands: Vec<Term>, sort: &Sort) -> Term {
    let sorts = operands.iter().map(Term::sort).chain([sort]).cloned().collect();
    Term::call(Callee { name, sorts, arity: operands.len() }, operands, sort.clone())
}

/// How the constructors of a type appear in the logic.
enum Representation {
    Data,
    Bool(bool),
    Embedded,
}

fn representation(db: &dyn Db, constructor: ConstructorId) -> Representation {
    let parent = constructor.parent(db);
    let Some(embedding) = embedding(db, parent) else { return Representation::Data };
    match (&embedding.head, types::data_info(db, parent).constructors.as_slice()) {
        (Head::Bool, [_, second]) => Representation::Bool(*second == constructor),
        _ => Representation::Embedded,
    }
}

/// Whether the constructor may pack an implicit parameter. In the logic it then has a last, hidden
/// field, or else `data D = (?n :: Int) => D` would have a single value.
pub fn has_hidden_field(db: &dyn Db, constructor: ConstructorId) -> bool {
    types::may_be_implicit(db, &types::constructor_info(db, constructor).context)
        || packs_call_stack(db, constructor)
}

/// `HasCallStack` is the implicit parameter `?callStack`.
pub(crate) fn packs_call_stack(db: &dyn Db, constructor: ConstructorId) -> bool {
    let context = types::constructor_info(db, constructor).context.iter();
    context.flat_map(|constraint| types::conjuncts(db, constraint)).any(
        |part| matches!(part, Predicate::Class(class, _) if KnownClass::HasCallStack.is(db, class)),
    )
}

/// A [hidden field](has_hidden_field) that is not among `fields` gets one fixed value.
pub fn construct(
    db: &dyn Db,
    constructor: ConstructorId,
    mut fields: Vec<Term>,
    sort: &Sort,
) -> Term {
    let name = constructor_symbol(db, constructor);
    if has_hidden_field(db, constructor) {
        fields.resize(types::constructor_info(db, constructor).fields.len() + 1, Term::int(0));
    }
    match representation(db, constructor) {
        Representation::Data => Term::construct(name, fields, sort.clone()),
        Representation::Bool(value) => Term::bool(value),
        Representation::Embedded => uninterpreted(name, fields, sort),
    }
}

/// Whether `value` was built by the constructor.
pub fn test(db: &dyn Db, constructor: ConstructorId, value: &Term) -> Term {
    if types::data_info(db, constructor.parent(db)).constructors.len() == 1 {
        return Term::bool(true);
    }
    let name = constructor_symbol(db, constructor);
    match representation(db, constructor) {
        Representation::Data => value.is_built_by(name),
        Representation::Bool(true) => value.clone(),
        Representation::Bool(false) => value.negated(),
        Representation::Embedded => {
            let tester = companion(&name, "test", format!("is{name}"));
            uninterpreted(tester, vec![value.clone()], &Sort::bool())
        }
    }
}

/// The field at this position, which has the sort `field`.
pub fn select(
    db: &dyn Db,
    constructor: ConstructorId,
    index: usize,
    value: &Term,
    field: Sort,
) -> Term {
    let name = constructor_symbol(db, constructor);
    match representation(db, constructor) {
        Representation::Data => value.select(name, index, field),
        Representation::Bool(_) | Representation::Embedded => {
            let selector = companion(&name, "select", format!("field {} of {name} in", index + 1));
            uninterpreted(selector, vec![value.clone()], &field)
        }
    }
}

/// A constructor of the function sort `sort`, applied to some or all of its fields.
pub(crate) fn apply_constructor(
    db: &dyn Db,
    constructor: ConstructorId,
    sort: &Sort,
    given: &[Term],
) -> Term {
    let (mut sorts, mut result) = (Vec::new(), sort);
    for _ in &types::constructor_info(db, constructor).fields {
        let Some((field, rest)) = result.as_function() else { break };
        sorts.push(field.clone());
        result = rest;
    }
    if given.len() < sorts.len() {
        let fields = variables_for(&sorts, FIRST_LAMBDA_PARAMETER);
        let function = lambda_over(&fields, construct(db, constructor, fields.clone(), result));
        return invoke_all(function, given);
    }
    let fields = given.iter().zip(&sorts).map(|(field, sort)| field.coerce(sort));
    construct(db, constructor, fields.collect(), result)
}

pub(crate) fn list(db: &dyn Db, elements: Vec<Term>, sort: &Sort) -> Term {
    let empty = construct(db, ConstructorId::nil(db), Vec::new(), sort);
    let cons = constructor_symbol(db, ConstructorId::cons(db));
    let prepend = |rest, element| Term::construct(cons.clone(), vec![element, rest], sort.clone());
    elements.into_iter().rfold(empty, prepend)
}

/// At a type that the logic has no literals of, it is an unknown constant.
pub fn literal_term(db: &dyn Db, literal: &Literal, ty: &Type) -> Term {
    literal_at(db, literal, &sort_of(db, ty))
}

pub(crate) fn literal_at(db: &dyn Db, literal: &Literal, sort: &Sort) -> Term {
    let character = |character: char| Term::number(u32::from(character), Sort::char());
    let unknown = |text: String| uninterpreted(Symbol::new("/literal", text), Vec::new(), sort);
    let is_variable = sort.as_variable().is_some();
    match literal {
        Literal::Integer(value) => match sort.bounds() {
            Some(_) => Term::apply(Operator::Convert, vec![Term::int(value.clone())], sort.clone()),
            // The variable may come to stand for a type that is too narrow.
            None if is_variable && !u8::try_from(value).is_ok_and(|small| small < 128) => {
                Term::apply(Operator::Convert, vec![Term::int(value.clone())], sort.clone())
            }
            None if sort.is_number() || is_variable => Term::number(value.clone(), sort.clone()),
            None => unknown(value.to_string()),
        },
        Literal::Rational(value) if *sort.head() == Head::Real || is_variable => {
            let real = Term::new(TermKind::Real(value.clone()), Sort::real());
            Term::apply(Operator::Convert, vec![real], sort.clone())
        }
        Literal::Rational(value) => unknown(format!("({value})")),
        Literal::Char(value) => character(*value).coerce(sort),
        Literal::String(text)
            if *sort == Sort::list(Sort::char()) && text.len() <= effort::SPELLED_STRING =>
        {
            list(db, text.chars().map(character).collect(), sort)
        }
        Literal::String(text) => unknown(format!("{text:?}")),
    }
}
