use crate::r4b::prelude::FhirCode;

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
    /// The slices have different values in the nominated element.
    Value,
    /// The slices are differentiated by the presence or absence of the nominated element.
    Exists,
    /// The slices have different values in the nominated element, as determined by testing them
    /// against the applicable ElementDefinition.pattern\[x\].
    Pattern,
    /// The slices are differentiated by type of the nominated element.
    Type,
    /// The slices are differentiated by conformance of the nominated element to a specified
    /// profile.
    Profile,
}
