//! A code and the system that defines it.

use fhir_path::{UCUM, ucum};

use super::{ElementPlace, Name, Walk, rule};
use crate::base::{alternatives, is_absolute};
use crate::terminology::{CodeSystem, Concept, DisplayVerdict, Languages, Names, Terminology};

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
        wrong_system(walk, place, system, VALUE_SET);
    } else {
        let terminology = walk.settings.profiles.lookup(walk.release).terminology();
        if walk.settings.terminology.is_some()
            || terminology
                .loaded
                .is_some_and(|loaded| loaded.may_know(system))
        {
            in_system(walk, place, terminology, system);
        }
    }
}

const VALUE_SET: &str = "is a value set: name the code system that defines the code";

#[cold]
fn wrong_system<'a>(
    walk: &mut Walk<'a>,
    place: &ElementPlace<'_, 'a>,
    system: &str,
    message: &'static str,
) {
    walk.error(
        &place.place_of(Name::System),
        rule::CODING_SYSTEM,
        Some(system),
        message,
    );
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

/// Asks the user's check, and then the code systems that are at hand.
fn in_system<'a>(
    walk: &mut Walk<'a>,
    place: &ElementPlace<'_, 'a>,
    terminology: Terminology<'_>,
    system: &str,
) {
    let version = place.text(Name::Version);
    let source = terminology.code_system(system, version);
    match source {
        Some(source) if source.supplements.is_some() => {
            return wrong_system(
                walk,
                place,
                system,
                "is a supplement: name the code system that it adds to",
            );
        }
        None if version.is_none() && terminology.value_set(system).is_some() => {
            return wrong_system(walk, place, system, VALUE_SET);
        }
        _ => {}
    }
    let Some(code) = place.text(Name::Code) else {
        return;
    };
    let message = match (walk.settings.ask(Some(system), code, None), source) {
        (Some(true), _) | (None, None) => return,
        (Some(false), _) => "is not a code of its system".to_owned(),
        (None, Some(source)) => match source.concept(code) {
            Some(concept) => return known(walk, place, terminology, source, concept),
            None if source.complete && !is_national_identifier(source, code) => {
                unknown(terminology, source, code)
            }
            None => return,
        },
    };
    walk.error(
        &place.place_of(Name::Code),
        rule::TERMINOLOGY,
        Some(code),
        message,
    );
}

/// In v2's identifier types, `NNxxx` stands for `NN` and a country's three letters.
fn is_national_identifier(source: &CodeSystem, code: &str) -> bool {
    matches!(
        code.as_bytes(),
        [b'N', b'N', b'A'..=b'Z', b'A'..=b'Z', b'A'..=b'Z']
    ) && source.concept("NNxxx").is_some()
}

/// Whether a code system is the program's own copy, which HL7 may have changed since.
fn is_copy(terminology: Terminology<'_>, source: &CodeSystem) -> bool {
    let copy = terminology
        .loaded
        .and_then(|loaded| loaded.published(&source.url, None));
    copy.is_some_and(|copy| std::ptr::eq(copy, source))
}

#[cold]
fn unknown(terminology: Terminology<'_>, source: &CodeSystem, code: &str) -> String {
    let hint = source
        .in_other_case(code)
        .map(|right| format!(" (did you mean \"{right}\"?)"));
    let age = || {
        format!(
            " in version {}: if it is newer, load the package that has it",
            source.version
        )
    };
    let more = hint.or_else(|| is_copy(terminology, source).then(age));
    format!("is not a code of its system{}", more.unwrap_or_default())
}

/// The rules for a code that its system has.
fn known<'a>(
    walk: &mut Walk<'a>,
    place: &ElementPlace<'_, 'a>,
    terminology: Terminology<'_>,
    source: &CodeSystem,
    concept: &Concept,
) {
    if concept.is_inactive() {
        walk.warn(
            &place.place_of(Name::Code),
            rule::INACTIVE_CODE,
            Some(&concept.code),
            "is no longer in use in its system",
        );
    }
    let Some(display) = place.text(Name::Display).filter(|display| {
        *display != concept.display && !display.eq_ignore_ascii_case(&concept.display)
    }) else {
        return;
    };
    let supplements = terminology
        .loaded
        .map(|loaded| loaded.supplements(&source.url));
    let (names, any) = (
        Names::of(source, concept, &supplements.unwrap_or_default()),
        Languages::default(),
    );
    let is_given = || {
        terminology
            .loaded
            .is_some_and(|loaded| loaded.gives_name(&source.url, &concept.code, display))
    };
    if names.judge(display, &any) >= DisplayVerdict::WrongSpacing && !is_given() {
        let right = alternatives(names.allowed(&any).map(|name| name.text));
        let message = format!(
            "is not a display of the code \"{}\", which has: {right}",
            concept.code
        );
        walk.error(
            &place.place_of(Name::Display),
            rule::DISPLAY,
            Some(display),
            message,
        );
    }
}
