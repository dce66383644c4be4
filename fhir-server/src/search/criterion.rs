//! One `name=value` of a search, as a filter.

use std::collections::BTreeMap;

use fhir_core::search::{Name, SyntaxError, Token, alternatives, components, unescape};

use super::catalog::{Catalog, Component, Shared};
use super::definition::{Definition, Kind};
use super::entry::{Facet, Key};
use super::filter::{Direction, Filter, Link, RangeTest, TermTest};
use super::rows::MEDIA_TYPES;
use super::value::{self, Parsed};
use super::words::Words;
use super::{chain, ordered};
use crate::failure::{Failure, Result};
use crate::instant::Instant;

/// What some criteria have to look up before they can become a filter.
pub(crate) trait Knowledge {
    /// The server's base URL, without a final slash.
    fn base(&self) -> &str;
    /// The codes of a system that stored quantities have as their units.
    fn units(&self, system: &str) -> Result<Vec<String>>;
    /// The system and the code of each.
    fn codes(&self, which: Codes<'_>) -> Result<Vec<(String, String)>>;
    /// The id, and those of all that the link leads to from it, step after step.
    fn hierarchy(&self, link: &Link, resource_type: &'static str, id: &str) -> Result<Vec<String>>;
}

#[derive(Clone, Copy)]
pub(crate) enum Codes<'a> {
    /// Those of the value set with this URL or reference.
    In(&'a str),
    /// A system's code, and those that it subsumes.
    Below(&'a str, &'a str),
    /// A system's code, and those that subsume it.
    Above(&'a str, &'a str),
}

/// What gives a criterion its meaning.
#[derive(Clone, Copy)]
pub(crate) struct Situation<'a> {
    pub catalog: &'a Catalog,
    pub knowledge: &'a dyn Knowledge,
    /// What `ap` measures from.
    pub now: Instant,
    /// How many references a chain has followed so far.
    pub links: usize,
}

/// Why a parameter was not understood.
pub(super) enum Refusal {
    /// The parameter is not served. Lenient handling leaves it out.
    Unsupported,
    /// The specification has a server refuse a modifier that it does not know, even when asked to be lenient.
    Modifier,
    /// What the value should have been.
    Value(&'static str),
    Failed(Failure),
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

impl From<Failure> for Refusal {
    fn from(failure: Failure) -> Self {
        Self::Failed(failure)
    }
}

pub(super) fn criterion(
    at: Situation<'_>,
    types: &[&'static str],
    name: &str,
    text: &str,
) -> Parsed<Filter> {
    // A code may have dots, as the catalog's `composition.type` has.
    let (code, modifier) = name
        .split_once(':')
        .map_or((name, None), |(code, modifier)| (code, Some(modifier)));
    match (Name::parse(name), at.catalog.shared(types, code)) {
        _ if matches!(code, "_text" | "_content" | "_list") && modifier.is_some() => {
            Err(Refusal::Modifier)
        }
        _ if code == "_list" => chain::list(at, text),
        _ if matches!(code, "_text" | "_content") => words(text, code == "_text"),
        (Ok(Name::Parameter { .. }), Some(shared)) => compare(at, &shared, modifier, text),
        (Ok(Name::Chain { .. }), Some(shared)) if code.contains('.') => {
            compare(at, &shared, modifier, text)
        }
        (
            Ok(Name::Chain {
                reference,
                target,
                rest,
            }),
            _,
        ) => chain::forward(at, types, (reference, target), rest, text),
        (
            Ok(Name::ReverseChain {
                source,
                reference,
                rest,
            }),
            _,
        ) => chain::reverse(at, types, [source, reference, rest], text),
        _ => Err(Refusal::Unsupported),
    }
}

fn words(text: &str, is_narrative: bool) -> Parsed<Filter> {
    let each = alternatives(text)
        .into_iter()
        .map(|text| Ok(format!("({})", unescape(text)?)));
    let query = each.collect::<Parsed<Vec<_>>>()?.join(" OR ");
    Words::parse(&query).ok_or("at most 256 words, with quotes, parentheses, AND, OR and NOT")?;
    Ok(Filter::Words {
        query,
        is_narrative,
    })
}

fn compare(
    at: Situation<'_>,
    shared: &Shared<'_>,
    modifier: Option<&str>,
    text: &str,
) -> Parsed<Filter> {
    let parameters = shared.parameters.iter();
    let operand = Operand {
        kind: shared.kind,
        keys: shared.keys(),
        hulls: parameters
            .clone()
            .filter_map(|parameter| parameter.hull)
            .collect(),
        definitions: parameters
            .clone()
            .map(|parameter| &*parameter.definition)
            .collect(),
    };
    let values = alternatives(text);
    let branches = parameters.flat_map(|parameter| &parameter.branches);
    match (shared.kind, modifier) {
        (kind, Some("missing")) => {
            let present = match kind {
                Kind::Composite => {
                    let each = |parts: &Vec<Component>| {
                        joined(
                            parts,
                            parts
                                .iter()
                                .map(|part| Operand::of(part).present())
                                .collect(),
                        )
                    };
                    Filter::Any(branches.map(each).collect())
                }
                _ => operand.present(),
            };
            match text {
                "true" => Ok(present.negated()),
                "false" => Ok(present),
                _ => Err("true or false".into()),
            }
        }
        (Kind::Composite, Some(_)) => Err(Refusal::Modifier),
        _ if values.contains(&"") => Err("a list with no empty value".into()),
        (Kind::Composite, None) => {
            let each = branches
                .flat_map(|parts| values.iter().map(move |text| composite(at, parts, text)));
            Ok(Filter::Any(each.collect::<Parsed<_>>()?))
        }
        _ => operand.compare(at, modifier, &values),
    }
}

/// One alternative of a composite, on one of its branches.
fn composite(at: Situation<'_>, parts: &[Component], text: &str) -> Parsed<Filter> {
    let values = components(text);
    if values.len() != parts.len() || values.contains(&"") {
        return Err("a value for each of its components, with $ between them".into());
    }
    let each = parts
        .iter()
        .zip(values)
        .map(|(part, value)| Operand::of(part).compare(at, None, &[value]));
    Ok(joined(parts, each.collect::<Parsed<_>>()?))
}

fn joined(parts: &[Component], filters: Vec<Filter>) -> Filter {
    match parts.iter().any(|part| part.is_in_element) {
        true => Filter::Together(filters),
        false => Filter::All(filters),
    }
}

/// The rows that a value is compared with.
struct Operand<'a> {
    kind: Kind,
    keys: Vec<Key>,
    hulls: Vec<Key>,
    definitions: Vec<&'a Definition>,
}

impl<'a> Operand<'a> {
    fn of(part: &'a Component) -> Self {
        Self {
            kind: part.definition.kind,
            keys: part.keys.clone(),
            hulls: Vec::new(),
            definitions: vec![&part.definition],
        }
    }

    fn ranges(&self, tests: Vec<RangeTest>) -> Filter {
        Filter::Ranges {
            keys: self.keys.clone(),
            hulls: self.hulls.clone(),
            tests,
        }
    }

    fn compare(
        &self,
        at: Situation<'_>,
        modifier: Option<&str>,
        values: &[&str],
    ) -> Parsed<Filter> {
        let terms =
            |facet: Facet, parse: &dyn Fn(&str) -> Parsed<Vec<TermTest>>| -> Parsed<Filter> {
                let tests: Vec<_> = values
                    .iter()
                    .map(|text| parse(text))
                    .collect::<Parsed<_>>()?;
                let keys = self.keys.iter().map(|key| key.facet(facet)).collect();
                Ok(Filter::Terms(keys, tests.into_iter().flatten().collect()))
            };
        let token = |text: &str| Ok(vec![value::token(text)?]);
        let string = |text: &str| Ok(vec![value::string(text, modifier)?]);
        let member = |text: &str| codes(at, Codes::In(&unescape(text)?));
        let targets = || at.catalog.targets(&self.definitions);
        let is_id = self.keys == [Key::ADDRESS];
        match (self.kind, modifier) {
            (_, None) if is_id => terms(Facet::Value, &value::id),
            (_, Some("not")) if is_id => Ok(terms(Facet::Value, &value::id)?.negated()),
            (_, None) if self.keys == [Key::UPDATED] => {
                let each = values.iter().map(|text| ordered::times(at, text));
                Ok(Filter::Updated(each.collect::<Parsed<Vec<_>>>()?.concat()))
            }
            _ if is_id => Err(Refusal::Modifier),
            (Kind::Token, None) => terms(Facet::Value, &token),
            (Kind::Token, Some("not")) => Ok(terms(Facet::Value, &token)?.negated()),
            (Kind::Token, Some("in")) => terms(Facet::Value, &member),
            (Kind::Token, Some("not-in")) => Ok(terms(Facet::Value, &member)?.negated()),
            (Kind::Token, Some(way @ ("above" | "below"))) => terms(Facet::Value, &|text| {
                self.subsumption(at, text, way == "below")
            }),
            (Kind::Token, Some("of-type")) => {
                terms(Facet::OfType, &|text| Ok(vec![value::of_type(text)?]))
            }
            (Kind::Token | Kind::Reference, Some("text")) => terms(Facet::Text, &string),
            (Kind::String, None | Some("exact" | "contains")) => terms(Facet::Value, &string),
            (Kind::Uri, None | Some("above" | "below" | "contains")) => {
                terms(Facet::Value, &|text| value::uri(text, modifier))
            }
            (Kind::Reference, Some("identifier")) => terms(Facet::Identifier, &token),
            (Kind::Reference, Some("above")) => terms(Facet::Value, &|text| {
                Ok(vec![chain::hierarchy(
                    at,
                    &targets(),
                    text,
                    Direction::Forward,
                )?])
            }),
            (Kind::Reference, Some("below")) => {
                terms(Facet::Value, &|text| chain::below(at, &targets(), text))
            }
            (Kind::Reference, _) => {
                let target = |name| {
                    targets()
                        .into_iter()
                        .find(|target| *target == name)
                        .ok_or(Refusal::Modifier)
                };
                let only = modifier.map(target).transpose()?;
                terms(Facet::Value, &|text| {
                    value::reference(at.catalog, text, only)
                })
            }
            (kind, None) => {
                let each = values.iter().map(|text| ordered::tests(at, text, kind));
                Ok(self.ranges(
                    each.collect::<Parsed<Vec<_>>>()?
                        .into_iter()
                        .flatten()
                        .collect(),
                ))
            }
            _ => Err(Refusal::Modifier),
        }
    }

    fn subsumption(&self, at: Situation<'_>, text: &str, is_below: bool) -> Parsed<Vec<TermTest>> {
        let token: Token = text.parse()?;
        let is_media_type = self
            .definitions
            .iter()
            .all(|one| one.expression.contains("contentType"));
        match (token.system(), token.code()) {
            (Some(MEDIA_TYPES), Some(code)) if is_below => Ok(value::media_type_below(code)),
            (None, Some(code)) if is_below && is_media_type => Ok(value::media_type_below(code)),
            (Some(system), Some(code)) if is_below => codes(at, Codes::Below(system, code)),
            (Some(system), Some(code)) => codes(at, Codes::Above(system, code)),
            _ => Err("system|code".into()),
        }
    }

    fn present(&self) -> Filter {
        match self.kind {
            _ if self.keys == [Key::UPDATED] => Filter::All(Vec::new()),
            kind if kind.is_ordered() => self.ranges(vec![RangeTest::Present]),
            _ => Filter::Terms(
                self.keys.iter().flat_map(|key| key.facets()).collect(),
                vec![TermTest::Present],
            ),
        }
    }
}

fn codes(at: Situation<'_>, which: Codes<'_>) -> Parsed<Vec<TermTest>> {
    let mut systems: BTreeMap<String, Vec<String>> = BTreeMap::new();
    for (system, code) in at.knowledge.codes(which)? {
        systems.entry(system).or_default().push(code);
    }
    Ok(systems
        .into_iter()
        .map(|(system, codes)| TermTest::Codes { system, codes })
        .collect())
}
