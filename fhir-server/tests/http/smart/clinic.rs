//! A server with the records of the patients `a` and `b`, which refer to each other in every way.

use fhir_server::Options;
use serde_json::{Value, json};
use tempfile::NamedTempFile;

use super::issuer::{Key, claims, key_set, publish};
use crate::client::{
    Answer, Headers, Running, bundle, coded, entry, family, items, observation, patient, resource,
    subject, text, to, with,
};

pub const CODES: &str = "http://example.org/codes";
/// In all that is not `a`'s.
pub const SECRET: &str = "Confidential";

pub struct Clinic {
    pub server: Running,
    key: Key,
    is_r4: bool,
    _keys: NamedTempFile,
}

/// Sends one token with each request.
pub struct Client<'a> {
    server: &'a Running,
    authorization: String,
}

impl Clinic {
    pub fn empty(options: Options, is_r4: bool) -> Self {
        let start = if is_r4 { Running::r4 } else { Running::with };
        Self::started(options, is_r4, start)
    }

    /// `start` is given the options with SMART's added.
    pub fn started(options: Options, is_r4: bool, start: impl FnOnce(Options) -> Running) -> Self {
        let key = Key::new("one", "EdDSA");
        let (smart, keys) = publish(&key_set(&[&key]));
        Self {
            server: start(options.smart(smart).token("s3cret")),
            key,
            is_r4,
            _keys: keys,
        }
    }

    pub fn new() -> Self {
        Self::empty(Options::new(), false).with_a().with_others()
    }

