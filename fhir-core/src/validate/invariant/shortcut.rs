//! Quick proofs that a frequent or costly invariant holds. Where one finds none, FHIRPath decides.

use crate::base::ReferenceForm;
use crate::model::Node;
use crate::validate::{ElementPlace, Name};

/// `true` only if the invariant surely holds on the value.
pub(super) type Shortcut = fn(&ElementPlace<'_, '_>) -> bool;

/// By the name of the type that declares the invariant, and its key.
pub(super) fn find(known: (&str, &str)) -> Option<Shortcut> {
    Some(match known {
        ("DomainResource", "dom-2") => {
            |resource| all_contained(resource, |inner| inner.get("contained").is_none())
        }
        ("DomainResource", "dom-4") => |resource| {
            all_contained(resource, |inner| {
                meta_lacks(inner, &["versionId", "lastUpdated"])
            })
        },
        ("DomainResource", "dom-5") => {
            |resource| all_contained(resource, |inner| meta_lacks(inner, &["security"]))
        }
        ("Bundle.entry", "bdl-8") => |entry| {
            let url = entry.node.get_str("fullUrl");
            url.is_none_or(|url| !url.contains("/_history/"))
        },
        ("ElementDefinition", "eld-19" | "eld-20") => {
            |element| element.node.get_str("path").is_some_and(is_plain_path)
        }
        ("Extension", "ext-1") => {
            |extension| extension.has(Name::Extension) != extension.has(Name::Value)
        }
        ("Observation", "obs-9") => |specimen| {
            let form = specimen.text(Name::Reference).map(ReferenceForm::parse);
            form.is_none_or(|form| matches!(form, ReferenceForm::Restful(url) if url.resource_type == "Specimen"))
        },
        ("Period", "per-1") => |period| match (period.text(Name::Start), period.text(Name::End)) {
            (Some(start), Some(end)) => is_in_order(start, end),
            _ => true,
        },
        ("QuestionnaireResponse.item", "qrs-2") => |item| has_distinct_answers(item.node),
        (_, "cnl-0") => |resource| {
            let name = resource.node.get("name");
            name.is_none_or(|name| name.as_str().is_some_and(is_machine_name))
        },
        (_, "cnl-1") => |url| {
            let url = url.node.as_str();
            url.is_some_and(|url| !url.contains(['|', '#', ' ']))
        },
        _ => return None,
    })
}

fn all_contained(resource: &ElementPlace<'_, '_>, holds: impl Fn(Node<'_>) -> bool) -> bool {
    !resource.has(Name::Contained) || resource.node.all("contained").all(holds)
}

fn meta_lacks(resource: Node<'_>, names: &[&str]) -> bool {
    let meta = resource.get("meta");
    meta.is_none_or(|meta| names.iter().all(|name| meta.get(name).is_none()))
}

/// Whether, anywhere in `item`, the sibling items that have answers differ in their `linkId`.
/// As written, the rule compares whole subtrees with each other.
fn has_distinct_answers(item: Node<'_>) -> bool {
    let (mut next, mut left, mut ids) = (Some(item), Vec::new(), Vec::new());
    while let Some(holder) = next {
        let has_items = |answer: &Node<'_>| answer.get("item").is_some();
        left.extend(holder.all("answer").filter(has_items));
        ids.clear();
        for item in holder.all("item") {
            ids.extend(item.get("answer").map(|_| item.get_str("linkId")));
            left.push(item);
        }
        ids.sort_unstable();
        if ids.windows(2).any(|pair| pair[0] == pair[1]) {
            return false;
        }
        next = left.pop();
    }
    true
}

/// Two dateTimes with the same precision and offset sort as their texts do.
fn is_in_order(start: &str, end: &str) -> bool {
    fn offset(text: &str) -> &[u8] {
        match text.as_bytes().get(19..).unwrap_or_default() {
            [.., b'Z'] => b"Z",
            time => time.last_chunk::<6>().map_or(time, |offset| offset),
        }
    }
    start.len() == end.len() && start <= end && offset(start) == offset(end)
}

fn is_machine_name(name: &str) -> bool {
    (2..=255).contains(&name.len())
        && name.starts_with(|first: char| first.is_ascii_uppercase())
        && name
            .bytes()
            .all(|byte| byte.is_ascii_alphanumeric() || byte == b'_')
}

/// `Type.element.choice[x]`.
fn is_plain_path(path: &str) -> bool {
    path.split('.').enumerate().all(|(at, step)| {
        let name = if at == 0 {
            step
        } else {
            step.strip_suffix("[x]").unwrap_or(step)
        };
        name.len() <= 64
            && name.starts_with(|first: char| {
                first.is_ascii_lowercase() || (at == 0 && first.is_ascii_uppercase())
            })
            && name.bytes().all(|byte| byte.is_ascii_alphanumeric())
    })
}
