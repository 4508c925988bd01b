//! What a top-level name stands for at given types. Class methods are resolved here.

use hir::{ClassId, Db, Extension, KnownClass, KnownType, KnownValue, ValueId, ValueKind};
use rustc_hash::FxHashMap;
use spec::RefinementType;
use types::{Body, ExprId, ExprKind, Health, InstanceOrigin, Substitution, Type};

use crate::actions::Effect;
use crate::derived::Derived;
use crate::guard::Duty;
use crate::heap::{Cell, Environment, Link, Native, Thunk, Value};
use crate::machine::{Crash, Machine, Result, Stop};
use crate::primitives::{EFFECT, Primitive};
use crate::typing::{Scope, Types};

const NO_INSTANCE: Stop = Stop::Unrunnable("it uses an instance that cannot be run");

#[derive(Default)]
pub(crate) struct Globals<'db> {
    targets: FxHashMap<(ValueId, Types), Result<Target<'db>>>,
    /// Those of this run, which share their evaluation.
    values: FxHashMap<(ValueId, Types), Thunk>,
}

#[derive(Clone, Copy)]
enum Target<'db> {
    Code(&'db Body, ExprId, Scope),
    Native(Native),
    /// A derived constant.
    Derived(Derived, Types),
}

impl Globals<'_> {
    pub(crate) fn forget_values(&mut self) {
        self.values.clear();
    }
}

impl<'db> Machine<'db> {
    pub(crate) fn global(&mut self, value: ValueId, types: Types) -> Result<Value> {
        if let Some(&thunk) = self.globals.values.get(&(value, types)) {
            return self.force(thunk);
        }
        let cell = match self.target(value, types)? {
            Target::Code(body, expr, scope) => {
                Cell::Code(expr, Environment { body, scope, locals: Link::default() })
            }
            Target::Native(native) => Cell::Done(self.heap.native(native)),
            Target::Derived(constant, ty) => {
                Cell::Done(self.nested(|this| this.derived(constant, ty, &[]))?)
            }
        };
        let mut thunk = self.heap.suspend(cell);
        if self.watch.logged == Some(value) {
            let ty = types::value_type(self.db, value).instantiate(self.typing.list(types));
            let contract = self.contract(&RefinementType::trivial(self.db, &ty))?;
            thunk = self.guard(thunk, contract, Link::default(), (Duty::Log(types), None))?;
        }
        self.globals.values.insert((value, types), thunk);
        self.force(thunk)
    }

    /// Calls a method of one of the basic classes.
    pub(crate) fn call_method(
        &mut self,
        method: KnownValue,
        types: Types,
        arguments: &[Thunk],
    ) -> Result<Value> {
        let function = self.global(method.id(self.db), types)?;
        self.apply_all(function, arguments)
    }

