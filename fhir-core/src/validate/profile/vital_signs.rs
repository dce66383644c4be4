//! The profile that an Observation of a vital sign must conform to, whether it claims it or not.

use super::{ProfileCheck, rule};
use crate::base::Severity;
use crate::model::Node;
use crate::profile::definition::Link;
use crate::validate::definition::structure::builds_on;
use crate::validate::plan::Plan;
use crate::validate::{ElementPlace, Name, Place, Walk};

const LOINC: &str = "http://loinc.org";
const SNOMED: &str = "http://snomed.info/sct";

macro_rules! profile {
    ($name:literal) => {
        concat!("http://hl7.org/fhir/StructureDefinition/", $name)
    };
}

/// The profile that fixes this code of LOINC.
fn by_fixed_code(code: &str) -> Option<&'static str> {
    Some(match code {
        "2708-6" => profile!("oxygensat"),
        "8302-2" => profile!("bodyheight"),
        "8310-5" => profile!("bodytemp"),
        "8867-4" => profile!("heartrate"),
        "9279-1" => profile!("resprate"),
        "9843-4" => profile!("headcircum"),
        "29463-7" => profile!("bodyweight"),
        "39156-5" => profile!("bmi"),
        "85353-1" => profile!("vitalspanel"),
        "85354-9" => profile!("bp"),
        _ => return None,
    })
}

/// The profile of a vital sign that is named in SNOMED CT, or by a narrower code of LOINC.
fn by_other_code(system: &str, code: &str) -> Option<&'static str> {
    Some(match (system, code) {
        (LOINC, "59408-5") | (SNOMED, "431314004" | "103228002") => profile!("oxygensat"),
        (LOINC, "8306-3" | "8308-9" | "3137-7") | (SNOMED, "50373000" | "1153637007") => {
            profile!("bodyheight")
        }
        (LOINC, "8328-7" | "8329-5" | "8331-1" | "8332-9" | "8333-7")
        | (SNOMED, "386725007" | "276885007") => profile!("bodytemp"),
        (SNOMED, "364075005") => profile!("heartrate"),
        (SNOMED, "86290005") => profile!("resprate"),
        (SNOMED, "363812007") => profile!("headcircum"),
        (LOINC, "3141-9") | (SNOMED, "27113001") => profile!("bodyweight"),
        (SNOMED, "60621009") => profile!("bmi"),
        (SNOMED, "75367002") => profile!("bp"),
        _ => return None,
    })
}

fn codings(concept: Node<'_>) -> impl Iterator<Item = (&str, &str)> {
    concept
        .all("coding")
        .filter_map(|coding| coding.get_str("system").zip(coding.get_str("code")))
}

/// Whether some coding has one of these codes, whatever its system. Every Observation is asked, so it searches no names.
#[inline]
fn has_listed_code(observation: &ElementPlace<'_, '_>) -> Option<bool> {
    let field = |plan: &'static Plan, name: Name| {
        let at = plan.indices.of(name)?;
        Some((at, plan.fields.get(at)?.slots.first()?.plan()))
    };
    let (concept_at, concept) = field(observation.plan, Name::Code)?;
    let (coding_at, coding) = field(concept, Name::Coding)?;
    let code_at = coding.indices.of(Name::Code)?;
    let codings = observation
        .node
        .field(concept_at)
        .get(0)?
        .children(coding_at);
    let mut codes = codings.filter_map(|coding| coding.field(code_at).get(0)?.as_str());
    Some(codes.any(|code| {
        let system = if code.contains('-') { LOINC } else { SNOMED };
        by_fixed_code(code)
            .or_else(|| by_other_code(system, code))
            .is_some()
    }))
}

/// The URL of the profile that an Observation's code implies, and the severity of not conforming.
///
/// A code that no profile fixes implies one only if the Observation's category says that it is a vital sign.
/// Published guides use a narrower code of LOINC alone, so that is only a warning.
fn implied(observation: Node<'_>) -> Option<(&'static str, Severity)> {
    let mut other = None;
    for (system, code) in codings(observation.get("code")?) {
        if let Some(profile) = by_fixed_code(code).filter(|_| system == LOINC) {
            return Some((profile, Severity::Error));
        }
        let severity = if system == LOINC {
            Severity::Warning
        } else {
            Severity::Error
        };
        other = other.or_else(|| Some((by_other_code(system, code)?, severity)));
    }
    other.filter(|_| {
        observation
            .all("category")
            .flat_map(codings)
            .any(|(_, code)| code == "vital-signs")
    })
}

impl<'a> Walk<'a> {
    /// Holds an Observation to the profile of the vital sign that its code names.
    pub(in crate::validate) fn check_vital_sign(&mut self, place: &ElementPlace<'_, 'a>) {
        if has_listed_code(place) == Some(true)
            && let Some((url, severity)) = implied(place.node)
            && self
                .settings
                .severity(&rule::VITAL_SIGNS.key, severity)
                .is_some()
        {
            ProfileCheck::new(self).vital_sign(place, url, severity);
        }
    }
}

impl<'a> ProfileCheck<'_, 'a> {
    #[inline(never)]
    fn vital_sign(&mut self, place: &Place<'_, 'a>, url: &str, severity: Severity) {
        let Some(profile) = self
            .lookup
            .in_specification(url)
            .filter(|_| !self.is_settled(place, url))
        else {
            return;
        };
        if let Some(cause) =
            self.first_error(|check| check.profile(&Place::root(place.node), profile, &[]))
        {
            let message =
                format!("has the code of a vital sign, so it must conform to {url} ({cause})");
            self.report(place, severity, rule::VITAL_SIGNS, None, message);
        }
    }

    /// Whether a profile that applies anyway builds on the one at `url`, or is a Rust type. What such a type accepts
    /// is its author's choice, who can name `url` as its parent.
    fn is_settled(&self, place: &Place<'_, 'a>, url: &str) -> bool {
        let lookup = self.lookup;
        if lookup.root.is_some_and(|root| root.derived().is_some()) {
            return true;
        }
        let chosen = self
            .walk
            .settings
            .profiles
            .chosen
            .iter()
            .map(|link| link.canonical.as_str());
        let mut outermost = chosen
            .chain(lookup.root.map(|root| root.url()))
            .filter(|_| place.parent.is_none());
        let mut claims = place
            .node
            .all("meta")
            .flat_map(|meta| meta.all("profile"))
            .filter_map(|claim| claim.as_str());
        let settles = |canonical: &str| {
            lookup.by_url(canonical).is_some_and(|profile| {
                canonical == url
                    || profile.derived().is_some()
                    || builds_on(lookup, &Link::to(canonical), &Link::to(url)) == Some(true)
            })
        };
        outermost.any(settles) || claims.any(settles)
    }
}
