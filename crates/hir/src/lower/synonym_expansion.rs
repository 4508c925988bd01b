//! The state of inlining pattern synonyms into one body.

use rustc_hash::FxHashMap;
use syntax::ast;

use crate::{Name, PatternId, ValueId};

#[derive(Default)]
pub(super) struct SynonymExpansion {
    /// The synonyms being expanded, innermost last.
    stack: Vec<ValueId>,
    count: usize,
    /// The parameters of the innermost synonym that have not been met yet, with their arguments.
    arguments: Vec<(Name, PatternId)>,
    /// Set while a synonym's definition is read as an expression: the synonyms that it uses, each
    /// by the pattern that holds its arguments.
    builder_calls: Option<FxHashMap<PatternId, ValueId>>,
}

impl SynonymExpansion {
    /// Counts a use of a synonym. False if it is recursive, or if the body has used too many.
    pub(super) fn admit(&mut self, synonym: ValueId) -> bool {
        self.count += 1;
        self.count <= limits::size::PATTERN_SYNONYMS && !self.stack.contains(&synonym)
    }

    pub(super) fn enter(&mut self, synonym: ValueId) {
        self.stack.push(synonym);
    }

    pub(super) fn leave(&mut self) {
        self.stack.pop();
    }

    /// Returns the earlier arguments that were not taken.
    pub(super) fn replace_arguments(
        &mut self,
        arguments: Vec<(Name, PatternId)>,
    ) -> Vec<(Name, PatternId)> {
        std::mem::replace(&mut self.arguments, arguments)
    }

    pub(super) fn take_argument(&mut self, variable: &ast::Name) -> Option<PatternId> {
        let position = self.arguments.iter().position(|(name, _)| *name == variable.text())?;
        Some(self.arguments.swap_remove(position).1)
    }

    pub(super) fn start_building(&mut self) {
        self.builder_calls = Some(FxHashMap::default());
    }

    pub(super) fn is_building(&self) -> bool {
        self.builder_calls.is_some()
    }

    pub(super) fn note_builder_call(&mut self, arguments: PatternId, synonym: ValueId) {
        self.builder_calls.get_or_insert_default().insert(arguments, synonym);
    }

    pub(super) fn builder_call(&self, arguments: PatternId) -> Option<ValueId> {
        self.builder_calls.as_ref()?.get(&arguments).copied()
    }
}
