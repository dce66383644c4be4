//! Answers a [`Selection`] from the index.
//!
//! One filter, the one with the fewest rows, drives the query through its index. The others are
//! tested on each candidate by its sequence. The cost follows the driver, and not the size of the store.

mod condition;
mod query;
#[cfg(test)]
mod tests;

use query::SqlQuery;

use super::{Reader, Result, Snapshot};
use crate::search::filter::{Filter, Link, Order, Selection};

/// A driver with this many rows is broad: a page may well be found sooner without it.
const BROAD: usize = 512;
/// How many versions of the type are then tried for each match that is wanted.
const TRIES: usize = 20;

/// What every query of one search shares.
#[derive(Clone, Copy)]
pub(crate) struct Scope<'a> {
    pub snapshot: Snapshot,
    /// An absolute reference that starts with this base is to this server.
    pub base: &'a str,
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
                let mut query = SqlQuery::new(scope);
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

    /// The resources at the far end of a link from the given ones.
    pub fn linked(
        self,
        scope: Scope<'_>,
        link: &Link,
        from: &[i64],
        limit: usize,
    ) -> Result<Vec<i64>> {
        let mut query = SqlQuery::new(scope);
        let list = query.sql.bind(format!("{from:?}"));
        let (tables, conditions) = query.follow(link, "start.value");
        let limit = query.sql.count(limit);
        let text = format!(
            "SELECT DISTINCT far.sequence FROM json_each({list}) start CROSS JOIN {tables} WHERE {conditions} LIMIT {limit}"
        );
        query.sql.numbers(self, &text)
    }
}

impl Plan<'_> {
    /// The matches, as a query whose `d.sequence` and `v` are those of each.
    fn matches(&self, query: &mut SqlQuery) -> String {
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
            Some(driver) => format!(
                "SELECT DISTINCT d.sequence FROM ({}) d CROSS JOIN search_version v ON v.sequence = d.sequence
                 WHERE {conditions}",
                query.rows(driver)
            ),
            None => format!("SELECT v.sequence FROM search_version v WHERE {conditions}"),
        }
    }

    /// The number of matches, counted no further than `limit`.
    pub fn size(&self, limit: usize) -> Result<usize> {
        let mut query = SqlQuery::new(self.scope);
        let text = self.matches(&mut query);
        query.sql.size(self.reader, &text, limit)
    }

    /// The sequences of up to `limit` matches. `position` is 0, or comes from [`Self::position_after`].
    pub fn page(&self, position: i64, limit: usize) -> Result<Vec<i64>> {
        match self.nearby(position, limit)? {
            Some(page) => Ok(page),
            None => self.driven(position, limit),
        }
    }

    /// The page, if the driver has many rows to sort and the next few versions of the type fill it.
    fn nearby(&self, position: i64, limit: usize) -> Result<Option<Vec<i64>>> {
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
        let mut query = SqlQuery::new(self.scope);
        let rows = query.rows(driver);
        if query::is_in_order(driver) || query.sql.size(self.reader, &rows, BROAD)? < BROAD {
            return Ok(None);
        }
        let mut query = SqlQuery::new(self.scope);
        let mut conditions = vec![query.is_current("v", None)];
        conditions.extend(filters.iter().map(|filter| query.test(filter, "v")));
        let (beyond, direction) = beyond(&mut query, position, descending);
        let (name, tries) = (
            query.sql.text(name),
            query.sql.count(limit.saturating_mul(TRIES)),
        );
        let text = format!(
            "SELECT v.sequence FROM (
                 SELECT sequence, superseded FROM search_version WHERE type = {name} AND sequence {beyond}
                 ORDER BY sequence {direction} LIMIT {tries}
             ) v WHERE {} ORDER BY v.sequence {direction} LIMIT {}",
            conditions.join(" AND "),
            query.sql.count(limit),
        );
        Ok(Some(query.sql.numbers(self.reader, &text)?).filter(|page| page.len() == limit))
    }

    fn driven(&self, position: i64, limit: usize) -> Result<Vec<i64>> {
        let mut query = SqlQuery::new(self.scope);
        let matches = self.matches(&mut query);
        let limit = query.sql.count(limit);
        let text = match &self.selection.order {
            Order::Written { descending } => {
                let column = if self.driver.is_some() {
                    "d.sequence"
                } else {
                    "v.sequence"
                };
                let (beyond, direction) = beyond(&mut query, position, *descending);
                format!(
                    "{matches} AND {column} {beyond} ORDER BY {column} {direction} LIMIT {limit}"
                )
            }
            Order::Sorted(sorts) => {
                let order: Vec<String> = sorts
                    .iter()
                    .map(|sort| condition::order(sort, "m"))
                    .collect();
                let (order, offset) = (order.join(", "), query.sql.bind(position));
                format!(
                    "SELECT m.sequence FROM ({matches}) m ORDER BY {order}, m.sequence LIMIT {limit} OFFSET {offset}"
                )
            }
        };
        query.sql.numbers(self.reader, &text)
    }

    /// Where the next page starts, when this one started at `position` and showed `count` matches up to `last`.
    pub fn position_after(&self, position: i64, count: usize, last: i64) -> i64 {
        match self.selection.order {
            Order::Written { .. } => last,
            Order::Sorted(_) => position.saturating_add(count as i64),
        }
    }
}

/// The comparison for the sequences that come after a position, and the direction of their order.
fn beyond(query: &mut SqlQuery, position: i64, descending: bool) -> (String, &'static str) {
    let (operator, direction) = if descending {
        ("<", "DESC")
    } else {
        (">", "ASC")
    };
    let position = query.sql.bind(if descending && position == 0 {
        i64::MAX
    } else {
        position
    });
    (format!("{operator} {position}"), direction)
}
