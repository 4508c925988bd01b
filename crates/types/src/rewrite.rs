//! Rewrites the types in a body, in place.
//!
//! Nodes are allocated as they are inferred, so those of one binding lie side by side in each arena.

use std::ops::Range;

use la_arena::{Idx, RawIdx};

use crate::core::{Body, ExprId, ExprKind, PatternKind};
use crate::ty::Type;

/// The sizes of a body's arenas at some moment.
#[derive(Clone, Copy, Default)]
pub(crate) struct Watermark {
    exprs: usize,
    patterns: usize,
    locals: usize,
}

/// The nodes that were allocated between two moments.
#[derive(Clone, Copy)]
pub(crate) struct Extent {
    start: Watermark,
    end: Watermark,
}

impl Extent {
    pub(crate) fn contains(&self, expr: ExprId) -> bool {
        (self.start.exprs..self.end.exprs).contains(&(expr.into_raw().into_u32() as usize))
    }
}

impl Body {
    pub(crate) fn watermark(&self) -> Watermark {
        Watermark {
            exprs: self.exprs.len(),
            patterns: self.patterns.len(),
            locals: self.locals.len(),
        }
    }

    pub(crate) fn extent_since(&self, start: Watermark) -> Extent {
        Extent { start, end: self.watermark() }
    }

    pub(crate) fn map_types(&mut self, extent: Extent, mut map: impl FnMut(&Type) -> Type) {
        let Extent { start, end } = extent;
        let mut update = |ty: &mut Type| *ty = map(ty);
        for id in ids(start.exprs..end.exprs) {
            let expr = &mut self.exprs[id];
            update(&mut expr.ty);
            if let ExprKind::TypeApply(_, arguments) = &mut expr.kind {
                arguments.iter_mut().for_each(&mut update);
            }
        }
        for id in ids(start.patterns..end.patterns) {
            let pattern = &mut self.patterns[id];
            update(&mut pattern.ty);
            if let PatternKind::Constructor(constructor) = &mut pattern.kind {
                constructor.type_arguments.iter_mut().for_each(&mut update);
                constructor
                    .equalities
                    .iter_mut()
                    .flat_map(|(left, right)| [left, right])
                    .for_each(&mut update);
            }
        }
        ids(start.locals..end.locals).for_each(|id| update(&mut self.locals[id].ty));
    }
}

fn ids<T>(range: Range<usize>) -> impl Iterator<Item = Idx<T>> {
    range.map(|index| Idx::from_raw(RawIdx::from_u32(index as u32)))
}
