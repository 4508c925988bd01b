//! The top-level names that annotations and lifted definitions use.

use hir::{
    AnnotationId, Candidate, Content, Db, PredicateArgument, Premise, RefinedType, RefinedTypeKind,
    SourceFile, Target, Term, TermKind, ValueId,
};
use rustc_hash::FxHashSet;

use crate::roles::{Role, declared_role, is_reflected_method};

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Mentions {
    pub(crate) values: Vec<ValueId>,
    /// Aliases of types and of terms.
    pub(crate) aliases: Vec<AnnotationId>,
    /// Whether it builds a set or an array that speaks of all the values of a sort.
    is_cofinite: bool,
}

/// Whether a proof in this module may rest on its type variables having infinitely many values, as
/// they do for the solver. Only a complement or a constant array can tell.
#[salsa::tracked(returns(copy))]
pub fn may_count_values(db: &dyn Db, module: SourceFile) -> bool {
    let mut files = hir::visible_modules(db, module).iter().filter(|file| !file.is_trusted(db));
    files.any(|&file| has_cofinite_annotation(db, file))
}

#[salsa::tracked(returns(copy))]
fn has_cofinite_annotation(db: &dyn Db, file: SourceFile) -> bool {
    hir::annotations(db, file).iter().any(|&id| mentions(db, id).is_cofinite)
}

/// The library's values among which the sorts of its operands decide what a name means, best first.
/// There are none if it has a better meaning.
pub(crate) fn library_namesakes(db: &dyn Db, candidates: &[Candidate]) -> Vec<ValueId> {
    let of_library = |candidate: &Candidate| match *candidate {
        Candidate::Value(value) if value.file(db).is_bundled(db) => Some(value),
        _ => None,
    };
    candidates.iter().map_while(of_library).collect()
}

/// The Haskell values that a module's own annotations use.
#[salsa::tracked]
pub(crate) fn values_in_annotations(db: &dyn Db, file: SourceFile) -> FxHashSet<ValueId> {
    hir::annotations(db, file).iter().flat_map(|&id| &mentions(db, id).values).copied().collect()
}

/// The Haskell values used by the definitions that a module lifts into the logic.
#[salsa::tracked]
pub(crate) fn values_in_definitions(db: &dyn Db, file: SourceFile) -> FxHashSet<ValueId> {
    let targets = hir::annotations(db, file).iter().filter_map(|&id| match id.keyword(db) {
        hir::Keyword::Flag(_) => match hir::annotation(db, id).target? {
            Target::Value(value) => Some(value),
            _ => None,
        },
        _ => None,
    });
    let lifted = targets.filter(|&value| {
        let role = declared_role(db, file, value).map(|(role, _)| role);
        value.has_body(db) && matches!(role, Some(Role::Measure | Role::Inline | Role::Reflected))
    });
    let methods = hir::values(db, file).iter().copied();
    let lifted = lifted.chain(methods.filter(|&value| is_reflected_method(db, value)));
    lifted.flat_map(|value| hir::references(db, value)).copied().collect()
}

#[salsa::tracked]
pub(crate) fn mentions(db: &dyn Db, id: AnnotationId) -> Mentions {
    let mut found = Mentions::default();
    match &hir::annotation(db, id).content {
        Content::Signature(signature) => {
            found.in_type(db, &signature.ty);
            signature.metrics.iter().flatten().for_each(|metric| found.in_term(db, metric));
        }
        Content::Define { body, .. }
        | Content::TermAlias { body, .. }
        | Content::Qualifier { body, .. }
        | Content::DataSize { measure: body, .. } => found.in_term(db, body),
        Content::Measure(measure) => {
            found.in_type(db, &measure.ty);
            measure.equations.iter().for_each(|equation| found.in_term(db, &equation.body));
        }
        Content::TypeAlias { body: ty, .. }
        | Content::Invariant(ty)
        | Content::Using { invariant: ty, .. } => found.in_type(db, ty),
        Content::Data(data) => {
            data.size.iter().for_each(|size| found.in_term(db, size));
            for constructor in &data.constructors {
                let fields = constructor.fields.iter().map(|(_, ty)| ty);
                fields.chain(&constructor.result).for_each(|ty| found.in_type(db, ty));
            }
        }
        Content::Relation(relation) => {
            relation.types.iter().for_each(|ty| found.in_type(db, ty));
            let premises = relation.premises.iter().map(|premise| &premise.term);
            let clauses = premises.chain(&relation.assumption).chain([&relation.conclusion]);
            clauses.for_each(|clause| found.in_term(db, clause));
        }
        _ => {}
    }
    found
}

