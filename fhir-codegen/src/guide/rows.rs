//! `element(path, …)`: the rules for elements that have no field.

use super::generator::Generator;
use super::spelling;
use super::tree::Tree;
use crate::naming;
use crate::source::{Header, Rule, literal};

impl Generator<'_> {
    /// Adds the rows for an element, for all below it, and for its slices.
    pub(super) fn add_rows(&mut self, path: &str, tree: &Tree, rows: &mut Vec<Rule>) {
        let slicing = self.slicing(tree);
        self.add_row(path, tree, slicing, rows);
        if tree.is_prohibited() {
            return;
        }
        let below = match tree.types.as_slice() {
            [only] if tree.is_choice() || tree.has_fewer_types() => {
                format!("{path}({})", self.model_type(only))
            }
            _ => path.to_owned(),
        };
        self.add_child_rows(&format!("{below}."), tree, rows);
        if tree.is_choice() {
            self.add_type_rows(path, tree, rows);
        } else {
            let list = path.strip_suffix(&slice_path("", tree)).unwrap_or(path);
            self.add_slice_rows(list, tree, rows);
        }
    }

    pub(super) fn add_child_rows(&mut self, prefix: &str, tree: &Tree, rows: &mut Vec<Rule>) {
        for child in &tree.children {
            // `extension = …` gives the URL.
            let is_given =
                child.name() == "url" && tree.extension_profile().or(tree.fixed_url()).is_some();
            if !is_given && self.is_constrained(child) {
                self.add_rows(
                    &format!("{prefix}{}", naming::field(child.name())),
                    child,
                    rows,
                );
            }
        }
    }

    /// Adds the rows for the slices of a list, or for those of one of its slices.
    pub(super) fn add_slice_rows(&mut self, list: &str, sliced: &Tree, rows: &mut Vec<Rule>) {
        for slice in &sliced.slices {
            self.add_rows(&slice_path(list, slice), slice, rows);
        }
    }

    /// Adds the rows for what holds only where a choice of several types has one of them.
    pub(super) fn add_type_rows(&mut self, path: &str, choice: &Tree, rows: &mut Vec<Rule>) {
        for allowed in choice.types.iter().filter(|_| choice.types.len() > 1) {
            let key = format!(
                "{}{}",
                choice.name(),
                naming::capitalized(allowed.ty.name())
            );
            let mut of_type = choice.type_slice(&key, allowed);
            let slices = choice
                .slices
                .iter()
                .filter(|slice| slice.types.iter().any(|ours| ours.ty == allowed.ty));
            for slice in slices {
                match slice.only_type() {
                    Some(_) => of_type.absorb(slice.clone()),
                    None => self.note(
                        &slice.id,
                        "a slice of a choice that has several types is left out",
                    ),
                }
            }
            let path = format!("{path}({})", self.model_type(allowed));
            let mut header = Header::default();
            self.add_constraints(&of_type, &mut header, false);
            push_row(&path, header, rows);
            self.add_child_rows(&format!("{path}."), &of_type, rows);
        }
    }

    /// Adds the one row for the element itself, if there is anything to say.
    pub(super) fn add_row(
        &mut self,
        path: &str,
        tree: &Tree,
        slicing: Vec<String>,
        rows: &mut Vec<Rule>,
    ) {
        let mut header = Header::default();
        let (base_min, base_max) = tree.base_cardinality();
        let min = if tree.min > base_min { tree.min } else { 0 };
        header.fhir = cardinality(
            min,
            if tree.max < base_max {
                tree.max
            } else {
                u32::MAX
            },
        );
        if !tree.is_prohibited() {
            if tree.has_fewer_types() {
                let types: Vec<String> = tree
                    .types
                    .iter()
                    .map(|allowed| self.model_type(allowed))
                    .collect();
                header.fhir.push(format!("types = [{}]", types.join(", ")));
            }
            let definition = match (tree.extension_profile(), tree.fixed_url()) {
                (Some(url), _)
                    if self.belongs_in(url, tree) || self.catalog.definition(url).is_none() =>
                {
                    self.profile_link(tree, url)
                }
                (Some(url), _) => {
                    self.note(&tree.id, format!("{url} is not an extension for this list"));
                    Some(literal(url))
                }
                (None, url) => url.map(literal),
            };
            let is_defined = definition.is_some();
            header
                .fhir
                .extend(definition.map(|definition| format!("extension = {definition}")));
            header.fhir.extend(slicing);
            self.add_constraints(tree, &mut header, is_defined);
        }
        // A slice exists only if a row names it.
        if tree.slice_name.is_some() && header.fhir.is_empty() {
            header.fhir.push("min = 0".to_owned());
        }
        push_row(path, header, rows);
    }
}

fn push_row(path: &str, header: Header, rows: &mut Vec<Rule>) {
    let invariants = header.rules.iter().map(Rule::to_string);
    let arguments: Vec<String> = std::iter::once(path.to_owned())
        .chain(header.fhir)
        .chain(invariants)
        .collect();
    if arguments.len() > 1 {
        rows.push(Rule::element(arguments));
    }
}

/// The path of a slice of the list at `list`, or just `list` for an element that is no slice.
pub(super) fn slice_path(list: &str, slice: &Tree) -> String {
    match slice.slice_name.as_deref() {
        Some(name) if naming::field(name) == name && !name.contains('_') => {
            format!("{list}:{name}")
        }
        Some(name) => format!("{list}:{}", literal(&spelling::slice_name(name))),
        None => list.to_owned(),
    }
}

/// The arguments for a cardinality, where 0 and `u32::MAX` need none.
pub(super) fn cardinality(min: u32, max: u32) -> Vec<String> {
    let min = match min {
        0 => None,
        1 => Some("required".to_owned()),
        _ => Some(format!("min = {min}")),
    };
    min.into_iter()
        .chain((max < u32::MAX).then(|| format!("max = {max}")))
        .collect()
}
