use crate::r4b::prelude::FhirCode;

/// The handling of the variable in statistical analysis for exposures or outcomes (E.g.
/// Dichotomous, Continuous, Descriptive).
///
/// The value set `http://hl7.org/fhir/ValueSet/variable-handling`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/variable-handling",
    system = "http://hl7.org/fhir/variable-handling",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum EvidenceVariableHandling {
    /// A continuous variable is one for which, within the limits the variable ranges, any value is
    /// possible (from STATO `http://purl.obolibrary.org/obo/STATO_0000251`).
    Continuous,
    /// A dichotomous variable is a categorical variable which is defined to have only 2 categories
    /// or possible values (from STATO `http://purl.obolibrary.org/obo/STATO_0000090`).
    Dichotomous,
    /// An ordinal variable is a categorical variable where the discrete possible values are ordered
    /// or correspond to an implicit ranking (from STATO `http://purl.obolibrary.org/obo/STATO_0000228`).
    Ordinal,
    /// A polychotomous variable is a categorical variable which is defined to have minimally 2
    /// categories or possible values.
    Polychotomous,
}
