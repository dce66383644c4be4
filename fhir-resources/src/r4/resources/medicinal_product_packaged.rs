use crate::r4::prelude::*;
use crate::r4::{
    CodeableConcept, Extension, Identifier, MarketingStatus, Meta, Narrative, ProdCharacteristic,
    ProductShelfLife, Quantity, Reference, Resource, base,
};

/// A medicinal product in a container or package.
///
/// See <https://hl7.org/fhir/R4/medicinalproductpackaged.html>.
#[derive(Clone, FhirResource)]
#[fhir(extends = base::DomainResource, release = R4, derive(Debug, Default, PartialEq, Eq, Hash))]
pub struct MedicinalProductPackaged {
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
    /// Unique identifier.
    #[fhir(summary)]
    pub identifier: Vec<Identifier>,
    /// The product with this is a pack for.
    #[fhir(summary, target = ["MedicinalProduct"])]
    pub subject: Vec<Reference>,
    /// Textual description.
    #[fhir(summary)]
    pub description: Option<FhirString>,
    /// The legal status of supply of the medicinal product as classified by the regulator.
    #[fhir(summary)]
    pub legal_status_of_supply: Option<Box<CodeableConcept>>,
    /// Marketing information.
    #[fhir(summary)]
    pub marketing_status: Vec<MarketingStatus>,
    /// Manufacturer of this Package Item.
    #[fhir(summary, target = ["MedicinalProductAuthorization"])]
    pub marketing_authorization: Option<Box<Reference>>,
    /// Manufacturer of this Package Item.
    #[fhir(summary, target = ["Organization"])]
    pub manufacturer: Vec<Reference>,
    /// Batch numbering.
    #[fhir(summary)]
    pub batch_identifier: Vec<MedicinalProductPackagedBatchIdentifier>,
    /// A packaging item, as a contained for medicine, possibly with other packaging items within.
    #[fhir(required, summary)]
    pub package_item: Vec<MedicinalProductPackagedPackageItem>,
}

/// Batch numbering.
///
/// The element `MedicinalProductPackaged.batchIdentifier`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "MedicinalProductPackaged.batchIdentifier",
    extends = base::BackboneElement,
    release = R4,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct MedicinalProductPackagedBatchIdentifier {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// A number appearing on the outer packaging of a specific batch.
    #[fhir(required, summary)]
    pub outer_packaging: Option<Box<Identifier>>,
    /// A number appearing on the immediate packaging (and not the outer packaging).
    #[fhir(summary)]
    pub immediate_packaging: Option<Box<Identifier>>,
}

/// A packaging item, as a contained for medicine, possibly with other packaging items within.
///
/// The element `MedicinalProductPackaged.packageItem`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "MedicinalProductPackaged.packageItem",
    extends = base::BackboneElement,
    release = R4,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct MedicinalProductPackagedPackageItem {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Including possibly Data Carrier Identifier.
    #[fhir(summary)]
    pub identifier: Vec<Identifier>,
    /// The physical type of the container of the medicine.
    #[fhir(required, summary)]
    pub r#type: Option<Box<CodeableConcept>>,
    /// The quantity of this package in the medicinal product, at the current level of packaging.
    /// The outermost is always 1.
    #[fhir(required, summary)]
    pub quantity: Option<Box<Quantity>>,
    /// Material type of the package item.
    #[fhir(summary)]
    pub material: Vec<CodeableConcept>,
    /// A possible alternate material for the packaging.
    #[fhir(summary)]
    pub alternate_material: Vec<CodeableConcept>,
    /// A device accompanying a medicinal product.
    #[fhir(summary, target = ["DeviceDefinition"])]
    pub device: Vec<Reference>,
    /// The manufactured item as contained in the packaged medicinal product.
    #[fhir(summary, target = ["MedicinalProductManufactured"])]
    pub manufactured_item: Vec<Reference>,
    /// Allows containers within containers.
    #[fhir(summary)]
    pub package_item: Vec<MedicinalProductPackagedPackageItem>,
    /// Dimensions, color etc.
    #[fhir(summary)]
    pub physical_characteristics: Option<Box<ProdCharacteristic>>,
    /// Other codeable characteristics.
    #[fhir(summary)]
    pub other_characteristics: Vec<CodeableConcept>,
    /// Shelf Life and storage information.
    #[fhir(summary)]
    pub shelf_life_storage: Vec<ProductShelfLife>,
    /// Manufacturer of this Package Item.
    #[fhir(summary, target = ["Organization"])]
    pub manufacturer: Vec<Reference>,
}
