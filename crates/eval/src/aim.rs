//! The failure that a search looks for.

use hir::{Location, ValueId};

use crate::stop::Crash;

/// A place where something was not proved.
#[derive(Clone, Debug)]
pub struct Site {
    /// The top-level binding that it is in.
    pub function: ValueId,
    pub location: Location,
    /// Where the conjunct that has to hold there is written.
    pub demanded_by: Option<Location>,
}

/// The failure to look for.
#[derive(Clone, Debug)]
pub enum Aim {
    /// The site's conjunct is false of what the named function, or local, returns.
    Result(Site, hir::Name),
    /// The site's conjunct is false of an argument of the function, if that has a name.
    Argument(Site, Option<hir::Name>),
    /// The match or the lazy pattern at the site fails.
    Match(Site),
    /// The operation at the site overflows, or the one that its `demanded_by` names. At best, the
    /// function then crashes or breaks its promise.
    Overflow(Site),
    /// A local of this function returns something that breaks its own signature.
    Local(hir::ValueId, types::LocalId),
    /// The result breaks any part of its type.
    Promise,
    /// Likewise, or the function crashes.
    PromiseOrCrash,
    /// Likewise, or a call that this function makes breaks the callee's type.
    Anything(hir::ValueId),
}

impl Aim {
    pub(crate) fn site(&self) -> Option<&Site> {
        match self {
            Aim::Result(site, _)
            | Aim::Argument(site, _)
            | Aim::Match(site)
            | Aim::Overflow(site) => Some(site),
            Aim::Local(..) | Aim::Promise | Aim::PromiseOrCrash | Aim::Anything(_) => None,
        }
    }

    pub(crate) fn accepts(&self, crash: Crash) -> bool {
        match (self, crash) {
            (Aim::Match(site), Crash::Unmatched(location)) => site.location == location,
            _ => matches!(self, Aim::PromiseOrCrash | Aim::Anything(_)),
        }
    }
}
