use crate::r4b::prelude::*;
use crate::r4b::{
    CodeableConcept, Dosage, Duration, Extension, MedicationKnowledgeStatus, Meta, Money,
    Narrative, Quantity, Ratio, Reference, Resource, base,
};

/// Information about a medication that is used to support knowledge.
///
/// See <https://hl7.org/fhir/R4B/medicationknowledge.html>.
#[derive(Clone, FhirResource)]
#[fhir(extends = base::DomainResource, release = R4B, derive(Debug, Default, PartialEq, Eq, Hash))]
pub struct MedicationKnowledge {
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
    /// Code that identifies this medication.
    #[fhir(summary)]
    pub code: Option<Box<CodeableConcept>>,
    /// A code to indicate if the medication is in active use.
    #[fhir(summary, modifier)]
    pub status: Option<Code<MedicationKnowledgeStatus>>,
    /// Manufacturer of the item.
    #[fhir(summary, target = ["Organization"])]
    pub manufacturer: Option<Box<Reference>>,
    /// Describes the form of the item.
    pub dose_form: Option<Box<CodeableConcept>>,
    /// Amount of drug in package.
    #[fhir(
        summary,
        profile = "http://hl7.org/fhir/StructureDefinition/SimpleQuantity"
    )]
    pub amount: Option<Box<Quantity>>,
    /// Additional names for a medication.
    #[fhir(summary)]
    pub synonym: Vec<FhirString>,
    /// Associated or related medication information.
    pub related_medication_knowledge: Vec<MedicationKnowledgeRelatedMedicationKnowledge>,
    /// A medication resource that is associated with this medication.
    #[fhir(target = ["Medication"])]
    pub associated_medication: Vec<Reference>,
    /// Category of the medication or product.
    pub product_type: Vec<CodeableConcept>,
    /// Associated documentation about the medication.
    pub monograph: Vec<MedicationKnowledgeMonograph>,
    /// Active or inactive ingredient.
    pub ingredient: Vec<MedicationKnowledgeIngredient>,
    /// The instructions for preparing the medication.
    pub preparation_instruction: Option<Markdown>,
    /// The intended or approved route of administration.
    pub intended_route: Vec<CodeableConcept>,
    /// The pricing of the medication.
    pub cost: Vec<MedicationKnowledgeCost>,
    /// Program under which a medication is reviewed.
    pub monitoring_program: Vec<MedicationKnowledgeMonitoringProgram>,
    /// Guidelines for administration of the medication.
    pub administration_guidelines: Vec<MedicationKnowledgeAdministrationGuidelines>,
    /// Categorization of the medication within a formulary or classification system.
    pub medicine_classification: Vec<MedicationKnowledgeMedicineClassification>,
    /// Details about packaged medications.
    pub packaging: Option<Box<MedicationKnowledgePackaging>>,
    /// Specifies descriptive properties of the medicine.
    pub drug_characteristic: Vec<MedicationKnowledgeDrugCharacteristic>,
    /// Potential clinical issue with or between medication(s).
    #[fhir(target = ["DetectedIssue"])]
    pub contraindication: Vec<Reference>,
    /// Regulatory information about a medication.
    pub regulatory: Vec<MedicationKnowledgeRegulatory>,
    /// The time course of drug absorption, distribution, metabolism and excretion of a medication
    /// from the body.
    pub kinetics: Vec<MedicationKnowledgeKinetics>,
}

/// Associated or related knowledge about a medication.
///
/// The element `MedicationKnowledge.relatedMedicationKnowledge`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "MedicationKnowledge.relatedMedicationKnowledge",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct MedicationKnowledgeRelatedMedicationKnowledge {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Category of medicationKnowledge.
    #[fhir(required)]
    pub r#type: Option<Box<CodeableConcept>>,
    /// Associated documentation about the associated medication knowledge.
    #[fhir(required, target = ["MedicationKnowledge"])]
    pub reference: Vec<Reference>,
}

/// Associated documentation about the medication.
///
/// The element `MedicationKnowledge.monograph`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "MedicationKnowledge.monograph",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct MedicationKnowledgeMonograph {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// The category of medication document.
    pub r#type: Option<Box<CodeableConcept>>,
    /// Associated documentation about the medication.
    #[fhir(target = ["DocumentReference", "Media"])]
    pub source: Option<Box<Reference>>,
}

/// Identifies a particular constituent of interest in the product.
///
/// The element `MedicationKnowledge.ingredient`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "MedicationKnowledge.ingredient",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct MedicationKnowledgeIngredient {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Medication(s) or substance(s) contained in the medication.
    #[fhir(choice = "item", required)]
    pub item: Option<MedicationKnowledgeIngredientItem>,
    /// Active ingredient indicator.
    pub is_active: Option<Boolean>,
    /// Quantity of ingredient present.
    pub strength: Option<Box<Ratio>>,
}

