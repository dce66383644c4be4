//! Required bindings.

use super::{Place, Settings, Walk, rule};
use crate::model::{CodeSet, Node, Variant};
use crate::terminology::{CodeQuery, OpenSet, media_type};

/// A field's required binding.
pub(super) struct RequiredBinding {
    url: Option<&'static str>,
    pub codes: Option<&'static CodeSet>,
    open: Option<OpenSet>,
}

impl RequiredBinding {
    pub fn of(variant: &Variant) -> Option<Self> {
        let (url, codes) = (variant.value_set, variant.codes);
        (url.is_some() || codes.is_some()).then(|| Self {
            url,
            codes,
            open: url.and_then(OpenSet::find),
        })
    }

    /// Whether the set is closed and has this code.
    #[inline]
    pub fn lists(&self, code: &str) -> bool {
        self.codes.is_some_and(|codes| codes.contains(code))
    }

    fn admits(&self, walk: &Walk<'_>, system: Option<&str>, code: &str) -> Option<bool> {
        match (self.codes, self.open) {
            (Some(codes), _) => Some(codes.contains_coding(system, code)),
            (None, Some(open)) => Some(
                walk.settings
                    .ask(system, code, Some(self.url?))
                    .unwrap_or_else(|| open.admits(system, code)),
            ),
            (None, None) => walk.member_of(system, code, self.url?),
        }
    }

    fn expectation(&self, found: &str) -> String {
        match (self.codes, self.open) {
            (Some(codes), _) => codes.expectation(found),
            (None, Some(open)) => open.expectation(found),
            (None, None) => format!("must be in the value set {}", self.url.unwrap_or_default()),
        }
    }

    /// The system that `code` has in the set, or that the set's codes mostly have.
    fn system(&self, code: &str) -> Option<&'static str> {
        match self.codes {
            Some(codes) => {
                codes
                    .entries()
                    .get(codes.position(code).unwrap_or(0))?
                    .system
            }
            None => self.open?.systems().first().copied(),
        }
    }
}

impl Settings {
    /// The answer of the user's terminology check, if there is one.
    pub(super) fn ask(
        &self,
        system: Option<&str>,
        code: &str,
        value_set: Option<&str>,
    ) -> Option<bool> {
        self.terminology.as_ref()?(&CodeQuery {
            system,
            code,
            value_set,
        })
    }
}

impl Walk<'_> {
    /// Whether the value set has the code, by the user's check, by what is loaded, or by its form.
    pub(super) fn member_of(
        &self,
        system: Option<&str>,
        code: &str,
        value_set: &str,
    ) -> Option<bool> {
        let loaded = self.settings.profiles.lookup(self.release).terminology();
        loaded.member_of(
            self.settings.terminology.as_deref(),
            system,
            code,
            value_set,
        )
    }
}

/// A primitive whose binding does not list `code`.
pub(super) fn check_code<'a>(
    walk: &mut Walk<'a>,
    place: &Place<'_, 'a>,
    binding: &RequiredBinding,
    code: &str,
) {
    let is_media = binding.open == Some(OpenSet::MediaTypes);
    // Where a format is named, as in `CapabilityStatement.format`, FHIR's own have short names.
    let is_format_name = is_media
        && matches!(code, "xml" | "json" | "ttl")
        && !matches!(place.holder(), "Attachment" | "Binary");
    match binding.admits(walk, None, code) {
        Some(true) => {}
        Some(false) if is_format_name => {}
        Some(false) if is_media && media_type::has_wrong_parameters(code) => {
            let message = "must have parameters of the form name=value, with a value that holds spaces in quotes";
            walk.error(place, rule::BINDING, Some(code), message);
        }
        Some(false) => walk.error(place, rule::BINDING, Some(code), binding.expectation(code)),
        None => unchecked(walk, place, binding),
    }
}

/// A bound primitive that has only extensions. No extension stands in for a required code.
pub(super) fn check_no_code<'a>(
    walk: &mut Walk<'a>,
    place: &Place<'_, 'a>,
    binding: &RequiredBinding,
) {
    let is_only_limited = !walk.release.differences.requires_language_code
        && binding.open == Some(OpenSet::Languages);
    if !is_only_limited && !walk.has_unread(place) {
        let message = format!(
            "needs a code beside its extensions, which {}",
            binding.expectation("")
        );
        walk.error(place, rule::BINDING, None, message);
    }
}

/// A Coding, a Quantity, a CodeableConcept or a CodeableReference.
#[inline(never)]
pub(super) fn check_coded<'a>(
    walk: &mut Walk<'a>,
    place: &Place<'_, 'a>,
    binding: &RequiredBinding,
) {
    let concept = match place.node.ty().name() {
        "CodeableReference" => place.node.get("concept"),
        _ => Some(place.node),
    };
    let Some(concept) = concept.filter(|_| !walk.has_unread(place)) else {
        return;
    };
    let itself = Some(concept).filter(|concept| concept.ty().field("coding").is_none());
    let parts = |coding: Node<'a>| Some((coding.get_str("system"), coding.get_str("code")?));
    let (mut first, mut is_known) = (None, true);
    for (system, code) in concept.all("coding").chain(itself).filter_map(parts) {
        // Only a `code` element may leave its system to the value set.
        let can_match = system.is_some() || binding.codes.is_some();
        match if can_match {
            binding.admits(walk, system, code)
        } else {
            Some(false)
        } {
            Some(true) => return,
            Some(false) => {}
            None => is_known = false,
        }
        first = first.filter(|_| !binding.lists(code)).or(Some(code));
    }
    if !is_known {
        return unchecked(walk, place, binding);
    }
    let code = first.unwrap_or_default();
    let system = binding
        .system(code)
        .map(|system| format!(", in the system {system}"))
        .unwrap_or_default();
    let message = match first {
        Some(_) if binding.lists(code) => format!(
            "must have the system {}",
            binding.system(code).unwrap_or_default()
        ),
        Some(_) => format!("{}{system}", binding.expectation(code)),
        None => format!("needs a code, which {}{system}", binding.expectation(code)),
    };
    walk.error(place, rule::BINDING, first, message);
}

#[cold]
fn unchecked<'a>(walk: &mut Walk<'a>, place: &Place<'_, 'a>, binding: &RequiredBinding) {
    let message = format!(
        "was not checked against the value set {}, whose codes are not known",
        binding.url.unwrap_or_default()
    );
    walk.warn(place, rule::NOT_CHECKED, None, message);
}
