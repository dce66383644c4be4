//! The name and version of a package.

use std::fmt;

use super::catalog::compare;
use crate::base::canonical::fits;

/// `name#version`. The version may stand for several, as `6.1.x` and `latest` do.
#[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord)]
pub struct PackageId {
    pub name: String,
    pub version: String,
}

impl PackageId {
    /// Reads `name#version`, or a name alone for the latest. An alias in front, as in `old@npm:name#1.0.0`, is dropped.
    pub fn parse(text: &str) -> Option<Self> {
        let text = text.split_once("@npm:").map_or(text, |(_, real)| real);
        let (name, version) = text.split_once(['#', '@']).unwrap_or((text, "latest"));
        Some(Self::new(name, version)).filter(|id| id.is_plain() && !version.is_empty())
    }

    /// An entry of a manifest's `dependencies`. FHIR writes an alias as `"old@npm:name": "1.0.0"`, and npm as
    /// `"old": "npm:name@1.0.0"`.
    pub(super) fn of_dependency(key: &str, value: &str) -> Self {
        match value.strip_prefix("npm:") {
            Some(real) => real.rsplit_once('@').map_or_else(
                || Self::new(real, ""),
                |(name, version)| Self::new(name, version),
            ),
            None => Self::new(key.split_once("@npm:").map_or(key, |(_, real)| real), value),
        }
    }

    fn new(name: &str, version: &str) -> Self {
        let version = match version {
            "" | "*" => "latest".to_owned(),
            // Of npm's ranges, the version that they start at is meant.
            _ => version.trim_start_matches(['^', '~']).replace('*', "x"),
        };
        Self {
            name: name.to_owned(),
            version,
        }
    }

    /// Whether it is safe as a folder's name, in a URL and in a command line.
    pub fn is_plain(&self) -> bool {
        [&self.name, &self.version].into_iter().all(|text| {
            text.len() <= 120
                && text.starts_with(|first: char| first.is_ascii_alphanumeric())
                && text
                    .bytes()
                    .all(|byte| byte.is_ascii_alphanumeric() || b"._-+".contains(&byte))
        })
    }

    /// Whether it is a part of the specification itself, which the model stands for.
    pub fn is_specification(&self) -> bool {
        let parts: Vec<&str> = self.name.split('.').collect();
        matches!(parts[..], ["hl7", "fhir", release, "core" | "corexml" | "elements" | "examples" | "expansions" | "search"] if is_release(release))
    }

    /// Whether the version names one version, and not the best of several.
    pub fn is_exact(&self) -> bool {
        self.version != "latest"
            && self.version.split('.').count() != 2
            && self.version.split('.').all(|part| part != "x")
    }

    pub fn admits(&self, version: &str) -> bool {
        version == self.version
            || self.version == "latest"
            || (!self.is_exact() && fits(version, &self.version))
    }

    /// The version that it names, or else the latest that it stands for.
    pub fn best<'a>(&self, versions: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
        let admitted = versions.into_iter().filter(|version| self.admits(version));
        admitted.max_by(|a, b| {
            (*a == self.version)
                .cmp(&(*b == self.version))
                .then_with(|| by_preference(a, b))
        })
    }
}

/// Orders versions with the best last. Any release is better than any ballot or build.
pub(super) fn by_preference(a: &str, b: &str) -> std::cmp::Ordering {
    let is_release = |version: &str| {
        version
            .bytes()
            .all(|byte| byte.is_ascii_digit() || byte == b'.')
    };
    is_release(a)
        .cmp(&is_release(b))
        .then_with(|| compare(a, b))
}

fn is_release(word: &str) -> bool {
    word.strip_prefix('r')
        .is_some_and(|rest| matches!(rest.as_bytes(), [b'0'..=b'9'] | [b'0'..=b'9', b'b']))
}

/// The name without the release at its end. `hl7.terminology` and `hl7.terminology.r4` are editions of one package.
pub(super) fn family(name: &str) -> &str {
    name.rsplit_once('.')
        .filter(|(_, last)| is_release(last))
        .map_or(name, |(family, _)| family)
}

impl fmt::Display for PackageId {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}#{}", self.name, self.version)
    }
}
