use crate::r6_ballot3::prelude::FhirCode;

/// Identifies the style of unique identifier used to identify a namespace.
///
/// The value set `http://hl7.org/fhir/ValueSet/namingsystem-identifier-type`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/namingsystem-identifier-type",
    system = "http://hl7.org/fhir/namingsystem-identifier-type",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum NamingSystemIdentifierType {
    /// An ISO object identifier; e.g. 1.2.3.4.5.
    Oid,
    /// A universally unique identifier of the form a5afddf4-e880-459b-876e-e4591b0acc11.
    Uuid,
    /// A uniform resource identifier (ideally a URL - uniform resource locator); e.g. `http://unitsofmeasure.org`.
    Uri,
    /// An IRI string that can be prepended to the code to obtain a concept IRI for RDF
    /// applications.
    IriStem,
    /// A short string published by HL7 for use in the V2 family of standsrds to idenfify a code
    /// system in the V12 coded data types CWE, CNE, and CF.
    #[fhir(rename = "v2csmnemonic")]
    V2csmnemonic,
    /// Some other type of unique identifier; e.g. HL7-assigned reserved string such as LN for
    /// LOINC.
    Other,
}
