//! `$meta`, `$meta-add` and `$meta-delete`.

use std::collections::HashSet;

use fhir_core::unstable::json::to_json;
use fhir_core::unstable::model::Node;

use super::arguments::Arguments;
use crate::access::Reader;
use crate::failure::{Failure, Result};
use crate::json::Object;
use crate::model::Resource;
use crate::rest::Context;
use crate::rest::read::fetch;
use crate::rest::reply::Reply;
use crate::rest::request::Request;

const LABELS: [&str; 3] = ["profile", "security", "tag"];

pub(crate) fn perform(
    cx: Context<'_>,
    reader: Reader<'_>,
    (resource_type, id, version): (Option<&str>, Option<&str>, Option<&str>),
    request: &Request<'_>,
) -> Result<Reply> {
    Arguments::read(cx, request)?.finish("$meta", request.prefer)?;
    if let Some((resource_type, id)) = resource_type.zip(id) {
        let (resource, _) = cx.stored(&fetch(reader, resource_type, id, version)?.1)?;
        return Ok(Reply::resource(of_resource(Some(&resource))));
    }
    let labels = reader.labels(resource_type)?;
    let add = |meta: Object, element| {
        meta.list(
            element,
            labels
                .iter()
                .filter(|(own, _)| own == element)
                .map(|(_, json)| json),
        )
    };
    let meta = (!labels.is_empty()).then(|| LABELS.into_iter().fold(Object::new(), add).finish());
    Ok(Reply::resource(returning(meta)))
}

/// The Parameters that returns a resource's `meta`.
pub(crate) fn of_resource(resource: Option<&Resource>) -> String {
    returning(
        resource
            .and_then(|resource| resource.node().get("meta"))
            .map(to_json),
    )
}

/// Adds to a resource, or removes from it, the labels in the `meta` of a Parameters.
pub(crate) fn relabel(resource: &mut Resource, parameters: Node<'_>, is_added: bool) -> Result<()> {
    let mut all = parameters.all("parameter");
    let only = all
        .next()
        .filter(|first| first.get_str("name") == Some("meta") && all.next().is_none());
    let given = only
        .and_then(|parameter| parameter.get("value"))
        .filter(|value| value.ty().name() == "Meta");
    let wrong = || {
        Failure::invalid(
            "The body must be a Parameters with one parameter, meta, that has a valueMeta",
        )
    };
    let given = given.ok_or_else(wrong)?;
    let mut meta = resource.node_mut().into_child("meta").ok_or_else(wrong)?;
    // Labels are the same whatever their displays and versions.
    let identity = |label: Node<'_>| {
        [
            label.as_str(),
            label.get_str("system"),
            label.get_str("code"),
        ]
        .map(|part| part.map(String::from))
    };
    for element in LABELS {
        let field = meta.named(element).ok_or_else(wrong)?;
        if is_added {
            let mut known: HashSet<_> = field.iter().map(identity).collect();
            for label in given
                .all(element)
                .filter(|label| known.insert(identity(*label)))
            {
                field.add(0).copy_from(label);
            }
        } else {
            let unwanted: HashSet<_> = given.all(element).map(identity).collect();
            field.retain(|_, label| !unwanted.contains(&identity(label)));
        }
    }
    Ok(())
}

fn returning(meta: Option<String>) -> String {
    // `return` is required, and FHIR allows no empty element.
    let meta = meta.unwrap_or_else(|| {
        let reason = Object::new().text(
            "url",
            "http://hl7.org/fhir/StructureDefinition/data-absent-reason",
        );
        Object::new()
            .list(
                "extension",
                [reason.text("valueCode", "not-applicable").finish()],
            )
            .finish()
    });
    let result = Object::new().text("name", "return").raw("valueMeta", &meta);
    Object::resource("Parameters")
        .list("parameter", [result.finish()])
        .finish()
}
