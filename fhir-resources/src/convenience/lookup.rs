//! Finding an item of a list by its URL or system.

#[cfg(engine)]
use fhir_core::{FhirExtension, Report};

use super::sealed::{InSystem, Sealed};

/// Finds extensions by URL or by type: in `extension`, `modifier_extension` or a primitive's `extensions()`.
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
    type Extension: Clone;

    /// The extensions with this URL, in order.
    fn all_by_url<'a>(&'a self, url: &str) -> impl Iterator<Item = &'a Self::Extension>;

    /// The first extension with this URL.
    fn by_url(&self, url: &str) -> Option<&Self::Extension> {
        self.all_by_url(url).next()
    }

    /// A copy of each extension that has the URL of `T`, in order.
    ///
    /// # Errors
    /// If `T` cannot hold one of them, such as one whose value has another type.
    #[cfg(engine)]
    fn all_by_type<T: FhirExtension<Base = Self::Extension>>(&self) -> Result<Vec<T>, Report> {
        self.all_by_url(T::url())
            .cloned()
            .map(T::from_base)
            .collect()
    }

    /// A copy of the first extension that has the URL of `T`.
    ///
    /// # Errors
    /// If `T` cannot hold it.
    #[cfg(engine)]
    fn by_type<T: FhirExtension<Base = Self::Extension>>(&self) -> Result<Option<T>, Report> {
        self.by_url(T::url()).cloned().map(T::from_base).transpose()
    }
}

/// Changes a list of extensions by URL or by type.
pub trait SetByUrl: Sealed {
    /// The release's `Extension`.
    type Extension;

    /// The release's `ExtensionValue`.
    type Value;

    /// Leaves one extension with this URL, which has this value: in the place of the first, or last.
    fn set_by_url(&mut self, url: &str, value: impl Into<Self::Value>);

    /// Removes the extensions with this URL, and says how many there were.
    fn remove_by_url(&mut self, url: &str) -> usize;

    /// Leaves this as the one extension with its URL: in the place of the first, or last.
    #[cfg(engine)]
    fn set_by_type<T: FhirExtension<Base = Self::Extension>>(&mut self, extension: T);

    /// Removes the extensions that have the URL of `T`, and says how many there were.
    #[cfg(engine)]
    fn remove_by_type<T: FhirExtension<Base = Self::Extension>>(&mut self) -> usize {
        self.remove_by_url(T::url())
    }
}

/// Finds identifiers or codings by system, in any field that holds them: one or a list, of
/// `Identifier`, `Coding`, `CodeableConcept` or `CodeableReference`.
///
/// ```
/// use fhir_resources::prelude::*;
/// use fhir_resources::r5::{Coding, Identifier, Observation};
///
/// let result = fhir!(Observation {
///     identifier: [Identifier::new("urn:example:lab", "1234")],
///     code: Coding::loinc("718-7"),
/// });
/// let number = result.identifier.by_system("urn:example:lab").unwrap();
/// assert_eq!(number.value.as_str(), Some("1234"));
/// assert!(result.code.has(Coding::LOINC, "718-7"));
/// ```
pub trait BySystem: Sealed {
    /// `Identifier` or `Coding`.
    type Item: InSystem;

    /// The items with this system, in order.
    fn all_by_system<'a>(&'a self, system: &str) -> impl Iterator<Item = &'a Self::Item>;

    /// The first item with this system.
    fn by_system(&self, system: &str) -> Option<&Self::Item> {
        self.all_by_system(system).next()
    }

    /// Whether an item has this system and this code, or for an identifier this value.
    fn has(&self, system: &str, code: &str) -> bool {
        self.all_by_system(system)
            .any(|item| item.key() == Some(code))
    }
}

impl<T: BySystem> Sealed for Option<T> {}

impl<T: BySystem> BySystem for Option<T> {
    type Item = T::Item;

    fn all_by_system<'a>(&'a self, system: &str) -> impl Iterator<Item = &'a T::Item> {
        self.as_slice().all_by_system(system)
    }
}

impl<T: BySystem> Sealed for Box<T> {}

impl<T: BySystem> BySystem for Box<T> {
    type Item = T::Item;

    fn all_by_system<'a>(&'a self, system: &str) -> impl Iterator<Item = &'a T::Item> {
        T::all_by_system(self, system)
    }
}

impl<T: BySystem> Sealed for [T] {}

impl<T: BySystem> BySystem for [T] {
    type Item = T::Item;

    fn all_by_system<'a>(&'a self, system: &str) -> impl Iterator<Item = &'a T::Item> {
        self.iter().flat_map(move |item| item.all_by_system(system))
    }
}
