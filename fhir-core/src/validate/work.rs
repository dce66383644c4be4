//! The bound on a whole validation's work, which grows with the value, and its deadline.

use std::time::Instant;

use fhir_path::Overrun;

use super::{Place, Walk, rule};
use crate::base::{Issue, Path, Severity, shortened};

/// The steps that each element of the value adds to the limit `validation_work`.
const EARNED: u64 = 2_000;
/// The steps that it costs to hold an element to a profile's rules, or to walk it once more.
const REVISIT: u64 = 16;
/// The visits between two looks at the bounds.
pub(super) const VISITS: u32 = 128;

/// What a validation may take.
#[derive(Clone, Copy)]
pub struct Allowance {
    pub steps: u64,
    pub deadline: Option<Instant>,
}

impl<'a> Walk<'a> {
    pub(super) fn allow(&mut self, allowance: Allowance) {
        let budget = self.evaluator.budget();
        budget.bound(allowance.steps, allowance.deadline);
        if allowance.deadline.is_some() {
            budget.charge(0);
        }
    }

    /// What it may still take.
    pub(super) fn allowance(&mut self) -> Allowance {
        let budget = self.evaluator.budget();
        Allowance {
            steps: budget.remaining(),
            deadline: budget.deadline(),
        }
    }

    /// Whether the validation has been cut short. Nothing that is found after that can be trusted.
    #[inline]
    pub(super) fn is_stopped(&mut self) -> bool {
        self.evaluator.budget().overrun().is_some()
    }

    /// Counts work outside FHIRPath, and says whether it may be done.
    pub(super) fn can_afford(&mut self, steps: usize) -> bool {
        self.evaluator.budget().charge(steps as u64);
        !self.is_stopped()
    }

    /// Counts the walk's visit to the element at `place`, and says whether to go into it.
    #[inline]
    pub(super) fn visit(&mut self, place: &Place<'_, 'a>) -> bool {
        self.visits_left -= 1;
        (self.visits_left > 0 && self.depth < self.settings.limits.depth) || self.look_up(place)
    }

    #[cold]
    fn look_up(&mut self, place: &Place<'_, 'a>) -> bool {
        if self.visits_left == 0 {
            let (is_again, budget) = (self.is_trial(), self.evaluator.budget());
            budget.allow(if is_again {
                0
            } else {
                EARNED * u64::from(VISITS)
            });
            budget.charge(REVISIT * u64::from(VISITS));
            self.visits_left = if self.is_stopped() { 1 } else { VISITS };
        }
        let limit = self.settings.limits.depth;
        if self.depth >= limit {
            let message = format!("is nested deeper than the limit `depth`, {limit}");
            self.error(place, rule::LIMIT, None, message);
        }
        self.depth < limit && !self.is_stopped()
    }

    /// Counts a profile's visit to an element, and says whether to go on.
    #[inline]
    pub(super) fn revisit(&mut self) -> bool {
        self.revisits = self.revisits.wrapping_add(1);
        match self.revisits % VISITS {
            0 => self.can_afford((REVISIT * u64::from(VISITS)) as usize),
            _ => !self.is_stopped(),
        }
    }

    /// The error that says why the validation of a resource of the type `root` was cut short.
    pub(super) fn overrun(&mut self, root: &str) -> Option<Issue> {
        let cause = match self.evaluator.budget().overrun()? {
            Overrun::Deadline => LATE.to_owned(),
            Overrun::Work => format!(
                "it takes more work than the limit `validation_work` allows, {} steps and {EARNED} for each element",
                self.settings.limits.validation_work
            ),
        };
        Some(cut_short(root, &cause))
    }
}

pub(super) const LATE: &str = "the deadline has passed";

pub(super) fn cut_short(root: &str, cause: &str) -> Issue {
    let path = Path::new(shortened(root), Vec::new());
    rule::LIMIT.issue(
        Severity::Error,
        path,
        format!("was not fully checked: {cause}"),
    )
}
