//! Termination: by the structure of arguments where that is evident, and otherwise by a metric.

mod metric;
mod overloading;
mod size_change;
mod structural;

pub(crate) use metric::{Metric, decreases};
pub(crate) use overloading::{circular_defaults, recurses_through_class};
pub(crate) use structural::{Member, Name, is_structural};
