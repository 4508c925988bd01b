//! What the rules for the library remember of terms from one call to the next.

use indexmap::IndexSet;
use logic::{Head, Operator, Sort, Term, Variable};
use rustc_hash::FxHashSet;
use types::TypeVariable;

use super::scoped::{Mark, ScopedMap};

#[derive(Default)]
pub(crate) struct Knowledge {
    /// The term that each variable is just a name for.
    aliases: ScopedMap<Term, Term>,
    streams: ScopedMap<Term, Stream>,
    /// The lists of pairs, and the maps, whose keys are exactly a range.
    tables: ScopedMap<Term, Keys>,
    /// For a list that `tail` or `drop` made, the list that it is a proper suffix of.
    suffixes: ScopedMap<Term, Term>,
    /// The constant amounts that numbers have been shifted by.
    shifts: IndexSet<u32>,
    /// Terms that pack no type and no dictionary. In `a + b + c`, each call has the one before as an
    /// argument, and looking through all of that again would be quadratic.
    plain: FxHashSet<Term>,
    /// For each type that a match has unpacked with instances, the hidden field that held them.
    unpacked: ScopedMap<Variable, Term>,
    /// The type variables that stand for something here.
    type_variables: ScopedMap<TypeVariable, ()>,
}

/// An infinite list.
#[derive(Clone)]
pub(crate) enum Stream {
    /// `[low ..]`.
    Counting(Term),
    /// Any other that is made from finite values, as `repeat x` is.
    Source,
    /// One that is made from another, as `map f [0 ..]` is.
    Derived,
}

/// The numbers from `first` on, `count` of them.
#[derive(Clone)]
pub(crate) struct Keys {
    pub(crate) first: Term,
    pub(crate) count: Term,
}

/// What was known at the start of a scope.
pub(crate) struct Checkpoint([Mark; 6]);

impl Knowledge {
    pub(crate) fn checkpoint(&self) -> Checkpoint {
        Checkpoint([
            self.aliases.mark(),
            self.streams.mark(),
            self.tables.mark(),
            self.suffixes.mark(),
            self.unpacked.mark(),
            self.type_variables.mark(),
        ])
    }

    /// Forgets what has been learned since the checkpoint. `shifts` and `plain` hold on every path.
    pub(crate) fn rewind(&mut self, checkpoint: Checkpoint) {
        let [aliases, streams, tables, suffixes, unpacked, type_variables] = checkpoint.0;
        self.aliases.rewind(aliases);
        self.streams.rewind(streams);
        self.tables.rewind(tables);
        self.suffixes.rewind(suffixes);
        self.unpacked.rewind(unpacked);
        self.type_variables.rewind(type_variables);
    }

    pub(crate) fn add_in_scope(&mut self, variable: TypeVariable) {
        self.type_variables.insert(variable, ());
    }

    pub(crate) fn is_in_scope(&self, variable: &TypeVariable) -> bool {
        self.type_variables.get(variable).is_some()
    }

    pub(crate) fn add_alias(&mut self, name: &Term, term: &Term) {
        let original = self.original(term).clone();
        self.aliases.insert(name.clone(), original);
    }

    /// The term that a variable is a name for, or else the term itself.
    pub(crate) fn original<'a>(&'a self, term: &'a Term) -> &'a Term {
        self.aliases.get(term).unwrap_or(term)
    }

    pub(crate) fn add_plain(&mut self, term: &Term) {
        self.plain.insert(term.clone());
    }

    pub(crate) fn is_plain(&self, term: &Term) -> bool {
        self.plain.contains(term)
    }

    /// Notes the types that the fields of `value` have, and that its own sort hides. Tells whether
    /// there is any.
    pub(crate) fn add_unpacked(&mut self, value: &Term, fields: &[Sort], hidden: &Term) -> bool {
        let unpacked = &sort_variables(fields) - &sort_variables(&[value.sort().clone()]);
        unpacked.iter().for_each(|variable| self.unpacked.insert(variable.clone(), hidden.clone()));
        !unpacked.is_empty()
    }

    /// The hidden field of a constructor that packs instances for fields of these sorts.
    pub(crate) fn packed_instances(&self, fields: Vec<Sort>) -> Term {
        let variables = sort_variables(&fields);
        let origins = variables.iter().filter_map(|variable| self.unpacked.get(variable));
        Term::packed_instances(fields, origins.cloned().collect())
    }

    pub(crate) fn add_stream(&mut self, list: &Term, stream: Stream) {
        self.streams.insert(list.clone(), stream);
    }

    pub(crate) fn stream(&self, list: &Term) -> Option<&Stream> {
        self.streams.get(self.original(list))
    }

    pub(crate) fn has_streams(&self) -> bool {
        !self.streams.is_empty()
    }

    pub(crate) fn add_keys(&mut self, table: &Term, keys: Keys) {
        self.tables.insert(table.clone(), keys);
    }

    pub(crate) fn keys(&self, table: &Term) -> Option<&Keys> {
        self.tables.get(self.original(table))
    }

    pub(crate) fn add_suffix(&mut self, suffix: &Term, list: &Term) {
        self.suffixes.insert(suffix.clone(), self.original(list).clone());
    }

    /// Whether `suffix` comes from `list` by `tail`, `drop` or a match on `(:)`.
    pub(crate) fn is_suffix(&self, suffix: &Term, list: &Term) -> bool {
        let (suffix, list) = (self.original(suffix), self.original(list));
        self.suffixes.get(suffix) == Some(list)
            || matches!(suffix.as_apply(), Some((Operator::Select(_, 1), [whole]))
                if self.original(whole) == list && whole.sort() == suffix.sort())
    }

    pub(crate) fn add_shift(&mut self, amount: u32) {
        self.shifts.insert(amount);
    }

    pub(crate) fn shifts(&self) -> &IndexSet<u32> {
        &self.shifts
    }
}

fn sort_variables(sorts: &[Sort]) -> IndexSet<Variable> {
    let mut found = IndexSet::new();
    for sort in sorts {
        sort.walk(&mut |part| {
            if let Head::Variable(variable) = part.head() {
                found.insert(variable.clone());
            }
        });
    }
    found
}
