//! Refinement types as contracts: interned, and unfolded into those of their fields on demand.

pub(crate) mod id;

use std::rc::Rc;

use hir::{ConstructorId, TypeId};
use logic::Variable;
use rustc_hash::FxHashMap;
use spec::{RefinementType, Shape, Status};
use types::Substitution;

use crate::contract::id::Contract;
use crate::form::Form;
use crate::fuel::Fuel;
use crate::program::Program;
use crate::stop::{Result, UNCHECKABLE};
use crate::typing::Typing;
use crate::typing::ids::Types;

/// Unfolding a type takes about as long as this many steps.
const UNFOLDING_COST: u64 = 200;

pub(crate) type Binders = Rc<[(Variable, Contract)]>;

#[derive(Default)]
pub(crate) struct Contracts {
    nodes: Vec<Rc<Node>>,
    by_type: FxHashMap<Types, Vec<Contract>>,
    fields: FxHashMap<(Contract, Option<ConstructorId>), Binders>,
    invariants: FxHashMap<Types, Rc<[Contract]>>,
    refined_data: FxHashMap<Types, bool>,
    /// Set while an `invariant` is under test, which inputs then need not meet.
    doubts_invariants: bool,
}

pub(crate) struct Node {
    pub(crate) ty: RefinementType,
    /// A list of its one Haskell type.
    pub(crate) erased: Types,
    /// Whether every value meets it.
    pub(crate) is_idle: bool,
    /// For a function: its binder, parameter and result.
    pub(crate) arrow: Option<(Variable, Contract, Contract)>,
}

impl Contracts {
    pub(crate) fn doubting_invariants() -> Contracts {
        Contracts { doubts_invariants: true, ..Contracts::default() }
    }

    pub(crate) fn node(&self, contract: Contract) -> Rc<Node> {
        self.nodes[contract.0 as usize].clone()
    }

    pub(crate) fn unfolder<'a, 'db>(
        &'a mut self,
        typing: &'a mut Typing<'db>,
        fuel: &'a mut Fuel<'db>,
    ) -> Unfolder<'a, 'db> {
        Unfolder { program: typing.program, contracts: self, typing, fuel }
    }
}

/// Adds contracts to the table, and charges the run for the work.
pub(crate) struct Unfolder<'a, 'db> {
    program: Program<'db>,
    contracts: &'a mut Contracts,
    typing: &'a mut Typing<'db>,
    fuel: &'a mut Fuel<'db>,
}

impl Unfolder<'_, '_> {
    /// Interns the type. Abstract refinements are instantiated with `true`.
    pub(crate) fn contract(&mut self, ty: &RefinementType) -> Result<Contract> {
        if let Shape::Forall { variables, predicates, .. } = ty.shape()
            && variables.is_empty()
        {
            let trivial: Vec<_> = predicates
                .iter()
                .map(|predicate| predicate.trivial_argument(self.program.db))
                .collect();
            return self.contract(&ty.apply_predicates(&trivial).1);
        }
        let erased = self.typing.only(&ty.erase())?;
        let siblings = self.contracts.by_type.get(&erased).map_or(&[][..], Vec::as_slice);
        self.fuel.charge(siblings.len() as u64 / 4);
        if let Some(&known) =
            siblings.iter().find(|sibling| self.contracts.nodes[sibling.0 as usize].ty == *ty)
        {
            return Ok(known);
        }
        let arrow = match ty.shape() {
            Shape::Function { binder, parameter, result } => {
                Some((binder.clone(), self.contract(parameter)?, self.contract(result)?))
            }
            _ => None,
        };
        let is_idle = ty.is_trivial() && !self.holds_refined_data(erased)?;
        let contract = Contract(self.contracts.nodes.len() as u32);
        self.contracts.nodes.push(Rc::new(Node { ty: ty.clone(), erased, is_idle, arrow }));
        self.contracts.by_type.entry(erased).or_default().push(contract);
        Ok(contract)
    }

    fn holds_refined_data(&mut self, erased: Types) -> Result<bool> {
        if let Some(&known) = self.contracts.refined_data.get(&erased) {
            return Ok(known);
        }
        let (db, module) = (self.program.db, self.program.module);
        let is_refined = |id: TypeId| {
            let mut constructors = types::data_info(db, id).constructors.iter();
            !spec::invariants(db, module, id).is_empty()
                || constructors.any(|constructor| {
                    spec::constructor_type(db, module, *constructor).status != Status::Absent
                })
        };
        let holds = self.program.reaches(&self.typing.first(erased)?, &is_refined);
        self.contracts.refined_data.insert(erased, holds);
        Ok(holds)
    }

