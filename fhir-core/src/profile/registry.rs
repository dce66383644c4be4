//! What a validator has loaded, and the finding of a profile by its URL.

use super::definition::Link;
pub use super::load::document::{Documents, Prepared};
use super::rules::{ElementRules, Rules};
use super::{Profile, specification};
use crate::base::canonical;
use crate::model::{ReleaseTable, Type};
use crate::package::{Catalog, LoadError, Manifest};
use crate::terminology::{LoadedTerminology, Terminology};

#[derive(Clone, Default)]
pub struct Registry {
    pub profiles: Catalog<RegisteredProfile>,
    pub terminology: LoadedTerminology,
    pub documents: Documents,
    /// The canonical URLs of the profiles that every resource is checked against.
    pub chosen: Vec<Link>,
    /// Profiles that were loaded one by one, and whose parents have not been loaded yet.
    pub orphans: Vec<String>,
    /// What is wrong with the profiles that were loaded alone, and kept in spite of it.
    pub flaws: Vec<LoadError>,
    pub packages: Vec<Manifest>,
}

#[derive(Clone)]
pub enum RegisteredProfile {
    Loaded(Box<Profile>),
    Derived(&'static Profile),
}

impl RegisteredProfile {
    pub fn profile(&self) -> &Profile {
        match self {
            Self::Loaded(profile) => profile,
            Self::Derived(profile) => profile,
        }
    }
}

impl Registry {
    pub fn lookup(&self, release: &'static ReleaseTable) -> Lookup<'_> {
        Lookup {
            root: None,
            registry: Some(self),
            release: Some(release),
        }
    }
}

/// Where to look for what a URL names: among what is loaded, in the root's family, and in the specification.
#[derive(Clone, Copy)]
pub struct Lookup<'a> {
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

    pub fn terminology(self) -> Terminology<'a> {
        Terminology {
            loaded: self.registry.map(|registry| &registry.terminology),
            release: self.release,
        }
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
    pub fn element(self, link: &Link) -> Result<Option<&'a ElementRules>, String> {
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
