//! The public validator and its builder.

mod load;

use std::fmt;
use std::io;
use std::marker::PhantomData;
use std::sync::Arc;
use std::time::Instant;

use crate::base::{Issue, Limits, ReadError, Report, Severity};
use crate::fhir_type::FhirType;
use crate::format::{Format, Mode};
use crate::model::{Field, Node, Release, Value};
use crate::package::LoadError;
use crate::profile::Registry;
use crate::resolve::Resolved;
use crate::terminology::CodeQuery;
use crate::validate::{Settings, large};

/// Validates resources of the release `R`, with options that plain `validate()` does not take.
///
/// Build it once. It is `Send + Sync`, and a clone shares the original's settings.
pub struct Validator<R: Release> {
    /// `None` for the defaults, which need no allocation.
    settings: Option<Arc<Settings>>,
    deadline: Option<Instant>,
    release: PhantomData<R>,
}

impl<R: Release> Validator<R> {
    /// A validator with the default settings: those of plain `validate()`.
    pub const fn new() -> Self {
        Self {
            settings: None,
            deadline: None,
            release: PhantomData,
        }
    }

    /// Starts from the default settings.
    pub fn builder() -> ValidatorBuilder<R> {
        ValidatorBuilder {
            settings: Settings::default(),
            release: PhantomData,
        }
    }

    /// A validator with the same settings, whose validations stop once `deadline` has passed. One that is cut
    /// short has an error of the rule `limit`. It costs no more than a clone, so make one for each request.
    #[must_use]
    pub fn with_deadline(&self, deadline: Instant) -> Self {
        Self {
            deadline: Some(deadline),
            ..self.clone()
        }
    }

    /// For each key that was given to `silence` or `severity` and that changes nothing, a sentence that says why.
    ///
    /// It knows our own rules, the release's invariants and those of the loaded profiles.
    pub fn unused_options(&self) -> Vec<String> {
        self.settings().idle_keys(R::table())
    }

    pub(crate) fn settings(&self) -> &Settings {
        self.settings
            .as_deref()
            .unwrap_or_else(|| Settings::standard())
    }

    /// Checks every rule on `value`, through all nested, contained and bundled resources.
    pub fn validate<T: FhirType<Release = R>>(&self, value: &T) -> Report {
        value.judged(|node| {
            self.settings().validate_until(
                self.deadline,
                R::table(),
                node,
                T::profile(),
                Vec::new(),
            )
        })
    }

    /// Reads a resource of any type and validates it, and reports the problems of both steps.
    ///
    /// Paths have the input's own indices. An element that could not be read is reported once: it is
    /// not also called missing, and fails no invariant.
    pub fn validate_json(&self, text: &str) -> Report {
        self.read_json(text).1
    }

    /// The same as [`validate_json`](Self::validate_json), for XML.
    pub fn validate_xml(&self, text: &str) -> Report {
        self.read_xml(text).1
    }

    /// The same as [`validate_json`](Self::validate_json), and also checks the resource against the
    /// profile with this canonical URL.
    ///
    /// # Errors
    /// If the profile is neither loaded nor one of the specification's, or it is broken.
    pub fn validate_json_against(&self, text: &str, profile: &str) -> Result<Report, LoadError> {
        self.validate_against(Format::Json, text, profile)
    }

    /// The same as [`validate_json_against`](Self::validate_json_against), for XML.
    ///
    /// # Errors
    /// If the profile is neither loaded nor one of the specification's, or it is broken.
    pub fn validate_xml_against(&self, text: &str, profile: &str) -> Result<Report, LoadError> {
        self.validate_against(Format::Xml, text, profile)
    }

    fn validate_against(
        &self,
        format: Format,
        text: &str,
        profile: &str,
    ) -> Result<Report, LoadError> {
        let settings = self.settings();
        let profile = settings.profiles.named(R::table(), profile)?;
        Ok(match self.read(format, text) {
            Ok((resource, unread)) => settings.validate_until(
                self.deadline,
                R::table(),
                resource.node(),
                Some(profile),
                unread,
            ),
            Err(error) => error.into(),
        })
    }

    /// Validates the one resource, in JSON or XML, in a file or in other input that can be read twice. Each issue has its
    /// line and column.
    ///
    /// A Bundle may be larger than memory. It is read an entry at a time, gets the verdicts that
    /// [`validate_json`](Self::validate_json) would give, and takes under 50 bytes for each entry. Any other
    /// resource, a Bundle that a profile applies to, and text that is not UTF-8 are held whole, up to the limit
    /// [`resource_bytes`](Limits::resource_bytes).
    ///
    /// # Errors
    /// If the input cannot be read. Broken JSON or XML is an issue in the report.
    pub fn validate_reader(&self, input: impl io::Read + io::Seek + Send) -> io::Result<Report> {
        large::validate_reader(self.settings(), R::table(), self.deadline, input)
    }

    /// The same as [`validate_json`](Self::validate_json), and gives the resource too if it was read
    /// with nothing left out. It may still be invalid: the report says so.
    pub fn read_json(&self, text: &str) -> (Option<R::Resource>, Report) {
        self.read_as(Format::Json, text)
    }

    /// The same as [`read_json`](Self::read_json), for XML.
    pub fn read_xml(&self, text: &str) -> (Option<R::Resource>, Report) {
        self.read_as(Format::Xml, text)
    }

