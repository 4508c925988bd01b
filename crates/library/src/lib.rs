//! The bundled Haskell library, as annotated source.
