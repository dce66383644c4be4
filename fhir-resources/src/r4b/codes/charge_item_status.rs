use crate::r4b::prelude::FhirCode;

/// Codes identifying the lifecycle stage of a ChargeItem.
///
/// The value set `http://hl7.org/fhir/ValueSet/chargeitem-status`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/chargeitem-status",
    system = "http://hl7.org/fhir/chargeitem-status",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum ChargeItemStatus {
    /// The charge item has been entered, but the charged service is not yet complete, so it shall
    /// not be billed yet but might be used in the context of pre-authorization.
    Planned,
    /// The charge item is ready for billing.
    Billable,
    /// The charge item has been determined to be not billable (e.g. due to rules associated with
    /// the billing code).
    NotBillable,
    /// The processing of the charge was aborted.
    Aborted,
    /// The charge item has been billed (e.g. a billing engine has generated financial transactions
    /// by applying the associated ruled for the charge item to the context of the Encounter, and
    /// placed them into Claims/Invoices.
    Billed,
    /// The charge item has been entered in error and should not be processed for billing.
    EnteredInError,
    /// The authoring system does not know which of the status values currently applies for this
    /// charge item Note: This concept is not to be used for "other" - one of the listed statuses is
    /// presumed to apply, it's just not known which one.
    Unknown,
}
