use crate::r5::prelude::*;
use crate::r5::{
    CodeableConcept, DeviceMetricCalibrationState, DeviceMetricCalibrationType,
    DeviceMetricCategory, DeviceMetricOperationalStatus, Extension, Identifier, Meta, Narrative,
    Quantity, Reference, Resource, base,
};

/// Describes a measurement, calculation or setting capability of a device.
///
/// See <https://hl7.org/fhir/R5/devicemetric.html>.
#[derive(Clone, FhirResource)]
#[fhir(extends = base::DomainResource, derive(Debug, Default, PartialEq, Eq, Hash))]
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
    /// Identity of metric, for example Heart Rate or PEEP Setting.
    #[fhir(required, summary)]
    pub r#type: Option<Box<CodeableConcept>>,
    /// Unit of Measure for the Metric.
    #[fhir(summary)]
    pub unit: Option<Box<CodeableConcept>>,
    /// Describes the link to the Device.
    #[fhir(required, summary, target = ["Device"])]
    pub device: Option<Box<Reference>>,
    /// Indicates current operational state of the device.
    #[fhir(summary)]
    pub operational_status: Option<Code<DeviceMetricOperationalStatus>>,
    /// Color name (from CSS4) or #RRGGBB code.
    #[fhir(binding(url = "http://hl7.org/fhir/ValueSet/color-codes"))]
    pub color: Option<Code>,
    /// Indicates the category of the observation generation process.
    #[fhir(required, summary)]
    pub category: Option<Code<DeviceMetricCategory>>,
    /// Indicates how often the metric is taken or recorded.
    pub measurement_frequency: Option<Box<Quantity>>,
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
    pub r#type: Option<Code<DeviceMetricCalibrationType>>,
    /// Describes the state of the calibration.
    pub state: Option<Code<DeviceMetricCalibrationState>>,
    /// Describes the time last calibration has been performed.
    pub time: Option<Instant>,
}
