//! Counts that guard speed and memory, and that noise cannot move.

use fhir_resources::prelude::*;
use fhir_resources::r5::*;

use crate::json;

const RESULT: &str = "{'resourceType':'Observation','id':'hb','status':'final',\
    'code':{'coding':[{'system':'http://loinc.org','code':'718-7','display':'Haemoglobin in blood'}]},\
    'subject':{'reference':'Patient/1'},'effectiveDateTime':'2026-03-14T09:30:00Z',\
    'valueQuantity':{'value':14.5,'unit':'g/dL','system':'http://unitsofmeasure.org','code':'g/dL'}}";
const PERSON: &str = "{'resourceType':'Patient','id':'1','identifier':[{'system':'urn:example:mrn','value':'12345'}],\
    'active':true,'name':[{'family':'Okoro','given':['Ada']}],'gender':'female','birthDate':'1970-01-02'}";

/// The allocations of `work`, once the tables that it uses have been resolved.
fn allocations<T>(work: impl Fn() -> T) -> u64 {
    work();
    allocation_counter::measure(|| drop(work())).count_total
}

#[test]
fn reading_allocates_only_what_the_value_holds() {
    let (result, person) = (json(RESULT), json(PERSON));
    assert_eq!(allocations(|| Resource::from_json(&result).unwrap()), 8);
    assert_eq!(allocations(|| Resource::from_json(&person).unwrap()), 4);
}

#[test]
fn writing_allocates_once_and_validating_next_to_never() {
    for text in [RESULT, PERSON] {
        let resource = Resource::from_json(&json(text)).unwrap();
        assert_eq!(allocations(|| resource.to_json()), 1);
        let count = allocations(|| assert!(resource.validate().is_empty()));
        assert!(count <= 4, "{count}");
    }
}

#[test]
#[cfg(target_pointer_width = "64")]
fn the_common_types_stay_small() {
    let sizes = [
        size_of::<Option<FhirString>>(),
        size_of::<Option<Resource>>(),
        size_of::<Extension>(),
        size_of::<Coding>(),
        size_of::<CodeableConcept>(),
        size_of::<Reference>(),
        size_of::<Quantity>(),
        size_of::<Patient>(),
        size_of::<Observation>(),
    ];
    let budgets = [16, 16, 88, 128, 88, 104, 128, 464, 616];
    assert!(
        sizes
            .iter()
            .zip(budgets)
            .all(|(size, budget)| *size <= budget),
        "{sizes:?}"
    );
}
