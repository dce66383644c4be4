//! The same random writes and searches, sent to both stores.

use std::collections::BTreeMap;

use fastrand::Rng;
use fhir_server::Options;
use percent_encoding::{NON_ALPHANUMERIC, utf8_percent_encode};
use serde_json::{Value, json};

use super::path;
use crate::client::{Answer, Running, bundle, coded, entry, items, observation, patient, text, to};
use crate::stores::Database;

/// A locale orders these otherwise than their bytes do, and some are special in SQL.
const WORDS: [&str; 14] = [
    "Ash", "ash", "Åsa", "a-b", "a b", "ab", "A_b", "a%", "O'Neil", "Zoë", "zz", "李", "😀x",
    "\"q\"",
];

struct Maker(Rng);

impl Maker {
    fn of<T: Copy>(&mut self, choices: &[T]) -> T {
        choices[self.0.usize(..choices.len())]
    }

    /// Some are longer than an index's row can be, do not compress, and differ only at their ends.
    fn word(&mut self) -> String {
        let mut noise = Rng::with_seed(1);
        let length = self.of(&[0, 0, 0, 0, 0, 0, 254, 3000]);
        String::from_iter((0..length).map(|_| noise.lowercase())) + self.of(&WORDS)
    }

    fn date(&mut self) -> String {
        let year = self.0.u32(2019..2022);
        format!(
            "{year}{}",
            self.of(&[
                "",
                "-05",
                "-05-01",
                "-12-31",
                "-05-01T10:00:00Z",
                "-12-31T23:30:00-02:00"
            ])
        )
    }

