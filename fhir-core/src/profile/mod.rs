//! Profiles: the one rule table that a derived profile and a loaded StructureDefinition both become.
//!
//! Definitions are loaded through the validator's builder. The manual's page on guides has the details.

pub mod bound;
mod codes;
pub mod compile;
pub mod definition;
pub mod discriminator;
pub mod expression;
mod family;
pub mod initial;
mod inventory;
mod load;
pub mod registry;
pub mod rules;
mod specification;
pub mod value;

use std::any::Any;
use std::fmt;
use std::sync::OnceLock;

pub use codes::{By, ContextType, SlicingRules, Strength};
pub use load::{Loader, structure::constraint_severity};
pub use registry::Registry;

use crate::base::canonical;
use crate::format::json::Json;
use crate::model::{ReleaseTable, Type};
use crate::package::{Catalog, LoadError, parse_rules};
use definition::{Definition, Origin, Step};
use registry::Lookup;
use rules::Rules;

/// What a derive has stated about a profile. Only its definition takes any work.
pub trait DerivedProfile: Any + Sync {
    /// The canonical URL. It is empty for a struct that is only ever a part of another profile.
    fn url(&self) -> &str;
    fn name(&self) -> &str;
    fn version(&self) -> Option<&str>;
    fn base(&self) -> &'static Type;
    fn definition(&self) -> Result<Definition, LoadError>;
}

/// A profile. Its source is read, and its rule table built, when it is first used.
#[doc(hidden)]
pub struct Profile {
    source: ProfileSource,
    definition: OnceLock<Result<Box<Definition>, LoadError>>,
    rules: OnceLock<Result<Box<Rules>, LoadError>>,
    family: OnceLock<Box<Catalog<&'static Profile>>>,
}

#[derive(Clone)]
enum ProfileSource {
    Derived(&'static dyn DerivedProfile),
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
    pub const fn new(derived: &'static dyn DerivedProfile) -> Self {
        Self::of(ProfileSource::Derived(derived))
    }

    const fn of(source: ProfileSource) -> Self {
        Self {
            source,
            definition: OnceLock::new(),
            rules: OnceLock::new(),
            family: OnceLock::new(),
        }
    }

    /// What a derive said, if this is a derived profile.
    pub fn derived(&self) -> Option<&'static dyn DerivedProfile> {
        match self.source {
            ProfileSource::Derived(derived) => Some(derived),
            _ => None,
        }
    }

    /// Whether this is one of the specification's own.
    pub fn is_built_in(&self) -> bool {
        matches!(self.source, ProfileSource::Specification { .. })
    }

    /// The canonical URL. It is empty if there is none.
    pub fn url(&self) -> &str {
        match &self.source {
            ProfileSource::Specification { url, .. } => url,
            ProfileSource::Loaded { url, .. } => url,
            ProfileSource::Derived(derived) => derived.url(),
        }
    }

    /// The URL, or failing that the name.
    pub fn label(&self) -> &str {
        match self.url() {
            "" => self.derived().map_or("the profile", DerivedProfile::name),
            url => url,
        }
    }

    /// Why a derived profile cannot be used.
    pub fn problem(&self) -> Option<&LoadError> {
        self.rules(Lookup::NONE).err()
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

    fn family(&self) -> &Catalog<&'static Profile> {
        self.family.get_or_init(|| Box::new(family::of(self)))
    }

    /// This derived profile, or the one of its family, that has this URL.
    fn relative(&self, canonical: &str) -> Option<&Profile> {
        let own = self.derived()?;
        let (url, version) = canonical::split(canonical);
        let fits = |wanted| canonical::fits(own.version().unwrap_or_default(), wanted);
        if url == own.url() && version.is_none_or(fits) {
            return Some(self);
        }
        self.family().get(canonical).copied()
    }

    pub fn definition(&self) -> Result<&Definition, LoadError> {
        let from_json = |json: &str, origin| load::structure::read(&parse_rules(json)?, origin);
        let read = || match &self.source {
            ProfileSource::Specification { json, .. } => from_json(json, Origin::Specification),
            ProfileSource::Loaded { json, .. } => from_json(json, Origin::Loaded),
            ProfileSource::Derived(derived) => derived.definition(),
        };
        self.definition
            .get_or_init(|| read().map(Box::new))
            .as_deref()
            .map_err(Clone::clone)
    }

    /// The rule table. Only a loaded profile's depends on `lookup`: any other is shared by all validators.
    #[inline]
    pub fn rules(&self, lookup: Lookup<'_>) -> Result<&Rules, &LoadError> {
        self.rules
            .get_or_init(|| {
                self.compile_for(lookup, compile::Purpose::Validating)
                    .map(Box::new)
            })
            .as_deref()
    }

    /// A rule table that is not kept, or the first flaw of the definition.
    fn compile(&self, lookup: Lookup<'_>) -> Result<Rules, LoadError> {
        self.compile_for(lookup, compile::Purpose::Verifying)
    }

    #[cold]
    fn compile_for(
        &self,
        lookup: Lookup<'_>,
        purpose: compile::Purpose,
    ) -> Result<Rules, LoadError> {
        let lookup = match &self.source {
            ProfileSource::Loaded { .. } => lookup.without_root(),
            ProfileSource::Specification { release, .. } => Lookup::alone(Some(release)),
            ProfileSource::Derived(derived) => Lookup::alone(derived.base().release()),
        };
        compile::compile(self, lookup, purpose).map_err(|error| {
            error.within(format_args!("the profile {} cannot be used", self.label()))
        })
    }
}

/// A copy belongs to another validator, where its parents may be others: it is compiled anew.
impl Clone for Profile {
    fn clone(&self) -> Self {
        Self::of(self.source.clone())
    }
}

impl fmt::Debug for Profile {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Profile").field(&self.label()).finish()
    }
}
