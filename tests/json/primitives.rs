//! The form, the value and the comparisons of each primitive.

use std::cmp::Ordering::{Equal, Greater, Less};
use std::collections::HashSet;
use std::str::FromStr;

use fhir_resources::prelude::*;
use fhir_resources::primitives::Precision;
use fhir_resources::r4;
use fhir_resources::r5::{AdministrativeGender, Patient};

#[track_caller]
fn form<P: FromStr>(right: &[&str], wrong: &[&str]) {
    for text in right {
        assert!(text.parse::<P>().is_ok(), "{text} is right");
    }
    for text in wrong.iter().chain(&[""]) {
        assert!(text.parse::<P>().is_err(), "{text} is wrong");
    }
}

#[test]
fn numbers_have_their_form_and_range() {
    form::<Boolean>(&["true", "false"], &["True", "1"]);
    form::<Integer>(
        &["0", "-2147483648", "2147483647"],
        &["2147483648", "01", "1.0", "-0"],
    );
    form::<UnsignedInt>(&["0", "2147483647"], &["-1", "2147483648"]);
    form::<PositiveInt>(&["1"], &["0"]);
    form::<Integer64>(
        &["-9223372036854775808", "+1"],
        &["9223372036854775808", "1e3", "+0"],
    );
    form::<Decimal>(
        &["0", "-1.50", "1e-22"],
        &["1,5", ".5", "1.", "NaN", "0.123456789012345678"],
    );
    form::<r4::Decimal>(&["0.123456789012345678"], &["+1"]);
}

#[test]
fn dates_and_times_have_their_form() {
    form::<Date>(
        &["0001", "2024-02", "2000-02-29"],
        &["0000", "1900-02-29", "2024-4", "2024-04-31", "12/25/1974"],
    );
    form::<DateTime>(
        &["2024", "2016-12-31T23:59:60+14:00"],
        &[
            "2024-01-01T10:00:00",
            "2024-01-01T10:00Z",
            "2024-01-01T24:00:00Z",
            "2024-01-01T10:00:00+14:01",
            "2024T10:00:00Z",
        ],
    );
    form::<Instant>(
        &["2024-01-01T10:00:00.123456789Z"],
        &["2024-01-01", "2024-01-01T10:00:00.1234567890Z"],
    );
    form::<Time>(
        &["00:00:00", "23:59:59.5"],
        &["10:00", "10:00:00Z", "10:00:00."],
    );
}

#[test]
fn texts_have_their_form() {
    form::<FhirString>(&["a\nb"], &[]);
    form::<Code>(&["a b", "a\u{a0}"], &[" a", "a  b", "a\tb"]);
    form::<Code<AdministrativeGender>>(&["male"], &["Male"]);
    form::<Id>(&["a.B-1", &"a".repeat(64)], &["a_b", "é", &"a".repeat(65)]);
    form::<Uri>(&["urn:x", "a/b"], &["a b"]);
    form::<Oid>(
        &["urn:oid:1.2.0"],
        &["1.2.3", "urn:oid:3.1", "urn:oid:1.02", "urn:oid:1"],
    );
    form::<Uuid>(
        &["urn:uuid:c757873d-ec9a-4326-a141-556f43239520"],
        &["urn:uuid:C757873D-EC9A-4326-A141-556F43239520"],
    );
    form::<Base64Binary>(&["QQ==", "QUJD"], &["QQ=", "Q===", "QQ==QQ==", "QU-_"]);
}

#[test]
fn equality_is_of_text_and_named_methods_compare_values() {
    let (short, long) = (Decimal::from("4.5"), Decimal::from("4.50"));
    assert_eq!(
        HashSet::from([short.clone(), long.clone(), short.clone()]).len(),
        2
    );
    assert_eq!(short.cmp_value(&long), Some(Equal));
    assert_eq!(short.cmp_value(&"45e-1".into()), Some(Equal));
    assert_eq!(
        Decimal::from("9007199254740993").cmp_value(&"9007199254740992".into()),
        Some(Greater)
    );
    assert_eq!(Decimal::from("-0.2").cmp_value(&"-0.11".into()), Some(Less));
}

#[test]
fn moments_compare_in_utc_and_not_across_precisions() {
    let compare = |a: &str, b: &str| DateTime::from(a).cmp_value(&b.into());
    assert_eq!(
        compare("2026-01-01T00:30:00+01:00", "2025-12-31T23:30:00.0Z"),
        Some(Equal)
    );
    assert_eq!(
        compare("2026-01-01T00:00:00.09Z", "2026-01-01T00:00:00.1Z"),
        Some(Less)
    );
    assert_eq!(compare("2026-03", "2025"), Some(Greater));
    assert_eq!(compare("2026-03", "2026"), None);
    assert_eq!(
        Date::from("2026-03").value().map(|date| date.precision()),
        Some(Precision::Month)
    );
}

#[test]
fn primitives_compare_with_plain_values() {
    let patient = fhir!(Patient {
        active: true,
        gender: AdministrativeGender::Female
    });
    assert_eq!(patient.active.value(), Some(true));
    assert_eq!(patient.gender.value(), Some(AdministrativeGender::Female));
    assert_eq!(patient.birth_date.as_str(), None);
    assert!(Decimal::from("14.50") == 14.5 && Decimal::from("14.50") > 14.49);
    let (count, text) = (Integer::from(3), FhirString::from("a"));
    assert!(count < 4 && text == "a");
}

#[test]
fn a_format_string_never_cuts_a_number_short() {
    assert_eq!(format!("{:>8.2}", Decimal::from("-14.567")), " -14.567");
}

#[test]
fn a_float_that_is_no_number_is_reported_and_leaves_the_json_well_formed() {
    let quantity = fhir!(fhir_resources::r5::Quantity { value: f64::NAN });
    assert!(!quantity.validate().is_valid());
    assert_eq!(quantity.to_json(), r#"{"value":"NaN"}"#);
}
