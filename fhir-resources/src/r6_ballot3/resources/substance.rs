use crate::r6_ballot3::prelude::*;
use crate::r6_ballot3::{
    CodeableConcept, CodeableReference, Extension, FhirSubstanceStatus, Identifier, Meta,
    Narrative, Quantity, Resource, base,
};

/// A homogeneous material with a definite composition.
///
/// See <https://hl7.org/fhir/6.0.0-ballot3/substance.html>.
#[derive(Clone, FhirResource)]
#[fhir(
    extends = base::DomainResource,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct Substance {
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
    /// Text summary of the resource, for human interpretation.
    pub text: Option<Box<Narrative>>,
    /// Contained, inline Resources.
    pub contained: Vec<Resource>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Unique identifier.
    #[fhir(summary)]
    pub identifier: Vec<Identifier>,
    /// A code to indicate if the substance is actively used.
    #[fhir(summary, modifier)]
    pub status: Option<Code<FhirSubstanceStatus>>,
    /// What class/type of substance this is.
    #[fhir(summary)]
    pub category: Vec<CodeableConcept>,
    /// What substance this is.
    #[fhir(required, summary, target = ["SubstanceDefinition"])]
    pub code: Option<Box<CodeableReference>>,
    /// Textual description of the substance, comments.
    #[fhir(summary)]
    pub description: Option<Markdown>,
    /// When no longer valid to use.
    #[fhir(summary)]
    pub expiry: Option<DateTime>,
    /// Amount of substance in the package.
    #[fhir(
        summary,
        profile = "http://hl7.org/fhir/StructureDefinition/SimpleQuantity"
    )]
    pub quantity: Option<Box<Quantity>>,
}
