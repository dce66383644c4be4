//! A Questionnaire against one that it says it extends or complies with.
//!
//! Of the two, one is the narrower: each response to it must be valid for the wider. That is the derived
//! one for `compliesWith`, and its base for `extends`.

use foldhash::HashSet;

use super::form::Form;
use super::item::{Item, Openness};
use crate::base::{CORE, shortened};
use crate::validate::{Place, Walk, rule};

/// How many Questionnaires one is compared with.
const MOST_BASES: usize = 16;

struct Derivation<'d> {
    own: &'d Form,
    base: &'d Form,
    complies: bool,
    /// `it extends URL`, for messages.
    claim: String,
}

pub fn check<'a>(walk: &mut Walk<'a>, place: &Place<'_, 'a>, own: &Form) {
    let claims = place.all("derivedFrom").filter_map(|named| {
        let is_type = |url: &str| url.strip_prefix(CORE) == Some("questionnaire-derivationType");
        let mut extensions = named.node.all("extension");
        let stated = extensions
            .find(|it| it.get_str("url").is_some_and(is_type))?
            .get("value")?;
        let code = stated.get_str("code").or(stated.as_str())?;
        matches!(code, "extends" | "compliesWith").then_some((named, code == "compliesWith"))
    });
    for (count, (named, complies)) in claims.enumerate() {
        let url = named.node.as_str();
        if count >= MOST_BASES {
            let message = format!("was not checked: only {MOST_BASES} derivations are");
            walk.warn(&named, rule::NOT_CHECKED, url, message);
        } else if let Some(base) = walk.named::<Form>(&named) {
            let verb = if complies { "complies with" } else { "extends" };
            let derivation = Derivation {
                own,
                base: &base,
                complies,
                claim: format!(
                    "the Questionnaire {verb} {}",
                    shortened(url.unwrap_or_default())
                ),
            };
            derivation.items(walk, place, 0, 0);
        }
    }
}

impl Derivation<'_> {
    fn refuse<'a>(&self, walk: &mut Walk<'a>, place: &Place<'_, 'a>, item: &Item, fault: &str) {
        let message = format!("{fault}, though {}", self.claim);
        walk.error(
            place,
            rule::QUESTIONNAIRE_DERIVATION,
            Some(&item.link_id),
            message,
        );
    }

    /// Compares the children of the two forms' items at `own` and `base`.
    fn items<'a>(&self, walk: &mut Walk<'a>, place: &Place<'_, 'a>, own: usize, base: usize) {
        let (mut met, mut latest) = (HashSet::default(), 0);
        for (child, at) in place.all("item").zip(self.own.children(own)) {
            let item = &self.own.items[at];
            match self.base.child(base, &item.link_id) {
                Some(other) if met.insert(other) => {
                    if other < latest {
                        self.refuse(walk, &child, item, "is in another order than in the base");
                    }
                    latest = latest.max(other);
                    self.item(walk, &child, item, &self.base.items[other]);
                    self.items(walk, &child, at, other);
                }
                // `que-2` reports a repeated linkId.
                Some(_) => {}
                None if self.complies && item.kind != "display" => {
                    self.refuse(walk, &child, item, "is not in the base");
                }
                None if item.is_required && item.conditions.is_empty() => {
                    self.refuse(walk, &child, item, "is required, and is not in the base");
                }
                None => {}
            }
        }
        for other in self
            .base
            .children(base)
            .filter(|other| !met.contains(other))
        {
            let item = &self.base.items[other];
            if item.is_required || !self.complies {
                self.refuse(walk, place, item, "is an item of the base that is missing");
            }
        }
    }

    #[inline(never)]
    fn item<'a>(&self, walk: &mut Walk<'a>, place: &Place<'_, 'a>, own: &Item, base: &Item) {
        let (narrow, wide) = if self.complies {
            (own, base)
        } else {
            (base, own)
        };
        let mut refuse = |field: &str, fault: &str| {
            self.refuse(walk, &place.get(field).unwrap_or(*place), own, fault);
        };
        let (more, fewer) = if self.complies {
            ("more", "fewer")
        } else {
            ("fewer", "more")
        };
        if own.kind != base.kind && !(narrow.kind == "choice" && wide.kind == "open-choice") {
            refuse(
                "type",
                &format!("has the type \"{}\" in the base", shortened(&base.kind)),
            );
        }
        let most = |item: &Item| {
            if item.repeats {
                item.max_occurs.unwrap_or(usize::MAX)
            } else {
                1
            }
        };
        if most(narrow) > most(wide) {
            refuse(
                "repeats",
                &format!("allows {more} answers or repetitions than in the base"),
            );
        }
        let least = |item: &Item| item.min_occurs.max(item.is_required.into());
        if least(narrow) < least(wide) {
            refuse(
                "required",
                &format!("requires {fewer} answers or repetitions than in the base"),
            );
        }
        let length = |item: &Item| {
            item.limits
                .as_ref()
                .and_then(|it| it.constraints.max_length)
                .unwrap_or(u32::MAX)
        };
        if length(narrow) > length(wide) {
            refuse(
                "maxLength",
                &format!("allows {more} characters than in the base"),
            );
        }
        let options = &narrow.options.values;
        let is_listed = !wide.options.values.is_empty() && wide.openness == Openness::Closed;
        let has_others = (options.is_empty() && narrow.codes.is_none())
            || narrow.openness != Openness::Closed
            || options
                .keys()
                .any(|option| wide.options.find(option).is_none());
        if is_listed && has_others {
            let fault = if self.complies {
                "allows an answer that the base does not"
            } else {
                "lacks an answer that the base allows"
            };
            refuse("answerOption", fault);
        } else if let Some(codes) = wide
            .codes
            .as_ref()
            .or(narrow.codes.as_ref().filter(|_| is_listed))
            && narrow.codes.as_ref().map(|it| &it.url) != wide.codes.as_ref().map(|it| &it.url)
        {
            let message = format!(
                "was not checked against the base's answers: only one has the value set {}",
                shortened(&codes.url)
            );
            walk.warn(place, rule::NOT_CHECKED, Some(&own.link_id), message);
        }
    }
}
