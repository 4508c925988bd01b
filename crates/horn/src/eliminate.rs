//! Exact solutions of acyclic unknowns (Cosman and Jhala, "Local Refinement Typing").
//!
//! An unknown is the disjunction of what is known where something flows into it. Unknowns are
//! only ever assumed, so the variables between its declaration and a flow can become fresh ones.

use std::collections::{BTreeMap, BTreeSet};

use indexmap::IndexSet;
use limits::effort;
use logic::{Operator, Sort, System, Term, UnknownId};
use petgraph::algo::kosaraju_scc;
use petgraph::graphmap::DiGraphMap;
use petgraph::visit::{Dfs, Walker};
use rustc_hash::{FxHashMap, FxHashSet};
use smt::Session;

use crate::expand::{Case, Exact, Expander, Fresh, substitution};
use crate::qualifiers::Scope;
use crate::tree::{Kind, NodeId, Tree, applications, as_unknown, replace_unknowns};

/// The default takes every unknown to be true, which is always a solution.
#[derive(Default)]
pub(crate) struct Elimination {
    exact: FxHashMap<UnknownId, Exact>,
    summaries: FxHashMap<UnknownId, Summary>,
    /// The unknowns left to abstraction, with the terms in scope that they may speak of. These
    /// become further operands, since eliminating another unknown may rename them.
    pub(crate) cuts: BTreeMap<UnknownId, Vec<Term>>,
    pub(crate) has_cycles: bool,
    pub(crate) fresh: Fresh,
}

struct Summary {
    /// The variables in scope that the solution speaks of. They become further operands too.
    captured: Vec<Term>,
    /// At least the number of hypotheses that it expands to.
    weight: usize,
    uses_cut: bool,
    /// Whether it expands to a disjunction, or to a formula with one.
    has_choice: bool,
}

/// What lies between an unknown's declaration and one flow into it.
struct Path {
    variables: Vec<Term>,
    hypotheses: Vec<Term>,
    operands: Vec<Term>,
}

impl Elimination {
    /// An unknown whose solution would hold more than `heaviest` hypotheses is cut.
    pub(crate) fn new(
        tree: &Tree,
        system: &System,
        heaviest: usize,
        session: &Session<'_>,
    ) -> smt::Result<Elimination> {
        let needed = tree.unknowns.iter().filter(|(_, unknown)| unknown.is_needed);
        let mut paths: BTreeMap<UnknownId, Vec<Path>> = BTreeMap::new();
        for (id, unknown) in needed {
            let path =
                |flow: &NodeId| session.poll().map(|()| Path::new(tree, unknown.node, *flow));
            paths.insert(*id, unknown.flows.iter().map(path).collect::<smt::Result<_>>()?);
        }
        let mut graph: DiGraphMap<UnknownId, ()> = DiGraphMap::new();
        for (id, paths) in &paths {
            session.poll()?;
            graph.add_node(*id);
            for used in paths.iter().flat_map(|path| &path.hypotheses).flat_map(applications) {
                as_unknown(&used)
                    .into_iter()
                    .for_each(|(used, _)| _ = graph.add_edge(*id, used, ()));
            }
        }
        let mut this = Elimination::default();
        let scope = std::cell::LazyCell::new(|| Scope::new(tree));
        let whole = graph.clone();
        let mut search = Dfs::empty(&whole);
        for id in cut_cycles(&mut graph, tree, &system.observed) {
            this.cuts.insert(id, scope.of(tree, tree.unknowns[&id].node));
            search.stack.push(id);
        }
        this.has_cycles = !this.cuts.is_empty();
        let feeding_cuts: FxHashSet<UnknownId> = search.iter(&whole).collect();
        for id in kosaraju_scc(&graph).into_iter().flatten() {
            session.poll()?;
            let Some(unknown) = tree.unknowns.get(&id) else { continue };
            let feeds_cut = feeding_cuts.contains(&id);
            if !this.solve(id, &unknown.parameters, &paths[&id], feeds_cut, heaviest) {
                this.cuts.insert(id, scope.of(tree, unknown.node));
            }
        }
        Ok(this)
    }

