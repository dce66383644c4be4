use crate::r5::prelude::*;
use crate::r5::{
    Address, Annotation, CodeableConcept, Coding, Duration, Extension, Identifier,
    InventoryItemStatus, Meta, Narrative, Quantity, Range, Ratio, Reference, Resource, base,
};

/// A functional description of an inventory item used in inventory and supply-related workflows.
///
/// See <https://hl7.org/fhir/R5/inventoryitem.html>.
#[derive(Clone, FhirResource)]
#[fhir(extends = base::DomainResource, derive(Debug, Default, PartialEq, Eq, Hash))]
pub struct InventoryItem {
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
    /// Business identifier for the inventory item.
    #[fhir(summary)]
    pub identifier: Vec<Identifier>,
    /// Status of the item entry.
    #[fhir(required, summary)]
    pub status: Option<Code<InventoryItemStatus>>,
    /// Category or class of the item.
    #[fhir(summary)]
    pub category: Vec<CodeableConcept>,
    /// Code designating the specific type of item.
    #[fhir(summary)]
    pub code: Vec<CodeableConcept>,
    /// The item name(s) - the brand name, or common name, functional name, generic name or others.
    #[fhir(summary)]
    pub name: Vec<InventoryItemName>,
    /// Organization(s) responsible for the product.
    pub responsible_organization: Vec<InventoryItemResponsibleOrganization>,
    /// Descriptive characteristics of the item.
    pub description: Option<Box<InventoryItemDescription>>,
    /// The usage status like recalled, in use, discarded.
    #[fhir(summary)]
    pub inventory_status: Vec<CodeableConcept>,
    /// The base unit of measure - the unit in which the product is used or counted.
    #[fhir(summary)]
    pub base_unit: Option<Box<CodeableConcept>>,
    /// Net content or amount present in the item.
    #[fhir(
        summary,
        profile = "http://hl7.org/fhir/StructureDefinition/SimpleQuantity"
    )]
    pub net_content: Option<Box<Quantity>>,
    /// Association with other items or products.
    pub association: Vec<InventoryItemAssociation>,
    /// Characteristic of the item.
    pub characteristic: Vec<InventoryItemCharacteristic>,
    /// Instances or occurrences of the product.
    pub instance: Option<Box<InventoryItemInstance>>,
    /// Link to a product resource used in clinical workflows.
    #[fhir(target = ["Medication", "Device", "NutritionProduct", "BiologicallyDerivedProduct"])]
    pub product_reference: Option<Box<Reference>>,
}

/// The item name(s) - the brand name, or common name, functional name, generic name.
///
/// The element `InventoryItem.name`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "InventoryItem.name",
    extends = base::BackboneElement,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct InventoryItemName {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// The type of name e.g. 'brand-name', 'functional-name', 'common-name'.
    #[fhir(required, summary)]
    pub name_type: Option<Box<Coding>>,
    /// The language used to express the item name.
    #[fhir(
        required,
        summary,
        binding(url = "http://hl7.org/fhir/ValueSet/languages")
    )]
    pub language: Option<Code>,
    /// The name or designation of the item.
    #[fhir(required, summary)]
    pub name: Option<FhirString>,
}

/// Organization(s) responsible for the product.
///
/// The element `InventoryItem.responsibleOrganization`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "InventoryItem.responsibleOrganization",
    extends = base::BackboneElement,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct InventoryItemResponsibleOrganization {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// The role of the organization e.g. manufacturer, distributor, or other.
    #[fhir(required)]
    pub role: Option<Box<CodeableConcept>>,
    /// An organization that is associated with the item.
    #[fhir(required, target = ["Organization"])]
    pub organization: Option<Box<Reference>>,
}

/// The descriptive characteristics of the inventory item.
///
/// The element `InventoryItem.description`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "InventoryItem.description",
    extends = base::BackboneElement,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct InventoryItemDescription {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// The language that is used in the item description.
    #[fhir(binding(url = "http://hl7.org/fhir/ValueSet/languages"))]
    pub language: Option<Code>,
    /// Textual description of the item.
    pub description: Option<FhirString>,
}

/// Association with other items or products.
///
/// The element `InventoryItem.association`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "InventoryItem.association",
    extends = base::BackboneElement,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct InventoryItemAssociation {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// The type of association between the device and the other item.
    #[fhir(required, summary)]
    pub association_type: Option<Box<CodeableConcept>>,
    /// The related item or product.
    #[fhir(
        required,
        summary,
        target = [
            "InventoryItem", "Medication", "MedicationKnowledge", "Device", "DeviceDefinition",
            "NutritionProduct", "BiologicallyDerivedProduct",
        ]
    )]
    pub related_item: Option<Box<Reference>>,
    /// The quantity of the product in this product.
    #[fhir(required, summary)]
    pub quantity: Option<Box<Ratio>>,
}

/// The descriptive or identifying characteristics of the item.
///
/// The element `InventoryItem.characteristic`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "InventoryItem.characteristic",
    extends = base::BackboneElement,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct InventoryItemCharacteristic {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// The characteristic that is being defined.
    #[fhir(required)]
    pub characteristic_type: Option<Box<CodeableConcept>>,
    /// The value of the attribute.
    #[fhir(choice = "value", required)]
    pub value: Option<InventoryItemCharacteristicValue>,
}

/// The types that `InventoryItem.characteristic.value[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(derive(Debug, PartialEq, Eq, Hash))]
pub enum InventoryItemCharacteristicValue {
    /// `valueString`
    String(FhirString),
    /// `valueInteger`
    Integer(Integer),
    /// `valueDecimal`
    Decimal(Decimal),
    /// `valueBoolean`
    Boolean(Boolean),
    /// `valueUrl`
    Url(Url),
    /// `valueDateTime`
    DateTime(DateTime),
    /// `valueQuantity`
    Quantity(Box<Quantity>),
    /// `valueRange`
    Range(Box<Range>),
    /// `valueRatio`
    Ratio(Box<Ratio>),
    /// `valueAnnotation`
    Annotation(Box<Annotation>),
    /// `valueAddress`
    Address(Box<Address>),
    /// `valueDuration`
    Duration(Box<Duration>),
    /// `valueCodeableConcept`
    CodeableConcept(Box<CodeableConcept>),
}

/// Instances or occurrences of the product.
///
/// The element `InventoryItem.instance`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "InventoryItem.instance",
    extends = base::BackboneElement,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct InventoryItemInstance {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// The identifier for the physical instance, typically a serial number.
    pub identifier: Vec<Identifier>,
    /// The lot or batch number of the item.
    pub lot_number: Option<FhirString>,
    /// The expiry date or date and time for the product.
    pub expiry: Option<DateTime>,
    /// The subject that the item is associated with.
    #[fhir(target = ["Patient", "Organization"])]
    pub subject: Option<Box<Reference>>,
    /// The location that the item is associated with.
    #[fhir(target = ["Location"])]
    pub location: Option<Box<Reference>>,
}
