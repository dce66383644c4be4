//! A struct's fields: one for each element that the profile says something about.

use std::collections::BTreeSet;

use fhir_core::unstable::model::Type;

use super::generator::Generator;
use super::tree::Tree;
use crate::naming;
use crate::source::{Doc, Header, Member};

/// The struct that fields are being made for.
pub(super) struct Owner<'a> {
    pub(super) name: &'a str,
    pub(super) ty: &'static Type,
    pub(super) header: &'a mut Header,
    pub(super) fields: Vec<Member>,
    /// The names of the base's fields and of the slices so far.
    pub(super) taken: BTreeSet<String>,
}

impl Generator<'_> {
    /// The fields for the children of `tree`. What no field can say goes into `header`.
    pub(super) fn fields(
        &mut self,
        name: &str,
        tree: &Tree,
        header: &mut Header,
        is_extension: bool,
    ) -> Vec<Member> {
        let Some(base) = tree.types.first() else {
            return Vec::new();
        };
        let names = base
            .ty
            .fields()
            .iter()
            .map(|field| naming::field(field.name));
        let taken = names.chain(["rest".to_owned()]).collect();
        let mut owner = Owner {
            name,
            ty: base.ty,
            header,
            fields: Vec::new(),
            taken,
        };
        let mut prohibited = Vec::new();
        for field in base.ty.fields() {
            let unconstrained = Tree::of_field(tree, base.ty, field);
            let child = tree.child(field.name).unwrap_or(&unconstrained);
            // An extension with no field for its value cannot have one, nor can one that needs parts.
            let needs_parts = |parts: &Tree| parts.slices.iter().any(|part| part.min > 0);
            let is_value = is_extension
                && field.name == "value"
                && !tree.child("extension").is_some_and(needs_parts);
            if is_extension && field.name == "url" {
                continue;
            } else if child.max == 0 {
                prohibited.push(naming::field(field.name));
            } else if child.min > 0 || is_value || self.is_constrained(child) {
                self.add_fields(&mut owner, child);
            }
        }
        if !prohibited.is_empty() {
            owner
                .header
                .fhir
                .push(format!("prohibit = [{}]", prohibited.join(", ")));
        }
        let mut rest = Header::new(Doc::markdown("All that has no field of its own."));
        rest.fhir.push("rest".to_owned());
        let declaration = format!("pub rest: Rest<{}>", self.model_type(base));
        owner.fields.push(rest.member(declaration));
        owner.fields
    }

    fn add_fields(&mut self, owner: &mut Owner, child: &Tree) {
        let name = naming::field(child.name());
        if child.is_list() && !child.slices.is_empty() {
            return self.add_sliced_fields(owner, child);
        }
        if child.is_extension() {
            return self.add_rows(&name, child, &mut owner.header.rules);
        }
        let mut header = Header::new(child.doc());
        let rust_type = if child.is_choice() && child.types.len() > 1 {
            self.add_type_rows(&name, child, &mut owner.header.rules);
            self.add_child_rows(&format!("{name}."), child, &mut owner.header.rules);
            self.add_constraints(child, &mut header, false);
            let model_name = naming::type_name(&format!("{}.{}", owner.ty.name(), child.name()));
            self.choice_enum(owner.name, &model_name, child)
        } else {
            self.add_slice_rows(&name, child, &mut owner.header.rules);
            self.value_type(owner, child, child.name(), &mut header)
        };
        if !self.slicing(child).is_empty() {
            self.note(
                &child.id,
                "its slicing is closed and has no slices, which is left out",
            );
        }
        owner.add(&name, &rust_type, child, true, header);
    }

    /// The Rust type for each value of an element that is no choice of several types. What that
    /// type does not say goes into `header`.
    pub(super) fn value_type(
        &mut self,
        owner: &Owner,
        tree: &Tree,
        label: &str,
        header: &mut Header,
    ) -> String {
        let [allowed] = tree.types.as_slice() else {
            // Only a `Resource` has several types without being a choice.
            self.add_constraints(tree, header, false);
            return self.import_model("Resource");
        };
        let is_complex = allowed.ty.primitive().is_none() && !allowed.ty.is_abstract();
        let has_slices = |child: &Tree| child.is_list() && !child.slices.is_empty();
        let is_backbone = allowed.ty.name().contains('.');
        let wants_struct = tree
            .children
            .iter()
            .any(|child| has_slices(child) || (is_backbone && self.is_constrained(child)));
        if is_complex && wants_struct && !allowed.ty.is_resource() {
            self.add_constraints(tree, header, false);
            return self.add_part(&format!("{} {label}", owner.name), tree, None);
        }

        let profile = match allowed.profiles.as_slice() {
            [url]
                if !self.catalog.is_built_in(url)
                    && !self.catalog.reaches(url, self.url)
                    && self.fits(url, allowed) =>
            {
                self.profile_type(url)
            }
            _ => None,
        };
        self.add_constraints(tree, header, profile.is_some());
        self.add_child_rows("", tree, &mut header.rules);
        let codes = (allowed.ty.name() == "code")
            .then(|| self.binding_enum(tree))
            .flatten();
        if let Some(codes) = &codes {
            header
                .fhir
                .retain(|argument| *argument != format!("binding = {codes}"));
        }
        (profile.or(codes.map(|codes| format!("Code<{codes}>"))))
            .unwrap_or_else(|| self.model_type(allowed))
    }
}

impl Owner<'_> {
    /// Adds a field whose type and attributes give the element's cardinality. One that must have a
    /// value is a bare `T`, if that value `is_found` without fail in valid data.
    pub(super) fn add(
        &mut self,
        name: &str,
        value: &str,
        tree: &Tree,
        is_found: bool,
        mut header: Header,
    ) {
        let (mut min, mut max) = (tree.min, tree.max);
        let is_whole_list = tree.is_list() && tree.slice_name.is_none() && !tree.slices.is_empty();
        let rust_type = if max > 1 || is_whole_list {
            format!("Vec<{value}>")
        } else if min > 0 && is_found {
            (min, max) = (0, u32::MAX);
            value.to_owned()
        } else {
            max = u32::MAX;
            format!("Option<{value}>")
        };
        let is_filled =
            tree.min == 1 && !is_whole_list && tree.stated().is_none() && tree.is_spelt_out();
        let filled = is_filled.then(|| "filled".to_owned());
        let at = header
            .fhir
            .iter()
            .take_while(|argument| super::slice::is_placement(argument))
            .count();
        header.fhir.splice(
            at..at,
            super::rows::cardinality(min, max).into_iter().chain(filled),
        );
        self.fields
            .push(header.member(format!("pub {name}: {rust_type}")));
    }
}
