//! Which codes a value set has: by a user's check, by what is loaded, by the release's own lists, or by form.

mod code_system;
mod expansion;
mod filter;
mod language;
pub mod media_type;
mod membership;
mod open_set;
pub mod specification;
mod value_set;

use std::sync::Arc;

pub use code_system::CodeSystem;
pub use expansion::ExpandedCode;
pub use filter::whole_match;
pub use membership::{Membership, MembershipTest};
pub use open_set::OpenSet;
pub use value_set::ValueSet;

use crate::base::canonical;
use crate::format::json::Members;
use crate::model::ReleaseTable;
use crate::package::{Catalog, Deferred};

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

/// The value sets and code systems that have been loaded.
#[derive(Clone, Default)]
pub struct LoadedTerminology {
    value_sets: Catalog<Arc<Deferred<ValueSet>>>,
    code_systems: Catalog<Arc<Deferred<CodeSystem>>>,
}

impl LoadedTerminology {
    /// Keeps a resource if it is a ValueSet or a CodeSystem, and says whether it was.
    pub fn add(&mut self, members: &Members<'_>, json: &str) -> bool {
        let version = members.text("version");
        match (members.text("resourceType").as_deref(), members.text("url")) {
            (Some("ValueSet"), Some(url)) => self.value_sets.insert(
                &url,
                version.as_deref(),
                Deferred::new(json, ValueSet::read),
            ),
            (Some("CodeSystem"), Some(url)) => self.code_systems.insert(
                &url,
                version.as_deref(),
                Deferred::new(json, CodeSystem::read),
            ),
            _ => return false,
        }
        true
    }
}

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
        self.loaded?.value_sets.get(canonical)?.get().ok()
    }

    /// The loaded code system, if it can be read.
    #[inline]
    pub fn code_system(self, url: &str, version: Option<&str>) -> Option<&'a CodeSystem> {
        let systems = Some(&self.loaded?.code_systems).filter(|systems| !systems.is_empty())?;
        let (url, in_url) = canonical::split(url);
        let (_, system) =
            systems.find(url, in_url.or(version.filter(|version| *version != "*")))?;
        system.get().ok()
    }
}
