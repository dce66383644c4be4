use crate::r6_ballot3::prelude::*;
use crate::r6_ballot3::{
    CodeableConcept, Extension, FinancialResourceStatus, Identifier, Meta, Money, Narrative,
    Reference, Resource, base,
};

/// This resource provides the status of the payment for goods and services rendered, and the
/// request and response resource references.
///
/// See <https://hl7.org/fhir/6.0.0-ballot3/paymentnotice.html>.
#[derive(Clone, FhirResource)]
#[fhir(
    extends = base::DomainResource,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct PaymentNotice {
    /// Logical id of this artifact.
    #[fhir(summary)]
    pub id: Option<Id>,
    /// Metadata about the resource.
    #[fhir(summary)]
    pub meta: Option<Box<Meta>>,
    /// A set of rules under which this content was created.
    #[fhir(summary, modifier)]
    pub implicit_rules: Option<Uri>,
    /// Language of the resource content.
    #[fhir(binding(url = "http://hl7.org/fhir/ValueSet/all-languages"))]
    pub language: Option<Code>,
    /// Text summary of the resource, for human interpretation.
    pub text: Option<Box<Narrative>>,
    /// Contained, inline Resources.
    pub contained: Vec<Resource>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Business Identifier for the payment notice.
    pub identifier: Vec<Identifier>,
    /// The status of the resource instance.
    #[fhir(required, summary, modifier)]
    pub status: Option<Code<FinancialResourceStatus>>,
    /// Reason for status change.
    #[fhir(summary)]
    pub status_reason: Option<FhirString>,
    /// Request reference.
    pub request: Option<Box<Reference>>,
    /// Response reference.
    pub response: Option<Box<Reference>>,
    /// Creation date.
    #[fhir(required, summary)]
    pub created: Option<DateTime>,
    /// Responsible practitioner.
    #[fhir(target = ["Practitioner", "PractitionerRole", "Organization"])]
    pub reporter: Option<Box<Reference>>,
    /// Payment reference.
    #[fhir(summary, target = ["PaymentReconciliation"])]
    pub payment: Option<Box<Reference>>,
    /// Payment or clearing date.
    pub payment_date: Option<Date>,
    /// Party being paid.
    #[fhir(target = ["Practitioner", "PractitionerRole", "Organization"])]
    pub payee: Option<Box<Reference>>,
    /// Party being notified.
    #[fhir(required, summary, target = ["Organization"])]
    pub recipient: Option<Box<Reference>>,
    /// Monetary amount of the payment.
    #[fhir(required, summary)]
    pub amount: Option<Box<Money>>,
    /// Issued or cleared Status of the payment.
    pub payment_status: Option<Box<CodeableConcept>>,
}
