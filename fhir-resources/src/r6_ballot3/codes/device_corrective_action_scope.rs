use crate::r6_ballot3::prelude::FhirCode;

/// Device - Corrective action scope.
///
/// The value set `http://hl7.org/fhir/ValueSet/device-correctiveactionscope`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/device-correctiveactionscope",
    system = "http://hl7.org/fhir/device-correctiveactionscope",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum DeviceCorrectiveActionScope {
    /// The corrective action was intended for all units of the same model.
    Model,
    /// The corrective action was intended for a specific batch of units identified by a lot number.
    LotNumbers,
    /// The corrective action was intended for an individual unit (or a set of units) individually
    /// identified by serial number.
    SerialNumbers,
}
