//! The choice of a FHIR release, and the hint that it was the wrong one.

use std::sync::LazyLock;

use clap::builder::PossibleValue;
use fhir_core::unstable::Format;
use fhir_core::{FhirType, Issue, Limits, Release, Report, Validator};
use fhir_resources::releases;
use fhir_resources::untyped::{self, Task};

/// The rules that input of another release tends to break.
const TELLING_RULES: [&str; 6] = [
    "unknown-element",
    "unknown-resource",
    "json-type",
    "order",
    "required",
    "binding",
];

/// The value of `--release`.
#[derive(Clone, Debug)]
pub struct ReleaseName {
    pub name: &'static str,
    flag: String,
    version: &'static str,
}

impl clap::ValueEnum for ReleaseName {
    fn value_variants<'a>() -> &'a [Self] {
        static ALL: LazyLock<Vec<ReleaseName>> = LazyLock::new(|| {
            let named = |&(name, version): &(&'static str, _)| ReleaseName {
                name,
                flag: name.to_lowercase(),
                version,
            };
            releases::ALL.iter().map(named).collect()
        });
        &ALL
    }

    fn to_possible_value(&self) -> Option<PossibleValue> {
        let ours = Self::value_variants()
            .iter()
            .find(|release| release.name == self.name)?;
        Some(PossibleValue::new(ours.flag.as_str()).help(format!("FHIR {}", self.version)))
    }
}

/// Calls a module's `run`, which is generic over the release.
macro_rules! with_release {
    ($release:expr, $module:ident::run($arguments:expr)) => {{
        struct Run<'a>(&'a $module::Args);

        impl fhir_resources::untyped::Task for Run<'_> {
            type Output = Result<$crate::status::Status, $crate::status::Failure>;

            fn run<R: fhir_core::Release>(self) -> Self::Output {
                $module::run::<R>(self.0)
            }
        }
        let name = $release.name;
        fhir_resources::untyped::with_release(name, Run($arguments))
            .expect("`--release` takes only the names of releases")
    }};
}

pub(crate) use with_release;

/// Reads a resource, or says why not.
pub fn read<R: Release>(
    format: Format,
    text: &str,
    limits: &Limits,
) -> Result<R::Resource, Report> {
    let read = match format {
        Format::Json => R::Resource::from_json_with(text, limits),
        Format::Xml => R::Resource::from_xml_with(text, limits),
    };
    read.map_err(|error| hinted::<R>(format, text, error.into()))
}

/// `report`, which is about `text`, with a hint if that is valid in another release.
///
/// The library knows only the other releases' keys. The command has their whole models, and so also tells
/// a code, a cardinality or a type that has changed, and which of two releases with the same key fits.
pub fn hinted<R: Release>(format: Format, text: &str, report: Report) -> Report {
    let is_telling = |issue: &Issue| {
        issue.severity() == fhir_core::Severity::Error
            && issue.profile().is_none()
            && TELLING_RULES.contains(&issue.rule())
    };
    if !report.issues().iter().any(is_telling) {
        return report;
    }
    let mut others = releases::ALL
        .iter()
        .map(|(name, _)| *name)
        .filter(|name| *name != R::NAME);
    let Some(accepting) =
        others.find(|name| untyped::with_release(name, Accepts(format, text)) == Some(true))
    else {
        return report;
    };
    let mut needs_hint = report
        .errors()
        .all(|issue| issue.likely_release().is_none());
    let hint = |issue: Issue| {
        let is_place = issue.likely_release().is_some()
            || (is_telling(&issue) && std::mem::take(&mut needs_hint));
        issue.with_likely_release(is_place.then_some(accepting))
    };
    report.into_iter().map(hint).collect()
}

/// Whether a text is valid.
struct Accepts<'a>(Format, &'a str);

impl Task for Accepts<'_> {
    type Output = bool;

    fn run<R: Release>(self) -> bool {
        Validator::<R>::new().read_as(self.0, self.1).1.is_valid()
    }
}
