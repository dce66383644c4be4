use crate::r6_ballot3::prelude::FhirCode;

/// Telecommunications form for contact point.
///
/// The value set `http://hl7.org/fhir/ValueSet/contact-point-system`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/contact-point-system",
    system = "http://hl7.org/fhir/contact-point-system",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum ContactPointSystem {
    /// The value is a telephone number used for voice calls.
    Phone,
    /// The value is a fax machine.
    Fax,
    /// The value is an email address.
    Email,
    /// The value is a pager number.
    Pager,
    /// A contact that is not a phone, fax, pager or email address and is expressed as a URL.
    Url,
    /// A contact that can be used for sending a sms message (e.g. mobile phones, some landlines).
    Sms,
    /// A contact that is not a phone, fax, page or email address and is not expressible as a URL.
    Other,
}
