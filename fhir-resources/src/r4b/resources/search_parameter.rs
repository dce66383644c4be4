use crate::r4b::prelude::*;
use crate::r4b::{
    CodeableConcept, ContactDetail, Extension, Meta, Narrative, PublicationStatus, Resource,
    ResourceType, SearchComparator, SearchModifierCode, SearchParamType, UsageContext,
    XPathUsageType, base,
};

/// A search parameter that defines a named search item that can be used to search/filter on a
/// resource.
///
/// See <https://hl7.org/fhir/R4B/searchparameter.html>.
#[derive(Clone, FhirResource)]
#[fhir(extends = base::DomainResource, release = R4B, derive(Debug, Default, PartialEq, Eq, Hash))]
#[fhir(invariant(
    key = "spd-0",
    severity = warning,
    expr = "name.hasValue() implies name.matches('^[A-Z]([A-Za-z0-9_]){0,254}$')",
    human = "Name should be usable as an identifier for the module by machine processing applications such as code generation"
))]
#[fhir(invariant(
    key = "spd-1",
    expr = "xpath.empty() or xpathUsage.exists()",
    human = "If an xpath is present, there SHALL be an xpathUsage"
))]
#[fhir(invariant(
    key = "spd-2",
    expr = "chain.empty() or type = 'reference'",
    human = "Search parameters can only have chain names when the search parameter type is 'reference'"
))]
pub struct SearchParameter {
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
    /// Canonical identifier for this search parameter, represented as a URI (globally unique).
    #[fhir(required, summary)]
    pub url: Option<Uri>,
    /// Business version of the search parameter.
    #[fhir(summary)]
    pub version: Option<FhirString>,
    /// Name for this search parameter (computer friendly).
    #[fhir(required, summary)]
    pub name: Option<FhirString>,
    /// Original definition for the search parameter.
    pub derived_from: Option<Canonical>,
    /// The status of this search parameter.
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
    /// Natural language description of the search parameter.
    #[fhir(required, summary)]
    pub description: Option<Markdown>,
    /// The context that the content is intended to support.
    #[fhir(summary)]
    pub use_context: Vec<UsageContext>,
    /// Intended jurisdiction for search parameter (if applicable).
    #[fhir(summary)]
    pub jurisdiction: Vec<CodeableConcept>,
    /// Why this search parameter is defined.
    pub purpose: Option<Markdown>,
    /// Code used in URL.
    #[fhir(required, summary)]
    pub code: Option<Code>,
    /// The resource type(s) this search parameter applies to.
    #[fhir(required, summary)]
    pub base: Vec<Code<ResourceType>>,
    /// The type of value that a search parameter may contain, and how the content is interpreted.
    #[fhir(required, summary)]
    pub r#type: Option<Code<SearchParamType>>,
    /// FHIRPath expression that extracts the values.
    pub expression: Option<FhirString>,
    /// XPath that extracts the values.
    pub xpath: Option<FhirString>,
    /// How the search parameter relates to the set of elements returned by evaluating the xpath
    /// query.
    pub xpath_usage: Option<Code<XPathUsageType>>,
    /// Types of resource (if a resource reference).
    pub target: Vec<Code<ResourceType>>,
    /// Allow multiple values per parameter (or).
    pub multiple_or: Option<Boolean>,
    /// Allow multiple parameters (and).
    pub multiple_and: Option<Boolean>,
    /// Comparators supported for the search parameter.
    pub comparator: Vec<Code<SearchComparator>>,
    /// A modifier supported for the search parameter.
    pub modifier: Vec<Code<SearchModifierCode>>,
    /// Chained names supported.
    pub chain: Vec<FhirString>,
    /// For Composite resources to define the parts.
    pub component: Vec<SearchParameterComponent>,
}

/// Used to define the parts of a composite search parameter.
///
/// The element `SearchParameter.component`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "SearchParameter.component",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct SearchParameterComponent {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Defines how the part works.
    #[fhir(required)]
    pub definition: Option<Canonical>,
    /// Subexpression relative to main expression.
    #[fhir(required)]
    pub expression: Option<FhirString>,
}
