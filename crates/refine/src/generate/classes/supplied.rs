//! What the compiler supplies behind the code: implicit parameters, splices, the knots of `mdo`,
//! the instances of `HasField`, and those that a quantified constraint gives.

use hir::{Db, KnownClass, KnownValue, Location};
use logic::{Sort, Term, Variable};
use spec::{Departure, RefinementType};
use types::{Body, Expr, ExprId, ExprKind, PatternKind, Predicate, Rule, Type, TypeKind};

use crate::Reason;
use crate::calls::{Spine, defined_locals};
use crate::generate::Generator;
use crate::generate::call::{Head, Meaning};
use crate::generate::state::frame::Frame;
use crate::obligation::Blame;

impl Generator<'_> {
    /// With `g :: (?x :: Int) => Int`, the two sides of `(let ?x = 1 in g) == (let ?x = 2 in g)`
    /// differ. So each use of such a head is a value of its own.
    pub(crate) fn in_context(
        &mut self,
        mut head: Head,
        spine: &Spine<'_>,
        resolved: &[Type],
    ) -> Head {
        let (db, body) = (self.db, self.frame.body);
        let location = body[spine.head].location;
        if head.is(db, KnownValue::Knot)
            && self.frame.checks_termination()
            && !crate::termination::is_trusted_to_end(db, self.frame.owner)
        {
            self.require(Term::bool(false), Reason::Knot, location);
        }
        if spine.function == spine.head
            || !spec::is_context_dependent(db, body, spine.head, resolved)
        {
            return head;
        }
        let plain = self.frame.trivial(&body[spine.function].ty);
        if head.is(db, KnownValue::Implicit) {
            let value = self.declare("", &plain);
            // All uses of `?x` in a body are one value, unless the body rebinds it, or is being
            // checked for one call: another call may bind `?x` differently.
            if self.recheck.is_none()
                && !self.unfolding.is_active()
                && !rebinds_implicits(db, &self.frame)
            {
                let name =
                    Variable::new(format!("? {:?}", spec::value_symbol(db, self.frame.owner)), 0);
                self.share_result(
                    (Term::variable(name, Sort::bool()), resolved.to_vec(), Vec::new()),
                    &value,
                );
            }
            return Head::of_value(head.name, value);
        }
        match &head.meaning {
            Meaning::Constructor(_) => head.has_hidden_dictionary = true,
            Meaning::Transparent(_) => {
                self.give_up(location, "a function of the logic cannot take an implicit parameter");
            }
            Meaning::Value(_) | Meaning::Opaque(_) => {
                head.meaning = Meaning::Opaque(self.builder.declare("", plain.sort()));
            }
        }
        head
    }

    /// Code that is handed `HasField "x" T a` may select from any `T`, and use the field as any `a`.
    pub(super) fn hand_over_field(&mut self, constraint: &Predicate, location: Location) {
        let db = self.db;
        if let Predicate::Class(class, types) = constraint
            && KnownClass::HasField.is(db, *class)
            && let [label, record, _] = &types[..]
            && let Some((selector, _)) = types::field_selector(db, label, record)
        {
            let plain = RefinementType::trivial(db, types::value_type(db, selector));
            let blame = Blame::new(location, Reason::HandedOver(selector.name(db).clone()));
            self.check_signature(
                selector,
                &spec::signature(db, self.module, selector).ty,
                &plain,
                &blame,
            );
        }
    }

    /// Under `forall a. Eq a => Eq (f a)`, the dictionary for `f T` is made of that for `T`, which
    /// no caller sees. These are the premises that may have been used for the constraints.
    pub(super) fn quantified_premises(
        &mut self,
        constraints: &[Predicate],
        location: Location,
    ) -> Vec<Predicate> {
        let db = self.db;
        let (mut arguments, mut pending) =
            (Vec::new(), constraints.iter().flat_map(Predicate::types).collect::<Vec<_>>());
        while let Some(ty) = pending.pop() {
            if let TypeKind::Apply(_, argument) = ty.kind() {
                arguments.push(argument);
            }
            ty.kind().for_each_child(|child| pending.push(child));
        }
        if arguments.is_empty() {
            return Vec::new();
        }
        let mut premises = Vec::new();
        for rule in
            spec::givens(db, self.frame.owner).iter().filter_map(|given| Rule::of(db, given))
        {
            for argument in &arguments {
                let at = rule
                    .variables
                    .iter()
                    .map(|variable| (variable.clone(), (*argument).clone()))
                    .collect();
                premises.extend(rule.premises.iter().map(|premise| premise.substitute(&at)));
            }
        }
        let dictionaries = self.dictionaries(&premises, location);
        if let Some(departing) = dictionaries
            .iter()
            .find(|dictionary| !matches!(dictionary.departure, None | Some(Departure::SharedSort)))
        {
            let why = format!(
                "it hands the instance `{}` to a quantified constraint",
                departing.instance.head(db)
            );
            self.give_up(location, &why);
        }
        premises
    }
}

/// Whether some part of the body may see other implicit parameters than the function is given.
fn rebinds_implicits(db: &dyn Db, frame: &Frame<'_>) -> bool {
    let body = frame.body;
    let binds = |ty: &Type| types::may_be_implicit(db, ty.split_forall().1);
    let is_rebinding = |id, expr: &Expr| {
        matches!(expr.kind, ExprKind::TypeLambda(..))
            && binds(&expr.ty)
            && id != body.root
            && !is_called_in_place(body, id)
    };
    body.exprs.iter().any(|(id, expr)| is_rebinding(id, expr))
        || body.patterns.values().any(|pattern| {
            matches!(&pattern.kind, PatternKind::Constructor(matched) if binds(&types::constructor_info(db, matched.constructor).ty))
        })
}

/// Whether `value` defines a local that is instantiated wherever it is named, and so gets the
/// implicit parameters that are in scope there.
fn is_called_in_place(body: &Body, value: ExprId) -> bool {
    let Some((local, _)) = defined_locals(body).find(|(_, code)| *code == value) else {
        return false;
    };
    let defined = ExprKind::Local(local);
    let is_instantiated = |mention: ExprId| {
        body.exprs
            .values()
            .any(|expr| matches!(expr.kind, ExprKind::TypeApply(inner, _) if inner == mention))
    };
    body.exprs.iter().all(|(id, expr)| expr.kind != defined || is_instantiated(id))
}
