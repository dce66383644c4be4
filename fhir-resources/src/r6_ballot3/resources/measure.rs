use crate::r6_ballot3::prelude::*;
use crate::r6_ballot3::{
    CodeableConcept, Coding, ContactDetail, DataRequirement, Expression, Extension, FhirTypes,
    Identifier, Meta, Narrative, Period, PublicationStatus, Quantity, Reference, RelatedArtifact,
    Resource, UsageContext, base,
};

/// The Measure resource provides the definition of a quality measure.
///
/// See <https://hl7.org/fhir/6.0.0-ballot3/measure.html>.
#[derive(Clone, FhirResource)]
#[fhir(
    extends = base::DomainResource,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
#[fhir(invariant(
    key = "cnl-0",
    severity = warning,
    expr = "name.exists() implies name.matches('^[A-Z]([A-Za-z0-9_]){1,254}$')",
    human = "Name should be usable as an identifier for the module by machine processing applications such as code generation"
))]
#[fhir(invariant(
    key = "mea-1",
    expr = "group.stratifier.all((code | description | criteria).exists() xor component.exists())",
    human = "Stratifier SHALL be either a single criteria or a set of criteria components"
))]
pub struct Measure {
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
    /// Canonical identifier for this measure, represented as a URI (globally unique).
    #[fhir(summary)]
    #[fhir(invariant(
        key = "cnl-1",
        severity = warning,
        expr = "exists() implies matches('^[^|# ]+$')",
        human = "URL should not contain | or # - these characters make processing canonical references problematic"
    ))]
    pub url: Option<Uri>,
    /// Additional identifier for the measure.
    #[fhir(summary)]
    pub identifier: Vec<Identifier>,
    /// Business version of the measure.
    #[fhir(summary)]
    pub version: Option<FhirString>,
    /// How to compare versions.
    #[fhir(choice = "versionAlgorithm", summary)]
    pub version_algorithm: Option<MeasureVersionAlgorithm>,
    /// Name for this measure (computer friendly).
    #[fhir(summary)]
    pub name: Option<FhirString>,
    /// Name for this measure (human friendly).
    #[fhir(summary)]
    pub title: Option<FhirString>,
    /// Subordinate title of the measure.
    pub subtitle: Option<FhirString>,
    /// The status of this measure.
    #[fhir(required, summary, modifier)]
    pub status: Option<Code<PublicationStatus>>,
    /// For testing only - never for real usage.
    #[fhir(summary)]
    pub experimental: Option<Boolean>,
    /// E.g. Patient, Practitioner, RelatedPerson, Organization, Location, Device.
    #[fhir(choice = "subject")]
    pub subject: Option<MeasureSubject>,
    /// Date last changed.
    #[fhir(summary)]
    pub date: Option<DateTime>,
    /// Name of the publisher/steward (organization or individual).
    #[fhir(summary)]
    pub publisher: Option<FhirString>,
    /// Contact details for the publisher.
    #[fhir(summary)]
    pub contact: Vec<ContactDetail>,
    /// Natural language description of the measure.
    #[fhir(summary)]
    pub description: Option<Markdown>,
    /// The context that the content is intended to support.
    #[fhir(summary)]
    pub use_context: Vec<UsageContext>,
    /// Jurisdiction of the authority that maintains the measure (if applicable).
    #[fhir(summary)]
    pub jurisdiction: Vec<CodeableConcept>,
    /// Why this measure is defined.
    pub purpose: Option<Markdown>,
    /// Describes the clinical usage of the measure.
    pub usage: Option<Markdown>,
    /// Notice about intellectual property ownership, can include restrictions on use.
    pub copyright: Option<Markdown>,
    /// Copyright holder and year(s).
    pub copyright_label: Option<FhirString>,
    /// When the measure was approved by publisher.
    pub approval_date: Option<Date>,
    /// When the measure was last reviewed by the publisher.
    pub last_review_date: Option<Date>,
    /// When the measure is expected to be used.
    #[fhir(summary)]
    pub effective_period: Option<Box<Period>>,
    /// The frequency in which this measure should be reported (e.g. 1 '/a' - yearly, 4 '/a' -
    /// quarterly).
    pub reporting_frequency: Option<Box<Quantity>>,
    /// The category of the measure, such as Education, Treatment, Assessment, etc.
    pub topic: Vec<CodeableConcept>,
    /// Who authored the content.
    pub author: Vec<ContactDetail>,
    /// Who edited the content.
    pub editor: Vec<ContactDetail>,
    /// Who reviewed the content.
    pub reviewer: Vec<ContactDetail>,
    /// Who endorsed the content.
    pub endorser: Vec<ContactDetail>,
    /// Additional documentation, citations, etc.
    #[fhir(invariant(
        key = "mea-8",
        severity = warning,
        expr = "type in ('depends-on' | 'composed-of' | 'part-of') implies ((resource.exists() xor resourceReference.exists()) or (artifact is canonical xor artifact is Reference))",
        human = "Dependencies and components of a Measure should reference a resource"
    ))]
    pub related_artifact: Vec<RelatedArtifact>,
    /// Logic used by the measure.
    pub library: Vec<Canonical>,
    /// Disclaimer for use of the measure or its referenced content.
    #[fhir(summary)]
    pub disclaimer: Option<Markdown>,
    /// How risk adjustment is applied for this measure.
    #[fhir(summary)]
    pub risk_adjustment: Option<Markdown>,
    /// How is rate aggregation performed for this measure.
    #[fhir(summary)]
    pub rate_aggregation: Option<Markdown>,
    /// Justification for the measure in terms of impact, gap in care, and evidence.
    #[fhir(summary)]
    pub rationale: Option<Markdown>,
    /// Summary of clinical guidelines.
    #[fhir(summary)]
    pub clinical_recommendation_statement: Option<Markdown>,
    /// Defined terms used in the measure documentation.
    pub term: Vec<MeasureTerm>,
    /// Additional guidance for implementers (deprecated).
    #[fhir(summary)]
    pub guidance: Option<Markdown>,
    /// Population criteria group.
    pub group: Vec<MeasureGroup>,
    /// What other data should be reported with the measure.
    pub supplemental_data: Vec<MeasureSupplementalData>,
}

