//! XML holds what JSON holds, and is judged in the same way.

use fastrand::Rng;
use fhir_core::unstable::xml::{Style, read_node, to_xml};
use fhir_core::unstable::{Format, Mode};
use fhir_resources::__private::{Owned, Type, equal};
use fhir_resources::{Limits, R4, R5, Release, Report, Validator};

use crate::tree::Json;
use crate::{for_each, for_every_type, read, table};

const DIV: &str = "<div xmlns=\"http://www.w3.org/1999/xhtml\">\r\n <p id='a'>é &amp;\t</p></div>";

/// Takes out what XML cannot hold, and the empty `_name` that only JSON can spell.
fn fit_for_xml(json: &mut Json) {
    match json {
        Json::String(text) => text.retain(|letter| letter >= ' ' || "\t\n".contains(letter)),
        Json::Array(items) => items.iter_mut().for_each(fit_for_xml),
        Json::Object(members) => {
            members.retain(|(key, _)| key != "_div");
            for (key, value) in members {
                fit_for_xml(value);
                match value {
                    _ if key == "div" => *value = Json::String(DIV.to_owned()),
                    Json::Array(items) if key.starts_with('_') => {
                        items.iter_mut().for_each(give_id)
                    }
                    _ if key.starts_with('_') => give_id(value),
                    _ => {}
                }
            }
        }
        Json::Word(_) => {}
    }
}

fn give_id(companion: &mut Json) {
    if *companion == Json::Object(Vec::new()) {
        *companion = Json::Object(vec![("id".to_owned(), Json::String("c".to_owned()))]);
    }
}

fn through_xml(ty: &'static Type, xml: &str) -> Owned {
    let mut value = Owned::blank(ty);
    let read = read_node(value.node_mut(), xml, Mode::Strict, &Limits::default());
    assert!(
        read.unwrap_or_else(|error| panic!("{error}\n{xml}"))
            .is_empty()
    );
    value
}

#[test]
fn every_value_comes_back_from_xml() {
    for_every_type(|ty, mut json, rng| {
        fit_for_xml(&mut json);
        let (value, _) = read(ty, &json.compact(), Mode::Strict).unwrap();
        let style = [Style::Compact, Style::Pretty][rng.usize(..2)];
        let xml = to_xml(value.node(), style).unwrap();
        assert!(equal(through_xml(ty, &xml).node(), value.node()), "{xml}");
    });
}

#[test]
fn a_value_is_written_whole_or_refused() {
    let mut refusals = 0;
    for_every_type(|ty, json, _| {
        let (value, _) = read(ty, &json.compact(), Mode::Strict).unwrap();
        match to_xml(value.node(), Style::Compact) {
            Ok(xml) => assert!(equal(through_xml(ty, &xml).node(), value.node()), "{xml}"),
            Err(_) => refusals += 1,
        }
    });
    assert!(refusals > 100);
}

/// The XML of `json`, made without the library, so that it can have faults that no value has.
fn spelled(name: &str, value: &Json, companion: &Json) -> String {
    let members = match (value, companion) {
        (Json::String(text), _) if name == "div" => return text.replace('\r', "&#13;"),
        (Json::Object(members), _) | (_, Json::Object(members)) => &members[..],
        _ => &[],
    };
    let attribute = |key: &str, value: &Json| match value {
        Json::Word("null") | Json::Object(_) | Json::Array(_) => String::new(),
        Json::Word(word) => format!(" {key}='{word}'"),
        Json::String(text) => {
            let references = text
                .chars()
                .map(|letter| format!("&#{};", u32::from(letter)));
            format!(" {key}='{}'", references.collect::<String>())
        }
    };
    let resource = match members.first() {
        Some((key, Json::String(ty))) if key == "resourceType" && name != "filterBy" => Some(ty),
        _ => None,
    };
    let (mut attributes, mut children) = (attribute("value", value), String::new());
    let member = |key: String| members.iter().find(|it| it.0 == key).map(|it| &it.1);
    for (key, value) in &members[usize::from(resource.is_some())..] {
        let bare = key.trim_start_matches('_');
        let is_url = key == "url" && name.to_lowercase().ends_with("extension");
        let (values, companions) = match (key == bare, member(bare.to_owned())) {
            _ if resource.is_none() && (key == "id" || is_url) => {
                attributes += &attribute(key, value);
                continue;
            }
            (true, _) => (Some(value), member(format!("_{key}"))),
            (false, None) => (None, Some(value)),
            (false, Some(_)) => continue,
        };
        let items = |json: Option<&Json>| match json {
            Some(Json::Array(items)) => items.clone(),
            other => Vec::from_iter(other.cloned()),
        };
        let (values, companions) = (items(values), items(companions));
        for index in 0..values.len().max(companions.len()) {
            let item = |items: &[Json]| items.get(index).cloned().unwrap_or(Json::NULL);
            children += &spelled(bare, &item(&values), &item(&companions));
        }
    }
    match resource.map(|ty| format!("<{ty} xmlns='http://hl7.org/fhir'>{children}</{ty}>")) {
        Some(resource) if name.is_empty() => resource,
        Some(resource) => format!("<{name}>{resource}</{name}>"),
        None => format!("<{name}{attributes}>{children}</{name}>"),
    }
}

/// Plants a fault that both formats can have, and that reading finds.
fn plant(json: &mut Json, rng: &mut Rng) {
    match json {
        Json::Array(items) => plant(rng.choice(items).unwrap(), rng),
        Json::Word("0" | "1" | "-1" | "2147483647") => *json = Json::Word("1e99999"),
        Json::Object(members) if members.len() < 2 || rng.usize(..4) == 0 => {
            members.push(("stray".to_owned(), Json::Word("1")));
        }
        Json::Object(members) => {
            let at = rng.usize(1..members.len());
            match &members[at] {
                (key, Json::String(_)) if rng.bool() && !["id", "url"].contains(&&**key) => {
                    members.insert(at, members[at].clone());
                }
                _ => plant(&mut members[at].1, rng),
            }
        }
        _ => {}
    }
}

fn verdicts_agree<R: Release>() {
    let mut rules = std::collections::BTreeSet::new();
    for_each(table::<R>(), Type::is_resource, |_, mut json, rng| {
        fit_for_xml(&mut json);
        (0..rng.usize(..3)).for_each(|_| plant(&mut json, rng));
        let xml = spelled("", &json, &Json::NULL);
        let mut verdict = |format, text: &str| {
            let report: Report = Validator::<R>::new().read_as(format, text).1;
            rules.extend(report.errors().map(|issue| issue.rule().to_owned()));
            let named = report
                .into_iter()
                .map(|it| format!("{} {}", it.rule(), it.path()));
            let mut named: Vec<String> = named.collect();
            named.sort();
            named
        };
        let of_json = verdict(Format::Json, &json.compact());
        assert_eq!(
            verdict(Format::Xml, &xml),
            of_json,
            "{}\n{xml}",
            json.compact()
        );
    });
    for rule in [
        "unknown-element",
        "duplicate-key",
        "format",
        "binding",
        "required",
        "ele-1",
    ] {
        assert!(rules.contains(rule), "{rule}");
    }
}

#[test]
fn a_fault_has_the_same_rule_and_path_in_both_formats() {
    verdicts_agree::<R5>();
    verdicts_agree::<R4>();
}
