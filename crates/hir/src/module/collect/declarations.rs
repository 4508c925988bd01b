//! Collects types, classes and instances.

use syntax::SyntaxNode;
use syntax::ast::{self, AstChildren, AstNode};

use super::{Collector, Container};
use crate::module::names::{Entity, Member};
use crate::module::outline::head_name;
use crate::source_map::name_range;
use crate::{ClassId, ConstructorId, InstanceId, Item, Name, TypeId, ValueKind};

impl Collector<'_> {
    /// Returns the container that the declaration is, if it is one.
    pub(super) fn declaration(
        &mut self,
        declaration: &ast::Declaration,
        container: Container,
    ) -> Option<Container> {
        let node = declaration.syntax();
        let class = match container {
            Container::Class(class) => Some(Entity::Class(class)),
            _ => None,
        };
        match declaration {
            ast::Declaration::ClassDeclaration(class) => return self.class(class),
            ast::Declaration::InstanceDeclaration(instance) => {
                let head = instance.head()?;
                let container = Container::Instance(self.instance(&head, "", node)?);
                self.block(instance.members()?.syntax(), container);
                return Some(container);
            }
            ast::Declaration::StandaloneDeriving(deriving) => {
                self.instance(&deriving.head()?, "", node);
            }
            ast::Declaration::DataDeclaration(data) => {
                let id = self.named_type(&data.head()?.name()?, None, node)?;
                self.kinds_of_head(&data.head()?, data.kind().map(|kind| kind.syntax().clone()));
                self.constructors(id, id, data.constructors());
                self.derivings(id, data.derivings());
            }
            ast::Declaration::DataInstance(data) => self.data_instance(data)?,
            ast::Declaration::TypeSynonym(synonym) => {
                self.named_type(&synonym.head()?.name()?, class, node);
            }
            ast::Declaration::FamilyDeclaration(family) => {
                self.named_type(&family.head()?.name()?, class, node);
            }
            ast::Declaration::KindSignature(signature) => self.kinds_of_signature(signature),
            ast::Declaration::TypeInstance(_) if class.is_some() => {}
            ast::Declaration::TypeInstance(_) | ast::Declaration::DefaultDeclaration(_) => {
                self.extend(Item::Equations(self.file), node.text_range(), node);
                self.note_instance(Item::Equations(self.file), node);
            }
            ast::Declaration::PatternSynonym(synonym) => self.pattern_synonym(synonym)?,
            ast::Declaration::SpliceDeclaration(_) => {
                self.has_splices = true;
                let message = "this splice is not run, so what it defines is not checked; if a library \
                               exports that, building the project lets its users be checked";
                self.unsupported(node.text_range(), message);
            }
            _ => {}
        }
        None
    }

    pub(super) fn named_type(
        &mut self,
        name: &ast::Name,
        parent: Option<Entity>,
        node: &SyntaxNode,
    ) -> Option<TypeId> {
        let id = TypeId::new(self.db, self.file, name.text(), None);
        let member = Member { entity: Entity::Type(id), parent };
        self.define(&name.text(), name_range(name), member).then(|| {
            self.items.types.push(id);
            self.extend(Item::Type(id), name_range(name), node);
            id
        })
    }

    fn data_instance(&mut self, data: &ast::DataInstance) -> Option<()> {
        let head = data.head()?;
        let family = TypeId::new(self.db, self.file, head_name(&head)?.text(), None);
        let id = TypeId::new(self.db, self.file, Name::from(spelling(head.syntax())), None);
        if self.sites.contains_key(&Item::Type(id)) {
            self.duplicate(id.name(self.db), head.syntax().text_range(), Entity::Type(id));
            return None;
        }
        self.items.types.push(id);
        self.extend(Item::Type(id), head.syntax().text_range(), data.syntax());
        self.note_instance(Item::Type(id), data.syntax());
        self.constructors(id, family, data.constructors());
        self.derivings(id, data.derivings());
        Some(())
    }

    /// For `instance C T where type F T = ..`, adds the name `C` to the equation's fragment. `F` is
    /// looked up in that class, and need not be in scope.
    fn note_instance(&mut self, item: Item, equation: &SyntaxNode) {
        let instance = equation.ancestors().find_map(ast::InstanceDeclaration::cast);
        if let Some(class) = instance.and_then(|instance| head_name(&instance.head()?)) {
            self.sites.entry(item).and_modify(|site| site.push(class.syntax()));
        }
    }

    /// Import and export lists find the constructors under `listed`.
    fn constructors(&mut self, id: TypeId, listed: TypeId, all: AstChildren<ast::Constructor>) {
        let parent = Some(Entity::Type(listed));
        for constructor in all {
            let (names, record): (Vec<_>, _) = match &constructor {
                ast::Constructor::PlainConstructor(plain) => {
                    (Vec::from_iter(plain.name()), plain.record())
                }
                ast::Constructor::GadtConstructor(gadt) => (gadt.names().collect(), gadt.record()),
            };
            for name in names {
                let entity = Entity::Constructor(ConstructorId::new(self.db, id, name.text()));
                self.define(&name.text(), name_range(&name), Member { entity, parent });
            }
            for field in record.iter().flat_map(ast::RecordFields::fields) {
                for name in field.names() {
                    self.declare(&name, ValueKind::Field(id), parent, field.syntax());
                }
            }
        }
    }

    fn derivings(&mut self, data: TypeId, derivings: AstChildren<ast::Deriving>) {
        for deriving in derivings {
            for class in deriving.classes().flat_map(derived_classes) {
                let Some(id) = self.instance(&class, data.name(self.db), class.syntax()) else {
                    continue;
                };
                // Lowering takes the data type from the id, and the strategy from the clause.
                self.sites
                    .entry(Item::Instance(id))
                    .and_modify(|site| site.push(deriving.syntax()));
            }
        }
    }

    fn class(&mut self, class: &ast::ClassDeclaration) -> Option<Container> {
        let name = class.head()?.name()?;
        let id = ClassId::new(self.db, self.file, name.text());
        self.define(&name.text(), name_range(&name), Entity::Class(id).into()).then_some(())?;
        self.items.classes.push(id);
        self.kinds_of_head(&class.head()?, None);
        self.extend(Item::Class(id), name_range(&name), class.syntax());
        self.block(class.members()?.syntax(), Container::Class(id));
        Some(Container::Class(id))
    }

    /// `data` is the name of the type whose `deriving` clause this is in, or empty.
    fn instance(&mut self, head: &ast::Type, data: &str, node: &SyntaxNode) -> Option<InstanceId> {
        let class = head_name(head)?.text();
        let text = Name::from(format!("{} {data}", spelling(head.syntax())).trim_end());
        let derived_for =
            (!data.is_empty()).then(|| TypeId::new(self.db, self.file, Name::from(data), None));
        let id = (0..)
            .map(|ordinal| InstanceId::new(self.db, self.file, text.clone(), derived_for, ordinal))
            .find(|&id| !self.sites.contains_key(&Item::Instance(id)))?;
        self.items.instances.push(id);
        self.items.instances_by_class.entry(class).or_default().push(id);
        self.extend(Item::Instance(id), head.syntax().text_range(), node);
        Some(id)
    }
}

fn derived_classes(ty: ast::Type) -> Vec<ast::Type> {
    match ty {
        ast::Type::TupleType(tuple) => tuple.elements().collect(),
        ast::Type::ParenthesizedType(inner) => inner.ty().map(derived_classes).unwrap_or_default(),
        class => vec![class],
    }
}

/// The text of a node, with one space for each run of white space and comments.
fn spelling(node: &SyntaxNode) -> String {
    let mut text = String::new();
    for token in node.descendants_with_tokens().filter_map(|element| element.into_token()) {
        if !token.kind().is_trivia() {
            text.push_str(token.text());
        } else if !text.ends_with(' ') {
            text.push(' ');
        }
    }
    text
}
