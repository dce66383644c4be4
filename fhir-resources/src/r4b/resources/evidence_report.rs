use crate::r4b::prelude::*;
use crate::r4b::{
    Annotation, CodeableConcept, ContactDetail, Extension, Identifier, ListMode, Meta, Narrative,
    Period, PublicationStatus, Quantity, Range, Reference, RelatedArtifact, ReportRelationshipType,
    Resource, UsageContext, base,
};

/// The EvidenceReport Resource is a specialized container for a collection of resources and codable
/// concepts, adapted to support compositions of Evidence, EvidenceVariable, and Citation resources
/// and related concepts.
///
/// See <https://hl7.org/fhir/R4B/evidencereport.html>.
#[derive(Clone, FhirResource)]
#[fhir(extends = base::DomainResource, release = R4B, derive(Debug, Default, PartialEq, Eq, Hash))]
pub struct EvidenceReport {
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
    /// Canonical identifier for this EvidenceReport, represented as a globally unique URI.
    #[fhir(summary)]
    pub url: Option<Uri>,
    /// The status of this summary.
    #[fhir(required, summary, modifier)]
    pub status: Option<Code<PublicationStatus>>,
    /// The context that the content is intended to support.
    #[fhir(summary)]
    pub use_context: Vec<UsageContext>,
    /// Unique identifier for the evidence report.
    #[fhir(summary)]
    pub identifier: Vec<Identifier>,
    /// Identifiers for articles that may relate to more than one evidence report.
    #[fhir(summary)]
    pub related_identifier: Vec<Identifier>,
    /// Citation for this report.
    #[fhir(choice = "citeAs")]
    pub cite_as: Option<EvidenceReportCiteAs>,
    /// Kind of report.
    pub r#type: Option<Box<CodeableConcept>>,
    /// Used for footnotes and annotations.
    pub note: Vec<Annotation>,
    /// Link, description or reference to artifact associated with the report.
    pub related_artifact: Vec<RelatedArtifact>,
    /// Focus of the report.
    #[fhir(required, summary)]
    pub subject: Option<Box<EvidenceReportSubject>>,
    /// Name of the publisher (organization or individual).
    #[fhir(summary)]
    pub publisher: Option<FhirString>,
    /// Contact details for the publisher.
    #[fhir(summary)]
    pub contact: Vec<ContactDetail>,
    /// Who authored the content.
    #[fhir(summary)]
    pub author: Vec<ContactDetail>,
    /// Who edited the content.
    pub editor: Vec<ContactDetail>,
    /// Who reviewed the content.
    pub reviewer: Vec<ContactDetail>,
    /// Who endorsed the content.
    #[fhir(summary)]
    pub endorser: Vec<ContactDetail>,
    /// Relationships to other compositions/documents.
    pub relates_to: Vec<EvidenceReportRelatesTo>,
    /// Composition is broken into sections.
    pub section: Vec<EvidenceReportSection>,
}

/// The types that `EvidenceReport.citeAs[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R4B, derive(Debug, PartialEq, Eq, Hash))]
pub enum EvidenceReportCiteAs {
    /// `citeAsReference`
    #[fhir(target = ["Citation"])]
    Reference(Box<Reference>),
    /// `citeAsMarkdown`
    Markdown(Markdown),
}

/// Specifies the subject or focus of the report.
///
/// The element `EvidenceReport.subject`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "EvidenceReport.subject",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct EvidenceReportSubject {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Characteristic.
    pub characteristic: Vec<EvidenceReportSubjectCharacteristic>,
    /// Footnotes and/or explanatory notes.
    pub note: Vec<Annotation>,
}

/// Characteristic.
///
/// The element `EvidenceReport.subject.characteristic`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "EvidenceReport.subject.characteristic",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct EvidenceReportSubjectCharacteristic {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Characteristic code.
    #[fhir(required)]
    pub code: Option<Box<CodeableConcept>>,
    /// Characteristic value.
    #[fhir(choice = "value", required)]
    pub value: Option<EvidenceReportSubjectCharacteristicValue>,
    /// Is used to express not the characteristic.
    pub exclude: Option<Boolean>,
    /// Timeframe for the characteristic.
    pub period: Option<Box<Period>>,
}

/// The types that `EvidenceReport.subject.characteristic.value[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R4B, derive(Debug, PartialEq, Eq, Hash))]
pub enum EvidenceReportSubjectCharacteristicValue {
    /// `valueReference`
    Reference(Box<Reference>),
    /// `valueCodeableConcept`
    CodeableConcept(Box<CodeableConcept>),
    /// `valueBoolean`
    Boolean(Boolean),
    /// `valueQuantity`
    Quantity(Box<Quantity>),
    /// `valueRange`
    Range(Box<Range>),
}

/// Relationships that this composition has with other compositions or documents that already exist.
///
/// The element `EvidenceReport.relatesTo`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "EvidenceReport.relatesTo",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct EvidenceReportRelatesTo {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// The type of relationship that this composition has with anther composition or document.
    #[fhir(required)]
    pub code: Option<Code<ReportRelationshipType>>,
    /// Target of the relationship.
    #[fhir(choice = "target", required)]
    pub target: Option<EvidenceReportRelatesToTarget>,
}

/// The types that `EvidenceReport.relatesTo.target[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R4B, derive(Debug, PartialEq, Eq, Hash))]
pub enum EvidenceReportRelatesToTarget {
    /// `targetIdentifier`
    Identifier(Box<Identifier>),
    /// `targetReference`
    #[fhir(target = ["EvidenceReport"])]
    Reference(Box<Reference>),
}

/// The root of the sections that make up the composition.
///
/// The element `EvidenceReport.section`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "EvidenceReport.section",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct EvidenceReportSection {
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
    pub focus: Option<Box<CodeableConcept>>,
    /// Classification of section by Resource.
    pub focus_reference: Option<Box<Reference>>,
    /// Who and/or what authored the section.
    #[fhir(target = ["Person", "Device", "Group", "Organization"])]
    pub author: Vec<Reference>,
    /// Text summary of the section, for human interpretation.
    pub text: Option<Box<Narrative>>,
    /// How the entry list was prepared - whether it is a working list that is suitable for being
    /// maintained on an ongoing basis, or if it represents a snapshot of a list of items from
    /// another source, or whether it is a prepared list where items may be marked as added,
    /// modified or deleted.
    pub mode: Option<Code<ListMode>>,
    /// Order of section entries.
    pub ordered_by: Option<Box<CodeableConcept>>,
    /// Extensible classifiers as content.
    pub entry_classifier: Vec<CodeableConcept>,
    /// Reference to resources as content.
    pub entry_reference: Vec<Reference>,
    /// Quantity as content.
    pub entry_quantity: Vec<Quantity>,
    /// Why the section is empty.
    pub empty_reason: Option<Box<CodeableConcept>>,
    /// Nested Section.
    pub section: Vec<EvidenceReportSection>,
}
