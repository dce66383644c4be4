use crate::r6_ballot3::prelude::*;
use crate::r6_ballot3::{
    Annotation, CareTeamStatus, CodeableConcept, CodeableReference, ContactPoint, Extension,
    Identifier, Meta, Narrative, Period, Reference, Resource, Timing, base,
};

/// The Care Team includes all the people, organizations, and care teams who participate or plan to
/// participate in the coordination and delivery of care.
///
/// See <https://hl7.org/fhir/6.0.0-ballot3/careteam.html>.
#[derive(Clone, FhirResource)]
#[fhir(
    extends = base::DomainResource,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct CareTeam {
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
    /// External Ids for this team.
    #[fhir(summary)]
    pub identifier: Vec<Identifier>,
    /// Indicates the current state of the care team.
    #[fhir(summary, modifier)]
    pub status: Option<Code<CareTeamStatus>>,
    /// Type of team.
    #[fhir(summary)]
    pub category: Vec<CodeableConcept>,
    /// Name of the team, such as crisis assessment team.
    #[fhir(summary)]
    pub name: Option<FhirString>,
    /// Who care team is for.
    #[fhir(summary, target = ["Patient", "Group"])]
    pub subject: Option<Box<Reference>>,
    /// Time period team covers.
    #[fhir(summary)]
    pub period: Option<Box<Period>>,
    /// Members of the team.
    pub participant: Vec<CareTeamParticipant>,
    /// Why the care team exists.
    #[fhir(target = ["Condition"])]
    pub reason: Vec<CodeableReference>,
    /// Organization responsible for the care team.
    #[fhir(summary, target = ["Organization"])]
    pub managing_organization: Vec<Reference>,
    /// A contact detail for the care team (that applies to all members).
    pub telecom: Vec<ContactPoint>,
    /// Comments made about the CareTeam.
    pub note: Vec<Annotation>,
}

/// Identifies all people and organizations who are expected to be involved in the care team.
///
/// The element `CareTeam.participant`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "CareTeam.participant",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
#[fhir(invariant(
    key = "ctm-2",
    severity = warning,
    expr = "role.exists() or member.exists()",
    human = "CareTeam.participant.role or CareTeam.participant.member exists"
))]
pub struct CareTeamParticipant {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Type of involvement.
    #[fhir(summary)]
    pub role: Option<Box<CodeableConcept>>,
    /// Who is involved.
    #[fhir(
        summary,
        target = [
            "Practitioner", "PractitionerRole", "RelatedPerson", "Patient", "Organization",
            "CareTeam", "Group", "HealthcareService",
        ]
    )]
    pub member: Option<Box<Reference>>,
    /// Entity that the participant is acting as a proxy of, or an agent of, or in the interest of,
    /// or as a representative of.
    #[fhir(
        summary,
        target = [
            "Practitioner", "PractitionerRole", "RelatedPerson", "Patient", "Organization",
            "CareTeam", "Group", "HealthcareService",
        ]
    )]
    pub on_behalf_of: Option<Box<Reference>>,
    /// When the member is generally available within this care team.
    #[fhir(choice = "effective")]
    pub effective: Option<CareTeamParticipantEffective>,
    /// Basis for the member's participation.
    #[fhir(summary)]
    pub supporting_info: Vec<Reference>,
}

/// The types that `CareTeam.participant.effective[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R6Ballot3, derive(Debug, PartialEq, Eq, Hash))]
pub enum CareTeamParticipantEffective {
    /// `effectivePeriod`
    Period(Box<Period>),
    /// `effectiveTiming`
    Timing(Box<Timing>),
}
