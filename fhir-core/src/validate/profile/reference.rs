//! What a profile says about a reference: the type and the profile of its target, and where that lies.

use super::conformance::names;
use super::{ProfileCheck, Verdict, rule};
use crate::base::CORE;
use crate::model::Node;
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

impl<'a> ProfileCheck<'_, 'a> {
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
        let is_known = |name: &&str| self.walk.release.has_resource_type(name);
        reference
            .get_str("reference")
            .and_then(|text| self.walk.target_type(text))
            .filter(is_known)
            .or_else(stated)
    }

    #[inline(never)]
    pub(super) fn reference(&mut self, place: &Place<'_, 'a>, rule: &'a TypeRule) {
        let Some(reference) = reference_in(place.node) else {
            return self.canonical(place, rule);
        };
        let text = reference.get_str("reference");
        if let Some(name) = self.target_type(reference) {
            for links in &rule.targets {
                self.target(place, text, name, links);
            }
        }
        let Some(text) = text else { return };
        if !rule.aggregation.is_empty() {
            self.aggregation(place, text, &rule.aggregation);
        }
        let must = match (rule.versioning.as_deref(), text.contains("/_history/")) {
            (Some("specific"), false) if !text.starts_with('#') => "must name a version",
            (Some("independent"), true) => "must not name a version",
            _ => return,
        };
        self.error(place, rule::AGGREGATION, Some(text), || must.to_owned());
    }

    /// Of a canonical URL's targets, only a contained one is at hand.
    fn canonical(&mut self, place: &Place<'_, 'a>, rule: &'a TypeRule) {
        let text = place.node.as_str().filter(|text| text.starts_with('#'));
        if let Some(target) = text.and_then(|text| self.walk.resolve(text)) {
            for links in &rule.targets {
                self.target(place, text, target.type_name(), links);
            }
        }
    }

    fn aggregation(&mut self, place: &Place<'_, 'a>, text: &str, modes: &[String]) {
        let allows = |mode: &str| modes.iter().any(|allowed| allowed == mode);
        let is_local = text.starts_with('#');
        if allows(if is_local { "contained" } else { "referenced" }) {
            return;
        }
        if !is_local && allows("bundled") {
            if self.walk.resolve(text).is_some() {
                return;
            }
            let mut above = place.ancestors().skip(1);
            if !above.any(|place| place.node.ty().name() == "Bundle") {
                return self.unchecked(
                    place,
                    "its aggregation",
                    "the target must be in the same Bundle, and that is not at hand",
                );
            }
        }
        self.error(place, rule::AGGREGATION, Some(text), || {
            format!("must point to a resource that is {}", modes.join(" or "))
        });
    }

    /// Holds the target of `text`, whose type is `name`, to one of `links`.
    fn target(&mut self, place: &Place<'_, 'a>, text: Option<&str>, name: &str, links: &'a [Link]) {
        if links
            .iter()
            .any(|link| link.derived.is_none() && link.core_name() == Some(name))
        {
            return;
        }
        let of_type = Verdict::any(links, |link| self.is_for(link, name));
        let target = text
            .filter(|_| of_type != Verdict::No)
            .and_then(|text| self.walk.resolve(text));
        let verdict = target.map_or(of_type, |target| {
            Verdict::any(links, |link| self.conforms(target, link))
        });
        match (verdict, target) {
            (Verdict::Yes, _) => {}
            (Verdict::No, Some(target)) => {
                let cause = self.why_not(target, links);
                self.error(place, rule::REFERENCE_TARGET, text, || {
                    format!(
                        "points to a resource that does not conform to: {}{cause}",
                        names(links)
                    )
                });
            }
            (Verdict::No, None) => self.error(place, rule::REFERENCE_TARGET, text, || {
                format!("must point to: {}", names(links))
            }),
            (Verdict::Unknown(reason), _) => {
                self.unchecked(place, "the profile of its target", &reason)
            }
        }
    }
}