impl Mentions {
    fn in_type(&mut self, db: &dyn Db, ty: &RefinedType) {
        match &ty.kind {
            RefinedTypeKind::Missing | RefinedTypeKind::Hole => {}
            RefinedTypeKind::Apply { predicates, arguments, .. }
            | RefinedTypeKind::Alias { predicates, arguments, .. } => {
                if let RefinedTypeKind::Alias { alias, .. } = ty.kind {
                    self.aliases.push(alias);
                }
                self.in_predicates(db, predicates);
                arguments.iter().for_each(|argument| self.in_type(db, argument));
            }
            RefinedTypeKind::Value(term) => self.in_term(db, term),
            RefinedTypeKind::DependentTuple(parts) => {
                parts.iter().for_each(|(_, ty)| self.in_type(db, ty))
            }
            RefinedTypeKind::Function { parameter, result, .. } => {
                self.in_type(db, parameter);
                self.in_type(db, result);
            }
            RefinedTypeKind::Refined { base, predicate, .. } => {
                self.in_type(db, base);
                self.in_term(db, predicate);
            }
            RefinedTypeKind::Abstract { base, predicates } => {
                self.in_type(db, base);
                self.in_predicates(db, predicates);
            }
            RefinedTypeKind::Forall { body, .. } => self.in_type(db, body),
            RefinedTypeKind::Qualified { context, body } => {
                for premise in context {
                    if let Premise::Subtyping { environment, subtype, supertype, .. } = premise {
                        let environment = environment.iter().map(|(_, ty)| ty);
                        environment.chain([subtype, supertype]).for_each(|ty| self.in_type(db, ty));
                    }
                }
                self.in_type(db, body);
            }
        }
    }

    fn in_predicates(&mut self, db: &dyn Db, predicates: &[PredicateArgument]) {
        for predicate in predicates {
            match predicate {
                PredicateArgument::Term(term) | PredicateArgument::Lambda { body: term, .. } => {
                    self.in_term(db, term);
                }
                PredicateArgument::Type { ty, .. } => self.in_type(db, ty),
            }
        }
    }

    fn in_term(&mut self, db: &dyn Db, term: &Term) {
        match &term.kind {
            TermKind::Unresolved(name) => self.is_cofinite |= crate::elaborate::is_cofinite(name),
            TermKind::Global { candidates, .. } => match candidates.first() {
                Some(Candidate::Value(value)) => {
                    self.values.push(*value);
                    self.values.extend(library_namesakes(db, candidates).into_iter().skip(1));
                }
                Some(Candidate::Alias(alias)) => self.aliases.push(*alias),
                _ => {}
            },
            TermKind::Apply(function, arguments) => {
                self.in_term(db, function);
                arguments.iter().for_each(|argument| self.in_term(db, argument));
            }
            TermKind::Binary(_, left, right) | TermKind::Let(_, left, right) => {
                self.in_term(db, left);
                self.in_term(db, right);
            }
            TermKind::If(condition, then, otherwise) => {
                [condition, then, otherwise].into_iter().for_each(|part| self.in_term(db, part));
            }
            TermKind::Not(inner)
            | TermKind::Negate(inner)
            | TermKind::Lambda(_, inner)
            | TermKind::Annotated(inner, _) => self.in_term(db, inner),
            _ => {}
        }
    }
}
