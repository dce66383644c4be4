//! The last pass over a rule table: it works out each element's [`ElementPlan`].

use crate::profile::discriminator::{NoSelector, selector};
use crate::profile::rules::{ElementPlan, ElementRules, Slicing};
use crate::profile::{SlicingRules, Strength};

pub struct Planner {
    /// Whether a derived slice that cannot be told apart is a mistake, and not merely a reason for a warning.
    pub strict: bool,
    /// Whether the parent, which may say how elements are sliced, is missing.
    pub orphan: bool,
    pub is_loaded: bool,
}

impl Planner {
    /// Plans an element and all below it, and says whether there is anything to check in a value.
    pub fn element(&self, element: &mut ElementRules, id: &str) -> Result<bool, String> {
        let mut plan = ElementPlan::default();
        for (index, child) in element.children.iter_mut().enumerate() {
            let id = format!("{id}.{}", child.name());
            let has_rules = self.element(child, &id)?;
            let Some((_, field)) = child.field else {
                continue;
            };
            let required = child.min > field.min || child.slices().iter().any(is_required);
            if required {
                plan.required |= field.bit();
            }
            if has_rules || required || child.max < field.max {
                plan.children.push(index);
            }
        }
        let constraints = &element.constraints;
        plan.typed = element.narrowed
            || element.types.iter().any(|rule| {
                !rule.profiles.is_empty()
                    || !rule.targets.is_empty()
                    || !rule.aggregation.is_empty()
                    || rule.versioning.is_some()
            });
        plan.valued = element.content.is_some()
            || element.fixed.is_some()
            || element.pattern.is_some()
            || element.no_value
            || constraints.must_have_value
            || constraints.narrative.is_some()
            || constraints.min_length.is_some()
            || constraints.max_length.is_some()
            || constraints.max_decimals.is_some()
            || constraints.max_size.is_some()
            || !(element.bounds.is_empty()
                && constraints.regexes.is_empty()
                && constraints.media_types.is_empty()
                && constraints.invariants.is_empty()
                && constraints.value_alternatives.is_empty())
            || constraints
                .bindings
                .iter()
                .any(|binding| binding.strength >= Strength::Extensible);
        let sliced = match &mut element.slicing {
            Some(slicing) => self.slicing(slicing, id)?,
            None => false,
        };
        let has_rules = sliced || plan.typed || plan.valued || !plan.children.is_empty();
        element.plan = plan;
        Ok(has_rules)
    }

    fn slicing(&self, slicing: &mut Slicing, id: &str) -> Result<bool, String> {
        let mut slices = std::mem::take(&mut slicing.slices);
        // Without discriminators a slice is known by its rules, if they are all here.
        slicing.declared |= !self.orphan;
        slicing.is_loaded = self.is_loaded;
        let mut has_rules =
            slicing.ordered || slicing.rules != SlicingRules::Open || slices.len() > 1;
        for index in 0..slices.len() {
            let (earlier, rest) = slices.split_at_mut(index);
            let Some(slice) = rest.first_mut() else { break };
            let id = format!("{id}:{}", slice.slice.as_deref().unwrap_or_default());
            has_rules |= self.element(slice, &id)? || slice.min > 0 || slice.max < u32::MAX;
            match selector(slicing, slice, None) {
                Ok(found) => slice.plan.selector = Some(found),
                Err(NoSelector::Unknown(reason))
                    if self.strict && slice.strict && !slice.is_default() =>
                {
                    return Err(format!("{id}: {reason}"));
                }
                Err(_) => {}
            }
            let twin = |other: &&ElementRules| {
                other
                    .plan
                    .selector
                    .as_ref()
                    .is_some_and(|found| !found.is_empty())
                    && other.plan.selector == slice.plan.selector
            };
            if let Some(name) = earlier
                .iter()
                .filter(|_| self.strict && slice.strict)
                .find(twin)
                .and_then(|other| other.slice.as_ref())
            {
                return Err(format!(
                    "{id}: it has the same items as the slice `{name}`; to refine that slice, use its name"
                ));
            }
        }
        slicing.slices = slices;
        slicing.has_rules = has_rules;
        Ok(has_rules)
    }
}

fn is_required(slice: &ElementRules) -> bool {
    slice.min > 0 || slice.slices().iter().any(is_required)
}
