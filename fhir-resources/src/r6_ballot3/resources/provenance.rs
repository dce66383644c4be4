use crate::r6_ballot3::prelude::*;
use crate::r6_ballot3::{
    CodeableConcept, CodeableReference, Extension, Meta, Narrative, Period, ProvenanceEntityRole,
    Reference, Resource, Signature, base,
};

/// Provenance of a resource is a record that describes entities and processes involved in producing
/// and delivering or otherwise influencing that resource.
///
/// See <https://hl7.org/fhir/6.0.0-ballot3/provenance.html>.
#[derive(Clone, FhirResource)]
#[fhir(
    extends = base::DomainResource,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct Provenance {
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
    /// Target Reference(s) (usually version specific).
    #[fhir(required, summary)]
    pub target: Vec<Reference>,
    /// When the activity occurred.
    #[fhir(choice = "occurred", summary)]
    pub occurred: Option<ProvenanceOccurred>,
    /// When the activity was recorded / updated.
    #[fhir(summary)]
    pub recorded: Option<Instant>,
    /// Policy or plan the activity was defined by.
    pub policy: Vec<Uri>,
    /// Where the activity occurred.
    #[fhir(target = ["Location"])]
    pub location: Option<Box<Reference>>,
    /// Authorization (purposeOfUse) related to the event.
    pub authorization: Vec<CodeableReference>,
    /// Why was the event performed?
    pub why: Option<Markdown>,
    /// Activity that occurred.
    #[fhir(summary)]
    pub activity: Option<Box<CodeableConcept>>,
    /// Workflow authorization within which this event occurred.
    pub based_on: Vec<Reference>,
    /// The patient is the subject of the data created/updated (.target) by the activity.
    #[fhir(summary, target = ["Patient"])]
    pub patient: Option<Box<Reference>>,
    /// Encounter within which this event occurred or which the event is tightly associated.
    #[fhir(target = ["Encounter"])]
    pub encounter: Option<Box<Reference>>,
    /// Actor involved.
    #[fhir(required, summary)]
    pub agent: Vec<ProvenanceAgent>,
    /// An entity used in this activity.
    #[fhir(summary)]
    pub entity: Vec<ProvenanceEntity>,
    /// Signature on target.
    pub signature: Vec<Signature>,
}

/// The types that `Provenance.occurred[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R6Ballot3, derive(Debug, PartialEq, Eq, Hash))]
pub enum ProvenanceOccurred {
    /// `occurredPeriod`
    Period(Box<Period>),
    /// `occurredDateTime`
    DateTime(DateTime),
}

/// An actor taking a role in an activity for which it can be assigned some degree of responsibility
/// for the activity taking place.
///
/// The element `Provenance.agent`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Provenance.agent",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
#[fhir(invariant(
    key = "prov-1",
    expr = "who.resolve().exists() and onBehalfOf.resolve().exists() implies who.resolve() != onBehalfOf.resolve()",
    human = "Who and onBehalfOf cannot be the same"
))]
#[fhir(invariant(
    key = "prov-3",
    expr = "who.resolve().ofType(Organization).exists() and onBehalfOf.resolve().ofType(PractitionerRole).organization.resolve().exists() implies who.resolve() != onBehalfOf.resolve().organization.resolve()",
    human = "If who is an organization, onBehalfOf can't be a PractitionerRole within that organization"
))]
#[fhir(invariant(
    key = "prov-2",
    expr = "who.resolve().ofType(PractitionerRole).practitioner.resolve().exists() and onBehalfOf.resolve().ofType(Practitioner).exists() implies who.resolve().practitioner.resolve() != onBehalfOf.resolve()",
    human = "If who is a PractitionerRole, onBehalfOf can't reference the same Practitioner"
))]
#[fhir(invariant(
    key = "prov-4",
    expr = "who.resolve().ofType(Organization).exists() and onBehalfOf.resolve().ofType(HealthcareService).providedBy.resolve().exists() implies who.resolve() != onBehalfOf.resolve().ofType(HealthcareService).providedBy.resolve()",
    human = "If who is an organization, onBehalfOf can't be a healthcare service within that organization"
))]
pub struct ProvenanceAgent {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// How the agent participated.
    #[fhir(summary)]
    pub r#type: Option<Box<CodeableConcept>>,
    /// What the agents role was.
    pub role: Vec<CodeableConcept>,
    /// The agent that participated in the event.
    #[fhir(
        required,
        summary,
        target = [
            "Practitioner", "PractitionerRole", "Organization", "CareTeam", "Patient", "Device",
            "RelatedPerson", "Group", "HealthcareService",
        ]
    )]
    pub who: Option<Box<Reference>>,
    /// The agent that delegated.
    #[fhir(
        target = [
            "Practitioner", "PractitionerRole", "Organization", "CareTeam", "Patient", "Group",
            "HealthcareService",
        ]
    )]
    pub on_behalf_of: Option<Box<Reference>>,
}

/// An entity used in this activity.
///
/// The element `Provenance.entity`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Provenance.entity",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct ProvenanceEntity {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// How the entity was used during the activity.
    #[fhir(required, summary)]
    pub role: Option<Code<ProvenanceEntityRole>>,
    /// Identity of entity.
    #[fhir(required, summary)]
    pub what: Option<Box<Reference>>,
    /// Entity is attributed to this agent.
    pub agent: Vec<ProvenanceAgent>,
}
