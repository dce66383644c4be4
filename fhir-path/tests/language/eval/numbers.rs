use fhir_path::ErrorKind;

use super::{dice, fail, give, run};

#[test]
fn decimals_keep_every_digit() {
    give(&[
        ("0.1 + 0.2", "0.3"),
        ("1.50 + 1", "2.50"),
        ("1.50 * 2.0", "3.000"),
        ("0.10 - 0.1", "0.00"),
        (
            "12345678901234567890123456789012345678901234567890.1 + 0.01",
            "12345678901234567890123456789012345678901234567890.11",
        ),
        ("9007199254740993.0 > 9007199254740992.0", "true"),
        ("1 / 8", "0.125"),
        ("2 / 3", "0.6666666666666666666666666667"),
        ("100 / 0.001", "100000"),
        ("0 / 7", "0"),
        ("1.1.power(20)", "6.72749994932560009201"),
        ("2.power(-2)", "0.25"),
        ("(-2.5).round()", "-3"),
        ("0.049.round(1)", "0.0"),
        ("99.96.round(1)", "100.0"),
        ("(-0.001).floor()", "-1"),
        ("2.sqrt()", "1.4142135623731"),
        ("1000.log(10)", "3"),
    ]);
}

#[test]
fn decimal_arithmetic_agrees_with_integers() {
    let mut roll = dice(1);
    let written = |units: i128, places: u32| {
        let (sign, scale) = (if units < 0 { "-" } else { "" }, 10i128.pow(places));
        format!(
            "({sign}{}.{:02$})",
            units.abs() / scale,
            units.abs() % scale,
            places as usize
        )
    };
    for _ in 0..500 {
        let mut number = || {
            let bound = 10u64.pow(1 + roll(12) as u32);
            i128::from(roll(bound)) - i128::from(bound / 2)
        };
        let (a, b) = (number(), number());
        let (x, y) = (written(a, 3), written(b, 3));
        let mut claims = vec![
            format!("{x} + {y} = {}", written(a + b, 3)),
            format!("{x} - {y} = {}", written(a - b, 3)),
            format!("{x} * {y} = {}", written(a * b, 6)),
            format!("({x} < {y}) = {}", a < b),
        ];
        if b != 0 {
            claims.push(format!("{x} div {y} = {}", written(a / b * 10, 1)));
            claims.push(format!("{x} mod {y} = {}", written(a % b, 3)));
            claims.push(format!("{x} * {y} / {y} = {x}"));
        }
        for claim in claims {
            assert_eq!(run(&claim).as_deref(), Ok("true"), "{claim}");
        }
    }
}

#[test]
fn overflow_and_undefined_results_are_empty() {
    give(&[
        ("2147483647 + 1", ""),
        ("2147483647L + 1", "2147483648"),
        ("9223372036854775807L * 2", ""),
        ("2.power(31)", ""),
        ("1.0 mod 0", ""),
        ("0.ln()", ""),
        ("0.power(-1)", ""),
        ("'2147483648'.toInteger()", ""),
        ("'2147483648'.toLong()", "2147483648"),
    ]);
}

#[test]
fn boundaries_are_true_bounds() {
    give(&[
        ("(-0.0034).lowBoundary(1)", "-0.1"),
        ("0.0034.highBoundary(1)", "0.1"),
        ("0.0.lowBoundary()", "-0.05000000"),
        ("0.0000000001.highBoundary()", "0.00000000015"),
    ]);
}

#[test]
fn collections_of_numbers_are_summarized() {
    give(&[
        ("(1 | 2 | 3.5).sum()", "6.5"),
        ("(2147483647 | 2147483645).avg()", "2147483646"),
        ("(3 | 1 | 2).min() | (3 | 1 | 2).max()", "1,3"),
        ("(1 'g' | 500 'mg').sum()", "1500 'mg'"),
        ("(1 'g' | 1 'm').max()", ""),
        ("{}.sum()", ""),
    ]);
    fail(
        ErrorKind::Evaluation,
        &[
            "('a' | 'b').sum()",
            "1.5.round(-1)",
            "'1' + 1",
            "-'a'",
            "1 & 2",
        ],
    );
}
