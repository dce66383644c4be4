//! `$validate`. It answers 200 whenever it could judge, whatever the verdict.

use axum::http::StatusCode;
use fhir_core::unstable::Mode;
use fhir_resources::{Issue, Limits, Path, Report, Severity};

use super::arguments::Arguments;
use crate::failure::{Failure, Result, quoted};
use crate::model::{self, resource_type};
use crate::rest::Context;
use crate::rest::read::fetch;
use crate::rest::reply::Reply;
use crate::rest::request::Request;

pub(crate) fn perform(
    cx: Context<'_>,
    expected: Option<&str>,
    id: Option<&str>,
    request: &Request<'_>,
) -> Result<Reply> {
    let wrapped;
    let mut json = (!request.body.is_empty())
        .then(|| model::text(request.body))
        .transpose()?;
    let mut found = json.and_then(resource_type);
    let mut arguments = Arguments::of_url(request);
    if found.as_deref() == Some("Parameters") {
        // At `/Parameters/$validate` the body is the resource, unless it wraps one.
        let wrapper = Arguments::read(cx, request)
            .map(|mut wrapper| (wrapper.take_resource("resource"), wrapper));
        if expected != Some("Parameters") || matches!(wrapper, Ok((Some(_), _))) {
            (wrapped, arguments) = wrapper?;
            json = wrapped.as_deref();
            found = json.and_then(resource_type);
        }
    }
    let (mode, profile) = (
        arguments.values.take("mode")?,
        arguments.values.take("profile")?,
    );
    arguments.finish("$validate", request.prefer)?;

    let stored = |id| {
        Result::<_>::Ok(
            cx.read(|reader| fetch(reader, expected.unwrap_or_default(), id, None))?
                .1,
        )
    };
    let report = match (mode.as_deref(), json, id) {
        (Some("delete"), _, Some(id)) => stored(id).map(|_| Report::default())?,
        (Some("delete"), _, None) => {
            return Err(Failure::invalid("mode=delete needs an id in the URL"));
        }
        (Some("profile"), ..) if profile.is_none() => {
            return Err(Failure::invalid("mode=profile needs a profile"));
        }
        (None | Some("profile"), None, Some(id)) => judge(cx, &stored(id)?, profile.as_deref())?,
        (None | Some("create" | "update" | "profile"), json, _) => {
            let json = model::text(json.unwrap_or_default().as_bytes())?;
            let report = judge(cx, json, profile.as_deref())?;
            if !report.is_valid() && is_unreadable(cx, json) {
                return Err(Failure::report(StatusCode::BAD_REQUEST, &report));
            }
            if let Some((found, expected)) = found.zip(expected) {
                model::expect_type(&found, expected)?;
            }
            let unfit = (mode.as_deref() == Some("update"))
                .then(|| unfit_for_update(cx, json, id))
                .flatten();
            report.into_iter().chain(unfit).collect()
        }
        (Some(other), ..) => {
            return Err(Failure::bad_value(
                "mode",
                other,
                "create, update, delete or profile",
            ));
        }
    };
    Ok(Reply::resource(cx.engine().outcome(&report)))
}

fn judge(cx: Context<'_>, text: &str, profile: Option<&str>) -> Result<Report> {
    let unusable = |_| {
        Failure::unsupported(format!(
            "The profile {} is not loaded, or cannot be used",
            quoted(profile.unwrap_or_default())
        ))
    };
    let report = cx
        .engine()
        .validate_text(text, profile, cx.deadline)
        .map_err(unusable)?;
    cx.check_time().map(|()| report)
}

fn is_unreadable(cx: Context<'_>, text: &str) -> bool {
    !matches!(
        cx.engine().read(text, Mode::Lenient, &Limits::default()),
        Ok((Some(_), _))
    )
}

fn unfit_for_update(cx: Context<'_>, text: &str, id: Option<&str>) -> Option<Issue> {
    let resource = cx.engine().received(text.as_bytes()).ok()?;
    let message = match (resource.node().get_str("id"), id) {
        (None, _) => "An update needs the resource's id",
        (Some(own), Some(id)) if own != id => "An update needs the resource to have the URL's id",
        _ => return None,
    };
    Some(Issue::new(
        Severity::Error,
        "invalid",
        "",
        Path::default(),
        message,
    ))
}
