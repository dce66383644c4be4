//! `$meta`.

use fhir_core::unstable::json::to_json;

use super::arguments::Arguments;
use crate::failure::Result;
use crate::json::Object;
use crate::model;
use crate::rest::read::fetch;
use crate::rest::reply::Reply;
use crate::rest::request::Request;
use crate::store::Reader;

pub(crate) fn perform(
    reader: Reader<'_>,
    resource_type: Option<&str>,
    id: Option<&str>,
    request: &Request<'_>,
) -> Result<Reply> {
    Arguments::read(request)?.finish("$meta", request.prefer)?;
    let meta = match resource_type.zip(id) {
        Some((resource_type, id)) => {
            let resource = model::stored(&fetch(reader, resource_type, id, None)?.1)?;
            model::node(&resource).get("meta").map(to_json)
        }
        None => {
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
            (!labels.is_empty()).then(|| {
                ["profile", "security", "tag"]
                    .into_iter()
                    .fold(Object::new(), add)
                    .finish()
            })
        }
    };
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
    Ok(Reply::resource(
        Object::resource("Parameters")
            .list("parameter", [result.finish()])
            .finish(),
    ))
}
