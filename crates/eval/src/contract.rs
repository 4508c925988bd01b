//! Checks a value against a refinement type, deep into its data.

use std::rc::Rc;

use hir::{ConstructorId, Location, TypeId};
use logic::Variable;
use rustc_hash::FxHashMap;
use spec::{Conjunct, RefinementType, Shape, Status};
use types::Substitution;

use crate::form::Form;
use crate::guard::Call;
use crate::heap::{Link, Thunk};
use crate::machine::{Machine, Result, Stop};
use crate::typing::Types;

/// Unfolding a type takes about as long as this many steps.
const UNFOLDING_COST: u64 = 200;

pub(crate) const UNCHECKABLE: Stop =
    Stop::Unrunnable("its specification has a type that cannot be checked by running");

/// A refinement type without type variables. What is inside it is worked out once, when needed.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Contract(u32);

pub(crate) type Binders = Rc<[(Variable, Contract)]>;

#[derive(Default)]
pub(crate) struct Contracts {
    nodes: Vec<Rc<Node>>,
    by_type: FxHashMap<Types, Vec<Contract>>,
    fields: FxHashMap<(Contract, Option<ConstructorId>), Binders>,
    invariants: FxHashMap<Types, Rc<[Contract]>>,
    refined_data: FxHashMap<Types, bool>,
    /// Set while an `invariant` is under test, which inputs then need not meet.
    pub(crate) doubts_invariants: bool,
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

/// A conjunct that is false of a value.
#[derive(Clone)]
pub(crate) struct Breach {
    pub(crate) conjunct: Conjunct,
    pub(crate) variables: Link,
    pub(crate) value: (Thunk, Contract),
    /// The call whose argument or result is at fault, unless it is the outermost one.
    pub(crate) call: Option<Call>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Mode {
    /// Every conjunct has to be seen to hold.
    Require,
    /// Looks for a false conjunct that is written here, or else anywhere, and passes over the rest.
    Seek(Option<Location>),
}

impl Machine<'_> {
    pub(crate) fn node(&self, contract: Contract) -> Rc<Node> {
        self.contracts.nodes[contract.0 as usize].clone()
    }

