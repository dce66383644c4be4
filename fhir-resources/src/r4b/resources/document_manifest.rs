use crate::r4b::prelude::*;
use crate::r4b::{
    CodeableConcept, DocumentReferenceStatus, Extension, Identifier, Meta, Narrative, Reference,
    Resource, base,
};

/// A collection of documents compiled for a purpose together with metadata that applies to the
/// collection.
///
/// See <https://hl7.org/fhir/R4B/documentmanifest.html>.
#[derive(Clone, FhirResource)]
#[fhir(extends = base::DomainResource, release = R4B, derive(Debug, Default, PartialEq, Eq, Hash))]
pub struct DocumentManifest {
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
    /// Unique Identifier for the set of documents.
    #[fhir(summary)]
    pub master_identifier: Option<Box<Identifier>>,
    /// Other identifiers for the manifest.
    #[fhir(summary)]
    pub identifier: Vec<Identifier>,
    /// The status of this document manifest.
    #[fhir(required, summary, modifier)]
    pub status: Option<Code<DocumentReferenceStatus>>,
    /// Kind of document set.
    #[fhir(summary)]
    pub r#type: Option<Box<CodeableConcept>>,
    /// The subject of the set of documents.
    #[fhir(summary, target = ["Patient", "Practitioner", "Group", "Device"])]
    pub subject: Option<Box<Reference>>,
    /// When this document manifest created.
    pub created: Option<DateTime>,
    /// Who and/or what authored the DocumentManifest.
    #[fhir(
        summary,
        target = [
            "Practitioner", "PractitionerRole", "Organization", "Device", "Patient",
            "RelatedPerson",
        ]
    )]
    pub author: Vec<Reference>,
    /// Intended to get notified about this set of documents.
    #[fhir(
        target = ["Patient", "Practitioner", "PractitionerRole", "RelatedPerson", "Organization"]
    )]
    pub recipient: Vec<Reference>,
    /// The source system/application/software.
    pub source: Option<Uri>,
    /// Human-readable description (title).
    #[fhir(summary)]
    pub description: Option<FhirString>,
    /// Items in manifest.
    #[fhir(required, summary)]
    pub content: Vec<Reference>,
    /// Related things.
    pub related: Vec<DocumentManifestRelated>,
}

/// Related identifiers or resources associated with the DocumentManifest.
///
/// The element `DocumentManifest.related`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "DocumentManifest.related",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct DocumentManifestRelated {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Identifiers of things that are related.
    pub identifier: Option<Box<Identifier>>,
    /// Related Resource.
    pub r#ref: Option<Box<Reference>>,
}
