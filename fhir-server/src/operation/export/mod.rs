//! `$export`, as the Bulk Data Access guide specifies it: for a system, for patients and for a Group.

mod file;
mod kickoff;

use axum::http::StatusCode;
pub(crate) use file::File;
use file::Part;

use crate::access::{Permissions, Reader};
use crate::failure::{Failure, Result};
use crate::instant::Instant;
use crate::json::Object;
use crate::rest::Context;
use crate::rest::reply::{Content, Reply};
use crate::rest::request::Request;
use crate::rest::route::ExportStep;
use crate::store::{Claims, Export};

pub(crate) fn perform(
    cx: Context<'_>,
    step: ExportStep<'_>,
    request: &Request<'_>,
) -> Result<Reply> {
    match step {
        ExportStep::Start(level) => kickoff::perform(cx, level, request),
        ExportStep::Status(id) => cx.read(|reader| manifest(cx, reader, &find(reader, id)?)),
        ExportStep::Cancel(id) => cx.write(&Claims::default(), |writer| {
            writer.remove_export(&find(writer.reader, id)?.id)?;
            Ok(Reply::success(
                cx,
                StatusCode::ACCEPTED,
                "The export is cancelled",
            ))
        }),
        ExportStep::File(id, name) => {
            let export = cx.read(|reader| find(reader, id))?;
            let part = Part::all(cx, &export)
                .into_iter()
                .find(|part| part.file_name() == name);
            let part = part.ok_or_else(|| Failure::not_found("The export has no such file"))?;
            // Once the file is being sent, a refusal could only cut it off.
            if let Part::Resources(name) | Part::Deletions(name) = part {
                cx.access
                    .require(cx.catalog(), Permissions::SEARCH, Some(name))?;
            }
            Ok(Reply::new(
                StatusCode::OK,
                Content::File(Box::new(File::new(cx, export, part))),
            ))
        }
    }
}

fn find(reader: Reader<'_>, id: &str) -> Result<Export> {
    let missing = || {
        Failure::not_found("There is no such export. It may have been cancelled, or have expired")
    };
    let export = reader
        .export(id)?
        .filter(|export| Instant::now() < export.expires())
        .ok_or_else(missing)?;
    let is_searched = export.patients.is_some() || !export.filters.is_empty();
    if is_searched && !reader.can_search(&export.snapshot)? {
        return Err(missing());
    }
    Ok(export)
}

fn manifest(cx: Context<'_>, reader: Reader<'_>, export: &Export) -> Result<Reply> {
    let (mut output, mut deleted, mut errors) = (Vec::new(), Vec::new(), Vec::new());
    for part in Part::all(cx, export) {
        if part.lines(cx, reader, export, &mut 0, 1)?.is_some() {
            let (list, holds) = match part {
                Part::Resources(name) => (&mut output, name),
                Part::Deletions(_) => (&mut deleted, "Bundle"),
                Part::Omissions => (&mut errors, "OperationOutcome"),
            };
            let url = format!("{}/$export/{}/{}", cx.base, export.id, part.file_name());
            list.push(Object::new().text("type", holds).text("url", &url).finish());
        }
    }
    let manifest = Object::new()
        .text("transactionTime", &export.started.to_fhir())
        .text("request", &export.request)
        .raw(
            "requiresAccessToken",
            &cx.service.options.needs_token().to_string(),
        )
        .raw("output", &format!("[{}]", output.join(",")))
        .list("deleted", deleted)
        .raw("error", &format!("[{}]", errors.join(",")));
    Ok(Reply::new(StatusCode::OK, Content::Json(manifest.finish()))
        .header("expires", export.expires().to_http()))
}
