use crate::r4b::prelude::*;
use crate::r4b::{
    CodeableConcept, Extension, Identifier, Meta, Narrative, Reference, Resource, base,
};

/// A patient's point-in-time set of recommendations (i.e. forecasting) according to a published
/// schedule with optional supporting justification.
///
/// See <https://hl7.org/fhir/R4B/immunizationrecommendation.html>.
#[derive(Clone, FhirResource)]
#[fhir(extends = base::DomainResource, release = R4B, derive(Debug, Default, PartialEq, Eq, Hash))]
pub struct ImmunizationRecommendation {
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
    #[fhir(summary)]
    pub identifier: Vec<Identifier>,
    /// Who this profile is for.
    #[fhir(required, summary, target = ["Patient"])]
    pub patient: Option<Box<Reference>>,
    /// Date recommendation(s) created.
    #[fhir(required, summary)]
    pub date: Option<DateTime>,
    /// Who is responsible for protocol.
    #[fhir(target = ["Organization"])]
    pub authority: Option<Box<Reference>>,
    /// Vaccine administration recommendations.
    #[fhir(required, summary)]
    pub recommendation: Vec<ImmunizationRecommendationRecommendation>,
}

/// Vaccine administration recommendations.
///
/// The element `ImmunizationRecommendation.recommendation`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "ImmunizationRecommendation.recommendation",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
#[fhir(invariant(
    key = "imr-1",
    expr = "vaccineCode.exists() or targetDisease.exists()",
    human = "One of vaccineCode or targetDisease SHALL be present"
))]
pub struct ImmunizationRecommendationRecommendation {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Vaccine or vaccine group recommendation applies to.
    #[fhir(summary)]
    pub vaccine_code: Vec<CodeableConcept>,
    /// Disease to be immunized against.
    #[fhir(summary)]
    pub target_disease: Option<Box<CodeableConcept>>,
    /// Vaccine which is contraindicated to fulfill the recommendation.
    #[fhir(summary)]
    pub contraindicated_vaccine_code: Vec<CodeableConcept>,
    /// Vaccine recommendation status.
    #[fhir(required, summary, modifier)]
    pub forecast_status: Option<Box<CodeableConcept>>,
    /// Vaccine administration status reason.
    #[fhir(summary)]
    pub forecast_reason: Vec<CodeableConcept>,
    /// Dates governing proposed immunization.
    pub date_criterion: Vec<ImmunizationRecommendationRecommendationDateCriterion>,
    /// Protocol details.
    pub description: Option<FhirString>,
    /// Name of vaccination series.
    pub series: Option<FhirString>,
    /// Recommended dose number within series.
    #[fhir(choice = "doseNumber", summary)]
    pub dose_number: Option<ImmunizationRecommendationRecommendationDoseNumber>,
    /// Recommended number of doses for immunity.
    #[fhir(choice = "seriesDoses")]
    pub series_doses: Option<ImmunizationRecommendationRecommendationSeriesDoses>,
    /// Past immunizations supporting recommendation.
    #[fhir(target = ["Immunization", "ImmunizationEvaluation"])]
    pub supporting_immunization: Vec<Reference>,
    /// Patient observations supporting recommendation.
    pub supporting_patient_information: Vec<Reference>,
}

/// Vaccine date recommendations.
///
/// The element `ImmunizationRecommendation.recommendation.dateCriterion`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "ImmunizationRecommendation.recommendation.dateCriterion",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct ImmunizationRecommendationRecommendationDateCriterion {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Type of date.
    #[fhir(required)]
    pub code: Option<Box<CodeableConcept>>,
    /// Recommended date.
    #[fhir(required)]
    pub value: Option<DateTime>,
}

/// The types that `ImmunizationRecommendation.recommendation.doseNumber[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R4B, derive(Debug, PartialEq, Eq, Hash))]
pub enum ImmunizationRecommendationRecommendationDoseNumber {
    /// `doseNumberPositiveInt`
    PositiveInt(PositiveInt),
    /// `doseNumberString`
    String(FhirString),
}

/// The types that `ImmunizationRecommendation.recommendation.seriesDoses[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R4B, derive(Debug, PartialEq, Eq, Hash))]
pub enum ImmunizationRecommendationRecommendationSeriesDoses {
    /// `seriesDosesPositiveInt`
    PositiveInt(PositiveInt),
    /// `seriesDosesString`
    String(FhirString),
}
