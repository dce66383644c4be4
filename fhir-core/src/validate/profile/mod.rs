//! Holds a value to a rule table. It runs inside the validator's walk, after the rules of the base.
//!
//! The functions that recurse hold little, so that the deepest value fits a small stack.

mod binding;
mod bound;
mod claim;
mod conformance;
mod context;
mod element;
mod extension;
mod invariant;
mod narrative;
mod reference;
mod selection;
mod size;
mod slicing;
mod verdict;
mod vital_signs;

use foldhash::{HashMap, HashSet};

pub(crate) use claim::{applies, check_resource};
pub(crate) use extension::check_extension;
pub(crate) use slicing::slices_of;

use verdict::Verdict;

use super::rule::{self, Rule};
use crate::base::{Issue, Path, Segment, Severity};
use crate::model::{FieldInfo, Node, NodeIdentity};
use crate::profile::Profile;
use crate::profile::definition::Link;
use crate::profile::registry::Lookup;
use crate::validate::{Place, Walk};

/// What checks of profiles remember during one validation.
#[derive(Default)]
pub(crate) struct ProfileState<'a> {
    /// The profile that the outermost value is held to by its type, or by the caller.
    pub root: Option<&'a Profile>,
    /// During a trial, its verdict so far. Nothing is reported then.
    trial: Option<Verdict>,
    /// Whether the trial is to put its first error into words.
    explains: bool,
    depth: usize,
    memory: Option<Box<ProfileMemo>>,
}

#[derive(Default)]
struct ProfileMemo {
    conformance: conformance::Memo,
    /// The values that the FHIRPath of an extension's context selects.
    contexts: HashMap<MemoKey, Option<HashSet<NodeIdentity>>>,
    /// What has been found out for additional bindings.
    bindings: HashMap<MemoKey, Verdict>,
    /// The first error of the trial that explains.
    cause: Option<String>,
}

/// A value, and the address of a rule about it.
type MemoKey = (NodeIdentity, usize);

fn key_of<R>(node: Node<'_>, rule: &R) -> Option<MemoKey> {
    Some((node.identity()?, std::ptr::from_ref(rule).addr()))
}

/// The nearest resource that the value at `place` is, or is in.
fn resource_of<'p, 'a>(place: &'p Place<'p, 'a>) -> Option<&'p Place<'p, 'a>> {
    place
        .ancestors()
        .find(|place| place.node.ty().is_resource())
}

/// The check of one value against one profile.
struct ProfileCheck<'w, 'a> {
    walk: &'w mut Walk<'a>,
    lookup: Lookup<'a>,
    /// The name of the profile, and of the slice, that issues are put down to.
    profile: &'a str,
    slice: Option<&'a str>,
    /// While an item is held to its slice and then to the sliced element: what has been said about it.
    reported: Option<Vec<Issue>>,
    /// The last value that has been held to a rule in another profile.
    linked_at: Option<NodeIdentity>,
}

/// Where an issue is: at a value, or at the whole of one of its fields.
#[derive(Clone, Copy)]
struct IssuePlace<'p>(&'p Place<'p, 'p>, Option<&'static FieldInfo>);

impl<'p, 'a> From<&'p Place<'p, 'a>> for IssuePlace<'p> {
    fn from(place: &'p Place<'p, 'a>) -> Self {
        Self(place, None)
    }
}

impl IssuePlace<'_> {
    fn path(self) -> Path {
        self.0
            .path_to(self.1.map(|field| Segment::new(field.name, "", None)))
    }
}

impl<'w, 'a> ProfileCheck<'w, 'a> {
    fn new(walk: &'w mut Walk<'a>) -> Self {
        let lookup = Lookup {
            root: walk.profile_state.root,
            ..walk.settings.profiles.lookup(walk.release)
        };
        Self {
            walk,
            lookup,
            profile: "",
            slice: None,
            reported: None,
            linked_at: None,
        }
    }

    fn memory(&mut self) -> &mut ProfileMemo {
        self.walk.profile_state.memory.get_or_insert_default()
    }

    fn is_trial(&self) -> bool {
        self.walk.profile_state.trial.is_some()
    }

    /// Whether this is a trial that has failed, so that nothing more need be looked at.
    #[inline]
    fn has_failed(&self) -> bool {
        matches!(self.walk.profile_state.trial, Some(Verdict::No))
    }

    /// Whether no message is needed for an error.
    fn is_silent(&self) -> bool {
        self.is_trial() && !self.walk.profile_state.explains
    }

    /// Runs `check` without reporting, and says whether it met no error.
    fn trial(&mut self, check: impl FnOnce(&mut Self)) -> Verdict {
        self.run_trial(false, check)
    }

