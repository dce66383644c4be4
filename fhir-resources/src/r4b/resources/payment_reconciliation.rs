use crate::r4b::prelude::*;
use crate::r4b::{
    CodeableConcept, Extension, FinancialResourceStatus, Identifier, Meta, Money, Narrative,
    NoteType, Period, Reference, RemittanceOutcome, Resource, base,
};

/// This resource provides the details including amount of a payment and allocates the payment items
/// being paid.
///
/// See <https://hl7.org/fhir/R4B/paymentreconciliation.html>.
#[derive(Clone, FhirResource)]
#[fhir(extends = base::DomainResource, release = R4B, derive(Debug, Default, PartialEq, Eq, Hash))]
pub struct PaymentReconciliation {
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
    #[fhir(modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Business Identifier for a payment reconciliation.
    pub identifier: Vec<Identifier>,
    /// The status of the resource instance.
    #[fhir(required, summary, modifier)]
    pub status: Option<Code<FinancialResourceStatus>>,
    /// Period covered.
    #[fhir(summary)]
    pub period: Option<Box<Period>>,
    /// Creation date.
    #[fhir(required, summary)]
    pub created: Option<DateTime>,
    /// Party generating payment.
    #[fhir(summary, target = ["Organization"])]
    pub payment_issuer: Option<Box<Reference>>,
    /// Reference to requesting resource.
    #[fhir(target = ["Task"])]
    pub request: Option<Box<Reference>>,
    /// Responsible practitioner.
    #[fhir(target = ["Practitioner", "PractitionerRole", "Organization"])]
    pub requestor: Option<Box<Reference>>,
    /// The outcome of a request for a reconciliation.
    pub outcome: Option<Code<RemittanceOutcome>>,
    /// Disposition message.
    pub disposition: Option<FhirString>,
    /// When payment issued.
    #[fhir(required, summary)]
    pub payment_date: Option<Date>,
    /// Total amount of Payment.
    #[fhir(required, summary)]
    pub payment_amount: Option<Box<Money>>,
    /// Business identifier for the payment.
    pub payment_identifier: Option<Box<Identifier>>,
    /// Settlement particulars.
    pub detail: Vec<PaymentReconciliationDetail>,
    /// Printed form identifier.
    pub form_code: Option<Box<CodeableConcept>>,
    /// Note concerning processing.
    pub process_note: Vec<PaymentReconciliationProcessNote>,
}

/// Distribution of the payment amount for a previously acknowledged payable.
///
/// The element `PaymentReconciliation.detail`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "PaymentReconciliation.detail",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct PaymentReconciliationDetail {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Business identifier of the payment detail.
    pub identifier: Option<Box<Identifier>>,
    /// Business identifier of the prior payment detail.
    pub predecessor: Option<Box<Identifier>>,
    /// Category of payment.
    #[fhir(required)]
    pub r#type: Option<Box<CodeableConcept>>,
    /// Request giving rise to the payment.
    pub request: Option<Box<Reference>>,
    /// Submitter of the request.
    #[fhir(target = ["Practitioner", "PractitionerRole", "Organization"])]
    pub submitter: Option<Box<Reference>>,
    /// Response committing to a payment.
    pub response: Option<Box<Reference>>,
    /// Date of commitment to pay.
    pub date: Option<Date>,
    /// Contact for the response.
    #[fhir(target = ["PractitionerRole"])]
    pub responsible: Option<Box<Reference>>,
    /// Recipient of the payment.
    #[fhir(target = ["Practitioner", "PractitionerRole", "Organization"])]
    pub payee: Option<Box<Reference>>,
    /// Amount allocated to this payable.
    pub amount: Option<Box<Money>>,
}

/// A note that describes or explains the processing in a human readable form.
///
/// The element `PaymentReconciliation.processNote`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "PaymentReconciliation.processNote",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct PaymentReconciliationProcessNote {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// The business purpose of the note text.
    pub r#type: Option<Code<NoteType>>,
    /// Note explanatory text.
    pub text: Option<FhirString>,
}
