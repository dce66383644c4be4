//! Conditions on one row of the index, which is always called `x`.

use fhir_core::search::Prefix;

use crate::search::entry::Key;
use crate::search::filter::{RangeTest, Sort, SortValue, TermTest};
use crate::search::range::Bound;
use crate::search::window::reaches;
use crate::search::words::Words;
use crate::store::dialect::{Dialect, HEAD_BYTES, head};
use crate::store::sql::{Sql, all, any};

/// The placeholder of the server's base URL.
pub(super) const BASE: &str = "?1";

const HIGH: &str = "coalesce(x.high, x.low)";

/// The keys of the ranges of every width.
pub(super) fn widths(keys: &[Key]) -> Vec<Key> {
    keys.iter().flat_map(|key| key.widths()).collect()
}

pub(super) fn term(sql: &mut Sql, test: &TermTest) -> String {
    let (dialect, mut parts) = (sql.dialect, Vec::new());
    let (written, none) = (dialect.exact(), dialect.no_name());
    match test {
        TermTest::Present => {}
        TermTest::Token { system, code } => {
            if let Some(code) = code {
                parts.push(format!("x.value = {}", sql.term(code.to_lowercase())));
                parts.push(format!("coalesce({written} = {}, TRUE)", sql.term(code)));
            }
            parts.extend(
                system
                    .as_ref()
                    .map(|system| format!("x.system = {}", sql.name(system))),
            );
        }
        TermTest::Codes { system, codes } => parts.push(format!(
            "{} AND x.system = {} AND coalesce({}, TRUE)",
            sql.is_in("x.value", codes.iter().map(|code| code.to_lowercase())),
            sql.name(system),
            sql.is_in(written, codes),
        )),
        TermTest::Id(id) => {
            parts.push(format!("x.value = {} AND x.system <> {none}", sql.term(id)))
        }
        TermTest::Targets { resource_type, ids } => {
            parts.push(match ids {
                Some(ids) => sql.is_in("x.value", ids),
                None => "substr(x.value, 1, 1) <> '#'".into(),
            });
            parts.push(format!(
                "x.system = {} AND coalesce(x.exact = {BASE}, TRUE)",
                sql.name(resource_type)
            ));
        }
        TermTest::OtherThan { resource_type, id } => parts.push(format!(
            "x.system = {} AND NOT (x.value = {} AND coalesce(x.exact = {BASE}, TRUE))",
            sql.name(resource_type),
            sql.term(id),
        )),
        TermTest::VersionBelow { url, version } => parts.push(format!(
            "x.value = {} AND x.system = {none} AND {} = 1",
            sql.term(url),
            dialect.position("x.version || '.'", &sql.term(format!("{version}."))),
        )),
        TermTest::Equals(text) => parts.push(format!("x.value = {}", sql.term(text))),
        TermTest::StartsWith(text) => {
            let end = format!("{text}{}", char::MAX);
            parts.push(format!(
                "x.value BETWEEN {} AND {}",
                sql.term(text),
                sql.term(end)
            ));
        }
        TermTest::Contains(text) => {
            parts.push(dialect.position("x.value", &sql.term(text)) + " > 0")
        }
        TermTest::ContainsCaseless(text) => {
            let part = sql.term(text.to_ascii_lowercase());
            parts.push(dialect.position(&dialect.lower("x.value"), &part) + " > 0");
        }
        TermTest::Exact { folded, exact } => {
            parts.push(format!(
                "x.value = {} AND {written} = {}",
                sql.term(folded),
                sql.term(exact)
            ));
        }
        TermTest::Verbatim { text, anywhere } => {
            parts.push(format!(
                "{} {}",
                dialect.position(written, &sql.term(text)),
                if *anywhere { "> 0" } else { "= 1" }
            ));
        }
        TermTest::Literal {
            base,
            resource_type,
            id,
            version,
        } => {
            parts.push(format!("x.value = {}", sql.term(id)));
            parts.extend(resource_type.map(|name| format!("x.system = {}", sql.name(name))));
            parts.push(match base {
                Some(base) => format!("coalesce(x.exact, {BASE}) = {}", sql.term(base)),
                None => format!("coalesce(x.exact = {BASE}, TRUE)"),
            });
            parts.extend(
                version
                    .as_ref()
                    .map(|version| format!("x.version = {}", sql.term(version))),
            );
        }
        TermTest::Canonical { url, version } => {
            parts.push(format!("x.value = {} AND x.system = {none}", sql.term(url)));
            parts.extend(
                version
                    .as_ref()
                    .map(|version| format!("x.version = {}", sql.term(version))),
            );
        }
    }
    if parts.is_empty() {
        "TRUE".into()
    } else {
        parts.join(" AND ")
    }
}

