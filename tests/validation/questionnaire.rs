//! A Questionnaire's own rules.

use fhir_resources::R5;

use super::{extension, loaded, r5};

fn form(members: &str, items: &str) -> String {
    format!("{{'resourceType':'Questionnaire','status':'active',{members}'item':[{items}]}}")
}

#[test]
fn a_condition_names_a_question_that_can_be_answered_and_compared() {
    let with = |question: &str, answer: &str| {
        let condition = format!("{{'question':'{question}','operator':'=',{answer}}}");
        form(
            "",
            &format!(
                "{{'linkId':'a','type':'boolean'}},{{'linkId':'b','type':'boolean','enableWhen':[{condition}],'item':[{{'linkId':'c','type':'boolean'}}]}}"
            ),
        )
    };
    r5(&with("a", "'answerBoolean':true"), &[]);
    for question in ["b", "c", "d"] {
        r5(
            &with(question, "'answerBoolean':true"),
            &["error questionnaire-condition Questionnaire.item[1].enableWhen[0].question"],
        );
    }
    r5(
        &with("a", "'answerString':'true'"),
        &["warning questionnaire-condition Questionnaire.item[1].enableWhen[0].answer"],
    );
}

#[test]
fn conditions_in_a_circle_get_a_warning() {
    let item = |own: &str, other: &str| {
        format!(
            "{{'linkId':'{own}','type':'string','enableWhen':[{{'question':'{other}','operator':'exists','answerBoolean':false}}]}}"
        )
    };
    r5(
        &form("", &format!("{},{}", item("a", "b"), item("b", "a"))),
        &[
            "warning questionnaire-condition Questionnaire.item[0].enableWhen[0]",
            "warning questionnaire-condition Questionnaire.item[1].enableWhen[0]",
        ],
    );
}

#[test]
fn initial_values_options_and_limits_suit_the_question() {
    let item = |members: &str| form("", &format!("{{'linkId':'a','type':'integer',{members}}}"));
    r5(&item("'initial':[{'valueInteger':1}]"), &[]);
    r5(
        &item("'initial':[{'valueString':'1'}]"),
        &["error questionnaire-value Questionnaire.item[0].initial[0].value"],
    );
    r5(
        &item("'answerOption':[{'valueString':'1'}]"),
        &["error questionnaire-value Questionnaire.item[0].answerOption[0].value"],
    );
    let from = |least: u8| {
        let least = extension("minValue", &format!("'valueInteger':{least}"));
        item(&format!(
            "'extension':[{least},{}]",
            extension("maxValue", "'valueInteger':2")
        ))
    };
    r5(&from(1), &[]);
    r5(&from(2), &[]);
    r5(
        &from(3),
        &["error questionnaire-value Questionnaire.item[0]"],
    );
}

#[test]
fn a_derived_questionnaire_keeps_its_claim() {
    let base = form(
        "'url':'http://example.org/q',",
        "{'linkId':'a','type':'string'},{'linkId':'b','type':'string'}",
    );
    let check = |claim: &str, items: &str, paths: &[&str]| {
        let kind = extension(
            "questionnaire-derivationType",
            &format!("'valueCoding':{{'code':'{claim}'}}"),
        );
        let own = form(
            &format!(
                "'derivedFrom':['http://example.org/q'],'_derivedFrom':[{{'extension':[{kind}]}}],"
            ),
            items,
        );
        let expected: Vec<String> = paths
            .iter()
            .map(|path| format!("error questionnaire-derivation Questionnaire{path}"))
            .collect();
        loaded::<R5>(
            &[&base],
            &own,
            &expected.iter().map(String::as_str).collect::<Vec<_>>(),
        );
    };
    let narrower = "{'linkId':'a','type':'string','required':true}";
    let wider = "{'linkId':'a','type':'string','repeats':true},{'linkId':'b','type':'string'},{'linkId':'c','type':'string'}";
    check("compliesWith", narrower, &[]);
    check("compliesWith", wider, &[".item[0].repeats", ".item[2]"]);
    check(
        "compliesWith",
        "{'linkId':'a','type':'integer'}",
        &[".item[0].type"],
    );
    check("extends", wider, &[]);
    check("extends", narrower, &[".item[0].required", ""]);
    check("inspiredBy", wider, &[]);
}
