//! What describes a package: its ImplementationGuide, its `package.json` and its indices.

use super::Content;
use super::assembly::{Assembly, Entry, Role, broken};
use super::codes::capitalized;
use crate::base::{is_absolute, is_id, shortened};
use crate::format::json::Json;
use crate::package::LoadError;

/// The members of a resource that an index repeats.
const INDEXED: [&str; 9] = [
    "resourceType",
    "id",
    "url",
    "version",
    "kind",
    "type",
    "supplements",
    "content",
    "derivation",
];

pub(super) fn check_names(content: &Content) -> Result<(), LoadError> {
    let dependencies = content
        .dependencies
        .iter()
        .map(|it| (&it.name, &it.version));
    for (name, version) in dependencies.chain([(&content.name, &content.version)]) {
        let is_part = |part: &str| part.starts_with(|first: char| first.is_ascii_lowercase());
        let is_name = is_id(name)
            && name.contains('.')
            && name.split('.').all(is_part)
            && *name == name.to_lowercase();
        if !is_name {
            let rule = "a package's name is two or more words in lower case with dots between, as example.hospital";
            return Err(broken(rule).within(format_args!("\"{}\"", shortened(name))));
        }
        if !is_id(&version.replace('+', "-")) {
            return Err(broken("its version must be such as 1.0.0 or 1.0.0-draft").within(name));
        }
    }
    match content
        .dependencies
        .iter()
        .find(|it| !is_absolute(&it.canonical))
    {
        Some(dependency) => {
            Err(broken("its canonical must be an absolute URL").within(&dependency.name))
        }
        None => Ok(()),
    }
}

impl Assembly<'_> {
    /// A version with a label, such as `1.0.0-ballot`, or from before 1, is a draft.
    pub(super) fn status(&self) -> &'static str {
        let version = &self.content.version;
        match version.contains('-') || version.starts_with("0.") {
            true => "draft",
            false => "active",
        }
    }

    /// Whether the release's ImplementationGuide marks an example with `isExample`, as R5's does.
    fn has_example_flag(&self) -> bool {
        !self.release.version.starts_with("4.")
    }
}

pub(super) fn implementation_guide(package: &Assembly<'_>) -> Json {
    let content = package.content;
    let url = |canonical: &str, name: &str| format!("{canonical}/ImplementationGuide/{name}");
    let dependencies = content.dependencies.iter().map(|it| {
        Json::object()
            .with("uri", url(&it.canonical, &it.name))
            .with("packageId", it.name.as_str())
            .with("version", it.version.as_str())
    });
    let resources = package
        .entries
        .values()
        .map(|entry| listed(entry, package.has_example_flag()));
    Json::object()
        .with("resourceType", "ImplementationGuide")
        .with("id", content.name.as_str())
        .with("url", url(&package.canonical, &content.name))
        .with("version", content.version.as_str())
        .with(
            "name",
            content
                .name
                .split(['.', '-'])
                .map(capitalized)
                .collect::<String>(),
        )
        .with("title", content.title.as_deref())
        .with("status", package.status())
        .with("publisher", content.publisher.as_deref())
        .with("description", content.description.as_deref())
        .with("packageId", content.name.as_str())
        .with("license", content.license.as_deref())
        .with("fhirVersion", Json::from_iter([package.release.version]))
        .with("dependsOn", dependencies.collect::<Json>())
        .with(
            "definition",
            Json::object().with("resource", resources.collect::<Json>()),
        )
}

fn listed(entry: &Entry, has_example_flag: bool) -> Json {
    let (is_example, profile) = match entry.role {
        Role::Definition => (false, None),
        Role::Example(profile) => (true, profile.map(|profile| profile.url())),
    };
    let text = |key| entry.json.text(key).filter(|_| !is_example);
    let json = Json::object()
        .with(
            "reference",
            Json::object().with("reference", entry.reference()),
        )
        .with(
            "name",
            text("title").or(text("name")).or(entry.json.text("id")),
        )
        .with("description", text("description"));
    match (has_example_flag, profile) {
        (true, _) => json
            .with("isExample", is_example)
            .with("profile", profile.into_iter().collect::<Json>()),
        (false, Some(url)) => json.with("exampleCanonical", url),
        (false, None) => json.with("exampleBoolean", is_example),
    }
}

/// The files that are no resources, by their names.
pub(super) fn listings(package: &Assembly<'_>) -> impl Iterator<Item = (&'static str, Json)> {
    let index = |folder: &str| {
        let files = package.entries.values().filter_map(|entry| {
            let name = entry
                .file
                .strip_prefix(folder)
                .filter(|name| !name.contains('/'))?;
            let named = Json::object().with("filename", name);
            Some(
                INDEXED
                    .iter()
                    .fold(named, |json, key| json.with(*key, entry.json.text(key))),
            )
        });
        Json::object()
            .with("index-version", 2_u32)
            .with("files", files.collect::<Json>())
    };
    let examples = Some(index("example/")).filter(|index| index.get("files").is_some());
    [
        ("package.json", manifest(package)),
        (".index.json", index("")),
    ]
    .into_iter()
    .chain(examples.map(|index| ("example/.index.json", index)))
}

fn manifest(package: &Assembly<'_>) -> Json {
    let (content, release) = (package.content, package.release);
    let line = release
        .name
        .split('-')
        .next()
        .unwrap_or_default()
        .to_lowercase();
    let core = Json::object().with(format!("hl7.fhir.{line}.core"), release.version);
    let dependencies =
        content
            .dependencies
            .iter()
            .fold(core, |json, it| match json.get(&it.name) {
                Some(_) => json,
                None => json.with(&it.name, it.version.as_str()),
            });
    let description = content.description.as_ref().or(content.title.as_ref());
    Json::object()
        .with("name", content.name.as_str())
        .with("version", content.version.as_str())
        .with("type", "IG")
        .with("canonical", package.canonical.as_str())
        .with("title", content.title.as_deref())
        .with("description", description.unwrap_or(&content.name).as_str())
        .with("author", content.publisher.as_deref())
        .with("license", content.license.as_deref())
        .with("fhirVersions", Json::from_iter([release.version]))
        .with("dependencies", dependencies)
        .with(
            "directories",
            Json::object()
                .with("lib", "package")
                .with("example", "example"),
        )
}
