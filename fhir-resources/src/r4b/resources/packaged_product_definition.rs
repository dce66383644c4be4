use crate::r4b::prelude::*;
use crate::r4b::{
    Attachment, CodeableConcept, CodeableReference, Duration, Extension, Identifier,
    MarketingStatus, Meta, Narrative, Quantity, Reference, Resource, base,
};

/// A medically related item or items, in a container or package.
///
/// See <https://hl7.org/fhir/R4B/packagedproductdefinition.html>.
#[derive(Clone, FhirResource)]
#[fhir(extends = base::DomainResource, release = R4B, derive(Debug, Default, PartialEq, Eq, Hash))]
pub struct PackagedProductDefinition {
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
    /// A unique identifier for this package as whole.
    #[fhir(summary)]
    pub identifier: Vec<Identifier>,
    /// A name for this package. Typically as listed in a drug formulary, catalogue, inventory etc.
    #[fhir(summary)]
    pub name: Option<FhirString>,
    /// A high level category e.g. medicinal product, raw material, shipping container etc.
    #[fhir(summary)]
    pub r#type: Option<Box<CodeableConcept>>,
    /// The product that this is a pack for.
    #[fhir(summary, target = ["MedicinalProductDefinition"])]
    pub package_for: Vec<Reference>,
    /// The status within the lifecycle of this item. High level - not intended to duplicate details
    /// elsewhere e.g. legal status, or authorization/marketing status.
    #[fhir(summary, modifier)]
    pub status: Option<Box<CodeableConcept>>,
    /// The date at which the given status became applicable.
    #[fhir(summary)]
    pub status_date: Option<DateTime>,
    /// A total of the complete count of contained items of a particular type/form, independent of
    /// sub-packaging or organization. This can be considered as the pack size.
    #[fhir(summary)]
    pub contained_item_quantity: Vec<Quantity>,
    /// Textual description. Note that this is not the name of the package or product.
    #[fhir(summary)]
    pub description: Option<Markdown>,
    /// The legal status of supply of the packaged item as classified by the regulator.
    #[fhir(summary)]
    pub legal_status_of_supply: Vec<PackagedProductDefinitionLegalStatusOfSupply>,
    /// Allows specifying that an item is on the market for sale, or that it is not available, and
    /// the dates and locations associated.
    #[fhir(summary)]
    pub marketing_status: Vec<MarketingStatus>,
    /// Allows the key features to be recorded, such as "hospital pack", "nurse prescribable".
    #[fhir(summary)]
    pub characteristic: Vec<CodeableConcept>,
    /// If the drug product is supplied with another item such as a diluent or adjuvant.
    #[fhir(summary)]
    pub copackaged_indicator: Option<Boolean>,
    /// Manufacturer of this package type (multiple means these are all possible manufacturers).
    #[fhir(summary, target = ["Organization"])]
    pub manufacturer: Vec<Reference>,
    /// A packaging item, as a container for medically related items, possibly with other packaging
    /// items within, or a packaging component, such as bottle cap.
    #[fhir(summary)]
    pub package: Option<Box<PackagedProductDefinitionPackage>>,
}

/// The legal status of supply of the packaged item as classified by the regulator.
///
/// The element `PackagedProductDefinition.legalStatusOfSupply`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "PackagedProductDefinition.legalStatusOfSupply",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct PackagedProductDefinitionLegalStatusOfSupply {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// The actual status of supply. In what situation this package type may be supplied for use.
    #[fhir(summary)]
    pub code: Option<Box<CodeableConcept>>,
    /// The place where the legal status of supply applies.
    #[fhir(summary)]
    pub jurisdiction: Option<Box<CodeableConcept>>,
}

