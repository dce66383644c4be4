//! One `name=value` of a search, as a filter.

use fhir_core::search::{Name, SyntaxError, alternatives};

use super::catalog::{CATALOG, Kind, Shared, resource_type};
use super::entry::{Facet, Key};
use super::filter::{Direction, Filter, Link, RangeTest, TermTest};
use super::value::{self, Parsed};
use crate::instant::Instant;

/// Why a parameter was not understood.
pub(super) enum Refusal {
    /// The parameter is not served. Lenient handling leaves it out.
    Unsupported,
    /// R5 has a server refuse a modifier that it does not know, even when asked to be lenient.
    Modifier,
    /// What the value should have been.
    Value(&'static str),
}

impl From<&'static str> for Refusal {
    fn from(expected: &'static str) -> Self {
        Self::Value(expected)
    }
}

impl From<SyntaxError> for Refusal {
    fn from(error: SyntaxError) -> Self {
        Self::Value(error.expected())
    }
}

/// The code and the modifier of a parameter. A code may have dots, as the catalog's `composition.type` has.
fn split_modifier(name: &str) -> (&str, Option<&str>) {
    name.split_once(':')
        .map_or((name, None), |(name, modifier)| (name, Some(modifier)))
}

pub(super) fn criterion(
    types: &[&'static str],
    name: &str,
    text: &str,
    now: Instant,
) -> Result<Filter, Refusal> {
    let (code, modifier) = split_modifier(name);
    let own = |shared| compare(&shared, modifier, text, now);
    match (Name::parse(name), Shared::find(types, code)) {
        (Ok(Name::Parameter { .. }), Some(shared)) => own(shared),
        (Ok(Name::Chain { .. }), Some(shared)) if code.contains('.') => own(shared),
        (
            Ok(Name::Chain {
                reference,
                target,
                rest,
            }),
            _,
        ) => chain(&references(types, reference)?, target, rest, text, now),
        (
            Ok(Name::ReverseChain {
                source,
                reference,
                rest,
            }),
            _,
        ) => reverse_chain(types, [source, reference, rest], text, now),
        _ => Err(Refusal::Unsupported),
    }
}

fn references(types: &[&str], code: &str) -> Result<Shared, Refusal> {
    Shared::find(types, code)
        .filter(|shared| shared.kind == Kind::Reference)
        .ok_or(Refusal::Unsupported)
}

/// `subject:Patient.name`. Without a type, the chain leads to each target that has the parameter.
fn chain(
    shared: &Shared,
    only: Option<&str>,
    tail: &str,
    text: &str,
    now: Instant,
) -> Result<Filter, Refusal> {
    let mut targets = shared.targets();
    targets.retain(|target| only.is_none_or(|only| only == *target));
    if targets.is_empty() {
        return Err(Refusal::Modifier);
    }
    if tail.contains('.') {
        return Err(Refusal::Unsupported);
    }
    let (code, modifier) = split_modifier(tail);
    targets.retain(|target| CATALOG.find(target, code).is_some());
    if targets.is_empty() {
        return Err(Refusal::Unsupported);
    }
    let ambiguous = "searched with a :Type on the reference, because its targets give the name different meanings";
    let filter = compare(
        &Shared::find(&targets, code).ok_or(ambiguous)?,
        modifier,
        text,
        now,
    )?;
    let link = Link {
        keys: shared.keys(),
        direction: Direction::Forward,
        far_types: Some(targets),
    };
    Ok(Filter::Linked(link, Box::new(filter)))
}

/// `_has:Observation:patient:code`.
fn reverse_chain(
    types: &[&str],
    [source, reference, tail]: [&str; 3],
    text: &str,
    now: Instant,
) -> Result<Filter, Refusal> {
    let source = [resource_type(source).ok_or(Refusal::Unsupported)?];
    let shared = references(&source, reference)?;
    if !shared.targets().iter().any(|target| types.contains(target)) {
        return Err(Refusal::Unsupported);
    }
    let (code, modifier) = split_modifier(tail);
    let filter = compare(
        &Shared::find(&source, code).ok_or(Refusal::Unsupported)?,
        modifier,
        text,
        now,
    )?;
    let link = Link {
        keys: shared.keys(),
        direction: Direction::Reverse,
        far_types: Some(source.into()),
    };
    Ok(Filter::Linked(link, Box::new(filter)))
}

fn compare(
    shared: &Shared,
    modifier: Option<&str>,
    text: &str,
    now: Instant,
) -> Result<Filter, Refusal> {
    if modifier == Some("missing") {
        return missing(shared, text);
    }
    let values = alternatives(text);
    if values.contains(&"") {
        return Err("a list with no empty value".into());
    }
    let terms =
        |facet: Facet, parse: &dyn Fn(&str) -> Parsed<Vec<TermTest>>| -> Result<Filter, Refusal> {
            let tests: Vec<Vec<TermTest>> = values
                .iter()
                .map(|text| parse(text))
                .collect::<Parsed<_>>()?;
            let keys = shared.keys().iter().map(|key| key.facet(facet)).collect();
            Ok(Filter::Terms(keys, tests.into_iter().flatten().collect()))
        };
    let token = |text: &str| Ok(vec![value::token(text)?]);
    let string = |text: &str| Ok(vec![value::string(text, modifier)?]);
    match (shared.kind, modifier) {
        (Kind::Token, None) => terms(Facet::Value, &token),
        (Kind::Token, Some("not")) => Ok(Filter::Not(Box::new(terms(Facet::Value, &token)?))),
        (Kind::Token, Some("of-type")) => {
            terms(Facet::OfType, &|text| Ok(vec![value::of_type(text)?]))
        }
        (Kind::Token | Kind::Reference, Some("text")) => terms(Facet::Text, &string),
        (Kind::String, None | Some("exact" | "contains")) => terms(Facet::Value, &string),
        (Kind::Uri, None | Some("above" | "below" | "contains")) => {
            terms(Facet::Value, &|text| value::uri(text, modifier))
        }
        (Kind::Reference, Some("identifier")) => terms(Facet::Identifier, &token),
        (Kind::Reference, _) => {
            let target = |name| {
                shared
                    .targets()
                    .into_iter()
                    .find(|target| *target == name)
                    .ok_or(Refusal::Modifier)
            };
            let only = modifier.map(target).transpose()?;
            terms(Facet::Value, &|text| value::reference(text, only))
        }
        (kind, None) => {
            let tests = values
                .iter()
                .map(|text| value::ordered(text, kind, now))
                .collect::<Parsed<_>>()?;
            Ok(Filter::Ranges(shared.keys(), tests))
        }
        _ => Err(Refusal::Modifier),
    }
}

fn missing(shared: &Shared, text: &str) -> Result<Filter, Refusal> {
    let present = if shared.kind.is_ordered() {
        Filter::Ranges(shared.keys(), vec![RangeTest::Present])
    } else {
        Filter::Terms(
            shared.keys().into_iter().flat_map(Key::facets).collect(),
            vec![TermTest::Present],
        )
    };
    match text {
        "true" => Ok(Filter::Not(Box::new(present))),
        "false" => Ok(present),
        _ => Err("true or false".into()),
    }
}
