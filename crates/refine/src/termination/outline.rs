//! A recursive function as a term. It only guides the choice of a metric, which is then proved.

use hir::{Db, KnownClass, SourceFile, ValueId};
use logic::{Substitution, Symbol, Term};
use spec::{LogicItem, RefinementType};
use types::Type;

use super::arithmetic::expand;
use super::counts::counts;
use super::{Metric, Name};

pub(crate) struct Outline {
    /// The symbols by which it is called.
    pub(super) symbols: Vec<Symbol>,
    /// The variables around a local function, which come first in its calls.
    pub(crate) captured: Vec<Term>,
    pub(crate) parameters: Vec<Term>,
    /// The value of each parameter that is a number, or else its size.
    pub(super) sizes: Vec<Term>,
    pub(super) preconditions: Vec<Term>,
    pub(super) body: Term,
}

impl Outline {
    /// `ty` is the function's annotation, or else its Haskell type.
    pub(crate) fn of(
        db: &dyn Db,
        module: SourceFile,
        owner: ValueId,
        name: Name,
        ty: &RefinementType,
    ) -> Option<Outline> {
        let (item, plain, skipped) = match name {
            Name::Global(value) => (LogicItem::Value(value), types::value_type(db, value), 0),
            Name::Local(local) => {
                let function = spec::local_function(db, owner, local)?;
                let plain = &types::body(db, owner)?[function.value].ty;
                (LogicItem::Local(owner, local), plain, function.captured.len())
            }
        };
        let method = hir::implemented_method(db, owner).filter(|_| name.as_local().is_none());
        let symbols = [item.clone()].into_iter().chain(method.map(LogicItem::Value));
        let code = spec::lifted_code(db, item, spec::Fidelity::Sketch)?;
        let (captured, parameters) = code.call.children().split_at(skipped);
        let (mut sizes, mut preconditions) = (Vec::new(), Vec::new());
        let (mut arguments, written) = (Substitution::default(), ty.split_function().0);
        let types = plain.split_forall().2.split_function().0;
        for ((parameter, plain), (binder, written)) in parameters.iter().zip(types).zip(written) {
            let is_stream = spec::may_be_stream(db, module, written);
            sizes.extend(size(db, module, owner, parameter, plain).filter(|_| !is_stream));
            let refinement = written.substitute(&arguments).open(&parameter.coerce(written.sort()));
            preconditions.push(expand(db, module, &refinement.refinement()));
            arguments.insert(binder.clone(), parameter.clone());
        }
        let result = ty.split_function().1.substitute(&arguments).refinement();
        let [result, body] = [&result, &code.body].map(|term| expand(db, module, term));
        for (parameter, plain) in parameters.iter().zip(plain.split_forall().2.split_function().0) {
            if size(db, module, owner, parameter, plain).is_none() {
                sizes.extend(counts(db, module, parameter, plain, &result, &body));
            }
        }
        // Reals go last: they are more often an approximation that is being refined than a counter.
        sizes.sort_by_key(|size: &Term| *size.sort() == logic::Sort::real());
        Some(Outline {
            symbols: symbols.map(|item| item.symbol(db)).collect(),
            captured: captured.to_vec(),
            parameters: parameters.to_vec(),
            sizes,
            preconditions,
            body: code.body.clone(),
        })
    }

    /// The metric with these terms, which are over its parameters.
    pub(crate) fn metric(&self, terms: Vec<Term>) -> Option<Metric> {
        let parameters = self.parameters.iter();
        let parameters = parameters.filter_map(|parameter| {
            Some((parameter.as_variable()?.clone(), parameter.sort().clone()))
        });
        Metric::over(parameters.collect(), terms)
    }

    pub(super) fn knows(&self, variable: &Term) -> bool {
        self.parameters.contains(variable) || self.captured.contains(variable)
    }

    /// The quantity at a call with these arguments.
    pub(super) fn after(&self, quantity: &Term, arguments: &[Term]) -> Option<Term> {
        let metric = self.metric(vec![quantity.clone()])?;
        let is_given = metric.arity() <= arguments.len() || quantity.as_int().is_some();
        metric.at(arguments).pop().filter(|_| is_given)
    }
}

fn size(db: &dyn Db, module: SourceFile, owner: ValueId, value: &Term, ty: &Type) -> Option<Term> {
    let is_number =
        |variable| spec::has_class(db, spec::givens(db, owner), variable, KnownClass::Num);
    if value.sort().is_number() || ty.as_variable().is_some_and(is_number) {
        return Some(value.clone());
    }
    spec::size_of(db, module, value, ty).or_else(|| spec::library_size(db, module, value, ty))
}
