//! What a question is about, and how it is to be answered.

use crate::terminology::Versions;

/// A code as data holds it: the parts of a Coding.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Coded<'a> {
    pub(super) system: Option<&'a str>,
    pub(super) version: Option<&'a str>,
    pub(super) code: &'a str,
    pub(super) display: Option<&'a str>,
}

impl<'a> Coded<'a> {
    /// A code of a code system.
    pub fn new(system: &'a str, code: &'a str) -> Self {
        Self {
            system: Some(system),
            ..Self::bare(code)
        }
    }

    /// The value of a `code` element, whose system the value set tells.
    pub fn bare(code: &'a str) -> Self {
        Self {
            system: None,
            version: None,
            code,
            display: None,
        }
    }

    /// With the version of the code system.
    #[must_use]
    pub fn version(self, version: impl Into<Option<&'a str>>) -> Self {
        Self {
            version: version.into(),
            ..self
        }
    }

    /// With a display, which validation then checks.
    #[must_use]
    pub fn display(self, display: impl Into<Option<&'a str>>) -> Self {
        Self {
            display: display.into(),
            ..self
        }
    }
}

/// The parameters of a question. Each method says which questions it bears on.
#[derive(Clone, Debug, Default)]
#[must_use]
pub struct Options {
    pub(super) languages: Option<String>,
    /// From a request's header, which a value set's own parameter overrules.
    pub(super) accepted_languages: Option<String>,
    pub(super) versions: Versions,
    pub(super) supplements: Vec<String>,
    pub(super) active_only: bool,
    pub(super) selectable_only: bool,
    pub(super) lenient_display: bool,
    pub(super) membership_only: bool,
    pub(super) excluded_systems: Vec<String>,
    pub(super) filter: Option<String>,
    pub(super) offset: usize,
    pub(super) count: Option<usize>,
}

impl Options {
    /// The defaults: the latest versions, any language, and all codes.
    pub fn new() -> Self {
        Self::default()
    }

    /// The languages of displays, as in HTTP's `Accept-Language`: `de-CH, de;q=0.8`. Where a concept has no
    /// name in them its own display is used, unless the list has `*;q=0`.
    pub fn languages(mut self, languages: impl Into<String>) -> Self {
        self.languages = Some(languages.into());
        self
    }

    /// Uses the names and properties of a loaded supplement, as if the value set asked for it.
    pub fn supplement(mut self, canonical: impl Into<String>) -> Self {
        self.supplements.push(canonical.into());
        self
    }

    /// The version of a code system, where neither the value set nor the code names one.
    pub fn default_system_version(mut self, url: &str, version: &str) -> Self {
        self.versions.defaults.push(format!("{url}|{version}"));
        self
    }

    /// The version of a code system, whatever the value set names.
    pub fn force_system_version(mut self, url: &str, version: &str) -> Self {
        self.versions.forced.push(format!("{url}|{version}"));
        self
    }

    /// A default version of a code system. It is an error if the value set names another.
    pub fn check_system_version(mut self, url: &str, version: &str) -> Self {
        self.versions.required.push(format!("{url}|{version}"));
        self
    }

    /// The version of a value set, wherever it is named without one.
    pub fn default_value_set_version(mut self, url: &str, version: &str) -> Self {
        self.versions.value_sets.push(format!("{url}|{version}"));
        self
    }

    /// Whether an expansion leaves out inactive codes, and validation refuses them.
    pub fn active_only(mut self, is_on: bool) -> Self {
        self.active_only = is_on;
        self
    }

    /// Whether an expansion leaves out abstract codes, and validation refuses them.
    pub fn selectable_only(mut self, is_on: bool) -> Self {
        self.selectable_only = is_on;
        self
    }

    /// Whether a wrong display is only a warning in validation.
    pub fn lenient_display(mut self, is_on: bool) -> Self {
        self.lenient_display = is_on;
        self
    }

    /// Keeps in an expansion only the concepts that have each of these words in their code or in a name, in any case.
    pub fn filter(mut self, words: impl Into<String>) -> Self {
        self.filter = Some(words.into());
        self
    }

    /// Gives at most `count` concepts of an expansion, after the first `offset`.
    pub fn page(mut self, offset: usize, count: usize) -> Self {
        (self.offset, self.count) = (offset, Some(count));
        self
    }
}
