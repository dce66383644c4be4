//! Turns the text of a resource into requests that can be repeated. Numbers and dates are never parsed, so they are sent as they are.

use std::collections::{HashMap, HashSet};
use std::sync::Arc;

use fhir_core::stream::Piece;
use fhir_core::unstable::Format;
use fhir_core::unstable::json::{Json, Members};
use fhir_core::unstable::model::ReleaseTable;
use fhir_core::{Issue, Path, Report, Severity};
use fhir_resources::search::exchange::instance;

use super::entry::{Entry, Intent, Parcel, Place, quoted, replacing, request};
use super::links::Links;
use crate::input::Source;
use crate::output::Findings;
use crate::remote::digest;

const METHODS: [&str; 6] = ["GET", "HEAD", "POST", "PUT", "DELETE", "PATCH"];
const SUBSETTED: &str = "SUBSETTED";

pub enum Read {
    /// A resource, or the entries of a batch: each, or the complaint about it.
    Entries(Vec<Result<Entry, String>>),
    Transaction(Parcel),
}

/// Reads a resource by its release's model, and writes it as JSON.
type ToJson<'a> = &'a dyn Fn(Format, &str) -> Result<String, Report>;

pub struct Reader<'a> {
    release: &'static ReleaseTable,
    to_json: ToJson<'a>,
    allows_subsets: bool,
    /// How often each text that was given an id has stood in the input.
    seen: HashMap<u128, u64>,
}

fn fault(message: &str) -> Report {
    let issue = Issue::new(
        Severity::Error,
        "structure",
        "structure",
        Path::default(),
        message,
    );
    Report::from_iter([issue])
}

/// A repeated key would mean one thing here, and perhaps another to the server.
fn object(json: &str) -> Result<Members<'_>, String> {
    let members = Members::parse(json).map_err(|error| error.to_string())?;
    let mut keys = HashSet::new();
    let repeated = members.keys().find(|key| !keys.insert(*key)).map(quoted);
    repeated.map_or(Ok(members), |key| Err(format!("the key {key} is repeated")))
}

impl<'a> Reader<'a> {
    pub fn new(release: &'static ReleaseTable, to_json: ToJson<'a>, allows_subsets: bool) -> Self {
        Self {
            release,
            to_json,
            allows_subsets,
            seen: HashMap::new(),
        }
    }

    pub fn read(&mut self, piece: Piece, source: &Source) -> Result<Read, Findings> {
        let (format, place) = (
            piece.format(),
            Place {
                file: Arc::from(source.label()),
                line: piece.line(),
            },
        );
        Findings::unless(piece, |text| match format {
            Format::Json => self
                .json(text, place)
                .map_err(|cause| self.explained(text, &cause)),
            Format::Xml => self
                .json(&(self.to_json)(format, text)?, place)
                .map_err(|cause| fault(&cause)),
        })
    }

    /// The model's reader says where broken JSON breaks, and how to mend it.
    fn explained(&self, text: &str, cause: &str) -> Report {
        let report = Members::parse(text)
            .err()
            .and_then(|_| (self.to_json)(Format::Json, text).err());
        report.unwrap_or_else(|| fault(cause))
    }

    fn json(&mut self, text: &str, place: Place) -> Result<Read, String> {
        let members = object(text)?;
        let name = members
            .text("resourceType")
            .ok_or("this is no resource, as it has no resourceType")?;
        match members.text("type").filter(|_| name == "Bundle").as_deref() {
            Some("transaction") => return self.transaction(text, &members, place),
            Some("batch") => return self.batch(text, &members, &place),
            _ => {}
        }
        let (id, resource) = match members.raw("id") {
            Some(_) => (
                members.text("id").ok_or("the id must be a string")?,
                text.to_owned(),
            ),
            None => with_id(&members, self.name_for(text)),
        };
        let target = path(&name, &id)?;
        let json = format!(
            r#"{{"resource":{resource},"request":{}}}"#,
            request("PUT", &target)
        );
        let entry = self.whole(Entry {
            place,
            json,
            intent: Intent::Store,
            target,
        })?;
        Ok(Read::Entries(vec![Ok(entry)]))
    }

