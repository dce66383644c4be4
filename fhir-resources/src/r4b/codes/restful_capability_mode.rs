use crate::r4b::prelude::FhirCode;

/// The mode of a RESTful capability statement.
///
/// The value set `http://hl7.org/fhir/ValueSet/restful-capability-mode`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/restful-capability-mode",
    system = "http://hl7.org/fhir/restful-capability-mode",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum RestfulCapabilityMode {
    /// The application acts as a client for this resource.
    Client,
    /// The application acts as a server for this resource.
    Server,
}
