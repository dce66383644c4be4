//! `$erase`: a resource and all its versions go for good.

use axum::http::StatusCode;

use super::arguments::Arguments;
use crate::failure::{Failure, Result};
use crate::rest::reply::Reply;
use crate::rest::request::Request;
use crate::rest::{Context, integrity};

pub(crate) fn perform(
    cx: Context<'_>,
    resource_type: &'static str,
    id: &str,
    request: &Request<'_>,
) -> Result<Reply> {
    Arguments::read(cx, request)?.finish("$erase", request.prefer)?;
    let store = &cx.service.store;
    let count = store.write_apart(cx.deadline, |writer| {
        let count = writer.erase(resource_type, id)?;
        if count == 0 {
            return Err(Failure::not_found(format!(
                "{resource_type}/{id} does not exist"
            )));
        }
        if cx.service.options.check_references {
            integrity::check_unreferenced(cx, writer.reader, resource_type, id)?;
        }
        Ok(count)
    })?;
    cx.service.terminology.clear();
    let remark = match store.empty_log() {
        Ok(true) => "",
        _ => ". Copies stay on the disk until the write-ahead log is next emptied",
    };
    Ok(Reply::success(
        cx,
        StatusCode::OK,
        &format!("Erased {count} versions of {resource_type}/{id}{remark}"),
    ))
}
