//! The request that starts an export.

use axum::http::StatusCode;

use crate::access::{Permissions, Reader};
use crate::failure::{Failure, Result, quoted};
use crate::instant::Instant;
use crate::operation::arguments::Arguments;
use crate::operation::everything::members;
use crate::rest::Context;
use crate::rest::lookups::Lookups;
use crate::rest::read::fetch;
use crate::rest::reply::Reply;
use crate::rest::request::{Query, Request};
use crate::rest::route::Level;
use crate::search::criterion::Situation;
use crate::search::date::Span;
use crate::search::query::{Search, Within};
use crate::search::reference::Literal;
use crate::store::{Claims, Export, Patients};

const MAX_FILTERS: usize = 200;

/// What lenient handling has left out.
struct Omissions {
    is_lenient: bool,
    messages: Vec<String>,
}

impl Omissions {
    /// The value, unless it is refused. That fails a strict request, and is noted for a lenient one.
    fn accept<T>(&mut self, value: Result<T>) -> Result<Option<T>> {
        match value {
            Err(failure) if self.is_lenient && failure.status.is_client_error() => {
                self.messages.extend(
                    failure
                        .issues
                        .iter()
                        .map(|issue| format!("Left out: {}", issue.details())),
                );
                Ok(None)
            }
            value => value.map(Some),
        }
    }
}

pub(super) fn perform(cx: Context<'_>, level: Level<'_>, request: &Request<'_>) -> Result<Reply> {
    let mut query = Arguments::read(cx, request)?.rest();
    let mut omissions = Omissions {
        is_lenient: request.prefer.lenient,
        messages: Vec::new(),
    };
    if let Some(format) = query.take("_outputFormat")?
        && !matches!(
            format.replace(' ', "+").as_str(),
            "application/fhir+ndjson" | "application/ndjson" | "ndjson"
        )
    {
        return Err(Failure::bad_value(
            "_outputFormat",
            &format,
            "application/fhir+ndjson",
        ));
    }
    let since = query.take_time("_since")?.map(Span::after);
    let until = query.take_time("_until")?.map(Span::at_or_after);
    let (lists, mut types) = (query.take_all("_type"), Vec::new());
    for name in lists.iter().flat_map(|list| list.split(',')) {
        let known = cx.catalog().resource_type(name.trim());
        let known = known.ok_or_else(|| Failure::bad_value("_type", name, "a resource type"));
        let granted = known.and_then(|name| {
            let required = cx
                .access
                .require(cx.catalog(), Permissions::SEARCH, Some(name));
            required.map(|()| name)
        });
        types.extend(omissions.accept(granted)?);
    }
    let types = if lists.is_empty() {
        granted_types(cx)
    } else {
        Some(types)
    };
    let (filters, patients) = cx.read(|reader| {
        let filters = filters(cx, reader, &query.take_all("_typeFilter"), &mut omissions)?;
        Ok((
            filters,
            patients(cx, reader, level, &mut query, &mut omissions)?,
        ))
    })?;
    // One manifest has all the files, so this changes nothing.
    query.take_all("allowPartialManifests");
    for pair in query.0 {
        omissions.accept(Query(vec![pair]).finish("$export", Default::default()))?;
    }
    let path = match level {
        Level::System => String::new(),
        Level::Patients => "/Patient".into(),
        Level::Patient(id) => format!("/Patient/{id}"),
        Level::Group(id) => format!("/Group/{id}"),
    };
    let id = uuid::Uuid::new_v4().to_string();
    let status_url = format!("{}/$export/{id}", cx.base);
    // As a write, it is in order with all others: each is before its time and in it, or after and not.
    cx.write(&Claims::default(), |writer| {
        writer.add_export(Export {
            id: id.clone(),
            started: writer.now,
            snapshot: writer.all_earlier()?,
            since,
            until,
            types: types
                .as_ref()
                .map(|types| types.iter().copied().map(String::from).collect()),
            patients: patients.clone(),
            filters: filters.clone(),
            omissions: omissions.messages.clone(),
            request: request.query.on(&format!("{}{path}/$export", cx.base)),
        })
    })?;
    Ok(
        Reply::success(cx, StatusCode::ACCEPTED, "The export is accepted")
            .header("content-location", status_url),
    )
}