/// The types that `Measure.versionAlgorithm[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R6Ballot3, derive(Debug, PartialEq, Eq, Hash))]
pub enum MeasureVersionAlgorithm {
    /// `versionAlgorithmString`
    String(FhirString),
    /// `versionAlgorithmCoding`
    Coding(Box<Coding>),
}

/// The types that `Measure.subject[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R6Ballot3, derive(Debug, PartialEq, Eq, Hash))]
pub enum MeasureSubject {
    /// `subjectCodeableConcept`
    CodeableConcept(Box<CodeableConcept>),
    /// `subjectReference`
    #[fhir(target = ["Group"])]
    Reference(Box<Reference>),
}

/// Provides a description of an individual term used within the measure.
///
/// The element `Measure.term`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Measure.term",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct MeasureTerm {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// What term?
    pub code: Option<Box<CodeableConcept>>,
    /// Meaning of the term.
    pub definition: Option<Markdown>,
}

/// A group of population criteria for the measure.
///
/// The element `Measure.group`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Measure.group",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct MeasureGroup {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Unique id for group in measure.
    #[fhir(invariant(
        key = "mea-2",
        severity = warning,
        expr = "$this.length() <= 255",
        human = "Link ids should be 255 characters or less"
    ))]
    pub link_id: Option<FhirString>,
    /// Title of the group. This title is expected in the corresponding MeasureReport.group.title.
    pub title: Option<FhirString>,
    /// Meaning of the group.
    pub code: Option<Box<CodeableConcept>>,
    /// Summary description.
    pub description: Option<Markdown>,
    /// Indicates whether the measure is used to examine a process, an outcome over time, a
    /// patient-reported outcome, or a structure measure such as utilization.
    #[fhir(summary)]
    pub r#type: Vec<CodeableConcept>,
    /// E.g. Patient, Practitioner, RelatedPerson, Organization, Location, Device.
    #[fhir(choice = "subject")]
    pub subject: Option<MeasureGroupSubject>,
    /// Population basis.
    #[fhir(summary)]
    pub basis: Option<Code<FhirTypes>>,
    /// Population basis requirements.
    #[fhir(invariant(
        key = "mea-7",
        expr = "dateFilter.exists().not() and valueFilter.exists().not() and limit.exists().not() and sort.exists().not()",
        human = "Basis requirements SHALL have a type, MAY have profile and codeFilter elements, and SHALL NOT specify dateFilter, valueFilter, limit, or sort"
    ))]
    pub basis_requirement: Vec<DataRequirement>,
    /// Indicates how the calculation is performed for the measure, including proportion, ratio,
    /// continuous-variable, and cohort.
    #[fhir(summary)]
    pub scoring: Option<Box<CodeableConcept>>,
    /// What units?
    #[fhir(summary)]
    pub scoring_unit: Option<Box<CodeableConcept>>,
    /// How many decimals (The number of decimal places to include in the score when the score is a
    /// decimal-valued result).
    #[fhir(summary)]
    pub scoring_precision: Option<PositiveInt>,
    /// If this is a composite measure, the scoring method used to combine the component measures to
    /// determine the composite score.
    #[fhir(summary)]
    pub composite_scoring: Option<Box<CodeableConcept>>,
    /// A component of a composite measure.
    pub component: Vec<MeasureGroupComponent>,
    /// How is rate aggregation performed for this measure.
    #[fhir(summary)]
    pub rate_aggregation: Option<Markdown>,
    /// Information on whether an increase or decrease in score is the preferred result (e.g., a
    /// higher score indicates better quality OR a lower score indicates better quality OR quality
    /// is within a range).
    #[fhir(summary)]
    pub improvement_notation: Option<Box<CodeableConcept>>,
    /// Explanation of improvement notation.
    #[fhir(summary)]
    pub improvement_notation_guidance: Option<Markdown>,
    /// Logic used by the measure group.
    pub library: Vec<Canonical>,
    /// Population criteria.
    pub population: Vec<MeasureGroupPopulation>,
    /// Stratifier criteria for the measure.
    pub stratifier: Vec<MeasureGroupStratifier>,
}

