//! Pages of a search or a history. Every page shows the store as it was at the first.

use axum::http::StatusCode;

use super::Context;
use super::request::{Query, Request};
use super::view::View;
use crate::access::Reader;
use crate::failure::{Failure, Result};
use crate::instant::Instant;
use crate::json::Object;
use crate::store::{Cursor, Snapshot, Version};

/// Proxies and clients refuse much longer URLs, so a link then names a saved query.
const MAX_LINK_BYTES: usize = 4000;
const DEFAULT_PAGE_SIZE: usize = 50;
/// Counting further than this has to be asked for, since it costs as much as there are matches.
const FREE_TOTAL: usize = 1000;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Total {
    None,
    IfSmall,
    Accurate,
}

pub(crate) struct Paging {
    size: usize,
    total: Total,
    pub view: View,
    pub snapshot: Snapshot,
    /// When the first page was asked for.
    pub started: Instant,
    /// A link has named the snapshot.
    pub is_later: bool,
    cursor: Cursor,
    /// The parameters that each link repeats.
    pub kept: Query,
    /// The id and the text of the saved query that this page's link named.
    saved: Option<(String, String)>,
}

/// The versions of one page, and the ways on from it.
pub(super) struct Page {
    pub versions: Vec<Version>,
    previous: Option<Cursor>,
    next: Option<Cursor>,
}

pub(crate) fn expired() -> Failure {
    Failure::new(
        StatusCode::GONE,
        "not-found",
        "This page link has expired. Search again",
    )
}

/// Whether a client may use the answer to a search to tell where its next request should begin.
pub(super) fn asks_what_is_new(query: &Query) -> bool {
    query.0.iter().any(|(name, value)| match name.as_str() {
        "_sort" => value.starts_with("_lastUpdated"),
        name => name == "_lastUpdated",
    })
}

impl Paging {
    /// For a search. It takes its parameters, and the view's, from the query, and puts those of a saved query into it.
    pub fn take(
        cx: Context<'_>,
        reader: Reader<'_>,
        request: &Request<'_>,
        query: &mut Query,
        resource_type: Option<&str>,
    ) -> Result<Self> {
        let is_feed = asks_what_is_new(query);
        Self::new(cx, reader, request, query, resource_type, is_feed)
    }

    /// The same for a route that takes `_since`, whose next request may begin at this one's time.
    pub fn of_feed(
        cx: Context<'_>,
        reader: Reader<'_>,
        request: &Request<'_>,
        query: &mut Query,
        resource_type: Option<&str>,
    ) -> Result<Self> {
        Self::new(cx, reader, request, query, resource_type, true)
    }

    /// The first page of a feed waits for the writes under way, so that none appears later with an earlier time.
    fn new(
        cx: Context<'_>,
        reader: Reader<'_>,
        request: &Request<'_>,
        query: &mut Query,
        resource_type: Option<&str>,
        is_feed: bool,
    ) -> Result<Self> {
        let mut saved = None;
        if let Some(id) = query.take("_saved")? {
            let text = cx.saved_query(&id)?.ok_or_else(expired)?;
            query.0.extend(Query::parse(text.as_bytes())?.0);
            saved = Some((id, text));
        }
        let mut kept = Query(query.only(&["_summary", "_elements", "_total"]));
        let view = View::take(cx, query, resource_type)?;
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
        kept.0.extend(request.media.parameters.0.iter().cloned());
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
        let (size, total) = if view == View::Count {
            (0, Total::Accurate)
        } else {
            (size, total)
        };
        let page = query.take("_page")?;
        let is_later = page.is_some();
        let (snapshot, started, cursor) = match page {
            None if is_feed => {
                let (snapshot, time) = reader.settled()?;
                (snapshot, time, Cursor::default())
            }
            None => (reader.snapshot()?, Instant::now(), Cursor::default()),
            Some(text) => {
                let latest = reader.snapshot()?;
                parse_cursor(&text)
                    .filter(|(snapshot, ..)| snapshot.last <= latest.last)
                    .ok_or_else(|| {
                        Failure::bad_value("_page", &text, "taken from a link of this server")
                    })?
            }
        };
        Ok(Self {
            size,
            total,
            snapshot,
            started,
            is_later,
            cursor,
            view,
            saved,
            kept,
        })
    }

    /// `count` counts the matches up to a limit.
    pub(super) fn total(
        &self,
        page: &Page,
        count: impl FnOnce(usize) -> Result<usize>,
    ) -> Result<Option<usize>> {
        let is_all = self.size > 0 && self.cursor.position == 0 && page.next.is_none();
        Ok(match self.total {
            Total::None => None,
            _ if is_all => Some(page.versions.len()),
            Total::IfSmall => Some(count(FREE_TOTAL + 1)?).filter(|total| *total <= FREE_TOTAL),
            Total::Accurate => Some(count(usize::MAX)?),
        })
    }

