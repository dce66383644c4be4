//! The public questions about codes, and FHIR's operations over them.

use fhir_core::unstable::json::Json;
use fhir_core::unstable::terminology::operations::{Operation, Request, answer};
use fhir_resources::terminology::{
    Coded, Options, Relationship, Subsumption, TerminologyErrorKind, TerminologyService,
};

use super::*;

const PETS: &str = "{'resourceType':'CodeSystem','url':'urn:pets','version':'2.0.0','language':'en','content':'complete','concept':[
    {'code':'animal','display':'Animal','property':[{'code':'notSelectable','valueBoolean':true}],'concept':[
        {'code':'dog','display':'Dog','designation':[{'language':'de','value':'Hund'}],'concept':[{'code':'pug','display':'Pug'}]},
        {'code':'cat','display':'Cat','property':[{'code':'legs','valueInteger':4}]}]},
    {'code':'dodo','display':'Dodo','property':[{'code':'status','valueCode':'retired'}]}]}";
const OLD_PETS: &str = "{'resourceType':'CodeSystem','url':'urn:pets','version':'1.0.0','content':'complete','concept':[
    {'code':'dog','display':'Hound'},{'code':'newt'}]}";
const DUTCH: &str = "{'resourceType':'CodeSystem','url':'urn:dutch','content':'supplement','supplements':'urn:pets','concept':[
    {'code':'cat','designation':[{'language':'nl','value':'Kat'}]}]}";
const MAP: &str = "{'resourceType':'ConceptMap','url':'urn:map','group':[{'source':'urn:pets','target':'urn:zoo','element':[
    {'code':'pug','target':[{'code':'canine','equivalence':'wider'}]},
    {'code':'dog','target':[{'code':'canine','relationship':'equivalent'}]},
    {'code':'dodo','noMap':true},
    {'code':'animal','target':[{'code':'plant','relationship':'not-related-to'}]}],
    'unmapped':{'mode':'fixed','code':'other'}}]}";

/// A service with the pets, and the value set `urn:v` with this `compose`.
fn service(compose: &str) -> TerminologyService {
    let set = format!("{{'resourceType':'ValueSet','url':'urn:v','compose':{{{compose}}}}}");
    let all = [PETS, OLD_PETS, DUTCH, MAP, &set].map(json);
    loaded(&all).unwrap().build().terminology()
}

fn all_pets() -> TerminologyService {
    service("'include':[{'system':'urn:pets'}]")
}

/// Each concept as `code:display`.
fn expanded(service: &TerminologyService, options: Options) -> String {
    let concepts = service
        .expand("urn:v", &options)
        .unwrap()
        .concepts
        .into_iter();
    let words: Vec<String> = concepts
        .map(|it| format!("{}:{}", it.code, it.display.unwrap_or_default()))
        .collect();
    words.join(" ")
}

/// The verdict, and the rule of each issue.
fn judged(service: &TerminologyService, coded: Coded<'_>, options: Options) -> String {
    let found = service
        .validate_code(coded, Some("urn:v"), &options)
        .unwrap();
    let verdict = found.verdict.map_or(
        "unknown",
        |is_valid| if is_valid { "valid" } else { "invalid" },
    );
    let rules = found.report.issues().iter().map(Issue::rule);
    [verdict]
        .into_iter()
        .chain(rules)
        .collect::<Vec<_>>()
        .join(" ")
}

fn pet(code: &str) -> Coded<'_> {
    Coded::new("urn:pets", code)
}

#[test]
fn an_expansion_follows_its_options() {
    let new = Options::new;
    for (options, expected) in [
        (new(), "animal:Animal dog:Dog pug:Pug cat:Cat dodo:Dodo"),
        (
            new().active_only(true).selectable_only(true),
            "dog:Dog pug:Pug cat:Cat",
        ),
        (new().page(1, 2).languages("de-CH"), "dog:Hund pug:Pug"),
        (new().page(1, 2).languages("de, *;q=0"), "dog:Hund pug:"),
        (new().filter("HUN"), "dog:Dog"),
        (
            new().filter("cat").languages("nl").supplement("urn:dutch"),
            "cat:Kat",
        ),
        (
            new().default_system_version("urn:pets", "1.x"),
            "dog:Hound newt:",
        ),
    ] {
        assert_eq!(expanded(&all_pets(), options), expected);
    }
    assert_eq!(
        all_pets().expand("urn:v", &new().page(0, 0)).unwrap().total,
        5
    );
}