/// The types that `Measure.group.subject[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R6Ballot3, derive(Debug, PartialEq, Eq, Hash))]
pub enum MeasureGroupSubject {
    /// `subjectCodeableConcept`
    CodeableConcept(Box<CodeableConcept>),
    /// `subjectReference`
    #[fhir(target = ["Group"])]
    Reference(Box<Reference>),
}

/// If this is a composite measure, a component of the composite.
///
/// The element `Measure.group.component`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Measure.group.component",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct MeasureGroupComponent {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// What measure?
    pub measure: Option<Canonical>,
    /// What group?
    pub group_id: Option<FhirString>,
    /// What weight?
    pub weight: Option<Decimal>,
}

/// A population criteria for the measure.
///
/// The element `Measure.group.population`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Measure.group.population",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct MeasureGroupPopulation {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Unique id for population in measure.
    #[fhir(invariant(
        key = "mea-3",
        severity = warning,
        expr = "$this.length() <= 255",
        human = "Link ids should be 255 characters or less"
    ))]
    pub link_id: Option<FhirString>,
    /// Title of the group's population. This title is expected in the corresponding
    /// MeasureReport.group.population.title.
    pub title: Option<FhirString>,
    /// The type of population criteria.
    pub code: Option<Box<CodeableConcept>>,
    /// The human readable description of this population criteria.
    pub description: Option<Markdown>,
    /// The criteria that defines this population.
    pub criteria: Option<Box<Expression>>,
    /// A group resource that defines this population.
    #[fhir(target = ["Group"])]
    pub group_definition: Option<Box<Reference>>,
    /// Which population.
    pub input_population_id: Option<FhirString>,
    /// Aggregation method for a measure score (e.g. sum, average, median, minimum, maximum, count).
    pub aggregate_method: Option<Box<CodeableConcept>>,
}

/// A stratifier for the measure, specified as either a criteria expression, or a set of components
/// that define value-based stratifier expressions.
///
/// The element `Measure.group.stratifier`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Measure.group.stratifier",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct MeasureGroupStratifier {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Unique id for stratifier in measure.
    #[fhir(invariant(
        key = "mea-4",
        severity = warning,
        expr = "$this.length() <= 255",
        human = "Link ids should be 255 characters or less"
    ))]
    pub link_id: Option<FhirString>,
    /// Title of a group's stratifier. This title is expected in the corresponding
    /// MeasureReport.group.title.
    pub title: Option<FhirString>,
    /// Meaning of the stratifier.
    pub code: Option<Box<CodeableConcept>>,
    /// The human readable description of this stratifier.
    pub description: Option<Markdown>,
    /// How the measure should be stratified.
    pub criteria: Option<Box<Expression>>,
    /// A group resource that defines this population.
    #[fhir(target = ["Group"])]
    pub group_definition: Option<Box<Reference>>,
    /// Stratifier criteria component for the measure.
    pub component: Vec<MeasureGroupStratifierComponent>,
}

/// A component of a value-based stratifier for the measure report, specified as either the name of
/// a valid CQL expression defined within a referenced library or a valid FHIR Resource Path.
///
/// The element `Measure.group.stratifier.component`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Measure.group.stratifier.component",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct MeasureGroupStratifierComponent {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Unique id for stratifier component in measure.
    #[fhir(invariant(
        key = "mea-5",
        severity = warning,
        expr = "$this.length() <= 255",
        human = "Link ids should be 255 characters or less"
    ))]
    pub link_id: Option<FhirString>,
    /// Meaning of the stratifier component.
    pub code: Option<Box<CodeableConcept>>,
    /// The human readable description of this stratifier component.
    pub description: Option<Markdown>,
    /// Component of how the measure should be stratified.
    pub criteria: Option<Box<Expression>>,
    /// A group resource that defines this population.
    #[fhir(target = ["Group"])]
    pub group_definition: Option<Box<Reference>>,
    /// What stratum values?
    pub value_set: Option<Canonical>,
    /// What units?
    pub unit: Option<FhirString>,
}

/// The supplemental data criteria for the measure report, specified as either the name of a valid
/// CQL expression within a referenced library, or a valid FHIR Resource Path.
///
/// The element `Measure.supplementalData`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Measure.supplementalData",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct MeasureSupplementalData {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Unique id for supplementalData in measure.
    #[fhir(invariant(
        key = "mea-6",
        severity = warning,
        expr = "$this.length() <= 255",
        human = "Link ids should be 255 characters or less"
    ))]
    pub link_id: Option<FhirString>,
    /// Meaning of the supplemental data.
    pub code: Option<Box<CodeableConcept>>,
    /// An indicator of the intended usage for the supplemental data element.
    pub usage: Vec<CodeableConcept>,
    /// The human readable description of this supplemental data.
    pub description: Option<Markdown>,
    /// Expression describing additional data to be reported.
    #[fhir(required)]
    pub criteria: Option<Box<Expression>>,
    /// What supplemental data values?
    pub value_set: Option<Canonical>,
    /// What units?
    pub unit: Option<FhirString>,
}
