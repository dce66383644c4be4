//! Searches between two bounds, such as `date=ge2024-05-01&date=lt2024-06-01`.
//!
//! Each bound alone may match half of the store, and each may be met by another of a resource's
//! values. What both imply is that the hull of those values overlaps the window between them. Hulls
//! are indexed by how wide they are, which limits how far before the window one can start.

use std::collections::BTreeMap;

use fhir_core::search::Prefix;

use super::date::{DAY, earlier};
use super::entry::{IndexEntry, Key, Range, Unit};
use super::filter::{Filter, RangeTest};
use super::range::{Bound, Interval};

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
pub(super) fn add_hull(entry: &mut IndexEntry, first: usize, is_date: bool) {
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

/// The tightest bounds that the filters put on one parameter.
#[derive(Default)]
struct Bounds<'a> {
    from: Option<&'a Bound>,
    to: Option<&'a Bound>,
    is_date: bool,
}

/// The windows that the filters imply: one for each parameter that they bound on both sides.
pub(super) fn windows(filters: &[Filter]) -> Vec<Filter> {
    let mut bounded: BTreeMap<&[Key], Bounds<'_>> = BTreeMap::new();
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
        let bounds = bounded.entry(keys).or_default();
        bounds.is_date = *is_date;
        if matches!(prefix, Prefix::Gt | Prefix::Ge | Prefix::Sa | Prefix::Ap) {
            bounds.from = bounds.from.max(Some(&interval.low));
        }
        if matches!(prefix, Prefix::Lt | Prefix::Le | Prefix::Eb | Prefix::Ap) {
            bounds.to = bounds.to.into_iter().chain([&interval.high]).min();
        }
    }
    bounded
        .into_iter()
        .filter_map(|(keys, bounds)| window(keys, &bounds))
        .collect()
}

fn window(keys: &[Key], bounds: &Bounds<'_>) -> Option<Filter> {
    let interval = Interval {
        low: bounds.from?.clone(),
        high: bounds.to?.clone(),
    };
    let keys_of = |width: usize| keys.iter().map(|key| key.hulls()[width]).collect();
    let widths = (0..3)
        .map(keys_of)
        .zip(reaches(&interval.low, bounds.is_date));
    Some(Filter::Window(widths.collect(), interval))
}
