//! Type classes: their parameters, superclasses and methods.

use hir::{ClassId, Db, FunctionalDependency, ValueId};
use limits::size;

use crate::conjunction::written_conjuncts;
use crate::lower::{Lowering, as_types, kind_arity, named};
use crate::substitute::Substitution;
use crate::ty::{Predicate, Type, TypeVariable};

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ClassInfo {
    pub parameters: Vec<TypeVariable>,
    pub superclasses: Vec<Predicate>,
    pub dependencies: Vec<FunctionalDependency>,
    pub methods: Vec<Method>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Method {
    pub id: ValueId,
    pub default: Option<ValueId>,
}

#[salsa::tracked]
pub fn class_info(db: &dyn Db, id: ClassId) -> ClassInfo {
    let class = hir::class(db, id);
    ClassInfo {
        parameters: named(&class.parameters),
        superclasses: Lowering::new(db).context(&class.superclasses),
        dependencies: class.dependencies.clone(),
        methods: class
            .methods
            .iter()
            .map(|method| Method { id: method.id, default: method.default })
            .collect(),
    }
}

/// The type that a signature inside a class gives: the class's variables and constraint are first.
pub(crate) fn method_type(db: &dyn Db, class: ClassId, signature: &hir::Signature) -> Type {
    let parameters = named(&hir::class(db, class).parameters);
    let written = Lowering::new(db).with_variables(&parameters).signature(signature);
    let constraint = Predicate::Class(class, as_types(&parameters));
    Type::forall(parameters, vec![constraint], written)
}

pub(crate) fn superclass_closure(
    db: &dyn Db,
    context: &[Predicate],
    split: fn(&dyn Db, &Predicate) -> Vec<Predicate>,
) -> Vec<Predicate> {
    let mut closure: Vec<_> = context.iter().flat_map(|predicate| split(db, predicate)).collect();
    let mut next = 0;
    while let Some(predicate) = closure.get(next).filter(|_| next < size::SUPERCLASSES) {
        next += 1;
        let Predicate::Class(class, arguments) = predicate else { continue };
        let info = class_info(db, *class);
        let substitution = Substitution::new(&info.parameters, arguments);
        for superclass in &info.superclasses {
            for part in split(db, &superclass.substitute(&substitution)) {
                if !closure.contains(&part) {
                    closure.push(part);
                }
            }
        }
    }
    closure
}

/// How many arguments the last parameter of a class takes: 0 for `Eq`, 1 for `Functor`.
#[salsa::tracked(returns(copy))]
pub(crate) fn last_parameter_arity(db: &dyn Db, id: ClassId) -> usize {
    let parameters = &class_info(db, id).parameters;
    let Some(last) = parameters.last() else { return 0 };
    let mut arity = 0;
    for predicate in
        superclass_closure(db, &[Predicate::Class(id, as_types(parameters))], written_conjuncts)
    {
        let Predicate::Class(class, arguments) = predicate else { continue };
        let declaration = hir::class(db, class);
        let parameters = declaration.parameters.iter().zip(arguments);
        for (parameter, _) in
            parameters.filter(|(_, argument)| argument.as_variable() == Some(last))
        {
            let variable = TypeVariable::named(parameter.name.clone());
            let types =
                declaration.methods.iter().map(|method| method_type(db, class, &method.signature));
            let by_kind = parameter.kind.as_ref().map_or(0, kind_arity);
            arity =
                types.map(|ty| ty.most_arguments(&variable)).fold(arity.max(by_kind), usize::max);
        }
    }
    arity
}
