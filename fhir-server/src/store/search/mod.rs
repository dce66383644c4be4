//! Answers a [`Selection`] from the index.
//!
//! One filter, the one with the fewest rows, drives the query through its index. The others are
//! tested on each candidate by its sequence. The cost follows the driver, and not the size of the store.

mod condition;
mod query;

use query::SqlQuery;

use super::dialect::{Dialect, Join};
use super::{Reader, Result, Snapshot};
use crate::search::entry::Key;
use crate::search::filter::{Filter, Link, Order, Selection};

/// A driver with this many rows is broad: a page may well be found sooner without it.
const BROAD: usize = 512;
/// How many versions of the type are then tried for each match that is wanted.
const TRIES: usize = 20;

/// What every query of one search shares.
#[derive(Clone, Copy)]
pub(crate) struct Scope<'a> {
    pub snapshot: &'a Snapshot,
    /// An absolute reference that starts with this base is to this server.
    pub base: &'a str,
}

/// A place among the matches, and the way to go from it.
#[derive(Clone, Copy, Default)]
pub(crate) struct Cursor {
    /// 0 at the start. Otherwise a sequence, which is left out, or with sorting the number of matches before it.
    pub position: i64,
    pub is_backward: bool,
}

/// A selection whose driver has been chosen.
pub(crate) struct Plan<'a> {
    reader: Reader<'a>,
    scope: Scope<'a>,
    selection: &'a Selection,
    driver: Option<&'a Filter>,
}

impl<'a> Reader<'a> {
    pub fn plan(self, scope: Scope<'a>, selection: &'a Selection) -> Result<Plan<'a>> {
        let candidates: Vec<&Filter> = selection
            .filters
            .iter()
            .filter(|filter| query::can_drive(filter))
            .collect();
        let driver = match candidates.as_slice() {
            [] | [_] => candidates.first().copied(),
            _ => self.narrowest(scope, &candidates)?,
        };
        Ok(Plan {
            reader: self,
            scope,
            selection,
            driver,
        })
    }

    /// Counts rows up to a rising limit, so that a broad filter costs no more than the narrowest.
    fn narrowest<'f>(self, scope: Scope<'_>, filters: &[&'f Filter]) -> Result<Option<&'f Filter>> {
        for mut limit in [64, 1024, 16_384] {
            let mut best = None;
            for filter in filters {
                let mut query = SqlQuery::new(self, scope);
                let rows = query.rows(filter);
                let size = query.sql.size(self, &rows, limit)?;
                if size < limit {
                    (best, limit) = (Some(*filter), size);
                }
            }
            if best.is_some() {
                return Ok(best);
            }
        }
        Ok(filters.first().copied())
    }

    /// The resources at the far end of a link from the given ones, in the order of their writing.
    pub fn linked(
        self,
        scope: Scope<'_>,
        link: &Link,
        from: &[i64],
        limit: usize,
    ) -> Result<Vec<i64>> {
        let mut query = SqlQuery::new(self, scope);
        let start = query.sql.integers(from, "start");
        // Many references can lead to one resource, so a costly test waits until each is listed once.
        let mut link = link.clone();
        let late = link.far_filter.take_if(|filter| query::has_link(filter));
        let (far, source) = query.follow(&link, Some(start), "start.value");
        let mut text =
            format!("SELECT DISTINCT {far}.sequence FROM {source} AND {far}.sequence > 0");
        if let Some(filter) = late {
            let (fence, test) = (self.dialect().each_time(), query.test(&filter, "reached"));
            text = format!("SELECT reached.sequence FROM ({text}{fence}) reached WHERE {test}");
        }
        text += &format!(" LIMIT {}", query.sql.count(limit));
        let mut linked = query.sql.column(self, &text)?;
        linked.sort_unstable();
        Ok(linked)
    }

    /// The id, and those of all that a link leads to from that resource, step after step.
    pub fn hierarchy(
        self,
        scope: Scope<'_>,
        link: &Link,
        resource_type: &'static str,
        id: &str,
    ) -> Result<Vec<String>> {
        let mut query = SqlQuery::new(self, scope);
        let dialect = self.dialect();
        let (far, source) = query.follow(link, Some("reached".into()), "reached.sequence");
        let is_current = query.is_current("v", Some(&[resource_type]));
        let start = Join::new(dialect, None)
            .then_terms("x", &[Key::ADDRESS], &query.sql.term(id))
            .then_version("v", "x.sequence")
            .such_that(format!(
                "x.system <> {} AND {is_current}",
                dialect.no_name()
            ));
        let text = format!(
            "WITH RECURSIVE reached (sequence) AS (SELECT v.sequence FROM {start} UNION SELECT {far}.sequence FROM {source})
             SELECT (SELECT id FROM version WHERE sequence = reached.sequence) FROM reached WHERE sequence > 0"
        );
        let mut ids = query.sql.texts(self, &text)?;
        ids.push(id.into());
        ids.sort_unstable();
        ids.dedup();
        Ok(ids)
    }
}

