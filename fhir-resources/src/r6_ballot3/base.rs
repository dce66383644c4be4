//! The abstract types. They hold the invariants that other types inherit; no data has them.

use crate::r6_ballot3::prelude::*;
use crate::r6_ballot3::{Extension, Meta, Narrative};

/// Base definition for all types defined in FHIR type system.
#[derive(Clone, FhirElement)]
#[fhir(abstract_type, release = R6Ballot3, derive(Debug, Default, PartialEq, Eq, Hash))]
pub struct Base {}

/// Base definition for all elements in a resource.
#[derive(Clone, FhirElement)]
#[fhir(
    abstract_type,
    extends = Base,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
#[fhir(invariant(
    key = "ele-1",
    expr = "hasValue() or (children().count() > id.count())",
    human = "All FHIR elements must have a @value or children or both"
))]
pub struct Element {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
}

/// Base definition for all elements that are defined inside a resource - but not those in a data
/// type.
#[derive(Clone, FhirElement)]
#[fhir(
    abstract_type,
    extends = Element,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct BackboneElement {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
}

/// The base class for all re-useable types defined as part of the FHIR Specification.
#[derive(Clone, FhirElement)]
#[fhir(
    abstract_type,
    extends = Element,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct DataType {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
}

/// Base definition for the few data types that are allowed to carry modifier extensions.
#[derive(Clone, FhirElement)]
#[fhir(
    abstract_type,
    extends = DataType,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct BackboneType {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
}

/// This is the base resource type for everything.
///
/// See <https://hl7.org/fhir/6.0.0-ballot3/resource.html>.
#[derive(Clone, FhirResource)]
#[fhir(
    abstract_type,
    extends = Base,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct Resource {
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
}

/// A resource that includes narrative, extensions, and contained resources.
///
/// See <https://hl7.org/fhir/6.0.0-ballot3/domainresource.html>.
#[derive(Clone, FhirResource)]
#[fhir(
    abstract_type,
    extends = Resource,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
#[fhir(invariant(
    key = "dom-2",
    expr = "contained.contained.empty()",
    human = "If the resource is contained in another resource, it SHALL NOT contain nested Resources"
))]
#[fhir(invariant(
    key = "dom-4",
    expr = "contained.meta.versionId.empty() and contained.meta.lastUpdated.empty()",
    human = "If a resource is contained in another resource, it SHALL NOT have a meta.versionId or a meta.lastUpdated"
))]
#[fhir(invariant(
    key = "dom-3",
    expr = "contained.where((('#' + id in (%resource.descendants().reference | %resource.descendants().ofType(canonical) | %resource.descendants().ofType(uri) | %resource.descendants().ofType(url))) or descendants().where(reference = '#').exists() or descendants().where(ofType(canonical) = '#').exists()).not()).empty()",
    human = "If the resource is contained in another resource, it SHALL be referred to from elsewhere in the resource or SHALL refer to the containing resource"
))]
#[fhir(invariant(
    key = "dom-6",
    severity = best_practice,
    expr = "text.`div`.exists() or %rootResource.contained.where($this = %resource).exists()",
    human = "A resource should have narrative for robust management"
))]
#[fhir(invariant(
    key = "dom-5",
    expr = "contained.meta.security.empty()",
    human = "If a resource is contained in another resource, it SHALL NOT have a security label"
))]
pub struct DomainResource {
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
    pub contained: Vec<super::Resource>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
}
