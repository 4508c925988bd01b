//! Declarations of data types and synonyms, the built-in ones included.

use std::sync::Arc;

use rustc_hash::FxHashMap;
use smol_str::format_smolstr;
use syntax::ast::{self, AstChildren, AstNode};

use super::{Lowered, Lowering};
use crate::model::types::unkinded;
use crate::source_map::name_range;
use crate::specification::erase::erased_synonym;
use crate::{
    BuiltinType, Constructor, ConstructorId, Data, Db, Extension, Field, Item, Type,
    TypeDeclaration, TypeDefinition, TypeId, TypeKind, TypeParameter, ValueId, ValueKind,
    extensions,
};

#[salsa::tracked(returns(deref))]
pub fn type_declaration(db: &dyn Db, id: TypeId) -> Arc<TypeDeclaration> {
    lower_type(db, id).value.clone()
}

/// `None` if the declaration of its type is broken.
pub fn constructor(db: &dyn Db, id: ConstructorId) -> Option<&Constructor> {
    let parent = id.parent(db);
    let TypeDefinition::Data(data) = &type_declaration(db, parent).definition else { return None };
    data.constructors.get(*constructor_positions(db, parent).get(&id)?)
}

#[salsa::tracked]
fn constructor_positions(db: &dyn Db, id: TypeId) -> FxHashMap<ConstructorId, usize> {
    match &type_declaration(db, id).definition {
        TypeDefinition::Data(data) => {
            data.constructors.iter().map(|constructor| constructor.id).zip(0..).collect()
        }
        _ => FxHashMap::default(),
    }
}

#[salsa::tracked]
pub(crate) fn lower_type(db: &dyn Db, id: TypeId) -> Lowered<TypeDeclaration> {
    if let Some(builtin) = id.builtin(db) {
        return Lowered::constant(builtin_declaration(db, id, builtin));
    }
    let missing = TypeDeclaration {
        parameters: Vec::new(),
        result_kind: None,
        definition: TypeDefinition::Missing,
    };
    let Some(mut lowering) = Lowering::new(db, Item::Type(id)) else {
        return Lowered::constant(missing);
    };
    let mut declaration = lowering.closed(|this| match this.fragment.first() {
        Some(ast::Declaration::DataDeclaration(data)) => this.data(id, &data),
        Some(ast::Declaration::DataInstance(data)) => this.data_instance(id, &data),
        Some(ast::Declaration::FamilyDeclaration(family)) => this.family(&family),
        Some(ast::Declaration::TypeSynonym(synonym)) => TypeDeclaration {
            parameters: this.head_parameters(synonym.head()),
            result_kind: None,
            definition: TypeDefinition::Synonym(this.optional_type(synonym.ty())),
        },
        _ => erased_synonym(db, id).unwrap_or(missing),
    });
    if lowering.fragment.is_broken {
        declaration.definition = TypeDefinition::Missing;
    }
    lowering.finish(declaration)
}

