//! `$translate`, with the parameters of any release.

use super::super::{Coded, Relationship, TerminologyError, TerminologyService, Translation};
use super::input::{Input, coded};
use super::output::{coding, parameter, parameters, with_parts};
use crate::base::unversioned;
use crate::format::json::Json;
use crate::terminology::{ConceptMap, Dependency, specification};

/// The codes that a request gives for one side of a map.
fn codes<'a>(
    input: &Input<'a>,
    names: [&'static str; 3],
    system: Option<&'a str>,
) -> Result<Vec<Coded<'a>>, TerminologyError> {
    let version = input.text("version sourceVersion")?;
    let code = input.text(names[0])?.map(|code| Coded {
        system,
        version,
        code,
        display: None,
    });
    let concept = input
        .concept(names[2])?
        .into_iter()
        .flat_map(|(_, codings)| codings);
    Ok(code
        .into_iter()
        .chain(input.coding(names[1])?)
        .chain(concept)
        .collect())
}

pub(super) fn answer(
    service: &TerminologyService,
    input: &Input<'_>,
) -> Result<Json, TerminologyError> {
    let (system, target_system) = (
        input.text("system sourceSystem")?,
        input.text("targetSystem targetsystem")?,
    );
    let sources = codes(
        input,
        [
            "code sourceCode",
            "coding sourceCoding",
            "codeableConcept sourceCodeableConcept",
        ],
        system,
    )?;
    let targets = codes(
        input,
        ["targetCode", "targetCoding", "targetCodeableConcept"],
        target_system.or(system),
    )?;
    if sources.is_empty() == targets.is_empty() {
        return Err(TerminologyError::invalid(
            "give either a source code or a target code, with its system",
        ));
    }
    // R4's `reverse` exchanges the meanings of the source's and the target's parameters.
    let is_reversed = input.is_on("reverse")?;
    let is_backwards = sources.is_empty() != is_reversed;
    let mut scopes = [
        input.text("source sourceScope")?,
        input.text("target targetScope")?,
    ];
    scopes.rotate_left(usize::from(is_reversed));
    let other_system = if sources.is_empty() {
        system.filter(|_| target_system.is_some())
    } else {
        target_system
    };

    let given = input
        .resource("conceptMap", "ConceptMap")?
        .map(ConceptMap::read);
    let is_map = |json: &&Json| json.text("resourceType") == Some("ConceptMap");
    let sent: Vec<ConceptMap> = input
        .resources("tx-resource")
        .filter(is_map)
        .map(ConceptMap::read)
        .collect();
    let mut maps = match (&given, input.canonical("url", "conceptMapVersion")?) {
        (Some(map), _) => vec![map],
        (None, Some(canonical)) => service.maps(Some(&canonical))?,
        // Every map of the request is used, even two that share a URL.
        (None, None) => {
            let urls: foldhash::HashSet<&str> = sent.iter().map(|map| &*map.url).collect();
            let loaded = service
                .maps(None)?
                .into_iter()
                .filter(|map| !urls.contains(&*map.url));
            sent.iter().chain(loaded).collect()
        }
    };
    let is_for = |own: &str, asked: Option<&str>| {
        own.is_empty() || asked.is_none_or(|asked| unversioned(asked) == unversioned(own))
    };
    maps.retain(|map| is_for(&map.source_scope, scopes[0]) && is_for(&map.target_scope, scopes[1]));

    let mut found = Vec::new();
    for coded in sources.iter().chain(&targets) {
        found.extend(service.translate_in(&maps, *coded, is_backwards)?);
    }
    found.retain(|it| {
        let system = if is_backwards {
            &it.source_system
        } else {
            &it.target_system
        };
        other_system.is_none_or(|wanted| wanted == system)
            && it.depends_on.iter().all(|needed| may_hold(needed, input))
    });
    let is_mapped = found
        .iter()
        .any(|it| it.relationship != Relationship::NotRelatedTo);
    let has_relationships = specification::value_set(
        service.release,
        "http://hl7.org/fhir/ValueSet/concept-map-relationship",
    )
    .is_some();
    let head = [
        parameter("result", "Boolean", is_mapped),
        parameter(
            "message",
            "String",
            (!is_mapped).then_some("no concept map that is at hand translates the code"),
        ),
    ];
    let matches = found
        .iter()
        .map(|it| written(it, is_backwards, has_relationships));
    Ok(parameters(head.into_iter().chain(matches)))
}

/// Whether the request gives the attribute that a mapping depends on that value, or says nothing of it.
fn may_hold(needed: &Dependency, input: &Input<'_>) -> bool {
    fn part<'a>(parameter: &'a Json, names: [&str; 2]) -> Option<&'a Json> {
        let is_named = |part: &&Json| part.text("name").is_some_and(|name| names.contains(&name));
        Some(
            parameter
                .list("part")
                .iter()
                .find(is_named)?
                .choice("value")?
                .1,
        )
    }
    let is_same = |value: &Json| {
        let mut codings = value.list("coding").iter().chain([value]).filter_map(coded);
        value
            .scalar()
            .map_or_else(|| value.to_string(), str::to_owned)
            == needed.value
            || codings.any(|coded| {
                coded.code == needed.value
                    && (needed.system.is_none() || coded.system == needed.system.as_deref())
            })
    };
    let mut given = input
        .named("dependency")
        .filter(|it| {
            part(it, ["attribute", "element"]).and_then(Json::scalar) == Some(&needed.attribute)
        })
        .filter_map(|it| part(it, ["value", "concept"]))
        .peekable();
    given.peek().is_none() || given.any(is_same)
}

fn written(found: &Translation, is_backwards: bool, has_relationships: bool) -> Option<Json> {
    let source = coding(&found.source_system, &found.source_code);
    let target = coding(&found.target_system, &found.target_code)
        .with("version", &*found.target_version)
        .with("display", found.target_display.as_deref());
    let head = match has_relationships {
        true => [
            parameter("relationship", "Code", found.relationship.code()),
            parameter("concept", "Coding", target),
            parameter("source", "Coding", is_backwards.then_some(source)),
            parameter("originMap", "Uri", &*found.map),
        ],
        false => [
            parameter(
                "equivalence",
                "Code",
                found
                    .equivalence
                    .as_deref()
                    .unwrap_or(found.relationship.equivalence()),
            ),
            parameter(
                "concept",
                "Coding",
                if is_backwards { source } else { target },
            ),
            parameter("source", "Uri", &*found.map),
            None,
        ],
    };
    let (attribute, value) = if has_relationships {
        ("attribute", "value")
    } else {
        ("element", "concept")
    };
    let other = |name, it: &Dependency| {
        let value = match it.system.as_deref() {
            None if has_relationships => parameter(value, "String", &*it.value),
            system => parameter(
                value,
                "Coding",
                coding(system.unwrap_or_default(), &it.value),
            ),
        };
        with_parts(name, [parameter(attribute, "Uri", &*it.attribute), value])
    };
    let products = found.products.iter().map(|it| other("product", it));
    let conditions = found.depends_on.iter().map(|it| other("dependsOn", it));
    with_parts("match", head.into_iter().chain(products).chain(conditions))
}
