//! Work is counted in steps, so these tests show that cost follows size without timing anything.

use std::time::{Duration, Instant};

use fhir_resources::{Limits, R5, R6Ballot3, Release, Report, Validator};

use crate::{json, observation, patient};

const COUNT: usize = 2_000;

fn list(item: impl Fn(usize) -> String) -> String {
    (0..COUNT).map(item).collect::<Vec<_>>().join(",")
}

fn url(number: usize) -> String {
    format!("urn:uuid:00000000-0000-4000-8000-{number:012}")
}

fn entry(number: usize, resource: &str) -> String {
    format!("{{'fullUrl':'{}','resource':{resource}}}", url(number))
}

fn collection(entries: &[String]) -> String {
    format!(
        "{{'resourceType':'Bundle','type':'collection','entry':[{}]}}",
        entries.join(",")
    )
}

/// A validator that allows what is linear in `COUNT`, and not a step for each pair.
fn frugal<R: Release>() -> Validator<R> {
    let mut limits = Limits::default();
    (limits.validation_work, limits.path_work) = (1_000 * COUNT as u64, 1_000 * COUNT as u64);
    Validator::builder().limits(limits).build()
}

fn rules(report: &Report) -> Vec<&str> {
    let is_judged = |rule: &&str| !["not-checked", "cnl-0"].contains(rule);
    report
        .issues()
        .iter()
        .map(|issue| issue.rule())
        .filter(is_judged)
        .collect()
}

#[test]
fn a_scenario_finds_its_actors_and_instances_by_their_keys() {
    let actors = list(|n| format!("{{'key':'a{n}','type':'person','title':'{n}'}}"));
    let versions = list(|n| format!("{{'key':'v{n}','title':'{n}'}}"));
    let steps = list(|n| {
        let version = if n == 7 {
            "none".to_owned()
        } else {
            format!("v{n}")
        };
        let receiver = if n == 9 { "nobody" } else { "a0" };
        format!(
            "{{'operation':{{'title':'t','initiator':'a{n}','receiver':'{receiver}','request':{{'instanceReference':'i','versionReference':'{version}'}}}}}}"
        )
    });
    let scenario = format!(
        "{{'resourceType':'ExampleScenario','status':'draft','actor':[{actors}],'instance':[{{'key':'i','title':'i',\
         'structureType':{{'system':'http://hl7.org/fhir/fhir-types','code':'Patient'}},'version':[{versions}]}}],\
         'process':[{{'title':'p','step':[{steps}]}}]}}"
    );
    assert_eq!(
        rules(&frugal::<R5>().validate_json(&json(&scenario))),
        ["exs-16", "exs-18"]
    );
}

#[test]
fn a_target_that_many_resources_share_is_searched_once() {
    let members = list(|n| format!("{{'entity':{{'reference':'{}'}}}}", url(n + 1)));
    let pool = format!(
        "{{'resourceType':'Group','type':'specimen','membership':'enumerated','member':[{members}]}}"
    );
    let result = observation(&format!("'specimen':{{'reference':'{}'}}", url(0)));
    for (last, errors) in [("Specimen", 0), ("Patient", COUNT)] {
        let kind = |n| if n + 1 == COUNT { last } else { "Specimen" };
        let bundle = json(&collection(&[
            entry(0, &pool),
            list(|n| entry(n + 1, &format!("{{'resourceType':'{}'}}", kind(n)))),
            list(|n| entry(COUNT + n + 1, &result)),
        ]));
        let streamed = frugal::<R5>().validate_reader(std::io::Cursor::new(&bundle));
        for report in [frugal::<R5>().validate_json(&bundle), streamed.unwrap()] {
            assert_eq!(rules(&report), vec!["obs-9"; errors]);
        }
    }
}

#[test]
fn what_was_assumed_for_a_shared_result_is_said_each_time() {
    let members = list(|n| format!("{{'entity':{{'reference':'Specimen/{n}'}}}}"));
    let pool = format!(
        "{{'resourceType':'Group','type':'specimen','membership':'enumerated','member':[{members}]}}"
    );
    let result = observation(&format!("'specimen':{{'reference':'{}'}}", url(0)));
    let bundle = collection(&[entry(0, &pool), entry(1, &result), entry(2, &result)]);
    let report = frugal::<R5>().validate_json(&json(&bundle));
    assert_eq!(
        report
            .issues()
            .iter()
            .filter(|it| it.rule() == "not-checked")
            .count(),
        2
    );
}

