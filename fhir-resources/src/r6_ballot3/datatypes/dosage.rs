use crate::r6_ballot3::prelude::*;
use crate::r6_ballot3::{
    CodeableConcept, DosageCondition, DosageSafety, Expression, Extension, Quantity, Range, Ratio,
    Timing, base,
};

/// Indicates how the medication is/was taken or should be taken by the patient.
#[derive(Clone, FhirElement)]
#[fhir(
    extends = base::BackboneType,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
#[fhir(invariant(
    key = "dos-1",
    expr = "asNeededFor.empty() or asNeeded.empty() or asNeeded",
    human = "AsNeededFor can only be set if AsNeeded is empty or true"
))]
pub struct Dosage {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Whether the dosage applies (e.g. as a whole) (any can be true).
    #[fhir(summary)]
    pub condition: Vec<DosageCondition>,
    /// Free text dosage instructions e.g. SIG.
    #[fhir(summary)]
    pub text: Option<FhirString>,
    /// Supplemental instruction or warnings to the patient - e.g. "with meals", "may cause
    /// drowsiness".
    #[fhir(summary)]
    pub additional_instruction: Vec<CodeableConcept>,
    /// Patient or consumer oriented instructions.
    #[fhir(summary)]
    pub patient_instruction: Option<FhirString>,
    /// When medication should be administered.
    #[fhir(summary)]
    pub timing: Option<Box<Timing>>,
    /// Take "as needed".
    #[fhir(summary)]
    pub as_needed: Option<Boolean>,
    /// Take "as needed" (for x).
    #[fhir(summary)]
    pub as_needed_for: Vec<CodeableConcept>,
    /// Body site to administer to.
    #[fhir(summary)]
    pub site: Option<Box<CodeableConcept>>,
    /// How drug should enter body.
    #[fhir(summary)]
    pub route: Option<Box<CodeableConcept>>,
    /// Technique for administering medication.
    #[fhir(summary)]
    pub method: Option<Box<CodeableConcept>>,
    /// Amount of medication administered, to be administered or typical amount to be administered.
    #[fhir(summary)]
    pub dose_and_rate: Vec<DosageDoseAndRate>,
    /// Safety Information about the this dosage instructions.
    #[fhir(summary)]
    pub safety: Option<Box<DosageSafety>>,
}

/// Depending on the resource,this is the amount of medication administered, to be administered or
/// typical amount to be administered.
///
/// The element `Dosage.doseAndRate`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Dosage.doseAndRate",
    extends = base::Element,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct DosageDoseAndRate {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// The kind of dose or rate specified.
    #[fhir(summary)]
    pub r#type: Option<Box<CodeableConcept>>,
    /// Amount of medication per dose.
    #[fhir(choice = "dose", summary)]
    pub dose: Option<DosageDoseAndRateDose>,
    /// Amount of medication per unit of time.
    #[fhir(choice = "rate", summary)]
    pub rate: Option<DosageDoseAndRateRate>,
}

/// The types that `Dosage.doseAndRate.dose[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R6Ballot3, derive(Debug, PartialEq, Eq, Hash))]
pub enum DosageDoseAndRateDose {
    /// `doseRange`
    Range(Box<Range>),
    /// `doseQuantity`
    #[fhir(profile = "http://hl7.org/fhir/StructureDefinition/SimpleQuantity")]
    Quantity(Box<Quantity>),
    /// `doseExpression`
    Expression(Box<Expression>),
}

/// The types that `Dosage.doseAndRate.rate[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R6Ballot3, derive(Debug, PartialEq, Eq, Hash))]
pub enum DosageDoseAndRateRate {
    /// `rateRatio`
    Ratio(Box<Ratio>),
    /// `rateRange`
    Range(Box<Range>),
    /// `rateQuantity`
    #[fhir(profile = "http://hl7.org/fhir/StructureDefinition/SimpleQuantity")]
    Quantity(Box<Quantity>),
    /// `rateExpression`
    Expression(Box<Expression>),
}
