//! Quick proofs that a frequent or costly invariant holds. Where one finds none, FHIRPath decides.

use crate::node::Node;
use crate::validate::reference::Literal;

/// `true` only if the invariant surely holds on the value.
pub(super) type Shortcut = fn(Node<'_>) -> bool;

/// By the name of the type that declares the invariant, and its key.
pub(super) fn find(known: (&str, &str)) -> Option<Shortcut> {
    Some(match known {
        ("DomainResource", "dom-2") => |resource| {
            resource
                .all("contained")
                .all(|inner| inner.get("contained").is_none())
        },
        ("DomainResource", "dom-4") => {
            |resource| contained_meta_lacks(resource, &["versionId", "lastUpdated"])
        }
        ("DomainResource", "dom-5") => |resource| contained_meta_lacks(resource, &["security"]),
        ("Bundle.entry", "bdl-8") => |entry| {
            entry
                .get_str("fullUrl")
                .is_none_or(|url| !url.contains("/_history/"))
        },
        ("ElementDefinition", "eld-19" | "eld-20") => {
            |element| element.get_str("path").is_some_and(is_plain_path)
        }
        ("Extension", "ext-1") => {
            |extension| extension.get("extension").is_some() != extension.get("value").is_some()
        }
        ("Observation", "obs-9") => |specimen| {
            let form = specimen.get_str("reference").map(Literal::parse);
            form.is_none_or(|form| matches!(form, Literal::Restful(url) if url.kind == "Specimen"))
        },
        ("Period", "per-1") => |period| match (period.get_str("start"), period.get_str("end")) {
            (Some(start), Some(end)) => is_in_order(start, end),
            _ => true,
        },
        (_, "cnl-0") => |resource| {
            resource
                .get("name")
                .is_none_or(|name| name.as_str().is_some_and(is_machine_name))
        },
        (_, "cnl-1") => |url| {
            url.as_str()
                .is_some_and(|url| !url.contains(['|', '#', ' ']))
        },
        _ => return None,
    })
}

fn contained_meta_lacks(resource: Node<'_>, names: &[&str]) -> bool {
    let mut metas = resource
        .all("contained")
        .filter_map(|inner| inner.get("meta"));
    metas.all(|meta| names.iter().all(|name| meta.get(name).is_none()))
}

/// Two dateTimes with the same precision and offset sort as their texts do.
fn is_in_order(start: &str, end: &str) -> bool {
    fn offset(text: &str) -> &str {
        let time = text.get(11..).unwrap_or_default();
        time.trim_start_matches(|next: char| !matches!(next, 'Z' | '+' | '-'))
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
