//! A filter in SQL, in its two forms: the rows that pass it, and a test of one version.

use super::Scope;
use super::condition::{BASE, key_in, own_key_in, range, range_lookups, term, widths};
use crate::instant::Instant;
use crate::search::entry::Key;
use crate::search::filter::{Direction, Filter, Link, TermTest};
use crate::store::body::BODY;
use crate::store::sql::{Sql, all, any, union};

const SNAPSHOT: &str = "?1";

pub(super) struct SqlQuery {
    pub sql: Sql,
    aliases: usize,
}

/// Whether an index can list the versions that pass. It cannot list what is absent.
pub(super) fn can_drive(filter: &Filter) -> bool {
    match filter {
        Filter::Terms(..) | Filter::Ranges { .. } | Filter::Window(..) | Filter::Updated(_) => true,
        Filter::OfType(_) => true,
        Filter::Not(_) | Filter::Contained | Filter::Words { .. } => false,
        Filter::Linked(_, filter) => can_drive(filter),
        Filter::Any(filters) => filters.iter().all(can_drive),
        Filter::All(filters) | Filter::Together(filters) => filters.iter().any(can_drive),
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
    pub fn new(scope: Scope<'_>) -> Self {
        let mut sql = Sql::default();
        let placeholders = [sql.bind(scope.snapshot.0), sql.text(scope.base)];
        debug_assert_eq!(placeholders, [SNAPSHOT, BASE]);
        Self { sql, aliases: 0 }
    }

    /// A name for a table that no other in the statement has.
    fn alias(&mut self, stem: &str) -> String {
        self.aliases += 1;
        format!("{stem}{}", self.aliases)
    }

    /// The `search_version` row `v` is current in the snapshot, is not contained, and has one of the types.
    pub fn is_current(&mut self, v: &str, types: Option<&[&'static str]>) -> String {
        format!(
            "+{v}.sequence BETWEEN 1 AND {SNAPSHOT} AND coalesce({v}.superseded > {SNAPSHOT}, 1) AND {}",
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
            None => "1".into(),
            Some([only]) => format!("{v}.type = {}", self.sql.name(only)),
            Some(types) => format!(
                "{v}.type IN (SELECT id FROM search_name WHERE text IN {})",
                self.sql.list(types)
            ),
        }
    }

    /// A query for the sequences that pass a filter. It may repeat them, and include versions that
    /// are not current. It is quick only for a filter that [`can_drive`].
    pub fn rows(&mut self, filter: &Filter) -> String {
        let select = |table: &str, condition: String| {
            format!("SELECT x.sequence AS sequence FROM {table} x WHERE {condition}")
        };
        let queries: Vec<String> = match filter {
            Filter::Terms(keys, tests) => tests
                .iter()
                .map(|test| {
                    select(
                        "search_term",
                        format!("{} AND {}", key_in("x", keys), term(&mut self.sql, test)),
                    )
                })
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
                .map(|one| format!("SELECT sequence FROM ({})", self.rows(one)))
                .collect(),
            Filter::Linked(link, inner) => {
                let ends = self.ends();
                let Ends {
                    near_end,
                    far_end,
                    far,
                } = &ends;
                vec![format!(
                    "SELECT {near_end}.sequence AS sequence FROM ({}) found
                     CROSS JOIN search_version {far} ON {far}.sequence = found.sequence
                     CROSS JOIN search_term {far_end} ON {far_end}.sequence = {far}.sequence
                     CROSS JOIN search_term {near_end} INDEXED BY search_term_by_value
                     WHERE {}",
                    self.rows(inner),
                    self.meet(link, &ends, false),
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
                    self.rows(&filters[driver])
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
            Filter::Terms(..) | Filter::Ranges { .. } => self.has_row(filter, v, "1"),
            Filter::Window(..) => "1".into(),
            Filter::OfType(types) => format!(
                "EXISTS (SELECT 1 FROM search_version x WHERE x.sequence = {v}.sequence AND {} IS TRUE)",
                all(&[self.has_type("x", Some(types))])
            ),
            Filter::Contained => format!("+{v}.sequence < 0"),
            Filter::Updated(spans) => format!(
                "EXISTS (SELECT 1 FROM version x WHERE x.sequence = {v}.sequence AND {} IS TRUE)",
                any(&spans
                    .iter()
                    .map(|span| self.is_updated(*span))
                    .collect::<Vec<_>>())
            ),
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
                format!(
                    "EXISTS (SELECT 1 FROM {table} {row} WHERE {row}.sequence = {v}.sequence AND {} AND {})",
                    own_key_in(&row, &keys),
                    all(&each)
                )
            }
            Filter::Linked(link, filter) => {
                let (far, source) = self.follow(link, &format!("{v}.sequence"));
                format!(
                    "EXISTS (SELECT 1 FROM {source} AND {})",
                    self.test(filter, &far)
                )
            }
            Filter::Words {
                query,
                is_narrative,
            } => format!(
                "EXISTS (SELECT 1 FROM version x WHERE x.sequence = {v}.sequence AND has_words({BODY}, {}, {}))",
                self.sql.text(query),
                self.sql.bind(*is_narrative),
            ),
        }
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
        format!(
            "EXISTS (SELECT 1 FROM {table} x WHERE x.sequence = {v}.sequence AND {} AND {also} AND {} IS TRUE)",
            own_key_in("x", &keys),
            any(&conditions)
        )
    }

    fn ends(&mut self) -> Ends {
        Ends {
            near_end: self.alias("near_end"),
            far_end: self.alias("far_end"),
            far: self.alias("far"),
        }
    }

    /// The name of the versions that a link leads to from a sequence, and the tables and `WHERE` that find them.
    pub fn follow(&mut self, link: &Link, sequence: &str) -> (String, String) {
        let ends = self.ends();
        let conditions = self.meet(link, &ends, true);
        let Ends {
            near_end,
            far_end,
            far,
        } = ends;
        let source = format!(
            "search_term {near_end}
             CROSS JOIN search_term {far_end} INDEXED BY search_term_by_value
             CROSS JOIN search_version {far} ON {far}.sequence = {far_end}.sequence
             WHERE {near_end}.sequence = {sequence} AND {conditions}"
        );
        (far, source)
    }

    /// One end is a reference, and the other is an address that it names. A reference to a version
    /// leads to that one, and counts as a reference to the resource when it is followed backwards.
    fn meet(&mut self, link: &Link, ends: &Ends, starts_near: bool) -> String {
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
        let fits = match is_forward {
            true => format!(
                "{far}.sequence <= {SNAPSHOT} AND {} AND ({r}.version IS NULL OR {r}.version = {a}.version)
                 AND (coalesce({far}.superseded > {SNAPSHOT}, 1) OR ({r}.system <> 0 AND {r}.version IS NOT NULL))",
                self.has_type(far, types)
            ),
            false => format!("{} AND ({r}.system <> 0 OR {r}.version IS NULL OR {r}.version = {a}.version)", self.is_current(far, types)),
        };
        let fits = match &link.far_filter {
            Some(filter) => format!("{fits} AND {}", self.test(filter, far)),
            None => fits,
        };
        format!(
            "{} AND {} AND {r}.value = {a}.value AND {r}.system = {a}.system AND coalesce({r}.exact = {BASE}, 1) AND {fits}",
            if starts_near == is_forward {
                own_key_in(r, &link.keys)
            } else {
                key_in(r, &link.keys)
            },
            key_in(a, &[Key::ADDRESS]),
        )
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