/// A condition that finds what [`term`] finds under these keys, through the index of values.
pub(super) fn term_lookup(sql: &mut Sql, keys: &[Key], test: &TermTest) -> String {
    let condition = format!("{} AND {}", sql.dialect.keyed("x", keys), term(sql, test));
    if sql.dialect == Dialect::Sqlite {
        return condition;
    }
    let any_of = |list: String| {
        format!(
            "= ANY(ARRAY(SELECT {} FROM unnest({list}) one))",
            head("one")
        )
    };
    let implied = match test {
        TermTest::Token {
            code: Some(code), ..
        } => {
            format!("= {}", bind_head(sql, code.to_lowercase().as_bytes()))
        }
        TermTest::Id(value)
        | TermTest::Equals(value)
        | TermTest::Exact { folded: value, .. }
        | TermTest::Literal { id: value, .. }
        | TermTest::Canonical { url: value, .. }
        | TermTest::VersionBelow { url: value, .. } => {
            format!("= {}", bind_head(sql, value.as_bytes()))
        }
        TermTest::Codes { codes, .. } => {
            any_of(sql.terms(codes.iter().map(|code| code.to_lowercase())))
        }
        TermTest::Targets { ids: Some(ids), .. } => any_of(sql.terms(ids)),
        TermTest::StartsWith(text) => format!(
            "BETWEEN {} AND {}",
            bind_head(sql, text.as_bytes()),
            bind_head(sql, format!("{text}{}", char::MAX).as_bytes()),
        ),
        _ => return condition,
    };
    format!("{} {implied} AND {condition}", head("x.value"))
}

fn bind_head(sql: &mut Sql, value: &[u8]) -> String {
    sql.bytes(&value[..value.len().min(HEAD_BYTES)])
}

/// The boundary tests of the specification's table of prefixes.
pub(super) fn range(sql: &mut Sql, test: &RangeTest) -> String {
    let RangeTest::Compare {
        prefix,
        interval,
        system,
        code,
        ..
    } = test
    else {
        return "TRUE".into();
    };
    let (low, high) = (sql.bytes(&interval.low.0), sql.bytes(&interval.high.0));
    let position = match prefix {
        Prefix::Eq => format!("x.low BETWEEN {low} AND {high} AND {HIGH} <= {high}"),
        Prefix::Ne => format!("(x.low < {low} OR {HIGH} > {high})"),
        Prefix::Gt => format!("{HIGH} > {high}"),
        Prefix::Lt => format!("x.low < {low}"),
        Prefix::Ge => format!("{HIGH} >= {low}"),
        Prefix::Le => format!("x.low <= {high}"),
        Prefix::Sa => format!("x.low > {high}"),
        Prefix::Eb => format!("x.low < {low} AND {HIGH} < {low}"),
        Prefix::Ap => format!("x.low <= {high} AND {HIGH} >= {low}"),
    };
    let of = sql.dialect.choose("", "x.unit_");
    let unit = match (system, code) {
        (None, None) => return position,
        (None, Some(code)) => format!("{} IN ({of}code, {of}text)", sql.term(code)),
        (Some(system), None) => format!("{of}system = {}", sql.term(system)),
        (Some(system), Some(code)) => format!(
            "{of}system = {} AND {of}code = {}",
            sql.term(system),
            sql.term(code)
        ),
    };
    match sql.dialect {
        // `IN` would build a temporary table for each value of a search.
        Dialect::Sqlite => format!(
            "{position} AND EXISTS (SELECT 1 FROM search_unit WHERE id = x.unit AND {unit})"
        ),
        Dialect::Postgres => format!("{position} AND {unit}"),
    }
}

