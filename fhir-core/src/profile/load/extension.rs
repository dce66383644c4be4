//! The rules that a StructureDefinition states in extensions.

use crate::base::{CORE, Severity};
use crate::format::json::Json;
use crate::profile::definition::{NarrativeControl, Releases};

/// What the URL starts with under which an earlier release states an element of R5's ElementDefinition.
const FROM_R5: &str = "http://hl7.org/fhir/5.0/StructureDefinition/extension-ElementDefinition.";

fn named<'j>(json: &'j Json, base: &str, name: &str) -> impl Iterator<Item = &'j Json> {
    let has_url =
        move |json: &&Json| json.text("url").and_then(|url| url.strip_prefix(base)) == Some(name);
    json.list("extension").iter().filter(has_url)
}

fn scalar(extension: &Json) -> Option<&str> {
    extension.choice("value")?.1.scalar()
}

/// The values of a primitive element that R5 added, whether it is stated as such or as an extension.
pub fn of_r5<'j>(element: &'j Json, name: &str) -> impl Iterator<Item = &'j str> {
    let single = element.get(name).and_then(Json::scalar);
    let extensions = named(element, FROM_R5, name).filter_map(scalar);
    single
        .into_iter()
        .chain(element.texts(name))
        .chain(extensions)
}

/// What `version-specific-use` says.
pub fn releases(json: &Json) -> Releases {
    let end = |name| {
        let stated = named(json, CORE, "version-specific-use").next()?;
        named(stated, "", name).find_map(scalar).map(str::to_owned)
    };
    Releases {
        first: end("startFhirVersion"),
        last: end("endFhirVersion"),
    }
}

pub fn narrative_control(element: &Json) -> Option<NarrativeControl> {
    let codes = |name| named(element, CORE, name).filter_map(scalar);
    let languages: Vec<String> = codes("narrative-language-control")
        .map(str::to_owned)
        .collect();
    let source = codes("narrative-source-control")
        .next()
        .map(|level| match level {
            "error" | "fatal" => Severity::Error,
            "warning" => Severity::Warning,
            _ => Severity::Information,
        });
    (source.is_some() || !languages.is_empty()).then_some(NarrativeControl { languages, source })
}
