use crate::r4b::prelude::*;
use crate::r4b::{
    CodeableConcept, ContactDetail, Expression, Extension, Identifier, MeasureImprovementNotation,
    Meta, Narrative, Period, PublicationStatus, Reference, RelatedArtifact, Resource, UsageContext,
    base,
};

/// The Measure resource provides the definition of a quality measure.
///
/// See <https://hl7.org/fhir/R4B/measure.html>.
#[derive(Clone, FhirResource)]
#[fhir(extends = base::DomainResource, release = R4B, derive(Debug, Default, PartialEq, Eq, Hash))]
#[fhir(invariant(
    key = "cnl-0",
    severity = warning,
    expr = "name.hasValue() implies name.matches('^[A-Z]([A-Za-z0-9_]){0,254}$')",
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
    #[fhir(modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Canonical identifier for this measure, represented as a URI (globally unique).
    #[fhir(summary)]
    pub url: Option<Uri>,
    /// Additional identifier for the measure.
    #[fhir(summary)]
    pub identifier: Vec<Identifier>,
    /// Business version of the measure.
    #[fhir(summary)]
    pub version: Option<FhirString>,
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
    /// For testing purposes, not real usage.
    #[fhir(summary)]
    pub experimental: Option<Boolean>,
    /// E.g. Patient, Practitioner, RelatedPerson, Organization, Location, Device.
    #[fhir(choice = "subject")]
    pub subject: Option<MeasureSubject>,
    /// Date last changed.
    #[fhir(summary)]
    pub date: Option<DateTime>,
    /// Name of the publisher (organization or individual).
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
    /// Intended jurisdiction for measure (if applicable).
    #[fhir(summary)]
    pub jurisdiction: Vec<CodeableConcept>,
    /// Why this measure is defined.
    pub purpose: Option<Markdown>,
    /// Describes the clinical usage of the measure.
    pub usage: Option<FhirString>,
    /// Use and/or publishing restrictions.
    pub copyright: Option<Markdown>,
    /// When the measure was approved by publisher.
    pub approval_date: Option<Date>,
    /// When the measure was last reviewed.
    pub last_review_date: Option<Date>,
    /// When the measure is expected to be used.
    #[fhir(summary)]
    pub effective_period: Option<Box<Period>>,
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
    pub related_artifact: Vec<RelatedArtifact>,
    /// Logic used by the measure.
    pub library: Vec<Canonical>,
    /// Disclaimer for use of the measure or its referenced content.
    #[fhir(summary)]
    pub disclaimer: Option<Markdown>,
    /// Indicates how the calculation is performed for the measure, including proportion, ratio,
    /// continuous-variable, and cohort.
    #[fhir(summary)]
    pub scoring: Option<Box<CodeableConcept>>,
    /// If this is a composite measure, the scoring method used to combine the component measures to
    /// determine the composite score.
    #[fhir(summary)]
    pub composite_scoring: Option<Box<CodeableConcept>>,
    /// Indicates whether the measure is used to examine a process, an outcome over time, a
    /// patient-reported outcome, or a structure measure such as utilization.
    #[fhir(summary)]
    pub r#type: Vec<CodeableConcept>,
    /// How risk adjustment is applied for this measure.
    #[fhir(summary)]
    pub risk_adjustment: Option<FhirString>,
    /// How is rate aggregation performed for this measure.
    #[fhir(summary)]
    pub rate_aggregation: Option<FhirString>,
    /// Detailed description of why the measure exists.
    #[fhir(summary)]
    pub rationale: Option<Markdown>,
    /// Summary of clinical guidelines.
    #[fhir(summary)]
    pub clinical_recommendation_statement: Option<Markdown>,
    /// Information on whether an increase or decrease in score is the preferred result (e.g., a
    /// higher score indicates better quality OR a lower score indicates better quality OR quality
    /// is within a range).
    #[fhir(
        summary,
        binding(url = "http://hl7.org/fhir/ValueSet/measure-improvement-notation", codes = MeasureImprovementNotation)
    )]
    pub improvement_notation: Option<Box<CodeableConcept>>,
    /// Defined terms used in the measure documentation.
    #[fhir(summary)]
    pub definition: Vec<Markdown>,
    /// Additional guidance for implementers.
    #[fhir(summary)]
    pub guidance: Option<Markdown>,
    /// Population criteria group.
    pub group: Vec<MeasureGroup>,
    /// What other data should be reported with the measure.
    pub supplemental_data: Vec<MeasureSupplementalData>,
}

/// The types that `Measure.subject[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R4B, derive(Debug, PartialEq, Eq, Hash))]
pub enum MeasureSubject {
    /// `subjectCodeableConcept`
    CodeableConcept(Box<CodeableConcept>),
    /// `subjectReference`
    #[fhir(target = ["Group"])]
    Reference(Box<Reference>),
}

/// A group of population criteria for the measure.
///
/// The element `Measure.group`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Measure.group",
    extends = base::BackboneElement,
    release = R4B,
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
    /// Meaning of the group.
    pub code: Option<Box<CodeableConcept>>,
    /// Summary description.
    pub description: Option<FhirString>,
    /// Population criteria.
    pub population: Vec<MeasureGroupPopulation>,
    /// Stratifier criteria for the measure.
    pub stratifier: Vec<MeasureGroupStratifier>,
}

/// A population criteria for the measure.
///
/// The element `Measure.group.population`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Measure.group.population",
    extends = base::BackboneElement,
    release = R4B,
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
    /// The type of population criteria.
    pub code: Option<Box<CodeableConcept>>,
    /// The human readable description of this population criteria.
    pub description: Option<FhirString>,
    /// The criteria that defines this population.
    #[fhir(required)]
    pub criteria: Option<Box<Expression>>,
}

/// The stratifier criteria for the measure report, specified as either the name of a valid CQL
/// expression defined within a referenced library or a valid FHIR Resource Path.
///
/// The element `Measure.group.stratifier`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Measure.group.stratifier",
    extends = base::BackboneElement,
    release = R4B,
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
    /// Meaning of the stratifier.
    pub code: Option<Box<CodeableConcept>>,
    /// The human readable description of this stratifier.
    pub description: Option<FhirString>,
    /// How the measure should be stratified.
    pub criteria: Option<Box<Expression>>,
    /// Stratifier criteria component for the measure.
    pub component: Vec<MeasureGroupStratifierComponent>,
}

/// A component of the stratifier criteria for the measure report, specified as either the name of a
/// valid CQL expression defined within a referenced library or a valid FHIR Resource Path.
///
/// The element `Measure.group.stratifier.component`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Measure.group.stratifier.component",
    extends = base::BackboneElement,
    release = R4B,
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
    /// Meaning of the stratifier component.
    pub code: Option<Box<CodeableConcept>>,
    /// The human readable description of this stratifier component.
    pub description: Option<FhirString>,
    /// Component of how the measure should be stratified.
    #[fhir(required)]
    pub criteria: Option<Box<Expression>>,
}

/// The supplemental data criteria for the measure report, specified as either the name of a valid
/// CQL expression within a referenced library, or a valid FHIR Resource Path.
///
/// The element `Measure.supplementalData`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Measure.supplementalData",
    extends = base::BackboneElement,
    release = R4B,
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
    /// Meaning of the supplemental data.
    pub code: Option<Box<CodeableConcept>>,
    /// An indicator of the intended usage for the supplemental data element.
    pub usage: Vec<CodeableConcept>,
    /// The human readable description of this supplemental data.
    pub description: Option<FhirString>,
    /// Expression describing additional data to be reported.
    #[fhir(required)]
    pub criteria: Option<Box<Expression>>,
}
