//! Holds a value to a rule table. It runs inside the validator's walk, after the rules of the base.
//!
//! The functions that recurse hold little, so that the deepest value fits a small stack.

mod binding;
mod bound;
mod conformance;
mod element;
mod extension;
mod invariant;
mod reference;
mod selection;
mod slicing;

use std::borrow::Cow;
use std::collections::{HashMap, HashSet};

pub(crate) use extension::check_extension;
pub(super) use slicing::slices_of;

use super::Profile;
use super::definition::Link;
use super::registry::Lookup;
use super::rules::is_a;
use crate::node::Node;
use crate::report::{Issue, Path, Segment, Severity};
use crate::table::FieldInfo;
use crate::validate::{Place, Walk};

/// A rule's key, and its code in FHIR's IssueType.
#[derive(Clone, Copy)]
struct Rule(&'static str, &'static str);

const AGGREGATION: Rule = Rule("aggregation", "invalid");
const BINDING: Rule = Rule("binding", "code-invalid");
const CARDINALITY: Rule = Rule("cardinality", "structure");
const EXTENSIBLE: Rule = Rule("extensible-binding", "code-invalid");
const EXTENSION_CONTEXT: Rule = Rule("extension-context", "extension");
const FIXED: Rule = Rule("fixed", "value");
const LENGTH: Rule = Rule("length", "value");
const LIMIT: Rule = Rule("limit", "too-costly");
const NOT_CHECKED: Rule = Rule("not-checked", "not-supported");
const PATTERN: Rule = Rule("pattern", "value");
const PROFILE: Rule = Rule("profile", "invalid");
const RANGE: Rule = Rule("value-range", "value");
const REFERENCE_TARGET: Rule = Rule("reference-target", "invalid");
const REGEX: Rule = Rule("regex", "value");
const REQUIRED: Rule = Rule("required", "required");
const SLICING: Rule = Rule("slicing", "structure");
const TYPE: Rule = Rule("type", "structure");

/// What checks of profiles remember during one validation.
#[derive(Default)]
pub(crate) struct State {
    /// During a trial, its verdict so far. Nothing is reported then.
    trial: Option<Verdict>,
    depth: usize,
    memory: Option<Box<Memory>>,
}

#[derive(Default)]
struct Memory {
    conformance: conformance::Memo,
    /// The values that a FHIRPath context selects in a resource, by the expression's address.
    contexts: HashMap<(usize, Address), Option<HashSet<Address>>>,
}

/// The address of a value, and that of its type: a struct shares its first field's.
type Address = (usize, usize);

fn address(node: Node<'_>) -> Option<Address> {
    let value = node.address()?;
    Some((value, std::ptr::from_ref(node.ty()).addr()))
}

/// The answer to a question that what is at hand may not settle.
#[derive(Clone, PartialEq)]
enum Verdict {
    Yes,
    No,
    /// With the reason.
    Unknown(Cow<'static, str>),
}

impl Verdict {
    fn unknown(reason: impl Into<Cow<'static, str>>) -> Self {
        Self::Unknown(reason.into())
    }

    fn any<T>(items: impl IntoIterator<Item = T>, mut test: impl FnMut(T) -> Self) -> Self {
        let mut verdict = Self::No;
        for item in items {
            match test(item) {
                Self::Yes => return Self::Yes,
                unknown @ Self::Unknown(_) if verdict == Self::No => verdict = unknown,
                _ => {}
            }
        }
        verdict
    }

    fn all<T>(items: impl IntoIterator<Item = T>, mut test: impl FnMut(T) -> Self) -> Self {
        Self::any(items, |item| test(item).not()).not()
    }

