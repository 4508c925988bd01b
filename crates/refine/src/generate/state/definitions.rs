//! The functions that a unit defines, and their instances: the lists of types that each is checked at.

use hir::{Db, ValueId};
use limits::effort;
use logic::Term;
use rustc_hash::FxHashMap;
use spec::{RefinementType, Shape, Status};
use types::{ExprId, Type, TypeVariable};

use super::frame::Frame;
use super::scoped::Mark;
use crate::builder::Slot;
use crate::divergence::Divergence;
use crate::termination::{Metric, Name};

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) struct DefinitionId(pub(super) usize);

#[derive(Default)]
pub(crate) struct Definitions<'db> {
    all: Vec<Definition<'db>>,
    /// The top-level ones.
    members: FxHashMap<ValueId, DefinitionId>,
    /// The local ones in scope, whose bodies are checked once all of their uses are seen.
    pending: Vec<DefinitionId>,
}

/// What the code and the annotations say of a definition.
pub(crate) struct Source {
    pub(crate) name: Name,
    pub(crate) value: ExprId,
    /// Its annotation, or else its Haskell type.
    pub(crate) ty: RefinementType,
    pub(crate) status: Status,
    pub(crate) is_inferred: bool,
    pub(crate) is_lazy: bool,
    /// If its body may not return, each caller guards the facts of its result.
    pub(crate) divergence: Divergence,
    pub(crate) metric: Option<Metric>,
}

/// Where the constraints of a definition go.
#[derive(Clone, Copy)]
pub(crate) struct Slots {
    /// For its unknowns, which must be declared before the checks of all that may call it.
    pub(crate) unknowns: Slot,
    pub(crate) checks: Slot,
}

struct Definition<'db> {
    source: Source,
    frame: Frame<'db>,
    /// The locals that are bound where it stands. A top-level one has none.
    environment: Mark,
    /// The first member of its recursive group, if it is recursive.
    group: Option<DefinitionId>,
    slots: Slots,
    instances: Vec<Instance<'db>>,
    /// How many of the instances have been checked.
    checked: usize,
    /// Whether the check of an instance is under way.
    is_being_checked: bool,
}

#[derive(Clone)]
pub(crate) struct Instance<'db> {
    /// `None` for the generic instance, which is checked against the declared type.
    pub(crate) types: Option<Vec<Type>>,
    pub(crate) frame: Frame<'db>,
    pub(crate) ty: RefinementType,
    pub(crate) term: Term,
}

impl<'db> Definitions<'db> {
    pub(crate) fn add(&mut self, source: Source, frame: Frame<'db>, slots: Slots) -> DefinitionId {
        self.all.push(Definition {
            source,
            frame,
            environment: Mark::default(),
            group: None,
            slots,
            instances: Vec::new(),
            checked: 0,
            is_being_checked: false,
        });
        DefinitionId(self.all.len() - 1)
    }

    pub(crate) fn source(&self, id: DefinitionId) -> &Source {
        &self.all[id.0].source
    }

