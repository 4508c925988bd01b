//! Functions that count the parts of a value, as `size (Node l _ r) = 1 + size l + size r` does.
//!
//! Such a sum grows by at most one for each step that is run, so no run lasts until it overflows.

use hir::{Db, KnownArithmetic, Location, ValueId};
use types::{Body, ExprId, ExprKind, Literal, LocalId, PatternId, PatternKind};

use crate::calls::{Spine, defined_locals};

/// The places of the additions by which the value, or a local function of it, counts.
#[salsa::tracked(returns(deref))]
pub(super) fn counting_additions(db: &dyn Db, owner: ValueId) -> Vec<Location> {
    let Some(body) = types::body(db, owner) else { return Vec::new() };
    let locals = defined_locals(body).map(|(local, value)| (ExprKind::Local(local), value));
    let functions = locals.chain([(ExprKind::Global(owner), body.root)]);
    let counters = functions.filter_map(|(function, code)| {
        let mut counter = Counter { db, body, function, additions: Vec::new() };
        counter.counted_fields(code).map(|_| counter.additions)
    });
    counters.flatten().collect()
}

/// A variable that a constructor's pattern binds.
#[derive(Clone, Copy)]
struct Field {
    pattern: PatternId,
    local: LocalId,
}

impl Field {
    /// Fields of different patterns may be the same, if one value is matched twice.
    fn is_beside(&self, other: &Field) -> bool {
        self.pattern == other.pattern && self.local != other.local
    }
}

struct Counter<'db> {
    db: &'db dyn Db,
    body: &'db Body,
    function: ExprKind,
    additions: Vec<Location>,
}

impl Counter<'_> {
    /// The fields that the function is called on, if each result of the code is made of such calls,
    /// zeros and ones. No field may be added twice, as GHC can share the calls and so double a count.
    fn counted_fields(&mut self, code: ExprId) -> Option<Vec<Field>> {
        let (body, spine) = (self.body, Spine::of(self.body, code));
        match (&body[spine.head].kind, &spine.arguments[..]) {
            (ExprKind::Literal(Literal::Integer(number)), []) => {
                matches!(u8::try_from(number), Ok(0 | 1)).then(Vec::new)
            }
            (
                ExprKind::TypeLambda(_, inner)
                | ExprKind::Lambda(_, inner)
                | ExprKind::Let(_, inner),
                [],
            ) => self.counted_fields(*inner),
            (ExprKind::Match(matching), []) => {
                let results = matching.clauses.iter().flat_map(|clause| &clause.alternatives);
                let fields = results.map(|result| self.counted_fields(result.body));
                Some(fields.collect::<Option<Vec<_>>>()?.concat())
            }
            (callee, arguments) if *callee == self.function => {
                let fields: Vec<_> =
                    arguments.iter().filter_map(|argument| self.as_field(*argument)).collect();
                (!fields.is_empty()).then_some(fields)
            }
            (&ExprKind::Global(callee), &[left, right]) => {
                let (left, right) = (self.counted_fields(left)?, self.counted_fields(right)?);
                match KnownArithmetic::of(self.db, callee)? {
                    KnownArithmetic::Add
                        if left
                            .iter()
                            .all(|field| right.iter().all(|other| field.is_beside(other))) =>
                    {
                        self.additions.push(body[spine.head].location);
                    }
                    KnownArithmetic::Max | KnownArithmetic::Min => {}
                    _ => return None,
                }
                Some([left, right].concat())
            }
            _ => None,
        }
    }

    fn as_field(&self, argument: ExprId) -> Option<Field> {
        let (body, &ExprKind::Local(local)) = (self.body, &self.body[argument].kind) else {
            return None;
        };
        let binds = |field: &PatternId| matches!(body[*field].kind, PatternKind::Bind(bound, _) if bound == local);
        let (pattern, _) = body.patterns.iter().find(|(_, pattern)| {
            matches!(&pattern.kind, PatternKind::Constructor(built) if built.fields.iter().any(binds))
        })?;
        self.is_given(local).then_some(Field { pattern, local })
    }

    /// Whether the variable is a parameter or a part of one. The fields of a value that the code
    /// builds may be the same, as in `case (t, t) of (a, b) -> size a + size b`.
    fn is_given(&self, local: LocalId) -> bool {
        let body = self.body;
        let is_matched = |(&pattern, &scrutinee): (&PatternId, &ExprId)| {
            binds_part(body, pattern, local)
                && matches!(body[scrutinee].kind, ExprKind::Local(whole) if self.is_given(whole))
        };
        body.exprs.values().any(|expr| match &expr.kind {
            ExprKind::Lambda(parameter, _) => *parameter == local,
            ExprKind::Match(matching) => (matching.clauses.iter())
                .any(|clause| clause.patterns.iter().zip(&matching.scrutinees).any(is_matched)),
            _ => false,
        })
    }
}

/// Whether the pattern binds the variable, other than to the result of a view.
fn binds_part(body: &Body, pattern: PatternId, local: LocalId) -> bool {
    let binds = |inner: &PatternId| binds_part(body, *inner, local);
    match &body[pattern].kind {
        PatternKind::Bind(bound, inner) => *bound == local || inner.iter().any(binds),
        PatternKind::Bang(inner) | PatternKind::Lazy(inner) => binds(inner),
        PatternKind::Constructor(built) => built.fields.iter().any(binds),
        PatternKind::Wildcard | PatternKind::Literal(_) | PatternKind::View(..) => false,
    }
}
