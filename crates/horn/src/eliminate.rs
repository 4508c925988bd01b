//! Exact solutions of acyclic unknowns (Cosman and Jhala, "Local Refinement Typing").
//!
//! An unknown is the disjunction of what is known where something flows into it. Unknowns are
//! only ever assumed, so the variables between its declaration and a flow can become fresh ones.

use std::collections::{BTreeMap, BTreeSet};

use logic::{Operator, Sort, Substitution, System, Term, UnknownId, Variable};
use petgraph::algo::kosaraju_scc;
use petgraph::graphmap::DiGraphMap;
use petgraph::visit::{Dfs, Walker};
use rustc_hash::{FxHashMap, FxHashSet};

use crate::qualifiers::Scope;
use crate::tree::{Kind, NodeId, Tree, applications, as_unknown, replace_unknowns};

/// An unknown whose solution would hold more hypotheses than this is abstracted instead.
const HEAVIEST_SOLUTION: usize = 1500;

/// The same, for a solution that lies between cut unknowns: each of those expands to many
/// conjuncts, anew in each round of abstraction.
const HEAVIEST_CYCLIC_SOLUTION: usize = 30;

/// Fresh variables are numbered from here, clear of those in the system.
const FIRST_FRESH: u32 = 3 << 30;

pub(crate) struct Elimination {
    exact: FxHashMap<UnknownId, Exact>,
    /// The unknowns left to abstraction, with the terms in scope that they may speak of. These
    /// become further operands, since eliminating another unknown may rename them.
    pub(crate) cuts: BTreeMap<UnknownId, Vec<Term>>,
    fresh: u32,
}

struct Exact {
    parameters: Vec<Term>,
    existentials: Vec<Term>,
    body: Term,
    weight: usize,
}

/// What lies between an unknown's declaration and one flow into it.
struct Path {
    variables: Vec<Term>,
    hypotheses: Vec<Term>,
    operands: Vec<Term>,
}

impl Elimination {
    pub(crate) fn new(tree: &Tree, system: &System) -> Elimination {
        let needed = tree.unknowns.iter().filter(|(_, unknown)| unknown.is_needed);
        let paths: BTreeMap<UnknownId, Vec<Path>> = needed
            .map(|(id, unknown)| {
                (
                    *id,
                    unknown.flows.iter().map(|flow| Path::new(tree, unknown.node, *flow)).collect(),
                )
            })
            .collect();
        let mut graph: DiGraphMap<UnknownId, ()> = DiGraphMap::new();
        for (id, paths) in &paths {
            graph.add_node(*id);
            for used in paths.iter().flat_map(|path| &path.hypotheses).flat_map(applications) {
                as_unknown(&used)
                    .into_iter()
                    .for_each(|(used, _)| _ = graph.add_edge(*id, used, ()));
            }
        }
        let mut this =
            Elimination { exact: FxHashMap::default(), cuts: BTreeMap::new(), fresh: FIRST_FRESH };
        let scope = std::cell::LazyCell::new(|| Scope::new(tree));
        let whole = graph.clone();
        let mut search = Dfs::empty(&whole);
        for id in cut_cycles(&mut graph, tree, &system.observed) {
            this.cuts.insert(id, scope.of(tree, tree.unknowns[&id].node));
            search.stack.push(id);
        }
        let feeding_cuts: FxHashSet<UnknownId> = search.iter(&whole).collect();
        for id in kosaraju_scc(&graph).into_iter().flatten() {
            let Some(unknown) = tree.unknowns.get(&id) else { continue };
            match this.solve(&unknown.parameters, &paths[&id], feeding_cuts.contains(&id)) {
                Some(exact) => drop(this.exact.insert(id, exact)),
                None => drop(this.cuts.insert(id, scope.of(tree, unknown.node))),
            }
        }
        this
    }

    pub(crate) fn fresh(&mut self, sort: &Sort) -> Term {
        self.fresh += 1;
        Term::variable(Variable::new("", self.fresh), sort.clone())
    }

    /// The hypothesis with only cut unknowns left in it.
    pub(crate) fn expand(&mut self, hypothesis: &Term) -> Term {
        self.expand_noting(hypothesis, &mut Vec::new())
    }

