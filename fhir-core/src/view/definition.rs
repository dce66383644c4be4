//! The JSON of a ViewDefinition: its keys, and the type of each one's value.

use fhir_path::{System, Type as _, Value, is_sql_name, is_view_variable};

use crate::base::{Issue, Severity, shortened, suggestion};
use crate::format::LazyPath;
use crate::format::json::Json;
use crate::model::{JsonType, PrimitiveKind, ReleaseTable};

/// The keys of a ViewDefinition. Those after `where` describe the view, and change no row.
#[rustfmt::skip]
pub(super) const VIEW_KEYS: &[&str] = &[
    "resourceType", "name", "resource", "fhirVersion", "constant", "select", "where",
    "resourceDefinition", "meta", "language", "text", "contained", "url", "identifier", "version",
    "versionAlgorithmString", "versionAlgorithmCoding", "title", "status", "experimental", "date", "publisher",
    "contact", "description", "useContext", "jurisdiction", "purpose", "copyright", "copyrightLabel", "approvalDate",
    "lastReviewDate", "effectivePeriod", "topic", "author", "editor", "reviewer", "endorser", "relatedArtifact",
    "profile",
];
pub(super) const SELECT_KEYS: &[&str] = &[
    "column",
    "select",
    "forEach",
    "forEachOrNull",
    "repeat",
    "unionAll",
];
/// The specification's examples have written `tags` for `tag`.
pub(super) const COLUMN_KEYS: &[&str] = &[
    "name",
    "path",
    "description",
    "collection",
    "type",
    "tag",
    "tags",
];

/// The mistakes that have been found in a ViewDefinition, and the warnings.
#[derive(Default)]
pub(super) struct Findings(pub Vec<Issue>);

impl Findings {
    pub fn note(&mut self, severity: Severity, place: &LazyPath<'_>, message: impl Into<String>) {
        let issue = Issue::new(severity, "invalid", "view", place.path(), message);
        self.0.push(issue);
    }

    pub fn mistake(&mut self, place: &LazyPath<'_>, message: impl Into<String>) {
        self.note(Severity::Error, place, message);
    }

    pub fn errors(&self) -> usize {
        let issues = self.0.iter();
        issues.filter(|it| it.severity() == Severity::Error).count()
    }

    /// Whether `json` is an object. Each key of it that is not `known` is a mistake.
    pub fn is_object(
        &mut self,
        json: &Json,
        place: &LazyPath<'_>,
        what: &str,
        known: &[&str],
    ) -> bool {
        let Json::Object(members) = json else {
            self.mistake(place, format!("{what} must be a JSON object"));
            return false;
        };
        for (key, _) in members {
            let name = key.strip_prefix('_').unwrap_or(key);
            if !known.contains(&name) && !matches!(name, "id" | "extension") {
                let near = suggestion(name, known.iter().copied());
                self.mistake(
                    &place.child(key),
                    format!("is not an element of {what}{near}"),
                );
            }
        }
        true
    }

    /// `json` as a string.
    pub fn string<'j>(&mut self, json: &'j Json, place: &LazyPath<'_>) -> Option<&'j str> {
        match json {
            Json::String(text) => Some(text),
            _ => {
                self.mistake(place, "must be a JSON string");
                None
            }
        }
    }

    pub fn text<'j>(&mut self, json: &'j Json, place: &LazyPath<'_>, key: &str) -> Option<&'j str> {
        self.string(json.get(key)?, &place.child(key))
    }

