use crate::r6_ballot3::prelude::*;
use crate::r6_ballot3::{Extension, base};

/// For referring to data content defined in other formats.
#[derive(Clone, FhirElement)]
#[fhir(extends = base::DataType, release = R6Ballot3, derive(Debug, Default, PartialEq, Eq, Hash))]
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
    pub size: Option<Integer64>,
    /// Hash of the data (sha-1, base64ed).
    #[fhir(summary)]
    pub hash: Option<Base64Binary>,
    /// Label to display in place of the data.
    #[fhir(summary)]
    pub title: Option<FhirString>,
    /// Date attachment was first created.
    #[fhir(summary)]
    pub creation: Option<DateTime>,
    /// Height of the image in pixels (photo/video).
    pub height: Option<PositiveInt>,
    /// Width of the image in pixels (photo/video).
    pub width: Option<PositiveInt>,
    /// Number of frames if \> 1 (photo).
    pub frames: Option<PositiveInt>,
    /// Length in seconds (audio / video).
    pub duration: Option<Decimal>,
    /// Number of printed pages.
    pub pages: Option<PositiveInt>,
}