#[test]
fn components_are_compared_with_the_codes_through_one_index() {
    let coding = |n: usize| format!("{{'system':'urn:x:y','code':'{n}'}}");
    let components = list(|n| format!("{{'code':{{'coding':[{}]}}}}", coding(2 * COUNT - n - 2)));
    let text = format!(
        "{{'resourceType':'Observation','status':'final','valueInteger':1,'code':{{'coding':[{}]}},'component':[{components}]}}",
        list(coding)
    );
    assert_eq!(
        rules(&frugal::<R5>().validate_json(&json(&text))),
        ["obs-7"]
    );
}

#[test]
fn a_variable_finds_its_concept_by_an_index() {
    let concepts = list(|n| {
        let other = if n == 4 { 6 } else { n ^ 1 };
        format!("{{'code':'{n}','property':[{{'code':'alternateCode','valueCode':'{other}'}}]}}")
    });
    let text = format!(
        "{{'resourceType':'CodeSystem','status':'draft','content':'complete','caseSensitive':true,\
         'property':[{{'code':'alternateCode','type':'code'}}],'concept':[{concepts}]}}"
    );
    let report = frugal::<R6Ballot3>().validate_json(&json(&text));
    let found: Vec<_> = rules(&report)
        .into_iter()
        .filter(|rule| ["csd-6", "limit"].contains(rule))
        .collect();
    assert_eq!(found, ["csd-6", "csd-6"]);
}

#[test]
fn the_work_of_all_rules_together_is_bounded() {
    let slow = "%resource.name.where(text != %context.text).count() > 0";
    let profile = format!(
        "{{'resourceType':'StructureDefinition','url':'urn:p','type':'Patient','derivation':'constraint',\
         'baseDefinition':'http://hl7.org/fhir/StructureDefinition/Patient','differential':{{'element':[\
         {{'path':'Patient.name','constraint':[{{'key':'slow','severity':'warning','human':'h','expression':'{slow}'}}]}}]}}}}"
    );
    let mut limits = Limits::default();
    limits.validation_work = 1_000_000;
    let builder = Validator::<R5>::builder().limits(limits).silence("limit");
    let validator = builder
        .load_json(json(&profile))
        .unwrap()
        .profile("urn:p")
        .unwrap()
        .build();
    let names = list(|n| format!("{{'text':'{n}'}}"));
    let report = validator.validate_json(&json(&patient(&format!("'name':[{names}]"))));
    assert_eq!((rules(&report), report.is_valid()), (vec!["limit"], false));
    assert!(report.to_string().contains("validation_work"), "{report}");
}

#[test]
fn a_validation_past_its_deadline_is_never_valid() {
    let bundle = json(&collection(&[entry(0, &patient("'active':true"))]));
    let validator = Validator::<R5>::new();
    let late = validator.with_deadline(Instant::now());
    let streamed = late.validate_reader(std::io::Cursor::new(&bundle)).unwrap();
    for report in [late.validate_json(&bundle), streamed] {
        assert!(
            !report.is_valid() && report.to_string().contains("deadline"),
            "{report}"
        );
    }
    let early = validator.with_deadline(Instant::now() + Duration::from_secs(3600));
    assert!(early.validate_json(&bundle).is_empty());
}

#[test]
fn a_deadline_ends_a_long_list() {
    use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
    static ASKED: AtomicUsize = AtomicUsize::new(0);
    let validator = Validator::<R5>::builder().terminology(|_| {
        ASKED.fetch_add(1, Relaxed);
        None
    });
    let validator = validator.build();
    let tags = list(|number| format!("{{'system':'urn:tags','code':'{number}'}}"));
    let text = json(&patient(&format!("'maritalStatus':{{'coding':[{tags}]}}")));
    assert!(
        !validator
            .with_deadline(Instant::now())
            .validate_json(&text)
            .is_valid()
    );
    assert!(ASKED.load(Relaxed) < COUNT / 10);
    assert!(validator.validate_json(&text).is_valid());
    assert!(ASKED.load(Relaxed) >= COUNT);
}

#[test]
fn empty_objects_are_refused_before_they_fill_the_memory() {
    let elements = |element: &str| {
        let elements = vec![element; 200_000].join(",");
        json(&format!(
            "{{'resourceType':'StructureDefinition','differential':{{'element':[{elements}]}}}}"
        ))
    };
    for (text, silenced) in [(elements("{}"), "ele-1"), (elements("1"), "json-type")] {
        let validator = Validator::<R5>::builder().silence(silenced).build();
        let memory = allocation_counter::measure(|| {
            let report = validator.validate_json(&text);
            assert!(
                report
                    .errors()
                    .any(|it| it.message().contains("`memory_per_byte`"))
            );
        });
        assert!(memory.bytes_max < 80 << 20, "{memory:?}");
    }
}
