//! Whether an item passes a slice's discriminators.

use super::reference::reference_in;
use super::{Check, Verdict};
use crate::model::Node;
use crate::profile::discriminator::{Criterion, Expect, Gap, PathStep, selector};
use crate::profile::registry::Lookup;
use crate::profile::rules::{Element, Slicing, is_a};
use crate::profile::value::by_key;
use crate::validate::Place;

const UNRESOLVED: &str = "it takes the target of a reference to tell, and that is not at hand";

impl<'a> Check<'_, 'a> {
    pub(super) fn is_in(
        &mut self,
        item: &Place<'_, 'a>,
        slicing: &Slicing,
        slice: &'a Element,
    ) -> Verdict {
        if !slicing.declared {
            return Verdict::unknown(
                "the base of the profile, which says how they are told apart, is not loaded",
            );
        }
        if let Some(selector) = &slice.plan.selector {
            return self.selects(item, slice, selector);
        }
        let find = |lookup| selector(slicing, slice, Some(lookup)).map_err(Gap::reason);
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
        slice: &'a Element,
        selector: &[Criterion],
    ) -> Verdict {
        Verdict::all(selector, |criterion| {
            self.meets(item, slice, &criterion.steps, &criterion.expect)
        })
    }

    fn meets(
        &mut self,
        item: &Place<'_, 'a>,
        slice: &'a Element,
        steps: &[PathStep],
        expect: &Expect,
    ) -> Verdict {
        match expect {
            Expect::All(all) => Verdict::all(all, |expect| self.meets(item, slice, steps, expect)),
            Expect::Any(any) => Verdict::any(any, |expect| self.meets(item, slice, steps, expect)),
            Expect::Whole => self.trial(|check| check.item(item, slice)),
            Expect::Exists(false) => self.some_at(item.node, steps, expect).not(),
            _ => self.some_at(item.node, steps, expect),
        }
    }

    /// Whether some value at `steps` below `node` is as expected.
    fn some_at(&mut self, node: Node<'a>, steps: &[PathStep], expect: &Expect) -> Verdict {
        let Some((step, rest)) = steps.split_first() else {
            return self.is_expected(node, expect);
        };
        let below = |check: &mut Self, child: Node<'a>| {
            // Only a reference depends on the resource that it stands in.
            if child.ty().is_resource()
                && (!rest.is_empty()
                    && (rest.contains(&PathStep::Resolve)
                        || matches!(expect, Expect::Targets { .. })))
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
    fn is_expected(&mut self, node: Node<'a>, expect: &Expect) -> Verdict {
        match expect {
            // An extension on a fixed primitive is an error of the slice, not a reason to leave it.
            Expect::Fixed(value) if value.ty.primitive().is_some() => {
                (node.ty().primitive().is_some() && value.has_text_of(node)).into()
            }
            Expect::Fixed(value) => value.equals(node).into(),
            Expect::Pattern(value) => value.is_pattern_of(node).into(),
            Expect::Text(text) => (node.as_str() == Some(text)).into(),
            Expect::Binding(binding) => self.is_member(node, binding).unwrap_or(Verdict::No),
            Expect::Types { types, conform } => Verdict::any(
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
            Expect::Targets { targets, conform } => {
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
            Expect::Exists(_) | Expect::Whole | Expect::All(_) | Expect::Any(_) => Verdict::Yes,
        }
    }
}

/// What would put an item in a slice, where that is simply said.
pub(super) fn hint(slice: &Element) -> String {
    fn expected(expect: &Expect) -> Option<String> {
        match expect {
            Expect::Fixed(value) | Expect::Pattern(value) => Some(value.shown()),
            Expect::Text(text) => Some(format!("\"{text}\"")),
            Expect::Binding(binding) if !binding.url.is_empty() => {
                Some(format!("in {}", binding.url))
            }
            Expect::All(all) => expected(all.first()?),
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
