//! A faulty row of a loaded definition costs only the values that it is about.

use std::sync::Arc;

use super::{Compiler, Purpose, RowSource};
use crate::base::Severity;
use crate::profile::definition::{Origin, ProfileInvariant, Row, Step, Test};
use crate::profile::rules::{ElementRules, SkippedRow};

/// The key of the invariant that stands for a flaw. No value keeps it, and no definition can state it.
pub const FLAW: &str = "\0flaw";

impl Compiler<'_> {
    /// Deals with a row that could not be laid down, and says whether the profile can do without it.
    pub fn excuses(
        &mut self,
        root: &mut ElementRules,
        row: &Row,
        source: RowSource<'_>,
        skipped: &SkippedRow,
    ) -> bool {
        if source.definition.origin != Origin::Loaded {
            return false;
        }
        let is_required = row.min.is_some_and(|min| min > 0);
        let mut reached = row.path.len();
        while self
            .element_at(root, &row.path[..reached], source)
            .is_none()
        {
            reached -= 1;
        }
        // A snapshot may have another release's elements, which no value of this one has. If the author
        // has a rule for one, the differential says so.
        let has_differential = !source.definition.differential.is_empty();
        let is_foreign = reached < row.path.len() && source.snapshot && has_differential;
        if is_foreign && (!is_required || reached + 1 < row.path.len()) {
            return true;
        }
        if self.purpose != Purpose::Validating {
            return false;
        }
        // An element that is required concerns its parent even where it is absent.
        let concerned = match is_required {
            true => reached.min(row.path.len().saturating_sub(1)),
            false => reached,
        };
        let Some(element) = self.element_at(root, &row.path[..concerned], source) else {
            return false;
        };
        let url = &source.definition.header.url;
        let human = format!("cannot be checked, as the profile {url} has a flaw at {skipped}");
        let invariants = &mut element.constraints.invariants;
        if invariants.iter().all(|invariant| invariant.key != FLAW) {
            invariants.push(Arc::new(ProfileInvariant {
                key: FLAW.to_owned(),
                severity: Severity::Error,
                human,
                source: None,
                test: Test::Missing,
            }));
        }
        true
    }

    fn element_at<'e>(
        &mut self,
        root: &'e mut ElementRules,
        steps: &[Step],
        source: RowSource<'_>,
    ) -> Option<&'e mut ElementRules> {
        let mut steps = steps.iter().take(super::MAX_DEPTH);
        steps.try_fold(root, |element, step| self.step(element, step, source).ok())
    }
}
