//! The parts of a literal reference.

use fhir_core::unstable::RestfulUrl;
use fhir_core::unstable::model::Node;

use super::catalog::Catalog;
use super::entry::Term;

/// A [`RestfulUrl`] of one of the release's types, as the index holds it: its base has no closing slash.
pub(crate) struct Literal<'a> {
    pub base: Option<&'a str>,
    pub resource_type: &'static str,
    pub id: &'a str,
    pub version: Option<&'a str>,
}

impl<'a> Literal<'a> {
    pub fn parse(catalog: &Catalog, text: &'a str) -> Option<Self> {
        let url = RestfulUrl::parse(text).filter(RestfulUrl::is_valid)?;
        Some(Self {
            base: url.base.strip_suffix('/'),
            resource_type: catalog.resource_type(url.resource_type)?,
            id: url.id,
            version: url.version,
        })
    }

    pub(super) fn term(&self) -> Term {
        Term::new(self.id, self.resource_type)
            .exact(self.base)
            .version(self.version)
    }

    /// Whether it names a resource of the server at `base`.
    pub fn is_local(&self, base: &str) -> bool {
        self.base.is_none_or(|own| own == base)
    }
}

/// Calls `found` with each `Reference.reference` and `Attachment.url`, and whether it is the former.
/// A Bundle has none, since its references are among its own entries.
pub(crate) fn each_reference<'a>(node: Node<'a>, found: &mut dyn FnMut(&'a str, bool)) {
    match node.ty().name() {
        "Bundle" => return,
        "Reference" => node
            .get_str("reference")
            .into_iter()
            .for_each(|text| found(text, true)),
        "Attachment" => node
            .get_str("url")
            .into_iter()
            .for_each(|text| found(text, false)),
        _ => {}
    }
    for child in node.fields().flat_map(|(_, field)| field.iter()) {
        each_reference(child, found);
    }
}
