//! A QuestionnaireResponse against its Questionnaire.

use std::io::Cursor;

use fhir_resources::{Limits, R4, R5, Validator};

use super::{extension, json, loaded, summary};

fn form(items: &str) -> String {
    format!(
        "{{'resourceType':'Questionnaire','id':'q','url':'http://example.org/q','version':'1','status':'active','item':[{items}]}}"
    )
}

fn response(status: &str, items: &str) -> String {
    let items = if items.is_empty() {
        String::new()
    } else {
        format!(",'item':[{items}]")
    };
    format!(
        "{{'resourceType':'QuestionnaireResponse','questionnaire':'http://example.org/q','status':'{status}'{items}}}"
    )
}

/// An item with an answer for each value, such as `'valueInteger':1`.
fn answered(link_id: &str, values: &[&str]) -> String {
    let answers: Vec<String> = values.iter().map(|value| format!("{{{value}}}")).collect();
    format!("{{'linkId':'{link_id}','answer':[{}]}}", answers.join(","))
}

/// Checks a completed response in R5. The paths in `expected` start at its items, with `@`.
#[track_caller]
fn check(questions: &str, items: &str, expected: &[&str]) {
    let expected: Vec<String> = expected
        .iter()
        .map(|line| line.replace('@', "QuestionnaireResponse"))
        .collect();
    let expected: Vec<&str> = expected.iter().map(String::as_str).collect();
    loaded::<R5>(
        &[&form(questions)],
        &response("completed", items),
        &expected,
    );
}

/// Checks one question with an answer that passes, and with one that gets `issue`.
#[track_caller]
fn question(members: &str, good: &str, bad: &str, issue: &str) {
    let item = format!("{{'linkId':'a',{members}}}");
    check(&item, &answered("a", &[good]), &[]);
    check(
        &item,
        &answered("a", &[bad]),
        &[&issue.replace('@', "@.item[0].answer[0].value")],
    );
}

fn limited(kind: &str, name: &str, value: &str) -> String {
    format!("'type':'{kind}','extension':[{}]", extension(name, value))
}

const TWO: &str = "{'linkId':'a','type':'string'},{'linkId':'b','type':'string'}";
const TEXT: &str = "'valueString':'x'";

#[test]
fn a_questionnaire_that_is_not_at_hand_is_reported() {
    let unchecked = ["warning not-checked QuestionnaireResponse.questionnaire"];
    loaded::<R5>(&[], &response("completed", ""), &unchecked);
    let other_version = response("completed", "").replace("/q'", "/q|2'");
    let report = loaded::<R5>(&[&form(TWO)], &other_version, &unchecked);
    assert!(
        report.contains("the loaded version of this Questionnaire is 1"),
        "{report}"
    );
}

#[test]
fn a_contained_questionnaire_and_the_value_sets_beside_it_are_used() {
    let text = |code: &str| {
        let set = "{'resourceType':'ValueSet','id':'v','status':'active','compose':{'include':[{'system':'urn:example:s','concept':[{'code':'x'}]}]}}";
        let answer = answered(
            "a",
            &[&format!(
                "'valueCoding':{{'system':'urn:example:s','code':'{code}'}}"
            )],
        );
        let contained = form("{'linkId':'a','type':'coding','answerValueSet':'#v'}");
        response("completed", &answer).replace(
            "'http://example.org/q'",
            &format!("'#q','contained':[{contained},{set}]"),
        )
    };
    loaded::<R5>(&[], &text("x"), &[]);
    loaded::<R5>(
        &[],
        &text("y"),
        &["error binding QuestionnaireResponse.item[0].answer[0].value"],
    );
}

#[test]
fn a_questionnaire_in_the_same_bundle_is_used_in_memory_and_streamed() {
    let entry = |at: u8, resource: String| {
        format!(
            "{{'fullUrl':'urn:uuid:00000000-0000-4000-8000-00000000000{at}','resource':{resource}}}"
        )
    };
    let entries = [
        response("completed", &answered("c", &[TEXT])),
        form(TWO),
        response("completed", &answered("a", &[TEXT])),
    ];
    let entries: Vec<String> = (0..)
        .zip(entries)
        .map(|(at, resource)| entry(at, resource))
        .collect();
    let bundle = format!(
        "{{'resourceType':'Bundle','type':'collection','entry':[{}]}}",
        entries.join(",")
    );
    let expected = ["error questionnaire-item Bundle.entry[0].resource.item[0].linkId"];
    loaded::<R5>(&[], &bundle, &expected);
    let streamed = Validator::<R5>::new()
        .validate_reader(Cursor::new(json(&bundle)))
        .unwrap();
    assert_eq!(summary(&streamed), expected);
}

