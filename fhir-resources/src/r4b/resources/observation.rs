use crate::r4b::prelude::*;
use crate::r4b::{
    Annotation, CodeableConcept, Extension, Identifier, Meta, Narrative, ObservationStatus, Period,
    Quantity, Range, Ratio, Reference, Resource, SampledData, Timing, base,
};

/// Measurements and simple assertions made about a patient, device or other subject.
///
/// See <https://hl7.org/fhir/R4B/observation.html>.
#[derive(Clone, FhirResource)]
#[fhir(extends = base::DomainResource, release = R4B, derive(Debug, Default, PartialEq, Eq, Hash))]
#[fhir(invariant(
    key = "obs-7",
    expr = "value.empty() or component.code.where(coding.intersect(%resource.code.coding).exists()).empty()",
    human = "If Observation.code is the same as an Observation.component.code then the value element associated with the code SHALL NOT be present"
))]
#[fhir(invariant(
    key = "obs-6",
    expr = "dataAbsentReason.empty() or value.empty()",
    human = "dataAbsentReason SHALL only be present if Observation.value[x] is not present"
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
    #[fhir(modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Business Identifier for observation.
    #[fhir(summary)]
    pub identifier: Vec<Identifier>,
    /// Fulfills plan, proposal or order.
    #[fhir(
        summary,
        target = [
            "CarePlan", "DeviceRequest", "ImmunizationRecommendation", "MedicationRequest",
            "NutritionOrder", "ServiceRequest",
        ]
    )]
    pub based_on: Vec<Reference>,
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
            "Medication", "Substance",
        ]
    )]
    pub subject: Option<Box<Reference>>,
    /// What the observation is about, when it is not about the subject of record.
    #[fhir(summary)]
    pub focus: Vec<Reference>,
    /// Healthcare event during which this observation is made.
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
            "RelatedPerson",
        ]
    )]
    pub performer: Vec<Reference>,
    /// Actual result.
    #[fhir(choice = "value", summary)]
    pub value: Option<ObservationValue>,
    /// Why the result is missing.
    pub data_absent_reason: Option<Box<CodeableConcept>>,
    /// High, low, normal, etc.
    pub interpretation: Vec<CodeableConcept>,
    /// Comments about the observation.
    pub note: Vec<Annotation>,
    /// Observed body part.
    pub body_site: Option<Box<CodeableConcept>>,
    /// How it was done.
    pub method: Option<Box<CodeableConcept>>,
    /// Specimen used for this observation.
    #[fhir(target = ["Specimen"])]
    pub specimen: Option<Box<Reference>>,
    /// (Measurement) Device.
    #[fhir(target = ["Device", "DeviceMetric"])]
    pub device: Option<Box<Reference>>,
    /// Provides guide for interpretation.
    pub reference_range: Vec<ObservationReferenceRange>,
    /// Related resource that belongs to the Observation group.
    #[fhir(summary, target = ["Observation", "QuestionnaireResponse", "MolecularSequence"])]
    pub has_member: Vec<Reference>,
    /// Related measurements the observation is made from.
    #[fhir(
        summary,
        target = [
            "DocumentReference", "ImagingStudy", "Media", "QuestionnaireResponse", "Observation",
            "MolecularSequence",
        ]
    )]
    pub derived_from: Vec<Reference>,
    /// Component results.
    #[fhir(summary)]
    pub component: Vec<ObservationComponent>,
}

/// The types that `Observation.effective[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R4B, derive(Debug, PartialEq, Eq, Hash))]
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
#[fhir(release = R4B, derive(Debug, PartialEq, Eq, Hash))]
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
}

/// Guidance on how to interpret the value by comparison to a normal or recommended range.
///
/// The element `Observation.referenceRange`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Observation.referenceRange",
    extends = base::BackboneElement,
    release = R4B,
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
    #[fhir(profile = "http://hl7.org/fhir/StructureDefinition/SimpleQuantity")]
    pub low: Option<Box<Quantity>>,
    /// High Range, if relevant.
    #[fhir(profile = "http://hl7.org/fhir/StructureDefinition/SimpleQuantity")]
    pub high: Option<Box<Quantity>>,
    /// Reference range qualifier.
    pub r#type: Option<Box<CodeableConcept>>,
    /// Reference range population.
    pub applies_to: Vec<CodeableConcept>,
    /// Applicable age range, if relevant.
    pub age: Option<Box<Range>>,
    /// Text based reference range in an observation.
    pub text: Option<FhirString>,
}

/// Some observations have multiple component observations.
///
/// The element `Observation.component`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Observation.component",
    extends = base::BackboneElement,
    release = R4B,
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
    /// Why the component result is missing.
    pub data_absent_reason: Option<Box<CodeableConcept>>,
    /// High, low, normal, etc.
    pub interpretation: Vec<CodeableConcept>,
    /// Provides guide for interpretation of component result.
    pub reference_range: Vec<ObservationReferenceRange>,
}

/// The types that `Observation.component.value[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R4B, derive(Debug, PartialEq, Eq, Hash))]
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
}
