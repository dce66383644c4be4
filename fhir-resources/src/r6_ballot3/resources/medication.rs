use crate::r6_ballot3::prelude::*;
use crate::r6_ballot3::{
    CodeableConcept, CodeableReference, Extension, Identifier, MedicationStatus, Meta, Narrative,
    Quantity, Ratio, Reference, Resource, base,
};

/// This resource is primarily used for the identification and definition of a medication, including
/// ingredients, for the purposes of prescribing, dispensing, and administering a medication as well
/// as for making statements about medication use.
///
/// See <https://hl7.org/fhir/6.0.0-ballot3/medication.html>.
#[derive(Clone, FhirResource)]
#[fhir(
    extends = base::DomainResource,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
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
    #[fhir(summary, modifier)]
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
    /// Organization that has authorization to market medication.
    #[fhir(summary, target = ["Organization"])]
    pub marketing_authorization_holder: Option<Box<Reference>>,
    /// Describes the form of the item.
    pub dose_form: Option<Box<CodeableConcept>>,
    /// When the code does not specify the package size, this backbone element can be used to
    /// specify the overall amount of medication in the package.
    #[fhir(summary)]
    pub package_size: Option<Box<MedicationPackageSize>>,
    /// Components of a medication. These can be ingredient substances or other medications, in the
    /// case of combination packaged medications.
    pub ingredient: Vec<MedicationIngredient>,
    /// Details about packaged medications.
    pub instance: Option<Box<MedicationInstance>>,
    /// Formal definition of the medication.
    #[fhir(
        target = [
            "MedicinalProductDefinition", "AdministrableProductDefinition",
            "PackagedProductDefinition", "ManufacturedItemDefinition",
        ]
    )]
    pub definition: Option<Box<Reference>>,
}

/// When the code does not specify the package size, this backbone element can be used to specify
/// the overall amount of medication in the package.
///
/// The element `Medication.packageSize`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Medication.packageSize",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
#[fhir(invariant(
    key = "med-1",
    expr = "numberOfItems.exists() or amountPerItem.exists()",
    human = "Either numberOfItems or amountPerItem must exist"
))]
pub struct MedicationPackageSize {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// The number of items in the package that are represented by the code.
    #[fhir(profile = "http://hl7.org/fhir/StructureDefinition/SimpleQuantity")]
    pub number_of_items: Option<Box<Quantity>>,
    /// The amount per each item.
    pub amount_per_item: Option<Box<Ratio>>,
}

/// Identifies a particular constituent of interest in the product.
///
/// The element `Medication.ingredient`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Medication.ingredient",
    extends = base::BackboneElement,
    release = R6Ballot3,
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
    /// The specific substance or medication that is the ingredient.
    #[fhir(required, target = ["Substance", "SubstanceDefinition", "Medication"])]
    pub item: Option<Box<CodeableReference>>,
    /// Active ingredient indicator.
    pub is_active: Option<Boolean>,
    /// A code that defines the type of ingredient, active, base, etc.
    pub role: Option<Box<CodeableConcept>>,
    /// Quantity of ingredient present.
    #[fhir(choice = "strength")]
    pub strength: Option<MedicationIngredientStrength>,
}

/// The types that `Medication.ingredient.strength[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R6Ballot3, derive(Debug, PartialEq, Eq, Hash))]
pub enum MedicationIngredientStrength {
    /// `strengthRatio`
    Ratio(Box<Ratio>),
    /// `strengthCodeableConcept`
    CodeableConcept(Box<CodeableConcept>),
    /// `strengthQuantity`
    Quantity(Box<Quantity>),
}

/// Information that only applies to packages (not products).
///
/// The element `Medication.instance`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Medication.instance",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct MedicationInstance {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Identifier for the physical instance, typically a serial number.
    pub identifier: Vec<Identifier>,
    /// Identifier assigned to batch.
    pub lot_number: Option<FhirString>,
    /// When instance will expire.
    pub expiration_date: Option<DateTime>,
}
