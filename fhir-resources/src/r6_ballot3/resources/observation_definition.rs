use crate::r6_ballot3::prelude::*;
use crate::r6_ballot3::{
    AdministrativeGender, CodeableConcept, CodeableReference, Coding, ContactDetail, Extension,
    Identifier, Meta, Narrative, ObservationDataType, ObservationRangeCategory, Period,
    PublicationStatus, Range, Reference, Resource, UsageContext, base,
};

/// Set of definitional characteristics for a kind of observation or measurement produced or
/// consumed by an orderable health care service.
///
/// See <https://hl7.org/fhir/6.0.0-ballot3/observationdefinition.html>.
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
    key = "obd-0",
    expr = "permittedUnit.exists() implies permittedDataType.exists(value = 'Quantity')",
    human = "If permittedUnit exists, then permittedDataType=Quantity must exist."
))]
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
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Logical canonical URL to reference this ObservationDefinition (globally unique).
    #[fhir(summary)]
    pub url: Option<Uri>,
    /// Business identifier of the ObservationDefinition.
    #[fhir(summary)]
    pub identifier: Option<Box<Identifier>>,
    /// Business version of the ObservationDefinition.
    #[fhir(summary)]
    pub version: Option<FhirString>,
    /// How to compare versions.
    #[fhir(choice = "versionAlgorithm", summary)]
    pub version_algorithm: Option<ObservationDefinitionVersionAlgorithm>,
    /// Name for this ObservationDefinition (computer friendly).
    #[fhir(summary)]
    pub name: Option<FhirString>,
    /// Name for this ObservationDefinition (human friendly).
    #[fhir(summary)]
    pub title: Option<FhirString>,
    /// The current state of the ObservationDefinition.
    #[fhir(required, summary, modifier)]
    pub status: Option<Code<PublicationStatus>>,
    /// If For testing only - never for real usage.
    #[fhir(summary)]
    pub experimental: Option<Boolean>,
    /// Date last changed.
    #[fhir(summary)]
    pub date: Option<DateTime>,
    /// The name of the individual or organization that published the ObservationDefinition.
    #[fhir(summary)]
    pub publisher: Option<FhirString>,
    /// Contact details for the publisher.
    #[fhir(summary)]
    pub contact: Vec<ContactDetail>,
    /// Natural language description of the ObservationDefinition.
    pub description: Option<Markdown>,
    /// Content intends to support these contexts.
    #[fhir(summary)]
    pub use_context: Vec<UsageContext>,
    /// Jurisdiction of the authority that maintains the this ObservationDefinition (if applicable).
    #[fhir(summary)]
    pub jurisdiction: Vec<CodeableConcept>,
    /// Why this ObservationDefinition is defined.
    pub purpose: Option<Markdown>,
    /// Notice about intellectual property ownership, can include restrictions on use.
    pub copyright: Option<Markdown>,
    /// Copyright holder and year(s).
    pub copyright_label: Option<FhirString>,
    /// When ObservationDefinition was approved by publisher.
    pub approval_date: Option<Date>,
    /// Date on which the asset content was last reviewed by the publisher.
    pub last_review_date: Option<Date>,
    /// The effective date range for the ObservationDefinition.
    #[fhir(summary)]
    pub effective_period: Option<Box<Period>>,
    /// Based on FHIR definition of another observation.
    #[fhir(summary)]
    pub derived_from_canonical: Vec<Canonical>,
    /// Based on external definition.
    #[fhir(summary)]
    pub derived_from_uri: Vec<Uri>,
    /// Type of subject for the defined observation.
    #[fhir(summary)]
    pub subject: Vec<CodeableConcept>,
    /// Desired kind of performer for such kind of observation.
    #[fhir(summary)]
    pub performer_type: Option<Box<CodeableConcept>>,
    /// General type of observation.
    #[fhir(summary)]
    pub category: Vec<CodeableConcept>,
    /// Type of observation.
    #[fhir(required, summary)]
    pub code: Option<Box<CodeableConcept>>,
    /// The data types allowed for the value element of the instance observations conforming to this
    /// ObservationDefinition.
    pub permitted_data_type: Vec<Code<ObservationDataType>>,
    /// Multiple results allowed for conforming observations.
    pub multiple_results_allowed: Option<Boolean>,
    /// Body structure to be observed.
    #[fhir(target = ["BodyStructure"])]
    pub body_structure: Option<Box<CodeableReference>>,
    /// Method used to produce the observation.
    pub method: Option<Box<CodeableConcept>>,
    /// Kind of specimen used by this type of observation.
    #[fhir(target = ["SpecimenDefinition"])]
    pub specimen: Vec<Reference>,
    /// Measurement device or model of device.
    #[fhir(choice = "device")]
    pub device: Option<ObservationDefinitionDevice>,
    /// The preferred name to be used when reporting the observation results.
    pub preferred_report_name: Option<FhirString>,
    /// Unit for quantitative results.
    pub permitted_unit: Vec<Coding>,
    /// Set of qualified values for observation results.
    pub qualified_value: Vec<ObservationDefinitionQualifiedValue>,
    /// Definitions of related resources belonging to this kind of observation group.
    #[fhir(target = ["ObservationDefinition", "Questionnaire"])]
    pub has_member: Vec<Reference>,
    /// Component results.
    pub component: Vec<ObservationDefinitionComponent>,
}