/// The limits that [`range`] puts on a start, as limits on the part of it that PostgreSQL indexes.
fn start_limits(sql: &mut Sql, test: &RangeTest) -> String {
    let (
        RangeTest::Compare {
            prefix, interval, ..
        },
        Dialect::Postgres,
    ) = (test, sql.dialect)
    else {
        return String::new();
    };
    let (low, high) = (&interval.low, &interval.high);
    let limits = match prefix {
        Prefix::Eq => vec![(">=", low), ("<=", high)],
        Prefix::Lt | Prefix::Eb => vec![("<=", low)],
        Prefix::Le | Prefix::Ap => vec![("<=", high)],
        Prefix::Sa => vec![(">=", high)],
        Prefix::Ne | Prefix::Gt | Prefix::Ge => Vec::new(),
    };
    let limit = |(sign, bound): (&str, &Bound)| {
        format!(" AND {} {sign} {}", head("x.low"), bind_head(sql, &bound.0))
    };
    limits.into_iter().map(limit).collect()
}

/// Conditions that between them find what [`range`] finds under these keys, each through the index of starts.
pub(super) fn range_lookups(sql: &mut Sql, keys: &[Key], test: &RangeTest) -> Vec<String> {
    let dialect = sql.dialect;
    let condition = range(sql, test) + &start_limits(sql, test);
    let (bound, is_date) = match test {
        RangeTest::Compare {
            prefix: Prefix::Gt,
            interval,
            is_date,
            ..
        } => (&interval.high, *is_date),
        RangeTest::Compare {
            prefix: Prefix::Ge | Prefix::Ap,
            interval,
            is_date,
            ..
        } => (&interval.low, *is_date),
        _ => {
            return vec![format!(
                "{} AND {condition}",
                dialect.keyed("x", &widths(keys))
            )];
        }
    };
    let of_width = |(width, reach): (usize, Bound)| {
        let keys: Vec<Key> = keys.iter().map(|key| key.widths()[width]).collect();
        let (start, reach) = match dialect {
            Dialect::Sqlite => ("x.low".into(), sql.bytes(&reach.0)),
            Dialect::Postgres => (head("x.low"), bind_head(sql, &reach.0)),
        };
        format!(
            "{} AND {start} >= {reach} AND {condition}",
            dialect.keyed("x", &keys)
        )
    };
    reaches(bound, is_date)
        .into_iter()
        .enumerate()
        .map(of_width)
        .collect()
}

/// A term of ORDER BY. Of several values, the one that comes first in the order counts.
pub(super) fn order(dialect: Dialect, sort: &Sort, sequence: &str) -> String {
    let (first, edge, direction) = if sort.descending {
        ("max", HIGH, "DESC")
    } else {
        ("min", "x.low", "ASC")
    };
    let own = |keys: &[Key]| dialect.own_rows("x", sequence, keys);
    let (value, table, condition) = match &sort.by {
        SortValue::Id => (
            "x.value",
            "search_term",
            format!(
                "{} AND x.system <> {}",
                own(&[Key::ADDRESS]),
                dialect.no_name()
            ),
        ),
        SortValue::Updated => ("x.updated", "version", format!("x.sequence = {sequence}")),
        SortValue::Term(keys) => ("x.value", "search_term", own(keys)),
        SortValue::String(keys) => (
            "x.value",
            "search_term",
            own(keys) + " AND x.exact IS NOT NULL",
        ),
        SortValue::Range(keys) => (edge, "search_range", own(&widths(keys))),
    };
    let rows = format!("FROM {table} x WHERE {condition}");
    match dialect {
        // The unary plus keeps SQLite from seeking the extreme in the index of values.
        Dialect::Sqlite => format!("(SELECT {first}(+{value}) {rows}) {direction} NULLS LAST"),
        Dialect::Postgres => {
            format!(
                "(SELECT {value} {rows} ORDER BY {value}{} {direction} LIMIT 1) {direction} NULLS LAST",
                if table == "version" { " + 0" } else { "" }
            )
        }
    }
}

/// The text of the `search_words` row `x` meets a query. SQLite has a function for this instead.
pub(super) fn words(sql: &mut Sql, query: &Words, column: &str) -> String {
    let mut each =
        |parts: &[Words]| Vec::from_iter(parts.iter().map(|one| words(sql, one, column)));
    match query {
        Words::All(parts) => all(&each(parts)),
        Words::Any(parts) => any(&each(parts)),
        Words::Not(query) => format!("NOT ({})", words(sql, query, column)),
        Words::Phrase(phrase) => Dialect::Postgres.position(column, &sql.term(phrase)) + " > 0",
    }
}
