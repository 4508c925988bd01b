//! A lazy, fuel-limited evaluator of Core and of refinements.
