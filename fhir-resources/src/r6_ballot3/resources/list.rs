use crate::r6_ballot3::prelude::*;
use crate::r6_ballot3::{
    Annotation, CodeableConcept, Extension, Identifier, ListMode, ListStatus, Meta, Narrative,
    Reference, Resource, base,
};

/// A List is a curated collection of resources, for things such as problem lists, allergy lists,
/// facility list, organization list, etc.
///
/// See <https://hl7.org/fhir/6.0.0-ballot3/list.html>.
#[derive(Clone, FhirResource)]
#[fhir(
    extends = base::DomainResource,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
#[fhir(invariant(
    key = "lst-1",
    expr = "emptyReason.empty() or entry.empty()",
    human = "A list can only have an emptyReason if it is empty"
))]
pub struct List {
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
    /// Business identifier.
    pub identifier: Vec<Identifier>,
    /// Indicates the current state of this list.
    #[fhir(required, summary, modifier)]
    pub status: Option<Code<ListStatus>>,
    /// How this list was prepared - whether it is a working list that is suitable for being
    /// maintained on an ongoing basis, or if it represents a snapshot of a list of items from
    /// another source, or whether it is a prepared list where items may be marked as added,
    /// modified or deleted.
    #[fhir(required, summary, modifier)]
    pub mode: Option<Code<ListMode>>,
    /// Descriptive name for the list.
    #[fhir(summary)]
    pub title: Option<FhirString>,
    /// What the purpose of this list is.
    #[fhir(summary)]
    pub code: Option<Box<CodeableConcept>>,
    /// If all resources have the same subject(s).
    #[fhir(summary)]
    pub subject: Vec<Reference>,
    /// Context in which list created.
    #[fhir(target = ["Encounter"])]
    pub encounter: Option<Box<Reference>>,
    /// When the list was prepared.
    #[fhir(summary)]
    pub date: Option<DateTime>,
    /// Who and/or what defined the list contents (aka Author).
    #[fhir(
        summary,
        target = [
            "Practitioner", "PractitionerRole", "Patient", "Device", "Organization",
            "RelatedPerson", "CareTeam", "Group",
        ]
    )]
    pub source: Option<Box<Reference>>,
    /// What order the list has.
    pub ordered_by: Option<Box<CodeableConcept>>,
    /// Comments about the list.
    pub note: Vec<Annotation>,
    /// Entries in the list.
    pub entry: Vec<ListEntry>,
    /// Why list is empty.
    pub empty_reason: Option<Box<CodeableConcept>>,
}

/// Entries in this list.
///
/// The element `List.entry`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "List.entry",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct ListEntry {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Status/Workflow information about this item.
    pub flag: Option<Box<CodeableConcept>>,
    /// If this item is actually marked as deleted.
    #[fhir(modifier)]
    pub deleted: Option<Boolean>,
    /// When item added to list.
    pub date: Option<DateTime>,
    /// Actual entry.
    #[fhir(required)]
    pub item: Option<Box<Reference>>,
}
