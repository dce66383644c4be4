use crate::r6_ballot3::prelude::FhirCode;

/// Regulatory Identifier type.
///
/// The value set `http://hl7.org/fhir/ValueSet/devicedefinition-regulatory-identifier-type`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/devicedefinition-regulatory-identifier-type",
    system = "http://hl7.org/fhir/devicedefinition-regulatory-identifier-type",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum DeviceDefinitionRegulatoryIdentifierType {
    /// EUDAMED's basic UDI-DI identifier.
    Basic,
    /// EUDAMED's master UDI-DI identifier.
    Master,
    /// The identifier is a license number.
    License,
}
