use crate::r4b::prelude::FhirCode;

/// The type of network access point of this agent in the audit event.
///
/// The value set `http://hl7.org/fhir/ValueSet/network-type`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/network-type",
    system = "http://hl7.org/fhir/network-type",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum AuditEventAgentNetworkType {
    /// The machine name, including DNS name.
    #[fhir(rename = "1")]
    MachineName,
    /// The assigned Internet Protocol (IP) address.
    #[fhir(rename = "2")]
    IpAddress,
    /// The assigned telephone number.
    #[fhir(rename = "3")]
    TelephoneNumber,
    /// The assigned email address.
    #[fhir(rename = "4")]
    EmailAddress,
    /// URI (User directory, HTTP-PUT, ftp, etc.).
    #[fhir(rename = "5")]
    Uri,
}
