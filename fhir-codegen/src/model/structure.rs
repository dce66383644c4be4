//! A resource or datatype as structs, with its backbone elements and choices.

use std::collections::BTreeSet;

use fhir_core::Severity;
use fhir_core::unstable::CORE;
use fhir_core::unstable::json::Json;
use fhir_core::unstable::profile::constraint_severity;

use super::codes::Enums;
use super::{DERIVED, Model, Release, corrections};
use crate::Error;
use crate::model::element::{Element, OrEmpty};
use crate::naming::{self, is_primitive, type_name};
use crate::source::{
    self, Body, Doc, Header, Item, Member, Rule, first_sentence, literal, literals,
};

/// The one enum behind every choice that allows any datatype.
const OPEN_TYPE: &str = "OpenType";
/// The choice that the shared enum is generated from.
const OPEN_CHOICE: &str = "Extension.value[x]";

/// One source file of the model.
pub(super) struct File<'a> {
    model: &'a Model<'a>,
    enums: &'a Enums<'a>,
    items: Vec<Item>,
    used: BTreeSet<String>,
}

impl<'a> File<'a> {
    pub(super) fn new(model: &'a Model<'a>, enums: &'a Enums<'a>) -> Self {
        Self {
            model,
            enums,
            items: Vec::new(),
            used: BTreeSet::new(),
        }
    }

    pub(super) fn items(&self) -> &[Item] {
        &self.items
    }

    pub(super) fn text(&self, doc: &str) -> String {
        let module = self.model.release.module();
        let is_foreign = |name: &&str| self.items.iter().all(|item| item.name != *name);
        let used: Vec<&str> = self
            .used
            .iter()
            .map(String::as_str)
            .filter(is_foreign)
            .collect();
        let used = used.join(", ");
        let head =
            format!("{doc}use crate::{module}::prelude::*;\nuse crate::{module}::{{{used}}};\n");
        source::file(&head, &self.items)
    }

    /// Adds the types of one StructureDefinition.
    pub(super) fn add(&mut self, structure: &'a Json) -> Result<(), Error> {
        for element in Element::all(structure, "snapshot") {
            if element.parent().is_none() || element.is_backbone() {
                self.add_struct(structure, element)?;
            } else if element.is_choice() {
                self.add_choice(structure, element);
            }
        }
        Ok(())
    }

    fn add_struct(&mut self, structure: &'a Json, element: Element<'a>) -> Result<(), Error> {
        let is_root = element.parent().is_none();
        let is_resource = is_root && structure.string("kind") == "resource";
        let mut header = Header::new(self.struct_doc(structure, element));
        let derive = if is_resource {
            "FhirResource"
        } else {
            "FhirElement"
        };
        header.attributes.push(format!("derive(Clone, {derive})"));
        let parent = match element.types() {
            [backbone] if !is_root => {
                header.set("name", literal(element.path()));
                Some(backbone.string("code"))
            }
            _ => structure.string("baseDefinition").strip_prefix(CORE),
        };
        if structure.is_set("abstract") {
            header.fhir.push("abstract_type".to_owned());
        }
        if let Some(parent) = parent {
            let is_abstract = super::ABSTRACT_TYPES.contains(&parent);
            let parent = if is_abstract && !structure.is_set("abstract") {
                format!("{}::{parent}", self.import("base"))
            } else {
                self.import(parent)
            };
            header.set("extends", &parent);
        }
        self.close(&mut header, "derive(Debug, Default, PartialEq, Eq, Hash)");
        header.rules = invariants(self.model.release, structure, element);

        let fields = Element::all(structure, "snapshot")
            .filter(|child| child.parent() == Some(element.path()))
            .map(|child| self.field(structure, child))
            .collect::<Result<_, _>>()?;
        self.items.push(Item {
            header,
            name: type_name(element.path()),
            body: Body::Struct(fields),
        });
        Ok(())
    }

    fn struct_doc(&self, structure: &Json, element: Element) -> Doc {
        let doc = Doc::text(first_sentence(element.0.string("definition")));
        let (path, site) = (element.path(), self.model.release.site);
        if element.parent().is_some() {
            doc.and_markdown(format!("The element `{path}`."))
        } else if structure.string("kind") == "resource" {
            let page = path.to_ascii_lowercase();
            doc.and_markdown(format!("See <{site}/{page}.html>."))
        } else {
            doc
        }
    }

    /// Adds the arguments that end the `#[fhir]` of every struct and choice.
    fn close(&self, header: &mut Header, derived: &str) {
        header
            .fhir
            .extend(naming::release_argument(self.model.release.name));
        header.fhir.push(derived.to_owned());
    }

    fn field(&mut self, structure: &Json, element: Element<'a>) -> Result<Member, Error> {
        let mut header = Header::new(field_doc(element));
        let name = element.name();
        if element.is_choice() {
            header.set("choice", literal(name));
        } else if !naming::field_spells(name) {
            header.set("rename", literal(name));
        }
        let flags = [
            ("required", element.is_required()),
            ("summary", element.0.is_set("isSummary")),
            ("modifier", element.0.is_set("isModifier")),
        ];
        let flags = flags.into_iter().filter(|(_, is_set)| *is_set);
        header.fhir.extend(flags.map(|(flag, _)| flag.to_owned()));

        let (rust_type, is_complex) = match (element.content_reference(), element.types()) {
            (Some(path), _) => (type_name(path), true),
            _ if element.is_backbone() => (type_name(element.path()), true),
            _ if element.is_choice() => (type_name(element.path()), false),
            // The definitions give these three a FHIRPath system type, and a FHIR type that is
            // wrong for `Element.id` in R5's datatypes and for `Resource.id` in R4.
            (None, [only]) if only.string("code").starts_with("http://hl7.org/fhirpath/") => {
                let is_resource = structure.string("kind") == "resource"
                    && element.parent() == Some(structure.string("type"));
                let rust_type = match name {
                    "id" if is_resource => "Id",
                    "id" => "String",
                    _ => {
                        header.fhir.push("no_extensions".to_owned());
                        "Uri"
                    }
                };
                (rust_type.to_owned(), false)
            }
            // In `base`, the name `Resource` is the abstract type's.
            (None, [only]) if only.string("code") == "Resource" && structure.is_set("abstract") => {
                ("super::Resource".to_owned(), false)
            }
            (None, [only]) => self.value_type(element, only, &mut header),
            _ => return Err(Error::new(element.path(), "expected exactly one type")),
        };
        if !element.is_backbone() {
            header.rules = invariants(self.model.release, structure, element);
        }
        let rust_type = if element.repeats() {
            format!("Vec<{rust_type}>")
        } else {
            format!("Option<{}>", boxed(rust_type, is_complex))
        };
        Ok(header.member(format!("pub {}: {rust_type}", naming::field(name))))
    }