    /// The hypothesis with only cut unknowns left in it.
    pub(crate) fn expand(&mut self, hypothesis: &Term) -> Term {
        let closed = self.close(hypothesis);
        Expander::new(&self.exact, &mut self.fresh, usize::MAX).expand(&closed)
    }

    /// Gives each application its further operands.
    fn close(&self, hypothesis: &Term) -> Term {
        replace_unknowns(hypothesis, &mut |id, operands| match self
            .cuts
            .get(&id)
            .or(self.summaries.get(&id).map(|summary| &summary.captured))
        {
            Some(scope) => applied(id, [operands, scope].concat()),
            None => Term::bool(true),
        })
    }

    /// False if the solution would be too heavy.
    fn solve(
        &mut self,
        id: UnknownId,
        declared: &[Term],
        paths: &[Path],
        feeds_cut: bool,
        heaviest: usize,
    ) -> bool {
        let cases: Vec<Case> = paths.iter().map(|path| self.case(declared, path)).collect();
        let mut captured: IndexSet<Term> = IndexSet::new();
        let (mut weight, mut uses_cut, mut has_choice) = (0, false, cases.len() > 1);
        for Case { existentials, body } in &cases {
            let bound: FxHashSet<&Term> = existentials.iter().chain(declared).collect();
            captured.extend(
                body.free_variables().into_iter().filter(|variable| !bound.contains(variable)),
            );
            weight += body.conjuncts().len();
            for (used, _) in applications(body).iter().filter_map(as_unknown) {
                let summary = self.summaries.get(&used);
                weight += summary.map_or(0, |summary| summary.weight);
                has_choice |= summary.is_some_and(|summary| summary.has_choice);
                uses_cut |= summary.is_none_or(|summary| summary.uses_cut);
            }
        }
        let captured: Vec<Term> = captured.into_iter().collect();
        let parameters = [declared, &captured].concat();
        let application = applied(id, parameters.clone());
        self.exact.insert(id, Exact { parameters, cases, rank: self.exact.len() });
        let limit = if feeds_cut && uses_cut {
            heaviest.min(effort::CYCLIC_SOLUTION)
        } else if has_choice && !self.cuts.is_empty() {
            heaviest.min(effort::BRANCHING_SOLUTION)
        } else {
            heaviest
        };
        if weight > limit {
            let mut trial = Expander::new(&self.exact, &mut self.fresh, limit);
            trial.expand(&application);
            weight = trial.weight;
        }
        if weight > limit {
            self.exact.remove(&id);
        } else {
            self.summaries.insert(id, Summary { captured, weight, uses_cut, has_choice });
        }
        weight <= limit
    }

    fn case(&self, parameters: &[Term], path: &Path) -> Case {
        let mut open: IndexSet<&Term> = path.variables.iter().collect();
        // The equation between a parameter and its operand would be one about that variable.
        assert!(
            parameters.iter().all(|parameter| !open.contains(parameter)),
            "a parameter of an unknown is declared"
        );
        let pairs = || parameters.iter().zip(&path.operands);
        let (names, renamed): (Vec<_>, Vec<_>) = pairs()
            .filter(|(parameter, operand)| {
                parameter.sort() == operand.sort() && open.swap_remove(operand)
            })
            .unzip();
        let equal =
            pairs().map(|(parameter, operand)| parameter.equals(&operand.coerce(parameter.sort())));
        let known = path.hypotheses.iter().map(|hypothesis| self.close(hypothesis));
        let body = substitution(renamed, names).apply(&Term::and(known.chain(equal)));
        let existentials =
            body.free_variables().into_iter().filter(|variable| open.contains(variable)).collect();
        Case { existentials, body }
    }
}

