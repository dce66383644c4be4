//! The option that refuses a reference to nothing, and the deletion of what is referred to.

use axum::http::StatusCode;
use fhir_core::unstable::ReferenceForm;

use super::Context;
use crate::access::Writer;
use crate::audit;
use crate::failure::{Failure, Result, quoted};
use crate::model::Resource;
use crate::search::filter::{Filter, TermTest};
use crate::search::reference::{Literal, each_reference};

/// Each of the resource's references to this server must lead to something.
pub(super) fn check_targets(
    cx: Context<'_>,
    writer: &Writer<'_>,
    resource: &Resource,
) -> Result<()> {
    let mut references = Vec::new();
    each_reference(resource.node(), &mut |text, is_reference| {
        references.extend(is_reference.then_some(text))
    });
    references.sort_unstable();
    references.dedup();
    for text in references {
        let url = text
            .split('#')
            .next()
            .filter(|url| !url.is_empty())
            .unwrap_or(text);
        let is_sound = match (Literal::parse(cx.catalog(), url), ReferenceForm::parse(url)) {
            (Some(url), _) if url.is_local(cx.base) => {
                let number = url.version.map(|version| version.parse().unwrap_or(0));
                writer.has_target(url.resource_type, url.id, number)?
            }
            (_, ReferenceForm::Local(_)) => true,
            (_, ReferenceForm::Restful(url)) => !url.base.is_empty(),
            (_, ReferenceForm::Absolute) => !url.starts_with("urn:uuid:"),
            (_, ReferenceForm::Conditional { .. }) => {
                let message = "is conditional, which only a transaction can resolve";
                let message = format!("The reference {} {message}", quoted(text));
                return Err(Failure::unprocessable("not-found", message));
            }
            _ => false,
        };
        if !is_sound {
            return Err(Failure::unprocessable(
                "not-found",
                format!("The reference {} leads to nothing", quoted(text)),
            ));
        }
    }
    Ok(())
}

/// No current resource may refer to one that has just been removed.
pub(crate) fn check_unreferenced(
    cx: Context<'_>,
    writer: &Writer<'_>,
    resource_type: &'static str,
    id: &str,
) -> Result<()> {
    let test = TermTest::Literal {
        base: None,
        resource_type: Some(resource_type),
        id: id.into(),
        version: None,
    };
    let mut types = cx.catalog().served.clone();
    types.retain(|name| *name != "Bundle");
    let filters = vec![
        Filter::Terms(cx.catalog().reference_keys(&types), vec![test]),
        // What has once been read could otherwise never be deleted.
        audit::own_events().negated(),
    ];
    let Some(sequence) = writer.any_referrer(filters)? else {
        return Ok(());
    };
    let message = match writer.reader.address_at(sequence)? {
        Some((name, own)) => format!("{name}/{own} refers to {resource_type}/{id}"),
        None => format!("Another resource refers to {resource_type}/{id}"),
    };
    Err(Failure::new(StatusCode::CONFLICT, "conflict", message))
}
