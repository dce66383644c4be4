use crate::r6_ballot3::prelude::FhirCode;

/// Types of resources that are part of group.
///
/// The value set `http://hl7.org/fhir/ValueSet/group-type`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/group-type",
    system = "http://hl7.org/fhir/group-type",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum GroupType {
    /// Group contains "person" Patient resources.
    Person,
    /// Group contains "animal" Patient resources.
    Animal,
    /// Group contains healthcare practitioner resources (Practitioner or PractitionerRole).
    Practitioner,
    /// Group contains Device resources.
    Device,
    /// Group contains CareTeam resources.
    Careteam,
    /// Group contains HealthcareService resources.
    Healthcareservice,
    /// Group contains Location resources.
    Location,
    /// Group contains Organization resources.
    Organization,
    /// Group contains RelatedPerson resources.
    Relatedperson,
    /// Group contains Specimen resources.
    Specimen,
    /// Group contains Medication resources.
    Medication,
    /// Group contains MedicinalProductDefinition resources.
    Medicinalproductdefinition,
    /// Group contains Substance resources.
    Substance,
    /// Group contains SubstanceDefinition resources.
    Substancedefinition,
    /// Group contains BiologicallyDerivedProduct resources.
    #[fhir(rename = "biologicallyDerivedProduct")]
    BiologicallyDerivedProduct,
    /// Group contains NutritionProduct resources.
    #[fhir(rename = "nutritionProduct")]
    NutritionProduct,
}