    /// The same in every run, whatever the layout, the escapes and the order of the keys, and another for each copy.
    /// It must also be the same in every release, or a second upload would double what the first stored.
    fn name_for(&mut self, json: &str) -> u128 {
        let sorted = Json::parse(json).map(|mut tree| {
            tree.sort();
            tree.to_string()
        });
        let content = digest(&[sorted.as_deref().unwrap_or(json)]);
        let copies = self.seen.entry(content).or_default();
        *copies += 1;
        digest(&[&content.to_string(), &copies.to_string()])
    }

    /// The text and the place of each entry of a Bundle.
    fn entries<'t>(
        &self,
        text: &'t str,
        bundle: &Members<'t>,
        place: &Place,
    ) -> Result<Vec<(&'t str, Place)>, String> {
        let ty = self.release.resource("Bundle");
        let is_known = |key: &&str| {
            *key == "resourceType"
                || ty.is_some_and(|ty| ty.field(key.trim_start_matches('_')).is_some())
        };
        if let Some(key) = bundle.keys().find(|key| !is_known(key)) {
            return Err(format!("a Bundle has no element {}", quoted(key)));
        }
        let (mut place, mut passed) = (place.clone(), 0);
        let placed = |entry: &'t str| {
            let start = entry.as_ptr().addr() - text.as_ptr().addr();
            place.line += text[passed..start].matches('\n').count();
            passed = start;
            (entry, place.clone())
        };
        let entries = bundle
            .items("entry")
            .map_err(|_| "Bundle.entry must be an array")?;
        Ok(entries.into_iter().map(placed).collect())
    }

    /// It succeeds or fails whole, so its new resources are named after all of it.
    fn transaction(
        &mut self,
        text: &str,
        bundle: &Members<'_>,
        place: Place,
    ) -> Result<Read, String> {
        let whole = self.name_for(text).to_string();
        let at = |index: usize| move |cause| format!("Bundle.entry[{index}]: {cause}");
        let (texts, mut entries) = (self.entries(text, bundle, &place)?, Vec::new());
        for (index, (json, place)) in texts.iter().enumerate() {
            let name = &mut |_: &str| digest(&[&whole, &index.to_string()]);
            let entry = entry(json, place.clone(), name).and_then(|it| self.whole(it));
            entries.push(entry.map_err(at(index))?);
        }
        let links = Links::of(texts.iter().map(|(json, _)| *json).zip(&entries));
        for (index, entry) in entries.iter_mut().enumerate() {
            links.rewrite(entry).map_err(at(index))?;
        }
        Ok(Read::Transaction(Parcel {
            transaction: Some(place),
            entries,
        }))
    }

    fn batch(&mut self, text: &str, bundle: &Members<'_>, place: &Place) -> Result<Read, String> {
        let texts = self.entries(text, bundle, place)?;
        let read = |(json, place): &(&str, Place)| {
            entry(json, place.clone(), &mut |resource| self.name_for(resource))
        };
        let entries: Vec<_> = texts.iter().map(read).collect();
        let pairs = texts.iter().zip(&entries);
        let links = Links::of(pairs.filter_map(|(text, it)| Some((text.0, it.as_ref().ok()?))));
        let checked = |(entry, (_, place)): (Result<Entry, String>, &(&str, Place))| {
            let entry = entry.and_then(|it| links.check_independent(&it).and(self.whole(it)));
            entry.map_err(|cause| place.complaint("structure", &cause))
        };
        Ok(Read::Entries(
            entries.into_iter().zip(&texts).map(checked).collect(),
        ))
    }

    /// Refuses an update with what `_elements` or `_summary` gave.
    fn whole(&self, entry: Entry) -> Result<Entry, String> {
        let is_subset = |resource: Json| {
            let tags = resource.get("meta").map_or(&[][..], |it| it.list("tag"));
            tags.iter().any(|tag| tag.text("code") == Some(SUBSETTED))
        };
        let may_erase = !self.allows_subsets && entry.intent != Intent::Ensure;
        if may_erase && entry.json.contains(SUBSETTED) && entry.resource().is_some_and(is_subset) {
            return Err(format!(
                "the resource has the tag {SUBSETTED}, so it would erase what it leaves out: --force sends it anyway"
            ));
        }
        Ok(entry)
    }
}

