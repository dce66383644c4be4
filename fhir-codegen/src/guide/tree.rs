//! The engine's rule table, in the shape in which it is written as code.

use std::sync::Arc;

use fhir_core::unstable::model::{FieldInfo, Type, Variant};
use fhir_core::unstable::profile::SlicingRules;
use fhir_core::unstable::profile::definition::{
    Binding, Link, ProfileInvariant, SlicingRow, ValueRole,
};
use fhir_core::unstable::profile::rules::{ElementRules, SkippedRow, TypeRule};
use fhir_core::unstable::profile::value::StatedValue;

use super::spelling;
use crate::source::{Doc, first_sentence};

/// What a profile and those that it builds on say about an element, or about a slice of one.
#[derive(Clone, Default)]
pub(super) struct Tree {
    /// The ElementDefinition's id, for notes.
    pub(super) id: String,
    /// The field in the model. The root has none.
    pub(super) field: Option<&'static FieldInfo>,
    /// With those of the slices that it is in: `a/b`.
    pub(super) slice_name: Option<String>,
    pub(super) min: u32,
    /// `u32::MAX` for `*`.
    pub(super) max: u32,
    pub(super) types: Vec<Allowed>,
    pub(super) must_support: bool,
    pub(super) max_length: Option<u32>,
    /// The fixed value, the pattern and the bounds.
    pub(super) values: Vec<(ValueRole, Arc<StatedValue>)>,
    pub(super) binding: Option<Arc<Binding>>,
    pub(super) slicing: Option<SlicingRow>,
    /// Each with whether the parent profile has it too.
    pub(super) invariants: Vec<(Arc<ProfileInvariant>, bool)>,
    /// The names of the rules that no attribute can state.
    pub(super) unexpressed: Vec<&'static str>,
    short: Option<String>,
    definition: Option<String>,
    pub(super) children: Vec<Tree>,
    pub(super) slices: Vec<Tree>,
}

/// One type that an element may have.
#[derive(Clone)]
pub(super) struct Allowed {
    pub(super) ty: &'static Type,
    /// What the model says about this type in this field.
    pub(super) base: Option<&'static Variant>,
    /// Canonical URLs, if they narrow the model's.
    pub(super) profiles: Vec<String>,
    pub(super) targets: Vec<String>,
}

impl Allowed {
    fn of(element: &ElementRules, rule: &TypeRule) -> Self {
        let base = element.variant(rule);
        let urls = |links: &[Link]| -> Vec<String> {
            let whole = links.iter().filter(|link| link.element.is_empty());
            whole.map(|link| link.url().to_owned()).collect()
        };
        let of_model = base.map_or(&[][..], |base| &base.targets);
        let names = || rule.latest_targets().iter().map(Link::core_name);
        // The model does not record what a canonical may point to, and nothing could check it.
        let narrows_targets = rule.ty.primitive().is_none()
            && names().all(|name| name != Some("Resource"))
            && (names().count() != of_model.len()
                || names().any(|name| name.is_none_or(|name| !of_model.contains(&name))));
        Self {
            ty: rule.ty,
            base,
            profiles: urls(rule.latest_profiles()),
            targets: urls(if narrows_targets {
                rule.latest_targets()
            } else {
                &[]
            }),
        }
    }
}

impl Tree {
    /// `inherited` is the same element in the parent profile. What cannot be written goes to `skipped`.
    pub(super) fn of(
        id: String,
        element: &ElementRules,
        inherited: Option<&ElementRules>,
        skipped: &mut Vec<SkippedRow>,
    ) -> Self {
        let mut children = Vec::new();
        for child in &element.children {
            let id = child.path_under(&id);
            if element.types.len() > 1 && !matches!(child.name(), "id" | "extension") {
                skipped.push(SkippedRow {
                    id,
                    reason: "it is below an element of several types".to_owned(),
                });
            } else if element
                .types
                .iter()
                .any(|rule| rule.ty.field(child.name()).is_some())
            {
                children.push(Self::of(
                    id,
                    child,
                    inherited.and_then(|parent| parent.child(child.name())),
                    skipped,
                ));
            }
        }
        let slices = element.slices().iter().map(|slice| {
            let name = slice.slice.as_deref().unwrap_or_default();
            Self::of(
                slice_id(&id, element.slice.is_some(), name),
                slice,
                inherited.and_then(|parent| parent.slice_named(name)),
                skipped,
            )
        });
        let constraints = &element.constraints;
        let of_parent = inherited.map_or(&[][..], |parent| &parent.constraints.invariants);
        let is_inherited = |key: &str| of_parent.iter().any(|other| other.key == key);
        let stated = [
            (ValueRole::Fixed, &element.fixed),
            (ValueRole::Pattern, &element.pattern),
        ];
        let stated = stated
            .into_iter()
            .filter_map(|(role, value)| Some((role, value.clone()?)));
        let bounds = element
            .bounds
            .iter()
            .rev()
            .map(|bound| (bound.role, Arc::new(bound.value.clone())));
        Self {
            field: element.field.map(|(_, field)| field),
            slice_name: element.slice.clone(),
            min: element.min,
            max: element.max,
            types: element
                .types
                .iter()
                .map(|rule| Allowed::of(element, rule))
                .collect(),
            must_support: constraints.must_support,
            max_length: constraints.max_length,
            values: stated.chain(bounds).collect(),
            binding: constraints
                .bindings
                .iter()
                .rfind(|binding| !binding.additional)
                .cloned(),
            slicing: element.slicing.as_deref().map(|slicing| SlicingRow {
                by: slicing
                    .discriminators
                    .iter()
                    .map(|one| (one.by, one.path.clone()))
                    .collect(),
                ordered: slicing.ordered,
                rules: slicing.rules,
            }),
            invariants: constraints
                .invariants
                .iter()
                .map(|one| (one.clone(), is_inherited(&one.key)))
                .collect(),
            unexpressed: unexpressed(element),
            short: constraints.short.clone(),
            definition: constraints.definition.clone(),
            children,
            slices: slices.collect(),
            id,
        }
    }

