//! `$lookup` and `$subsumes`.

use super::super::{Coded, Property, TerminologyError, TerminologyService, unless_empty};
use super::input::Input;
use super::output::{parameter, parameters, property_value, usage, with_parts};
use crate::format::json::Json;
use crate::terminology::versions::canonical;

/// The code that a request gives in one parameter, or as a Coding in another.
fn coded<'a>(
    input: &Input<'a>,
    code: &'static str,
    coding: &'static str,
) -> Result<Coded<'a>, TerminologyError> {
    let coded = match (input.text(code)?, input.coding(coding)?) {
        (Some(code), None) => Coded::bare(code),
        (None, Some(coding)) => coding,
        _ => {
            return Err(TerminologyError::invalid(format_args!(
                "give just one of the parameters `{code}` and `{coding}`"
            )));
        }
    };
    let own = |key| {
        input
            .request
            .instance
            .and_then(|instance| instance.text(key))
    };
    let systems = [coded.system, input.text("system")?, own("url")];
    let system = systems.into_iter().flatten().next();
    if systems
        .into_iter()
        .flatten()
        .any(|other| Some(other) != system)
    {
        return Err(TerminologyError::invalid(
            "the request names two code systems",
        ));
    }
    let version = coded.version.or(input.text("version")?).or(own("version"));
    Ok(Coded {
        system,
        version,
        ..coded
    })
}

pub(super) fn answer(
    service: &TerminologyService,
    input: &Input<'_>,
) -> Result<Json, TerminologyError> {
    let (coded, options) = (coded(input, "code", "coding")?, input.options()?);
    let mut concept = service.lookup(coded, &options)?;
    let source = service
        .code_system(&concept.system, coded.version, &options)
        .ok();
    let named = input.texts("property")?;
    let wants =
        |code: &str| named.is_empty() || named.iter().any(|name| *name == "*" || *name == code);
    concept
        .properties
        .retain(|property| property.code != "inactive");
    concept.properties.push(Property::standard(
        "inactive",
        "Boolean",
        &concept.is_inactive.to_string(),
    ));
    let head = [
        parameter(
            "name",
            "String",
            source
                .and_then(|source| unless_empty(&source.name))
                .unwrap_or(&concept.system),
        ),
        parameter("system", "Uri", &*concept.system),
        parameter("version", "String", concept.version.as_deref()),
        parameter("code", "Code", &*concept.code),
        parameter(
            "display",
            "String",
            concept.display.as_deref().unwrap_or(&concept.code),
        ),
        parameter(
            "definition",
            "String",
            concept
                .definition
                .as_deref()
                .filter(|_| wants("definition")),
        ),
        parameter("abstract", "Boolean", concept.is_abstract),
    ];
    let designations = concept.designations.iter().filter(|designation| {
        wants("designation")
            || designation
                .language
                .as_ref()
                .is_some_and(|tag| wants(&format!("lang.{tag}")))
    });
    let designations = designations.map(|designation| {
        with_parts(
            "designation",
            [
                parameter("language", "Code", designation.language.as_deref()),
                parameter("use", "Coding", usage(designation)),
                parameter("source", "Canonical", designation.supplement.as_deref()),
                parameter("value", "String", &*designation.value),
            ],
        )
    });
    let properties = concept
        .properties
        .iter()
        .filter(|property| wants(&property.code))
        .map(|property| {
            let (kind, value) = property_value(property);
            let linked = source
                .filter(|_| matches!(&*property.code, "parent" | "child"))
                .and_then(|source| source.concept(&property.value));
            with_parts(
                "property",
                [
                    parameter("code", "Code", &*property.code),
                    parameter("value", kind, value),
                    parameter(
                        "description",
                        "String",
                        linked.map(|linked| &*linked.display),
                    ),
                ],
            )
        });
    let supplements = service.supplements(None, &options)?.into_iter();
    let supplements = supplements
        .filter(|supplement| source.is_some_and(|source| supplement.is_supplement_of(source)));
    let supplements = supplements
        .map(|supplement| parameter("used-supplement", "Canonical", supplement.canonical()));
    Ok(parameters(
        head.into_iter()
            .chain(designations)
            .chain(properties)
            .chain(supplements),
    ))
}

pub(super) fn subsumes(
    service: &TerminologyService,
    input: &Input<'_>,
) -> Result<Json, TerminologyError> {
    let (a, b) = (
        coded(input, "codeA", "codingA")?,
        coded(input, "codeB", "codingB")?,
    );
    let differ = |a: Option<&str>, b: Option<&str>| a.zip(b).is_some_and(|(a, b)| a != b);
    let system = a
        .system
        .or(b.system)
        .filter(|_| !differ(a.system, b.system) && !differ(a.version, b.version));
    let system = system.ok_or_else(|| {
        TerminologyError::invalid("both codes must be of one version of one code system")
    })?;
    let options = input.options()?;
    let version = options.versions.of_system(system, a.version.or(b.version));
    let outcome = service.subsumes(
        &canonical(system, version.unwrap_or_default()),
        a.code,
        b.code,
    )?;
    Ok(parameters([parameter("outcome", "Code", outcome.code())]))
}
