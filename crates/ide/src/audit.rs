//! Lists what is trusted rather than proved, and tries to refute it.
