//! Dates and times to and from `jiff`.

use jiff::{Timestamp, ZonedDateTime, civil, tz};

use super::calendar::{Converting, Day, Offset, TimeOfDay, convert};
use crate::model::{DateTime, ParseError, Release};

const OUT_OF_RANGE: &str = "is outside the range of jiff's types";

fn write_date(date: civil::Date) -> String {
    Day(date.year().into(), date.month() as u8, date.day() as u8).to_string()
}

fn write_time(time: civil::Time) -> String {
    TimeOfDay(
        time.hour() as u8,
        time.minute() as u8,
        time.second() as u8,
        time.subsec_nanosecond() as u32,
    )
    .to_string()
}

fn write_instant(instant: Timestamp, offset: tz::Offset) -> String {
    let stated = Offset(offset.seconds()).or_utc();
    let local = if stated.0 == 0 {
        tz::Offset::UTC
    } else {
        offset
    }
    .to_datetime(instant);
    format!(
        "{}T{}{stated}",
        write_date(local.date()),
        write_time(local.time())
    )
}

fn read_date(source: &Converting<'_>) -> Result<civil::Date, ParseError> {
    let Day(year, month, day) = source.day()?;
    civil::Date::new(year as i16, month as i8, day as i8).map_err(|_| source.refusal(OUT_OF_RANGE))
}

fn read_time(source: &Converting<'_>) -> Result<civil::Time, ParseError> {
    let TimeOfDay(hour, minute, second, nanosecond) = source.clock()?;
    civil::Time::new(hour as i8, minute as i8, second as i8, nanosecond as i32)
        .map_err(|_| source.refusal("is a leap second, which jiff cannot hold"))
}

fn read_zoned(source: &Converting<'_>) -> Result<ZonedDateTime, ParseError> {
    let local = civil::DateTime::from_parts(read_date(source)?, read_time(source)?);
    tz::Offset::from_seconds(source.offset().0)
        .and_then(|offset| {
            Ok(ZonedDateTime::new(
                offset.to_timestamp(local)?,
                offset.to_time_zone(),
            ))
        })
        .map_err(|_| source.refusal(OUT_OF_RANGE))
}

convert!(civil::Date: Date, write_date, read_date);
convert!(civil::Time: Time, write_time, read_time);
convert!(ZonedDateTime: DateTime Instant, |zoned: ZonedDateTime| write_instant(zoned.timestamp(), zoned.offset()), read_zoned);
convert!(
    Timestamp: DateTime Instant,
    |instant| write_instant(instant, tz::Offset::UTC),
    |source| read_zoned(source).map(|zoned| zoned.timestamp())
);

impl<R: Release> From<civil::Date> for DateTime<R> {
    fn from(date: civil::Date) -> Self {
        Self::new_unchecked(&write_date(date))
    }
}
