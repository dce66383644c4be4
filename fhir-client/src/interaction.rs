//! The request for each interaction on one resource, and what its answer must be.

use std::sync::Arc;
use std::time::{Duration, SystemTime, UNIX_EPOCH};

use fhir_core::search::Query;
use fhir_core::unstable::RestfulUrl;
use fhir_core::unstable::model::Node;
use fhir_resources::search::SearchError;
use fhir_resources::search::exchange::{Patch, instance};
use reqwest::Method;

use crate::call::{Answered, Plan};
use crate::http::{Repeat, Request, Transport};
use crate::reading::{Wanted, version_of};
use crate::{Call, Error, Receipt, Result};

type Criteria = Result<Query, SearchError>;

/// Which resource an interaction is about. The type is `None` if the caller gave a release's `Resource`.
pub(crate) enum Target<'a> {
    Id(Option<&'a str>, &'a str),
    Criteria(Option<&'a str>, Criteria),
}

fn known(resource_type: Option<&str>) -> Result<&str> {
    resource_type
        .ok_or_else(|| Error::request("this needs one type of resource, and `Resource` is any"))
}

/// `Patient/1`.
pub(crate) fn path_of(resource_type: Option<&str>, id: &str) -> Result<String> {
    instance(known(resource_type)?, id).ok_or_else(|| {
        Error::request(
            "an id must be letters, digits, `-` and `.`, with no type before it, and not only dots",
        )
    })
}

/// `Patient/1/_history/2`.
pub(crate) fn version_path(path: &str, version: &str) -> Result<String> {
    match instance("Resource", version) {
        Some(_) => Ok(format!("{path}/_history/{version}")),
        None => Err(Error::request(
            "a version must be letters, digits, `-` and `.`",
        )),
    }
}

/// `read Patient`.
pub(crate) fn action(verb: &str, resource_type: Option<&str>) -> String {
    // The type of a `Resource::Other` is any text.
    let name = resource_type.filter(|name| instance(name, "1").is_some());
    format!("{verb} {}", name.unwrap_or("resources"))
}

impl Target<'_> {
    /// `complete` adds what the interaction has besides its URL.
    fn plan(
        self,
        transport: &Arc<Transport>,
        verb: &str,
        method: Method,
        complete: &dyn Fn(Request) -> Result<Request>,
    ) -> Plan {
        let (Self::Id(name, _) | Self::Criteria(name, _)) = self;
        let action = action(verb, name);
        let build = || {
            let (path, query, id) = match self {
                Self::Id(_, id) => (path_of(name, id)?, Query::new(), Some(id)),
                Self::Criteria(_, criteria) => (type_path(name)?, criteria?, None),
            };
            let mut request = Request::to(transport, &action, method, &path, &query)?;
            if id.is_some() && matches!(request.method, Method::PUT | Method::DELETE) {
                request.repeat = Repeat::UnlessVersioned;
            }
            Ok((complete(request)?, Wanted::of(known(name)?, id)))
        };
        Plan::new(transport, &action, build())
    }
}

pub(crate) fn type_path(resource_type: Option<&str>) -> Result<String> {
    let name = known(resource_type)?;
    let path = instance(name, "1").map(|_| name.to_owned());
    path.ok_or_else(|| {
        Error::request("the name of a type must be letters and digits, and start with a capital")
    })
}

pub(crate) fn capabilities(transport: &Arc<Transport>) -> Plan {
    let action = "read the server's capabilities";
    let request = Request::to(transport, action, Method::GET, "metadata", &Query::new());
    Plan::new(
        transport,
        action,
        request.map(|request| (request, Wanted::of("CapabilityStatement", None))),
    )
}

pub(crate) fn read(
    transport: &Arc<Transport>,
    name: Option<&str>,
    id: &str,
    version: Option<&str>,
) -> Plan {
    let action = action("read", name);
    let build = || {
        let (mut path, mut wanted) = (path_of(name, id)?, Wanted::of(known(name)?, Some(id)));
        if let Some(version) = version {
            (path, wanted.version) = (version_path(&path, version)?, Some(version.to_owned()));
        }
        Ok((
            Request::to(transport, &action, Method::GET, &path, &Query::new())?,
            wanted,
        ))
    };
    Plan::new(transport, &action, build())
}

