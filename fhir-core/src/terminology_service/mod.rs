//! Questions about codes, answered from the code systems, value sets and concept maps at hand.
//!
//! A [`TerminologyService`] comes from [`Validator::terminology`](crate::Validator::terminology), and
//! uses what that validator has loaded. It never uses the network, and does not ask the validator's
//! [terminology check](crate::ValidatorBuilder::terminology).

mod check;
mod error;
mod expand;
mod lookup;
#[doc(hidden)]
pub mod operations;
mod options;
mod translate;
mod validate;

use std::fmt;
use std::sync::Arc;

pub use crate::terminology::Dependency;
pub use error::{TerminologyError, TerminologyErrorKind};
pub use expand::Expansion;
pub use lookup::{Concept, Designation, Property, Subsumption};
pub use options::{Coded, Options};
pub use translate::{Relationship, Translation};
pub use validate::Validation;

use crate::base::{Limits, canonical};
use crate::format::json::Members;
use crate::model::ReleaseTable;
use crate::package::{LoadError, LoadErrorKind, Manifest, PackageReader, Receiver};
use crate::terminology::{
    CodeSystem, Languages, LoadedTerminology, Missing, Terminology, ValueSet, specification,
};

/// Expands value sets, validates codes, and looks them up, compares and translates them.
///
/// It is `Send + Sync`, and a clone shares what is loaded.
#[derive(Clone)]
pub struct TerminologyService {
    loaded: LoadedTerminology,
    release: &'static ReleaseTable,
    limits: Limits,
}

/// A value set that is loaded, or one that was made for a question.
enum SetHandle<'a> {
    Loaded(&'a ValueSet),
    Made(Arc<ValueSet>),
}

impl std::ops::Deref for SetHandle<'_> {
    type Target = ValueSet;

    fn deref(&self) -> &ValueSet {
        match self {
            Self::Loaded(set) => set,
            Self::Made(set) => set,
        }
    }
}

impl TerminologyService {
    pub(crate) fn new(
        loaded: &LoadedTerminology,
        release: &'static ReleaseTable,
        limits: &Limits,
    ) -> Self {
        Self {
            loaded: loaded.overlay(),
            release,
            limits: limits.clone(),
        }
    }

    /// A service that knows all that this one does, and can be added to without changing it. What is added
    /// hides what has the same URL here. The cost does not depend on what is loaded.
    #[must_use]
    pub fn overlay(&self) -> Self {
        Self::new(&self.loaded, self.release, &self.limits)
    }

    /// Adds a CodeSystem, a ValueSet, a ConceptMap, or a Bundle of them.
    ///
    /// # Errors
    /// If the JSON is broken, or holds none of those with a `url`.
    pub fn add_json(&mut self, json: impl AsRef<[u8]>) -> Result<(), LoadError> {
        let mut reader = PackageReader::new(&mut self.loaded, &self.limits);
        reader.bytes(json.as_ref())?;
        let message = "there is no CodeSystem, ValueSet or ConceptMap with a `url` in it";
        (reader.kept > 0)
            .then_some(())
            .ok_or_else(|| LoadError::new(LoadErrorKind::Format, message))
    }

