//! Units, ages and conditional references.

use fhir_resources::ConditionalReference;
use fhir_resources::prelude::*;
use fhir_resources::r5::*;

#[test]
fn a_quantity_converts_exactly_or_not_at_all() {
    for (value, from, to, result) in [
        ("154", "[lb_av]", "kg", "69.85322498"),
        ("98.6", "[degF]", "Cel", "37"),
        ("14.5", "g/dL", "g/L", "145"),
        ("4.50", "mmol/L", "mmol/L", "4.50"),
    ] {
        assert_eq!(
            Quantity::ucum(value, from).convert_to(to),
            Ok(Quantity::ucum(result, to))
        );
    }
    let fever = Quantity::ucum(100, "[degF]");
    assert_eq!(
        fever.convert_rounded("Cel", 2),
        Ok(Quantity::ucum("37.78", "Cel"))
    );
    let local = fhir!(Quantity {
        value: 1,
        system: "urn:example:units",
        code: "g"
    });
    for (quantity, to, words) in [
        (fever, "Cel", "never ends"),
        (Quantity::ucum(1, "mg/dL"), "mmol/L", "different things"),
        (Quantity::ucum(1, "mcg"), "g", "not a unit"),
        (Quantity::ucum("1,5", "g"), "mg", "no number"),
        (local, "mg", "UCUM"),
    ] {
        let error = quantity.convert_to(to).unwrap_err().to_string();
        assert!(error.contains(words), "{error}");
    }
}

#[test]
fn a_converted_bound_stays_a_bound() {
    let bound = fhir!(Quantity {
        comparator: QuantityComparator::LessThan,
        ..Quantity::ucum(5, "g")
    });
    assert_eq!(bound.convert_to("mg").unwrap().comparator, bound.comparator);
}

#[test]
fn an_age_is_given_only_where_the_dates_settle_it() {
    for (birth, day, age, ages) in [
        ("1974-12-25", "2026-12-24", Some(51), Some(51..=51)),
        (
            "1974-12-25",
            "2026-12-25T00:10:00+10:00",
            Some(52),
            Some(52..=52),
        ),
        ("2000-02-29", "2001-02-28", Some(0), Some(0..=0)),
        ("2000-02-29", "2001-03-01", Some(1), Some(1..=1)),
        ("1974-04", "2026-04-30", Some(52), Some(52..=52)),
        ("1974-04", "2026-04-29", None, Some(51..=52)),
        ("1974", "2026-03-14", None, Some(51..=52)),
        ("2026-03-15", "2026-03-14", None, None),
        ("soon", "2026-03-14", None, None),
    ] {
        let birth = Date::from(birth);
        assert_eq!(
            (birth.age_on(day), birth.ages_on(day)),
            (age, ages),
            "{birth} {day}"
        );
    }
}

#[test]
fn a_conditional_reference_comes_apart_as_it_was_put_together() {
    let awkward = "a|b,c&d=e f\\";
    let made = ConditionalReference::by_identifier("Patient", "urn:example:mrn", awkward).unwrap();
    let parts = Reference::from(made.clone())
        .conditional()
        .unwrap()
        .unwrap();
    assert_eq!((&parts, parts.resource_type()), (&made, "Patient"));
    let token = parts.identifier().unwrap();
    assert_eq!(
        (token.system(), token.code()),
        (Some("urn:example:mrn"), Some(awkward))
    );

    let of = |text: &str| Reference::new(text).conditional();
    assert_eq!(of("Patient/1"), Ok(None));
    assert!(of("Patient?name=%FF").is_err());
    for other in ["Patient?identifier=a,b", "Patient?identifier=a&active=true"] {
        assert_eq!(of(other).unwrap().unwrap().identifier(), None);
    }
    assert_eq!(
        ConditionalReference::by_identifier("Patient", "urn:example:mrn", ""),
        None
    );
}
