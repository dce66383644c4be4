use crate::r6_ballot3::prelude::*;
use crate::r6_ballot3::{
    CodeableConcept, CodeableReference, Coding, DeviceAlertAnnunciation, DeviceAlertStatus,
    Extension, Identifier, Meta, Narrative, Period, Range, Reference, Resource, base,
};

/// Describes a noteworthy condition or occurrence determined to exist by a device.
///
/// See <https://hl7.org/fhir/6.0.0-ballot3/devicealert.html>.
#[derive(Clone, FhirResource)]
#[fhir(
    extends = base::DomainResource,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct DeviceAlert {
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
    /// Business identifier for this device alert.
    #[fhir(summary)]
    pub identifier: Vec<Identifier>,
    /// Procedure during which the alert occurred.
    #[fhir(summary, target = ["Procedure"])]
    pub procedure: Vec<Reference>,
    /// The current state of the device alert.
    #[fhir(required, summary, modifier)]
    pub status: Option<Code<DeviceAlertStatus>>,
    /// High level categorization of device alert.
    #[fhir(summary)]
    pub category: Vec<CodeableConcept>,
    /// physiological | technical.
    pub r#type: Option<Box<CodeableConcept>>,
    /// The alert priority is usually reported by the source device.
    #[fhir(summary)]
    pub priority: Option<Box<CodeableConcept>>,
    /// The meaning of the alert.
    #[fhir(required, summary)]
    pub code: Option<Box<CodeableConcept>>,
    /// Who or what the alert is about.
    #[fhir(
        required,
        summary,
        target = [
            "Patient", "Device", "BiologicallyDerivedProduct", "Group", "Location", "Medication",
            "NutritionProduct", "Specimen",
        ]
    )]
    pub subject: Option<Box<Reference>>,
    /// Encounter during which the alert condition occurred.
    #[fhir(summary, target = ["Encounter"])]
    pub encounter: Option<Box<Reference>>,
    /// Whether the alert condition is currently active.
    #[fhir(required, summary)]
    pub presence: Option<Boolean>,
    /// When the alert condition occurred/is occurring.
    #[fhir(choice = "occurrence", summary)]
    pub occurrence: Option<DeviceAlertOccurrence>,
    /// The Device (or DeviceMetric) that detected the alert condition.
    #[fhir(summary, target = ["Device", "DeviceMetric"])]
    pub device: Option<Box<Reference>>,
    /// Whether the alert condition has been acknowledged.
    pub acknowledged: Option<Boolean>,
    /// Who acknowledged the alert condition.
    #[fhir(target = ["Patient", "Device", "Practitioner", "PractitionerRole", "RelatedPerson"])]
    pub acknowledged_by: Option<Box<Reference>>,
    /// Location of the subject when the alert was raised.
    #[fhir(summary, target = ["Location"])]
    pub location: Option<Box<Reference>>,
    /// The value causing the alert condition.
    pub derived_from: Vec<DeviceAlertDerivedFrom>,
    /// Text to be displayed for the alert condition.
    pub label: Option<FhirString>,
    /// Annunciation or notification of the alert condition.
    pub signal: Vec<DeviceAlertSignal>,
}

/// The types that `DeviceAlert.occurrence[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R6Ballot3, derive(Debug, PartialEq, Eq, Hash))]
pub enum DeviceAlertOccurrence {
    /// `occurrenceDateTime`
    DateTime(DateTime),
    /// `occurrencePeriod`
    Period(Box<Period>),
}

/// The value causing the alert condition.
///
/// The element `DeviceAlert.derivedFrom`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "DeviceAlert.derivedFrom",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct DeviceAlertDerivedFrom {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// The Observation having a value causing the alert condition.
    #[fhir(required, summary, target = ["Observation"])]
    pub observation: Option<Box<Reference>>,
    /// The Observation.component having a value causing the alert condition.
    pub component: Option<Box<Coding>>,
    /// The boundaries beyond which a value was detected to cause the alert condition.
    pub limit: Option<Box<Range>>,
}

/// Annunciation or notification of the alert condition.
///
/// The element `DeviceAlert.signal`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "DeviceAlert.signal",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct DeviceAlertSignal {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Paused indicates that annunciation has temporarily been disabled ("snooze").
    #[fhir(required, summary)]
    pub activation_state: Option<Box<CodeableConcept>>,
    /// Indicates whether the signal is currently being annunciated.
    pub presence: Option<Box<CodeableConcept>>,
    /// Where the signal is being annunciated.
    #[fhir(
        target = ["Device"],
        binding(url = "http://hl7.org/fhir/ValueSet/devicealert-annunciation", codes = DeviceAlertAnnunciation)
    )]
    pub annunciator: Option<Box<CodeableReference>>,
    /// How the signal is being annunciated.
    pub manifestation: Option<Box<CodeableConcept>>,
    /// Characteristics of the signal manifestation.
    pub r#type: Vec<CodeableConcept>,
    /// When the signal was being annunciated.
    pub indication: Option<Box<Period>>,
}
