//! Measures: one equation for each constructor, written in an annotation or lifted from Haskell.

use hir::{AnnotationId, Db, Keyword, MeasureEquation, SourceFile, ValueId};
use logic::{
    Axiom, Definition, Operator, Sort, SortSubstitution, Substitution, Symbol, Term, Variable,
};
use rustc_hash::FxHashMap;

use crate::annotations::written_measure;
use crate::elaborate::{Elaborator, ROOT};
use crate::failure::{Failure, Result, count, inherit};
use crate::item_scheme::scheme;
use crate::lift::{lift_definition, undefined_symbol};
use crate::refinement::RefinementType;
use crate::scheme::{Scheme, invoke_all, variables_for};
use crate::sorts::{data_type, sort_of};
use crate::symbols::LogicItem;
use crate::values::construct;

/// What one `measure` or `instance measure` annotation states.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Statements {
    pub ty: RefinementType,
    /// The measure at that type, with no operand yet.
    pub function: Term,
    pub equations: Vec<Axiom>,
    postcondition: Option<Axiom>,
}

/// What a `measure` or `instance measure` annotation states, unless it is ill-formed.
pub fn measure_statements(db: &dyn Db, id: AnnotationId) -> Option<&Statements> {
    statements(db, id).as_ref().ok()
}

/// A declared measure, and its instances that `module` sees.
pub fn measure_parts(db: &dyn Db, module: SourceFile, id: AnnotationId) -> Vec<AnnotationId> {
    let mut parts = vec![id];
    if id.keyword(db) == Keyword::ClassMeasure {
        let visible = [module, id.file(db)]
            .map(|file| hir::visible_annotations(db, file, Keyword::InstanceMeasure));
        for &instance in visible.into_iter().flatten() {
            let is_instance = written_measure(db, instance)
                .is_ok_and(|written| written.class_measure == Some(id));
            if is_instance && !parts.contains(&instance) {
                parts.push(instance);
            }
        }
    }
    parts
}

pub(crate) fn declared_measure(
    db: &dyn Db,
    module: SourceFile,
    id: AnnotationId,
) -> Result<(Definition, Vec<Axiom>)> {
    let parts = measure_parts(db, module, id);
    let (mut equations, mut postconditions) = (Vec::new(), Vec::new());
    for part in parts {
        let statements = inherit(statements(db, part))?;
        equations.extend_from_slice(&statements.equations);
        postconditions.extend(statements.postcondition.clone());
    }
    let definition = if equations.is_empty() {
        Definition::Uninterpreted
    } else {
        Definition::Measure(equations)
    };
    Ok((definition, postconditions))
}

#[salsa::tracked]
pub(crate) fn statements(db: &dyn Db, id: AnnotationId) -> Result<Statements> {
    let written = written_measure(db, id)?;
    let mut elaborator = Elaborator::new(db, id)?;
    let ty = elaborator.standalone(&written.ty)?;
    let general = inherit(scheme(db, LogicItem::Measure(written.class_measure.unwrap_or(id))))?;
    let mut instance = SortSubstitution::default();
    let general_sort = general.at(&instance).sort().clone();
    if !general_sort.matches(ty.sort(), &mut instance) {
        let message = format!("this is no instance of the class measure's type, `{general_sort}`");
        return Err(Failure::error(written.ty.location, hir::Code::SignatureMismatch, message));
    }
    let function = general.at(&instance);
    let sorts: Vec<_> = ty.operands().iter().map(|operand| operand.sort().clone()).collect();
    let operands = variables_for(&sorts, 0);
    let call = invoke_all(function.clone(), &operands);
    // The proof of the range from the equations may use the refinements of fields, so it holds only
    // of well-formed operands.
    let given = match written.equations.is_empty() {
        true => Term::bool(true),
        false => crate::well_formed::operands_are_well_formed(db, id.file(db), &ty, &operands),
    };
    let fact = ty.postcondition(&operands, &call, [given, Term::bool(true)]);
    let postcondition = fact.map(|fact| Axiom { call, fact });
    let mut equations: Vec<Axiom> = Vec::new();
    for (position, written_equation) in written.equations.iter().enumerate() {
        let constructor = written_equation.constructor;
        if written.equations[..position].iter().any(|earlier| earlier.constructor == constructor) {
            let message =
                format!("`{}` already has an equation for `{}`", id.name(db), constructor.name(db));
            return Err(Failure::error(
                written_equation.location,
                hir::Code::DuplicateDefinition,
                message,
            ));
        }
        equations.push(equation(db, &mut elaborator, &function, written_equation)?);
    }
    Ok(Statements { ty, function, equations, postcondition })
}

