//! What the prose asks of one entry.

use super::entry_rule::may_be_anonymous_or_has_url;
use crate::base::{RestfulUrl, is_absolute};
use crate::resolve::EntryShape;
use crate::validate::{Place, Walk, rule};

#[inline(never)]
pub(super) fn check<'a>(walk: &mut Walk<'a>, entry: &Place<'_, 'a>) {
    let kind = walk
        .scope
        .entries
        .as_ref()
        .and_then(|entries| entries.index().bundle_type);
    let resource = entry
        .get("resource")
        .filter(|resource| !walk.is_placeholder(resource));
    match entry.get_str("fullUrl") {
        Some((at, url)) => full_url(walk, entry, &at, url, resource.as_ref()),
        None if !walk.release.differences.has_full_url_invariant
            && resource.is_some_and(|resource| resource.node.type_name() != "OperationOutcome")
            && kind.is_some_and(|kind| {
                !may_be_anonymous_or_has_url(kind, EntryShape::of(entry.node))
            })
            && !walk.is_unread(entry, "fullUrl") =>
        {
            walk.error(
                entry,
                rule::FULL_URL,
                None,
                "needs a fullUrl, as it is not in a transaction or a batch",
            );
        }
        None => {}
    }
    if let (Some(resource), Some("searchset")) = (resource, kind) {
        search_result(walk, entry, &resource);
    }
}

fn full_url<'a>(
    walk: &mut Walk<'a>,
    entry: &Place<'_, 'a>,
    at: &Place<'_, 'a>,
    url: &str,
    resource: Option<&Place<'_, 'a>>,
) {
    if !is_absolute(url) {
        return walk.error(
            at,
            rule::FULL_URL,
            Some(url),
            "must be an absolute URL, or a urn:uuid: or urn:oid:",
        );
    }
    let restful = RestfulUrl::parse(url)
        .filter(|url| url.is_valid() && walk.release.has_resource_type(url.resource_type));
    let (Some(restful), Some(resource)) = (restful, resource) else {
        return;
    };
    let is_created = entry
        .node
        .get("request")
        .and_then(|request| request.get_str("method"))
        .is_some_and(|method| matches!(method, "POST" | "PATCH"));
    let message = match resource.node.get_str("id") {
        // A PATCH holds the change, and not the resource that the URL names.
        _ if is_created && matches!(resource.node.type_name(), "Binary" | "Parameters") => return,
        _ if restful.resource_type != resource.node.type_name() => {
            "must end in the type and the id of its resource, and has another type"
        }
        Some(id) if id != restful.id => {
            "must end in the type and the id of its resource, and has another id"
        }
        None if !is_created && !walk.is_unread(resource, "id") => {
            "ends in an id, so its resource must have that id"
        }
        _ => return,
    };
    walk.error(at, rule::FULL_URL, Some(url), message);
}

fn search_result<'a>(walk: &mut Walk<'a>, entry: &Place<'_, 'a>, resource: &Place<'_, 'a>) {
    let mode = entry
        .node
        .get("search")
        .and_then(|search| search.get_str("mode"));
    let is_outcome = resource.node.type_name() == "OperationOutcome";
    if mode == Some("outcome") && !is_outcome {
        walk.error(
            resource,
            rule::BUNDLE_SEARCH,
            None,
            "must be an OperationOutcome, as its search mode is \"outcome\"",
        );
    } else if mode.is_some()
        && !is_outcome
        && resource.node.get_str("id").is_none()
        && !walk.is_unread(resource, "id")
    {
        walk.error(
            resource,
            rule::BUNDLE_SEARCH,
            None,
            "is the result of a search, so it needs an id",
        );
    }
}
