use crate::r6_ballot3::prelude::*;
use crate::r6_ballot3::{
    Annotation, Attachment, CodeableConcept, CodeableReference, Coding, ContactDetail,
    DeviceCorrectiveActionScope, DeviceDefinitionRegulatoryIdentifierType, Extension, Identifier,
    Meta, Narrative, Period, ProductShelfLife, PublicationStatus, Quantity, Range, Reference,
    RelatedArtifact, Resource, UsageContext, base,
};

/// The definition of a kind of device or device component.
///
/// See <https://hl7.org/fhir/6.0.0-ballot3/devicedefinition.html>.
#[derive(Clone, FhirResource)]
#[fhir(
    extends = base::DomainResource,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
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
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Canonical identifier for this DeviceDefinition, represented as an absolute URI (globally
    /// unique).
    #[fhir(summary)]
    #[fhir(invariant(
        key = "cnl-1",
        severity = warning,
        expr = "exists() implies matches('^[^|# ]+$')",
        human = "URL should not contain | or # - these characters make processing canonical references problematic"
    ))]
    pub url: Option<Uri>,
    /// Additional identifier for the DeviceDefinition.
    #[fhir(summary)]
    pub identifier: Vec<Identifier>,
    /// Business version of the DeviceDefinition.
    #[fhir(summary)]
    pub version: Option<FhirString>,
    /// How to compare versions.
    #[fhir(choice = "versionAlgorithm", summary)]
    pub version_algorithm: Option<DeviceDefinitionVersionAlgorithm>,
    /// Name for this DeviceDefinition (computer friendly).
    #[fhir(summary)]
    pub name: Option<FhirString>,
    /// Name for this DeviceDefinition (human friendly).
    #[fhir(summary)]
    pub title: Option<FhirString>,
    /// The current state of this DeviceDefinition.
    #[fhir(required, summary, modifier)]
    pub status: Option<Code<PublicationStatus>>,
    /// For testing only - never for real usage.
    #[fhir(summary)]
    pub experimental: Option<Boolean>,
    /// Date last changed.
    #[fhir(summary)]
    pub date: Option<DateTime>,
    /// Name of the publisher/steward (organization or individual).
    #[fhir(summary)]
    pub publisher: Option<FhirString>,
    /// Contact details for the publisher.
    #[fhir(summary)]
    pub contact: Vec<ContactDetail>,
    /// Natural language description of the DeviceDefinition.
    pub description: Option<Markdown>,
    /// The context that the content is intended to support.
    #[fhir(summary)]
    pub use_context: Vec<UsageContext>,
    /// Jurisdiction of the authority that maintains the DeviceDefinition (if applicable).
    #[fhir(summary)]
    pub jurisdiction: Vec<CodeableConcept>,
    /// Why this DeviceDefinition is defined.
    pub purpose: Option<Markdown>,
    /// Notice about intellectual property ownership, can include restrictions on use.
    pub copyright: Option<Markdown>,
    /// Copyright holder and year(s).
    pub copyright_label: Option<FhirString>,
    /// When DeviceDefinition was approved by publisher.
    pub approval_date: Option<Date>,
    /// Date on which the asset content was last reviewed by the publisher.
    pub last_review_date: Option<Date>,
    /// The effective date range for the DeviceDefinition.
    #[fhir(summary)]
    pub effective_period: Option<Box<Period>>,
    /// The part number or catalog number of the device.
    pub part_number: Option<FhirString>,
    /// Name of device manufacturer.
    #[fhir(summary, target = ["Organization"])]
    pub manufacturer: Option<Box<Reference>>,
    /// The catalog or model number for the device for example as defined by the manufacturer.
    #[fhir(summary)]
    pub model_number: Option<FhirString>,
    /// Unique Device Identifier (UDI) Barcode string.
    pub udi_device_identifier: Vec<DeviceDefinitionUdiDeviceIdentifier>,
    /// Regulatory identifier(s) associated with this device.
    pub regulatory_identifier: Vec<DeviceDefinitionRegulatoryIdentifier>,
    /// The name or names of the device as given by the manufacturer.
    #[fhir(summary)]
    pub device_name: Vec<DeviceDefinitionDeviceName>,
    /// What kind of device or device system this is.
    #[fhir(summary)]
    pub classification: Vec<DeviceDefinitionClassification>,
    /// Identifies the standards, specifications, or formal guidances for the capabilities supported
    /// by the device.
    #[fhir(summary)]
    pub conforms_to: Vec<DeviceDefinitionConformsTo>,
    /// A device, part of the current one.
    #[fhir(summary)]
    pub has_part: Vec<DeviceDefinitionHasPart>,
    /// Information about the packaging of the device, i.e. how the device is packaged.
    pub packaging: Vec<DeviceDefinitionPackaging>,
    /// The version of the device or software.
    pub device_version: Vec<DeviceDefinitionDeviceVersion>,
    /// Safety characteristics of the device.
    #[fhir(summary)]
    pub safety: Vec<CodeableConcept>,
    /// Shelf Life and storage information.
    pub shelf_life_storage: Vec<ProductShelfLife>,
    /// Language code for the human-readable text strings produced by the device (all supported).
    #[fhir(binding(url = "http://hl7.org/fhir/ValueSet/all-languages"))]
    pub output_language: Vec<Code>,
    /// Inherent, essentially fixed, characteristics of this kind of device, e.g., time properties,
    /// size, etc.
    pub property: Vec<DeviceDefinitionProperty>,
    /// An associated device, attached to, used with, communicating with or linking a previous or
    /// new device model to the focal device.
    pub link: Vec<DeviceDefinitionLink>,
    /// Device notes and comments.
    pub note: Vec<Annotation>,
    /// A substance used to create the material(s) of which the device is made.
    pub material: Vec<DeviceDefinitionMaterial>,
    /// Indicates the production identifier(s) that are expected to appear in the UDI carrier on the
    /// device label.
    #[fhir(rename = "productionIdentifierInUDI")]
    pub production_identifier_in_udi: Vec<CodeableConcept>,
    /// Information aimed at providing directions for the usage of this model of device.
    pub guideline: Option<Box<DeviceDefinitionGuideline>>,
    /// Tracking of latest field safety corrective action.
    pub corrective_action: Option<Box<DeviceDefinitionCorrectiveAction>>,
    /// Billing code or reference associated with the device.
    pub charge_item: Vec<DeviceDefinitionChargeItem>,
}