    pub fn required<'j>(
        &mut self,
        json: &'j Json,
        place: &LazyPath<'_>,
        key: &str,
    ) -> Option<&'j str> {
        if json.get(key).is_none() {
            self.mistake(&place.child(key), "is required");
        }
        self.text(json, place, key)
    }

    pub fn flag(&mut self, json: &Json, place: &LazyPath<'_>, key: &str) -> bool {
        match json.get(key) {
            None => false,
            Some(Json::Bool(flag)) => *flag,
            Some(_) => {
                self.mistake(&place.child(key), "must be true or false, without quotes");
                false
            }
        }
    }

    /// Each item of an array, with its place.
    pub fn items<'j, 'p>(
        &mut self,
        json: &'j Json,
        place: &'p LazyPath<'p>,
        key: &'p str,
    ) -> impl Iterator<Item = (&'j Json, LazyPath<'p>)> + use<'j, 'p> {
        if !matches!(json.get(key), None | Some(Json::Array(_))) {
            self.mistake(&place.child(key), "must be an array: put [ ] around it");
        }
        let items = json.list(key).iter().enumerate();
        items.map(move |(index, item)| (item, place.child(key).at(index)))
    }

    /// Refuses a name that a database could not take.
    pub fn check_name(&mut self, name: &str, place: &LazyPath<'_>) {
        if !is_sql_name(name) {
            let name = shortened(name);
            let message = format!(
                "\"{name}\" must start with a letter, and have only letters, digits and `_`"
            );
            self.mistake(&place.child("name"), message);
        }
    }

    /// The name and the value of each tag of a column.
    pub fn tags(&mut self, column: &Json, place: &LazyPath<'_>) -> Vec<(String, String)> {
        let mut tags = Vec::new();
        for key in ["tag", "tags"] {
            for (tag, place) in self.items(column, place, key) {
                if self.is_object(tag, &place, "a tag", &["name", "value"]) {
                    let name = self.required(tag, &place, "name").map(str::to_owned);
                    tags.extend(name.zip(self.required(tag, &place, "value").map(str::to_owned)));
                }
            }
        }
        tags
    }

    /// The constants of a view. One whose value is wrong stands as a string, so that its uses are no mistakes too.
    pub fn constants(
        &mut self,
        view: &Json,
        place: &LazyPath<'_>,
        release: &'static ReleaseTable,
    ) -> Vec<(String, Value<'static>)> {
        let key_of = |kind: PrimitiveKind| {
            let (first, rest) = kind.name().split_at(1);
            ["value", &first.to_ascii_uppercase(), rest].concat()
        };
        let values = PrimitiveKind::ALL.map(|kind| (key_of(kind), kind));
        let keys = values.iter().map(|value| value.0.as_str());
        let known: Vec<&str> = keys.chain(["name"]).collect();
        let mut constants: Vec<(String, Value<'static>)> = Vec::new();
        for (json, place) in self.items(view, place, "constant") {
            let errors = self.errors();
            if !self.is_object(json, &place, "a constant", &known) {
                continue;
            }
            let Some(name) = self.required(json, &place, "name") else {
                continue;
            };
            self.check_name(name, &place);
            if is_view_variable(name) || constants.iter().any(|other| other.0 == name) {
                self.mistake(
                    &place.child("name"),
                    format!("`%{name}` is already defined"),
                );
            }
            let mut given = values
                .iter()
                .filter_map(|(key, kind)| Some((key, *kind, json.get(key)?)));
            let value = match (given.next(), given.next()) {
                (Some((key, kind, value)), None) => constant(value, kind, release)
                    .map_err(|why| self.mistake(&place.child(key), why))
                    .ok(),
                _ if self.errors() > errors => None,
                _ => {
                    let message =
                        format!("the constant `{name}` must have one value, such as `valueString`");
                    self.mistake(&place, message);
                    None
                }
            };
            constants.push((name.to_owned(), value.unwrap_or(Value::String("".into()))));
        }
        constants
    }
}

fn constant(
    json: &Json,
    kind: PrimitiveKind,
    release: &'static ReleaseTable,
) -> Result<Value<'static>, &'static str> {
    let text = match (kind.json(), json) {
        (JsonType::String, Json::String(text)) | (JsonType::Number, Json::Number(text)) => text,
        (JsonType::Boolean, Json::Bool(flag)) => return Ok(Value::Boolean(*flag)),
        (JsonType::String, _) => return Err("must be a JSON string"),
        (JsonType::Number, _) => return Err("must be a JSON number"),
        (JsonType::Boolean, _) => return Err("must be true or false, without quotes"),
    };
    kind.check(text, release.differences.formats)?;
    let system = release.primitive(kind).system().unwrap_or(System::String);
    Value::read(text.to_string().into(), system).ok_or("is too large or too precise for FHIRPath")
}
