use crate::r6_ballot3::prelude::*;
use crate::r6_ballot3::{
    CodeableConcept, Duration, Extension, Identifier, MeasureReportStatus, MeasureReportType, Meta,
    Narrative, Period, Quantity, Range, Ratio, Reference, Resource, SubmitDataUpdateType, base,
};

/// The MeasureReport resource contains the results of the calculation of a measure; and optionally
/// a reference to the resources involved in that calculation.
///
/// See <https://hl7.org/fhir/6.0.0-ballot3/measurereport.html>.
#[derive(Clone, FhirResource)]
#[fhir(
    extends = base::DomainResource,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
#[fhir(invariant(
    key = "mrp-2",
    expr = "group.stratifier.stratum.all(value.exists() xor component.exists())",
    human = "Stratifiers SHALL be either a single criteria element or a set of criteria components"
))]
#[fhir(invariant(
    key = "mrp-1",
    expr = "(type != 'data-exchange') or group.exists().not()",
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
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Additional identifier for the MeasureReport.
    #[fhir(summary)]
    pub identifier: Vec<Identifier>,
    /// The category of measure report instance this is (example codes include deqm, ra, vbp).
    pub category: Option<Box<CodeableConcept>>,
    /// Evaluation messages.
    #[fhir(target = ["OperationOutcome"])]
    pub messages: Option<Box<Reference>>,
    /// The MeasureReport status.
    #[fhir(required, summary, modifier)]
    pub status: Option<Code<MeasureReportStatus>>,
    /// The type of measure report.
    #[fhir(required, summary)]
    pub r#type: Option<Code<MeasureReportType>>,
    /// Indicates whether the data submitted in a data-exchange report represents a snapshot or
    /// incremental update.
    #[fhir(summary, modifier)]
    pub data_update_type: Option<Code<SubmitDataUpdateType>>,
    /// What measure was calculated.
    #[fhir(summary)]
    pub measure: Option<Canonical>,
    /// What individual(s) the report is for.
    #[fhir(
        summary,
        target = [
            "CareTeam", "Device", "Group", "HealthcareService", "Location", "Organization",
            "Patient", "Practitioner", "PractitionerRole", "RelatedPerson",
        ]
    )]
    pub subject: Option<Box<Reference>>,
    /// When the measure report was generated.
    #[fhir(summary)]
    pub date: Option<DateTime>,
    /// Who is reporting the data.
    #[fhir(summary, target = ["Practitioner", "PractitionerRole", "Organization"])]
    pub reporter: Option<Box<Reference>>,
    /// What vendor prepared the data.
    #[fhir(target = ["Organization"])]
    pub reporting_vendor: Option<Box<Reference>>,
    /// Where the reported data is from.
    #[fhir(target = ["Location"])]
    pub location: Vec<Reference>,
    /// What period the report covers.
    #[fhir(required, summary)]
    pub period: Option<Box<Period>>,
    /// What parameters were provided to the report.
    #[fhir(target = ["Parameters"])]
    pub input_parameters: Option<Box<Reference>>,
    /// Measure results for each group.
    pub group: Vec<MeasureReportGroup>,
    /// Additional information collected for the report.
    pub supplemental_data: Vec<Reference>,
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
    release = R6Ballot3,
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
    /// Pointer to specific group from Measure.
    pub link_id: Option<FhirString>,
    /// Title of a group. Note- this value is copied from this element in Measure.
    pub title: Option<FhirString>,
    /// The date the Measure Report was calculated.
    pub calculated_date: Option<DateTime>,
    /// Meaning of the group.
    #[fhir(summary)]
    pub code: Option<Box<CodeableConcept>>,
    /// Summary description.
    pub description: Option<Markdown>,
    /// Indicates whether the measure is used to examine a process, an outcome over time, a
    /// patient-reported outcome, or a structure measure such as utilization.
    #[fhir(summary)]
    pub r#type: Option<Box<CodeableConcept>>,
    /// What individual(s) the report is for.
    #[fhir(
        summary,
        target = [
            "CareTeam", "Device", "Group", "HealthcareService", "Location", "Organization",
            "Patient", "Practitioner", "PractitionerRole", "RelatedPerson",
        ]
    )]
    pub subject: Option<Box<Reference>>,
    /// What scoring method (e.g. proportion, ratio, continuous-variable).
    #[fhir(summary, modifier)]
    pub scoring: Option<Box<CodeableConcept>>,
    /// Whether improvement in the measure is noted by an increase or decrease in the measure score.
    #[fhir(summary, modifier)]
    pub improvement_notation: Option<Box<CodeableConcept>>,
    /// Explanation of improvement notation.
    #[fhir(summary)]
    pub improvement_notation_guidance: Option<Markdown>,
    /// The populations in the group.
    pub population: Vec<MeasureReportGroupPopulation>,
    /// What score this group achieved.
    #[fhir(choice = "measureScore", summary)]
    pub measure_score: Option<MeasureReportGroupMeasureScore>,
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
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
#[fhir(invariant(
    key = "mrp-3",
    expr = "count.empty() or countQuantity.empty()",
    human = "The count and countQuantity elements SHALL be mutually exclusive"
))]
pub struct MeasureReportGroupPopulation {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Pointer to specific population from Measure.
    pub link_id: Option<FhirString>,
    /// Title of a group. Note- this value is copied from this element in Measure.
    pub title: Option<FhirString>,
    /// The type of the population.
    #[fhir(summary)]
    pub code: Option<Box<CodeableConcept>>,
    /// The human readable description of this population criteria.
    pub description: Option<Markdown>,
    /// Size of the population.
    pub count: Option<Integer>,
    /// Size of the population as a quantity.
    pub count_quantity: Option<Box<Quantity>>,
    /// For subject-list reports, the subject results in this population.
    #[fhir(target = ["List"])]
    pub subject_results: Option<Box<Reference>>,
    /// For subject-list reports, references to the individual reports for subjects in this
    /// population.
    #[fhir(target = ["MeasureReport"])]
    pub subject_report: Vec<Reference>,
    /// What individual(s) in the population.
    #[fhir(target = ["Group"])]
    pub subjects: Option<Box<Reference>>,
}