/// The types that `DeviceDefinition.versionAlgorithm[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R6Ballot3, derive(Debug, PartialEq, Eq, Hash))]
pub enum DeviceDefinitionVersionAlgorithm {
    /// `versionAlgorithmString`
    String(FhirString),
    /// `versionAlgorithmCoding`
    Coding(Box<Coding>),
}

/// The Device Identifier (DI) portion of the Unique Device Identifier (UDI) placed on a device
/// label or package.
///
/// The element `DeviceDefinition.udiDeviceIdentifier`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "DeviceDefinition.udiDeviceIdentifier",
    extends = base::BackboneElement,
    release = R6Ballot3,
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
    /// DeviceDefintiion for the issuer and jurisdiction provided in the
    /// DeviceDefinition.udiDeviceIdentifier.
    #[fhir(required)]
    pub device_identifier: Option<FhirString>,
    /// The organization that assigns the identifier algorithm.
    #[fhir(required)]
    pub issuer: Option<Uri>,
    /// The jurisdiction to which the deviceIdentifier applies.
    #[fhir(required)]
    pub jurisdiction: Option<Uri>,
    /// Indicates whether and when the device is available on the market.
    pub market_distribution: Vec<DeviceDefinitionUdiDeviceIdentifierMarketDistribution>,
    /// The namespace for the device identifier value.
    pub device_identifier_system: Option<Uri>,
}

/// Indicates where and when the device is available on the market.
///
/// The element `DeviceDefinition.udiDeviceIdentifier.marketDistribution`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "DeviceDefinition.udiDeviceIdentifier.marketDistribution",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct DeviceDefinitionUdiDeviceIdentifierMarketDistribution {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Begin and end dates for the commercial distribution of the device.
    #[fhir(required)]
    pub market_period: Option<Box<Period>>,
    /// National state or territory where the device is commercialized.
    #[fhir(required)]
    pub sub_jurisdiction: Option<Uri>,
}

/// Identifier associated with the regulatory documentation (certificates, technical documentation,
/// post-market surveillance documentation and reports) of a set of device models sharing the same
/// intended purpose, risk class and essential design and manufacturing characteristics.
///
/// The element `DeviceDefinition.regulatoryIdentifier`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "DeviceDefinition.regulatoryIdentifier",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct DeviceDefinitionRegulatoryIdentifier {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// The type of identifier itself.
    #[fhir(required)]
    pub r#type: Option<Code<DeviceDefinitionRegulatoryIdentifierType>>,
    /// The identifier itself.
    #[fhir(required)]
    pub identifier: Option<FhirString>,
    /// The organization that issued this identifier.
    #[fhir(required)]
    pub issuer: Option<Uri>,
    /// Relevant jurisdiction governing the identifier.
    #[fhir(required)]
    pub jurisdiction: Option<Uri>,
    /// The namespace for the device identifier value.
    pub identifier_system: Option<Uri>,
}

