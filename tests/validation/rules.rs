//! The rules of single elements.

use fhir_resources::prelude::*;
use fhir_resources::r5::{Period, Reference};

use crate::{both, observation, patient, r4, r5, r5_report, summary};

#[test]
fn required_elements_are_sought_in_nested_contained_and_bundled_resources() {
    let inner = patient(
        "'contained':[{'resourceType':'Basic','id':'a','subject':{'reference':'#'}}],'link':[{'type':'refer'}]",
    );
    both(
        &format!("{{'resourceType':'Bundle','entry':[{{'fullUrl':'a:b','resource':{inner}}}]}}"),
        &[
            "error required Bundle.type",
            "error required Bundle.entry[0].resource.contained[0].code",
            "error required Bundle.entry[0].resource.link[0].other",
        ],
    );
}

#[test]
fn a_wrong_code_gets_the_right_spelling() {
    assert_eq!(
        r5_report(&patient("'gender':'Male'")).issues()[0].to_string(),
        r#"Patient.gender: "Male" must be one of: male | female | other | unknown (did you mean "male"?)"#
    );
}

#[test]
fn a_concept_needs_one_coding_with_both_the_system_and_a_code_of_its_binding() {
    const SYSTEM: &str = "'system':'http://terminology.hl7.org/CodeSystem/condition-clinical'";
    let condition = |status: &str| {
        format!(
            "{{'resourceType':'Condition','subject':{{'display':'a'}},'clinicalStatus':{status}}}"
        )
    };
    both(
        &condition(&format!(
            "{{'coding':[{{'system':'a:b','code':'c'}},{{{SYSTEM},'code':'active'}}]}}"
        )),
        &[],
    );
    for wrong in [
        format!("{{'coding':[{{'system':'a:b','code':'active'}},{{{SYSTEM},'code':'c'}}]}}"),
        "{'coding':[{'code':'active'}]}".to_owned(),
        "{'text':'active'}".to_owned(),
    ] {
        both(
            &condition(&wrong),
            &["error binding Condition.clinicalStatus"],
        );
    }
}

#[test]
fn an_extension_stands_in_for_a_required_value_but_not_for_a_required_code() {
    const ABSENT: &str = "{'extension':[{'url':'a:b','valueCode':'unknown'}]}";
    both(
        &format!(
            "{{'resourceType':'Parameters','parameter':[{{'_name':{ABSENT},'valueCode':'a'}}]}}"
        ),
        &[],
    );
    both(
        &patient(&format!("'_gender':{ABSENT}")),
        &["error binding Patient.gender"],
    );
    r4(&patient(&format!("'_language':{ABSENT}")), &[]);
}

#[test]
fn a_slip_in_the_parameters_of_a_mime_type_is_an_error() {
    both(
        &patient("'photo':[{'contentType':'image/png; a=b c'}]"),
        &["error binding Patient.photo[0].contentType"],
    );
    both(
        &patient("'photo':[{'contentType':'png; a=b'}]"),
        &["error binding Patient.photo[0].contentType"],
    );
}

#[test]
fn open_value_sets_are_checked_by_form() {
    both(
        &patient("'language':'de-CH','photo':[{'contentType':'image/png'}]"),
        &[],
    );
    both(
        &patient("'language':'en_US','photo':[{'contentType':'json'}]"),
        &[
            "error binding Patient.language",
            "error binding Patient.photo[0].contentType",
        ],
    );
    r5(
        &patient(
            "'communication':[{'language':{'coding':[{'system':'urn:ietf:bcp:47','code':'nl'}]}}]",
        ),
        &[],
    );
    r5(
        &patient("'communication':[{'language':{'coding':[{'system':'a:b','code':'nl'}]}}]"),
        &["error binding Patient.communication[0].language"],
    );
    let report = r5_report(&patient(
        "'extension':[{'url':'a:b','valueMoney':{'currency':'usd'}}]",
    ));
    assert!(
        report
            .to_string()
            .ends_with("such as USD: write it in capitals"),
        "{report}"
    );
}

