//! Termination: by the structure of arguments where that is evident, and otherwise by a metric.

mod domain;
mod elements;
mod endless;
mod metric;
mod overloading;
mod progress;
mod size_change;
mod structural;

pub(crate) use domain::{ends_everywhere, restrict_to_domains};
pub(crate) use endless::endless_lists;
pub(crate) use metric::{Metric, decreases};
pub(crate) use overloading::{circular_defaults, circular_promises, recurses_through_class};
pub(crate) use progress::{Progress, binds};
pub(crate) use structural::{Member, Name, is_structural};