/// The name or names of the device as given by the manufacturer.
///
/// The element `DeviceDefinition.deviceName`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "DeviceDefinition.deviceName",
    extends = base::BackboneElement,
    release = R6Ballot3,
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
    /// A name that is used to refer to the device.
    #[fhir(required, summary)]
    pub name: Option<FhirString>,
    /// The type of deviceName.
    #[fhir(required, summary)]
    pub r#type: Option<Box<CodeableConcept>>,
}

/// What kind of device or device system this is.
///
/// The element `DeviceDefinition.classification`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "DeviceDefinition.classification",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct DeviceDefinitionClassification {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// A classification or risk class of the device model.
    #[fhir(required, summary)]
    pub r#type: Option<Box<CodeableConcept>>,
    /// Further information qualifying this classification of the device model.
    pub justification: Vec<RelatedArtifact>,
}

/// Identifies the standards, specifications, or formal guidances for the capabilities supported by
/// the device.
///
/// The element `DeviceDefinition.conformsTo`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "DeviceDefinition.conformsTo",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct DeviceDefinitionConformsTo {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Describes the common type of the standard, specification, or formal guidance.
    #[fhir(summary)]
    pub category: Option<Box<CodeableConcept>>,
    /// Identifies the standard, specification, or formal guidance that the device adheres to the
    /// Device Specification type.
    #[fhir(required, summary)]
    pub specification: Option<Box<CodeableConcept>>,
    /// The specific form or variant of the standard, specification or formal guidance.
    #[fhir(summary)]
    pub version: Vec<FhirString>,
    /// Standard, regulation, certification, or guidance website, document, or other publication, or
    /// similar, supporting the conformance.
    pub source: Vec<RelatedArtifact>,
}

/// A device that is part (for example a component) of the present device.
///
/// The element `DeviceDefinition.hasPart`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "DeviceDefinition.hasPart",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct DeviceDefinitionHasPart {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Reference to the part.
    #[fhir(choice = "definition", required, summary)]
    pub definition: Option<DeviceDefinitionHasPartDefinition>,
    /// Number of occurrences of the part.
    pub count: Option<Integer>,
}

/// The types that `DeviceDefinition.hasPart.definition[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R6Ballot3, derive(Debug, PartialEq, Eq, Hash))]
pub enum DeviceDefinitionHasPartDefinition {
    /// `definitionCanonical`
    Canonical(Canonical),
    /// `definitionCodeableConcept`
    CodeableConcept(Box<CodeableConcept>),
}

/// Information about the packaging of the device, i.e. how the device is packaged.
///
/// The element `DeviceDefinition.packaging`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "DeviceDefinition.packaging",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct DeviceDefinitionPackaging {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Business identifier of the packaged medication.
    pub identifier: Option<Box<Identifier>>,
    /// A code that defines the specific type of packaging.
    pub r#type: Option<Box<CodeableConcept>>,
    /// The number of items contained in the package (devices or sub-packages).
    pub count: Option<Integer>,
    /// An organization that distributes the packaged device.
    pub distributor: Vec<DeviceDefinitionPackagingDistributor>,
    /// Unique Device Identifier (UDI) Barcode string on the packaging.
    pub udi_device_identifier: Vec<DeviceDefinitionUdiDeviceIdentifier>,
    /// Allows packages within packages.
    pub packaging: Vec<DeviceDefinitionPackaging>,
}

/// An organization that distributes the packaged device.
///
/// The element `DeviceDefinition.packaging.distributor`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "DeviceDefinition.packaging.distributor",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct DeviceDefinitionPackagingDistributor {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Distributor's human-readable name.
    pub name: Option<FhirString>,
    /// Distributor as an Organization resource.
    #[fhir(target = ["Organization"])]
    pub organization_reference: Vec<Reference>,
}

/// The version of the device or software.
///
/// The element `DeviceDefinition.deviceVersion`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "DeviceDefinition.deviceVersion",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct DeviceDefinitionDeviceVersion {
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
    /// The version text.
    #[fhir(required)]
    pub value: Option<FhirString>,
}

