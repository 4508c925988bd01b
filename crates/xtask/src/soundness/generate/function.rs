//! Random top-level functions: their parameters, clauses, guards and recursion.

use fastrand::Rng;

use super::chance::{percent, pick};
use super::expression::{Goal, Labels, Writer, bare};
use super::grammar::Type;
use super::observations::Observations;
use super::postcondition::Postcondition;
use super::setting::Setting;
use super::signature::{Parameter, Signature};

pub(super) struct Function {
    pub(super) signature: Signature,
    pub(super) observations: Observations,
    pub(super) may_loop: bool,
    clauses: Vec<String>,
}

impl Function {
    pub(super) fn new(
        name: &'static str,
        setting: &Setting,
        earlier: &[Function],
        random: &mut Rng,
    ) -> Function {
        let mut writer =
            Writer::new(setting, earlier.iter().map(|callee| &callee.signature), random);
        let mut function = Function::without_clauses(name, &mut writer);
        for Parameter { variable, precondition, .. } in &function.signature.parameters {
            writer.variables.push(variable.clone());
            writer
                .facts
                .extend(precondition.iter().map(|condition| condition.hazard[0].replace('%', "")));
            if variable.ty == Type::Int && !function.signature.is_recursive {
                writer.factors.push(variable.name.clone());
            }
        }
        if function.signature.is_recursive {
            function.add_recursive_clauses(&mut writer);
        } else {
            let body = function.body(&mut writer, 2, Vec::new());
            function.add_clause(&function.signature.parameters[0].variable.name.clone(), &body);
        }
        function
    }

    fn without_clauses(name: &'static str, writer: &mut Writer) -> Function {
        let theme = writer.setting.theme;
        let mut types = [theme, theme, &[Type::Int, Type::Element]].concat();
        let mut shrinking = types.clone();
        shrinking.retain(|ty| matches!(ty, Type::Int | Type::List | Type::Data));
        let is_recursive = percent(writer.random, if shrinking.len() > 1 { 45 } else { 25 });
        let mut parameters = Vec::new();
        if is_recursive {
            let ty = *pick(writer.random, &shrinking);
            parameters.push(writer.shrinking_parameter(ty));
        }
        if writer.is_polymorphic {
            parameters.push(writer.parameter(Type::Element, &parameters));
        }
        for _ in 0..writer.random.usize(1..=3 - parameters.len()) {
            let ty =
                if percent(writer.random, 5) { Type::Bool } else { *pick(writer.random, &types) };
            parameters.push(writer.parameter(ty, &parameters));
        }
        types.retain(|&ty| ty != Type::Function);
        let result =
            if percent(writer.random, 10) { Type::Bool } else { *pick(writer.random, &types) };
        let result = writer.resolve(result);
        let observations = Observations::new(writer, &parameters, result);
        let is_polymorphic = writer.is_polymorphic;
        let signature = Signature { name, is_polymorphic, parameters, result, is_recursive };
        Function { signature, observations, may_loop: false, clauses: Vec::new() }
    }

    fn add_recursive_clauses(&mut self, writer: &mut Writer) {
        let whole = writer.variables[0].clone();
        let patterns = match (whole.ty, &writer.setting.data_type) {
            (Type::Int, _) => return self.add_counting_clauses(writer, &whole.name),
            (Type::Data, Some(data_type)) => data_type.patterns(),
            _ if percent(writer.random, 25) => {
                ["[]", "[@Element]", "(@Element : @Element : @List)"].map(String::from).to_vec()
            }
            _ => ["[]", "(@Element : @List)"].map(String::from).to_vec(),
        };
        let left_out = (writer.slips() && percent(writer.random, 40))
            .then(|| writer.random.usize(..patterns.len()));
        for (_, pattern) in
            patterns.iter().enumerate().filter(|(index, _)| Some(*index) != left_out)
        {
            let outer = writer.variables.len();
            // The scope is left open for the clause's body.
            let pattern =
                writer.fill(&format!("{pattern}⟨"), Goal::new(whole.ty, 0), &mut Labels::new());
            let parts = writer.variables[outer..].iter().filter(|part| part.ty == whole.ty);
            let smaller = parts.map(|part| part.name.clone()).collect();
            let body = self.recursive_body(writer, smaller);
            self.add_clause(&format!("{}@{pattern}", whole.name), &body);
            writer.variables.truncate(outer);
        }
    }

    fn add_counting_clauses(&mut self, writer: &mut Writer, count: &str) {
        let base = self.body(writer, 1, Vec::new());
        self.add_clause(&format!("{count}@0"), &base);
        let step =
            if writer.slips() { "- 2" } else { pick(writer.random, &["- 1", "- 1", "`div` 2"]) };
        let smaller = format!("({count} {step})");
        writer.facts.push(format!("{smaller} >= 0"));
        let body = self.recursive_body(writer, vec![smaller]);
        self.add_clause(count, &body);
    }