    fn engine(&self) -> Terminology<'_> {
        Terminology {
            loaded: Some(&self.loaded),
            release: Some(self.release),
        }
    }

    fn value_set(
        &self,
        canonical: &str,
        options: &Options,
    ) -> Result<SetHandle<'_>, TerminologyError> {
        let (url, version) = options.versions.of_value_set(canonical);
        if let Some(set) = self.loaded.value_set(url, version) {
            let unreadable = |error| TerminologyError::of(Missing::Unreadable(error), canonical);
            return set.get().map(SetHandle::Loaded).map_err(unreadable);
        }
        // The release's lists are of its own version.
        let is_ours = version.is_none_or(|version| canonical::fits(self.release.version, version));
        if !is_ours || !self.engine().is_built_in(url) {
            return Err(TerminologyError::of(
                Missing::ValueSet(canonical),
                canonical,
            ));
        }
        let listed = specification::as_value_set(self.release, url);
        Ok(SetHandle::Made(
            listed.unwrap_or_else(|| Arc::new(ValueSet::importing(url))),
        ))
    }

    fn code_system(
        &self,
        url: &str,
        version: Option<&str>,
        options: &Options,
    ) -> Result<&CodeSystem, TerminologyError> {
        let (url, in_url) = canonical::split(url);
        let version = options.versions.of_system(url, in_url.or(version));
        let is_in_other_version = || self.engine().code_system(url, None).is_some();
        let listed =
            || (!is_in_other_version()).then(|| self.engine().known_system(url, version))?;
        match self.engine().code_system(url, version).or_else(listed) {
            Some(system) if system.supplements.is_some() => Err(TerminologyError::invalid(
                format_args!("{url} is a supplement, and defines no codes"),
            )),
            Some(system) => Ok(system),
            None => Err(TerminologyError::not_found(self.absence(url, version))),
        }
    }

    /// Says that a code system is not at hand, and which versions of it are.
    fn absence(&self, url: &str, version: Option<&str>) -> String {
        match self.engine().absence(url, version) {
            Missing::Unreadable(error) => format!("the code system {url} cannot be read: {error}"),
            Missing::Version { version, .. } => {
                let published = self
                    .loaded
                    .published(url, None)
                    .map(|system| &*system.version);
                let others = crate::base::alternatives(self.loaded.versions(url).chain(published));
                format!(
                    "the code system {url} is not loaded in version {version}, only in {others}"
                )
            }
            _ => format!("the code system {url} is not loaded"),
        }
    }

    /// The supplements that the options and the value set ask for.
    fn supplements(
        &self,
        set: Option<&ValueSet>,
        options: &Options,
    ) -> Result<Vec<&CodeSystem>, TerminologyError> {
        let mut found: Vec<&CodeSystem> = Vec::new();
        for url in options
            .supplements
            .iter()
            .chain(set.into_iter().flat_map(|set| &set.supplements))
        {
            let supplement = self
                .engine()
                .code_system(url, None)
                .filter(|it| it.supplements.is_some());
            let missing =
                || TerminologyError::not_found(format_args!("the supplement {url} is not loaded"));
            let supplement = supplement.ok_or_else(missing)?;
            if !found.iter().any(|other| std::ptr::eq(*other, supplement)) {
                found.push(supplement);
            }
        }
        Ok(found)
    }
}

/// The languages of the options, else of the value set's own parameter, else of the request, else of the value set.
fn languages(set: Option<&ValueSet>, options: &Options) -> Result<Languages, TerminologyError> {
    if let Some(text) = &options.languages {
        return Languages::parse(text).ok_or_else(|| {
            TerminologyError::invalid(format_args!(
                "\"{text:.60}\" is not a list of languages, such as de-CH,en"
            ))
        });
    }
    let own = set.and_then(|set| set.parameter("displayLanguage"));
    let others = [
        own,
        options.accepted_languages.as_deref(),
        set.map(|set| &*set.language),
    ];
    let mut parsed = others.into_iter().flatten().filter_map(Languages::parse);
    Ok(parsed
        .find(|languages| !languages.is_empty())
        .unwrap_or_default())
}

impl Receiver for LoadedTerminology {
    fn resource(&mut self, members: &Members<'_>, json: &str) -> Result<bool, LoadError> {
        Ok(self.add(members, json))
    }

    fn manifest(&mut self, _: Manifest) -> Result<(), LoadError> {
        Ok(())
    }
}

impl fmt::Debug for TerminologyService {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("TerminologyService")
            .field("release", &self.release.name)
            .finish_non_exhaustive()
    }
}

fn unless_empty(text: &str) -> Option<&str> {
    Some(text).filter(|text| !text.is_empty())
}