/// The types that `MedicationKnowledge.ingredient.item[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R4B, derive(Debug, PartialEq, Eq, Hash))]
pub enum MedicationKnowledgeIngredientItem {
    /// `itemCodeableConcept`
    CodeableConcept(Box<CodeableConcept>),
    /// `itemReference`
    #[fhir(target = ["Substance"])]
    Reference(Box<Reference>),
}

/// The price of the medication.
///
/// The element `MedicationKnowledge.cost`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "MedicationKnowledge.cost",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct MedicationKnowledgeCost {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// The category of the cost information.
    #[fhir(required)]
    pub r#type: Option<Box<CodeableConcept>>,
    /// The source or owner for the price information.
    pub source: Option<FhirString>,
    /// The price of the medication.
    #[fhir(required)]
    pub cost: Option<Box<Money>>,
}

/// The program under which the medication is reviewed.
///
/// The element `MedicationKnowledge.monitoringProgram`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "MedicationKnowledge.monitoringProgram",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct MedicationKnowledgeMonitoringProgram {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Type of program under which the medication is monitored.
    pub r#type: Option<Box<CodeableConcept>>,
    /// Name of the reviewing program.
    pub name: Option<FhirString>,
}

/// Guidelines for the administration of the medication.
///
/// The element `MedicationKnowledge.administrationGuidelines`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "MedicationKnowledge.administrationGuidelines",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct MedicationKnowledgeAdministrationGuidelines {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Dosage for the medication for the specific guidelines.
    pub dosage: Vec<MedicationKnowledgeAdministrationGuidelinesDosage>,
    /// Indication for use that apply to the specific administration guidelines.
    #[fhir(choice = "indication")]
    pub indication: Option<MedicationKnowledgeAdministrationGuidelinesIndication>,
    /// Characteristics of the patient that are relevant to the administration guidelines.
    pub patient_characteristics:
        Vec<MedicationKnowledgeAdministrationGuidelinesPatientCharacteristics>,
}

/// Dosage for the medication for the specific guidelines.
///
/// The element `MedicationKnowledge.administrationGuidelines.dosage`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "MedicationKnowledge.administrationGuidelines.dosage",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct MedicationKnowledgeAdministrationGuidelinesDosage {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Type of dosage.
    #[fhir(required)]
    pub r#type: Option<Box<CodeableConcept>>,
    /// Dosage for the medication for the specific guidelines.
    #[fhir(required)]
    pub dosage: Vec<Dosage>,
}

/// The types that `MedicationKnowledge.administrationGuidelines.indication[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R4B, derive(Debug, PartialEq, Eq, Hash))]
pub enum MedicationKnowledgeAdministrationGuidelinesIndication {
    /// `indicationCodeableConcept`
    CodeableConcept(Box<CodeableConcept>),
    /// `indicationReference`
    #[fhir(target = ["ObservationDefinition"])]
    Reference(Box<Reference>),
}

/// Characteristics of the patient that are relevant to the administration guidelines (for example,
/// height, weight, gender, etc.).
///
/// The element `MedicationKnowledge.administrationGuidelines.patientCharacteristics`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "MedicationKnowledge.administrationGuidelines.patientCharacteristics",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct MedicationKnowledgeAdministrationGuidelinesPatientCharacteristics {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Specific characteristic that is relevant to the administration guideline.
    #[fhir(choice = "characteristic", required)]
    pub characteristic:
        Option<MedicationKnowledgeAdministrationGuidelinesPatientCharacteristicsCharacteristic>,
    /// The specific characteristic.
    pub value: Vec<FhirString>,
}

/// The types that `MedicationKnowledge.administrationGuidelines.patientCharacteristics.characteristic[x]`
/// can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R4B, derive(Debug, PartialEq, Eq, Hash))]
pub enum MedicationKnowledgeAdministrationGuidelinesPatientCharacteristicsCharacteristic {
    /// `characteristicCodeableConcept`
    CodeableConcept(Box<CodeableConcept>),
    /// `characteristicQuantity`
    #[fhir(profile = "http://hl7.org/fhir/StructureDefinition/SimpleQuantity")]
    Quantity(Box<Quantity>),
}

/// Categorization of the medication within a formulary or classification system.
///
/// The element `MedicationKnowledge.medicineClassification`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "MedicationKnowledge.medicineClassification",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct MedicationKnowledgeMedicineClassification {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// The type of category for the medication (for example, therapeutic classification,
    /// therapeutic sub-classification).
    #[fhir(required)]
    pub r#type: Option<Box<CodeableConcept>>,
    /// Specific category assigned to the medication.
    pub classification: Vec<CodeableConcept>,
}

