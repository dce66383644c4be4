use crate::r4b::prelude::*;
use crate::r4b::{
    CodeableConcept, CompositionAttestationMode, CompositionConfidentiality, CompositionStatus,
    DocumentRelationshipType, Extension, Identifier, ListMode, Meta, Narrative, Period, Reference,
    Resource, base,
};

/// A set of healthcare-related information that is assembled together into a single logical package
/// that provides a single coherent statement of meaning, establishes its own context and that has
/// clinical attestation with regard to who is making the statement.
///
/// See <https://hl7.org/fhir/R4B/composition.html>.
#[derive(Clone, FhirResource)]
#[fhir(extends = base::DomainResource, release = R4B, derive(Debug, Default, PartialEq, Eq, Hash))]
pub struct Composition {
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
    /// Version-independent identifier for the Composition.
    #[fhir(summary)]
    pub identifier: Option<Box<Identifier>>,
    /// The workflow/clinical status of this composition.
    #[fhir(required, summary, modifier)]
    pub status: Option<Code<CompositionStatus>>,
    /// Kind of composition (LOINC if possible).
    #[fhir(required, summary)]
    pub r#type: Option<Box<CodeableConcept>>,
    /// Categorization of Composition.
    #[fhir(summary)]
    pub category: Vec<CodeableConcept>,
    /// Who and/or what the composition is about.
    #[fhir(summary)]
    pub subject: Option<Box<Reference>>,
    /// Context of the Composition.
    #[fhir(summary, target = ["Encounter"])]
    pub encounter: Option<Box<Reference>>,
    /// Composition editing time.
    #[fhir(required, summary)]
    pub date: Option<DateTime>,
    /// Who and/or what authored the composition.
    #[fhir(
        required,
        summary,
        target = [
            "Practitioner", "PractitionerRole", "Device", "Patient", "RelatedPerson",
            "Organization",
        ]
    )]
    pub author: Vec<Reference>,
    /// Human Readable name/title.
    #[fhir(required, summary)]
    pub title: Option<FhirString>,
    /// As defined by affinity domain.
    #[fhir(summary)]
    pub confidentiality: Option<Code<CompositionConfidentiality>>,
    /// Attests to accuracy of composition.
    pub attester: Vec<CompositionAttester>,
    /// Organization which maintains the composition.
    #[fhir(summary, target = ["Organization"])]
    pub custodian: Option<Box<Reference>>,
    /// Relationships to other compositions/documents.
    pub relates_to: Vec<CompositionRelatesTo>,
    /// The clinical service(s) being documented.
    #[fhir(summary)]
    pub event: Vec<CompositionEvent>,
    /// Composition is broken into sections.
    pub section: Vec<CompositionSection>,
}

/// A participant who has attested to the accuracy of the composition/document.
///
/// The element `Composition.attester`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Composition.attester",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct CompositionAttester {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// The type of attestation the authenticator offers.
    #[fhir(required)]
    pub mode: Option<Code<CompositionAttestationMode>>,
    /// When the composition was attested.
    pub time: Option<DateTime>,
    /// Who attested the composition.
    #[fhir(
        target = ["Patient", "RelatedPerson", "Practitioner", "PractitionerRole", "Organization"]
    )]
    pub party: Option<Box<Reference>>,
}

/// Relationships that this composition has with other compositions or documents that already exist.
///
/// The element `Composition.relatesTo`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Composition.relatesTo",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct CompositionRelatesTo {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// The type of relationship that this composition has with anther composition or document.
    #[fhir(required)]
    pub code: Option<Code<DocumentRelationshipType>>,
    /// Target of the relationship.
    #[fhir(choice = "target", required)]
    pub target: Option<CompositionRelatesToTarget>,
}

/// The types that `Composition.relatesTo.target[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R4B, derive(Debug, PartialEq, Eq, Hash))]
pub enum CompositionRelatesToTarget {
    /// `targetIdentifier`
    Identifier(Box<Identifier>),
    /// `targetReference`
    #[fhir(target = ["Composition"])]
    Reference(Box<Reference>),
}

/// The clinical service, such as a colonoscopy or an appendectomy, being documented.
///
/// The element `Composition.event`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Composition.event",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct CompositionEvent {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Code(s) that apply to the event being documented.
    #[fhir(summary)]
    pub code: Vec<CodeableConcept>,
    /// The period covered by the documentation.
    #[fhir(summary)]
    pub period: Option<Box<Period>>,
    /// The event(s) being documented.
    #[fhir(summary)]
    pub detail: Vec<Reference>,
}

/// The root of the sections that make up the composition.
///
/// The element `Composition.section`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Composition.section",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
#[fhir(invariant(
    key = "cmp-1",
    expr = "text.exists() or entry.exists() or section.exists()",
    human = "A section must contain at least one of text, entries, or sub-sections"
))]
#[fhir(invariant(
    key = "cmp-2",
    expr = "emptyReason.empty() or entry.empty()",
    human = "A section can only have an emptyReason if it is empty"
))]
pub struct CompositionSection {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Label for section (e.g. for ToC).
    pub title: Option<FhirString>,
    /// Classification of section (recommended).
    pub code: Option<Box<CodeableConcept>>,
    /// Who and/or what authored the section.
    #[fhir(
        target = [
            "Practitioner", "PractitionerRole", "Device", "Patient", "RelatedPerson",
            "Organization",
        ]
    )]
    pub author: Vec<Reference>,
    /// Who/what the section is about, when it is not about the subject of composition.
    pub focus: Option<Box<Reference>>,
    /// Text summary of the section, for human interpretation.
    pub text: Option<Box<Narrative>>,
    /// How the entry list was prepared - whether it is a working list that is suitable for being
    /// maintained on an ongoing basis, or if it represents a snapshot of a list of items from
    /// another source, or whether it is a prepared list where items may be marked as added,
    /// modified or deleted.
    pub mode: Option<Code<ListMode>>,
    /// Order of section entries.
    pub ordered_by: Option<Box<CodeableConcept>>,
    /// A reference to data that supports this section.
    pub entry: Vec<Reference>,
    /// Why the section is empty.
    pub empty_reason: Option<Box<CodeableConcept>>,
    /// Nested Section.
    pub section: Vec<CompositionSection>,
}