    /// Reads the page. `find` gives so many sequences from a cursor on, the nearest first, and
    /// `is_counted` says that a position counts matches. A page ends early at the body limit, and when
    /// memory is short.
    pub(super) fn page(
        &self,
        cx: Context<'_>,
        reader: Reader<'_>,
        is_counted: bool,
        find: impl FnOnce(Cursor, usize) -> Result<Vec<i64>>,
    ) -> Result<Page> {
        let found = if self.size == 0 {
            Vec::new()
        } else {
            find(self.cursor, self.size.saturating_add(1))?
        };
        let (mut versions, mut bytes) = (Vec::new(), 0);
        for version in reader.each_at(&found[..found.len().min(self.size)]) {
            let version = version?.ok_or_else(expired)?;
            match cx.memory.add(2 * version.size()) {
                Err(failure) if versions.is_empty() => return Err(failure),
                Err(_) => break,
                Ok(()) => bytes += version.size(),
            }
            versions.push(version);
            if bytes >= cx.service.options.max_body_bytes {
                break;
            }
        }
        let Cursor {
            position,
            is_backward,
        } = self.cursor;
        let count = if is_backward {
            -(versions.len() as i64)
        } else {
            versions.len() as i64
        };
        let onward = versions
            .last()
            .filter(|_| found.len() > versions.len())
            .map(|last| Cursor {
                position: if is_counted {
                    position.saturating_add(count)
                } else {
                    last.sequence
                },
                is_backward,
            });
        let back = versions
            .first()
            .filter(|_| position > 0)
            .map(|first| Cursor {
                position: if is_counted { position } else { first.sequence },
                is_backward: !is_backward,
            });
        let (previous, next) = if is_backward {
            (onward, back)
        } else {
            (back, onward)
        };
        if is_backward {
            versions.reverse();
        }
        Ok(Page {
            versions,
            previous,
            next,
        })
    }

    /// The parameters for a link to another page.
    fn shortened(&self, cx: Context<'_>) -> Result<Query> {
        let text = self.kept.clone().without_format().on("");
        let Some(text) = text
            .strip_prefix('?')
            .filter(|text| text.len() > MAX_LINK_BYTES)
        else {
            return Ok(self.kept.clone());
        };
        let known = self.saved.as_ref().filter(|(_, known)| known == text);
        let id = known.map_or_else(|| uuid::Uuid::new_v4().to_string(), |(id, _)| id.clone());
        cx.save_query(&id, text)?;
        Ok(Query(
            [
                vec![("_saved".into(), id)],
                self.kept.only(&["_format", "_pretty"]),
            ]
            .concat(),
        ))
    }

    /// The Bundle of one page. `url` has no query.
    pub(super) fn bundle(
        &self,
        cx: Context<'_>,
        (kind, url): (&str, &str),
        total: Option<usize>,
        page: &Page,
        entries: Vec<String>,
    ) -> Result<String> {
        let own = Some(self.cursor).filter(|cursor| cursor.position > 0);
        let is_paged = own.is_some() || page.next.is_some();
        let kept = if is_paged {
            self.shortened(cx)?
        } else {
            self.kept.clone()
        };
        let link = |relation: &str, cursor: Option<Cursor>| {
            let mut query = if cursor.is_some() {
                kept.clone()
            } else {
                self.kept.clone()
            };
            query.0.extend(cursor.map(
                |Cursor {
                     position,
                     is_backward,
                 }| {
                    let way = if is_backward { "-b" } else { "" };
                    (
                        "_page".into(),
                        format!("{}-{}-{position}{way}", self.snapshot, self.started.0),
                    )
                },
            ));
            Object::new()
                .text("relation", relation)
                .text("url", &query.on(url))
                .finish()
        };
        let mut links = vec![link("self", own)];
        for (relation, cursor) in [
            ("first", is_paged.then(Cursor::default)),
            ("previous", page.previous),
            ("next", page.next),
        ] {
            links.extend(cursor.map(|cursor| link(relation, Some(cursor))));
        }
        Ok(Object::resource("Bundle")
            .text("type", kind)
            .text("timestamp", &self.started.to_fhir())
            .optional_raw("total", total.map(|total| total.to_string()))
            .list("link", links)
            .list("entry", entries)
            .finish())
    }
}

fn parse_cursor(text: &str) -> Option<(Snapshot, Instant, Cursor)> {
    let (text, is_backward) = text
        .strip_suffix("-b")
        .map_or((text, false), |text| (text, true));
    let (snapshot, text) = text.split_once('-')?;
    match text
        .split('-')
        .map(|part| part.parse().ok())
        .collect::<Option<Vec<i64>>>()?[..]
    {
        [started, position] if position > 0 || !is_backward => Some((
            Snapshot::parse(snapshot)?,
            Instant(started),
            Cursor {
                position,
                is_backward,
            },
        )),
        _ => None,
    }
}
