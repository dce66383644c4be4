use crate::r4b::prelude::*;
use crate::r4b::{
    CodeableConcept, Extension, IssueSeverity, IssueType, Meta, Narrative, Resource, base,
};

/// A collection of error, warning, or information messages that result from a system action.
///
/// See <https://hl7.org/fhir/R4B/operationoutcome.html>.
#[derive(Clone, FhirResource)]
#[fhir(extends = base::DomainResource, release = R4B, derive(Debug, Default, PartialEq, Eq, Hash))]
pub struct OperationOutcome {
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
    #[fhir(modifier)]
    pub modifier_extension: Vec<Extension>,
    /// A single issue associated with the action.
    #[fhir(required, summary)]
    pub issue: Vec<OperationOutcomeIssue>,
}

/// An error, warning, or information message that results from a system action.
///
/// The element `OperationOutcome.issue`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "OperationOutcome.issue",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct OperationOutcomeIssue {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Indicates whether the issue indicates a variation from successful processing.
    #[fhir(required, summary)]
    pub severity: Option<Code<IssueSeverity>>,
    /// Error or warning code.
    #[fhir(required, summary)]
    pub code: Option<Code<IssueType>>,
    /// Additional details about the error.
    #[fhir(summary)]
    pub details: Option<Box<CodeableConcept>>,
    /// Additional diagnostic information about the issue.
    #[fhir(summary)]
    pub diagnostics: Option<FhirString>,
    /// Deprecated: Path of element(s) related to issue.
    #[fhir(summary)]
    pub location: Vec<FhirString>,
    /// FHIRPath of element(s) related to issue.
    #[fhir(summary)]
    pub expression: Vec<FhirString>,
}