    fn number(&mut self) -> &'static str {
        self.of(&[
            "0", "-1.5", "1", "1.0", "5.4", "5.45", "100", "1000", "0.001",
        ])
    }

    fn id(&mut self) -> String {
        format!("{}{}", self.of(&["a", "B", "a-", "a."]), self.0.u32(..4))
    }

    fn resource(&mut self) -> Value {
        let (id, system) = (self.id(), self.of(&["urn:x:a", "urn:x:b"]));
        let mut resource = match self.0.bool() {
            true => patient(
                &id,
                json!({
                    "meta": {"tag": [{"system": system, "code": self.of(&WORDS)}], "source": format!("urn:X:{}", self.id())},
                    "text": {"status": "generated", "div": format!("<div xmlns=\"http://www.w3.org/1999/xhtml\">{} seen</div>", self.of(&WORDS))},
                    "identifier": [{"system": system, "value": self.word()}],
                    "name": [{"family": self.word(), "given": [self.word()]}, {"family": self.word()}],
                    "gender": self.of(&["male", "female"]),
                    "birthDate": self.date().split('T').next(),
                    "link": [{"other": to(&format!("Patient/{}", self.id())), "type": "seealso"}],
                }),
            ),
            false => {
                let mut quantity = || {
                    let (value, unit): (Value, _) =
                        (self.number().parse().unwrap(), self.of(&["g", "mg", "kg"]));
                    json!({"value": value, "unit": unit, "system": "http://unitsofmeasure.org", "code": unit})
                };
                let (whole, part) = (quantity(), quantity());
                observation(
                    &id,
                    json!({
                        "contained": [patient("p", json!({"name": [{"family": self.word()}]}))],
                        "performer": [to("#p")],
                        "code": coded(system, &self.word()),
                        "subject": to(&format!("Patient/{}{}", self.id(), self.of(&["", "", "/_history/1"]))),
                        "effectivePeriod": {self.of(&["start", "end"]): self.date()},
                        "valueQuantity": whole,
                        "component": [{"code": coded(system, self.of(&["x", "y"])), "valueQuantity": part}],
                    }),
                )
            }
        };
        let optional = self.of(&[
            "name",
            "gender",
            "birthDate",
            "subject",
            "valueQuantity",
            "effectivePeriod",
            "link",
        ]);
        resource.as_object_mut().unwrap().remove(optional);
        resource
    }

    fn change(&mut self) -> Value {
        let resource = self.resource();
        let name = text(&resource["resourceType"]).to_owned();
        let url = format!("{name}/{}", text(&resource["id"]));
        match self.0.u32(..12) {
            0 => entry("DELETE", &url, Value::Null),
            1 => entry(
                "DELETE",
                &format!("{name}?{}", self.criterion(&name)),
                Value::Null,
            ),
            2 => entry(
                "PUT",
                &format!("{name}?{}", self.criterion(&name)),
                resource,
            ),
            3 => {
                let mut update = entry("PUT", &url, resource);
                update["request"]["ifMatch"] = format!("W/\"{}\"", self.0.u32(1..4)).into();
                update
            }
            _ => entry("PUT", &url, resource),
        }
    }

    fn criterion(&mut self, resource_type: &str) -> String {
        let prefix = self.of(&["", "ne", "gt", "lt", "ge", "le", "sa", "eb"]);
        let (word, short, id) = (self.word(), self.of(&WORDS), self.id());
        let (date, number) = (self.date(), self.number());
        let (name, value) = match (resource_type, self.0.u32(..12)) {
            (_, 0) => ("_id", format!("{id},{}", self.id())),
            (_, 1) => (
                self.of(&["_content", "_text"]),
                format!("{} OR (seen NOT zz)", self.of(&["ash", "zoe", "\"a b\""])),
            ),
            ("Patient", 2) => (self.of(&["name", "family:exact", "given:contains"]), word),
            ("Patient", 3) => (
                self.of(&["name", "name:contains"]),
                word.chars().take(self.of(&[1, 2, 255, 300])).collect(),
            ),
            ("Patient", 4) => (
                self.of(&["identifier", "identifier:not"]),
                format!("{}{word}", self.of(&["", "urn:x:a|"])),
            ),
            ("Patient", 5) => ("birthdate", format!("{prefix}{date}")),
            ("Patient", 6) => (
                self.of(&["gender:missing", "link:missing"]),
                self.of(&["true", "false"]).into(),
            ),
            ("Patient", 7) => (
                "_has:Observation:subject:value-quantity",
                format!("{prefix}{number}"),
            ),
            ("Patient", 8) => (
                self.of(&["link:above", "link:below", "link"]),
                format!("Patient/{id}"),
            ),
            ("Patient", 9) => ("_source:contains", format!("x:{}", id.to_lowercase())),
            ("Patient", 10) => ("name:contains", self.of(&["\0", "a\0", "\\\\", "-"]).into()),
            ("Patient", _) => ("_tag", format!("urn:x:b|{}", self.of(&["", short]))),
            (_, 2) => (self.of(&["code", "code:not"]), format!("{word},{short}")),
            (_, 3 | 4) => ("date", format!("{prefix}{date}")),
            (_, 5) => ("value-quantity", format!("{prefix}{number}")),
            (_, 6) => (
                "value-quantity",
                format!(
                    "{prefix}{number}|{}",
                    self.of(&["http://unitsofmeasure.org|g", "|mg"])
                ),
            ),
            (_, 7) => (
                "component-code-value-quantity",
                format!("x${prefix}{number}"),
            ),
            (_, 8) => ("subject", format!("Patient/{id}")),
            (_, 9) => ("performer:Patient.name", short.into()),
            (_, 10) => ("patient.link:Patient.gender", "male".into()),
            _ => ("patient.name", short.into()),
        };
        format!("{name}={}", utf8_percent_encode(&value, NON_ALPHANUMERIC))
    }

    fn question(&mut self) -> String {
        let name = self.of(&["Patient", "Observation"]);
        let mut parts =
            Vec::from_iter((0..self.of(&[0, 1, 1, 1, 2, 2])).map(|_| self.criterion(name)));
        let extras: &[&str] = match name {
            "Patient" => &[
                "_sort=family",
                "_sort=-name,birthdate",
                "_sort=-identifier",
                "_revinclude=Observation:subject",
                "_include:iterate=Patient:link",
            ],
            _ => &[
                "_sort=date",
                "_sort=-date,code",
                "_sort=-value-quantity",
                "_include=Observation:subject",
            ],
        };
        let general = self.of(&[
            "_total=accurate",
            "_sort=_id",
            "_sort=-_lastUpdated",
            "_summary=count",
        ]);
        parts.push(
            if self.0.bool() {
                self.of(extras)
            } else {
                general
            }
            .into(),
        );
        let count = self.of(&[3, 7, 50]);
        match self.0.u32(..20) {
            0 => format!("/{name}/_history?_count=40"),
            1 => format!("/{name}/{}/_history?_count={count}", self.id()),
            2 => format!("/Patient/{}/$everything?_count={count}", self.id()),
            3 => format!("/{name}/$meta"),
            4 => format!("/?_type=Patient,Observation&_id={}", self.id()),
            _ => format!("/{name}?{}&_count={count}", parts.join("&")),
        }
    }
}