    /// A field about which the profile says nothing.
    pub(super) fn of_field(parent: &Self, owner: &'static Type, field: &'static FieldInfo) -> Self {
        let id = field.path_under(&parent.id);
        Self::of(
            id,
            &ElementRules::of_field(owner, field),
            None,
            &mut Vec::new(),
        )
    }

    /// A slice that has one of a choice's types, and about which nothing more is said yet.
    pub(super) fn type_slice(&self, name: &str, allowed: &Allowed) -> Self {
        let id = slice_id(&self.id, self.slice_name.is_some(), name);
        Self {
            id,
            field: self.field,
            slice_name: Some(String::new()),
            max: self.max,
            types: vec![allowed.clone()],
            ..Self::default()
        }
    }

    pub(super) fn is_closed(&self) -> bool {
        self.slicing
            .as_ref()
            .is_some_and(|slicing| slicing.rules == SlicingRules::Closed)
    }

    /// The fixed value, or else the pattern.
    pub(super) fn stated(&self) -> Option<&StatedValue> {
        let (_, value) = self
            .values
            .iter()
            .find(|(role, _)| matches!(role, ValueRole::Fixed | ValueRole::Pattern))?;
        Some(value)
    }

    /// Whether this is a concept or a coding of which the profile fixes the code and all else that it requires.
    pub(super) fn is_spelt_out(&self) -> bool {
        let is_required = |tree: &&Self| tree.min > 0;
        let is_given = |tree: &Self| {
            let mut slices = tree.slices.iter().filter(is_required).peekable();
            match slices.peek() {
                Some(_) => slices.all(|slice| slice.stated().is_some() || slice.is_spelt_out()),
                None => tree.min == 1 && (tree.stated().is_some() || tree.is_spelt_out()),
            }
        };
        let key = match self.only_type().map(Type::name) {
            Some("CodeableConcept") => "coding",
            Some("Coding") => "code",
            _ => return false,
        };
        self.child(key).is_some_and(is_given)
            && self.children.iter().filter(is_required).all(is_given)
    }