    /// A body that names the result of a recursive call on each of the smaller values.
    fn recursive_body(&mut self, writer: &mut Writer, smaller: Vec<String>) -> String {
        let (mut results, mut bindings) = (Vec::new(), Vec::new());
        for mut argument in smaller {
            let whole = self.signature.parameters[0].variable.name.clone();
            if writer.slips() && percent(writer.random, 10) {
                (argument, self.may_loop) = (whole.clone(), true);
            }
            let mut given = Labels::from([(whole, argument)]);
            for Parameter { variable, .. } in &self.signature.parameters[1..] {
                if variable.ty == Type::Function || percent(writer.random, 70) {
                    given.insert(variable.name.clone(), variable.name.clone());
                }
            }
            let call = writer.call(&self.signature, &given, Goal::new(self.signature.result, 1));
            let result = writer.fresh(self.signature.result);
            bindings.push(format!("{} = {}", result.name, bare(&call)));
            results.push(result);
        }
        writer.variables.extend(results.iter().cloned());
        let mut body = self.body(writer, 1, bindings.clone());
        for _ in 0..20 {
            if results.iter().all(|result| body.matches(&result.name).count() > 1) {
                break;
            }
            body = self.body(writer, 1, bindings.clone());
        }
        body
    }

    /// All that follows a clause's patterns.
    fn body(&self, writer: &mut Writer, depth: u8, mut bindings: Vec<String>) -> String {
        let outer = writer.variables.len();
        if depth > 1 && percent(writer.random, 30) {
            let ty = pick(writer.random, &self.signature.parameters).variable.ty;
            let (value, variable) = (writer.expression(Goal::new(ty, 1)), writer.fresh(ty));
            bindings.push(format!("{} = {}", variable.name, bare(&value)));
            writer.variables.push(variable);
        }
        let branch = |writer: &mut Writer| {
            let depth = depth + 1
                - writer.random.u8(..3).min(1)
                - u8::from(depth > 1 && writer.random.bool());
            bare(&writer.expression(Goal { ty: self.signature.result, depth, is_anchored: true }))
                .to_owned()
        };
        let mut guards = Vec::new();
        for _ in 0..*pick(writer.random, &[0, 0, 0, 1, 1, depth]) {
            guards.push(bare(&writer.expression(Goal::new(Type::Bool, 1))).to_owned());
        }
        let mut text = String::new();
        for guard in &guards {
            text += &format!("\n  | {guard} = {}", branch(writer));
        }
        match guards.first() {
            None => text += &format!(" = {}", branch(writer)),
            Some(_) if writer.slips() && percent(writer.random, 30) => {}
            Some(first) if percent(writer.random, 20) => {
                text += &format!("\n  | not ({first}) = {}", branch(writer))
            }
            Some(_) => text += &format!("\n  | otherwise = {}", branch(writer)),
        }
        if !bindings.is_empty() {
            text += &format!("\n  where\n    {}", bindings.join("\n    "));
        }
        writer.variables.truncate(outer);
        text
    }

    fn add_clause(&mut self, first: &str, body: &str) {
        let others = self.signature.parameters[1..]
            .iter()
            .map(|parameter| format!(" {}", parameter.variable.name));
        self.clauses.push(format!(
            "{} {first}{}{body}\n",
            self.signature.name,
            others.collect::<String>()
        ));
    }

    pub(super) fn observer(&self) -> String {
        let names: Vec<_> = self
            .signature
            .parameters
            .iter()
            .map(|parameter| parameter.variable.name.as_str())
            .collect();
        let terms: Vec<_> = self.observations.0.iter().map(|term| term.observed()).collect();
        format!("{{-@ define observed {} v = [{}] @-}}", names.join(" "), terms.join(", "))
    }

    /// The context of its type, and the type of its elements.
    fn polymorphism(&self) -> (&str, &str) {
        if self.signature.is_polymorphic { ("Ord a => ", "a") } else { ("", "Int") }
    }

    pub(super) fn specification(&self, postcondition: &Postcondition) -> String {
        let ((context, element), first) =
            (self.polymorphism(), &self.signature.parameters[0].variable.name);
        let mut types: Vec<_> =
            self.signature.parameters.iter().map(|parameter| parameter.refined(element)).collect();
        types.push(postcondition.refining(self.signature.result, element));
        let metric =
            if self.signature.counts_down(first) { format!(" / [{first}]") } else { String::new() };
        format!("{{-@ {} :: {context}{}{metric} @-}}\n", self.signature.name, types.join(" -> "))
    }

    pub(super) fn definition(&self) -> String {
        let (context, element) = self.polymorphism();
        let types = self
            .signature
            .parameters
            .iter()
            .map(|parameter| parameter.variable.ty)
            .chain([self.signature.result]);
        let types: Vec<_> = types.map(|ty| ty.written(element)).collect();
        format!(
            "{} :: {context}{}\n{}",
            self.signature.name,
            types.join(" -> "),
            self.clauses.concat()
        )
    }
}
