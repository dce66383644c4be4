use crate::r4b::prelude::*;
use crate::r4b::{
    CodeableConcept, EligibilityResponsePurpose, Extension, FinancialResourceStatus, Identifier,
    Meta, Money, Narrative, Period, Reference, RemittanceOutcome, Resource, base,
};

/// This resource provides eligibility and plan details from the processing of an
/// CoverageEligibilityRequest resource.
///
/// See <https://hl7.org/fhir/R4B/coverageeligibilityresponse.html>.
#[derive(Clone, FhirResource)]
#[fhir(extends = base::DomainResource, release = R4B, derive(Debug, Default, PartialEq, Eq, Hash))]
pub struct CoverageEligibilityResponse {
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
    /// Business Identifier for coverage eligiblity request.
    pub identifier: Vec<Identifier>,
    /// The status of the resource instance.
    #[fhir(required, summary, modifier)]
    pub status: Option<Code<FinancialResourceStatus>>,
    /// Code to specify whether requesting: prior authorization requirements for some service
    /// categories or billing codes; benefits for coverages specified or discovered; discovery and
    /// return of coverages for the patient; and/or validation that the specified coverage is
    /// in-force at the date/period specified or 'now' if not specified.
    #[fhir(required, summary)]
    pub purpose: Vec<Code<EligibilityResponsePurpose>>,
    /// Intended recipient of products and services.
    #[fhir(required, summary, target = ["Patient"])]
    pub patient: Option<Box<Reference>>,
    /// Estimated date or dates of service.
    #[fhir(choice = "serviced")]
    pub serviced: Option<CoverageEligibilityResponseServiced>,
    /// Response creation date.
    #[fhir(required, summary)]
    pub created: Option<DateTime>,
    /// Party responsible for the request.
    #[fhir(target = ["Practitioner", "PractitionerRole", "Organization"])]
    pub requestor: Option<Box<Reference>>,
    /// Eligibility request reference.
    #[fhir(required, summary, target = ["CoverageEligibilityRequest"])]
    pub request: Option<Box<Reference>>,
    /// The outcome of the request processing.
    #[fhir(required, summary)]
    pub outcome: Option<Code<RemittanceOutcome>>,
    /// Disposition Message.
    pub disposition: Option<FhirString>,
    /// Coverage issuer.
    #[fhir(required, summary, target = ["Organization"])]
    pub insurer: Option<Box<Reference>>,
    /// Patient insurance information.
    pub insurance: Vec<CoverageEligibilityResponseInsurance>,
    /// Preauthorization reference.
    pub pre_auth_ref: Option<FhirString>,
    /// Printed form identifier.
    pub form: Option<Box<CodeableConcept>>,
    /// Processing errors.
    pub error: Vec<CoverageEligibilityResponseError>,
}

/// The types that `CoverageEligibilityResponse.serviced[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R4B, derive(Debug, PartialEq, Eq, Hash))]
pub enum CoverageEligibilityResponseServiced {
    /// `servicedDate`
    Date(Date),
    /// `servicedPeriod`
    Period(Box<Period>),
}

/// Financial instruments for reimbursement for the health care products and services.
///
/// The element `CoverageEligibilityResponse.insurance`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "CoverageEligibilityResponse.insurance",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct CoverageEligibilityResponseInsurance {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Insurance information.
    #[fhir(required, summary, target = ["Coverage"])]
    pub coverage: Option<Box<Reference>>,
    /// Coverage inforce indicator.
    pub inforce: Option<Boolean>,
    /// When the benefits are applicable.
    pub benefit_period: Option<Box<Period>>,
    /// Benefits and authorization details.
    pub item: Vec<CoverageEligibilityResponseInsuranceItem>,
}

/// Benefits and optionally current balances, and authorization details by category or service.
///
/// The element `CoverageEligibilityResponse.insurance.item`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "CoverageEligibilityResponse.insurance.item",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
#[fhir(invariant(
    key = "ces-1",
    expr = "category.exists() xor productOrService.exists()",
    human = "SHALL contain a category or a billcode but not both."
))]
pub struct CoverageEligibilityResponseInsuranceItem {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Benefit classification.
    pub category: Option<Box<CodeableConcept>>,
    /// Billing, service, product, or drug code.
    pub product_or_service: Option<Box<CodeableConcept>>,
    /// Product or service billing modifiers.
    pub modifier: Vec<CodeableConcept>,
    /// Performing practitioner.
    #[fhir(target = ["Practitioner", "PractitionerRole"])]
    pub provider: Option<Box<Reference>>,
    /// Excluded from the plan.
    pub excluded: Option<Boolean>,
    /// Short name for the benefit.
    pub name: Option<FhirString>,
    /// Description of the benefit or services covered.
    pub description: Option<FhirString>,
    /// In or out of network.
    pub network: Option<Box<CodeableConcept>>,
    /// Individual or family.
    pub unit: Option<Box<CodeableConcept>>,
    /// Annual or lifetime.
    pub term: Option<Box<CodeableConcept>>,
    /// Benefit Summary.
    pub benefit: Vec<CoverageEligibilityResponseInsuranceItemBenefit>,
    /// Authorization required flag.
    pub authorization_required: Option<Boolean>,
    /// Type of required supporting materials.
    pub authorization_supporting: Vec<CodeableConcept>,
    /// Preauthorization requirements endpoint.
    pub authorization_url: Option<Uri>,
}

/// Benefits used to date.
///
/// The element `CoverageEligibilityResponse.insurance.item.benefit`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "CoverageEligibilityResponse.insurance.item.benefit",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct CoverageEligibilityResponseInsuranceItemBenefit {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Benefit classification.
    #[fhir(required)]
    pub r#type: Option<Box<CodeableConcept>>,
    /// Benefits allowed.
    #[fhir(choice = "allowed")]
    pub allowed: Option<CoverageEligibilityResponseInsuranceItemBenefitAllowed>,
    /// Benefits used.
    #[fhir(choice = "used")]
    pub used: Option<CoverageEligibilityResponseInsuranceItemBenefitUsed>,
}

/// The types that `CoverageEligibilityResponse.insurance.item.benefit.allowed[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R4B, derive(Debug, PartialEq, Eq, Hash))]
pub enum CoverageEligibilityResponseInsuranceItemBenefitAllowed {
    /// `allowedUnsignedInt`
    UnsignedInt(UnsignedInt),
    /// `allowedString`
    String(FhirString),
    /// `allowedMoney`
    Money(Box<Money>),
}

/// The types that `CoverageEligibilityResponse.insurance.item.benefit.used[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R4B, derive(Debug, PartialEq, Eq, Hash))]
pub enum CoverageEligibilityResponseInsuranceItemBenefitUsed {
    /// `usedUnsignedInt`
    UnsignedInt(UnsignedInt),
    /// `usedString`
    String(FhirString),
    /// `usedMoney`
    Money(Box<Money>),
}

/// Errors encountered during the processing of the request.
///
/// The element `CoverageEligibilityResponse.error`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "CoverageEligibilityResponse.error",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct CoverageEligibilityResponseError {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Error code detailing processing issues.
    #[fhir(required)]
    pub code: Option<Box<CodeableConcept>>,
}