#[test]
fn items_stand_where_and_as_often_as_the_questionnaire_says() {
    let (a, b) = (answered("a", &[TEXT]), answered("b", &[TEXT]));
    check(TWO, &format!("{a},{b}"), &[]);
    check(
        TWO,
        &format!("{b},{a}"),
        &["error questionnaire-item @.item[1]"],
    );
    check(
        TWO,
        &answered("a", &[TEXT, TEXT]),
        &["error questionnaire-item @.item[0]"],
    );
    let group = format!("{{'linkId':'g','type':'group','item':[{TWO}]}}");
    let filled = format!("{{'linkId':'g','item':[{a}]}}");
    check(&group, &filled, &[]);
    check(&group, &a, &["error questionnaire-item @.item[0].linkId"]);
    check(
        &group,
        &format!("{filled},{filled}"),
        &["error questionnaire-item @.item[1]"],
    );
    check(
        &group.replace("'group'", "'group','repeats':true"),
        &format!("{filled},{filled}"),
        &[],
    );
    check(
        &group,
        &answered("g", &[TEXT]),
        &["error questionnaire-item @.item[0].answer[0]"],
    );
    let nested = group.replace("'group'", "'string'");
    check(
        &nested,
        &answered("g", &[&format!("{TEXT},'item':[{a}]")]),
        &[],
    );
    check(
        &nested,
        &filled,
        &["error questionnaire-item @.item[0].item[0]"],
    );
}

#[test]
fn only_a_finished_response_needs_what_is_required() {
    let required = "{'linkId':'a','type':'string','required':true}";
    check(required, &answered("a", &[TEXT]), &[]);
    check(required, "", &["error questionnaire-required @"]);
    loaded::<R5>(&[&form(required)], &response("in-progress", ""), &[]);
    let group = format!(
        "{{'linkId':'g','type':'group','item':[{required},{{'linkId':'b','type':'string'}}]}}"
    );
    check(&group, "", &[]);
    check(
        &group,
        &format!("{{'linkId':'g','item':[{}]}}", answered("b", &[TEXT])),
        &["error questionnaire-required @.item[0]"],
    );
    let needed = format!("{{'linkId':'g','type':'group','required':true,'item':[{TWO}]}}");
    check(
        &needed,
        "{'linkId':'g'}",
        &["error questionnaire-required @.item[0]"],
    );
}

#[test]
fn the_number_of_answers_is_within_its_limits() {
    let limits = [
        ("questionnaire-minOccurs", 2),
        ("questionnaire-maxOccurs", 3),
    ];
    let limits = limits.map(|(name, count)| extension(name, &format!("'valueInteger':{count}")));
    let item = format!(
        "{{'linkId':'a','type':'string','repeats':true,'extension':[{}]}}",
        limits.join(",")
    );
    check(
        &item,
        &answered("a", &[TEXT]),
        &["error questionnaire-required @"],
    );
    check(&item, &answered("a", &[TEXT; 2]), &[]);
    check(&item, &answered("a", &[TEXT; 3]), &[]);
    check(
        &item,
        &answered("a", &[TEXT; 4]),
        &["error questionnaire-item @.item[0]"],
    );
}

#[test]
fn an_answer_has_the_type_of_its_question() {
    let wrong = "error questionnaire-answer @";
    question(
        "'type':'integer'",
        "'valueInteger':1",
        "'valueDecimal':1.0",
        wrong,
    );
    question("'type':'url'", "'valueUri':'urn:example:a'", TEXT, wrong);
    question(
        "'type':'date'",
        "'valueDate':'2020'",
        "'valueDateTime':'2020'",
        wrong,
    );
    question(
        "'type':'quantity'",
        "'valueQuantity':{'value':1}",
        TEXT,
        wrong,
    );
}

