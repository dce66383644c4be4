//! The methods of a validator and its builder that deal with profiles.

use std::path::Path;

use super::Loader;
use crate::profile::definition::Link;
use crate::profile::error::{LoadError, LoadErrorKind};
use crate::profile::registry::{Held, Lookup, Registry};
use crate::profile::{Profile, specification};
use crate::release::{Release, ReleaseTable};
use crate::report::{nearest, printable};
use crate::validate::{Validator, ValidatorBuilder};

impl<R: Release> ValidatorBuilder<R> {
    /// Loads the StructureDefinitions, ValueSets and CodeSystems of a package (`.tgz`), a folder or a JSON file.
    ///
    /// A resource is then checked against each loaded profile that its `meta.profile` names, and
    /// each extension against its loaded definition. Things may be loaded in any order.
    /// Packages need the feature `packages`. Limits that are set after this call do not apply to it.
    ///
    /// # Errors
    /// If the path cannot be read, holds broken JSON or no definition, or is a package of another release.
    /// A broken or circular profile in a file of its own is refused here. One in a package or a
    /// folder is an error of each resource that needs it.
    pub fn load(mut self, path: impl AsRef<Path>) -> Result<Self, LoadError> {
        self.loader().load_path(path.as_ref())?;
        Ok(self)
    }

    /// Loads a StructureDefinition, a ValueSet, a CodeSystem, or a Bundle of them.
    ///
    /// # Errors
    /// If the JSON is broken or holds no definition, or a profile is broken or circular.
    pub fn load_json(mut self, json: impl AsRef<[u8]>) -> Result<Self, LoadError> {
        self.loader().load_json(json.as_ref())?;
        Ok(self)
    }

    /// Loads a package (`.tgz`) from a reader. Nothing is written to disk.
    ///
    /// # Errors
    /// If the package is damaged, is for another release, or unpacks to more than the limit `package_bytes`.
    #[cfg(feature = "packages")]
    pub fn load_package(mut self, package: impl std::io::Read) -> Result<Self, LoadError> {
        let mut loader = self.loader();
        loader.package(package)?;
        loader.finish(false)?;
        Ok(self)
    }

    /// Checks every resource against this profile, whatever its `meta.profile` says.
    ///
    /// `canonical` is the URL, with or without `|version`, of a profile that has been loaded or is
    /// part of the specification. It is never fetched. Of several profiles, all apply.
    ///
    /// # Errors
    /// If no such profile has been loaded yet, or it is broken.
    pub fn profile(mut self, canonical: &str) -> Result<Self, LoadError> {
        self.loader().choose(canonical)?;
        Ok(self)
    }

    /// Loads the StructureDefinition in a file, and checks every resource against it.
    ///
    /// # Errors
    /// As for [`load`](Self::load), and if the file does not hold exactly one profile.
    pub fn profile_file(mut self, path: impl AsRef<Path>) -> Result<Self, LoadError> {
        self.loader().choose_file(path.as_ref())?;
        Ok(self)
    }

    /// Makes a derived profile known by its URL, as loading its StructureDefinition would.
    #[doc(hidden)]
    pub fn __derived(mut self, profile: &'static Profile) -> Result<Self, LoadError> {
        self.loader().add_derived(profile)?;
        Ok(self)
    }

    fn loader(&mut self) -> Loader<'_> {
        let (registry, limits) = (&mut self.settings.profiles, &self.settings.limits);
        Loader {
            registry,
            release: R::table(),
            limits,
            profiles: Vec::new(),
            count: 0,
            is_other_fhir: false,
        }
    }
}

impl<R: Release> Validator<R> {
    /// The URL of each loaded profile of a resource, with the name of the resource's type.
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
        profile
            .rules(Lookup {
                registry: Some(self),
                release: Some(release),
            })
            .map_err(Clone::clone)?;
        Ok(profile)
    }

    fn find(&self, release: &'static ReleaseTable, canonical: &str) -> Result<&Profile, LoadError> {
        let (lookup, link) = (
            Lookup {
                registry: Some(self),
                release: Some(release),
            },
            Link::to(canonical),
        );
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
        let lookup = Lookup {
            registry: Some(self),
            release: Some(release),
        };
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

impl Loader<'_> {
    fn load_path(&mut self, path: &Path) -> Result<(), LoadError> {
        let single = self.path(path)?;
        self.finish(single)
            .map_err(|error| error.within(path.display()))
    }

    fn load_json(&mut self, json: &[u8]) -> Result<(), LoadError> {
        self.bytes(json)?;
        self.finish(true)
    }

    fn finish(&mut self, single: bool) -> Result<(), LoadError> {
        if self.count == 0 && !self.is_other_fhir {
            let message = "there is no StructureDefinition, ValueSet or CodeSystem in it";
            return Err(LoadError::new(LoadErrorKind::Format, message));
        }
        self.verify(if single && self.count == 1 {
            self.profiles.clone()
        } else {
            Vec::new()
        })
    }

    fn choose_file(&mut self, path: &Path) -> Result<(), LoadError> {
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

    fn choose(&mut self, canonical: &str) -> Result<(), LoadError> {
        let lookup = Lookup {
            registry: Some(self.registry),
            release: Some(self.release),
        };
        if self
            .registry
            .find(self.release, canonical)?
            .compile(lookup)?
            .orphan
        {
            self.registry.orphans.push(canonical.to_owned());
        }
        let link = Link::to(canonical);
        if !self.registry.chosen.contains(&link) {
            self.registry.chosen.push(link);
        }
        Ok(())
    }

    fn add_derived(&mut self, profile: &'static Profile) -> Result<(), LoadError> {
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
        self.registry.profiles.insert(
            profile.url(),
            rules.header.version.as_deref(),
            Held::Derived(profile),
        );
        self.verify(Vec::new())
    }
}
