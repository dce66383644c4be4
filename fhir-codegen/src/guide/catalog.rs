//! All the definitions that a guide can refer to: its own, its dependencies' and the specification's.

use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};

use fhir_core::Limits;
use fhir_core::unstable::CORE;
use fhir_core::unstable::canonical::unversioned;
use fhir_core::unstable::model::ReleaseTable;
use fhir_core::unstable::package::PackageReader;
use fhir_core::unstable::profile::definition::Definition;
use fhir_core::unstable::profile::registry::Lookup;
use fhir_core::unstable::profile::{Loader, Profile, Registry};
use fhir_core::unstable::terminology::specification;

use super::spelling;
use crate::Error;

pub(super) struct Catalog {
    pub(super) release: &'static ReleaseTable,
    registry: Registry,
    /// The URL of each of the guide's own StructureDefinitions, and the same with its version.
    pub(super) own: BTreeMap<String, String>,
}

impl Catalog {
    pub(super) fn read(
        release: &'static ReleaseTable,
        path: &Path,
        dependencies: &[PathBuf],
    ) -> Result<Self, Error> {
        let (mut registry, limits) = (Registry::default(), Limits::default());
        let mut load = |path: &Path| {
            let mut loader = Loader::new(&mut registry, release, &limits);
            PackageReader::new(&mut loader, &limits)
                .path(path)
                .map_err(Error::loading)?;
            Ok(loader.profiles)
        };
        // The guide comes last, so that its definitions replace any others with their URLs.
        for dependency in dependencies.iter().rev() {
            load(dependency)?;
        }
        let own: Vec<String> = load(path)?;
        if own.is_empty() {
            return Err(Error::new(path.display(), "holds no StructureDefinition"));
        }
        let own = own
            .into_iter()
            .map(|canonical| (unversioned(&canonical).to_owned(), canonical))
            .collect();
        let catalog = Self {
            release,
            registry,
            own,
        };
        for url in catalog.own.keys() {
            let version = catalog
                .definition(url)
                .and_then(|found| found.header.fhir_version.as_ref());
            if let Some(version) = version.filter(|version| !release.accepts_version(version)) {
                let cause = format!(
                    "is for FHIR {version}, and the release that was asked for is {}",
                    release.name
                );
                return Err(Error::new(url, cause));
            }
        }
        Ok(catalog)
    }

    pub(super) fn lookup(&self) -> Lookup<'_> {
        self.registry.lookup(self.release)
    }

    /// The StructureDefinition with this URL, whatever its version.
    pub(super) fn profile(&self, url: &str) -> Option<&Profile> {
        let url = unversioned(url);
        self.lookup()
            .by_url(self.own.get(url).map_or(url, String::as_str))
    }

    /// What it states, if it is a profile or an extension that can be read.
    pub(super) fn definition(&self, url: &str) -> Option<&Definition> {
        let definition = self.profile(url)?.definition().ok()?;
        spelling::is_url(&definition.header.url).then_some(definition)
    }

    /// Whether the validator knows this profile or value set without being given it.
    pub(super) fn is_built_in(&self, url: &str) -> bool {
        self.lookup().in_specification(url).is_some()
            || specification::value_set(self.release, url).is_some()
    }

    /// The name of the type that a URL stands for, if it is one of the specification's types.
    pub(super) fn type_name<'a>(&self, url: &'a str) -> Option<&'a str> {
        let is_type = |name: &&str| {
            self.release.has_resource_type(name) || self.release.find_type(name).is_some()
        };
        unversioned(url).strip_prefix(CORE).filter(is_type)
    }

    /// Whether an extension's definition, or one that it builds on, makes it a modifier.
    pub(super) fn is_modifier(&self, definition: &Definition) -> bool {
        let mut seen = BTreeSet::new();
        let parent = |child: &&Definition| self.definition(&child.parent.as_ref()?.canonical);
        let lineage = std::iter::successors(Some(definition), parent)
            .take_while(|one| seen.insert(&one.header.url));
        lineage
            .flat_map(Definition::rows)
            .any(|row| row.path.is_empty() && row.constraints.modifier)
    }

    /// Whether a value of the profile `from` can hold one of the profile `to`, or is one.
    pub(super) fn reaches(&self, from: &str, to: &str) -> bool {
        let (mut seen, mut next) = (BTreeSet::new(), vec![unversioned(from)]);
        while let Some(url) = next.pop() {
            if let Some(definition) = self.definition(url).filter(|_| seen.insert(url)) {
                let of_types = definition
                    .rows()
                    .flat_map(|row| &row.types)
                    .flat_map(|of| &of.profiles);
                next.extend(of_types.chain(&definition.parent).map(|link| link.url()));
            }
        }
        seen.contains(to)
    }
}
