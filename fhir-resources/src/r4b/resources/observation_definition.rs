use crate::r4b::prelude::*;
use crate::r4b::{
    AdministrativeGender, CodeableConcept, Extension, Identifier, Meta, Narrative,
    ObservationDataType, ObservationRangeCategory, Range, Reference, Resource, base,
};

/// Set of definitional characteristics for a kind of observation or measurement produced or
/// consumed by an orderable health care service.
///
/// See <https://hl7.org/fhir/R4B/observationdefinition.html>.
#[derive(Clone, FhirResource)]
#[fhir(extends = base::DomainResource, release = R4B, derive(Debug, Default, PartialEq, Eq, Hash))]
pub struct ObservationDefinition {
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
    /// Category of observation.
    #[fhir(summary)]
    pub category: Vec<CodeableConcept>,
    /// Type of observation (code / type).
    #[fhir(required, summary)]
    pub code: Option<Box<CodeableConcept>>,
    /// Business identifier for this ObservationDefinition instance.
    #[fhir(summary)]
    pub identifier: Vec<Identifier>,
    /// The data types allowed for the value element of the instance observations conforming to this
    /// ObservationDefinition.
    pub permitted_data_type: Vec<Code<ObservationDataType>>,
    /// Multiple results allowed.
    pub multiple_results_allowed: Option<Boolean>,
    /// Method used to produce the observation.
    pub method: Option<Box<CodeableConcept>>,
    /// Preferred report name.
    pub preferred_report_name: Option<FhirString>,
    /// Characteristics of quantitative results.
    pub quantitative_details: Option<Box<ObservationDefinitionQuantitativeDetails>>,
    /// Qualified range for continuous and ordinal observation results.
    pub qualified_interval: Vec<ObservationDefinitionQualifiedInterval>,
    /// Value set of valid coded values for the observations conforming to this
    /// ObservationDefinition.
    #[fhir(target = ["ValueSet"])]
    pub valid_coded_value_set: Option<Box<Reference>>,
    /// Value set of normal coded values for the observations conforming to this
    /// ObservationDefinition.
    #[fhir(target = ["ValueSet"])]
    pub normal_coded_value_set: Option<Box<Reference>>,
    /// Value set of abnormal coded values for the observations conforming to this
    /// ObservationDefinition.
    #[fhir(target = ["ValueSet"])]
    pub abnormal_coded_value_set: Option<Box<Reference>>,
    /// Value set of critical coded values for the observations conforming to this
    /// ObservationDefinition.
    #[fhir(target = ["ValueSet"])]
    pub critical_coded_value_set: Option<Box<Reference>>,
}

/// Characteristics for quantitative results of this observation.
///
/// The element `ObservationDefinition.quantitativeDetails`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "ObservationDefinition.quantitativeDetails",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct ObservationDefinitionQuantitativeDetails {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Customary unit for quantitative results.
    pub customary_unit: Option<Box<CodeableConcept>>,
    /// SI unit for quantitative results.
    pub unit: Option<Box<CodeableConcept>>,
    /// SI to Customary unit conversion factor.
    pub conversion_factor: Option<Decimal>,
    /// Decimal precision of observation quantitative results.
    pub decimal_precision: Option<Integer>,
}

/// Multiple ranges of results qualified by different contexts for ordinal or continuous
/// observations conforming to this ObservationDefinition.
///
/// The element `ObservationDefinition.qualifiedInterval`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "ObservationDefinition.qualifiedInterval",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct ObservationDefinitionQualifiedInterval {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// The category of interval of values for continuous or ordinal observations conforming to this
    /// ObservationDefinition.
    pub category: Option<Code<ObservationRangeCategory>>,
    /// The interval itself, for continuous or ordinal observations.
    pub range: Option<Box<Range>>,
    /// Range context qualifier.
    pub context: Option<Box<CodeableConcept>>,
    /// Targetted population of the range.
    pub applies_to: Vec<CodeableConcept>,
    /// Sex of the population the range applies to.
    pub gender: Option<Code<AdministrativeGender>>,
    /// Applicable age range, if relevant.
    pub age: Option<Box<Range>>,
    /// Applicable gestational age range, if relevant.
    pub gestational_age: Option<Box<Range>>,
    /// Condition associated with the reference range.
    pub condition: Option<FhirString>,
}
