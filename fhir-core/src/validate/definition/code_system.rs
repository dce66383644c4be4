//! A CodeSystem: its content and count, its properties, and what a supplement adds to.

use foldhash::{HashMap, HashSet};

use super::codes::{STANDARD_PROPERTY, SystemName, standard_property_type, terminology};
use super::each_nested;
use crate::base::{shortened, unversioned};
use crate::validate::{Place, Walk, rule};

/// A declared property: its type, and the standard property that it is, if any.
type Declared<'a> = HashMap<&'a str, (Option<&'a str>, Option<&'a str>)>;

pub(in crate::validate) fn check<'a>(walk: &mut Walk<'a>, place: &Place<'_, 'a>) {
    let content = place.node.get_str("content");
    let base = place.node.get_str("supplements");
    if let Some(((at, content), _)) = place
        .get_str("content")
        .zip(base)
        .filter(|_| content != Some("supplement"))
    {
        walk.error(
            &at,
            rule::CODE_SYSTEM,
            Some(content),
            "must be \"supplement\", since `supplements` is set",
        );
    }
    let has_invariant = || place.node.ty().invariants().any(|it| it.key == "csd-4");
    if content == Some("supplement")
        && place.get("supplements").is_none()
        && !has_invariant()
        && !walk.is_unread(place, "supplements")
    {
        walk.error(
            place,
            rule::CODE_SYSTEM,
            None,
            "is a supplement, so it needs `supplements`",
        );
    }
    let declared = properties(walk, place);
    let ignores_case = place.node.get_str("caseSensitive") == Some("false");
    let key = |code: &str| {
        if ignores_case {
            code.to_lowercase()
        } else {
            code.to_owned()
        }
    };
    let (mut codes, mut count) = (HashMap::default(), 0_usize);
    each_nested(walk, place, "concept", &mut |walk, concept| {
        count += 1;
        let Some((at, code)) = concept.get_str("code") else {
            return;
        };
        if code.trim() != code && code.trim_ascii() == code {
            walk.error(
                &at,
                rule::CODE_SYSTEM,
                Some(code),
                "starts or ends with a no-break space or other white space of Unicode",
            );
        }
        // `csd-1` reports the very same code.
        let first = *codes.entry(key(code)).or_insert(code);
        if first != code {
            let message = format!(
                "is the same code as \"{}\", since the system is not case sensitive",
                shortened(first)
            );
            walk.error(&at, rule::CODE_SYSTEM, Some(code), message);
        }
        if let Some(base) = base {
            SystemName::new(base, None).check(walk, &at, rule::CODE_SYSTEM, code);
        }
    });
    let is_whole =
        content == Some("complete") && base.is_none() && !walk.is_unread(place, "concept");
    let lacks = |code: &str| is_whole && !codes.contains_key(&key(code));
    each_nested(walk, place, "concept", &mut |walk, concept| {
        for property in concept.all("property") {
            concept_property(walk, &property, &declared, &lacks);
        }
    });
    check_count(walk, place, count, is_whole);
    check_value_set(walk, place);
}

/// The value set of all the system's codes.
fn check_value_set<'a>(walk: &mut Walk<'a>, place: &Place<'_, 'a>) {
    let Some(((at, canonical), url)) = place.get_str("valueSet").zip(place.node.get_str("url"))
    else {
        return;
    };
    let set = terminology(walk)
        .value_set(canonical)
        .filter(|set| !set.include.is_empty());
    let is_of_other =
        |system: Option<&str>| system.is_some_and(|system| unversioned(system) != url);
    if set.is_some_and(|set| {
        set.include
            .iter()
            .any(|part| is_of_other(part.system.as_deref()) || !part.filters.is_empty())
    }) {
        walk.error(
            &at,
            rule::CODE_SYSTEM,
            Some(canonical),
            "must be a value set of all this system's codes, and no others",
        );
    }
}

fn check_count<'a>(walk: &mut Walk<'a>, place: &Place<'_, 'a>, count: usize, is_whole: bool) {
    if let Some(concept) = place
        .get("concept")
        .filter(|_| place.node.get_str("content") == Some("not-present"))
    {
        walk.warn(
            &concept,
            rule::CODE_SYSTEM,
            None,
            "should not be here: the `content` is \"not-present\"",
        );
    }
    let Some((at, text)) = place.get_str("count") else {
        return;
    };
    match text.parse::<usize>() {
        Ok(stated) if is_whole && stated != count => {
            walk.error(
                &at,
                rule::CODE_SYSTEM,
                Some(text),
                format!("must be the number of concepts, {count}"),
            );
        }
        Ok(stated) if stated < count => {
            walk.warn(
                &at,
                rule::CODE_SYSTEM,
                Some(text),
                format!("is less than the number of concepts here, {count}"),
            );
        }
        _ => {}
    }
}

fn properties<'a>(walk: &mut Walk<'a>, place: &Place<'_, 'a>) -> Declared<'a> {
    let (mut declared, mut uris) = (Declared::default(), HashSet::default());
    for property in place.all("property") {
        let (ty, uri) = (property.node.get_str("type"), property.get_str("uri"));
        let standard = uri.and_then(|(_, uri)| uri.strip_prefix(STANDARD_PROPERTY));
        if let Some((at, code)) = property.get_str("code") {
            if declared.contains_key(code) {
                walk.error(
                    &at,
                    rule::CODE_SYSTEM,
                    Some(code),
                    "is the code of an earlier property",
                );
            }
            declared.entry(code).or_insert((ty, standard));
        }
        if let Some((at, uri)) = uri.filter(|(_, uri)| !uris.insert(*uri)) {
            walk.error(
                &at,
                rule::CODE_SYSTEM,
                Some(uri),
                "is the URI of an earlier property",
            );
        }
        if let Some(((at, ty), wanted)) = property
            .get_str("type")
            .zip(standard.and_then(standard_property_type))
            && ty != wanted
            && (wanted, ty) != ("code", "Coding")
        {
            let message =
                format!("must be {wanted}, the type of the property that the `uri` names");
            walk.error(&at, rule::CODE_SYSTEM, Some(ty), message);
        }
    }
    declared
}

fn concept_property<'a>(
    walk: &mut Walk<'a>,
    place: &Place<'_, 'a>,
    declared: &Declared<'a>,
    lacks: &dyn Fn(&str) -> bool,
) {
    let (Some((at, code)), Some(value)) = (place.get_str("code"), place.get("value")) else {
        return;
    };
    let found = value.node.ty().name();
    match declared.get(code) {
        // The standard properties need no declaration.
        None if standard_property_type(code).is_some() => {}
        None => walk.warn(
            &at,
            rule::CODE_SYSTEM,
            Some(code),
            "is not declared in the system's `property`",
        ),
        Some((Some(ty), _)) if *ty != found => {
            let message = format!(
                "is the wrong type: the property \"{}\" is declared as {}",
                shortened(code),
                shortened(ty)
            );
            walk.error(&value, rule::CODE_SYSTEM, Some(found), message);
        }
        Some((_, Some("parent" | "child")))
            if found == "code" && value.node.as_str().is_some_and(lacks) =>
        {
            walk.error(
                &value,
                rule::CODE_SYSTEM,
                value.node.as_str(),
                "is not a code of this system",
            );
        }
        Some(_) => {}
    }
}
