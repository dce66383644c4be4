use crate::r4b::prelude::FhirCode;

/// Category of an identified substance associated with allergies or intolerances.
///
/// The value set `http://hl7.org/fhir/ValueSet/allergy-intolerance-category`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/allergy-intolerance-category",
    system = "http://hl7.org/fhir/allergy-intolerance-category",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum AllergyIntoleranceCategory {
    /// Any substance consumed to provide nutritional support for the body.
    Food,
    /// Substances administered to achieve a physiological effect.
    Medication,
    /// Any substances that are encountered in the environment, including any substance not already
    /// classified as food, medication, or biologic.
    Environment,
    /// A preparation that is synthesized from living organisms or their products, especially a
    /// human or animal protein, such as a hormone or antitoxin, that is used as a diagnostic,
    /// preventive, or therapeutic agent.
    Biologic,
}
