//! Searches between two bounds, such as `date=ge2024-05-01&date=lt2024-06-01`.
//!
//! Each bound alone may match half of the store, and each may be met by another of a resource's
//! values. What both imply is that the hull of those values overlaps the window between them. Hulls
//! are indexed by how wide they are, which limits how far before the window one can start.

use std::collections::BTreeMap;

use super::date::{DAY, earlier};
use super::entry::{Entry, Key, Range, Unit};
use super::filter::{Filter, RangeTest};
use super::range::{Bound, Interval, Prefix};

/// For each width, the earliest start of a hull that reaches `bound`. The last has no limit.
/// A number has no unit of time, so the narrow hulls of numbers are points.
fn reaches(bound: &Bound, is_date: bool) -> [Bound; 3] {
    let reach = |days: i128| {
        if is_date {
            earlier(bound, days * DAY)
        } else {
            bound.clone()
        }
    };
    [reach(1), reach(366), Bound::least()]
}

/// Adds the hull of the ranges from the index `first` on, which are all of one parameter.
pub(super) fn add_hull(entry: &mut Entry, first: usize, is_date: bool) {
    let ranges = &entry.ranges[first..];
    let ends = ranges
        .iter()
        .flat_map(|(_, range)| [&range.interval.low, &range.interval.high]);
    let (Some((key, _)), Some(low), Some(high)) = (ranges.first(), ends.clone().min(), ends.max())
    else {
        return;
    };
    let width = reaches(high, is_date)
        .iter()
        .take_while(|reach| *reach > low)
        .count();
    let hull = Range {
        interval: Interval {
            low: low.clone(),
            high: high.clone(),
        },
        unit: Unit::default(),
    };
    entry.ranges.push((key.hulls()[width], hull));
}

/// The windows that the filters imply: one for each parameter that they bound on both sides.
pub(super) fn windows(filters: &[Filter]) -> Vec<Filter> {
    let mut bounded: BTreeMap<&[Key], (Option<&Bound>, Option<&Bound>, bool)> = BTreeMap::new();
    for filter in filters {
        let Filter::Ranges(keys, tests) = filter else {
            continue;
        };
        let [
            RangeTest::Compare {
                prefix,
                interval,
                is_date,
                ..
            },
        ] = tests.as_slice()
        else {
            continue;
        };
        let (from, to, _) = bounded.entry(keys).or_insert((None, None, *is_date));
        if matches!(prefix, Prefix::Gt | Prefix::Ge | Prefix::Sa | Prefix::Ap) {
            *from = (*from).max(Some(&interval.low));
        }
        if matches!(prefix, Prefix::Lt | Prefix::Le | Prefix::Eb | Prefix::Ap) {
            *to = Some(to.unwrap_or(&interval.high).min(&interval.high));
        }
    }
    let window = |(keys, (from, to, is_date)): (&[Key], (Option<&Bound>, Option<&Bound>, bool))| {
        let interval = Interval {
            low: from?.clone(),
            high: to?.clone(),
        };
        let of_width = |(width, reach): (usize, Bound)| {
            (keys.iter().map(|key| key.hulls()[width]).collect(), reach)
        };
        let widths = reaches(&interval.low, is_date)
            .into_iter()
            .enumerate()
            .map(of_width)
            .collect();
        Some(Filter::Window(widths, interval))
    };
    bounded.into_iter().filter_map(window).collect()
}
