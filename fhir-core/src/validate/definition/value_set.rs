//! A ValueSet: the systems, codes and filters that it is composed of, and its expansion.

use foldhash::HashSet;

use super::codes::{SystemName, standard_property_type, terminology};
use super::{each_nested, expression, is_extension};
use crate::base::{CORE, alternatives, is_absolute};
use crate::model::Node;
use crate::validate::{Place, Walk, rule};

const TOOLS: &str = "http://hl7.org/fhir/tools/StructureDefinition/";

pub(in crate::validate) fn check<'a>(walk: &mut Walk<'a>, place: &Place<'_, 'a>) {
    if let Some(compose) = place.get("compose") {
        let parameters = parameters(place.node);
        for part in compose.all("include").chain(compose.all("exclude")) {
            check_part(walk, &part, &parameters);
        }
    }
    if let Some(expansion) = place.get("expansion") {
        check_expansion(walk, &expansion);
    }
}

/// The names of the parameters that a filter's computed value may use.
fn parameters(value_set: Node<'_>) -> HashSet<&str> {
    let declared = value_set
        .all("extension")
        .filter(|it| is_extension(*it, TOOLS, "valueset-parameter"));
    declared
        .flat_map(|parameter| parameter.all("extension"))
        .filter(|part| is_extension(*part, "", "name"))
        .filter_map(|part| part.get_str("value"))
        .collect()
}

fn check_part<'a>(walk: &mut Walk<'a>, place: &Place<'_, 'a>, parameters: &HashSet<&str>) {
    let Some((at, url)) = place.get_str("system") else {
        return;
    };
    if !is_absolute(url) {
        let message = "must be an absolute URI: even a contained code system is named by its `url`";
        return walk.error(&at, rule::VALUE_SET, Some(url), message);
    }
    let system = SystemName::new(url, place.node.get_str("version"));
    if terminology(walk)
        .code_system(system.url, system.version)
        .is_some_and(|it| it.supplements.is_some())
    {
        return walk.error(
            &at,
            rule::VALUE_SET,
            Some(url),
            "is a supplement: name the code system that it adds to",
        );
    }
    let mut seen = HashSet::default();
    for concept in place.all("concept") {
        let Some((at, code)) = concept.get_str("code") else {
            continue;
        };
        if seen.insert(code) {
            system.check(walk, &at, rule::VALUE_SET, code);
        } else {
            walk.warn(&at, rule::VALUE_SET, Some(code), "is listed twice");
        }
    }
    for filter in place.all("filter") {
        check_filter(walk, &filter, system);
        if let Some(value) = filter.get("value") {
            check_computed(walk, &value, parameters);
        }
    }
}

fn check_filter<'a>(walk: &mut Walk<'a>, place: &Place<'_, 'a>, system: SystemName<'_>) {
    let (Some((named, property)), Some(op), Some((at, value))) = (
        place.get_str("property"),
        place.node.get_str("op"),
        place.get_str("value"),
    ) else {
        return;
    };
    let loaded = terminology(walk).code_system(system.url, system.version);
    let is_concept = matches!(property, "concept" | "code");
    let operators = loaded.and_then(|loaded| loaded.filters.get(property));
    if let Some(operators) =
        operators.filter(|all| !is_concept && !all.iter().any(|other| other == op))
    {
        let message = format!(
            "is a filter whose `op` must be one of: {}",
            alternatives(operators.iter().map(String::as_str))
        );
        walk.error(&named, rule::VALUE_SET, Some(property), message);
    }
    let standard = standard_property_type(property);
    let is_known = is_concept || operators.is_some() || standard.is_some();
    if loaded.is_some_and(|loaded| loaded.complete && !is_known && !loaded.has_property(property)) {
        walk.warn(
            &named,
            rule::VALUE_SET,
            Some(property),
            "is neither a property nor a filter of the code system",
        );
    }
    let declared = loaded
        .and_then(|loaded| loaded.property_types.get(property))
        .map(String::as_str);
    let ty = match op {
        "exists" => Some("boolean"),
        "regex" => None,
        _ if is_concept || matches!(property, "parent" | "child") => Some("concept"),
        _ => declared.or(standard),
    };
    let is_list = matches!(op, "in" | "not-in");
    for value in value
        .split(|character| is_list && character == ',')
        .map(str::trim)
    {
        match (ty, value.rsplit_once('#')) {
            (Some("boolean"), _) if !matches!(value, "true" | "false") => {
                walk.error(
                    &at,
                    rule::VALUE_SET,
                    Some(value),
                    "must be true or false for this filter",
                );
            }
            (Some(ty @ ("integer" | "decimal" | "dateTime")), _) if !has_form(ty, value) => {
                walk.error(
                    &at,
                    rule::VALUE_SET,
                    Some(value),
                    format!("must be of type {ty}, as the property is"),
                );
            }
            (Some("Coding"), None) => {
                walk.warn(
                    &at,
                    rule::VALUE_SET,
                    Some(value),
                    "should be \"system#code\": the property is a Coding",
                );
            }
            // With `in`, a URL names a value set.
            (Some("concept"), _) if !is_absolute(value) => {
                system.check(walk, &at, rule::VALUE_SET, value)
            }
            (None | Some("Coding"), Some((url, code))) if op != "regex" && is_absolute(url) => {
                SystemName::new(url, None).check(walk, &at, rule::VALUE_SET, code);
            }
            _ => {}
        }
    }
}

