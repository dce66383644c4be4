//! The parts of a literal reference.

use fhir_core::unstable::RestfulUrl;

use super::catalog::resource_type;

/// A [`RestfulUrl`] of one of the release's types, as the index holds it: its base has no closing slash.
pub(crate) struct Literal<'a> {
    pub base: Option<&'a str>,
    pub resource_type: &'static str,
    pub id: &'a str,
    pub version: Option<&'a str>,
}

impl<'a> Literal<'a> {
    pub fn parse(text: &'a str) -> Option<Self> {
        let url = RestfulUrl::parse(text).filter(RestfulUrl::is_valid)?;
        Some(Self {
            base: url.base.strip_suffix('/'),
            resource_type: resource_type(url.resource_type)?,
            id: url.id,
            version: url.version,
        })
    }

    /// Whether it names a resource of the server at `base`.
    pub fn is_local(&self, base: &str) -> bool {
        self.base.is_none_or(|own| own == base)
    }
}
