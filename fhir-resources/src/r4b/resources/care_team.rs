use crate::r4b::prelude::*;
use crate::r4b::{
    Annotation, CareTeamStatus, CodeableConcept, ContactPoint, Extension, Identifier, Meta,
    Narrative, Period, Reference, Resource, base,
};

/// The Care Team includes all the people and organizations who plan to participate in the
/// coordination and delivery of care for a patient.
///
/// See <https://hl7.org/fhir/R4B/careteam.html>.
#[derive(Clone, FhirResource)]
#[fhir(extends = base::DomainResource, release = R4B, derive(Debug, Default, PartialEq, Eq, Hash))]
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
    #[fhir(modifier)]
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
    /// Encounter created as part of.
    #[fhir(summary, target = ["Encounter"])]
    pub encounter: Option<Box<Reference>>,
    /// Time period team covers.
    #[fhir(summary)]
    pub period: Option<Box<Period>>,
    /// Members of the team.
    pub participant: Vec<CareTeamParticipant>,
    /// Why the care team exists.
    pub reason_code: Vec<CodeableConcept>,
    /// Why the care team exists.
    #[fhir(target = ["Condition"])]
    pub reason_reference: Vec<Reference>,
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
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
#[fhir(invariant(
    key = "ctm-1",
    expr = "onBehalfOf.exists() implies (member.resolve().iif(empty(), true, ofType(Practitioner).exists()))",
    human = "CareTeam.participant.onBehalfOf can only be populated when CareTeam.participant.member is a Practitioner"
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
    pub role: Vec<CodeableConcept>,
    /// Who is involved.
    #[fhir(
        summary,
        target = [
            "Practitioner", "PractitionerRole", "RelatedPerson", "Patient", "Organization",
            "CareTeam",
        ]
    )]
    pub member: Option<Box<Reference>>,
    /// Organization of the practitioner.
    #[fhir(summary, target = ["Organization"])]
    pub on_behalf_of: Option<Box<Reference>>,
    /// Time period of participant.
    pub period: Option<Box<Period>>,
}
