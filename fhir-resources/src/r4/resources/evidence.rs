use crate::r4::prelude::*;
use crate::r4::{
    Annotation, CodeableConcept, ContactDetail, Extension, Identifier, Meta, Narrative, Period,
    PublicationStatus, Reference, RelatedArtifact, Resource, UsageContext, base,
};

/// The Evidence resource describes the conditional state (population and any exposures being
/// compared within the population) and outcome (if specified) that the knowledge (evidence,
/// assertion, recommendation) is about.
///
/// See <https://hl7.org/fhir/R4/evidence.html>.
#[derive(Clone, FhirResource)]
#[fhir(extends = base::DomainResource, release = R4, derive(Debug, Default, PartialEq, Eq, Hash))]
#[fhir(invariant(
    key = "evi-0",
    severity = warning,
    expr = "name.hasValue() implies name.matches('^[A-Z]([A-Za-z0-9_]){0,254}$')",
    human = "Name should be usable as an identifier for the module by machine processing applications such as code generation"
))]
pub struct Evidence {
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
    /// Canonical identifier for this evidence, represented as a URI (globally unique).
    #[fhir(summary)]
    pub url: Option<Uri>,
    /// Additional identifier for the evidence.
    #[fhir(summary)]
    pub identifier: Vec<Identifier>,
    /// Business version of the evidence.
    #[fhir(summary)]
    pub version: Option<FhirString>,
    /// Name for this evidence (computer friendly).
    #[fhir(summary)]
    pub name: Option<FhirString>,
    /// Name for this evidence (human friendly).
    #[fhir(summary)]
    pub title: Option<FhirString>,
    /// Title for use in informal contexts.
    pub short_title: Option<FhirString>,
    /// Subordinate title of the Evidence.
    pub subtitle: Option<FhirString>,
    /// The status of this evidence.
    #[fhir(required, summary, modifier)]
    pub status: Option<Code<PublicationStatus>>,
    /// Date last changed.
    #[fhir(summary)]
    pub date: Option<DateTime>,
    /// Name of the publisher (organization or individual).
    #[fhir(summary)]
    pub publisher: Option<FhirString>,
    /// Contact details for the publisher.
    #[fhir(summary)]
    pub contact: Vec<ContactDetail>,
    /// Natural language description of the evidence.
    #[fhir(summary)]
    pub description: Option<Markdown>,
    /// Used for footnotes or explanatory notes.
    pub note: Vec<Annotation>,
    /// The context that the content is intended to support.
    #[fhir(summary)]
    pub use_context: Vec<UsageContext>,
    /// Intended jurisdiction for evidence (if applicable).
    #[fhir(summary)]
    pub jurisdiction: Vec<CodeableConcept>,
    /// Use and/or publishing restrictions.
    pub copyright: Option<Markdown>,
    /// When the evidence was approved by publisher.
    pub approval_date: Option<Date>,
    /// When the evidence was last reviewed.
    pub last_review_date: Option<Date>,
    /// When the evidence is expected to be used.
    #[fhir(summary)]
    pub effective_period: Option<Box<Period>>,
    /// The category of the Evidence, such as Education, Treatment, Assessment, etc.
    pub topic: Vec<CodeableConcept>,
    /// Who authored the content.
    pub author: Vec<ContactDetail>,
    /// Who edited the content.
    pub editor: Vec<ContactDetail>,
    /// Who reviewed the content.
    pub reviewer: Vec<ContactDetail>,
    /// Who endorsed the content.
    pub endorser: Vec<ContactDetail>,
    /// Additional documentation, citations, etc.
    pub related_artifact: Vec<RelatedArtifact>,
    /// What population?
    #[fhir(required, summary, target = ["EvidenceVariable"])]
    pub exposure_background: Option<Box<Reference>>,
    /// What exposure?
    #[fhir(summary, target = ["EvidenceVariable"])]
    pub exposure_variant: Vec<Reference>,
    /// What outcome?
    #[fhir(summary, target = ["EvidenceVariable"])]
    pub outcome: Vec<Reference>,
}