impl Lowering<'_> {
    pub(super) fn head_parameters(
        &mut self,
        head: Option<ast::DeclarationHead>,
    ) -> Vec<TypeParameter> {
        self.type_parameters(head.iter().flat_map(ast::DeclarationHead::parameters))
    }

    fn data(&mut self, id: TypeId, data: &ast::DataDeclaration) -> TypeDeclaration {
        let parameters = self.head_parameters(data.head());
        let result_kind = self.kind(data.kind());
        let constructors = self.constructors(id, data.constructors());
        let data = Data { is_newtype: data.is_newtype(), constructors, instance_of: None };
        TypeDeclaration { parameters, result_kind, definition: TypeDefinition::Data(data) }
    }

    fn data_instance(&mut self, id: TypeId, data: &ast::DataInstance) -> TypeDeclaration {
        self.enter_instance(data.syntax());
        let mut parameters = self.forall(data.forall());
        let (implicit, head) = self.quantify(|this| this.optional_type(data.head()));
        self.type_variables.bind(implicit.iter().cloned());
        parameters.extend(implicit.into_iter().map(unkinded));
        let result_kind = self.kind(data.kind());
        let constructors = self.constructors(id, data.constructors());
        let data = Data { is_newtype: data.is_newtype(), constructors, instance_of: Some(head) };
        TypeDeclaration { parameters, result_kind, definition: TypeDefinition::Data(data) }
    }

    fn constructors(&mut self, id: TypeId, all: AstChildren<ast::Constructor>) -> Vec<Constructor> {
        let mut constructors = Vec::new();
        for constructor in all {
            match constructor {
                ast::Constructor::PlainConstructor(plain) => {
                    constructors.extend(self.scoped(|this| this.plain_constructor(id, &plain)));
                }
                ast::Constructor::GadtConstructor(gadt) => {
                    let parameters = self.type_variables.hide();
                    for name in gadt.names() {
                        constructors
                            .push(self.scoped(|this| this.gadt_constructor(id, &name, &gadt)));
                    }
                    self.type_variables.restore(parameters);
                }
            }
        }
        constructors
    }

    fn plain_constructor(
        &mut self,
        parent: TypeId,
        plain: &ast::PlainConstructor,
    ) -> Option<Constructor> {
        let mut constructor = self.bare_constructor(parent, &plain.name()?);
        constructor.variables = self.forall(plain.forall());
        constructor.context = self.context(plain.context());
        constructor.fields = plain.fields().map(|ty| self.field(None, Some(ty))).collect();
        constructor.fields.extend(self.record_fields(parent, plain.record()));
        constructor.is_infix = plain.is_infix();
        Some(constructor)
    }

    fn gadt_constructor(
        &mut self,
        parent: TypeId,
        name: &ast::Name,
        gadt: &ast::GadtConstructor,
    ) -> Constructor {
        let mut constructor = self.bare_constructor(parent, name);
        let (implicit, result) = self.quantify(|this| {
            constructor.variables = this.forall(gadt.forall());
            constructor.context = this.context(gadt.context());
            constructor.fields = this.record_fields(parent, gadt.record());
            let mut rest = gadt.ty();
            loop {
                rest = match rest {
                    Some(ast::Type::ForallType(quantified)) => {
                        constructor.variables.extend(this.forall(quantified.forall()));
                        quantified.ty()
                    }
                    Some(ast::Type::QualifiedType(qualified)) => {
                        constructor.context.extend(this.context(qualified.context()));
                        qualified.ty()
                    }
                    Some(ast::Type::FunctionType(arrow)) => {
                        constructor.fields.push(this.field(None, arrow.parameter()));
                        arrow.result()
                    }
                    Some(ast::Type::ParenthesizedType(parenthesized)) => parenthesized.ty(),
                    result => break this.optional_type(result),
                }
            }
        });
        constructor.variables.splice(0..0, implicit.into_iter().map(unkinded));
        Constructor { result: Some(result), ..constructor }
    }

    fn bare_constructor(&mut self, parent: TypeId, name: &ast::Name) -> Constructor {
        let id = ConstructorId::new(self.db, parent, name.text());
        positional(id, self.location(name_range(name)), Vec::new())
    }

    fn record_fields(&mut self, parent: TypeId, record: Option<ast::RecordFields>) -> Vec<Field> {
        let mut fields = Vec::new();
        for declaration in record.iter().flat_map(ast::RecordFields::fields) {
            for name in declaration.names() {
                let id = ValueId::new(self.db, self.file, name.text(), ValueKind::Field(parent));
                if fields.iter().any(|field: &Field| field.selector == Some(id)) {
                    let message = format!("the field `{}` is given twice", name.text());
                    self.error(
                        name.syntax().text_range(),
                        crate::Code::DuplicateDefinition,
                        message,
                    );
                }
                fields.push(self.field(Some(id), declaration.ty()));
            }
        }
        fields
    }

    fn field(&mut self, selector: Option<ValueId>, ty: Option<ast::Type>) -> Field {
        let is_strict = match &ty {
            Some(ast::Type::StrictType(marked)) => marked.is_strict(),
            _ => extensions(self.db, self.file).contains(Extension::StrictData),
        };
        Field { selector, ty: self.optional_type(ty), is_strict }
    }
}

fn positional(id: ConstructorId, location: crate::Location, fields: Vec<Type>) -> Constructor {
    let fields = fields.into_iter().map(|ty| Field { selector: None, ty, is_strict: false });
    Constructor {
        id,
        location,
        variables: Vec::new(),
        context: Vec::new(),
        fields: fields.collect(),
        result: None,
        is_infix: false,
    }
}

fn builtin_declaration(db: &dyn Db, id: TypeId, builtin: BuiltinType) -> TypeDeclaration {
    let location = Item::Type(id).name();
    let arity = match builtin {
        BuiltinType::Star => 0,
        BuiltinType::List => 1,
        BuiltinType::Function | BuiltinType::Equality => 2,
        BuiltinType::Tuple(arity) | BuiltinType::UnboxedTuple(arity) => arity,
    };
    let name = |index: usize| match ('a'..='z').nth(index) {
        Some(letter) => format_smolstr!("{letter}"),
        None => format_smolstr!("t{index}"),
    };
    let variable = |index| Type { location, kind: TypeKind::Variable(name(index)) };
    let constructors = match builtin {
        BuiltinType::List => {
            let list = Type { location, kind: TypeKind::Constructor(id) };
            let tail = Type { location, kind: TypeKind::Apply(list.into(), variable(0).into()) };
            let cons = positional(ConstructorId::cons(db), location, vec![variable(0), tail]);
            let nil = positional(ConstructorId::nil(db), location, Vec::new());
            vec![nil, Constructor { is_infix: true, ..cons }]
        }
        BuiltinType::Tuple(_) | BuiltinType::UnboxedTuple(_) => {
            let constructor = ConstructorId::new(db, id, id.name(db).clone());
            vec![positional(constructor, location, (0..arity).map(variable).collect())]
        }
        BuiltinType::Function | BuiltinType::Equality | BuiltinType::Star => Vec::new(),
    };
    TypeDeclaration {
        parameters: (0..arity).map(name).map(unkinded).collect(),
        result_kind: None,
        definition: TypeDefinition::Data(Data {
            is_newtype: false,
            constructors,
            instance_of: None,
        }),
    }
}
