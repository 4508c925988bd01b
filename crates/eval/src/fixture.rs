//! A module of Haskell for tests to run.

use std::path::Path;

use hir::{Database, SourceFile, ValueId};

use crate::aim::Aim;
use crate::experiment::Experiment;
use crate::interpreter::Interpreter;
use crate::model::Model;

pub(crate) struct Fixture {
    db: Database,
    module: SourceFile,
}

impl Fixture {
    pub(crate) fn new(declarations: &str) -> Fixture {
        let mut db = Database::default();
        let source = format!("module Example where\n{declarations}");
        let module = db.set_text(Path::new("/Example.hs"), &source);
        Fixture { db, module }
    }

    pub(crate) fn interpreter(&self) -> Interpreter<'_> {
        Interpreter::new(&self.db, self.module).unwrap()
    }

    pub(crate) fn value(&self, name: &str) -> ValueId {
        let mut values = hir::values(&self.db, self.module).iter();
        *values.find(|value| value.name(&self.db) == name).unwrap()
    }

    /// Holds the function to its own signature.
    pub(crate) fn experiment(&self, name: &str) -> Experiment<'_> {
        let function = self.value(name);
        let signature = spec::signature(&self.db, self.module, function);
        assert!(signature.status == spec::Status::Checked, "`{name}` has no valid signature");
        Experiment {
            function,
            ty: &signature.ty,
            aim: &Aim::PromiseOrCrash,
            model: Model::default(),
        }
    }
}
