//! Type families and their equations, and `default` declarations.

use std::sync::Arc;

use syntax::ast::{self, AstNode};

use super::{Lowered, Lowering};
use crate::module::items::item_tree;
use crate::module::names::{Entity, Member, Namespace, Path};
use crate::module::scope::Lookup;
use crate::{
    ClassId, Code, Db, FamilyEquation, Item, SourceFile, Type, TypeDeclaration, TypeDefinition,
    TypeId, TypeKind,
};

/// The declarations of a module that have no name.
#[derive(Debug, Default, PartialEq, Eq)]
pub(crate) struct Equations {
    families: Vec<FamilyEquation>,
    default_types: Option<Vec<Type>>,
}

/// The module's own equations of open families, those within instances included.
pub fn family_equations(db: &dyn Db, file: SourceFile) -> &[FamilyEquation] {
    &equations(db, file).families
}

/// The module's `default (..)` declaration.
pub fn default_types(db: &dyn Db, file: SourceFile) -> Option<&[Type]> {
    equations(db, file).default_types.as_deref()
}

/// The class that declares this family.
#[salsa::tracked(returns(copy))]
pub fn associated_class(db: &dyn Db, family: TypeId) -> Option<ClassId> {
    let mut namesakes = item_tree(db, family.file(db)).names.get(Namespace::Type, family.name(db));
    match namesakes.next()?.parent? {
        Entity::Class(class) => Some(class),
        _ => None,
    }
}

#[salsa::tracked]
fn equations(db: &dyn Db, file: SourceFile) -> Arc<Equations> {
    lower_equations(db, file).value.clone()
}

#[salsa::tracked]
pub(crate) fn lower_equations(db: &dyn Db, file: SourceFile) -> Lowered<Equations> {
    let mut equations = Equations::default();
    let Some(mut lowering) = Lowering::new(db, Item::Equations(file)) else {
        return Lowered::constant(equations);
    };
    for declaration in lowering.fragment.nodes().filter_map(ast::Declaration::cast) {
        lowering.enter_instance(declaration.syntax());
        lowering.closed(|this| match declaration {
            ast::Declaration::TypeInstance(equation) => {
                equations.families.extend(this.equation(&equation))
            }
            ast::Declaration::DefaultDeclaration(defaults) => {
                equations.default_types = Some(defaults.types().map(|ty| this.ty(&ty)).collect());
            }
            _ => {}
        });
    }
    lowering.finish(equations)
}

impl Lowering<'_> {
    pub(super) fn family(&mut self, family: &ast::FamilyDeclaration) -> TypeDeclaration {
        let parameters = self.head_parameters(family.head());
        let result_kind = self.kind(family.kind().or_else(|| family.result()?.kind()));
        self.type_variables.truncate(0);
        let equations =
            family.equations().filter_map(|equation| self.equation(&equation)).collect();
        let definition = if family.is_data() {
            TypeDefinition::DataFamily
        } else {
            TypeDefinition::Family { closed: family.is_closed().then_some(equations) }
        };
        TypeDeclaration { parameters, result_kind, definition }
    }

    /// Takes note of the class whose name follows an equation in its fragment.
    pub(super) fn enter_instance(&mut self, equation: &syntax::SyntaxNode) {
        let name = equation.next_sibling().and_then(ast::Name::cast);
        self.instance_class = match name.map(|name| self.lookup(Namespace::Type, &Path::of(&name)))
        {
            Some(Lookup::Found(Member { entity: Entity::Class(class), .. })) => Some(class),
            _ => None,
        };
    }

    /// The family that an equation in an instance defines. It is the first to be named.
    pub(super) fn defined_family(&mut self, name: &str) -> Option<Member> {
        let class = self.instance_class?;
        let members = item_tree(self.db, class.file(self.db)).names.children(Entity::Class(class));
        let (_, family) = members.iter().find(|(member, _)| member == name)?;
        self.instance_class = None;
        Some(*family).filter(|family| family.entity.namespace() == Namespace::Type)
    }

    pub(super) fn equation(&mut self, equation: &ast::TypeInstance) -> Option<FamilyEquation> {
        self.scoped(|this| {
            let explicit = this.forall(equation.forall());
            let (mut variables, left) = this.quantify(|this| this.optional_type(equation.left()));
            variables.extend(explicit.into_iter().map(|parameter| parameter.name));
            this.type_variables.bind(variables.iter().cloned());
            let result = this.optional_type(equation.right());
            let (head, arguments) = left.spine();
            let arguments = arguments.into_iter().cloned().collect();
            match head.kind {
                TypeKind::Constructor(family) => {
                    Some(FamilyEquation { family, variables, arguments, result })
                }
                TypeKind::Missing => None,
                _ => {
                    let message = "the left side of this equation must apply a type family";
                    this.error(equation.syntax().text_range(), Code::Syntax, message);
                    None
                }
            }
        })
    }
}
