use crate::r6_ballot3::prelude::FhirCode;

/// How an element value is interpreted when discrimination is evaluated.
///
/// The value set `http://hl7.org/fhir/ValueSet/discriminator-type`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/discriminator-type",
    system = "http://hl7.org/fhir/discriminator-type",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum DiscriminatorType {
    /// The slices have different values in the nominated element, as determined by the applicable
    /// fixed value, pattern, or required ValueSet binding.
    Value,
    /// The slices are differentiated by the presence or absence of the nominated element.
    Exists,
    /// The slices have different values in the nominated element, as determined by the applicable
    /// fixed value, pattern, or required ValueSet binding.
    Pattern,
    /// The slices are differentiated by type of the nominated element.
    Type,
    /// The slices are differentiated by conformance of the nominated element to a specified
    /// profile.
    Profile,
    /// The slices are differentiated by their index.
    Position,
}
