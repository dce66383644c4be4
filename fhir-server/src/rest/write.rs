//! Create, update and delete, and their conditional forms.

use axum::http::StatusCode;
use fhir_resources::r5::Resource;
use fhir_resources::{FhirType, Report};

use super::Context;
use super::reply::{Content, Reply};
use super::request::{Conditions, Query, Request, Return, names_version};
use super::route::{Action, Target};
use crate::failure::{Failure, Result, quoted};
use crate::instant::Instant;
use crate::model;
use crate::search::extract::extract;
use crate::search::query::Search;
use crate::store::{Change, Reader, Scope, Version, Writer};

/// A write that has been read, and not yet checked against the store.
pub(super) struct Write {
    pub action: Action,
    pub resource_type: &'static str,
    /// From the URL or the body, or a new one. Criteria that find a resource overrule it.
    id: Option<String>,
    pub criteria: Option<Query>,
    pub resource: Option<Resource>,
    conditions: Conditions,
    returns: Option<Return>,
    /// What validation had to say besides errors.
    remarks: Report,
}

/// The resource that a write is to.
#[derive(Clone)]
pub(super) enum Place {
    Write(String),
    /// A conditional create found this one, and writes nothing.
    Found(String),
    /// A conditional delete found none.
    Nowhere,
}

impl Place {
    pub fn id(&self) -> Option<&str> {
        match self {
            Self::Write(id) | Self::Found(id) => Some(id),
            Self::Nowhere => None,
        }
    }
}

/// Ids that rise with time keep the indexes compact.
fn new_id() -> String {
    uuid::Uuid::now_v7().to_string()
}

/// The id of the one resource that meets the criteria. Several are a 412.
pub(super) fn find_one(
    cx: Context<'_>,
    reader: Reader<'_>,
    resource_type: &'static str,
    criteria: &Query,
) -> Result<Option<String>> {
    let selection = Search::conditional(resource_type, criteria.0.clone(), Instant::now())?;
    let scope = Scope {
        snapshot: reader.snapshot()?,
        base: cx.base,
    };
    match reader.plan(scope, &selection)?.page(0, 2)?[..] {
        [] => Ok(None),
        [sequence] => Ok(Some(reader.at(sequence)?.id)),
        _ => {
            let message = format!("More than one {resource_type} meets the criteria");
            Err(Failure::new(
                StatusCode::PRECONDITION_FAILED,
                "multiple-matches",
                message,
            ))
        }
    }
}

impl Write {
    pub fn new(
        Target {
            action,
            resource_type,
            id,
        }: Target<'_>,
        request: &Request<'_>,
    ) -> Result<Self> {
        let resource = (action != Action::Delete)
            .then(|| model::received(request.body))
            .transpose()?;
        let node = resource.as_ref().map(model::node);
        node.map_or(Ok(()), |node| {
            model::expect_type(node.type_name(), resource_type)
        })?;
        let own = node.and_then(|node| node.get_str("id"));
        if action == Action::Create || id.is_some() {
            request.query.clone().finish("this write", request.prefer)?;
        }
        let (id, criteria) = match (action, id) {
            (Action::Create, _) => {
                let criteria = request
                    .conditions
                    .if_none_exist
                    .as_deref()
                    .map(|text| if_none_exist(text, resource_type));
                (Some(new_id()), criteria.transpose()?)
            }
            (Action::Update, Some(id)) if own != Some(id) => {
                let found = own.map_or("none".into(), quoted);
                return Err(Failure::invalid(format!(
                    "The resource must have the URL's id, \"{id}\", and has {found}"
                )));
            }
            (_, Some(id)) => (Some(id.to_owned()), None),
            (_, None) => (own.map(String::from), Some(request.query.clone())),
        };
        let (conditions, returns) = (request.conditions.clone(), request.prefer.returns);
        Ok(Self {
            action,
            resource_type,
            id,
            criteria,
            resource,
            conditions,
            returns,
            remarks: Report::default(),
        })
    }

