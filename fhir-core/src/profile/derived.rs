//! How a derive describes a profile: constant data, close to a differential.

use crate::node::Node;
use crate::report::Severity;
use crate::table::{CodeSet, TypeFn};

use super::Profile;

/// A profile, as a derive states it.
#[derive(Clone, Copy)]
pub struct Description {
    /// The canonical URL. It is empty for a struct that is only ever a part of another profile.
    pub url: &'static str,
    pub name: &'static str,
    pub version: Option<&'static str>,
    pub title: Option<&'static str>,
    pub description: Option<&'static str>,
    pub publisher: Option<&'static str>,
    pub status: &'static str,
    /// The type that is constrained.
    pub base: TypeFn,
    pub parent: Option<Link>,
    /// Where an extension may stand. None means anywhere.
    pub contexts: &'static [Context],
    pub context_invariants: &'static [&'static str],
    /// Whether an extension belongs in `modifierExtension`.
    pub modifier: bool,
    /// Whether what a loaded profile gets away with, such as slices that cannot be told apart, is no mistake here either.
    pub lenient: bool,
    /// Element ids below the root, such as `component:systolic.value.code`, with their rules. The root is `""`.
    pub rules: &'static [(&'static str, &'static [Rule])],
}

impl Description {
    pub const EMPTY: Self = Self {
        url: "",
        name: "",
        version: None,
        title: None,
        description: None,
        publisher: None,
        status: "draft",
        base: || &crate::other::OTHER,
        parent: None,
        contexts: &[],
        context_invariants: &[],
        modifier: false,
        lenient: false,
        rules: &[],
    };
}

/// Another profile.
#[derive(Clone, Copy)]
pub enum Link {
    Derived(fn() -> &'static Profile),
    Url(&'static str),
}

/// Where an extension may stand.
#[derive(Clone, Copy)]
pub enum Context {
    Element(&'static str),
    Extension(&'static str),
    FhirPath(&'static str),
}

/// One thing that a profile says about an element.
#[derive(Clone, Copy)]
pub enum Rule {
    Min(u32),
    /// `u32::MAX` is no limit.
    Max(u32),
    Types(&'static [&'static str]),
    /// A profile of the element's type, or an extension's definition. Of several, a value must meet one.
    Profile(Link),
    /// The rows of another description, as if they stood here.
    Include(fn() -> &'static Profile),
    Targets(&'static [Target]),
    Fixed(Json),
    Pattern(Json),
    MinValue(Json),
    MaxValue(Json),
    MaxLength(u32),
    Regex(&'static str),
    Binding(Strength, Codes),
    MustSupport,
    Modifier,
    Short(&'static str),
    Doc(&'static str),
    Invariant {
        key: &'static str,
        severity: Severity,
        human: &'static str,
        expression: &'static str,
    },
    /// A rule in Rust. An empty message stands for `human`.
    Function {
        key: &'static str,
        severity: Severity,
        human: &'static str,
        check: fn(Node<'_>) -> Result<(), String>,
    },
    /// With no discriminator, an item belongs to the first slice whose rules it keeps.
    Slicing {
        by: &'static [(By, &'static str)],
        ordered: bool,
        rules: SlicingRules,
    },
    /// Every other child is prohibited.
    Only(&'static [&'static str]),
}

/// What a reference may point to.
#[derive(Clone, Copy)]
pub enum Target {
    Type(&'static str),
    Profile(Link),
}

/// The JSON of a value.
#[derive(Clone, Copy)]
pub enum Json {
    Text(&'static str),
    Made(fn() -> String),
}

/// The value set of a binding.
#[derive(Clone, Copy)]
pub enum Codes {
    Url(&'static str),
    /// Systems and codes.
    List(&'static [(Option<&'static str>, &'static str)]),
    /// The same, with the URL that they are known by.
    Named(
        &'static str,
        &'static [(Option<&'static str>, &'static str)],
    ),
    Set(fn() -> &'static CodeSet),
}

macro_rules! coded {
    ($(#[$doc:meta])* $name:ident { $($variant:ident $code:literal),* }) => {
        $(#[$doc])*
        #[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
        pub enum $name { $($variant),* }

        impl $name {
            pub(super) fn code(self) -> &'static str {
                match self { $(Self::$variant => $code),* }
            }

            pub(super) fn from_code(code: &str) -> Option<Self> {
                match code { $($code => Some(Self::$variant),)* _ => None }
            }
        }
    };
}

coded! {
    /// How firmly a binding holds, weakest first.
    Strength { Example "example", Preferred "preferred", Extensible "extensible", Required "required" }
}

coded! {
    /// What a discriminator looks at.
    By { Value "value", Pattern "pattern", Exists "exists", Type "type", Profile "profile", Position "position" }
}

coded! {
    /// Where items that are in no slice may stand, loosest first.
    SlicingRules { Open "open", OpenAtEnd "openAtEnd", Closed "closed" }
}
