use crate::r4b::prelude::*;
use crate::r4b::{Extension, base};

/// For referring to data content defined in other formats.
#[derive(Clone, FhirElement)]
#[fhir(extends = base::Element, release = R4B, derive(Debug, Default, PartialEq, Eq, Hash))]
#[fhir(invariant(
    key = "att-1",
    expr = "data.empty() or contentType.exists()",
    human = "If the Attachment has data, it SHALL have a contentType"
))]
pub struct Attachment {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Mime type of the content, with charset etc.
    #[fhir(summary, binding(url = "http://hl7.org/fhir/ValueSet/mimetypes"))]
    pub content_type: Option<Code>,
    /// Human language of the content (BCP-47).
    #[fhir(summary, binding(url = "http://hl7.org/fhir/ValueSet/all-languages"))]
    pub language: Option<Code>,
    /// Data inline, base64ed.
    pub data: Option<Base64Binary>,
    /// Uri where the data can be found.
    #[fhir(summary)]
    pub url: Option<Url>,
    /// Number of bytes of content (if url provided).
    #[fhir(summary)]
    pub size: Option<UnsignedInt>,
    /// Hash of the data (sha-1, base64ed).
    #[fhir(summary)]
    pub hash: Option<Base64Binary>,
    /// Label to display in place of the data.
    #[fhir(summary)]
    pub title: Option<FhirString>,
    /// Date attachment was first created.
    #[fhir(summary)]
    pub creation: Option<DateTime>,
}
