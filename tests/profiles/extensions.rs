//! Modifiers, nested parts, contexts and extensions of extensions.

use fhir_resources::prelude::*;
use fhir_resources::r5::*;
use serde_json::json;

use crate::examples::hospital_patient::Interpreter;
use crate::verdicts::errors;

#[derive(Debug, Clone, PartialEq, FhirExtension)]
#[fhir(url = "https://example.org/test-patient", modifier, context = Patient)]
struct TestPatient {
    value: bool,
}

#[derive(Debug, Clone, PartialEq, FhirExtension)]
#[fhir(url = "https://example.org/consent", context = Patient, context_invariant = "birthDate.exists()")]
struct Consented {
    #[fhir(extension)]
    witness: Witness,
    #[fhir(rest)]
    rest: Rest<Extension>,
}

#[derive(Debug, Clone, PartialEq, FhirExtension)]
#[fhir(url = "witness")]
struct Witness {
    #[fhir(extension = "role")]
    role: Code,
    #[fhir(rest)]
    rest: Rest<Extension>,
}

#[derive(Debug, FhirExtension)]
#[fhir(url = "https://example.org/needs-interpreter", parent = Interpreter)]
struct NeedsInterpreter {
    #[fhir(fixed = true)]
    value: bool,
}

#[derive(Debug, FhirResource)]
#[fhir(base = Patient, url = "https://example.org/extended")]
#[fhir(element(contact.extension:interpreter, extension = Interpreter))]
struct Extended {
    #[fhir(extension)]
    test: Option<TestPatient>,
    #[fhir(extension)]
    consent: Option<Consented>,
    #[fhir(extension = "https://example.org/ward")]
    ward: Option<String>,
    #[fhir(rest)]
    rest: Rest<Patient>,
}

#[test]
fn a_modifier_is_written_to_its_own_list() {
    let patient = Extended {
        test: Some(TestPatient::new(true)),
        ward: Some("4B".to_owned()),
        ..Extended::new()
    };
    let expected = json!({
        "resourceType": "Patient",
        "extension": [{"url": "https://example.org/ward", "valueString": "4B"}],
        "modifierExtension": [{"url": "https://example.org/test-patient", "valueBoolean": true}],
    });
    assert_eq!(serde_json::to_value(&patient).unwrap(), expected);
    assert_eq!(
        Extended::try_from(patient.to_base()).unwrap().test,
        patient.test
    );
}

#[test]
fn a_part_may_have_parts() {
    let consent = Consented::new(Witness::new("nurse"));
    let expected = json!({
        "url": "https://example.org/consent",
        "extension": [{"url": "witness", "extension": [{"url": "role", "valueCode": "nurse"}]}],
    });
    assert_eq!(serde_json::to_value(&consent).unwrap(), expected);
    assert_eq!(
        Consented::try_from(Extension::from(consent.clone())).unwrap(),
        consent
    );
}

#[test]
fn an_extension_stands_only_in_its_context() {
    let mut patient = Extended {
        consent: Some(Consented::new(Witness::new("nurse"))),
        ..Extended::new()
    };
    assert_eq!(
        Vec::from_iter(errors(&patient.validate())),
        ["Patient.extension[0] extension-context"]
    );
    patient.rest.birth_date.set("2000");
    assert!(patient.validate().is_valid());
    patient.rest.contact.add(fhir!(PatientContact {
        name: HumanName { text: "Kin" },
        extension: [Interpreter::new(true)]
    }));
    assert_eq!(
        Vec::from_iter(errors(&patient.validate())),
        ["Patient.contact[0].extension[0] extension-context"]
    );
}

#[test]
fn an_extension_with_another_url_is_refused() {
    let other = Extension::new("https://example.org/other", true);
    assert!(Interpreter::from_json(&other.to_json()).is_err());
    assert_eq!(
        Vec::from_iter(errors(Interpreter::try_from(other).unwrap_err().report())),
        ["Extension.url fixed"]
    );
}

#[test]
fn a_profile_of_an_extension_keeps_its_parents_url() {
    assert_eq!(NeedsInterpreter::url(), Interpreter::URL);
    assert_eq!(
        NeedsInterpreter::new().to_json(),
        Interpreter::new(true).to_json()
    );
    assert!(NeedsInterpreter::try_from(Extension::from(Interpreter::new(false))).is_err());
}
