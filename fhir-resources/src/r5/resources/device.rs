use crate::r5::prelude::*;
use crate::r5::{
    Annotation, Attachment, CodeableConcept, CodeableReference, ContactPoint, Count,
    DeviceNameType, Duration, Extension, FhirDeviceStatus, Identifier, Meta, Narrative, Quantity,
    Range, Reference, Resource, UdiEntryType, base,
};

/// A type of a manufactured item that is used in the provision of healthcare without being
/// substantially changed through that activity.
///
/// See <https://hl7.org/fhir/R5/device.html>.
#[derive(Clone, FhirResource)]
#[fhir(extends = base::DomainResource, derive(Debug, Default, PartialEq, Eq, Hash))]
#[fhir(invariant(
    key = "dev-1",
    expr = "name.where(display=true).count() <= 1",
    human = "only one Device.name.display SHALL be true when there is more than one Device.name"
))]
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
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Instance identifier.
    pub identifier: Vec<Identifier>,
    /// The name used to display by default when the device is referenced.
    pub display_name: Option<FhirString>,
    /// The reference to the definition for the device.
    #[fhir(target = ["DeviceDefinition"])]
    pub definition: Option<Box<CodeableReference>>,
    /// Unique Device Identifier (UDI) Barcode string.
    #[fhir(summary)]
    pub udi_carrier: Vec<DeviceUdiCarrier>,
    /// The Device record status.
    #[fhir(summary, modifier)]
    pub status: Option<Code<FhirDeviceStatus>>,
    /// The availability of the device.
    pub availability_status: Option<Box<CodeableConcept>>,
    /// An identifier that supports traceability to the event during which material in this product
    /// from one or more biological entities was obtained or pooled.
    pub biological_source_event: Option<Box<Identifier>>,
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
    /// The name or names of the device as known to the manufacturer and/or patient.
    pub name: Vec<DeviceName>,
    /// The manufacturer's model number for the device.
    pub model_number: Option<FhirString>,
    /// The part number or catalog number of the device.
    pub part_number: Option<FhirString>,
    /// Indicates a high-level grouping of the device.
    pub category: Vec<CodeableConcept>,
    /// The kind or type of device.
    pub r#type: Vec<CodeableConcept>,
    /// The actual design of the device or software version running on the device.
    pub version: Vec<DeviceVersion>,
    /// Identifies the standards, specifications, or formal guidances for the capabilities supported
    /// by the device.
    pub conforms_to: Vec<DeviceConformsTo>,
    /// Inherent, essentially fixed, characteristics of the device. e.g., time properties, size,
    /// material, etc.
    pub property: Vec<DeviceProperty>,
    /// The designated condition for performing a task.
    pub mode: Option<Box<CodeableConcept>>,
    /// The series of occurrences that repeats during the operation of the device.
    pub cycle: Option<Box<Count>>,
    /// A measurement of time during the device's operation (e.g., days, hours, mins, etc.).
    pub duration: Option<Box<Duration>>,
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
    /// Technical endpoints providing access to electronic services provided by the device.
    #[fhir(target = ["Endpoint"])]
    pub endpoint: Vec<Reference>,
    /// Linked device acting as a communication/data collector, translator or controller.
    #[fhir(target = ["Device"])]
    pub gateway: Vec<CodeableReference>,
    /// Device notes and comments.
    pub note: Vec<Annotation>,
    /// Safety Characteristics of Device.
    #[fhir(summary)]
    pub safety: Vec<CodeableConcept>,
    /// The higher level or encompassing device that this device is a logical part of.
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
    #[fhir(required, summary)]
    pub device_identifier: Option<FhirString>,
    /// UDI Issuing Organization.
    #[fhir(required, summary)]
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
/// The element `Device.name`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Device.name",
    extends = base::BackboneElement,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct DeviceName {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// The term that names the device.
    #[fhir(required, summary)]
    pub value: Option<FhirString>,
    /// Indicates the kind of name.
    #[fhir(required, summary)]
    pub r#type: Option<Code<DeviceNameType>>,
    /// The preferred device name.
    #[fhir(summary, modifier)]
    pub display: Option<Boolean>,
}

/// The actual design of the device or software version running on the device.
///
/// The element `Device.version`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Device.version",
    extends = base::BackboneElement,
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
    /// The hardware or software module of the device to which the version applies.
    pub component: Option<Box<Identifier>>,
    /// The date the version was installed on the device.
    pub install_date: Option<DateTime>,
    /// The version text.
    #[fhir(required)]
    pub value: Option<FhirString>,
}

/// Identifies the standards, specifications, or formal guidances for the capabilities supported by
/// the device.
///
/// The element `Device.conformsTo`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Device.conformsTo",
    extends = base::BackboneElement,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct DeviceConformsTo {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Describes the type of the standard, specification, or formal guidance.
    pub category: Option<Box<CodeableConcept>>,
    /// Identifies the standard, specification, or formal guidance that the device adheres to.
    #[fhir(required)]
    pub specification: Option<Box<CodeableConcept>>,
    /// Specific form or variant of the standard.
    pub version: Option<FhirString>,
}

/// Static or essentially fixed characteristics or features of the device (e.g., time or timing
/// attributes, resolution, accuracy, intended use or instructions for use, and physical attributes)
/// that are not otherwise captured in more specific attributes.
///
/// The element `Device.property`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Device.property",
    extends = base::BackboneElement,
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
    /// Code that specifies the property being represented.
    #[fhir(required)]
    pub r#type: Option<Box<CodeableConcept>>,
    /// Value of the property.
    #[fhir(choice = "value", required)]
    pub value: Option<DevicePropertyValue>,
}

/// The types that `Device.property.value[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(derive(Debug, PartialEq, Eq, Hash))]
pub enum DevicePropertyValue {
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
    /// `valueAttachment`
    Attachment(Box<Attachment>),
}
