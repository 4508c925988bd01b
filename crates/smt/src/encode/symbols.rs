//! Generated names, and the declarations of uninterpreted functions.

use logic::{Digest, Operator, Sort, Variable};
use rustc_hash::FxHashMap;

use super::{Encoder, Expression, Text, application};

/// What an uninterpreted function stands for. Each role has one function for each signature.
#[derive(PartialEq, Eq, Hash)]
pub(super) enum Role {
    /// A variable, by the digest of its term.
    Constant(Digest),
    /// An operator at the sorts of its operands and result.
    Operator(Operator, Vec<Sort>),
    Predicate(Variable),
    /// A number at a sort that is not numeric.
    Literal(Sort),
    /// The lambdas of one shape, as a function of their closed parts.
    Lambda(Digest),
    /// Applies a function value.
    Apply,
    /// Moves a value from one representation to another.
    Cast,
}

pub(super) struct Symbols {
    /// Keeps names apart from those of earlier sessions, which the process still knows.
    session_number: u64,
    count: u64,
    functions: FxHashMap<(Role, Vec<Sort>), Text>,
    pub(super) declarations: String,
}

impl Symbols {
    pub(super) fn new(session_number: u64) -> Symbols {
        let functions = FxHashMap::default();
        Symbols { session_number, count: 0, functions, declarations: String::new() }
    }

    pub(super) fn fresh_name(&mut self, kind: char) -> Text {
        self.count += 1;
        format!("{kind}{}_{}", self.session_number, self.count).into()
    }
}

impl Encoder<'_> {
    /// Hands over the declarations made since the last call, which the caller must send.
    pub(crate) fn take_declarations(&mut self) -> String {
        std::mem::take(&mut self.symbols.declarations)
    }

    pub(crate) fn fresh_constant(&mut self, representation: &Sort) -> Expression {
        Expression::new(self.declare(&[], representation), representation)
    }

    pub(super) fn apply_symbol(
        &mut self,
        role: Role,
        arguments: &[Expression],
        result: &Sort,
    ) -> Expression {
        let result = self.erase(result);
        let parameters = arguments.iter().map(|argument| &argument.representation);
        let key = (role, parameters.chain([&result]).cloned().collect::<Vec<_>>());
        let function = self.symbols.functions.get(&key).cloned().unwrap_or_else(|| {
            let function = self.declare(&key.1[..arguments.len()], &result);
            self.symbols.functions.insert(key, function.clone());
            function
        });
        let text = application(&function, arguments.iter().map(|argument| &argument.text));
        Expression::new(text, &result)
    }

    fn declare(&mut self, parameters: &[Sort], result: &Sort) -> Text {
        let name = self.symbols.fresh_name(if parameters.is_empty() { 'x' } else { 'f' });
        let parameters: Vec<Text> = parameters.iter().map(|sort| self.sort_name(sort)).collect();
        let (parameters, result) = (parameters.join(" "), self.sort_name(result));
        let declaration = ["(declare-fun ", &name, " (", &parameters, ") ", &result, ")\n"];
        self.symbols.declarations.extend(declaration);
        name
    }
}