    /// The resource, unless it is a Bundle, whose references are among its own entries.
    pub fn referrer(&mut self) -> Option<&mut Resource> {
        self.resource
            .as_mut()
            .filter(|_| self.resource_type != "Bundle")
    }

    pub fn perform(mut self, cx: Context<'_>) -> Result<Reply> {
        self.validate(cx)?;
        cx.write(|writer| {
            let place = self.locate(cx, writer.reader)?;
            self.apply(writer, &place)
        })
    }

    /// Judges the resource as it would be stored: the server's id, version and time replace the client's.
    pub fn validate(&mut self, cx: Context<'_>) -> Result<()> {
        let Some(resource) = &mut self.resource else {
            return Ok(());
        };
        model::stamp(
            resource,
            &self.id.clone().unwrap_or_else(new_id),
            1,
            Instant::now(),
        );
        self.remarks = cx.service.validator.validate(resource);
        if self.remarks.is_valid() {
            return Ok(());
        }
        // R5 gives 400 for a break of the base rules, and 422 for one of a profile.
        let only_profiles = self.remarks.errors().all(|issue| issue.profile().is_some());
        let status = if only_profiles {
            StatusCode::UNPROCESSABLE_ENTITY
        } else {
            StatusCode::BAD_REQUEST
        };
        Err(Failure::report(status, &self.remarks))
    }

    pub fn locate(&self, cx: Context<'_>, reader: Reader<'_>) -> Result<Place> {
        let resource_type = self.resource_type;
        let Some(criteria) = &self.criteria else {
            return Ok(self.id.clone().map_or(Place::Nowhere, Place::Write));
        };
        Ok(
            match (
                self.action,
                find_one(cx, reader, resource_type, criteria)?,
                &self.id,
            ) {
                (Action::Delete, found, _) => found.map_or(Place::Nowhere, Place::Write),
                (Action::Create, Some(found), _) => Place::Found(found),
                (Action::Update, Some(found), Some(own)) if found != *own => {
                    let message = format!(
                        "The criteria find {resource_type}/{found}, and the resource has another id"
                    );
                    return Err(Failure::invalid(message));
                }
                (Action::Update, Some(found), _) => Place::Write(found),
                (_, None, Some(own))
                    if reader
                        .current(resource_type, own)?
                        .is_some_and(|last| last.body.is_some()) =>
                {
                    let message =
                        format!("{resource_type}/{own} exists, and does not meet the criteria");
                    return Err(Failure::new(StatusCode::CONFLICT, "conflict", message));
                }
                (_, None, own) => Place::Write(own.clone().unwrap_or_else(new_id)),
            },
        )
    }

    pub fn apply(&mut self, writer: &Writer<'_>, place: &Place) -> Result<Reply> {
        let resource_type = self.resource_type;
        let previous = place
            .id()
            .map(|id| writer.reader.current(resource_type, id))
            .transpose()?
            .flatten();
        let live = previous
            .as_ref()
            .filter(|last| last.body.is_some())
            .map(|last| last.number);
        if self.action != Action::Create {
            check_preconditions(&self.conditions, live)?;
        }
        let (method, status) = match (self.action, live) {
            (Action::Delete, _) => ("DELETE", StatusCode::NO_CONTENT),
            (Action::Create, None) => ("POST", StatusCode::CREATED),
            (Action::Update, None) => ("PUT", StatusCode::CREATED),
            (_, Some(_)) => ("PUT", StatusCode::OK),
        };
        let id = match place {
            Place::Write(id) if self.action != Action::Delete || live.is_some() => id,
            _ => return Ok(self.reply(status, previous, "Nothing was changed")),
        };
        let number = previous.as_ref().map_or(1, |last| last.number + 1);
        let mut content = None;
        if let Some(resource) = &mut self.resource {
            check_whole(resource, previous.as_ref())?;
            model::stamp(resource, id, number, writer.now);
            let (entry, failed) = extract(model::node(resource));
            if !failed.is_empty() {
                let message = format!("The resource cannot be indexed for: {}", failed.join(", "));
                return Err(Failure::new(
                    StatusCode::UNPROCESSABLE_ENTITY,
                    "processing",
                    message,
                ));
            }
            content = Some((resource.to_json(), entry));
        }
        let previous = previous.as_ref();
        let change = Change {
            resource_type,
            id,
            previous,
            number,
            method,
            status: status.as_u16(),
            content,
        };
        let version = writer.append(change)?;
        let done = if self.action == Action::Delete {
            "Deleted"
        } else {
            "Stored"
        };
        Ok(self.reply(
            status,
            Some(version),
            &format!("{done} {resource_type}/{id}"),
        ))
    }

