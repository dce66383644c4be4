//! What the rules for definitions ask about codes.

use crate::profile::definition::Binding;
use crate::terminology::{Membership, MembershipTest, Terminology};
use crate::validate::rule::Rule;
use crate::validate::{Place, Walk};

/// What the URIs of the specification's own concept properties start with.
pub const STANDARD_PROPERTY: &str = "http://hl7.org/fhir/concept-properties#";

/// The type of one of those properties, where the specification states it.
pub fn standard_property_type(name: &str) -> Option<&'static str> {
    Some(match name {
        "inactive" | "notSelectable" => "boolean",
        "deprecationDate" | "effectiveDate" | "retirementDate" => "dateTime",
        "child" | "parent" | "partOf" | "status" | "synonym" => "code",
        "comment" => "string",
        "itemWeight" => "decimal",
        _ => return None,
    })
}

pub fn terminology<'a>(walk: &Walk<'a>) -> Terminology<'a> {
    walk.settings.profiles.lookup(walk.release).terminology()
}

/// A code system as a definition names it.
#[derive(Clone, Copy)]
pub struct SystemName<'s> {
    pub url: &'s str,
    pub version: Option<&'s str>,
}

impl<'s> SystemName<'s> {
    /// `text` may end in `|version`.
    pub fn new(text: &'s str, version: Option<&'s str>) -> Self {
        let (url, in_url) = crate::base::canonical::split(text);
        Self {
            url,
            version: in_url.or(version),
        }
    }

    /// Reports `code`, which is at `place`, if the user's check or a loaded and complete system lacks it.
    pub fn check<'a>(self, walk: &mut Walk<'a>, place: &Place<'_, 'a>, rule: Rule, code: &str) {
        let loaded = || {
            terminology(walk)
                .code_system(self.url, self.version)?
                .defines(code)
        };
        if walk
            .settings
            .ask(Some(self.url), code, None)
            .or_else(loaded)
            == Some(false)
        {
            let message = format!("is not a code of {}", crate::base::shortened(self.url));
            walk.error(place, rule, Some(code), message);
        }
    }
}

/// Whether the value set of one binding lies within that of another.
#[derive(Clone)]
pub enum Inclusion {
    Within,
    /// With a code that only the first has.
    Beyond(String),
    Unknown,
}

const STEPS_PER_CODE: usize = 16;

pub fn inclusion(walk: &mut Walk<'_>, narrow: &Binding, wide: &Binding) -> Inclusion {
    let is_named = narrow.codes.is_none() && wide.codes.is_none();
    if is_named && crate::base::unversioned(&narrow.url) == crate::base::unversioned(&wide.url) {
        return Inclusion::Within;
    }
    let terminology = terminology(walk);
    let set = narrow
        .codes
        .as_deref()
        .or_else(|| terminology.value_set(&narrow.url));
    let Some(codes) = set.and_then(|set| terminology.expand(set)) else {
        return Inclusion::Unknown;
    };
    if !walk.can_afford(codes.len() * STEPS_PER_CODE) {
        return Inclusion::Unknown;
    }
    let mut inclusion = Inclusion::Within;
    for member in codes {
        let system = Some(member.system).filter(|system| !system.is_empty());
        let found = match &wide.codes {
            Some(set) => match MembershipTest::new(terminology, system, member.code).in_set(set) {
                Membership::Known(found) => Some(found),
                Membership::Unknown(_) => None,
            },
            None => walk.member_of(system, member.code, &wide.url),
        };
        match found {
            Some(true) => {}
            Some(false) => return Inclusion::Beyond(crate::base::shortened(member.code)),
            None => inclusion = Inclusion::Unknown,
        }
    }
    inclusion
}
