//! Which entries would change nothing, so that a second run adds no versions.
//!
//! A doubt counts as a change, which costs a version and loses nothing.

use std::collections::{BTreeSet, HashMap};

use fhir_client::{Answer, Error};
use fhir_core::unstable::ReferenceForm;
use fhir_core::unstable::json::Json;

use super::entry::{Entry, Intent, Parcel, bundle, each_reference, request};
use super::send::Submit;

/// What the server has at a URL.
enum Held {
    Nothing,
    One(Json),
    Unknown,
}

impl Held {
    fn of(answer: &Answer) -> Self {
        let Some(resource) = answer.json().and_then(|json| Json::parse(json).ok()) else {
            let is_gone = matches!(answer.status(), 404 | 410) && !answer.url().contains('?');
            return if is_gone {
                Self::Nothing
            } else {
                Self::Unknown
            };
        };
        if !answer.url().contains('?') {
            return Self::One(resource);
        }
        let has_more = resource
            .list("link")
            .iter()
            .any(|link| link.text("relation") == Some("next"));
        let found = resource
            .list("entry")
            .iter()
            .filter_map(|entry| entry.get("resource"));
        let name = answer.url().split('?').next();
        match found
            .filter(|it| it.text("resourceType") == name)
            .collect::<Vec<_>>()[..]
        {
            [one] if !has_more => Self::One(one.clone()),
            _ => Self::Unknown,
        }
    }

    fn reference(&self) -> Option<String> {
        match self {
            Self::One(it) => Some(format!("{}/{}", it.text("resourceType")?, it.text("id")?)),
            _ => None,
        }
    }
}

/// For each entry, whether the server is already as it would leave it.
pub fn unchanged(parcel: &Parcel, look_up: Submit<'_>) -> Result<Vec<bool>, Error> {
    let is_checked = |entry: &&Entry| {
        matches!(
            entry.intent,
            Intent::Store | Intent::Ensure | Intent::Delete
        )
    };
    let mut urls: BTreeSet<String> = parcel
        .entries
        .iter()
        .filter(is_checked)
        .map(|entry| entry.target.clone())
        .collect();
    // A transaction replaces conditional references, and those to its own entries.
    let rewritten = if parcel.transaction.is_some() {
        &parcel.entries[..]
    } else {
        &[]
    };
    for resource in rewritten.iter().filter_map(Entry::resource) {
        each_reference(&resource, &mut |reference| {
            if matches!(
                ReferenceForm::parse(reference),
                ReferenceForm::Conditional { .. }
            ) {
                urls.insert(reference.to_owned());
            }
        });
    }
    let mut held = HashMap::new();
    if !urls.is_empty() {
        let reads: Vec<String> = urls
            .iter()
            .map(|url| format!(r#"{{"request":{}}}"#, request("GET", url)))
            .collect();
        let answers = look_up(bundle("batch", reads.iter().map(String::as_str)))?;
        held.extend(
            urls.iter()
                .map(String::as_str)
                .zip(answers.iter().map(Held::of)),
        );
    }
    let searches = urls
        .iter()
        .filter(|url| url.contains('?') && !rewritten.is_empty());
    let names = (searches.map(|url| (url.clone(), url.as_str()))).chain(
        rewritten
            .iter()
            .filter_map(|entry| Some((entry.full_url()?, entry.target.as_str()))),
    );
    let names: HashMap<String, String> = names
        .filter_map(|(name, url)| Some((name, held.get(url)?.reference()?)))
        .collect();

    let is_unchanged = |entry: &Entry| match (entry.intent, held.get(entry.target.as_str())) {
        (Intent::Delete, Some(Held::Nothing)) | (Intent::Ensure, Some(Held::One(_))) => true,
        (Intent::Store, Some(Held::One(theirs))) => entry.resource().is_some_and(|mut ours| {
            rename(&mut ours, &names);
            is_same(ours, theirs.clone())
        }),
        _ => false,
    };
    Ok(parcel.entries.iter().map(is_unchanged).collect())
}

fn rename(json: &mut Json, names: &HashMap<String, String>) {
    match json {
        Json::Array(items) => items.iter_mut().for_each(|item| rename(item, names)),
        Json::Object(members) => {
            for (key, value) in members {
                match value
                    .scalar()
                    .filter(|_| key == "reference")
                    .and_then(|old| names.get(old))
                {
                    Some(new) => *value = new.as_str().into(),
                    None => rename(value, names),
                }
            }
        }
        _ => {}
    }
}

/// Numbers are compared as text, since `1.0` and `1.00` differ. What a server sets does not count.
fn is_same(mut ours: Json, mut theirs: Json) -> bool {
    let has_id = ours.get("id").is_some();
    let has_source = ours
        .get("meta")
        .is_some_and(|meta| meta.get("source").is_some());
    for resource in [&mut ours, &mut theirs] {
        resource.sort();
        if let Json::Object(members) = resource {
            members.retain_mut(|(key, value)| match (key.as_str(), value) {
                ("meta", Json::Object(meta)) => {
                    meta.retain(|(key, _)| {
                        !matches!(key.as_str(), "versionId" | "lastUpdated")
                            && (has_source || key != "source")
                    });
                    !meta.is_empty()
                }
                (key, _) => has_id || key != "id",
            });
        }
    }
    ours == theirs
}
