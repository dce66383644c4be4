use crate::r4b::prelude::*;
use crate::r4b::{CodeableConcept, Extension, Quantity, Range, Ratio, Timing, base};

/// Indicates how the medication is/was taken or should be taken by the patient.
#[derive(Clone, FhirElement)]
#[fhir(extends = base::BackboneElement, release = R4B, derive(Debug, Default, PartialEq, Eq, Hash))]
pub struct Dosage {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// The order of the dosage instructions.
    #[fhir(summary)]
    pub sequence: Option<Integer>,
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
    /// Take "as needed" (for x).
    #[fhir(choice = "asNeeded", summary)]
    pub as_needed: Option<DosageAsNeeded>,
    /// Body site to administer to.
    #[fhir(summary)]
    pub site: Option<Box<CodeableConcept>>,
    /// How drug should enter body.
    #[fhir(summary)]
    pub route: Option<Box<CodeableConcept>>,
    /// Technique for administering medication.
    #[fhir(summary)]
    pub method: Option<Box<CodeableConcept>>,
    /// Amount of medication administered.
    #[fhir(summary)]
    pub dose_and_rate: Vec<DosageDoseAndRate>,
    /// Upper limit on medication per unit of time.
    #[fhir(summary)]
    pub max_dose_per_period: Option<Box<Ratio>>,
    /// Upper limit on medication per administration.
    #[fhir(
        summary,
        profile = "http://hl7.org/fhir/StructureDefinition/SimpleQuantity"
    )]
    pub max_dose_per_administration: Option<Box<Quantity>>,
    /// Upper limit on medication per lifetime of the patient.
    #[fhir(
        summary,
        profile = "http://hl7.org/fhir/StructureDefinition/SimpleQuantity"
    )]
    pub max_dose_per_lifetime: Option<Box<Quantity>>,
}

/// The types that `Dosage.asNeeded[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R4B, derive(Debug, PartialEq, Eq, Hash))]
pub enum DosageAsNeeded {
    /// `asNeededBoolean`
    Boolean(Boolean),
    /// `asNeededCodeableConcept`
    CodeableConcept(Box<CodeableConcept>),
}

/// The amount of medication administered.
///
/// The element `Dosage.doseAndRate`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Dosage.doseAndRate",
    extends = base::Element,
    release = R4B,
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
#[fhir(release = R4B, derive(Debug, PartialEq, Eq, Hash))]
pub enum DosageDoseAndRateDose {
    /// `doseRange`
    Range(Box<Range>),
    /// `doseQuantity`
    #[fhir(profile = "http://hl7.org/fhir/StructureDefinition/SimpleQuantity")]
    Quantity(Box<Quantity>),
}

/// The types that `Dosage.doseAndRate.rate[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R4B, derive(Debug, PartialEq, Eq, Hash))]
pub enum DosageDoseAndRateRate {
    /// `rateRatio`
    Ratio(Box<Ratio>),
    /// `rateRange`
    Range(Box<Range>),
    /// `rateQuantity`
    #[fhir(profile = "http://hl7.org/fhir/StructureDefinition/SimpleQuantity")]
    Quantity(Box<Quantity>),
}
