//! `$validate`. It answers 200 whenever it could judge, whatever the verdict.

use axum::http::StatusCode;
use fhir_resources::r5::Resource;
use fhir_resources::{FhirType, Issue, Path, Report, Severity};

use super::arguments::{Arguments, resource_type};
use crate::failure::{Failure, Result, quoted};
use crate::model;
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
    let mut json = (!request.body.is_empty())
        .then(|| model::text(request.body))
        .transpose()?;
    let mut found = json.and_then(resource_type);
    let mut arguments = Arguments::of_url(request);
    if found.as_deref() == Some("Parameters") {
        // At `/Parameters/$validate` the body is the resource, unless it wraps one.
        let wrapper = Arguments::read(request)
            .map(|mut wrapper| (wrapper.take_resource("resource"), wrapper));
        if expected != Some("Parameters") || matches!(wrapper, Ok((Some(_), _))) {
            (json, arguments) = wrapper?;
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
            if !report.is_valid() && is_unreadable(json) {
                return Err(Failure::report(StatusCode::BAD_REQUEST, &report));
            }
            if let Some((found, expected)) = found.zip(expected) {
                model::expect_type(&found, expected)?;
            }
            let unfit = (mode.as_deref() == Some("update"))
                .then(|| unfit_for_update(json, id))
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
    Ok(Reply::resource(model::outcome(report)))
}

fn judge(cx: Context<'_>, json: &str, profile: Option<&str>) -> Result<Report> {
    let validator = &cx.service.validator;
    let Some(url) = profile else {
        return Ok(validator.validate_json(json));
    };
    let unusable = |_| {
        Failure::unsupported(format!(
            "The profile {} is not loaded, or cannot be used",
            quoted(url)
        ))
    };
    validator.validate_json_against(json, url).map_err(unusable)
}

fn is_unreadable(json: &str) -> bool {
    Resource::from_json_lenient(json).is_err()
}

fn unfit_for_update(json: &str, id: Option<&str>) -> Option<Issue> {
    let resource = model::received(json.as_bytes()).ok()?;
    let message = match (model::node(&resource).get_str("id"), id) {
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
