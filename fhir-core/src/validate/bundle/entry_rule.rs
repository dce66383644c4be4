//! The `bdl` invariants that range over the entries, decided from the index.

use crate::resolve::{BundleIndex, EntryShape, Method};

#[derive(Clone, Copy)]
pub(in crate::validate) enum EntryRule {
    /// Holds of each entry, given the Bundle's type.
    Each(fn(&str, EntryShape) -> bool),
    /// A Bundle of this type starts with a resource of that type.
    First(&'static str, &'static str),
    DistinctUrls,
}

impl EntryRule {
    pub fn find(key: &str) -> Option<Self> {
        Some(Self::Each(match key {
            "bdl-2" => |kind, entry| kind == "searchset" || !entry.search,
            "bdl-3" => |kind, entry| entry.request == (is_request(kind) || kind == "history"),
            "bdl-3a" => |kind, entry| {
                !matches!(kind, "document" | "message" | "searchset" | "collection")
                    || (entry.resource && !entry.request && !entry.response)
            },
            "bdl-3b" => |kind, entry| kind != "history" || (entry.response && fits_method(entry)),
            "bdl-3c" => |kind, entry| !is_request(kind) || fits_method(entry),
            "bdl-3d" => |kind, entry| !is_response(kind) || entry.response,
            "bdl-4" => |kind, entry| entry.response == (is_response(kind) || kind == "history"),
            "bdl-7" => return Some(Self::DistinctUrls),
            "bdl-11" => return Some(Self::First("document", "Composition")),
            "bdl-12" => return Some(Self::First("message", "MessageHeader")),
            "bdl-13" => {
                return Some(Self::First(
                    "subscription-notification",
                    "SubscriptionStatus",
                ));
            }
            "bdl-14" => |kind, entry| kind != "history" || entry.method != Method::Patch,
            "bdl-15" => may_be_anonymous_or_has_url,
            _ => return None,
        }))
    }

    /// How the Bundle breaks the rule, if it does.
    pub fn breach(self, index: &BundleIndex) -> Option<String> {
        // A missing or wrong type has been reported.
        let kind = index.bundle_type?;
        match self {
            Self::Each(holds) => {
                let (_, entry) = index
                    .shapes
                    .iter()
                    .find(|(shape, _)| !holds(kind, *shape))?;
                Some(format!(
                    "entry[{entry}] is the first that does not fit a Bundle of the type {kind}"
                ))
            }
            Self::First(bundle, resource) => {
                (kind == bundle && index.knows_first && index.kind(0) != Some(resource))
                    .then(|| format!("does not start with a {resource}"))
            }
            Self::DistinctUrls if kind == "history" => None,
            Self::DistinctUrls => {
                let (earlier, later) = index.first_repeat()?;
                Some(format!(
                    "entry[{later}] has the fullUrl of entry[{earlier}]"
                ))
            }
        }
    }
}

fn is_request(kind: &str) -> bool {
    matches!(kind, "transaction" | "batch")
}

fn is_response(kind: &str) -> bool {
    matches!(kind, "transaction-response" | "batch-response")
}

/// Whether the entry has a method, and a resource just if that sends one.
fn fits_method(entry: EntryShape) -> bool {
    entry.method != Method::Absent && (entry.method != Method::Other) == entry.resource
}

pub(super) fn may_be_anonymous_or_has_url(kind: &str, entry: EntryShape) -> bool {
    entry.full_url || is_request(kind) || is_response(kind) || entry.method == Method::Post
}
