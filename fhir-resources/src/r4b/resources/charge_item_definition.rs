use crate::r4b::prelude::*;
use crate::r4b::{
    CodeableConcept, ContactDetail, Extension, Identifier, InvoicePriceComponentType, Meta, Money,
    Narrative, Period, PublicationStatus, Reference, Resource, UsageContext, base,
};

/// The ChargeItemDefinition resource provides the properties that apply to the (billing) codes
/// necessary to calculate costs and prices.
///
/// See <https://hl7.org/fhir/R4B/chargeitemdefinition.html>.
#[derive(Clone, FhirResource)]
#[fhir(extends = base::DomainResource, release = R4B, derive(Debug, Default, PartialEq, Eq, Hash))]
pub struct ChargeItemDefinition {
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
    /// Canonical identifier for this charge item definition, represented as a URI (globally
    /// unique).
    #[fhir(required, summary)]
    pub url: Option<Uri>,
    /// Additional identifier for the charge item definition.
    #[fhir(summary)]
    pub identifier: Vec<Identifier>,
    /// Business version of the charge item definition.
    #[fhir(summary)]
    pub version: Option<FhirString>,
    /// Name for this charge item definition (human friendly).
    #[fhir(summary)]
    pub title: Option<FhirString>,
    /// Underlying externally-defined charge item definition.
    #[fhir(summary)]
    pub derived_from_uri: Vec<Uri>,
    /// A larger definition of which this particular definition is a component or step.
    #[fhir(summary)]
    pub part_of: Vec<Canonical>,
    /// Completed or terminated request(s) whose function is taken by this new request.
    #[fhir(summary)]
    pub replaces: Vec<Canonical>,
    /// The current state of the ChargeItemDefinition.
    #[fhir(required, summary, modifier)]
    pub status: Option<Code<PublicationStatus>>,
    /// For testing purposes, not real usage.
    #[fhir(summary)]
    pub experimental: Option<Boolean>,
    /// Date last changed.
    #[fhir(summary)]
    pub date: Option<DateTime>,
    /// Name of the publisher (organization or individual).
    #[fhir(summary)]
    pub publisher: Option<FhirString>,
    /// Contact details for the publisher.
    #[fhir(summary)]
    pub contact: Vec<ContactDetail>,
    /// Natural language description of the charge item definition.
    #[fhir(summary)]
    pub description: Option<Markdown>,
    /// The context that the content is intended to support.
    #[fhir(summary)]
    pub use_context: Vec<UsageContext>,
    /// Intended jurisdiction for charge item definition (if applicable).
    #[fhir(summary)]
    pub jurisdiction: Vec<CodeableConcept>,
    /// Use and/or publishing restrictions.
    pub copyright: Option<Markdown>,
    /// When the charge item definition was approved by publisher.
    pub approval_date: Option<Date>,
    /// When the charge item definition was last reviewed.
    pub last_review_date: Option<Date>,
    /// When the charge item definition is expected to be used.
    #[fhir(summary)]
    pub effective_period: Option<Box<Period>>,
    /// Billing codes or product types this definition applies to.
    #[fhir(summary)]
    pub code: Option<Box<CodeableConcept>>,
    /// Instances this definition applies to.
    #[fhir(target = ["Medication", "Substance", "Device"])]
    pub instance: Vec<Reference>,
    /// Whether or not the billing code is applicable.
    pub applicability: Vec<ChargeItemDefinitionApplicability>,
    /// Group of properties which are applicable under the same conditions.
    pub property_group: Vec<ChargeItemDefinitionPropertyGroup>,
}

/// Expressions that describe applicability criteria for the billing code.
///
/// The element `ChargeItemDefinition.applicability`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "ChargeItemDefinition.applicability",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct ChargeItemDefinitionApplicability {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Natural language description of the condition.
    pub description: Option<FhirString>,
    /// Language of the expression.
    pub language: Option<FhirString>,
    /// Boolean-valued expression.
    pub expression: Option<FhirString>,
}

/// Group of properties which are applicable under the same conditions.
///
/// The element `ChargeItemDefinition.propertyGroup`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "ChargeItemDefinition.propertyGroup",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct ChargeItemDefinitionPropertyGroup {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Conditions under which the priceComponent is applicable.
    pub applicability: Vec<ChargeItemDefinitionApplicability>,
    /// Components of total line item price.
    pub price_component: Vec<ChargeItemDefinitionPropertyGroupPriceComponent>,
}

/// The price for a ChargeItem may be calculated as a base price with surcharges/deductions that
/// apply in certain conditions.
///
/// The element `ChargeItemDefinition.propertyGroup.priceComponent`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "ChargeItemDefinition.propertyGroup.priceComponent",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct ChargeItemDefinitionPropertyGroupPriceComponent {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// This code identifies the type of the component.
    #[fhir(required)]
    pub r#type: Option<Code<InvoicePriceComponentType>>,
    /// Code identifying the specific component.
    pub code: Option<Box<CodeableConcept>>,
    /// Factor used for calculating this component.
    pub factor: Option<Decimal>,
    /// Monetary amount associated with this component.
    pub amount: Option<Box<Money>>,
}
