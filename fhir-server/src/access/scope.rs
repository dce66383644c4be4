//! SMART's scopes, and what each grants.

use std::fmt;

use fhir_core::unstable::is_id;

use crate::rest::request::Query;
use crate::search::catalog::Catalog;
use crate::search::ownership::Standing;
use crate::search::reference::Literal;

/// What a scope may start with, where it has to be a URI.
const URI_PREFIX: &str = "http://smarthealthit.org/fhir/scopes/";
const LETTERS: &str = "cruds";

/// Some of the letters `cruds`. Where they are asked for, any one of them is enough.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Permissions(u8);

impl Permissions {
    pub const CREATE: Self = Self(1);
    pub const READ: Self = Self(2);
    pub const UPDATE: Self = Self(4);
    pub const DELETE: Self = Self(8);
    pub const SEARCH: Self = Self(16);
    /// For what a search comes upon besides its matches.
    pub const SEE: Self = Self(Self::READ.0 | Self::SEARCH.0);
    pub const ANY: Self = Self(31);

    /// Letters out of order grant nothing, so that a word such as `read` never means `rd`.
    fn parse(text: &str) -> Option<Self> {
        let mut rest = match text {
            "read" => "rs",
            "write" => "cud",
            "*" => LETTERS,
            letters => letters,
        };
        let mut bits = 0;
        for (place, letter) in LETTERS.char_indices() {
            if let Some(after) = rest.strip_prefix(letter) {
                (rest, bits) = (after, bits | 1 << place);
            }
        }
        (rest.is_empty() && bits != 0).then_some(Self(bits))
    }

    pub(super) fn each(self) -> impl Iterator<Item = Self> {
        let all = (0..LETTERS.len()).map(|place| Self(1 << place));
        all.filter(move |one| one.0 & self.0 != 0)
    }
}

impl fmt::Display for Permissions {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let own = LETTERS.char_indices();
        own.filter(|(place, _)| self.0 & 1 << place != 0)
            .try_for_each(|(_, letter)| write!(f, "{letter}"))
    }
}

/// What a verified access token says.
#[derive(Debug, Default)]
pub(crate) struct AccessToken {
    pub issuer: String,
    pub subject: Option<String>,
    pub client: Option<String>,
    /// `fhirUser`.
    pub user: Option<String>,
    pub patient: Option<String>,
    pub scopes: Vec<String>,
}

/// One scope, in the context of its token.
pub(super) struct Grant {
    pub is_system: bool,
    /// The one patient that it is confined to.
    pub patient: Option<String>,
    /// `None` is every type.
    resource_type: Option<&'static str>,
    permissions: Permissions,
    pub criteria: Query,
}

impl AccessToken {
    /// A scope that is not understood, or that lacks the patient that it needs, grants nothing.
    pub(super) fn grants(&self, catalog: &Catalog, base: &str) -> Vec<Grant> {
        let own_patient = |text: &str| {
            let url = Literal::parse(catalog, text)?;
            (url.resource_type == "Patient" && url.is_local(base)).then(|| url.id.to_owned())
        };
        let patient = self.patient.as_deref().and_then(|text| match is_id(text) {
            true => Some(text.to_owned()),
            false => own_patient(text),
        });
        // `user/` is what the user may reach, and for a patient or a relative that is one record.
        let user = self.user.as_deref().unwrap_or_default();
        let user_is = |name| user.split('/').any(|segment| segment == name);
        let users_patient = if user_is("Patient") {
            own_patient(user).map(Some)
        } else if user_is("RelatedPerson") || user_is("Person") {
            patient.clone().map(Some)
        } else {
            Some(None)
        };
        let grant = |scope: &String| {
            let scope = scope.strip_prefix(URI_PREFIX).unwrap_or(scope);
            let (level, rest) = scope.split_once('/')?;
            let (name, rest) = rest.split_once('.')?;
            let (letters, criteria) = match rest.split_once('?') {
                Some((letters, text)) => {
                    let criteria = Query::parse(text.as_bytes()).ok()?;
                    (letters, Some(criteria).filter(|all| !all.0.is_empty())?)
                }
                None => (rest, Query::default()),
            };
            Some(Grant {
                is_system: level == "system",
                patient: match level {
                    "system" => None,
                    "user" => users_patient.clone()?,
                    "patient" => Some(patient.clone()?),
                    _ => return None,
                },
                resource_type: match name {
                    "*" => None,
                    name => Some(catalog.served_type(name)?),
                },
                permissions: Permissions::parse(letters)?,
                criteria,
            })
        };
        let mut grants: Vec<Grant> = self.scopes.iter().filter_map(grant).collect();
        // The first grant that allows a write decides whether it is confined to a patient.
        grants.sort_by_key(|grant| grant.patient.is_some());
        grants
    }
}

impl Grant {
    /// Whether it gives one of the permissions for any resource of the type.
    pub fn covers(&self, catalog: &Catalog, wanted: Permissions, resource_type: &str) -> bool {
        let given = self.permissions.0 & wanted.0;
        given != 0
            && self.resource_type.is_none_or(|own| own == resource_type)
            && (self.patient.is_none()
                || match catalog.ownership().standing(resource_type) {
                    Standing::Record => true,
                    Standing::Definition | Standing::Directory => given & Permissions::SEE.0 != 0,
                    Standing::Unknown => false,
                })
    }

    /// Whether it gives one of the permissions for every resource of the type.
    pub fn covers_all(&self, catalog: &Catalog, wanted: Permissions, resource_type: &str) -> bool {
        self.covers(catalog, wanted, resource_type)
            && self.criteria.0.is_empty()
            && (self.patient.is_none()
                || catalog.ownership().standing(resource_type) == Standing::Definition)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn permissions_are_letters_in_order_or_the_words_of_v1() {
        let parse = |text| Permissions::parse(text).map(|own| own.to_string());
        for (text, letters) in [
            ("read", "rs"),
            ("write", "cud"),
            ("*", "cruds"),
            ("cruds", "cruds"),
            ("rd", "rd"),
            ("s", "s"),
        ] {
            assert_eq!(parse(text).as_deref(), Some(letters));
        }
        for text in ["", "sr", "dus", "rr", "rsx", "Read", "RS", "reads", "r*"] {
            assert_eq!(parse(text), None, "{text}");
        }
    }
}