#[test]
fn what_cannot_be_expanded_is_an_error_of_its_kind() {
    use TerminologyErrorKind::{Invalid, NotFound, Unsupported};
    for (include, kind, words) in [
        (
            "'system':'urn:other'",
            NotFound,
            "needs the code system urn:other",
        ),
        (
            "'system':'urn:pets','version':'3.0.0'",
            NotFound,
            "needs version 3.0.0",
        ),
        (
            "'valueSet':['urn:w']",
            NotFound,
            "needs the value set urn:w",
        ),
        ("'valueSet':['urn:v']", Invalid, "includes itself"),
        (
            "'system':'urn:pets','filter':[{'property':'concept','op':'is-a'}]",
            Invalid,
            "with no value",
        ),
        (
            "'system':'urn:pets','filter':[{'property':'fur','op':'=','value':'long'}]",
            Unsupported,
            "`fur =`",
        ),
    ] {
        let error = service(&format!("'include':[{{{include}}}]"))
            .expand("urn:v", &Options::new())
            .unwrap_err();
        assert!(
            error.kind() == kind && error.to_string().contains(words),
            "{error:?}"
        );
    }
}

#[test]
fn a_code_is_judged_with_its_display_language_and_version() {
    let new = Options::new;
    for (coded, options, expected) in [
        (pet("dog").display("dog"), new(), "valid"),
        (Coded::bare("dog"), new(), "valid"),
        (pet("stone"), new(), "invalid invalid-code not-in-vs"),
        (pet("dog").display("Cat"), new(), "invalid invalid-display"),
        (
            pet("dog").display("Cat"),
            new().lenient_display(true),
            "valid invalid-display",
        ),
        (pet("dog").display("Hund"), new(), "valid"),
        (
            pet("dog").display("Hund"),
            new().languages("en"),
            "invalid invalid-display",
        ),
        (
            pet("pug").display("Pug"),
            new().languages("de"),
            "valid invalid-display",
        ),
        (pet("cat").display("Kat"), new(), "invalid invalid-display"),
        (
            pet("cat").display("Kat"),
            new().supplement("urn:dutch"),
            "valid",
        ),
        (pet("dodo"), new(), "valid code-comment"),
        (
            pet("dodo"),
            new().active_only(true),
            "invalid code-comment code-rule not-in-vs",
        ),
        (
            pet("animal"),
            new().selectable_only(true),
            "invalid code-rule not-in-vs",
        ),
        (pet("newt").version("1.0.0"), new(), "valid"),
        (pet("dog").version("9"), new(), "unknown not-found"),
        (
            pet("dog").version("1.0.0"),
            new().force_system_version("urn:pets", "2.0.0"),
            "invalid vs-invalid",
        ),
        (
            Coded::new("urn:dutch", "cat"),
            new(),
            "invalid invalid-data not-in-vs",
        ),
    ] {
        assert_eq!(judged(&all_pets(), coded, options), expected, "{coded:?}");
    }
}

#[test]
fn with_no_value_set_the_options_still_refuse_another_version() {
    let (service, new) = (all_pets(), Options::new);
    for (options, expected) in [
        (new().default_system_version("urn:pets", "2.0.0"), true),
        (new().check_system_version("urn:pets", "1.x"), true),
        (new().force_system_version("urn:pets", "1.0.0"), true),
        (new().check_system_version("urn:pets", "2.0.0"), false),
        (new().force_system_version("urn:pets", "2.0.0"), false),
    ] {
        let found = service.validate_code(pet("dog").version("1.0.0"), None, &options);
        assert_eq!(found.unwrap().verdict, Some(expected), "{options:?}");
    }
}

#[test]
fn a_wrong_code_is_told_from_a_missing_code_system() {
    let kind = |coded| {
        all_pets()
            .lookup(coded, &Options::new())
            .unwrap_err()
            .kind()
    };
    assert_eq!(kind(pet("stone")), TerminologyErrorKind::UnknownCode);
    assert_eq!(
        kind(Coded::new("urn:absent", "a")),
        TerminologyErrorKind::NotFound
    );
}