/// A packaging item, as a container for medically related items, possibly with other packaging
/// items within, or a packaging component, such as bottle cap (which is not a device or a
/// medication manufactured item).
///
/// The element `PackagedProductDefinition.package`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "PackagedProductDefinition.package",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct PackagedProductDefinitionPackage {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// An identifier that is specific to this particular part of the packaging. Including possibly
    /// a Data Carrier Identifier.
    #[fhir(summary)]
    pub identifier: Vec<Identifier>,
    /// The physical type of the container of the items.
    #[fhir(summary)]
    pub r#type: Option<Box<CodeableConcept>>,
    /// The quantity of this level of packaging in the package that contains it (with the outermost
    /// level being 1).
    #[fhir(summary)]
    pub quantity: Option<Integer>,
    /// Material type of the package item.
    #[fhir(summary)]
    pub material: Vec<CodeableConcept>,
    /// A possible alternate material for this part of the packaging, that is allowed to be used
    /// instead of the usual material.
    #[fhir(summary)]
    pub alternate_material: Vec<CodeableConcept>,
    /// Shelf Life and storage information.
    #[fhir(summary)]
    pub shelf_life_storage: Vec<PackagedProductDefinitionPackageShelfLifeStorage>,
    /// Manufacturer of this package Item (multiple means these are all possible manufacturers).
    #[fhir(summary, target = ["Organization"])]
    pub manufacturer: Vec<Reference>,
    /// General characteristics of this item.
    #[fhir(summary)]
    pub property: Vec<PackagedProductDefinitionPackageProperty>,
    /// The item(s) within the packaging.
    #[fhir(summary)]
    pub contained_item: Vec<PackagedProductDefinitionPackageContainedItem>,
    /// Allows containers (and parts of containers) within containers, still a single packaged
    /// product.
    #[fhir(summary)]
    pub package: Vec<PackagedProductDefinitionPackage>,
}

/// Shelf Life and storage information.
///
/// The element `PackagedProductDefinition.package.shelfLifeStorage`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "PackagedProductDefinition.package.shelfLifeStorage",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct PackagedProductDefinitionPackageShelfLifeStorage {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// This describes the shelf life, taking into account various scenarios such as shelf life of
    /// the packaged Medicinal Product itself, shelf life after transformation where necessary and
    /// shelf life after the first opening of a bottle, etc. The shelf life type shall be specified
    /// using an appropriate controlled vocabulary The controlled term and the controlled term
    /// identifier shall be specified.
    #[fhir(summary)]
    pub r#type: Option<Box<CodeableConcept>>,
    /// The shelf life time period can be specified using a numerical value for the period of time
    /// and its unit of time measurement The unit of measurement shall be specified in accordance
    /// with ISO 11240 and the resulting terminology The symbol and the symbol identifier shall be
    /// used.
    #[fhir(choice = "period", summary)]
    pub period: Option<PackagedProductDefinitionPackageShelfLifeStoragePeriod>,
    /// Special precautions for storage, if any, can be specified using an appropriate controlled
    /// vocabulary. The controlled term and the controlled term identifier shall be specified.
    #[fhir(summary)]
    pub special_precautions_for_storage: Vec<CodeableConcept>,
}

/// The types that `PackagedProductDefinition.package.shelfLifeStorage.period[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R4B, derive(Debug, PartialEq, Eq, Hash))]
pub enum PackagedProductDefinitionPackageShelfLifeStoragePeriod {
    /// `periodDuration`
    Duration(Box<Duration>),
    /// `periodString`
    String(FhirString),
}

/// General characteristics of this item.
///
/// The element `PackagedProductDefinition.package.property`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "PackagedProductDefinition.package.property",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct PackagedProductDefinitionPackageProperty {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// A code expressing the type of characteristic.
    #[fhir(required, summary)]
    pub r#type: Option<Box<CodeableConcept>>,
    /// A value for the characteristic.
    #[fhir(choice = "value", summary)]
    pub value: Option<PackagedProductDefinitionPackagePropertyValue>,
}

/// The types that `PackagedProductDefinition.package.property.value[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R4B, derive(Debug, PartialEq, Eq, Hash))]
pub enum PackagedProductDefinitionPackagePropertyValue {
    /// `valueCodeableConcept`
    CodeableConcept(Box<CodeableConcept>),
    /// `valueQuantity`
    Quantity(Box<Quantity>),
    /// `valueDate`
    Date(Date),
    /// `valueBoolean`
    Boolean(Boolean),
    /// `valueAttachment`
    Attachment(Box<Attachment>),
}

/// The item(s) within the packaging.
///
/// The element `PackagedProductDefinition.package.containedItem`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "PackagedProductDefinition.package.containedItem",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct PackagedProductDefinitionPackageContainedItem {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// The actual item(s) of medication, as manufactured, or a device, or other medically related
    /// item (food, biologicals, raw materials, medical fluids, gases etc.), as contained in the
    /// package.
    #[fhir(
        required,
        summary,
        target = [
            "ManufacturedItemDefinition", "DeviceDefinition", "PackagedProductDefinition",
            "BiologicallyDerivedProduct", "NutritionProduct",
        ]
    )]
    pub item: Option<Box<CodeableReference>>,
    /// The number of this type of item within this packaging.
    #[fhir(summary)]
    pub amount: Option<Box<Quantity>>,
}