/// The types that `ObservationDefinition.versionAlgorithm[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R6Ballot3, derive(Debug, PartialEq, Eq, Hash))]
pub enum ObservationDefinitionVersionAlgorithm {
    /// `versionAlgorithmString`
    String(FhirString),
    /// `versionAlgorithmCoding`
    Coding(Box<Coding>),
}

/// The types that `ObservationDefinition.device[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R6Ballot3, derive(Debug, PartialEq, Eq, Hash))]
pub enum ObservationDefinitionDevice {
    /// `deviceReference`
    #[fhir(target = ["Device"])]
    Reference(Box<Reference>),
    /// `deviceCanonical`
    Canonical(Canonical),
}

/// A set of qualified values associated with a context and a set of conditions - provides a range
/// for quantitative and ordinal observations and a collection of value sets for qualitative
/// observations.
///
/// The element `ObservationDefinition.qualifiedValue`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "ObservationDefinition.qualifiedValue",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct ObservationDefinitionQualifiedValue {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Context qualifier for the set of qualified values.
    pub context: Option<Box<CodeableConcept>>,
    /// Targetted population for the set of qualified values.
    pub applies_to: Vec<CodeableConcept>,
    /// The sex parameter for clinical use this set of qualified values applies to.
    pub sex_parameter_for_clinical_use: Option<Code<AdministrativeGender>>,
    /// Applicable age range for the set of qualified values.
    pub age: Option<Box<Range>>,
    /// Applicable gestational age range for the set of qualified values.
    pub gestational_age: Option<Box<Range>>,
    /// Validity criterion for the qualified value.
    pub condition: Option<FhirString>,
    /// The category of range of values for continuous or ordinal observations that match the
    /// criteria of this set of qualified values.
    pub range_category: Option<Code<ObservationRangeCategory>>,
    /// The range for continuous or ordinal observations.
    pub range: Option<Box<Range>>,
    /// Value set of valid coded values as part of this set of qualified values.
    pub valid_coded_value_set: Option<Canonical>,
    /// Value set of normal coded values as part of this set of qualified values.
    pub normal_coded_value_set: Option<Canonical>,
    /// Value set of abnormal coded values as part of this set of qualified values.
    pub abnormal_coded_value_set: Option<Canonical>,
    /// Value set of critical coded values as part of this set of qualified values.
    pub critical_coded_value_set: Option<Canonical>,
    /// Expected coded interpretation values.
    pub interpretation: Vec<CodeableConcept>,
}

/// Some observations have multiple component observations, expressed as separate code value pairs.
///
/// The element `ObservationDefinition.component`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "ObservationDefinition.component",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
#[fhir(invariant(
    key = "obd-1",
    expr = "permittedUnit.exists() implies permittedDataType.exists(value = 'Quantity')",
    human = "If permittedUnit exists, then permittedDataType=Quantity must exist."
))]
pub struct ObservationDefinitionComponent {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Type of observation.
    #[fhir(required)]
    pub code: Option<Box<CodeableConcept>>,
    /// The data types allowed for the value element of the instance of this component observations.
    pub permitted_data_type: Vec<Code<ObservationDataType>>,
    /// Unit for quantitative results.
    pub permitted_unit: Vec<Coding>,
    /// Set of qualified values for observation results.
    pub qualified_value: Vec<ObservationDefinitionQualifiedValue>,
}