    fn not(self) -> Self {
        match self {
            Self::Yes => Self::No,
            Self::No => Self::Yes,
            unknown => unknown,
        }
    }
}

impl From<bool> for Verdict {
    fn from(yes: bool) -> Self {
        if yes { Self::Yes } else { Self::No }
    }
}

/// The check of one value against one profile.
struct Check<'w, 'a> {
    walk: &'w mut Walk<'a>,
    lookup: Lookup<'a>,
    /// The name of the profile, and of the slice, that issues are put down to.
    profile: &'a str,
    slice: Option<&'a str>,
    /// While an item is held to its slice and then to the sliced element: what has been said about it.
    said: Option<Vec<Issue>>,
}

/// Where an issue is: at a value, or at the whole of one of its fields.
#[derive(Clone, Copy)]
struct At<'p, 'a>(&'p Place<'p, 'a>, Option<&'static FieldInfo>);

impl<'p, 'a> From<&'p Place<'p, 'a>> for At<'p, 'a> {
    fn from(place: &'p Place<'p, 'a>) -> Self {
        Self(place, None)
    }
}

impl At<'_, '_> {
    fn path(self) -> Path {
        self.0
            .path_to(self.1.map(|field| Segment::new(field.name, "", None)))
    }
}

impl<'w, 'a> Check<'w, 'a> {
    fn new(walk: &'w mut Walk<'a>) -> Self {
        let lookup = Lookup {
            registry: Some(walk.profiles()),
            release: Some(walk.release()),
        };
        Self {
            walk,
            lookup,
            profile: "",
            slice: None,
            said: None,
        }
    }

    fn memory(&mut self) -> &mut Memory {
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

    /// Runs `check` without reporting, and says whether it met no error.
    fn trial(&mut self, check: impl FnOnce(&mut Self)) -> Verdict {
        let outer = self.walk.profile_state.trial.replace(Verdict::Yes);
        check(self);
        std::mem::replace(&mut self.walk.profile_state.trial, outer).unwrap_or(Verdict::Yes)
    }

    /// Runs `check` with `node` as `%resource`, if it is a resource.
    fn within<T>(&mut self, node: Node<'a>, check: impl FnOnce(&mut Check<'_, 'a>) -> T) -> T {
        if !node.ty().is_resource() {
            return check(self);
        }
        let Self {
            walk,
            lookup,
            profile,
            slice,
            said,
        } = self;
        walk.within(node, |walk| {
            let mut inner = Check {
                walk,
                lookup: *lookup,
                profile,
                slice: *slice,
                said: said.take(),
            };
            let result = check(&mut inner);
            *said = inner.said;
            result
        })
    }

    /// Reports an error. `value`, from the resource, is printed before the message.
    #[inline]
    fn error<'p>(
        &mut self,
        at: impl Into<At<'p, 'a>>,
        rule: Rule,
        value: Option<&str>,
        message: impl FnOnce() -> String,
    ) where
        'a: 'p,
    {
        match &mut self.walk.profile_state.trial {
            Some(verdict) => *verdict = Verdict::No,
            None => self.report(
                at.into(),
                Severity::Error,
                rule.1,
                rule.0.into(),
                value,
                message(),
            ),
        }
    }

    /// Says that a rule could not be checked, and why.
    #[cold]
    fn unchecked(&mut self, at: At<'_, 'a>, what: &str, reason: &str) {
        match &mut self.walk.profile_state.trial {
            Some(verdict @ Verdict::Yes) => *verdict = Verdict::unknown(reason.to_owned()),
            Some(_) => {}
            None => {
                let message = ["was not checked against ", what, ": ", reason].concat();
                self.report(
                    at,
                    Severity::Warning,
                    NOT_CHECKED.1,
                    NOT_CHECKED.0.into(),
                    None,
                    message,
                );
            }
        }
    }

    #[cold]
    fn report(
        &mut self,
        at: At<'_, 'a>,
        severity: Severity,
        code: &'static str,
        key: Cow<'static, str>,
        value: Option<&str>,
        message: String,
    ) {
        if let Some(verdict) = &mut self.walk.profile_state.trial {
            if severity == Severity::Error {
                *verdict = Verdict::No;
            }
            return;
        }
        let mut issue = Issue::new(severity, code, key, at.path(), message);
        if let Some(said) = &mut self.said {
            if said.contains(&issue) {
                return;
            }
            if self.slice.is_some() && said.len() < 64 {
                said.push(issue.clone());
            }
        }
        if let Some(value) = value {
            issue = issue.with_value(value);
        }
        if !self.profile.is_empty() {
            issue = issue.with_profile(self.profile, self.slice);
        }
        self.walk.add(issue);
    }

