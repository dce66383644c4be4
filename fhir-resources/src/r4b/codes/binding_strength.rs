use crate::r4b::prelude::FhirCode;

/// Indication of the degree of conformance expectations associated with a binding.
///
/// The value set `http://hl7.org/fhir/ValueSet/binding-strength`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/binding-strength",
    system = "http://hl7.org/fhir/binding-strength",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum BindingStrength {
    /// To be conformant, the concept in this element SHALL be from the specified value set.
    Required,
    /// To be conformant, the concept in this element SHALL be from the specified value set if any
    /// of the codes within the value set can apply to the concept being communicated.
    Extensible,
    /// Instances are encouraged to draw from the specified codes for interoperability purposes but
    /// are not required to do so to be considered conformant.
    Preferred,
    /// Instances are not expected or even encouraged to draw from the specified value set.
    Example,
}
