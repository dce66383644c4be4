use crate::r6_ballot3::prelude::*;
use crate::r6_ballot3::{
    CodeableConcept, Coding, ContactDetail, Extension, Identifier, Meta, Narrative,
    PublicationStatus, Resource, SearchComparator, SearchParamType, SearchProcessingModeType,
    UsageContext, VersionIndependentResourceTypesAll, base,
};

/// A search parameter that defines a named search item that can be used to search/filter on a
/// resource.
///
/// See <https://hl7.org/fhir/6.0.0-ballot3/searchparameter.html>.
#[derive(Clone, FhirResource)]
#[fhir(
    extends = base::DomainResource,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
#[fhir(invariant(
    key = "cnl-0",
    severity = warning,
    expr = "name.exists() implies name.matches('^[A-Z]([A-Za-z0-9_]){1,254}$')",
    human = "Name should be usable as an identifier for the module by machine processing applications such as code generation"
))]
#[fhir(invariant(
    key = "spd-1",
    expr = "expression.empty() or processingMode.exists()",
    human = "If an expression is present, there SHALL be a processingMode"
))]
#[fhir(invariant(
    key = "spd-2",
    expr = "chain.empty() or type = 'reference'",
    human = "Search parameters can only have chain names when the search parameter type is 'reference'"
))]
#[fhir(invariant(
    key = "spd-3",
    expr = "comparator.empty() or (type in ('number' | 'date' | 'quantity' | 'special'))",
    human = "Search parameters comparator can only be used on type 'number', 'date', 'quantity' or 'special'."
))]
#[fhir(invariant(
    key = "spd-4",
    expr = "code.matches('^[^.\\\\$\\\\|\\\\s]+$')",
    human = "Search parameter codes SHALL NOT contain '.', '$', '|', or whitespace characters"
))]
#[fhir(invariant(
    key = "spd-5",
    expr = "aliasCode.empty() or aliasCode.all(matches('^[^.\\\\$\\\\|\\\\s]+$')).allTrue()",
    human = "Search parameter aliases SHALL NOT contain '.', '$', '|', or whitespace characters"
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
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Canonical identifier for this search parameter, represented as a URI (globally unique).
    #[fhir(required, summary)]
    #[fhir(invariant(
        key = "cnl-1",
        severity = warning,
        expr = "exists() implies matches('^[^|# ]+$')",
        human = "URL should not contain | or # - these characters make processing canonical references problematic"
    ))]
    pub url: Option<Uri>,
    /// Additional identifier for the search parameter (business identifier).
    #[fhir(summary)]
    pub identifier: Vec<Identifier>,
    /// Business version of the search parameter.
    #[fhir(summary)]
    pub version: Option<FhirString>,
    /// How to compare versions.
    #[fhir(choice = "versionAlgorithm", summary)]
    pub version_algorithm: Option<SearchParameterVersionAlgorithm>,
    /// Name for this search parameter (computer friendly).
    #[fhir(required, summary)]
    pub name: Option<FhirString>,
    /// Name for this search parameter (human friendly).
    #[fhir(summary)]
    pub title: Option<FhirString>,
    /// Original definition for the search parameter.
    pub derived_from: Option<Canonical>,
    /// The status of this search parameter.
    #[fhir(required, summary, modifier)]
    pub status: Option<Code<PublicationStatus>>,
    /// For testing only - never for real usage.
    #[fhir(summary)]
    pub experimental: Option<Boolean>,
    /// Date last changed.
    #[fhir(summary)]
    pub date: Option<DateTime>,
    /// Name of the publisher/steward (organization or individual).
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
    /// Jurisdiction of the authority that maintains the search parameter (if applicable).
    #[fhir(summary)]
    pub jurisdiction: Vec<CodeableConcept>,
    /// Why this search parameter is defined.
    pub purpose: Option<Markdown>,
    /// Notice about intellectual property ownership, can include restrictions on use.
    pub copyright: Option<Markdown>,
    /// Copyright holder and year(s).
    pub copyright_label: Option<FhirString>,
    /// Recommended name for parameter in search url.
    #[fhir(required, summary)]
    pub code: Option<Code>,
    /// Additional recommended names for parameter in search url.
    #[fhir(summary)]
    pub alias_code: Vec<Code>,
    /// The resource type(s) this search parameter applies to.
    #[fhir(required, summary)]
    pub base: Vec<Code<VersionIndependentResourceTypesAll>>,
    /// The type of value that a search parameter may contain, and how the content is interpreted.
    #[fhir(required, summary)]
    pub r#type: Option<Code<SearchParamType>>,
    /// FHIRPath expression that extracts the values.
    pub expression: Option<FhirString>,
    /// How the search parameter relates to the set of elements returned by evaluating the
    /// expression query.
    pub processing_mode: Option<Code<SearchProcessingModeType>>,
    /// FHIRPath expression that constraints the usage of this SearchParameter.
    pub constraint: Option<FhirString>,
    /// Types of resource (if a resource reference).
    pub target: Vec<Code<VersionIndependentResourceTypesAll>>,
    /// Allow multiple values per parameter (or).
    pub multiple_or: Option<Boolean>,
    /// Allow multiple parameters (and).
    pub multiple_and: Option<Boolean>,
    /// Comparators supported for the search parameter.
    pub comparator: Vec<Code<SearchComparator>>,
    /// A modifier supported for the search parameter.
    #[fhir(binding(url = "http://hl7.org/fhir/ValueSet/search-modifier-all-codes"))]
    pub modifier: Vec<Code>,
    /// Chained names supported.
    pub chain: Vec<FhirString>,
    /// For Composite resources to define the parts.
    pub component: Vec<SearchParameterComponent>,
}

/// The types that `SearchParameter.versionAlgorithm[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R6Ballot3, derive(Debug, PartialEq, Eq, Hash))]
pub enum SearchParameterVersionAlgorithm {
    /// `versionAlgorithmString`
    String(FhirString),
    /// `versionAlgorithmCoding`
    Coding(Box<Coding>),
}

/// Used to define the parts of a composite search parameter.
///
/// The element `SearchParameter.component`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "SearchParameter.component",
    extends = base::BackboneElement,
    release = R6Ballot3,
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
    /// Sub-expression relative to main expression.
    #[fhir(required)]
    pub expression: Option<FhirString>,
}
