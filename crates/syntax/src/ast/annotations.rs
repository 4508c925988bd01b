//! Accessors for annotations that the grammar cannot generate.

use super::{
    Annotation, AstChildren, Declarations, Directive, RefinedType, Type, Variance, support,
};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum DirectiveKind {
    Inline,
    /// `reflect`, or the older `axiomatize`.
    Reflect,
    PrivateReflect,
    OpaqueReflect,
    /// `lazy`, or the older `Lazy` and `Strict`.
    Lazy,
    LazyVariable,
    Ignore,
    Fail,
    /// `ple`, or the older `automatic-instances`.
    Ple,
    Rewrite,
    Autosize,
    Stratified,
}

impl DirectiveKind {
    pub(crate) fn from_keyword(keyword: &str) -> Option<Self> {
        Some(match keyword {
            "inline" => Self::Inline,
            "reflect" | "axiomatize" => Self::Reflect,
            "private-reflect" => Self::PrivateReflect,
            "opaque-reflect" => Self::OpaqueReflect,
            "lazy" | "Lazy" | "Strict" => Self::Lazy,
            "lazyvar" | "LAZYVAR" => Self::LazyVariable,
            "ignore" => Self::Ignore,
            "fail" => Self::Fail,
            "ple" | "automatic-instances" => Self::Ple,
            "rewrite" => Self::Rewrite,
            "autosize" => Self::Autosize,
            "stratified" => Self::Stratified,
            _ => return None,
        })
    }
}

impl Directive {
    pub fn kind(&self) -> Option<DirectiveKind> {
        DirectiveKind::from_keyword(support::tokens(&self.0).next()?.text())
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum VarianceKind {
    Covariant,
    Contravariant,
    Invariant,
    Bivariant,
}

impl VarianceKind {
    pub(crate) fn from_keyword(keyword: &str) -> Option<Self> {
        Some(match keyword {
            "covariant" => Self::Covariant,
            "contravariant" => Self::Contravariant,
            "invariant" => Self::Invariant,
            "bivariant" => Self::Bivariant,
            _ => return None,
        })
    }
}

impl Variance {
    /// One for each parameter of the type, as written.
    pub fn variances(&self) -> impl Iterator<Item = VarianceKind> + use<> {
        support::tokens(&self.0).filter_map(|token| VarianceKind::from_keyword(token.text()))
    }
}

impl RefinedType {
    /// The type being refined. `{p}` and `{v | p}` have none.
    pub fn ty(&self) -> Option<Type> {
        self.base()?.ty()
    }
}

impl Declarations {
    /// The annotations that stand among this block's declarations.
    pub fn annotations(&self) -> AstChildren<Annotation> {
        support::children(&self.0, 0)
    }
}