    fn reply(&self, mut status: StatusCode, mut version: Option<Version>, summary: &str) -> Reply {
        let json = version.as_mut().and_then(|version| version.body.take());
        let stored = version.as_ref().filter(|_| json.is_some());
        let location = stored.map(|version| {
            format!(
                "{}/{}/_history/{}",
                self.resource_type, version.id, version.number
            )
        });
        let content = match (self.returns, json) {
            (Some(Return::Outcome), _) => {
                if status == StatusCode::NO_CONTENT {
                    status = StatusCode::OK;
                }
                let summary = model::success(summary);
                Content::Outcome(model::outcome(
                    [summary]
                        .into_iter()
                        .chain(self.remarks.issues().iter().cloned()),
                ))
            }
            (Some(Return::Minimal), _) | (_, None) => Content::Nothing,
            (_, Some(json)) => Content::Resource(json),
        };
        let version = version.map(|version| (version.number, version.updated));
        Reply {
            location,
            version,
            ..Reply::new(status, content)
        }
    }
}

/// The header holds a query. Some clients put the type, or a whole URL, before it.
fn if_none_exist(text: &str, resource_type: &str) -> Result<Query> {
    let query = match text.split_once('?').filter(|(path, _)| !path.contains('=')) {
        Some((path, query))
            if path.is_empty() || path.rsplit('/').next() == Some(resource_type) =>
        {
            query
        }
        Some(_) => {
            return Err(Failure::bad_value(
                "If-None-Exist",
                text,
                &format!("a search of {resource_type}"),
            ));
        }
        None => text,
    };
    Ok(Query::parse(query.as_bytes())?.without_format())
}

/// `live` is the number of the current version, unless that is a deletion.
fn check_preconditions(conditions: &Conditions, live: Option<i64>) -> Result<()> {
    let names_live = |tags: &String| live.is_some_and(|number| names_version(tags, number));
    let header = if conditions
        .if_match
        .as_ref()
        .is_some_and(|tags| !names_live(tags))
    {
        "If-Match"
    } else if conditions.if_none_match.as_ref().is_some_and(names_live) {
        "If-None-Match"
    } else {
        return Ok(());
    };
    let state = live.map_or("does not exist".into(), |number| {
        format!("is at version {number}")
    });
    Err(Failure::new(
        StatusCode::PRECONDITION_FAILED,
        "conflict",
        format!("{header} fails: the resource {state}"),
    ))
}

/// What `_summary` or `_elements` gave must not replace the whole resource.
fn check_whole(resource: &Resource, previous: Option<&Version>) -> Result<()> {
    let is_subset = |resource: &Resource| {
        let mut tags = model::node(resource)
            .all("meta")
            .flat_map(|meta| meta.all("tag"));
        tags.any(|tag| tag.get_str("code") == Some("SUBSETTED"))
    };
    match previous.and_then(|last| last.body.as_deref()) {
        Some(json) if is_subset(resource) && !is_subset(&model::stored(json)?) => {
            let message = "The resource has the tag SUBSETTED, so it would erase what it leaves out. Read all of it first";
            Err(Failure::new(
                StatusCode::UNPROCESSABLE_ENTITY,
                "business-rule",
                message,
            ))
        }
        _ => Ok(()),
    }
}
