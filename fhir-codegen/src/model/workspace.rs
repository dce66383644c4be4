//! The lists of releases and of resources in files that are otherwise written by hand.

use std::collections::BTreeSet;
use std::fs;
use std::path::Path;

use super::releases::{RELEASES, Release};
use super::{Model, naming};
use crate::Error;
use crate::model::element::OrEmpty;

const START: &str = " Start of what scripts/regenerate writes.\n";
const END: &str = " End of what scripts/regenerate writes.\n";

/// Rewrites the text between the marker comments of each file that has them.
pub(super) fn write(root: &Path, models: &[Model]) -> Result<(), Error> {
    let parts = [
        ("fhir-resources/Cargo.toml", "#", library_features(models)),
        ("fhir-resources/src/lib.rs", "//", each(module)),
        ("fhir-resources/src/releases.rs", "//", definitions()),
        ("fhir-resources/src/untyped/mod.rs", "//", untyped()),
        (
            "fhir-resources/src/convenience/mod.rs",
            "//",
            models.iter().map(typed_module).collect(),
        ),
        ("fhir-derive/src/model/header.rs", "//", derive_list()),
        ("fhir-client/Cargo.toml", "#", each(client_features)),
    ];
    for (file, comment, part) in parts {
        let path = root.join(file);
        let text = fs::read_to_string(&path).map_err(Error::in_file(&path))?;
        let (start, end) = (format!("{comment}{START}"), format!("{comment}{END}"));
        let (Some((before, _)), Some((_, after))) =
            (text.split_once(&start), text.split_once(&end))
        else {
            return Err(Error::new(
                path.display(),
                format!("lacks the line {start:?} or {end:?}"),
            ));
        };
        fs::write(&path, format!("{before}{start}{part}{end}{after}"))
            .map_err(Error::in_file(&path))?;
    }
    // A test writes these from the compiled structs, and cannot be compiled while one is missing.
    for release in &RELEASES {
        let path = root.join(format!(
            "fhir-resources/src/untyped/{}.txt",
            release.module()
        ));
        if !path.exists() {
            fs::write(&path, "").map_err(Error::in_file(&path))?;
        }
    }
    Ok(())
}

fn each(text: impl Fn(&Release) -> String) -> String {
    RELEASES.iter().map(text).collect()
}

fn condition(release: &Release) -> String {
    format!("#[cfg(feature = \"{}-types\")]\n", release.feature())
}

fn library_features(models: &[Model]) -> String {
    let releases = each(|release| {
        let name = release.feature();
        format!(
            "{name} = [\"{name}-base\", \"all-resources\"]\n\
             {name}-base = [\"{name}-types\", \"__engine\"]\n\
             {name}-types = [\"__types\"]\n"
        )
    });
    let resources = models.iter().flat_map(|model| &model.resources);
    let features: BTreeSet<String> = resources
        .map(|resource| naming::kebab(resource.string("type")))
        .collect();
    let all: String = features.iter().map(|f| format!("    \"{f}\",\n")).collect();
    let resources: String = features.iter().map(|f| format!("{f} = []\n")).collect();
    format!("{releases}all-resources = [\n{all}]\n{resources}")
}

fn client_features(release: &Release) -> String {
    let line = |name: String| format!("{name} = [\"fhir-resources/{name}\"]\n");
    line(release.feature()) + &line(format!("{}-base", release.feature()))
}

fn module(release: &Release) -> String {
    let (condition, module, marker) = (condition(release), release.module(), release.marker());
    format!("{condition}pub mod {module};\n{condition}pub use {module}::{marker};\n\n")
}

fn definitions() -> String {
    let all = RELEASES
        .each_ref()
        .map(|release| (release.name, release.version));
    let condition = |release: &Release| {
        format!(
            "#[cfg(any(feature = \"{}-types\", feature = \"__untyped\"))]\n",
            release.feature()
        )
    };
    let modules = each(|release| {
        let (condition, module) = (condition(release), release.module());
        format!("{condition}#[path = \"{module}/definitions/mod.rs\"]\npub mod {module};\n")
    });
    let arms = each(|release| {
        let (condition, name, module) = (condition(release), release.name, release.module());
        format!(
            "{condition}{name:?} => Some(({module}::search_parameters().collect(), {module}::compartments().collect())),\n"
        )
    });
    format!(
        "\
{modules}
/// The name and the version of each release, the likeliest first, whatever the features.
pub const ALL: &[(&str, &str)] = &{all:?};

/// The search parameters and the compartments of the release with this name. `None` if the build leaves that out.
pub fn search_definitions(name: &str) -> Option<(Vec<SearchParameter>, Vec<Compartment>)> {{
    match name {{ {arms} _ => None }}
}}
"
    )
}

fn untyped() -> String {
    let markers = each(|release| {
        let (marker, module) = (release.marker(), release.module());
        let (name, version) = (release.name, release.version);
        format!("untyped!({marker}, {name:?}, {version:?}, {module}, \"{module}.txt\");\n")
    });
    let arms = each(|release| {
        format!(
            "{:?} => Some(task.run::<{}>()),\n",
            release.name,
            release.marker()
        )
    });
    format!(
        "\
{markers}
/// Runs a task with the release that has this name.
pub fn with_release<T: Task>(name: &str, task: T) -> Option<T::Output> {{
    match name {{ {arms} _ => None }}
}}
"
    )
}

/// Compiles the conveniences that name a release's types for that release.
fn typed_module(model: &Model) -> String {
    let (condition, module, marker) = (
        condition(model.release),
        model.release.module(),
        model.release.marker(),
    );
    let optional = if model.has_datatype("CodeableReference") {
        "mod codeable_reference;"
    } else {
        ""
    };
    format!(
        "{condition}#[path = \"typed\"]\nmod {module} {{\nuse crate::{module}::{{self as release, {marker} as Marker}};\n\n{optional}#[path = \"mod.rs\"]\nmod typed;\n}}\n\n"
    )
}

fn derive_list() -> String {
    let all = RELEASES
        .each_ref()
        .map(|release| (release.marker(), release.module()));
    format!(
        "/// The marker type and the module of each release, the default first.\nconst RELEASES: [(&str, &str); {}] = {all:?};\n",
        all.len()
    )
}
