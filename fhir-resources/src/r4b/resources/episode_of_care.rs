use crate::r4b::prelude::*;
use crate::r4b::{
    CodeableConcept, EpisodeOfCareStatus, Extension, Identifier, Meta, Narrative, Period,
    Reference, Resource, base,
};

/// An association between a patient and an organization / healthcare provider(s) during which time
/// encounters may occur.
///
/// See <https://hl7.org/fhir/R4B/episodeofcare.html>.
#[derive(Clone, FhirResource)]
#[fhir(extends = base::DomainResource, release = R4B, derive(Debug, Default, PartialEq, Eq, Hash))]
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
    #[fhir(modifier)]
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
    /// The list of diagnosis relevant to this episode of care.
    #[fhir(summary)]
    pub diagnosis: Vec<EpisodeOfCareDiagnosis>,
    /// The patient who is the focus of this episode of care.
    #[fhir(required, summary, target = ["Patient"])]
    pub patient: Option<Box<Reference>>,
    /// Organization that assumes care.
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
    pub team: Vec<Reference>,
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
    release = R4B,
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

/// The list of diagnosis relevant to this episode of care.
///
/// The element `EpisodeOfCare.diagnosis`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "EpisodeOfCare.diagnosis",
    extends = base::BackboneElement,
    release = R4B,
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
    /// Conditions/problems/diagnoses this episode of care is for.
    #[fhir(required, summary, target = ["Condition"])]
    pub condition: Option<Box<Reference>>,
    /// Role that this diagnosis has within the episode of care (e.g. admission, billing, discharge …).
    #[fhir(summary)]
    pub role: Option<Box<CodeableConcept>>,
    /// Ranking of the diagnosis (for each role type).
    #[fhir(summary)]
    pub rank: Option<PositiveInt>,
}