#[test]
fn empty_values_are_errors() {
    both(
        &patient(
            "'active':true,'_active':{},'name':[{'family':''}],'_gender':{'id':'a'},'maritalStatus':{}",
        ),
        &[
            "error empty Patient.active",
            "error empty Patient.name[0].family",
            "error ele-1 Patient.gender",
            "error ele-1 Patient.maritalStatus",
        ],
    );
}

#[test]
fn strings_have_a_length_and_should_be_text() {
    let named = |text: &str| patient(&format!("'name':[{{'text':'{text}'}}]"));
    both(&named(&"é".repeat(1 << 20)), &[]);
    both(
        &named(&"a".repeat((1 << 20) + 1)),
        &["error format Patient.name[0].text"],
    );
    both(&named(" \\t"), &["warning whitespace Patient.name[0].text"]);
    both(
        &named("a\\u0013"),
        &["warning control-character Patient.name[0].text"],
    );
}

#[test]
fn systems_are_absolute_uris_of_the_right_form() {
    let identified = |members: &str| patient(&format!("'identifier':[{{{members}}}]"));
    both(&identified("'system':'urn:oid:1.2.3','value':'1'"), &[]);
    both(
        &identified("'system':'mrn','value':'1'"),
        &["error identifier Patient.identifier[0].system"],
    );
    both(
        &identified("'system':'urn:ietf:rfc:3986','value':'1.2'"),
        &["error identifier Patient.identifier[0].value"],
    );
    for system in [
        "urn:oid:1.02",
        "oid:1.2",
        "urn:uuid:53FEFA32-FCBB-4FF8-8A92-55EE120877B7",
    ] {
        both(
            &identified(&format!("'system':'{system}','value':'1'")),
            &["error uri Patient.identifier[0].system"],
        );
    }
    for system in ["loinc", "http://hl7.org/fhir/ValueSet/marital-status"] {
        let text = patient(&format!(
            "'maritalStatus':{{'coding':[{{'system':'{system}','code':'a'}}]}}"
        ));
        both(
            &text,
            &["error coding-system Patient.maritalStatus.coding[0].system"],
        );
    }
    both(
        "{'resourceType':'ValueSet','status':'draft','url':'mine'}",
        &["error canonical ValueSet.url"],
    );
}

#[test]
fn extensions_have_absolute_urls_and_unknown_modifiers_get_a_warning() {
    both(
        &patient("'extension':[{'url':'a:b','extension':[{'url':'part','valueCode':'a'}]}]"),
        &[],
    );
    both(
        &patient("'extension':[{'url':'part','valueCode':'a'}]"),
        &["error extension-url Patient.extension[0].url"],
    );
    both(
        &patient("'modifierExtension':[{'url':'a:b','valueCode':'a'}]"),
        &["warning modifier-extension Patient.modifierExtension[0]"],
    );
}

#[test]
fn an_attachment_agrees_with_its_data() {
    let photo = |members: &str| {
        patient(&format!(
            "'photo':[{{'contentType':'text/plain','data':'YWJj',{members}}}]"
        ))
    };
    r5(
        &photo("'size':'3','hash':'qZk+NkcGgWq6PiVxeFDCbJzQ2J0='"),
        &[],
    );
    r4(
        &photo("'size':4"),
        &["error attachment-size Patient.photo[0].size"],
    );
    both(
        &photo("'hash':'rZk+NkcGgWq6PiVxeFDCbJzQ2J0='"),
        &["error attachment-hash Patient.photo[0].hash"],
    );
    let long = format!(
        "'photo':[{{'contentType':'a/b','data':'{}YQ==','size':3001}}]",
        "YWJj\\n".repeat(1000)
    );
    r4(&patient(&long), &[]);
}

