use crate::r4b::prelude::FhirCode;

/// How data is copied/created.
///
/// The value set `http://hl7.org/fhir/ValueSet/map-transform`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/map-transform",
    system = "http://hl7.org/fhir/map-transform",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum StructureMapTransform {
    /// create(type : string) - type is passed through to the application on the standard API, and
    /// must be known by it.
    Create,
    /// copy(source).
    Copy,
    /// truncate(source, length) - source must be stringy type.
    Truncate,
    /// escape(source, fmt1, fmt2) - change source from one kind of escaping to another (plain,
    /// java, xml, json).
    Escape,
    /// cast(source, type?) - case source from one type to another.
    Cast,
    /// append(source...) - source is element or string.
    Append,
    /// translate(source, uri\_of\_map) - use the translate operation.
    Translate,
    /// reference(source : object) - return a string that references the provided tree properly.
    Reference,
    /// Perform a date operation.
    #[fhir(rename = "dateOp")]
    DateOp,
    /// Generate a random UUID (in lowercase).
    Uuid,
    /// Return the appropriate string to put in a reference that refers to the resource provided as
    /// a parameter.
    Pointer,
    /// Execute the supplied FHIRPath expression and use the value returned by that.
    Evaluate,
    /// Create a CodeableConcept.
    Cc,
    /// Create a Coding.
    C,
    /// Create a quantity.
    Qty,
    /// Create an identifier.
    Id,
    /// Create a contact details.
    Cp,
}
