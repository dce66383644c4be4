//! `$expand`. The expansion is always flat.

use std::collections::BTreeMap;

use super::super::{
    Concept, Designation, Expansion, Property, TerminologyError, TerminologyService,
};
use super::input::Input;
use super::output::{number, parameter, property_value, usage};
use crate::base::CORE;
use crate::format::json::Json;
use crate::terminology::ValueSet;

/// The members of a ValueSet that its expansion repeats.
const HEADER: [&str; 9] = [
    "language",
    "url",
    "version",
    "name",
    "title",
    "status",
    "experimental",
    "date",
    "publisher",
];

/// The parameters that an expansion repeats, with their types.
const ECHOED: [(&str, &str); 16] = [
    ("activeOnly", "Boolean"),
    ("check-system-version", "Uri"),
    ("count", "Integer"),
    ("default-valueset-version", "Uri"),
    ("designation", "String"),
    ("displayLanguage", "Code"),
    ("exclude-system", "Uri"),
    ("excludeNested", "Boolean"),
    ("excludeNotForUI", "Boolean"),
    ("excludePostCoordinated", "Boolean"),
    ("filter", "String"),
    ("force-system-version", "Uri"),
    ("includeDefinition", "Boolean"),
    ("includeDesignations", "Boolean"),
    ("offset", "Integer"),
    ("system-version", "Uri"),
];

pub(super) fn answer(
    service: &TerminologyService,
    input: &Input<'_>,
) -> Result<Json, TerminologyError> {
    let options = input.options()?;
    let set = input.value_set(service, &options)?;
    let expansion = service.expand_set(&set, &options, input.request.most_concepts)?;
    let designations = input.texts("designation")?;
    let with_designations = input
        .flag("includeDesignations")?
        .unwrap_or(!designations.is_empty());
    let mut writer = Writer {
        designations: with_designations.then_some(designations),
        properties: input.texts("property")?,
        has_properties: has_properties(service),
        declared: BTreeMap::new(),
    };
    let contains: Json = expansion
        .concepts
        .iter()
        .map(|concept| writer.concept(concept))
        .collect();
    let declared = std::mem::take(&mut writer.declared).into_iter();
    let mut body = Json::object();
    let unclosed = Json::object()
        .with("url", format!("{CORE}valueset-unclosed"))
        .with("valueBoolean", true);
    let mut extensions: Vec<Json> = (!expansion.fragments.is_empty())
        .then_some(unclosed)
        .into_iter()
        .collect();
    let mut properties = Vec::new();
    for (code, uri) in declared {
        match writer.has_properties {
            true => properties.push(Json::object().with("code", code).with("uri", uri)),
            false => extensions.push(from_r5(
                "property",
                [("code", "Code", code.into()), ("uri", "Uri", uri.into())],
            )),
        }
    }
    body.set("extension", Json::Array(extensions));
    body.set("timestamp", input.request.now);
    body.set("total", number(expansion.total));
    body.set(
        "offset",
        input
            .named("offset count")
            .next()
            .map(|_| number(options.offset)),
    );
    body.set("parameter", used_parameters(input, &expansion)?);
    body.set("property", Json::Array(properties));
    body.set("contains", contains);
    Ok(header(service, input, &set)?.with("expansion", body))
}

/// Whether the release's expansions have an element for properties.
fn has_properties(service: &TerminologyService) -> bool {
    let expansion = service
        .release
        .resource("ValueSet")
        .and_then(|ty| ty.field("expansion")?.variants.first());
    expansion.is_some_and(|expansion| expansion.ty.field("property").is_some())
}

/// The extension that stands for an element of R5's expansion in an earlier release.
fn from_r5(element: &str, parts: [(&str, &str, Json); 2]) -> Json {
    let parts = parts.into_iter().map(|(url, kind, value)| {
        Json::object()
            .with("url", url)
            .with(format!("value{kind}"), value)
    });
    Json::object()
        .with(
            "url",
            format!(
                "http://hl7.org/fhir/5.0/StructureDefinition/extension-ValueSet.expansion.{element}"
            ),
        )
        .with(
            "extension",
            parts
                .filter(|part| part.members().len() > 1)
                .collect::<Json>(),
        )
}

