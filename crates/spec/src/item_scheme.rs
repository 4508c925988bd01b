//! The scheme of each function of the logic, which is known before its definition is.

use hir::{AnnotationId, Db, Name};
use logic::{Sort, Variable};

use crate::annotations::written_measure;
use crate::elaborate::{Elaborator, ROOT};
use crate::failure::{Failure, Result};
use crate::fields::places_of_name;
use crate::scheme::Scheme;
use crate::sorts::sort_of;
use crate::symbols::LogicItem;

pub(crate) fn scheme(db: &dyn Db, item: LogicItem) -> &Result<Scheme> {
    item_scheme(db, item, ())
}

/// With `_unit` salsa interns the arguments. A lone argument would have to be a salsa struct.
#[salsa::tracked]
fn item_scheme(db: &dyn Db, item: LogicItem, _unit: ()) -> Result<Scheme> {
    match item {
        LogicItem::Value(value) if types::value_type(db, value).contains_error() => {
            Err(Failure::Inherited)
        }
        LogicItem::Value(value) => Ok(Scheme::of_value(db, value)),
        LogicItem::Local(owner, local) => {
            Ok(crate::local_function(db, owner, local).ok_or(Failure::Inherited)?.scheme.clone())
        }
        LogicItem::Measure(id) => declared_scheme(db, id),
        LogicItem::Field(id, name) => field_scheme(db, id, &name),
        LogicItem::AutoSize => Ok(automatic_scheme(db)),
    }
}

fn declared_scheme(db: &dyn Db, id: AnnotationId) -> Result<Scheme> {
    let ty = Elaborator::new(db, id)?.haskell_type(&written_measure(db, id)?.ty, ROOT)?;
    let (parameters, result) = ty.split_function();
    let parameters = parameters.into_iter().map(|ty| sort_of(db, ty)).collect();
    Ok(Scheme::generalized(LogicItem::Measure(id).symbol(db), parameters, sort_of(db, result)))
}

fn field_scheme(db: &dyn Db, id: AnnotationId, name: &Name) -> Result<Scheme> {
    let (constructor, index) = *places_of_name(db, id, name).first().ok_or(Failure::Inherited)?;
    let info = types::constructor_info(db, constructor);
    let field =
        info.fields.get(index).filter(|_| !info.ty.contains_error()).ok_or(Failure::Inherited)?;
    let symbol = LogicItem::Field(id, name.clone()).symbol(db);
    Ok(Scheme::generalized(symbol, vec![sort_of(db, &info.result)], sort_of(db, &field.ty)))
}

pub(crate) fn automatic_scheme(db: &dyn Db) -> Scheme {
    let any = Sort::variable(Variable::new("a", 0));
    Scheme::generalized(LogicItem::AutoSize.symbol(db), vec![any], Sort::int())
}
