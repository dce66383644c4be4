//! What a profile says about a reference: the type and the profile of its target, and where that lies.

use super::conformance::names;
use super::{AGGREGATION, Check, REFERENCE_TARGET, Verdict};
use crate::node::Node;
use crate::profile::canonical::CORE;
use crate::profile::definition::Link;
use crate::profile::rules::TypeRule;
use crate::validate::Place;

/// The Reference that a value is or holds.
pub(super) fn reference_in(node: Node<'_>) -> Option<Node<'_>> {
    match node.ty().name() {
        "Reference" => Some(node),
        "CodeableReference" => node.get("reference"),
        _ => None,
    }
}

impl<'a> Check<'_, 'a> {
    /// The resource that a reference, or its text, leads to.
    pub(super) fn resolve(&self, node: Node<'a>) -> Option<Node<'a>> {
        self.walk.resolve(
            node.as_str()
                .or_else(|| reference_in(node)?.get_str("reference"))?,
        )
    }

    /// The type of a reference's target, as far as the reference tells.
    pub(super) fn target_type(&self, reference: Node<'a>) -> Option<&'a str> {
        let stated = || {
            reference
                .get_str("type")
                .map(|name| name.strip_prefix(CORE).unwrap_or(name))
                .filter(|name| !name.contains('/'))
        };
        // Any other word may be a part of a URL that is not a FHIR server's.
        let is_known = |name: &&str| {
            let release = self.walk.release();
            release.resource(name).is_some() || release.resource_types.binary_search(name).is_ok()
        };
        reference
            .get_str("reference")
            .and_then(|text| self.walk.target_type(text))
            .filter(is_known)
            .or_else(stated)
    }

    #[inline(never)]
    pub(super) fn reference(&mut self, place: &Place<'_, 'a>, rule: &'a TypeRule) {
        let Some(reference) = reference_in(place.node) else {
            return;
        };
        let text = reference.get_str("reference");
        if let Some(name) = self.target_type(reference) {
            for links in &rule.targets {
                self.target(place, reference, name, links);
            }
        }
        let Some(text) = text else { return };
        let allows = |mode: &str| rule.aggregation.iter().any(|allowed| allowed == mode);
        let is_allowed = match text.starts_with('#') {
            _ if rule.aggregation.is_empty() => true,
            true => allows("contained"),
            false => {
                allows("referenced") || (allows("bundled") && self.walk.resolve(text).is_some())
            }
        };
        if !is_allowed {
            self.error(place, AGGREGATION, Some(text), || {
                format!(
                    "must point to a resource that is {}",
                    rule.aggregation.join(" or ")
                )
            });
        }
        let must = match (rule.versioning.as_deref(), text.contains("/_history/")) {
            (Some("specific"), false) if !text.starts_with('#') => "must name a version",
            (Some("independent"), true) => "must not name a version",
            _ => return,
        };
        self.error(place, AGGREGATION, Some(text), || must.to_owned());
    }

    fn target(
        &mut self,
        place: &Place<'_, 'a>,
        reference: Node<'a>,
        name: &str,
        links: &'a [Link],
    ) {
        if links
            .iter()
            .any(|link| link.derived.is_none() && link.core_name() == Some(name))
        {
            return;
        }
        let text = reference.get_str("reference");
        let (verdict, conformance) = match (
            Verdict::any(links, |link| self.is_for(link, name)),
            self.resolve(reference),
        ) {
            (Verdict::No, _) => (Verdict::No, false),
            (verdict, None) => (verdict, false),
            (_, Some(target)) => (
                Verdict::any(links, |link| self.conforms(target, link)),
                true,
            ),
        };
        match verdict {
            Verdict::Yes => {}
            Verdict::No if conformance => self.error(place, REFERENCE_TARGET, text, || {
                format!(
                    "points to a resource that does not conform to: {}",
                    names(links)
                )
            }),
            Verdict::No => self.error(place, REFERENCE_TARGET, text, || {
                format!("must point to: {}", names(links))
            }),
            Verdict::Unknown(reason) => {
                self.unchecked(place.into(), "the profile of its target", &reason)
            }
        }
    }
}
