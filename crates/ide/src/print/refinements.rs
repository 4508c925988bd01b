//! Prints refinement types as specified, so before any inference.

use std::fmt::{self, Write};

use hir::{Db, SourceFile, ValueId};
use spec::{Notation, Signature, Status};

pub(super) fn write(
    out: &mut String,
    db: &dyn Db,
    module: SourceFile,
    chosen: Option<&[ValueId]>,
) -> fmt::Result {
    let notation = Notation::new(db, module);
    for &id in hir::types(db, module).iter().filter(|_| chosen.is_none()) {
        for &constructor in &types::data_info(db, id).constructors {
            let signature = spec::constructor_type(db, module, constructor);
            writeln!(out, "{} :: {}", constructor.name(db), signature.ty.display(notation))?;
        }
    }
    for &value in chosen.unwrap_or(hir::values(db, module)) {
        let (name, ty) = (value.name(db), refine::checked_type(db, value).display(notation));
        let notes = notes(spec::signature(db, module, value));
        writeln!(out, "{name} :: {ty}{notes}{}", super::remark(db, value))?;
        for (id, local) in types::body(db, value).iter().flat_map(|body| body.locals.iter()) {
            if let Some((name, signature)) =
                local.name.as_ref().zip(spec::local_signature(db, value, id))
            {
                writeln!(
                    out,
                    "  {name} :: {}{}",
                    signature.ty.display(notation),
                    self::notes(signature)
                )?;
            }
        }
    }
    Ok(())
}

fn notes(signature: &Signature) -> String {
    let metric = signature.metric.as_ref().map(|metric| {
        let terms: Vec<_> = metric.terms.iter().map(ToString::to_string).collect();
        format!(" / [{}]", terms.join(", "))
    });
    let status = match signature.status {
        Status::Assumed => "  -- assumed",
        Status::Broken => "  -- broken",
        Status::Absent | Status::Checked => "",
    };
    metric.unwrap_or_default() + status
}
