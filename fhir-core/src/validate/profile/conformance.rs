//! A value against a whole profile: one that is named for it, or one of several that it may meet.

use foldhash::HashMap;

use super::extension::definition_of;
use super::{MemoKey, NodeIdentity, ProfileCheck, Verdict, key_of, rule};
use crate::model::Node;
use crate::package::LoadErrorKind;
use crate::profile::Profile;
use crate::profile::definition::{Link, Step};
use crate::profile::rules::is_a;
use crate::validate::Place;

/// How many references in a row are followed to see whether each target conforms.
const MAX_TRIALS: usize = 12;
/// How many profiles may apply to one value through one another.
const MAX_PROFILES: usize = 96;
/// From this depth on, a value is held to a profile only once. Above it, that would cost more than it saves.
const REMEMBERED_DEPTH: usize = 5;

/// The verdicts of trials. With it, a web of references costs one trial for each resource and profile.
#[derive(Default)]
pub(super) struct Memo {
    verdicts: HashMap<MemoKey, Verdict>,
    /// The trials under way. One that is met again is taken to pass, and is then marked.
    open: Vec<(MemoKey, bool)>,
    /// The passes that may rest on a trial that is still under way.
    provisional: Vec<MemoKey>,
    /// The profiles that are being reported on.
    reporting: Vec<MemoKey>,
    /// The values that have been held to a link's rules: by whether that was in a trial, with its verdict.
    visited: HashMap<(MemoKey, bool), Verdict>,
    /// Why a value does not conform to what a link names.
    causes: HashMap<MemoKey, Option<String>>,
}

