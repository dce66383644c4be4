//! Terminology, search parameters and capabilities as data.

use fhir_resources::{R4, R5};

use super::{loaded, r4, r5};

fn resource(name: &str, members: &str) -> String {
    format!("{{'resourceType':'{name}','status':'active',{members}}}")
}

fn system(members: &str) -> String {
    resource(
        "CodeSystem",
        &format!("'url':'urn:example:s','content':'complete','caseSensitive':true,{members}"),
    )
}

const WARDS: &str = "'property':[{'code':'beds','type':'integer'}],'filter':[{'code':'wing','operator':['='],'value':'A wing'}],'concept':[{'code':'a'},{'code':'b'}]";

#[test]
fn a_code_system_agrees_with_its_own_declarations() {
    let with = |value: &str| {
        system(&format!(
            "'property':[{{'code':'p','type':'code','uri':'http://hl7.org/fhir/concept-properties#parent'}}],'concept':[{{'code':'a'}},{{'code':'b','property':[{{{value}}}]}}]"
        ))
    };
    r4(&with("'code':'p','valueCode':'a'"), &[]);
    for wrong in ["'code':'p','valueCode':'c'", "'code':'p','valueInteger':1"] {
        r4(
            &with(wrong),
            &["error code-system CodeSystem.concept[1].property[0].value"],
        );
    }
    r4(
        &with("'code':'q','valueCode':'a'"),
        &["warning code-system CodeSystem.concept[1].property[0].code"],
    );
    r4(
        &with("'code':'p','valueBoolean':true").replace("'type':'code'", "'type':'boolean'"),
        &["error code-system CodeSystem.property[0].type"],
    );
    r4(
        &system("'property':[{'code':'p','type':'code'},{'code':'p','type':'code'}]"),
        &["error code-system CodeSystem.property[1].code"],
    );
    r4(&system(&format!("'count':2,{WARDS}")), &[]);
    r4(
        &system(&format!("'count':3,{WARDS}")),
        &["error code-system CodeSystem.count"],
    );
    r4(
        &system("'concept':[{'code':'a\u{a0}'}]"),
        &["error code-system CodeSystem.concept[0].code"],
    );
    let cases = system("'concept':[{'code':'a'},{'code':'A'}]");
    r4(&cases, &[]);
    r4(
        &cases.replace("true", "false"),
        &["error code-system CodeSystem.concept[1].code"],
    );
}

#[test]
fn the_value_set_of_a_code_system_has_just_its_codes() {
    let set = |url: &str| {
        resource(
            "ValueSet",
            &format!("'url':'urn:example:v','compose':{{'include':[{{'system':'{url}'}}]}}"),
        )
    };
    let own = system("'valueSet':'urn:example:v'");
    loaded::<R4>(&[&set("urn:example:s")], &own, &[]);
    loaded::<R4>(
        &[&set("urn:example:t")],
        &own,
        &["error code-system CodeSystem.valueSet"],
    );
}

#[test]
fn a_supplement_says_so_and_adds_no_code() {
    let supplement = |content: &str, code: &str| {
        resource(
            "CodeSystem",
            &format!(
                "'content':'{content}','supplements':'urn:example:s','concept':[{{'code':'{code}'}}]"
            ),
        )
    };
    let base = system(WARDS);
    loaded::<R4>(&[&base], &supplement("supplement", "a"), &[]);
    loaded::<R4>(
        &[&base],
        &supplement("supplement", "c"),
        &["error code-system CodeSystem.concept[0].code"],
    );
    r4(
        &supplement("complete", "a"),
        &["error code-system CodeSystem.content"],
    );
}

#[test]
fn a_value_set_names_what_its_systems_have() {
    let check = |part: &str, expected: &[&str]| {
        let set = resource(
            "ValueSet",
            &format!("'compose':{{'include':[{{'system':'urn:example:s',{part}}}]}}"),
        );
        let expected: Vec<String> = expected
            .iter()
            .map(|it| it.replace('@', "value-set ValueSet.compose.include[0]"))
            .collect();
        loaded::<R4>(
            &[&system(WARDS)],
            &set,
            &expected.iter().map(String::as_str).collect::<Vec<_>>(),
        );
    };
    let filter = |property: &str, op: &str, value: &str| {
        format!("'filter':[{{'property':'{property}','op':'{op}','value':'{value}'}}]")
    };
    check("'concept':[{'code':'a'}]", &[]);
    check("'concept':[{'code':'c'}]", &["error @.concept[0].code"]);
    for (property, op, good, bad) in [
        ("concept", "is-a", "a", "c"),
        ("concept", "in", "a,b", "a,c"),
        ("beds", "=", "lt2", "two"),
        ("beds", "exists", "true", "1"),
    ] {
        check(&filter(property, op, good), &[]);
        check(&filter(property, op, bad), &["error @.filter[0].value"]);
    }
    check(&filter("wing", "=", "east"), &[]);
    check(
        &filter("wing", "regex", "east"),
        &["error @.filter[0].property"],
    );
    check(
        &filter("floor", "=", "1"),
        &["warning @.filter[0].property"],
    );
    r4(
        &resource("ValueSet", "'compose':{'include':[{'system':'wards'}]}"),
        &["error value-set ValueSet.compose.include[0].system"],
    );
}

