//! A profile as its author states it: a header and rows, before they are laid over the base.
//!
//! A derive and a StructureDefinition both become a [`Definition`], and only that is compiled.

use std::fmt;
use std::sync::Arc;

use regex_lite::Regex;

use super::expression::LazyExpression;
use super::{ContextType, Profile};
use crate::base::{CORE, Severity, unversioned};
use crate::format::json::Json;
use crate::model::{Node, Type};
use crate::profile::{By, SlicingRules, Strength};
use crate::terminology::ValueSet;

#[derive(Debug, Default)]
pub struct Definition {
    pub header: Header,
    /// The name of the type that is constrained.
    pub type_name: String,
    /// That type, where a derive gives it.
    pub base: Option<&'static Type>,
    pub parent: Option<Link>,
    pub origin: Origin,
    /// Whether a malformed value, or a slice that cannot be told apart, makes the profile unusable.
    pub strict: bool,
    pub snapshot: Vec<Row>,
    pub differential: Vec<Row>,
}

impl Definition {
    /// The rows of the snapshot, then those of the differential.
    pub fn rows(&self) -> impl Iterator<Item = &Row> {
        self.snapshot.iter().chain(&self.differential)
    }
}

#[derive(Debug, Clone, Default)]
pub struct Header {
    pub url: String,
    pub name: Option<String>,
    pub version: Option<String>,
    pub title: Option<String>,
    pub description: Option<String>,
    pub publisher: Option<String>,
    pub status: String,
    pub fhir_version: Option<String>,
    pub contexts: Vec<Context>,
    pub context_invariants: Vec<Arc<LazyExpression>>,
    /// Other profiles that whatever conforms to this one must conform to.
    pub imposes: Vec<Link>,
    /// Other profiles that whatever conforms to this one is said to conform to.
    pub complies_with: Vec<Link>,
    /// The releases in which an extension may be used.
    pub releases: Releases,
}

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub enum Origin {
    #[default]
    Loaded,
    Derived,
    Specification,
}

/// The first and the last version of FHIR that something is for, such as `4.0` and `4.3`.
#[derive(Debug, Clone, Default)]
pub struct Releases {
    pub first: Option<String>,
    pub last: Option<String>,
}

impl Releases {
    pub fn has(&self, version: &str) -> bool {
        let key = |version: &str| {
            let mut numbers = version
                .split(['.', '-'])
                .map(|part| part.parse::<u32>().ok());
            (
                numbers.next().flatten(),
                numbers.next().flatten().unwrap_or(0),
            )
        };
        self.first
            .as_deref()
            .is_none_or(|first| key(first) <= key(version))
            && self
                .last
                .as_deref()
                .is_none_or(|last| key(version) <= key(last))
    }
}

/// Where an extension may stand.
#[derive(Debug, Clone)]
pub struct Context {
    pub kind: ContextType,
    /// An element's id, an extension's URL or FHIRPath, as `kind` says.
    pub expression: Arc<LazyExpression>,
    pub releases: Releases,
}

impl Context {
    pub fn new(kind: ContextType, expression: &str) -> Self {
        let expression = LazyExpression::new(expression);
        Self {
            kind,
            expression,
            releases: Releases::default(),
        }
    }

    pub fn text(&self) -> &str {
        &self.expression.text
    }
}

/// What one ElementDefinition says.
#[derive(Debug, Default)]
pub struct Row {
    /// The steps from the root.
    pub path: Vec<Step>,
    pub min: Option<u32>,
    /// `*` is `u32::MAX`.
    pub max: Option<u32>,
    pub types: Vec<TypeRow>,
    /// Profiles for whichever of the element's types they constrain.
    pub profiles: Vec<Link>,
    /// Targets for whichever of the element's types are references.
    pub targets: Vec<Link>,
    pub content: Option<Link>,
    pub values: Vec<ValueRow>,
    pub slicing: Option<SlicingRow>,
    /// The only children that are allowed.
    pub only: Option<Vec<String>>,
    pub constraints: Constraints,
}

/// The rules that pass from a row to the rule table as they are.
#[derive(Debug, Clone, Default)]
pub struct Constraints {
    pub min_length: Option<u32>,
    pub max_length: Option<u32>,
    /// The most digits that a decimal, or a quantity's value, may have after its point.
    pub max_decimals: Option<u32>,
    /// The most bytes that an attachment or binary data may have.
    pub max_size: Option<u64>,
    /// The media types that an attachment may have.
    pub media_types: Vec<String>,
    pub regexes: Vec<Arc<Pattern>>,
    pub bindings: Vec<Arc<Binding>>,
    pub invariants: Vec<Arc<ProfileInvariant>>,
    /// A primitive must have a value, not only extensions.
    pub must_have_value: bool,
    /// The extensions that may stand in for a primitive's value.
    pub value_alternatives: Vec<String>,
    pub narrative: Option<Arc<NarrativeControl>>,
    pub must_support: bool,
    pub modifier: bool,
    pub short: Option<String>,
    pub definition: Option<String>,
}

/// What a profile asks of a narrative.
#[derive(Debug)]
pub struct NarrativeControl {
    /// Each is the language of a section that it must have, or `_yes`, `_no` or `_resource`.
    pub languages: Vec<String>,
    /// The severity of text that does not name its source.
    pub source: Option<Severity>,
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Step {
    pub name: String,
    pub slice: Option<String>,
}

impl Step {
    /// The steps of an element id that has no type in front: `component:systolic.code`.
    pub fn parse(id: &str) -> Vec<Self> {
        let step = |text: &str| match text.split_once(':') {
            Some((name, slice)) => Self {
                name: name.to_owned(),
                slice: Some(slice.to_owned()),
            },
            None => Self {
                name: text.to_owned(),
                slice: None,
            },
        };
        id.split('.')
            .filter(|text| !text.is_empty())
            .map(step)
            .collect()
    }