/// The types that `MeasureReport.group.measureScore[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R6Ballot3, derive(Debug, PartialEq, Eq, Hash))]
pub enum MeasureReportGroupMeasureScore {
    /// `measureScoreQuantity`
    Quantity(Box<Quantity>),
    /// `measureScoreDateTime`
    DateTime(DateTime),
    /// `measureScoreCodeableConcept`
    CodeableConcept(Box<CodeableConcept>),
    /// `measureScorePeriod`
    Period(Box<Period>),
    /// `measureScoreRange`
    Range(Box<Range>),
    /// `measureScoreDuration`
    Duration(Box<Duration>),
    /// `measureScoreBoolean`
    Boolean(Boolean),
    /// `measureScoreRatio`
    Ratio(Box<Ratio>),
}

/// The stratification results for this measure group, calculated as defined by the stratifier
/// element of the measure being reported.
///
/// The element `MeasureReport.group.stratifier`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "MeasureReport.group.stratifier",
    extends = base::BackboneElement,
    release = R6Ballot3,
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
    /// Pointer to specific stratifier from Measure.
    pub link_id: Option<FhirString>,
    /// Title of a group's stratifier. Note- this value is copied from this element in Measure.
    pub title: Option<FhirString>,
    /// What stratifier of the group.
    pub code: Option<Box<CodeableConcept>>,
    /// The human readable description of this stratifier.
    pub description: Option<Markdown>,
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
    release = R6Ballot3,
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
    #[fhir(choice = "value")]
    pub value: Option<MeasureReportGroupStratifierStratumValue>,
    /// Stratifier component values.
    pub component: Vec<MeasureReportGroupStratifierStratumComponent>,
    /// Population results in this stratum.
    pub population: Vec<MeasureReportGroupStratifierStratumPopulation>,
    /// What score this stratum achieved.
    #[fhir(choice = "measureScore")]
    pub measure_score: Option<MeasureReportGroupStratifierStratumMeasureScore>,
}

