//! Theory encodings, models and the pool of z3 processes.
