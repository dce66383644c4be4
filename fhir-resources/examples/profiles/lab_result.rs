//! A laboratory result: bindings, a narrowed choice, rules by path, and a rule in Rust.

use fhir_resources::prelude::*;
use fhir_resources::r5::*;

/// One result from the laboratory, coded in LOINC.
#[derive(Debug, Clone, PartialEq, FhirResource)]
#[fhir(base = Observation, url = "https://example.org/StructureDefinition/lab-result")]
#[fhir(invariant(
    key = "lab-1",
    expr = "status = 'final' implies issued.exists()",
    human = "A final result says when it was issued"
))]
pub struct LabResult {
    #[fhir(binding = ["preliminary", "final", "corrected"])]
    pub status: Code<ObservationStatus>,
    #[fhir(slice = category, by = "$this")]
    #[fhir(pattern = coding("http://terminology.hl7.org/CodeSystem/observation-category", "laboratory"))]
    pub laboratory: CodeableConcept,
    #[fhir(element(coding, by = system))]
    #[fhir(element(coding:loinc, min = 1, max = 1))]
    #[fhir(element(coding:loinc.system, required, fixed = "http://loinc.org"))]
    #[fhir(element(coding:loinc.code, required))]
    pub code: CodeableConcept,
    #[fhir(target = Patient)]
    pub subject: Reference,
    pub effective: DateTime,
    pub issued: Option<Instant>,
    pub value: LabValue,
    #[fhir(binding = Flag)]
    pub interpretation: Option<CodeableConcept>,
    #[fhir(target = Specimen)]
    pub specimen: Option<Reference>,
    #[fhir(rule(key = "lab-2", check = runs_upwards, human = "A range's low end is not above its high end"))]
    pub reference_range: Vec<ObservationReferenceRange>,
    #[fhir(rest)]
    pub rest: Rest<Observation>,
}

fn runs_upwards(range: &ObservationReferenceRange) -> bool {
    let order = || {
        range
            .low
            .as_ref()?
            .value
            .as_ref()?
            .cmp_value(range.high.as_ref()?.value.as_ref()?)
    };
    order().is_none_or(|order| order.is_le())
}

/// What a test found.
#[derive(Debug, Clone, PartialEq, FhirChoice)]
#[fhir(base = ObservationValue)]
pub enum LabValue {
    Quantity(UcumQuantity),
    #[fhir(element(coding, required))]
    CodeableConcept(CodeableConcept),
    #[fhir(max_length = 200)]
    String(FhirString),
}

/// A number with a UCUM unit.
#[derive(Debug, Clone, PartialEq, FhirElement)]
#[fhir(base = Quantity, url = "https://example.org/StructureDefinition/ucum-quantity")]
pub struct UcumQuantity {
    pub value: Decimal,
    #[fhir(fixed = "http://unitsofmeasure.org")]
    pub system: Uri,
    pub code: Code,
    #[fhir(rest)]
    pub rest: Rest<Quantity>,
}

/// Where a result lies against its range.
#[derive(Debug, Clone, Copy, PartialEq, FhirCode)]
#[fhir(system = "http://terminology.hl7.org/CodeSystem/v3-ObservationInterpretation")]
pub enum Flag {
    #[fhir(rename = "L")]
    Low,
    #[fhir(rename = "N")]
    Normal,
    #[fhir(rename = "H")]
    High,
}