    pub fn operator(&self) -> Client<'_> {
        Client::new(&self.server, "s3cret")
    }

    pub fn claiming(&self, more: Value) -> Client<'_> {
        Client::new(&self.server, &self.token(more))
    }

    pub fn token(&self, more: Value) -> String {
        self.key.sign(&claims(more))
    }

    /// With the patient `a` in context.
    pub fn client(&self, scope: &str) -> Client<'_> {
        self.claiming(json!({"scope": scope, "patient": "a"}))
    }

    fn record(&self, id: &str, label: &str) -> Vec<Value> {
        let own = |name: &str| format!("{id}-{name}");
        let of = |more| with(subject(&format!("Patient/{id}")), more);
        let class = match self.is_r4 {
            true => json!({"status": "finished", "class": {"code": "AMB"}}),
            false => json!({"status": "completed"}),
        };
        let of_list = match (self.is_r4, to(&format!("Patient/{id}"))) {
            (true, patient) => json!({"subject": patient}),
            (false, patient) => json!({"subject": [patient]}),
        };
        let tagged = json!({"tag": [{"system": CODES, "code": label}]});
        let finding = |name: &str, value: u32, date: &str| {
            let more = json!({
                "meta": tagged,
                "identifier": [{"value": own(name)}],
                "category": [coded(CODES, name)],
                "code": {"coding": [{"system": CODES, "code": name}], "text": label},
                "encounter": to(&format!("Encounter/{id}-visit")),
                "effectiveDateTime": date,
                "performer": [to("Practitioner/doc")],
                "valueQuantity": {"value": value, "unit": "g", "system": "http://unitsofmeasure.org", "code": "g"},
            });
            observation(&own(name), of(more))
        };
        let attachment = json!({"contentType": "text/plain", "url": format!("Binary/{id}-scan"), "title": label});
        let context = to(&format!("DocumentReference/{id}-note"));
        vec![
            patient(
                id,
                with(
                    family(label),
                    json!({"generalPractitioner": [to("Practitioner/doc")]}),
                ),
            ),
            resource("Encounter", &own("visit"), of(class)),
            finding("lab", 5, "2020-03-04"),
            finding("vital", 70, "2024-05"),
            finding("gone", 1, "2019"),
            resource(
                "DocumentReference",
                &own("note"),
                of(json!({"status": "current", "content": [{"attachment": attachment}]})),
            ),
            resource(
                "Binary",
                &own("scan"),
                json!({"meta": tagged, "contentType": "text/plain", "data": "c2Nhbg==", "securityContext": context}),
            ),
            provenance(&own("source"), &[&format!("Observation/{id}-lab")]),
            resource(
                "Task",
                &own("task"),
                json!({"status": "ready", "intent": "order", "description": label, "for": to(&format!("Patient/{id}"))}),
            ),
            resource(
                "List",
                &own("list"),
                with(
                    of_list,
                    json!({"status": "current", "mode": "working", "title": label,
                "entry": [{"item": to("Observation/a-lab")}, {"item": to("Observation/b-lab")}]}),
                ),
            ),
        ]
    }

    /// The record of `a`, and what is common to all.
    pub fn with_a(self) -> Self {
        let canonical = |name: &str, id: &str, more| {
            let url = if name == "CodeSystem" {
                CODES.into()
            } else {
                format!("http://example.org/{id}")
            };
            resource(
                name,
                id,
                with(json!({"url": url, "status": "active"}), more),
            )
        };
        let mut all = self.record("a", "Ada");
        let concepts = json!([{"code": "lab"}, {"code": "vital"}, {"code": "gone"}]);
        let target = match self.is_r4 {
            true => json!({"code": "x", "equivalence": "equivalent"}),
            false => json!({"code": "x", "relationship": "equivalent"}),
        };
        let misfiled = json!({"code": {"text": SECRET}, "subject": to("Patient/b")});
        all.extend([
            resource("Practitioner", "doc", family("Doctor")),
            canonical("CodeSystem", "codes", json!({"content": "complete", "hierarchyMeaning": "is-a", "concept": concepts})),
            canonical("ValueSet", "labs", json!({"compose": {"include": [{"system": CODES, "concept": [{"code": "lab"}]}]}})),
            canonical("ConceptMap", "map", json!({"group": [{"source": CODES, "target": "http://example.org/x", "element": [{"code": "lab", "target": [target]}]}]})),
            observation("a-moved", misfiled),
            observation("a-panel", json!({
                "subject": to("Patient/a"),
                "contained": [{"resourceType": "Practitioner", "id": "locum", "name": [{"family": "Locum"}]}],
                "performer": [to("Patient/b"), to("#locum")],
                "hasMember": [to("Observation/a-lab"), to("Observation/b-lab")],
                "derivedFrom": [to("Observation/a-moved/_history/1"), to("Observation/b-moved/_history/1")],
            })),
        ]);
        let operator = self.operator();
        operator.store_all(all);
        operator.store_all([observation("a-moved", subject("Patient/a"))]);
        operator.delete("/Observation/a-gone").is(204);
        self
    }

    /// All that `a` must not reach. Each id starts with `b`.
    pub fn with_others(self) -> Self {
        let mut all = self.record("b", SECRET);
        let secret = |id, more| observation(id, with(json!({"code": {"text": SECRET}}), more));
        let by_a = |subject| json!({"subject": subject, "performer": [to("Patient/a")], "hasMember": [to("Observation/a-lab")]});
        let members = json!([{"entity": to("Patient/a")}, {"entity": to("Patient/b")}]);
        let (group, device) = match self.is_r4 {
            true => (json!({"actual": true}), json!({"patient": to("Patient/b")})),
            false => (json!({"membership": "enumerated"}), json!({})),
        };
        all[0]["link"] = json!([{"other": to("Patient/a"), "type": "seealso"}]);
        all[1]["partOf"] = to("Encounter/a-visit");
        all.extend([
            secret("b-moved", subject("Patient/a")),
            secret("b-by-a", by_a(to("Patient/b"))),
            secret("b-by-name", by_a(json!({"display": SECRET}))),
            secret("b-abroad", by_a(to("http://elsewhere.example/fhir/Patient/a"))),
            secret("b-nobody", json!({})),
            resource("Group", "both", with(group, json!({"type": "person", "name": SECRET, "member": members}))),
            resource("Device", "b-pump", with(device, json!({"serialNumber": SECRET}))),
            resource("Binary", "b-loose", json!({"contentType": "text/plain", "data": "c2Nhbg=="})),
            resource("Binary", "b-early", json!({"contentType": "text/plain", "securityContext": to("Observation/awaited")})),
            resource("Bundle", "b-bundle", json!({"type": "collection",
                "entry": [{"fullUrl": "http://example.org/Patient/b", "resource": patient("b", family(SECRET))}]})),
            resource("Location", "b-home", json!({"name": SECRET,
                "extension": [{"url": "http://example.org/resident", "valueReference": to("Patient/b")}]})),
            provenance("b-shared", &["Observation/a-lab", "Observation/b-lab"]),
        ]);
        let operator = self.operator();
        operator.store_all(all);
        operator.store_all([secret("b-moved", subject("Patient/b"))]);
        operator.delete("/Observation/b-gone").is(204);
        self
    }

    /// Each version whose id starts with `b`, and the types and ids in the compartments of `b`.
    pub fn state_of_others(&self) -> Vec<String> {
        let operator = self.operator();
        let history = operator.get("/_history?_count=1000").is(200);
        let is_other = |entry: &&Value| {
            text(&entry["fullUrl"])
                .rsplit('/')
                .next()
                .unwrap()
                .starts_with('b')
        };
        let versions = items(&history.json["entry"]).iter().filter(is_other);
        let mut state: Vec<String> = versions.map(Value::to_string).collect();
        for owner in ["Patient/b", "Encounter/b-visit"] {
            state.extend(
                operator
                    .get(&format!("/{owner}/*"))
                    .is(200)
                    .each("/fullUrl"),
            );
        }
        // It is `a`'s, who may change or delete it.
        state.retain(|line| !line.ends_with("/a-panel"));
        state.sort();
        state
    }
}

