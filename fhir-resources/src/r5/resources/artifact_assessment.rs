use crate::r5::prelude::*;
use crate::r5::{
    ArtifactAssessmentDisposition, ArtifactAssessmentInformationType,
    ArtifactAssessmentWorkflowStatus, CodeableConcept, Extension, Identifier, Meta, Narrative,
    Quantity, Reference, RelatedArtifact, Resource, base,
};

/// This Resource provides one or more comments, classifiers or ratings about a Resource and
/// supports attribution and rights management metadata for the added content.
///
/// See <https://hl7.org/fhir/R5/artifactassessment.html>.
#[derive(Clone, FhirResource)]
#[fhir(extends = base::DomainResource, derive(Debug, Default, PartialEq, Eq, Hash))]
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
    /// A short title for the assessment for use in displaying and selecting.
    #[fhir(summary)]
    pub title: Option<FhirString>,
    /// How to cite the comment or rating.
    #[fhir(choice = "citeAs")]
    pub cite_as: Option<ArtifactAssessmentCiteAs>,
    /// Date last changed.
    #[fhir(summary)]
    pub date: Option<DateTime>,
    /// Use and/or publishing restrictions.
    pub copyright: Option<Markdown>,
    /// When the artifact assessment was approved by publisher.
    pub approval_date: Option<Date>,
    /// When the artifact assessment was last reviewed by the publisher.
    #[fhir(summary)]
    pub last_review_date: Option<Date>,
    /// The artifact assessed, commented upon or rated.
    #[fhir(choice = "artifact", required, summary)]
    pub artifact: Option<ArtifactAssessmentArtifact>,
    /// Comment, classifier, or rating content.
    pub content: Vec<ArtifactAssessmentContent>,
    /// Indicates the workflow status of the comment or change request.
    #[fhir(summary)]
    pub workflow_status: Option<Code<ArtifactAssessmentWorkflowStatus>>,
    /// Indicates the disposition of the responsible party to the comment or change request.
    #[fhir(summary)]
    pub disposition: Option<Code<ArtifactAssessmentDisposition>>,
}

/// The types that `ArtifactAssessment.citeAs[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(derive(Debug, PartialEq, Eq, Hash))]
pub enum ArtifactAssessmentCiteAs {
    /// `citeAsReference`
    #[fhir(target = ["Citation"])]
    Reference(Box<Reference>),
    /// `citeAsMarkdown`
    Markdown(Markdown),
}

/// The types that `ArtifactAssessment.artifact[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(derive(Debug, PartialEq, Eq, Hash))]
pub enum ArtifactAssessmentArtifact {
    /// `artifactReference`
    Reference(Box<Reference>),
    /// `artifactCanonical`
    Canonical(Canonical),
    /// `artifactUri`
    Uri(Uri),
}

/// A component comment, classifier, or rating of the artifact.
///
/// The element `ArtifactAssessment.content`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "ArtifactAssessment.content",
    extends = base::BackboneElement,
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
    /// The type of information this component of the content represents.
    pub information_type: Option<Code<ArtifactAssessmentInformationType>>,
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
    pub author: Option<Box<Reference>>,
    /// What the comment is directed to.
    pub path: Vec<Uri>,
    /// Additional information.
    pub related_artifact: Vec<RelatedArtifact>,
    /// Acceptable to publicly share the resource content.
    pub free_to_share: Option<Boolean>,
    /// Contained content.
    pub component: Vec<ArtifactAssessmentContent>,
}
