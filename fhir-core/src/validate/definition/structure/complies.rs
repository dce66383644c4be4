//! The claim that whatever conforms to a profile conforms to another too.
//!
//! Each rule of the other profile must follow from one of this profile's. Where that cannot be told, it says so.

use std::sync::Arc;

use foldhash::{HashMap, HashSet};

use super::super::codes::{Inclusion, inclusion};
use super::super::is_extension;
use super::inherited::{binding_of, targets_of};
use super::links::builds_on_any;
use crate::base::{CORE, Severity, shortened};
use crate::profile::compile::{Purpose, compile};
use crate::profile::definition::{Link, ProfileInvariant};
use crate::profile::registry::Lookup;
use crate::profile::rules::{ElementRules, Slicing, is_a};
use crate::profile::{Profile, SlicingRules, Strength, initial};
use crate::validate::{Place, Walk, rule};

/// How many claims of one profile are checked.
const MOST_CLAIMS: usize = 16;

struct Claim<'c, 'a> {
    walk: &'c mut Walk<'a>,
    lookup: Lookup<'a>,
    /// Where the claim is made.
    place: &'c Place<'c, 'a>,
}

pub fn check<'a>(walk: &mut Walk<'a>, place: &Place<'_, 'a>, profile: &Profile) {
    let lookup = walk.settings.profiles.lookup(walk.release);
    let claims = place
        .all("extension")
        .filter(|it| is_extension(it.node, CORE, "structuredefinition-compliesWithProfile"));
    let mut own = None;
    for (count, extension) in claims.enumerate() {
        let Some((at, canonical)) = extension.get_str("value") else {
            continue;
        };
        let own = own.get_or_insert_with(|| compile(profile, lookup, Purpose::Validating));
        let other = lookup
            .by_url(canonical)
            .ok_or_else(|| lookup.absence(canonical));
        let other = other.and_then(|other| lookup.rules(other).map_err(ToString::to_string));
        let mut claim = Claim {
            walk,
            lookup,
            place: &at,
        };
        match (&*own, other) {
            _ if count >= MOST_CLAIMS => {
                claim.doubt("it", &format!("only {MOST_CLAIMS} claims are"))
            }
            (Err(error), _) => claim.doubt("it", &error.to_string()),
            (_, Err(reason)) => claim.doubt("it", &reason),
            (Ok(own), Ok(other)) if !is_a(own.base, other.base.name()) => {
                claim.refuse(
                    own.base.name(),
                    &format!("must be of type {}", other.base.name()),
                );
            }
            (Ok(own), Ok(other)) => {
                claim.element(&own.root, None, &other.root, own.base.name());
                if let Some(link) = other.also.iter().find(|link| !own.also.contains(link)) {
                    claim.doubt(&link.canonical, "that applies through the other profile");
                }
            }
        }
    }
}

impl Claim<'_, '_> {
    fn refuse(&mut self, id: &str, fault: &str) {
        let message = format!("is not complied with: {id} {fault}");
        self.walk.error(
            self.place,
            rule::COMPLIES_WITH,
            self.place.node.as_str(),
            message,
        );
    }

    fn doubt(&mut self, id: &str, reason: &str) {
        let message = format!("was not checked for compliance with {id}: {reason}");
        self.walk.warn(
            self.place,
            rule::NOT_CHECKED,
            self.place.node.as_str(),
            message,
        );
    }

    /// `shared` is the sliced element, if `own` is a slice: its rules hold for the slice's values too.
    fn element(
        &mut self,
        own: &ElementRules,
        shared: Option<&ElementRules>,
        other: &ElementRules,
        id: &str,
    ) {
        let in_slices = own
            .slices()
            .iter()
            .fold(0_u32, |sum, slice| sum.saturating_add(slice.min));
        if own.min.max(in_slices) < other.min {
            self.refuse(id, &format!("must have a `min` of at least {}", other.min));
        }
        if own.max > other.max {
            self.refuse(id, &format!("must have a `max` of at most {}", other.max));
        }
        if own.max == 0 || other.max == 0 {
            return;
        }
        let all: Vec<&ElementRules> = [own].into_iter().chain(shared).collect();
        self.types(own, other, id);
        self.values(&all, other, id);
        self.binding(&all, other, id);
        self.invariants(&all, other, id);
        let stated = initial::stated(own, Some(self.lookup));
        for wanted in &other.children {
            let (Some((owner, field)), id) = (wanted.field, wanted.path_under(id)) else {
                continue;
            };
            if !own
                .types
                .iter()
                .any(|rule| rule.ty.field(field.name).is_some())
            {
                continue;
            }
            // What the other says of a child, this one may say in a pattern, or in the profile of its type.
            let in_type = own
                .only_profile()
                .and_then(|link| self.lookup.element(link).ok()?);
            let child = all
                .iter()
                .copied()
                .chain(in_type)
                .find_map(|it| it.child(field.name));
            let mut child = child
                .cloned()
                .unwrap_or_else(|| ElementRules::of_field(owner, field));
            if let Some([value]) = stated
                .as_ref()
                .map(|it| it.all(field.name))
                .filter(|_| !field.repeats())
            {
                child.min = child.min.max(1);
                child.pattern = child.pattern.take().or_else(|| Some(value.clone().into()));
            }
            self.element(&child, None, wanted, &id);
        }
        if let Some(slicing) = &other.slicing {
            self.slicing(own, slicing, id);
        }
    }

