use crate::r4b::prelude::*;
use crate::r4b::{
    CodeableConcept, Extension, Identifier, MeasureImprovementNotation, MeasureReportStatus,
    MeasureReportType, Meta, Narrative, Period, Quantity, Reference, Resource, base,
};

/// The MeasureReport resource contains the results of the calculation of a measure; and optionally
/// a reference to the resources involved in that calculation.
///
/// See <https://hl7.org/fhir/R4B/measurereport.html>.
#[derive(Clone, FhirResource)]
#[fhir(extends = base::DomainResource, release = R4B, derive(Debug, Default, PartialEq, Eq, Hash))]
#[fhir(invariant(
    key = "mrp-2",
    expr = "group.stratifier.stratum.all(value.exists() xor component.exists())",
    human = "Stratifiers SHALL be either a single criteria or a set of criteria components"
))]
#[fhir(invariant(
    key = "mrp-1",
    expr = "(type != 'data-collection') or group.exists().not()",
    human = "Measure Reports used for data collection SHALL NOT communicate group and score information"
))]
pub struct MeasureReport {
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
    /// Additional identifier for the MeasureReport.
    #[fhir(summary)]
    pub identifier: Vec<Identifier>,
    /// The MeasureReport status.
    #[fhir(required, summary, modifier)]
    pub status: Option<Code<MeasureReportStatus>>,
    /// The type of measure report.
    #[fhir(required, summary)]
    pub r#type: Option<Code<MeasureReportType>>,
    /// What measure was calculated.
    #[fhir(required, summary)]
    pub measure: Option<Canonical>,
    /// What individual(s) the report is for.
    #[fhir(
        summary,
        target = [
            "Patient", "Practitioner", "PractitionerRole", "Location", "Device", "RelatedPerson",
            "Group",
        ]
    )]
    pub subject: Option<Box<Reference>>,
    /// When the report was generated.
    #[fhir(summary)]
    pub date: Option<DateTime>,
    /// Who is reporting the data.
    #[fhir(summary, target = ["Practitioner", "PractitionerRole", "Location", "Organization"])]
    pub reporter: Option<Box<Reference>>,
    /// What period the report covers.
    #[fhir(required, summary)]
    pub period: Option<Box<Period>>,
    /// Whether improvement in the measure is noted by an increase or decrease in the measure score.
    #[fhir(
        summary,
        modifier,
        binding(url = "http://hl7.org/fhir/ValueSet/measure-improvement-notation", codes = MeasureImprovementNotation)
    )]
    pub improvement_notation: Option<Box<CodeableConcept>>,
    /// Measure results for each group.
    pub group: Vec<MeasureReportGroup>,
    /// What data was used to calculate the measure score.
    pub evaluated_resource: Vec<Reference>,
}

/// The results of the calculation, one for each population group in the measure.
///
/// The element `MeasureReport.group`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "MeasureReport.group",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct MeasureReportGroup {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Meaning of the group.
    #[fhir(summary)]
    pub code: Option<Box<CodeableConcept>>,
    /// The populations in the group.
    pub population: Vec<MeasureReportGroupPopulation>,
    /// What score this group achieved.
    #[fhir(summary)]
    pub measure_score: Option<Box<Quantity>>,
    /// Stratification results.
    pub stratifier: Vec<MeasureReportGroupStratifier>,
}

/// The populations that make up the population group, one for each type of population appropriate
/// for the measure.
///
/// The element `MeasureReport.group.population`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "MeasureReport.group.population",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct MeasureReportGroupPopulation {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// The type of the population.
    #[fhir(summary)]
    pub code: Option<Box<CodeableConcept>>,
    /// Size of the population.
    pub count: Option<Integer>,
    /// For subject-list reports, the subject results in this population.
    #[fhir(target = ["List"])]
    pub subject_results: Option<Box<Reference>>,
}

/// When a measure includes multiple stratifiers, there will be a stratifier group for each
/// stratifier defined by the measure.
///
/// The element `MeasureReport.group.stratifier`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "MeasureReport.group.stratifier",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct MeasureReportGroupStratifier {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// What stratifier of the group.
    pub code: Vec<CodeableConcept>,
    /// Stratum results, one for each unique value, or set of values, in the stratifier, or
    /// stratifier components.
    pub stratum: Vec<MeasureReportGroupStratifierStratum>,
}

/// This element contains the results for a single stratum within the stratifier.
///
/// The element `MeasureReport.group.stratifier.stratum`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "MeasureReport.group.stratifier.stratum",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct MeasureReportGroupStratifierStratum {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// The stratum value, e.g. male.
    pub value: Option<Box<CodeableConcept>>,
    /// Stratifier component values.
    pub component: Vec<MeasureReportGroupStratifierStratumComponent>,
    /// Population results in this stratum.
    pub population: Vec<MeasureReportGroupStratifierStratumPopulation>,
    /// What score this stratum achieved.
    pub measure_score: Option<Box<Quantity>>,
}

/// A stratifier component value.
///
/// The element `MeasureReport.group.stratifier.stratum.component`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "MeasureReport.group.stratifier.stratum.component",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct MeasureReportGroupStratifierStratumComponent {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// What stratifier component of the group.
    #[fhir(required)]
    pub code: Option<Box<CodeableConcept>>,
    /// The stratum component value, e.g. male.
    #[fhir(required)]
    pub value: Option<Box<CodeableConcept>>,
}

/// The populations that make up the stratum, one for each type of population appropriate to the
/// measure.
///
/// The element `MeasureReport.group.stratifier.stratum.population`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "MeasureReport.group.stratifier.stratum.population",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct MeasureReportGroupStratifierStratumPopulation {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// The type of the population.
    pub code: Option<Box<CodeableConcept>>,
    /// Size of the population.
    pub count: Option<Integer>,
    /// For subject-list reports, the subject results in this population.
    #[fhir(target = ["List"])]
    pub subject_results: Option<Box<Reference>>,
}
