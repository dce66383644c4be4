use crate::r4b::prelude::*;
use crate::r4b::{
    ActionParticipantType, Age, CodeableConcept, ContactDetail, Dosage, Duration, Expression,
    Extension, Identifier, Meta, Narrative, Period, PublicationStatus, Quantity, Range, Reference,
    RelatedArtifact, RequestIntent, RequestPriority, RequestResourceType, Resource, Timing,
    UsageContext, base,
};

/// This resource allows for the definition of some activity to be performed, independent of a
/// particular patient, practitioner, or other performance context.
///
/// See <https://hl7.org/fhir/R4B/activitydefinition.html>.
#[derive(Clone, FhirResource)]
#[fhir(extends = base::DomainResource, release = R4B, derive(Debug, Default, PartialEq, Eq, Hash))]
#[fhir(invariant(
    key = "cnl-0",
    severity = warning,
    expr = "name.hasValue() implies name.matches('^[A-Z]([A-Za-z0-9_]){0,254}$')",
    human = "Name should be usable as an identifier for the module by machine processing applications such as code generation"
))]
pub struct ActivityDefinition {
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
    /// Canonical identifier for this activity definition, represented as a URI (globally unique).
    #[fhir(summary)]
    pub url: Option<Uri>,
    /// Additional identifier for the activity definition.
    #[fhir(summary)]
    pub identifier: Vec<Identifier>,
    /// Business version of the activity definition.
    #[fhir(summary)]
    pub version: Option<FhirString>,
    /// Name for this activity definition (computer friendly).
    #[fhir(summary)]
    pub name: Option<FhirString>,
    /// Name for this activity definition (human friendly).
    #[fhir(summary)]
    pub title: Option<FhirString>,
    /// Subordinate title of the activity definition.
    pub subtitle: Option<FhirString>,
    /// The status of this activity definition.
    #[fhir(required, summary, modifier)]
    pub status: Option<Code<PublicationStatus>>,
    /// For testing purposes, not real usage.
    #[fhir(summary)]
    pub experimental: Option<Boolean>,
    /// Type of individual the activity definition is intended for.
    #[fhir(choice = "subject")]
    pub subject: Option<ActivityDefinitionSubject>,
    /// Date last changed.
    #[fhir(summary)]
    pub date: Option<DateTime>,
    /// Name of the publisher (organization or individual).
    #[fhir(summary)]
    pub publisher: Option<FhirString>,
    /// Contact details for the publisher.
    #[fhir(summary)]
    pub contact: Vec<ContactDetail>,
    /// Natural language description of the activity definition.
    #[fhir(summary)]
    pub description: Option<Markdown>,
    /// The context that the content is intended to support.
    #[fhir(summary)]
    pub use_context: Vec<UsageContext>,
    /// Intended jurisdiction for activity definition (if applicable).
    #[fhir(summary)]
    pub jurisdiction: Vec<CodeableConcept>,
    /// Why this activity definition is defined.
    pub purpose: Option<Markdown>,
    /// Describes the clinical usage of the activity definition.
    pub usage: Option<FhirString>,
    /// Use and/or publishing restrictions.
    pub copyright: Option<Markdown>,
    /// When the activity definition was approved by publisher.
    pub approval_date: Option<Date>,
    /// When the activity definition was last reviewed.
    pub last_review_date: Option<Date>,
    /// When the activity definition is expected to be used.
    #[fhir(summary)]
    pub effective_period: Option<Box<Period>>,
    /// E.g. Education, Treatment, Assessment, etc.
    pub topic: Vec<CodeableConcept>,
    /// Who authored the content.
    pub author: Vec<ContactDetail>,
    /// Who edited the content.
    pub editor: Vec<ContactDetail>,
    /// Who reviewed the content.
    pub reviewer: Vec<ContactDetail>,
    /// Who endorsed the content.
    pub endorser: Vec<ContactDetail>,
    /// Additional documentation, citations, etc.
    pub related_artifact: Vec<RelatedArtifact>,
    /// Logic used by the activity definition.
    pub library: Vec<Canonical>,
    /// Kind of resource.
    #[fhir(summary)]
    pub kind: Option<Code<RequestResourceType>>,
    /// What profile the resource needs to conform to.
    pub profile: Option<Canonical>,
    /// Detail type of activity.
    #[fhir(summary)]
    pub code: Option<Box<CodeableConcept>>,
    /// Indicates the level of authority/intentionality associated with the activity and where the
    /// request should fit into the workflow chain.
    pub intent: Option<Code<RequestIntent>>,
    /// Indicates how quickly the activity should be addressed with respect to other requests.
    pub priority: Option<Code<RequestPriority>>,
    /// True if the activity should not be performed.
    #[fhir(summary, modifier)]
    pub do_not_perform: Option<Boolean>,
    /// When activity is to occur.
    #[fhir(choice = "timing")]
    pub timing: Option<ActivityDefinitionTiming>,
    /// Where it should happen.
    #[fhir(target = ["Location"])]
    pub location: Option<Box<Reference>>,
    /// Who should participate in the action.
    pub participant: Vec<ActivityDefinitionParticipant>,
    /// What's administered/supplied.
    #[fhir(choice = "product")]
    pub product: Option<ActivityDefinitionProduct>,
    /// How much is administered/consumed/supplied.
    #[fhir(profile = "http://hl7.org/fhir/StructureDefinition/SimpleQuantity")]
    pub quantity: Option<Box<Quantity>>,
    /// Detailed dosage instructions.
    pub dosage: Vec<Dosage>,
    /// What part of body to perform on.
    pub body_site: Vec<CodeableConcept>,
    /// What specimens are required to perform this action.
    #[fhir(target = ["SpecimenDefinition"])]
    pub specimen_requirement: Vec<Reference>,
    /// What observations are required to perform this action.
    #[fhir(target = ["ObservationDefinition"])]
    pub observation_requirement: Vec<Reference>,
    /// What observations must be produced by this action.
    #[fhir(target = ["ObservationDefinition"])]
    pub observation_result_requirement: Vec<Reference>,
    /// Transform to apply the template.
    pub transform: Option<Canonical>,
    /// Dynamic aspects of the definition.
    pub dynamic_value: Vec<ActivityDefinitionDynamicValue>,
}

