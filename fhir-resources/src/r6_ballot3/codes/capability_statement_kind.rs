use crate::r6_ballot3::prelude::FhirCode;

/// How a capability statement is intended to be used.
///
/// The value set `http://hl7.org/fhir/ValueSet/capability-statement-kind`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/capability-statement-kind",
    system = "http://hl7.org/fhir/capability-statement-kind",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum CapabilityStatementKind {
    /// The CapabilityStatement instance represents the present capabilities of a specific system
    /// instance.
    Instance,
    /// The CapabilityStatement instance represents the capabilities of a system or piece of
    /// software, independent of a particular installation.
    Capability,
    /// The CapabilityStatement instance represents a set of requirements for other systems to meet;
    /// e.g. as part of an implementation guide or 'request for proposal'.
    Requirements,
}
