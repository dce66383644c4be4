//! Whether an item passes a slice's discriminators.

use super::reference::reference_in;
use super::{ProfileCheck, Verdict};
use crate::model::Node;
use crate::profile::discriminator::{Criterion, Expectation, NoSelector, PathStep, selector};
use crate::profile::registry::Lookup;
use crate::profile::rules::{ElementRules, Slicing, is_a};
use crate::profile::value::by_key;
use crate::validate::Place;

const UNRESOLVED: &str = "it takes the target of a reference to tell, and that is not at hand";

impl<'a> ProfileCheck<'_, 'a> {
    pub(super) fn is_in(
        &mut self,
        item: &Place<'_, 'a>,
        slicing: &Slicing,
        slice: &'a ElementRules,
    ) -> Verdict {
        if !slicing.declared {
            return Verdict::unknown(
                "the base of the profile, which says how they are told apart, is not loaded",
            );
        }
        if let Some(selector) = &slice.plan.selector {
            return self.selects(item, slice, selector);
        }
        let find = |lookup| selector(slicing, slice, Some(lookup)).map_err(NoSelector::reason);
        // A table that all validators share must not keep what one of them has loaded.
        let lookup = if slicing.is_loaded {
            self.lookup.without_root()
        } else {
            Lookup::alone(self.lookup.release)
        };
        match slice.plan.linked_selector.get_or_init(|| find(lookup)) {
            Ok(selector) => self.selects(item, slice, selector),
            Err(reason) if slicing.is_loaded => Verdict::unknown(reason.clone()),
            Err(_) => find(self.lookup).map_or_else(Verdict::unknown, |selector| {
                self.selects(item, slice, &selector)
            }),
        }
    }

    fn selects(
        &mut self,
        item: &Place<'_, 'a>,
        slice: &'a ElementRules,
        selector: &[Criterion],
    ) -> Verdict {
        Verdict::all(selector, |criterion| {
            self.meets(item, slice, &criterion.steps, &criterion.expect)
        })
    }

    fn meets(
        &mut self,
        item: &Place<'_, 'a>,
        slice: &'a ElementRules,
        steps: &[PathStep],
        expect: &Expectation,
    ) -> Verdict {
        match expect {
            Expectation::All(all) => {
                Verdict::all(all, |expect| self.meets(item, slice, steps, expect))
            }
            Expectation::Any(any) => {
                Verdict::any(any, |expect| self.meets(item, slice, steps, expect))
            }
            Expectation::Whole => self.trial(|check| check.item(item, slice)),
            Expectation::Exists(false) => self.some_at(item.node, steps, expect).not(),
            _ => self.some_at(item.node, steps, expect),
        }
    }

    /// Whether some value at `steps` below `node` is as expected.
    fn some_at(&mut self, node: Node<'a>, steps: &[PathStep], expect: &Expectation) -> Verdict {
        let Some((step, rest)) = steps.split_first() else {
            return self.is_expected(node, expect);
        };
        let below = |check: &mut Self, child: Node<'a>| {
            // Only a reference depends on the resource that it stands in.
            if child.ty().is_resource()
                && (!rest.is_empty()
                    && (rest.contains(&PathStep::Resolve)
                        || matches!(expect, Expectation::Targets { .. })))
            {
                check.within(child, |check| check.some_at(child, rest, expect))
            } else {
                check.some_at(child, rest, expect)
            }
        };
        match step {
            PathStep::Member(name) => match node.ty().field(name) {
                Some(field) => Verdict::any(node.children(field.index), |child| below(self, child)),
                None => {
                    let Some((field, ty)) = by_key(node.ty(), name) else {
                        return Verdict::No;
                    };
                    Verdict::any(
                        node.children(field.index).filter(|child| child.ty() == ty),
                        |child| below(self, child),
                    )
                }
            },
            PathStep::Extension(url) => Verdict::any(
                node.all("extension")
                    .filter(|child| child.get_str("url") == Some(url)),
                |child| below(self, child),
            ),
            PathStep::OfType(name) if is_a(node.ty(), name) => self.some_at(node, rest, expect),
            PathStep::OfType(_) => Verdict::No,
            PathStep::Resolve => self
                .resolve(node)
                .map_or(Verdict::unknown(UNRESOLVED), |target| below(self, target)),
        }
    }

    #[inline(never)]
    fn is_expected(&mut self, node: Node<'a>, expect: &Expectation) -> Verdict {
        match expect {
            // An extension on a fixed primitive is an error of the slice, not a reason to leave it.
            Expectation::Fixed(value) if value.ty.primitive().is_some() => {
                (node.ty().primitive().is_some() && value.has_text_of(node)).into()
            }
            Expectation::Fixed(value) => value.equals(node).into(),
            Expectation::Pattern(value) => value.is_pattern_of(node).into(),
            Expectation::Text(text) => (node.as_str() == Some(text)).into(),
            Expectation::Binding(binding) => self.is_member(node, binding).unwrap_or(Verdict::No),
            Expectation::Types { types, conform } => Verdict::any(
                types
                    .iter()
                    .filter(|rule| rule.covers(node.ty(), node.type_name())),
                |rule| {
                    let lists = rule.profiles.iter().filter(|_| *conform);
                    Verdict::all(lists, |links| {
                        Verdict::any(links, |link| self.conforms(node, link))
                    })
                },
            ),
            Expectation::Targets { targets, conform } => {
                let Some(reference) = reference_in(node) else {
                    return Verdict::No;
                };
                match (self.resolve(reference), self.target_type(reference)) {
                    (Some(target), _) if *conform => {
                        Verdict::any(targets, |link| self.conforms(target, link))
                    }
                    (_, Some(name)) => {
                        Verdict::any(targets, |link| match self.is_for(link, name) {
                            Verdict::Yes if *conform && link.core_name() != Some(name) => {
                                Verdict::unknown(UNRESOLVED)
                            }
                            verdict => verdict,
                        })
                    }
                    (_, None) if reference.get("reference").is_none() => Verdict::No,
                    (_, None) => Verdict::unknown(UNRESOLVED),
                }
            }
            Expectation::Exists(_)
            | Expectation::Whole
            | Expectation::All(_)
            | Expectation::Any(_) => Verdict::Yes,
        }
    }
}

/// What would put an item in a slice, where that is simply said.
pub(super) fn hint(slice: &ElementRules) -> String {
    fn expected(expect: &Expectation) -> Option<String> {
        match expect {
            Expectation::Fixed(value) | Expectation::Pattern(value) => Some(value.shown()),
            Expectation::Text(text) => Some(format!("\"{text}\"")),
            Expectation::Binding(binding) if !binding.url.is_empty() => {
                Some(format!("in {}", binding.url))
            }
            Expectation::All(all) => expected(all.first()?),
            _ => None,
        }
    }
    let describe = |criterion: &Criterion| {
        let names = criterion.steps.iter().map(|step| match step {
            PathStep::Member(name) => Some(name.as_str()),
            _ => None,
        });
        let path = names.collect::<Option<Vec<_>>>()?.join(".");
        Some(
            format!("{path} {}", expected(&criterion.expect)?)
                .trim_start()
                .to_owned(),
        )
    };
    let parts: Vec<String> = slice
        .plan
        .selector
        .iter()
        .flatten()
        .filter_map(describe)
        .collect();
    if parts.is_empty() {
        String::new()
    } else {
        format!(", with {}", parts.join(" and "))
    }
}
