//! The type of the function that is being applied at the cursor, parameter by parameter.

use std::ops::Range;
use std::path::Path;

use hir::{Content, Db, Definition, RefinedTypeKind, SourceFile, TextSize};
use spec::RefinementType;
use syntax::{SyntaxKind, SyntaxNode};

use crate::hover::{as_binder, excerpt};
use crate::interruption::catch;
use crate::{Analysis, Interruption, tree};

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct SignatureHelp {
    pub label: String,
    /// Bytes of the label.
    pub parameters: Vec<Range<usize>>,
    /// The one at the cursor.
    pub active: usize,
    pub documentation: Option<String>,
}

/// A head, the parameters with what stands between them, and a tail.
struct Parts {
    head: String,
    parameters: Vec<String>,
    separator: &'static str,
    tail: String,
}

impl Analysis {
    pub fn signature_help(
        &self,
        path: &Path,
        offset: TextSize,
    ) -> Result<Option<SignatureHelp>, Interruption> {
        catch(|| {
            let (db, module) = (&self.db, self.module(path));
            let previous = tree::token_before(db, module, offset)?;
            let starts_line = module.text(db).get(..offset.into())?.ends_with('\n');
            previous.parent_ancestors().filter(|_| !starts_line).find_map(|node| {
                let (function, active) = application(&node, offset)?;
                let last = function.last_token()?.text_range();
                let occurrences = hir::occurrences(db, module);
                let next =
                    occurrences.partition_point(|occurrence| occurrence.range.start() < last.end());
                let name = occurrences[..next].last()?;
                function.text_range().contains_range(name.range).then_some(())?;
                let parts = parts(db, module, &name.definition)?;
                let documentation = name.definition.documentation(db);
                (active < parts.parameters.len()).then(|| parts.join(active, documentation))
            })
        })
    }
}

/// The name that the node applies, and the number of arguments that end before the cursor.
fn application(node: &SyntaxNode, offset: TextSize) -> Option<(SyntaxNode, usize)> {
    use SyntaxKind::*;
    let is_application = |kind| matches!(kind, Application | ApplicationType | ConstructorPattern);
    let is_name = |node: &SyntaxNode| matches!(node.kind(), NameExpression | NamedType | Name);
    let mut parts: Vec<_> = match node.kind() {
        kind if is_application(kind) => node.children().collect(),
        NameExpression | NamedType if !is_application(node.parent()?.kind()) => vec![node.clone()],
        _ => return None,
    };
    parts.retain(|part| !matches!(part.kind(), TypeArgument | Annotation));
    let is_done = |part: &SyntaxNode| {
        let is_bracket = |kind| matches!(kind, OpenParenthesis | OpenBracket);
        let is_closer = |kind| matches!(kind, CloseParenthesis | CloseBracket);
        let is_open = part.first_token().is_some_and(|token| is_bracket(token.kind()))
            && !part.children_with_tokens().any(|child| is_closer(child.kind()))
            && !is_name(part);
        part.text_range().end() < offset && !is_open
    };
    let function = parts.first().filter(|first| is_name(first) && is_done(first))?;
    Some((function.clone(), parts[1..].iter().take_while(|part| is_done(part)).count()))
}

/// What the source says of a value's type, with nothing inferred by the solver.
pub(crate) fn declared_type(
    db: &dyn Db,
    module: SourceFile,
    definition: &Definition,
) -> Option<RefinementType> {
    Some(match *definition {
        Definition::Value(value) => spec::signature(db, module, value).ty.clone(),
        Definition::Constructor(id) => spec::constructor_type(db, module, id).ty.clone(),
        Definition::Local(owner, local) => {
            let body = types::body(db, owner)?;
            let local = *body.source_locals.get(&local)?;
            match spec::local_signature(db, owner, local) {
                Some(signature) => signature.ty.clone(),
                None => RefinementType::trivial(db, &body.locals[local].ty),
            }
        }
        _ => return None,
    })
}

fn parts(db: &dyn Db, module: SourceFile, definition: &Definition) -> Option<Parts> {
    let name = as_binder(&definition.name(db));
    let function = |context: &str, parameters, result: String| {
        let (head, tail) = (format!("{name} :: {context}"), format!(" -> {result}"));
        Some(Parts { head, parameters, separator: " -> ", tail })
    };
    let Definition::Annotation(id) = *definition else {
        let (context, parameters, result) =
            declared_type(db, module, definition)?.display_parts(spec::Notation::new(db, module));
        return function(&context, parameters, result);
    };
    let annotation = hir::annotation(db, id);
    let binder = |binder: &hir::BinderId| annotation.binders[*binder].name.to_string();
    let one_line =
        |location| Some(excerpt(db, location)?.split_whitespace().collect::<Vec<_>>().join(" "));
    let alias = |parameters, body| {
        let (head, tail) = (format!("{name} "), format!(" = {}", one_line(body)?));
        Some(Parts { head, parameters, separator: " ", tail })
    };
    match &annotation.content {
        Content::Measure(measure) => {
            let (mut parameters, mut rest) = (Vec::new(), &measure.ty);
            loop {
                rest = match &rest.kind {
                    RefinedTypeKind::Function { parameter, result, .. } => {
                        parameters.push(one_line(parameter.location)?);
                        result
                    }
                    RefinedTypeKind::Forall { body, .. }
                    | RefinedTypeKind::Qualified { body, .. } => body,
                    _ => break function("", parameters, one_line(rest.location)?),
                }
            }
        }
        Content::TermAlias { parameters, body } => {
            alias(parameters.iter().map(binder).collect(), body.location)
        }
        Content::TypeAlias { parameters, body } => {
            let names = parameters.iter().map(|parameter| match parameter {
                hir::AliasParameter::Type(name) => name.to_string(),
                hir::AliasParameter::Value(id) => binder(id),
            });
            alias(names.collect(), body.location)
        }
        _ => None,
    }
}

impl Parts {
    fn join(self, active: usize, documentation: Option<String>) -> SignatureHelp {
        let (mut label, mut parameters) = (self.head, Vec::new());
        for parameter in &self.parameters {
            label.push_str(if parameters.is_empty() { "" } else { self.separator });
            parameters.push(label.len()..label.len() + parameter.len());
            label.push_str(parameter);
        }
        SignatureHelp { label: label + &self.tail, parameters, active, documentation }
    }
}