    /// Holds a resource to a profile that it, or the user, names. `claim` is where it does.
    fn claimed(
        &mut self,
        place: &Place<'_, 'a>,
        claim: &Place<'_, 'a>,
        canonical: &str,
        is_quoted: bool,
    ) {
        let name = super::canonical::unversioned(canonical).strip_prefix(super::canonical::CORE);
        if let Some(ty) = name.and_then(|name| self.walk.release().find_type(name)) {
            if !is_a(place.node.ty(), ty.name()) {
                self.error(claim, TYPE, None, || {
                    format!("must be of type {} to conform to its definition", ty.name())
                });
            }
        } else if let Some(profile) = self.lookup.by_url(canonical) {
            self.profile(place, profile, &[]);
        } else {
            let url = super::canonical::unversioned(canonical);
            let message = match self.walk.profiles().profiles.versions(url).next() {
                Some(version) => {
                    format!("was not checked: the loaded version of this profile is {version}")
                }
                None => "was not checked: this profile is not loaded".to_owned(),
            };
            self.report(
                claim.into(),
                Severity::Warning,
                NOT_CHECKED.1,
                NOT_CHECKED.0.into(),
                is_quoted.then_some(canonical),
                message,
            );
        }
    }
}

/// Holds the value at `place` to a profile.
pub(crate) fn check<'a>(walk: &mut Walk<'a>, place: &Place<'_, 'a>, profile: &'a Profile) {
    Check::new(walk).profile(place, profile, &[]);
}

/// Holds a value to the rules that its own type carries.
pub(crate) fn check_derived<'a>(walk: &mut Walk<'a>, place: &Place<'_, 'a>) {
    for profile in place.node.ty().lineage().filter_map(|ty| ty.profile()) {
        check(walk, place, profile);
    }
}

/// Holds a resource to the profiles in its `meta.profile`, and the outermost one to those that the user chose.
pub(crate) fn check_resource<'a>(walk: &mut Walk<'a>, place: &Place<'_, 'a>) {
    let chosen: &[Link] = if place.parent.is_none() {
        &walk.profiles().chosen
    } else {
        &[]
    };
    for link in chosen {
        Check::new(walk).claimed(place, place, &link.canonical, false);
    }
    let Some(meta) = place.get("meta") else {
        return;
    };
    for claim in meta.all("profile") {
        let canonical = claim
            .node
            .as_str()
            .filter(|text| !text.is_empty() && !chosen.iter().any(|link| link.canonical == *text));
        if let Some(canonical) = canonical {
            Check::new(walk).claimed(place, &claim, canonical, true);
        }
    }
}

/// Whether [`check_resource`] would hold this outermost resource to any profile.
pub(crate) fn applies<'a>(walk: &Walk<'a>, resource: Node<'a>) -> bool {
    let lookup = Lookup {
        registry: Some(walk.profiles()),
        release: Some(walk.release()),
    };
    let mut claims = resource
        .get("meta")
        .into_iter()
        .flat_map(|meta| meta.all("profile"))
        .filter_map(Node::as_str);
    !walk.profiles().chosen.is_empty() || claims.any(|canonical| lookup.by_url(canonical).is_some())
}

/// Whether `node` keeps the rules that the profile at `url` adds to its type. `None` if that cannot be told.
pub(crate) fn conforms_to<'a>(walk: &mut Walk<'a>, node: Node<'a>, url: &str) -> Option<bool> {
    match Check::new(walk).conforms(node, &Link::to(url)) {
        Verdict::Yes => Some(true),
        Verdict::No => Some(false),
        Verdict::Unknown(_) => None,
    }
}
