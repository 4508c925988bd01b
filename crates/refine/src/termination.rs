//! Termination: by the structure of arguments where that is evident, and otherwise by a metric.

mod domain;
mod metric;
mod overloading;
mod size_change;
mod structural;

pub(crate) use domain::restrict_to_domains;
pub(crate) use metric::{Metric, decreases};
pub(crate) use overloading::{circular_defaults, recurses_through_class};
pub(crate) use structural::{Member, Name, is_structural};
