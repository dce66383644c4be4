use crate::r4::prelude::*;
use crate::r4::{
    CodeableConcept, Coding, Extension, Identifier, MarketingStatus, Meta, Narrative, Reference,
    Resource, base,
};

/// Detailed definition of a medicinal product, typically for uses other than direct patient care (e.g.
/// regulatory use).
///
/// See <https://hl7.org/fhir/R4/medicinalproduct.html>.
#[derive(Clone, FhirResource)]
#[fhir(extends = base::DomainResource, release = R4, derive(Debug, Default, PartialEq, Eq, Hash))]
pub struct MedicinalProduct {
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
    /// Business identifier for this product. Could be an MPID.
    #[fhir(summary)]
    pub identifier: Vec<Identifier>,
    /// Regulatory type, e.g. Investigational or Authorized.
    #[fhir(summary)]
    pub r#type: Option<Box<CodeableConcept>>,
    /// If this medicine applies to human or veterinary uses.
    #[fhir(summary)]
    pub domain: Option<Box<Coding>>,
    /// The dose form for a single part product, or combined form of a multiple part product.
    #[fhir(summary)]
    pub combined_pharmaceutical_dose_form: Option<Box<CodeableConcept>>,
    /// The legal status of supply of the medicinal product as classified by the regulator.
    #[fhir(summary)]
    pub legal_status_of_supply: Option<Box<CodeableConcept>>,
    /// Whether the Medicinal Product is subject to additional monitoring for regulatory reasons.
    #[fhir(summary)]
    pub additional_monitoring_indicator: Option<Box<CodeableConcept>>,
    /// Whether the Medicinal Product is subject to special measures for regulatory reasons.
    #[fhir(summary)]
    pub special_measures: Vec<FhirString>,
    /// If authorised for use in children.
    #[fhir(summary)]
    pub paediatric_use_indicator: Option<Box<CodeableConcept>>,
    /// Allows the product to be classified by various systems.
    #[fhir(summary)]
    pub product_classification: Vec<CodeableConcept>,
    /// Marketing status of the medicinal product, in contrast to marketing authorizaton.
    #[fhir(summary)]
    pub marketing_status: Vec<MarketingStatus>,
    /// Pharmaceutical aspects of product.
    #[fhir(summary, target = ["MedicinalProductPharmaceutical"])]
    pub pharmaceutical_product: Vec<Reference>,
    /// Package representation for the product.
    #[fhir(summary, target = ["MedicinalProductPackaged"])]
    pub packaged_medicinal_product: Vec<Reference>,
    /// Supporting documentation, typically for regulatory submission.
    #[fhir(summary, target = ["DocumentReference"])]
    pub attached_document: Vec<Reference>,
    /// A master file for to the medicinal product (e.g. Pharmacovigilance System Master File).
    #[fhir(summary, target = ["DocumentReference"])]
    pub master_file: Vec<Reference>,
    /// A product specific contact, person (in a role), or an organization.
    #[fhir(summary, target = ["Organization", "PractitionerRole"])]
    pub contact: Vec<Reference>,
    /// Clinical trials or studies that this product is involved in.
    #[fhir(summary, target = ["ResearchStudy"])]
    pub clinical_trial: Vec<Reference>,
    /// The product's name, including full name and possibly coded parts.
    #[fhir(required, summary)]
    pub name: Vec<MedicinalProductName>,
    /// Reference to another product, e.g. for linking authorised to investigational product.
    #[fhir(summary)]
    pub cross_reference: Vec<Identifier>,
    /// An operation applied to the product, for manufacturing or adminsitrative purpose.
    #[fhir(summary)]
    pub manufacturing_business_operation: Vec<MedicinalProductManufacturingBusinessOperation>,
    /// Indicates if the medicinal product has an orphan designation for the treatment of a rare
    /// disease.
    #[fhir(summary)]
    pub special_designation: Vec<MedicinalProductSpecialDesignation>,
}

/// The product's name, including full name and possibly coded parts.
///
/// The element `MedicinalProduct.name`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "MedicinalProduct.name",
    extends = base::BackboneElement,
    release = R4,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct MedicinalProductName {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// The full product name.
    #[fhir(required, summary)]
    pub product_name: Option<FhirString>,
    /// Coding words or phrases of the name.
    #[fhir(summary)]
    pub name_part: Vec<MedicinalProductNameNamePart>,
    /// Country where the name applies.
    #[fhir(summary)]
    pub country_language: Vec<MedicinalProductNameCountryLanguage>,
}