#[test]
fn a_reference_that_answers_a_question_names_a_resource() {
    let item = "{'linkId':'a','type':'reference'}";
    let to = |target: &str| {
        answered(
            "a",
            &[&format!("'valueReference':{{'reference':'{target}'}}")],
        )
    };
    check(item, &to("https://example.org/Ward/1"), &[]);
    let at = "@.item[0].answer[0].value";
    check(
        item,
        &to("Ward/1"),
        &[
            &format!("warning reference-form {at}.reference"),
            &format!("error questionnaire-answer {at}"),
        ],
    );
}

#[test]
fn an_answer_is_one_of_the_options() {
    let coding =
        |system: &str| format!("'valueCoding':{{'system':'urn:example:{system}','code':'x'}}");
    let (listed, other) = (coding("s"), coding("t"));
    let options = format!("'answerOption':[{{{listed}}}]");
    let wrong = "error questionnaire-option @";
    question(
        &format!("'type':'coding',{options}"),
        &listed,
        &other,
        wrong,
    );
    question(
        "'type':'time','answerOption':[{'valueTime':'10:00:00'}]",
        "'valueTime':'10:00:00.0'",
        "'valueTime':'10:00:01'",
        wrong,
    );
    question(
        &format!("'type':'coding','answerConstraint':'optionsOrString',{options}"),
        TEXT,
        &other,
        wrong,
    );
    question(
        &format!("'type':'coding','answerConstraint':'optionsOrType',{options}"),
        &other,
        TEXT,
        "error questionnaire-answer @",
    );
    let in_r4 = |kind: &str, expected: &[&str]| {
        let item = format!("{{'linkId':'a','type':'{kind}',{options}}}");
        loaded::<R4>(
            &[&form(&item)],
            &response("completed", &answered("a", &[TEXT])),
            expected,
        );
    };
    in_r4("open-choice", &[]);
    in_r4(
        "choice",
        &["error questionnaire-answer QuestionnaireResponse.item[0].answer[0].value"],
    );
}

#[test]
fn an_exclusive_option_stands_alone() {
    let exclusive = extension("questionnaire-optionExclusive", "'valueBoolean':true");
    let none = "'valueString':'none'";
    let item = format!(
        "{{'linkId':'a','type':'string','repeats':true,'answerOption':[{{{TEXT}}},{{{none},'extension':[{exclusive}]}}]}}"
    );
    check(&item, &answered("a", &[none]), &[]);
    check(
        &item,
        &answered("a", &[TEXT, none]),
        &["error questionnaire-option @.item[0].answer[1].value"],
    );
}

#[test]
fn an_answer_is_in_the_value_set() {
    let coding = |code: &str| {
        format!(
            "'valueCoding':{{'system':'http://hl7.org/fhir/administrative-gender','code':'{code}'}}"
        )
    };
    let item =
        "'type':'coding','answerValueSet':'http://hl7.org/fhir/ValueSet/administrative-gender'";
    question(
        item,
        &coding("male"),
        "'valueCoding':{'system':'urn:example:s','code':'male'}",
        "error binding @",
    );
    let unknown = "{'linkId':'a','type':'coding','answerValueSet':'http://example.org/v'}";
    check(
        unknown,
        &answered("a", &[&coding("male")]),
        &["warning not-checked @.item[0].answer[0].value"],
    );
}

