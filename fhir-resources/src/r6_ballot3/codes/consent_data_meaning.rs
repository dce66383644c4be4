use crate::r6_ballot3::prelude::FhirCode;

/// How a resource reference is interpreted when testing consent restrictions.
///
/// The value set `http://hl7.org/fhir/ValueSet/consent-data-meaning`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/consent-data-meaning",
    system = "http://hl7.org/fhir/consent-data-meaning",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum ConsentDataMeaning {
    /// The consent applies directly to the instance of the resource.
    Instance,
    /// The consent applies directly to the instance of the resource and instances it refers to.
    Related,
    /// The consent applies directly to the instance of the resource and instances that refer to it.
    Dependents,
    /// The consent applies to instances of resources that are authored by.
    Authoredby,
}
