//! What a validator says about the profiles that it has loaded.

use super::definition::Link;
use super::error::{LoadError, LoadErrorKind};
use super::registry::Registry;
use super::{Profile, specification};
use crate::release::{Release, ReleaseTable};
use crate::report::{nearest, printable};
use crate::validate::Validator;

impl<R: Release> Validator<R> {
    /// The URL of each loaded profile of a resource, with the name of the resource's type.
    #[doc(hidden)]
    pub fn profiles(&self) -> Vec<(&str, &str)> {
        self.settings().profiles.resource_profiles(R::table())
    }

    /// The packages, as `name#version`, that a loaded package depends on and that are not loaded.
    ///
    /// Whatever goes unchecked for want of them gets a warning where it stands.
    pub fn missing_dependencies(&self) -> Vec<String> {
        self.settings().profiles.missing_dependencies()
    }

    /// Why each loaded profile that cannot be used is broken. This compiles them all.
    pub fn broken_profiles(&self) -> Vec<LoadError> {
        self.settings().profiles.broken(R::table())
    }
}

impl Registry {
    /// The usable profile, or the type of the specification, that a user names.
    pub(crate) fn named(
        &self,
        release: &'static ReleaseTable,
        canonical: &str,
    ) -> Result<&Profile, LoadError> {
        let profile = self.find(release, canonical)?;
        profile.rules(self.lookup(release)).map_err(Clone::clone)?;
        Ok(profile)
    }

    pub(super) fn find(
        &self,
        release: &'static ReleaseTable,
        canonical: &str,
    ) -> Result<&Profile, LoadError> {
        let (lookup, link) = (self.lookup(release), Link::to(canonical));
        let plain = lookup
            .core_type(&link)
            .map(|ty| specification::plain(release, ty));
        plain.or_else(|| lookup.find(&link)).ok_or_else(|| {
            fn last(url: &str) -> &str {
                url.rsplit('/').next().unwrap_or(url)
            }
            let urls = || self.profiles.items().map(|held| held.profile().url());
            let name = nearest(last(link.url()), urls().map(last));
            let hint = match urls().filter(|url| Some(last(url)) == name).min() {
                Some(url) if url == link.url() => String::new(),
                Some(url) => format!(" (did you mean {url}?)"),
                None => {
                    "; load its package or its file first, as a URL is never fetched".to_owned()
                }
            };
            LoadError::new(LoadErrorKind::NotFound, lookup.absence(canonical) + &hint)
        })
    }

    /// The URL of each profile of a resource, with the resource's type.
    fn resource_profiles(&self, release: &'static ReleaseTable) -> Vec<(&str, &str)> {
        let definitions = self
            .profiles
            .items()
            .filter_map(|held| held.profile().definition().ok());
        let mut profiles: Vec<_> = definitions
            .map(|definition| {
                (
                    definition.header.url.as_str(),
                    definition.type_name.as_str(),
                )
            })
            .collect();
        profiles.retain(|(url, name)| !url.is_empty() && release.resource(name).is_some());
        profiles.sort_unstable();
        profiles.dedup();
        profiles
    }

    fn missing_dependencies(&self) -> Vec<String> {
        let is_core = |name: &str| {
            name.starts_with("hl7.fhir.r")
                && (name.ends_with(".core") || name.ends_with(".expansions"))
        };
        let wanted = self
            .packages
            .iter()
            .flat_map(|package| &package.dependencies);
        let missing = wanted.filter(|(name, _)| {
            !is_core(name) && !self.packages.iter().any(|package| package.name == *name)
        });
        let mut missing: Vec<String> = missing
            .map(|(name, version)| printable(&format!("{name}#{version}")))
            .collect();
        missing.sort();
        missing.dedup();
        missing
    }

    fn broken(&self, release: &'static ReleaseTable) -> Vec<LoadError> {
        let lookup = self.lookup(release);
        let errors = self
            .profiles
            .items()
            .filter_map(|held| lookup.rules(held.profile()).err());
        let mut errors: Vec<LoadError> = errors
            .filter(|error| error.kind() != LoadErrorKind::Unsupported)
            .cloned()
            .collect();
        errors.sort_by_key(ToString::to_string);
        errors
    }
}
