//! Parsing a primitive agrees with validating it, and comparisons agree with each other.
#![no_main]

use std::cmp::Ordering;

use fhir_resources::Limits;
use fhir_resources::prelude::*;
use fhir_resources::r5::{Extension, ExtensionValue};

/// R5 allows exponents that the default limit refuses.
fn wide_limits() -> Limits {
    let mut limits = Limits::default();
    limits.decimal_exponent = u32::MAX;
    limits
}

macro_rules! forms {
    ($text:ident: $($ty:ident)*) => {$(
        let value = <$ty>::new_unchecked($text);
        let _ = value.value();
        let extension = fhir!(Extension { url: "urn:example:a", value: ExtensionValue::from(value) });
        if extension.validate().is_valid() {
            assert!($text.parse::<$ty>().is_ok());
            assert_eq!(Extension::from_json_with(&extension.to_json(), &wide_limits()).ok(), Some(extension));
        }
    )*};
}

macro_rules! orders {
    ($a:ident, $b:ident: $($ty:ident)*) => {$(
        let (a, b) = ($ty::from($a), $ty::from($b));
        assert_eq!(a.cmp_value(&b), b.cmp_value(&a).map(Ordering::reverse));
        assert!(a.cmp_value(&a).is_none_or(Ordering::is_eq));
    )*};
}

libfuzzer_sys::fuzz_target!(|text: &str| {
    let (a, b) = text.split_once('|').unwrap_or((text, text));
    forms!(a: Base64Binary Boolean Canonical Code Date DateTime Decimal FhirString Id Instant Integer Integer64);
    forms!(a: Markdown Oid PositiveInt Time UnsignedInt Uri Url Uuid);
    orders!(a, b: Date DateTime Decimal Instant Time);

    // Rounding to f64 never turns an order round.
    let (a, b) = (Decimal::from(a), Decimal::from(b));
    if let (Some(exact), Some(near)) = (
        a.cmp_value(&b),
        a.value()
            .zip(b.value())
            .and_then(|(a, b)| a.partial_cmp(&b)),
    ) {
        assert!(near == exact || near == Ordering::Equal);
    }
});
