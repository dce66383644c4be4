use crate::r6_ballot3::prelude::FhirCode;

/// Use of contact point.
///
/// The value set `http://hl7.org/fhir/ValueSet/contact-point-use`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/contact-point-use",
    system = "http://hl7.org/fhir/contact-point-use",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum ContactPointUse {
    /// A communication contact point at a home; attempted contacts for business purposes might
    /// intrude privacy and chances are one will contact family or other household members instead
    /// of the person one wishes to call.
    Home,
    /// An office contact point.
    Work,
    /// A temporary contact point.
    Temp,
    /// This contact point is no longer in use (or was never correct, but retained for records).
    Old,
    /// A telecommunication device that moves and stays with its owner.
    Mobile,
}
