//! A package's `package.json`.

use super::{LoadError, LoadErrorKind, PackageId};
use crate::format::json::Json;
use crate::model::ReleaseTable;

#[derive(Clone)]
pub struct Manifest {
    pub name: String,
    /// It is empty if there is none.
    pub version: String,
    fhir_versions: Vec<String>,
    /// Without the specification's own packages.
    pub dependencies: Vec<PackageId>,
}

impl Manifest {
    pub(super) fn parse(text: &str) -> Result<Self, LoadError> {
        let json = Json::parse(text).map_err(LoadError::of_json)?;
        let versions = json
            .texts("fhirVersions")
            .chain(json.texts("fhir-version-list"));
        let dependency = |(key, value): &(String, Json)| {
            PackageId::of_dependency(key, value.scalar().unwrap_or_default())
        };
        Ok(Self {
            name: json.text("name").unwrap_or("the package").to_owned(),
            version: json.text("version").unwrap_or_default().to_owned(),
            fhir_versions: versions.map(str::to_owned).collect(),
            dependencies: json
                .get("dependencies")
                .map_or(&[][..], Json::members)
                .iter()
                .map(dependency)
                .filter(|id| !id.is_specification())
                .collect(),
        })
    }

    pub fn id(&self) -> PackageId {
        PackageId {
            name: self.name.clone(),
            version: self.version.clone(),
        }
    }

    /// Refuses a package of another release, and names the release that would take it.
    pub fn check_release(&self, release: &ReleaseTable) -> Result<(), LoadError> {
        let versions = &self.fhir_versions;
        if versions.is_empty()
            || versions
                .iter()
                .any(|version| release.accepts_version(version))
        {
            return Ok(());
        }
        let is_for = |known: &str| {
            versions
                .iter()
                .any(|version| version.split('.').take(2).eq(known.split('.').take(2)))
        };
        let right = release
            .specification
            .releases
            .iter()
            .find(|(_, version)| is_for(version));
        let fix = right
            .map(|(name, _)| format!(": validate as {name} (`--release {}`)", name.to_lowercase()));
        let message = format!(
            "{} is for FHIR {}, not {}{}",
            self.name,
            versions.join(" and "),
            release.name,
            fix.unwrap_or_default()
        );
        Err(LoadError::new(LoadErrorKind::Release, message))
    }
}