/// The types that `MeasureReport.group.stratifier.stratum.value[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R6Ballot3, derive(Debug, PartialEq, Eq, Hash))]
pub enum MeasureReportGroupStratifierStratumValue {
    /// `valueCodeableConcept`
    CodeableConcept(Box<CodeableConcept>),
    /// `valueBoolean`
    Boolean(Boolean),
    /// `valueQuantity`
    Quantity(Box<Quantity>),
    /// `valueRange`
    Range(Box<Range>),
    /// `valueReference`
    Reference(Box<Reference>),
}

/// A stratifier component value.
///
/// The element `MeasureReport.group.stratifier.stratum.component`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "MeasureReport.group.stratifier.stratum.component",
    extends = base::BackboneElement,
    release = R6Ballot3,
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
    /// Pointer to specific stratifier component from Measure.
    pub link_id: Option<FhirString>,
    /// What stratifier component of the group.
    #[fhir(required)]
    pub code: Option<Box<CodeableConcept>>,
    /// The human readable description of this stratifier component.
    pub description: Option<Markdown>,
    /// The stratum component value, e.g. male.
    #[fhir(choice = "value", required)]
    pub value: Option<MeasureReportGroupStratifierStratumComponentValue>,
}

/// The types that `MeasureReport.group.stratifier.stratum.component.value[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R6Ballot3, derive(Debug, PartialEq, Eq, Hash))]
pub enum MeasureReportGroupStratifierStratumComponentValue {
    /// `valueCodeableConcept`
    CodeableConcept(Box<CodeableConcept>),
    /// `valueBoolean`
    Boolean(Boolean),
    /// `valueQuantity`
    Quantity(Box<Quantity>),
    /// `valueRange`
    Range(Box<Range>),
    /// `valueReference`
    Reference(Box<Reference>),
}

/// The populations that make up the stratum, one for each type of population appropriate to the
/// measure.
///
/// The element `MeasureReport.group.stratifier.stratum.population`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "MeasureReport.group.stratifier.stratum.population",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
#[fhir(invariant(
    key = "mrp-4",
    expr = "count.exists() xor countQuantity.exists()",
    human = "The count and countQuantity elements for a statum population SHALL be mutually exclusive"
))]
pub struct MeasureReportGroupStratifierStratumPopulation {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Pointer to specific population from Measure.
    pub link_id: Option<FhirString>,
    /// The type of the population.
    pub code: Option<Box<CodeableConcept>>,
    /// Size of the population.
    pub count: Option<Integer>,
    /// Size of the population as a quantity.
    pub count_quantity: Option<Box<Quantity>>,
    /// For subject-list reports, the subject results in this population.
    #[fhir(target = ["List"])]
    pub subject_results: Option<Box<Reference>>,
    /// For subject-list reports, a subject result in this population.
    #[fhir(target = ["MeasureReport"])]
    pub subject_report: Vec<Reference>,
    /// What individual(s) in the population.
    #[fhir(target = ["Group"])]
    pub subjects: Option<Box<Reference>>,
}

/// The types that `MeasureReport.group.stratifier.stratum.measureScore[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R6Ballot3, derive(Debug, PartialEq, Eq, Hash))]
pub enum MeasureReportGroupStratifierStratumMeasureScore {
    /// `measureScoreQuantity`
    Quantity(Box<Quantity>),
    /// `measureScoreDateTime`
    DateTime(DateTime),
    /// `measureScoreCodeableConcept`
    CodeableConcept(Box<CodeableConcept>),
    /// `measureScorePeriod`
    Period(Box<Period>),
    /// `measureScoreRange`
    Range(Box<Range>),
    /// `measureScoreDuration`
    Duration(Box<Duration>),
    /// `measureScoreBoolean`
    Boolean(Boolean),
    /// `measureScoreRatio`
    Ratio(Box<Ratio>),
}
