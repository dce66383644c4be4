//! A narrative against a profile's `narrative-language-control` and `narrative-source-control`.

use super::{ProfileCheck, resource_of, rule};
use crate::base::{alternatives, shortened};
use crate::profile::definition::NarrativeControl;
use crate::validate::Place;
use crate::validate::narrative::Outline;

/// Whether a section in the language `found` serves for `wanted`: `en-GB` does for `en`.
fn serves(found: &str, wanted: &str) -> bool {
    found
        .split_at_checked(wanted.len())
        .is_some_and(|(start, rest)| {
            start.eq_ignore_ascii_case(wanted) && (rest.is_empty() || rest.starts_with('-'))
        })
}

impl<'a> ProfileCheck<'_, 'a> {
    #[inline(never)]
    pub(super) fn narrative(&mut self, place: &Place<'_, 'a>, control: &NarrativeControl) {
        let div = place.get("div").unwrap_or(*place);
        let Some(text) = div
            .node
            .as_str()
            .filter(|_| div.node.ty().name() == "xhtml")
        else {
            return;
        };
        let Outline {
            languages,
            unsourced,
        } = Outline::of(text);
        for code in &control.languages {
            let own = || resource_of(place)?.node.get_str("language");
            let message = match (code.as_str(), languages.is_empty()) {
                ("_no", true) | ("_yes", false) => continue,
                ("_no", false) => format!("must have no sections by language, and has: {}", shortened(&alternatives(languages.iter().copied()))),
                ("_yes", true) => "must have sections by language: a div with `lang` for each".to_owned(),
                (stated, _) => match if stated == "_resource" { own() } else { Some(stated) } {
                    Some(wanted) if languages.iter().any(|found| serves(found, wanted)) => continue,
                    Some(wanted) => format!("must have a section in the language {}", shortened(wanted)),
                    None => "must have a section in the resource's language, and the resource states none".to_owned(),
                },
            };
            self.error(&div, rule::NARRATIVE_CONTROL, None, || message);
        }
        if let Some((severity, text)) = control.source.zip(unsourced) {
            let message =
                "is in no element with the class of its source: boilerplate | generated | original";
            self.report(
                &div,
                severity,
                rule::NARRATIVE_CONTROL,
                Some(text),
                message.to_owned(),
            );
        }
    }
}
