use crate::r4b::prelude::*;
use crate::r4b::{Extension, LinkageType, Meta, Narrative, Reference, Resource, base};

/// Identifies two or more records (resource instances) that refer to the same real-world "occurrence".
///
/// See <https://hl7.org/fhir/R4B/linkage.html>.
#[derive(Clone, FhirResource)]
#[fhir(extends = base::DomainResource, release = R4B, derive(Debug, Default, PartialEq, Eq, Hash))]
#[fhir(invariant(
    key = "lnk-1",
    expr = "item.count()>1",
    human = "Must have at least two items"
))]
pub struct Linkage {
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
    /// Whether this linkage assertion is active or not.
    #[fhir(summary)]
    pub active: Option<Boolean>,
    /// Who is responsible for linkages.
    #[fhir(summary, target = ["Practitioner", "PractitionerRole", "Organization"])]
    pub author: Option<Box<Reference>>,
    /// Item to be linked.
    #[fhir(required, summary)]
    pub item: Vec<LinkageItem>,
}

/// Identifies which record considered as the reference to the same real-world occurrence as well as
/// how the items should be evaluated within the collection of linked items.
///
/// The element `Linkage.item`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Linkage.item",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct LinkageItem {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Distinguishes which item is "source of truth" (if any) and which items are no longer
    /// considered to be current representations.
    #[fhir(required, summary)]
    pub r#type: Option<Code<LinkageType>>,
    /// Resource being linked.
    #[fhir(required, summary)]
    pub resource: Option<Box<Reference>>,
}
