use fhir_resources::prelude::*;
use fhir_resources::{r4, r5};

#[test]
fn a_resource_is_in_the_compartments_that_the_specification_names() {
    let result = fhir!(r5::Observation {
        subject: "Patient/1/_history/3",
        focus: ["Patient/not-a-member"],
        encounter: "Encounter/2",
        performer: [
            "Practitioner/3",
            "https://example.org/Patient/4",
            "Organization/5"
        ],
    });
    let expected = [
        ("Encounter", "Encounter/2"),
        ("Patient", "Patient/1"),
        ("Patient", "https://example.org/Patient/4"),
        ("Practitioner", "Practitioner/3"),
    ];
    assert_eq!(
        result.compartments(),
        expected.map(|(code, owner)| (code, owner.to_owned()))
    );
    assert!(result.is_in_compartment("Patient/1") && !result.is_in_compartment("Patient/4"));
}

#[test]
fn a_patient_is_in_its_own_compartment_and_in_those_that_it_links_to() {
    let patient = fhir!(r4::Patient {
        id: "1",
        link: [r4::PatientLink { other: "Patient/2" }]
    });
    assert!(patient.is_in_compartment("Patient/1") && patient.is_in_compartment("Patient/2"));
    assert!(r4::Patient::default().compartments().is_empty());
}

#[test]
fn a_parameter_that_asks_for_a_type_of_target_is_followed() {
    let encounter = fhir!(r4::Encounter {
        subject: "Patient/1",
        participant: [r4::EncounterParticipant {
            individual: "RelatedPerson/2"
        }],
    });
    let resource = r4::Resource::from(encounter);
    assert!(resource.is_in_compartment("Patient/1"));
    assert!(resource.is_in_compartment("RelatedPerson/2"));
}
