use crate::r6_ballot3::prelude::*;
use crate::r6_ballot3::{
    ArtifactAssessmentDisposition, ArtifactAssessmentWorkflowStatus, Attachment, CodeableConcept,
    Extension, Identifier, Meta, Narrative, Quantity, Reference, Resource, base,
};

/// This Resource provides one or more comments, classifiers or ratings about a Resource and
/// supports attribution and rights management metadata for the added content.
///
/// See <https://hl7.org/fhir/6.0.0-ballot3/artifactassessment.html>.
#[derive(Clone, FhirResource)]
#[fhir(
    extends = base::DomainResource,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct ArtifactAssessment {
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
    /// Additional identifier for the artifact assessment.
    #[fhir(summary)]
    pub identifier: Vec<Identifier>,
    /// A label for use in displaying and selecting the artifact assessment.
    #[fhir(summary)]
    pub title: Option<FhirString>,
    /// How to cite the comment or rating.
    pub cite_as: Option<Markdown>,
    /// The artifact assessed, commented upon or rated.
    #[fhir(choice = "artifact", required, summary)]
    pub artifact: Option<ArtifactAssessmentArtifact>,
    /// Relationship to other Resources.
    pub relates_to: Vec<ArtifactAssessmentRelatesTo>,
    /// Date last changed.
    #[fhir(summary)]
    pub date: Option<DateTime>,
    /// Notice about intellectual property ownership, can include restrictions on use.
    pub copyright: Option<Markdown>,
    /// When the artifact assessment was approved by publisher.
    pub approval_date: Option<Date>,
    /// When the artifact assessment was last reviewed by the publisher.
    #[fhir(summary)]
    pub last_review_date: Option<Date>,
    /// Comment, classifier, or rating content.
    pub content: Vec<ArtifactAssessmentContent>,
    /// Indicates the workflow status of the comment or change request.
    #[fhir(summary)]
    pub workflow_status: Option<Code<ArtifactAssessmentWorkflowStatus>>,
    /// Indicates the disposition of the responsible party to the comment or change request.
    #[fhir(summary)]
    pub disposition: Option<Code<ArtifactAssessmentDisposition>>,
}

/// The types that `ArtifactAssessment.artifact[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R6Ballot3, derive(Debug, PartialEq, Eq, Hash))]
pub enum ArtifactAssessmentArtifact {
    /// `artifactReference`
    Reference(Box<Reference>),
    /// `artifactCanonical`
    Canonical(Canonical),
    /// `artifactUri`
    Uri(Uri),
}

/// Relationship that this ArtifactAssessment has with other FHIR or non-FHIR resources that already
/// exist.
///
/// The element `ArtifactAssessment.relatesTo`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "ArtifactAssessment.relatesTo",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct ArtifactAssessmentRelatesTo {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// The type of relationship to the related artifact.
    #[fhir(required)]
    pub r#type: Option<Box<CodeableConcept>>,
    /// The artifact that is related to this ArtifactAssessment.
    #[fhir(choice = "target", required)]
    pub target: Option<ArtifactAssessmentRelatesToTarget>,
}

/// The types that `ArtifactAssessment.relatesTo.target[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R6Ballot3, derive(Debug, PartialEq, Eq, Hash))]
pub enum ArtifactAssessmentRelatesToTarget {
    /// `targetUri`
    Uri(Uri),
    /// `targetAttachment`
    Attachment(Box<Attachment>),
    /// `targetCanonical`
    Canonical(Canonical),
    /// `targetReference`
    Reference(Box<Reference>),
    /// `targetMarkdown`
    Markdown(Markdown),
}

/// A component comment, classifier, or rating of the artifact.
///
/// The element `ArtifactAssessment.content`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "ArtifactAssessment.content",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct ArtifactAssessmentContent {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Brief summary of the content.
    pub summary: Option<Markdown>,
    /// What type of content.
    pub r#type: Option<Box<CodeableConcept>>,
    /// Rating, classifier, or assessment.
    pub classifier: Vec<CodeableConcept>,
    /// Quantitative rating.
    pub quantity: Option<Box<Quantity>>,
    /// Who authored the content.
    #[fhir(target = ["Patient", "Practitioner", "PractitionerRole", "Organization", "Device"])]
    pub author: Vec<Reference>,
    /// What the comment is directed to.
    pub path: Vec<Uri>,
    /// Relationship to other Resources.
    pub relates_to: Vec<ArtifactAssessmentRelatesTo>,
    /// Acceptable to publicly share the content.
    pub free_to_share: Option<Boolean>,
    /// Comment, classifier, or rating content.
    pub component: Vec<ArtifactAssessmentContent>,
}