    fn types(&mut self, own: &ElementRules, other: &ElementRules, id: &str) {
        for rule in &own.types {
            let Some(wanted) = other.types.iter().find(|wanted| {
                wanted.covers(rule.ty, rule.name())
                    || is_a(rule.ty, wanted.name()) && !own.is_choice()
            }) else {
                return self.refuse(id, &format!("must not allow the type {}", rule.name()));
            };
            self.links(
                rule.latest_profiles(),
                wanted.latest_profiles(),
                id,
                "profile",
            );
            self.links(
                &targets_of(own, rule),
                wanted.latest_targets(),
                id,
                "target",
            );
        }
    }

    fn links(&mut self, own: &[Link], wanted: &[Link], id: &str, what: &str) {
        let Some(first) = wanted
            .first()
            .filter(|_| !wanted.iter().any(|it| it.core_name() == Some("Resource")))
        else {
            return;
        };
        let names = format!(
            "{}{}",
            shortened(&first.canonical),
            if wanted.len() > 1 {
                " or another of the list"
            } else {
                ""
            }
        );
        if own.is_empty() {
            return self.refuse(id, &format!("must have the {what} {names}"));
        }
        for link in own {
            match builds_on_any(self.lookup, link, wanted) {
                Some(true) => {}
                Some(false) => self.refuse(
                    id,
                    &format!(
                        "has the {what} {}, which must build on {names}",
                        shortened(&link.canonical)
                    ),
                ),
                None => self.doubt(id, &format!("a {what} is not loaded")),
            }
        }
    }

    fn values(&mut self, own: &[&ElementRules], other: &ElementRules, id: &str) {
        if let Some(fixed) = &other.fixed {
            // A primitive that matches a pattern has that very value.
            let is_same = |it: &&ElementRules| {
                it.fixed
                    .as_ref()
                    .or(it.pattern.as_ref().filter(|_| fixed.text.is_some()))
                    == Some(fixed)
            };
            if !own.iter().any(is_same) {
                self.refuse(id, &format!("must be fixed to {}", fixed.shown()));
            }
        }
        if let Some(pattern) = &other.pattern
            && !own
                .iter()
                .filter_map(|it| initial::stated(it, Some(self.lookup)))
                .any(|it| pattern.is_implied_by(&it))
        {
            self.refuse(
                id,
                &format!(
                    "must have a fixed value or a pattern that matches {}",
                    pattern.shown()
                ),
            );
        }
        for bound in &other.bounds {
            if !own
                .iter()
                .flat_map(|it| &it.bounds)
                .any(|it| it.role == bound.role && it.implies(&bound.value))
            {
                self.refuse(
                    id,
                    &format!(
                        "must have a `{}` within {}",
                        bound.role.key(),
                        bound.value.shown()
                    ),
                );
            }
        }
        if let Some(most) = other.constraints.max_length
            && !own
                .iter()
                .any(|it| it.constraints.max_length.is_some_and(|own| own <= most))
        {
            self.refuse(id, &format!("must have a `maxLength` of at most {most}"));
        }
        let has_regex = |text: &str| {
            own.iter()
                .flat_map(|it| &it.constraints.regexes)
                .any(|it| it.text == text)
        };
        if other
            .constraints
            .regexes
            .iter()
            .any(|it| !has_regex(&it.text))
        {
            self.doubt(id, "it lacks the other's regular expression");
        }
    }

    fn binding(&mut self, own: &[&ElementRules], other: &ElementRules, id: &str) {
        let stated = other
            .constraints
            .bindings
            .iter()
            .filter(|it| !it.additional && it.strength >= Strength::Extensible);
        for wanted in stated {
            let (strength, url) = (wanted.strength.code(), shortened(&wanted.url));
            match own
                .iter()
                .filter_map(|it| binding_of(it))
                .max_by_key(|it| it.strength)
            {
                _ if own
                    .iter()
                    .any(|it| it.fixed.is_some() || it.pattern.is_some()) =>
                {
                    self.doubt(
                        id,
                        &format!("it has a stated value where the other has a binding to {url}"),
                    );
                }
                Some(binding) if binding.strength >= wanted.strength => {
                    match inclusion(self.walk, &binding, wanted) {
                        Inclusion::Beyond(code) if wanted.strength == Strength::Required => {
                            self.refuse(
                                id,
                                &format!("must not allow \"{code}\", which is not in {url}"),
                            );
                        }
                        Inclusion::Within | Inclusion::Beyond(_) => {}
                        Inclusion::Unknown => {
                            self.doubt(id, "not all codes of the two value sets are at hand")
                        }
                    }
                }
                _ => self.refuse(
                    id,
                    &format!("must have a binding that is {strength}, to {url} or a part of it"),
                ),
            }
        }
    }

