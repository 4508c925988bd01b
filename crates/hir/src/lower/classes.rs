//! Declarations of classes and instances.

use std::sync::Arc;

use syntax::ast::{self, AstNode};

use super::{Lowered, Lowering};
use crate::installed::unbundled::has_real_method;
use crate::module::fragment::fragment;
use crate::module::items::{class_method, item_tree};
use crate::module::names::Entity;
use crate::module::visible::visible_trees;
use crate::source_map::name_range;
use crate::suggestion::{nearest, with_suggestion};
use crate::{
    Class, ClassId, Code, Db, Definition, FunctionalDependency, Instance, InstanceId,
    InstanceMethod, InstanceOrigin, Item, KnownClass, KnownValue, Method, Name, Overlap,
    SourceFile, Strategy, Type, TypeId, TypeKind, TypeParameter, ValueId, ValueKind,
    type_declaration,
};

#[salsa::tracked(returns(deref))]
pub fn class(db: &dyn Db, id: ClassId) -> Arc<Class> {
    lower_class(db, id).value.clone()
}

#[salsa::tracked(returns(deref))]
pub fn instance(db: &dyn Db, id: InstanceId) -> Arc<Instance> {
    lower_instance(db, id).value.clone()
}

/// The class's method that an instance method or default method implements.
#[salsa::tracked(returns(copy))]
pub fn implemented_method(db: &dyn Db, value: ValueId) -> Option<ValueId> {
    let class = match value.kind(db) {
        ValueKind::DefaultMethod(class) => class,
        ValueKind::InstanceMethod(id) => instance(db, id).class?,
        _ => return None,
    };
    class_method(db, class, value.name(db))
}

#[salsa::tracked]
pub(crate) fn lower_class(db: &dyn Db, id: ClassId) -> Lowered<Class> {
    let Some(mut lowering) = Lowering::new(db, Item::Class(id)) else {
        return Lowered::constant(Class::default());
    };
    let class = lowering.fragment.first().map(|class| lowering.class(id, &class));
    lowering.finish(class.unwrap_or_default())
}

#[salsa::tracked]
pub(crate) fn lower_instance(db: &dyn Db, id: InstanceId) -> Lowered<Instance> {
    let mut instance = Instance {
        class: None,
        variables: Vec::new(),
        context: Vec::new(),
        arguments: Vec::new(),
        origin: InstanceOrigin::Written,
        overlap: Overlap::default(),
        methods: Vec::new(),
    };
    let Some(mut lowering) = Lowering::new(db, Item::Instance(id)) else {
        return Lowered::constant(instance);
    };
    match (lowering.fragment.first(), id.derived_for(db)) {
        (Some(ast::Declaration::InstanceDeclaration(written)), _) => {
            lowering.instance_head(
                &mut instance,
                written.forall(),
                written.context(),
                written.head(),
            );
            instance.overlap = overlap(written.overlap_pragma().as_deref());
            instance.methods = lowering.instance_methods(id, instance.class, written.members());
            if let Some(class) = instance.class.filter(|_| id.file(db).is_installed(db)) {
                instance.methods = unknown_methods(db, id, class);
            }
        }
        (Some(ast::Declaration::StandaloneDeriving(deriving)), _) => {
            lowering.instance_head(
                &mut instance,
                deriving.forall(),
                deriving.context(),
                deriving.head(),
            );
            let named = [deriving.is_stock(), deriving.is_newtype(), deriving.is_anyclass()];
            instance.origin = InstanceOrigin::Standalone(lowering.strategy(named, deriving.via()));
        }
        (_, Some(data)) => lowering.deriving_clause(&mut instance, data),
        (_, None) => {}
    }
    lowering.finish(instance)
}

/// An interface does not say which methods an instance defines, so every method gets an opaque
/// implementation and none falls back on a default.
fn unknown_methods(db: &dyn Db, id: InstanceId, of: ClassId) -> Vec<InstanceMethod> {
    let unknown = |method: &Method| {
        let (name, kind) = (method.id.name(db).clone(), ValueKind::InstanceMethod(id));
        InstanceMethod {
            method: method.id,
            implementation: ValueId::new(db, id.file(db), name, kind),
        }
    };
    class(db, of).methods.iter().map(unknown).collect()
}

