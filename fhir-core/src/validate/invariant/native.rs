//! Invariants that are decided without FHIRPath, as they would be quadratic or need a whole Bundle.

use super::InvariantCheck;
use crate::validate::bundle::EntryRule;
use crate::validate::{ElementPlace, Name, Walk, contained};

#[derive(Clone, Copy)]
pub(super) enum Native {
    ContainedAreUsed,
    HasNarrative,
    LocalReference,
    /// With whether it is for a Bundle of one entry, or of several, where it is not for all.
    Entries(EntryRule, Option<bool>),
}

impl Native {
    /// By the name of the type that declares the invariant, and its key.
    pub fn find(known: (&str, &str)) -> Option<Self> {
        match known {
            ("DomainResource", "dom-3") => Some(Self::ContainedAreUsed),
            ("DomainResource", "dom-6") => Some(Self::HasNarrative),
            ("Reference", "ref-1") => Some(Self::LocalReference),
            // As published, it refuses a PATCH only where that is the one entry.
            ("Bundle", key @ ("bdl-14" | "bdl-14-text")) => {
                EntryRule::find("bdl-14").map(|rule| Self::Entries(rule, Some(key == "bdl-14")))
            }
            ("Bundle", key) => EntryRule::find(key).map(|rule| Self::Entries(rule, None)),
            _ => None,
        }
    }

    #[inline]
    pub fn check<'a>(
        self,
        walk: &mut Walk<'a>,
        place: &ElementPlace<'_, 'a>,
        check: &InvariantCheck,
    ) {
        match self {
            Self::ContainedAreUsed if !place.has(Name::Contained) => {}
            Self::ContainedAreUsed => contained::check_all_used(walk, place, check),
            Self::HasNarrative => {
                let has_one = place
                    .node
                    .get("text")
                    .is_some_and(|text| text.get("div").is_some());
                if !has_one && walk.scope.contained_at.is_none() && !walk.is_unread(place, "text") {
                    check.fail(walk, place, None, "");
                }
            }
            Self::LocalReference => {
                if let Some(text) = place.text(Name::Reference)
                    && let Some(id) = text.strip_prefix('#')
                    && walk.scope.local(id).is_none()
                    && walk.knows_all_contained(place)
                {
                    let cause = match id {
                        "" => "means the container, and this resource is not contained",
                        _ => "matches no contained resource",
                    };
                    check.fail(walk, place, Some(text), cause);
                }
            }
            Self::Entries(rule, is_for_one) => {
                if let Some(cause) = walk
                    .scope
                    .entries
                    .as_ref()
                    .filter(|entries| is_for_one != Some(entries.index().entry_count() != 1))
                    .and_then(|entries| rule.breach(entries.index()))
                {
                    check.fail(walk, place, None, &cause);
                }
            }
        }
    }
}
