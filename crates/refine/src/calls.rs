//! Which definitions a body may run, with class methods resolved by type.

use hir::{Db, InstanceId, KnownType, KnownValue, SourceFile, ValueId, ValueKind};
use indexmap::IndexSet;
use rustc_hash::FxHashSet;
use types::{
    Binding, Body, ExprId, ExprKind, InstanceOrigin, Literal, LocalId, PatternKind, Substitution,
    Type,
};

pub(crate) use types::implementation;

/// An application, taken apart.
pub(crate) struct Spine<'a> {
    pub(crate) head: ExprId,
    pub(crate) types: &'a [Type],
    /// The head with its type arguments.
    pub(crate) function: ExprId,
    pub(crate) arguments: Vec<ExprId>,
}

impl<'a> Spine<'a> {
    pub(crate) fn of(body: &'a Body, mut function: ExprId) -> Spine<'a> {
        let mut arguments = Vec::new();
        while let ExprKind::Apply(inner, argument) = body[function].kind {
            arguments.push(argument);
            function = inner;
        }
        arguments.reverse();
        match &body[function].kind {
            ExprKind::TypeApply(head, types) => Spine { head: *head, types, function, arguments },
            _ => Spine { head: function, types: &[], function, arguments },
        }
    }

    /// Like `of`, reading `f $ x` as `f x`.
    pub(crate) fn without_dollar(db: &dyn Db, body: &'a Body, expr: ExprId) -> Spine<'a> {
        let spine = Spine::of(body, expr);
        match (spine.known_head(db, body), &spine.arguments[..]) {
            (Some(KnownValue::Apply), [function, argument]) => {
                let mut inner = Spine::without_dollar(db, body, *function);
                inner.arguments.push(*argument);
                inner
            }
            _ => spine,
        }
    }

    pub(crate) fn known_head(&self, db: &dyn Db, body: &Body) -> Option<KnownValue> {
        match body[self.head].kind {
            ExprKind::Global(value) => KnownValue::or_namesake(db, value),
            _ => None,
        }
    }
}

/// The parameters of the lambdas that the expression starts with, and the code under them.
pub(crate) fn split_lambdas(body: &Body, mut code: ExprId) -> (Vec<LocalId>, ExprId) {
    let mut parameters = Vec::new();
    while let ExprKind::TypeLambda(_, inner) | ExprKind::Lambda(_, inner) = body[code].kind {
        if let ExprKind::Lambda(parameter, _) = body[code].kind {
            parameters.push(parameter);
        }
        code = inner;
    }
    (parameters, code)
}

/// The definition that `method` has at these types, if they decide its instance.
pub(crate) fn instance_method(
    db: &dyn Db,
    module: SourceFile,
    method: ValueId,
    types: &[Type],
) -> Option<(ValueId, Substitution)> {
    let ValueKind::Method(class) = method.kind(db) else { return None };
    let head = types.get(..types::class_info(db, class).parameters.len())?;
    let (instance, substitution) = types::find_instance(db, module, class, head)?;
    Some((types::instance_info(db, instance).definition_of(method)?, substitution))
}

/// The code of an instance's methods, defaults included.
pub(crate) fn methods_of(db: &dyn Db, id: InstanceId) -> Vec<ValueId> {
    let instance = types::instance_info(db, id);
    let methods = instance.class.iter().flat_map(|class| &types::class_info(db, *class).methods);
    let uses_defaults =
        matches!(instance.origin, InstanceOrigin::Written | InstanceOrigin::AnyClass);
    let code = |method: &types::Method| {
        instance.definition_of(method.id).or(method.default.filter(|_| uses_defaults))
    };
    methods.filter_map(code).collect()
}

/// The globals that a body mentions, and the instance methods that it is known to call.
#[salsa::tracked(returns(deref))]
pub fn references(db: &dyn Db, value: ValueId) -> Vec<ValueId> {
    let mut found: IndexSet<ValueId> = hir::references(db, value).iter().copied().collect();
    let Some(body) = types::body(db, value) else { return found.into_iter().collect() };
    let has_instances = |&file: &SourceFile| !hir::instances(db, file).is_empty();
    if hir::import_cycle(db, value.file(db)).iter().any(has_instances) {
        for (method, types) in overloaded_uses(db, body) {
            found.extend(instance_method(db, value.file(db), method, types).map(|(code, _)| code));
        }
    }
    found.into_iter().collect()
}

/// The values of `module` that `roots` may call, the roots included.
pub(crate) fn dependencies(
    db: &dyn Db,
    module: SourceFile,
    roots: &[ValueId],
) -> FxHashSet<ValueId> {
    let (mut seen, mut pending) = (FxHashSet::default(), roots.to_vec());
    while let Some(value) = pending.pop() {
        if value.file(db) == module && seen.insert(value) {
            pending.extend(references(db, value));
        }
    }
    seen
}

/// Whether a function in the module of the instance or of its class calls this method through a
/// class constraint, as `f :: Shape a => a -> Int` calls `area`.
pub(crate) fn is_called_generically(db: &dyn Db, code: ValueId) -> bool {
    let Some(method) = hir::implemented_method(db, code) else { return false };
    let hir::ValueKind::Method(class) = method.kind(db) else { return false };
    let is_generic = |user: &ValueId| {
        let givens = types::with_superclasses(db, types::value_type(db, *user).split_forall().1);
        givens
            .iter()
            .any(|given| matches!(given, types::Predicate::Class(stated, _) if *stated == class))
    };
    let modules = [code.file(db), class.file(db)].into_iter().filter(|file| !file.is_trusted(db));
    let mut users = modules.flat_map(|module| hir::values(db, module));
    users.any(|user| hir::references(db, *user).contains(&method) && is_generic(user))
}

/// The method that a literal stands for a call of, with the type of its argument.
pub(crate) fn literal_method(db: &dyn Db, literal: &Literal) -> Option<(ValueId, Type)> {
    let (method, argument) = match literal {
        Literal::Integer(_) => (KnownValue::FromInteger, types::known_type(db, KnownType::Integer)),
        Literal::Rational(_) => {
            (KnownValue::FromRational, types::known_type(db, KnownType::Double))
        }
        Literal::String(_) => (KnownValue::FromString, types::string_type(db)),
        Literal::Char(_) => return None,
    };
    Some((method.id(db), argument))
}

/// Each use of an overloaded global, with its types.
pub(crate) fn overloaded_uses<'db>(
    db: &'db dyn Db,
    body: &'db Body,
) -> Vec<(ValueId, &'db [Type])> {
    let named = body.exprs.values().filter_map(|expr| match &expr.kind {
        ExprKind::TypeApply(head, types) => match body[*head].kind {
            ExprKind::Global(value) => Some((value, &types[..])),
            _ => None,
        },
        _ => None,
    });
    named.chain(literal_uses(db, body)).collect()
}

/// The methods that literals and their patterns call, except at the library's types.
pub(crate) fn literal_uses<'db>(db: &'db dyn Db, body: &'db Body) -> Vec<(ValueId, &'db [Type])> {
    let of_literal = |literal, ty: &'db Type| {
        let is_library_type = ty.as_data().is_some_and(|(id, _)| id.file(db).is_trusted(db));
        let method = if is_library_type { None } else { literal_method(db, literal) };
        method.map(|(method, _)| (method, std::slice::from_ref(ty)))
    };
    let mut uses = Vec::new();
    for expr in body.exprs.values() {
        if let ExprKind::Literal(literal) = &expr.kind {
            uses.extend(of_literal(literal, &expr.ty));
        }
    }
    for pattern in body.patterns.values() {
        if let PatternKind::Literal(literal) = &pattern.kind
            && let Some((method, types)) = of_literal(literal, &pattern.ty)
        {
            uses.extend([(method, types), (KnownValue::Equal.id(db), types)]);
        }
    }
    uses
}

/// The variables that a `let` or a `where` of the body defines, each with its code.
pub(crate) fn defined_locals(body: &Body) -> impl Iterator<Item = (LocalId, ExprId)> {
    let groups = body.exprs.values().flat_map(|expr| match &expr.kind {
        ExprKind::Let(group, _) => vec![group],
        ExprKind::Match(matching) => {
            matching.clauses.iter().flat_map(|clause| &clause.bindings).collect()
        }
        _ => Vec::new(),
    });
    groups.flat_map(|group| &group.bindings).filter_map(|binding| match *binding {
        Binding::Variable { local, value } => Some((local, value)),
        Binding::Pattern { .. } => None,
    })
}