    fn expand_noting(&mut self, hypothesis: &Term, existentials: &mut Vec<Term>) -> Term {
        replace_unknowns(hypothesis, &mut |id, operands| {
            if let Some(scope) = self.cuts.get(&id) {
                return Term::apply(
                    Operator::Unknown(id),
                    [operands, scope].concat(),
                    Sort::bool(),
                );
            }
            let Some(exact) = self.exact.get(&id) else { return Term::bool(true) };
            let (mut substitution, body) =
                (substitution(&exact.parameters, operands), exact.body.clone());
            for variable in exact.existentials.clone() {
                let fresh = self.fresh(variable.sort());
                bind(&mut substitution, &variable, &fresh);
                existentials.push(fresh);
            }
            substitution.apply(&body)
        })
    }

    fn solve(&mut self, parameters: &[Term], paths: &[Path], feeds_cut: bool) -> Option<Exact> {
        let hypotheses = paths.iter().flat_map(|path| &path.hypotheses);
        let nested = hypotheses.clone().flat_map(applications);
        let nested: usize =
            nested.filter_map(|used| Some(self.exact.get(&as_unknown(&used)?.0)?.weight)).sum();
        let weight = nested + hypotheses.count();
        if weight > HEAVIEST_SOLUTION {
            return None;
        }
        let mut existentials = Vec::new();
        let cases: Vec<Term> =
            paths.iter().map(|path| self.case(parameters, path, &mut existentials)).collect();
        let body = Term::or(cases);
        if feeds_cut && weight > HEAVIEST_CYCLIC_SOLUTION && body.has_unknowns() {
            return None;
        }
        let used: FxHashSet<Term> = body.free_variables().into_iter().collect();
        existentials.retain(|variable| used.contains(variable));
        Some(Exact { parameters: parameters.to_vec(), existentials, body, weight })
    }

    fn case(&mut self, parameters: &[Term], path: &Path, existentials: &mut Vec<Term>) -> Term {
        let mut open: FxHashSet<&Term> = path.variables.iter().collect();
        let mut renaming = Substitution::default();
        for (parameter, operand) in parameters.iter().zip(&path.operands) {
            if parameter.sort() == operand.sort() && open.remove(operand) {
                bind(&mut renaming, operand, parameter);
            }
        }
        // A variable that an equation defines is replaced, so that evaluation sees its term.
        let definitions: FxHashMap<&Term, &Term> = path
            .hypotheses
            .iter()
            .rev()
            .filter_map(Term::as_equality)
            .filter(|(left, _)| open.contains(left))
            .collect();
        for variable in &path.variables {
            let is_settled = |term: &&&Term| {
                term.sort() == variable.sort()
                    && term.free_variables().iter().all(|part| !open.contains(part))
            };
            if open.contains(variable) {
                let value =
                    definitions.get(variable).filter(is_settled).map(|term| renaming.apply(term));
                let value = value.unwrap_or_else(|| {
                    existentials.push(self.fresh(variable.sort()));
                    existentials[existentials.len() - 1].clone()
                });
                bind(&mut renaming, variable, &value);
                open.remove(variable);
            }
        }
        let known = self.expand_noting(&Term::and(path.hypotheses.iter().cloned()), existentials);
        let equal = parameters
            .iter()
            .zip(&path.operands)
            .map(|(own, operand)| own.equals(&renaming.apply(operand).coerce(own.sort())));
        Term::and([renaming.apply(&known)].into_iter().chain(equal))
    }
}

pub(crate) fn substitution(variables: &[Term], values: &[Term]) -> Substitution {
    let mut substitution = Substitution::default();
    variables
        .iter()
        .zip(values)
        .for_each(|(variable, value)| bind(&mut substitution, variable, value));
    substitution
}

fn bind(substitution: &mut Substitution, variable: &Term, value: &Term) {
    variable
        .as_variable()
        .into_iter()
        .for_each(|own| substitution.insert(own.clone(), value.clone()));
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
        let own: FxHashSet<&Term> = self.variables.iter().collect();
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
                    .any(|variable| related.contains(variable) || !own.contains(variable));
                if bears || variables.is_empty() || inner().next().is_some() {
                    related.extend(variables.iter().cloned());
                    for node in inner().filter_map(|used| declared_at(&used)) {
                        related.extend(
                            tree.variables_at(node)
                                .take_while(|variable| own.contains(variable))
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
