//! The terminology operations, and the codes that searches ask about, over what is loaded and what is stored.

use std::sync::{Mutex, PoisonError};

use axum::http::StatusCode;
use fhir_core::terminology_service::{
    Options, TerminologyError, TerminologyErrorKind, TerminologyService,
};
use fhir_core::unstable::json::Json;
use fhir_core::unstable::terminology::operations::{self, Operation};

use crate::access::Reader;
use crate::failure::{Failure, Result};
use crate::instant::Instant;
use crate::memory::weight;
use crate::rest::Context;
use crate::rest::read::fetch;
use crate::rest::reply::Reply;
use crate::rest::request::Request;
use crate::search::criterion::Codes;
use crate::search::reference::Literal;
use crate::store::Stamp;

const TYPES: [&str; 3] = ["CodeSystem", "ValueSet", "ConceptMap"];
/// The most concepts in one expansion's answer, and in one criterion.
const MAX_CONCEPTS: usize = 100_000;

/// One of the operations.
#[derive(Clone, Copy)]
pub(crate) struct Question {
    operation: Operation,
    pub resource_type: &'static str,
    /// Without the `$`.
    pub name: &'static str,
}

impl Question {
    pub fn of_type(wanted: &str) -> impl Iterator<Item = Self> {
        let all = Operation::ALL
            .into_iter()
            .filter(move |(_, own, _)| *own == wanted);
        all.map(|(operation, resource_type, name)| Self {
            operation,
            resource_type,
            name,
        })
    }

    pub fn named(resource_type: &str, name: &str) -> Option<Self> {
        Self::of_type(resource_type).find(|own| name.strip_prefix('$') == Some(own.name))
    }
}

/// The loaded terminology with the stored on top of it, as they were when last needed. There is one
/// for each choice of stored types that callers may see.
#[derive(Default)]
pub(crate) struct Cache(Mutex<Vec<([Option<Stamp>; 3], TerminologyService)>>);

impl Cache {
    pub fn clear(&self) {
        self.0
            .lock()
            .unwrap_or_else(PoisonError::into_inner)
            .clear();
    }
}

fn service(cx: Context<'_>, reader: Reader<'_>) -> Result<TerminologyService> {
    let [a, b, c] = TYPES.map(|name| reader.stamp(name));
    let stamps = [a?, b?, c?];
    // Held while it is built, so that many requests do not each build a copy.
    let mut cached = cx
        .service
        .terminology
        .0
        .lock()
        .unwrap_or_else(PoisonError::into_inner);
    if let Some((_, service)) = cached.iter().find(|(known, _)| *known == stamps) {
        return Ok(service.overlay());
    }
    cached.retain(|(known, _)| known.map(|one| one.is_some()) != stamps.map(|one| one.is_some()));
    let mut service = cx.engine().terminology();
    // One that has no `url` can only be asked about by its id.
    reader.each_definition(&TYPES, |json| drop(service.add_json(json)))?;
    let overlay = service.overlay();
    cached.push((stamps, service));
    Ok(overlay)
}

impl From<TerminologyError> for Failure {
    fn from(error: TerminologyError) -> Self {
        let status = match error.kind() {
            TerminologyErrorKind::NotFound | TerminologyErrorKind::UnknownCode => {
                StatusCode::NOT_FOUND
            }
            TerminologyErrorKind::Invalid => StatusCode::BAD_REQUEST,
            _ => StatusCode::UNPROCESSABLE_ENTITY,
        };
        Self::new(status, error.kind().code(), error.to_string())
    }
}

fn tree(json: &str) -> Result<Json> {
    Json::parse(json)
        .map_err(|error| Failure::invalid(format!("The resource cannot be read: {error}")))
}

fn stored(cx: Context<'_>, reader: Reader<'_>, resource_type: &str, id: &str) -> Result<Json> {
    let (_, json) = fetch(reader, resource_type, id, None)?;
    cx.memory.add(weight(json.as_bytes()))?;
    tree(&json)
}

