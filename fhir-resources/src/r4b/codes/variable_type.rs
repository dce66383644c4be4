use crate::r4b::prelude::FhirCode;

/// The possible types of variables for exposures or outcomes (E.g. Dichotomous, Continuous,
/// Descriptive).
///
/// The value set `http://hl7.org/fhir/ValueSet/variable-type`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/variable-type",
    system = "http://hl7.org/fhir/variable-type",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum VariableType {
    /// The variable is dichotomous, such as present or absent.
    Dichotomous,
    /// The variable is a continuous result such as a quantity.
    Continuous,
    /// The variable is described narratively rather than quantitatively.
    Descriptive,
}
