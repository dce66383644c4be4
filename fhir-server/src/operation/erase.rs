//! `$erase`: a resource and all its versions go for good.

use axum::http::StatusCode;

use super::arguments::Arguments;
use crate::failure::{Failure, Result};
use crate::rest::reply::Reply;
use crate::rest::request::Request;
use crate::rest::{Context, integrity};
use crate::store::Claims;

pub(crate) fn perform(
    cx: Context<'_>,
    resource_type: &'static str,
    id: &str,
    request: &Request<'_>,
) -> Result<Reply> {
    Arguments::read(cx, request)?.finish("$erase", request.prefer)?;
    let claims = Claims {
        types: [resource_type].into(),
        removed: [resource_type].into(),
        is_exclusive: true,
        ..Claims::long()
    };
    let count = cx.write(&claims, |writer| {
        let count = writer.erase(resource_type, id)?;
        if count == 0 {
            return Err(Failure::not_found(format!(
                "{resource_type}/{id} does not exist"
            )));
        }
        if cx.service.options.check_references {
            integrity::check_unreferenced(cx, writer, resource_type, id)?;
        }
        Ok(count)
    })?;
    cx.service.terminology.clear();
    let remark = cx.service.store.scrub();
    let remark = remark.map_or(String::new(), |remark| format!(". {remark}"));
    Ok(Reply::success(
        cx,
        StatusCode::OK,
        &format!("Erased {count} versions of {resource_type}/{id}{remark}"),
    ))
}
