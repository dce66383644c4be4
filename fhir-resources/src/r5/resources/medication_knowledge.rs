use crate::r5::prelude::*;
use crate::r5::{
    Annotation, Attachment, CodeableConcept, CodeableReference, Dosage, Duration, Extension,
    Identifier, MedicationKnowledgeStatus, Meta, Money, Narrative, Period, Quantity, Range, Ratio,
    Reference, Resource, base,
};

/// Information about a medication that is used to support knowledge.
///
/// See <https://hl7.org/fhir/R5/medicationknowledge.html>.
#[derive(Clone, FhirResource)]
#[fhir(extends = base::DomainResource, derive(Debug, Default, PartialEq, Eq, Hash))]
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
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Business identifier for this medication.
    #[fhir(summary)]
    pub identifier: Vec<Identifier>,
    /// Code that identifies this medication.
    #[fhir(summary)]
    pub code: Option<Box<CodeableConcept>>,
    /// A code to indicate if the medication referred to by this MedicationKnowledge is in active
    /// use within the drug database or inventory system.
    #[fhir(summary, modifier)]
    pub status: Option<Code<MedicationKnowledgeStatus>>,
    /// Creator or owner of the knowledge or information about the medication.
    #[fhir(target = ["Organization"])]
    pub author: Option<Box<Reference>>,
    /// Codes that identify the different jurisdictions for which the information of this resource
    /// was created.
    pub intended_jurisdiction: Vec<CodeableConcept>,
    /// A name associated with the medication being described.
    #[fhir(summary)]
    pub name: Vec<FhirString>,
    /// Associated or related medication information.
    pub related_medication_knowledge: Vec<MedicationKnowledgeRelatedMedicationKnowledge>,
    /// The set of medication resources that are associated with this medication.
    #[fhir(target = ["Medication"])]
    pub associated_medication: Vec<Reference>,
    /// Category of the medication or product.
    pub product_type: Vec<CodeableConcept>,
    /// Associated documentation about the medication.
    pub monograph: Vec<MedicationKnowledgeMonograph>,
    /// The instructions for preparing the medication.
    pub preparation_instruction: Option<Markdown>,
    /// The pricing of the medication.
    pub cost: Vec<MedicationKnowledgeCost>,
    /// Program under which a medication is reviewed.
    #[fhir(summary)]
    pub monitoring_program: Vec<MedicationKnowledgeMonitoringProgram>,
    /// Guidelines or protocols for administration of the medication for an indication.
    pub indication_guideline: Vec<MedicationKnowledgeIndicationGuideline>,
    /// Categorization of the medication within a formulary or classification system.
    pub medicine_classification: Vec<MedicationKnowledgeMedicineClassification>,
    /// Details about packaged medications.
    pub packaging: Vec<MedicationKnowledgePackaging>,
    /// Potential clinical issue with or between medication(s).
    #[fhir(target = ["ClinicalUseDefinition"])]
    pub clinical_use_issue: Vec<Reference>,
    /// How the medication should be stored.
    pub storage_guideline: Vec<MedicationKnowledgeStorageGuideline>,
    /// Regulatory information about a medication.
    pub regulatory: Vec<MedicationKnowledgeRegulatory>,
    /// Minimal definition information about the medication.
    pub definitional: Option<Box<MedicationKnowledgeDefinitional>>,
}

/// Associated or related medications.
///
/// The element `MedicationKnowledge.relatedMedicationKnowledge`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "MedicationKnowledge.relatedMedicationKnowledge",
    extends = base::BackboneElement,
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
    #[fhir(target = ["DocumentReference"])]
    pub source: Option<Box<Reference>>,
}

/// The price of the medication.
///
/// The element `MedicationKnowledge.cost`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "MedicationKnowledge.cost",
    extends = base::BackboneElement,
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
    /// The date range for which the cost is effective.
    pub effective_date: Vec<Period>,
    /// The category of the cost information.
    #[fhir(required)]
    pub r#type: Option<Box<CodeableConcept>>,
    /// The source or owner for the price information.
    pub source: Option<FhirString>,
    /// The price or category of the cost of the medication.
    #[fhir(choice = "cost", required)]
    pub cost: Option<MedicationKnowledgeCostCost>,
}

/// The types that `MedicationKnowledge.cost.cost[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(derive(Debug, PartialEq, Eq, Hash))]
pub enum MedicationKnowledgeCostCost {
    /// `costMoney`
    Money(Box<Money>),
    /// `costCodeableConcept`
    CodeableConcept(Box<CodeableConcept>),
}

/// The program under which the medication is reviewed.
///
/// The element `MedicationKnowledge.monitoringProgram`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "MedicationKnowledge.monitoringProgram",
    extends = base::BackboneElement,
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

