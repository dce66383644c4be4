use crate::r4b::prelude::*;
use crate::r4b::{
    Annotation, CodeableConcept, ContactPoint, DeviceNameType, Extension, FhirDeviceStatus,
    Identifier, Meta, Narrative, Quantity, Reference, Resource, UdiEntryType, base,
};

/// A type of a manufactured item that is used in the provision of healthcare without being
/// substantially changed through that activity.
///
/// See <https://hl7.org/fhir/R4B/device.html>.
#[derive(Clone, FhirResource)]
#[fhir(extends = base::DomainResource, release = R4B, derive(Debug, Default, PartialEq, Eq, Hash))]
pub struct Device {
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
    pub identifier: Vec<Identifier>,
    /// The reference to the definition for the device.
    #[fhir(target = ["DeviceDefinition"])]
    pub definition: Option<Box<Reference>>,
    /// Unique Device Identifier (UDI) Barcode string.
    #[fhir(summary)]
    pub udi_carrier: Vec<DeviceUdiCarrier>,
    /// Status of the Device availability.
    #[fhir(summary, modifier)]
    pub status: Option<Code<FhirDeviceStatus>>,
    /// Reason for the dtatus of the Device availability.
    pub status_reason: Vec<CodeableConcept>,
    /// The distinct identification string.
    pub distinct_identifier: Option<FhirString>,
    /// Name of device manufacturer.
    pub manufacturer: Option<FhirString>,
    /// Date when the device was made.
    pub manufacture_date: Option<DateTime>,
    /// Date and time of expiry of this device (if applicable).
    pub expiration_date: Option<DateTime>,
    /// Lot number of manufacture.
    pub lot_number: Option<FhirString>,
    /// Serial number assigned by the manufacturer.
    pub serial_number: Option<FhirString>,
    /// The name of the device as given by the manufacturer.
    pub device_name: Vec<DeviceDeviceName>,
    /// The manufacturer's model number for the device.
    pub model_number: Option<FhirString>,
    /// The part number or catalog number of the device.
    pub part_number: Option<FhirString>,
    /// The kind or type of device.
    pub r#type: Option<Box<CodeableConcept>>,
    /// The capabilities supported on a device, the standards to which the device conforms for a
    /// particular purpose, and used for the communication.
    pub specialization: Vec<DeviceSpecialization>,
    /// The actual design of the device or software version running on the device.
    pub version: Vec<DeviceVersion>,
    /// The actual configuration settings of a device as it actually operates, e.g., regulation
    /// status, time properties.
    pub property: Vec<DeviceProperty>,
    /// Patient to whom Device is affixed.
    #[fhir(target = ["Patient"])]
    pub patient: Option<Box<Reference>>,
    /// Organization responsible for device.
    #[fhir(target = ["Organization"])]
    pub owner: Option<Box<Reference>>,
    /// Details for human/organization for support.
    pub contact: Vec<ContactPoint>,
    /// Where the device is found.
    #[fhir(target = ["Location"])]
    pub location: Option<Box<Reference>>,
    /// Network address to contact device.
    pub url: Option<Uri>,
    /// Device notes and comments.
    pub note: Vec<Annotation>,
    /// Safety Characteristics of Device.
    #[fhir(summary)]
    pub safety: Vec<CodeableConcept>,
    /// The device that this device is attached to or is part of.
    #[fhir(target = ["Device"])]
    pub parent: Option<Box<Reference>>,
}

/// Unique device identifier (UDI) assigned to device label or package.
///
/// The element `Device.udiCarrier`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Device.udiCarrier",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct DeviceUdiCarrier {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Mandatory fixed portion of UDI.
    #[fhir(summary)]
    pub device_identifier: Option<FhirString>,
    /// UDI Issuing Organization.
    pub issuer: Option<Uri>,
    /// Regional UDI authority.
    pub jurisdiction: Option<Uri>,
    /// UDI Machine Readable Barcode String.
    #[fhir(rename = "carrierAIDC", summary)]
    pub carrier_aidc: Option<Base64Binary>,
    /// UDI Human Readable Barcode String.
    #[fhir(rename = "carrierHRF", summary)]
    pub carrier_hrf: Option<FhirString>,
    /// A coded entry to indicate how the data was entered.
    pub entry_type: Option<Code<UdiEntryType>>,
}

/// This represents the manufacturer's name of the device as provided by the device, from a UDI
/// label, or by a person describing the Device.
///
/// The element `Device.deviceName`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Device.deviceName",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct DeviceDeviceName {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// The name that identifies the device.
    #[fhir(required)]
    pub name: Option<FhirString>,
    /// The type of deviceName.
    #[fhir(required)]
    pub r#type: Option<Code<DeviceNameType>>,
}

/// The capabilities supported on a device, the standards to which the device conforms for a
/// particular purpose, and used for the communication.
///
/// The element `Device.specialization`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Device.specialization",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct DeviceSpecialization {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// The standard that is used to operate and communicate.
    #[fhir(required)]
    pub system_type: Option<Box<CodeableConcept>>,
    /// The version of the standard that is used to operate and communicate.
    pub version: Option<FhirString>,
}

/// The actual design of the device or software version running on the device.
///
/// The element `Device.version`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Device.version",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct DeviceVersion {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// The type of the device version, e.g. manufacturer, approved, internal.
    pub r#type: Option<Box<CodeableConcept>>,
    /// A single component of the device version.
    pub component: Option<Box<Identifier>>,
    /// The version text.
    #[fhir(required)]
    pub value: Option<FhirString>,
}

/// The actual configuration settings of a device as it actually operates, e.g., regulation status,
/// time properties.
///
/// The element `Device.property`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Device.property",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct DeviceProperty {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Code that specifies the property DeviceDefinitionPropetyCode (Extensible).
    #[fhir(required)]
    pub r#type: Option<Box<CodeableConcept>>,
    /// Property value as a quantity.
    pub value_quantity: Vec<Quantity>,
    /// Property value as a code, e.g., NTP4 (synced to NTP).
    pub value_code: Vec<CodeableConcept>,
}