/// Information that only applies to packages (not products).
///
/// The element `MedicationKnowledge.packaging`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "MedicationKnowledge.packaging",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct MedicationKnowledgePackaging {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// A code that defines the specific type of packaging that the medication can be found in.
    pub r#type: Option<Box<CodeableConcept>>,
    /// The number of product units the package would contain if fully loaded.
    #[fhir(profile = "http://hl7.org/fhir/StructureDefinition/SimpleQuantity")]
    pub quantity: Option<Box<Quantity>>,
}

/// Specifies descriptive properties of the medicine, such as color, shape, imprints, etc.
///
/// The element `MedicationKnowledge.drugCharacteristic`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "MedicationKnowledge.drugCharacteristic",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct MedicationKnowledgeDrugCharacteristic {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Code specifying the type of characteristic of medication.
    pub r#type: Option<Box<CodeableConcept>>,
    /// Description of the characteristic.
    #[fhir(choice = "value")]
    pub value: Option<MedicationKnowledgeDrugCharacteristicValue>,
}

/// The types that `MedicationKnowledge.drugCharacteristic.value[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R4B, derive(Debug, PartialEq, Eq, Hash))]
pub enum MedicationKnowledgeDrugCharacteristicValue {
    /// `valueCodeableConcept`
    CodeableConcept(Box<CodeableConcept>),
    /// `valueString`
    String(FhirString),
    /// `valueQuantity`
    #[fhir(profile = "http://hl7.org/fhir/StructureDefinition/SimpleQuantity")]
    Quantity(Box<Quantity>),
    /// `valueBase64Binary`
    Base64Binary(Base64Binary),
}

/// Regulatory information about a medication.
///
/// The element `MedicationKnowledge.regulatory`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "MedicationKnowledge.regulatory",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct MedicationKnowledgeRegulatory {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Specifies the authority of the regulation.
    #[fhir(required, target = ["Organization"])]
    pub regulatory_authority: Option<Box<Reference>>,
    /// Specifies if changes are allowed when dispensing a medication from a regulatory perspective.
    pub substitution: Vec<MedicationKnowledgeRegulatorySubstitution>,
    /// Specifies the schedule of a medication in jurisdiction.
    pub schedule: Vec<MedicationKnowledgeRegulatorySchedule>,
    /// The maximum number of units of the medication that can be dispensed in a period.
    pub max_dispense: Option<Box<MedicationKnowledgeRegulatoryMaxDispense>>,
}

/// Specifies if changes are allowed when dispensing a medication from a regulatory perspective.
///
/// The element `MedicationKnowledge.regulatory.substitution`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "MedicationKnowledge.regulatory.substitution",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct MedicationKnowledgeRegulatorySubstitution {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Specifies the type of substitution allowed.
    #[fhir(required)]
    pub r#type: Option<Box<CodeableConcept>>,
    /// Specifies if regulation allows for changes in the medication when dispensing.
    #[fhir(required)]
    pub allowed: Option<Boolean>,
}

/// Specifies the schedule of a medication in jurisdiction.
///
/// The element `MedicationKnowledge.regulatory.schedule`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "MedicationKnowledge.regulatory.schedule",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct MedicationKnowledgeRegulatorySchedule {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Specifies the specific drug schedule.
    #[fhir(required)]
    pub schedule: Option<Box<CodeableConcept>>,
}

/// The maximum number of units of the medication that can be dispensed in a period.
///
/// The element `MedicationKnowledge.regulatory.maxDispense`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "MedicationKnowledge.regulatory.maxDispense",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct MedicationKnowledgeRegulatoryMaxDispense {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// The maximum number of units of the medication that can be dispensed.
    #[fhir(
        required,
        profile = "http://hl7.org/fhir/StructureDefinition/SimpleQuantity"
    )]
    pub quantity: Option<Box<Quantity>>,
    /// The period that applies to the maximum number of units.
    pub period: Option<Box<Duration>>,
}

/// The time course of drug absorption, distribution, metabolism and excretion of a medication from
/// the body.
///
/// The element `MedicationKnowledge.kinetics`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "MedicationKnowledge.kinetics",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct MedicationKnowledgeKinetics {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// The drug concentration measured at certain discrete points in time.
    #[fhir(profile = "http://hl7.org/fhir/StructureDefinition/SimpleQuantity")]
    pub area_under_curve: Vec<Quantity>,
    /// The median lethal dose of a drug.
    #[fhir(profile = "http://hl7.org/fhir/StructureDefinition/SimpleQuantity")]
    pub lethal_dose50: Vec<Quantity>,
    /// Time required for concentration in the body to decrease by half.
    pub half_life_period: Option<Box<Duration>>,
}