fn applied(id: UnknownId, operands: Vec<Term>) -> Term {
    Term::apply(Operator::Unknown(id), operands, Sort::bool())
}

/// Removes unknowns until the graph is acyclic. It prefers the outermost, which are the types of
/// parameters, so that results and intermediate values stay exact.
fn cut_cycles(
    graph: &mut DiGraphMap<UnknownId, ()>,
    tree: &Tree,
    observed: &[UnknownId],
) -> BTreeSet<UnknownId> {
    let mut cuts = BTreeSet::new();
    let mut next: Vec<_> =
        graph.nodes().filter(|id| graph.contains_edge(*id, *id) || observed.contains(id)).collect();
    loop {
        next.iter().for_each(|id| _ = graph.remove_node(*id));
        cuts.extend(next);
        let cycles = kosaraju_scc(&*graph).into_iter().filter(|group| group.len() > 1);
        next = cycles
            .filter_map(|group| group.into_iter().min_by_key(|id| tree.unknowns[id].node))
            .collect();
        if next.is_empty() {
            return cuts;
        }
    }
}

impl Path {
    fn new(tree: &Tree, declaration: NodeId, flow: NodeId) -> Path {
        let operands = tree.term(flow).and_then(as_unknown).map(|(_, operands)| operands.to_vec());
        let mut path = Path {
            variables: Vec::new(),
            hypotheses: Vec::new(),
            operands: operands.unwrap_or_default(),
        };
        for id in tree.ancestors(flow, declaration) {
            match &tree.nodes[id].kind {
                Kind::Declare(variable) => path.variables.push(variable.clone()),
                Kind::Assume(fact) => {
                    path.hypotheses.extend(fact.conjuncts().iter().rev().cloned())
                }
                _ => {}
            }
        }
        path.variables.reverse();
        path.hypotheses.reverse();
        // An unknown without operands only gathers path conditions, and is not worth a cycle.
        if path.operands.is_empty() {
            path.hypotheses.retain(|hypothesis| !hypothesis.has_unknowns());
        }
        path.drop_unrelated(tree, declaration);
        path
    }

    /// Forgets unknowns about values that have no bearing on the flow. They would make a cycle of
    /// any two calls of one function.
    fn drop_unrelated(&mut self, tree: &Tree, declaration: NodeId) {
        let used: Vec<Term> = self.hypotheses.iter().flat_map(applications).collect();
        let declared_at = |term: &Term| Some(tree.unknowns.get(&as_unknown(term)?.0)?.node);
        if used.is_empty() {
            return;
        }
        let local: FxHashSet<&Term> = self.variables.iter().collect();
        let mut related: FxHashSet<Term> =
            self.operands.iter().flat_map(Term::free_variables).collect();
        // An unknown declared on the path may speak of any variable before it.
        let is_inner = |term: &Term| {
            declared_at(term)
                .is_some_and(|node| node > declaration && tree.variables_at(node).next().is_some())
        };
        let mut rest: Vec<(usize, Vec<Term>)> =
            self.hypotheses.iter().map(Term::free_variables).enumerate().collect();
        loop {
            let before = rest.len();
            rest.retain(|(index, variables)| {
                let inner = || {
                    applications(&self.hypotheses[*index]).into_iter().filter(|used| is_inner(used))
                };
                let bears = variables
                    .iter()
                    .any(|variable| related.contains(variable) || !local.contains(variable));
                if bears || variables.is_empty() || inner().next().is_some() {
                    related.extend(variables.iter().cloned());
                    for node in inner().filter_map(|used| declared_at(&used)) {
                        related.extend(
                            tree.variables_at(node)
                                .take_while(|variable| local.contains(variable))
                                .cloned(),
                        );
                    }
                    return false;
                }
                true
            });
            if rest.len() == before {
                break;
            }
        }
        for (index, _) in rest {
            if self.hypotheses[index].has_unknowns() {
                self.hypotheses[index] = Term::bool(true);
            }
        }
    }
}