pub(crate) fn perform(
    cx: Context<'_>,
    reader: Reader<'_>,
    question: Question,
    id: Option<&str>,
    request: &Request<'_>,
) -> Result<Reply> {
    let named = |(name, value): &(String, String)| {
        Json::object()
            .with("name", name.as_str())
            .with("valueString", value.as_str())
    };
    let mut all: Vec<Json> = request
        .query
        .0
        .iter()
        .filter(|(_, value)| !value.is_empty())
        .map(named)
        .collect();
    if !request.body.trim_ascii().is_empty() {
        let body = tree(&cx.engine().as_json(request.body)?)?;
        let is_parameters = body.text("resourceType") == Some("Parameters");
        let (Json::Object(members), true) = (body, is_parameters) else {
            return Err(Failure::invalid("The body must be a Parameters resource"));
        };
        match members.into_iter().find(|(key, _)| key == "parameter") {
            Some((_, Json::Array(items))) => all.extend(items),
            Some(_) => return Err(Failure::invalid("Parameters.parameter must be an array")),
            None => {}
        }
    }
    let instance = id
        .map(|id| stored(cx, reader, question.resource_type, id))
        .transpose()?;
    let call = operations::Request {
        parameters: &Json::object().with("parameter", Json::Array(all)),
        instance: instance.as_ref(),
        accept_language: request.media.languages.as_deref(),
        now: &Instant::now().to_fhir(),
        most_concepts: MAX_CONCEPTS,
    };
    let json = operations::answer(&service(cx, reader)?, question.operation, &call)?.to_string();
    cx.memory.add(json.len())?;
    Ok(Reply::resource(json))
}

/// The system and the code of each concept that a criterion stands for. If those are not all known, it is refused.
pub(crate) fn codes(
    cx: Context<'_>,
    reader: Reader<'_>,
    which: Codes<'_>,
) -> Result<Vec<(String, String)>> {
    const OWN: &str = "urn:fhir-resources:search";
    let filtered = |system: &str, operator: &str, code: &str| {
        let filter = Json::object()
            .with("property", "concept")
            .with("op", operator)
            .with("value", code);
        let include = Json::object()
            .with("system", system)
            .with("filter", Json::Array(vec![filter]));
        let compose = Json::object().with("include", Json::Array(vec![include]));
        Json::object()
            .with("resourceType", "ValueSet")
            .with("compose", compose)
    };
    let (url, own) = match which {
        Codes::Below(system, code) => (OWN, Some(filtered(system, "is-a", code))),
        Codes::Above(system, code) => (OWN, Some(filtered(system, "generalizes", code))),
        Codes::In(text) => match Literal::parse(cx.catalog(), text) {
            Some(url)
                if url.resource_type == "ValueSet"
                    && url.is_local(cx.base)
                    && reader.exists("ValueSet", url.id)? =>
            {
                (OWN, Some(stored(cx, reader, "ValueSet", url.id)?))
            }
            _ => (text, None),
        },
    };
    cx.check_time()?;
    let mut service = service(cx, reader)?;
    if let Some(Json::Object(mut members)) = own {
        members.retain(|(key, _)| key != "url");
        let set = Json::Object(members).with("url", OWN).to_string();
        service
            .add_json(set)
            .map_err(|error| Failure::invalid(error.to_string()))?;
    }
    let unusable = |reason: String| {
        Failure::unsupported(format!("The codes to search for are not known: {reason}"))
    };
    let expansion = service
        .expand(url, &Options::new().page(0, MAX_CONCEPTS))
        .map_err(|error| unusable(error.to_string()))?;
    if let Some(system) = expansion.fragments.first() {
        return Err(unusable(format!(
            "only a fragment of {} is at hand",
            crate::failure::quoted(system)
        )));
    } else if expansion.total > MAX_CONCEPTS {
        return Err(Failure::too_costly(format!(
            "A criterion may stand for {MAX_CONCEPTS} codes"
        )));
    }
    cx.memory.add(128 * expansion.total)?;
    Ok(expansion
        .concepts
        .into_iter()
        .map(|concept| (concept.system, concept.code))
        .collect())
}
