//! A profile as a tree of its elements, laid over the model's tables.

use fhir_core::__private::{FieldInfo, Type, Variant};
use serde_json::{Map, Value};

use super::spelling;
use crate::definition::Json;
use crate::source::{Doc, first_sentence};

/// Marks an invariant that a parent profile states.
pub(super) const INHERITED: &str = "inherited";

/// What a profile and those that it builds on say about an element, or about a slice of one.
#[derive(Clone)]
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
    /// The other members of the ElementDefinitions, the latest of each.
    pub(super) said: Value,
    pub(super) invariants: Vec<Value>,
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
    pub(super) fn new(ty: &'static Type, base: Option<&'static Variant>) -> Self {
        Self {
            ty,
            base,
            profiles: Vec::new(),
            targets: Vec::new(),
        }
    }
}

impl Tree {
    pub(super) fn root(ty: &'static Type) -> Self {
        Self {
            id: ty.name().to_owned(),
            ..Self::blank(vec![Allowed::new(ty, None)])
        }
    }

    pub(super) fn of_field(parent: &str, field: &'static FieldInfo) -> Self {
        let types = field
            .variants
            .iter()
            .map(|variant| Allowed::new(variant.ty, Some(variant)));
        Self {
            id: format!(
                "{parent}.{}{}",
                field.name,
                if field.choice { "[x]" } else { "" }
            ),
            field: Some(field),
            min: field.min,
            max: field.max,
            ..Self::blank(types.collect())
        }
    }

    pub(super) fn blank(types: Vec<Allowed>) -> Self {
        Self {
            id: String::new(),
            field: None,
            slice_name: None,
            min: 0,
            max: u32::MAX,
            types,
            said: Value::Object(Map::new()),
            invariants: Vec::new(),
            children: Vec::new(),
            slices: Vec::new(),
        }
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
        let url = &self
            .child("url")
            .filter(|_| self.is_extension() && self.slice_name.is_some())?
            .said;
        let texts = ["fixedUri", "patternUri", "fixedString"].map(|key| url.text(key));
        texts.into_iter().find(|text| spelling::is_word(text))
    }

    pub(super) fn doc(&self) -> Doc {
        let (short, definition) = (
            self.said.text("short"),
            first_sentence(self.said.text("definition")),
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

    pub(super) fn mark_inherited(&mut self) {
        for invariant in &mut self.invariants {
            invariant[INHERITED] = true.into();
        }
        self.children
            .iter_mut()
            .chain(&mut self.slices)
            .for_each(Self::mark_inherited);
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
        self.add_said(&other.said, &other.invariants);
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

    pub(super) fn add_said(&mut self, element: &Value, invariants: &[Value]) {
        // The first to state an invariant counts: a snapshot repeats those that we have corrected.
        for invariant in invariants
            .iter()
            .filter(|invariant| !invariant.text("key").trim().is_empty())
        {
            if self
                .invariants
                .iter()
                .all(|other| other["key"] != invariant["key"])
            {
                self.invariants.push(invariant.clone());
            }
        }
        for (key, value) in element.as_object().into_iter().flatten() {
            match (&mut self.said[key], value) {
                // A differential may give only the part of a binding or a slicing that changes.
                (Value::Object(old), Value::Object(new))
                    if matches!(key.as_str(), "binding" | "slicing") =>
                {
                    old.extend(new.clone());
                }
                (old, new) => *old = new.clone(),
            }
        }
    }
}
