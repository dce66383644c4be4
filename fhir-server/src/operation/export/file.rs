//! An export's files, which are read from the store as they are sent.

use std::sync::Arc;

use axum::http::StatusCode;
use fhir_resources::{Issue, Path, Severity};

use super::kickoff::parse_filter;
use crate::access::{Access, Reader};
use crate::failure::Result;
use crate::json::Object;
use crate::rest::Context;
use crate::rest::lookups::Lookups;
use crate::rest::paging::expired;
use crate::search::compartment::Records;
use crate::search::filter::{Filter, Order, Selection};
use crate::server::Service;
use crate::store::{Cursor, Export, Exported, Patients, Version};

const PIECE_BYTES: usize = 256 << 10;
const PIECE_VERSIONS: usize = 500;

/// What one file holds.
#[derive(Clone, Copy)]
pub(super) enum Part {
    Resources(&'static str),
    Deletions(&'static str),
    Omissions,
}

fn records<'a>(cx: Context<'a>, export: &'a Export) -> Option<Records<'a>> {
    let ids = match export.patients.as_ref()? {
        Patients::All => None,
        Patients::These(ids) => Some(&ids[..]),
    };
    Some(Records::whole(cx.catalog(), "Patient", ids))
}

impl Part {
    /// The files that the export can have. Deletions are news only to a client that has exported before.
    pub fn all(cx: Context<'_>, export: &Export) -> Vec<Self> {
        let mut types = cx.catalog().release.specification.resource_types.to_vec();
        types.retain(|name| {
            export
                .types
                .as_ref()
                .is_none_or(|types| types.iter().any(|own| own == name))
        });
        let deletions = types
            .iter()
            .filter(|_| export.since.is_some())
            .map(|name| Self::Deletions(name));
        types
            .iter()
            .map(|name| Self::Resources(name))
            .chain(deletions)
            .chain([Self::Omissions])
            .collect()
    }

    pub fn file_name(self) -> String {
        match self {
            Self::Resources(name) => format!("{name}.ndjson"),
            Self::Deletions(name) => format!("{name}.deleted.ndjson"),
            Self::Omissions => "omissions.ndjson".into(),
        }
    }

    /// About so many bytes of lines, or `None` at the end. `after` is the last sequence that was dealt with.
    pub fn lines(
        self,
        cx: Context<'_>,
        reader: Reader<'_>,
        export: &Export,
        after: &mut i64,
        bytes: usize,
    ) -> Result<Option<String>> {
        let mut lines = Vec::new();
        match self {
            Self::Omissions if *after == 0 => {
                *after = 1;
                let issue = |message: &String| {
                    Issue::new(
                        Severity::Warning,
                        "not-supported",
                        "",
                        Path::default(),
                        message.clone(),
                    )
                };
                lines.extend(
                    export
                        .omissions
                        .iter()
                        .map(|message| cx.engine().outcome_of([issue(message)])),
                );
            }
            Self::Omissions => {}
            Self::Resources(name) => {
                for version in resources(cx, reader, export, name, *after, bytes)? {
                    *after = version.sequence;
                    lines.extend(version.body);
                }
            }
            Self::Deletions(name) => {
                while lines.is_empty() {
                    let (versions, records) = (
                        reader.exported(export, (name, Exported::Deletions), *after, usize::MAX)?,
                        records(cx, export),
                    );
                    let Some(last) = versions.last() else { break };
                    *after = last.sequence;
                    for version in &versions {
                        if records
                            .as_ref()
                            .map_or(Ok(true), |records| was_in(cx, reader, records, version))?
                        {
                            lines.push(deletion(&format!("{name}/{}", version.id)));
                        }
                    }
                }
            }
        }
        Ok((!lines.is_empty()).then(|| lines.join("\n") + "\n"))
    }
}

fn resources(
    cx: Context<'_>,
    reader: Reader<'_>,
    export: &Export,
    name: &'static str,
    after: i64,
    bytes: usize,
) -> Result<Vec<Version>> {
    let texts: Vec<&String> = export
        .filters
        .iter()
        .filter(|text| text.split('?').next() == Some(name))
        .collect();
    if export.patients.is_none() && texts.is_empty() {
        return reader.exported(export, (name, Exported::Resources), after, bytes);
    } else if !reader.may_have_exported(export, name)? {
        return Ok(Vec::new());
    } else if !reader.can_search(&export.snapshot)? {
        return Err(expired());
    }
    let lookups = Lookups::new(cx, reader, &export.snapshot);
    let mut filters =
        Vec::from_iter(records(cx, export).map(|records| records.with_support(&[name])));
    if !texts.is_empty() {
        let parse = |text: &&String| {
            Ok(Filter::All(
                parse_filter(lookups.situation(export.started), text, false)?
                    .1
                    .selection
                    .filters,
            ))
        };
        filters.push(Filter::Any(texts.iter().map(parse).collect::<Result<_>>()?));
    }
    let selection = Selection {
        types: Some(vec![name]),
        filters,
        order: Order::Written { descending: false },
    };
    let (first, last) = reader.covered(export)?;
    let mut cursor = Cursor {
        position: after.max(first - 1),
        is_backward: false,
    };
    let selection = reader.restrict(&selection)?;
    let plan = reader.plan(lookups.scope, &selection)?.for_all_pages()?;
    let (mut versions, mut size) = (Vec::new(), 0);
    // What has since left the caller's reach is passed over, and must not end the file.
    while versions.is_empty() && cursor.position < last {
        let mut found = plan.page(cursor, PIECE_VERSIONS.min(bytes))?;
        cursor.position = found.last().copied().unwrap_or(last);
        found.retain(|sequence| *sequence <= last);
        for version in reader.each_at(&found) {
            let Some(version) = version? else {
                continue;
            };
            size += version.size();
            versions.push(version);
            if size >= bytes {
                break;
            }
        }
    }
    Ok(versions)
}

/// Whether what a deletion removed was in one of the records.
fn was_in(
    cx: Context<'_>,
    reader: Reader<'_>,
    records: &Records<'_>,
    deletion: &Version,
) -> Result<bool> {
    let entry = reader.removed_by(deletion)?;
    Ok(entry.is_some_and(|entry| records.hold(&deletion.resource_type, &entry, cx.base)))
}

fn deletion(url: &str) -> String {
    let entry = Object::new().object(
        "request",
        Object::new().text("method", "DELETE").text("url", url),
    );
    Object::resource("Bundle")
        .text("type", "transaction")
        .list("entry", [entry.finish()])
        .finish()
}

/// An NDJSON file that is being sent.
pub(crate) struct File {
    export: Export,
    part: Part,
    base: String,
    access: Arc<Access>,
    after: i64,
}

impl File {
    pub(super) fn new(cx: Context<'_>, export: Export, part: Part) -> Self {
        Self {
            export,
            part,
            base: cx.base.into(),
            access: Arc::clone(cx.access),
            after: 0,
        }
    }

    /// `None` at the end.
    pub fn next_lines(&mut self, service: &Arc<Service>) -> Result<Option<String>> {
        let cx = Context {
            service,
            base: &self.base,
            deadline: None,
            memory: &service.memory.answers.share(),
            access: &self.access,
        };
        let lines = cx.read(|reader| {
            self.part
                .lines(cx, reader, &self.export, &mut self.after, PIECE_BYTES)
        })?;
        cx.record(StatusCode::OK).map(|()| lines)
    }
}
