//! Slices and extensions as fields.

use fhir_core::unstable::profile::{By, SlicingRules};

use super::field::Owner;
use super::generator::Generator;
use super::tree::Tree;
use super::{rows, spelling};
use crate::naming;
use crate::source::{Header, Rule, literal};

impl Generator<'_> {
    /// Adds a field for each slice of a list, and one for its other items.
    pub(super) fn add_sliced_fields(&mut self, owner: &mut Owner, list: &Tree) {
        let list_name = naming::field(list.name());
        // The order of the slices is that of the fields, so an ordered list has all or none as fields.
        let slicing = self.slicing(list);
        let is_ordered = slicing
            .iter()
            .any(|word| word == "ordered" || word.contains("position"));
        if is_ordered
            && !list
                .slices
                .iter()
                .all(|slice| self.can_be_field(list, slice))
        {
            return self.add_rows(&list_name, list, &mut owner.header.rules);
        }
        self.add_slicing(&list_name, list, &mut owner.header.rules);
        for slice in &list.slices {
            let path = rows::slice_path(&list_name, slice);
            if self.can_be_field(list, slice) {
                self.add_slice_field(owner, list, slice);
                self.add_slicing(&path, slice, &mut owner.header.rules);
                self.add_slice_rows(&list_name, slice, &mut owner.header.rules);
            } else {
                self.add_rows(&path, slice, &mut owner.header.rules);
            }
        }

        if list.is_extension() || list.is_closed() {
            self.add_row(&list_name, list, Vec::new(), &mut owner.header.rules);
            self.add_child_rows(&format!("{list_name}."), list, &mut owner.header.rules);
        } else {
            let mut header = Header::new(
                list.doc()
                    .and_markdown("The items that no field above has taken."),
            );
            let rust_type = self.value_type(owner, list, list.name(), &mut header);
            owner.add(&list_name, &rust_type, list, true, header);
        }
    }

    /// Adds the row that says how the list, or the slice, at `path` is sliced.
    fn add_slicing(&mut self, path: &str, slice: &Tree, rules: &mut Vec<Rule>) {
        let slicing = self.slicing(slice);
        if !slice.slices.is_empty() && !slicing.is_empty() {
            let arguments = std::iter::once(path.to_owned()).chain(slicing).collect();
            rules.push(Rule::element(arguments));
        }
    }

    fn can_be_field(&self, list: &Tree, slice: &Tree) -> bool {
        let has_type = || match (slice.extension_profile(), slice.fixed_url()) {
            (Some(url), _) => self.belongs_in(url, slice) && !self.catalog.reaches(url, self.url),
            (None, url) => url.is_some() && slice.name() == "extension",
        };
        // A field takes every extension that has its URL.
        let url_of = |slice: &Tree| {
            slice
                .extension_profile()
                .or(slice.fixed_url())
                .map(str::to_owned)
        };
        let is_only = || {
            list.slices
                .iter()
                .filter(|other| url_of(other) == url_of(slice))
                .count()
                == 1
        };
        slice.max > 0
            && slice.types.len() == 1
            && (!slice.is_extension() || (has_type() && is_only()))
    }

    /// Whether a URL is that of an extension for this list: a modifier only for `modifierExtension`.
    pub(super) fn belongs_in(&self, url: &str, list: &Tree) -> bool {
        let found = self.catalog.definition(url);
        found.is_some_and(|found| {
            found.type_name == "Extension"
                && self.catalog.is_modifier(found) == (list.name() == "modifierExtension")
        })
    }

    fn add_slice_field(&mut self, owner: &mut Owner, list: &Tree, slice: &Tree) {
        let slice_name = slice.slice_name.as_deref().unwrap_or_default();
        let plain = naming::field(slice_name);
        let qualified = naming::field(&format!("{slice_name} {}", slice.name()));
        let mut claim = |name: &String| owner.taken.insert(name.clone());
        let name = match claim(&plain) {
            true => plain,
            false => naming::first_free(&qualified, &format!("{qualified}_"), claim),
        };

        let mut header = Header::new(slice.doc());
        let plain = self.plain_value(slice);
        header.fhir.push(match plain {
            Some((url, _)) => format!("extension = {}", literal(url)),
            None if slice.is_extension() => "extension".to_owned(),
            None => format!("slice = {}", naming::field(list.name())),
        });
        if !naming::field_spells(slice_name) || name != naming::field(slice_name) {
            let spelled = literal(&spelling::slice_name(slice_name));
            header.set("name", &spelled);
        }
        if let Some((_, value)) = plain {
            let mut value = value.clone();
            value.must_support |= slice.must_support;
            let rust_type = self.value_type(owner, &value, slice_name, &mut header);
            return owner.add(&name, &rust_type, slice, true, header);
        }
        let mut slice = slice.clone();
        let rust_type = match (slice.extension_profile(), slice.fixed_url()) {
            (Some(url), _) => {
                let url = url.to_owned();
                slice.children.retain(|child| child.name() != "url");
                self.add_constraints(&slice, &mut header, true);
                self.add_child_rows("", &slice, &mut header.rules);
                self.profile_type(&url).unwrap_or_default()
            }
            (None, Some(url)) => {
                self.add_constraints(&slice, &mut header, false);
                self.add_part(&format!("{} {slice_name}", owner.name), &slice, Some(url))
            }
            (None, None) => self.value_type(owner, &slice, slice_name, &mut header),
        };
        owner.add(
            &name,
            &rust_type,
            &slice,
            is_always_found(list, &slice),
            header,
        );
    }

    /// The URL and the value of a part that is only a value of one type, and so needs no struct.
    fn plain_value<'t>(&self, part: &'t Tree) -> Option<(&'t str, &'t Tree)> {
        let url = part
            .fixed_url()
            .filter(|_| part.extension_profile().is_none())?;
        let value = part
            .child("value")
            .filter(|it| it.max > 0 && it.only_type().is_some())?;
        let has_no_parts = part.child("extension").is_some_and(Tree::is_prohibited);
        let is_plain = |child: &Tree| match child.name() {
            "url" | "value" => true,
            "extension" if has_no_parts => true,
            _ => !self.is_constrained(child),
        };
        let says_more = super::constraint::own_invariants(part).next().is_some()
            || !part.values.is_empty()
            || !part.unexpressed.is_empty()
            || !part.slices.is_empty();
        ((value.min > 0 || has_no_parts) && !says_more && part.children.iter().all(is_plain))
            .then_some((url, value))
    }

    /// The arguments that say how a list is sliced.
    pub(super) fn slicing(&mut self, list: &Tree) -> Vec<String> {
        let Some(slicing) = &list.slicing else {
            return Vec::new();
        };
        let mut by = Vec::new();
        for (kind, path) in &slicing.by {
            if *kind == By::Position {
                by.push("position".to_owned());
            } else if self.parses(list, "a discriminator", path) {
                by.push(format!("{}({})", kind.code(), literal(path)));
            }
        }
        let mut arguments = Vec::new();
        match by.as_slice() {
            _ if list.slices.is_empty() => {}
            [] => {}
            // Extensions are told apart by their URL anyway.
            [only] if list.is_extension() && only == "value(\"url\")" => {}
            [only] => arguments.push(format!("by = {only}")),
            _ => arguments.push(format!("by = [{}]", by.join(", "))),
        }
        if slicing.ordered && !list.slices.is_empty() {
            arguments.push("ordered".to_owned());
        }
        match slicing.rules {
            SlicingRules::Closed => arguments.push("closed".to_owned()),
            SlicingRules::OpenAtEnd if !list.slices.is_empty() => {
                arguments.push("open_at_end".to_owned())
            }
            _ => {}
        }
        arguments
    }
}

/// Whether an argument says which slice a field is. These come first.
pub(super) fn is_placement(argument: &str) -> bool {
    matches!(
        argument.split(' ').next(),
        Some("slice" | "name" | "extension")
    )
}

/// Whether valid data always shows which items are in a slice. That can depend on a value set or a
/// resource that is not at hand.
fn is_always_found(list: &Tree, slice: &Tree) -> bool {
    let is_stated = |(kind, path): &(By, String)| {
        let first = path.split('.').next().and_then(|name| slice.child(name));
        matches!(kind, By::Value | By::Pattern)
            && !path.contains("resolve(")
            && (slice.stated().is_some() || first.is_some_and(has_value))
    };
    let mut discriminators = list.slicing.iter().flat_map(|slicing| &slicing.by);
    slice.is_extension()
        || slice.only_type().is_some_and(|ty| ty.is_resource())
        || (has_value(slice) && discriminators.all(is_stated))
}

/// Whether an element, or one within it, has a fixed value or a pattern.
fn has_value(tree: &Tree) -> bool {
    tree.stated().is_some() || tree.children.iter().chain(&tree.slices).any(has_value)
}
