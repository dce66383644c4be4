//! A profile's bindings.

use super::{ProfileCheck, Verdict, key_of, resource_of, rule};
use crate::base::{Severity, alternatives, unversioned};
use crate::model::Node;
use crate::profile::Strength;
use crate::profile::definition::{Binding, Usage};
use crate::terminology::{Membership, MembershipTest};
use crate::validate::Place;

/// The systems and codes in a value, or `None` if a binding says nothing about it.
fn codes<'a>(node: Node<'a>) -> Option<impl Iterator<Item = (Option<&'a str>, &'a str)>> {
    let ty = node.ty();
    let (text, concept, coding) = match ty.name() {
        "CodeableConcept" => (None, Some(node), None),
        "CodeableReference" => (None, Some(node.get("concept")?), None),
        "Coding" => (None, None, Some(node)),
        // An extension does not stand in for a code.
        "code" => (node.as_str(), None, None),
        "string" | "uri" | "url" | "canonical" | "oid" | "uuid" | "id" | "markdown" => {
            (Some(node.as_str()?), None, None)
        }
        _ if ty.is("Quantity") => (None, None, Some(node)),
        _ => return None,
    };
    let codings = concept
        .into_iter()
        .flat_map(|concept| concept.all("coding"))
        .chain(coding);
    // Only a primitive may leave its system to the value set.
    let coded = codings.filter_map(|coding| {
        Some((
            coding.get_str("system").or(Some("")),
            coding.get_str("code")?,
        ))
    });
    Some(text.map(|code| (None, code)).into_iter().chain(coded))
}

fn has_coding(node: Node<'_>, path: &[String], codings: &[(String, String)]) -> bool {
    let is_listed = |(system, code): (Option<&str>, &str)| {
        codings
            .iter()
            .any(|listed| listed.1 == code && system.is_none_or(|system| listed.0 == system))
    };
    match path.split_first() {
        Some((name, rest)) => node.all(name).any(|child| has_coding(child, rest, codings)),
        None => codes(node).is_some_and(|mut codes| codes.any(is_listed)),
    }
}

impl<'a> ProfileCheck<'_, 'a> {
    /// Whether a value has a code of the binding's value set. `None` if it is not coded.
    pub(super) fn is_member(&self, node: Node<'a>, binding: &Binding) -> Option<Verdict> {
        Some(Verdict::any(codes(node)?, |(system, code)| {
            let mut search = MembershipTest::new(self.lookup.terminology(), system, code);
            let membership = match &binding.codes {
                Some(set) => search.in_set(set),
                // The search is made again only for its reason.
                None => self
                    .walk
                    .member_of(system, code, &binding.url)
                    .map_or_else(|| search.by_url(&binding.url), Membership::Known),
            };
            match membership {
                Membership::Known(found) => found.into(),
                Membership::Unknown(lack) => Verdict::unknown(lack.describe(&binding.url)),
            }
        }))
    }

    #[inline(never)]
    pub(super) fn binding(&mut self, place: &Place<'_, 'a>, binding: &Binding) {
        let required = binding.strength == Strength::Required;
        if !required && (binding.strength < Strength::Extensible || self.is_trial()) {
            return;
        }
        let first = || codes(place.node).and_then(|mut codes| codes.next());
        let verdict = match self.is_member(place.node, binding) {
            Some(Verdict::Yes) => return,
            Some(verdict) if binding.any || !binding.usages.is_empty() => {
                Some(self.is_excused(place, binding, verdict))
            }
            verdict => verdict,
        };
        match verdict {
            None | Some(Verdict::Yes) => {}
            Some(Verdict::Unknown(reason)) => self.unchecked(place, "its binding", &reason),
            Some(Verdict::No) if required => {
                let code = first().map(|(_, code)| code);
                let expectation = if self.is_silent() {
                    String::new()
                } else {
                    self.expectation(binding, first())
                };
                self.error(place, rule::BINDING, code, || {
                    format!(
                        "{}must be {expectation}",
                        if code.is_some() {
                            ""
                        } else {
                            "needs a code, which "
                        }
                    )
                });
            }
            // Text alone is allowed where no code fits.
            Some(Verdict::No) => {
                let Some((_, code)) = first() else { return };
                let message = format!(
                    "should be {}, unless none of those has its meaning",
                    self.expectation(binding, first())
                );
                self.report(
                    place,
                    Severity::Warning,
                    rule::EXTENSIBLE,
                    Some(code),
                    message,
                );
            }
        }
    }

    /// Whether an additional binding is kept though this value, by `verdict`, may not be in its set.
    fn is_excused(
        &mut self,
        place: &Place<'_, 'a>,
        binding: &Binding,
        verdict: Verdict,
    ) -> Verdict {
        let is_unused = self.remembered(
            resource_of(place).unwrap_or(place).node,
            &binding.usages,
            |_| {
                Verdict::all(&binding.usages, |usage| match (usage, resource_of(place)) {
                    (Usage::Coded { path, codings }, Some(resource)) => {
                        has_coding(resource.node, path, codings).into()
                    }
                    _ => Verdict::unknown(format!(
                        "the value set {} is only for a context of use that the data does not show",
                        binding.url
                    )),
                })
                .not()
            },
        );
        let in_another = match place.parent.zip(place.field()).filter(|_| binding.any) {
            Some((parent, field)) => self.remembered(parent.node, &binding.any, |check| {
                Verdict::any(parent.node.children(field.index), |other| {
                    check.is_member(other, binding).unwrap_or(Verdict::No)
                })
            }),
            None => Verdict::No,
        };
        Verdict::any([is_unused, in_another, verdict], |verdict| verdict)
    }

    /// The answer to a question about `node` that each item of a long list would ask again.
    fn remembered<Q>(
        &mut self,
        node: Node<'a>,
        question: &Q,
        answer: impl FnOnce(&Self) -> Verdict,
    ) -> Verdict {
        let Some(key) = key_of(node, question) else {
            return answer(self);
        };
        if let Some(known) = self.memory().bindings.get(&key) {
            return known.clone();
        }
        let verdict = answer(self);
        self.memory().bindings.insert(key, verdict.clone());
        verdict
    }

    /// `one of: a | b`, or `in the value set …`.
    #[cold]
    fn expectation(&self, binding: &Binding, found: Option<(Option<&str>, &str)>) -> String {
        let loaded = || self.lookup.terminology().value_set(&binding.url);
        let is_named = !binding.url.is_empty() && !binding.url.starts_with('#');
        let lists = binding
            .codes
            .as_deref()
            .or_else(loaded)
            .filter(|set| !is_named || !set.may_list_more_than(crate::base::MOST_ALTERNATIVES))
            .and_then(|set| set.listed());
        let name = format!("in the value set {}", unversioned(&binding.url));
        let Some(lists) = lists else { return name };
        let codes = || lists.iter().flat_map(|(_, codes)| codes).copied();
        let system = match (lists.as_slice(), found) {
            (_, Some((None, _))) => None,
            ([(system, _)], _) => *system,
            (_, found) => {
                found.and_then(|(_, code)| lists.iter().find(|(_, codes)| codes.contains(&code))?.0)
            }
        };
        let system = system
            .map(|system| format!(", in the system {system}"))
            .unwrap_or_default();
        let name = if is_named {
            format!("{name}, which is ")
        } else {
            String::new()
        };
        format!("{name}one of: {}{system}", alternatives(codes()))
    }
}
