//! The profiles that a user names: to check every resource against, or as a derived type.

use std::path::Path;

use super::Loader;
use crate::package::{LoadError, LoadErrorKind};
use crate::profile::Profile;
use crate::profile::compile::Purpose;
use crate::profile::definition::Link;
use crate::profile::registry::{Lookup, RegisteredProfile};

impl Loader<'_> {
    pub fn choose_file(&mut self, path: &Path) -> Result<(), LoadError> {
        self.load_path(path)?;
        let chosen = match std::mem::take(&mut self.profiles).as_slice() {
            [canonical] => self.choose(canonical),
            [] => Err(LoadError::new(
                LoadErrorKind::Format,
                "it is not a StructureDefinition",
            )),
            all => Err(LoadError::new(
                LoadErrorKind::Format,
                format_args!(
                    "it has {} profiles: load it, and name one by its URL",
                    all.len()
                ),
            )),
        };
        chosen.map_err(|error| error.within(path.display()))
    }

    pub fn choose(&mut self, canonical: &str) -> Result<(), LoadError> {
        let lookup = self.registry.lookup(self.release);
        let profile = self.registry.find(self.release, canonical)?;
        if profile.compile_for(lookup, Purpose::Validating)?.orphan {
            self.registry.orphans.push(canonical.to_owned());
        }
        let link = Link::to(canonical);
        if !self.registry.chosen.contains(&link) {
            self.registry.chosen.push(link);
        }
        Ok(())
    }

    pub fn add_derived(&mut self, profile: &'static Profile) -> Result<(), LoadError> {
        let rules = profile.rules(Lookup::NONE).map_err(Clone::clone)?;
        if rules
            .base
            .release()
            .is_some_and(|release| release != self.release)
        {
            return Err(LoadError::new(
                LoadErrorKind::Release,
                format_args!("{} is not for FHIR {}", profile.label(), self.release.name),
            ));
        }
        if profile.url().is_empty() {
            return Err(LoadError::new(
                LoadErrorKind::Format,
                format_args!("{} has no `url`", profile.label()),
            ));
        }
        for member in profile.family().items() {
            let version = member.derived().and_then(|derived| derived.version());
            if self.registry.profiles.find(member.url(), version).is_none() {
                self.registry.profiles.insert(
                    member.url(),
                    version,
                    RegisteredProfile::Derived(member),
                );
            }
        }
        self.registry.profiles.insert(
            profile.url(),
            rules.header.version.as_deref(),
            RegisteredProfile::Derived(profile),
        );
        self.verify(Vec::new())
    }
}