#[test]
fn a_narrative_is_well_formed_xhtml() {
    let told = |content: &str| {
        patient(&format!(
            "'text':{{'status':'generated','div':'<div xmlns=\\'http://www.w3.org/1999/xhtml\\'>{content}</div>'}}"
        ))
    };
    both(&told("<b>a</b>"), &[]);
    both(
        &told("a").replace(
            "'status'",
            "'_div':{'extension':[{'url':'a:b','valueCode':'a'}]},'status'",
        ),
        &["error cardinality Patient.text.div.extension[0]"],
    );
    both(&told("<b>a"), &["error narrative Patient.text.div"]);
    assert!(
        r5_report(&told("a&nbsp;"))
            .to_string()
            .ends_with("write the character itself, or &#160;")
    );
}

#[test]
fn element_ids_are_unique_within_a_resource() {
    both(
        &patient("'id':'a','name':[{'id':'a','text':'A'},{'id':'b','text':'B'}]"),
        &[],
    );
    both(
        &patient("'name':[{'id':'a','text':'A'}],'gender':'male','_gender':{'id':'a'}"),
        &["error element-id Patient.gender"],
    );
}

#[test]
fn a_simple_quantity_has_no_comparator() {
    both(
        &observation(
            "'valueQuantity':{'value':1,'comparator':'<'},'referenceRange':[{'low':{'value':1,'comparator':'>'}}]",
        ),
        &["error sqty-1 Observation.referenceRange[0].low"],
    );
}

#[test]
fn elements_that_say_little_get_warnings_unless_an_extension_explains() {
    both(
        &patient("'name':[{'use':'old'}],'telecom':[{'system':'fax'}]"),
        &[
            "warning empty-name Patient.name[0]",
            "warning empty-contact-point Patient.telecom[0]",
        ],
    );
    both(
        &patient("'maritalStatus':{'id':'a'}"),
        &[
            "warning empty-concept Patient.maritalStatus",
            "error ele-1 Patient.maritalStatus",
        ],
    );
    let why = "'extension':[{'url':'a:b','valueCode':'masked'}]";
    both(
        &patient(&format!(
            "'name':[{{{why}}}],'telecom':[{{'system':'fax',{why}}}],'maritalStatus':{{{why}}}"
        )),
        &[],
    );
    both(
        &observation("'valueRange':{'low':{'system':'a:b'},'high':{'system':'a:c'}}"),
        &["warning range-units Observation.value"],
    );
}

#[test]
fn an_unknown_resource_type_gets_the_nearest_spelling_or_the_release() {
    let report = r5_report(
        "{'resourceType':'Parameters','parameter':[{'name':'a','resource':{'resourceType':'Pateint'}}]}",
    );
    assert_eq!(
        summary(&report),
        ["error unknown-resource Parameters.parameter[0].resource"]
    );
    assert!(
        report.to_string().ends_with(r#"(did you mean "Patient"?)"#),
        "{report}"
    );
    assert_eq!(
        r5_report("{'resourceType':'Media'}").issues()[0].likely_release(),
        Some("R4")
    );
}

#[test]
fn an_element_can_be_validated_alone() {
    let period = Period::from_json(r#"{"start":"2021","end":"2020"}"#).unwrap();
    assert_eq!(summary(&period.validate()), ["error per-1 Period"]);
    assert!(
        Reference::from_json(r##"{"reference":"#elsewhere"}"##)
            .unwrap()
            .validate()
            .is_empty()
    );
}

#[test]
fn a_canonical_does_not_end_in_a_bar() {
    let claims = patient("'meta':{'profile':['http://example.org/p|']}");
    both(
        &claims,
        &[
            "error canonical Patient.meta.profile[0]",
            "warning not-checked Patient.meta.profile[0]",
        ],
    );
}

#[test]
fn the_id_of_a_resource_has_no_extension() {
    let extended = "{'extension':[{'url':'urn:example:e','valueString':'a'}]}";
    both(
        &patient(&format!("'id':'a','_id':{extended}")),
        &["error cardinality Patient.id.extension[0]"],
    );
}

#[test]
fn a_conditional_reference_has_the_names_of_parameters() {
    let text = observation("'subject':{'reference':'Patient?name=a&?=b'}");
    both(
        &text,
        &["error reference-form Observation.subject.reference"],
    );
}
