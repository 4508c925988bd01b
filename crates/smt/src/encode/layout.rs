//! Declares the instances of data types that a unit uses.
//!
//! A field is *boxed*, which is to say stored as an integer, where the solver could not take it as
//! it is: if its sort is existential, recursive through a collection, ever growing
//! (`data Nest a = Nest (Nest (a, a))`), wide and inside itself, or leaves the type without a
//! finite value.

use std::rc::Rc;

use indexmap::IndexMap;
use logic::{DataType, Head, Sort, Symbol};
use petgraph::algo::tarjan_scc;
use petgraph::graph::{DiGraph, NodeIndex};
use rustc_hash::{FxBuildHasher, FxHashSet};

use super::sorts::as_array;
use super::{Encoder, Text};

/// A data type of the solver.
pub(crate) struct Layout {
    pub(super) name: Text,
    pub(crate) constructors: Vec<ConstructorLayout>,
}

pub(crate) struct ConstructorLayout {
    pub(super) symbol: Symbol,
    pub(crate) name: Text,
    pub(crate) fields: Vec<FieldLayout>,
}

pub(crate) struct FieldLayout {
    pub(crate) selector: Text,
    pub(crate) stored: Sort,
    /// The representation of every value of this field, unless it is existential.
    pub(super) content: Option<Sort>,
}

/// The instances that are about to be declared.
type Instances = IndexMap<Sort, Vec<ConstructorLayout>, FxBuildHasher>;

impl Encoder<'_> {
    /// `None` if the representation is no data type.
    pub(crate) fn layout(&mut self, representation: &Sort) -> Option<Rc<Layout>> {
        self.definition(representation)?;
        if !self.sorts.layouts.contains_key(representation) {
            let mut instances = Instances::default();
            self.explore(representation, &mut Vec::new(), &mut instances);
            for group in recursive_groups(instances) {
                self.declare_group(group);
            }
        }
        self.sorts.layouts.get(representation).cloned()
    }

    /// Adds an instance, and all that it reaches, to `found`. `path` leads to it.
    fn explore(&mut self, instance: &Sort, path: &mut Vec<Sort>, found: &mut Instances) {
        let Some(definition) = self.definition(instance) else { return };
        if self.sorts.layouts.contains_key(instance) || found.contains_key(instance) {
            return;
        }
        found.insert(instance.clone(), Vec::new());
        path.push(instance.clone());
        for constructor in &definition.constructors {
            let mut fields = Vec::new();
            let sorts = definition.field_sorts(constructor, instance);
            for (field, sort) in constructor.fields.iter().zip(sorts) {
                let content = (!definition.is_existential(field)).then(|| self.erase(&sort));
                let fits = |content: &Sort| {
                    !parts(content).iter().any(|part| grows(part, path))
                        && !self.multiplies(content)
                };
                let stored = content.clone().filter(fits).unwrap_or_else(Sort::int);
                parts(&stored).into_iter().for_each(|part| self.explore(part, path, found));
                fields.push(FieldLayout {
                    selector: self.symbols.fresh_name('s'),
                    stored,
                    content,
                });
            }
            let (symbol, name) = (constructor.name.clone(), self.symbols.fresh_name('c'));
            found[instance].push(ConstructorLayout { symbol, name, fields });
        }
        path.pop();
    }

    /// Whether a type with many fields of its parameter stands inside itself, as in `Node (Node a)`.
    /// Each level multiplies the size of a value, and z3 stalls on even the simplest query.
    fn multiplies(&self, representation: &Sort) -> bool {
        let is_wide = |definition: &DataType| {
            let fields = definition.constructors.iter().flat_map(|constructor| &constructor.fields);
            let elements = fields.filter(|field| matches!(field.sort.head(), Head::Variable(_)));
            elements.count() > limits::effort::NESTED_FIELDS
        };
        let mut found = false;
        representation.walk(&mut |sort| {
            found |= sort.arguments().iter().any(|argument| argument.head() == sort.head())
                && self.definition(sort).is_some_and(is_wide);
        });
        found
    }

    fn declare_group(&mut self, mut group: Instances) {
        let members: FxHashSet<Sort> = group.keys().cloned().collect();
        box_fields(&mut group, |_, stored| {
            as_array(stored).is_some() && parts(stored).iter().any(|part| members.contains(part))
        });
        let endless = without_finite_values(&group);
        box_fields(&mut group, |owner, stored| endless.contains(owner) && endless.contains(stored));

        let mut layouts = Vec::new();
        for (instance, constructors) in group {
            let layout = Rc::new(Layout { name: self.symbols.fresh_name('D'), constructors });
            self.sorts.layouts.insert(instance, layout.clone());
            layouts.push(layout);
        }
        let (mut names, mut bodies) = (String::new(), String::new());
        for layout in layouts {
            names.extend(["(", &layout.name, " 0)"]);
            bodies.push('(');
            for constructor in &layout.constructors {
                bodies.extend(["(", &constructor.name]);
                for field in &constructor.fields {
                    bodies.extend([
                        " (",
                        &field.selector,
                        " ",
                        &self.sort_name(&field.stored),
                        ")",
                    ]);
                }
                bodies.push(')');
            }
            bodies.push(')');
        }
        self.symbols.declarations.extend(["(declare-datatypes (", &names, ") (", &bodies, "))\n"]);
    }
}

