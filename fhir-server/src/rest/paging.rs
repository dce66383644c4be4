//! Pages of a search or a history. Every page shows the store as it was at the first.

use super::Context;
use super::request::Query;
use crate::failure::{Failure, Result};
use crate::instant::Instant;
use crate::json::Object;
use crate::store::{Reader, Snapshot, StoreError, Version};

const DEFAULT_PAGE_SIZE: usize = 50;
/// Counting further than this has to be asked for, since it costs as much as there are matches.
const FREE_TOTAL: usize = 1000;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Total {
    None,
    IfSmall,
    Accurate,
}

pub(super) struct Paging {
    pub size: usize,
    pub total: Total,
    pub snapshot: Snapshot,
    /// When the first page was asked for.
    pub started: Instant,
    /// 0 on the first page. What it counts is the store's business.
    pub position: i64,
    /// The parameters that each link repeats.
    pub kept: Query,
}

impl Paging {
    /// Takes its parameters from the query.
    pub fn take(cx: Context<'_>, reader: Reader<'_>, query: &mut Query) -> Result<Self> {
        let mut kept = Query::default();
        let shown = query
            .0
            .iter()
            .filter(|(name, _)| matches!(name.as_str(), "_summary" | "_elements" | "_total"));
        kept.0.extend(shown.cloned());
        let asked = query.take("_count")?.map(|text| {
            match text.bytes().all(|byte| byte.is_ascii_digit()) {
                true => Ok(text.parse().unwrap_or(usize::MAX)),
                false => Err(Failure::bad_value("_count", &text, "a whole number")),
            }
        });
        let asked = asked.transpose()?;
        let size = asked
            .unwrap_or(DEFAULT_PAGE_SIZE)
            .min(cx.service.options.max_page_size);
        kept.0
            .extend(asked.map(|_| ("_count".into(), size.to_string())));
        // fhirpy sends this beside `_count=0`. It selects nothing.
        query.take_all("_totalMethod");
        let total = match query.take("_total")?.as_deref() {
            Some("none") => Total::None,
            None if size > 0 => Total::IfSmall,
            None | Some("estimate" | "accurate") => Total::Accurate,
            Some(other) => {
                return Err(Failure::bad_value(
                    "_total",
                    other,
                    "none, estimate or accurate",
                ));
            }
        };
        let latest = reader.snapshot()?;
        let (snapshot, started, position) = match query.take("_page")? {
            None => (latest, Instant::now(), 0),
            Some(text) => parse_cursor(&text)
                .filter(|(snapshot, ..)| snapshot.0 <= latest.0)
                .ok_or_else(|| {
                    Failure::bad_value("_page", &text, "taken from a link of this server")
                })?,
        };
        Ok(Self {
            size,
            total,
            snapshot,
            started,
            position,
            kept,
        })
    }

    /// `count` counts the matches up to a limit. `known` is their number if one page holds them all.
    pub fn total(
        &self,
        known: Option<usize>,
        count: impl FnOnce(usize) -> Result<usize, StoreError>,
    ) -> Result<Option<usize>> {
        Ok(match self.total {
            Total::None => None,
            _ if known.is_some() => known,
            Total::IfSmall => Some(count(FREE_TOTAL + 1)?).filter(|total| *total <= FREE_TOTAL),
            Total::Accurate => Some(count(usize::MAX)?),
        })
    }

    /// Reads a page's worth of the sequences. A page that grows past the body limit ends early.
    pub fn load(
        &self,
        cx: Context<'_>,
        reader: Reader<'_>,
        sequences: &[i64],
    ) -> Result<Vec<Version>> {
        let (mut versions, mut bytes) = (Vec::new(), 0);
        for &sequence in sequences.iter().take(self.size) {
            let version = reader.at(sequence)?;
            bytes += version.size();
            versions.push(version);
            if bytes >= cx.service.options.max_body_bytes {
                break;
            }
        }
        Ok(versions)
    }

    /// The Bundle of one page. `url` has no query, and `next` is the next page's position.
    pub fn bundle(
        &self,
        kind: &str,
        url: &str,
        total: Option<usize>,
        next: Option<i64>,
        entries: &[String],
    ) -> String {
        let link = |relation: &str, position: Option<i64>| {
            let mut query = self.kept.clone();
            let cursor = |position| format!("{}-{}-{position}", self.snapshot.0, self.started.0);
            query
                .0
                .extend(position.map(|position| ("_page".into(), cursor(position))));
            Object::new()
                .text("relation", relation)
                .text("url", &query.on(url))
                .finish()
        };
        let mut links = vec![link(
            "self",
            Some(self.position).filter(|position| *position > 0),
        )];
        if next.is_some() || self.position > 0 {
            links.push(link("first", Some(0)));
        }
        links.extend(next.map(|position| link("next", Some(position))));
        Object::resource("Bundle")
            .text("type", kind)
            .text("timestamp", &self.started.to_fhir())
            .optional_raw("total", total.map(|total| total.to_string()))
            .list("link", links)
            .list("entry", entries)
            .finish()
    }
}

fn parse_cursor(text: &str) -> Option<(Snapshot, Instant, i64)> {
    match text
        .split('-')
        .map(|part| part.parse().ok())
        .collect::<Option<Vec<i64>>>()?[..]
    {
        [snapshot, started, position] => Some((Snapshot(snapshot), Instant(started), position)),
        _ => None,
    }
}
