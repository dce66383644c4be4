//! What a registry says about the profiles that it holds.

use super::definition::Link;
use super::registry::Registry;
use super::{Profile, specification};
use crate::base::{nearest, printable};
use crate::model::ReleaseTable;
use crate::package::{LoadError, LoadErrorKind};

impl Registry {
    /// The usable profile, or the type of the specification, that a user names.
    pub fn named(
        &self,
        release: &'static ReleaseTable,
        canonical: &str,
    ) -> Result<&Profile, LoadError> {
        let profile = self.find(release, canonical)?;
        profile.rules(self.lookup(release)).map_err(Clone::clone)?;
        Ok(profile)
    }

    pub fn find(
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
    pub fn resource_profiles(&self, release: &'static ReleaseTable) -> Vec<(&str, &str)> {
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

    pub fn missing_dependencies(&self) -> Vec<String> {
        let missing = crate::package::dependencies::missing(&self.packages);
        missing
            .iter()
            .map(|id| printable(&id.to_string()))
            .collect()
    }

    pub fn unused(&self) -> Vec<String> {
        let mut unused: Vec<String> = self
            .documents
            .unused
            .iter()
            .map(|name| printable(name))
            .collect();
        unused.sort();
        unused.dedup();
        unused
    }

    pub fn broken(&self, release: &'static ReleaseTable) -> Vec<LoadError> {
        let lookup = self.lookup(release);
        let errors = self
            .profiles
            .items()
            .filter_map(|held| held.profile().compile(lookup).err());
        let mut errors: Vec<LoadError> = errors
            .filter(|error| error.kind() != LoadErrorKind::Unsupported)
            .collect();
        errors.sort_by_key(ToString::to_string);
        errors
    }
}
