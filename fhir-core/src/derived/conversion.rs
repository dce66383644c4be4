//! Between a profile and its base.

use std::any::Any;
use std::fmt;

use super::issue::ConversionIssue;
use super::profile::Profiled;
use super::view::View;
use crate::base::{Issue, Path, Report, Segment};
use crate::fhir_type::{FhirType, Root};
use crate::model::{Node, Owned, ReleaseTable, ReleaseTables};

/// A value of the base `B` that does not conform to a profile: the report, and the value itself, unchanged.
#[derive(Clone, PartialEq, Eq)]
pub struct ConversionError<B> {
    report: Report,
    value: Box<B>,
}

impl<B> ConversionError<B> {
    /// Every issue that validation found. At least one is an error.
    pub fn report(&self) -> &Report {
        &self.report
    }

    /// The value that was refused.
    pub fn value(&self) -> &B {
        &self.value
    }

    /// Gives the value back.
    pub fn into_value(self) -> B {
        *self.value
    }

    /// The value and the report.
    pub fn into_parts(self) -> (B, Report) {
        (*self.value, self.report)
    }
}

impl<B> From<ConversionError<B>> for Report {
    fn from(error: ConversionError<B>) -> Self {
        error.report
    }
}

impl<B> fmt::Display for ConversionError<B> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.report.fmt(f)
    }
}

/// `?` in `main` and `unwrap` print with `Debug`, so it shows the messages and not the resource.
impl<B> fmt::Debug for ConversionError<B> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "ConversionError({self})")
    }
}

impl<B> std::error::Error for ConversionError<B> {}

/// The profile's value as one of its base.
pub fn widened<P: Profiled>(profile: &P) -> Owned {
    let mut base = Owned::blank(P::view().base());
    profile.write(base.node_mut(), false);
    base
}

/// For `validate`: what `judge` says of the base's value, and what that value does not show.
pub fn audited<P: Profiled>(profile: &P, judge: impl FnOnce(Node<'_>) -> Report) -> Report {
    let (view, mut base) = (P::view(), Owned::blank(P::view().base()));
    let conversion_issues = profile.write(base.node_mut(), true);
    let mut report = judge(base.node());
    report.issues.extend(
        conversion_issues
            .into_iter()
            .map(|refused| issue_of(refused, view)),
    );
    report
}

/// For `From`.
pub fn widen<P: Profiled, B: Any>(profile: &P) -> B {
    *widened(profile)
        .downcast()
        .expect("the derive checks that the base is no profile")
}

/// For reading: refuses only what the struct cannot hold, and then says all that is wrong.
pub fn view_of<P: Profiled>(node: Node<'_>) -> Result<P, Report> {
    P::read(node).map_err(|refused| {
        explained(
            refused,
            judge(P::view(), P::Release::table(), node),
            P::view(),
        )
    })
}

/// For `TryFrom`: refuses what is not valid.
pub fn conform<P: Profiled, B: Root>(base: B) -> Result<P, ConversionError<B>> {
    let result = base.with_node(conforming);
    result.map_err(|report| ConversionError {
        report,
        value: Box::new(base),
    })
}

fn conforming<P: Profiled>(node: Node<'_>) -> Result<P, Report> {
    let report = judge(P::view(), P::Release::table(), node);
    match report.is_valid() {
        true => P::read(node).map_err(|refused| explained(refused, report, P::view())),
        false => Err(report),
    }
}

/// Each resource of a Bundle's entries that has the profile's base type, converted as `TryFrom` does.
pub fn entries_as<P: Profiled>(bundle: Node<'_>) -> impl Iterator<Item = Result<P, Report>> {
    bundle
        .all("entry")
        .enumerate()
        .filter_map(|(index, entry)| {
            let resource = entry
                .get("resource")
                .filter(|it| it.type_name() == P::view().base().name())?;
            // A Bundle holds an author's own type as JSON.
            let converted = match resource.other() {
                Some(other) => P::Base::from_json(other.json())
                    .map_err(Report::from)
                    .and_then(|base| base.with_node(conforming)),
                None => conforming(resource),
            };
            Some(converted.map_err(|mut report| {
                let steps = vec![
                    Segment::new("entry", "", Some(index)),
                    Segment::new("resource", "", None),
                ];
                let place = Path::new("Bundle", steps);
                for issue in &mut report.issues {
                    (issue.path, issue.location) = (issue.path.under(&place), None);
                }
                report
            }))
        })
}

fn judge(view: &View, release: &'static ReleaseTable, node: Node<'_>) -> Report {
    crate::validate::run(release, node, Some(view.profile))
}

#[cold]
fn explained(refused: ConversionIssue, mut report: Report, view: &View) -> Report {
    if !report.errors().any(|issue| refused.is_explained_by(issue)) {
        report.issues.push(issue_of(refused, view));
    }
    report
}

fn issue_of(refused: ConversionIssue, view: &View) -> Issue {
    refused
        .into_issue(view.base().name())
        .with_profile(view.profile.label(), None)
}