/// `None` if the caller may search every type.
fn granted_types(cx: Context<'_>) -> Option<Vec<&'static str>> {
    let mut types = cx.catalog().served.clone();
    types.retain(|name| cx.access.reaches(cx.catalog(), Permissions::SEARCH, name));
    (types.len() < cx.catalog().served.len()).then_some(types)
}

fn patients(
    cx: Context<'_>,
    reader: Reader<'_>,
    level: Level<'_>,
    query: &mut Query,
    omissions: &mut Omissions,
) -> Result<Option<Patients>> {
    // A patient's token exports its own record, which the index finds without going through the others.
    let own = cx.access.only_patient().map(|id| vec![id.to_owned()]);
    let covered = match level {
        Level::System => return Ok(own.map(Patients::These)),
        Level::Patients => own,
        Level::Patient(id) => {
            Some(fetch(reader, "Patient", id, None).map(|_| vec![id.to_owned()])?)
        }
        Level::Group(id) => Some(members(cx, reader, id)?),
    };
    let (named, mut ids) = (query.take_all("patient"), Vec::new());
    for reference in &named {
        let url = Literal::parse(cx.catalog(), reference);
        let id = url
            .filter(|url| url.resource_type == "Patient" && url.is_local(cx.base))
            .map(|url| url.id.to_owned());
        let is_covered = match (&id, &covered) {
            (Some(id), Some(covered)) => covered.binary_search(id).is_ok(),
            (Some(id), None) => reader.exists("Patient", id)?,
            (None, _) => false,
        };
        let unknown =
            || Failure::bad_value("patient", reference, "a Patient that this export covers");
        ids.extend(omissions.accept(id.filter(|_| is_covered).ok_or_else(unknown))?);
    }
    let ids = if named.is_empty() { covered } else { Some(ids) };
    Ok(Some(ids.map_or(Patients::All, Patients::These)))
}

/// The searches of `_typeFilter`, as they will be applied.
fn filters(
    cx: Context<'_>,
    reader: Reader<'_>,
    values: &[String],
    omissions: &mut Omissions,
) -> Result<Vec<String>> {
    // A comma starts another search only before `Type?`. Any other belongs to a value.
    let mut texts: Vec<String> = Vec::new();
    for (index, piece) in values.iter().flat_map(|value| value.split(',').enumerate()) {
        let starts = piece
            .split_once('?')
            .is_some_and(|(name, _)| cx.catalog().resource_type(name.trim()).is_some());
        match texts.last_mut().filter(|_| index > 0 && !starts) {
            Some(last) => last.extend([",", piece]),
            None => texts.push(piece.trim_start().into()),
        }
    }
    if texts.len() > MAX_FILTERS {
        return Err(Failure::too_costly(format!(
            "An export may have {MAX_FILTERS} searches in _typeFilter"
        )));
    }
    let snapshot = reader.snapshot()?;
    let lookups = Lookups::new(cx, reader, &snapshot);
    let mut filters = Vec::new();
    for text in &texts {
        let search = parse_filter(
            lookups.situation(Instant::now()),
            text,
            omissions.is_lenient,
        );
        let search = search.and_then(|(resource_type, search)| {
            reader.restrict(&search.selection)?;
            Ok((resource_type, search))
        });
        if let Some((resource_type, search)) = omissions.accept(search)? {
            let note = |name: &String| {
                format!(
                    "Left out: the parameter {} of the _typeFilter {}",
                    quoted(name),
                    quoted(text)
                )
            };
            omissions.messages.extend(search.ignored.iter().map(note));
            let criteria: fhir_core::search::Query = search.applied.into_iter().collect();
            filters.push(format!("{resource_type}?{criteria}"));
        }
    }
    Ok(filters)
}

pub(super) fn parse_filter(
    at: Situation<'_>,
    text: &str,
    is_lenient: bool,
) -> Result<(&'static str, Search)> {
    let wrong = || {
        Failure::bad_value(
            "_typeFilter",
            text,
            "a type and criteria, such as Observation?status=final",
        )
    };
    let (name, criteria) = text.split_once('?').ok_or_else(wrong)?;
    let resource_type = at.catalog.served_type(name).ok_or_else(wrong)?;
    let criteria = Query::parse(criteria.as_bytes())?.0;
    let within = Within {
        resource_type: Some(resource_type),
        compartment: None,
    };
    let search = Search::parse(at, within, criteria, is_lenient)?;
    if !search.includes.is_empty() || search.applied.iter().any(|(name, _)| name == "_sort") {
        return Err(wrong());
    }
    Ok((resource_type, search))
}