#[test]
fn an_answer_keeps_the_limits() {
    question(
        "'type':'string','maxLength':1",
        TEXT,
        "'valueString':'xx'",
        "error length @",
    );
    question(
        &limited("string", "minLength", "'valueInteger':2"),
        "'valueString':'xx'",
        TEXT,
        "error length @",
    );
    question(
        &limited("string", "regex", "'valueString':'[a-z]'"),
        TEXT,
        "'valueString':'x1'",
        "error regex @",
    );
    question(
        &limited("integer", "minValue", "'valueInteger':2"),
        "'valueInteger':2",
        "'valueInteger':1",
        "error value-range @",
    );
    question(
        &limited("date", "maxValue", "'valueDate':'2020-06'"),
        "'valueDate':'2020-06-30'",
        "'valueDate':'2020-07-01'",
        "error value-range @",
    );
    question(
        &limited("decimal", "maxDecimalPlaces", "'valueInteger':1"),
        "'valueDecimal':1.5",
        "'valueDecimal':1.55",
        "error length @",
    );
    let file = |kind: &str, data: &str| {
        format!("'valueAttachment':{{'contentType':'text/{kind}','data':'{data}'}}")
    };
    question(
        &limited("attachment", "maxSize", "'valueDecimal':3"),
        &file("plain", "YWJj"),
        &file("plain", "YWJjZA=="),
        "error length @",
    );
    question(
        &limited("attachment", "mimeType", "'valueCode':'text/plain'"),
        &file("plain", "YWJj"),
        &file("html", "YWJj"),
        "error media-type @.contentType",
    );
    let to = |target: &str| format!("'valueReference':{{'reference':'{target}/1'}}");
    let patients = limited(
        "reference",
        "questionnaire-referenceResource",
        "'valueCode':'Patient'",
    );
    question(
        &patients,
        &to("Patient"),
        &to("Group"),
        "error reference-target @",
    );
}

#[test]
fn a_quantity_has_an_allowed_unit_and_is_converted_for_its_bound() {
    let ucum = |code: &str| format!("'system':'http://unitsofmeasure.org','code':'{code}'");
    let amount =
        |value: u32, code: &str| format!("'valueQuantity':{{'value':{value},{}}}", ucum(code));
    let grams = limited(
        "quantity",
        "questionnaire-unitOption",
        &format!("'valueCoding':{{{}}}", ucum("g")),
    );
    question(&grams, &amount(1, "g"), &amount(1, "kg"), "error binding @");
    let bounded = format!(
        "'type':'quantity','extension':[{{'url':'http://hl7.org/fhir/uv/sdc/StructureDefinition/sdc-questionnaire-maxQuantity',{}}}]",
        amount(2, "kg")
    );
    question(
        &bounded,
        &amount(2000, "g"),
        &amount(2001, "g"),
        "error value-range @",
    );
    question(
        &bounded,
        &amount(1, "kg"),
        &amount(1, "m"),
        "error value-range @",
    );
    let no_code = answered("a", &["'valueQuantity':{'value':1,'unit':'bags'}"]);
    let at = "@.item[0].answer[0].value";
    check(
        &format!("{{'linkId':'a',{bounded}}}"),
        &no_code,
        &[
            &format!("warning not-checked {at}"),
            &format!("error questionnaire-answer {at}"),
        ],
    );
}

fn conditional(conditions: &str) -> String {
    format!(
        "{{'linkId':'a','type':'integer','repeats':true}},{{'linkId':'b','type':'string','required':true,{conditions}}}"
    )
}

fn when(operator: &str, value: &str) -> String {
    format!("{{'question':'a','operator':'{operator}','answer{value}}}")
}

#[test]
fn each_operator_enables_an_item_as_its_definition_says() {
    let first = answered("a", &["'valueInteger':1", "'valueInteger':3"]);
    let cases = [
        ("exists", "Boolean':true", true),
        ("exists", "Boolean':false", false),
        ("=", "Integer':3", true),
        ("=", "Integer':2", false),
        ("!=", "Integer':2", true),
        ("!=", "Integer':3", false),
        (">", "Decimal':2.5", true),
        (">", "Integer':3", false),
        (">=", "Integer':3", true),
        ("<", "Integer':1", false),
        ("<=", "Integer':1", true),
    ];
    for (operator, value, is_enabled) in cases {
        let items = conditional(&format!("'enableWhen':[{}]", when(operator, value)));
        let (without, with): (&[&str], &[&str]) = match is_enabled {
            true => (&["error questionnaire-required @"], &[]),
            false => (&[], &["error questionnaire-disabled @.item[1]"]),
        };
        check(&items, &first, without);
        check(&items, &format!("{first},{}", answered("b", &[TEXT])), with);
    }
}

