//! Conditions on one row of the index, which is always called `x`.

use fhir_core::search::Prefix;

use crate::search::entry::Key;
use crate::search::filter::{RangeTest, Sort, SortValue, TermTest};
use crate::search::window::reaches;
use crate::store::sql::Sql;

/// The placeholder of the server's base URL.
pub(super) const BASE: &str = "?2";

const EXACT: &str = "iif(x.exact IS 1, x.value, x.exact)";
const HIGH: &str = "coalesce(x.high, x.low)";

/// As [`key_in`], for the rows of one version. Those are fewer than many keys, so it reads them all.
pub(super) fn own_key_in(row: &str, keys: &[Key]) -> String {
    format!(
        "{}{}",
        if keys.len() > 12 { "+" } else { "" },
        key_in(row, keys)
    )
}

/// The keys of the ranges of every width.
pub(super) fn widths(keys: &[Key]) -> Vec<Key> {
    keys.iter().flat_map(|key| key.widths()).collect()
}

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
                parts.push(format!("coalesce({EXACT} = {}, 1)", sql.text(code)));
            }
            parts.extend(
                system
                    .as_ref()
                    .map(|system| format!("x.system = {}", sql.name(system))),
            );
        }
        TermTest::Codes { system, codes } => parts.push(format!(
            "x.value IN {} AND x.system = {} AND coalesce({EXACT} IN {}, 1)",
            sql.list(codes.iter().map(|code| code.to_lowercase())),
            sql.name(system),
            sql.list(codes),
        )),
        TermTest::Id(id) => parts.push(format!("x.value = {} AND x.system <> 0", sql.text(id))),
        TermTest::Targets { resource_type, ids } => {
            parts.push(match ids {
                Some(ids) => format!("x.value IN {}", sql.list(ids)),
                None => "x.value NOT GLOB '#*'".into(),
            });
            parts.push(format!(
                "x.system = {} AND coalesce(x.exact = {BASE}, 1)",
                sql.name(resource_type)
            ));
        }
        TermTest::OtherThan { resource_type, id } => parts.push(format!(
            "x.system = {} AND NOT (x.value = {} AND coalesce(x.exact = {BASE}, 1))",
            sql.name(resource_type),
            sql.text(id),
        )),
        TermTest::VersionBelow { url, version } => parts.push(format!(
            "x.value = {} AND x.system = 0 AND instr(x.version || '.', {}) = 1",
            sql.text(url),
            sql.bind(format!("{version}.")),
        )),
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
                "x.value = {} AND {EXACT} = {}",
                sql.text(folded),
                sql.text(exact)
            ));
        }
        TermTest::Verbatim { text, anywhere } => {
            parts.push(format!(
                "instr({EXACT}, {}) {}",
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
            parts.extend(resource_type.map(|name| format!("x.system = {}", sql.name(name))));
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
            parts.push(format!("x.value = {} AND x.system = 0", sql.text(url)));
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
        return "1".into();
    };
    let (low, high) = (
        sql.bind(interval.low.0.clone()),
        sql.bind(interval.high.0.clone()),
    );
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
    let unit = match (system, code) {
        (None, None) => return position,
        (None, Some(code)) => format!("{} IN (code, text)", sql.text(code)),
        (Some(system), None) => format!("system = {}", sql.text(system)),
        (Some(system), Some(code)) => format!(
            "system = {} AND code = {}",
            sql.text(system),
            sql.text(code)
        ),
    };
    // `IN` would build a temporary table for each value of a search.
    format!("{position} AND EXISTS (SELECT 1 FROM search_unit WHERE id = x.unit AND {unit})")
}

/// Conditions that between them find what [`range`] finds under these keys, each through the index of starts.
pub(super) fn range_lookups(sql: &mut Sql, keys: &[Key], test: &RangeTest) -> Vec<String> {
    let condition = range(sql, test);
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
        _ => return vec![format!("{} AND {condition}", key_in("x", &widths(keys)))],
    };
    let of_width = |(width, reach): (usize, crate::search::range::Bound)| {
        let keys: Vec<Key> = keys.iter().map(|key| key.widths()[width]).collect();
        format!(
            "{} AND x.low >= {} AND {condition}",
            key_in("x", &keys),
            sql.bind(reach.0)
        )
    };
    reaches(bound, is_date)
        .into_iter()
        .enumerate()
        .map(of_width)
        .collect()
}

/// A term of ORDER BY. Of several values, the one that comes first in the order counts.
pub(super) fn order(sort: &Sort, row: &str) -> String {
    let (first, edge, direction) = if sort.descending {
        ("max", HIGH, "DESC")
    } else {
        ("min", "x.low", "ASC")
    };
    // The unary plus keeps SQLite from seeking the extreme in the index of values.
    let (value, table, condition) = match &sort.by {
        SortValue::Id => (
            "x.value".into(),
            "search_term",
            format!("{} AND x.system <> 0", key_in("x", &[Key::ADDRESS])),
        ),
        SortValue::Updated => ("x.updated".into(), "version", "1".into()),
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
            format!("{first}(+{edge})"),
            "search_range",
            key_in("x", &widths(keys)),
        ),
    };
    format!(
        "(SELECT {value} FROM {table} x WHERE x.sequence = {row}.sequence AND {condition}) {direction} NULLS LAST"
    )
}
