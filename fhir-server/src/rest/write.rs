//! Create, update, patch and delete, and their conditional forms.

use axum::http::StatusCode;
use fhir_resources::Report;

use super::lookups::find_one;
use super::patch::Edit;
use super::read::fetch;
use super::reply::{Content, Reply};
use super::request::{Conditions, Query, Request, Return, names_version};
use super::route::{Action, Target};
use super::{Context, binary, claims, integrity};
use crate::access::{Reader, Writer};
use crate::failure::{Failure, Result, quoted};
use crate::instant::Instant;
use crate::model::{self, Resource};
use crate::operation::meta;
use crate::search::extract::extract;
use crate::store::{Change, Version};

/// A write that has been read, and not yet checked against the store.
pub(super) struct Write {
    pub action: Action,
    pub resource_type: &'static str,
    /// From the URL or the body, or a new one. Criteria that find a resource overrule it.
    pub id: Option<String>,
    pub criteria: Option<Query>,
    pub resource: Option<Resource>,
    /// For an edit, the version that it was worked out from.
    pub basis: Option<Version>,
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
pub(super) fn new_id() -> String {
    uuid::Uuid::now_v7().to_string()
}

pub(super) fn perform(cx: Context<'_>, target: Target<'_>, request: &Request<'_>) -> Result<Reply> {
    super::until_fresh(cx, || {
        let mut write = Write::new(cx, target, request)?;
        write.validate(cx)?;
        write.commit(cx)
    })
}

impl Write {
    pub fn new(cx: Context<'_>, target: Target<'_>, request: &Request<'_>) -> Result<Self> {
        let Target {
            action,
            resource_type,
            id,
        } = target;
        let mut query = request.query.clone();
        let mut basis = None;
        let resource = match action {
            Action::Delete => None,
            _ if action.is_edit() => {
                let edit = Edit::read(cx, action, request)?;
                let (version, json) = cx.read(|reader| current(cx, reader, target, request))?;
                let resource = edit.applied_to(cx, &json)?;
                if resource.node().get_str("id") != Some(&version.id) {
                    return Err(Failure::invalid("A patch cannot change the id"));
                }
                basis = Some(Version {
                    body: Some(json),
                    ..version
                });
                Some(resource)
            }
            _ if resource_type == "Binary" => {
                // Medplum's client names the file, for which a Binary has no place.
                query.take_all("_filename");
                let wrapped = binary::wrap(request, id);
                Some(
                    cx.engine()
                        .received(wrapped.as_ref().map_or(request.body, String::as_bytes))?,
                )
            }
            _ => Some(cx.engine().received(request.body)?),
        };
        let node = resource.as_ref().map(Resource::node);
        node.map_or(Ok(()), |node| {
            model::expect_type(node.type_name(), resource_type)
        })?;
        let own = node.and_then(|node| node.get_str("id"));
        if action == Action::Create || id.is_some() {
            query.clone().finish("this write", request.prefer)?;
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
            (_, None) => (own.map(String::from), Some(query)),
        };
        let (conditions, returns) = (request.conditions.clone(), request.prefer.returns);
        Ok(Self {
            action,
            resource_type,
            id,
            criteria,
            resource,
            basis,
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

    /// Makes the write in a transaction of its own.
    pub fn commit(mut self, cx: Context<'_>) -> Result<Reply> {
        let claims = claims::of(cx, [&self].into_iter());
        cx.write(&claims, |writer| self.finish(cx, writer))
    }

    /// All that a write that stands alone does in its turn.
    pub fn finish(&mut self, cx: Context<'_>, writer: &Writer<'_>) -> Result<Reply> {
        let place = self.locate(cx, writer.reader, self.criteria.as_ref())?;
        let reply = self.apply(cx, writer, &place)?;
        self.check_references(cx, writer, &place).map(|()| reply)
    }

    /// Call this once the write, and all that go with it, are applied.
    pub fn check_references(
        &self,
        cx: Context<'_>,
        writer: &Writer<'_>,
        place: &Place,
    ) -> Result<()> {
        match (place, &self.resource) {
            _ if !cx.service.options.check_references => Ok(()),
            (Place::Write(_), Some(resource)) => integrity::check_targets(cx, writer, resource),
            (Place::Write(id), None) => {
                integrity::check_unreferenced(cx, writer, self.resource_type, id)
            }
            _ => Ok(()),
        }
    }

    /// Judges the resource as it would be stored: the server's id, version and time replace the client's.
    pub fn validate(&mut self, cx: Context<'_>) -> Result<()> {
        let Some(resource) = &mut self.resource else {
            return Ok(());
        };
        resource.stamp(&self.id.clone().unwrap_or_else(new_id), 1, Instant::now());
        self.remarks = cx.engine().validate(resource, cx.deadline);
        cx.check_time()?;
        if self.remarks.is_valid() {
            return Ok(());
        }
        // The specification gives 400 for a break of the base rules, and 422 for one of a profile or by a patch.
        let only_profiles = self.remarks.errors().all(|issue| issue.profile().is_some());
        let status = if only_profiles || self.action.is_edit() {
            StatusCode::UNPROCESSABLE_ENTITY
        } else {
            StatusCode::BAD_REQUEST
        };
        Err(Failure::report(status, &self.remarks))
    }

    /// `criteria` are its own, which a transaction may have rewritten.
    pub fn locate(
        &self,
        cx: Context<'_>,
        reader: Reader<'_>,
        criteria: Option<&Query>,
    ) -> Result<Place> {
        let resource_type = self.resource_type;
        let Some(criteria) = criteria else {
            return Ok(self.id.clone().map_or(Place::Nowhere, Place::Write));
        };
        Ok(
            match (
                self.action,
                find_one(cx, reader, resource_type, criteria)?,
                &self.id,
            ) {
                (Action::Delete, found, _) => found.map_or(Place::Nowhere, Place::Write),
                (Action::Patch, found, own) => Place::Write(
                    found
                        .filter(|id| Some(id) == own.as_ref())
                        .ok_or_else(Failure::stale)?,
                ),
                (Action::Create, Some(found), _) => Place::Found(found),
                (Action::Update, Some(found), Some(own)) if found != *own => {
                    let message = format!(
                        "The criteria find {resource_type}/{found}, and the resource has another id"
                    );
                    return Err(Failure::invalid(message));
                }
                (_, Some(found), _) => Place::Write(found),
                (_, None, Some(own)) if reader.exists(resource_type, own)? => {
                    let message =
                        format!("{resource_type}/{own} exists, and does not meet the criteria");
                    return Err(Failure::new(StatusCode::CONFLICT, "conflict", message));
                }
                (_, None, own) => Place::Write(own.clone().unwrap_or_else(new_id)),
            },
        )
    }

    /// The last version of the resource at its place, which may be a deletion.
    pub fn previous(&self, writer: &Writer<'_>, place: &Place) -> Result<Option<Version>> {
        match place {
            Place::Write(id) => writer.previous(self.action, self.resource_type, id),
            Place::Found(id) => writer.reader.found(self.resource_type, id),
            Place::Nowhere => Ok(None),
        }
    }

    pub fn apply(&mut self, cx: Context<'_>, writer: &Writer<'_>, place: &Place) -> Result<Reply> {
        let resource_type = self.resource_type;
        let previous = self.previous(writer, place)?;
        let live = previous
            .as_ref()
            .filter(|last| last.body.is_some())
            .map(|last| last.number);
        if self.action != Action::Create {
            check_preconditions(&self.conditions, live)?;
        }
        if self.basis.as_ref().is_some_and(|basis| {
            previous
                .as_ref()
                .is_none_or(|last| last.sequence != basis.sequence)
        }) {
            return Err(Failure::stale());
        }
        let (method, status) = match (self.action, live) {
            (Action::Delete, _) => ("DELETE", StatusCode::NO_CONTENT),
            (Action::Create, None) => ("POST", StatusCode::CREATED),
            (_, None) => ("PUT", StatusCode::CREATED),
            (_, Some(_)) => ("PUT", StatusCode::OK),
        };
        let id = match place {
            Place::Write(id) if self.action != Action::Delete || live.is_some() => id,
            _ => return Ok(self.reply(cx, status, previous, "Nothing was changed")),
        };
        let number = previous.as_ref().map_or(1, |last| last.number + 1);
        let (mut json, mut entry) = (None, None);
        if let Some(resource) = &mut self.resource {
            check_whole(cx, resource, previous.as_ref())?;
            resource.stamp(id, number, writer.now);
            let (rows, failed) = extract(cx.catalog(), resource.node());
            if !failed.is_empty() {
                let message = format!("The resource cannot be indexed for: {}", failed.join(", "));
                return Err(Failure::unprocessable("processing", message));
            }
            (json, entry) = (Some(resource.to_json()), Some(rows));
        }
        let content = json.zip(entry.as_ref());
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
            cx,
            status,
            Some(version),
            &format!("{done} {resource_type}/{id}"),
        ))
    }

    fn reply(
        &self,
        cx: Context<'_>,
        mut status: StatusCode,
        mut version: Option<Version>,
        summary: &str,
    ) -> Reply {
        let json = version.as_mut().and_then(|version| version.body.take());
        let stored = version.as_ref().filter(|_| json.is_some());
        let location = stored.map(|version| {
            format!(
                "{}/{}/_history/{}",
                self.resource_type, version.id, version.number
            )
        });
        let content = match (self.returns, json) {
            _ if matches!(self.action, Action::AddLabels | Action::DeleteLabels) => {
                Content::Resource(meta::of_resource(self.resource.as_ref()))
            }
            (Some(Return::Outcome), _) => {
                if status == StatusCode::NO_CONTENT {
                    status = StatusCode::OK;
                }
                let summary = cx.engine().success(summary);
                Content::Outcome(
                    cx.engine().outcome_of(
                        [summary]
                            .into_iter()
                            .chain(self.remarks.issues().iter().cloned()),
                    ),
                )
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

/// The version that an edit is to, and its JSON.
fn current(
    cx: Context<'_>,
    reader: Reader<'_>,
    target: Target<'_>,
    request: &Request<'_>,
) -> Result<(Version, String)> {
    let resource_type = target.resource_type;
    let id = match target.id {
        Some(id) => id.to_owned(),
        None => find_one(cx, reader, resource_type, &request.query)?
            .ok_or_else(|| Failure::not_found(format!("No {resource_type} meets the criteria")))?,
    };
    let (version, json) = fetch(reader, resource_type, &id, None)?;
    check_preconditions(&request.conditions, Some(version.number))?;
    Ok((version, json))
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
fn check_whole(cx: Context<'_>, resource: &Resource, previous: Option<&Version>) -> Result<()> {
    let is_subset = |resource: &Resource| {
        let mut tags = resource.node().all("meta").flat_map(|meta| meta.all("tag"));
        tags.any(|tag| tag.get_str("code") == Some("SUBSETTED"))
    };
    match previous.and_then(|last| last.body.as_deref()) {
        Some(json) if is_subset(resource) && !is_subset(&cx.stored(json)?.0) => {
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