/// Guidelines or protocols that are applicable for the administration of the medication based on
/// indication.
///
/// The element `MedicationKnowledge.indicationGuideline`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "MedicationKnowledge.indicationGuideline",
    extends = base::BackboneElement,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct MedicationKnowledgeIndicationGuideline {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Indication for use that applies to the specific administration guideline.
    #[fhir(target = ["ClinicalUseDefinition"])]
    pub indication: Vec<CodeableReference>,
    /// Guidelines for dosage of the medication.
    pub dosing_guideline: Vec<MedicationKnowledgeIndicationGuidelineDosingGuideline>,
}

/// The guidelines for the dosage of the medication for the indication.
///
/// The element `MedicationKnowledge.indicationGuideline.dosingGuideline`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "MedicationKnowledge.indicationGuideline.dosingGuideline",
    extends = base::BackboneElement,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct MedicationKnowledgeIndicationGuidelineDosingGuideline {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Intention of the treatment.
    pub treatment_intent: Option<Box<CodeableConcept>>,
    /// Dosage for the medication for the specific guidelines.
    pub dosage: Vec<MedicationKnowledgeIndicationGuidelineDosingGuidelineDosage>,
    /// Type of treatment the guideline applies to.
    pub administration_treatment: Option<Box<CodeableConcept>>,
    /// Characteristics of the patient that are relevant to the administration guidelines.
    pub patient_characteristic:
        Vec<MedicationKnowledgeIndicationGuidelineDosingGuidelinePatientCharacteristic>,
}

/// Dosage for the medication for the specific guidelines.
///
/// The element `MedicationKnowledge.indicationGuideline.dosingGuideline.dosage`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "MedicationKnowledge.indicationGuideline.dosingGuideline.dosage",
    extends = base::BackboneElement,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct MedicationKnowledgeIndicationGuidelineDosingGuidelineDosage {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Category of dosage for a medication.
    #[fhir(required)]
    pub r#type: Option<Box<CodeableConcept>>,
    /// Dosage for the medication for the specific guidelines.
    #[fhir(required)]
    pub dosage: Vec<Dosage>,
}

/// Characteristics of the patient that are relevant to the administration guidelines (for example,
/// height, weight, gender, etc.).
///
/// The element `MedicationKnowledge.indicationGuideline.dosingGuideline.patientCharacteristic`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "MedicationKnowledge.indicationGuideline.dosingGuideline.patientCharacteristic",
    extends = base::BackboneElement,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct MedicationKnowledgeIndicationGuidelineDosingGuidelinePatientCharacteristic {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Categorization of specific characteristic that is relevant to the administration guideline.
    #[fhir(required)]
    pub r#type: Option<Box<CodeableConcept>>,
    /// The specific characteristic.
    #[fhir(choice = "value")]
    pub value:
        Option<MedicationKnowledgeIndicationGuidelineDosingGuidelinePatientCharacteristicValue>,
}

/// The types that `MedicationKnowledge.indicationGuideline.dosingGuideline.patientCharacteristic.value[x]`
/// can have.
#[derive(Clone, FhirChoice)]
#[fhir(derive(Debug, PartialEq, Eq, Hash))]
pub enum MedicationKnowledgeIndicationGuidelineDosingGuidelinePatientCharacteristicValue {
    /// `valueCodeableConcept`
    CodeableConcept(Box<CodeableConcept>),
    /// `valueQuantity`
    Quantity(Box<Quantity>),
    /// `valueRange`
    Range(Box<Range>),
}

/// Categorization of the medication within a formulary or classification system.
///
/// The element `MedicationKnowledge.medicineClassification`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "MedicationKnowledge.medicineClassification",
    extends = base::BackboneElement,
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
    /// The source of the classification.
    #[fhir(choice = "source")]
    pub source: Option<MedicationKnowledgeMedicineClassificationSource>,
    /// Specific category assigned to the medication.
    pub classification: Vec<CodeableConcept>,
}

/// The types that `MedicationKnowledge.medicineClassification.source[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(derive(Debug, PartialEq, Eq, Hash))]
pub enum MedicationKnowledgeMedicineClassificationSource {
    /// `sourceString`
    String(FhirString),
    /// `sourceUri`
    Uri(Uri),
}

/// Information that only applies to packages (not products).
///
/// The element `MedicationKnowledge.packaging`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "MedicationKnowledge.packaging",
    extends = base::BackboneElement,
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
    /// Cost of the packaged medication.
    pub cost: Vec<MedicationKnowledgeCost>,
    /// The packaged medication that is being priced.
    #[fhir(target = ["PackagedProductDefinition"])]
    pub packaged_product: Option<Box<Reference>>,
}

/// Information on how the medication should be stored, for example, refrigeration temperatures and
/// length of stability at a given temperature.
///
/// The element `MedicationKnowledge.storageGuideline`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "MedicationKnowledge.storageGuideline",
    extends = base::BackboneElement,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct MedicationKnowledgeStorageGuideline {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Reference to additional information.
    pub reference: Option<Uri>,
    /// Additional storage notes.
    pub note: Vec<Annotation>,
    /// Duration remains stable.
    pub stability_duration: Option<Box<Duration>>,
    /// Setting or value of environment for adequate storage.
    pub environmental_setting: Vec<MedicationKnowledgeStorageGuidelineEnvironmentalSetting>,
}

