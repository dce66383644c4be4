use fhir_path::ErrorKind;

use super::{fail, give, run};

#[test]
fn order_is_open_where_precision_or_offset_is_missing() {
    give(&[
        ("@2020 < @2021-06", "true"),
        ("@2020 < @2020-06", ""),
        ("@2020-02 < @2020-02-29", ""),
        ("@2020-12-31T23:30:00-01:00 > @2021-01-01T00:15:00Z", "true"),
        ("@2020-01-01T10+05:30 = @2020-01-01T04Z", ""),
        ("@2020-01-01T10:00:00 < @2020-01-01T23:00:00Z", ""),
        ("@2020-01-01T10:00:00 < @2020-01-02T01:00:00Z", "true"),
        ("@2016-12-31T23:59:60Z < @2017-01-01T00:00:00Z", "true"),
        ("@T10:00:00.000000001 > @T10:00:00", "true"),
    ]);
    fail(ErrorKind::Evaluation, &["@2020 < @T10", "@2020 < '2021'"]);
    fail(
        ErrorKind::Syntax,
        &["@2021-02-29", "@T24:00", "@2020-01-01T10:00+15:00"],
    );
}

#[test]
fn durations_follow_the_calendar() {
    give(&[
        ("@2020-01-31 + 1 month", "2020-02-29"),
        ("@2020-02-29 + 1 year", "2021-02-28"),
        ("@2100-03-01 - 1 day", "2100-02-28"),
        ("@2014 + 23 months", "2015"),
        ("@2014 - 11 months", "2014"),
        ("@2014-01 + 45 days", "2014-02"),
        (
            "@2020-01-01T00:00:00Z - 1 millisecond",
            "2019-12-31T23:59:59.999Z",
        ),
        (
            "@2020-01-01T10:00+02:00 + 90 seconds",
            "2020-01-01T10:01+02:00",
        ),
        ("@0001-01-01 + 3652058 days", "9999-12-31"),
    ]);
    fail(
        ErrorKind::Evaluation,
        &[
            "@9999-12-31 + 1 day",
            "@0001 - 1 year",
            "@2020 + 99999999999999999 years",
            "@T10 + 1 month",
        ],
    );
}

#[test]
fn every_year_ends_where_the_next_begins() {
    for year in (1..9999).step_by(7) {
        let next = format!("@{year:04}-12-31 + 1 day | @{:04}-01-01 - 1 day", year + 1);
        assert_eq!(
            run(&next),
            Ok(format!("{:04}-01-01,{year:04}-12-31", year + 1))
        );
    }
}

#[test]
fn boundaries_cover_all_that_a_value_may_mean() {
    give(&[
        ("@2020-02.highBoundary()", "2020-02-29"),
        (
            "@2014-01-01T08.highBoundary(17)",
            "2014-01-01T08:59:59.999-12:00",
        ),
        ("@T10:30:00.5.highBoundary()", "10:30:00.599"),
        (
            "@T10:30:00.1239.lowBoundary() <= @T10:30:00.1231.highBoundary()",
            "false",
        ),
        (
            "@2020-01-02T.lowBoundary() <= @2020-01-01T.highBoundary()",
            "false",
        ),
        (
            "@2020-01-02T.lowBoundary() <= @2020-01-01T23:00:00Z.highBoundary()",
            "true",
        ),
        ("@2020.lowBoundary(5)", ""),
    ]);
}

#[test]
fn parts_are_given_only_where_they_are_stated() {
    give(&[
        (
            "@2020-03.select(yearOf().combine(monthOf()).combine(dayOf()))",
            "2020,3",
        ),
        (
            "@2020-03-04T05:06:07.089-03:30.select(millisecondOf() | timezoneOffsetOf() | dateOf() | timeOf())",
            "89,-3.5,2020-03-04,05:06:07.089",
        ),
        ("@T10.yearOf()", ""),
        ("now() = now() and today() = now().toDate()", "true"),
    ]);
}
