//! A resource that conforms to each example profile.

use serde_json::{Value, json};

pub const UCUM: &str = "http://unitsofmeasure.org";

pub fn concept(system: &str, code: &str) -> Value {
    json!({"coding": [{"system": system, "code": code}]})
}

pub fn loinc(code: &str) -> Value {
    concept("http://loinc.org", code)
}

pub fn category(code: &str) -> Value {
    concept(
        "http://terminology.hl7.org/CodeSystem/observation-category",
        code,
    )
}

pub fn other_extension() -> Value {
    json!({"url": "https://example.org/other", "valueString": "kept"})
}

/// The least that the base allows.
pub fn observation() -> Value {
    json!({"resourceType": "Observation", "status": "final", "code": {"text": "a test"}})
}

pub fn component(code: &str, value: u32, unit: &str) -> Value {
    json!({"code": loinc(code), "valueQuantity": {"value": value, "system": UCUM, "code": unit}})
}

pub fn heart_rate() -> Value {
    json!({
        "resourceType": "Observation",
        "status": "final",
        "category": [{"text": "routine"}, category("vital-signs")],
        "code": loinc("8867-4"),
        "subject": {"reference": "Patient/1"},
        "effectiveDateTime": "2026-03-14",
        "valueQuantity": {"value": 61, "system": UCUM, "code": "/min"},
    })
}

/// Its components and extensions are not in the order of the struct's fields.
pub fn blood_pressure() -> Value {
    json!({
        "resourceType": "Observation",
        "id": "reading",
        "extension": [
            other_extension(),
            {"url": "https://example.org/StructureDefinition/body-position", "valueCode": "sitting"},
        ],
        "status": "final",
        "category": [category("vital-signs")],
        "code": loinc("85354-9"),
        "subject": {"reference": "Patient/1"},
        "effectiveDateTime": "2026-03-14T09:30:00-05:00",
        "note": [{"text": "Left arm"}],
        "component": [
            component("8462-4", 80, "mm[Hg]"),
            component("8867-4", 61, "/min"),
            component("8480-6", 120, "mm[Hg]"),
        ],
    })
}

pub fn patient() -> Value {
    json!({
        "resourceType": "Patient",
        "extension": [
            {
                "url": "https://example.org/StructureDefinition/trial-enrolment",
                "extension": [
                    {"url": "site", "valueReference": {"reference": "Organization/north"}},
                    {"url": "registration", "valueString": "NCT00000001"},
                    other_extension(),
                    {"url": "site", "valueReference": {"reference": "Organization/south"}},
                ],
            },
            other_extension(),
            {"url": "https://example.org/StructureDefinition/interpreter", "valueBoolean": true},
        ],
        "identifier": [
            {"system": "https://example.org/insurer", "value": "A-1"},
            {"use": "usual", "system": "https://example.org/record-number", "value": "00012345"},
        ],
        "name": [{"family": "Example", "given": ["Pat"]}],
        "gender": "other",
        "birthDate": "1980-02",
        "generalPractitioner": [{"reference": "Practitioner/1"}],
    })
}

pub fn lab_result() -> Value {
    json!({
        "resourceType": "Observation",
        "status": "final",
        "category": [category("laboratory")],
        "code": {"coding": [
            {"system": "https://example.org/tests", "code": "HB"},
            {"system": "http://loinc.org", "code": "718-7"},
        ]},
        "subject": {"reference": "https://example.org/fhir/Patient/1"},
        "effectiveDateTime": "2026-03-14",
        "issued": "2026-03-14T11:00:00Z",
        "valueQuantity": {"value": 14.5, "unit": "g/dL", "system": UCUM, "code": "g/dL"},
        "interpretation": [concept("http://terminology.hl7.org/CodeSystem/v3-ObservationInterpretation", "N")],
        "referenceRange": [{"low": {"value": 12}, "high": {"value": 17.5}}],
    })
}

pub fn entry(id: &str, mut resource: Value) -> Value {
    resource["id"] = id.into();
    let url = format!(
        "https://example.org/fhir/{}/{id}",
        resource["resourceType"].as_str().unwrap()
    );
    json!({"fullUrl": url, "resource": resource})
}

pub fn discharge_summary() -> Value {
    let composition = json!({
        "resourceType": "Composition",
        "status": "final",
        "type": loinc("18842-5"),
        "subject": [{"reference": "Patient/1"}],
        "date": "2026-03-15",
        "author": [{"reference": "Practitioner/1"}],
        "title": "Discharge summary",
        "section": [{
            "text": {"status": "generated", "div": "<div xmlns=\"http://www.w3.org/1999/xhtml\">Normal</div>"},
            "entry": [{"reference": "Observation/1"}],
        }],
    });
    let mut patient = patient();
    patient["extension"].as_array_mut().unwrap().remove(0);
    json!({
        "resourceType": "Bundle",
        "identifier": {"system": "https://example.org/documents", "value": "1"},
        "type": "document",
        "timestamp": "2026-03-15T12:00:00Z",
        "entry": [
            entry("1", composition),
            entry("1", lab_result()),
            entry("1", json!({"resourceType": "Practitioner", "active": true})),
            entry("1", patient),
        ],
    })
}
