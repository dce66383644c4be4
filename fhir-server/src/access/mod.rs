//! What a caller may reach.
//!
//! [`admit`](crate::rest::admit) refuses a route that the caller's scopes cannot allow. A route that it
//! lets through gets at the store only by this module's [`Reader`] and [`Writer`], for which what the
//! scopes do not grant does not exist.

mod history;
mod judge;
mod reader;
mod scope;
#[cfg(test)]
mod tests;
mod writer;

use std::collections::HashMap;
use std::sync::{Arc, Mutex};

pub(crate) use reader::Reader;
use scope::Grant;
pub(crate) use scope::{AccessToken, Permissions};
pub(crate) use writer::Writer;

use crate::audit::Trail;
use crate::failure::{Failure, Result};
use crate::json::quote;
use crate::search::catalog::Catalog;
use crate::search::filter::Filter;

/// Who sent a request.
pub(crate) enum Caller {
    /// A token is needed, and none was accepted.
    Unknown,
    /// Anyone who can reach a server that needs no token.
    Anyone,
    /// The holder of the server's own token.
    Operator,
    #[cfg_attr(not(feature = "smart"), allow(dead_code))]
    Bearer(Arc<AccessToken>),
}

/// One request's rights, and the record of how it used them.
pub(crate) struct Access {
    pub caller: Caller,
    pub trail: Trail,
    /// `None` is everything.
    grants: Option<Vec<Grant>>,
    /// Those that have been needed.
    criteria: Mutex<Criteria>,
}

/// The criteria of a grant, by its index, for a type. `None` if they cannot be used.
type Criteria = HashMap<(usize, &'static str), Option<Vec<Filter>>>;

impl Access {
    pub fn new(caller: Caller, trail: Trail, catalog: &Catalog, base: &str) -> Self {
        let grants = match &caller {
            Caller::Unknown => Some(Vec::new()),
            Caller::Anyone | Caller::Operator => None,
            Caller::Bearer(claims) => Some(claims.grants(catalog, base)),
        };
        Self {
            caller,
            trail,
            grants,
            criteria: Mutex::default(),
        }
    }

    fn has(&self, test: impl Fn(&Grant) -> bool) -> bool {
        self.grants.as_ref().is_none_or(|all| all.iter().any(test))
    }

    /// Whether it has one of the permissions for some resources of the type.
    pub fn reaches(&self, catalog: &Catalog, wanted: Permissions, resource_type: &str) -> bool {
        self.has(|grant| grant.covers(catalog, wanted, resource_type))
    }

    /// Whether it has one of the permissions for every resource of the type.
    pub fn reaches_all(&self, catalog: &Catalog, wanted: Permissions, resource_type: &str) -> bool {
        self.has(|grant| grant.covers_all(catalog, wanted, resource_type))
    }

    /// Needs one of the permissions for some resources of the type, or of any type.
    pub fn require(
        &self,
        catalog: &Catalog,
        wanted: Permissions,
        resource_type: Option<&str>,
    ) -> Result<()> {
        let reaches = |name: &&str| self.reaches(catalog, wanted, name);
        match resource_type {
            Some(name) if reaches(&name) => Ok(()),
            None if catalog.served.iter().any(reaches) => Ok(()),
            _ => Err(self.lacks(wanted, resource_type.unwrap_or("any type"))),
        }
    }

    /// Needs one of the permissions for every resource of the type, or of every type.
    pub fn require_all(
        &self,
        catalog: &Catalog,
        wanted: Permissions,
        resource_type: Option<&str>,
    ) -> Result<()> {
        let reaches = |name: &&str| self.reaches_all(catalog, wanted, name);
        match resource_type {
            Some(name) if reaches(&name) => Ok(()),
            None if catalog.served.iter().all(reaches) => Ok(()),
            name => Err(self.lacks(wanted, &format!("every {}", name.unwrap_or("resource")))),
        }
    }

    /// Needs each of the permissions from `system/` scopes, for every resource of the type, or of every type.
    pub fn require_system(
        &self,
        catalog: &Catalog,
        needed: Permissions,
        resource_type: Option<&str>,
    ) -> Result<()> {
        let reaches = |name: &&str| {
            needed
                .each()
                .all(|one| self.has(|own| own.is_system && own.covers_all(catalog, one, name)))
        };
        match resource_type {
            Some(name) if reaches(&name) => Ok(()),
            None if catalog.served.iter().all(reaches) => Ok(()),
            name => Err(self.deny(format!(
                "This needs the scope system/{}.{needed}",
                name.unwrap_or("*")
            ))),
        }
    }

    pub fn lacks(&self, wanted: Permissions, what: &str) -> Failure {
        let letters: Vec<String> = wanted.each().map(|one| format!("\"{one}\"")).collect();
        self.deny(format!(
            "No scope of the token grants {} for {what}",
            letters.join(" or ")
        ))
    }

    fn deny(&self, message: String) -> Failure {
        self.trail.denied(&message, None);
        Failure::insufficient_scope(message)
    }

    /// The one patient that all its scopes are confined to.
    pub fn only_patient(&self) -> Option<&str> {
        let (first, rest) = self.grants.as_ref()?.split_first()?;
        let patient = first.patient.as_deref();
        patient.filter(|_| rest.iter().all(|other| other.patient == first.patient))
    }

    /// The id under which the store keeps this caller's export or saved query, so that no other finds
    /// it. A renewed token has the same.
    fn own_id(&self, id: &str) -> String {
        let Caller::Bearer(claims) = &self.caller else {
            return id.into();
        };
        let parts = [
            &claims.subject,
            &claims.client,
            &claims.user,
            &claims.patient,
        ];
        let parts = parts.map(|part| quote(part.as_deref().unwrap_or_default()));
        parts.concat() + id
    }
}
