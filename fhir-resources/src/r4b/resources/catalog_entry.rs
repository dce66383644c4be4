use crate::r4b::prelude::*;
use crate::r4b::{
    CatalogEntryRelationType, CodeableConcept, Extension, Identifier, Meta, Narrative, Period,
    PublicationStatus, Reference, Resource, base,
};

/// Catalog entries are wrappers that contextualize items included in a catalog.
///
/// See <https://hl7.org/fhir/R4B/catalogentry.html>.
#[derive(Clone, FhirResource)]
#[fhir(extends = base::DomainResource, release = R4B, derive(Debug, Default, PartialEq, Eq, Hash))]
pub struct CatalogEntry {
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
    /// Unique identifier of the catalog item.
    #[fhir(summary)]
    pub identifier: Vec<Identifier>,
    /// The type of item - medication, device, service, protocol or other.
    pub r#type: Option<Box<CodeableConcept>>,
    /// Whether the entry represents an orderable item.
    #[fhir(required, summary)]
    pub orderable: Option<Boolean>,
    /// The item that is being defined.
    #[fhir(
        required,
        summary,
        target = [
            "Medication", "Device", "Organization", "Practitioner", "PractitionerRole",
            "HealthcareService", "ActivityDefinition", "PlanDefinition", "SpecimenDefinition",
            "ObservationDefinition", "Binary",
        ]
    )]
    pub referenced_item: Option<Box<Reference>>,
    /// Any additional identifier(s) for the catalog item, in the same granularity or concept.
    pub additional_identifier: Vec<Identifier>,
    /// Classification (category or class) of the item entry.
    pub classification: Vec<CodeableConcept>,
    /// Used to support catalog exchange even for unsupported products, e.g. getting list of
    /// medications even if not prescribable.
    pub status: Option<Code<PublicationStatus>>,
    /// The time period in which this catalog entry is expected to be active.
    pub validity_period: Option<Box<Period>>,
    /// The date until which this catalog entry is expected to be active.
    pub valid_to: Option<DateTime>,
    /// When was this catalog last updated.
    pub last_updated: Option<DateTime>,
    /// Additional characteristics of the catalog entry.
    pub additional_characteristic: Vec<CodeableConcept>,
    /// Additional classification of the catalog entry.
    pub additional_classification: Vec<CodeableConcept>,
    /// An item that this catalog entry is related to.
    pub related_entry: Vec<CatalogEntryRelatedEntry>,
}

/// Used for example, to point to a substance, or to a device used to administer a medication.
///
/// The element `CatalogEntry.relatedEntry`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "CatalogEntry.relatedEntry",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct CatalogEntryRelatedEntry {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// The type of relation to the related item: child, parent, packageContent, containerPackage,
    /// usedIn, uses, requires, etc.
    #[fhir(required)]
    pub relationtype: Option<Code<CatalogEntryRelationType>>,
    /// The reference to the related item.
    #[fhir(required, target = ["CatalogEntry"])]
    pub item: Option<Box<Reference>>,
}
