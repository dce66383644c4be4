use crate::r6_ballot3::prelude::*;
use crate::r6_ballot3::{
    Annotation, CodeableConcept, DetectedIssueStatus, Extension, Identifier, Meta, Narrative,
    Period, Reference, Resource, Timing, base,
};

/// Indicates an actual or potential clinical issue with or between one or more active or proposed
/// clinical actions for a patient; e.g. Drug-drug interaction, Ineffective treatment frequency,
/// Procedure-condition conflict, gaps in care, etc.
///
/// See <https://hl7.org/fhir/6.0.0-ballot3/detectedissue.html>.
#[derive(Clone, FhirResource)]
#[fhir(
    extends = base::DomainResource,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct DetectedIssue {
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
    /// Business identifier for detected issue.
    #[fhir(summary)]
    pub identifier: Vec<Identifier>,
    /// The current state of the detected issue.
    #[fhir(required, summary, modifier)]
    pub status: Option<Code<DetectedIssueStatus>>,
    /// High level categorization of detected issue.
    #[fhir(summary)]
    pub category: Vec<CodeableConcept>,
    /// Specific type of detected issue, e.g. drug-drug, duplicate therapy, etc.
    #[fhir(summary)]
    pub code: Option<Box<CodeableConcept>>,
    /// Indicates the degree of importance associated with the identified issue based on the
    /// potential impact on the patient.
    #[fhir(summary)]
    pub severity: Option<Box<CodeableConcept>>,
    /// Associated subject.
    #[fhir(
        summary,
        target = [
            "Patient", "Group", "Device", "Location", "Organization", "Procedure", "Practitioner",
            "Medication", "Substance", "BiologicallyDerivedProduct", "NutritionProduct",
        ]
    )]
    pub subject: Option<Box<Reference>>,
    /// Encounter the detected issue is part of.
    #[fhir(summary, target = ["Encounter"])]
    pub encounter: Option<Box<Reference>>,
    /// When detected issue occurred/is occurring.
    #[fhir(choice = "identified", summary)]
    pub identified: Option<DetectedIssueIdentified>,
    /// The provider or device that identified the issue.
    #[fhir(
        summary,
        target = ["Patient", "RelatedPerson", "Practitioner", "PractitionerRole", "Device"]
    )]
    pub author: Option<Box<Reference>>,
    /// Problem resource.
    #[fhir(summary)]
    pub implicated: Vec<Reference>,
    /// Supporting evidence.
    pub evidence: Vec<DetectedIssueEvidence>,
    /// Description and context.
    pub detail: Option<Markdown>,
    /// Authority for issue.
    pub reference: Option<Uri>,
    /// The quality of the evidence supporting the detected issue.
    pub quality_of_evidence: Option<Box<CodeableConcept>>,
    /// Time frame of clinical effect.
    pub expected_onset_type: Option<Box<CodeableConcept>>,
    /// What medication class.
    pub medication_class: Vec<CodeableConcept>,
    /// Importance of taking action on the issue.
    pub management_code: Option<Box<CodeableConcept>>,
    /// Step taken to address.
    pub mitigation: Vec<DetectedIssueMitigation>,
}

/// The types that `DetectedIssue.identified[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R6Ballot3, derive(Debug, PartialEq, Eq, Hash))]
pub enum DetectedIssueIdentified {
    /// `identifiedDateTime`
    DateTime(DateTime),
    /// `identifiedPeriod`
    Period(Box<Period>),
    /// `identifiedTiming`
    Timing(Box<Timing>),
}

/// Supporting evidence or manifestations that provide the basis for identifying the detected issue
/// such as a GuidanceResponse or MeasureReport.
///
/// The element `DetectedIssue.evidence`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "DetectedIssue.evidence",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct DetectedIssueEvidence {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Manifestation.
    pub code: Vec<CodeableConcept>,
    /// Supporting information.
    pub detail: Vec<Reference>,
}

/// Indicates an action that has been taken or is committed to reduce or eliminate the likelihood of
/// the risk identified by the detected issue from manifesting.
///
/// The element `DetectedIssue.mitigation`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "DetectedIssue.mitigation",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct DetectedIssueMitigation {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// What mitigation?
    #[fhir(required)]
    pub action: Option<Box<CodeableConcept>>,
    /// Date committed.
    pub date: Option<DateTime>,
    /// Who is committing?
    #[fhir(target = ["Practitioner", "PractitionerRole"])]
    pub author: Option<Box<Reference>>,
    /// Additional notes about the mitigation.
    pub note: Vec<Annotation>,
}
