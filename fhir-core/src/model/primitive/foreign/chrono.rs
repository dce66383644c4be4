//! Dates and times to and from `chrono`.

use chrono::{Datelike, FixedOffset, NaiveDate, NaiveTime, Timelike, Utc};

use super::calendar::{Converting, Day, Offset, TimeOfDay, convert};
use crate::model::{DateTime, ParseError, Release};

const OUT_OF_RANGE: &str = "is outside the range of chrono's types";
/// chrono holds a leap second as second 59 with this many nanoseconds more.
const SECOND: u32 = 1_000_000_000;

fn write_date(date: NaiveDate) -> String {
    Day(date.year(), date.month() as u8, date.day() as u8).to_string()
}

fn write_time(time: NaiveTime) -> String {
    let second = time.second() + time.nanosecond() / SECOND;
    TimeOfDay(
        time.hour() as u8,
        time.minute() as u8,
        second as u8,
        time.nanosecond() % SECOND,
    )
    .to_string()
}

fn write_instant(instant: chrono::DateTime<FixedOffset>) -> String {
    let (utc, stated) = (
        instant.naive_utc(),
        Offset(instant.offset().local_minus_utc()).or_utc(),
    );
    let (local, stated) =
        match FixedOffset::east_opt(stated.0).and_then(|offset| utc.checked_add_offset(offset)) {
            Some(local) => (local, stated),
            None => (utc, Offset(0)),
        };
    format!(
        "{}T{}{stated}",
        write_date(local.date()),
        write_time(local.time())
    )
}

fn read_date(source: &Converting<'_>) -> Result<NaiveDate, ParseError> {
    let Day(year, month, day) = source.day()?;
    NaiveDate::from_ymd_opt(year, month.into(), day.into())
        .ok_or_else(|| source.refusal(OUT_OF_RANGE))
}

fn read_time(source: &Converting<'_>) -> Result<NaiveTime, ParseError> {
    let TimeOfDay(hour, minute, second, nanosecond) = source.clock()?;
    let nanosecond = nanosecond + u32::from(second / 60) * SECOND;
    NaiveTime::from_hms_nano_opt(
        hour.into(),
        minute.into(),
        second.min(59).into(),
        nanosecond,
    )
    .ok_or_else(|| source.refusal(OUT_OF_RANGE))
}

fn read_instant(source: &Converting<'_>) -> Result<chrono::DateTime<FixedOffset>, ParseError> {
    let local = read_date(source)?.and_time(read_time(source)?);
    FixedOffset::east_opt(source.offset().0)
        .and_then(|offset| local.and_local_timezone(offset).single())
        .ok_or_else(|| source.refusal(OUT_OF_RANGE))
}

convert!(NaiveDate: Date, write_date, read_date);
convert!(NaiveTime: Time, write_time, read_time);
convert!(chrono::DateTime<FixedOffset>: DateTime Instant, write_instant, read_instant);
convert!(
    chrono::DateTime<Utc>: DateTime Instant,
    |instant: chrono::DateTime<Utc>| write_instant(instant.fixed_offset()),
    |source| read_instant(source).map(|instant| instant.to_utc())
);

impl<R: Release> From<NaiveDate> for DateTime<R> {
    fn from(date: NaiveDate) -> Self {
        Self::new_unchecked(&write_date(date))
    }
}