/// Coding words or phrases of the name.
///
/// The element `MedicinalProduct.name.namePart`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "MedicinalProduct.name.namePart",
    extends = base::BackboneElement,
    release = R4,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct MedicinalProductNameNamePart {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// A fragment of a product name.
    #[fhir(required, summary)]
    pub part: Option<FhirString>,
    /// Idenifying type for this part of the name (e.g. strength part).
    #[fhir(required, summary)]
    pub r#type: Option<Box<Coding>>,
}

/// Country where the name applies.
///
/// The element `MedicinalProduct.name.countryLanguage`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "MedicinalProduct.name.countryLanguage",
    extends = base::BackboneElement,
    release = R4,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct MedicinalProductNameCountryLanguage {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Country code for where this name applies.
    #[fhir(required, summary)]
    pub country: Option<Box<CodeableConcept>>,
    /// Jurisdiction code for where this name applies.
    #[fhir(summary)]
    pub jurisdiction: Option<Box<CodeableConcept>>,
    /// Language code for this name.
    #[fhir(required, summary)]
    pub language: Option<Box<CodeableConcept>>,
}

/// An operation applied to the product, for manufacturing or adminsitrative purpose.
///
/// The element `MedicinalProduct.manufacturingBusinessOperation`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "MedicinalProduct.manufacturingBusinessOperation",
    extends = base::BackboneElement,
    release = R4,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct MedicinalProductManufacturingBusinessOperation {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// The type of manufacturing operation.
    #[fhir(summary)]
    pub operation_type: Option<Box<CodeableConcept>>,
    /// Regulatory authorization reference number.
    #[fhir(summary)]
    pub authorisation_reference_number: Option<Box<Identifier>>,
    /// Regulatory authorization date.
    #[fhir(summary)]
    pub effective_date: Option<DateTime>,
    /// To indicate if this proces is commercially confidential.
    #[fhir(summary)]
    pub confidentiality_indicator: Option<Box<CodeableConcept>>,
    /// The manufacturer or establishment associated with the process.
    #[fhir(summary, target = ["Organization"])]
    pub manufacturer: Vec<Reference>,
    /// A regulator which oversees the operation.
    #[fhir(summary, target = ["Organization"])]
    pub regulator: Option<Box<Reference>>,
}

/// Indicates if the medicinal product has an orphan designation for the treatment of a rare
/// disease.
///
/// The element `MedicinalProduct.specialDesignation`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "MedicinalProduct.specialDesignation",
    extends = base::BackboneElement,
    release = R4,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct MedicinalProductSpecialDesignation {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Identifier for the designation, or procedure number.
    #[fhir(summary)]
    pub identifier: Vec<Identifier>,
    /// The type of special designation, e.g. orphan drug, minor use.
    #[fhir(summary)]
    pub r#type: Option<Box<CodeableConcept>>,
    /// The intended use of the product, e.g. prevention, treatment.
    #[fhir(summary)]
    pub intended_use: Option<Box<CodeableConcept>>,
    /// Condition for which the medicinal use applies.
    #[fhir(choice = "indication", summary)]
    pub indication: Option<MedicinalProductSpecialDesignationIndication>,
    /// For example granted, pending, expired or withdrawn.
    #[fhir(summary)]
    pub status: Option<Box<CodeableConcept>>,
    /// Date when the designation was granted.
    #[fhir(summary)]
    pub date: Option<DateTime>,
    /// Animal species for which this applies.
    #[fhir(summary)]
    pub species: Option<Box<CodeableConcept>>,
}

/// The types that `MedicinalProduct.specialDesignation.indication[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R4, derive(Debug, PartialEq, Eq, Hash))]
pub enum MedicinalProductSpecialDesignationIndication {
    /// `indicationCodeableConcept`
    CodeableConcept(Box<CodeableConcept>),
    /// `indicationReference`
    #[fhir(target = ["MedicinalProductIndication"])]
    Reference(Box<Reference>),
}
