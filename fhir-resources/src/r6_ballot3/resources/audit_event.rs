use crate::r6_ballot3::prelude::*;
use crate::r6_ballot3::{
    AuditEventAction, AuditEventSeverity, CodeableConcept, Coding, Extension, Meta, Narrative,
    Period, Quantity, Range, Ratio, Reference, Resource, base,
};

/// A record of an event relevant for purposes such as operations, privacy, security, maintenance,
/// and performance analysis.
///
/// See <https://hl7.org/fhir/6.0.0-ballot3/auditevent.html>.
#[derive(Clone, FhirResource)]
#[fhir(
    extends = base::DomainResource,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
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
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// High level categorization of audit event.
    #[fhir(required, summary)]
    pub r#type: Option<Box<CodeableConcept>>,
    /// Specific type of event.
    #[fhir(summary)]
    pub subtype: Vec<CodeableConcept>,
    /// Type of action performed during the event.
    #[fhir(summary)]
    pub action: Option<Code<AuditEventAction>>,
    /// Indicates and enables segmentation of various severity including debugging from critical.
    #[fhir(summary)]
    pub severity: Option<Code<AuditEventSeverity>>,
    /// When the activity occurred.
    #[fhir(choice = "occurred")]
    pub occurred: Option<AuditEventOccurred>,
    /// Time when the event was recorded.
    #[fhir(required, summary)]
    pub recorded: Option<Instant>,
    /// Whether the event succeeded or failed.
    #[fhir(summary)]
    pub outcome: Option<Box<AuditEventOutcome>>,
    /// Authorization related to the event.
    #[fhir(summary)]
    pub authorization: Vec<CodeableConcept>,
    /// Workflow authorization within which this event occurred.
    pub based_on: Vec<Reference>,
    /// The patient is the subject of the data used/created/updated/deleted during the activity.
    #[fhir(summary, target = ["Patient"])]
    pub patient: Option<Box<Reference>>,
    /// Encounter within which this event occurred or which the event is tightly associated.
    #[fhir(target = ["Encounter"])]
    pub encounter: Option<Box<Reference>>,
    /// Actor involved in the event.
    #[fhir(required, summary)]
    pub agent: Vec<AuditEventAgent>,
    /// Audit Event Reporter.
    #[fhir(required, summary)]
    pub source: Option<Box<AuditEventSource>>,
    /// Data or objects used.
    #[fhir(summary)]
    pub entity: Vec<AuditEventEntity>,
}

/// The types that `AuditEvent.occurred[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R6Ballot3, derive(Debug, PartialEq, Eq, Hash))]
pub enum AuditEventOccurred {
    /// `occurredPeriod`
    Period(Box<Period>),
    /// `occurredDateTime`
    DateTime(DateTime),
}

/// Indicates whether the event succeeded or failed.
///
/// The element `AuditEvent.outcome`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "AuditEvent.outcome",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct AuditEventOutcome {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Whether the event succeeded or failed.
    #[fhir(required, summary)]
    pub code: Option<Box<Coding>>,
    /// Additional outcome detail.
    #[fhir(summary)]
    pub detail: Vec<CodeableConcept>,
}

/// An actor taking an active role in the event or activity that is logged.
///
/// The element `AuditEvent.agent`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "AuditEvent.agent",
    extends = base::BackboneElement,
    release = R6Ballot3,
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
        required,
        summary,
        target = [
            "Practitioner", "PractitionerRole", "Organization", "CareTeam", "Patient", "Device",
            "DeviceDefinition", "RelatedPerson", "Group", "HealthcareService",
        ]
    )]
    pub who: Option<Box<Reference>>,
    /// Whether user is initiator.
    #[fhir(summary)]
    pub requestor: Option<Boolean>,
    /// The agent location when the event occurred.
    #[fhir(target = ["Location"])]
    pub location: Option<Box<Reference>>,
    /// Policy that authorized the agent participation in the event.
    pub policy: Vec<Uri>,
    /// This agent network location for the activity.
    #[fhir(choice = "network")]
    pub network: Option<AuditEventAgentNetwork>,
    /// Allowable authorization for this agent.
    pub authorization: Vec<CodeableConcept>,
}

/// The types that `AuditEvent.agent.network[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R6Ballot3, derive(Debug, PartialEq, Eq, Hash))]
pub enum AuditEventAgentNetwork {
    /// `networkReference`
    #[fhir(target = ["Endpoint"])]
    Reference(Box<Reference>),
    /// `networkUri`
    Uri(Uri),
    /// `networkString`
    String(FhirString),
}

/// The actor that is reporting the event.
///
/// The element `AuditEvent.source`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "AuditEvent.source",
    extends = base::BackboneElement,
    release = R6Ballot3,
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
    #[fhir(target = ["Location"])]
    pub site: Option<Box<Reference>>,
    /// The identity of source detecting the event.
    #[fhir(
        required,
        summary,
        target = [
            "Practitioner", "PractitionerRole", "Organization", "CareTeam", "Patient", "Device",
            "RelatedPerson",
        ]
    )]
    pub observer: Option<Box<Reference>>,
    /// The type of source where event originated.
    pub r#type: Vec<CodeableConcept>,
}

/// Specific instances of data or objects that have been accessed.
///
/// The element `AuditEvent.entity`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "AuditEvent.entity",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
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
    /// What role the entity played.
    pub role: Option<Box<CodeableConcept>>,
    /// Security labels on the entity.
    pub security_label: Vec<CodeableConcept>,
    /// Descriptive text.
    pub description: Option<FhirString>,
    /// Query parameters.
    #[fhir(summary)]
    pub query: Option<Base64Binary>,
    /// Additional Information about the entity.
    pub detail: Vec<AuditEventEntityDetail>,
    /// Entity is attributed to this agent.
    pub agent: Vec<AuditEventAgent>,
}

/// Tagged value pairs for conveying additional information about the entity.
///
/// The element `AuditEvent.entity.detail`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "AuditEvent.entity.detail",
    extends = base::BackboneElement,
    release = R6Ballot3,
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
    /// The name of the extra detail property.
    #[fhir(required)]
    pub r#type: Option<Box<CodeableConcept>>,
    /// Property value.
    #[fhir(choice = "value", required)]
    pub value: Option<AuditEventEntityDetailValue>,
}

/// The types that `AuditEvent.entity.detail.value[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R6Ballot3, derive(Debug, PartialEq, Eq, Hash))]
pub enum AuditEventEntityDetailValue {
    /// `valueQuantity`
    Quantity(Box<Quantity>),
    /// `valueCodeableConcept`
    CodeableConcept(Box<CodeableConcept>),
    /// `valueString`
    String(FhirString),
    /// `valueBoolean`
    Boolean(Boolean),
    /// `valueInteger`
    Integer(Integer),
    /// `valueRange`
    Range(Box<Range>),
    /// `valueRatio`
    Ratio(Box<Ratio>),
    /// `valueTime`
    Time(Time),
    /// `valueDateTime`
    DateTime(DateTime),
    /// `valuePeriod`
    Period(Box<Period>),
    /// `valueBase64Binary`
    Base64Binary(Base64Binary),
}