impl Plan<'_> {
    /// The matches, as a query whose `d.sequence` and `v` are those of each.
    fn matches(&self, query: &mut SqlQuery) -> String {
        self.select("SELECT DISTINCT", query)
    }

    /// Without `DISTINCT`, a match is there once for each of its rows in the driver.
    fn select(&self, select: &str, query: &mut SqlQuery) -> String {
        let mut conditions = vec![query.is_current("v", self.selection.types.as_deref())];
        for filter in &self.selection.filters {
            if !self
                .driver
                .is_some_and(|driver| std::ptr::eq(driver, filter))
            {
                conditions.push(query.test(filter, "v"));
            }
        }
        let conditions = conditions.join(" AND ");
        match self.driver {
            Some(driver) => {
                let rows = format!("({}) d", query.candidates(driver, &self.selection.filters));
                let join = Join::new(self.reader.dialect(), [rows]).then_version("v", "d.sequence");
                format!("{select} d.sequence FROM {}", join.such_that(conditions))
            }
            None => format!("SELECT v.sequence FROM search_version v WHERE {conditions}"),
        }
    }

    /// For going through all matches a page at a time. A broad driver would be read again for each
    /// page, so the versions of the type are then tested in turn.
    pub fn for_all_pages(mut self) -> Result<Self> {
        const MOST: usize = 8192;
        if let Some(driver) = self.driver.filter(|driver| !query::is_in_order(driver)) {
            let mut query = SqlQuery::new(self.reader, self.scope);
            let rows = query.rows(driver);
            if query.sql.size(self.reader, &rows, MOST)? == MOST {
                self.driver = None;
            }
        }
        Ok(self)
    }

    /// The number of matches, counted no further than `limit`.
    pub fn size(&self, limit: usize) -> Result<usize> {
        if self.driver.is_some() && self.reader.dialect() == Dialect::Postgres {
            return self.size_by_rows(limit);
        }
        let mut query = SqlQuery::new(self.reader, self.scope);
        let text = self.matches(&mut query);
        query.sql.size(self.reader, &text, limit)
    }

    /// PostgreSQL sorts all rows before it gives the first distinct one. So this takes a few more rows than
    /// `limit`, and more again for as long as too many of them are repeats.
    fn size_by_rows(&self, limit: usize) -> Result<usize> {
        let mut most = limit.saturating_add(limit / 4 + 1);
        loop {
            let mut query = SqlQuery::new(self.reader, self.scope);
            let (rows, bound) = (self.select("SELECT", &mut query), query.sql.count(most));
            let text = format!(
                "SELECT unnest(ARRAY[count(*), count(DISTINCT sequence)]) FROM ({rows} LIMIT {bound}) counted"
            );
            let counts = query.sql.column(self.reader, &text)?;
            let [rows, matches] =
                [0, 1].map(|at| counts.get(at).map_or(0, |count| *count as usize));
            if rows < most || matches >= limit {
                return Ok(matches.min(limit));
            }
            most = most.saturating_mul(8);
        }
    }

    /// The sequences of up to `limit` matches, the nearest to the cursor first.
    pub fn page(&self, cursor: Cursor, limit: usize) -> Result<Vec<i64>> {
        if cursor.is_backward && self.is_sorted() {
            let position = cursor
                .position
                .saturating_sub(limit.try_into().unwrap_or(i64::MAX))
                .max(0);
            let start = Cursor {
                position,
                is_backward: false,
            };
            let mut page = self.driven(start, (cursor.position - position) as usize)?;
            page.reverse();
            return Ok(page);
        }
        match self.nearby(cursor, limit)? {
            Some(page) => Ok(page),
            None => self.driven(cursor, limit),
        }
    }

    /// Whether a cursor's position counts matches.
    pub fn is_sorted(&self) -> bool {
        matches!(self.selection.order, Order::Sorted(_))
    }

    /// The page, if the driver has many rows to sort and the next few versions of the type fill it.
    fn nearby(&self, cursor: Cursor, limit: usize) -> Result<Option<Vec<i64>>> {
        let Selection {
            types,
            filters,
            order,
        } = self.selection;
        let (Some(driver), Some([name]), &Order::Written { descending }) =
            (self.driver, types.as_deref(), order)
        else {
            return Ok(None);
        };
        let mut query = SqlQuery::new(self.reader, self.scope);
        let rows = query.rows(driver);
        if query::is_in_order(driver) || query.sql.size(self.reader, &rows, BROAD)? < BROAD {
            return Ok(None);
        }
        let mut query = SqlQuery::new(self.reader, self.scope);
        let mut conditions = vec![query.is_current("v", None)];
        conditions.extend(filters.iter().map(|filter| query.test(filter, "v")));
        let (beyond, direction) = beyond(&mut query, cursor, descending);
        let (name, tries) = (
            query.sql.name(name),
            query.sql.count(limit.saturating_mul(TRIES)),
        );
        let other = self.reader.dialect().other();
        let text = format!(
            "SELECT v.sequence FROM (
                 SELECT sequence{other} AS sequence, superseded FROM search_version x
                 WHERE type = {name} AND x.sequence{other} {beyond} ORDER BY x.sequence{other} {direction} LIMIT {tries}
             ) v WHERE {} ORDER BY v.sequence {direction} LIMIT {}",
            conditions.join(" AND "),
            query.sql.count(limit),
        );
        Ok(Some(query.sql.column(self.reader, &text)?).filter(|page| page.len() == limit))
    }

    fn driven(&self, cursor: Cursor, limit: usize) -> Result<Vec<i64>> {
        let mut query = SqlQuery::new(self.reader, self.scope);
        let matches = self.matches(&mut query);
        let limit = query.sql.count(limit);
        let text = match &self.selection.order {
            Order::Written { descending } => {
                let column = match (self.driver, &self.selection.types) {
                    (Some(_), _) => "d.sequence".into(),
                    (None, None) => "v.sequence".into(),
                    (None, Some(_)) => format!("v.sequence{}", self.reader.dialect().other()),
                };
                let (beyond, direction) = beyond(&mut query, cursor, *descending);
                format!(
                    "{matches} AND {column} {beyond} ORDER BY {column} {direction} LIMIT {limit}"
                )
            }
            Order::Sorted(sorts) => {
                let order: Vec<String> = sorts
                    .iter()
                    .map(|sort| condition::order(self.reader.dialect(), sort, "m.sequence"))
                    .collect();
                let (order, offset) = (order.join(", "), query.sql.bind(cursor.position));
                format!(
                    "SELECT m.sequence FROM ({matches}) m ORDER BY {order}, m.sequence LIMIT {limit} OFFSET {offset}"
                )
            }
        };
        query.sql.column(self.reader, &text)
    }
}

/// The comparison for the sequences that come after a cursor, and the direction of their order.
fn beyond(query: &mut SqlQuery, cursor: Cursor, descending: bool) -> (String, &'static str) {
    match (descending != cursor.is_backward, cursor.position) {
        (true, 0) => (format!("< {}", query.sql.bind(i64::MAX)), "DESC"),
        (true, position) => (format!("< {}", query.sql.bind(position)), "DESC"),
        (false, position) => (format!("> {}", query.sql.bind(position)), "ASC"),
    }
}