#[test]
fn conditions_are_joined_by_the_items_behaviour() {
    let items = |behaviour: &str| {
        conditional(&format!(
            "'enableBehavior':'{behaviour}','enableWhen':[{},{}]",
            when("=", "Integer':1"),
            when("=", "Integer':2")
        ))
    };
    let answers = format!(
        "{},{}",
        answered("a", &["'valueInteger':1"]),
        answered("b", &[TEXT])
    );
    check(&items("any"), &answers, &[]);
    check(
        &items("all"),
        &answers,
        &["error questionnaire-disabled @.item[1]"],
    );
    let unfinished = ["warning questionnaire-disabled QuestionnaireResponse.item[1]"];
    loaded::<R5>(
        &[&form(&items("all"))],
        &response("in-progress", &answers),
        &unfinished,
    );
}

#[test]
fn a_condition_means_the_question_in_its_own_repetition() {
    let items = conditional(&format!("'enableWhen':[{}]", when("=", "Integer':1")));
    let group = format!("{{'linkId':'g','type':'group','repeats':true,'item':[{items}]}}");
    let (a, b) = (answered("a", &["'valueInteger':1"]), answered("b", &[TEXT]));
    let answers = format!("{{'linkId':'g','item':[{a},{b}]}},{{'linkId':'g','item':[{b}]}}");
    check(
        &group,
        &answers,
        &["error questionnaire-disabled @.item[1].item[0]"],
    );
}

#[test]
fn an_expression_that_is_not_evaluated_is_reported() {
    let expression = "'extension':[{'url':'http://hl7.org/fhir/uv/sdc/StructureDefinition/sdc-questionnaire-enableWhenExpression','valueExpression':{'language':'text/fhirpath','expression':'%x'}}]";
    check(&conditional(expression), "", &["warning not-checked @"]);
    check(
        &conditional(expression),
        &answered("b", &[TEXT]),
        &["warning not-checked @.item[0]"],
    );
}

#[test]
fn a_response_fits_the_use_and_the_text_of_its_questionnaire() {
    let stated = form("{'linkId':'a','text':'Why?','type':'string'}").replace(
        "'status'",
        "'subjectType':['Patient'],'effectivePeriod':{'end':'2020'},'status'",
    );
    let text = |subject: &str, year: u32, asked: &str| {
        let members =
            format!("'subject':{{'reference':'{subject}/1'}},'authored':'{year}','status'");
        response("completed", &format!("{{'linkId':'a','text':'{asked}'}}"))
            .replace("'status'", &members)
    };
    loaded::<R5>(&[&stated], &text("Patient", 2020, "Why?"), &[]);
    loaded::<R5>(
        &[&stated.replace("active", "retired")],
        &text("Group", 2021, "How?"),
        &[
            "warning questionnaire-use QuestionnaireResponse.questionnaire",
            "warning questionnaire-use QuestionnaireResponse.authored",
            "error questionnaire-use QuestionnaireResponse.subject",
            "warning questionnaire-text QuestionnaireResponse.item[0].text",
        ],
    );
}

#[test]
fn repetitions_of_a_group_that_requires_much_end_at_a_limit() {
    let hidden = |at| {
        format!(
            "{{'linkId':'h{at}','type':'string','required':true,'enableWhen':[{}]}}",
            when("exists", "Boolean':true")
        )
    };
    let hidden: Vec<String> = (0..1000).map(hidden).collect();
    let items = format!(
        "{{'linkId':'a','type':'string'}},{{'linkId':'g','type':'group','repeats':true,'item':[{}]}}",
        hidden.join(",")
    );
    let mut limits = Limits::default();
    limits.validation_work = 5_000_000;
    let builder = Validator::<R5>::builder()
        .load_json(json(&form(&items)))
        .unwrap();
    let validator = builder.limits(limits).build();
    let repeated = |count| {
        let text = response("completed", &vec!["{'linkId':'g'}"; count].join(","));
        summary(&validator.validate_json(&json(&text)))
    };
    assert!(repeated(10).is_empty());
    assert_eq!(repeated(1000), ["error limit QuestionnaireResponse"]);
}

#[test]
fn what_is_loaded_and_not_used_is_named() {
    let names = "{'resourceType':'NamingSystem','name':'Wards'}";
    let builder = Validator::<R4>::builder()
        .load_json(json(&form(TWO)))
        .unwrap();
    let validator = builder.load_json(json(names)).unwrap().build();
    assert_eq!(validator.unused_resources(), ["NamingSystem Wards"]);
}