#[test]
fn a_mapping_says_which_coded_value_it_depends_on() {
    let mut service = all_pets();
    let map = "{'resourceType':'ConceptMap','url':'urn:aged','group':[{'source':'urn:pets','target':'urn:zoo','element':[
        {'code':'dog','target':[{'code':'pup','relationship':'equivalent',
            'dependsOn':[{'attribute':'age','valueCoding':{'system':'urn:ages','code':'young'}}]}]}]}]}";
    service.add_json(json(map)).unwrap();
    let found = service.translate(pet("dog"), Some("urn:aged")).unwrap();
    let age = &found[0].depends_on[0];
    assert_eq!(
        (&*age.attribute, age.system.as_deref(), &*age.value),
        ("age", Some("urn:ages"), "young")
    );
}

#[test]
fn what_is_not_at_hand_is_never_called_valid() {
    let mut service = service("'include':[{'system':'urn:part'},{'system':'urn:absent'}]");
    let part = "{'resourceType':'CodeSystem','url':'urn:part','content':'fragment','concept':[{'code':'a'}]}";
    service.add_json(json(part)).unwrap();
    for (system, code, expected) in [
        ("urn:part", "a", "valid"),
        ("urn:part", "b", "unknown invalid-code"),
        ("urn:absent", "a", "unknown not-found"),
    ] {
        assert_eq!(
            judged(&service, Coded::new(system, code), Options::new()),
            expected
        );
    }
}

#[test]
fn of_several_codings_one_is_in_the_set_and_none_is_wrong() {
    let service = service("'include':[{'system':'urn:pets','concept':[{'code':'dog'}]}]");
    let verdict = |codings: &[Coded<'_>]| {
        service
            .validate_codings(codings, Some("urn:v"), &Options::new())
            .unwrap()
            .verdict
    };
    assert_eq!(
        verdict(&[pet("cat"), pet("dog"), Coded::new("urn:absent", "a")]),
        Some(true)
    );
    assert_eq!(verdict(&[pet("stone"), pet("dog")]), Some(false));
    assert_eq!(verdict(&[pet("cat")]), Some(false));
    assert_eq!(verdict(&[]), Some(false));
}

#[test]
fn versions_of_one_system_are_kept_apart_only_where_the_set_names_several() {
    let (old, new) = (
        "{'system':'urn:pets','version':'1.0.0'}",
        "{'system':'urn:pets','version':'2.0.0'}",
    );
    let added = service(&format!("'include':[{old}],'exclude':[{new}]"));
    assert_eq!(expanded(&added, Options::new()), "newt:");
    let both = service(&format!("'include':[{old},{new}],'exclude':[{new}]"));
    assert_eq!(expanded(&both, Options::new()), "dog:Hound newt:");
    assert_eq!(
        judged(&both, pet("dog").display("Hound"), Options::new()),
        "valid"
    );
    assert_eq!(
        judged(&both, pet("cat"), Options::new()),
        "invalid not-in-vs"
    );
}

/// Past a few parts, an index chooses the parts to try. It must choose all that matter.
#[test]
fn many_includes_give_the_answers_that_few_give() {
    let filter = |property, op, value| {
        format!(
            "{{'system':'urn:pets','filter':[{{'property':'{property}','op':'{op}','value':'{value}'}}]}}"
        )
    };
    let parts = [
        "{'system':'urn:pets','concept':[{'code':'cat'}]}".to_owned(),
        "{'system':'urn:pets','version':'1.0.0'}".to_owned(),
        "{'system':'urn:absent'}".to_owned(),
        "{'valueSet':['http://hl7.org/fhir/ValueSet/administrative-gender']}".to_owned(),
        filter("concept", "is-a", "dog"),
        filter("concept", "is-not-a", "dog"),
        filter("legs", "=", "4"),
        filter("fur", "=", "long"),
    ];
    let padding = |at| {
        let (below, legs) = (filter("concept", "is-a", "none"), filter("legs", "=", "3"));
        format!(
            "{{'system':'urn:pets','concept':[{{'code':'x{at}'}}]}},{below},{legs},{{'valueSet':['urn:pad']}},"
        )
    };
    let padding: String = (0..12).map(padding).collect();
    let named = |name, part: &str| {
        json(&format!(
            "{{'resourceType':'ValueSet','url':'urn:{name}','compose':{{'include':[{part}]}}}}"
        ))
    };
    let verdicts = |includes: &str, inner: &str| {
        let mut service = service(&format!("'include':[{includes}]"));
        service
            .add_json(named(
                "pad",
                "{'system':'urn:pad','concept':[{'code':'z'}]}",
            ))
            .unwrap();
        service.add_json(named("inner", inner)).unwrap();
        let others = [
            Coded::new("urn:absent", "a"),
            Coded::new("http://hl7.org/fhir/administrative-gender", "male"),
        ];
        let codes = ["animal", "dog", "pug", "cat", "dodo", "stone"]
            .map(pet)
            .into_iter()
            .chain(others);
        codes
            .map(|coded| {
                service
                    .validate_code(coded, Some("urn:v"), &Options::new())
                    .unwrap()
                    .verdict
            })
            .collect::<Vec<_>>()
    };
    for part in &parts {
        let few = verdicts(part, part);
        assert!(few.iter().any(|verdict| *verdict != Some(false)), "{part}");
        assert_eq!(verdicts(&format!("{padding}{part}"), part), few, "{part}");
        assert_eq!(
            verdicts(&format!("{padding}{{'valueSet':['urn:inner']}}"), part),
            few,
            "{part} imported"
        );
    }
}

