use crate::r6_ballot3::prelude::*;
use crate::r6_ballot3::{
    CodeableConcept, EligibilityRequestPurpose, Extension, FinancialResourceStatus, Identifier,
    Meta, Money, Narrative, Period, Quantity, Reference, Resource, base,
};

/// The CoverageEligibilityRequest provides patient and insurance coverage information to an insurer
/// for them to respond, in the form of an CoverageEligibilityResponse, with information regarding
/// whether the stated coverage is valid and in-force and optionally to provide the insurance
/// details of the policy.
///
/// See <https://hl7.org/fhir/6.0.0-ballot3/coverageeligibilityrequest.html>.
#[derive(Clone, FhirResource)]
#[fhir(
    extends = base::DomainResource,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct CoverageEligibilityRequest {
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
    /// Business Identifier for coverage eligiblity request.
    pub identifier: Vec<Identifier>,
    /// The status of the resource instance.
    #[fhir(required, summary, modifier)]
    pub status: Option<Code<FinancialResourceStatus>>,
    /// Reason for status change.
    #[fhir(summary)]
    pub status_reason: Option<FhirString>,
    /// Desired processing priority.
    pub priority: Option<Box<CodeableConcept>>,
    /// Code to specify whether requesting: prior authorization requirements for some service
    /// categories or billing codes; benefits for coverages specified or discovered; discovery and
    /// return of coverages for the patient; and/or validation that the specified coverage is
    /// in-force at the date/period specified or 'now' if not specified.
    #[fhir(required, summary)]
    pub purpose: Vec<Code<EligibilityRequestPurpose>>,
    /// Intended recipient of products and services.
    #[fhir(required, summary, target = ["Patient"])]
    pub patient: Option<Box<Reference>>,
    /// Event information.
    pub event: Vec<CoverageEligibilityRequestEvent>,
    /// Estimated date or dates of service.
    #[fhir(choice = "serviced")]
    pub serviced: Option<CoverageEligibilityRequestServiced>,
    /// Creation date.
    #[fhir(required, summary)]
    pub created: Option<DateTime>,
    /// Author.
    #[fhir(target = ["Practitioner", "PractitionerRole"])]
    pub enterer: Option<Box<Reference>>,
    /// Party responsible for the request.
    #[fhir(target = ["Practitioner", "PractitionerRole", "Organization"])]
    pub provider: Option<Box<Reference>>,
    /// Coverage issuer.
    #[fhir(required, summary, target = ["Organization"])]
    pub insurer: Option<Box<Reference>>,
    /// Servicing facility.
    #[fhir(target = ["Location"])]
    pub facility: Option<Box<Reference>>,
    /// Supporting information.
    pub supporting_info: Vec<CoverageEligibilityRequestSupportingInfo>,
    /// Patient insurance information.
    pub insurance: Vec<CoverageEligibilityRequestInsurance>,
    /// Item to be evaluated for eligibiity.
    pub item: Vec<CoverageEligibilityRequestItem>,
}

/// Information code for an event with a corresponding date or period.
///
/// The element `CoverageEligibilityRequest.event`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "CoverageEligibilityRequest.event",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct CoverageEligibilityRequestEvent {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Specific event.
    #[fhir(required)]
    pub r#type: Option<Box<CodeableConcept>>,
    /// Occurance date or period.
    #[fhir(choice = "when", required)]
    pub when: Option<CoverageEligibilityRequestEventWhen>,
}

/// The types that `CoverageEligibilityRequest.event.when[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R6Ballot3, derive(Debug, PartialEq, Eq, Hash))]
pub enum CoverageEligibilityRequestEventWhen {
    /// `whenDateTime`
    DateTime(DateTime),
    /// `whenPeriod`
    Period(Box<Period>),
}

/// The types that `CoverageEligibilityRequest.serviced[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R6Ballot3, derive(Debug, PartialEq, Eq, Hash))]
pub enum CoverageEligibilityRequestServiced {
    /// `servicedDate`
    Date(Date),
    /// `servicedPeriod`
    Period(Box<Period>),
}

/// Additional information codes regarding exceptions, special considerations, the condition,
/// situation, prior or concurrent issues.
///
/// The element `CoverageEligibilityRequest.supportingInfo`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "CoverageEligibilityRequest.supportingInfo",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct CoverageEligibilityRequestSupportingInfo {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Information instance identifier.
    #[fhir(required)]
    pub sequence: Option<PositiveInt>,
    /// Data to be provided.
    #[fhir(required)]
    pub information: Option<Box<Reference>>,
    /// Applies to all items.
    pub applies_to_all: Option<Boolean>,
}

/// Financial instruments for reimbursement for the health care products and services.
///
/// The element `CoverageEligibilityRequest.insurance`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "CoverageEligibilityRequest.insurance",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct CoverageEligibilityRequestInsurance {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Applicable coverage.
    pub focal: Option<Boolean>,
    /// Insurance information.
    #[fhir(required, target = ["Coverage"])]
    pub coverage: Option<Box<Reference>>,
    /// Additional provider contract number.
    pub business_arrangement: Option<FhirString>,
}

/// Service categories or billable services for which benefit details and/or an authorization prior
/// to service delivery may be required by the payor.
///
/// The element `CoverageEligibilityRequest.item`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "CoverageEligibilityRequest.item",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct CoverageEligibilityRequestItem {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Applicable exception or supporting information.
    pub supporting_info_sequence: Vec<PositiveInt>,
    /// Benefit classification.
    pub category: Option<Box<CodeableConcept>>,
    /// Billing, service, product, or drug code.
    pub product_or_service: Option<Box<CodeableConcept>>,
    /// Product or service billing modifiers.
    pub modifier: Vec<CodeableConcept>,
    /// Perfoming practitioner.
    #[fhir(target = ["Practitioner", "PractitionerRole"])]
    pub provider: Option<Box<Reference>>,
    /// Count of products or services.
    #[fhir(profile = "http://hl7.org/fhir/StructureDefinition/SimpleQuantity")]
    pub quantity: Option<Box<Quantity>>,
    /// Fee, charge or cost per item.
    pub unit_price: Option<Box<Money>>,
    /// Servicing facility.
    #[fhir(target = ["Location", "Organization"])]
    pub facility: Option<Box<Reference>>,
    /// Applicable diagnosis.
    pub diagnosis: Vec<CoverageEligibilityRequestItemDiagnosis>,
    /// Product or service details.
    pub detail: Vec<Reference>,
}

/// Patient diagnosis for which care is sought.
///
/// The element `CoverageEligibilityRequest.item.diagnosis`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "CoverageEligibilityRequest.item.diagnosis",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct CoverageEligibilityRequestItemDiagnosis {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Nature of illness or problem.
    #[fhir(choice = "diagnosis")]
    pub diagnosis: Option<CoverageEligibilityRequestItemDiagnosisDiagnosis>,
}

/// The types that `CoverageEligibilityRequest.item.diagnosis.diagnosis[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R6Ballot3, derive(Debug, PartialEq, Eq, Hash))]
pub enum CoverageEligibilityRequestItemDiagnosisDiagnosis {
    /// `diagnosisCodeableConcept`
    CodeableConcept(Box<CodeableConcept>),
    /// `diagnosisReference`
    #[fhir(target = ["Condition"])]
    Reference(Box<Reference>),
}
