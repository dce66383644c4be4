//! A struct for a profile, for an extension, or for an element within one.

use fhir_core::unstable::profile::ContextType;
use fhir_core::unstable::profile::compile::{Purpose, compile};
use fhir_core::unstable::profile::definition::Definition;

use super::generator::Generator;
use super::tree::Tree;
use super::{choice, spelling};
use crate::source::{Body, Doc, Header, Item, first_sentence, literal};
use crate::{Error, naming};

impl Generator<'_> {
    /// Adds the struct for a StructureDefinition, after the types that only it uses.
    pub(super) fn add_profile(&mut self, structure: &Definition, name: &str) -> Result<(), Error> {
        let lookup = self.catalog.lookup();
        let rules_of = |profile| compile(profile, lookup, Purpose::Generating);
        let Some(profile) = self.catalog.profile(self.url) else {
            return Ok(());
        };
        let mut rules = rules_of(profile).map_err(|error| Error::new(self.url, error))?;
        let parent = structure
            .parent
            .as_ref()
            .and_then(|link| rules_of(lookup.find(link)?).ok());
        let (ty, inherited) = (rules.base, parent.as_ref().map(|parent| &parent.root));
        let mut tree = Tree::of(
            ty.name().to_owned(),
            &rules.root,
            inherited,
            &mut rules.unchecked,
        );
        for row in &rules.unchecked {
            self.note(&row.id, format!("its rules are left out: {}", row.reason));
        }
        choice::narrow_choices(&mut tree);
        self.drop_repeated_invariants(&mut tree, &[]);

        let about = &structure.header;
        let doc = Doc::text(about.title.as_deref().unwrap_or(name));
        let mut header = Header::new(doc.and_text(first_sentence(
            about.description.as_deref().unwrap_or_default(),
        )));
        let is_extension = ty.name() == "Extension";
        if !is_extension {
            header.set("base", self.import_model(ty.name()));
        }
        header.fhir.extend(self.parent(structure, &tree));
        let texts = [
            ("url", Some(&about.url)),
            ("name", about.name.as_ref()),
            ("title", about.title.as_ref()),
            ("version", about.version.as_ref()),
        ];
        for (key, text) in texts {
            if let Some(text) = text.filter(|text| !text.trim().is_empty()) {
                header.fhir.push(format!("{key} = {}", literal(text)));
            }
        }
        if let status @ ("active" | "retired" | "unknown") = about.status.as_str() {
            header.set("status", status);
        }
        if !about.imposes.is_empty() {
            self.note(&tree.id, "the profiles that it imposes are left out");
        }
        if is_extension {
            // Guides follow HL7's revisions, so the contexts that the release gives may be too narrow.
            if !profile.is_built_in() {
                self.contexts(structure, &tree, &mut header);
            }
            header.fhir.extend(
                self.catalog
                    .is_modifier(structure)
                    .then(|| "modifier".to_owned()),
            );
        }
        header.rules = self.invariants(&tree);
        self.note_unexpressed(&tree);
        if ty.is_resource() || is_extension {
            if !tree.values.is_empty() {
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

    fn parent(&mut self, structure: &Definition, tree: &Tree) -> Option<String> {
        let url = structure.parent.as_ref()?.url();
        if self.catalog.definition(url).is_some() {
            return Some(format!("parent = {}", self.profile_link(tree, url)?));
        }
        if self.catalog.type_name(url).is_none() {
            let has_snapshot = !structure.snapshot.is_empty();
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

    fn contexts(&mut self, structure: &Definition, tree: &Tree, header: &mut Header) {
        let mut contexts = Vec::new();
        for context in &structure.header.contexts {
            let expression = context.text();
            match context.kind {
                ContextType::Extension if spelling::is_url(expression) => {
                    contexts.push(format!("extension({})", literal(expression)))
                }
                ContextType::FhirPath if self.parses(tree, "a context", expression) => {
                    contexts.push(format!("fhirpath({})", literal(expression)));
                }
                ContextType::Element if !expression.trim().is_empty() => {
                    contexts.push(literal(expression))
                }
                // Leaving out one context would refuse the extension there.
                _ => contexts.push(literal("Element")),
            }
        }
        if !contexts.is_empty() {
            header
                .fhir
                .push(format!("context = [{}]", contexts.join(", ")));
        }
        for expression in structure
            .header
            .context_invariants
            .iter()
            .map(|test| &test.text)
        {
            if self.parses(tree, "a context invariant", expression) {
                header.set("context_invariant", literal(expression));
            }
        }
    }

    /// Adds a struct for an element within a profile, and gives its name. `url` makes it a part of
    /// a complex extension.
    pub(super) fn add_part(&mut self, wanted: &str, tree: &Tree, url: Option<&str>) -> String {
        let name = self.new_name(wanted);
        let mut header = Header::new(tree.doc());
        match (url, tree.types.first()) {
            (Some(url), _) => header.set("url", literal(url)),
            (None, Some(only)) => header.set("base", self.model_type(only)),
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
        header
            .fhir
            .extend(naming::release_argument(self.catalog.release.name).filter(|_| is_extension));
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