/// An answer without the times and the cursors, which are each store's own.
fn comparable(answer: &Answer) -> (u16, Value) {
    fn strip(value: &mut Value) {
        match value {
            Value::Object(members) => {
                members.retain(|name, _| {
                    !matches!(name.as_str(), "lastUpdated" | "lastModified" | "timestamp")
                });
                if members.contains_key("relation") {
                    members.remove("url");
                }
                members.values_mut().for_each(strip);
            }
            Value::Array(all) => all.iter_mut().for_each(strip),
            _ => {}
        }
    }
    let mut json = answer.json.clone();
    strip(&mut json);
    (answer.status, json)
}

#[test]
#[ignore = "needs PostgreSQL: see scripts/with-postgres"]
fn both_stores_give_the_same_answers() {
    let seed = std::env::var("FHIR_TEST_SEED").map_or(17, |text| text.parse().unwrap());
    let servers = [Database::sqlite(), Database::postgres()]
        .map(|database| Running::at(&database, Options::new().base_url("http://localhost")));
    let (mut maker, mut seen) = (Maker(Rng::with_seed(seed)), BTreeMap::<&str, usize>::new());
    let same = |asked: &str, answers: &[Answer; 2]| {
        let [old, new] = answers.each_ref().map(comparable);
        assert!(
            old == new,
            "{asked:.600}\nSQLite: {:.1500}\nPostgreSQL: {:.1500}",
            answers[0].text,
            answers[1].text
        );
        assert!(old.0 < 500, "{asked:.600}");
    };
    // Later pages are asked for after more writes.
    let mut links: Vec<[String; 2]> = Vec::new();
    for _ in 0..40 {
        let kind = maker.of(&["batch", "batch", "transaction"]);
        let changes = bundle(
            kind,
            Vec::from_iter((0..maker.0.usize(1..8)).map(|_| maker.change())),
        );
        let answers = servers.each_ref().map(|server| server.post("/", &changes));
        same(&changes.to_string(), &answers);
        let stored = answers[0].each("/response/location");
        *seen.entry("stored").or_default() += stored.iter().filter(|url| !url.is_empty()).count();
        *seen.entry("later pages").or_default() += links.len();
        let mut questions = std::mem::take(&mut links);
        questions.extend(
            (0..8)
                .map(|_| maker.question())
                .map(|url| [url.clone(), url]),
        );
        for urls in questions {
            let answers = [0, 1].map(|n| servers[n].get(&urls[n]));
            same(&urls[0], &answers);
            *seen.entry("with matches").or_default() +=
                usize::from(!items(&answers[0].json["entry"]).is_empty());
            if let [Some(old), Some(new)] = answers.map(|answer| answer.link("next")) {
                links.push([old, new].map(|link| path(&link).into()));
            }
        }
    }
    assert!(seen.values().all(|count| *count > 40), "{seen:?}");
}
