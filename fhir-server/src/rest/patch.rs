//! The changes that are worked out from a resource's current version: patches, `$meta-add` and `$meta-delete`.

use axum::http::StatusCode;
use fhir_core::unstable::json::Json;
use fhir_core::unstable::patch::apply;
use fhir_core::{JsonPatch, Limits, PatchError, PatchErrorKind};

use super::request::Request;
use super::route::Action;
use super::{Context, binary};
use crate::failure::{Failure, Result};
use crate::memory::weight;
use crate::model::{self, Resource};
use crate::operation::meta;

pub(super) enum Edit {
    Json(JsonPatch),
    /// A Parameters.
    FhirPath(Resource),
    /// RFC 7396: the members to set, with `null` for those to remove.
    Merge(Json),
    /// A Parameters with a `meta`, and whether its labels are added.
    Labels(Resource, bool),
}

impl From<PatchError> for Failure {
    fn from(error: PatchError) -> Self {
        let (status, code) = match error.kind() {
            PatchErrorKind::Malformed => (StatusCode::BAD_REQUEST, "invalid"),
            PatchErrorKind::Limit => (StatusCode::BAD_REQUEST, "too-costly"),
            PatchErrorKind::TestFailed => (StatusCode::UNPROCESSABLE_ENTITY, "conflict"),
            _ => (StatusCode::UNPROCESSABLE_ENTITY, "processing"),
        };
        Self::new(status, code, format!("The patch was not applied: {error}"))
    }
}

impl Edit {
    /// The body's form tells the kinds of patch apart.
    pub fn read(cx: Context<'_>, action: Action, request: &Request<'_>) -> Result<Self> {
        let text = model::text(request.body)?;
        if action != Action::Patch {
            return Ok(Self::Labels(
                cx.engine().received(request.body)?,
                action == Action::AddLabels,
            ));
        }
        let content_type = request.media.content_type.as_deref().unwrap_or_default();
        match model::resource_type(text).as_deref() {
            _ if content_type.contains("json-patch") || text.trim_start().starts_with('[') => {
                Ok(Self::Json(JsonPatch::parse(text)?))
            }
            Some("Parameters") => Ok(Self::FhirPath(cx.engine().received(request.body)?)),
            // How a Bundle carries a JSON Patch.
            Some("Binary")
                if request.media.content_type.is_none() || text.contains("json-patch") =>
            {
                let carrier = cx.engine().received(request.body)?;
                let is_patch = carrier
                    .node()
                    .get_str("contentType")
                    .is_some_and(|name| name.contains("json-patch"));
                let data = carrier
                    .node()
                    .get_str("data")
                    .filter(|_| is_patch)
                    .and_then(binary::decode);
                let data = data.ok_or_else(|| Failure::invalid("A Binary that is a patch needs the type application/json-patch+json, and data"))?;
                cx.memory.reach(weight(&data))?;
                Ok(Self::Json(JsonPatch::parse(model::text(&data)?)?))
            }
            _ => match Json::parse(text) {
                Ok(members @ Json::Object(_)) => Ok(Self::Merge(members)),
                _ if content_type.contains("xml-patch") => Err(Failure::new(
                    StatusCode::UNSUPPORTED_MEDIA_TYPE,
                    "not-supported",
                    "XML Patch is not supported. Send a FHIRPath Patch, which may be in XML, or a JSON Patch",
                )),
                _ => Err(Failure::invalid(
                    "A patch must be a JSON Patch, a FHIRPath Patch in a Parameters, or a JSON Merge Patch",
                )),
            },
        }
    }

    /// The changed resource, which has yet to be validated.
    pub fn applied_to(&self, cx: Context<'_>, json: &str) -> Result<Resource> {
        let mut limits = Limits::default();
        limits.resource_bytes = cx.service.options.max_body_bytes.max(json.len());
        cx.memory.add(weight(json.as_bytes()))?;
        let text = match self {
            Self::Json(patch) => patch.apply_to_text(json, &limits)?,
            Self::Merge(patch) => {
                let mut tree =
                    Json::parse(json).map_err(|error| Failure::too_costly(error.to_string()))?;
                merge(&mut tree, patch);
                tree.to_string()
            }
            Self::FhirPath(parameters) => {
                let mut resource = cx.stored_whole(json)?;
                apply(parameters.node(), resource.node_mut(), &limits)?;
                resource.to_json()
            }
            Self::Labels(parameters, is_added) => {
                let mut resource = cx.stored_whole(json)?;
                meta::relabel(&mut resource, parameters.node(), *is_added)?;
                return Ok(resource);
            }
        };
        if text.len() > limits.resource_bytes {
            return Err(Failure::too_costly(
                "The patched resource would be larger than a body may be",
            ));
        }
        cx.memory.reach(weight(text.as_bytes()))?;
        let unfit = |failure| Failure {
            status: StatusCode::UNPROCESSABLE_ENTITY,
            ..failure
        };
        cx.engine().received(text.as_bytes()).map_err(unfit)
    }
}

fn merge(target: &mut Json, patch: &Json) {
    let Json::Object(changes) = patch else {
        return *target = patch.clone();
    };
    let old = match std::mem::replace(target, Json::Null) {
        Json::Object(members) => members,
        _ => Vec::new(),
    };
    let mut members: std::collections::BTreeMap<String, Json> = old.into_iter().collect();
    for (key, change) in changes {
        match change {
            Json::Null => drop(members.remove(key)),
            change => merge(members.entry(key.clone()).or_insert(Json::Null), change),
        }
    }
    *target = Json::Object(members.into_iter().collect());
}