/// The representations, other than arrays, that this one is made of.
fn parts(representation: &Sort) -> Vec<&Sort> {
    match as_array(representation) {
        Some((index, element)) => [parts(index), parts(element)].concat(),
        None => vec![representation],
    }
}

fn grows(instance: &Sort, path: &[Sort]) -> bool {
    fn size(sort: &Sort) -> usize {
        1 + sort.arguments().iter().map(size).sum::<usize>()
    }
    let smaller =
        |earlier: &&Sort| earlier.head() == instance.head() && size(earlier) < size(instance);
    !path.contains(instance)
        && path.iter().filter(smaller).count() >= limits::effort::NESTED_INSTANCES
}

/// Each group comes after those that it mentions.
fn recursive_groups(mut instances: Instances) -> Vec<Instances> {
    let mut graph = DiGraph::<Sort, ()>::new();
    for instance in instances.keys() {
        graph.add_node(instance.clone());
    }
    for (owner, constructors) in instances.values().enumerate() {
        let fields = constructors.iter().flat_map(|constructor| &constructor.fields);
        for part in fields.flat_map(|field| parts(&field.stored)) {
            if let Some(target) = instances.get_index_of(part) {
                graph.add_edge(NodeIndex::new(owner), NodeIndex::new(target), ());
            }
        }
    }
    let take = |nodes: Vec<NodeIndex>| {
        nodes.into_iter().filter_map(|node| instances.swap_remove_entry(&graph[node])).collect()
    };
    tarjan_scc(&graph).into_iter().map(take).collect()
}

fn box_fields(group: &mut Instances, must_box: impl Fn(&Sort, &Sort) -> bool) {
    for (owner, constructors) in group {
        for field in constructors.iter_mut().flat_map(|constructor| &mut constructor.fields) {
            if must_box(owner, &field.stored) {
                field.stored = Sort::int();
            }
        }
    }
}

fn without_finite_values(group: &Instances) -> FxHashSet<Sort> {
    let mut endless: FxHashSet<Sort> = group.keys().cloned().collect();
    loop {
        let before = endless.len();
        for (instance, constructors) in group {
            let ends = |constructor: &ConstructorLayout| {
                constructor.fields.iter().all(|field| !endless.contains(&field.stored))
            };
            if constructors.iter().any(ends) {
                endless.remove(instance);
            }
        }
        if endless.len() == before {
            return endless;
        }
    }
}
