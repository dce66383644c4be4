//! What one alternative of a search value asks of the index.

use fhir_core::search::{Prefix, Token, parts, unescape};
use fhir_core::unstable::{is_http, is_id};

use super::catalog::Kind;
use super::criterion::Refusal;
use super::date::Span;
use super::filter::{RangeTest, TermTest};
use super::number;
use super::reference::Literal;
use super::rows::typed_identifier;
use super::string::{compose, fold};
use crate::instant::Instant;

pub(super) type Parsed<T> = Result<T, Refusal>;

fn filled(text: &str) -> Option<String> {
    (!text.is_empty()).then(|| text.into())
}

pub(super) fn token(text: &str) -> Parsed<TermTest> {
    let token: Token = text.parse()?;
    Ok(TermTest::Token {
        system: token.system().map(String::from),
        code: token.code().map(String::from),
    })
}

pub(super) fn of_type(text: &str) -> Parsed<TermTest> {
    match parts(text)?.as_slice() {
        all @ [system, code, value] if all.iter().all(|part| !part.is_empty()) => {
            Ok(TermTest::Token {
                system: Some(system.clone()),
                code: Some(typed_identifier(code, value)),
            })
        }
        _ => Err(Refusal::Value("system|code|value")),
    }
}

pub(super) fn string(text: &str, modifier: Option<&str>) -> Parsed<TermTest> {
    let text = unescape(text)?;
    let folded = fold(&text);
    Ok(match modifier {
        Some("exact") => TermTest::Exact {
            folded,
            exact: compose(&text),
        },
        _ if folded.is_empty() => TermTest::Verbatim {
            text,
            anywhere: modifier == Some("contains"),
        },
        Some("contains") => TermTest::Contains(folded),
        _ => TermTest::StartsWith(folded),
    })
}

pub(super) fn uri(text: &str, modifier: Option<&str>) -> Parsed<Vec<TermTest>> {
    let uri = unescape(text)?;
    let stem = uri.trim_end_matches('/');
    Ok(match modifier {
        None => vec![TermTest::Equals(uri)],
        Some("contains") => vec![TermTest::ContainsCaseless(uri)],
        _ if !is_http(&uri) || uri.matches('/').count() > 32 => {
            return Err(Refusal::Value("a URL of at most 30 segments"));
        }
        Some("below") => vec![
            TermTest::Equals(stem.into()),
            TermTest::StartsWith(format!("{stem}/")),
        ],
        _ => {
            let parents = uri
                .match_indices('/')
                .skip(2)
                .flat_map(|(at, _)| [&uri[..at], &uri[..=at]]);
            parents
                .chain([uri.as_str()])
                .map(|parent| TermTest::Equals(parent.into()))
                .collect()
        }
    })
}

/// `only` is the type of a `:Type` modifier.
pub(super) fn reference(text: &str, only: Option<&'static str>) -> Parsed<Vec<TermTest>> {
    let parts = parts(text)?;
    let (url, version) = match parts.as_slice() {
        [url] => (url, None),
        [url, version] if !url.is_empty() && !version.is_empty() => (url, Some(version.clone())),
        _ => return Err(Refusal::Value("an id, Type/id, a URL or URL|version")),
    };
    if is_id(url) && version.is_none() {
        return Ok(vec![TermTest::Literal {
            base: None,
            resource_type: only,
            id: url.clone(),
            version: None,
        }]);
    }
    let literal = Literal::parse(url).filter(|_| version.is_none());
    if only.is_some() && only != literal.as_ref().map(|literal| literal.resource_type) {
        return Err(Refusal::Value(
            "the id of a resource of the modifier's type",
        ));
    }
    Ok(match literal {
        Some(Literal {
            base,
            resource_type,
            id,
            version,
        }) => {
            let (base, version) = (base.map(String::from), version.map(String::from));
            // A canonical with a version is indexed by its URL alone.
            let canonical = base.is_some().then(|| TermTest::Canonical {
                url: url.clone(),
                version: None,
            });
            let literal = TermTest::Literal {
                base,
                resource_type: Some(resource_type),
                id: id.into(),
                version,
            };
            [literal].into_iter().chain(canonical).collect()
        }
        None => vec![TermTest::Canonical {
            url: url.clone(),
            version,
        }],
    })
}

pub(super) fn ordered(text: &str, kind: Kind, now: Instant) -> Parsed<RangeTest> {
    let (prefix, text) = Prefix::split(text);
    if kind == Kind::Date {
        let span = Span::parse_query(text)
            .ok_or("a date such as 2024, ge2024-05-31 or lt2024-05-31T14:30:00Z")?;
        let span = if prefix == Prefix::Ap {
            span.approximately(now)
        } else {
            span
        };
        return Ok(RangeTest::Compare {
            prefix,
            interval: span.interval(),
            is_date: true,
            system: None,
            code: None,
        });
    }
    let expected = match kind {
        Kind::Quantity => "a number of at most 36 digits, number|system|code or number||unit",
        _ => "a number of at most 36 digits, such as 100, gt0.8 or 1e2",
    };
    let parts = parts(text)?;
    let (number, system, code) = match parts.as_slice() {
        [number] => (number, None, None),
        [number, system, code] if kind == Kind::Quantity => (number, filled(system), filled(code)),
        _ => return Err(Refusal::Value(expected)),
    };
    let text = number.replace(' ', "+");
    let interval = match prefix {
        Prefix::Eq | Prefix::Ne => number::implied(&text),
        Prefix::Ap => number::approximately(&text),
        _ => number::parse(&text).as_ref().map(number::exactly),
    };
    let interval = interval.ok_or(expected)?;
    Ok(RangeTest::Compare {
        prefix,
        interval,
        is_date: false,
        system,
        code,
    })
}
