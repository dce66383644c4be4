//! A filter in SQL, in its two forms: the rows that pass it, and a test of one version.

use super::Scope;
use super::condition::{BASE, range, range_lookups, term, term_lookup, widths, words};
use crate::instant::Instant;
use crate::search::entry::Key;
use crate::search::filter::{Direction, Filter, Link, TermTest};
use crate::search::words::Words;
use crate::store::dialect::{Dialect, Join};
use crate::store::sql::{Seen, Sql, all, any, union};
use crate::store::{Reader, Snapshot};

pub(super) struct SqlQuery {
    pub sql: Sql,
    seen: Seen,
    aliases: usize,
}

/// Whether an index can list the versions that pass. It cannot list what is absent.
pub(super) fn can_drive(filter: &Filter) -> bool {
    match filter {
        Filter::Terms(..) | Filter::Ranges { .. } | Filter::Window(..) | Filter::Updated(_) => true,
        Filter::OfType(_) => true,
        Filter::Not(_) | Filter::Contained | Filter::Replaced | Filter::Words { .. } => false,
        Filter::Now(_) => false,
        Filter::Linked(_, filter) => can_drive(filter),
        Filter::Any(filters) => filters.iter().all(can_drive),
        Filter::All(filters) | Filter::Together(filters) => filters.iter().any(can_drive),
    }
}

pub(super) fn has_link(filter: &Filter) -> bool {
    match filter {
        Filter::Linked(..) => true,
        Filter::Now(filter) | Filter::Not(filter) => has_link(filter),
        Filter::Any(filters) | Filter::All(filters) => filters.iter().any(has_link),
        _ => false,
    }
}

/// Whether the index lists the versions that pass in the order of their sequences.
pub(super) fn is_in_order(filter: &Filter) -> bool {
    let Filter::Terms(keys, tests) = filter else {
        return false;
    };
    let is_one_value = matches!(
        tests.as_slice(),
        [TermTest::Token { code: Some(_), .. }
            | TermTest::Id(_)
            | TermTest::Equals(_)
            | TermTest::Exact { .. }
            | TermTest::Literal { .. }
            | TermTest::Canonical { .. }]
    );
    keys.len() == 1 && is_one_value
}

impl SqlQuery {
    pub fn new(reader: Reader<'_>, scope: Scope<'_>) -> Self {
        let mut sql = Sql::new(reader);
        let base = sql.term(scope.base);
        debug_assert_eq!(base, BASE);
        let seen = sql.seen(scope.snapshot);
        Self {
            sql,
            seen,
            aliases: 0,
        }
    }

    fn exists(&self, source: String) -> String {
        format!(
            "EXISTS (SELECT 1 FROM {source}{})",
            self.sql.dialect.each_time()
        )
    }

    /// The snapshot has no later version than the `search_version` row `v`.
    fn is_last(&self, v: &str) -> String {
        let is_replaced = self.seen.has(&format!("{v}.superseded"));
        format!("NOT coalesce({is_replaced}, FALSE)")
    }

    /// A name for a table that no other in the statement has.
    fn alias(&mut self, stem: &str) -> String {
        self.aliases += 1;
        format!("{stem}{}", self.aliases)
    }

