//! The constructors that a recursive function without a signature can return.
//!
//! If each of its results is `Nothing` or `Just (Number _)`, a `case` on a call of it needs no other
//! alternative. That is read off the code, so it holds of every call that returns.

use hir::{ConstructorId, Db, SourceFile, ValueId, ValueKind};
use limits::effort;
use logic::Term;
use spec::Status;
use types::{Body, ExprId, ExprKind, Health, Type};

use crate::calls::{Spine, split_lambdas};
use crate::divergence::is_suspect;
use crate::generate::call::Head;
use crate::generate::value::Value;
use crate::groups::recursive_values;
use crate::signatures::is_skipped;

/// A constructor, with the forms of those fields that are constructors too.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Form {
    constructor: ConstructorId,
    fields: Vec<Option<Form>>,
}

/// The forms of the result of a call with `count` arguments, if they rule anything out.
pub(crate) fn forms_of_call<'db>(
    db: &'db dyn Db,
    module: SourceFile,
    head: &Head,
    count: usize,
) -> Option<&'db [Form]> {
    let &(callee, _) = head.global.as_ref()?;
    (callee.file(db) == module && !module.is_trusted(db)).then_some(())?;
    let (arity, forms) = result_forms(db, callee)?;
    (count == *arity).then_some(forms)
}

/// That the value has one of the forms.
pub(crate) fn has_form_among(db: &dyn Db, value: &Value, forms: &[Form]) -> Term {
    let ty = value.ty.erase();
    Term::or(forms.iter().map(|form| form.test(db, &value.term, &ty)))
}

/// The number of the function's parameters, and the forms of its results.
#[salsa::tracked(returns(as_ref))]
fn result_forms(db: &dyn Db, function: ValueId) -> Option<(usize, Vec<Form>)> {
    let module = function.file(db);
    let is_candidate = function.kind(db) == ValueKind::Function
        && spec::signature(db, module, function).status == Status::Absent
        && !is_skipped(db, function)
        && recursive_values(db, module).contains(&function)
        && !is_suspect(db, function);
    is_candidate.then_some(())?;
    let body = types::body(db, function).filter(|body| body.health == Health::WellTyped)?;
    let (parameters, code) = split_lambdas(body, body.root);
    let arity = parameters.len();
    let (mut forms, mut pending) = (Vec::new(), vec![code]);
    while let Some(expr) = pending.pop() {
        let call = Spine::of(body, expr);
        match &body[expr].kind {
            ExprKind::Let(_, inner) => pending.push(*inner),
            ExprKind::Match(matching) => {
                let alternatives = matching.clauses.iter().flat_map(|clause| &clause.alternatives);
                pending.extend(alternatives.map(|alternative| alternative.body));
            }
            _ if body[call.head].kind == ExprKind::Global(function)
                && call.arguments.len() == arity => {}
            _ => {
                let form = Form::of(db, body, expr, effort::RESULT_DEPTH)?;
                if !forms.contains(&form) {
                    forms.push(form);
                }
                (forms.len() <= effort::RESULT_FORMS).then_some(())?;
            }
        }
    }
    let constructors = &types::data_info(db, forms.first()?.constructor.parent(db)).constructors;
    let is_covered = |id: &ConstructorId| {
        forms.iter().any(|form| form.constructor == *id && form.fields.iter().all(Option::is_none))
    };
    (!constructors.iter().all(is_covered)).then_some((arity, forms))
}

impl Form {
    fn of(db: &dyn Db, body: &Body, expr: ExprId, depth: usize) -> Option<Form> {
        let call = Spine::without_dollar(db, body, expr);
        let ExprKind::Constructor(constructor) = body[call.head].kind else { return None };
        let (info, data) = (
            types::constructor_info(db, constructor),
            types::data_info(db, constructor.parent(db)),
        );
        // The types of the fields must follow from that of the value.
        let is_ordinary = !info.refines_result() && info.variables.len() == data.parameters.len();
        let is_whole = call.arguments.len() == info.fields.len();
        (depth > 0 && is_ordinary && is_whole).then(|| {
            let fields = call.arguments.iter().map(|field| Form::of(db, body, *field, depth - 1));
            Form { constructor, fields: fields.collect() }
        })
    }

    fn test(&self, db: &dyn Db, value: &Term, ty: &Type) -> Term {
        let is_of_type = ty.as_data().is_some_and(|(id, _)| id == self.constructor.parent(db));
        if !is_of_type || spec::sort_of(db, ty) != *value.sort() {
            return Term::bool(true);
        }
        let types = types::constructor_info(db, self.constructor).field_types(ty);
        let fields =
            self.fields.iter().zip(&types).enumerate().filter_map(|(index, (form, ty))| {
                let field = spec::select(db, self.constructor, index, value, spec::sort_of(db, ty));
                Some(form.as_ref()?.test(db, &field, ty))
            });
        Term::and([spec::test(db, self.constructor, value)].into_iter().chain(fields))
    }
}