#[test]
fn a_set_of_more_imports_than_one_test_may_visit_still_decides() {
    let count = 10_500;
    let imports: Vec<String> = (0..count)
        .map(|at| format!("{{'valueSet':['urn:v{at}']}}"))
        .collect();
    let mut service = service(&format!("'include':[{}]", imports.join(",")));
    for at in 0..count {
        let part = format!("{{'system':'urn:s','concept':[{{'code':'c{at}'}}]}}");
        let set = format!(
            "{{'resourceType':'ValueSet','url':'urn:v{at}','compose':{{'include':[{part}]}}}}"
        );
        service.add_json(json(&set)).unwrap();
    }
    let verdict = |code| {
        service
            .validate_code(Coded::new("urn:s", code), Some("urn:v"), &Options::new())
            .unwrap()
            .verdict
    };
    assert_eq!(
        [verdict("c10499"), verdict("c10500")],
        [Some(true), Some(false)]
    );
}

#[test]
fn a_lookup_gives_names_properties_and_links() {
    let dog = all_pets()
        .lookup(pet("dog"), &Options::new().languages("de"))
        .unwrap();
    assert_eq!(
        (dog.display.as_deref(), &*dog.designations[0].value),
        (Some("Hund"), "Dog")
    );
    let links: Vec<_> = dog
        .properties
        .iter()
        .map(|it| (&*it.code, &*it.value))
        .collect();
    assert_eq!(links, [("parent", "animal"), ("child", "pug")]);
    let error = all_pets()
        .lookup(pet("stone"), &Options::new())
        .unwrap_err();
    assert_eq!(
        error.to_string(),
        "the code system urn:pets|2.0.0 has no code \"stone\""
    );
}

#[test]
fn subsumption_follows_the_hierarchy() {
    let mut service = all_pets();
    for (a, b, expected) in [
        ("animal", "pug", Subsumption::Subsumes),
        ("pug", "dog", Subsumption::SubsumedBy),
        ("cat", "cat", Subsumption::Equivalent),
        ("cat", "pug", Subsumption::NotSubsumed),
    ] {
        assert_eq!(service.subsumes("urn:pets", a, b), Ok(expected));
    }
    service
        .add_json(json(
            &PETS.replace("'content'", "'hierarchyMeaning':'part-of','content'"),
        ))
        .unwrap();
    let error = service.subsumes("urn:pets", "dog", "pug").unwrap_err();
    assert_eq!(error.kind(), TerminologyErrorKind::Unsupported);
}

#[test]
fn a_map_translates_both_ways_in_the_words_of_any_release() {
    let service = all_pets();
    let targets = |code| {
        let found = service
            .translate(pet(code), Some("urn:map"))
            .unwrap()
            .into_iter();
        found
            .map(|it| (it.target_code, it.relationship))
            .collect::<Vec<_>>()
    };
    assert_eq!(
        targets("pug"),
        [("canine".to_owned(), Relationship::SourceIsNarrower)]
    );
    assert_eq!(
        targets("cat"),
        [("other".to_owned(), Relationship::RelatedTo)]
    );
    assert_eq!(
        targets("animal"),
        [("plant".to_owned(), Relationship::NotRelatedTo)]
    );
    assert_eq!([targets("dodo"), targets("stone")], [[], []]);
    let sources = service
        .translate_back(Coded::new("urn:zoo", "canine"), None)
        .unwrap();
    assert_eq!(
        sources
            .iter()
            .map(|it| &*it.source_code)
            .collect::<Vec<_>>(),
        ["pug", "dog"]
    );
}

