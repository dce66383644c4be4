//! Criteria that follow references, forwards or backwards.

use fhir_core::search::{Name, alternatives, unescape};

use super::catalog::Shared;
use super::criterion::{Refusal, Situation, criterion};
use super::definition::Kind;
use super::entry::Key;
use super::filter::{Direction, Filter, Link, TermTest};
use super::reference::Literal;
use super::value::{self, Parsed};

/// The most references that one criterion follows.
const MAX_LINKS: usize = 4;

/// The names of the parameters that lead from a resource to the one that it is a part of.
const PARENTS: [&str; 3] = ["partof", "part-of", "parent"];

fn references<'a>(at: Situation<'a>, types: &[&str], code: &str) -> Parsed<Shared<'a>> {
    let shared = at.catalog.shared(types, code);
    shared
        .filter(|shared| shared.kind == Kind::Reference)
        .ok_or(Refusal::Unsupported)
}

fn deeper(at: Situation<'_>) -> Parsed<Situation<'_>> {
    if at.links == MAX_LINKS {
        return Err("searched through at most 4 references".into());
    }
    Ok(Situation {
        links: at.links + 1,
        ..at
    })
}

/// Whether the first step of a name means something for the type.
fn applies(at: Situation<'_>, resource_type: &'static str, name: &str) -> bool {
    match Name::parse(name) {
        Ok(Name::Parameter { code, .. }) => {
            at.catalog.find(resource_type, code).is_some()
                || matches!(code, "_text" | "_content" | "_list")
        }
        Ok(Name::Chain { reference, .. }) => references(at, &[resource_type], reference).is_ok(),
        Ok(Name::ReverseChain {
            source, reference, ..
        }) => references(at, &[source], reference)
            .is_ok_and(|shared| shared.targets(at.catalog).contains(&resource_type)),
        _ => false,
    }
}

/// `subject:Patient.name`. Without a type, the chain leads to each target that has the parameter.
pub(super) fn forward(
    at: Situation<'_>,
    types: &[&'static str],
    (reference, only): (&str, Option<&str>),
    rest: &str,
    text: &str,
) -> Parsed<Filter> {
    let shared = references(at, types, reference)?;
    let mut targets = shared.targets(at.catalog);
    targets.retain(|target| only.is_none_or(|only| only == *target));
    if targets.is_empty() {
        return Err(Refusal::Modifier);
    }
    targets.retain(|target| applies(at, target, rest));
    if targets.is_empty() {
        return Err(Refusal::Unsupported);
    }
    if let Ok(Name::Parameter { code, .. }) = Name::parse(rest)
        && !code.starts_with('_')
        && at.catalog.shared(&targets, code).is_none()
    {
        return Err("searched with a :Type on the reference, because its targets give the name different meanings".into());
    }
    let filter = criterion(deeper(at)?, &targets, rest, text)?;
    let link = Link {
        keys: shared.keys(),
        direction: Direction::Forward,
        far_types: Some(targets),
        far_filter: None,
    };
    Ok(Filter::Linked(link, Box::new(filter)))
}

/// `_has:Observation:patient:code`.
pub(super) fn reverse(
    at: Situation<'_>,
    types: &[&str],
    [source, reference, rest]: [&str; 3],
    text: &str,
) -> Parsed<Filter> {
    let source = [at
        .catalog
        .resource_type(source)
        .ok_or(Refusal::Unsupported)?];
    let shared = references(at, &source, reference)?;
    if !shared
        .targets(at.catalog)
        .iter()
        .any(|target| types.contains(target))
    {
        return Err(Refusal::Unsupported);
    }
    let filter = criterion(deeper(at)?, &source, rest, text)?;
    let link = Link {
        keys: shared.keys(),
        direction: Direction::Reverse,
        far_types: Some(source.into()),
        far_filter: None,
    };
    Ok(Filter::Linked(link, Box::new(filter)))
}

/// `_list`: the items of any of these Lists.
pub(super) fn list(at: Situation<'_>, text: &str) -> Parsed<Filter> {
    let keys = references(at, &["List"], "item")?.keys();
    let id = |text: &str| match unescape(text.strip_prefix("List/").unwrap_or(text))? {
        id if fhir_core::unstable::is_id(&id) => Ok(TermTest::Id(id)),
        _ => Err(Refusal::Value("the id of a List")),
    };
    let ids = alternatives(text)
        .into_iter()
        .map(id)
        .collect::<Parsed<_>>()?;
    let link = Link {
        keys,
        direction: Direction::Reverse,
        far_types: Some(vec!["List"]),
        far_filter: None,
    };
    Ok(Filter::Linked(
        link,
        Box::new(Filter::Terms(vec![Key::ADDRESS], ids)),
    ))
}

/// The parameter that leads from a resource of the type to the one that it is a part of.
fn parent<'a>(at: Situation<'a>, resource_type: &str) -> Option<Shared<'a>> {
    PARENTS
        .iter()
        .find_map(|name| references(at, &[resource_type], name).ok())
}

/// A reference with `:below`: the versions of a canonical URL, or a target and its parts.
pub(super) fn below(
    at: Situation<'_>,
    targets: &[&'static str],
    text: &str,
) -> Parsed<Vec<TermTest>> {
    if let Some(test) = value::version_below(text)? {
        return Ok(vec![test]);
    }
    let url = unescape(text)?;
    let named = Literal::parse(at.catalog, &url).map(|literal| literal.resource_type);
    let is_canonical = |target: &'static str| {
        named.is_none_or(|name| name == target)
            && at.catalog.find(target, "url").is_some()
            && parent(at, target).is_none()
    };
    if url.contains(':') && targets.iter().copied().any(is_canonical) {
        return value::reference(at.catalog, text, None);
    }
    Ok(vec![hierarchy(at, targets, text, Direction::Reverse)?])
}

/// A reference with `:above` or `:below`: the target, and all that it is a part of or that is a part of it.
pub(super) fn hierarchy(
    at: Situation<'_>,
    targets: &[&'static str],
    text: &str,
    direction: Direction,
) -> Parsed<TermTest> {
    let text = unescape(text)?;
    let own = format!("{}/", at.knowledge.base());
    let text = text.strip_prefix(own.as_str()).unwrap_or(text.as_str());
    let (resource_type, id) = match (text.split_once('/'), targets) {
        (Some((name, id)), _) => (targets.iter().find(|own| **own == name), id),
        (None, [only]) => (Some(only), text),
        (None, _) => (None, ""),
    };
    let resource_type = *resource_type
        .filter(|_| fhir_core::unstable::is_id(id))
        .ok_or("Type/id")?;
    let keys = parent(at, resource_type)
        .ok_or("a resource of a type with a hierarchy, such as Location")?
        .keys();
    let link = Link {
        keys,
        direction,
        far_types: Some(vec![resource_type]),
        far_filter: None,
    };
    let ids = Some(at.knowledge.hierarchy(&link, resource_type, id)?);
    Ok(TermTest::Targets { resource_type, ids })
}