#[test]
fn a_computed_filter_uses_only_declared_parameters() {
    let set = |expression: &str| {
        let declared = "{'url':'http://hl7.org/fhir/tools/StructureDefinition/valueset-parameter','extension':[{'url':'name','valueCode':'p-a'}]}";
        let computed = super::extension(
            "cqf-expression",
            &format!(
                "'valueExpression':{{'language':'text/fhirpath','expression':'{expression}'}}"
            ),
        );
        resource(
            "ValueSet",
            &format!(
                "'extension':[{declared}],'compose':{{'include':[{{'system':'urn:example:s','filter':[{{'property':'p','op':'=','_value':{{'extension':[{computed}]}}}}]}}]}}"
            ),
        )
    };
    let at = "ValueSet.compose.include[0].filter[0].value.extension[0].value.expression";
    r5(&set("%p-a"), &[]);
    r5(&set("%p-b"), &[&format!("error value-set {at}")]);
    r5(&set("%p-a and"), &[&format!("error expression {at}")]);
}

#[test]
fn a_concept_map_stays_within_its_systems_and_scopes() {
    let scope = resource(
        "ValueSet",
        "'url':'urn:example:v','compose':{'include':[{'system':'urn:example:s','concept':[{'code':'a'}]}]}",
    );
    let check = |from: &str, to: &str, expected: &[&str]| {
        let element =
            format!("{{'code':'{from}','target':[{{'relationship':'equivalent','code':{to}}}]}}");
        let map = resource(
            "ConceptMap",
            &format!(
                "'sourceScopeCanonical':'urn:example:v','group':[{{'source':'urn:example:s','target':'urn:example:s','element':[{element}]}}]"
            ),
        );
        loaded::<R5>(&[&system(WARDS), &scope], &map, expected);
    };
    check("a", "'b'", &[]);
    check(
        "b",
        "'b'",
        &["error concept-map ConceptMap.group[0].element[0].code"],
    );
    check(
        "a",
        "'c'",
        &["error concept-map ConceptMap.group[0].element[0].target[0].code"],
    );
    check(
        "a",
        "'b','property':[{'code':'p','valueCode':'x'}]",
        &["error concept-map ConceptMap.group[0].element[0].target[0].property[0].code"],
    );
}

fn parameter(kind: &str, expression: &str, more: &str) -> String {
    resource(
        "SearchParameter",
        &format!(
            "'url':'urn:example:p','name':'P','description':'d','code':'p','base':['Patient'],'type':'{kind}','expression':'{expression}'{more}"
        ),
    )
}

#[test]
fn a_search_parameter_selects_from_its_bases() {
    r4(&parameter("string", "Patient.name | address.city", ""), &[]);
    for wrong in [
        "Patient.name |",
        "Patient.nmae",
        "Patient.name | Organization.name",
        "colour",
    ] {
        r4(
            &parameter("string", wrong, ""),
            &["error expression SearchParameter.expression"],
        );
    }
    r4(
        &parameter("composite", "Patient", ""),
        &["error search-parameter SearchParameter"],
    );
}

#[test]
fn a_derived_search_parameter_keeps_the_type_and_the_bases() {
    let from = |id: &str| format!(",'derivedFrom':'http://hl7.org/fhir/SearchParameter/{id}'");
    r4(
        &parameter("string", "Patient.name", &from("Patient-name")),
        &[],
    );
    r4(
        &parameter("token", "Patient.name", &from("Patient-name")),
        &["error search-parameter SearchParameter.type"],
    );
    r4(
        &parameter("string", "Patient.name", &from("Organization-name")),
        &["error search-parameter SearchParameter.base[0]"],
    );
    r4(
        &parameter("string", "Patient.name", &from("none")),
        &["warning not-checked SearchParameter.derivedFrom"],
    );
}