/// The `>>` that a `Monad` instance has only because an annotation gives it a signature.
fn default_sequence_method(
    db: &dyn Db,
    id: InstanceId,
    class: ClassId,
    written: &[InstanceMethod],
) -> Option<InstanceMethod> {
    let method = KnownClass::Monad.is(db, class).then(|| KnownValue::Then.id(db))?;
    let kind = ValueKind::InstanceMethod(id);
    let implementation = ValueId::new(db, id.file(db), method.name(db).clone(), kind);
    let default = InstanceMethod { method, implementation };
    (!written.contains(&default) && fragment(db, Item::Body(implementation)).is_some())
        .then_some(default)
}

impl Lowering<'_> {
    fn class(&mut self, id: ClassId, declaration: &ast::ClassDeclaration) -> Class {
        let parameters = self.head_parameters(declaration.head());
        let superclasses = self.closed(|this| this.context(declaration.context()));
        let dependencies =
            declaration.dependencies().map(|written| dependency(&parameters, &written));
        let dependencies = dependencies.collect();
        let mut class = Class { parameters, superclasses, dependencies, ..Class::default() };
        let members = declaration.members();
        let members = || members.iter().flat_map(ast::Declarations::declarations);
        for member in members() {
            match member {
                ast::Declaration::Signature(written) if !written.is_default() => {
                    for id in
                        written.names().filter_map(|name| class_method(self.db, id, &name.text()))
                    {
                        let signature = self.signature(written.ty());
                        class.methods.push(Method {
                            id,
                            signature,
                            default: None,
                            default_signature: None,
                        });
                    }
                }
                ast::Declaration::FamilyDeclaration(family) => {
                    let name = family.head().and_then(|head| head.name());
                    let id = name.map(|name| TypeId::new(self.db, self.file, name.text(), None));
                    class.associated_types.extend(id);
                }
                ast::Declaration::TypeInstance(default) => {
                    let parameters = self.type_variables.hide();
                    class.default_equations.extend(self.closed(|this| this.equation(&default)));
                    self.type_variables.restore(parameters);
                }
                _ => {}
            }
        }
        for member in members() {
            let (names, signature) = match &member {
                ast::Declaration::Signature(written) if written.is_default() => {
                    (written.names().collect(), Some(written))
                }
                ast::Declaration::FunctionClause(clause) => (Vec::from_iter(clause.name()), None),
                _ => continue,
            };
            for name in names {
                let method = self.method(id, &name);
                let method = class.methods.iter_mut().find(|declared| Some(declared.id) == method);
                match (method, signature) {
                    (Some(method), Some(written)) => {
                        method.default_signature = Some(self.signature(written.ty()))
                    }
                    (Some(method), None) => {
                        let kind = ValueKind::DefaultMethod(id);
                        method.default = Some(ValueId::new(self.db, self.file, name.text(), kind));
                    }
                    (None, _) => {}
                }
            }
        }
        class
    }

    /// The method that a binding in a class or instance defines.
    fn method(&mut self, class: ClassId, name: &ast::Name) -> Option<ValueId> {
        let (db, text, range) = (self.db, name.text(), name_range(name));
        if let Some(method) = class_method(db, class, &text) {
            self.source.mention(range, Definition::Value(method));
            return Some(method);
        }
        let methods = item_tree(db, class.file(db)).names.children(Entity::Class(class));
        let similar = nearest(&text, methods.iter().map(|(name, _)| name.as_str()));
        let class_name = class.name(db);
        if class.file(db).is_bundled(db)
            && (similar.is_none() || has_real_method(db, self.file, class, &text))
        {
            let message =
                format!("the checker's description of `{class_name}` has no method `{text}`");
            self.unsupported(range, &message);
        } else {
            let message = format!("`{text}` is not a method of the class `{class_name}`");
            self.error(range, Code::UnknownName, with_suggestion(message, similar));
        }
        None
    }

    fn instance_head(
        &mut self,
        instance: &mut Instance,
        forall: Option<ast::Forall>,
        context: Option<ast::Context>,
        head: Option<ast::Type>,
    ) {
        let explicit = self.forall(forall);
        let range = head.as_ref().map(|head| head.syntax().text_range()).unwrap_or_default();
        let (implicit, (context, head)) =
            self.quantify(|this| (this.context(context), this.optional_type(head)));
        self.type_variables.bind(implicit.iter().cloned());
        instance.variables =
            explicit.into_iter().map(|parameter| parameter.name).chain(implicit).collect();
        instance.context = context;
        let (class, arguments) = head.spine();
        instance.arguments = arguments.into_iter().cloned().collect();
        match class {
            Type { kind: TypeKind::Class(class), .. } => instance.class = Some(*class),
            Type { kind: TypeKind::Missing, .. } => {}
            _ => self.error(range, Code::UnknownName, "an instance must start with a class"),
        }
    }

    fn instance_methods(
        &mut self,
        id: InstanceId,
        class: Option<ClassId>,
        members: Option<ast::Declarations>,
    ) -> Vec<InstanceMethod> {
        let mut methods = Vec::new();
        for member in members.iter().flat_map(ast::Declarations::declarations) {
            match (member, class) {
                (ast::Declaration::FunctionClause(clause), Some(class)) => {
                    let Some(name) = clause.name() else { continue };
                    let Some(method) = self.method(class, &name) else { continue };
                    let kind = ValueKind::InstanceMethod(id);
                    let implementation = ValueId::new(self.db, self.file, name.text(), kind);
                    if !methods.contains(&InstanceMethod { method, implementation }) {
                        methods.push(InstanceMethod { method, implementation });
                    }
                }
                (ast::Declaration::PatternBinding(binding), _) => {
                    let message = "a method cannot be defined by a pattern";
                    self.error(binding.syntax().text_range(), Code::Syntax, message);
                }
                _ => {}
            }
        }
        methods
            .extend(class.and_then(|class| default_sequence_method(self.db, id, class, &methods)));
        methods
    }

    /// The fragment holds the class, and then the whole clause.
    fn deriving_clause(&mut self, instance: &mut Instance, data: TypeId) {
        let parameters = type_declaration(self.db, data).parameters.iter();
        self.type_variables.bind(parameters.map(|parameter| parameter.name.clone()));
        self.instance_head(instance, None, None, self.fragment.first());
        let strategy = self.fragment.nodes().find_map(ast::Deriving::cast).map(|clause| {
            self.strategy(
                [clause.is_stock(), clause.is_newtype(), clause.is_anyclass()],
                clause.via(),
            )
        });
        instance.origin = InstanceOrigin::Clause(data, strategy.unwrap_or(Strategy::Unspecified));
    }

    fn strategy(&mut self, stock_newtype_anyclass: [bool; 3], via: Option<ast::Via>) -> Strategy {
        match (stock_newtype_anyclass, via) {
            (_, Some(via)) => Strategy::Via(self.signature(via.ty()).ty),
            ([true, _, _], _) => Strategy::Stock,
            ([_, true, _], _) => Strategy::Newtype,
            ([_, _, true], _) => Strategy::AnyClass,
            _ => Strategy::Unspecified,
        }
    }
}

