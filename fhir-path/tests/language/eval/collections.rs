use fhir_path::ErrorKind;

use super::{fail, give, run};

/// The numbers from 1 to `last`.
fn numbers(last: usize) -> String {
    format!("0.repeat(iif($this < {last}, $this + 1))")
}

#[test]
fn large_and_small_collections_agree_on_equality() {
    let pairs = [
        ("1000", "1000.00"),
        ("1000", "1000 '1'"),
        ("1 'g'", "1000 'mg'"),
        ("1 week", "168 'h'"),
        ("1 year", "12 months"),
        ("37 'Cel'", "98.6 '[degF]'"),
        ("@2020-01-01T10:00:00Z", "@2020-01-01T12:00:00.0+02:00"),
        ("@2020-01-01", "@2020-01-01T"),
    ];
    for size in [2, 40] {
        let filler = numbers(size);
        for (left, right) in pairs {
            give(&[
                (
                    &format!("({left} | {filler} | {right}).count()"),
                    &(size + 1).to_string(),
                ),
                (&format!("({right}).subsetOf({filler} | {left})"), "true"),
                (
                    &format!("{filler}.combine({left}).combine({right}).isDistinct()"),
                    "false",
                ),
                (
                    &format!("({right}).all($this in ({filler} | {left}))"),
                    "true",
                ),
            ]);
        }
    }
}

#[test]
fn cached_parts_do_not_capture_what_changes() {
    give(&[
        (
            "(1 | 2).select((10 | 20).select($this + $index))",
            "10,21,10,21",
        ),
        (
            "(1 | 2).select(defineVariable('n').select((10 | 20).select($this + %n)))",
            "11,21,12,22",
        ),
        (
            "(1 | 2 | 3).aggregate((1 | 2).select($total + $this).last(), 0)",
            "6",
        ),
        (
            "(1 | 2).aggregate($total + (10 | 20).aggregate($total + $this, $total), 1)",
            "94",
        ),
        ("(5 | 6).select(7.iif(true, $index))", "0,1"),
    ]);
}

#[test]
fn sorting_is_stable_and_takes_several_keys() {
    give(&[
        ("(13 | 21 | 11 | 23).sort($this mod 10)", "21,11,13,23"),
        (
            "(13 | 21 | 11 | 23).sort($this mod 10 desc, $this asc)",
            "13,23,11,21",
        ),
        (
            "(@2020-06 | @2020 | @2019-01-01).sort()",
            "2019-01-01,2020,2020-06",
        ),
    ]);
    fail(
        ErrorKind::Evaluation,
        &["(1 | 'a').sort()", "(1 'g' | 1 'm').sort()"],
    );
}

#[test]
fn subsets_tolerate_any_number() {
    give(&[
        ("(1 | 2).skip(-1)", "1,2"),
        (
            "(1 | 2).take(-1) | (1 | 2).skip(9223372036854775807L) | (1 | 2)[-1] | (1 | 2)[2]",
            "",
        ),
        ("coalesce({}, 1 | 2, 1 / 'a')", "1,2"),
    ]);
}

#[test]
fn an_operand_that_settles_the_result_outweighs_a_failure() {
    let unknown = "'a'.memberOf('urn:unknown')";
    give(&[
        (&format!("{unknown} or true"), "true"),
        (&format!("{unknown} and false"), "false"),
        (&format!("false implies {unknown}"), "true"),
    ]);
    let open = [
        format!("{unknown} or false"),
        format!("true and {unknown}"),
        format!("{unknown} implies {{}}"),
    ];
    fail(ErrorKind::Unanswered, &open.each_ref().map(String::as_str));
}

#[test]
fn what_the_host_cannot_answer_is_an_error() {
    fail(
        ErrorKind::Unanswered,
        &[
            "'a/1'.resolve()",
            "'<p/>'.htmlChecks()",
            "conformsTo('urn:a')",
            "%resource",
        ],
    );
}

#[test]
fn an_error_points_at_the_part_at_fault() {
    let error = run("1 +\n  (1 | 2).single()").unwrap_err();
    assert_eq!(
        error.to_string(),
        "expected one item, found 2 at line 2, column 11"
    );
    fail(
        ErrorKind::Type,
        &[
            "$index",
            "$total",
            "%nothing",
            "1.name",
            "1 is Nothing",
            "1 is Other.Integer",
        ],
    );
}