    /// Runs `check` without reporting, and gives the path and the message of its first error.
    fn first_error(&mut self, check: impl FnOnce(&mut Self)) -> Option<String> {
        let failed = self.run_trial(true, check) == Verdict::No;
        failed.then(|| self.memory().cause.take().unwrap_or_default())
    }

    fn run_trial(&mut self, explains: bool, check: impl FnOnce(&mut Self)) -> Verdict {
        let state = &mut self.walk.profile_state;
        let outer = (
            state.trial.replace(Verdict::Yes),
            std::mem::replace(&mut state.explains, explains),
        );
        check(self);
        let state = &mut self.walk.profile_state;
        state.explains = outer.1;
        std::mem::replace(&mut state.trial, outer.0).unwrap_or(Verdict::Yes)
    }

    /// Runs `check` with `node` as `%resource`, if it is a resource.
    fn within<T>(
        &mut self,
        node: Node<'a>,
        check: impl FnOnce(&mut ProfileCheck<'_, 'a>) -> T,
    ) -> T {
        if !node.ty().is_resource() {
            return check(self);
        }
        let Self {
            walk,
            lookup,
            profile,
            slice,
            reported,
            linked_at,
        } = self;
        walk.within(node, |walk| {
            let mut inner = ProfileCheck {
                walk,
                lookup: *lookup,
                profile,
                slice: *slice,
                reported: reported.take(),
                linked_at: *linked_at,
            };
            let result = check(&mut inner);
            *reported = inner.reported;
            result
        })
    }

    /// Reports an error. `value`, from the resource, is printed before the message.
    #[inline]
    fn error<'p>(
        &mut self,
        at: impl Into<IssuePlace<'p>>,
        rule: Rule,
        value: Option<&str>,
        message: impl FnOnce() -> String,
    ) {
        if self.is_silent() {
            self.walk.profile_state.trial = Some(Verdict::No);
        } else {
            self.report(at, Severity::Error, rule, value, message());
        }
    }

    /// Says that a rule could not be checked, and why.
    #[cold]
    fn unchecked(&mut self, at: &Place<'_, 'a>, what: &str, reason: &str) {
        match &mut self.walk.profile_state.trial {
            Some(verdict @ Verdict::Yes) => *verdict = Verdict::unknown(reason.to_owned()),
            Some(_) => {}
            None => {
                let message = ["was not checked against ", what, ": ", reason].concat();
                self.report(at, Severity::Warning, rule::NOT_CHECKED, None, message);
            }
        }
    }

    #[cold]
    fn report<'p>(
        &mut self,
        at: impl Into<IssuePlace<'p>>,
        severity: Severity,
        rule: Rule,
        value: Option<&str>,
        message: String,
    ) {
        let at = at.into();
        if self.is_trial() {
            if severity == Severity::Error && !self.has_failed() {
                self.walk.profile_state.trial = Some(Verdict::No);
                if self.walk.profile_state.explains {
                    self.memory().cause = Some(format!("{}: {message}", at.path()));
                }
            }
            return;
        }
        let mut issue = rule.issue(severity, at.path(), message);
        if let Some(reported) = &mut self.reported {
            if reported.contains(&issue) {
                return;
            }
            if self.slice.is_some() && reported.len() < 64 {
                reported.push(issue.clone());
            }
        }
        issue.value = value.map(crate::base::shortened);
        if !self.profile.is_empty() {
            issue = issue.with_profile(self.profile, self.slice);
        }
        self.walk.add(issue);
    }
}

/// Holds the value at `place` to a profile.
pub(crate) fn check<'a>(walk: &mut Walk<'a>, place: &Place<'_, 'a>, profile: &'a Profile) {
    ProfileCheck::new(walk).profile(place, profile, &[]);
}

/// Holds a value to the rules that its own type carries.
pub(crate) fn check_derived<'a>(walk: &mut Walk<'a>, place: &Place<'_, 'a>) {
    for profile in place
        .node
        .ty()
        .lineage()
        .filter_map(|ty| ty.profile::<Profile>())
    {
        check(walk, place, profile);
    }
}

/// Whether `node` keeps the rules that the profile at `url` adds to its type. `None` if that cannot be told.
pub(crate) fn conforms_to<'a>(walk: &mut Walk<'a>, node: Node<'a>, url: &str) -> Option<bool> {
    match ProfileCheck::new(walk).conforms(node, &Link::to(url)) {
        Verdict::Yes => Some(true),
        Verdict::No => Some(false),
        Verdict::Unknown(_) => None,
    }
}
