//! The profiles that are part of a release, and so need no loading.

use std::sync::OnceLock;

use foldhash::HashMap;

use super::{Profile, ProfileSource};
use crate::base::CORE;
use crate::model::{ReleaseTable, Type, rows};

/// What the URLs of a release's profiles start with. Any other is turned away before an index is built.
const PROFILE_BASES: [&str; 2] = [CORE, "http://fhir-registry.smarthealthit.org/"];

pub fn profile(release: &'static ReleaseTable, url: &str) -> Option<&'static Profile> {
    if !PROFILE_BASES.iter().any(|base| url.starts_with(base)) {
        return None;
    }
    let index = || -> HashMap<_, (_, OnceLock<Box<Profile>>)> {
        rows(release.specification.profiles)
            .map(|(url, json)| (url, (json, OnceLock::new())))
            .collect()
    };
    let (url, (json, profile)) = release.cache(index).get_key_value(url)?;
    Some(profile.get_or_init(|| {
        Box::new(Profile::of(ProfileSource::Specification {
            url,
            json,
            release,
        }))
    }))
}

/// The profile that adds nothing to one of the release's types.
pub fn plain(release: &'static ReleaseTable, ty: &'static Type) -> &'static Profile {
    ty.cache(|| {
        let url = format!("{CORE}{}", ty.name()).leak();
        let json = format!(r#"{{"url":"{url}","type":"{}"}}"#, ty.name()).leak();
        Profile::of(ProfileSource::Specification { url, json, release })
    })
}
