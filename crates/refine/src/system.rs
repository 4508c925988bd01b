//! Completes a unit's constraints with the theory, rewrite rules and options that they need.

pub(crate) mod axioms;
pub(crate) mod endless;
pub(crate) mod equations;
mod orders;
mod signs;
pub(crate) mod theories;
mod twins;
mod well_formed;

use hir::{Db, SourceFile, ValueId};
use logic::{
    Block, Head, Operator, Options, SolverKind, Sort, Statement, Symbol, System, Term, Theory,
    Variable,
};
use rustc_hash::FxHashSet;

use self::axioms::Axioms;
use self::equations::add_equations;
use crate::qualifiers::{module_qualifiers, shares_measure};
use crate::termination::restrict_to_domains;
use crate::{Unit, Warrant};

/// What generation has gathered for inference.
#[derive(Default)]
pub(crate) struct Hints {
    /// The conjuncts of the specifications in use.
    pub(crate) qualifiers: indexmap::IndexSet<logic::Qualifier>,
    /// The sort variables that may stand for fractional types.
    pub(crate) real_sorts: Vec<Variable>,
    /// Whether the type of a recursive function, or an abstract refinement, is inferred.
    pub(crate) infers_invariants: bool,
}

pub(crate) struct Assembly {
    pub(crate) system: System,
    /// The functions that the constraints need, but whose definitions are broken.
    pub(crate) broken: Vec<Symbol>,
    /// The warrants of the axioms and the rewrite rules in the system.
    pub(crate) warrants: Vec<Warrant>,
}

pub(crate) fn assemble(
    db: &dyn Db,
    unit: Unit,
    mut constraints: Block,
    hints: Hints,
    admits: &dyn Fn(&Warrant) -> bool,
) -> Assembly {
    let Hints { mut qualifiers, real_sorts, infers_invariants } = hints;
    let (module, members) = (unit.module(db), unit.cohort(db));
    let mut content = Content::default();
    content.add(&constraints);
    if !content.has_goals {
        return Assembly { system: System::default(), broken: Vec::new(), warrants: Vec::new() };
    }
    if hir::extensions(db, module).contains(hir::Extension::DataKinds) {
        let values = spec::literal_type_values(db, &content.terms);
        content.terms.push(values.clone());
        // A law of the theory: the type `3` stands for the number 3.
        constraints.insert(0, Statement::Assume(values));
    }
    let broken = spec::broken_functions(db, module, &content.terms);
    if content.has_unknowns {
        let heads: FxHashSet<&Head> = content.sorts.iter().map(Sort::head).collect();
        let is_present = |(_, sort): &(Variable, Sort)| {
            !matches!(sort.head(), Head::Named(_)) || heads.contains(sort.head())
        };
        let offered = spec::qualifiers(db, module).iter();
        qualifiers.extend(
            offered.filter(|qualifier| qualifier.parameters.iter().all(is_present)).cloned(),
        );
    } else {
        qualifiers.clear();
    }
    let mut axioms = Axioms::new(db, module, &content.terms, admits);
    let rewrites = axioms.rewrites(members);
    let theory_with = |qualifiers: &indexmap::IndexSet<logic::Qualifier>| {
        let terms = (content.terms.iter())
            .chain(qualifiers.iter().map(|qualifier| &qualifier.body))
            .chain(rewrites.iter().flat_map(|rule| [&rule.condition, &rule.left, &rule.right]));
        theory(db, module, terms, &content.sorts)
    };
    let mut theory = theory_with(&qualifiers);
    if infers_invariants && content.has_unknowns {
        let all = module_qualifiers(db, module).iter();
        qualifiers
            .extend(all.filter(|qualifier| shares_measure(&qualifier.body, &theory)).cloned());
        theory = theory_with(&qualifiers);
    }
    axioms.restrict(&mut theory);
    // The logic takes a derived order to be total. That is false if a field may be NaN, so such a
    // unit gets no derived orders.
    let holds_float = |sort: &Sort| {
        spec::type_of_sort(db, module, sort).is_some_and(|ty| spec::holds_float(db, module, &ty))
    };
    if !(spec::has_machine_numbers(db, module) && content.sorts.iter().any(holds_float)) {
        orders::add_orders(db, module, &mut theory);
    }
    signs::add_signs(&mut theory);
    if spec::has_machine_numbers(db, module) {
        crate::machine::define_limits(db, module, &mut theory);
    }
    // The laws of sizes are those of finite sets. A complement would shrink for ever as its set grows.
    if !spec::may_count_values(db, module) {
        theories::add_set_sizes(db, &mut theory);
    }
    if theories::speaks_of_strings(&content.terms, &theory) {
        theory.laws = theories::string_laws(db, module);
    }
    twins::add_twins(&mut theory);
    well_formed::drop_unless_asked(&mut constraints, &theory, &rewrites);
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
        warrants: axioms.into_warrants(),
    }
}

/// All that the terms need, with what the domains and equations of its functions need in turn.
fn theory<'a>(
    db: &dyn Db,
    module: SourceFile,
    terms: impl Iterator<Item = &'a Term>,
    sorts: &[Sort],
) -> Theory {
    let (terms, mut further): (Vec<&Term>, _) = (terms.collect(), Vec::new());
    loop {
        let all = || terms.iter().copied().chain(&further);
        let mut theory = spec::theory(db, module, all(), sorts);
        let mut needed = restrict_to_domains(db, module, &mut theory);
        needed.extend(add_equations(db, module, terms.iter().copied(), &mut theory));
        if needed == further {
            return theory;
        }
        further = needed;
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
        Some((Operator::Implies, [premise, conclusion])) => {
            premise.has_unknowns() || conclusion.conjuncts().iter().any(has_misplaced_unknown)
        }
        _ => conjunct.has_unknowns(),
    }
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
        has_nan: options.machine_numbers,
        linear: options.linear,
        solver: solver_of(db, module),
    }
}

/// The solver that the module's options ask for.
pub fn solver_of(db: &dyn Db, module: SourceFile) -> Option<SolverKind> {
    hir::options(db, module).solver.map(|solver| match solver {
        hir::SolverName::Z3 => SolverKind::Z3,
        hir::SolverName::Cvc5 => SolverKind::Cvc5,
    })
}
