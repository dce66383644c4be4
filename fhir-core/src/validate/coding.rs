//! A code and the system that defines it.

use fhir_path::{UCUM, ucum};

use super::{ElementPlace, Name, Walk, rule};
use crate::base::is_absolute;

/// A Coding, or the unit of a Quantity.
pub(super) fn check<'a>(walk: &mut Walk<'a>, place: &ElementPlace<'_, 'a>) {
    let Some(system) = place.text(Name::System) else {
        return;
    };
    if system == UCUM {
        unit(walk, place);
    } else if !is_absolute(system) && !system.starts_with('#') {
        if !system.contains(' ') {
            walk.error(
                &place.place_of(Name::System),
                rule::CODING_SYSTEM,
                Some(system),
                "must be an absolute URI, such as http://loinc.org",
            );
        }
    } else if system.starts_with("http://hl7.org/fhir/ValueSet/")
        || system.starts_with("http://terminology.hl7.org/ValueSet/")
    {
        // "The system SHALL NOT contain a reference to a value set", and HL7 keeps only those here.
        walk.error(
            &place.place_of(Name::System),
            rule::CODING_SYSTEM,
            Some(system),
            "is a value set: name the code system that defines the code",
        );
    } else if let Some(code) = place.text(Name::Code)
        && is_defined(walk, system, place.text(Name::Version), code) == Some(false)
    {
        walk.error(
            &place.place_of(Name::Code),
            rule::TERMINOLOGY,
            Some(code),
            "is not a code of its system",
        );
    }
}

/// UCUM's grammar decides, since no CodeSystem can list its codes.
fn unit<'a>(walk: &mut Walk<'a>, place: &ElementPlace<'_, 'a>) {
    let Some(code) = place.text(Name::Code) else {
        return;
    };
    let (rule, message) = match (walk.settings.ask(Some(UCUM), code, None), ucum::check(code)) {
        (Some(true), _) | (None, Ok(())) => return,
        (Some(false), _) => (rule::TERMINOLOGY, "is not a code of its system".to_owned()),
        (None, Err(fault)) => match ucum::suggest(code) {
            Some(unit) => (
                rule::UNIT,
                format!("is not a unit of UCUM (did you mean \"{unit}\"?)"),
            ),
            None => (rule::UNIT, format!("is not a unit of UCUM: {fault}")),
        },
    };
    walk.error(&place.place_of(Name::Code), rule, Some(code), message);
}

/// Asks the user's check, and then the code systems that are loaded.
fn is_defined(walk: &Walk<'_>, system: &str, version: Option<&str>, code: &str) -> Option<bool> {
    let loaded = walk.settings.profiles.lookup(walk.release).terminology();
    let answer = walk.settings.ask(Some(system), code, None);
    answer.or_else(|| loaded.code_system(system, version)?.defines(code))
}
