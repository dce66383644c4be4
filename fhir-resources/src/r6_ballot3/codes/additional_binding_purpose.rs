use crate::r6_ballot3::prelude::FhirCode;

/// Additional Binding Purpose.
///
/// The value set `http://hl7.org/fhir/ValueSet/additional-binding-purpose`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/additional-binding-purpose",
    system = "http://hl7.org/fhir/CodeSystem/additional-binding-purpose",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum AdditionalBindingPurpose {
    /// A required binding, for use when the binding strength is 'extensible' or 'preferred'.
    Maximum,
    /// The minimum allowable value set - any conformant system SHALL support all these codes.
    Minimum,
    /// This value set is used as a required binding (in addition to the base binding (not a
    /// replacement), usually in a particular usage context).
    Required,
    /// This value set is used as an extensible binding (in addition to the base binding (not a
    /// replacement), usually in a particular usage context).
    Extensible,
    /// This value set is a candidate to substitute for the overall conformance value set in some
    /// situations; usually these are defined in the documentation.
    Candidate,
    /// New records are required to use this value set, but legacy records may use other codes.
    Current,
    /// New records are required to use this value set if a concept applies, but legacy records may
    /// use other codes.
    CurrentExtensible,
    /// Instances are strongly encouraged to have a code from this value set and, if they enable 'best
    /// practice' validation mode, they will receive a 'best practice violation' message for data
    /// elements that do not include a code from this value set.
    BestPractice,
    /// This is the value set that is preferred in a given context (documentation should explain
    /// why).
    Preferred,
    /// This value set is provided for user look up in a given context.
    Ui,
    /// This value set is a good set of codes to start with when designing your system.
    Starter,
    /// This value set is a component of the base value set.
    Component,
}
