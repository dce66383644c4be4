//! What one alternative of a search value asks of the index.

use fhir_core::search::{Token, parts, unescape};
use fhir_core::unstable::{is_http, is_id};

use super::catalog::Catalog;
use super::criterion::Refusal;
use super::filter::TermTest;
use super::reference::Literal;
use super::rows::typed_identifier;
use super::string::{compose, fold};

pub(super) type Parsed<T> = Result<T, Refusal>;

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
        None => {
            let versioned = match <[String; 2]>::try_from(parts(text)?) {
                Ok([url, version]) => Some(TermTest::Canonical {
                    url,
                    version: Some(version),
                }),
                Err(_) => None,
            };
            versioned
                .into_iter()
                .chain([TermTest::Equals(uri)])
                .collect()
        }
        Some("contains") => vec![TermTest::ContainsCaseless(uri)],
        Some("below") if version_below(text)?.is_some() => {
            version_below(text)?.into_iter().collect()
        }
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

/// `url|version` with `:below`. `None` if there is no version.
pub(super) fn version_below(text: &str) -> Parsed<Option<TermTest>> {
    let both = <[String; 2]>::try_from(parts(text)?).ok();
    Ok(both.map(|[url, version]| TermTest::VersionBelow { url, version }))
}

/// `only` is the type of a `:Type` modifier.
pub(super) fn reference(
    catalog: &Catalog,
    text: &str,
    only: Option<&'static str>,
) -> Parsed<Vec<TermTest>> {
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
    let literal = Literal::parse(catalog, url).filter(|_| version.is_none());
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

/// An id has no system.
pub(super) fn id(text: &str) -> Parsed<Vec<TermTest>> {
    let token: Token = text.parse()?;
    let id = token
        .code()
        .filter(|_| token.system().is_none_or(str::is_empty));
    Ok(id.map(|id| TermTest::Id(id.into())).into_iter().collect())
}

/// `image` has `image/png` below it, and that has `image/png; name=value`.
pub(super) fn media_type_below(code: &str) -> Vec<TermTest> {
    let code = code.to_lowercase();
    let starts = ['/', ';', ' '].map(|mark| TermTest::StartsWith(format!("{code}{mark}")));
    starts.into_iter().chain([TermTest::Equals(code)]).collect()
}
