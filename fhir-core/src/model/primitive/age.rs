//! An age in completed years.

use std::ops::RangeInclusive;

use super::{Date, DateTime, Moment};
use crate::model::Release;

impl<R: Release> Date<R> {
    /// The years that someone who was born on this date has completed on `day`.
    ///
    /// `None` if either is not a date, if `day` is before the birth, or if a missing month or day leaves the answer open.
    /// A time counts as the day that it is written with. A birthday on 29 February is on 1 March in other years.
    pub fn age_on(&self, day: impl Into<DateTime<R>>) -> Option<u32> {
        let ages = self.ages_on(day)?;
        (ages.start() == ages.end()).then_some(*ages.start())
    }

    /// The least and the greatest age that the two dates allow: `51..=52` for `1974` on `2026-03-14`.
    pub fn ages_on(&self, day: impl Into<DateTime<R>>) -> Option<RangeInclusive<u32>> {
        let day = day.into();
        let ([first_birth, last_birth], [first_day, last_day]) =
            (ends(self.value()?)?, ends(day.value()?)?);
        let greatest = years(first_birth, last_day)?;
        Some(years(last_birth, first_day).unwrap_or(0)..=greatest)
    }
}

/// A year, and a month and day.
type Day = (u16, (u8, u8));

/// The first and the last day that a date may stand for.
fn ends(date: Moment<'_>) -> Option<[Day; 2]> {
    let (year, last_month) = (date.year?, date.month.unwrap_or(12));
    let last_day = date
        .day
        .unwrap_or_else(|| fhir_path::days_in_month(year, last_month));
    let first = (date.month.unwrap_or(1), date.day.unwrap_or(1));
    Some([(year, first), (year, (last_month, last_day))])
}

fn years(birth: Day, day: Day) -> Option<u32> {
    u32::from(day.0.checked_sub(birth.0)?).checked_sub((day.1 < birth.1).into())
}
