use crate::r4b::prelude::*;
use crate::r4b::{
    Address, BenefitCostApplicability, CodeableConcept, ContactPoint, Extension, HumanName,
    Identifier, Meta, Money, Narrative, Period, PublicationStatus, Quantity, Reference, Resource,
    base,
};

/// Details of a Health Insurance product/plan provided by an organization.
///
/// See <https://hl7.org/fhir/R4B/insuranceplan.html>.
#[derive(Clone, FhirResource)]
#[fhir(extends = base::DomainResource, release = R4B, derive(Debug, Default, PartialEq, Eq, Hash))]
#[fhir(invariant(
    key = "ipn-1",
    expr = "(identifier.count() + name.count()) > 0",
    human = "The organization SHALL at least have a name or an idendtifier, and possibly more than one"
))]
pub struct InsurancePlan {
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
    /// Business Identifier for Product.
    #[fhir(summary)]
    pub identifier: Vec<Identifier>,
    /// The current state of the health insurance product.
    #[fhir(summary, modifier)]
    pub status: Option<Code<PublicationStatus>>,
    /// Kind of product.
    #[fhir(summary)]
    pub r#type: Vec<CodeableConcept>,
    /// Official name.
    #[fhir(summary)]
    pub name: Option<FhirString>,
    /// Alternate names.
    pub alias: Vec<FhirString>,
    /// When the product is available.
    pub period: Option<Box<Period>>,
    /// Plan issuer.
    #[fhir(summary, target = ["Organization"])]
    pub owned_by: Option<Box<Reference>>,
    /// Product administrator.
    #[fhir(summary, target = ["Organization"])]
    pub administered_by: Option<Box<Reference>>,
    /// Where product applies.
    #[fhir(summary, target = ["Location"])]
    pub coverage_area: Vec<Reference>,
    /// Contact for the product.
    pub contact: Vec<InsurancePlanContact>,
    /// Technical endpoint.
    #[fhir(target = ["Endpoint"])]
    pub endpoint: Vec<Reference>,
    /// What networks are Included.
    #[fhir(target = ["Organization"])]
    pub network: Vec<Reference>,
    /// Coverage details.
    pub coverage: Vec<InsurancePlanCoverage>,
    /// Plan details.
    pub plan: Vec<InsurancePlanPlan>,
}

/// The contact for the health insurance product for a certain purpose.
///
/// The element `InsurancePlan.contact`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "InsurancePlan.contact",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct InsurancePlanContact {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// The type of contact.
    pub purpose: Option<Box<CodeableConcept>>,
    /// A name associated with the contact.
    pub name: Option<Box<HumanName>>,
    /// Contact details (telephone, email, etc.) for a contact.
    pub telecom: Vec<ContactPoint>,
    /// Visiting or postal addresses for the contact.
    pub address: Option<Box<Address>>,
}

/// Details about the coverage offered by the insurance product.
///
/// The element `InsurancePlan.coverage`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "InsurancePlan.coverage",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct InsurancePlanCoverage {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Type of coverage.
    #[fhir(required)]
    pub r#type: Option<Box<CodeableConcept>>,
    /// What networks provide coverage.
    #[fhir(target = ["Organization"])]
    pub network: Vec<Reference>,
    /// List of benefits.
    #[fhir(required)]
    pub benefit: Vec<InsurancePlanCoverageBenefit>,
}

/// Specific benefits under this type of coverage.
///
/// The element `InsurancePlan.coverage.benefit`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "InsurancePlan.coverage.benefit",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct InsurancePlanCoverageBenefit {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Type of benefit.
    #[fhir(required)]
    pub r#type: Option<Box<CodeableConcept>>,
    /// Referral requirements.
    pub requirement: Option<FhirString>,
    /// Benefit limits.
    pub limit: Vec<InsurancePlanCoverageBenefitLimit>,
}

/// The specific limits on the benefit.
///
/// The element `InsurancePlan.coverage.benefit.limit`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "InsurancePlan.coverage.benefit.limit",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct InsurancePlanCoverageBenefitLimit {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Maximum value allowed.
    pub value: Option<Box<Quantity>>,
    /// Benefit limit details.
    pub code: Option<Box<CodeableConcept>>,
}

/// Details about an insurance plan.
///
/// The element `InsurancePlan.plan`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "InsurancePlan.plan",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct InsurancePlanPlan {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Business Identifier for Product.
    #[fhir(summary)]
    pub identifier: Vec<Identifier>,
    /// Type of plan.
    pub r#type: Option<Box<CodeableConcept>>,
    /// Where product applies.
    #[fhir(summary, target = ["Location"])]
    pub coverage_area: Vec<Reference>,
    /// What networks provide coverage.
    #[fhir(target = ["Organization"])]
    pub network: Vec<Reference>,
    /// Overall costs.
    pub general_cost: Vec<InsurancePlanPlanGeneralCost>,
    /// Specific costs.
    pub specific_cost: Vec<InsurancePlanPlanSpecificCost>,
}

/// Overall costs associated with the plan.
///
/// The element `InsurancePlan.plan.generalCost`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "InsurancePlan.plan.generalCost",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct InsurancePlanPlanGeneralCost {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Type of cost.
    pub r#type: Option<Box<CodeableConcept>>,
    /// Number of enrollees.
    pub group_size: Option<PositiveInt>,
    /// Cost value.
    pub cost: Option<Box<Money>>,
    /// Additional cost information.
    pub comment: Option<FhirString>,
}

/// Costs associated with the coverage provided by the product.
///
/// The element `InsurancePlan.plan.specificCost`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "InsurancePlan.plan.specificCost",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct InsurancePlanPlanSpecificCost {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// General category of benefit.
    #[fhir(required)]
    pub category: Option<Box<CodeableConcept>>,
    /// Benefits list.
    pub benefit: Vec<InsurancePlanPlanSpecificCostBenefit>,
}

/// List of the specific benefits under this category of benefit.
///
/// The element `InsurancePlan.plan.specificCost.benefit`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "InsurancePlan.plan.specificCost.benefit",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct InsurancePlanPlanSpecificCostBenefit {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Type of specific benefit.
    #[fhir(required)]
    pub r#type: Option<Box<CodeableConcept>>,
    /// List of the costs.
    pub cost: Vec<InsurancePlanPlanSpecificCostBenefitCost>,
}

/// List of the costs associated with a specific benefit.
///
/// The element `InsurancePlan.plan.specificCost.benefit.cost`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "InsurancePlan.plan.specificCost.benefit.cost",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct InsurancePlanPlanSpecificCostBenefitCost {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Type of cost.
    #[fhir(required)]
    pub r#type: Option<Box<CodeableConcept>>,
    /// Whether the cost applies to in-network or out-of-network providers (in-network;
    /// out-of-network; other).
    #[fhir(
        binding(url = "http://hl7.org/fhir/ValueSet/insuranceplan-applicability", codes = BenefitCostApplicability)
    )]
    pub applicability: Option<Box<CodeableConcept>>,
    /// Additional information about the cost.
    pub qualifiers: Vec<CodeableConcept>,
    /// The actual cost value.
    pub value: Option<Box<Quantity>>,
}
