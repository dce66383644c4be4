use crate::r6_ballot3::prelude::FhirCode;

/// Codes identifying the lifecycle stage of an Invoice.
///
/// The value set `http://hl7.org/fhir/ValueSet/invoice-status`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/invoice-status",
    system = "http://hl7.org/fhir/invoice-status",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum InvoiceStatus {
    /// the invoice has been prepared but not yet finalized.
    Draft,
    /// the invoice has been finalized and sent to the recipient.
    Issued,
    /// the invoice has been balaced / completely paid.
    Balanced,
    /// the invoice was cancelled.
    Cancelled,
    /// the invoice was determined as entered in error before it was issued.
    EnteredInError,
}
