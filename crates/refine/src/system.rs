//! Completes a unit's constraints with the theory, rewrite rules and options that they need.

use hir::{Db, SourceFile, ValueId};
use logic::{
    Block, Head, Operator, Options, Rewrite, Sort, Statement, Symbol, System, Term, Theory,
    Variable,
};
use rustc_hash::FxHashSet;

use crate::Unit;
use crate::circularity::{rests_on, withhold_circular_facts};
use crate::qualifiers::{module_qualifiers, shares_measure};
use crate::termination::restrict_to_domains;

pub(crate) struct Assembly {
    pub(crate) system: System,
    /// The functions that the constraints need, but whose definitions are broken.
    pub(crate) broken: Vec<Symbol>,
}

/// `unproved` are the members whose termination is among the goals, so that their equations may
/// be inconsistent.
pub(crate) fn assemble(
    db: &dyn Db,
    unit: Unit,
    mut constraints: Block,
    mut qualifiers: indexmap::IndexSet<logic::Qualifier>,
    real_sorts: Vec<Variable>,
    unproved: &[ValueId],
    infers_invariants: bool,
) -> Assembly {
    let (module, members) = (unit.module(db), unit.members(db));
    let mut content = Content::default();
    content.add(&constraints);
    if !content.has_goals {
        return Assembly { system: System::default(), broken: Vec::new() };
    }
    if hir::extensions(db, module).contains(hir::Extension::DataKinds) {
        let values = spec::literal_type_values(db, &content.terms);
        content.terms.push(values.clone());
        constraints.insert(0, Statement::Assume(values));
    }
    let broken = spec::broken_functions(db, module, &content.terms);
    if content.has_unknowns {
        let heads: FxHashSet<&Head> = content.sorts.iter().map(Sort::head).collect();
        let is_present = |(_, sort): &(Variable, Sort)| {
            !matches!(sort.head(), Head::Named(_)) || heads.contains(sort.head())
        };
        let offered = spec::qualifiers(db, module).iter();
        qualifiers.extend(offered.filter(|own| own.parameters.iter().all(is_present)).cloned());
    } else {
        qualifiers.clear();
    }
    let rewrites = rewrites(db, module, members);
    let theory_with = |qualifiers: &indexmap::IndexSet<logic::Qualifier>| {
        let terms = (content.terms.iter())
            .chain(qualifiers.iter().map(|qualifier| &qualifier.body))
            .chain(rewrites.iter().flat_map(|rule| [&rule.condition, &rule.left, &rule.right]));
        theory(db, module, terms, &content.sorts)
    };
    let mut theory = theory_with(&qualifiers);
    if infers_invariants && content.has_unknowns {
        let all = module_qualifiers(db, module).iter();
        qualifiers.extend(all.filter(|own| shares_measure(&own.body, &theory)).cloned());
        theory = theory_with(&qualifiers);
    }
    withhold_circular_facts(db, unit, unproved, &mut theory);
    let options = options(db, module, members, !rewrites.is_empty());
    let qualifiers = qualifiers.into_iter().collect();
    Assembly {
        system: System {
            constraints,
            theory,
            qualifiers,
            rewrites,
            real_sorts,
            options,
            observed: Vec::new(),
        },
        broken,
    }
}

/// All that the terms need, with what the domains of its functions need in turn.
fn theory<'a>(
    db: &dyn Db,
    module: SourceFile,
    terms: impl Iterator<Item = &'a Term>,
    sorts: &[Sort],
) -> Theory {
    let (terms, mut domains): (Vec<&Term>, _) = (terms.collect(), Vec::new());
    loop {
        let mut theory = spec::theory(db, module, terms.iter().copied().chain(&domains), sorts);
        let needed = restrict_to_domains(db, module, &mut theory);
        if needed == domains {
            return theory;
        }
        domains = needed;
    }
}

#[derive(Default)]
struct Content {
    terms: Vec<Term>,
    sorts: Vec<Sort>,
    has_goals: bool,
    has_unknowns: bool,
}

impl Content {
    fn add(&mut self, block: &Block) {
        for statement in block {
            self.has_goals |= matches!(statement, Statement::Require(..) | Statement::Flow(_));
            match statement {
                Statement::Declare(_, sort) => self.sorts.push(sort.clone()),
                Statement::Infer(unknown) => {
                    self.has_unknowns = true;
                    self.sorts.extend(unknown.parameters.iter().map(|(_, sort)| sort.clone()));
                }
                Statement::Assume(term) | Statement::Flow(term) | Statement::Require(term, _) => {
                    self.terms.push(term.clone());
                }
                Statement::Scope(inner) => self.add(inner),
            }
        }
    }
}

/// Whether an unknown occurs where the solver cannot infer it, such as under a negation.
pub(crate) fn has_misplaced_unknown(conjunct: &Term) -> bool {
    match conjunct.as_apply() {
        Some((Operator::Unknown(_), operands)) => operands.iter().any(Term::has_unknowns),
        _ => conjunct.has_unknowns(),
    }
}

fn rewrites(db: &dyn Db, module: SourceFile, members: &[ValueId]) -> Vec<Rewrite> {
    let chosen = members.iter().flat_map(|member| &spec::flags(db, *member).rewrite_with);
    let mut lemmas: Vec<ValueId> =
        chosen.copied().filter(|lemma| !rests_on(db, module, &[*lemma], members)).collect();
    let global = spec::global_rewrites(db, module);
    if !rests_on(db, module, global, members) {
        lemmas.extend(global);
    }
    lemmas.into_iter().flat_map(|lemma| spec::rewrite_rules(db, module, lemma)).collect()
}

fn options(db: &dyn Db, module: SourceFile, members: &[ValueId], has_rewrites: bool) -> Options {
    let options = hir::options(db, module);
    let flags = || members.iter().map(|member| spec::flags(db, *member));
    Options {
        ple: options.ple || has_rewrites || flags().any(|flags| flags.ple),
        fuel: flags().find_map(|flags| flags.fuel).or(options.fuel),
        undecided_guards: options.ple_with_undecided_guards,
        eta_beta: options.eta_beta,
        extensionality: options.extensionality,
        dependent_case: options.dependent_case,
    }
}
