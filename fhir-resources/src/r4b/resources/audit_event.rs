use crate::r4b::prelude::*;
use crate::r4b::{
    AuditEventAction, AuditEventAgentNetworkType, AuditEventOutcome, CodeableConcept, Coding,
    Extension, Meta, Narrative, Period, Reference, Resource, base,
};

/// A record of an event made for purposes of maintaining a security log.
///
/// See <https://hl7.org/fhir/R4B/auditevent.html>.
#[derive(Clone, FhirResource)]
#[fhir(extends = base::DomainResource, release = R4B, derive(Debug, Default, PartialEq, Eq, Hash))]
pub struct AuditEvent {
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
    /// Type/identifier of event.
    #[fhir(required, summary)]
    pub r#type: Option<Box<Coding>>,
    /// More specific type/id for the event.
    #[fhir(summary)]
    pub subtype: Vec<Coding>,
    /// Type of action performed during the event.
    #[fhir(summary)]
    pub action: Option<Code<AuditEventAction>>,
    /// When the activity occurred.
    pub period: Option<Box<Period>>,
    /// Time when the event was recorded.
    #[fhir(required, summary)]
    pub recorded: Option<Instant>,
    /// Whether the event succeeded or failed.
    #[fhir(summary)]
    pub outcome: Option<Code<AuditEventOutcome>>,
    /// Description of the event outcome.
    #[fhir(summary)]
    pub outcome_desc: Option<FhirString>,
    /// The purposeOfUse of the event.
    #[fhir(summary)]
    pub purpose_of_event: Vec<CodeableConcept>,
    /// Actor involved in the event.
    #[fhir(required)]
    pub agent: Vec<AuditEventAgent>,
    /// Audit Event Reporter.
    #[fhir(required)]
    pub source: Option<Box<AuditEventSource>>,
    /// Data or objects used.
    pub entity: Vec<AuditEventEntity>,
}

/// An actor taking an active role in the event or activity that is logged.
///
/// The element `AuditEvent.agent`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "AuditEvent.agent",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct AuditEventAgent {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// How agent participated.
    pub r#type: Option<Box<CodeableConcept>>,
    /// Agent role in the event.
    pub role: Vec<CodeableConcept>,
    /// Identifier of who.
    #[fhir(
        summary,
        target = [
            "PractitionerRole", "Practitioner", "Organization", "Device", "Patient",
            "RelatedPerson",
        ]
    )]
    pub who: Option<Box<Reference>>,
    /// Alternative User identity.
    pub alt_id: Option<FhirString>,
    /// Human friendly name for the agent.
    pub name: Option<FhirString>,
    /// Whether user is initiator.
    #[fhir(required, summary)]
    pub requestor: Option<Boolean>,
    /// Where.
    #[fhir(target = ["Location"])]
    pub location: Option<Box<Reference>>,
    /// Policy that authorized event.
    pub policy: Vec<Uri>,
    /// Type of media.
    pub media: Option<Box<Coding>>,
    /// Logical network location for application activity.
    pub network: Option<Box<AuditEventAgentNetwork>>,
    /// Reason given for this user.
    pub purpose_of_use: Vec<CodeableConcept>,
}

/// Logical network location for application activity, if the activity has a network location.
///
/// The element `AuditEvent.agent.network`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "AuditEvent.agent.network",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct AuditEventAgentNetwork {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Identifier for the network access point of the user device.
    pub address: Option<FhirString>,
    /// The type of network access point.
    pub r#type: Option<Code<AuditEventAgentNetworkType>>,
}

/// The system that is reporting the event.
///
/// The element `AuditEvent.source`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "AuditEvent.source",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct AuditEventSource {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Logical source location within the enterprise.
    pub site: Option<FhirString>,
    /// The identity of source detecting the event.
    #[fhir(
        required,
        summary,
        target = [
            "PractitionerRole", "Practitioner", "Organization", "Device", "Patient",
            "RelatedPerson",
        ]
    )]
    pub observer: Option<Box<Reference>>,
    /// The type of source where event originated.
    pub r#type: Vec<Coding>,
}

/// Specific instances of data or objects that have been accessed.
///
/// The element `AuditEvent.entity`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "AuditEvent.entity",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
#[fhir(invariant(
    key = "sev-1",
    expr = "name.empty() or query.empty()",
    human = "Either a name or a query (NOT both)"
))]
pub struct AuditEventEntity {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Specific instance of resource.
    #[fhir(summary)]
    pub what: Option<Box<Reference>>,
    /// Type of entity involved.
    pub r#type: Option<Box<Coding>>,
    /// What role the entity played.
    pub role: Option<Box<Coding>>,
    /// Life-cycle stage for the entity.
    pub lifecycle: Option<Box<Coding>>,
    /// Security labels on the entity.
    pub security_label: Vec<Coding>,
    /// Descriptor for entity.
    #[fhir(summary)]
    pub name: Option<FhirString>,
    /// Descriptive text.
    pub description: Option<FhirString>,
    /// Query parameters.
    #[fhir(summary)]
    pub query: Option<Base64Binary>,
    /// Additional Information about the entity.
    pub detail: Vec<AuditEventEntityDetail>,
}

/// Tagged value pairs for conveying additional information about the entity.
///
/// The element `AuditEvent.entity.detail`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "AuditEvent.entity.detail",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct AuditEventEntityDetail {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Name of the property.
    #[fhir(required)]
    pub r#type: Option<FhirString>,
    /// Property value.
    #[fhir(choice = "value", required)]
    pub value: Option<AuditEventEntityDetailValue>,
}

/// The types that `AuditEvent.entity.detail.value[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R4B, derive(Debug, PartialEq, Eq, Hash))]
pub enum AuditEventEntityDetailValue {
    /// `valueString`
    String(FhirString),
    /// `valueBase64Binary`
    Base64Binary(Base64Binary),
}
