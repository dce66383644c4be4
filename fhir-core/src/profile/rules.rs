//! The rule table: a tree of what a profile, with all that it builds on, adds to its base type.

use std::fmt;
use std::sync::{Arc, OnceLock};

use super::bound::Bound;
use super::definition::{Constraints, Header, Link, Step};
use super::discriminator::{Discriminator, Selector};
use super::expression::LazyExpression;
use super::value::StatedValue;
use crate::model::{FieldInfo, Type, Variant};
use crate::profile::{By, SlicingRules};

pub struct Rules {
    /// The profile's own, with the contexts that it inherits.
    pub header: Header,
    pub base: &'static Type,
    pub root: ElementRules,
    /// For each context invariant that names `%extension`, the path to the extensions that keep it.
    pub context_tests: Vec<Option<Arc<LazyExpression>>>,
    /// Profiles that apply too, and are not in the tree: imposed ones, and a parent that was not at hand.
    pub also: Vec<Link>,
    /// Whether a parent was not at hand.
    pub orphan: bool,
    pub unchecked: Vec<SkippedRow>,
    /// Whether HL7 has revised the context of this extension since the release, or its content.
    pub has_revised_context: bool,
    pub has_revised_content: bool,
}

/// A row that had to be left out.
pub struct SkippedRow {
    /// The element's id.
    pub id: String,
    pub reason: String,
}

impl fmt::Display for SkippedRow {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}: {}", self.id, self.reason)
    }
}

/// The rules of one element or slice. A value in a slice must keep those of the sliced element too.
#[derive(Clone, Default)]
pub struct ElementRules {
    /// The type that has this element, and its field. The root has none.
    pub field: Option<(&'static Type, &'static FieldInfo)>,
    /// The slice's name: `a/b` for a slice of the slice `a`.
    pub slice: Option<String>,
    pub min: u32,
    pub max: u32,
    /// The types that are allowed.
    pub types: Vec<TypeRule>,
    /// Whether they are fewer than the base allows.
    pub narrowed: bool,
    /// An element, here or in another profile, whose rules apply too.
    pub content: Option<Link>,
    pub fixed: Option<Arc<StatedValue>>,
    pub pattern: Option<Arc<StatedValue>>,
    pub bounds: Vec<Arc<Bound>>,
    /// A primitive may have only extensions.
    pub no_value: bool,
    pub constraints: Constraints,
    pub children: Vec<ElementRules>,
    pub slicing: Option<Box<Slicing>>,
    /// Whether the rules of the type's profile have been copied in.
    pub unfolded: bool,
    /// Whether a strict definition says something here or below.
    pub strict: bool,
    pub plan: ElementPlan,
}

/// What is worked out once the tree is complete, so that checking passes over what says nothing.
#[derive(Clone, Default)]
pub struct ElementPlan {
    /// The indices of the children that have something to check.
    pub children: Vec<usize>,
    /// The fields that must be looked at even when they are absent.
    pub required: u128,
    /// Whether there are rules about a value's type, its profiles or its targets.
    pub typed: bool,
    /// Whether there are rules about each value itself, apart from its children.
    pub valued: bool,
    /// For a slice, what picks its items, if that needs no other profile.
    pub selector: Option<Selector>,
    /// What picks a slice's items where that needs other profiles, or why nothing can.
    pub linked_selector: OnceLock<Result<Selector, String>>,
}

#[derive(Clone)]
pub struct TypeRule {
    pub ty: &'static Type,
    /// The name of a resource type that this build of the model lacks. `ty` is then `Resource`.
    pub other: Option<String>,
    /// A value must conform to one profile of each list. Each profile in the lineage may add a list.
    pub profiles: Vec<Vec<Link>>,
    /// What a reference points to must conform to one profile of each list.
    pub targets: Vec<Vec<Link>>,
    pub aggregation: Vec<String>,
    pub versioning: Option<String>,
}

#[derive(Clone, Default)]
pub struct Slicing {
    pub discriminators: Vec<Discriminator>,
    pub ordered: bool,
    pub rules: SlicingRules,
    /// Whether a profile said how to slice, or the element's kind implies it.
    pub declared: bool,
    /// Whether the table belongs to one validator, so that what that has loaded may be kept in it.
    pub is_loaded: bool,
    /// Whether sorting items into the slices can find anything wrong.
    pub has_rules: bool,
    pub slices: Vec<ElementRules>,
}

impl ElementRules {
    pub fn root(ty: &'static Type) -> Self {
        Self {
            max: u32::MAX,
            types: vec![TypeRule::new(ty)],
            ..Self::default()
        }
    }

    /// An element that says no more than the base does.
    pub fn of_field(owner: &'static Type, field: &'static FieldInfo) -> Self {
        Self {
            field: Some((owner, field)),
            min: field.min,
            max: field.max,
            types: field
                .variants
                .iter()
                .map(|variant| TypeRule::new(variant.ty))
                .collect(),
            ..Self::root(owner)
        }
    }

    /// A slice of this element that says nothing of its own yet.
    pub fn new_slice(&self, name: &str) -> Self {
        let blank = self.field.map_or_else(
            || self.clone(),
            |(owner, field)| Self::of_field(owner, field),
        );
        Self {
            slice: Some(name.to_owned()),
            min: 0,
            max: self.max,
            types: self.types.clone(),
            narrowed: self.narrowed,
            // Later rows may refine a slice that is defined below the sliced element.
            children: self.children.clone(),
            ..blank
        }
    }

