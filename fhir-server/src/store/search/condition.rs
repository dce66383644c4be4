//! Conditions on one row of the index, which is always called `x`.

use fhir_core::search::Prefix;

use crate::search::entry::Key;
use crate::search::filter::{RangeTest, Sort, SortValue, TermTest};
use crate::store::sql::Sql;

/// The placeholder of the server's base URL.
pub(super) const BASE: &str = "?2";

pub(super) fn key_in(row: &str, keys: &[Key]) -> String {
    let keys: Vec<String> = keys.iter().map(|key| key.0.to_string()).collect();
    format!("{row}.key IN ({})", keys.join(", "))
}

pub(super) fn term(sql: &mut Sql, test: &TermTest) -> String {
    let mut parts = Vec::new();
    match test {
        TermTest::Present => {}
        TermTest::Token { system, code } => {
            if let Some(code) = code {
                parts.push(format!("x.value = {}", sql.bind(code.to_lowercase())));
                parts.push(format!("coalesce(x.exact = {}, 1)", sql.text(code)));
            }
            parts.extend(
                system
                    .as_ref()
                    .map(|system| format!("x.system = {}", sql.text(system))),
            );
        }
        TermTest::Equals(text) => parts.push(format!("x.value = {}", sql.text(text))),
        TermTest::StartsWith(text) => {
            let end = format!("{text}{}", char::MAX);
            parts.push(format!(
                "x.value BETWEEN {} AND {}",
                sql.text(text),
                sql.bind(end)
            ));
        }
        TermTest::Contains(text) => parts.push(format!("instr(x.value, {}) > 0", sql.text(text))),
        TermTest::ContainsCaseless(text) => parts.push(format!(
            "instr(lower(x.value), lower({})) > 0",
            sql.text(text)
        )),
        TermTest::Exact { folded, exact } => {
            parts.push(format!(
                "x.value = {} AND x.exact = {}",
                sql.text(folded),
                sql.text(exact)
            ));
        }
        TermTest::Verbatim { text, anywhere } => {
            parts.push(format!(
                "instr(x.exact, {}) {}",
                sql.text(text),
                if *anywhere { "> 0" } else { "= 1" }
            ));
        }
        TermTest::Literal {
            base,
            resource_type,
            id,
            version,
        } => {
            parts.push(format!("x.value = {}", sql.text(id)));
            parts.extend(resource_type.map(|name| format!("x.system = {}", sql.text(name))));
            parts.push(match base {
                Some(base) => format!("coalesce(x.exact, {BASE}) = {}", sql.text(base)),
                None => format!("coalesce(x.exact = {BASE}, 1)"),
            });
            parts.extend(
                version
                    .as_ref()
                    .map(|version| format!("x.version = {}", sql.text(version))),
            );
        }
        TermTest::Canonical { url, version } => {
            parts.push(format!("x.value = {} AND x.system = ''", sql.text(url)));
            parts.extend(
                version
                    .as_ref()
                    .map(|version| format!("x.version = {}", sql.text(version))),
            );
        }
    }
    if parts.is_empty() {
        "1".into()
    } else {
        parts.join(" AND ")
    }
}

/// The boundary tests of R5's table of prefixes.
pub(super) fn range(sql: &mut Sql, test: &RangeTest) -> String {
    let RangeTest::Compare {
        prefix,
        interval,
        system,
        code,
        ..
    } = test
    else {
        return "1".into();
    };
    let (low, high) = (
        sql.bind(interval.low.0.clone()),
        sql.bind(interval.high.0.clone()),
    );
    let position = match prefix {
        Prefix::Eq => format!("x.low BETWEEN {low} AND {high} AND +x.high <= {high}"),
        Prefix::Ne => format!("(x.low < {low} OR x.high > {high})"),
        Prefix::Gt => format!("x.high > {high}"),
        Prefix::Lt => format!("x.low < {low}"),
        Prefix::Ge => format!("x.high >= {low}"),
        Prefix::Le => format!("x.low <= {high}"),
        Prefix::Sa => format!("x.low > {high}"),
        Prefix::Eb => format!("x.high < {low}"),
        Prefix::Ap => format!("x.low <= {high} AND x.high >= {low}"),
    };
    match (system, code) {
        (None, None) => position,
        (None, Some(code)) => format!("{position} AND {} IN (x.code, x.unit)", sql.text(code)),
        (Some(system), None) => format!("{position} AND x.system = {}", sql.text(system)),
        (Some(system), Some(code)) => {
            format!(
                "{position} AND x.system = {} AND x.code = {}",
                sql.text(system),
                sql.text(code)
            )
        }
    }
}

/// A term of ORDER BY. Of several values, the one that comes first in the order counts.
pub(super) fn order(sort: &Sort, row: &str) -> String {
    let (first, edge, direction) = if sort.descending {
        ("max", "high", "DESC")
    } else {
        ("min", "low", "ASC")
    };
    // The unary plus keeps SQLite from seeking the extreme in the index of values.
    let (value, table, condition) = match &sort.by {
        SortValue::Id => ("x.id".into(), "search_version", "1".into()),
        SortValue::Term(keys) => (
            format!("{first}(+x.value)"),
            "search_term",
            key_in("x", keys),
        ),
        SortValue::String(keys) => (
            format!("{first}(+x.value)"),
            "search_term",
            format!("{} AND x.exact IS NOT NULL", key_in("x", keys)),
        ),
        SortValue::Range(keys) => (
            format!("{first}(+x.{edge})"),
            "search_range",
            key_in("x", keys),
        ),
    };
    format!(
        "(SELECT {value} FROM {table} x WHERE x.sequence = {row}.sequence AND {condition}) {direction} NULLS LAST"
    )
}
