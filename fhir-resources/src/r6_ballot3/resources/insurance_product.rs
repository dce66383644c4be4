use crate::r6_ballot3::prelude::*;
use crate::r6_ballot3::{
    CodeableConcept, ExtendedContactDetail, Extension, Identifier, Meta, Narrative, Period,
    PublicationStatus, Quantity, Reference, Resource, base,
};

/// A product is a discrete package of health insurance coverage benefits that are offered under a
/// particular network, by an organization (payer) and additional information about the offering,
/// such as who it is owned and administered by, a coverage area, contact information, etc.
///
/// See <https://hl7.org/fhir/6.0.0-ballot3/insuranceproduct.html>.
#[derive(Clone, FhirResource)]
#[fhir(
    extends = base::DomainResource,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
#[fhir(invariant(
    key = "ipn-1",
    expr = "(identifier.count() + name.count()) > 0",
    human = "The organization SHALL at least have a name or an identifier, and possibly more than one"
))]
pub struct InsuranceProduct {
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
    /// Product issuer.
    #[fhir(summary, target = ["Organization"])]
    pub owned_by: Option<Box<Reference>>,
    /// Product administrator.
    #[fhir(summary, target = ["Organization"])]
    pub administered_by: Option<Box<Reference>>,
    /// Where product applies.
    #[fhir(summary, target = ["Location"])]
    pub coverage_area: Vec<Reference>,
    /// Official contact details relevant to the health insurance product.
    pub contact: Vec<ExtendedContactDetail>,
    /// Technical endpoint.
    #[fhir(target = ["Endpoint"])]
    pub endpoint: Vec<Reference>,
    /// What networks are Included.
    #[fhir(target = ["Organization"])]
    pub network: Vec<Reference>,
    /// Coverage details.
    pub coverage: Vec<InsuranceProductCoverage>,
    /// Associated insurance product.
    pub related: Vec<InsuranceProductRelated>,
}

/// Details about the coverage offered by the insurance product.
///
/// The element `InsuranceProduct.coverage`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "InsuranceProduct.coverage",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct InsuranceProductCoverage {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Classification of Coverage.
    #[fhir(required)]
    pub r#type: Option<Box<CodeableConcept>>,
    /// What networks provide coverage.
    #[fhir(target = ["Organization"])]
    pub network: Vec<Reference>,
    /// List of benefits.
    #[fhir(required)]
    pub benefit: Vec<InsuranceProductCoverageBenefit>,
}

/// Specific benefits under this type of coverage.
///
/// The element `InsuranceProduct.coverage.benefit`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "InsuranceProduct.coverage.benefit",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct InsuranceProductCoverageBenefit {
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
    /// Referral requirements.
    pub requirement: Option<FhirString>,
    /// Limits on the provided benefits.
    pub limit: Vec<InsuranceProductCoverageBenefitLimit>,
}

/// The specific limits on the benefit.
///
/// The element `InsuranceProduct.coverage.benefit.limit`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "InsuranceProduct.coverage.benefit.limit",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct InsuranceProductCoverageBenefitLimit {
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

/// Another product that is related to this product.
///
/// The element `InsuranceProduct.related`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "InsuranceProduct.related",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct InsuranceProductRelated {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Related Product reference.
    #[fhir(target = ["InsuranceProduct"])]
    pub product: Option<Box<Reference>>,
    /// Relationship of this product to the related product.
    pub relationship: Option<Box<CodeableConcept>>,
    /// Period that this Relationship is valid.
    pub period: Option<Box<Period>>,
}