pub fn provenance(id: &str, targets: &[&str]) -> Value {
    let targets = Vec::from_iter(targets.iter().map(|target| to(target)));
    let more = json!({"target": targets, "recorded": "2020-01-01T00:00:00Z", "agent": [{"who": to("Practitioner/doc")}]});
    resource("Provenance", id, more)
}

impl<'a> Client<'a> {
    pub fn new(server: &'a Running, token: &str) -> Self {
        Self {
            server,
            authorization: format!("Bearer {token}"),
        }
    }

    pub fn send(&self, method: &str, target: &str, headers: Headers<'_>, body: &str) -> Answer {
        let headers = [headers, &[("authorization", self.authorization.as_str())]].concat();
        self.server.send(method, target, &headers, body)
    }

    pub fn get(&self, target: &str) -> Answer {
        self.send("GET", target, &[], "")
    }

    pub fn post(&self, target: &str, body: &Value) -> Answer {
        self.send("POST", target, &[], &body.to_string())
    }

    pub fn put(&self, target: &str, body: &Value) -> Answer {
        self.send("PUT", target, &[], &body.to_string())
    }

    pub fn patch(&self, target: &str, body: &Value) -> Answer {
        self.send("PATCH", target, &[], &body.to_string())
    }

    pub fn delete(&self, target: &str) -> Answer {
        self.send("DELETE", target, &[], "")
    }

    #[track_caller]
    pub fn store_all(&self, resources: impl IntoIterator<Item = Value>) {
        let entries = resources.into_iter().map(|one| {
            let url = format!("{}/{}", text(&one["resourceType"]), text(&one["id"]));
            entry("PUT", &url, one)
        });
        self.post("/", &bundle("transaction", entries)).is(200);
    }

    /// The ids that a search finds, sorted, with spaces between them.
    #[track_caller]
    pub fn finds(&self, target: &str) -> String {
        let mut ids = self.get(target).is(200).ids();
        ids.sort();
        ids.join(" ")
    }

    /// The URL of an export's manifest.
    #[track_caller]
    pub fn start_export(&self, target: &str) -> String {
        self.get(target).is(202).header("content-location").into()
    }

    /// `Type/id` of each resource in an export, and `-Type/id` of each deletion, sorted.
    #[track_caller]
    pub fn exported(&self, status_url: &str) -> Vec<String> {
        let manifest = self.get(status_url).is(200).json;
        let mut names = Vec::new();
        for file in items(&manifest["output"])
            .iter()
            .chain(items(&manifest["deleted"]))
        {
            for line in self.get(text(&file["url"])).is(200).text.lines() {
                let one: Value = serde_json::from_str(line).unwrap();
                names.push(match one["entry"][0]["request"]["url"].as_str() {
                    Some(url) => format!("-{url}"),
                    None => format!("{}/{}", text(&one["resourceType"]), text(&one["id"])),
                });
            }
        }
        names.sort();
        names
    }
}
