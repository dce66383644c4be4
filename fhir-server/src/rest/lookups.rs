//! What a search needs to know from the store before it can be planned.

use super::Context;
use super::request::Query;
use crate::access::Reader;
use crate::failure::{Failure, Result};
use crate::instant::Instant;
use crate::search::criterion::{Codes, Knowledge, Situation};
use crate::search::filter::Link;
use crate::search::query::Search;
use crate::store::{Cursor, Scope, Snapshot};

pub(crate) struct Lookups<'a> {
    cx: Context<'a>,
    reader: Reader<'a>,
    pub scope: Scope<'a>,
}

impl<'a> Lookups<'a> {
    pub fn new(cx: Context<'a>, reader: Reader<'a>, snapshot: &'a Snapshot) -> Self {
        Self {
            cx,
            reader,
            scope: Scope {
                snapshot,
                base: cx.base,
            },
        }
    }

    pub fn situation(&self, now: Instant) -> Situation<'_> {
        Situation {
            catalog: self.cx.catalog(),
            knowledge: self,
            now,
            links: 0,
        }
    }
}

impl Knowledge for Lookups<'_> {
    fn base(&self) -> &str {
        self.scope.base
    }

    fn units(&self, system: &str) -> Result<Vec<String>> {
        self.reader.units(system)
    }

    fn codes(&self, which: Codes<'_>) -> Result<Vec<(String, String)>> {
        crate::operation::terminology::codes(self.cx, self.reader, which)
    }

    fn hierarchy(&self, link: &Link, resource_type: &'static str, id: &str) -> Result<Vec<String>> {
        self.reader.hierarchy(self.scope, link, resource_type, id)
    }
}

/// The id of the one resource that meets the criteria. Several are a 412.
pub(super) fn find_one(
    cx: Context<'_>,
    reader: Reader<'_>,
    resource_type: &'static str,
    criteria: &Query,
) -> Result<Option<String>> {
    let snapshot = reader.snapshot()?;
    let lookups = Lookups::new(cx, reader, &snapshot);
    let selection = Search::conditional(
        lookups.situation(Instant::now()),
        resource_type,
        criteria.0.clone(),
    )?;
    match reader
        .plan(lookups.scope, &reader.restrict(&selection)?)?
        .page(Cursor::default(), 2)?[..]
    {
        [] => Ok(None),
        [sequence] => Ok(reader.address_at(sequence)?.map(|(_, id)| id)),
        _ => Err(Failure::new(
            axum::http::StatusCode::PRECONDITION_FAILED,
            "multiple-matches",
            format!("More than one {resource_type} meets the criteria"),
        )),
    }
}