#[test]
fn a_capability_statement_agrees_with_what_it_names() {
    let statement = |kind: &str, profile: &str| {
        let served = format!(
            "{{'type':'Patient','profile':'http://hl7.org/fhir/StructureDefinition/{profile}','searchParam':[{{'name':'p','definition':'urn:example:p','type':'{kind}'}}]}}"
        );
        resource(
            "CapabilityStatement",
            &format!(
                "'date':'2020','description':'d','kind':'requirements','fhirVersion':'4.0.1','format':['application/fhir+json'],'rest':[{{'mode':'server','resource':[{served}]}}]"
            ),
        )
    };
    let named = parameter("string", "Patient.name", "");
    loaded::<R4>(&[&named], &statement("string", "Patient"), &[]);
    loaded::<R4>(
        &[&named],
        &statement("date", "bp"),
        &[
            "error capability CapabilityStatement.rest[0].resource[0].searchParam[0].type",
            "error capability CapabilityStatement.rest[0].resource[0].profile",
        ],
    );
    r4(
        &statement("date", "Patient"),
        &["warning not-checked CapabilityStatement"],
    );
}

fn population(code: &str, members: &str) -> String {
    format!(
        "{{'code':{{'coding':[{{'system':'http://terminology.hl7.org/CodeSystem/measure-population','code':'{code}'}}]}},{members}}}"
    )
}

fn measure(scoring: &str, language: &str, expression: &str) -> String {
    let population = population(
        "numerator",
        &format!("'criteria':{{'language':'{language}','expression':'{expression}'}}"),
    );
    let scoring = format!(
        "{{'coding':[{{'system':'http://terminology.hl7.org/CodeSystem/measure-scoring','code':'{scoring}'}}]}}"
    );
    resource(
        "Measure",
        &format!(
            "'url':'urn:example:m','library':['http://example.org/Library/Ward'],'scoring':{scoring},'group':[{{'population':[{population}]}}]"
        ),
    )
}

#[test]
fn the_criteria_of_a_measure_are_defined_in_its_library() {
    // `define "In Bed": true`
    let library = resource(
        "Library",
        "'url':'http://example.org/Library/Ward','content':[{'contentType':'text/cql','data':'ZGVmaW5lICJJbiBCZWQiOiB0cnVl'}]",
    );
    let check = |language: &str, expression: &str, expected: &[&str]| {
        loaded::<R4>(
            &[&library],
            &measure("ratio", language, expression),
            expected,
        )
    };
    let at = "Measure.group[0].population[0].criteria.expression";
    for name in ["In Bed", "Ward.In Bed", "Included.Other"] {
        check("text/cql-identifier", name, &[]);
    }
    check("text/cql", "1 > 0", &[]);
    check(
        "text/cql-identifier",
        "In Chair",
        &[&format!("error measure {at}")],
    );
    check(
        "text/cql",
        "Ward.InChair",
        &[&format!("error measure {at}")],
    );
    check("text/fhirpath", "a.", &[&format!("error expression {at}")]);
    r4(
        &measure("ratio", "text/cql", "InChair"),
        &["warning not-checked Measure.library[0]"],
    );
}

#[test]
fn a_measure_report_has_the_parts_and_the_score_of_its_measure() {
    let check = |scoring: &str, group: &str, paths: &[&str]| {
        let report = format!(
            "{{'resourceType':'MeasureReport','status':'complete','type':'summary','measure':'urn:example:m','period':{{'start':'2020'}},'group':[{{{group}}}]}}"
        );
        let expected: Vec<String> = paths
            .iter()
            .map(|path| format!("error measure-report MeasureReport.group[0]{path}"))
            .collect();
        loaded::<R4>(
            &[&measure(scoring, "text/cql", "A")],
            &report,
            &expected.iter().map(String::as_str).collect::<Vec<_>>(),
        );
    };
    let counted = |code: &str| format!("'population':[{}]", population(code, "'count':1"));
    let scored = |score: &str| {
        format!(
            "{},'measureScore':{{'value':{score}}}",
            counted("numerator")
        )
    };
    check("proportion", &scored("0.5"), &[]);
    check("proportion", &scored("1.5"), &[".measureScore"]);
    check("ratio", &scored("1.5"), &[]);
    check("cohort", &scored("1"), &[".measureScore"]);
    check("ratio", &counted("denominator"), &[".population[0]", ""]);
    let listed = population("numerator", "'subjectResults':{'reference':'List/1'}");
    check(
        "ratio",
        &format!("'population':[{listed}]"),
        &[".population[0].subjectResults"],
    );
}
