//! A patient's token gets the same answers from a server that has other patients as from one that has none.

use fastrand::Rng;
use fhir_server::Options;
use serde_json::{Value, json};

use super::cases::CASES;
use super::clinic::{Client, Clinic, SECRET};
use crate::client::{Answer, Headers, bundle, entry, observation, to};

const SCOPE: &str = "patient/*.cruds";

/// A clinic with `a` alone, and one with the others too.
fn twins(is_r4: bool) -> [Clinic; 2] {
    let new = || Clinic::empty(Options::new().allow_erase(true), is_r4).with_a();
    [new(), new().with_others()]
}

/// Removes what differs between any two servers.
fn blur(json: &mut Value) {
    const TIMES: [&str; 5] = [
        "lastUpdated",
        "lastModified",
        "timestamp",
        "transactionTime",
        "date",
    ];
    match json {
        Value::Array(all) => all.iter_mut().for_each(blur),
        Value::Object(all) if all.contains_key("relation") => drop(all.remove("url")),
        Value::Object(all) => {
            all.retain(|key, _| !TIMES.contains(&key.as_str()));
            all.values_mut().for_each(blur);
        }
        _ => {}
    }
}

fn without_uuids(text: &str) -> String {
    let is_uuid = |word: &str| word.len() == 36 && word.matches('-').count() == 4;
    let words = text.split(|one: char| !one.is_ascii_alphanumeric() && one != '-');
    words
        .filter(|word| is_uuid(word))
        .fold(text.into(), |all, word| all.replace(word, "UUID"))
}

/// All that a client learns from an answer, with the files of an export that it starts.
fn seen(clinic: &Clinic, client: &Client<'_>, answer: &Answer) -> String {
    let lines = answer.text.lines().map(|line| {
        let mut json = serde_json::from_str(line).unwrap_or_else(|_| Value::from(line));
        blur(&mut json);
        json.to_string()
    });
    let mut all = vec![answer.status.to_string()];
    all.extend(["etag", "location", "www-authenticate"].map(|name| answer.header(name).to_owned()));
    all.extend(lines);
    if answer.status == 202 && !answer.header("content-location").is_empty() {
        all.extend(
            client
                .exported(answer.header("content-location"))
                .iter()
                .map(|name| without_uuids(name)),
        );
    }
    without_uuids(&all.join("\n").replace(&clinic.server.base, ""))
}

#[test]
fn every_route_gives_a_patient_nothing_of_another() {
    for is_r4 in [false, true] {
        let clinics = twins(is_r4);
        let before = clinics[1].state_of_others();
        let [alone, among_others] = clinics.each_ref().map(|clinic| {
            let client = clinic.client(SCOPE);
            let other = clinic.claiming(json!({"scope": SCOPE, "patient": "b"}));
            let urls = [&client, &other].map(|one| one.start_export("/$export"));
            let [export, other] = urls.each_ref().map(|url| url.rsplit('/').next().unwrap());
            let each = CASES.iter().map(|(request, body, status)| {
                let request = request
                    .replace("{export}", export)
                    .replace("{other}", other);
                let (method, target) = request.split_once(' ').unwrap();
                let answer = client.send(method, target, &[], body);
                assert_eq!(answer.status, *status, "{request}: {}", answer.text);
                assert!(!answer.text.contains(SECRET), "{request}: {}", answer.text);
                seen(clinic, &client, &answer)
            });
            each.collect::<Vec<_>>()
        });
        for ((case, alone), among_others) in CASES.iter().zip(alone).zip(among_others) {
            // An update may choose its id, and so learns that one is taken.
            if case.0 != "PUT /Observation/b-lab" {
                assert_eq!(alone, among_others, "{}", case.0);
            }
        }
        assert_eq!(clinics[1].state_of_others(), before);
    }
}

#[test]
fn every_route_but_the_public_ones_needs_a_token_and_a_scope() {
    let clinic = Clinic::new();
    let unscoped = clinic.client("openid fhirUser launch/patient offline_access");
    for (request, body, _) in CASES {
        let (method, target) = request.split_once(' ').unwrap();
        let public = ["/metadata", "/health", "/.well-known"]
            .iter()
            .any(|path| target.starts_with(path));
        let expected = match method {
            "HEAD" => continue,
            _ if public => [200, 200],
            "OPTIONS" => [401, 204],
            _ => [401, 403],
        };
        let answers = [
            clinic.server.send(method, target, &[], body),
            unscoped.send(method, target, &[], body),
        ];
        assert_eq!(answers.map(|answer| answer.status), expected, "{request}");
    }
}

fn pick<'a>(random: &mut Rng, words: &'a str) -> &'a str {
    random
        .choice(Vec::from_iter(words.split_whitespace()))
        .unwrap()
}

const OBSERVATIONS: &str =
    "a-lab a-vital a-gone a-moved a-panel b-lab b-gone b-moved b-by-a b-abroad absent";

