//! An extension against its definition, and whether it may stand where it does.

use super::invariant::Outcome;
use super::{Check, EXTENSION_CONTEXT, EXTENSION_PART, Verdict, address, key_of, resource_of};
use crate::fhirpath::engine::Item;
use crate::profile::canonical::unversioned;
use crate::profile::definition::Context;
use crate::profile::derived::SlicingRules;
use crate::profile::expression::Expression;
use crate::profile::rules::{Element, Rules, is_a};
use crate::validate::{Place, Walk};

/// Holds an extension to the definition of its URL, and says whether there is one.
pub(crate) fn check_extension<'a>(walk: &mut Walk<'a>, place: &Place<'_, 'a>) -> bool {
    let mut check = Check::new(walk);
    let Some(profile) = place
        .node
        .get_str("url")
        .filter(|url| url.contains(':'))
        .and_then(|url| check.lookup.by_url(url))
    else {
        return false;
    };
    check.profile(place, profile, &[]);
    true
}

impl<'a> Check<'_, 'a> {
    /// Holds an extension to its definition.
    #[inline(never)]
    pub(super) fn extension(&mut self, place: &Place<'_, 'a>, rules: &'a Rules) {
        self.unless_revised(place, rules.revised.content, |check| {
            check.value(place, &rules.root);
            if !rules.orphan {
                check.parts(place, &rules.root);
            }
        });
        if let Some(holder) = place.parent {
            self.unless_revised(place, rules.revised.context, |check| {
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
            "R4's refuses it ({cause}), but HL7 has revised that in hl7.fhir.uv.extensions.r4, which is not loaded"
        );
        self.unchecked(place.into(), "its definition", &reason);
    }

    /// A part with a bare name for its URL means nothing unless the extension defines it.
    fn parts(&mut self, place: &Place<'_, 'a>, extension: &'a Element) {
        let Some(slicing) = extension
            .child("extension")
            .and_then(|parts| parts.slicing.as_deref())
        else {
            return;
        };
        let urls = || slicing.slices.iter().map(Element::extension_url);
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
                None => self.error(&part, EXTENSION_PART, Some(url), || {
                    format!(
                        "is not a part of this extension; it must be one of: {}",
                        urls().flatten().collect::<Vec<_>>().join(" | ")
                    )
                }),
            }
        }
    }

    /// Checks where an extension stands.
    #[inline(never)]
    fn placement(&mut self, place: &Place<'_, 'a>, holder: &Place<'_, 'a>, rules: &'a Rules) {
        let (is_modifier, name) = (rules.root.limits.modifier, place.name());
        if !matches!(name, "extension" | "modifierExtension") {
            return;
        }
        if is_modifier != (name == "modifierExtension") && holder.node.ty().name() != "Extension" {
            let message = if is_modifier {
                "is a modifier, and must be in modifierExtension"
            } else {
                "is no modifier, and must be in extension"
            };
            self.error(place, EXTENSION_CONTEXT, None, || message.to_owned());
        }
        let contexts = &rules.header.contexts;
        match Verdict::any(contexts, |context| self.is_in_context(holder, context)) {
            Verdict::No if !contexts.is_empty() => {
                self.error(place, EXTENSION_CONTEXT, None, || {
                    let texts: Vec<&str> = contexts.iter().map(Context::text).collect();
                    format!(
                        "is not allowed here; it may stand on: {}",
                        texts.join(" | ")
                    )
                })
            }
            Verdict::Unknown(reason) => {
                self.unchecked(place.into(), "the extension's context", &reason)
            }
            _ => {}
        }
        for (stated, test) in rules
            .header
            .context_invariants
            .iter()
            .zip(&rules.context_tests)
        {
            let url = place.node.get_str("url");
            let has_twin = || {
                holder
                    .node
                    .all(name)
                    .filter(|other| other.get_str("url") == url)
                    .nth(1)
                    .is_some()
            };
            let outcome = match stated.text != test.text && has_twin() {
                true => Outcome::Unknown(
                    "`%extension` cannot be told from others with its URL".to_owned(),
                ),
                false => self.evaluate(holder.node, test),
            };
            match outcome {
                Outcome::True => {}
                Outcome::Unknown(reason) => {
                    self.unchecked(place.into(), "the extension's context", &reason)
                }
                _ => self.error(place, EXTENSION_CONTEXT, None, || {
                    format!("is allowed only where this is true: {}", stated.text)
                }),
            }
        }
    }

    fn is_in_context(&mut self, holder: &Place<'_, 'a>, context: &'a Context) -> Verdict {
        match context {
            // With `profile#id`, the element is known by its path in the base.
            Context::Element(id) => is_element(holder, id.rsplit('#').next().unwrap_or(id)).into(),
            Context::Extension(url) => {
                let (url, part) = url
                    .split_once('#')
                    .map_or((url.as_str(), None), |(url, part)| (url, Some(part)));
                let has_url = |place: &Place<'_, 'a>, url| {
                    place.node.ty().name() == "Extension" && place.node.get_str("url") == Some(url)
                };
                let extension = holder
                    .parent
                    .filter(|_| holder.name() == "value")
                    .unwrap_or(holder);
                let outer = match part {
                    Some(part) => extension.parent.filter(|_| has_url(extension, part)),
                    None => Some(extension),
                };
                outer
                    .is_some_and(|outer| has_url(outer, unversioned(url)))
                    .into()
            }
            Context::FhirPath(expression) => self.is_selected(holder, expression),
        }
    }

    /// Whether an expression, run on the resource, selects the value at `holder`.
    fn is_selected(&mut self, holder: &Place<'_, 'a>, expression: &'a Expression) -> Verdict {
        let unknown =
            || Verdict::unknown(format!("`{}` cannot be evaluated here", expression.text));
        let Some((resource, key)) = resource_of(holder)
            .and_then(|place| Some((place.node, key_of(place.node, expression)?)))
        else {
            return unknown();
        };
        if !self.memory().contexts.contains_key(&key) {
            let compiled = expression.for_type(resource.ty()).compiled.as_ref().ok();
            let selected = compiled
                .and_then(|compiled| self.walk.select(compiled, resource).ok())
                .map(|items| {
                    items
                        .iter()
                        .filter_map(|item| {
                            if let Item::Node(node) = item {
                                address(*node)
                            } else {
                                None
                            }
                        })
                        .collect()
                });
            self.memory().contexts.insert(key, selected);
        }
        match self.memory().contexts.get(&key) {
            Some(Some(selected)) => address(holder.node)
                .is_some_and(|at| selected.contains(&at))
                .into(),
            _ => unknown(),
        }
    }
}

