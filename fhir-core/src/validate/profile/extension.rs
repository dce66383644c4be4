//! An extension against its definition.

use super::{ProfileCheck, rule};
use crate::model::Node;
use crate::profile::registry::Lookup;
use crate::profile::rules::{ElementRules, Rules};
use crate::profile::{Profile, SlicingRules};
use crate::validate::{Place, Walk};

/// The definition that an extension's URL names. A part's bare name names none.
pub(super) fn definition_of<'a>(lookup: Lookup<'a>, extension: Node<'_>) -> Option<&'a Profile> {
    lookup.by_url(extension.get_str("url").filter(|url| url.contains(':'))?)
}

/// Holds an extension to the definition of its URL, and says whether there is one.
pub(crate) fn check_extension<'a>(walk: &mut Walk<'a>, place: &Place<'_, 'a>) -> bool {
    let mut check = ProfileCheck::new(walk);
    let Some(profile) = definition_of(check.lookup, place.node) else {
        return false;
    };
    check.profile(place, profile, &[]);
    true
}

impl<'a> ProfileCheck<'_, 'a> {
    /// Holds an extension to its definition.
    #[inline(never)]
    pub(super) fn extension(&mut self, place: &Place<'_, 'a>, rules: &'a Rules) {
        self.unless_revised(place, rules.has_revised_content, |check| {
            check.value(place, &rules.root);
            if !rules.orphan {
                check.parts(place, &rules.root);
            }
        });
        if let Some(holder) = place.parent {
            self.unless_revised(place, rules.has_revised_context, |check| {
                check.placement(place, holder, rules)
            });
        }
    }

    /// Runs `check`. What it refuses is only a warning if HL7 has revised those rules.
    fn unless_revised(
        &mut self,
        place: &Place<'_, 'a>,
        is_revised: bool,
        check: impl Fn(&mut Self),
    ) {
        let cause = is_revised.then(|| self.first_error(&check)).flatten();
        let Some(cause) = cause else {
            return check(self);
        };
        let reason = format!(
            "{}'s refuses it ({cause}), but HL7 has revised that in hl7.fhir.uv.extensions.r4, which is not loaded",
            self.walk.release.name
        );
        self.unchecked(place, "its definition", &reason);
    }

    /// A part with a bare name for its URL means nothing unless the extension defines it.
    fn parts(&mut self, place: &Place<'_, 'a>, extension: &'a ElementRules) {
        let Some(slicing) = extension
            .child("extension")
            .and_then(|parts| parts.slicing.as_deref())
        else {
            return;
        };
        let urls = || slicing.slices.iter().map(ElementRules::extension_url);
        if slicing.slices.is_empty() || urls().any(|url| url.is_none()) {
            return;
        }
        for part in place.all("extension") {
            let Some(url) = part.node.get_str("url").filter(|url| !url.contains(':')) else {
                continue;
            };
            match slicing
                .slices
                .iter()
                .find(|slice| slice.extension_url() == Some(url))
            {
                Some(slice) => self.parts(&part, slice),
                // That it is in no slice has been reported.
                None if slicing.rules == SlicingRules::Closed => {}
                None => self.error(&part, rule::EXTENSION_PART, Some(url), || {
                    format!(
                        "is not a part of this extension; it must be one of: {}",
                        urls().flatten().collect::<Vec<_>>().join(" | ")
                    )
                }),
            }
        }
    }
}
