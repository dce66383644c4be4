use crate::r4b::prelude::*;
use crate::r4b::{
    Annotation, CodeableConcept, ContactPoint, DeviceNameType, Extension, Identifier, Meta,
    Narrative, ProdCharacteristic, ProductShelfLife, Quantity, Reference, Resource, base,
};

/// The characteristics, operational status and capabilities of a medical-related component of a
/// medical device.
///
/// See <https://hl7.org/fhir/R4B/devicedefinition.html>.
#[derive(Clone, FhirResource)]
#[fhir(extends = base::DomainResource, release = R4B, derive(Debug, Default, PartialEq, Eq, Hash))]
pub struct DeviceDefinition {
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
    /// Unique Device Identifier (UDI) Barcode string.
    pub udi_device_identifier: Vec<DeviceDefinitionUdiDeviceIdentifier>,
    /// Name of device manufacturer.
    #[fhir(choice = "manufacturer")]
    pub manufacturer: Option<DeviceDefinitionManufacturer>,
    /// A name given to the device to identify it.
    pub device_name: Vec<DeviceDefinitionDeviceName>,
    /// The model number for the device.
    pub model_number: Option<FhirString>,
    /// What kind of device or device system this is.
    pub r#type: Option<Box<CodeableConcept>>,
    /// The capabilities supported on a device, the standards to which the device conforms for a
    /// particular purpose, and used for the communication.
    pub specialization: Vec<DeviceDefinitionSpecialization>,
    /// Available versions.
    pub version: Vec<FhirString>,
    /// Safety characteristics of the device.
    #[fhir(summary)]
    pub safety: Vec<CodeableConcept>,
    /// Shelf Life and storage information.
    pub shelf_life_storage: Vec<ProductShelfLife>,
    /// Dimensions, color etc.
    pub physical_characteristics: Option<Box<ProdCharacteristic>>,
    /// Language code for the human-readable text strings produced by the device (all supported).
    pub language_code: Vec<CodeableConcept>,
    /// Device capabilities.
    pub capability: Vec<DeviceDefinitionCapability>,
    /// The actual configuration settings of a device as it actually operates, e.g., regulation
    /// status, time properties.
    pub property: Vec<DeviceDefinitionProperty>,
    /// Organization responsible for device.
    #[fhir(target = ["Organization"])]
    pub owner: Option<Box<Reference>>,
    /// Details for human/organization for support.
    pub contact: Vec<ContactPoint>,
    /// Network address to contact device.
    pub url: Option<Uri>,
    /// Access to on-line information.
    pub online_information: Option<Uri>,
    /// Device notes and comments.
    pub note: Vec<Annotation>,
    /// The quantity of the device present in the packaging (e.g. the number of devices present in a
    /// pack, or the number of devices in the same package of the medicinal product).
    pub quantity: Option<Box<Quantity>>,
    /// The parent device it can be part of.
    #[fhir(summary, target = ["DeviceDefinition"])]
    pub parent_device: Option<Box<Reference>>,
    /// A substance used to create the material(s) of which the device is made.
    pub material: Vec<DeviceDefinitionMaterial>,
}

/// Unique device identifier (UDI) assigned to device label or package.
///
/// The element `DeviceDefinition.udiDeviceIdentifier`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "DeviceDefinition.udiDeviceIdentifier",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct DeviceDefinitionUdiDeviceIdentifier {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// The identifier that is to be associated with every Device that references this
    /// DeviceDefintiion for the issuer and jurisdication porvided in the
    /// DeviceDefinition.udiDeviceIdentifier.
    #[fhir(required)]
    pub device_identifier: Option<FhirString>,
    /// The organization that assigns the identifier algorithm.
    #[fhir(required)]
    pub issuer: Option<Uri>,
    /// The jurisdiction to which the deviceIdentifier applies.
    #[fhir(required)]
    pub jurisdiction: Option<Uri>,
}

/// The types that `DeviceDefinition.manufacturer[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R4B, derive(Debug, PartialEq, Eq, Hash))]
pub enum DeviceDefinitionManufacturer {
    /// `manufacturerString`
    String(FhirString),
    /// `manufacturerReference`
    #[fhir(target = ["Organization"])]
    Reference(Box<Reference>),
}

/// A name given to the device to identify it.
///
/// The element `DeviceDefinition.deviceName`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "DeviceDefinition.deviceName",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct DeviceDefinitionDeviceName {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// The name of the device.
    #[fhir(required)]
    pub name: Option<FhirString>,
    /// The type of deviceName.
    #[fhir(required)]
    pub r#type: Option<Code<DeviceNameType>>,
}

/// The capabilities supported on a device, the standards to which the device conforms for a
/// particular purpose, and used for the communication.
///
/// The element `DeviceDefinition.specialization`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "DeviceDefinition.specialization",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct DeviceDefinitionSpecialization {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// The standard that is used to operate and communicate.
    #[fhir(required)]
    pub system_type: Option<FhirString>,
    /// The version of the standard that is used to operate and communicate.
    pub version: Option<FhirString>,
}

/// Device capabilities.
///
/// The element `DeviceDefinition.capability`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "DeviceDefinition.capability",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct DeviceDefinitionCapability {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Type of capability.
    #[fhir(required)]
    pub r#type: Option<Box<CodeableConcept>>,
    /// Description of capability.
    pub description: Vec<CodeableConcept>,
}

/// The actual configuration settings of a device as it actually operates, e.g., regulation status,
/// time properties.
///
/// The element `DeviceDefinition.property`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "DeviceDefinition.property",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct DeviceDefinitionProperty {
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

/// A substance used to create the material(s) of which the device is made.
///
/// The element `DeviceDefinition.material`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "DeviceDefinition.material",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct DeviceDefinitionMaterial {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// The substance.
    #[fhir(required)]
    pub substance: Option<Box<CodeableConcept>>,
    /// Indicates an alternative material of the device.
    pub alternate: Option<Boolean>,
    /// Whether the substance is a known or suspected allergen.
    pub allergenic_indicator: Option<Boolean>,
}
