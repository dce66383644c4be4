//! The line of profiles from one to its base type.

use super::MAX_LINEAGE;
use crate::model::Type;
use crate::package::{LoadError, LoadErrorKind};
use crate::profile::Profile;
use crate::profile::definition::{Definition, Header, Link};
use crate::profile::registry::Lookup;
use crate::profile::rules::is_a;

/// A profile and those that it builds on, itself first.
pub struct Lineage<'a> {
    pub definitions: Vec<&'a Definition>,
    /// The name of the type at the top.
    core: Option<&'static str>,
    /// The parent that is not at hand.
    missing: Option<&'a Link>,
}

impl<'a> Lineage<'a> {
    pub fn of(profile: &'a Profile, lookup: Lookup<'a>) -> Result<Self, LoadError> {
        let mut lineage = Self {
            definitions: Vec::new(),
            core: None,
            missing: None,
        };
        let mut profiles = vec![profile];
        let mut definition = profile.definition()?;
        loop {
            lineage.definitions.push(definition);
            let Some(link) = &definition.parent else {
                return Ok(lineage);
            };
            if let Some(core) = lookup.core_type(link) {
                lineage.core = Some(core.name());
                return Ok(lineage);
            }
            let Some(parent) = lookup.find(link) else {
                lineage.missing = Some(link);
                return Ok(lineage);
            };
            let circular = profiles.iter().any(|seen| std::ptr::eq(*seen, parent));
            profiles.push(parent);
            if circular {
                let names: Vec<&str> = profiles.iter().map(|profile| profile.label()).collect();
                return Err(LoadError::new(
                    LoadErrorKind::Circular,
                    format_args!("its bases are circular: {}", names.join(" → ")),
                ));
            }
            if profiles.len() > MAX_LINEAGE {
                return Err(LoadError::new(
                    LoadErrorKind::Limit,
                    format_args!("it builds on more than {MAX_LINEAGE} profiles"),
                ));
            }
            definition = parent
                .definition()
                .map_err(|error| error.within(format_args!("its base {}", parent.label())))?;
        }
    }

    /// Refuses a lineage in which some profile is of another type.
    pub fn constrains(&self, base: &'static Type) -> Result<(), LoadError> {
        for ancestor in &self.definitions {
            if !is_a(base, &ancestor.type_name) {
                let message = format!(
                    "it constrains {}, but builds on a profile of {}",
                    base.name(),
                    ancestor.type_name
                );
                return Err(LoadError::new(LoadErrorKind::Broken, message));
            }
        }
        if let Some(core) = self.core.filter(|core| !is_a(base, core)) {
            let message = format!(
                "it constrains {}, but its `baseDefinition` is {core}",
                base.name()
            );
            return Err(LoadError::new(LoadErrorKind::Broken, message));
        }
        Ok(())
    }

    /// The parent that is not at hand, unless a snapshot holds its rules.
    pub fn missing_rules(&self) -> Option<&'a Link> {
        self.missing.filter(|_| {
            self.definitions
                .iter()
                .all(|definition| definition.snapshot.is_empty())
        })
    }

    pub fn header(&self) -> Header {
        let headers = || self.definitions.iter().map(|definition| &definition.header);
        let mut header = headers().next().cloned().unwrap_or_default();
        header.contexts = headers()
            .map(|header| &header.contexts)
            .find(|contexts| !contexts.is_empty())
            .cloned()
            .unwrap_or_default();
        header.context_invariants = headers()
            .flat_map(|header| &header.context_invariants)
            .cloned()
            .collect();
        header
    }
}