/// Describes a setting/value on the environment for the adequate storage of the medication and
/// other substances.
///
/// The element `MedicationKnowledge.storageGuideline.environmentalSetting`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "MedicationKnowledge.storageGuideline.environmentalSetting",
    extends = base::BackboneElement,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct MedicationKnowledgeStorageGuidelineEnvironmentalSetting {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Categorization of the setting.
    #[fhir(required)]
    pub r#type: Option<Box<CodeableConcept>>,
    /// Value of the setting.
    #[fhir(choice = "value", required)]
    pub value: Option<MedicationKnowledgeStorageGuidelineEnvironmentalSettingValue>,
}

/// The types that `MedicationKnowledge.storageGuideline.environmentalSetting.value[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(derive(Debug, PartialEq, Eq, Hash))]
pub enum MedicationKnowledgeStorageGuidelineEnvironmentalSettingValue {
    /// `valueQuantity`
    Quantity(Box<Quantity>),
    /// `valueRange`
    Range(Box<Range>),
    /// `valueCodeableConcept`
    CodeableConcept(Box<CodeableConcept>),
}

/// Regulatory information about a medication.
///
/// The element `MedicationKnowledge.regulatory`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "MedicationKnowledge.regulatory",
    extends = base::BackboneElement,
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
    pub schedule: Vec<CodeableConcept>,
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

/// The maximum number of units of the medication that can be dispensed in a period.
///
/// The element `MedicationKnowledge.regulatory.maxDispense`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "MedicationKnowledge.regulatory.maxDispense",
    extends = base::BackboneElement,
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

/// Along with the link to a Medicinal Product Definition resource, this information provides common
/// definitional elements that are needed to understand the specific medication that is being
/// described.
///
/// The element `MedicationKnowledge.definitional`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "MedicationKnowledge.definitional",
    extends = base::BackboneElement,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct MedicationKnowledgeDefinitional {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Definitional resources that provide more information about this medication.
    #[fhir(target = ["MedicinalProductDefinition"])]
    pub definition: Vec<Reference>,
    /// Describes the form of the item.
    pub dose_form: Option<Box<CodeableConcept>>,
    /// The intended or approved route of administration.
    pub intended_route: Vec<CodeableConcept>,
    /// Active or inactive ingredient.
    #[fhir(summary)]
    pub ingredient: Vec<MedicationKnowledgeDefinitionalIngredient>,
    /// Specifies descriptive properties of the medicine.
    pub drug_characteristic: Vec<MedicationKnowledgeDefinitionalDrugCharacteristic>,
}

/// Identifies a particular constituent of interest in the product.
///
/// The element `MedicationKnowledge.definitional.ingredient`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "MedicationKnowledge.definitional.ingredient",
    extends = base::BackboneElement,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct MedicationKnowledgeDefinitionalIngredient {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Substances contained in the medication.
    #[fhir(required, summary, target = ["Substance"])]
    pub item: Option<Box<CodeableReference>>,
    /// A code that defines the type of ingredient, active, base, etc.
    pub r#type: Option<Box<CodeableConcept>>,
    /// Quantity of ingredient present.
    #[fhir(choice = "strength")]
    pub strength: Option<MedicationKnowledgeDefinitionalIngredientStrength>,
}

/// The types that `MedicationKnowledge.definitional.ingredient.strength[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(derive(Debug, PartialEq, Eq, Hash))]
pub enum MedicationKnowledgeDefinitionalIngredientStrength {
    /// `strengthRatio`
    Ratio(Box<Ratio>),
    /// `strengthCodeableConcept`
    CodeableConcept(Box<CodeableConcept>),
    /// `strengthQuantity`
    Quantity(Box<Quantity>),
}

/// Specifies descriptive properties of the medicine, such as color, shape, imprints, etc.
///
/// The element `MedicationKnowledge.definitional.drugCharacteristic`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "MedicationKnowledge.definitional.drugCharacteristic",
    extends = base::BackboneElement,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct MedicationKnowledgeDefinitionalDrugCharacteristic {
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
    pub value: Option<MedicationKnowledgeDefinitionalDrugCharacteristicValue>,
}

/// The types that `MedicationKnowledge.definitional.drugCharacteristic.value[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(derive(Debug, PartialEq, Eq, Hash))]
pub enum MedicationKnowledgeDefinitionalDrugCharacteristicValue {
    /// `valueCodeableConcept`
    CodeableConcept(Box<CodeableConcept>),
    /// `valueString`
    String(FhirString),
    /// `valueQuantity`
    #[fhir(profile = "http://hl7.org/fhir/StructureDefinition/SimpleQuantity")]
    Quantity(Box<Quantity>),
    /// `valueBase64Binary`
    Base64Binary(Base64Binary),
    /// `valueAttachment`
    Attachment(Box<Attachment>),
}
