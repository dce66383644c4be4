use crate::r6_ballot3::prelude::*;
use crate::r6_ballot3::{
    CodeableConcept, CodeableReference, EpisodeOfCareStatus, Extension, Identifier, Meta,
    Narrative, Period, Reference, Resource, base,
};

/// An association between a patient and an organization / healthcare provider(s) during which time
/// encounters may occur.
///
/// See <https://hl7.org/fhir/6.0.0-ballot3/episodeofcare.html>.
#[derive(Clone, FhirResource)]
#[fhir(
    extends = base::DomainResource,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct EpisodeOfCare {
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
    /// Business Identifier(s) relevant for this EpisodeOfCare.
    pub identifier: Vec<Identifier>,
    /// planned | waitlist | active | onhold | finished | cancelled.
    #[fhir(required, summary, modifier)]
    pub status: Option<Code<EpisodeOfCareStatus>>,
    /// Past list of status codes (the current status may be included to cover the start date of the
    /// status).
    pub status_history: Vec<EpisodeOfCareStatusHistory>,
    /// Type/class - e.g. specialist referral, disease management.
    #[fhir(summary)]
    pub r#type: Vec<CodeableConcept>,
    /// The list of medical reasons that are expected to be addressed during the episode of care.
    #[fhir(summary)]
    pub reason: Vec<EpisodeOfCareReason>,
    /// The list of medical conditions that were addressed during the episode of care.
    #[fhir(summary)]
    pub diagnosis: Vec<EpisodeOfCareDiagnosis>,
    /// The patient/group who is the focus of this episode of care.
    #[fhir(required, summary, target = ["Patient", "Group"])]
    pub subject: Option<Box<Reference>>,
    /// Organization that assumes responsibility for care coordination.
    #[fhir(summary, target = ["Organization"])]
    pub managing_organization: Option<Box<Reference>>,
    /// Interval during responsibility is assumed.
    #[fhir(summary)]
    pub period: Option<Box<Period>>,
    /// Originating Referral Request(s).
    #[fhir(target = ["ServiceRequest"])]
    pub referral_request: Vec<Reference>,
    /// Care manager/care coordinator for the patient.
    #[fhir(target = ["Practitioner", "PractitionerRole"])]
    pub care_manager: Option<Box<Reference>>,
    /// Other practitioners facilitating this episode of care.
    #[fhir(target = ["CareTeam"])]
    pub care_team: Vec<Reference>,
    /// The set of accounts that may be used for billing for this EpisodeOfCare.
    #[fhir(target = ["Account"])]
    pub account: Vec<Reference>,
}

/// The history of statuses that the EpisodeOfCare has been through (without requiring processing
/// the history of the resource).
///
/// The element `EpisodeOfCare.statusHistory`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "EpisodeOfCare.statusHistory",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct EpisodeOfCareStatusHistory {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// planned | waitlist | active | onhold | finished | cancelled.
    #[fhir(required)]
    pub status: Option<Code<EpisodeOfCareStatus>>,
    /// Duration the EpisodeOfCare was in the specified status.
    #[fhir(required)]
    pub period: Option<Box<Period>>,
}

/// The list of medical reasons that are expected to be addressed during the episode of care.
///
/// The element `EpisodeOfCare.reason`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "EpisodeOfCare.reason",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct EpisodeOfCareReason {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// What the reason value should be used for/as.
    #[fhir(summary)]
    pub r#use: Vec<CodeableConcept>,
    /// Medical reason to be addressed.
    #[fhir(
        summary,
        target = ["Condition", "DiagnosticReport", "Procedure", "Observation", "HealthcareService"]
    )]
    pub value: Vec<CodeableReference>,
}

/// The list of medical conditions that were addressed during the episode of care.
///
/// The element `EpisodeOfCare.diagnosis`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "EpisodeOfCare.diagnosis",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct EpisodeOfCareDiagnosis {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// The medical condition that was addressed during the episode of care.
    #[fhir(summary, target = ["Condition"])]
    pub condition: Vec<CodeableReference>,
    /// Role that this diagnosis has within the episode of care (e.g. admission, billing, discharge …).
    #[fhir(summary)]
    pub r#use: Vec<CodeableConcept>,
}
