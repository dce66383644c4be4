//! What a validator has loaded, and the finding of a profile by its URL.

use std::fmt;
use std::sync::{Arc, OnceLock};

use super::canonical::{self, Catalog};
use super::definition::Link;
use super::error::LoadError;
use super::json::Json;
use super::rules::{Element, Rules};
use super::terminology::{CodeSystem, Membership, Search, ValueSet};
use super::{Profile, specification};
use crate::release::ReleaseTable;
use crate::table::Type;

#[derive(Clone, Default)]
pub(crate) struct Registry {
    pub(super) profiles: Catalog<Held>,
    pub(super) value_sets: Catalog<Arc<Unread<ValueSet>>>,
    pub(super) code_systems: Catalog<Arc<Unread<CodeSystem>>>,
    /// The canonical URLs of the profiles that every resource is checked against.
    pub(super) chosen: Vec<Link>,
    /// Profiles that were loaded one by one, and whose parents have not been loaded yet.
    pub(super) orphans: Vec<String>,
    pub(super) packages: Vec<Package>,
}

#[derive(Clone)]
pub(super) enum Held {
    Loaded(Box<Profile>),
    Derived(&'static Profile),
}

impl Held {
    pub fn profile(&self) -> &Profile {
        match self {
            Self::Loaded(profile) => profile,
            Self::Derived(profile) => profile,
        }
    }
}

#[derive(Clone)]
pub(super) struct Package {
    pub name: String,
    /// Names and versions.
    pub dependencies: Vec<(String, String)>,
}

/// A definition that stays text until it is needed. Most of a terminology package never is.
pub(super) struct Unread<T> {
    json: Box<str>,
    read: fn(&Json) -> T,
    value: OnceLock<Result<T, LoadError>>,
}

impl<T> Unread<T> {
    pub fn new(json: &str, read: fn(&Json) -> T) -> Arc<Self> {
        Arc::new(Self {
            json: json.into(),
            read,
            value: OnceLock::new(),
        })
    }

    pub fn get(&self) -> Result<&T, &LoadError> {
        self.value
            .get_or_init(|| Json::parse_definition(&self.json).map(|json| (self.read)(&json)))
            .as_ref()
    }
}

impl Registry {
    /// Whether a value set has a code: in `system`, or with `None` in any. `None` if that cannot be told.
    pub(crate) fn member_of(
        &self,
        release: &'static ReleaseTable,
        system: Option<&str>,
        code: &str,
        value_set: &str,
    ) -> Option<bool> {
        match Search::new(self.lookup(release), system, code).by_url(value_set) {
            Membership::Known(found) => Some(found),
            Membership::Unknown(_) => None,
        }
    }

    /// Whether a code system has a code. `None` unless the whole of that system is loaded.
    #[inline]
    pub(crate) fn defines(&self, system: &str, version: Option<&str>, code: &str) -> Option<bool> {
        if self.code_systems.is_empty() {
            return None;
        }
        self.code_system(system, version)?.defines(code)
    }

    pub(super) fn code_system(&self, url: &str, version: Option<&str>) -> Option<&CodeSystem> {
        let version = version.filter(|version| *version != "*");
        let (url, in_url) = canonical::split(url);
        let (_, system) = self.code_systems.find(url, in_url.or(version))?;
        system.get().ok()
    }

    pub(super) fn lookup(&self, release: &'static ReleaseTable) -> Lookup<'_> {
        Lookup {
            root: None,
            registry: Some(self),
            release: Some(release),
        }
    }
}

impl fmt::Debug for Registry {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Registry")
            .field("profiles", &self.profiles.items().count())
            .field("value_sets", &self.value_sets.items().count())
            .field("code_systems", &self.code_systems.items().count())
            .finish_non_exhaustive()
    }
}

/// Where to look for what a URL names: among what is loaded, in the root's family, and in the specification.
#[derive(Clone, Copy)]
pub(super) struct Lookup<'a> {
    pub registry: Option<&'a Registry>,
    /// The profile of the value that is being validated.
    pub root: Option<&'a Profile>,
    pub release: Option<&'static ReleaseTable>,
}

impl<'a> Lookup<'a> {
    pub const NONE: Self = Self::alone(None);

    /// With nothing loaded.
    pub const fn alone(release: Option<&'static ReleaseTable>) -> Self {
        Self {
            root: None,
            registry: None,
            release,
        }
    }

    /// For what is kept beyond one validation.
    pub fn without_root(self) -> Self {
        Self { root: None, ..self }
    }

    pub fn find(self, link: &Link) -> Option<&'a Profile> {
        link.derived.or_else(|| self.by_url(&link.canonical))
    }

    pub fn by_url(self, canonical: &str) -> Option<&'a Profile> {
        let loaded = self
            .registry
            .and_then(|registry| registry.profiles.get_with_version(canonical));
        let own = || self.in_specification(canonical::unversioned(canonical));
        let Some((version, held)) = loaded else {
            return self
                .root
                .and_then(|root| root.relative(canonical))
                .or_else(own);
        };
        // The model's copy has the corrections that a loaded copy of the specification lacks.
        let is_copy = self
            .release
            .is_some_and(|release| release.version == version);
        is_copy.then(own).flatten().or(Some(held.profile()))
    }

    pub fn in_specification(self, url: &str) -> Option<&'static Profile> {
        specification::profile(self.release?, url)
    }

    /// The type that a URL such as `http://hl7.org/fhir/StructureDefinition/Patient` defines.
    pub fn core_type(self, link: &Link) -> Option<&'static Type> {
        self.release?.find_type(link.core_name()?)
    }

    pub fn rules(self, profile: &Profile) -> Result<&Rules, &LoadError> {
        profile.rules(self)
    }

    /// The rules that a link names: `None` for an element that its profile says nothing about.
    pub fn element(self, link: &Link) -> Result<Option<&'a Element>, String> {
        let profile = self
            .find(link)
            .ok_or_else(|| self.absence(&link.canonical))?;
        Ok(self
            .rules(profile)
            .map_err(ToString::to_string)?
            .root
            .find(&link.element))
    }

    /// Says that a profile is not loaded, and which versions of it are.
    pub fn absence(self, canonical: &str) -> String {
        let url = canonical::unversioned(canonical);
        let versions: Vec<&str> = self
            .registry
            .iter()
            .flat_map(|registry| registry.profiles.versions(url))
            .collect();
        match versions.as_slice() {
            [] => format!("the profile {canonical} is not loaded"),
            _ => format!(
                "the profile {canonical} is not loaded, only its version {}",
                versions.join(" and ")
            ),
        }
    }
}
