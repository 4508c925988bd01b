//! The words that start an annotation.

pub(super) const ALL: &[(&str, &str)] = &[
    ("assume", "trust a signature without checking it"),
    ("measure", "make a function of one constructor pattern usable in refinements"),
    ("reflect", "make a function's equations available to proofs"),
    ("inline", "replace calls of a non-recursive function by its body in refinements"),
    ("type", "name a refinement type"),
    ("predicate", "name a predicate"),
    ("data", "refine the fields of a data type"),
    ("newtype", "refine the field of a newtype"),
    ("class", "refine the methods of a class"),
    ("instance", "refine the methods of an instance"),
    ("LIQUID", "set an option for this module"),
    ("ple", "unfold reflected functions automatically in one function"),
    ("lazy", "trust a function to terminate"),
    ("ignore", "leave a function's code unchecked"),
    ("fail", "expect a function to have an error"),
    ("invariant", "trust a fact about every value of a type"),
    ("using", "check and use a fact about every value of a type"),
    ("qualif", "add a candidate for inferred refinements"),
    ("define", "give a function a trusted meaning in refinements"),
    ("embed", "treat a type as a sort of the logic"),
    ("bound", "name a constraint on abstract refinements"),
    ("expression", "name a term"),
    ("opaque-reflect", "make a function usable in refinements, without its equations"),
    ("rewrite", "use a lemma as a rewrite rule everywhere"),
    ("rewriteWith", "use lemmas as rewrite rules in one function"),
    ("lazyvar", "check a local variable where it is used"),
    ("autosize", "give a data type a size for termination"),
    ("decrease", "say which arguments get smaller"),
];

/// What the keyword is for, in the imperative.
pub(crate) fn explain_keyword(keyword: &str) -> Option<&'static str> {
    ALL.iter().find(|(word, _)| *word == keyword).map(|(_, what)| *what)
}
