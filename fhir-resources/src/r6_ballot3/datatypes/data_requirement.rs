use crate::r6_ballot3::prelude::*;
use crate::r6_ballot3::{
    CodeableConcept, Coding, Duration, Extension, FhirTypes, Period, Reference, SortDirection,
    ValueFilterComparator, base,
};

/// Describes a required data item for evaluation in terms of the type of data, and optional code or
/// date-based filters of the data.
#[derive(Clone, FhirElement)]
#[fhir(extends = base::DataType, release = R6Ballot3, derive(Debug, Default, PartialEq, Eq, Hash))]
pub struct DataRequirement {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// The type of the required data.
    #[fhir(required, summary)]
    pub r#type: Option<Code<FhirTypes>>,
    /// The profile of the required data.
    #[fhir(summary)]
    pub profile: Vec<Canonical>,
    /// E.g. Patient, Practitioner, RelatedPerson, Organization, Location, Device.
    #[fhir(choice = "subject", summary)]
    pub subject: Option<DataRequirementSubject>,
    /// Indicates specific structure elements that are referenced by the knowledge module.
    #[fhir(summary)]
    pub must_support: Vec<FhirString>,
    /// What codes are expected.
    #[fhir(summary)]
    pub code_filter: Vec<DataRequirementCodeFilter>,
    /// What dates/date ranges are expected.
    #[fhir(summary)]
    pub date_filter: Vec<DataRequirementDateFilter>,
    /// What values are expected.
    #[fhir(summary)]
    pub value_filter: Vec<DataRequirementValueFilter>,
    /// Number of results.
    #[fhir(summary)]
    pub limit: Option<PositiveInt>,
    /// Order of the results.
    #[fhir(summary)]
    pub sort: Vec<DataRequirementSort>,
}

/// The types that `DataRequirement.subject[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R6Ballot3, derive(Debug, PartialEq, Eq, Hash))]
pub enum DataRequirementSubject {
    /// `subjectCodeableConcept`
    CodeableConcept(Box<CodeableConcept>),
    /// `subjectReference`
    #[fhir(target = ["Group"])]
    Reference(Box<Reference>),
}

/// Code filters specify additional constraints on the data, specifying the value set of interest
/// for a particular element of the data.
///
/// The element `DataRequirement.codeFilter`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "DataRequirement.codeFilter",
    extends = base::Element,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
#[fhir(invariant(
    key = "drq-1",
    expr = "path.exists() xor searchParam.exists()",
    human = "Either a path or a searchParam must be provided, but not both"
))]
pub struct DataRequirementCodeFilter {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// A code-valued attribute to filter on.
    #[fhir(summary)]
    pub path: Option<FhirString>,
    /// A coded (token) parameter to search on.
    #[fhir(summary)]
    pub search_param: Option<FhirString>,
    /// ValueSet for the filter.
    #[fhir(summary)]
    pub value_set: Option<Canonical>,
    /// What code is expected.
    #[fhir(summary)]
    pub code: Vec<Coding>,
}

/// Date filters specify additional constraints on the data in terms of the applicable date range
/// for specific elements.
///
/// The element `DataRequirement.dateFilter`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "DataRequirement.dateFilter",
    extends = base::Element,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
#[fhir(invariant(
    key = "drq-2",
    expr = "path.exists() xor searchParam.exists()",
    human = "Either a path or a searchParam must be provided, but not both"
))]
pub struct DataRequirementDateFilter {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// A date-valued attribute to filter on.
    #[fhir(summary)]
    pub path: Option<FhirString>,
    /// A date valued parameter to search on.
    #[fhir(summary)]
    pub search_param: Option<FhirString>,
    /// The value of the filter, as a Period, DateTime, or Duration value.
    #[fhir(choice = "value", summary)]
    pub value: Option<DataRequirementDateFilterValue>,
}

/// The types that `DataRequirement.dateFilter.value[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R6Ballot3, derive(Debug, PartialEq, Eq, Hash))]
pub enum DataRequirementDateFilterValue {
    /// `valueDateTime`
    DateTime(DateTime),
    /// `valuePeriod`
    Period(Box<Period>),
    /// `valueDuration`
    Duration(Box<Duration>),
}

/// Value filters specify additional constraints on the data for elements other than code-valued or
/// date-valued.
///
/// The element `DataRequirement.valueFilter`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "DataRequirement.valueFilter",
    extends = base::Element,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct DataRequirementValueFilter {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// An attribute to filter on.
    #[fhir(summary)]
    pub path: Option<FhirString>,
    /// A parameter to search on.
    #[fhir(summary)]
    pub search_param: Option<FhirString>,
    /// The comparator to be used to determine whether the value is matching.
    #[fhir(summary)]
    pub comparator: Option<Code<ValueFilterComparator>>,
    /// The value of the filter, as a Period, DateTime, or Duration value.
    #[fhir(choice = "value", summary)]
    pub value: Option<DataRequirementValueFilterValue>,
}

/// The types that `DataRequirement.valueFilter.value[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R6Ballot3, derive(Debug, PartialEq, Eq, Hash))]
pub enum DataRequirementValueFilterValue {
    /// `valueDateTime`
    DateTime(DateTime),
    /// `valuePeriod`
    Period(Box<Period>),
    /// `valueDuration`
    Duration(Box<Duration>),
}

/// Specifies the order of the results to be returned.
///
/// The element `DataRequirement.sort`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "DataRequirement.sort",
    extends = base::Element,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct DataRequirementSort {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// The name of the attribute to perform the sort.
    #[fhir(required, summary)]
    pub path: Option<FhirString>,
    /// The direction of the sort, ascending or descending.
    #[fhir(required, summary)]
    pub direction: Option<Code<SortDirection>>,
}
