use crate::r4b::prelude::*;
use crate::r4b::{
    CodeableConcept, Extension, Meta, Narrative, Period, ProvenanceEntityRole, Reference, Resource,
    Signature, base,
};

/// Provenance of a resource is a record that describes entities and processes involved in producing
/// and delivering or otherwise influencing that resource.
///
/// See <https://hl7.org/fhir/R4B/provenance.html>.
#[derive(Clone, FhirResource)]
#[fhir(extends = base::DomainResource, release = R4B, derive(Debug, Default, PartialEq, Eq, Hash))]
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
    #[fhir(modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Target Reference(s) (usually version specific).
    #[fhir(required, summary)]
    pub target: Vec<Reference>,
    /// When the activity occurred.
    #[fhir(choice = "occurred")]
    pub occurred: Option<ProvenanceOccurred>,
    /// When the activity was recorded / updated.
    #[fhir(required, summary)]
    pub recorded: Option<Instant>,
    /// Policy or plan the activity was defined by.
    pub policy: Vec<Uri>,
    /// Where the activity occurred, if relevant.
    #[fhir(target = ["Location"])]
    pub location: Option<Box<Reference>>,
    /// Reason the activity is occurring.
    pub reason: Vec<CodeableConcept>,
    /// Activity that occurred.
    pub activity: Option<Box<CodeableConcept>>,
    /// Actor involved.
    #[fhir(required)]
    pub agent: Vec<ProvenanceAgent>,
    /// An entity used in this activity.
    pub entity: Vec<ProvenanceEntity>,
    /// Signature on target.
    pub signature: Vec<Signature>,
}

/// The types that `Provenance.occurred[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R4B, derive(Debug, PartialEq, Eq, Hash))]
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
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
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
    /// Who participated.
    #[fhir(
        required,
        summary,
        target = [
            "Practitioner", "PractitionerRole", "RelatedPerson", "Patient", "Device",
            "Organization",
        ]
    )]
    pub who: Option<Box<Reference>>,
    /// Who the agent is representing.
    #[fhir(
        target = [
            "Practitioner", "PractitionerRole", "RelatedPerson", "Patient", "Device",
            "Organization",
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
    release = R4B,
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