    /// The Rust type for one of an element's types, and whether it is complex. What the
    /// definition says about values of that type goes into `header`.
    fn value_type(&mut self, element: Element, of: &Json, header: &mut Header) -> (String, bool) {
        let code = of.string("code");
        let is_complex = !is_primitive(code) && code != "Resource";
        let mut rust_type = naming::rust_type(code);
        if !is_primitive(code) {
            self.import(code);
        }

        let targets: Vec<&str> = of
            .texts("targetProfile")
            .map(|url| url.trim_start_matches(CORE))
            .collect();
        if is_complex && !targets.is_empty() && !targets.contains(&"Resource") {
            header.set("target", literals(targets));
        }
        for profile in of.texts("profile") {
            header.set("profile", literal(profile));
        }
        let is_coded = matches!(
            code,
            "code" | "Coding" | "CodeableConcept" | "CodeableReference"
        );
        if let Some(value_set) = element.required_value_set().filter(|_| is_coded) {
            let url = literal(value_set);
            match self.enums.name(value_set).map(|name| self.import(name)) {
                Some(codes) if code == "code" => rust_type = format!("Code<{codes}>"),
                Some(codes) => header
                    .fhir
                    .push(format!("binding(url = {url}, codes = {codes})")),
                None => header.fhir.push(format!("binding(url = {url})")),
            }
        }
        (rust_type, is_complex)
    }

    fn add_choice(&mut self, structure: &Json, element: Element<'a>) {
        let (path, name) = (element.path(), type_name(element.path()));
        let doc = Doc::markdown(format!("The types that `{path}` can have."));
        let is_open = self.model.datatypes.iter().any(|datatype| {
            datatype.string("type") == "Extension"
                && Element::all(datatype, "snapshot")
                    .any(|open| open.path() == OPEN_CHOICE && open.types() == element.types())
        });
        if !is_open {
            return self.add_enum(element, name, doc);
        }
        let body = Body::Alias(self.import(OPEN_TYPE));
        let header = Header::new(doc);
        self.items.push(Item { header, name, body });
        if structure.string("type") == "Extension" {
            let doc = Doc::markdown("A value of any datatype: what FHIR calls an open type.");
            self.add_enum(element, OPEN_TYPE.to_owned(), doc);
        }
    }

    fn add_enum(&mut self, element: Element<'a>, name: String, doc: Doc) {
        let mut header = Header::new(doc);
        header
            .attributes
            .push("derive(Clone, FhirChoice)".to_owned());
        self.close(&mut header, DERIVED);
        let variant = |of: &Json| {
            let suffix = naming::capitalized(of.string("code"));
            let doc = if name == OPEN_TYPE {
                format!("The type `{}`.", of.string("code"))
            } else {
                format!("`{}{suffix}`", element.name())
            };
            let mut header = Header::new(Doc::markdown(doc));
            let (rust_type, is_complex) = self.value_type(element, of, &mut header);
            let declaration = format!("{suffix}({})", boxed(rust_type, is_complex));
            header.member(declaration)
        };
        let body = Body::Enum(element.types().iter().map(variant).collect());
        self.items.push(Item { header, name, body });
    }

    fn import(&mut self, name: &str) -> String {
        self.used.insert(name.to_owned());
        name.to_owned()
    }
}

/// The invariants that `structure` itself declares on an element. Inherited ones stand on the
/// type that declares them.
fn invariants(release: &Release, structure: &Json, element: Element) -> Vec<Rule> {
    let rule = |constraint: &Json| {
        let (key, human) = (constraint.string("key"), constraint.string("human"));
        let expression = corrections::expression(release, element.path(), constraint)?;
        let severity = constraint_severity(constraint).unwrap_or(Severity::Error);
        let addition = corrections::addition(release, element.path(), key, &expression).map(
            |(key, expression)| source::invariant(&key, Severity::Warning, human, &expression),
        );
        Some(
            [source::invariant(key, severity, human, &expression)]
                .into_iter()
                .chain(addition),
        )
    };
    Element::all(structure, "differential")
        .filter(|declared| declared.path() == element.path())
        .flat_map(|declared| declared.0.list("constraint"))
        .filter_map(rule)
        .flatten()
        .collect()
}

fn boxed(rust_type: String, is_complex: bool) -> String {
    if is_complex {
        format!("Box<{rust_type}>")
    } else {
        rust_type
    }
}

/// The short description, unless that only lists codes.
fn field_doc(element: Element) -> Doc {
    let short = element.0.string("short");
    if short.is_empty() || short.contains('|') {
        Doc::text(first_sentence(element.0.string("definition")))
    } else {
        Doc::text(short)
    }
}
