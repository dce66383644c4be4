use crate::r6_ballot3::prelude::*;
use crate::r6_ballot3::{
    CodeableConcept, Extension, FinancialResourceStatus, Identifier, Meta, Money, Narrative,
    NoteType, PaymentOutcome, Period, Reference, Resource, base,
};

/// This resource provides the details including amount of a payment and allocates the payment items
/// being paid.
///
/// See <https://hl7.org/fhir/6.0.0-ballot3/paymentreconciliation.html>.
#[derive(Clone, FhirResource)]
#[fhir(
    extends = base::DomainResource,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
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
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Business Identifier for a payment reconciliation.
    pub identifier: Vec<Identifier>,
    /// Category of payment.
    #[fhir(required, summary)]
    pub r#type: Option<Box<CodeableConcept>>,
    /// The status of the resource instance.
    #[fhir(required, summary, modifier)]
    pub status: Option<Code<FinancialResourceStatus>>,
    /// Reason for status change.
    #[fhir(summary)]
    pub status_reason: Option<FhirString>,
    /// Workflow originating payment.
    pub kind: Option<Box<CodeableConcept>>,
    /// Period covered.
    #[fhir(summary)]
    pub period: Option<Box<Period>>,
    /// Creation date.
    #[fhir(required, summary)]
    pub created: Option<DateTime>,
    /// Who entered the payment.
    #[fhir(target = ["Practitioner", "PractitionerRole", "Organization"])]
    pub enterer: Option<Box<Reference>>,
    /// Nature of the source.
    pub issuer_type: Option<Box<CodeableConcept>>,
    /// Party generating payment.
    #[fhir(summary, target = ["Organization", "Patient", "RelatedPerson"])]
    pub payment_issuer: Option<Box<Reference>>,
    /// Reference to requesting resource.
    #[fhir(target = ["Task"])]
    pub request: Option<Box<Reference>>,
    /// Responsible practitioner.
    #[fhir(target = ["Practitioner", "PractitionerRole", "Organization"])]
    pub requestor: Option<Box<Reference>>,
    /// The outcome of a request for a reconciliation.
    pub outcome: Option<Code<PaymentOutcome>>,
    /// Disposition message.
    pub disposition: Option<FhirString>,
    /// When payment issued.
    #[fhir(required, summary)]
    pub date: Option<Date>,
    /// Where payment collected.
    #[fhir(target = ["Location"])]
    pub location: Option<Box<Reference>>,
    /// Payment instrument.
    pub method: Option<Box<CodeableConcept>>,
    /// Type of card.
    pub card_brand: Option<FhirString>,
    /// Digits for verification.
    pub account_number: Option<FhirString>,
    /// Expiration year-month.
    pub expiration_date: Option<Date>,
    /// Processor name.
    pub processor: Option<FhirString>,
    /// Check number or payment reference.
    pub reference_number: Option<FhirString>,
    /// Authorization number.
    pub authorization: Option<FhirString>,
    /// Amount offered by the issuer.
    pub tendered_amount: Option<Box<Money>>,
    /// Amount returned by the receiver.
    pub returned_amount: Option<Box<Money>>,
    /// Total amount of Payment.
    #[fhir(summary)]
    pub amount: Option<Box<Money>>,
    /// Business identifier for the payment.
    pub payment_identifier: Option<Box<Identifier>>,
    /// Settlement particulars.
    pub allocation: Vec<PaymentReconciliationAllocation>,
    /// Printed form identifier.
    pub form_code: Option<Box<CodeableConcept>>,
    /// Note concerning processing.
    pub process_note: Vec<PaymentReconciliationProcessNote>,
}

/// Distribution of the payment amount for a previously acknowledged payable.
///
/// The element `PaymentReconciliation.allocation`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "PaymentReconciliation.allocation",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct PaymentReconciliationAllocation {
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
    /// Subject of the payment.
    #[fhir(target = ["Claim", "Account", "Invoice", "Encounter", "Contract"])]
    pub target: Option<Box<Reference>>,
    /// Sub-element of the subject.
    #[fhir(choice = "targetItem")]
    pub target_item: Option<PaymentReconciliationAllocationTargetItem>,
    /// Applied-to encounter.
    #[fhir(target = ["Encounter"])]
    pub encounter: Option<Box<Reference>>,
    /// Applied-to account.
    #[fhir(target = ["Account"])]
    pub account: Option<Box<Reference>>,
    /// Category of payment.
    pub r#type: Option<Box<CodeableConcept>>,
    /// Submitter of the request.
    #[fhir(target = ["Practitioner", "PractitionerRole", "Organization"])]
    pub submitter: Option<Box<Reference>>,
    /// Response committing to a payment.
    #[fhir(target = ["ClaimResponse"])]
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
    /// Applicable note numbers.
    pub note_number: Vec<PositiveInt>,
}

/// The types that `PaymentReconciliation.allocation.targetItem[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R6Ballot3, derive(Debug, PartialEq, Eq, Hash))]
pub enum PaymentReconciliationAllocationTargetItem {
    /// `targetItemString`
    String(FhirString),
    /// `targetItemIdentifier`
    Identifier(Box<Identifier>),
    /// `targetItemPositiveInt`
    PositiveInt(PositiveInt),
}

/// A note that describes or explains the processing in a human readable form.
///
/// The element `PaymentReconciliation.processNote`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "PaymentReconciliation.processNote",
    extends = base::BackboneElement,
    release = R6Ballot3,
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
    /// Business kind of note.
    pub class: Option<Box<CodeableConcept>>,
    /// Note instance identifier.
    pub number: Option<PositiveInt>,
    /// The business purpose of the note text.
    pub r#type: Option<Code<NoteType>>,
    /// Note explanatory text.
    pub text: Option<Markdown>,
}