    /// The `search_version` row `v` is current in the snapshot, is not contained, and has one of the types.
    pub fn is_current(&mut self, v: &str, types: Option<&[&'static str]>) -> String {
        format!(
            "+{v}.sequence BETWEEN 1 AND {}{} AND {} AND {}",
            self.seen.last.clone(),
            self.seen.and_in_no_gap(&format!("{v}.sequence")),
            self.is_last(v),
            self.has_type(v, types)
        )
    }

    fn is_updated(&mut self, (first, last): (Instant, Instant)) -> String {
        format!(
            "x.updated BETWEEN {} AND {}",
            self.sql.bind(first.0),
            self.sql.bind(last.0)
        )
    }

    fn has_type(&mut self, v: &str, types: Option<&[&'static str]>) -> String {
        match types {
            None => "TRUE".into(),
            Some([only]) => format!("{v}.type = {}", self.sql.name(only)),
            Some(types) => self.sql.has_name(&format!("{v}.type"), types),
        }
    }

    /// The [`rows`](Self::rows) of one of `filters`, on each of which the others will be tested. A link
    /// lists a version once for each of its references, and another link would go through them all each time.
    pub fn candidates(&mut self, driver: &Filter, filters: &[Filter]) -> String {
        let rows = self.rows(driver);
        if !has_link(driver) || filters.iter().filter(|one| has_link(one)).count() < 2 {
            return rows;
        }
        let fence = self.sql.dialect.each_time();
        format!("SELECT DISTINCT sequence FROM ({rows}) some_rows{fence}")
    }

    /// A query for the sequences that pass a filter. It may repeat them, and include versions that
    /// are not current. It is quick only for a filter that [`can_drive`].
    pub fn rows(&mut self, filter: &Filter) -> String {
        let dialect = self.sql.dialect;
        let select = |table: &str, condition: String| {
            // The order of a table's sequences must not tempt PostgreSQL to read it by them.
            let hidden = dialect.choose("", if table.ends_with("version") { "+" } else { "" });
            format!("SELECT {hidden}x.sequence AS sequence FROM {table} x WHERE {condition}")
        };
        let queries: Vec<String> = match filter {
            Filter::Terms(keys, tests) => tests
                .iter()
                .map(|test| select("search_term", term_lookup(&mut self.sql, keys, test)))
                .collect(),
            Filter::Ranges { keys, tests, .. } => {
                let lookups = tests
                    .iter()
                    .flat_map(|test| range_lookups(&mut self.sql, keys, test));
                lookups
                    .map(|condition| select("search_range", condition))
                    .collect()
            }
            Filter::Updated(spans) => spans
                .iter()
                .map(|span| select("version", self.is_updated(*span)))
                .collect(),
            Filter::OfType(types) => {
                vec![select("search_version", self.has_type("x", Some(types)))]
            }
            Filter::Window(keys, test) => {
                let lookups = range_lookups(&mut self.sql, keys, test).into_iter();
                lookups
                    .map(|condition| select("search_range", condition))
                    .collect()
            }
            Filter::Any(filters) => filters
                .iter()
                .map(|one| format!("SELECT sequence FROM ({}) some_rows", self.rows(one)))
                .collect(),
            Filter::Linked(link, inner) => {
                let ends = self.ends();
                let Ends {
                    near_end,
                    far_end,
                    far,
                } = &ends;
                let (near_keys, far_keys) = end_keys(link);
                let own = dialect.own_rows(far_end, &format!("{far}.sequence"), far_keys);
                let source = Join::new(dialect, [format!("({}) found", self.rows(inner))])
                    .then_version(far, "found.sequence")
                    .then("search_term", far_end, own)
                    .then_terms(near_end, near_keys, &format!("{far_end}.value"))
                    .such_that(self.meet(link, &ends));
                vec![format!(
                    "SELECT {near_end}.sequence AS sequence FROM {source}"
                )]
            }
            Filter::All(filters) | Filter::Together(filters) if can_drive(filter) => {
                let row = self.alias("d");
                let driver = filters.iter().position(can_drive).unwrap_or(0);
                let test = match filter {
                    Filter::All(_) => {
                        let others = filters.iter().enumerate().filter(|(at, _)| *at != driver);
                        all(&others
                            .map(|(_, one)| self.test(one, &row))
                            .collect::<Vec<_>>())
                    }
                    _ => self.test(filter, &row),
                };
                vec![format!(
                    "SELECT {row}.sequence AS sequence FROM ({}) {row} WHERE {test}",
                    self.candidates(&filters[driver], filters)
                )]
            }
            _ => {
                let row = self.alias("w");
                vec![format!(
                    "SELECT {row}.sequence AS sequence FROM search_version {row} WHERE {}",
                    self.test(filter, &row)
                )]
            }
        };
        union(&queries)
    }

    /// A condition that holds if the version with the sequence of the row `v` passes the filter.
    pub fn test(&mut self, filter: &Filter, v: &str) -> String {
        match filter {
            Filter::Terms(..) | Filter::Ranges { .. } => self.has_row(filter, v, "TRUE"),
            Filter::Window(..) => "TRUE".into(),
            Filter::OfType(types) => {
                let test = all(&[self.has_type("x", Some(types))]);
                self.exists(format!(
                    "search_version x WHERE x.sequence = {v}.sequence AND {test} IS TRUE"
                ))
            }
            Filter::Replaced => self.exists(format!(
                "search_version x WHERE x.sequence = {v}.sequence AND (x.superseded IS NOT NULL) IS TRUE"
            )),
            Filter::Contained => format!("+{v}.sequence < 0"),
            Filter::Updated(spans) => {
                let test = any(&Vec::from_iter(
                    spans.iter().map(|span| self.is_updated(*span)),
                ));
                self.exists(format!(
                    "version x WHERE x.sequence = {v}.sequence AND {test} IS TRUE"
                ))
            }
            Filter::Now(filter) => {
                let all = self.sql.seen(&Snapshot::whole(i64::MAX));
                let own = std::mem::replace(&mut self.seen, all);
                let test = self.test(filter, v);
                self.seen = own;
                test
            }
            Filter::Not(filter) => format!("NOT ({})", self.test(filter, v)),
            Filter::Any(filters) => any(&filters
                .iter()
                .map(|one| self.test(one, v))
                .collect::<Vec<_>>()),
            Filter::All(filters) => all(&filters
                .iter()
                .map(|one| self.test(one, v))
                .collect::<Vec<_>>()),
            Filter::Together(filters) => {
                let (row, (table, keys)) = (
                    self.alias("p"),
                    filters.first().map(place).unwrap_or_default(),
                );
                let same_part = format!("x.part = {row}.part");
                let each: Vec<String> = filters
                    .iter()
                    .map(|one| self.has_row(one, &row, &same_part))
                    .collect();
                let own = self
                    .sql
                    .dialect
                    .own_rows(&row, &format!("{v}.sequence"), &keys);
                self.exists(format!("{table} {row} WHERE {own} AND {}", all(&each)))
            }
            Filter::Linked(link, filter) => {
                let (far, source) = self.follow(link, None, &format!("{v}.sequence"));
                let test = self.test(filter, &far);
                self.exists(format!("{source} AND {test}"))
            }
            Filter::Words {
                query,
                is_narrative,
            } => {
                let (table, test) = self.has_words(query, *is_narrative);
                self.exists(format!(
                    "{table} x WHERE x.sequence = {v}.sequence AND {test}"
                ))
            }
        }
    }

    /// A table, and a condition on its row `x`.
    fn has_words(&mut self, query: &str, is_narrative: bool) -> (&'static str, String) {
        let sql = &mut self.sql;
        if sql.dialect == Dialect::Sqlite {
            let (query, is_narrative) = (sql.term(query), sql.bind(i64::from(is_narrative)));
            return (
                "version",
                format!("has_words({}, {query}, {is_narrative})", sql.dialect.body()),
            );
        }
        let column = if is_narrative {
            "x.narrative"
        } else {
            "x.content"
        };
        let test = Words::parse(query).map_or("FALSE".into(), |query| words(sql, &query, column));
        ("search_words", test)
    }

    /// The version has a row that passes `Terms` or `Ranges`, and meets `also`.
    fn has_row(&mut self, filter: &Filter, v: &str, also: &str) -> String {
        let conditions: Vec<String> = match filter {
            Filter::Terms(_, tests) => tests.iter().map(|test| term(&mut self.sql, test)).collect(),
            Filter::Ranges { tests, .. } => tests
                .iter()
                .map(|test| range(&mut self.sql, test))
                .collect(),
            _ => Vec::new(),
        };
        let (table, keys) = place(filter);
        // `IS TRUE` hides the conditions from the planner, which then goes by the primary key.
        let own = self
            .sql
            .dialect
            .own_rows("x", &format!("{v}.sequence"), &keys);
        self.exists(format!(
            "{table} x WHERE {own} AND {also} AND {} IS TRUE",
            any(&conditions)
        ))
    }

    fn ends(&mut self) -> Ends {
        Ends {
            near_end: self.alias("near_end"),
            far_end: self.alias("far_end"),
            far: self.alias("far"),
        }
    }

    /// The name of the versions that a link leads to from a sequence, and the tables and `WHERE` that find them.
    /// `start` is the table that has the sequence, unless an outer query does.
    pub fn follow(
        &mut self,
        link: &Link,
        start: Option<String>,
        sequence: &str,
    ) -> (String, String) {
        let ends = self.ends();
        let conditions = self.meet(link, &ends);
        let Ends {
            near_end,
            far_end,
            far,
        } = ends;
        let (dialect, (near_keys, far_keys)) = (self.sql.dialect, end_keys(link));
        let source = Join::new(dialect, start)
            .then(
                "search_term",
                &near_end,
                dialect.own_rows(&near_end, sequence, near_keys),
            )
            .then_terms(&far_end, far_keys, &format!("{near_end}.value"))
            .then_version(&far, &format!("{far_end}.sequence"))
            .such_that(conditions);
        (far, source)
    }

    /// One end is a reference, and the other is an address that it names. A reference to a version
    /// leads to that one, and counts as a reference to the resource when it is followed backwards.
    fn meet(&mut self, link: &Link, ends: &Ends) -> String {
        let Ends {
            near_end,
            far_end,
            far,
        } = ends;
        let types = link.far_types.as_deref();
        let is_forward = link.direction == Direction::Forward;
        let (r, a) = if is_forward {
            (near_end, far_end)
        } else {
            (far_end, near_end)
        };
        let none = self.sql.dialect.no_name();
        let fits = match is_forward {
            true => format!(
                "{} AND {} AND ({r}.version IS NULL OR {r}.version = {a}.version)
                 AND ({} OR ({r}.system <> {none} AND {r}.version IS NOT NULL))",
                self.seen.has(&format!("{far}.sequence")),
                self.has_type(far, types),
                self.is_last(far),
            ),
            false => format!(
                "{} AND ({r}.system <> {none} OR {r}.version IS NULL OR {r}.version = {a}.version)",
                self.is_current(far, types)
            ),
        };
        let fits = match &link.far_filter {
            Some(filter) => format!("{fits} AND {}", self.test(filter, far)),
            None => fits,
        };
        format!("{r}.system = {a}.system AND coalesce({r}.exact = {BASE}, TRUE) AND {fits}")
    }
}

/// The keys of a link's near end, and those of its far end.
fn end_keys(link: &Link) -> (&[Key], &[Key]) {
    match link.direction {
        Direction::Forward => (&link.keys, &[Key::ADDRESS]),
        Direction::Reverse => (&[Key::ADDRESS], &link.keys),
    }
}

/// The aliases of a link's two rows of `search_term`, and of the `search_version` at its far end.
struct Ends {
    near_end: String,
    far_end: String,
    far: String,
}

/// The table and the keys of the rows that `Terms` or `Ranges` tests.
fn place(filter: &Filter) -> (&'static str, Vec<Key>) {
    match filter {
        Filter::Ranges { keys, .. } => ("search_range", widths(keys)),
        Filter::Terms(keys, _) => ("search_term", keys.clone()),
        _ => ("search_term", Vec::new()),
    }
}
