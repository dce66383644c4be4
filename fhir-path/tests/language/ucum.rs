//! UCUM's grammar and table, suggestions, and conversion.

use fhir_path::Decimal;
use fhir_path::ucum::{ConversionError, Fault, base_unit, check, convert, suggest};

#[test]
fn units_follow_the_grammar_and_the_table() {
    let units = "1 % mm[Hg] mg/dL /min 10*3/uL 10^-9 kg/m2 m+2 mL/min/{1.73_m2} {beats}/min g/(24.h) \
        /100{WBCs} (m/s){x} m[IU]/L [pH] dB[10.nV] [m/s2/Hz^(1/2)] cal_[15] %[slope] '' Cel/h daL KiBy \
        [anti'Xa'U] eV {}";
    for unit in units.split_whitespace().chain(["{# of fetuses}"]) {
        assert_eq!(check(unit), Ok(()), "{unit}");
    }
}

#[test]
fn a_fault_has_its_cause() {
    let deep = "(".repeat(100_000);
    for (code, fault) in [
        ("mmHg", Fault::Unknown("mmHg")),
        ("Kg", Fault::Unknown("Kg")),
        ("m-", Fault::Unknown("m-")),
        ("-3", Fault::Unknown("-3")),
        ("10+3", Fault::Unknown("10+3")),
        ("g/12h", Fault::Unknown("12h")),
        ("k[in_i]", Fault::Prefixed("[in_i]")),
        ("mg//dL", Fault::Missing(Some('/'))),
        ("mg.", Fault::Missing(Some('.'))),
        ("()", Fault::Missing(Some('('))),
        ("", Fault::Missing(None)),
        ("mg dL", Fault::Unexpected(' ')),
        ("µg", Fault::Unexpected('µ')),
        ("{é}", Fault::Unexpected('é')),
        ("{a}g", Fault::Unexpected('g')),
        ("{a{b}}", Fault::Unexpected('{')),
        ("(m)2", Fault::Unexpected('2')),
        ("m)", Fault::Unexpected(')')),
        ("(m", Fault::Unclosed('(')),
        ("mm[Hg", Fault::Unclosed('[')),
        ("g{a", Fault::Unclosed('{')),
        ("g/0", Fault::Zero),
        (&deep, Fault::TooDeep),
    ] {
        assert_eq!(check(code), Err(fault), "{code:.20}");
    }
}

#[test]
fn only_a_spelling_with_one_meaning_is_mended() {
    for (code, unit) in [
        ("mmHg", "mm[Hg]"),
        ("mm Hg", "mm[Hg]"),
        ("mg//dL", "mg/dL"),
        ("µmol/L", "umol/L"),
        ("mcg/kg/hr", "ug/kg/h"),
        ("°C", "Cel"),
        ("degF", "[degF]"),
        ("Kg/m^2", "kg/m2"),
        ("mEq/L", "meq/L"),
        ("mIU/mL", "m[IU]/mL"),
        ("x10E3/uL", "10*3/uL"),
        ("mg/24h", "mg/(24.h)"),
        ("beats/minute", "{beats}/min"),
        ("bpm", "/min"),
        ("lbs", "[lb_av]"),
        ("years", "a"),
        ("mL/min/1.73m2", "mL/min/{1.73_m2}"),
        ("ppm", "[ppm]"),
        ("TAB", "{TAB}"),
    ] {
        assert_eq!(suggest(code).as_deref(), Some(unit), "{code}");
    }
    for code in ["mg", "miligram", "MIU", "2.5mg", "é{", "{é", "]", ""] {
        assert_eq!(suggest(code), None, "{code}");
    }
}

fn converted<'t>(value: &str, from: &'t str, to: &'t str) -> Result<String, ConversionError<'t>> {
    convert(&Decimal::parse(value).unwrap(), from, to).map(|value| value.to_string())
}

#[test]
fn values_convert_exactly() {
    for (value, from, to, expected) in [
        ("14.50", "g/dL", "g/dL", "14.50"),
        ("14.5", "g/dL", "g/L", "145"),
        ("7.40", "[pH]", "[pH]", "7.40"),
        ("1", "[lb_av]", "kg", "0.45359237"),
        ("98.6", "[degF]", "Cel", "37"),
        ("-40", "Cel{oral}", "[degF]", "-40"),
        ("80", "[degRe]", "Cel", "100"),
        ("37000", "mCel", "K", "310.15"),
        ("100", "[degF]", "Cel", "37.77777777777777777777777778"),
        ("1", "g/(kg/(h.m))", "s.m", "3.6"),
        (
            "1",
            "bit",
            "TiBy",
            "0.0000000000001136868377216160297393798828125",
        ),
        ("1", "keV", "J", "0.0000000000000001602176634"),
        ("3", "[Ch]", "mm", "1"),
    ] {
        assert_eq!(
            converted(value, from, to).as_deref(),
            Ok(expected),
            "{value} {from} in {to}"
        );
    }
}

#[test]
fn what_cannot_be_converted_is_refused() {
    use ConversionError::{NotAUnit, NotConvertible, OtherKind, TooManyDigits};
    for (from, to) in [("mg/dL", "mmol/L"), ("[iU]", "[arb'U]"), ("/[HPF]", "1")] {
        assert_eq!(converted("1", from, to), Err(OtherKind(from, to)));
    }
    for (from, to) in [
        ("[pH]", "mol/L"),
        ("Cel/h", "K/h"),
        ("/Cel", "/K"),
        ("m999", "m"),
    ] {
        assert_eq!(converted("1", from, to), Err(NotConvertible(from)));
    }
    assert_eq!(
        converted("1", "lbs", "lbs"),
        Err(NotAUnit("lbs", Fault::Unknown("lbs")))
    );
    assert_eq!(converted("1e9999", "Cel", "K"), Err(TooManyDigits));
}

#[test]
fn units_of_one_kind_share_their_base_unit() {
    for (unit, base) in [
        ("mg/dL", "g.m-3"),
        ("[degF]", "K"),
        ("%", "1"),
        ("m[IU]/L", "[iU].m-3"),
    ] {
        assert_eq!(base_unit(unit).as_deref(), Ok(base));
    }
}