/// Whether a filter's value is a number or a date, with or without a prefix such as a search has.
fn has_form(ty: &str, value: &str) -> bool {
    let prefixes = ["eq", "ne", "gt", "lt", "ge", "le", "sa", "eb", "ap"];
    let value = prefixes
        .iter()
        .find_map(|prefix| value.strip_prefix(prefix))
        .unwrap_or(value);
    match ty {
        "integer" => value.parse::<i64>().is_ok(),
        "decimal" => fhir_path::Numeral::parse(value).is_some(),
        _ => fhir_path::Temporal::parse(value, fhir_path::System::DateTime).is_some(),
    }
}

/// A filter's value that an expression gives.
fn check_computed<'a>(walk: &mut Walk<'a>, value: &Place<'_, 'a>, parameters: &HashSet<&str>) {
    for extension in value
        .all("extension")
        .filter(|it| is_extension(it.node, CORE, "cqf-expression"))
    {
        let Some(stated) = extension
            .get("value")
            .filter(|it| it.node.get_str("language") == Some("text/fhirpath"))
        else {
            continue;
        };
        let Some((at, text)) = stated.get_str("expression") else {
            continue;
        };
        let quoted = with_quoted_variables(text);
        let ast = expression::parse(walk, &at, &quoted);
        let used = ast
            .as_ref()
            .map(expression::free_variables)
            .unwrap_or_default();
        if let Some(name) = used.into_iter().find(|name| !parameters.contains(name)) {
            walk.error(
                &at,
                rule::VALUE_SET,
                Some(name),
                "is not a parameter that the value set declares",
            );
        }
    }
}

/// Value sets write `%p-inactive` for a parameter whose name FHIRPath would need between backticks.
fn with_quoted_variables(text: &str) -> String {
    let mut parts = text.split('%');
    let mut quoted = parts.next().unwrap_or_default().to_owned();
    for part in parts {
        let end = part.find(|it: char| !it.is_alphanumeric() && !matches!(it, '-' | '_'));
        match part.split_at(end.unwrap_or(part.len())) {
            (name, rest) if name.contains('-') => quoted.extend(["%`", name, "`", rest]),
            _ => quoted.extend(["%", part]),
        }
    }
    quoted
}

fn check_expansion<'a>(walk: &mut Walk<'a>, place: &Place<'_, 'a>) {
    let mut codes = HashSet::default();
    each_nested(walk, place, "contains", &mut |walk, entry| {
        if let Some((url, (at, code))) = entry.node.get_str("system").zip(entry.get_str("code")) {
            SystemName::new(url, entry.node.get_str("version")).check(
                walk,
                &at,
                rule::VALUE_SET,
                code,
            );
            if entry.node.get_str("abstract") != Some("true") {
                codes.insert((url, code));
            }
        }
    });
    if let Some((at, total)) = place.get_str("total")
        && total.parse().is_ok_and(|total: usize| total < codes.len())
    {
        let message = format!("is less than the number of codes here, {}", codes.len());
        walk.error(&at, rule::VALUE_SET, Some(total), message);
    }
}
