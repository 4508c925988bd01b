//! Termination: by the structure of arguments where that is evident, and otherwise by a metric.

mod arithmetic;
mod children;
mod countdown;
mod counts;
mod domain;
mod elements;
mod endless;
mod guess;
mod installed;
mod lazy;
mod local;
mod member;
mod metric;
mod outline;
mod overloading;
mod parts;
mod sample;
mod size_change;
mod structural;
mod survey;

pub(crate) use domain::{domain, ends_everywhere, restrict_to_domains};
pub(crate) use endless::endless_lists;
pub(crate) use guess::guess;
pub(crate) use lazy::{is_looping_measure, is_trusted_to_end, recurs_only_through_lazy};
pub(crate) use local::local_equation;
pub(crate) use member::{Member, Name};
pub(crate) use metric::{Metric, decreases, descends};
pub(crate) use outline::Outline;
pub(crate) use overloading::{
    circular_defaults, circular_promises, is_circular_default, may_loop_through_class,
    recurses_through_class,
};
pub(crate) use structural::{Descent, descent, is_structural};