    fn target(&mut self, value: ValueId, types: Types) -> Result<Target<'db>> {
        if let Some(target) = self.globals.targets.get(&(value, types)) {
            return target.clone();
        }
        let target = self.nested(|this| this.resolve(value, types));
        if !matches!(target, Err(Stop::Exhausted)) {
            self.globals.targets.insert((value, types), target.clone());
        }
        target
    }

    fn resolve(&mut self, value: ValueId, types: Types) -> Result<Target<'db>> {
        let db = self.db;
        match value.kind(db) {
            ValueKind::Field(_) => Ok(Target::Native(Native::Selector(value))),
            ValueKind::Method(class) => self.resolve_method(class, value, types),
            ValueKind::Foreign => self.resolve_foreign(value, types),
            ValueKind::Assumed | ValueKind::Claim(_) => {
                Err(Stop::Unrunnable("it uses a function that has no code here"))
            }
            _ => match replacement(db, value) {
                Some(model) => self.resolve_model(value, types, model),
                None => self.resolve_body(value, types),
            },
        }
    }

    fn resolve_foreign(&mut self, value: ValueId, types: Types) -> Result<Target<'db>> {
        let db = self.db;
        let name = hir::foreign_name(db, value).filter(|_| value.file(db).is_built_in(db));
        let name = name.ok_or(EFFECT)?;
        if let Some((module, model)) = name.split_once('.') {
            let model = find_model(db, module, model).ok_or(Stop::ILL_TYPED)?;
            return self.resolve_model(value, types, model);
        }
        Ok(Target::Native(match Effect::named(name) {
            Some(effect) => Native::Effect(effect),
            None => Native::Primitive(Primitive::of(db, value, self.typing.list(types))?),
        }))
    }

    /// A model's type variables stand for those of the function that have the same names.
    fn resolve_model(
        &mut self,
        function: ValueId,
        types: Types,
        model: ValueId,
    ) -> Result<Target<'db>> {
        let db = self.db;
        let (variables, _, ty) = types::value_type(db, function).split_forall();
        let given = |name: &str| {
            let position = variables.iter().position(|variable| variable.name() == name)?;
            self.typing.list(types).get(position)
        };
        // An action of `IO` can stand for one of `ST`, but not of any other monad.
        let modelled = types::value_type(db, model).split_forall().2.split_function().1;
        let (head, applied_to) = ty.split_function().1.spine();
        if applied_to.len() == 1
            && modelled.as_data().is_some_and(|(id, _)| KnownType::Io.is(db, id))
            && let Some((monad, _)) =
                head.as_variable().and_then(|monad| given(monad.name())?.as_data())
            && !matches!(KnownType::of(db, monad), Some(KnownType::Io | KnownType::St))
        {
            return Err(EFFECT);
        }
        let arguments = (types::value_type(db, model).split_forall().0.iter()).map(|variable| {
            given(variable.name()).cloned().unwrap_or_else(|| types::unit_type(db))
        });
        let arguments = self.typing.number(arguments.collect())?;
        self.target(model, arguments)
    }

    fn resolve_body(&mut self, value: ValueId, types: Types) -> Result<Target<'db>> {
        let body = types::body(self.db, value).filter(|body| body.health == Health::WellTyped);
        let body = body.ok_or(Stop::ILL_TYPED)?;
        if hir::extensions(self.db, value.file(self.db)).contains(Extension::Strict) {
            return Err(Stop::Unrunnable("it uses a module with the `Strict` extension"));
        }
        match &body[body.root].kind {
            ExprKind::TypeLambda(variables, inner)
                if variables.len() == self.typing.list(types).len() =>
            {
                Ok(Target::Code(body, *inner, self.typing.extend(Scope::EMPTY, variables, types)))
            }
            _ if types == Types::NONE => Ok(Target::Code(body, body.root, Scope::EMPTY)),
            _ => Err(Stop::ILL_TYPED),
        }
    }

    fn resolve_method(
        &mut self,
        class: ClassId,
        method: ValueId,
        types: Types,
    ) -> Result<Target<'db>> {
        let db = self.db;
        if KnownClass::Coercible.is(db, class) {
            return Ok(Target::Native(Native::Identity));
        }
        if let Some((definition, arguments)) = self.implementation(class, method, types) {
            return self.target(definition, arguments);
        }
        let (info, all) = (types::class_info(db, class), self.typing.list(types).to_vec());
        let head = all.get(..info.parameters.len()).ok_or(Stop::ILL_TYPED)?;
        let (id, found) = self.instance(class, head).ok_or(NO_INSTANCE)?;
        // Its methods have no code here, and need not be the defaults.
        if id.file(db).is_installed(db) {
            return Err(NO_INSTANCE);
        }
        let instance = types::instance_info(db, id);
        match &instance.origin {
            InstanceOrigin::Via(ty) => {
                let mut arguments = all.clone();
                let last = head.len().checked_sub(1).ok_or(NO_INSTANCE)?;
                arguments[last] = ty.substitute(&found);
                let arguments = self.typing.number(arguments)?;
                return self.target(method, arguments);
            }
            InstanceOrigin::Stock => match Derived::of(db, class, method)? {
                Some(it) if it.arity() == 0 => return Ok(Target::Derived(it, types)),
                Some(it) => return Ok(Target::Native(Native::Derived(it, types))),
                None => {}
            },
            InstanceOrigin::Written | InstanceOrigin::AnyClass => {}
        }
        let default = info.methods.iter().find(|own| own.id == method).and_then(|own| own.default);
        // The library may lack a default, or an instance's method, that the real package has.
        let is_missing = !class.file(db).is_bundled(db)
            && matches!(instance.origin, InstanceOrigin::Written | InstanceOrigin::AnyClass);
        let lack =
            if is_missing { Stop::Crashed(Crash::MissingMethod(method)) } else { NO_INSTANCE };
        self.target(default.ok_or(lack)?, types)
    }

    /// The instance's own definition of a method, and the types to use it at.
    pub(crate) fn implementation(
        &mut self,
        class: ClassId,
        method: ValueId,
        types: Types,
    ) -> Option<(ValueId, Types)> {
        let count = types::class_info(self.db, class).parameters.len();
        let (head, own) = self.typing.list(types).split_at_checked(count)?;
        let (id, found) = self.instance(class, head)?;
        let instance = types::instance_info(self.db, id);
        let variables = instance.variables.iter().cloned().map(Type::variable);
        let arguments = variables.map(|ty| ty.substitute(&found)).chain(own.iter().cloned());
        Some((instance.definition_of(method)?, self.typing.number(arguments.collect()).ok()?))
    }

    /// The library may use instances from modules that the program does not import.
    pub(crate) fn instance(
        &self,
        class: ClassId,
        head: &[Type],
    ) -> Option<(hir::InstanceId, Substitution)> {
        let db = self.db;
        if head.iter().any(|ty| ty.spine().0.as_variable().is_some()) {
            return None;
        }
        let homes = head.iter().filter_map(|ty| Some(ty.as_data()?.0.file(db)));
        let prelude = db.library_file("Prelude");
        let mut modules = [self.module, class.file(db)].into_iter().chain(homes).chain(prelude);
        modules.find_map(|module| types::find_instance(db, module, class, head))
    }
}

fn find_model(db: &dyn Db, module: &str, name: &str) -> Option<ValueId> {
    hir::bundled_value(db, &format!("GHC.Internal.Model.{module}"), name)
}

/// A body of the library is written to be verified. Where that makes it stricter than the real
/// function, or much slower, a model under the same names of module and function runs in its place.
fn replacement(db: &dyn Db, function: ValueId) -> Option<ValueId> {
    let home = function.file(db);
    (home.is_built_in(db) && function.kind(db) == ValueKind::Function).then_some(())?;
    find_model(db, hir::module_name(db, home), function.name(db))
}