fn path(name: &str, id: &str) -> Result<String, String> {
    instance(name, id).ok_or_else(|| match instance(name, "1") {
        Some(_) => format!(
            "the id {} must be letters, digits, - and ., and not only dots",
            quoted(id)
        ),
        None => format!(
            "the resourceType {} must be a name such as Patient",
            quoted(name)
        ),
    })
}

/// The id is a UUID of version 8, which RFC 9562 leaves to applications.
fn with_id(resource: &Members<'_>, name: u128) -> (String, String) {
    let hex = format!(
        "{:032x}",
        name & !(0xF << 76) & !(0x3 << 62) | 0x8 << 76 | 0x2 << 62
    );
    let id = [
        &hex[..8],
        &hex[8..12],
        &hex[12..16],
        &hex[16..20],
        &hex[20..],
    ]
    .join("-");
    let json = replacing(resource, &[("id", &format!("\"{id}\""))]);
    (id, json)
}

/// An entry of a Bundle. A plain create becomes an update, under an id that `name` gives for its resource.
fn entry(json: &str, place: Place, name: &mut dyn FnMut(&str) -> u128) -> Result<Entry, String> {
    let incomplete = "the entry needs a request with a method and a url";
    let members = object(json)?;
    let asked = object(members.raw("request").ok_or(incomplete)?)?;
    let (method, url) = asked
        .text("method")
        .zip(asked.text("url"))
        .ok_or(incomplete)?;
    if !METHODS.contains(&method.as_str()) {
        return Err(format!(
            "the method {} must be one of: {}",
            quoted(&method),
            METHODS.join(" | ")
        ));
    }
    let url = url.trim_start_matches('/');
    let resource = members
        .raw("resource")
        .map(|text| object(text).map(|it| (text, it)))
        .transpose()?;
    let created = resource
        .filter(|(_, it)| method == "POST" && it.text("resourceType").as_deref() == Some(url));
    let has_precondition = asked.raw("ifMatch").or(asked.raw("ifNoneMatch")).is_some();
    let (intent, target) = match (method.as_str(), created, asked.text("ifNoneExist")) {
        ("GET" | "HEAD", ..) => (Intent::Read, url.to_owned()),
        _ if has_precondition => (Intent::Other, url.to_owned()),
        ("PUT", ..) => (Intent::Store, url.to_owned()),
        ("DELETE", ..) => (Intent::Delete, url.to_owned()),
        (_, Some(_), Some(criteria)) => {
            let typed = criteria
                .split_once('?')
                .filter(|(before, _)| !before.contains('='));
            (
                Intent::Ensure,
                format!("{url}?{}", typed.map_or(&*criteria, |(_, query)| query)),
            )
        }
        (_, Some((text, resource)), None) => {
            // A create ignores its id, so that must not overwrite anybody. Even a UUID may be a template's constant.
            let (id, resource) = with_id(&resource, name(text));
            let target = path(url, &id)?;
            let asked = replacing(
                &asked,
                &[("method", "\"PUT\""), ("url", &format!("\"{target}\""))],
            );
            let json = replacing(&members, &[("resource", &resource), ("request", &asked)]);
            return Ok(Entry {
                place,
                json,
                intent: Intent::Store,
                target,
            });
        }
        _ => (Intent::Other, url.to_owned()),
    };
    Ok(Entry {
        place,
        json: json.to_owned(),
        intent,
        target,
    })
}
