//! What a profile adds to the cost of validating a resource that keeps it.

use fhir_resources::prelude::*;
use fhir_resources::r5::Observation;

use super::*;

#[test]
fn a_resource_that_keeps_its_profile_costs_no_allocation() {
    let pattern = format!("'min':1,'patternCodeableConcept':{}", concept(&["a"]));
    let rows = [
        (
            "Observation.identifier",
            "'slicing':{'discriminator':[{'type':'value','path':'system'}],'rules':'closed'}",
        ),
        (
            "Observation.identifier:a",
            "'min':1,'type':[{'code':'Identifier','profile':['urn:a']}]",
        ),
        (
            "Observation.category",
            "'slicing':{'discriminator':[{'type':'pattern','path':'$this'}],'rules':'open'}",
        ),
        ("Observation.category:a", &pattern),
        (
            "Observation.subject",
            "'min':1,'type':[{'code':'Reference','targetProfile':['urn:patient']}]",
        ),
        (
            "Observation.method",
            "'binding':{'strength':'required','valueSet':'urn:v'}",
        ),
        ("Observation.valueString", "'maxLength':5"),
    ];
    let definitions = [
        profile("p", &rows),
        profile("a", &[("Identifier.system", "'fixedUri':'urn:example:a'")]),
        profile("patient", &[("Patient.active", "'min':1")]),
        json(
            "{'resourceType':'ValueSet','url':'urn:v','compose':{'include':[{'system':'urn:example:s','concept':[{'code':'a'}]}]}}",
        ),
    ];
    let members = format!(
        "'identifier':[{{'system':'urn:example:a','value':'1'}}],'category':[{0}],'method':{0},'subject':{{'reference':'Patient/1'}},'valueString':'a'",
        concept(&["a"])
    );
    let resource = Observation::from_json(&json(&observation(&members))).unwrap();
    let allocations = |validator: Validator<R5>| {
        let report = validator.validate(&resource);
        assert!(report.is_empty(), "{report}");
        allocation_counter::measure(|| drop(validator.validate(&resource))).count_total
    };
    assert_eq!(
        allocations(with(&definitions)),
        allocations(Validator::new())
    );
}
