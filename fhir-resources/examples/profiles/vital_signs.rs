//! HL7's vital signs profile (<http://hl7.org/fhir/StructureDefinition/vitalsigns>) as a struct.

use fhir_resources::prelude::*;
use fhir_resources::r5::*;

/// The least that a vital sign must say.
#[derive(Debug, Clone, PartialEq, FhirResource)]
#[fhir(base = Observation, url = "https://example.org/StructureDefinition/vital-signs")]
#[fhir(title = "Vital signs", status = active)]
#[fhir(invariant(
    key = "vs-2",
    expr = "(component.empty() and hasMember.empty()) implies (dataAbsentReason.exists() or value.exists())",
    human = "Without a component or a member, give a value or a reason for its absence"
))]
#[fhir(element(has_member, target = [VitalSigns, "QuestionnaireResponse", "MolecularSequence"]))]
#[fhir(element(
    derived_from,
    target = [VitalSigns, "DocumentReference", "ImagingStudy", "QuestionnaireResponse", "MolecularSequence"]
))]
pub struct VitalSigns {
    #[fhir(must_support)]
    pub status: Code<ObservationStatus>,
    #[fhir(slice = category, name = "VSCat", by = [coding.code, coding.system], must_support)]
    #[fhir(element(coding, required))]
    #[fhir(element(coding.system, required, fixed = "http://terminology.hl7.org/CodeSystem/observation-category"))]
    #[fhir(element(coding.code, required, fixed = "vital-signs"))]
    pub vital_signs: CodeableConcept,
    #[fhir(must_support)]
    #[fhir(binding(url = "http://hl7.org/fhir/ValueSet/observation-vitalsignresult", strength = extensible))]
    pub code: CodeableConcept,
    #[fhir(must_support, target = Patient)]
    pub subject: Reference,
    #[fhir(must_support)]
    pub effective: VitalSignsTime,
    #[fhir(must_support)]
    pub value: Option<ObservationValue>,
    #[fhir(must_support)]
    pub data_absent_reason: Option<CodeableConcept>,
    #[fhir(must_support)]
    pub component: Vec<VitalSignsComponent>,
    #[fhir(rest)]
    pub rest: Rest<Observation>,
}

/// When a vital sign was taken.
#[derive(Debug, Clone, PartialEq, FhirChoice)]
#[fhir(base = ObservationEffective)]
pub enum VitalSignsTime {
    #[fhir(invariant(
        key = "vs-1",
        expr = "hasValue() implies toString().length() >= 8",
        human = "Give at least the day"
    ))]
    DateTime(DateTime),
    Period(Box<Period>),
}

/// One part of a vital sign that has several.
#[derive(Debug, Clone, PartialEq, FhirElement)]
#[fhir(base = ObservationComponent)]
#[fhir(invariant(
    key = "vs-3",
    expr = "value.exists() or dataAbsentReason.exists()",
    human = "Give a value or a reason for its absence"
))]
#[fhir(element(
    value(Quantity),
    binding = "http://hl7.org/fhir/ValueSet/ucum-vitals-common"
))]
pub struct VitalSignsComponent {
    #[fhir(must_support)]
    #[fhir(binding(url = "http://hl7.org/fhir/ValueSet/observation-vitalsignresult", strength = extensible))]
    pub code: CodeableConcept,
    #[fhir(must_support)]
    pub value: Option<ObservationComponentValue>,
    #[fhir(must_support)]
    pub data_absent_reason: Option<CodeableConcept>,
    #[fhir(rest)]
    pub rest: Rest<ObservationComponent>,
}