    pub fn name(&self) -> &'static str {
        self.field.map_or("", |(_, field)| field.name)
    }

    /// The element's path or id, given that of its parent.
    pub fn path_under(&self, parent: &str) -> String {
        let path = self.field.map(|(_, field)| field.path_under(parent));
        path.unwrap_or_default()
    }

    pub fn is_choice(&self) -> bool {
        self.field.is_some_and(|(_, field)| field.choice)
    }

    pub fn is_extension(&self) -> bool {
        matches!(self.name(), "extension" | "modifierExtension")
            && self
                .only_type()
                .is_some_and(|rule| rule.ty.name() == "Extension")
    }

    /// Whether this is the slice of the items that are in no other.
    pub fn is_default(&self) -> bool {
        self.slice
            .as_deref()
            .is_some_and(|name| name.ends_with("@default"))
    }

    /// What the base says about one of the element's types.
    pub fn variant(&self, rule: &TypeRule) -> Option<&'static Variant> {
        self.field?
            .1
            .variants
            .iter()
            .find(|variant| variant.ty == rule.ty)
    }

    pub fn only_type(&self) -> Option<&TypeRule> {
        match self.types.as_slice() {
            [only] => Some(only),
            _ => None,
        }
    }

    /// The one profile that every value must conform to, if there is just one.
    pub fn only_profile(&self) -> Option<&Link> {
        match self.only_type()?.latest_profiles() {
            [only] => Some(only),
            _ => None,
        }
    }

    pub fn child(&self, name: &str) -> Option<&Self> {
        self.children.iter().find(|child| child.name() == name)
    }

    pub fn slices(&self) -> &[Self] {
        self.slicing.as_ref().map_or(&[], |slicing| &slicing.slices)
    }

    /// The slice with this full name, at any depth of re-slicing.
    pub fn slice_named(&self, name: &str) -> Option<&Self> {
        self.slices()
            .iter()
            .find_map(|slice| match name.strip_prefix(slice.slice.as_deref()?)? {
                "" => Some(slice),
                rest if rest.starts_with('/') => slice.slice_named(name),
                _ => None,
            })
    }

    /// The element at these steps, if the profile says anything there.
    pub fn find(&self, steps: &[Step]) -> Option<&Self> {
        steps.iter().try_fold(self, |element, step| {
            let name = step.name.trim_end_matches("[x]");
            match (element.child(name), &step.slice) {
                (Some(child), None) => Some(child),
                (Some(child), Some(slice)) => child.slice_named(slice),
                (None, _) => element
                    .children
                    .iter()
                    .filter(|child| child.is_choice())
                    .find_map(|child| child.slice_named(name)),
            }
        })
    }

    /// The `url` that the items of an extension's slice have.
    pub fn extension_url(&self) -> Option<&str> {
        let stated = self
            .child("url")
            .and_then(|url| url.fixed.as_ref().or(url.pattern.as_ref())?.text.as_deref());
        stated.or_else(|| {
            self.only_profile()
                .filter(|link| link.element.is_empty())
                .map(Link::url)
        })
    }

    /// The number of elements in this tree.
    pub fn size(&self) -> usize {
        1 + self
            .children
            .iter()
            .chain(self.slices())
            .map(Self::size)
            .sum::<usize>()
    }
}

impl TypeRule {
    pub fn new(ty: &'static Type) -> Self {
        Self {
            ty,
            other: None,
            profiles: Vec::new(),
            targets: Vec::new(),
            aggregation: Vec::new(),
            versioning: None,
        }
    }

    pub fn name(&self) -> &str {
        self.other.as_deref().unwrap_or(self.ty.name())
    }

    /// The profiles that the latest of the lineage names, of which a value must keep one.
    pub fn latest_profiles(&self) -> &[Link] {
        self.profiles.last().map_or(&[], Vec::as_slice)
    }

    /// The target profiles that the latest of the lineage names.
    pub fn latest_targets(&self) -> &[Link] {
        self.targets.last().map_or(&[], Vec::as_slice)
    }

    /// Whether a value of type `ty`, called `name`, is of this type. In a choice, an `Age` is not a `Quantity`.
    pub fn covers(&self, ty: &'static Type, name: &str) -> bool {
        match &self.other {
            Some(other) => other == name,
            None => self.ty == ty || (self.ty.is_abstract() && is_a(ty, self.ty.name())),
        }
    }
}

/// Whether `ty` is the type `name` or specialises it. A resource that the model lacks is taken for a `DomainResource`.
pub fn is_a(ty: &'static Type, name: &str) -> bool {
    ty.is(name)
        || (ty.is_resource()
            && (name == "Resource" || (name == "DomainResource" && ty.release().is_none())))
}

impl Slicing {
    /// How `element` is sliced until a profile says more: extensions by URL, and choices by type.
    pub fn implied(element: &ElementRules) -> Self {
        let discriminators = if element.is_extension() {
            vec![Discriminator::new(By::Value, "url")]
        } else if element.is_choice() {
            vec![Discriminator::new(By::Type, "$this")]
        } else {
            Vec::new()
        };
        Self {
            declared: !discriminators.is_empty(),
            discriminators,
            ..Self::default()
        }
    }
}
