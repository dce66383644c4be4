use fhir_resources::prelude::*;
use fhir_resources::r5::{CodeableConcept, Observation, ObservationStatus, Reference};
use fhir_resources_ui::{Fasted, OfAPatient};

#[derive(Debug, FhirResource)]
#[fhir(base = Observation, parent = OfAPatient, url = "https://example.org/glucose")]
struct Glucose {
    #[fhir(fixed = "final")]
    status: Code<ObservationStatus>,
    #[fhir(pattern = coding("http://loinc.org", "2339-0"))]
    code: CodeableConcept,
    #[fhir(extension)]
    fasted: Fasted,
    #[fhir(rest)]
    rest: Rest<Observation>,
}

#[test]
fn a_parent_and_an_extension_may_be_in_another_crate() {
    let mut glucose = Glucose::new(Fasted::new(true));
    assert_eq!(
        glucose.validate().issues()[0].path().to_string(),
        "Observation.subject"
    );
    glucose.rest.subject.set(Reference::new("Patient/1"));
    assert!(OfAPatient::try_from(Observation::from(glucose)).is_ok());
}
