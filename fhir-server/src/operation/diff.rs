//! `$diff` and `_diff`: the FHIRPath Patch that turns `from` into `to`.

use fhir_core::unstable::diff;

use super::arguments::Arguments;
use crate::access::Reader;
use crate::failure::{Failure, Result, quoted};
use crate::model::Resource;
use crate::rest::Context;
use crate::rest::read::fetch;
use crate::rest::reply::Reply;
use crate::rest::request::Request;
use crate::search::reference::Literal;

pub(crate) fn perform(cx: Context<'_>, reader: Reader<'_>, request: &Request<'_>) -> Result<Reply> {
    let mut arguments = Arguments::read(cx, request)?;
    let mut any_stored = false;
    let mut side = |name: &str| match (arguments.take_resource(name), arguments.values.take(name)?)
    {
        (Some(json), None) => cx.engine().received(json.as_bytes()),
        (None, Some(reference)) => {
            let literal = Literal::parse(cx.catalog(), &reference)
                .filter(|literal| literal.is_local(cx.base));
            let literal = literal.ok_or_else(|| {
                Failure::bad_value(name, &reference, "Type/id or Type/id/_history/version")
            })?;
            any_stored = true;
            cx.stored_whole(&fetch(reader, literal.resource_type, literal.id, literal.version)?.1)
        }
        _ => Err(Failure::invalid(format!(
            "{name} must be given once, as a resource or a reference"
        ))),
    };
    let (mut from, mut to) = (side("from")?, side("to")?);
    arguments.finish("$diff", request.prefer)?;
    if any_stored {
        unstamp(&mut from);
        unstamp(&mut to);
    }
    let mut patch = cx.engine().received(br#"{"resourceType":"Parameters"}"#)?;
    diff(from.node(), to.node(), patch.node_mut()).map_err(|_| {
        let (from, to) = (
            quoted(from.node().type_name()),
            quoted(to.node().type_name()),
        );
        Failure::invalid(format!(
            "Both resources must be of one known type, and are {from} and {to}"
        ))
    })?;
    Ok(Reply::resource(patch.to_json()))
}

/// Removes the version and its time, which differ between any two stored versions.
fn unstamp(resource: &mut Resource) -> Option<()> {
    let mut node = resource.node_mut();
    let field = node.named("meta")?;
    let mut meta = field.get_mut(0)?;
    for name in ["versionId", "lastUpdated"] {
        meta.named(name)?.truncate(0);
    }
    field.retain(|_, meta| meta.present() != 0);
    Some(())
}
