use crate::r4b::prelude::*;
use crate::r4b::{
    CodeableConcept, Extension, FinancialResourceStatus, Identifier, Meta, Money, Narrative,
    Period, Quantity, Reference, Resource, base,
};

/// Financial instrument which may be used to reimburse or pay for health care products and
/// services.
///
/// See <https://hl7.org/fhir/R4B/coverage.html>.
#[derive(Clone, FhirResource)]
#[fhir(extends = base::DomainResource, release = R4B, derive(Debug, Default, PartialEq, Eq, Hash))]
pub struct Coverage {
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
    /// Business Identifier for the coverage.
    #[fhir(summary)]
    pub identifier: Vec<Identifier>,
    /// The status of the resource instance.
    #[fhir(required, summary, modifier)]
    pub status: Option<Code<FinancialResourceStatus>>,
    /// Coverage category such as medical or accident.
    #[fhir(summary)]
    pub r#type: Option<Box<CodeableConcept>>,
    /// Owner of the policy.
    #[fhir(summary, target = ["Patient", "RelatedPerson", "Organization"])]
    pub policy_holder: Option<Box<Reference>>,
    /// Subscriber to the policy.
    #[fhir(summary, target = ["Patient", "RelatedPerson"])]
    pub subscriber: Option<Box<Reference>>,
    /// ID assigned to the subscriber.
    #[fhir(summary)]
    pub subscriber_id: Option<FhirString>,
    /// Plan beneficiary.
    #[fhir(required, summary, target = ["Patient"])]
    pub beneficiary: Option<Box<Reference>>,
    /// Dependent number.
    #[fhir(summary)]
    pub dependent: Option<FhirString>,
    /// Beneficiary relationship to the subscriber.
    pub relationship: Option<Box<CodeableConcept>>,
    /// Coverage start and end dates.
    #[fhir(summary)]
    pub period: Option<Box<Period>>,
    /// Issuer of the policy.
    #[fhir(required, summary, target = ["Organization", "Patient", "RelatedPerson"])]
    pub payor: Vec<Reference>,
    /// Additional coverage classifications.
    pub class: Vec<CoverageClass>,
    /// Relative order of the coverage.
    #[fhir(summary)]
    pub order: Option<PositiveInt>,
    /// Insurer network.
    #[fhir(summary)]
    pub network: Option<FhirString>,
    /// Patient payments for services/products.
    pub cost_to_beneficiary: Vec<CoverageCostToBeneficiary>,
    /// Reimbursement to insurer.
    pub subrogation: Option<Boolean>,
    /// Contract details.
    #[fhir(target = ["Contract"])]
    pub contract: Vec<Reference>,
}

/// A suite of underwriter specific classifiers.
///
/// The element `Coverage.class`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Coverage.class",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct CoverageClass {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Type of class such as 'group' or 'plan'.
    #[fhir(required, summary)]
    pub r#type: Option<Box<CodeableConcept>>,
    /// Value associated with the type.
    #[fhir(required, summary)]
    pub value: Option<FhirString>,
    /// Human readable description of the type and value.
    #[fhir(summary)]
    pub name: Option<FhirString>,
}

/// A suite of codes indicating the cost category and associated amount which have been detailed in
/// the policy and may have been included on the health card.
///
/// The element `Coverage.costToBeneficiary`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Coverage.costToBeneficiary",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct CoverageCostToBeneficiary {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Cost category.
    #[fhir(summary)]
    pub r#type: Option<Box<CodeableConcept>>,
    /// The amount or percentage due from the beneficiary.
    #[fhir(choice = "value", required, summary)]
    pub value: Option<CoverageCostToBeneficiaryValue>,
    /// Exceptions for patient payments.
    pub exception: Vec<CoverageCostToBeneficiaryException>,
}

/// The types that `Coverage.costToBeneficiary.value[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R4B, derive(Debug, PartialEq, Eq, Hash))]
pub enum CoverageCostToBeneficiaryValue {
    /// `valueQuantity`
    #[fhir(profile = "http://hl7.org/fhir/StructureDefinition/SimpleQuantity")]
    Quantity(Box<Quantity>),
    /// `valueMoney`
    Money(Box<Money>),
}

/// A suite of codes indicating exceptions or reductions to patient costs and their effective
/// periods.
///
/// The element `Coverage.costToBeneficiary.exception`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Coverage.costToBeneficiary.exception",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct CoverageCostToBeneficiaryException {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Exception category.
    #[fhir(required, summary)]
    pub r#type: Option<Box<CodeableConcept>>,
    /// The effective period of the exception.
    #[fhir(summary)]
    pub period: Option<Box<Period>>,
}
