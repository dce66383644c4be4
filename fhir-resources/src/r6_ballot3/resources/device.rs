use crate::r6_ballot3::prelude::*;
use crate::r6_ballot3::{
    Annotation, Attachment, CodeableConcept, CodeableReference, ContactPoint, Extension,
    FhirDeviceStatus, Identifier, Meta, Narrative, Quantity, Range, Reference, Resource,
    UdiEntryType, base,
};

/// A manufactured item that is used in the provision of healthcare without being substantially
/// changed through that activity.
///
/// See <https://hl7.org/fhir/6.0.0-ballot3/device.html>.
#[derive(Clone, FhirResource)]
#[fhir(
    extends = base::DomainResource,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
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
    /// The reference to the definition for the device.
    pub definition: Option<Canonical>,
    /// Unique Device Identifier (UDI) value.
    #[fhir(summary)]
    pub udi_carrier: Vec<DeviceUdiCarrier>,
    /// The Device record status.
    #[fhir(summary, modifier)]
    pub status: Option<Code<FhirDeviceStatus>>,
    /// The availability of the device.
    pub availability_status: Option<Box<CodeableConcept>>,
    /// A production identifier of the donation, collection, or pooling event from which biological
    /// material in this device was derived.
    pub biological_source_event: Option<Box<Identifier>>,
    /// Name of device manufacturer.
    pub manufacturer: Option<FhirString>,
    /// A production identifier that indicates the date when the device was made.
    pub manufacture_date: Option<DateTime>,
    /// A production identifier that indicates the date and time of expiry of this device (if
    /// applicable).
    pub expiration_date: Option<DateTime>,
    /// A production identifier that indicates the Lot number of manufacture.
    pub lot_number: Option<FhirString>,
    /// A production identifier that indicates the Serial number assigned by the manufacturer.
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
    pub device_version: Vec<DeviceDeviceVersion>,
    /// Identifies the standards, specifications, or formal guidances for the capabilities supported
    /// by the device.
    pub conforms_to: Vec<DeviceConformsTo>,
    /// Inherent, essentially fixed, characteristics of the device. e.g., time properties, size,
    /// material, etc.
    pub property: Vec<DeviceProperty>,
    /// Material added to a container device.
    pub additive: Vec<DeviceAdditive>,
    /// Details for human/organization for support.
    pub contact: Vec<ContactPoint>,
    /// Where the device is found.
    #[fhir(target = ["Location"])]
    pub location: Option<Box<Reference>>,
    /// Device notes and comments.
    pub note: Vec<Annotation>,
    /// Safety Characteristics of Device.
    #[fhir(summary)]
    pub safety: Vec<CodeableConcept>,
    /// The higher level or encompassing device that this device is a logical part of.
    #[fhir(target = ["Device"])]
    pub parent: Option<Box<Reference>>,
}

/// Unique Device Identifier (UDI) placed on a device label or package.
///
/// The element `Device.udiCarrier`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Device.udiCarrier",
    extends = base::BackboneElement,
    release = R6Ballot3,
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
    /// The namespace for the device identifier value.
    pub device_identifier_system: Option<Uri>,
    /// UDI Issuing Organization.
    #[fhir(required, summary)]
    pub issuer: Option<Uri>,
    /// Regional UDI authority.
    pub jurisdiction: Option<Uri>,
    /// UDI Machine Readable value.
    #[fhir(rename = "carrierAIDC", summary)]
    pub carrier_aidc: Option<Base64Binary>,
    /// UDI Human Readable value.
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
    release = R6Ballot3,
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
    pub r#type: Option<Box<CodeableConcept>>,
    /// The preferred device name.
    #[fhir(summary, modifier)]
    pub display: Option<Boolean>,
}

/// The actual design of the device or software version running on the device.
///
/// The element `Device.deviceVersion`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Device.deviceVersion",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct DeviceDeviceVersion {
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
    release = R6Ballot3,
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
    release = R6Ballot3,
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
#[fhir(release = R6Ballot3, derive(Debug, PartialEq, Eq, Hash))]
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

/// Material added to a container device (typically used in specimen collection or initial
/// processing).
///
/// The element `Device.additive`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Device.additive",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct DeviceAdditive {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// The additive substance.
    #[fhir(required, target = ["SubstanceDefinition"])]
    pub r#type: Option<Box<CodeableReference>>,
    /// Quantity of additive substance within container.
    #[fhir(profile = "http://hl7.org/fhir/StructureDefinition/SimpleQuantity")]
    pub quantity: Option<Box<Quantity>>,
}
