use crate::r6_ballot3::prelude::*;
use crate::r6_ballot3::{
    Attachment, CodeableConcept, CodeableReference, Coding, Extension, Identifier, MarketingStatus,
    Meta, Narrative, Period, Quantity, Range, Reference, Resource, base,
};

/// A medicinal product, being a substance or combination of substances that is intended to treat,
/// prevent or diagnose a disease, or to restore, correct or modify physiological functions by
/// exerting a pharmacological, immunological or metabolic action.
///
/// See <https://hl7.org/fhir/6.0.0-ballot3/medicinalproductdefinition.html>.
#[derive(Clone, FhirResource)]
#[fhir(
    extends = base::DomainResource,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct MedicinalProductDefinition {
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
    /// Business identifier for this product. Could be an MPID.
    #[fhir(summary)]
    pub identifier: Vec<Identifier>,
    /// Regulatory type, e.g. Investigational or Authorized.
    #[fhir(summary)]
    pub r#type: Option<Box<CodeableConcept>>,
    /// If this medicine applies to human or veterinary uses.
    #[fhir(summary)]
    pub domain: Option<Box<CodeableConcept>>,
    /// A business identifier relating to a specific version of the product.
    #[fhir(summary)]
    pub version: Option<FhirString>,
    /// The status within the lifecycle of this product record.
    #[fhir(summary, modifier)]
    pub status: Option<Box<CodeableConcept>>,
    /// The date at which the given status became applicable.
    #[fhir(summary)]
    pub status_date: Option<DateTime>,
    /// General description of this product.
    #[fhir(summary)]
    pub description: Option<Markdown>,
    /// The dose form for a single part product, or combined form of a multiple part product.
    #[fhir(summary)]
    pub combined_pharmaceutical_dose_form: Option<Box<CodeableConcept>>,
    /// The path by which the product is taken into or makes contact with the body.
    #[fhir(summary)]
    pub route: Vec<CodeableConcept>,
    /// Description of indication(s) for this product, used when structured indications are not
    /// required.
    #[fhir(summary)]
    pub indication: Option<Markdown>,
    /// The legal status of supply of the medicinal product as classified by the regulator.
    #[fhir(summary)]
    pub legal_status_of_supply: Option<Box<CodeableConcept>>,
    /// Whether the Medicinal Product is subject to additional monitoring for regulatory reasons.
    #[fhir(summary)]
    pub additional_monitoring_indicator: Option<Box<CodeableConcept>>,
    /// Whether the Medicinal Product is subject to special measures for regulatory reasons.
    #[fhir(summary)]
    pub special_measures: Vec<CodeableConcept>,
    /// If authorised for use in children.
    #[fhir(summary)]
    pub pediatric_use_indicator: Option<Box<CodeableConcept>>,
    /// Allows the product to be classified by various systems.
    #[fhir(summary)]
    pub classification: Vec<CodeableConcept>,
    /// Marketing status of the medicinal product, in contrast to marketing authorization.
    #[fhir(summary)]
    pub marketing_status: Vec<MarketingStatus>,
    /// Package type for the product.
    #[fhir(summary)]
    pub packaged_medicinal_product: Vec<CodeableConcept>,
    /// Types of medicinal manufactured items and/or devices that this product consists of, such as
    /// tablets, capsule, or syringes.
    #[fhir(summary, target = ["ManufacturedItemDefinition", "DeviceDefinition"])]
    pub comprised_of: Vec<Reference>,
    /// The ingredients of this medicinal product - when not detailed in other resources.
    #[fhir(summary)]
    pub ingredient: Vec<CodeableConcept>,
    /// Any component of the drug product which is not the chemical entity defined as the drug
    /// substance, or an excipient in the drug product.
    #[fhir(summary, target = ["SubstanceDefinition"])]
    pub impurity: Vec<CodeableReference>,
    /// Additional documentation about the medicinal product.
    #[fhir(summary, target = ["DocumentReference"])]
    pub attached_document: Vec<Reference>,
    /// A master file for the medicinal product (e.g. Pharmacovigilance System Master File).
    #[fhir(summary, target = ["DocumentReference"])]
    pub master_file: Vec<Reference>,
    /// A product specific contact, person (in a role), or an organization.
    #[fhir(summary)]
    pub contact: Vec<MedicinalProductDefinitionContact>,
    /// Clinical trials or studies that this product is involved in.
    #[fhir(summary, target = ["ResearchStudy"])]
    pub clinical_trial: Vec<Reference>,
    /// A code that this product is known by, within some formal terminology.
    #[fhir(summary)]
    pub code: Vec<Coding>,
    /// The product's name, including full name and possibly coded parts.
    #[fhir(required, summary)]
    pub name: Vec<MedicinalProductDefinitionName>,
    /// Reference to another product, e.g. for linking authorised to investigational product.
    #[fhir(summary)]
    pub cross_reference: Vec<MedicinalProductDefinitionCrossReference>,
    /// A manufacturing or administrative process for the medicinal product.
    #[fhir(summary)]
    pub operation: Vec<MedicinalProductDefinitionOperation>,
    /// Key product features such as "sugar free", "modified release".
    #[fhir(summary)]
    pub characteristic: Vec<MedicinalProductDefinitionCharacteristic>,
}

