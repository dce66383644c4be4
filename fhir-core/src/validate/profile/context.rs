//! Whether an extension may stand where it does.

use super::invariant::Outcome;
use super::{ProfileCheck, Verdict, key_of, resource_of, rule};
use crate::base::unversioned;
use crate::evaluator::NodeItem;
use crate::model::Node;
use crate::profile::ContextType;
use crate::profile::definition::Context;
use crate::profile::expression::LazyExpression;
use crate::profile::rules::{Rules, is_a};
use crate::validate::Place;

impl<'a> ProfileCheck<'_, 'a> {
    #[inline(never)]
    pub(super) fn placement(
        &mut self,
        place: &Place<'_, 'a>,
        holder: &Place<'_, 'a>,
        rules: &'a Rules,
    ) {
        let (is_modifier, name) = (rules.root.constraints.modifier, place.name());
        if !matches!(name, "extension" | "modifierExtension") {
            return;
        }
        if is_modifier != (name == "modifierExtension") && holder.node.ty().name() != "Extension" {
            let message = if is_modifier {
                "is a modifier, and must be in modifierExtension"
            } else {
                "is no modifier, and must be in extension"
            };
            self.error(place, rule::EXTENSION_CONTEXT, None, || message.to_owned());
        }
        let (contexts, release) = (&rules.header.contexts, self.walk.release);
        if !rules.header.releases.has(release.version) {
            self.error(place, rule::EXTENSION_CONTEXT, None, || {
                format!(
                    "is not allowed in {}: its definition is for other releases",
                    release.name
                )
            });
        }
        let in_release = || {
            contexts
                .iter()
                .filter(|context| context.releases.has(release.version))
        };
        match Verdict::any(in_release(), |context| self.is_in_context(holder, context)) {
            Verdict::No if !contexts.is_empty() => {
                self.error(place, rule::EXTENSION_CONTEXT, None, || {
                    let texts: Vec<&str> = in_release().map(Context::text).collect();
                    format!(
                        "is not allowed here; it may stand on: {}",
                        texts.join(" | ")
                    )
                })
            }
            Verdict::Unknown(reason) => self.unchecked(place, "the extension's context", &reason),
            _ => {}
        }
        for (stated, test) in rules
            .header
            .context_invariants
            .iter()
            .zip(&rules.context_tests)
        {
            let verdict = match test {
                Some(test) => self.selects_value(holder.node, test, place.node),
                None => match self.evaluate(holder.node, stated) {
                    Outcome::True => Verdict::Yes,
                    Outcome::Unknown(reason) => Verdict::unknown(reason),
                    Outcome::False | Outcome::Empty | Outcome::Failed(_) => Verdict::No,
                },
            };
            match verdict {
                Verdict::Yes => {}
                Verdict::Unknown(reason) => {
                    self.unchecked(place, "the extension's context", &reason)
                }
                Verdict::No => self.error(place, rule::EXTENSION_CONTEXT, None, || {
                    format!("is allowed only where this is true: {}", stated.text)
                }),
            }
        }
    }

    fn is_in_context(&mut self, holder: &Place<'_, 'a>, context: &'a Context) -> Verdict {
        let text = context.text();
        match context.kind {
            // With `profile#id`, the element is known by its path in the base.
            ContextType::Element => {
                is_element(holder, text.rsplit('#').next().unwrap_or(text)).into()
            }
            ContextType::Extension => {
                let (url, part) = text
                    .split_once('#')
                    .map_or((text, None), |(url, part)| (url, Some(part)));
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
            ContextType::FhirPath => match resource_of(holder) {
                Some(resource) => {
                    self.selects_value(resource.node, &context.expression, holder.node)
                }
                None => Verdict::unknown("it is stated for a whole resource"),
            },
        }
    }

    /// Whether an expression, run on `start`, selects `value`.
    fn selects_value(
        &mut self,
        start: Node<'a>,
        expression: &'a LazyExpression,
        value: Node<'a>,
    ) -> Verdict {
        let unknown =
            || Verdict::unknown(format!("`{}` cannot be evaluated here", expression.text));
        let Some(key) = key_of(start, expression) else {
            return unknown();
        };
        if !self.memory().contexts.contains_key(&key) {
            let compiled = expression.for_type(start.ty()).compiled.as_ref().ok();
            let items = compiled.and_then(|compiled| {
                self.walk
                    .with_host(|it, host| it.select(compiled, start, host))
                    .0
                    .ok()
            });
            let address_of = |item| match item {
                NodeItem::Node(node) => node.identity(),
                _ => None,
            };
            let selected = items.map(|items| items.into_iter().filter_map(address_of).collect());
            self.memory().contexts.insert(key, selected);
        }
        match self.memory().contexts.get(&key) {
            Some(Some(selected)) => value
                .identity()
                .is_some_and(|at| selected.contains(&at))
                .into(),
            _ => unknown(),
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