    #[doc(hidden)]
    pub fn read_as(&self, format: Format, text: &str) -> (Option<R::Resource>, Report) {
        match self.read(format, text) {
            Ok((resource, unread)) => {
                let is_whole = unread.iter().all(|issue| issue.is_lossless)
                    && (format == Format::Json || !holds_other(resource.node()));
                let report = self.settings().validate_until(
                    self.deadline,
                    R::table(),
                    resource.node(),
                    None,
                    unread,
                );
                (is_whole.then_some(resource), report)
            }
            Err(error) => (None, error.into()),
        }
    }

    /// The packages, as `name#version`, that a loaded package depends on and that are not loaded.
    ///
    /// Whatever goes unchecked for want of them gets a warning where it stands.
    pub fn missing_dependencies(&self) -> Vec<String> {
        self.registry().missing_dependencies()
    }

    /// The loaded resources that no rule reads, such as NamingSystems and a guide's examples, in order.
    ///
    /// Each is given as its type, a space, and its URL or id.
    pub fn unused_resources(&self) -> Vec<String> {
        self.registry().unused()
    }

    /// Why each loaded profile that is broken, in whole or in part, is so. This compiles them all.
    pub fn broken_profiles(&self) -> Vec<LoadError> {
        self.registry().broken(R::table())
    }

    pub(crate) fn registry(&self) -> &Registry {
        &self.settings().profiles
    }

    /// Reads what it can, keeping the position of each item, and says what it left out.
    fn read(&self, format: Format, text: &str) -> Result<(R::Resource, Vec<Issue>), ReadError> {
        let mut resource: Option<R::Resource> = None;
        let report = format.read(&mut resource, text, Mode::Validate, &self.settings().limits)?;
        match resource {
            Some(resource) => Ok((resource, report.issues)),
            None => Err(ReadError { report }),
        }
    }
}

/// Whether a resource of an unknown type is in `node`. From XML, only its name and id are read.
fn holds_other(node: Node<'_>) -> bool {
    let mut values = node.fields().flat_map(|(_, field)| field.iter());
    node.other().is_some() || values.any(holds_other)
}

impl<R: Release> Clone for Validator<R> {
    fn clone(&self) -> Self {
        Self {
            settings: self.settings.clone(),
            deadline: self.deadline,
            release: PhantomData,
        }
    }
}

impl<R: Release> Default for Validator<R> {
    fn default() -> Self {
        Self::new()
    }
}

impl<R: Release> fmt::Debug for Validator<R> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Validator")
            .field("release", &R::NAME)
            .finish_non_exhaustive()
    }
}

/// The settings of a [`Validator`].
#[must_use = "settings do nothing until they are built into a validator"]
pub struct ValidatorBuilder<R: Release> {
    pub(crate) settings: Settings,
    release: PhantomData<R>,
}

impl<R: Release> ValidatorBuilder<R> {
    /// Leaves out the issues whose [rule](crate::Issue::rule) is `key`, such as `"per-1"`.
    ///
    /// No other rule changes: what the reader leaves out under a silenced rule is judged as absent. A key such as
    /// `"format:date"` or `"format:id-length"` names one part of the rule `format`. Broken JSON or XML and input
    /// past a limit are always reported.
    pub fn silence(mut self, key: impl Into<String>) -> Self {
        self.settings.severities.insert(key.into(), None);
        self
    }

    /// Gives the issues whose [rule](crate::Issue::rule) is `key` this severity. It also turns a
    /// best-practice rule on.
    pub fn severity(mut self, key: impl Into<String>, severity: Severity) -> Self {
        self.settings.severities.insert(key.into(), Some(severity));
        self
    }

    /// Whether to warn of what is only best practice, such as `dom-6`. By default, no.
    pub fn best_practice(mut self, is_on: bool) -> Self {
        self.settings.best_practice = is_on;
        self
    }

    /// Replaces the default limits.
    pub fn limits(mut self, limits: Limits) -> Self {
        self.settings.limits = limits;
        self
    }

    /// Adds a terminology check, which answers `Some(true)` for a right code, `Some(false)` for a wrong
    /// one, and `None` to leave the question to the validator.
    ///
    /// It is asked about each Coding and each Quantity's unit, and about each required binding whose
    /// codes are not an enum of the model.
    pub fn terminology(
        mut self,
        check: impl Fn(&CodeQuery<'_>) -> Option<bool> + Send + Sync + 'static,
    ) -> Self {
        self.settings.terminology = Some(Box::new(check));
        self
    }

    /// Adds a resolver for the references that lead neither to a contained resource nor to an entry
    /// of the Bundle. It gets the reference as it is written, once for each validation.
    ///
    /// What it finds is checked against the element's targets, and is what `resolve()` gives.
    pub fn resolver(
        mut self,
        resolve: impl Fn(&str) -> Resolved<R::Resource> + Send + Sync + 'static,
    ) -> Self {
        self.settings.resolver = Some(Box::new(move |reference| match resolve(reference) {
            Resolved::Found(resource) => {
                Resolved::Found(Box::new(Some(resource)) as Box<dyn Field>)
            }
            Resolved::Missing => Resolved::Missing,
            Resolved::Unknown => Resolved::Unknown,
        }));
        self
    }

    /// The validator.
    pub fn build(mut self) -> Validator<R> {
        self.settings.complete();
        Validator {
            deadline: None,
            settings: Some(Arc::new(self.settings)),
            release: PhantomData,
        }
    }
}

impl<R: Release> fmt::Debug for ValidatorBuilder<R> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("ValidatorBuilder")
            .field("release", &R::NAME)
            .finish_non_exhaustive()
    }
}
