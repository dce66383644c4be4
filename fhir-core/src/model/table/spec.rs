//! What a derive says about a type.

use super::{Choice, CodeSet, Type, TypeFn};
use crate::base::Severity;
use crate::model::{Element, PrimitiveKind, ReleaseTable};

/// The constant part of a [`Type`].
pub struct Spec {
    pub name: &'static str,
    pub kind: Kind,
    /// One line for each field: its FHIR name, then any of these words, with a space between:
    /// `choice`, `summary`, `modifier`, `no_extensions`, `min=N`, `max=N`, `target=A,B`,
    /// `profile=URL` (which may repeat) and `value_set=URL`.
    pub fields: &'static str,
    pub extras: &'static [Extra],
    pub parent: Option<TypeFn>,
    pub release: Option<fn() -> &'static ReleaseTable>,
    /// Makes a value with nothing in it. Primitives have none, and nor has a type without a struct.
    pub blank: Option<fn() -> Box<dyn Element>>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Primitive(PrimitiveKind),
    /// A datatype or a backbone element.
    Element,
    Resource,
    AbstractElement,
    AbstractResource,
    /// A resource of a type that the model does not have.
    Other,
}

/// What cannot be said in a line of text. A number is the index of a field, or of a choice's variant.
pub enum Extra {
    /// The parent of a type without a struct, for which no function can stand. It comes first.
    Parent(&'static Type),
    Invariant(Invariant),
    FieldInvariant(usize, Invariant),
    /// A required binding.
    Codes(usize, fn() -> &'static CodeSet),
    /// A reference target that was named by its Rust type.
    Target(usize, &'static str),
    /// The type's further rules: a `Profile`, which this layer cannot name.
    Profile(fn() -> &'static dyn std::any::Any),
}

/// A FHIRPath rule. It holds only where it gives `true`.
#[derive(Debug)]
pub struct Invariant {
    pub key: &'static str,
    pub expr: &'static str,
    pub human: &'static str,
    pub severity: InvariantSeverity,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum InvariantSeverity {
    Error,
    Warning,
    BestPractice,
}

/// What a Rust type holds.
#[derive(Clone, Copy)]
pub enum Content {
    One(&'static Type),
    /// A code with a required binding.
    Code(&'static Type, &'static CodeSet),
    Choice(&'static Choice),
}

/// How a struct holds a field's values.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Storage {
    Bare,
    Optional,
    List,
}

/// What a field's Rust type says about it.
#[derive(Clone, Copy)]
pub struct Shape {
    pub storage: Storage,
    pub content: Content,
}

impl InvariantSeverity {
    /// The severity of a profile's constraint, in which `Information` stands for best practice.
    pub(crate) fn as_constraint(self) -> Severity {
        match self {
            Self::Error => Severity::Error,
            Self::Warning => Severity::Warning,
            Self::BestPractice => Severity::Information,
        }
    }
}