/// What a link leads to.
pub(super) enum Linked<'a> {
    /// One of the specification's types.
    Type(&'a str),
    Profile(&'a Profile),
    Missing,
}

impl<'a> ProfileCheck<'_, 'a> {
    pub(super) fn follow<'l>(&self, link: &'l Link) -> Linked<'l>
    where
        'a: 'l,
    {
        let is_type = |name: &&str| {
            link.derived.is_none()
                && self.lookup.in_specification(link.url()).is_none()
                && (name.starts_with(|first: char| first.is_ascii_uppercase())
                    || self.lookup.core_type(link).is_some())
        };
        match link.core_name().filter(is_type) {
            Some(name) => Linked::Type(name),
            None => self
                .lookup
                .find(link)
                .map_or(Linked::Missing, Linked::Profile),
        }
    }

    /// Holds the value at `place` to a profile, or to the element of it at `steps`.
    pub(super) fn profile(&mut self, place: &Place<'_, 'a>, profile: &'a Profile, steps: &[Step]) {
        let outer = (self.profile, self.slice);
        let rules = match self.lookup.rules(profile) {
            Ok(rules) => rules,
            // A user cannot mend a profile of the specification.
            Err(error)
                if error.kind() == LoadErrorKind::Unsupported
                    || profile.is_built_in()
                    || self.is_trial() =>
            {
                return self.unchecked(place, "a profile", &error.to_string());
            }
            Err(error) => return self.error(place, rule::PROFILE, None, || error.to_string()),
        };
        // The slice of the outer profile says more than the type profile's name alone.
        (self.profile, self.slice) = (
            profile.label(),
            self.slice.filter(|_| place.parent.is_some()),
        );
        if steps.is_empty() && !is_a(place.node.ty(), rules.base.name()) {
            self.error(place, rule::TYPE, None, || {
                format!(
                    "must be of type {} to conform to the profile",
                    rules.base.name()
                )
            });
        } else if let Some(element) = rules.root.find(steps) {
            if steps.is_empty() && rules.base.name() == "Extension" {
                self.extension(place, rules);
            } else {
                self.value(place, element);
            }
            for row in &rules.unchecked {
                self.unchecked(
                    place,
                    "a rule that needs the profile's base",
                    &row.to_string(),
                );
            }
            if steps.is_empty() && !rules.also.is_empty() {
                self.also(place, profile, &rules.also);
            }
        }
        (self.profile, self.slice) = outer;
    }

    /// Profiles may impose each other in a circle.
    #[inline(never)]
    fn also(&mut self, place: &Place<'_, 'a>, profile: &'a Profile, links: &'a [Link]) {
        self.once(place, std::ptr::from_ref(profile).addr(), |check| {
            links.iter().for_each(|link| check.linked(place, link))
        });
    }

    /// Runs `check`, unless that for the same value and `rules` is under way.
    pub(super) fn once(
        &mut self,
        place: &Place<'_, 'a>,
        rules: usize,
        check: impl FnOnce(&mut Self),
    ) {
        let key = (place.node.identity().unwrap_or_default(), rules);
        // A circle needs a second link on the same value, so the first needs no record.
        if self.linked_at != Some(key.0) {
            let outer = self.linked_at.replace(key.0);
            check(self);
            self.linked_at = outer;
            return;
        }
        let reporting = &mut self.memory().conformance.reporting;
        if reporting.contains(&key) {
            return;
        }
        if reporting
            .iter()
            .filter(|(value, _)| *value == key.0)
            .count()
            >= MAX_PROFILES / 16
        {
            return self.error(place, rule::LIMIT, None, || {
                "has too many profiles that lead to one another".to_owned()
            });
        }
        reporting.push(key);
        check(self);
        self.memory().conformance.reporting.pop();
    }

    /// Holds the value at `place` to what a link names.
    pub(super) fn linked(&mut self, place: &Place<'_, 'a>, link: &'a Link) {
        match self.follow(link) {
            Linked::Type(name)
                if is_a(place.node.ty(), name)
                    || place.node.type_name() == name
                    || !link.element.is_empty() => {}
            // JSON does not tell an `Age` from the `Quantity` that it is.
            Linked::Type(name)
                if self
                    .lookup
                    .core_type(link)
                    .is_some_and(|ty| ty.is(place.node.ty().name())) =>
            {
                self.unchecked(place, name, "that is a type, and no profile");
            }
            Linked::Type(name) => self.error(place, rule::TYPE, None, || {
                format!("must be of type {name}")
            }),
            Linked::Profile(profile) if self.walk.profile_state.depth >= REMEMBERED_DEPTH => {
                self.unless_visited(place, profile, &link.element)
            }
            Linked::Profile(profile) => self.profile(place, profile, &link.element),
            Linked::Missing => {
                self.unchecked(place, "a profile", &self.lookup.absence(&link.canonical))
            }
        }
    }

    /// An item is held both to its slice and to the sliced element. If each leads back to the same profile, the
    /// work would double at each level.
    #[inline(never)]
    fn unless_visited(&mut self, place: &Place<'_, 'a>, profile: &'a Profile, steps: &[Step]) {
        let element = self
            .lookup
            .rules(profile)
            .ok()
            .and_then(|it| it.root.find(steps));
        let key = element.and_then(|element| key_of(place.node, element));
        let Some(key) = key.map(|key| (key, self.is_trial())) else {
            return self.profile(place, profile, steps);
        };
        let verdict = match self.memory().conformance.visited.get(&key).cloned() {
            Some(verdict) => verdict,
            None if self.is_trial() => self.trial(|check| check.profile(place, profile, steps)),
            None => {
                self.profile(place, profile, steps);
                Verdict::Yes
            }
        };
        self.memory()
            .conformance
            .visited
            .insert(key, verdict.clone());
        match verdict {
            Verdict::Yes => {}
            Verdict::No if self.is_silent() => self.walk.profile_state.trial = Some(Verdict::No),
            // The trial wants the error in words.
            Verdict::No if !self.has_failed() => self.profile(place, profile, steps),
            Verdict::No => {}
            Verdict::Unknown(reason) => self.unchecked(place, "a profile", &reason),
        }
    }

    /// Holds the value at `place` to one of several profiles.
    #[inline(never)]
    pub(super) fn one_of(&mut self, place: &Place<'_, 'a>, links: &'a [Link]) {
        let only = match links {
            [only] => Some(only),
            _ => {
                let mut fitting = links
                    .iter()
                    .filter(|link| self.is_for(link, place.node.type_name()) != Verdict::No);
                fitting.next().filter(|_| fitting.next().is_none())
            }
        };
        if let Some(link) = only {
            // The walk holds every extension to the loaded definition of its URL.
            let is_checked = !self.is_trial()
                && link.element.is_empty()
                && place.node.ty().name() == "Extension"
                && definition_of(self.lookup, place.node)
                    .zip(self.lookup.find(link))
                    .is_some_and(|(own, named)| std::ptr::eq(own, named));
            if !is_checked {
                self.once(place, std::ptr::from_ref(link).addr(), |check| {
                    check.linked(place, link)
                });
            }
            return;
        }
        match Verdict::any(links, |link| self.conforms(place.node, link)) {
            Verdict::Yes => {}
            Verdict::No => {
                let cause = self.why_not(place.node, links);
                self.error(place, rule::PROFILE, None, || {
                    format!("must conform to one of: {}{cause}", names(links))
                });
            }
            Verdict::Unknown(reason) => self.unchecked(place, "its profiles", &reason),
        }
    }

    /// Whether a link is to the type `name` or to a profile of it.
    pub(super) fn is_for(&self, link: &Link, name: &str) -> Verdict {
        let is = |wanted: &str| {
            let ty = || self.walk.release.find_type(name);
            wanted == name
                || (matches!(
                    wanted,
                    "Resource" | "DomainResource" | "Quantity" | "string"
                ) && ty().is_none_or(|ty| is_a(ty, wanted)))
        };
        match self.follow(link) {
            _ if !link.element.is_empty() => Verdict::Yes,
            Linked::Type(wanted) => is(wanted).into(),
            Linked::Profile(profile) => match profile.definition() {
                Ok(definition) => is(&definition.type_name).into(),
                Err(error) => Verdict::unknown(format!(
                    "the profile {} cannot be used: {error}",
                    profile.label()
                )),
            },
            Linked::Missing => Verdict::unknown(self.lookup.absence(&link.canonical)),
        }
    }

    /// Why `node` does not conform to the first of `links` that is for its type, in brackets.
    #[cold]
    pub(super) fn why_not(&mut self, node: Node<'a>, links: &'a [Link]) -> String {
        let link = links
            .iter()
            .find(|link| self.is_for(link, node.type_name()) == Verdict::Yes);
        let Some((link, key)) = link
            .filter(|_| !self.is_trial())
            .and_then(|link| Some((link, key_of(node, link)?)))
        else {
            return String::new();
        };
        if !self.memory().conformance.causes.contains_key(&key) {
            let cause = self.within(node, |check| {
                check.first_error(|check| check.linked(&Place::root(node), link))
            });
            self.memory().conformance.causes.insert(key, cause);
        }
        match self.memory().conformance.causes.get(&key) {
            Some(Some(cause)) => format!(" ({cause})"),
            _ => String::new(),
        }
    }

    /// Whether `node` keeps the rules of what a link names.
    #[inline(never)]
    pub(super) fn conforms(&mut self, node: Node<'a>, link: &Link) -> Verdict {
        if let Linked::Type(name) = self.follow(link) {
            return (is_a(node.ty(), name) || node.type_name() == name).into();
        }
        let Some(profile) = self.lookup.find(link) else {
            return Verdict::unknown(self.lookup.absence(&link.canonical));
        };
        let rules = self.lookup.rules(profile).ok();
        if link.element.is_empty() && rules.is_some_and(|rules| !is_a(node.ty(), rules.base.name()))
        {
            return Verdict::No;
        }
        let element = rules.and_then(|rules| rules.root.find(&link.element));
        let key = (
            node.identity().unwrap_or_default(),
            element.map_or(0, |element| std::ptr::from_ref(element).addr()),
        );
        let is_resource = node.ty().is_resource();
        let memo = &mut self.memory().conformance;
        if let Some(verdict) = memo.verdicts.get(&key) {
            return verdict.clone();
        }
        if let Some((_, assumed)) = memo.open.iter_mut().find(|(open, _)| *open == key) {
            *assumed = true;
            return Verdict::Yes;
        }
        if memo.open.len()
            >= if is_resource {
                MAX_TRIALS
            } else {
                MAX_PROFILES
            }
        {
            return Verdict::unknown(format!(
                "it takes more than {MAX_TRIALS} references in a row to tell"
            ));
        }
        memo.open.push((key, false));
        let start = memo.provisional.len();
        let verdict = self.within(node, |check| {
            check.trial(|check| check.profile(&Place::root(node), profile, &link.element))
        });
        let memo = &mut self.memory().conformance;
        let assumed = memo.open.pop().is_some_and(|(_, assumed)| assumed);
        if assumed && verdict == Verdict::No {
            memo.visited = HashMap::default();
            for key in memo
                .provisional
                .split_off(start.min(memo.provisional.len()))
            {
                memo.verdicts.remove(&key);
            }
        }
        if memo.open.is_empty() {
            memo.provisional.clear();
        } else if verdict != Verdict::No {
            memo.provisional.push(key);
        }
        if key.0 != NodeIdentity::default() && element.is_some() {
            memo.verdicts.insert(key, verdict.clone());
        }
        verdict
    }
}

/// The links for a message: a type by its name, and a profile by its URL.
pub(super) fn names(links: &[Link]) -> String {
    let names: Vec<&str> = links
        .iter()
        .map(|link| link.core_name().unwrap_or(&link.canonical))
        .collect();
    names.join(" | ")
}
