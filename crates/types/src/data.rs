//! Data types and their constructors.

use hir::{ConstructorId, Db, Problem, TypeDefinition, TypeId, ValueId};
use smol_str::format_smolstr;

use crate::lower::{Lowering, as_types, kind_arity, lower_type, named};
use crate::substitute::Substitution;
use crate::ty::{Predicate, Type, TypeVariable};

/// A data type or newtype. Anything else has parameters but no constructors.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct DataInfo {
    /// All of them: those that only a kind signature gives have made-up names.
    pub parameters: Vec<TypeVariable>,
    pub constructors: Vec<ConstructorId>,
    pub is_newtype: bool,
    /// The type of its values: itself applied to `parameters`, or `F [a]` for `data instance F [a]`.
    pub ty: Type,
}

/// `forall variables. context => fields -> result`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ConstructorInfo {
    /// In the order of type application. Outside GADT syntax, the data type's parameters are first.
    pub variables: Vec<TypeVariable>,
    pub context: Vec<Predicate>,
    pub fields: Vec<Field>,
    /// As written, for a GADT.
    pub result: Type,
    /// The type of the constructor as a function.
    pub ty: Type,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Field {
    pub selector: Option<ValueId>,
    pub ty: Type,
    pub is_strict: bool,
}

impl ConstructorInfo {
    /// The variables that are arguments of the result type, in its order.
    pub fn universals(&self) -> Vec<TypeVariable> {
        let arguments = self.result.as_data().map_or(&[][..], |(_, arguments)| arguments);
        let mut found = Vec::new();
        let bare = arguments.iter().filter(|argument| argument.as_variable().is_some());
        bare.for_each(|argument| argument.collect_free_variables(&mut found));
        found
    }

    /// The variables that are not universal.
    pub fn existentials(&self) -> Vec<TypeVariable> {
        let universals = self.universals();
        self.variables.iter().filter(|variable| !universals.contains(variable)).cloned().collect()
    }

    /// Whether the result is more special than the data type applied to distinct variables.
    pub fn refines_result(&self) -> bool {
        self.result
            .as_data()
            .is_none_or(|(_, arguments)| arguments.len() != self.universals().len())
    }

    /// The types of the fields in a value of type `ty`. Variables that `ty` leaves open stay.
    pub fn field_types(&self, ty: &Type) -> Vec<Type> {
        let mut substitution = Substitution::default();
        if let Some(((_, patterns), (_, arguments))) = self.result.as_data().zip(ty.as_data()) {
            for (pattern, argument) in patterns.iter().zip(arguments) {
                substitution.match_type(&self.variables, pattern, argument);
            }
        }
        self.fields.iter().map(|field| field.ty.substitute(&substitution)).collect()
    }
}

#[salsa::tracked]
pub fn data_info(db: &dyn Db, id: TypeId) -> DataInfo {
    let declaration = hir::type_declaration(db, id);
    let data = match &declaration.definition {
        TypeDefinition::Data(data) => Some(data),
        _ => None,
    };
    let constructors = data.map_or(&[][..], |data| &data.constructors);
    let instance_of = data.and_then(|data| data.instance_of.as_ref());
    let mut parameters = named(&declaration.parameters);
    let by_kind = parameters.len() + declaration.result_kind.as_ref().map_or(0, kind_arity);
    let results = constructors.iter().filter_map(|constructor| constructor.result.as_ref());
    let by_results = results.filter_map(|result| Some(lower_type(db, result).as_data()?.1.len()));
    let arity = by_results.filter(|_| instance_of.is_none()).fold(by_kind, usize::max);
    for position in parameters.len()..arity {
        let unnamed = TypeVariable::named(format_smolstr!("t{}", position + 1));
        parameters.push(unnamed.avoiding(|other| parameters.contains(other)));
    }
    DataInfo {
        ty: instance_of
            .map_or_else(|| Type::data(id, as_types(&parameters)), |ty| lower_type(db, ty)),
        parameters,
        constructors: constructors.iter().map(|constructor| constructor.id).collect(),
        is_newtype: data.is_some_and(|data| data.is_newtype),
    }
}

#[salsa::tracked]
pub fn constructor_info(db: &dyn Db, id: ConstructorId) -> ConstructorInfo {
    lower_constructor(db, id).0
}

pub(crate) fn lower_constructor(db: &dyn Db, id: ConstructorId) -> (ConstructorInfo, Vec<Problem>) {
    let Some(constructor) = hir::constructor(db, id) else {
        let (variables, context, fields) = Default::default();
        let broken = ConstructorInfo {
            variables,
            context,
            fields,
            result: Type::error(),
            ty: Type::error(),
        };
        return (broken, Vec::new());
    };
    let data = data_info(db, id.parent(db));
    let mut variables =
        if constructor.result.is_some() { Vec::new() } else { data.parameters.clone() };
    let mut lowering = Lowering::new(db).with_variables(&variables);
    variables.extend(lowering.bind(constructor.variables.iter().map(|variable| &variable.name)));
    let context = lowering.context(&constructor.context);
    let lower_field = |field: &hir::Field| Field {
        selector: field.selector,
        ty: lowering.value_type(&field.ty),
        is_strict: field.is_strict,
    };
    let fields: Vec<Field> = constructor.fields.iter().map(lower_field).collect();
    let result =
        constructor.result.as_ref().map_or_else(|| data.ty.clone(), |ty| lowering.value_type(ty));
    let function = Type::functions(fields.iter().map(|field| field.ty.clone()), result.clone());
    let ty = Type::forall(variables.clone(), context.clone(), function);
    (ConstructorInfo { variables, context, fields, result, ty }, lowering.problems)
}

/// The type of a field's selector; an error if the field's type is existential.
pub(crate) fn selector_type(db: &dyn Db, data: TypeId, selector: ValueId) -> Type {
    let from_constructor = |&constructor: &ConstructorId| {
        let info = constructor_info(db, constructor);
        let field = info.fields.iter().find(|field| field.selector == Some(selector))?;
        let determined = info.result.free_variables();
        let is_determined = |variable: &TypeVariable| determined.contains(variable);
        let variables = info.variables.iter().filter(|variable| is_determined(variable)).cloned();
        let function = Type::function(info.result.clone(), field.ty.clone());
        (field.ty.free_variables().iter().all(is_determined))
            .then(|| Type::forall(variables.collect(), Vec::new(), function))
    };
    data_info(db, data).constructors.iter().find_map(from_constructor).unwrap_or_else(Type::error)
}

/// What a newtype wraps. Arguments that `ty` lacks are dropped from the result too.
pub fn unwrap_newtype(db: &dyn Db, ty: &Type) -> Option<Type> {
    let (id, arguments) = ty.as_data()?;
    let data = data_info(db, id);
    let constructor = constructor_info(db, *data.constructors.first().filter(|_| data.is_newtype)?);
    let missing = data.parameters.len().checked_sub(arguments.len())?;
    let representation = constructor.fields.first()?.ty.without_arguments(missing)?;
    Some(representation.substitute(&Substitution::new(&constructor.universals(), arguments)))
}