fn header(
    service: &TerminologyService,
    input: &Input<'_>,
    set: &ValueSet,
) -> Result<Json, TerminologyError> {
    let given = input.resource("valueSet", "ValueSet")?;
    let loaded = service
        .loaded
        .value_set(&set.url, Some(&set.version))
        .filter(|_| given.is_none());
    let loaded = loaded.and_then(|loaded| crate::format::json::Members::parse(loaded.text()).ok());
    let member = |key| match (given, &loaded) {
        (Some(given), _) => given.get(key).cloned(),
        (None, Some(loaded)) => Json::parse(loaded.raw(key)?).ok(),
        (None, None) => (key == "url").then(|| set.url.as_str().into()),
    };
    let definition =
        input
            .is_on("includeDefinition")?
            .then_some(["extension", "contained", "compose"]);
    let mut header = Json::object().with("resourceType", "ValueSet");
    for key in HEADER.into_iter().chain(definition.into_iter().flatten()) {
        header.set(
            key,
            member(key).or_else(|| (key == "status").then(|| "active".into())),
        );
    }
    Ok(header)
}

fn used_parameters(input: &Input<'_>, expansion: &Expansion) -> Result<Json, TerminologyError> {
    let mut all = Vec::new();
    for (name, kind) in ECHOED {
        for text in input.texts(name)? {
            all.extend(match kind {
                "Boolean" => parameter(name, kind, input.flag(name)?),
                "Integer" => parameter(
                    name,
                    kind,
                    text.parse::<u32>()
                        .ok()
                        .filter(|count| i32::try_from(*count).is_ok()),
                ),
                _ => parameter(name, kind, text),
            });
        }
    }
    for (name, canonicals) in [
        ("used-codesystem", &expansion.code_systems),
        ("used-fragment", &expansion.fragments),
        ("used-supplement", &expansion.supplements),
        ("used-valueset", &expansion.value_sets),
    ] {
        all.extend(
            canonicals
                .iter()
                .filter_map(|canonical| parameter(name, "Uri", &**canonical)),
        );
    }
    let standings = expansion.standings.iter();
    all.extend(standings.filter_map(|(word, canonical)| {
        parameter(&format!("warning-{word}"), "Uri", &**canonical)
    }));
    Ok(Json::Array(all))
}

struct Writer<'a> {
    /// The languages and uses, as `system|code`, of the designations to give. With none, all are given.
    designations: Option<Vec<&'a str>>,
    properties: Vec<&'a str>,
    has_properties: bool,
    /// The code and the URI of each property that has been written.
    declared: BTreeMap<String, Option<String>>,
}

impl Writer<'_> {
    fn concept(&mut self, concept: &Concept) -> Json {
        let definition = concept
            .definition
            .as_deref()
            .map(|text| Property::standard("definition", "String", text));
        let (mut properties, mut extensions) = (Vec::new(), Vec::new());
        for property in concept.properties.iter().chain(&definition) {
            let is_named = |name: &&str| {
                *name == "*" || *name == property.code || property.uri.as_deref() == Some(name)
            };
            let tells_status = property.code == "status" && property.value != "active";
            if !tells_status && !self.properties.iter().any(is_named) {
                continue;
            }
            self.declared
                .entry(property.code.clone())
                .or_insert_with(|| property.uri.clone());
            let (code, (kind, value)) = (&*property.code, property_value(property));
            match self.has_properties {
                true => properties.push(
                    Json::object()
                        .with("code", code)
                        .with(format!("value{kind}"), value),
                ),
                false => extensions.push(from_r5(
                    "contains.property",
                    [("code", "Code", code.into()), ("value", kind, value)],
                )),
            }
        }
        let designations = concept
            .designations
            .iter()
            .filter(|designation| self.wants(designation))
            .map(|designation| {
                Json::object()
                    .with("language", designation.language.as_deref())
                    .with("use", usage(designation))
                    .with("value", &*designation.value)
            });
        Json::object()
            .with("extension", Json::Array(extensions))
            .with("system", &*concept.system)
            .with("abstract", concept.is_abstract.then_some(true))
            .with("inactive", concept.is_inactive.then_some(true))
            .with(
                "version",
                concept.version.as_deref().filter(|_| concept.is_versioned),
            )
            .with("code", &*concept.code)
            .with("display", concept.display.as_deref())
            .with("designation", designations.collect::<Json>())
            .with("property", Json::Array(properties))
    }

    fn wants(&self, designation: &Designation) -> bool {
        let is_named =
            |token: &&str| match token.rsplit_once('|').unwrap_or(("urn:ietf:bcp:47", token)) {
                ("urn:ietf:bcp:47", tag) => designation
                    .language
                    .as_ref()
                    .is_some_and(|own| own.eq_ignore_ascii_case(tag)),
                usage => designation
                    .usage
                    .as_ref()
                    .is_some_and(|(system, code)| (&**system, &**code) == usage),
            };
        self.designations
            .as_ref()
            .is_some_and(|tokens| tokens.is_empty() || tokens.iter().any(is_named))
    }
}
