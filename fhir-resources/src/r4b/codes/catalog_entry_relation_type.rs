use crate::r4b::prelude::FhirCode;

/// The type of relations between entries.
///
/// The value set `http://hl7.org/fhir/ValueSet/relation-type`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/relation-type",
    system = "http://hl7.org/fhir/relation-type",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum CatalogEntryRelationType {
    /// the related entry represents an activity that may be triggered by the current item.
    Triggers,
    /// the related entry represents an item that replaces the current retired item.
    IsReplacedBy,
}
