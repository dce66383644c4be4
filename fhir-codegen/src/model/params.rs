//! A release's module `params`: a constant for each search parameter of each resource.

use std::collections::BTreeMap;
use std::fmt::Write;

use fhir_core::unstable::json::Json;

use super::definitions::is_example;
use super::element::OrEmpty;
use super::{Model, feature};
use crate::source::{Doc, Files, first_sentence, literal};
use crate::{Error, naming};

const MODULE_DOC: &str = "\
//! The specification's search parameters, in a module for each type of resource. See [`Search`](crate::search::Search).

/// The parameters that every type has.
pub mod resource;
";

/// The bases whose parameters go into the module `resource`.
const COMMON: [&str; 2] = ["Resource", "DomainResource"];

pub(super) fn files(model: &Model) -> Result<Files, Error> {
    let mut modules = MODULE_DOC.to_owned();
    let mut files = Files::from([("resource.rs".to_owned(), file(model, None)?)]);
    for resource in &model.resources {
        let name = resource.string("type");
        if parameters(model, Some(name)).is_empty() {
            continue;
        }
        let module = naming::snake(name);
        let _ = writeln!(modules, "/// The search parameters of {name}.");
        if let Some(feature) = feature(resource) {
            let _ = writeln!(modules, "#[cfg(feature = {})]", literal(&feature));
        }
        let _ = writeln!(modules, "pub mod {module};");
        files.insert(format!("{module}.rs"), file(model, Some(name))?);
    }
    files.insert("mod.rs".to_owned(), modules);
    Ok(files)
}

/// By code. Where HL7 defines a code twice, the first definition stands. `_has` is a method of a search.
fn parameters<'a>(model: &Model<'a>, base: Option<&str>) -> BTreeMap<&'a str, &'a Json> {
    let is_wanted = |name: &str| base.map_or(COMMON.contains(&name), |base| base == name);
    let mut found = BTreeMap::new();
    for parameter in model.package.all("SearchParameter") {
        let code = parameter.string("code");
        if !is_example(parameter) && code != "_has" && parameter.texts("base").any(is_wanted) {
            found.entry(code).or_insert(parameter);
        }
    }
    found
}

fn file(model: &Model, base: Option<&str>) -> Result<String, Error> {
    let owner = base.map_or("AnyResource".to_owned(), |name| format!("model::{name}"));
    let mut items = BTreeMap::new();
    for (code, parameter) in parameters(model, base) {
        let mut doc = Doc::text(description(parameter, base.unwrap_or("Resource")));
        let mut about = format!("`{code}`, of the type {}", parameter.string("type"));
        let (mut kind, mut marker) = (kind(model, parameter)?, String::new());
        if let Some(targets) = targets(model, parameter) {
            let name = format!("{}Targets", naming::upper_camel(code));
            let each = |target: &&Json| {
                let feature = feature(target).map(|feature| format!(" {}", literal(&feature)));
                format!("{}{}", target.string("type"), feature.unwrap_or_default())
            };
            let listed: Vec<String> = targets.iter().map(each).collect();
            let lines: Vec<String> = listed.chunks(3).map(|line| line.join(", ")).collect();
            marker = match &lines[..] {
                [line] => format!("kind::targets!({name}: {line});\n"),
                _ => format!(
                    "kind::targets! {{\n    {name}:\n    {}\n}}\n",
                    lines.join(",\n    ")
                ),
            };
            kind = format!("kind::Reference<{name}>");
            let names: Vec<&str> = targets.iter().map(|it| it.string("type")).collect();
            let _ = write!(about, ", to {}", names.join(", "));
        }
        let components: Vec<&str> = components(model, parameter)
            .map(|found| found.map_or("text", |it| it.string("code")))
            .collect();
        if !components.is_empty() {
            let _ = write!(about, ": `({})`", components.join(", "));
        }
        doc = doc.and_markdown(about + ".");
        let name = naming::snake(code).to_ascii_uppercase();
        let item = format!(
            "{doc}pub const {name}: Parameter<{owner}, {kind}> = Parameter::new({});\n{marker}",
            literal(code)
        );
        if items.insert(name, item).is_some() {
            return Err(Error::new(code, "the name of its constant is taken"));
        }
    }
    let items = items.into_values().collect::<Vec<_>>().join("\n");
    let mut head = String::new();
    let has_targets = items.contains("targets!");
    if base.is_none() && has_targets {
        head += "#[allow(unused_imports, reason = \"a build may have none of the targets\")]\n";
    }
    if base.is_some() || has_targets {
        let _ = writeln!(head, "use crate::{} as model;", model.release.module());
    }
    let any = base.map_or("AnyResource, ", |_| "");
    Ok(format!(
        "{head}use crate::search::{{{any}Parameter, kind}};\n\n{items}"
    ))
}