    pub(super) fn name(&self) -> &'static str {
        self.field.map_or("", |field| field.name)
    }

    /// The element's type, if it can have only one.
    pub(super) fn only_type(&self) -> Option<&'static Type> {
        match self.types.as_slice() {
            [only] => Some(only.ty),
            _ => None,
        }
    }

    pub(super) fn child(&self, name: &str) -> Option<&Self> {
        self.children.iter().find(|child| child.name() == name)
    }

    /// Whether nothing else about the element matters. The rules of a slice that may have no items
    /// still say which items those are.
    pub(super) fn is_prohibited(&self) -> bool {
        self.max == 0 && self.slice_name.is_none()
    }

    pub(super) fn is_choice(&self) -> bool {
        self.field.is_some_and(|field| field.choice)
    }

    pub(super) fn is_list(&self) -> bool {
        self.field.is_some_and(FieldInfo::repeats)
    }

    pub(super) fn is_extension(&self) -> bool {
        matches!(self.name(), "extension" | "modifierExtension")
    }

    /// Whether a choice has lost some of its types, or a `Resource` is one of certain types.
    pub(super) fn has_fewer_types(&self) -> bool {
        self.field.is_some_and(|field| match field.resources {
            Some(_) => self.types.iter().all(|allowed| !allowed.ty.is_abstract()),
            None => self.types.len() < field.variants.len(),
        })
    }

    /// The cardinality where a profile says nothing.
    pub(super) fn base_cardinality(&self) -> (u32, u32) {
        let (min, max) = self
            .field
            .map_or((0, u32::MAX), |field| (field.min, field.max));
        (if self.slice_name.is_some() { 0 } else { min }, max)
    }

    /// The URL of the definition of a slice of extensions.
    pub(super) fn extension_profile(&self) -> Option<&str> {
        match self.types.first()?.profiles.as_slice() {
            [url] if self.is_extension() && self.slice_name.is_some() => Some(url),
            _ => None,
        }
    }

    /// The `url` that a slice of extensions fixes.
    pub(super) fn fixed_url(&self) -> Option<&str> {
        let url = self
            .child("url")
            .filter(|_| self.is_extension() && self.slice_name.is_some())?;
        url.stated()?
            .text
            .as_deref()
            .filter(|text| spelling::is_word(text))
    }

    pub(super) fn doc(&self) -> Doc {
        let (short, definition) = (
            self.short.as_deref().unwrap_or_default(),
            first_sentence(self.definition.as_deref().unwrap_or_default()),
        );
        let short = if short.contains('|') || short == "Extension" {
            ""
        } else {
            short
        };
        [short, definition]
            .into_iter()
            .find(|text| text.contains(char::is_alphanumeric))
            .map_or_else(|| Doc::element(&self.id), Doc::text)
    }

    /// Adds all that another tree says about the same values.
    pub(super) fn absorb(&mut self, other: Self) {
        self.min = self.min.max(other.min);
        self.max = self.max.min(other.max).max(self.min);
        let narrowed = |theirs: Allowed| {
            let ours = self.types.iter().find(|ours| ours.ty == theirs.ty)?.clone();
            let either = |theirs: Vec<String>, ours| if theirs.is_empty() { ours } else { theirs };
            Some(Allowed {
                profiles: either(theirs.profiles, ours.profiles),
                targets: either(theirs.targets, ours.targets),
                ..ours
            })
        };
        let types: Vec<Allowed> = other.types.into_iter().filter_map(narrowed).collect();
        if !types.is_empty() {
            self.types = types;
        }
        self.must_support |= other.must_support;
        self.max_length = self.max_length.into_iter().chain(other.max_length).min();
        self.values.splice(..0, other.values);
        self.binding = other.binding.or(self.binding.take());
        self.slicing = other.slicing.or(self.slicing.take());
        self.unexpressed.extend(other.unexpressed);
        self.short = other.short.or(self.short.take());
        self.definition = other.definition.or(self.definition.take());
        for invariant in other.invariants {
            if self
                .invariants
                .iter()
                .all(|(ours, _)| ours.key != invariant.0.key)
            {
                self.invariants.push(invariant);
            }
        }
        for (ours, theirs) in [
            (&mut self.children, other.children),
            (&mut self.slices, other.slices),
        ] {
            for tree in theirs {
                match ours
                    .iter_mut()
                    .find(|same| (same.name(), &same.slice_name) == (tree.name(), &tree.slice_name))
                {
                    Some(same) => same.absorb(tree),
                    None => ours.push(tree),
                }
            }
        }
    }
}

/// A re-slice has the whole of its name after the colon: `component:a/b`.
fn slice_id(sliced: &str, is_slice: bool, name: &str) -> String {
    let list = sliced
        .rsplit_once(':')
        .filter(|_| is_slice)
        .map_or(sliced, |(list, _)| list);
    format!("{list}:{name}")
}

fn unexpressed(element: &ElementRules) -> Vec<&'static str> {
    let (constraints, types) = (&element.constraints, || element.types.iter());
    let rules = [
        ("mustHaveValue", constraints.must_have_value),
        (
            "valueAlternatives",
            !constraints.value_alternatives.is_empty(),
        ),
        ("value.max", element.no_value),
        ("minLength", constraints.min_length.is_some()),
        ("regex", !constraints.regexes.is_empty()),
        ("maxDecimalPlaces", constraints.max_decimals.is_some()),
        ("maxSize", constraints.max_size.is_some()),
        ("mimeType", !constraints.media_types.is_empty()),
        (
            "binding.additional",
            constraints
                .bindings
                .iter()
                .any(|binding| binding.additional),
        ),
        ("contentReference", element.content.is_some()),
        (
            "elementdefinition-profile-element",
            types()
                .flat_map(|rule| &rule.profiles)
                .flatten()
                .any(|link| !link.element.is_empty()),
        ),
        (
            "aggregation",
            types().any(|rule| !rule.aggregation.is_empty()),
        ),
        ("versioning", types().any(|rule| rule.versioning.is_some())),
    ];
    rules
        .into_iter()
        .filter_map(|(name, is_stated)| is_stated.then_some(name))
        .collect()
}