fn dependency(
    parameters: &[TypeParameter],
    written: &ast::FunctionalDependency,
) -> FunctionalDependency {
    let position = |name: Name| parameters.iter().position(|parameter| parameter.name == name);
    let from = written.determining().into_iter().flat_map(|list| list.names());
    FunctionalDependency {
        from: from.filter_map(|name| position(name.text())).collect(),
        to: written.determined().filter_map(|name| position(name.text())).collect(),
    }
}

fn overlap(pragma: Option<&str>) -> Overlap {
    Overlap {
        overlapping: matches!(pragma, Some("OVERLAPPING" | "OVERLAPS" | "INCOHERENT")),
        overlappable: matches!(pragma, Some("OVERLAPPABLE" | "OVERLAPS" | "INCOHERENT")),
        incoherent: pragma == Some("INCOHERENT"),
    }
}

/// The instances of a class that are visible from a module, derived ones too, nearest first.
#[salsa::tracked(returns(deref))]
pub fn instances_of(db: &dyn Db, from: SourceFile, class: ClassId) -> Vec<InstanceId> {
    let trees = visible_trees(db, from).iter();
    let namesakes = trees.filter_map(|tree| tree.items.instances_by_class.get(class.name(db)));
    let is_of_class = |id: &InstanceId| crate::instance(db, *id).class == Some(class);
    namesakes.flatten().copied().filter(is_of_class).collect()
}

/// The project's instances, of any class, that are visible from a module.
#[salsa::tracked(returns(deref))]
pub fn source_instances(db: &dyn Db, from: SourceFile) -> Vec<InstanceId> {
    let all = visible_trees(db, from).iter().flat_map(|tree| &tree.items.instances);
    all.copied().filter(|id| id.file(db).is_source(db)).collect()
}
