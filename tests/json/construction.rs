//! `fhir!`, `set` and `add`.

use fhir_resources::prelude::*;
use fhir_resources::r5::*;

use crate::{json, measured, patient};

#[test]
fn the_macro_converts_boxes_and_wraps() {
    let family = "Okoro".to_owned();
    let built = fhir!(Patient {
        active: true,
        name: [HumanName {
            family,
            given: ["Ada", "Mae"]
        }],
        gender: AdministrativeGender::Female,
        deceased: false,
        managing_organization: Reference {
            display: format!("Ward {}", 4)
        },
    });
    let members = "'active':true,'name':[{'family':'Okoro','given':['Ada','Mae']}],'gender':'female',\
                   'deceasedBoolean':false,'managingOrganization':{'display':'Ward 4'}";
    assert_eq!(built.to_json(), patient(members));
}

#[test]
fn a_decimal_literal_keeps_its_digits() {
    assert_eq!(
        fhir!(Observation {
            value: Quantity { value: 4.50 }
        })
        .to_json(),
        measured("4.50")
    );
    assert_eq!(
        fhir!(Observation {
            value: Quantity { value: -1_000.10 }
        })
        .to_json(),
        measured("-1000.10")
    );
    assert_eq!(
        fhir!(Observation {
            value: Quantity { value: 7 }
        })
        .to_json(),
        measured("7")
    );
    let computed = 2.5_f64;
    assert_eq!(
        fhir!(Observation {
            value: Quantity {
                value: -computed.abs()
            }
        })
        .to_json(),
        measured("-2.5")
    );
}

#[test]
fn the_macro_spreads_iterators_and_starts_from_a_base() {
    let (middle, absent) = (vec!["B", "C"], None::<&str>);
    let base = fhir!(HumanName {
        given: ["A"],
        text: [..Some("t")]
    });
    let name = fhir!(HumanName {
        given: [..middle, "D"],
        family: [..absent],
        ..base
    });
    assert_eq!(
        name.to_json(),
        json("{'text':'t','given':['A','B','C','D']}")
    );
}

#[test]
fn set_and_add_return_the_value_for_further_changes() {
    let mut built = Patient::default();
    built.name.add(HumanName::default()).given.add("Ada");
    built
        .birth_date
        .set("1970")
        .id_mut()
        .replace("b".to_owned());
    built
        .managing_organization
        .set(Reference::default())
        .display
        .set("Ward");
    let members = "'name':[{'given':['Ada']}],'birthDate':'1970','_birthDate':{'id':'b'},'managingOrganization':{'display':'Ward'}";
    assert_eq!(built.to_json(), patient(members));
}

#[test]
fn a_value_added_to_a_read_array_is_written_in_its_place() {
    let mut name = HumanName::from_json(&json("{'_given':[{'id':'1'}]}")).unwrap();
    name.given.add("B");
    assert_eq!(
        name.to_json(),
        json("{'given':[null,'B'],'_given':[{'id':'1'},null]}")
    );
}
