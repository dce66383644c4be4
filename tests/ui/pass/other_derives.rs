use std::collections::HashSet;

use fhir_resources::prelude::*;
use fhir_resources::r5::{Patient, Quantity};

#[derive(Debug, Clone, Default, PartialEq, Eq, Hash, FhirResource)]
#[fhir(base = Patient, url = "https://example.org/active")]
#[non_exhaustive]
pub struct Active {
    #[doc(alias = "alive")]
    #[fhir(required)]
    pub(crate) active: Option<bool>,
    #[cfg(any())]
    left_out: f64,
    #[fhir(rest)]
    rest: Rest<Patient>,
}

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord, Hash, FhirCode)]
#[repr(u8)]
enum Priority {
    Low = 1,
    #[default]
    Routine = 5,
}

#[derive(serde::Serialize, serde::Deserialize)]
struct Envelope {
    patient: Active,
    priority: Priority,
    weight: Option<Quantity>,
}

#[test]
fn the_derives_stand_beside_those_of_std_and_serde() {
    let envelope = Envelope {
        patient: Active::new(true),
        priority: Priority::default(),
        weight: None,
    };
    assert!(envelope.priority > Priority::Low && envelope.priority.code() == "routine");
    assert_eq!(
        HashSet::from([
            envelope.patient.clone(),
            envelope.patient,
            Active::default()
        ])
        .len(),
        2
    );
}