    pub(crate) fn frame(&self, id: DefinitionId) -> &Frame<'db> {
        &self.all[id.0].frame
    }

    pub(crate) fn slots(&self, id: DefinitionId) -> Slots {
        self.all[id.0].slots
    }

    pub(crate) fn name(&self, db: &dyn Db, id: DefinitionId) -> hir::Name {
        match self.source(id).name {
            Name::Local(local) => self.frame(id).local_name(local),
            Name::Global(value) => value.name(db).clone(),
        }
    }

    pub(crate) fn add_member(&mut self, member: ValueId, id: DefinitionId) {
        self.members.insert(member, id);
    }

    pub(crate) fn of_member(&self, member: ValueId) -> Option<DefinitionId> {
        self.members.get(&member).copied()
    }

    pub(crate) fn members(&self) -> impl Iterator<Item = ValueId> {
        self.members.keys().copied()
    }

    /// Adds a group of local definitions, whose bodies see the locals that are bound up to the mark.
    pub(crate) fn add_pending(&mut self, group: &[DefinitionId], environment: Mark) {
        group.iter().for_each(|id| self.all[id.0].environment = environment);
        self.pending.extend(group);
    }

    pub(crate) fn environment(&self, id: DefinitionId) -> Mark {
        self.all[id.0].environment
    }

    pub(crate) fn pending_count(&self) -> usize {
        self.pending.len()
    }

    /// Removes all but the first `count` pending definitions.
    pub(crate) fn take_pending(&mut self, count: usize) -> Vec<DefinitionId> {
        self.pending.split_off(count)
    }

    pub(crate) fn mark_recursive(&mut self, group: &[DefinitionId]) {
        group.iter().for_each(|id| self.all[id.0].group = group.first().copied());
    }

    /// The types of the instance that serves a use at `resolved`. `None` for the generic one.
    pub(crate) fn instance_types(
        &self,
        db: &dyn Db,
        id: DefinitionId,
        resolved: &[Type],
    ) -> Option<Vec<Type>> {
        let Definition { source, instances, .. } = &self.all[id.0];
        let is_complete = resolved.len() == quantified(&source.ty).0.len();
        let has_room = || {
            instances.len() < effort::SPECIALIZATIONS
                && !self.recurs_at_larger_type(db, id, resolved)
        };
        (source.is_inferred && is_complete && (self.is_specialized(id, resolved) || has_room()))
            .then(|| resolved.to_vec())
    }

    pub(crate) fn instance(
        &self,
        id: DefinitionId,
        types: Option<&[Type]>,
    ) -> Option<&Instance<'db>> {
        self.all[id.0].instances.iter().find(|instance| instance.types.as_deref() == types)
    }

    pub(crate) fn add_instance(&mut self, id: DefinitionId, instance: Instance<'db>) {
        self.all[id.0].instances.push(instance);
    }

    /// Whether the body of the definition is checked at exactly these types.
    pub(crate) fn is_specialized(&self, id: DefinitionId, resolved: &[Type]) -> bool {
        self.instance(id, Some(resolved)).is_some()
    }

    pub(crate) fn is_unused(&self, id: DefinitionId) -> bool {
        self.all[id.0].instances.is_empty()
    }

    pub(crate) fn has_unchecked_local(&self) -> bool {
        self.all.iter().any(|definition| {
            definition.source.name.as_local().is_some()
                && definition.checked < definition.instances.len()
        })
    }

    /// The next instance that is not yet checked. Its check lasts until `end_check`.
    pub(crate) fn begin_check(&mut self, id: DefinitionId) -> Option<Instance<'db>> {
        let definition = &mut self.all[id.0];
        let instance = definition.instances.get(definition.checked)?.clone();
        definition.checked += 1;
        definition.is_being_checked = true;
        Some(instance)
    }

    pub(crate) fn end_check(&mut self, id: DefinitionId) {
        self.all[id.0].is_being_checked = false;
    }

    /// Polymorphic recursion, as from `FingerTree a` to `FingerTree (Node a)`, would ask for new
    /// instances without end.
    fn recurs_at_larger_type(&self, db: &dyn Db, id: DefinitionId, resolved: &[Type]) -> bool {
        let definition = &self.all[id.0];
        let is_caller =
            |other: &Definition<'_>| other.is_being_checked && other.group == definition.group;
        let wraps = |(outer, inner): (&Type, &Type)| wraps(db, outer, inner);
        let mut earlier =
            definition.instances.iter().filter_map(|instance| instance.types.as_ref());
        definition.group.is_some()
            && earlier.any(|types| resolved.iter().zip(types).any(wraps))
            && self.all.iter().any(is_caller)
    }
}

/// Whether `outer` is `inner` inside data types of the project, as `Node (Node a)` is of `a`.
fn wraps(db: &dyn Db, outer: &Type, inner: &Type) -> bool {
    outer.as_data().is_some_and(|(wrapper, arguments)| {
        wrapper.file(db).is_source(db)
            && arguments.iter().any(|argument| argument == inner || wraps(db, argument, inner))
    })
}

pub(crate) fn quantified(ty: &RefinementType) -> (&[TypeVariable], &[types::Predicate]) {
    match ty.shape() {
        Shape::Forall { variables, constraints, .. } => (variables, constraints),
        _ => (&[], &[]),
    }
}
