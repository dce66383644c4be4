//! `$export`, as the Bulk Data Access guide specifies it for a whole system.

use axum::http::StatusCode;
use fhir_resources::r5::definitions::RESOURCE_TYPES;

use super::arguments::Arguments;
use crate::failure::{Failure, Result};
use crate::instant::Instant;
use crate::json::Object;
use crate::model;
use crate::rest::Context;
use crate::rest::reply::{Content, Reply};
use crate::rest::request::Request;
use crate::rest::route::ExportStep;
use crate::search::catalog::resource_type;
use crate::search::date::Span;
use crate::store::{Export, Exported, Reader, Store, StoreError};

const LIFETIME_SECONDS: i64 = 24 * 3600;
const PIECE_BYTES: usize = 256 << 10;

pub(crate) fn perform(
    cx: Context<'_>,
    step: ExportStep<'_>,
    request: &Request<'_>,
) -> Result<Reply> {
    match step {
        ExportStep::Start => start(cx, request),
        ExportStep::Status(id) => cx.read(|reader| manifest(cx, reader, &find(reader, id)?)),
        ExportStep::Cancel(id) => cx.write(|writer| {
            writer.remove_export(&find(writer.reader, id)?.id)?;
            Ok(accepted("The export is cancelled"))
        }),
        ExportStep::File(id, name) => {
            let export = cx.read(|reader| find(reader, id))?;
            let file = files(&export).find(|file| file_name(*file) == name);
            let file = file.ok_or_else(|| Failure::not_found("The export has no such file"))?;
            Ok(Reply::new(
                StatusCode::OK,
                Content::File(File {
                    export,
                    file,
                    after: 0,
                }),
            ))
        }
    }
}

fn accepted(message: &str) -> Reply {
    Reply::new(
        StatusCode::ACCEPTED,
        Content::Outcome(model::outcome([model::success(message)])),
    )
}

fn start(cx: Context<'_>, request: &Request<'_>) -> Result<Reply> {
    let mut arguments = Arguments::read(request)?;
    if let Some(format) = arguments.values.take("_outputFormat")?
        && !matches!(
            format.replace(' ', "+").as_str(),
            "application/fhir+ndjson" | "application/ndjson" | "ndjson"
        )
    {
        return Err(Failure::bad_value(
            "_outputFormat",
            &format,
            "application/fhir+ndjson",
        ));
    }
    let since = |text: String| {
        Span::parse_query(&text).ok_or_else(|| Failure::bad_value("_since", &text, "an instant"))
    };
    let since = arguments
        .values
        .take("_since")?
        .map(since)
        .transpose()?
        .map(Span::after);
    let mut types = Vec::new();
    for name in arguments
        .values
        .take_all("_type")
        .iter()
        .flat_map(|list| list.split(','))
    {
        let known = resource_type(name.trim())
            .ok_or_else(|| Failure::bad_value("_type", name, "a resource type"))?;
        types.push(known.to_owned());
    }
    types.sort_unstable();
    types.dedup();
    arguments.finish("$export", request.prefer)?;

    let id = uuid::Uuid::new_v4().to_string();
    let status_url = format!("{}/$export/{id}", cx.base);
    // As a write, it is in order with all others: each is before its time and in it, or after and not.
    cx.write(|writer| {
        writer.remove_exports_before(writer.now.plus_seconds(-LIFETIME_SECONDS))?;
        Ok(writer.add_export(&Export {
            id,
            started: writer.now,
            snapshot: writer.reader.snapshot()?,
            since,
            types: Some(types).filter(|types| !types.is_empty()),
            request: request.query.on(&format!("{}/$export", cx.base)),
        })?)
    })?;
    Ok(accepted("The export is accepted").header("content-location", status_url))
}

fn find(reader: Reader<'_>, id: &str) -> Result<Export> {
    let export = reader
        .export(id)?
        .filter(|export| Instant::now() < export.started.plus_seconds(LIFETIME_SECONDS));
    export.ok_or_else(|| {
        Failure::not_found("There is no such export. It may have been cancelled, or have expired")
    })
}

/// The files that the export can have. Deletions are news only to a client that has exported before.
fn files(export: &Export) -> impl Iterator<Item = (&'static str, Exported)> {
    let wanted = |name: &&str| {
        export
            .types
            .as_ref()
            .is_none_or(|types| types.iter().any(|own| own == name))
    };
    let all = RESOURCE_TYPES.iter().copied().filter(wanted);
    let all = all.flat_map(|name| [(name, Exported::Resources), (name, Exported::Deletions)]);
    all.filter(|(_, what)| *what == Exported::Resources || export.since.is_some())
}

fn file_name((resource_type, what): (&str, Exported)) -> String {
    format!(
        "{resource_type}{}.ndjson",
        if what == Exported::Deletions {
            ".deleted"
        } else {
            ""
        }
    )
}

fn manifest(cx: Context<'_>, reader: Reader<'_>, export: &Export) -> Result<Reply> {
    let (mut output, mut deleted) = (Vec::new(), Vec::new());
    for file in files(export) {
        if !reader.exported(export, file, 0, 0)?.is_empty() {
            let (list, holds) = if file.1 == Exported::Resources {
                (&mut output, file.0)
            } else {
                (&mut deleted, "Bundle")
            };
            let url = format!("{}/$export/{}/{}", cx.base, export.id, file_name(file));
            list.push(Object::new().text("type", holds).text("url", &url).finish());
        }
    }
    let manifest = Object::new()
        .text("transactionTime", &export.started.to_fhir())
        .text("request", &export.request)
        .raw(
            "requiresAccessToken",
            &cx.service.options.token.is_some().to_string(),
        )
        .raw("output", &format!("[{}]", output.join(",")))
        .list("deleted", deleted)
        .raw("error", "[]");
    let expires = export.started.plus_seconds(LIFETIME_SECONDS).to_http();
    Ok(Reply::new(StatusCode::OK, Content::Json(manifest.finish())).header("expires", expires))
}

/// An NDJSON file that is being sent.
pub(crate) struct File {
    export: Export,
    file: (&'static str, Exported),
    /// The sequence of the last version sent.
    after: i64,
}

impl File {
    /// `None` at the end.
    pub fn next_lines(&mut self, store: &Store) -> Result<Option<String>, StoreError> {
        let versions = store.read(None, |reader| {
            reader.exported(&self.export, self.file, self.after, PIECE_BYTES)
        })?;
        let mut lines = String::new();
        for version in versions {
            self.after = version.sequence;
            lines += &version
                .body
                .unwrap_or_else(|| deletion(&format!("{}/{}", version.resource_type, version.id)));
            lines.push('\n');
        }
        Ok(Some(lines).filter(|lines| !lines.is_empty()))
    }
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