fn equation<'db>(
    db: &'db dyn Db,
    elaborator: &mut Elaborator<'db>,
    function: &Term,
    written: &'db MeasureEquation,
) -> Result<Axiom> {
    let (name, info) =
        (written.constructor.name(db), types::constructor_info(db, written.constructor));
    let malformed = |message| Failure::malformed(written.location, message);
    let Some((parameter, _)) = function.sort().as_function() else {
        return Err(malformed(format!("`{function}` takes no argument, so it has no equations")));
    };
    // A constructor of a GADT may be at a more specific type than the measure.
    let (built, mut instance, mut narrowing) =
        (sort_of(db, &info.result), SortSubstitution::default(), SortSubstitution::default());
    let function = if built.matches(parameter, &mut instance) {
        function.clone()
    } else if parameter.matches(&built, &mut narrowing) {
        instance.clear();
        Substitution::of_sorts(narrowing).apply(function)
    } else {
        return Err(malformed(format!("`{name}` is not a constructor of `{parameter}`")));
    };
    if written.fields.len() != info.fields.len() {
        let (actual, given) = (count(info.fields.len(), "field"), written.fields.len());
        return Err(malformed(format!("`{name}` has {actual}, but is given {given}")));
    }
    let fields = written.fields.iter().zip(&info.fields).map(|(&binder, field)| {
        elaborator.bind(ROOT, binder, &sort_of(db, &field.ty).substitute(&instance)).1
    });
    let hidden = crate::has_hidden_field(db, written.constructor)
        .then(|| Term::variable(Variable::new("hidden field", 0), Sort::int()));
    let value = construct(
        db,
        written.constructor,
        fields.chain(hidden).collect(),
        &built.substitute(&instance),
    );
    let call = invoke_all(function, &[value]);
    let fact = match written.result {
        Some(result) => {
            elaborator.bind_to(ROOT, result, call.clone());
            elaborator.term(&written.body, Some(&Sort::bool()), ROOT)?
        }
        None => call.equals(&elaborator.term(&written.body, Some(call.sort()), ROOT)?),
    };
    Ok(Axiom { call, fact })
}

/// The Haskell function's body at each constructor, except those for which it has no clause.
pub(crate) fn lifted_measure(
    db: &dyn Db,
    id: AnnotationId,
    value: ValueId,
    scheme: &Scheme,
) -> Result<Definition> {
    let (parameters, _) = types::value_type(db, value).split_forall().2.split_function();
    let data = parameters
        .first()
        .and_then(|ty| ty.as_data())
        .and_then(|(data, _)| data_type(db, id.file(db), data).as_ref());
    if let (None, [operand]) = (data, &scheme.operands()[..])
        && matches!(operand.sort().head(), logic::Head::Bool | logic::Head::Int | logic::Head::Char)
    {
        let body = lift_definition(db, id.file(db), value, std::slice::from_ref(operand))?;
        let call = scheme.call(std::slice::from_ref(operand));
        return Ok(Definition::Measure(vec![Axiom { fact: call.equals(&body), call }]));
    }
    let (Some(data), [operand]) = (data, &scheme.operands()[..]) else {
        let message = format!(
            "a measure takes one argument, of a type with constructors; use `inline` or `reflect` for `{}`",
            value.name(db)
        );
        return Err(Failure::malformed(hir::Item::Annotation(id).name(), message));
    };
    let (operand, variable) = (operand.clone(), Variable::new("", 0));
    let body = lift_definition(db, id.file(db), value, std::slice::from_ref(&operand))?;
    let undefined = undefined_symbol(db, value);
    // The body has its own names for existential variables.
    let mut selected_sorts = FxHashMap::default();
    body.walk(&mut |part| {
        if let Some((Operator::Select(name, index), [record])) = part.as_apply()
            && *record == operand
        {
            selected_sorts.insert((name.clone(), *index), part.sort().clone());
        }
        true
    });
    let equations = data.constructors.iter().filter_map(|constructor| {
        let declared = data.field_sorts(constructor, operand.sort()).into_iter().enumerate();
        let sorts: Vec<Sort> = declared
            .map(|(index, sort)| {
                selected_sorts.remove(&(constructor.name.clone(), index)).unwrap_or(sort)
            })
            .collect();
        let built = Term::construct(
            constructor.name.clone(),
            variables_for(&sorts, 1),
            operand.sort().clone(),
        );
        let branch = branch_for(&body, &operand, &constructor.name);
        let result = Substitution::single(variable.clone(), built.clone()).apply(branch);
        let call = scheme.call(&[built]);
        let is_missing = result.as_call().is_some_and(|(callee, _)| callee.name == undefined);
        (!is_missing).then(|| Axiom { fact: call.equals(&result.coerce(call.sort())), call })
    });
    Ok(Definition::Measure(equations.collect()))
}

/// Follows the tests of `operand` at the top of a body, so that an equation costs only its clause.
fn branch_for<'t>(mut body: &'t Term, operand: &Term, constructor: &Symbol) -> &'t Term {
    while let Some((Operator::IfThenElse, [condition, then, otherwise])) = body.as_apply()
        && let Some((Operator::Test(tested), [subject])) = condition.as_apply()
        && subject == operand
    {
        body = if tested == constructor { then } else { otherwise };
    }
    body
}
