//! The profiles that a resource claims in `meta.profile`, and those that the user chose for it.

use super::{ProfileCheck, rule};
use crate::base::{CORE, Severity, unversioned};
use crate::model::{Node, ReleaseTable};
use crate::profile::Registry;
use crate::profile::definition::Link;
use crate::profile::rules::is_a;
use crate::validate::{Place, Walk};

/// Holds a resource to the profiles in its `meta.profile`, and the outermost one to those that the user chose.
pub(crate) fn check_resource<'a>(walk: &mut Walk<'a>, place: &Place<'_, 'a>) {
    let chosen: &[Link] = if place.parent.is_none() {
        &walk.settings.profiles.chosen
    } else {
        &[]
    };
    for link in chosen {
        ProfileCheck::new(walk).claimed(place, place, &link.canonical, false);
    }
    if !walk.settings.profiles.documents.globals.is_empty() {
        check_globals(walk, place);
    }
    let Some(meta) = place.get("meta") else {
        return;
    };
    // A profile may be named many times, and in several ways.
    let (lookup, mut held_to) = (walk.settings.profiles.lookup(walk.release), Vec::new());
    for claim in meta.all("profile") {
        if let Some(profile) = claim
            .node
            .as_str()
            .filter(|_| meta.node.all("profile").nth(1).is_some())
            .and_then(|url| lookup.by_url(url))
        {
            if held_to
                .iter()
                .any(|earlier| std::ptr::eq(*earlier, profile))
            {
                continue;
            }
            held_to.push(profile);
        }
        let canonical = claim
            .node
            .as_str()
            .filter(|text| !text.is_empty() && !chosen.iter().any(|link| link.canonical == *text));
        if let Some(canonical) = canonical {
            ProfileCheck::new(walk).claimed(place, &claim, canonical, true);
        }
    }
}

/// Holds a resource that is not contained to the profiles that loaded guides give its type.
#[inline(never)]
fn check_globals<'a>(walk: &mut Walk<'a>, place: &Place<'_, 'a>) {
    if walk.scope.contained_at.is_none() {
        for canonical in walk.settings.profiles.documents.globals_of(place.node.ty()) {
            ProfileCheck::new(walk).claimed(place, place, canonical, true);
        }
    }
}

/// Whether [`check_resource`] would hold this outermost resource to any profile.
pub(crate) fn applies(
    registry: &Registry,
    release: &'static ReleaseTable,
    resource: Node<'_>,
) -> bool {
    let lookup = registry.lookup(release);
    let mut claims = resource
        .get("meta")
        .into_iter()
        .flat_map(|meta| meta.all("profile"))
        .filter_map(Node::as_str);
    let has_global = registry
        .documents
        .globals_of(resource.ty())
        .next()
        .is_some();
    has_global
        || !registry.chosen.is_empty()
        || claims.any(|canonical| lookup.by_url(canonical).is_some())
}

impl<'a> ProfileCheck<'_, 'a> {
    /// Holds a resource to a profile that it, or the user, names. `claim` is where it does.
    fn claimed(
        &mut self,
        place: &Place<'_, 'a>,
        claim: &Place<'_, 'a>,
        canonical: &str,
        is_quoted: bool,
    ) {
        let name = unversioned(canonical).strip_prefix(CORE);
        if let Some(ty) = name.and_then(|name| self.walk.release.find_type(name)) {
            if !is_a(place.node.ty(), ty.name()) {
                self.error(claim, rule::TYPE, None, || {
                    format!("must be of type {} to conform to its definition", ty.name())
                });
            }
        } else if let Some(profile) = self.lookup.by_url(canonical) {
            let is_root = self
                .lookup
                .root
                .is_some_and(|root| std::ptr::eq(root, profile));
            if !is_root || place.parent.is_some() {
                self.profile(place, profile, &[]);
            }
        } else {
            let url = unversioned(canonical);
            let message = match self.walk.settings.profiles.profiles.versions(url).next() {
                Some(version) => {
                    format!("was not checked: the loaded version of this profile is {version}")
                }
                None => "was not checked: this profile is not loaded".to_owned(),
            };
            let value = is_quoted.then_some(canonical);
            self.report(claim, Severity::Warning, rule::NOT_CHECKED, value, message);
        }
    }
}
