//! A struct for a profile, for an extension, or for an element within one.

use serde_json::Value;

use super::generator::Generator;
use super::tree::Tree;
use super::{choice, spelling};
use crate::Error;
use crate::definition::{Element, Json};
use crate::source::{Body, Doc, Header, Item, first_sentence, literal};

impl Generator<'_> {
    /// Adds the struct for a StructureDefinition, after the types that only it uses.
    pub(super) fn add_profile(&mut self, structure: &Value, name: &str) -> Result<(), Error> {
        let Some(ty) = self.catalog.base_type(structure) else {
            return Ok(());
        };
        let (mut tree, misplaced) = self.catalog.resolve(structure, ty)?;
        for (id, reason) in misplaced {
            self.note(&id, reason);
        }
        choice::settle(&mut tree);
        self.drop_repeated_invariants(&mut tree, &[]);

        let doc = Doc::text(structure["title"].as_str().unwrap_or(name));
        let mut header = Header::new(doc.and_text(first_sentence(structure.text("description"))));
        let is_extension = ty.name() == "Extension";
        if !is_extension {
            header
                .fhir
                .push(format!("base = {}", self.import_model(ty.name())));
        }
        header.fhir.extend(self.parent(structure, &tree));
        for key in ["url", "name", "title", "version"] {
            let text = structure.text(key);
            if !text.trim().is_empty() {
                header.fhir.push(format!("{key} = {}", literal(text)));
            }
        }
        if let status @ ("active" | "retired" | "unknown") = structure.text("status") {
            header.fhir.push(format!("status = {status}"));
        }
        if structure
            .extension("structuredefinition-imposeProfile")
            .is_some()
        {
            self.note(&tree.id, "the profiles that it imposes are left out");
        }
        if is_extension {
            self.extension_header(structure, &tree, &mut header);
        }
        header.rules = self.invariants(&tree);
        self.note_unexpressed(&tree);
        if ty.is_resource() || is_extension {
            if super::value::stated(&tree.said).next().is_some() {
                self.note(&tree.id, "a value on the root element is left out");
            }
        } else {
            let (bounds, values): (Vec<_>, Vec<_>) =
                (self.values(&tree).into_iter()).partition(|argument| {
                    argument.starts_with("min_value") || argument.starts_with("max_value")
                });
            if !bounds.is_empty() {
                self.note(&tree.id, "a bound on the root element is left out");
            }
            header.fhir.extend(values);
            header.fhir.extend(self.binding(&tree));
        }
        self.add_struct(name, &tree, header, is_extension);
        Ok(())
    }

    fn parent(&mut self, structure: &Value, tree: &Tree) -> Option<String> {
        let url = structure.text("baseDefinition");
        if self.catalog.profile(url).is_some() {
            let url = crate::package::without_version(url);
            return Some(format!("parent = {}", self.profile_link(tree, url)?));
        }
        if self.catalog.type_name(url).is_none() {
            let has_snapshot = Element::all(structure, "snapshot").next().is_some();
            let outcome = if has_snapshot {
                "come from the snapshot"
            } else {
                "are left out"
            };
            self.note(
                &tree.id,
                format!("its parent {url} is not in the package; the parent's rules {outcome}"),
            );
        }
        None
    }

    fn extension_header(&mut self, structure: &Value, tree: &Tree, header: &mut Header) {
        let mut contexts = Vec::new();
        for context in structure.list("context") {
            let expression = context.text("expression");
            match context.text("type") {
                "extension" if spelling::is_url(expression) => {
                    contexts.push(format!("extension({})", literal(expression)))
                }
                "fhirpath" if self.parses(tree, "a context", expression) => {
                    contexts.push(format!("fhirpath({})", literal(expression)));
                }
                "element" if !expression.trim().is_empty() => contexts.push(literal(expression)),
                // Leaving out one context would refuse the extension there.
                _ => contexts.push(literal("Element")),
            }
        }
        if !contexts.is_empty() {
            header
                .fhir
                .push(format!("context = [{}]", contexts.join(", ")));
        }
        for expression in structure.texts("contextInvariant") {
            if self.parses(tree, "a context invariant", expression) {
                header
                    .fhir
                    .push(format!("context_invariant = {}", literal(expression)));
            }
        }
        if self.catalog.is_modifier(structure) {
            header.fhir.push("modifier".to_owned());
        }
    }

    /// Adds a struct for an element within a profile, and gives its name. `url` makes it a part of
    /// a complex extension.
    pub(super) fn add_part(&mut self, wanted: &str, tree: &Tree, url: Option<&str>) -> String {
        let name = self.new_name(wanted);
        let mut header = Header::new(tree.doc());
        match (url, tree.types.first()) {
            (Some(url), _) => header.fhir.push(format!("url = {}", literal(url))),
            (None, Some(only)) => header
                .fhir
                .push(format!("base = {}", self.model_type(only))),
            (None, None) => {}
        }
        self.add_struct(&name, tree, header, url.is_some());
        name
    }

    fn add_struct(&mut self, name: &str, tree: &Tree, mut header: Header, is_extension: bool) {
        let derive = match tree.only_type() {
            _ if is_extension => "FhirExtension",
            Some(ty) if ty.is_resource() => "FhirResource",
            _ => "FhirElement",
        };
        if is_extension && self.catalog.release.is_r4() {
            header.fhir.push("release = R4".to_owned());
        }
        // The guide is not the user's to mend, so a flaw in it must not make the type unusable.
        header.fhir.push("lenient".to_owned());
        header
            .attributes
            .push(format!("derive(Debug, Clone, PartialEq, {derive})"));
        let fields = self.fields(name, tree, &mut header, is_extension);
        self.add_item(Item {
            header,
            name: name.to_owned(),
            body: Body::Struct(fields),
        });
    }
}
