//! A CapabilityStatement against the search parameters and the profiles that it names.

use super::search_parameter::Parameter;
use super::structure::profiled_type;
use crate::base::shortened;
use crate::profile::definition::Link;
use crate::validate::{Place, Walk, rule};

pub(in crate::validate) fn check<'a>(walk: &mut Walk<'a>, place: &Place<'_, 'a>) {
    let mut unknown = 0_usize;
    for rest in place.all("rest") {
        for parameter in rest.all("searchParam") {
            unknown += usize::from(check_parameter(walk, &parameter, None).is_none());
        }
        for resource in rest.all("resource") {
            let name = resource.node.get_str("type");
            for parameter in resource.all("searchParam") {
                unknown += usize::from(check_parameter(walk, &parameter, name).is_none());
            }
            for profile in resource
                .all("profile")
                .chain(resource.all("supportedProfile"))
            {
                unknown += usize::from(check_profile(walk, &profile, name).is_none());
            }
        }
    }
    if unknown > 0 {
        let message = format!(
            "was not checked against the search parameters and profiles that are not loaded, of which it names {unknown}"
        );
        walk.warn(place, rule::NOT_CHECKED, None, message);
    }
}

/// `None` if the definition is not at hand.
fn check_parameter<'a>(
    walk: &mut Walk<'a>,
    place: &Place<'_, 'a>,
    resource_type: Option<&str>,
) -> Option<()> {
    let Some((named, canonical)) = place.get_str("definition") else {
        return Some(());
    };
    let definition = Parameter::find(walk, canonical).ok()?;
    if let Some((at, kind)) = place
        .get_str("type")
        .filter(|(_, kind)| *kind != definition.kind)
    {
        let message = format!(
            "must be {}, the type of {}",
            shortened(&definition.kind),
            shortened(canonical)
        );
        walk.error(&at, rule::CAPABILITY, Some(kind), message);
    }
    if let Some(name) = resource_type.filter(|name| !definition.applies_to(name)) {
        walk.warn(
            &named,
            rule::CAPABILITY,
            Some(canonical),
            format!("is not defined for {}", shortened(name)),
        );
    }
    Some(())
}

/// `None` if the profile is not at hand.
fn check_profile<'a>(
    walk: &mut Walk<'a>,
    place: &Place<'_, 'a>,
    resource_type: Option<&str>,
) -> Option<()> {
    let Some((canonical, name)) = place.node.as_str().zip(resource_type) else {
        return Some(());
    };
    let found = profiled_type(
        walk.settings.profiles.lookup(walk.release),
        &Link::to(canonical),
    )?;
    if found != name && !matches!(&*found, "Resource" | "DomainResource") {
        let message = format!(
            "is a profile of {}, and must be one of {}",
            shortened(&found),
            shortened(name)
        );
        walk.error(place, rule::CAPABILITY, Some(canonical), message);
    }
    Some(())
}