    /// The steps of an element id after its type: `Observation.component:systolic.code`.
    pub fn below_root(id: &str) -> Vec<Self> {
        Self::parse(id.split_once('.').map_or("", |(_, rest)| rest))
    }
}

impl fmt::Display for Step {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.name)?;
        self.slice
            .iter()
            .try_for_each(|slice| write!(f, ":{slice}"))
    }
}

#[derive(Debug, Default)]
pub struct TypeRow {
    pub code: String,
    pub profiles: Vec<Link>,
    pub targets: Vec<Link>,
    pub aggregation: Vec<String>,
    pub versioning: Option<String>,
}

#[derive(Debug)]
pub struct ValueRow {
    pub role: ValueRole,
    /// What follows `fixed` or `pattern` in the key. A derive leaves it to the element's type.
    pub suffix: Option<String>,
    pub json: Json,
    /// What `_fixedString` and its like hold.
    pub extras: Option<Json>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum ValueRole {
    Fixed,
    Pattern,
    MinValue,
    MaxValue,
}

impl ValueRole {
    pub const ALL: [Self; 4] = [Self::Fixed, Self::Pattern, Self::MinValue, Self::MaxValue];

    /// The name of the ElementDefinition's element.
    pub fn key(self) -> &'static str {
        match self {
            Self::Fixed => "fixed",
            Self::Pattern => "pattern",
            Self::MinValue => "minValue",
            Self::MaxValue => "maxValue",
        }
    }
}

#[derive(Debug, Clone, PartialEq)]
pub struct SlicingRow {
    pub by: Vec<(By, String)>,
    pub ordered: bool,
    pub rules: SlicingRules,
}

/// Another profile, or an element of one.
#[derive(Debug, Clone)]
pub struct Link {
    pub canonical: String,
    pub derived: Option<&'static Profile>,
    /// The element that is meant, if it is not the root.
    pub element: Vec<Step>,
}

impl Link {
    pub fn to(canonical: impl Into<String>) -> Self {
        Self {
            canonical: canonical.into(),
            derived: None,
            element: Vec::new(),
        }
    }

    pub fn to_derived(profile: &'static Profile) -> Self {
        Self {
            derived: Some(profile),
            ..Self::to(profile.label())
        }
    }

    pub fn url(&self) -> &str {
        unversioned(&self.canonical)
    }

    /// The last part of the URL, if it may be that of one of the specification's types.
    pub fn core_name(&self) -> Option<&str> {
        self.url().strip_prefix(CORE)
    }
}

impl PartialEq for Link {
    fn eq(&self, other: &Self) -> bool {
        self.canonical == other.canonical && self.element == other.element
    }
}

#[derive(Debug)]
pub struct Binding {
    pub strength: Strength,
    /// The value set's canonical URL. It is empty for an author's list of codes.
    pub url: String,
    /// The value set itself, where the profile holds it.
    pub codes: Option<Arc<ValueSet>>,
    /// Whether the binding may lie on top of another, as a `maxValueSet` does.
    pub additional: bool,
    /// It holds only where all of these do.
    pub usages: Vec<Usage>,
    /// It is enough that one of the element's values has a code of the set.
    pub any: bool,
}

impl Binding {
    pub fn new(strength: Strength, url: &str, codes: Option<Arc<ValueSet>>) -> Self {
        Self {
            strength,
            url: url.to_owned(),
            codes,
            additional: false,
            usages: Vec::new(),
            any: false,
        }
    }

    /// Whether every value must have a code of the set.
    pub fn is_firm(&self) -> bool {
        self.strength == Strength::Required && self.usages.is_empty() && !self.any
    }
}

/// A context of use that an additional binding is limited to.
#[derive(Debug, PartialEq)]
pub enum Usage {
    /// The resource has one of these systems and codes at the path of these names.
    Coded {
        path: Vec<String>,
        codings: Vec<(String, String)>,
    },
    /// A usage context that the data does not show, such as a jurisdiction.
    Outside,
}

#[derive(Debug)]
pub struct Pattern {
    pub text: String,
    /// `None` if the text is in a dialect that cannot be run.
    pub regex: Option<Regex>,
    /// The steps that a match may take for each byte.
    pub cost: usize,
}

#[derive(Debug)]
pub struct ProfileInvariant {
    pub key: String,
    pub severity: Severity,
    pub human: String,
    /// The URL of the definition that first stated it.
    pub source: Option<String>,
    pub test: Test,
}

#[derive(Debug)]
pub enum Test {
    Expression(Arc<LazyExpression>),
    Function(fn(Node<'_>) -> Result<(), String>),
    /// The rule is stated only in words.
    Missing,
}

impl ProfileInvariant {
    pub fn expression(&self) -> Option<&str> {
        match &self.test {
            Test::Expression(expression) => Some(&expression.text),
            _ => None,
        }
    }
}

/// The extension in which R4 guides state R5's `binding.additional`.
pub const ADDITIONAL_BINDING: &str =
    "http://hl7.org/fhir/tools/StructureDefinition/additional-binding";
