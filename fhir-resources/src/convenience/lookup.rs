//! Finding an item of a list by its URL or system.

use super::sealed::Sealed;

/// Finds extensions by URL: in `extension`, `modifier_extension` or a primitive's `extensions()`.
///
/// ```
/// use fhir_resources::prelude::*;
/// use fhir_resources::r5::Patient;
///
/// const DONOR: &str = "https://example.org/StructureDefinition/donor";
/// let mut patient = Patient::default();
/// patient.extension.set_by_url(DONOR, true);
/// assert_eq!(patient.extension.by_url(DONOR).unwrap().value.to_type(), Some(true));
/// ```
pub trait ByUrl: Sealed {
    /// The release's `Extension`.
    type Extension;

    /// The extensions with this URL, in order.
    fn all_by_url<'a>(&'a self, url: &str) -> impl Iterator<Item = &'a Self::Extension>;

    /// The first extension with this URL.
    fn by_url(&self, url: &str) -> Option<&Self::Extension> {
        self.all_by_url(url).next()
    }
}

/// Changes a list of extensions by URL.
pub trait SetByUrl: Sealed {
    /// The release's `ExtensionValue`.
    type Value;

    /// Leaves one extension with this URL, which has this value: in the place of the first, or last.
    fn set_by_url(&mut self, url: &str, value: impl Into<Self::Value>);

    /// Removes the extensions with this URL, and says how many there were.
    fn remove_by_url(&mut self, url: &str) -> usize;
}

/// Finds identifiers or codings by system. A list of concepts gives their codings.
///
/// ```
/// use fhir_resources::prelude::*;
/// use fhir_resources::r5::{Identifier, Patient};
///
/// let patient = fhir!(Patient { identifier: [Identifier::new("urn:example:mrn", "1234")] });
/// let mrn = patient.identifier.by_system("urn:example:mrn").unwrap();
/// assert_eq!(mrn.value.as_str(), Some("1234"));
/// ```
pub trait BySystem: Sealed {
    /// `Identifier` or `Coding`.
    type Item;

    /// The items with this system, in order.
    fn all_by_system<'a>(&'a self, system: &str) -> impl Iterator<Item = &'a Self::Item>;

    /// The first item with this system.
    fn by_system(&self, system: &str) -> Option<&Self::Item> {
        self.all_by_system(system).next()
    }
}
