use crate::r6_ballot3::prelude::*;
use crate::r6_ballot3::{DoseLimitScope, Duration, Expression, Extension, Quantity, base};

/// Safety Details about the usage of the medication.
#[derive(Clone, FhirElement)]
#[fhir(
    extends = base::BackboneType,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct DosageSafety {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// A dose limit for safe use of the medication.
    #[fhir(summary)]
    pub dose_limit: Vec<DosageSafetyDoseLimit>,
    /// What to do if the instructions lead to exceeding the dose limits.
    #[fhir(summary)]
    pub if_exceeded: Option<FhirString>,
}

/// A dose limit for safe use of the medication.
///
/// The element `DosageSafety.doseLimit`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "DosageSafety.doseLimit",
    extends = base::Element,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct DosageSafetyDoseLimit {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Quantity that is safe to use.
    #[fhir(choice = "value", required, summary)]
    pub value: Option<DosageSafetyDoseLimitValue>,
    /// dosage | period | administration | lifetime - The scope of the dose limitation.
    #[fhir(required, summary)]
    pub scope: Option<Code<DoseLimitScope>>,
    /// The period over which the quantity is safe to use (if scope = period).
    #[fhir(summary)]
    pub period: Option<Box<Duration>>,
    /// Additional notes about the dose limit.
    #[fhir(summary)]
    pub text: Option<FhirString>,
}

/// The types that `DosageSafety.doseLimit.value[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R6Ballot3, derive(Debug, PartialEq, Eq, Hash))]
pub enum DosageSafetyDoseLimitValue {
    /// `valueInteger`
    Integer(Integer),
    /// `valueQuantity`
    Quantity(Box<Quantity>),
    /// `valueExpression`
    Expression(Box<Expression>),
}
