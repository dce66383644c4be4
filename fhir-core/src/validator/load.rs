//! The methods of a validator's builder that load profiles.

use std::path::Path;

use crate::model::Release;
use crate::package::dependencies::{self, LoadPlan};
use crate::package::{LoadError, PackageCache, PackageReader};
use crate::profile::Loader;
use crate::terminology_service::TerminologyService;
use crate::validator::{Validator, ValidatorBuilder};

impl<R: Release> Validator<R> {
    /// Answers questions about codes from what this validator has loaded, and from the release's own value sets.
    pub fn terminology(&self) -> TerminologyService {
        TerminologyService::new(
            &self.registry().terminology,
            R::table(),
            &self.settings().limits,
        )
    }

    /// A sentence for each dependency of a loaded package that is missing, with the command that gets it into
    /// this cache, for each that another version stands in for, and for each broken profile that
    /// [`load_guides`](ValidatorBuilder::load_guides) was given as a file of its own.
    pub fn package_notes(&self, cache: &PackageCache) -> Vec<String> {
        let mut notes = dependencies::notes(&self.registry().packages, cache, R::table());
        let flaws = self.registry().flaws.iter();
        notes
            .extend(flaws.map(|flaw| format!("{flaw}. Data that this flaw touches gets an error")));
        notes
    }
}

impl<R: Release> ValidatorBuilder<R> {
    /// Loads the StructureDefinitions, ValueSets, CodeSystems and ConceptMaps of a package (`.tgz`), a folder, or a file of JSON or XML.
    ///
    /// A resource is then checked against each loaded profile that its `meta.profile` names, and
    /// each extension against its loaded definition. Things may be loaded in any order.
    /// Packages need the feature `packages`. Limits that are set after this call do not apply to it.
    ///
    /// # Errors
    /// If the path cannot be read, holds a broken file or no definition, or is a package of another release.
    /// A broken or circular profile in a file of its own is refused here. One in a package or a
    /// folder is an error of each resource that needs it.
    pub fn load(mut self, path: impl AsRef<Path>) -> Result<Self, LoadError> {
        self.loader().load_path(path.as_ref())?;
        Ok(self)
    }

    /// Loads guides, and from the cache all that they depend on. Nothing is fetched.
    ///
    /// Each guide is `NAME#VERSION` of a package in the cache, or else a path as for [`load`](Self::load).
    /// A dependency that the cache has only in another version is used in that one, and one that it lacks is
    /// left out. A broken profile is kept, and costs only the data that touches it. [`Validator::package_notes`]
    /// tells of all three.
    ///
    /// # Errors
    /// As for [`load`](Self::load), and if the cache lacks a package that is named here.
    pub fn load_guides(
        mut self,
        cache: &PackageCache,
        guides: impl IntoIterator<Item = impl AsRef<Path>>,
    ) -> Result<Self, LoadError> {
        let (guides, limits) = (Vec::from_iter(guides), self.settings.limits.clone());
        let sources: Vec<&Path> = guides.iter().map(AsRef::as_ref).collect();
        let plan = LoadPlan::new(
            cache,
            &sources,
            &self.settings.profiles.packages,
            R::table(),
            &limits,
        )?;
        let dependencies = plan.dependencies.into_iter().map(|path| (path, true));
        for (path, is_cached) in dependencies.chain(plan.sources) {
            match is_cached {
                // A package may do no more than gather others.
                true => _ = PackageReader::new(&mut self.loader(), &limits).path(&path)?,
                false => {
                    let mut loader = self.loader();
                    loader.notes_flaws = true;
                    loader.load_path(&path)?;
                }
            }
        }
        Ok(self)
    }

    /// Loads a StructureDefinition, a ValueSet, a CodeSystem, a ConceptMap, or a Bundle of them.
    ///
    /// # Errors
    /// If the JSON is broken or holds no definition, or a profile is broken or circular.
    pub fn load_json(mut self, json: impl AsRef<[u8]>) -> Result<Self, LoadError> {
        self.loader()
            .load(|reader| reader.bytes(json.as_ref()).map(|()| true))?;
        Ok(self)
    }

    /// The same as [`load_json`](Self::load_json), for XML. The build must have the definitions' resource types.
    ///
    /// # Errors
    /// If the XML cannot be read without loss or holds no definition, or a profile is broken or circular.
    pub fn load_xml(self, xml: impl AsRef<[u8]>) -> Result<Self, LoadError> {
        self.load_json(xml)
    }

    /// Loads a package (`.tgz`) from a reader. Nothing is written to disk.
    ///
    /// # Errors
    /// If the package is damaged, is for another release, or unpacks to more than the limit `package_bytes`.
    #[cfg(feature = "packages")]
    pub fn load_package(mut self, package: impl std::io::Read) -> Result<Self, LoadError> {
        self.loader()
            .load(|reader| reader.package(package).map(|()| false))?;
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

    pub(crate) fn loader(&mut self) -> Loader<'_> {
        Loader::new(
            &mut self.settings.profiles,
            R::table(),
            &self.settings.limits,
        )
    }
}