    fn invariants(&mut self, own: &[&ElementRules], other: &ElementRules, id: &str) {
        let words = |text: &str| text.split_whitespace().collect::<String>();
        let errors = |it: &&Arc<ProfileInvariant>| it.severity == Severity::Error;
        let stated = own
            .iter()
            .flat_map(|it| &it.constraints.invariants)
            .filter(errors);
        let stated: HashSet<String> = stated
            .map(|it| words(it.expression().unwrap_or(&it.key)))
            .collect();
        for wanted in other.constraints.invariants.iter().filter(errors) {
            let text = wanted.expression().unwrap_or(&wanted.key);
            if stated.contains(&words(text)) {
                continue;
            }
            if stated.is_empty() {
                self.refuse(
                    id,
                    &format!(
                        "must have the constraint {}: {}",
                        shortened(&wanted.key),
                        shortened(text)
                    ),
                );
            } else {
                self.doubt(
                    id,
                    &format!(
                        "its constraints are not worded as {} is",
                        shortened(&wanted.key)
                    ),
                );
            }
        }
    }

    fn slicing(&mut self, own: &ElementRules, other: &Slicing, id: &str) {
        // Slices are the same if they fix the same values. Their names decide only where they fix none.
        let mark = |slice: &ElementRules| {
            let by_type = || {
                slice
                    .only_type()
                    .filter(|_| own.is_choice())
                    .map(|rule| rule.name().to_owned())
            };
            let by_value =
                || initial::stated(slice, Some(self.lookup)).map(|it| it.to_json().0.to_string());
            slice
                .extension_url()
                .map(str::to_owned)
                .or_else(by_type)
                .or_else(by_value)
        };
        let by_mark: HashMap<String, usize> = own
            .slices()
            .iter()
            .enumerate()
            .filter_map(|(at, it)| Some((mark(it)?, at)))
            .collect();
        let by_name: HashMap<_, usize> = own
            .slices()
            .iter()
            .enumerate()
            .map(|(at, it)| (&it.slice, at))
            .collect();
        let find = |wanted: &ElementRules| {
            mark(wanted)
                .and_then(|it| by_mark.get(&it))
                .or(by_name.get(&wanted.slice))
                .copied()
        };
        let pairs: Vec<_> = other
            .slices
            .iter()
            .map(|wanted| (wanted, find(wanted)))
            .collect();
        let slicing = own.slicing.as_deref();
        let is_closed = slicing.is_some_and(|it| it.rules == SlicingRules::Closed);
        for (wanted, found) in &pairs {
            let id = format!("{id}:{}", wanted.slice.as_deref().unwrap_or_default());
            let is_only_type = own.is_choice()
                && own
                    .only_type()
                    .zip(wanted.only_type())
                    .is_some_and(|(a, b)| a.ty == b.ty);
            match found {
                Some(at) => self.element(&own.slices()[*at], Some(own), wanted, &id),
                None if is_only_type => self.element(own, None, wanted, &id),
                None if wanted.min > 0 => self.refuse(&id, "is a required slice, and is missing"),
                None if is_closed => {}
                None => self.doubt(&id, "this profile has no such slice"),
            }
        }
        if own.is_choice() {
            return;
        }
        if slicing.map_or(SlicingRules::Open, |it| it.rules) < other.rules {
            self.refuse(
                id,
                &format!("must have a slicing that is {}", other.rules.code()),
            );
        }
        if other.ordered
            && !(slicing.is_some_and(|it| it.ordered)
                && pairs.iter().filter_map(|it| it.1).is_sorted())
        {
            self.refuse(id, "must have a slicing with the same order");
        }
        let paired: HashSet<usize> = pairs.iter().filter_map(|it| it.1).collect();
        for (at, slice) in own.slices().iter().enumerate() {
            if other.rules == SlicingRules::Closed && slice.max > 0 && !paired.contains(&at) {
                let name = slice.slice.as_deref().unwrap_or_default();
                self.refuse(
                    &format!("{id}:{name}"),
                    "is a slice that the other's closed slicing lacks",
                );
            }
        }
    }
}
