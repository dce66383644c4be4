//! The choice of a FHIR release, and the hint that it was the wrong one.

use fhir_core::{FhirType, Issue, Limits, Release, Report};

/// The rules that input of the other release tends to break.
const TELLING_RULES: [&str; 4] = ["unknown-element", "json-type", "required", "binding"];

/// The value of `--release`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum)]
pub enum ReleaseName {
    /// FHIR 5.0.0
    R5,
    /// FHIR 4.0.1
    R4,
}

/// Calls a function that is generic over the release.
macro_rules! with_release {
    ($release:expr, $module:ident::$function:ident($arguments:expr)) => {
        match $release {
            #[cfg(feature = "r5")]
            $crate::release::ReleaseName::R5 => {
                $module::$function::<fhir_resources::r5::R5>($arguments)
            }
            #[cfg(feature = "r4")]
            $crate::release::ReleaseName::R4 => {
                $module::$function::<fhir_resources::r4::R4>($arguments)
            }
            #[allow(unreachable_patterns)]
            missing => Err($crate::status::Failure::new(format!(
                "this `fhir` was built without {missing:?}"
            ))),
        }
    };
}

pub(crate) use with_release;

/// Reads a resource, or says why not.
pub fn read<R: Release>(text: &str, limits: &Limits) -> Result<R::Resource, Report> {
    R::Resource::from_json_with(text, limits).map_err(|error| hinted::<R>(text, error.into()))
}

/// `report`, which is about `text`, with a hint if that is valid in the other release.
///
/// The library knows only that release's keys. The command has its whole model, and so also tells
/// a code, a cardinality or a type that has changed.
pub fn hinted<R: Release>(text: &str, report: Report) -> Report {
    let is_telling = |issue: &Issue| {
        issue.severity() == fhir_core::Severity::Error
            && issue.profile().is_none()
            && TELLING_RULES.contains(&issue.rule())
    };
    let has_hint = report
        .errors()
        .any(|issue| issue.likely_release().is_some());
    if has_hint || !report.issues().iter().any(is_telling) {
        return report;
    }
    let mut other = accepted_by_other::<R>(text);
    let hint = |issue: Issue| match is_telling(&issue) {
        true => issue.with_likely_release(other.take()),
        false => issue,
    };
    report.into_iter().map(hint).collect()
}

#[cfg(all(feature = "r5", feature = "r4"))]
fn accepted_by_other<R: Release>(text: &str) -> Option<&'static str> {
    use fhir_resources::{r4::R4, r5::R5};

    fn accepted_by<R: Release>(text: &str) -> Option<&'static str> {
        let report = fhir_core::Validator::<R>::new().validate_json(text);
        report.is_valid().then_some(R::NAME)
    }
    match R::NAME == R5::NAME {
        true => accepted_by::<R4>(text),
        false => accepted_by::<R5>(text),
    }
}

#[cfg(not(all(feature = "r5", feature = "r4")))]
#[expect(clippy::extra_unused_type_parameters)]
fn accepted_by_other<R: Release>(_: &str) -> Option<&'static str> {
    None
}
