use crate::r4b::prelude::*;
use crate::r4b::{
    CodeableConcept, DeviceMetricCalibrationState, DeviceMetricCalibrationType,
    DeviceMetricCategory, DeviceMetricColor, DeviceMetricOperationalStatus, Extension, Identifier,
    Meta, Narrative, Reference, Resource, Timing, base,
};

/// Describes a measurement, calculation or setting capability of a medical device.
///
/// See <https://hl7.org/fhir/R4B/devicemetric.html>.
#[derive(Clone, FhirResource)]
#[fhir(extends = base::DomainResource, release = R4B, derive(Debug, Default, PartialEq, Eq, Hash))]
pub struct DeviceMetric {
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
    /// Instance identifier.
    #[fhir(summary)]
    pub identifier: Vec<Identifier>,
    /// Identity of metric, for example Heart Rate or PEEP Setting.
    #[fhir(required, summary)]
    pub r#type: Option<Box<CodeableConcept>>,
    /// Unit of Measure for the Metric.
    #[fhir(summary)]
    pub unit: Option<Box<CodeableConcept>>,
    /// Describes the link to the source Device.
    #[fhir(summary, target = ["Device"])]
    pub source: Option<Box<Reference>>,
    /// Describes the link to the parent Device.
    #[fhir(summary, target = ["Device"])]
    pub parent: Option<Box<Reference>>,
    /// Indicates current operational state of the device.
    #[fhir(summary)]
    pub operational_status: Option<Code<DeviceMetricOperationalStatus>>,
    /// Describes the color representation for the metric.
    #[fhir(summary)]
    pub color: Option<Code<DeviceMetricColor>>,
    /// Indicates the category of the observation generation process.
    #[fhir(required, summary)]
    pub category: Option<Code<DeviceMetricCategory>>,
    /// Describes the measurement repetition time.
    #[fhir(summary)]
    pub measurement_period: Option<Box<Timing>>,
    /// Describes the calibrations that have been performed or that are required to be performed.
    #[fhir(summary)]
    pub calibration: Vec<DeviceMetricCalibration>,
}

/// Describes the calibrations that have been performed or that are required to be performed.
///
/// The element `DeviceMetric.calibration`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "DeviceMetric.calibration",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct DeviceMetricCalibration {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Describes the type of the calibration method.
    #[fhir(summary)]
    pub r#type: Option<Code<DeviceMetricCalibrationType>>,
    /// Describes the state of the calibration.
    #[fhir(summary)]
    pub state: Option<Code<DeviceMetricCalibrationState>>,
    /// Describes the time last calibration has been performed.
    #[fhir(summary)]
    pub time: Option<Instant>,
}
