use crate::r6_ballot3::prelude::*;
use crate::r6_ballot3::{
    CodeableConcept, DeviceMetricCalibrationState, DeviceMetricOperationalStatus,
    DeviceMetricStatus, Extension, Identifier, Meta, Narrative, Quantity, Reference, Resource,
    base,
};

/// Describes a measurement, calculation or setting capability of a device.
///
/// See <https://hl7.org/fhir/6.0.0-ballot3/devicemetric.html>.
#[derive(Clone, FhirResource)]
#[fhir(
    extends = base::DomainResource,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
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
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Instance identifier.
    #[fhir(summary)]
    pub identifier: Vec<Identifier>,
    /// Indicates current state of the record.
    #[fhir(required, summary, modifier)]
    pub status: Option<Code<DeviceMetricStatus>>,
    /// Indicates current operational state of the device.
    #[fhir(summary)]
    pub operational_status: Option<Code<DeviceMetricOperationalStatus>>,
    /// The kind of metric represented.
    #[fhir(required, summary)]
    pub category: Option<Box<CodeableConcept>>,
    /// Identity of metric, for example Heart Rate or PEEP Setting.
    #[fhir(required, summary)]
    pub r#type: Option<Box<CodeableConcept>>,
    /// The device to which this DeviceMetric applies.
    #[fhir(required, summary, target = ["Device"])]
    pub device: Option<Box<Reference>>,
    /// Unit of Measure for the Metric.
    #[fhir(summary)]
    pub unit: Option<Box<CodeableConcept>>,
    /// Color name (from CSS4) or #RRGGBB code.
    #[fhir(binding(url = "http://hl7.org/fhir/ValueSet/color-codes"))]
    pub color: Option<Code>,
    /// Indicates how often the metric is taken or recorded.
    pub measurement_frequency: Option<Box<Quantity>>,
    /// The continuity of the metric (e.g., measurement).
    #[fhir(summary)]
    pub availability: Option<Box<CodeableConcept>>,
    /// Describes the calibrations that have been performed or that are required to be performed.
    pub calibration: Vec<DeviceMetricCalibration>,
}

/// Describes the calibrations that have been performed or that are required to be performed.
///
/// The element `DeviceMetric.calibration`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "DeviceMetric.calibration",
    extends = base::BackboneElement,
    release = R6Ballot3,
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
    /// The method of calibration.
    pub r#type: Option<Box<CodeableConcept>>,
    /// Describes the state of the calibration.
    pub state: Option<Code<DeviceMetricCalibrationState>>,
    /// Describes the time last calibration has been performed.
    pub time: Option<Instant>,
}
