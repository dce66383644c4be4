//! Which codes a value set has: by a user's check, by what is loaded, by the release's own lists, or by form.

mod code_list;
mod code_system;
mod concept;
mod concept_map;
mod expansion;
mod filter;
mod imports;
mod index;
mod language;
mod loaded;
pub mod media_type;
mod membership;
mod missing;
mod names;
mod open_set;
mod published;
pub mod specification;
mod value_set;
pub mod versions;

pub use code_list::ListedCode;
pub use code_system::CodeSystem;
pub use concept::{Concept, Property, STANDARD_PROPERTIES};
pub use concept_map::{ConceptMap, Dependency, MapGroup, Mapping, Unmapped};
pub use expansion::{ExpandedCode, Expander, Member};
pub use filter::whole_match;
pub use loaded::LoadedTerminology;
pub use membership::{Membership, MembershipTest, Sighting};
pub use missing::Missing;
pub use names::{DisplayVerdict, Languages, Name, Names};
pub use open_set::OpenSet;
pub use value_set::ValueSet;
pub use versions::Versions;

use crate::base::canonical;
use crate::model::ReleaseTable;

/// A question for a terminology check. See [`terminology`](crate::ValidatorBuilder::terminology).
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct CodeQuery<'a> {
    pub(crate) system: Option<&'a str>,
    pub(crate) code: &'a str,
    pub(crate) value_set: Option<&'a str>,
}

impl<'a> CodeQuery<'a> {
    /// The code system. An element of the type `code` names none.
    pub fn system(&self) -> Option<&'a str> {
        self.system
    }

    /// The code.
    pub fn code(&self) -> &'a str {
        self.code
    }

    /// The value set that the code must be in. With `None`, the question is whether the system has
    /// the code.
    pub fn value_set(&self) -> Option<&'a str> {
        self.value_set
    }
}

/// A user's terminology check.
pub type CodeCheck<'a> = dyn Fn(&CodeQuery<'_>) -> Option<bool> + Send + Sync + 'a;

/// Where to look for a value set or a code system: among those that are loaded, then in the release.
#[derive(Clone, Copy)]
pub struct Terminology<'a> {
    pub loaded: Option<&'a LoadedTerminology>,
    pub release: Option<&'static ReleaseTable>,
}

impl<'a> Terminology<'a> {
    /// Whether a value set has a code: in `system`, or with `None` in any. `None` if that cannot be told.
    pub fn member_of(
        self,
        check: Option<&CodeCheck<'_>>,
        system: Option<&str>,
        code: &str,
        value_set: &'a str,
    ) -> Option<bool> {
        let query = CodeQuery {
            system,
            code,
            value_set: Some(value_set),
        };
        let by_definition = || match MembershipTest::new(self, system, code).by_url(value_set) {
            Membership::Known(found) => Some(found),
            Membership::Unknown(_) => None,
        };
        (check.and_then(|check| check(&query)))
            .or_else(by_definition)
            .or_else(|| Some(OpenSet::find(value_set)?.admits(system, code)))
    }

    /// The loaded value set, if it can be read.
    pub fn value_set(self, canonical: &str) -> Option<&'a ValueSet> {
        let (url, version) = canonical::split(canonical);
        self.loaded?.value_set(url, version)?.get().ok()
    }

    /// The loaded code system, if it can be read. If none is loaded, the program's copy of HL7's.
    #[inline]
    pub fn code_system(self, url: &str, version: Option<&str>) -> Option<&'a CodeSystem> {
        let loaded = self.loaded.filter(|loaded| loaded.may_know(url))?;
        let (url, in_url) = canonical::split(url);
        let version = in_url.or(version.filter(|version| *version != "*"));
        match loaded.own_code_system(url, version) {
            Some(system) => system.get().ok(),
            None => loaded.published(url, version),
        }
    }

    /// What [`code_system`](Self::code_system) finds, or else the codes that the release lists of it.
    pub fn known_system(self, url: &str, version: Option<&str>) -> Option<&'a CodeSystem> {
        self.code_system(url, version)
            .or_else(|| specification::as_code_system(self.release?, url))
    }

    /// What is missing, where a code system was not found.
    pub fn absence(self, system: &'a str, version: Option<&'a str>) -> Missing<'a> {
        let loaded = self
            .loaded
            .and_then(|loaded| loaded.own_code_system(system, version));
        match (loaded.map(|loaded| loaded.get()), version) {
            (Some(Err(error)), _) => Missing::Unreadable(error),
            (_, Some(version)) if self.code_system(system, None).is_some() => {
                Missing::Version { system, version }
            }
            _ => Missing::CodeSystem(system),
        }
    }

    /// Whether a value set needs no resource, because the release, a grammar or its own URL defines it.
    pub fn is_built_in(self, canonical: &str) -> bool {
        let is_listed = |release| specification::as_value_set(release, canonical).is_some();
        OpenSet::find(canonical).is_some()
            || membership::implied(canonical).is_some()
            || self.release.is_some_and(is_listed)
    }
}
