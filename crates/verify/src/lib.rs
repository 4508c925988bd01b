//! Schedules units on the solver pool and caches their verdicts.