/// The types that `ActivityDefinition.subject[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R4B, derive(Debug, PartialEq, Eq, Hash))]
pub enum ActivityDefinitionSubject {
    /// `subjectCodeableConcept`
    CodeableConcept(Box<CodeableConcept>),
    /// `subjectReference`
    #[fhir(target = ["Group"])]
    Reference(Box<Reference>),
    /// `subjectCanonical`
    Canonical(Canonical),
}

/// The types that `ActivityDefinition.timing[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R4B, derive(Debug, PartialEq, Eq, Hash))]
pub enum ActivityDefinitionTiming {
    /// `timingTiming`
    Timing(Box<Timing>),
    /// `timingDateTime`
    DateTime(DateTime),
    /// `timingAge`
    Age(Box<Age>),
    /// `timingPeriod`
    Period(Box<Period>),
    /// `timingRange`
    Range(Box<Range>),
    /// `timingDuration`
    Duration(Box<Duration>),
}

/// Indicates who should participate in performing the action described.
///
/// The element `ActivityDefinition.participant`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "ActivityDefinition.participant",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct ActivityDefinitionParticipant {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// The type of participant in the action.
    #[fhir(required)]
    pub r#type: Option<Code<ActionParticipantType>>,
    /// E.g. Nurse, Surgeon, Parent, etc.
    pub role: Option<Box<CodeableConcept>>,
}

/// The types that `ActivityDefinition.product[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R4B, derive(Debug, PartialEq, Eq, Hash))]
pub enum ActivityDefinitionProduct {
    /// `productReference`
    #[fhir(target = ["Medication", "Substance", "Ingredient"])]
    Reference(Box<Reference>),
    /// `productCodeableConcept`
    CodeableConcept(Box<CodeableConcept>),
}

/// Dynamic values that will be evaluated to produce values for elements of the resulting resource.
///
/// The element `ActivityDefinition.dynamicValue`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "ActivityDefinition.dynamicValue",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct ActivityDefinitionDynamicValue {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// The path to the element to be set dynamically.
    #[fhir(required)]
    pub path: Option<FhirString>,
    /// An expression that provides the dynamic value for the customization.
    #[fhir(required)]
    pub expression: Option<Box<Expression>>,
}
