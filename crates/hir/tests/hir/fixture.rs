//! Projects held in memory, and compact views of what is lowered from them.

use std::path::Path;

use hir::{
    Body, Candidate, Content, Database, Expression, ExpressionId, Keyword, Literal,
    RefinedTypeKind, Root, SourceFile, Term, TermKind, TextSize, ValueId,
};

pub(crate) struct Project {
    pub(crate) db: Database,
    /// The first file.
    pub(crate) file: SourceFile,
}

impl Project {
    /// Each text is saved under the name of its module, or as `Main.hs`.
    pub(crate) fn new(texts: &[&str]) -> Self {
        Self::in_database(Database::default(), texts)
    }

    pub(crate) fn in_database(mut db: Database, texts: &[&str]) -> Self {
        let files: Vec<_> = texts.iter().map(|text| save(&mut db, text)).collect();
        Self { db, file: files[0] }
    }

    pub(crate) fn save(&mut self, text: &str) {
        save(&mut self.db, text);
    }

    /// Each problem as "kind `text`: message".
    pub(crate) fn problems(&self) -> Vec<String> {
        let show = |problem: &hir::Problem| {
            let text = &self.file.text(&self.db)[problem.location.range(&self.db).range];
            format!("{} `{text}`: {}", problem.kind.as_str(), problem.message)
        };
        hir::problems(&self.db, self.file).iter().map(show).collect()
    }

    pub(crate) fn value(&self, name: &str) -> ValueId {
        *hir::values(&self.db, self.file).iter().find(|value| value.name(&self.db) == name).unwrap()
    }

    pub(crate) fn body(&self, name: &str) -> &Body {
        hir::body(&self.db, self.value(name)).unwrap()
    }

    /// The offset of the first occurrence of a text.
    pub(crate) fn offset(&self, text: &str) -> TextSize {
        self.file.text(&self.db).find(text).unwrap().try_into().unwrap()
    }

    /// The first right side of a function, with every application in parentheses.
    pub(crate) fn expression(&self, name: &str) -> String {
        let body = self.body(name);
        let Root::Function(clauses) = &body.root else { panic!("not a function") };
        self.show_expression(body, clauses[0].right.alternatives[0].body)
    }

    fn show_expression(&self, body: &Body, id: ExpressionId) -> String {
        let show = |id| self.show_expression(body, id);
        match &body[id] {
            Expression::Local(local) => format!("{}#{}", body[*local].name, local.into_raw()),
            Expression::Global(value) => value.name(&self.db).to_string(),
            Expression::Constructor(constructor) => constructor.name(&self.db).to_string(),
            Expression::Literal(Literal::Integer(number)) => number.to_string(),
            Expression::Apply(function, argument) => {
                let head = show(*function);
                match body[*function] {
                    Expression::Apply(..) => {
                        format!("{} {})", &head[..head.len() - 1], show(*argument))
                    }
                    _ => format!("({head} {})", show(*argument)),
                }
            }
            Expression::Negate(operand) => format!("(negate {})", show(*operand)),
            Expression::Let(_, result) | Expression::Do { last: result, .. } => show(*result),
            Expression::Record(_, fields) => {
                let fields: Vec<_> =
                    fields.iter().map(|field| field.map_or("_".into(), show)).collect();
                format!("{{{}}}", fields.join(", "))
            }
            other => format!("{other:?}"),
        }
    }

    /// The refinement of the result of the first signature on a name.
    pub(crate) fn postcondition(&self, name: &str) -> String {
        let db = &self.db;
        let mut all = hir::annotations(db, self.file).iter();
        let id =
            all.find(|id| id.keyword(db) == Keyword::Signature && id.name(db) == name).unwrap();
        let annotation = hir::annotation(db, *id);
        let Content::Signature(signature) = &annotation.content else { panic!("no signature") };
        let mut ty = &signature.ty;
        while let RefinedTypeKind::Function { result, .. } = &ty.kind {
            ty = result;
        }
        match &ty.kind {
            RefinedTypeKind::Refined { predicate, .. } => self.show_term(annotation, predicate),
            RefinedTypeKind::Alias { arguments, .. } => {
                let show = |argument: &hir::RefinedType| match &argument.kind {
                    RefinedTypeKind::Value(term) => self.show_term(annotation, term),
                    _ => "type".to_owned(),
                };
                arguments.iter().map(show).collect::<Vec<_>>().join(", ")
            }
            other => panic!("no refinement: {other:?}"),
        }
    }

    fn show_term(&self, annotation: &hir::Annotation, term: &Term) -> String {
        let (db, show) = (&self.db, |term| self.show_term(annotation, term));
        match &term.kind {
            TermKind::Binder(binder) => annotation.binders[*binder].name.to_string(),
            TermKind::Parameter(position) => format!("parameter#{position}"),
            TermKind::Local(local) => format!("local#{}", local.into_raw()),
            TermKind::Literal(Literal::Integer(number)) => number.to_string(),
            TermKind::Constructor(constructor) => constructor.name(db).to_string(),
            TermKind::Global { name, candidates } => {
                let (what, file) = match &candidates[0] {
                    Candidate::Measure(id) => ("measure", id.file(db)),
                    Candidate::Field(id, _) => ("field", id.file(db)),
                    Candidate::Alias(id) => ("alias", id.file(db)),
                    Candidate::Value(id) => ("value", id.file(db)),
                };
                format!("{what}:{}.{name}", hir::module_name(db, file))
            }
            TermKind::Apply(function, arguments) => {
                let arguments: Vec<_> = arguments.iter().map(show).collect();
                format!("({} {})", show(function), arguments.join(" "))
            }
            TermKind::Binary(operator, left, right) => {
                format!("({operator:?} {} {})", show(left), show(right))
            }
            TermKind::Not(operand) => format!("(Not {})", show(operand)),
            other => format!("{other:?}"),
        }
    }
}

fn save(db: &mut Database, text: &str) -> SourceFile {
    let header = text.lines().find_map(|line| line.strip_prefix("module "));
    let module = header.and_then(|header| header.split(' ').next()).unwrap_or("Main");
    db.set_text(&Path::new("/project").join(format!("{}.hs", module.replace('.', "/"))), text)
}

/// The problems of the first of some files.
pub(crate) fn problems(texts: &[&str]) -> Vec<String> {
    Project::new(texts).problems()
}

#[track_caller]
pub(crate) fn clean(texts: &[&str]) -> Project {
    let project = Project::new(texts);
    assert_eq!(project.problems(), [""; 0]);
    project
}
