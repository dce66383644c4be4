use crate::r5::prelude::*;
use crate::r5::{
    Annotation, CodeableConcept, CodeableReference, DeviceUsageStatus, Extension, Identifier, Meta,
    Narrative, Period, Reference, Resource, Timing, base,
};

/// A record of a device being used by a patient where the record is the result of a report from the
/// patient or a clinician.
///
/// See <https://hl7.org/fhir/R5/deviceusage.html>.
#[derive(Clone, FhirResource)]
#[fhir(extends = base::DomainResource, derive(Debug, Default, PartialEq, Eq, Hash))]
pub struct DeviceUsage {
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
    /// External identifier for this record.
    #[fhir(summary)]
    pub identifier: Vec<Identifier>,
    /// Fulfills plan, proposal or order.
    #[fhir(summary, target = ["ServiceRequest"])]
    pub based_on: Vec<Reference>,
    /// A code representing the patient or other source's judgment about the state of the device
    /// used that this statement is about.
    #[fhir(required, summary, modifier)]
    pub status: Option<Code<DeviceUsageStatus>>,
    /// The category of the statement - classifying how the statement is made.
    pub category: Vec<CodeableConcept>,
    /// Patient using device.
    #[fhir(required, summary, target = ["Patient"])]
    pub patient: Option<Box<Reference>>,
    /// Supporting information.
    #[fhir(
        summary,
        target = [
            "ServiceRequest", "Procedure", "Claim", "Observation", "QuestionnaireResponse",
            "DocumentReference",
        ]
    )]
    pub derived_from: Vec<Reference>,
    /// The encounter or episode of care that establishes the context for this device use statement.
    #[fhir(summary, target = ["Encounter", "EpisodeOfCare"])]
    pub context: Option<Box<Reference>>,
    /// How often the device was used.
    #[fhir(choice = "timing", summary)]
    pub timing: Option<DeviceUsageTiming>,
    /// When the statement was made (and recorded).
    #[fhir(summary)]
    pub date_asserted: Option<DateTime>,
    /// The status of the device usage, for example always, sometimes, never. This is not the same
    /// as the status of the statement.
    #[fhir(
        binding(url = "http://hl7.org/fhir/ValueSet/deviceusage-status", codes = DeviceUsageStatus)
    )]
    pub usage_status: Option<Box<CodeableConcept>>,
    /// The reason for asserting the usage status - for example forgot, lost, stolen, broken.
    pub usage_reason: Vec<CodeableConcept>,
    /// How device is being used.
    pub adherence: Option<Box<DeviceUsageAdherence>>,
    /// Who made the statement.
    #[fhir(
        summary,
        target = ["Patient", "Practitioner", "PractitionerRole", "RelatedPerson", "Organization"]
    )]
    pub information_source: Option<Box<Reference>>,
    /// Code or Reference to device used.
    #[fhir(required, summary, target = ["Device", "DeviceDefinition"])]
    pub device: Option<Box<CodeableReference>>,
    /// Why device was used.
    #[fhir(
        summary,
        target = ["Condition", "Observation", "DiagnosticReport", "DocumentReference", "Procedure"]
    )]
    pub reason: Vec<CodeableReference>,
    /// Target body site.
    #[fhir(summary, target = ["BodyStructure"])]
    pub body_site: Option<Box<CodeableReference>>,
    /// Addition details (comments, instructions).
    pub note: Vec<Annotation>,
}

/// The types that `DeviceUsage.timing[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(derive(Debug, PartialEq, Eq, Hash))]
pub enum DeviceUsageTiming {
    /// `timingTiming`
    Timing(Box<Timing>),
    /// `timingPeriod`
    Period(Box<Period>),
    /// `timingDateTime`
    DateTime(DateTime),
}

/// This indicates how or if the device is being used.
///
/// The element `DeviceUsage.adherence`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "DeviceUsage.adherence",
    extends = base::BackboneElement,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct DeviceUsageAdherence {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Type of adherence.
    #[fhir(required)]
    pub code: Option<Box<CodeableConcept>>,
    /// Reason for adherence type.
    #[fhir(required)]
    pub reason: Vec<CodeableConcept>,
}