    /// The contracts of a constructor's fields or, without one, of what a primitive type holds
    /// or yields.
    pub(crate) fn fields(&mut self, whole: Contract, id: Option<ConstructorId>) -> Result<Binders> {
        if let Some(fields) = self.contracts.fields.get(&(whole, id)) {
            return Ok(fields.clone());
        }
        self.fuel.charge(UNFOLDING_COST);
        let (db, node) = (self.program.db, self.contracts.node(whole));
        let Shape::Data { arguments, predicates, .. } = node.ty.shape() else {
            return if node.ty.shape().children().all(RefinementType::is_trivial) {
                Ok(Rc::default())
            } else {
                Err(UNCHECKABLE)
            };
        };
        let fields = match (id, &*self.typing.form_of_only(node.erased)?) {
            (Some(id), _) => self.constructor_fields(id, arguments, predicates)?,
            (None, Form::Collection(collection)) => {
                let (element, parameters) = &collection.scheme;
                let list = RefinementType::trivial(db, &types::list_type(db, element.clone()));
                vec![(Variable::new("", 0), list.instantiate(db, parameters, arguments))]
            }
            (None, Form::Stored(storage)) => {
                let (contents, parameters) = &storage.scheme;
                let contents = RefinementType::trivial(db, contents);
                vec![(Variable::new("", 0), contents.instantiate(db, parameters, arguments))]
            }
            (None, Form::Action) => {
                arguments.iter().map(|yielded| (Variable::new("", 0), yielded.clone())).collect()
            }
            _ => return Err(UNCHECKABLE),
        };
        let contracts = fields.into_iter().map(|(binder, ty)| Ok((binder, self.contract(&ty)?)));
        let fields: Binders = contracts.collect::<Result<_>>()?;
        self.contracts.fields.insert((whole, id), fields.clone());
        Ok(fields)
    }

    /// The contract of what an action of `IO` or `ST` yields.
    pub(crate) fn yielded(&mut self, action: Contract) -> Option<Contract> {
        match *self.typing.form_of_only(self.contracts.node(action).erased).ok()? {
            Form::Action => Some(self.fields(action, None).ok()?.first()?.1),
            Form::Newtype(id, _)
                if hir::KnownType::St.is(self.program.db, id.parent(self.program.db)) =>
            {
                let inner = self.fields(action, Some(id)).ok()?.first()?.1;
                self.yielded(inner)
            }
            _ => None,
        }
    }

    fn constructor_fields(
        &self,
        id: ConstructorId,
        arguments: &[RefinementType],
        predicates: &[spec::PredicateArgument],
    ) -> Result<Vec<(Variable, RefinementType)>> {
        let db = self.program.db;
        let (info, signature) =
            (types::constructor_info(db, id), spec::constructor_type(db, self.program.module, id));
        let results = info.result.as_data().map_or(&[][..], |(_, results)| results);
        let mut found = Substitution::default();
        let erased: Vec<_> = arguments.iter().map(RefinementType::erase).collect();
        if signature.status == Status::Broken
            || !found.match_types(&info.variables, results, &erased)
        {
            return Err(UNCHECKABLE);
        }
        let argument = |variable: &types::TypeVariable| {
            let position = results.iter().position(|ty| ty.as_variable() == Some(variable));
            position.and_then(|position| arguments.get(position).cloned()).unwrap_or_else(|| {
                RefinementType::trivial(
                    db,
                    &types::Type::variable(variable.clone()).substitute(&found),
                )
            })
        };
        let mut ty =
            signature.ty.apply_types(db, &info.variables.iter().map(argument).collect::<Vec<_>>());
        if let Shape::Forall { predicates: parameters, .. } = ty.shape() {
            let given = |(position, parameter): (usize, &spec::PredicateParameter)| {
                predicates.get(position).cloned().unwrap_or_else(|| parameter.trivial_argument(db))
            };
            ty = ty
                .apply_predicates(&parameters.iter().enumerate().map(given).collect::<Vec<_>>())
                .1;
        }
        let fields = ty.split_function().0.into_iter().take(info.fields.len());
        Ok(fields.map(|(binder, ty)| (binder.clone(), ty.clone())).collect())
    }

    pub(crate) fn invariants(&mut self, erased: Types) -> Result<Rc<[Contract]>> {
        if let Some(invariants) = self.contracts.invariants.get(&erased) {
            return Ok(invariants.clone());
        }
        let (db, ty, mut contracts) = (self.program.db, self.typing.first(erased)?, Vec::new());
        let all =
            ty.as_data().map_or(&[][..], |(id, _)| spec::invariants(db, self.program.module, id));
        for invariant in all {
            let mut found = Substitution::default();
            if (invariant.is_checked || !self.contracts.doubts_invariants)
                && found.match_type(&invariant.variables, &invariant.ty.erase(), &ty)
            {
                let (variables, types): (Vec<_>, Vec<_>) = found
                    .iter()
                    .map(|(variable, ty)| (variable.clone(), RefinementType::trivial(db, ty)))
                    .unzip();
                contracts.push(self.contract(&invariant.ty.instantiate(db, &variables, &types))?);
            }
        }
        let contracts: Rc<[Contract]> = contracts.into();
        self.contracts.invariants.insert(erased, contracts.clone());
        Ok(contracts)
    }
}
