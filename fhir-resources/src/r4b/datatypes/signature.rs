use crate::r4b::prelude::*;
use crate::r4b::{Coding, Extension, Reference, base};

/// A signature along with supporting context.
#[derive(Clone, FhirElement)]
#[fhir(extends = base::Element, release = R4B, derive(Debug, Default, PartialEq, Eq, Hash))]
pub struct Signature {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Indication of the reason the entity signed the object(s).
    #[fhir(required, summary)]
    pub r#type: Vec<Coding>,
    /// When the signature was created.
    #[fhir(required, summary)]
    pub when: Option<Instant>,
    /// Who signed.
    #[fhir(
        required,
        summary,
        target = [
            "Practitioner", "PractitionerRole", "RelatedPerson", "Patient", "Device",
            "Organization",
        ]
    )]
    pub who: Option<Box<Reference>>,
    /// The party represented.
    #[fhir(
        summary,
        target = [
            "Practitioner", "PractitionerRole", "RelatedPerson", "Patient", "Device",
            "Organization",
        ]
    )]
    pub on_behalf_of: Option<Box<Reference>>,
    /// The technical format of the signed resources.
    #[fhir(binding(url = "http://hl7.org/fhir/ValueSet/mimetypes"))]
    pub target_format: Option<Code>,
    /// The technical format of the signature.
    #[fhir(binding(url = "http://hl7.org/fhir/ValueSet/mimetypes"))]
    pub sig_format: Option<Code>,
    /// The actual signature content (XML DigSig. JWS, picture, etc.).
    pub data: Option<Base64Binary>,
}
