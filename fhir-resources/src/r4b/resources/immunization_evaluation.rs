use crate::r4b::prelude::*;
use crate::r4b::{
    CodeableConcept, Extension, Identifier, ImmunizationEvaluationStatus, Meta, Narrative,
    Reference, Resource, base,
};

/// Describes a comparison of an immunization event against published recommendations to determine
/// if the administration is "valid" in relation to those recommendations.
///
/// See <https://hl7.org/fhir/R4B/immunizationevaluation.html>.
#[derive(Clone, FhirResource)]
#[fhir(extends = base::DomainResource, release = R4B, derive(Debug, Default, PartialEq, Eq, Hash))]
pub struct ImmunizationEvaluation {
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
    /// Business identifier.
    pub identifier: Vec<Identifier>,
    /// Indicates the current status of the evaluation of the vaccination administration event.
    #[fhir(required, summary, modifier)]
    pub status: Option<Code<ImmunizationEvaluationStatus>>,
    /// Who this evaluation is for.
    #[fhir(required, summary, target = ["Patient"])]
    pub patient: Option<Box<Reference>>,
    /// Date evaluation was performed.
    pub date: Option<DateTime>,
    /// Who is responsible for publishing the recommendations.
    #[fhir(target = ["Organization"])]
    pub authority: Option<Box<Reference>>,
    /// Evaluation target disease.
    #[fhir(required, summary)]
    pub target_disease: Option<Box<CodeableConcept>>,
    /// Immunization being evaluated.
    #[fhir(required, summary, target = ["Immunization"])]
    pub immunization_event: Option<Box<Reference>>,
    /// Status of the dose relative to published recommendations.
    #[fhir(required, summary)]
    pub dose_status: Option<Box<CodeableConcept>>,
    /// Reason for the dose status.
    pub dose_status_reason: Vec<CodeableConcept>,
    /// Evaluation notes.
    pub description: Option<FhirString>,
    /// Name of vaccine series.
    pub series: Option<FhirString>,
    /// Dose number within series.
    #[fhir(choice = "doseNumber")]
    pub dose_number: Option<ImmunizationEvaluationDoseNumber>,
    /// Recommended number of doses for immunity.
    #[fhir(choice = "seriesDoses")]
    pub series_doses: Option<ImmunizationEvaluationSeriesDoses>,
}

/// The types that `ImmunizationEvaluation.doseNumber[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R4B, derive(Debug, PartialEq, Eq, Hash))]
pub enum ImmunizationEvaluationDoseNumber {
    /// `doseNumberPositiveInt`
    PositiveInt(PositiveInt),
    /// `doseNumberString`
    String(FhirString),
}

/// The types that `ImmunizationEvaluation.seriesDoses[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R4B, derive(Debug, PartialEq, Eq, Hash))]
pub enum ImmunizationEvaluationSeriesDoses {
    /// `seriesDosesPositiveInt`
    PositiveInt(PositiveInt),
    /// `seriesDosesString`
    String(FhirString),
}
