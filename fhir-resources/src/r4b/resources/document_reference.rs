use crate::r4b::prelude::*;
use crate::r4b::{
    Attachment, CodeableConcept, Coding, CompositionStatus, DocumentReferenceStatus,
    DocumentRelationshipType, Extension, Identifier, Meta, Narrative, Period, Reference, Resource,
    base,
};

/// A reference to a document of any kind for any purpose.
///
/// See <https://hl7.org/fhir/R4B/documentreference.html>.
#[derive(Clone, FhirResource)]
#[fhir(extends = base::DomainResource, release = R4B, derive(Debug, Default, PartialEq, Eq, Hash))]
pub struct DocumentReference {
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
    /// Master Version Specific Identifier.
    #[fhir(summary)]
    pub master_identifier: Option<Box<Identifier>>,
    /// Other identifiers for the document.
    #[fhir(summary)]
    pub identifier: Vec<Identifier>,
    /// The status of this document reference.
    #[fhir(required, summary, modifier)]
    pub status: Option<Code<DocumentReferenceStatus>>,
    /// The status of the underlying document.
    #[fhir(summary)]
    pub doc_status: Option<Code<CompositionStatus>>,
    /// Kind of document (LOINC if possible).
    #[fhir(summary)]
    pub r#type: Option<Box<CodeableConcept>>,
    /// Categorization of document.
    #[fhir(summary)]
    pub category: Vec<CodeableConcept>,
    /// Who/what is the subject of the document.
    #[fhir(summary, target = ["Patient", "Practitioner", "Group", "Device"])]
    pub subject: Option<Box<Reference>>,
    /// When this document reference was created.
    #[fhir(summary)]
    pub date: Option<Instant>,
    /// Who and/or what authored the document.
    #[fhir(
        summary,
        target = [
            "Practitioner", "PractitionerRole", "Organization", "Device", "Patient",
            "RelatedPerson",
        ]
    )]
    pub author: Vec<Reference>,
    /// Who/what authenticated the document.
    #[fhir(target = ["Practitioner", "PractitionerRole", "Organization"])]
    pub authenticator: Option<Box<Reference>>,
    /// Organization which maintains the document.
    #[fhir(target = ["Organization"])]
    pub custodian: Option<Box<Reference>>,
    /// Relationships to other documents.
    #[fhir(summary)]
    pub relates_to: Vec<DocumentReferenceRelatesTo>,
    /// Human-readable description.
    #[fhir(summary)]
    pub description: Option<FhirString>,
    /// Document security-tags.
    #[fhir(summary)]
    pub security_label: Vec<CodeableConcept>,
    /// Document referenced.
    #[fhir(required, summary)]
    pub content: Vec<DocumentReferenceContent>,
    /// Clinical context of document.
    #[fhir(summary)]
    pub context: Option<Box<DocumentReferenceContext>>,
}

/// Relationships that this document has with other document references that already exist.
///
/// The element `DocumentReference.relatesTo`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "DocumentReference.relatesTo",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct DocumentReferenceRelatesTo {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// The type of relationship that this document has with anther document.
    #[fhir(required, summary)]
    pub code: Option<Code<DocumentRelationshipType>>,
    /// Target of the relationship.
    #[fhir(required, summary, target = ["DocumentReference"])]
    pub target: Option<Box<Reference>>,
}

/// The document and format referenced.
///
/// The element `DocumentReference.content`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "DocumentReference.content",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct DocumentReferenceContent {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Where to access the document.
    #[fhir(required, summary)]
    pub attachment: Option<Box<Attachment>>,
    /// Format/content rules for the document.
    #[fhir(summary)]
    pub format: Option<Box<Coding>>,
}

/// The clinical context in which the document was prepared.
///
/// The element `DocumentReference.context`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "DocumentReference.context",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct DocumentReferenceContext {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Context of the document content.
    #[fhir(target = ["Encounter", "EpisodeOfCare"])]
    pub encounter: Vec<Reference>,
    /// Main clinical acts documented.
    pub event: Vec<CodeableConcept>,
    /// Time of service that is being documented.
    #[fhir(summary)]
    pub period: Option<Box<Period>>,
    /// Kind of facility where patient was seen.
    pub facility_type: Option<Box<CodeableConcept>>,
    /// Additional details about where the content was created (e.g. clinical specialty).
    pub practice_setting: Option<Box<CodeableConcept>>,
    /// Patient demographics from source.
    #[fhir(target = ["Patient"])]
    pub source_patient_info: Option<Box<Reference>>,
    /// Related identifiers or resources.
    pub related: Vec<Reference>,
}
