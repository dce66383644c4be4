use crate::r6_ballot3::prelude::FhirCode;

/// A supported modifier for a search parameter.
///
/// The value set `http://hl7.org/fhir/ValueSet/search-modifier-code`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/search-modifier-code",
    system = "http://hl7.org/fhir/search-modifier-code",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum SearchModifierCode {
    /// The search parameter returns resources that have a value or not.
    Missing,
    /// The search parameter returns resources that have a value that exactly matches the supplied
    /// parameter (the whole string, including casing and accents).
    Exact,
    /// The search parameter returns resources that include the supplied parameter value anywhere
    /// within the field being searched.
    Contains,
    /// The search parameter returns resources that do not contain a match.
    Not,
    /// The search parameter is processed as a string that searches text associated with the
    /// code/value - either CodeableConcept.text, Coding.display, Identifier.type.text, or
    /// Reference.display.
    Text,
    /// The search parameter is a URI (relative or absolute) that identifies a value set, and the
    /// search parameter tests whether the coding is in the specified value set.
    In,
    /// The search parameter is a URI (relative or absolute) that identifies a value set, and the
    /// search parameter tests whether the coding is not in the specified value set.
    NotIn,
    /// The search parameter tests whether the value in a resource is subsumed by the specified
    /// value (is-a, or hierarchical relationships).
    Below,
    /// The search parameter tests whether the value in a resource subsumes the specified value (is-a,
    /// or hierarchical relationships).
    Above,
    /// The search parameter only applies to the Resource Type specified as a modifier (e.g. the
    /// modifier is not actually :type, but :Patient etc.).
    Type,
    /// The search parameter applies to the identifier on the resource, not the reference.
    Identifier,
    /// The search parameter has the format system|code|value, where the system and code refer to an
    /// Identifier.type.coding.system and .code, and match if any of the type codes match.
    OfType,
    /// Tests whether the textual display value in a resource (e.g., CodeableConcept.text,
    /// Coding.display, or Reference.display) matches the supplied parameter value.
    CodeText,
    /// Tests whether the value in a resource matches the supplied parameter value using advanced
    /// text handling that searches text associated with the code/value - e.g.,
    /// CodeableConcept.text, Coding.display, or Identifier.type.text.
    TextAdvanced,
    /// The search parameter indicates an inclusion directive (\_include, \_revinclude) that is
    /// applied to an included resource instead of the matching resource.
    Iterate,
}
