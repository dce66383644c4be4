//! The primitives and the types of `jiff`, `chrono` and `rust_decimal`.

use fhir_resources::prelude::*;

const INSTANTS: [&str; 3] = [
    "2026-03-14T09:30:00.25-05:30",
    "0001-01-01T00:00:00+14:00",
    "2026-03-14T09:30:10Z",
];

#[test]
fn jiff_keeps_the_instant_and_the_offset() {
    for text in INSTANTS {
        let zoned = jiff::ZonedDateTime::try_from(&DateTime::from(text)).unwrap();
        assert_eq!(zoned.timestamp(), text.parse::<jiff::Timestamp>().unwrap());
        assert_eq!(Instant::from(zoned), text);
    }
    let timestamp = jiff::Timestamp::try_from(&Instant::from(INSTANTS[0])).unwrap();
    assert_eq!(DateTime::from(timestamp), "2026-03-14T15:00:00.25Z");
    assert_eq!(
        jiff::civil::Date::try_from(&Date::from("2024-02-29")),
        Ok(jiff::civil::date(2024, 2, 29))
    );
    assert_eq!(DateTime::from(jiff::civil::date(987, 1, 2)), "0987-01-02");
    assert_eq!(
        Time::from(jiff::civil::time(9, 0, 0, 1)),
        "09:00:00.000000001"
    );
}

#[test]
fn chrono_keeps_the_instant_the_offset_and_a_leap_second() {
    for text in INSTANTS
        .into_iter()
        .chain(["2016-12-31T23:59:60.5Z", "2017-01-01T00:59:60+01:00"])
    {
        let instant =
            chrono::DateTime::<chrono::FixedOffset>::try_from(&DateTime::from(text)).unwrap();
        assert_eq!(instant, chrono::DateTime::parse_from_rfc3339(text).unwrap());
        assert_eq!(Instant::from(instant), text);
    }
    let utc = chrono::DateTime::<chrono::Utc>::try_from(&Instant::from(INSTANTS[0])).unwrap();
    assert_eq!(DateTime::from(utc), "2026-03-14T15:00:00.25Z");
    assert_eq!(
        Date::from(chrono::NaiveDate::try_from(&Date::from("2024-02-29")).unwrap()),
        "2024-02-29"
    );
    assert_eq!(
        Time::from(chrono::NaiveTime::try_from(&Time::from("09:30:00")).unwrap()),
        "09:30:00"
    );
}

#[test]
fn an_offset_that_fhir_cannot_state_is_written_as_utc() {
    for seconds in [1_172, 15 * 3600] {
        let zone = jiff::tz::Offset::from_seconds(seconds)
            .unwrap()
            .to_time_zone();
        assert_eq!(
            Instant::from(jiff::ZonedDateTime::new(jiff::Timestamp::UNIX_EPOCH, zone)),
            "1970-01-01T00:00:00Z"
        );
        let zone = chrono::FixedOffset::east_opt(seconds).unwrap();
        assert_eq!(
            Instant::from(chrono::DateTime::UNIX_EPOCH.with_timezone(&zone)),
            "1970-01-01T00:00:00Z"
        );
    }
}

#[test]
fn no_part_of_a_moment_is_invented_or_rounded() {
    for text in [
        "2026-03",
        "2026-03-14",
        "2026-03-14T09:30:00",
        "2026-03-14T09:30:00.0000000001Z",
    ] {
        assert!(
            jiff::Timestamp::try_from(&DateTime::from(text)).is_err(),
            "{text}"
        );
        assert!(
            chrono::DateTime::<chrono::Utc>::try_from(&DateTime::from(text)).is_err(),
            "{text}"
        );
    }
    assert!(jiff::Timestamp::try_from(&DateTime::from("2016-12-31T23:59:60Z")).is_err());
    assert!(jiff::civil::Date::try_from(&Date::from("2026")).is_err());
    assert!(chrono::NaiveDate::try_from(&Date::default()).is_err());
}

#[test]
fn rust_decimal_keeps_the_scale_or_refuses() {
    let convert =
        |text: &str| rust_decimal::Decimal::try_from(&Decimal::from(text)).map(Decimal::from);
    for (text, back) in [
        ("4.500", "4.500"),
        ("-1.50e-2", "-0.0150"),
        ("1.2E+3", "1200"),
    ] {
        assert_eq!(convert(text).unwrap(), back);
    }
    for text in [
        "1e-29",
        "1e29",
        "1e99999999999",
        "1,5",
        "0.12345678901234567890123456789",
    ] {
        assert!(convert(text).is_err(), "{text}");
    }
}
