//! What a write claims before it begins, so that writers that run at the same time stay exact.

use fhir_core::search::Token;

use super::Context;
use super::request::Query;
use super::route::Action;
use super::write::Write;
use crate::search::definition::Kind;
use crate::search::extract::extract;
use crate::search::reference::{Literal, each_reference};
use crate::store::Claims;

/// The claims of writes that share a transaction.
pub(super) fn of<'a>(cx: Context<'_>, writes: impl ExactSizeIterator<Item = &'a Write>) -> Claims {
    let mut claims = Claims {
        versions: writes.len(),
        ..Claims::default()
    };
    if cx.service.store.is_concurrent() {
        writes.for_each(|write| add(cx, write, &mut claims));
    }
    claims
}

fn add(cx: Context<'_>, write: &Write, claims: &mut Claims) {
    let resource_type = write.resource_type;
    let own = |text: String| (resource_type, text);
    claims.types.insert(resource_type);
    if write.action != Action::Create {
        claims.resources.extend(write.id.clone().map(own));
    }
    match write
        .criteria
        .as_ref()
        .map(|criteria| identifiers(cx, write, criteria))
    {
        Some(Some(values)) => claims.identifiers.extend(values.into_iter().map(own)),
        Some(None) => claims.searched.extend([resource_type]),
        None => {}
    }
    match &write.resource {
        _ if !cx.service.options.check_references => {}
        Some(resource) => each_reference(resource.node(), &mut |text, _| {
            let url = Literal::parse(cx.catalog(), text.split('#').next().unwrap_or(text));
            claims.targets.extend(url.map(|url| url.resource_type));
        }),
        None => claims.removed.extend([resource_type]),
    }
}

/// An identifier that all matches of the criteria have, and those of the resource. If one conditional
/// write can change what another finds, the two have one of these in common.
fn identifiers(cx: Context<'_>, write: &Write, criteria: &Query) -> Option<Vec<String>> {
    let parameter = cx.catalog().find(write.resource_type, "identifier");
    let keys = &parameter
        .filter(|one| one.definition.kind == Kind::Token)?
        .keys;
    let single = |(name, text): &(String, String)| {
        let token: Token = text
            .parse()
            .ok()
            .filter(|_| name == "identifier" && !text.contains(','))?;
        token.code().map(str::to_lowercase)
    };
    let mut values = vec![criteria.0.iter().find_map(single)?];
    if let Some(resource) = &write.resource {
        let (entry, _) = extract(cx.catalog(), resource.node());
        let terms = entry
            .terms
            .into_iter()
            .filter(|(key, _)| keys.contains(key));
        values.extend(terms.map(|(_, term)| term.value));
    }
    Some(values)
}
