//! A StructureDefinition: its type and contexts, its differential against its base, and the profiles that it
//! says it complies with.

mod complies;
mod differential;
mod header;
mod inherited;
mod links;

pub(in crate::validate) use links::builds_on;
pub(super) use links::profiled_type;

use crate::base::unversioned;
use crate::format::json::Json;
use crate::package::LoadErrorKind;
use crate::profile::Profile;
use crate::profile::compile::{Purpose, compile};
use crate::profile::definition::Link;
use crate::profile::rules::ElementRules;
use crate::validate::{Place, Walk, rule};

/// The steps of work that each element of a profile counts as. A small differential may have a large base.
const STEPS: usize = 64;

pub(in crate::validate) fn check<'a>(walk: &mut Walk<'a>, place: &Place<'_, 'a>) {
    header::check(walk, place);
    let node = place.node;
    let is_profile =
        node.get_str("derivation") == Some("constraint") && node.get_str("kind") != Some("logical");
    let Some((named, base)) = place.get_str("baseDefinition").filter(|_| is_profile) else {
        return;
    };
    let url = node.get_str("url").unwrap_or_default();
    if base == url {
        let message = "is this definition's own URL: name the version that it builds on";
        return walk.warn(&named, rule::STRUCTURE_DEFINITION, Some(base), message);
    }
    let checked = stated_rules(walk, place)
        .and_then(|json| against_base(walk, place, &Profile::of_json(url, &json), &Link::to(base)));
    if let Err(reason) = checked {
        walk.warn(
            place,
            rule::NOT_CHECKED,
            None,
            format!("was not checked against its base: {reason}"),
        );
    }
}

/// The definition's JSON. Where it has a differential, the snapshot is left out: that only repeats the base.
fn stated_rules<'a>(walk: &Walk<'a>, place: &Place<'_, 'a>) -> Result<String, String> {
    let mut json = crate::package::parse_rules(&walk.json_of(place.node)?)
        .map_err(|error| error.to_string())?;
    if let (Json::Object(members), Some(_)) = (&mut json, place.get("differential")) {
        members.retain(|(key, _)| key != "snapshot");
    }
    Ok(json.to_string())
}

/// An error is the reason why the check could not be made.
fn against_base<'a>(
    walk: &mut Walk<'a>,
    place: &Place<'_, 'a>,
    profile: &Profile,
    base: &Link,
) -> Result<(), String> {
    let lookup = walk.settings.profiles.lookup(walk.release);
    let name = place.node.get_str("type").unwrap_or_default();
    let ty = walk
        .release
        .find_type(name)
        .ok_or("its type is not in this build of the release")?;
    let plain;
    let inherited = match lookup.core_type(base) {
        Some(_) => {
            plain = ElementRules::root(ty);
            &plain
        }
        None => {
            let parent = lookup
                .find(base)
                .ok_or_else(|| lookup.absence(&base.canonical))?;
            let rules = lookup.rules(parent).map_err(ToString::to_string)?;
            if rules.orphan {
                return Err(format!(
                    "a profile that {} builds on is not loaded",
                    unversioned(&base.canonical)
                ));
            }
            &rules.root
        }
    };
    // For this purpose, a faulty row is left out and the others are still laid down.
    let own = match compile(profile, lookup, Purpose::Generating) {
        Ok(own) => own,
        Err(error)
            if matches!(
                error.kind(),
                LoadErrorKind::Broken | LoadErrorKind::Circular
            ) && !walk.has_unread(place) =>
        {
            walk.error(
                place,
                rule::STRUCTURE_DEFINITION,
                None,
                format!("cannot be used as a profile: {error}"),
            );
            return Ok(());
        }
        Err(error) => return Err(error.to_string()),
    };
    if !walk.can_afford(own.root.size() * STEPS) {
        return Ok(());
    }
    if let (Some(view), Ok(definition)) = (place.get("differential"), profile.definition()) {
        differential::check(walk, &view, definition, inherited, &own);
    }
    complies::check(walk, place, profile);
    Ok(())
}
