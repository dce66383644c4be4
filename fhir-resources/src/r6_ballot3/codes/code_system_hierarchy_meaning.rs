use crate::r6_ballot3::prelude::FhirCode;

/// The meaning of the hierarchy of concepts in a code system.
///
/// The value set `http://hl7.org/fhir/ValueSet/codesystem-hierarchy-meaning`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/codesystem-hierarchy-meaning",
    system = "http://hl7.org/fhir/codesystem-hierarchy-meaning",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum CodeSystemHierarchyMeaning {
    /// No particular relationship between the concepts can be assumed, except what can be
    /// determined by inspection of the definitions of the elements (possible reasons to use this:
    /// importing from a source where this is not defined, or where various parts of the hierarchy
    /// have different meanings).
    GroupedBy,
    /// A hierarchy where the child concepts have an IS-A relationship with the parents - that is,
    /// all the properties of the parent are also true for its child concepts.
    IsA,
    /// Child elements list the individual parts of a composite whole (e.g. body site).
    PartOf,
    /// Child concepts in the hierarchy may have only one parent, and there is a presumption that
    /// the code system is a "closed world" meaning all things must be in the hierarchy.
    ClassifiedWith,
}