    /// Each abstract refinement is taken to hold of everything.
    pub(crate) fn contract(&mut self, ty: &RefinementType) -> Result<Contract> {
        if let Shape::Forall { variables, predicates, .. } = ty.shape()
            && variables.is_empty()
        {
            let trivial: Vec<_> =
                predicates.iter().map(|it| it.trivial_argument(self.db)).collect();
            return self.contract(&ty.apply_predicates(&trivial).1);
        }
        let erased = self.only(&ty.erase())?;
        let siblings = self.contracts.by_type.get(&erased).map_or(&[][..], Vec::as_slice);
        self.steps += siblings.len() as u64 / 4;
        if let Some(&known) =
            siblings.iter().find(|it| self.contracts.nodes[it.0 as usize].ty == *ty)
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

    /// A quantified type at these arguments.
    pub(crate) fn specialize(&self, ty: &RefinementType, types: Types) -> RefinementType {
        let trivial = |ty| RefinementType::trivial(self.db, ty);
        let arguments: Vec<_> = self.typing.list(types).iter().map(trivial).collect();
        ty.apply_types(self.db, &arguments)
    }

    fn holds_refined_data(&mut self, erased: Types) -> Result<bool> {
        if let Some(&known) = self.contracts.refined_data.get(&erased) {
            return Ok(known);
        }
        let (db, module) = (self.db, self.module);
        let is_refined = |id: TypeId| {
            let mut constructors = types::data_info(db, id).constructors.iter();
            !spec::invariants(db, module, id).is_empty()
                || constructors
                    .any(|it| spec::constructor_type(db, module, *it).status != Status::Absent)
        };
        let holds = self.reaches(&self.typing.first(erased)?, &is_refined);
        self.contracts.refined_data.insert(erased, holds);
        Ok(holds)
    }

    pub(crate) fn check(
        &mut self,
        value: Thunk,
        contract: Contract,
        at: Link,
        mode: Mode,
    ) -> Result<()> {
        let node = self.node(contract);
        if node.is_idle {
            return Ok(());
        }
        self.nested(|this| {
            let at = this.check_conjuncts(value, contract, at, mode)?;
            for &invariant in this.invariants(node.erased)?.iter() {
                this.check_conjuncts(value, invariant, Link::default(), mode)?;
            }
            let inside = this.check_inside(value, contract, at, mode);
            this.excuse(inside, mode)
        })
    }

    /// Gives the variables with the value's own among them.
    pub(crate) fn check_conjuncts(
        &mut self,
        value: Thunk,
        contract: Contract,
        at: Link,
        mode: Mode,
    ) -> Result<Link> {
        let node = self.node(contract);
        let variables = self.heap.variables.bind(at, node.ty.value().clone(), value);
        for conjunct in node.ty.conjuncts() {
            if matches!(mode, Mode::Seek(Some(wanted)) if conjunct.origin != Some(wanted)) {
                continue;
            }
            match self.holds(&conjunct.term, variables) {
                Ok(true) => {}
                Ok(false) => {
                    let (conjunct, value) = (conjunct.clone(), (value, contract));
                    return Err(Stop::Breached(
                        Breach { conjunct, variables, value, call: None }.into(),
                    ));
                }
                Err(stop) => self.excuse(Err(stop), mode)?,
            }
        }
        Ok(variables)
    }

    /// A search goes on past what it cannot check, but the run then counts for nothing.
    fn excuse(&mut self, outcome: Result<()>, mode: Mode) -> Result<()> {
        match outcome {
            Err(stop) if mode != Mode::Require && !matches!(stop, Stop::Breached(_)) => {
                self.watch.run.doubt.get_or_insert(stop);
                Ok(())
            }
            _ => outcome,
        }
    }

    fn check_inside(
        &mut self,
        value: Thunk,
        own: Contract,
        mut at: Link,
        mode: Mode,
    ) -> Result<()> {
        let node = self.node(own);
        let (binders, values) = match &*self.form_of_only(node.erased)? {
            Form::Integer(_) | Form::Char | Form::Double | Form::Ratio => return Ok(()),
            Form::Function(..) if mode == Mode::Require => {
                return self.check_input_function(value, own, at);
            }
            Form::Function(..) | Form::Action | Form::Opaque => {
                let is_plain = node.ty.shape().children().all(RefinementType::is_trivial);
                return if is_plain { Ok(()) } else { Err(UNCHECKABLE) };
            }
            Form::Collection(_) => (self.fields(own, None)?, vec![value]),
            Form::Stored(storage) => (self.fields(own, None)?, vec![self.freeze(storage, value)?]),
            Form::Newtype(id, _) => (self.fields(own, Some(*id))?, vec![value]),
            Form::List(_) | Form::Data(_) => {
                let data = self.data(value)?;
                (self.fields(own, Some(data.constructor))?, self.heap.fields(data).to_vec())
            }
        };
        for ((binder, contract), value) in binders.iter().zip(values) {
            self.check(value, *contract, at, mode)?;
            at = self.heap.variables.bind(at, binder.clone(), value);
        }
        Ok(())
    }

    /// The contracts of a constructor's fields or, without one, of what a primitive type holds
    /// or yields.
    pub(crate) fn fields(&mut self, own: Contract, id: Option<ConstructorId>) -> Result<Binders> {
        if let Some(fields) = self.contracts.fields.get(&(own, id)) {
            return Ok(fields.clone());
        }
        self.steps += UNFOLDING_COST;
        let (db, node) = (self.db, self.node(own));
        let Shape::Data { arguments, predicates, .. } = node.ty.shape() else {
            return if node.ty.shape().children().all(RefinementType::is_trivial) {
                Ok(Rc::default())
            } else {
                Err(UNCHECKABLE)
            };
        };
        let fields = match (id, &*self.form_of_only(node.erased)?) {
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
        self.contracts.fields.insert((own, id), fields.clone());
        Ok(fields)
    }

    /// The contract of what an action of `IO` or `ST` yields.
    pub(crate) fn yielded(&mut self, action: Contract) -> Option<Contract> {
        match *self.form_of_only(self.node(action).erased).ok()? {
            Form::Action => Some(self.fields(action, None).ok()?.first()?.1),
            Form::Newtype(id, _) if hir::KnownType::St.is(self.db, id.parent(self.db)) => {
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
        let db = self.db;
        let (info, signature) =
            (types::constructor_info(db, id), spec::constructor_type(db, self.module, id));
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
            position.and_then(|it| arguments.get(it).cloned()).unwrap_or_else(|| {
                RefinementType::trivial(
                    db,
                    &types::Type::variable(variable.clone()).substitute(&found),
                )
            })
        };
        let mut ty =
            signature.ty.apply_types(db, &info.variables.iter().map(argument).collect::<Vec<_>>());
        if let Shape::Forall { predicates: own, .. } = ty.shape() {
            let given = |(position, own): (usize, &spec::PredicateParameter)| {
                predicates.get(position).cloned().unwrap_or_else(|| own.trivial_argument(db))
            };
            ty = ty.apply_predicates(&own.iter().enumerate().map(given).collect::<Vec<_>>()).1;
        }
        let fields = ty.split_function().0.into_iter().take(info.fields.len());
        Ok(fields.map(|(binder, ty)| (binder.clone(), ty.clone())).collect())
    }

    fn invariants(&mut self, erased: Types) -> Result<Rc<[Contract]>> {
        if let Some(invariants) = self.contracts.invariants.get(&erased) {
            return Ok(invariants.clone());
        }
        let (db, ty, mut contracts) = (self.db, self.typing.first(erased)?, Vec::new());
        let all = ty.as_data().map_or(&[][..], |(id, _)| spec::invariants(db, self.module, id));
        for invariant in all {
            let mut found = Substitution::default();
            if (invariant.is_checked || !self.contracts.doubts_invariants)
                && found.match_type(&invariant.variables, &invariant.ty.erase(), &ty)
            {
                let (variables, types): (Vec<_>, Vec<_>) = found
                    .iter()
                    .map(|(it, ty)| (it.clone(), RefinementType::trivial(db, ty)))
                    .unzip();
                contracts.push(self.contract(&invariant.ty.instantiate(db, &variables, &types))?);
            }
        }
        let contracts: Rc<[Contract]> = contracts.into();
        self.contracts.invariants.insert(erased, contracts.clone());
        Ok(contracts)
    }
}
