use crate::r4b::prelude::*;
use crate::r4b::{Meta, Reference, base};

/// A resource that represents the data of a single raw artifact as digital content accessible in
/// its native format.
///
/// See <https://hl7.org/fhir/R4B/binary.html>.
#[derive(Clone, FhirResource)]
#[fhir(extends = base::Resource, release = R4B, derive(Debug, Default, PartialEq, Eq, Hash))]
pub struct Binary {
    /// Logical id of this artifact.
    #[fhir(summary)]
    pub id: Option<Id>,
    /// Metadata about the resource.
    #[fhir(summary)]
    pub meta: Option<Box<Meta>>,
    /// A set of rules under which this content was created.
    #[fhir(summary, modifier)]
    pub implicit_rules: Option<Uri>,
    /// Language of the resource content.
    #[fhir(binding(url = "http://hl7.org/fhir/ValueSet/all-languages"))]
    pub language: Option<Code>,
    /// MimeType of the binary content.
    #[fhir(
        required,
        summary,
        binding(url = "http://hl7.org/fhir/ValueSet/mimetypes")
    )]
    pub content_type: Option<Code>,
    /// Identifies another resource to use as proxy when enforcing access control.
    #[fhir(summary)]
    pub security_context: Option<Box<Reference>>,
    /// The actual content.
    pub data: Option<Base64Binary>,
}
