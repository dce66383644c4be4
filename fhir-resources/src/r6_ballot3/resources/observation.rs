use crate::r6_ballot3::prelude::*;
use crate::r6_ballot3::{
    Annotation, Attachment, CodeableConcept, CodeableReference, Extension, Identifier, Meta,
    Narrative, ObservationStatus, Period, Quantity, Range, Ratio, Reference, Resource, SampledData,
    Timing, TriggeredBytype, base,
};

/// Measurements and simple assertions made about a patient, device or other subject.
///
/// See <https://hl7.org/fhir/6.0.0-ballot3/observation.html>.
#[derive(Clone, FhirResource)]
#[fhir(
    extends = base::DomainResource,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
#[fhir(invariant(
    key = "obs-7",
    expr = "value.empty() or component.code.where(coding.intersect(%resource.code.coding).exists()).empty()",
    human = "If Observation.component.code is the same as Observation.code, then Observation.value SHALL NOT be present (the Observation.component.value[x] holds the value)."
))]
#[fhir(invariant(
    key = "obs-6",
    expr = "dataAbsentReason.empty() or value.empty()",
    human = "Observation.dataAbsentReason SHALL only be present if Observation.value[x] is not present"
))]
#[fhir(invariant(
    key = "obs-12",
    severity = warning,
    expr = "performer.exists()",
    human = "All observations SHOULD have a performer"
))]
#[fhir(invariant(
    key = "obs-11",
    expr = "(organizer.exists() and organizer.allTrue()) implies (value.empty() and dataAbsentReason.empty() and component.empty())",
    human = "if organizer exists and organizer = true, then value[x], dataAbsentReason and component SHALL NOT be present"
))]
#[fhir(invariant(
    key = "obs-10",
    expr = "component.empty() or component.where(dataAbsentReason.exists()).all(value.empty())",
    human = "Observation.component.dataAbsentReason SHALL only be present if Observation.component.value[x] is not present"
))]
pub struct Observation {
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
    /// Business Identifier for observation.
    #[fhir(summary)]
    pub identifier: Vec<Identifier>,
    /// Fulfills plan, proposal or order.
    #[fhir(
        summary,
        target = [
            "CarePlan", "DeviceRequest", "MedicationRequest", "NutritionOrder", "ServiceRequest",
        ]
    )]
    pub based_on: Vec<Reference>,
    /// Triggering observation(s).
    pub triggered_by: Vec<ObservationTriggeredBy>,
    /// Part of referenced event.
    #[fhir(
        summary,
        target = [
            "MedicationAdministration", "MedicationDispense", "MedicationStatement", "Procedure",
            "Immunization", "ImagingStudy",
        ]
    )]
    pub part_of: Vec<Reference>,
    /// The status of the result value.
    #[fhir(required, summary, modifier)]
    pub status: Option<Code<ObservationStatus>>,
    /// Classification of type of observation.
    pub category: Vec<CodeableConcept>,
    /// Type of observation (code / type).
    #[fhir(required, summary)]
    pub code: Option<Box<CodeableConcept>>,
    /// Who and/or what the observation is about.
    #[fhir(
        summary,
        target = [
            "Patient", "Group", "Device", "Location", "Organization", "Procedure", "Practitioner",
            "Medication", "Substance", "BiologicallyDerivedProduct", "NutritionProduct",
        ]
    )]
    pub subject: Option<Box<Reference>>,
    /// What the observation is about, when it is not about the subject of record.
    #[fhir(summary, modifier)]
    pub focus: Vec<Reference>,
    /// This observation organizes/groups a set of sub-observations.
    #[fhir(summary)]
    pub organizer: Option<Boolean>,
    /// Healthcare event during which this observation is made. If you need to place the observation
    /// within one or more episodes of care, use the workflow-episodeOfCare extension.
    #[fhir(summary, target = ["Encounter"])]
    pub encounter: Option<Box<Reference>>,
    /// Clinically relevant time/time-period for observation.
    #[fhir(choice = "effective", summary)]
    pub effective: Option<ObservationEffective>,
    /// Date/Time this version was made available.
    #[fhir(summary)]
    pub issued: Option<Instant>,
    /// Who is responsible for the observation.
    #[fhir(
        summary,
        target = [
            "Practitioner", "PractitionerRole", "Organization", "CareTeam", "Patient",
            "RelatedPerson", "HealthcareService", "Group",
        ]
    )]
    pub performer: Vec<Reference>,
    /// Actual result.
    #[fhir(choice = "value", summary)]
    pub value: Option<ObservationValue>,
    /// Why the result value is missing.
    pub data_absent_reason: Option<Box<CodeableConcept>>,
    /// High, low, normal, etc.
    pub interpretation: Vec<CodeableConcept>,
    /// Context for understanding the observation.
    pub interpretation_context: Vec<CodeableReference>,
    /// Comments about the observation.
    pub note: Vec<Annotation>,
    /// DEPRECATED: Observed body part.
    pub body_site: Option<Box<CodeableConcept>>,
    /// Observed body structure.
    #[fhir(target = ["BodyStructure"])]
    pub body_structure: Option<Box<CodeableReference>>,
    /// How it was done.
    pub method: Option<Box<CodeableConcept>>,
    /// Specimen used for this observation.
    #[fhir(target = ["Specimen", "Group"])]
    #[fhir(invariant(
        key = "obs-9",
        expr = "(reference.resolve().exists() and reference.resolve() is Group) implies reference.resolve().member.entity.resolve().all($this is Specimen)",
        human = "If Observation.specimen is a reference to Group, the group can only have specimens"
    ))]
    pub specimen: Option<Box<Reference>>,
    /// A reference to the device that generates the measurements or the device settings for the
    /// device.
    #[fhir(target = ["Device", "DeviceMetric"])]
    pub device: Option<Box<Reference>>,
    /// Provides guide for interpretation.
    pub reference_range: Vec<ObservationReferenceRange>,
    /// Related resource that belongs to the Observation group.
    #[fhir(summary, target = ["Observation", "QuestionnaireResponse"])]
    pub has_member: Vec<Reference>,
    /// Related resource from which the observation is made.
    #[fhir(
        summary,
        target = [
            "DocumentReference", "ImagingStudy", "ImagingSelection", "QuestionnaireResponse",
            "Observation",
        ]
    )]
    pub derived_from: Vec<Reference>,
    /// Component results.
    #[fhir(summary)]
    pub component: Vec<ObservationComponent>,
}