/// A parameter of several resources has a line for each, such as `* [Patient](patient.html): Gender`.
fn description<'a>(parameter: &'a Json, base: &str) -> &'a str {
    let text = parameter.string("description");
    let start = format!("* [{base}](");
    let own = text.lines().find(|line| line.starts_with(&start));
    match own.and_then(|line| line.split_once("): ")) {
        Some((_, own)) => first_sentence(own),
        None if text.starts_with("Multiple Resources") => "",
        None => first_sentence(text),
    }
}

/// The types that a reference parameter can lead to. `None` for any, and for another kind of parameter.
fn targets<'a>(model: &Model<'a>, parameter: &Json) -> Option<Vec<&'a Json>> {
    let is_target = |it: &&Json| {
        parameter
            .texts("target")
            .any(|name| name == it.string("type"))
    };
    let found: Vec<&Json> = model.resources.iter().copied().filter(is_target).collect();
    // HL7 spells `Reference(Any)` as a list of all types, from which some releases leave Parameters out.
    let is_any = found.is_empty() || found.len() + 1 >= model.resources.len();
    (parameter.string("type") == "reference" && !is_any).then_some(found)
}

/// The definition of each component of a composite, where the release has it.
fn components<'a>(
    model: &Model<'a>,
    parameter: &'a Json,
) -> impl Iterator<Item = Option<&'a Json>> {
    let (package, listed) = (model.package, parameter.list("component"));
    let definition = move |it: &Json| package.get("SearchParameter", it.string("definition"));
    let fits = |definition: &Json, component: &Json| {
        let end = format!(".{}", component.string("expression"));
        definition.string("expression").ends_with(&end)
    };
    // Some composites, such as DocumentReference's `relationship`, list their definitions in another order than their expressions.
    listed.iter().map(move |component| {
        let own = definition(component);
        let candidates = own.into_iter().chain(listed.iter().filter_map(definition));
        candidates
            .into_iter()
            .find(|it| fits(it, component))
            .or(own)
    })
}

fn kind(model: &Model, parameter: &Json) -> Result<String, Error> {
    Ok(match parameter.string("type") {
        "composite" => {
            let each = |found: Option<&Json>| match found {
                Some(definition) if definition.string("type") != "composite" => {
                    kind(model, definition)
                }
                _ => Ok("kind::Special".to_owned()),
            };
            let kinds: Vec<String> = components(model, parameter)
                .map(each)
                .collect::<Result<_, _>>()?;
            match kinds.len() {
                2..=4 => format!("kind::Composite<({})>", kinds.join(", ")),
                _ => "kind::Special".to_owned(),
            }
        }
        // A resource inside another is searched only by a chain.
        "resource" => "kind::Reference".to_owned(),
        name @ ("date" | "number" | "quantity" | "reference" | "special" | "string" | "token"
        | "uri") => format!("kind::{}", naming::capitalized(name)),
        _ => return Err(Error::new(parameter.string("url"), "its type is unknown")),
    })
}
