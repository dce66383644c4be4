//! Choices. A profile can narrow one in several ways, which all become a shorter list of types.

use super::generator::Generator;
use super::tree::{Allowed, Tree};
use crate::naming::{self, is_primitive};
use crate::source::{Body, Doc, Header, Item, Member};

/// Works out the types of each choice in a tree, and merges a type slice into a choice that has
/// only that type.
pub(super) fn narrow_choices(tree: &mut Tree) {
    if tree.is_choice() && tree.slice_name.is_none() {
        let slice_of = |allowed: &Allowed| {
            tree.slices
                .iter()
                .find(|slice| slice.only_type() == Some(allowed.ty))
        };
        let needed = tree
            .slices
            .iter()
            .find(|slice| slice.min > 0)
            .and_then(Tree::only_type);
        let is_closed = tree.is_closed() && !tree.slices.is_empty();

        let is_possible = |allowed: &&Allowed| {
            slice_of(allowed).map_or(!is_closed, |slice| slice.max > 0)
                && needed.is_none_or(|needed| needed == allowed.ty)
                && tree
                    .stated()
                    .is_none_or(|value| tree.types.len() == 1 || value.ty == allowed.ty)
        };
        let possible: Vec<Allowed> = tree.types.iter().filter(is_possible).cloned().collect();
        if possible.is_empty() {
            (tree.min, tree.max) = (0, 0);
        } else {
            tree.types = possible;
        }
        let types = &tree.types;
        tree.slices.retain(|slice| {
            slice
                .types
                .iter()
                .any(|ours| types.iter().any(|theirs| ours.ty == theirs.ty))
        });
        if tree.types.len() == 1 {
            std::mem::take(&mut tree.slices)
                .into_iter()
                .for_each(|slice| tree.absorb(slice));
        }
        tree.slicing = None;
    }
    tree.children
        .iter_mut()
        .chain(&mut tree.slices)
        .for_each(narrow_choices);
}

impl Generator<'_> {
    /// The enum for a choice of several types: the model's, or a new one with fewer variants.
    pub(super) fn choice_enum(&mut self, owner: &str, model_name: &str, choice: &Tree) -> String {
        let base = self.import_model(model_name);
        if !choice.has_fewer_types() {
            return base;
        }
        let name = self.new_name(&format!("{owner}{}", naming::upper_camel(choice.name())));
        let mut header = Header::new(Doc::markdown(format!(
            "The types of [`{base}`] that [`{owner}`] allows."
        )));
        header
            .attributes
            .push("derive(Debug, Clone, PartialEq, FhirChoice)".to_owned());
        header.set("base", &base);
        let mut variants = Vec::new();
        for allowed in &choice.types {
            let suffix = naming::capitalized(allowed.ty.name());
            let rust_type = self.model_type(allowed);
            variants.push(Member {
                header: Header::new(Doc::markdown(format!("`{}{suffix}`", choice.name()))),
                declaration: if is_primitive(allowed.ty.name()) {
                    format!("{suffix}({rust_type})")
                } else {
                    format!("{suffix}(Box<{rust_type}>)")
                },
            });
        }
        self.add_item(Item {
            header,
            name: name.clone(),
            body: Body::Enum(variants),
        });
        name
    }
}