/// Identifies the observation(s) that triggered the performance of this observation.
///
/// The element `Observation.triggeredBy`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Observation.triggeredBy",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct ObservationTriggeredBy {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Triggering observation.
    #[fhir(required, summary, target = ["Observation"])]
    pub observation: Option<Box<Reference>>,
    /// The type of trigger.
    #[fhir(required, summary)]
    pub r#type: Option<Code<TriggeredBytype>>,
    /// Reason that the observation was triggered.
    pub reason: Option<FhirString>,
}

/// The types that `Observation.effective[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R6Ballot3, derive(Debug, PartialEq, Eq, Hash))]
pub enum ObservationEffective {
    /// `effectiveDateTime`
    DateTime(DateTime),
    /// `effectivePeriod`
    Period(Box<Period>),
    /// `effectiveTiming`
    Timing(Box<Timing>),
    /// `effectiveInstant`
    Instant(Instant),
}

/// The types that `Observation.value[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R6Ballot3, derive(Debug, PartialEq, Eq, Hash))]
pub enum ObservationValue {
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
    /// `valueSampledData`
    SampledData(Box<SampledData>),
    /// `valueTime`
    Time(Time),
    /// `valueDateTime`
    DateTime(DateTime),
    /// `valuePeriod`
    Period(Box<Period>),
    /// `valueAttachment`
    Attachment(Box<Attachment>),
}

/// Guidance on how to interpret the value by comparison to a normal or recommended range.
///
/// The element `Observation.referenceRange`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Observation.referenceRange",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
#[fhir(invariant(
    key = "obs-3",
    expr = "low.exists() or high.exists() or text.exists()",
    human = "Must have at least a low or a high or text"
))]
pub struct ObservationReferenceRange {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Low Range, if relevant.
    #[fhir(invariant(
        key = "obs-13",
        expr = "comparator.exists() implies (comparator = '>=' or comparator = '>')",
        human = "If low.comparator exists, it must be '>=' or '>'."
    ))]
    pub low: Option<Box<Quantity>>,
    /// High Range, if relevant.
    #[fhir(invariant(
        key = "obs-14",
        expr = "comparator.exists() implies (comparator = '<=' or comparator = '<')",
        human = "If high.comparator exists, it must be '<=' or '<'."
    ))]
    pub high: Option<Box<Quantity>>,
    /// Normal value, if relevant.
    pub normal_value: Option<Box<CodeableConcept>>,
    /// Reference range qualifier.
    pub r#type: Option<Box<CodeableConcept>>,
    /// Reference range population.
    pub applies_to: Vec<CodeableConcept>,
    /// Applicable age range, if relevant.
    pub age: Option<Box<Range>>,
    /// Text based reference range in an observation.
    pub text: Option<Markdown>,
}

/// Some observations have multiple component observations.
///
/// The element `Observation.component`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Observation.component",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct ObservationComponent {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Type of component observation (code / type).
    #[fhir(required, summary)]
    pub code: Option<Box<CodeableConcept>>,
    /// Actual component result.
    #[fhir(choice = "value", summary)]
    pub value: Option<ObservationComponentValue>,
    /// Why the component result value is missing.
    pub data_absent_reason: Option<Box<CodeableConcept>>,
    /// High, low, normal, etc.
    pub interpretation: Vec<CodeableConcept>,
    /// Provides guide for interpretation of component result value.
    pub reference_range: Vec<ObservationReferenceRange>,
}

/// The types that `Observation.component.value[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R6Ballot3, derive(Debug, PartialEq, Eq, Hash))]
pub enum ObservationComponentValue {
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
    /// `valueSampledData`
    SampledData(Box<SampledData>),
    /// `valueTime`
    Time(Time),
    /// `valueDateTime`
    DateTime(DateTime),
    /// `valuePeriod`
    Period(Box<Period>),
    /// `valueAttachment`
    Attachment(Box<Attachment>),
}
