use crate::r6_ballot3::prelude::FhirCode;

/// Overall defining type of this clinical use definition.
///
/// The value set `http://hl7.org/fhir/ValueSet/clinical-use-definition-type`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/clinical-use-definition-type",
    system = "http://hl7.org/fhir/clinical-use-definition-type",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum ClinicalUseDefinitionType {
    /// A reason for giving the medication.
    Indication,
    /// A reason for not giving the medication.
    Contraindication,
    /// Interactions between the medication and other substances.
    Interaction,
    /// Side effects or adverse effects associated with the medication.
    UndesirableEffect,
    /// A general warning or issue that is not specifically one of the other types.
    Warning,
}