impl Context {
    pub fn text(&self) -> &str {
        match self {
            Self::Element(text) | Self::Extension(text) => text,
            Self::FhirPath(expression) => &expression.text,
        }
    }
}

/// Whether `id`, such as `HumanName`, `Patient.name.family` or `Questionnaire.item`, names the value at `place`.
fn is_element(place: &Place<'_, '_>, id: &str) -> bool {
    let ty = place.node.ty();
    let is_type = match id {
        // HL7's own extensions say `Element` where they mean resources too.
        "Element" | "Base" | "Any" | "*" => true,
        // These are interfaces, which no table lists.
        "CanonicalResource" | "MetadataResource" => {
            ty.is_resource()
                && ["url", "version", "status"]
                    .iter()
                    .all(|name| ty.field(name).is_some())
        }
        _ => is_a(ty, id),
    };
    if is_type {
        return true;
    }
    let (Some((above, last)), Some(parent)) = (id.rsplit_once('.'), place.parent) else {
        return false;
    };
    let (name, slice) = last
        .split_once(':')
        .map_or((last, None), |(name, slice)| (name, Some(slice)));
    let key = place.variant().map_or("", |variant| variant.key);
    let is_other_type = name.ends_with("[x]")
        && slice.is_some_and(|slice| slice != key && slice.starts_with(place.name()));
    (name.trim_end_matches("[x]") == place.name() || name == key)
        && !is_other_type
        && is_element(parent, above)
}