/// A product specific contact, person (in a role), or an organization.
///
/// The element `MedicinalProductDefinition.contact`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "MedicinalProductDefinition.contact",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct MedicinalProductDefinitionContact {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Allows the contact to be classified, for example QPPV, Pharmacovigilance Enquiry
    /// Information.
    #[fhir(summary)]
    pub r#type: Option<Box<CodeableConcept>>,
    /// A product specific contact, person (in a role), or an organization.
    #[fhir(required, summary, target = ["Organization", "PractitionerRole"])]
    pub contact: Option<Box<Reference>>,
}

/// The product's name, including full name and possibly coded parts.
///
/// The element `MedicinalProductDefinition.name`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "MedicinalProductDefinition.name",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct MedicinalProductDefinitionName {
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
    /// Type of product name, such as rINN, BAN, Proprietary, Non-Proprietary.
    #[fhir(summary)]
    pub r#type: Option<Box<CodeableConcept>>,
    /// Coding words or phrases of the name.
    #[fhir(summary)]
    pub part: Vec<MedicinalProductDefinitionNamePart>,
    /// Country and jurisdiction where the name applies.
    #[fhir(summary)]
    pub usage: Vec<MedicinalProductDefinitionNameUsage>,
}

/// Coding words or phrases of the name.
///
/// The element `MedicinalProductDefinition.name.part`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "MedicinalProductDefinition.name.part",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct MedicinalProductDefinitionNamePart {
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
    /// Identifying type for this part of the name (e.g. strength part).
    #[fhir(required, summary)]
    pub r#type: Option<Box<CodeableConcept>>,
}

/// Country and jurisdiction where the name applies, and associated language.
///
/// The element `MedicinalProductDefinition.name.usage`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "MedicinalProductDefinition.name.usage",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct MedicinalProductDefinitionNameUsage {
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
    #[fhir(
        required,
        summary,
        binding(url = "http://hl7.org/fhir/ValueSet/all-languages")
    )]
    pub language: Option<Box<CodeableConcept>>,
}

/// Reference to another product, e.g. for linking authorised to investigational product, or a
/// virtual product.
///
/// The element `MedicinalProductDefinition.crossReference`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "MedicinalProductDefinition.crossReference",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct MedicinalProductDefinitionCrossReference {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Reference to another product, e.g. for linking authorised to investigational product.
    #[fhir(required, summary, target = ["MedicinalProductDefinition"])]
    pub product: Option<Box<CodeableReference>>,
    /// The type of relationship, for instance branded to generic or virtual to actual product.
    #[fhir(summary)]
    pub r#type: Option<Box<CodeableConcept>>,
}

/// A manufacturing or administrative process or step associated with (or performed on) the
/// medicinal product.
///
/// The element `MedicinalProductDefinition.operation`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "MedicinalProductDefinition.operation",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct MedicinalProductDefinitionOperation {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// The type of manufacturing operation e.g. manufacturing itself, re-packaging.
    #[fhir(summary, target = ["ActivityDefinition", "PlanDefinition"])]
    pub r#type: Option<Box<CodeableReference>>,
    /// Date range of applicability.
    #[fhir(summary)]
    pub effective_date: Option<Box<Period>>,
    /// The organization responsible for the particular process, e.g. the manufacturer or importer.
    #[fhir(summary, target = ["Organization"])]
    pub organization: Vec<Reference>,
    /// Specifies whether this process is considered proprietary or confidential.
    #[fhir(summary)]
    pub confidentiality_indicator: Option<Box<CodeableConcept>>,
}

/// Allows the key product features to be recorded, such as "sugar free", "modified release", "parallel
/// import".
///
/// The element `MedicinalProductDefinition.characteristic`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "MedicinalProductDefinition.characteristic",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct MedicinalProductDefinitionCharacteristic {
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
    pub value: Option<MedicinalProductDefinitionCharacteristicValue>,
}

/// The types that `MedicinalProductDefinition.characteristic.value[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R6Ballot3, derive(Debug, PartialEq, Eq, Hash))]
pub enum MedicinalProductDefinitionCharacteristicValue {
    /// `valueCodeableConcept`
    CodeableConcept(Box<CodeableConcept>),
    /// `valueMarkdown`
    Markdown(Markdown),
    /// `valueQuantity`
    Quantity(Box<Quantity>),
    /// `valueRange`
    Range(Box<Range>),
    /// `valueInteger`
    Integer(Integer),
    /// `valueDate`
    Date(Date),
    /// `valueBoolean`
    Boolean(Boolean),
    /// `valueAttachment`
    Attachment(Box<Attachment>),
}
