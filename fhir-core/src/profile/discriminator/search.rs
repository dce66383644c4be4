//! A search of a slice's rules for what they say at a discriminator's path.

use std::sync::Arc;

use super::{Expectation, NoSelector, PathStep};
use crate::profile::definition::Link;
use crate::profile::registry::Lookup;
use crate::profile::rules::{ElementRules, TypeRule};
use crate::profile::value::{StatedValue, by_key};
use crate::profile::{By, initial};

/// How many profiles a discriminator is followed through.
const MAX_LINKS: usize = 4;

pub struct Search<'a> {
    pub by: By,
    pub lookup: Option<Lookup<'a>>,
    /// Whether the path went on to the target of the reference at its end.
    pub resolves: bool,
}

type Found = Result<Option<Expectation>, NoSelector>;

impl Search<'_> {
    fn by_value(&self) -> bool {
        matches!(self.by, By::Value | By::Pattern)
    }

    pub fn below(&self, element: &ElementRules, steps: &[PathStep], links: usize) -> Found {
        let bindings = || {
            let required = element
                .constraints
                .bindings
                .iter()
                .filter(|binding| binding.is_firm());
            required.cloned().map(Expectation::Binding)
        };
        let mut found = Vec::new();
        if self.by_value() {
            element
                .fixed
                .iter()
                .for_each(|value| project(value, steps, Expectation::Fixed, &mut found));
            element
                .pattern
                .iter()
                .for_each(|value| project(value, steps, Expectation::Pattern, &mut found));
        }
        match steps.split_first() {
            None if self.by_value() => {
                if let Some(parts) = self.parts_of(element) {
                    found.push(parts);
                    found.extend(bindings());
                }
            }
            None => return Ok(self.at(element)),
            Some((PathStep::Member(name), []))
                if self.by_value() && name == "url" && element.is_extension() =>
            {
                found.extend(
                    element
                        .extension_url()
                        .map(|url| Expectation::Text(url.to_owned())),
                );
            }
            Some((PathStep::Resolve, rest)) => {
                let targets = element.types.iter().flat_map(TypeRule::latest_targets);
                return self.through(targets, rest, links);
            }
            Some((step, rest)) => found.extend(self.in_children(element, step, rest, links)?),
        }
        if !found.is_empty() {
            return Ok(Some(if found.len() == 1 {
                found.swap_remove(0)
            } else {
                Expectation::All(found)
            }));
        }
        let profiles = element.types.iter().flat_map(TypeRule::latest_profiles);
        let linked = self.through(profiles.chain(&element.content), steps, links);
        let bindings: Vec<Expectation> = bindings().collect();
        match linked {
            Ok(None) | Err(NoSelector::Unknown(_)) if steps.is_empty() && !bindings.is_empty() => {
                Ok(Some(Expectation::All(bindings)))
            }
            linked => linked,
        }
    }

    /// A slice may fix the parts of a complex value, such as a Coding's `system` and `code`, one by one.
    fn parts_of(&self, element: &ElementRules) -> Option<Expectation> {
        if element.fixed.is_some() || element.pattern.is_some() {
            return None;
        }
        initial::stated(element, None)
            .filter(|value| !value.fields.is_empty())
            .map(Arc::new)
            .map(Expectation::Pattern)
    }

    fn in_children(
        &self,
        element: &ElementRules,
        step: &PathStep,
        rest: &[PathStep],
        links: usize,
    ) -> Found {
        let (child, only): (&ElementRules, &dyn Fn(&ElementRules) -> bool) = match step {
            PathStep::Member(name) => match element.child(name) {
                Some(child) => return self.in_element(child, rest, links),
                None => {
                    let renamed = element.types.iter().find_map(|rule| by_key(rule.ty, name));
                    let Some((child, ty)) =
                        renamed.and_then(|(field, ty)| Some((element.child(field.name)?, ty)))
                    else {
                        return Ok(None);
                    };
                    return self.in_children(
                        child,
                        &PathStep::OfType(ty.name().to_owned()),
                        rest,
                        links,
                    );
                }
            },
            PathStep::Extension(url) => match element.child("extension") {
                Some(child) => (child, &move |slice| slice.extension_url() == Some(url)),
                None => return Ok(None),
            },
            PathStep::OfType(name) => (element, &move |slice| {
                slice.only_type().is_some_and(|rule| rule.name() == name)
            }),
            PathStep::Resolve => return Ok(None),
        };
        if let Some(slice) = child.slices().iter().find(|slice| only(slice))
            && let Some(expect) = self.below(slice, rest, links)?
        {
            return Ok(Some(expect));
        }
        match step {
            PathStep::OfType(name) if self.by == By::Exists && rest.is_empty() => {
                let allowed = child.types.iter().any(|rule| rule.name() == name);
                Ok(if !allowed {
                    Some(Expectation::Exists(false))
                } else if only(child) {
                    self.at(child)
                } else {
                    None
                })
            }
            PathStep::OfType(_) => self.below(child, rest, links),
            _ => Ok(None),
        }
    }

    /// What an element on the path says, with its slices: `code.coding.code` is often fixed in a slice of `coding`.
    fn in_element(&self, element: &ElementRules, rest: &[PathStep], links: usize) -> Found {
        if element.max == 0 && (self.by == By::Exists || self.by_value()) {
            return Ok(Some(Expectation::Exists(false)));
        }
        let own = self.below(element, rest, links)?;
        if matches!(rest.first(), Some(PathStep::OfType(_))) || (own.is_some() && !self.by_value())
        {
            return Ok(own);
        }
        let gather = |required: bool| -> Result<Vec<Expectation>, NoSelector> {
            let slices = element
                .slices()
                .iter()
                .filter(|slice| slice.max > 0 && (slice.min > 0) == required);
            slices
                .filter_map(|slice| self.below(slice, rest, links).transpose())
                .collect()
        };
        let mut all: Vec<Expectation> = own.into_iter().chain(gather(true)?).collect();
        if all.is_empty() && self.by != By::Exists {
            return Ok(any(gather(false)?));
        }
        Ok(if all.len() > 1 {
            Some(Expectation::All(all))
        } else {
            all.pop()
        })
    }

    /// What the element at the end of the path says about presence, type or profile.
    fn at(&self, element: &ElementRules) -> Option<Expectation> {
        let conform = self.by == By::Profile;
        let targets: Vec<Link> = element
            .types
            .iter()
            .flat_map(TypeRule::latest_targets)
            .cloned()
            .collect();
        let profiled = element.types.iter().any(|rule| !rule.profiles.is_empty());
        match self.by {
            By::Exists => (element.min > 0 || element.max == 0)
                .then_some(Expectation::Exists(element.min > 0)),
            _ if !targets.is_empty() && (self.resolves || !(element.is_choice() || profiled)) => {
                Some(Expectation::Targets { targets, conform })
            }
            _ if self.resolves => None,
            _ if element.narrowed
                || (conform && profiled)
                || (element.is_choice() && element.slices().is_empty()) =>
            {
                Some(Expectation::Types {
                    types: element.types.clone(),
                    conform,
                })
            }
            _ => None,
        }
    }

    /// What other profiles, of which one applies, say at the rest of the path.
    fn through<'l>(
        &self,
        profiles: impl Iterator<Item = &'l Link>,
        steps: &[PathStep],
        links: usize,
    ) -> Found {
        let mut found = Vec::new();
        for link in profiles.take_while(|_| links < MAX_LINKS) {
            let lookup = self.lookup.ok_or(NoSelector::NeedsLookup)?;
            if lookup.core_type(link).is_some() {
                return Ok(None);
            }
            let Some(element) = lookup.element(link).map_err(NoSelector::Unknown)? else {
                return Ok(None);
            };
            let Some(expect) = self.below(element, steps, links + 1)? else {
                return Ok(None);
            };
            found.push(expect);
            if found.len() > 16 {
                return Err(NoSelector::Unknown(
                    "its discriminator leads through too many profiles".to_owned(),
                ));
            }
        }
        Ok(any(found))
    }
}

fn any(mut options: Vec<Expectation>) -> Option<Expectation> {
    if options.len() > 1 {
        Some(Expectation::Any(options))
    } else {
        options.pop()
    }
}

/// The parts of a fixed value or a pattern that lie at a path.
fn project(
    value: &StatedValue,
    steps: &[PathStep],
    expect: fn(Arc<StatedValue>) -> Expectation,
    found: &mut Vec<Expectation>,
) {
    let Some((step, rest)) = steps.split_first() else {
        return found.push(expect(Arc::new(value.clone())));
    };
    match step {
        PathStep::Member(name) => value
            .all(name)
            .iter()
            .for_each(|value| project(value, rest, expect, found)),
        PathStep::Extension(url) => {
            let extensions = value
                .all("extension")
                .iter()
                .filter(|value| value.get_str("url") == Some(url));
            extensions.for_each(|value| project(value, rest, expect, found));
        }
        PathStep::OfType(name) if value.ty.is(name) => project(value, rest, expect, found),
        PathStep::OfType(_) | PathStep::Resolve => {}
    }
}
