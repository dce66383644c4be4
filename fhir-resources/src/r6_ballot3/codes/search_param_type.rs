use crate::r6_ballot3::prelude::FhirCode;

/// Data types allowed to be used for search parameters.
///
/// The value set `http://hl7.org/fhir/ValueSet/search-param-type`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/search-param-type",
    system = "http://hl7.org/fhir/search-param-type",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum SearchParamType {
    /// Search parameter SHALL be a number (a whole number, or a decimal).
    Number,
    /// Search parameter is on a date/time.
    Date,
    /// Search parameter is a simple string, like a name part.
    String,
    /// Search parameter on a coded element or identifier.
    Token,
    /// A reference to another resource (Reference or canonical).
    Reference,
    /// A composite search parameter that combines a search on two values together.
    Composite,
    /// A search parameter that searches on a quantity.
    Quantity,
    /// A search parameter that searches on a URI (RFC 3986).
    Uri,
    /// Special logic applies to this parameter per the description of the search parameter.
    Special,
    /// A search parameter defined to chain through into embedded resources.
    Resource,
}
