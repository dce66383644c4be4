//! Profiles: the one rule table that a derived profile and a loaded StructureDefinition both become.
//!
//! Definitions are loaded through the validator's builder. The manual's page on guides has the details.

mod bound;
mod canonical;
mod check;
mod compile;
mod definition;
mod derived;
mod discriminator;
mod error;
mod export;
mod expression;
mod family;
mod initial;
mod inventory;
pub(crate) mod json;
mod load;
mod number;
mod registry;
mod revised;
mod rules;
pub(crate) mod schema;
mod specification;
mod terminology;
mod value;

use std::fmt;
use std::sync::OnceLock;

pub use error::{LoadError, LoadErrorKind};

pub(crate) use check::{
    State, applies, check, check_derived, check_extension, check_resource, conforms_to,
};
pub(crate) use registry::Registry;

use crate::node::Node;
use crate::release::ReleaseTable;
use canonical::Catalog;
use definition::{Definition, Origin, Step};
use derived::Description;
use json::Json;
use registry::Lookup;
use rules::Rules;

#[doc(hidden)]
pub mod __private {
    pub use super::Profile;
    pub use super::derived::{
        By, Codes, Context, Description, Json, Link, Rule, SlicingRules, Strength, Target,
    };
}

/// A profile. Its source is read, and its rule table built, when it is first used.
#[doc(hidden)]
pub struct Profile {
    source: Source,
    definition: OnceLock<Result<Box<Definition>, LoadError>>,
    rules: OnceLock<Result<Box<Rules>, LoadError>>,
    family: OnceLock<Box<Catalog<&'static Profile>>>,
}

enum Source {
    Described(Description),
    Lazy(fn() -> Description, OnceLock<Description>),
    Specification {
        url: &'static str,
        json: &'static str,
        release: &'static ReleaseTable,
    },
    Loaded {
        url: String,
        json: std::sync::Arc<str>,
    },
}

impl Profile {
    pub const fn new(description: Description) -> Self {
        Self::of(Source::Described(description))
    }

    pub const fn lazy(describe: fn() -> Description) -> Self {
        Self::of(Source::Lazy(describe, OnceLock::new()))
    }

    const fn of(source: Source) -> Self {
        Self {
            source,
            definition: OnceLock::new(),
            rules: OnceLock::new(),
            family: OnceLock::new(),
        }
    }

    /// What a derive said, if this is a derived profile.
    pub fn description(&self) -> Option<&Description> {
        match &self.source {
            Source::Described(description) => Some(description),
            Source::Lazy(describe, description) => Some(description.get_or_init(describe)),
            Source::Specification { .. } | Source::Loaded { .. } => None,
        }
    }

    /// The canonical URL. It is empty if there is none.
    pub fn url(&self) -> &str {
        match &self.source {
            Source::Specification { url, .. } => url,
            Source::Loaded { url, .. } => url,
            _ => self.description().map_or("", |description| description.url),
        }
    }

    /// The URL, or failing that the name.
    pub fn label(&self) -> &str {
        match self.url() {
            "" => self
                .description()
                .map_or("the profile", |description| description.name),
            url => url,
        }
    }

    /// Why a derived profile cannot be used.
    pub fn problem(&self) -> Option<&LoadError> {
        self.rules(Lookup::NONE).err()
    }

    /// The slice that each value of `parent`'s element `name` is in.
    pub(crate) fn slices_of(&'static self, name: &str, parent: Node<'_>) -> Vec<check::Sorted> {
        let name = name.trim_end_matches("[x]");
        let element = self
            .rules(Lookup::NONE)
            .ok()
            .and_then(|rules| rules.root.child(name));
        match element {
            Some(element) => check::slices_of(self, element, parent),
            None => parent.all(name).map(|_| check::Sorted::default()).collect(),
        }
    }

    /// The JSON of all that is fixed at the element `id`, and in what it requires. The root is `""`.
    pub fn initial_json(&self, id: &str) -> Option<String> {
        let rules = self.rules(Lookup::NONE).ok()?;
        let value = initial::stated(
            rules.root.find(&Step::parse(id))?,
            Some(Lookup::alone(rules.base.release())),
        )?;
        let mut json = value.to_json().0;
        if let (Json::Object(members), true) = (&mut json, value.ty.is_resource()) {
            members.insert(0, ("resourceType".to_owned(), value.ty.name().into()));
        }
        Some(json.to_string())
    }

    /// The profile as a StructureDefinition, with a differential and a snapshot.
    pub fn structure_definition_json(&self) -> Result<String, LoadError> {
        let rules = self.rules(Lookup::NONE).map_err(Clone::clone)?;
        let json = export::structure_definition(self, rules)
            .map_err(|error| error.within(self.label()))?;
        Ok(json.to_string())
    }

    fn family(&self) -> &Catalog<&'static Profile> {
        self.family.get_or_init(|| Box::new(family::of(self)))
    }

    /// This derived profile, or the one of its family, that has this URL.
    fn relative(&self, canonical: &str) -> Option<&Profile> {
        let own = self.description()?;
        let (url, version) = canonical::split(canonical);
        let fits = |wanted| canonical::fits(own.version.unwrap_or_default(), wanted);
        if url == own.url && version.is_none_or(fits) {
            return Some(self);
        }
        self.family().get(canonical).copied()
    }

    fn definition(&self) -> Result<&Definition, LoadError> {
        let from_json =
            |json: &str, origin| load::structure::read(&Json::parse_definition(json)?, origin);
        let read = || match (&self.source, self.description()) {
            (Source::Specification { json, .. }, _) => from_json(json, Origin::Specification),
            (Source::Loaded { json, .. }, _) => from_json(json, Origin::Loaded),
            (_, description) => load::description::read(description.unwrap_or(&Description::EMPTY)),
        };
        self.definition
            .get_or_init(|| read().map(Box::new))
            .as_deref()
            .map_err(Clone::clone)
    }

    /// The rule table. Only a loaded profile's depends on `lookup`: any other is shared by all validators.
    #[inline]
    fn rules(&self, lookup: Lookup<'_>) -> Result<&Rules, &LoadError> {
        self.rules
            .get_or_init(|| self.compile(lookup).map(Box::new))
            .as_deref()
    }

    #[cold]
    fn compile(&self, lookup: Lookup<'_>) -> Result<Rules, LoadError> {
        let lookup = match &self.source {
            Source::Loaded { .. } => lookup.without_root(),
            Source::Specification { release, .. } => Lookup::alone(Some(release)),
            _ => Lookup::alone(
                self.description()
                    .and_then(|description| (description.base)().release()),
            ),
        };
        compile::compile(self, lookup).map_err(|error| {
            error.within(format_args!("the profile {} cannot be used", self.label()))
        })
    }
}

/// A copy belongs to another validator, where its parents may be others: it is compiled anew.
impl Clone for Profile {
    fn clone(&self) -> Self {
        Self::of(match &self.source {
            Source::Described(description) => Source::Described(*description),
            Source::Lazy(describe, _) => Source::Lazy(*describe, OnceLock::new()),
            Source::Specification { url, json, release } => {
                Source::Specification { url, json, release }
            }
            Source::Loaded { url, json } => Source::Loaded {
                url: url.clone(),
                json: json.clone(),
            },
        })
    }
}

impl fmt::Debug for Profile {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Profile").field(&self.label()).finish()
    }
}
