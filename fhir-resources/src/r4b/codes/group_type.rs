use crate::r4b::prelude::FhirCode;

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
    /// Group contains Medication resources.
    Medication,
    /// Group contains Substance resources.
    Substance,
}
