//! The rules of one element: how many values, of what type, and what each must be.

use super::{IssuePlace, ProfileCheck, rule};
use crate::model::FieldInfo;
use crate::profile::definition::Binding;
use crate::profile::rules::{ElementRules, TypeRule};
use crate::profile::value::{StatedValue, field_in};
use crate::validate::{Place, Walk, cardinality};

/// How deep rules may lead, across references too. It is what a small stack holds.
const MAX_DEPTH: usize = 100;

/// A Questionnaire's item limits its answers as an element of a profile limits its values.
impl<'a> Walk<'a> {
    /// Holds a value to the lengths, sizes, forms and bounds in `element`.
    pub(in crate::validate) fn check_limits(
        &mut self,
        place: &Place<'_, 'a>,
        element: &ElementRules,
    ) {
        ProfileCheck::new(self).limits(place, element);
    }

    pub(in crate::validate) fn check_binding(&mut self, place: &Place<'_, 'a>, binding: &Binding) {
        ProfileCheck::new(self).binding(place, binding);
    }
}

impl<'a> ProfileCheck<'_, 'a> {
    /// Holds one value to an element's rules.
    pub(super) fn value(&mut self, place: &Place<'_, 'a>, element: &'a ElementRules) {
        if self.walk.profile_state.depth >= MAX_DEPTH {
            return self.too_deep(place);
        }
        if !self.walk.revisit() {
            return;
        }
        self.walk.profile_state.depth += 1;
        if !element.plan.typed || self.typed(place, element) {
            let present = place.node.present();
            for child in element
                .plan
                .children
                .iter()
                .filter_map(|index| element.children.get(*index))
            {
                let Some((owner, stated)) = child.field else {
                    continue;
                };
                let Some(field) = field_in(place.node.ty(), owner, stated) else {
                    continue;
                };
                if (present & field.bit() != 0 || element.plan.required & stated.bit() != 0)
                    && !self.has_failed()
                {
                    self.field(place, field, child);
                }
            }
            if element.plan.valued && !self.has_failed() {
                self.valued(place, element);
            }
        }
        self.walk.profile_state.depth -= 1;
    }

    #[cold]
    fn too_deep(&mut self, place: &Place<'_, 'a>) {
        if self.is_trial() {
            self.unchecked(place, "a profile", "its rules lead too deep");
        } else {
            self.error(place, rule::LIMIT, None, || {
                format!("is more than {MAX_DEPTH} levels deep in the profile's rules")
            });
        }
    }

    fn field(
        &mut self,
        place: &Place<'_, 'a>,
        field: &'static FieldInfo,
        element: &'a ElementRules,
    ) {
        let values = place.node.field(field.index);
        let count = values.count();
        // A count that the base refuses has been reported.
        let is_short = (field.min as usize..element.min as usize).contains(&count)
            && !self.walk.is_unread(place, field.name);
        if is_short || (count > element.max as usize && element.max < field.max) {
            self.wrong_count(IssuePlace(place, Some(field)), element, count);
        }
        if element
            .slicing
            .as_ref()
            .is_some_and(|slicing| slicing.has_rules)
        {
            return self.sliced(place, field, element);
        }
        for (index, node) in values.iter().enumerate() {
            self.item(&place.child(field.index, index, node), element);
        }
    }

    /// Holds a value of a field to an element's rules, in its own scope if it is a resource.
    #[inline]
    pub(super) fn item(&mut self, place: &Place<'_, 'a>, element: &'a ElementRules) {
        let plan = &element.plan;
        if !(plan.typed || plan.valued || !plan.children.is_empty())
            || (self.walk.has_unread(place) && place.node.present() == 0 && !place.node.has_value())
        {
            return;
        }
        if place.node.ty().is_resource() {
            self.within(place.node, |check| check.value(place, element));
        } else {
            self.value(place, element);
        }
    }

    #[cold]
    fn wrong_count(&mut self, at: IssuePlace<'_>, element: &ElementRules, count: usize) {
        let (rule, message) = cardinality::wrong_count(count, element.min, element.max);
        self.error(at, rule, None, || message);
    }

    /// Checks the value's type and what goes with it, and says whether the type is allowed.
    #[inline(never)]
    fn typed(&mut self, place: &Place<'_, 'a>, element: &'a ElementRules) -> bool {
        let node = place.node;
        let covering = element.types.iter().filter(|rule| {
            !element.narrowed && element.types.len() == 1
                || rule.covers(node.ty(), node.type_name())
        });
        // Where `Patient` is listed beside `Resource`, it has the rules for a Patient.
        let Some(rule) = covering.min_by_key(|rule| rule.other.is_none() && rule.ty.is_abstract())
        else {
            self.error(place, rule::TYPE, Some(node.type_name()), || {
                let names: Vec<&str> = element.types.iter().map(TypeRule::name).collect();
                format!(
                    "is not a type that is allowed here; it must be {}{}",
                    if names.len() > 1 { "one of: " } else { "" },
                    names.join(" | ")
                )
            });
            return false;
        };
        for links in &rule.profiles {
            self.one_of(place, links);
        }
        if !rule.targets.is_empty() || !rule.aggregation.is_empty() || rule.versioning.is_some() {
            self.reference(place, rule);
        }
        true
    }

    #[inline(never)]
    fn valued(&mut self, place: &Place<'_, 'a>, element: &'a ElementRules) {
        if let Some(link) = &element.content {
            self.once(place, std::ptr::from_ref(link).addr(), |check| {
                check.linked(place, link)
            });
        }
        // What was unreadable may be just what these rules ask for.
        if self.walk.has_unread(place) {
            return;
        }
        self.stated(place, element);
        self.limits(place, element);
        if let Some(control) = &element.constraints.narrative {
            self.narrative(place, control);
        }
        for binding in &element.constraints.bindings {
            self.binding(place, binding);
        }
        if !element.constraints.invariants.is_empty() {
            self.invariants(place, element);
        }
    }

    #[inline]
    fn limits(&mut self, place: &Place<'_, 'a>, element: &ElementRules) {
        if place.node.ty().primitive().is_some() {
            self.primitive(place, element);
        }
        self.size(place, &element.constraints);
        for bound in &element.bounds {
            self.bound(place, bound);
        }
    }

    #[inline(never)]
    fn stated(&mut self, place: &Place<'_, 'a>, element: &ElementRules) {
        let node = place.node;
        let same_type = |value: &StatedValue| !element.is_choice() || value.ty == node.ty();
        let of_type = |value: &StatedValue| {
            if same_type(value) {
                String::new()
            } else {
                format!("the {} ", value.ty.name())
            }
        };
        if let Some(fixed) = element
            .fixed
            .as_ref()
            .filter(|fixed| !(same_type(fixed) && fixed.equals(node)))
        {
            self.error(place, rule::FIXED, node.text().as_deref(), || {
                let only = if same_type(fixed) && fixed.is_pattern_of(node) {
                    ", with nothing added"
                } else {
                    ""
                };
                format!("must be exactly {}{}{only}", of_type(fixed), fixed.shown())
            });
        }
        if let Some(pattern) = element
            .pattern
            .as_ref()
            .filter(|pattern| !(same_type(pattern) && pattern.is_pattern_of(node)))
        {
            let verb = if pattern.ty.primitive().is_some() {
                "be"
            } else {
                "match"
            };
            self.error(place, rule::PATTERN, node.text().as_deref(), || {
                format!("must {verb} {}{}", of_type(pattern), pattern.shown())
            });
        }
    }

    #[inline(never)]
    fn primitive(&mut self, place: &Place<'_, 'a>, element: &ElementRules) {
        let constraints = &element.constraints;
        let Some(text) = place.node.text() else {
            let is_alternative = |url: &str| {
                constraints
                    .value_alternatives
                    .iter()
                    .any(|other| crate::base::unversioned(other) == url)
            };
            if constraints.must_have_value {
                self.error(place, rule::REQUIRED, None, || {
                    "must have a value, and not only extensions".to_owned()
                });
            } else if !constraints.value_alternatives.is_empty()
                && !place
                    .node
                    .all("extension")
                    .filter_map(|node| node.get_str("url"))
                    .any(is_alternative)
            {
                self.error(place, rule::REQUIRED, None, || {
                    format!(
                        "must have a value, or one of the extensions: {}",
                        constraints.value_alternatives.join(" | ")
                    )
                });
            }
            return;
        };
        if element.no_value {
            self.error(place, rule::CARDINALITY, Some(&text), || {
                "must have only extensions, and no value".to_owned()
            });
        }
        if constraints.max_length.is_some() || constraints.min_length.is_some() {
            let length = text.chars().count();
            if let Some(max) = constraints.max_length.filter(|max| length > *max as usize) {
                self.error(place, rule::LENGTH, Some(&text), || {
                    format!("has {length} characters, and may have at most {max}")
                });
            }
            if let Some(min) = constraints.min_length.filter(|min| length < *min as usize) {
                self.error(place, rule::LENGTH, Some(&text), || {
                    format!("has {length} characters, and must have at least {min}")
                });
            }
        }
        for pattern in &constraints.regexes {
            match &pattern.regex {
                _ if !self
                    .walk
                    .can_afford(text.len().saturating_mul(pattern.cost)) => {}
                Some(regex) if regex.is_match(&text) => {}
                Some(_) => self.error(place, rule::REGEX, Some(&text), || {
                    format!("must match the regular expression {}", pattern.text)
                }),
                None => self.unchecked(
                    place,
                    &pattern.text,
                    "the regular expression has a form that cannot be run",
                ),
            }
        }
    }
}
