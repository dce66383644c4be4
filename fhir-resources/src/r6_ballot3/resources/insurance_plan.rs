use crate::r6_ballot3::prelude::*;
use crate::r6_ballot3::{
    BenefitCostApplicability, CodeableConcept, Extension, Identifier, Meta, Money, Narrative,
    Quantity, Reference, Resource, base,
};

/// InsurancePlan describes the costs to the subscriber or beneficiary associated with benefits, as
/// well as additional information about the offering, such as who administers the plan, a coverage
/// area, contact information, etc. The specific benefits covered by the plan are described in the
/// InsuranceProduct referenced in InsurancePlan.product.
///
/// See <https://hl7.org/fhir/6.0.0-ballot3/insuranceplan.html>.
#[derive(Clone, FhirResource)]
#[fhir(
    extends = base::DomainResource,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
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
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Business Identifier for Plan.
    #[fhir(summary)]
    pub identifier: Vec<Identifier>,
    /// Classification of Plan.
    pub r#type: Option<Box<CodeableConcept>>,
    /// The product that this plan is available under.
    #[fhir(summary, target = ["InsuranceProduct"])]
    pub product: Option<Box<Reference>>,
    /// Where product-plan applies.
    #[fhir(summary, target = ["Location"])]
    pub coverage_area: Vec<Reference>,
    /// What networks provide coverage.
    #[fhir(target = ["Organization"])]
    pub network: Vec<Reference>,
    /// Overall costs.
    pub general_cost: Vec<InsurancePlanGeneralCost>,
    /// Individual cost elements.
    pub specific_cost: Vec<InsurancePlanSpecificCost>,
}

/// Overall costs associated with the plan.
///
/// The element `InsurancePlan.generalCost`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "InsurancePlan.generalCost",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct InsurancePlanGeneralCost {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Classification of specific cost.
    pub r#type: Option<Box<CodeableConcept>>,
    /// Number of enrollees.
    pub group_size: Option<PositiveInt>,
    /// Cost value.
    pub cost: Option<Box<Money>>,
    /// Additional cost information.
    pub comment: Option<FhirString>,
}

/// Costs associated with the coverage provided by the product-plan.
///
/// The element `InsurancePlan.specificCost`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "InsurancePlan.specificCost",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct InsurancePlanSpecificCost {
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
    pub benefit: Vec<InsurancePlanSpecificCostBenefit>,
}

/// List of the specific benefits under this category of benefit.
///
/// The element `InsurancePlan.specificCost.benefit`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "InsurancePlan.specificCost.benefit",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct InsurancePlanSpecificCostBenefit {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Classification of benefit provided.
    #[fhir(required)]
    pub r#type: Option<Box<CodeableConcept>>,
    /// List of the costs.
    pub cost: Vec<InsurancePlanSpecificCostBenefitCost>,
}

/// List of the costs associated with a specific benefit.
///
/// The element `InsurancePlan.specificCost.benefit.cost`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "InsurancePlan.specificCost.benefit.cost",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct InsurancePlanSpecificCostBenefitCost {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Classification of specific cost.
    #[fhir(required)]
    pub r#type: Option<Box<CodeableConcept>>,
    /// Whether the cost applies to in-network or out-of-network providers (in-network;
    /// out-of-network; other).
    #[fhir(
        binding(url = "http://hl7.org/fhir/ValueSet/insuranceplan-applicability", codes = BenefitCostApplicability)
    )]
    pub applicability: Option<Box<CodeableConcept>>,
    /// Additional information about the cost.
    pub qualifier: Vec<CodeableConcept>,
    /// The actual cost value.
    pub value: Option<Box<Quantity>>,
}
