//! What a top-level name stands for at given types. Class methods are resolved here.

use hir::{ClassId, Db, Extension, KnownClass, KnownType, ValueId, ValueKind};
use rustc_hash::FxHashMap;
use types::{Body, ExprId, ExprKind, Health, InstanceOrigin};

use crate::fuel::Fuel;
use crate::heap::value::Thunk;
use crate::native::Native;
use crate::native::derived::Derived;
use crate::native::effect::Effect;
use crate::native::primitive::{EFFECT, Primitive};
use crate::program::Program;
use crate::stop::{Crash, Result, Stop};
use crate::typing::Typing;
use crate::typing::ids::{Scope, Types};

const NO_INSTANCE: Stop = Stop::Unrunnable("it uses an instance that cannot be run");

#[derive(Default)]
pub(crate) struct Globals<'db> {
    targets: FxHashMap<(ValueId, Types), Result<Target<'db>>>,
    /// The globals that this run has used, so that each is evaluated once.
    values: FxHashMap<(ValueId, Types), Thunk>,
}

#[derive(Clone, Copy)]
pub(crate) enum Target<'db> {
    Code(&'db Body, ExprId, Scope),
    Native(Native),
    /// A derived constant.
    Derived(Derived, Types),
}

impl<'db> Globals<'db> {
    pub(crate) fn target(
        &mut self,
        typing: &mut Typing<'db>,
        fuel: &mut Fuel<'db>,
        value: ValueId,
        types: Types,
    ) -> Result<Target<'db>> {
        Resolver { program: typing.program, globals: self, typing, fuel }.target(value, types)
    }

    pub(crate) fn value(&self, value: ValueId, types: Types) -> Option<Thunk> {
        self.values.get(&(value, types)).copied()
    }

    pub(crate) fn remember_value(&mut self, value: ValueId, types: Types, thunk: Thunk) {
        self.values.insert((value, types), thunk);
    }

    pub(crate) fn forget_values(&mut self) {
        self.values.clear();
    }
}

/// Follows a name through instances, defaults and models to its code.
struct Resolver<'a, 'db> {
    program: Program<'db>,
    globals: &'a mut Globals<'db>,
    typing: &'a mut Typing<'db>,
    fuel: &'a mut Fuel<'db>,
}

impl<'db> Resolver<'_, 'db> {
    fn nested<T>(&mut self, work: impl FnOnce(&mut Self) -> Result<T>) -> Result<T> {
        self.fuel.descend()?;
        let result = work(self);
        self.fuel.ascend();
        result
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
        let db = self.program.db;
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
        let db = self.program.db;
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
        let db = self.program.db;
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
        let body =
            types::body(self.program.db, value).filter(|body| body.health == Health::WellTyped);
        let body = body.ok_or(Stop::ILL_TYPED)?;
        if hir::extensions(self.program.db, value.file(self.program.db)).contains(Extension::Strict)
        {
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
        let db = self.program.db;
        if KnownClass::Coercible.is(db, class) {
            return Ok(Target::Native(Native::Identity));
        }
        if let Some((definition, arguments)) = self.typing.implementation(class, method, types) {
            return self.target(definition, arguments);
        }
        let (info, all) = (types::class_info(db, class), self.typing.list(types).to_vec());
        let head = all.get(..info.parameters.len()).ok_or(Stop::ILL_TYPED)?;
        let (id, found) = self.program.instance(class, head).ok_or(NO_INSTANCE)?;
        // An installed package's methods have no code here, and may differ from the defaults.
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
                Some(derived) if derived.arity() == 0 => {
                    return Ok(Target::Derived(derived, types));
                }
                Some(derived) => return Ok(Target::Native(Native::Derived(derived, types))),
                None => {}
            },
            InstanceOrigin::Written | InstanceOrigin::AnyClass => {}
        }
        let default = info
            .methods
            .iter()
            .find(|declared| declared.id == method)
            .and_then(|declared| declared.default);
        // The library may lack a default, or an instance's method, that the real package has.
        let is_missing = !class.file(db).is_bundled(db)
            && matches!(instance.origin, InstanceOrigin::Written | InstanceOrigin::AnyClass);
        let lack =
            if is_missing { Stop::Crashed(Crash::MissingMethod(method)) } else { NO_INSTANCE };
        self.target(default.ok_or(lack)?, types)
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