#[test]
fn an_overlay_hides_what_is_loaded_and_leaves_it_unchanged() {
    let below = all_pets();
    let mut above = below.overlay();
    above.add_json(json(OLD_PETS)).unwrap();
    assert_eq!(expanded(&above, Options::new()), "dog:Hound newt:");
    assert!(expanded(&below, Options::new()).starts_with("animal:"));
    assert!(above.add_json(json(&patient(""))).is_err());
}

#[test]
fn the_releases_own_value_sets_and_ucum_need_no_loading() {
    let service = Validator::<R5>::new().terminology();
    let genders = "http://hl7.org/fhir/ValueSet/administrative-gender";
    assert_eq!(service.expand(genders, &Options::new()).unwrap().total, 4);
    let verdict = |coded, set| {
        service
            .validate_code(coded, set, &Options::new())
            .unwrap()
            .verdict
    };
    assert_eq!(verdict(Coded::bare("male"), Some(genders)), Some(true));
    assert_eq!(verdict(Coded::bare("man"), Some(genders)), Some(false));
    assert_eq!(
        verdict(Coded::new("http://unitsofmeasure.org", "mm[Hg]"), None),
        Some(true)
    );
    assert_eq!(
        verdict(Coded::new("http://unitsofmeasure.org", "mmHg"), None),
        Some(false)
    );
}

/// The answer, with `'` for `"`, to parameters that are given as in a query.
fn called(operation: Operation, query: &str) -> Result<String, String> {
    let pairs = query.split('&').filter_map(|pair| pair.split_once('='));
    let all =
        pairs.map(|(name, value)| Json::object().with("name", name).with("valueString", value));
    let request = Request {
        parameters: &Json::object().with("parameter", all.collect::<Json>()),
        instance: None,
        accept_language: Some("de"),
        now: "2026-01-01T00:00:00Z",
        most_concepts: 3,
    };
    let found = answer(&all_pets(), operation, &request).map_err(|error| error.to_string())?;
    Ok(found.to_string().replace('"', "'"))
}

#[test]
fn operations_go_from_parameters_to_an_answer() {
    use Operation::{
        Expand, Lookup, Subsumes, Translate, ValidateInCodeSystem, ValidateInValueSet,
    };
    for (operation, query, part) in [
        (
            Expand,
            "url=urn:v&offset=1&count=1",
            "'contains':[{'system':'urn:pets','code':'dog','display':'Hund'}]",
        ),
        (
            ValidateInValueSet,
            "url=urn:v&coding=urn:pets|stone",
            "{'name':'result','valueBoolean':false}",
        ),
        (
            ValidateInCodeSystem,
            "url=urn:pets&version=1.0.0&code=newt",
            "{'name':'result','valueBoolean':true}",
        ),
        (
            Lookup,
            "system=urn:pets&code=cat&property=legs",
            "{'name':'value','valueInteger':4}",
        ),
        (
            Subsumes,
            "system=urn:pets&codeA=dog&codeB=pug",
            "{'name':'outcome','valueCode':'subsumes'}",
        ),
        (
            Translate,
            "system=urn:pets&sourceCode=pug",
            "'valueCode':'source-is-narrower-than-target'",
        ),
        (
            Translate,
            "system=urn:pets&sourceCode=animal",
            "{'name':'result','valueBoolean':false}",
        ),
    ] {
        let found = called(operation, query).unwrap();
        assert!(found.contains(part), "{query}: {found}");
    }
    for (query, words) in [
        ("url=urn:v", "ask for at most 3 at a time"),
        ("url=urn:v&count=-1", "`count` must be a whole number"),
        ("url=urn:v&activOnly=true", "(did you mean \"activeOnly\"?)"),
    ] {
        let error = called(Expand, query).unwrap_err();
        assert!(error.contains(words), "{error}");
    }
}
