//! What ties a release's files together: its modules, its `Resource` enum and its features.

use std::collections::BTreeMap;

use fhir_core::unstable::json::Json;

use super::codes::Enums;
use super::{DERIVED, Model, feature};
use crate::model::element::{Element, OrEmpty};
use crate::naming;
use crate::source::{self, Body, Doc, Files, Header, Item, literal};

pub(super) const BASE_DOC: &str = "\
//! The abstract types. They hold the invariants that other types inherit; no data has them.

";

pub(super) fn add(model: &Model, enums: &Enums, files: &mut Files) {
    let of_types = |structures: &[&Json]| {
        let module = |s: &&Json| (naming::snake(s.string("type")), condition([&feature(s)]));
        module_list(structures.iter().map(module).collect())
    };
    let codes = (enums.all()).map(|e| (naming::snake(&e.name), condition(&e.features)));
    let texts = [
        ("codes/mod.rs", module_list(codes.collect())),
        ("datatypes/mod.rs", of_types(&model.datatypes)),
        ("resources/mod.rs", of_types(&model.resources)),
        ("resource.rs", resource_enum(model)),
        ("mod.rs", root(model)),
    ];
    files.extend(texts.map(|(path, text)| (path.to_owned(), text)));
}

/// The `cfg` that holds if any of the features is on, unless one of them always is.
fn condition<'a>(features: impl IntoIterator<Item = &'a Option<String>>) -> Option<String> {
    let test = |feature: &Option<String>| Some(format!("feature = {}", literal(feature.as_ref()?)));
    let tests: Vec<String> = features.into_iter().map(test).collect::<Option<_>>()?;
    Some(match tests.as_slice() {
        [only] => format!("cfg({only})"),
        _ => format!("cfg(any({}))", tests.join(", ")),
    })
}

/// Declares modules, each under its condition, and re-exports what they hold.
fn module_list(modules: BTreeMap<String, Option<String>>) -> String {
    let (mut declarations, mut exports) = (String::new(), String::new());
    for (module, condition) in modules {
        let attribute = condition.map(|c| format!("#[{c}]\n")).unwrap_or_default();
        declarations.push_str(&format!("{attribute}mod {module};\n"));
        exports.push_str(&format!("{attribute}pub use {module}::*;\n"));
    }
    format!("{declarations}\n{exports}")
}

fn resource_enum(model: &Model) -> String {
    let mut header = Header::new(Doc::markdown(
        "A resource of any type, as Bundles and `contained` hold them.",
    ));
    header.attributes = vec!["derive(Clone, FhirChoice)".into(), "non_exhaustive".into()];
    header.fhir.push("resources".to_owned());
    header
        .fhir
        .extend(naming::release_argument(model.release.name));
    header.fhir.push(DERIVED.to_owned());

    let mut variants = Vec::new();
    for structure in &model.resources {
        let name = structure.string("type");
        let root = Element::all(structure, "snapshot").next();
        let mut header = Header::new(Doc::text(root.map_or(name, |root| root.0.string("short"))));
        header.attributes.extend(condition([&feature(structure)]));
        let declaration = format!("{name}(Boxed<{name}>)");
        variants.push(header.member(declaration));
    }
    let mut other = Header::new(Doc::markdown(
        "A type that this release does not define, or whose feature is off. Nothing of it is lost.",
    ));
    other.fhir.push("other".to_owned());
    variants.push(other.member("Other(Boxed<crate::OtherResource>)".to_owned()));

    let item = Item {
        header,
        name: "Resource".to_owned(),
        body: Body::Enum(variants),
    };
    let module = model.release.module();
    let head = format!(
        "use crate::Boxed;\nuse crate::{module}::prelude::FhirChoice;\nuse crate::{module}::resources::*;\n"
    );
    source::file(&head, &[item])
}

fn root(model: &Model) -> String {
    let list = |structures: &[&Json], prefix: &str| -> String {
        let line = |s: &&Json| format!("        {prefix}{},\n", s.string("type"));
        structures.iter().map(line).collect()
    };
    let (name, marker, version) = (
        model.release.name,
        model.release.marker(),
        model.release.version,
    );
    let module = model.release.module();
    let datatypes = list(&model.datatypes, "");
    let abstract_types = list(&model.abstract_types, "base::");
    format!(
        "\
//! FHIR {name} ({version}): every resource, datatype, backbone element, choice and closed value set.
//!
//! This module is generated from HL7's definitions by `scripts/regenerate`.

pub mod base;
mod codes;
mod datatypes;
#[cfg(feature = \"search\")]
pub mod params;
mod resource;
mod resources;

pub use codes::*;
pub use datatypes::*;
pub use resource::Resource;
pub use resources::*;

#[doc(hidden)]
pub use crate::releases::{module} as definitions;

crate::release::release!(
    {marker},
    \"{name}\",
    \"{version}\",
    datatypes: [
{datatypes}    ],
    abstract_types: [
{abstract_types}    ]
);
"
    )
}
