use crate::r4b::prelude::*;
use crate::r4b::{Extension, NarrativeStatus, base};

/// A human-readable summary of the resource conveying the essential clinical and business
/// information for the resource.
#[derive(Clone, FhirElement)]
#[fhir(extends = base::Element, release = R4B, derive(Debug, Default, PartialEq, Eq, Hash))]
pub struct Narrative {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// The status of the narrative - whether it's entirely generated (from just the defined data or
    /// the extensions too), or whether a human authored it and it may contain additional data.
    #[fhir(required)]
    pub status: Option<Code<NarrativeStatus>>,
    /// Limited xhtml content.
    #[fhir(required)]
    #[fhir(invariant(
        key = "txt-1",
        expr = "htmlChecks()",
        human = "The narrative SHALL contain only the basic html formatting elements and attributes described in chapters 7-11 (except section 4 of chapter 9) and 15 of the HTML 4.0 standard, <a> elements (either name or href), images and internally contained style attributes"
    ))]
    #[fhir(invariant(
        key = "txt-2",
        expr = "htmlChecks()",
        human = "The narrative SHALL have some non-whitespace content"
    ))]
    pub div: Option<Xhtml>,
}