/// Static or essentially fixed characteristics or features of this kind of device that are
/// otherwise not captured in more specific attributes, e.g., time or timing attributes, resolution,
/// accuracy, and physical attributes.
///
/// The element `DeviceDefinition.property`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "DeviceDefinition.property",
    extends = base::BackboneElement,
    release = R6Ballot3,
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
    /// Code that specifies the property being represented.
    #[fhir(required)]
    pub r#type: Option<Box<CodeableConcept>>,
    /// Value of the property.
    #[fhir(choice = "value", required)]
    pub value: Option<DeviceDefinitionPropertyValue>,
}

/// The types that `DeviceDefinition.property.value[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R6Ballot3, derive(Debug, PartialEq, Eq, Hash))]
pub enum DeviceDefinitionPropertyValue {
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

/// An associated device, attached to, used with, communicating with or linking a previous or new
/// device model to the focal device.
///
/// The element `DeviceDefinition.link`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "DeviceDefinition.link",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct DeviceDefinitionLink {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// The type indicates the relationship of the related device to the device instance.
    #[fhir(required)]
    pub relation: Option<Box<Coding>>,
    /// A reference to the linked device.
    #[fhir(choice = "relatedDevice", required)]
    pub related_device: Option<DeviceDefinitionLinkRelatedDevice>,
}

/// The types that `DeviceDefinition.link.relatedDevice[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R6Ballot3, derive(Debug, PartialEq, Eq, Hash))]
pub enum DeviceDefinitionLinkRelatedDevice {
    /// `relatedDeviceCanonical`
    Canonical(Canonical),
    /// `relatedDeviceCodeableConcept`
    CodeableConcept(Box<CodeableConcept>),
}

/// A substance used to create the material(s) of which the device is made.
///
/// The element `DeviceDefinition.material`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "DeviceDefinition.material",
    extends = base::BackboneElement,
    release = R6Ballot3,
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
    /// A relevant substance that the device contains, may contain, or is made of.
    #[fhir(required)]
    pub substance: Option<Box<CodeableConcept>>,
    /// Indicates an alternative material of the device.
    pub alternate: Option<Boolean>,
    /// Whether the substance is a known or suspected allergen.
    pub allergenic_indicator: Option<Boolean>,
}

/// Information aimed at providing directions for the usage of this model of device.
///
/// The element `DeviceDefinition.guideline`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "DeviceDefinition.guideline",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct DeviceDefinitionGuideline {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// The circumstances that form the setting for using the device.
    pub use_context: Vec<UsageContext>,
    /// Detailed written and visual directions for the user on how to use the device.
    pub usage_instruction: Option<Markdown>,
    /// A source of information or reference for this guideline.
    pub related_artifact: Vec<RelatedArtifact>,
    /// A clinical condition for which the device was designed to be used.
    pub indication: Vec<CodeableConcept>,
    /// A specific situation when a device should not be used because it may cause harm.
    pub contraindication: Vec<CodeableConcept>,
    /// Specific hazard alert information that a user needs to know before using the device.
    pub warning: Vec<CodeableConcept>,
    /// A description of the general purpose or medical use of the device or its function.
    pub intended_use: Option<FhirString>,
}

/// Tracking of latest field safety corrective action.
///
/// The element `DeviceDefinition.correctiveAction`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "DeviceDefinition.correctiveAction",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct DeviceDefinitionCorrectiveAction {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Whether the corrective action was a recall.
    #[fhir(required)]
    pub recall: Option<Boolean>,
    /// The scope of the corrective action - whether the action targeted all units of a given device
    /// model, or only a specific set of batches identified by lot numbers, or individually
    /// identified devices identified by the serial name.
    pub scope: Option<Code<DeviceCorrectiveActionScope>>,
    /// Start and end dates of the corrective action.
    #[fhir(required)]
    pub period: Option<Box<Period>>,
}

/// Billing code or reference associated with the device.
///
/// The element `DeviceDefinition.chargeItem`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "DeviceDefinition.chargeItem",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct DeviceDefinitionChargeItem {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// The code or reference for the charge item.
    #[fhir(required)]
    pub charge_item_code: Option<Box<CodeableReference>>,
    /// Coefficient applicable to the billing code.
    #[fhir(required)]
    pub count: Option<Box<Quantity>>,
    /// A specific time period in which this charge item applies.
    pub effective_period: Option<Box<Period>>,
    /// The context to which this charge item applies.
    pub use_context: Vec<UsageContext>,
}
