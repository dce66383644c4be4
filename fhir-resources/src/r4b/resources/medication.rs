use crate::r4b::prelude::*;
use crate::r4b::{
    CodeableConcept, Extension, Identifier, MedicationStatus, Meta, Narrative, Ratio, Reference,
    Resource, base,
};

/// This resource is primarily used for the identification and definition of a medication for the
/// purposes of prescribing, dispensing, and administering a medication as well as for making
/// statements about medication use.
///
/// See <https://hl7.org/fhir/R4B/medication.html>.
#[derive(Clone, FhirResource)]
#[fhir(extends = base::DomainResource, release = R4B, derive(Debug, Default, PartialEq, Eq, Hash))]
pub struct Medication {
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
    /// Business identifier for this medication.
    #[fhir(summary)]
    pub identifier: Vec<Identifier>,
    /// Codes that identify this medication.
    #[fhir(summary)]
    pub code: Option<Box<CodeableConcept>>,
    /// A code to indicate if the medication is in active use.
    #[fhir(summary, modifier)]
    pub status: Option<Code<MedicationStatus>>,
    /// Manufacturer of the item.
    #[fhir(summary, target = ["Organization"])]
    pub manufacturer: Option<Box<Reference>>,
    /// Describes the form of the item.
    pub form: Option<Box<CodeableConcept>>,
    /// Amount of drug in package.
    #[fhir(summary)]
    pub amount: Option<Box<Ratio>>,
    /// Active or inactive ingredient.
    pub ingredient: Vec<MedicationIngredient>,
    /// Details about packaged medications.
    pub batch: Option<Box<MedicationBatch>>,
}

/// Identifies a particular constituent of interest in the product.
///
/// The element `Medication.ingredient`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Medication.ingredient",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct MedicationIngredient {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// The actual ingredient or content.
    #[fhir(choice = "item", required)]
    pub item: Option<MedicationIngredientItem>,
    /// Active ingredient indicator.
    pub is_active: Option<Boolean>,
    /// Quantity of ingredient present.
    pub strength: Option<Box<Ratio>>,
}

/// The types that `Medication.ingredient.item[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R4B, derive(Debug, PartialEq, Eq, Hash))]
pub enum MedicationIngredientItem {
    /// `itemCodeableConcept`
    CodeableConcept(Box<CodeableConcept>),
    /// `itemReference`
    #[fhir(target = ["Substance", "Medication"])]
    Reference(Box<Reference>),
}

/// Information that only applies to packages (not products).
///
/// The element `Medication.batch`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Medication.batch",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct MedicationBatch {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Identifier assigned to batch.
    pub lot_number: Option<FhirString>,
    /// When batch will expire.
    pub expiration_date: Option<DateTime>,
}
