//! A profile as the derive writes it: constants in Rust's names, which the compiler can check.

use super::check::{Codes, Outline};
use super::literal::Literal;
use super::narrows::HeldType;
use crate::fhir_type::Root;
use crate::model::{Invariant, InvariantSeverity, Node, TypeFn, type_of};
use crate::profile::{By, ContextType, Profile, SlicingRules, Strength};

pub struct Statement {
    pub base: TypeFn,
    /// Empty if there is none. A part of a complex extension has a relative one.
    pub url: &'static str,
    pub name: &'static str,
    pub title: Option<&'static str>,
    pub version: Option<&'static str>,
    pub publisher: Option<&'static str>,
    pub description: Option<&'static str>,
    pub status: Option<&'static str>,
    pub parent: Option<ParentLink>,
    pub contexts: &'static [(ContextType, &'static str)],
    pub context_invariants: &'static [&'static str],
    /// The `url` that each value has, if this is an extension.
    pub extension_url: Option<&'static str>,
    pub is_modifier: bool,
    /// Whether slices that cannot be told apart give warnings, as in a loaded profile.
    pub is_lenient: bool,
    /// Whether the struct has no `rest`.
    pub is_closed: bool,
    pub members: &'static [Member],
    pub rows: &'static [FieldRow],
}

impl Statement {
    /// A statement about `B` that says nothing.
    pub const fn of<B: Root>() -> Self {
        Self {
            base: type_of::<B::Base>,
            url: "",
            name: "",
            title: None,
            version: None,
            publisher: None,
            description: None,
            status: None,
            parent: None,
            contexts: &[],
            context_invariants: &[],
            extension_url: None,
            is_modifier: false,
            is_lenient: false,
            is_closed: false,
            members: &[],
            rows: &[],
        }
    }
}

/// What a field of the struct stands for.
pub struct Member {
    /// The base's field.
    pub field: &'static str,
    pub slice: Option<&'static str>,
    /// The URL of the extension whose value the field holds, if it does not hold the extension itself.
    pub wrapper: Option<&'static str>,
}

/// All that one place in the source says about one element.
pub struct FieldRow {
    /// The path as text, by which a profile finds its parent's rows.
    pub key: &'static str,
    pub path: &'static [RowStep],
    pub constraints: &'static [Constraint],
}

pub enum RowStep {
    Field(&'static str),
    Slice(&'static str),
    /// One type of a choice, or of a `Resource`.
    Type(&'static str),
    /// Into the value of a field whose Rust type has already narrowed the element to this type.
    Held(&'static str),
}

pub enum Constraint {
    /// The type of a field's values, and whether the field is a `Vec`.
    Holds(HeldType, bool),
    Types(&'static [HeldType]),
    Extension(Named),
    Min(u32),
    Max(u32),
    /// The discriminators, whether the slices are ordered, and where other items may stand.
    Slicing(&'static [(By, &'static str)], bool, SlicingRules),
    Doc(&'static str),
    MustSupport,
    Binding {
        strength: Strength,
        url: &'static str,
        codes: Option<Codes>,
        lacks_system: bool,
    },
    Fixed(Literal),
    Pattern(Literal),
    MinValue(Literal),
    MaxValue(Literal),
    MaxLength(u32),
    Target(Named),
    Profile(Named),
    Invariant(Invariant),
    Function {
        key: &'static str,
        human: &'static str,
        severity: InvariantSeverity,
        argument: Outline,
        check: fn(Node<'_>) -> Result<(), String>,
    },
}

/// Another definition.
#[derive(Clone, Copy)]
pub enum Named {
    /// A URL, or the name of a resource type.
    Text(&'static str),
    Type(HeldType),
}

/// The profile that another builds on.
#[derive(Clone, Copy)]
pub enum ParentLink {
    Derived(fn() -> &'static Profile),
    Url(&'static str),
}