fn criterion(random: &mut Rng) -> String {
    let (whose, id) = (pick(random, "a b"), pick(random, OBSERVATIONS));
    let step = pick(
        random,
        "- - - has-member:Observation. derived-from:Observation. _has:Observation:has-member: _has:Observation:derived-from:",
    );
    let last = match random.u8(..12) {
        0 => format!("_id={id}"),
        1 => format!("identifier={id}"),
        2 => format!("subject=Patient/{whose}"),
        3 => format!("performer:Patient.family={}", pick(random, "ada confid")),
        4 => format!("code:text={}", pick(random, "ada confid")),
        5 => format!("category:not={}", pick(random, "lab vital")),
        6 => format!("subject:missing={}", random.bool()),
        7 => format!("_list={whose}-list"),
        8 => format!(
            "encounter:{}=Encounter/{whose}-visit",
            pick(random, "above below")
        ),
        9 => format!(
            "_has:Provenance:target:_id={}",
            pick(random, "a-source b-source b-shared")
        ),
        10 => format!("_content={}", pick(random, "ada confidential")),
        _ => format!("value-quantity=gt{}", random.u8(..80)),
    };
    format!("{}{last}", step.trim_matches('-'))
}

/// A method, a URL without its first slash, and a body.
fn request(random: &mut Rng) -> (&'static str, String, Value) {
    let (whose, id) = (pick(random, "a a b"), pick(random, OBSERVATIONS));
    let reference = to(&match random.u8(..4) {
        0 => format!("Patient/{whose}"),
        1 => format!("Observation/{id}"),
        2 => format!("Encounter/{whose}-visit"),
        _ => format!("Patient?family={}", pick(random, "ada confid")),
    });
    let mut body = observation(
        "",
        json!({"subject": to(&format!("Patient/{whose}")), "focus": [reference]}),
    );
    body.as_object_mut().unwrap().remove("id");
    let target = match random.bool() {
        true => format!("Observation/{id}"),
        false => format!("Observation?{}", criterion(random)),
    };
    let result = pick(
        random,
        "_total=accurate&_count=1 _summary=count _sort=-value-quantity,_id _include:iterate=* _revinclude=* _count=50",
    );
    let get = |url| ("GET", url, Value::Null);
    match random.u8(..16) {
        0 => ("POST", "Observation".into(), body),
        1 => ("PUT", format!("Observation?{}", criterion(random)), body),
        2 => ("DELETE", target, Value::Null),
        3 | 4 => {
            let name = pick(random, "subject focus performer");
            let value = if name == "subject" {
                reference
            } else {
                json!([reference])
            };
            ("PATCH", target, json!({name: value}))
        }
        5 => get(format!(
            "Observation/{id}/_history{}",
            pick(random, "/1 /2 /1/$meta ?_count=1")
        )),
        6 => get(pick(
            random,
            "_history Observation/_history Binary/_history ?_count=100",
        )
        .into()),
        7 => get(format!("Patient/{whose}/$everything")),
        8 => get(format!(
            "$diff?from=Observation/a-lab&to=Observation/{}/_history/1",
            pick(random, "a-vital a-moved b-lab b-moved")
        )),
        _ => get(format!("Observation?{}&{result}", criterion(random))),
    }
}

#[test]
fn random_requests_of_a_patient_neither_show_nor_change_anything_of_another() {
    for seed in 0..3 {
        let (mut random, clinics) = (Rng::with_seed(seed), twins(seed == 1));
        let before = clinics[1].state_of_others();
        let clients = clinics.each_ref().map(|clinic| clinic.client(SCOPE));
        let mut successes = 0;
        for _ in 0..120 {
            let (method, url, body) = match random.u8(..5) {
                0 => {
                    let kind = pick(&mut random, "batch transaction");
                    let entries = [(); 2].map(|()| request(&mut random));
                    let entries = entries.map(|(method, url, body)| entry(method, &url, body));
                    ("POST", String::new(), bundle(kind, entries))
                }
                _ => request(&mut random),
            };
            let condition = criterion(&mut random);
            let headers: Headers<'_> = match random.u8(..6) {
                0 => &[("if-match", "W/\"1\"")],
                1 => &[("if-none-exist", &condition)],
                _ => &[],
            };
            let [alone, among_others] = [0, 1].map(|at| {
                let answer =
                    clients[at].send(method, &format!("/{url}"), headers, &body.to_string());
                successes += usize::from(answer.status < 300);
                seen(&clinics[at], &clients[at], &answer)
            });
            let request = format!("seed {seed}: {method} {url} {headers:?} {body}");
            assert!(!among_others.contains(SECRET), "{request}\n{among_others}");
            assert_eq!(alone, among_others, "{request}");
        }
        assert!(successes > 120, "only {successes} answers were successes");
        assert_eq!(clinics[1].state_of_others(), before);
    }
}