pub(crate) fn follow(
    transport: &Arc<Transport>,
    name: Option<&str>,
    reference: Option<&str>,
) -> Plan {
    let fault = match reference.and_then(RestfulUrl::parse) {
        None => "the reference is absent, or is not of the form Type/id",
        // The same id here would be somebody else.
        Some(url)
            if !url.base.is_empty() && url.base.strip_suffix('/') != Some(&transport.base) =>
        {
            "the reference is to another server"
        }
        Some(url) if name.is_some_and(|name| name != url.resource_type) => {
            "the reference is to another type"
        }
        Some(url) => return read(transport, Some(url.resource_type), url.id, url.version),
    };
    Plan::new(transport, &action("read", name), Err(Error::request(fault)))
}

/// The resource itself, by its id.
fn itself(resource: Node<'_>) -> Result<Target<'_>> {
    let id = resource
        .get_str("id")
        .ok_or_else(|| Error::request("the resource has no id"))?;
    Ok(Target::Id(Some(resource.type_name()), id))
}

fn with_version(mut request: Request, header: &str, resource: Node<'_>) -> Result<Request> {
    if let Some(version) = version_of(resource) {
        request.set_version(header, &version)?;
    }
    Ok(request)
}

pub(crate) fn read_if_changed(transport: &Arc<Transport>, held: Node<'_>) -> Plan {
    match itself(held) {
        Ok(target) => target.plan(transport, "read", Method::GET, &|request| {
            with_version(request, "if-none-match", held)
        }),
        Err(error) => Plan::new(
            transport,
            &action("read", Some(held.type_name())),
            Err(error),
        ),
    }
}

pub(crate) fn read_if_modified(
    transport: &Arc<Transport>,
    name: Option<&str>,
    id: &str,
    time: SystemTime,
) -> Plan {
    const END_OF_9999: Duration = Duration::from_secs(253_402_300_799);
    let date = httpdate::fmt_http_date(
        UNIX_EPOCH
            + time
                .duration_since(UNIX_EPOCH)
                .unwrap_or_default()
                .min(END_OF_9999),
    );
    let mut plan = read(transport, name, id, None);
    plan.change(&|request| request.set("if-modified-since", &date));
    plan
}

pub(crate) fn create(
    transport: &Arc<Transport>,
    resource: Node<'_>,
    criteria: Option<Criteria>,
) -> Plan {
    let name = Some(resource.type_name());
    let action = action("create", name);
    let build = || {
        let mut request = Request::to(
            transport,
            &action,
            Method::POST,
            &type_path(name)?,
            &Query::new(),
        )?;
        if let Some(criteria) = criteria {
            request.set("if-none-exist", &criteria?.to_string())?;
            request.prefer("handling=strict")?;
        }
        Ok((
            request.resource(resource, transport.format)?,
            Wanted::of(resource.type_name(), None),
        ))
    };
    Plan::new(transport, &action, build()).returning_resource()
}

pub(crate) fn update<'a>(
    transport: &Arc<Transport>,
    resource: Node<'a>,
    criteria: Option<Target<'a>>,
) -> Plan {
    let complete = |request: Request| {
        let mut tags = resource.all("meta").flat_map(|meta| meta.all("tag"));
        if tags.any(|tag| tag.get_str("code") == Some("SUBSETTED")) {
            let message = "the resource has the tag SUBSETTED, so it would erase what it leaves out: read all of it first";
            return Err(Error::request(message));
        }
        with_version(request, "if-match", resource)?.resource(resource, transport.format)
    };
    match criteria.map_or_else(|| itself(resource), Ok) {
        Ok(target) => target
            .plan(transport, "update", Method::PUT, &complete)
            .returning_resource(),
        Err(error) => Plan::new(
            transport,
            &action("update", Some(resource.type_name())),
            Err(error),
        ),
    }
}

pub(crate) fn patch(transport: &Arc<Transport>, target: Target<'_>, patch: Patch<'_>) -> Plan {
    let complete = |request: Request| match patch {
        Patch::Json(patch) => Ok(request.body("application/json-patch+json", patch.to_string())),
        Patch::FhirPath(parameters) => request.resource(parameters, transport.format),
    };
    target
        .plan(transport, "patch", Method::PATCH, &complete)
        .returning_resource()
}

pub(crate) fn delete(transport: &Arc<Transport>, target: Target<'_>) -> Call<Receipt> {
    Call::new(
        target.plan(transport, "delete", Method::DELETE, &Ok),
        Answered::whole_receipt,
    )
}
