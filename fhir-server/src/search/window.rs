//! Ranges by their width, and searches between two bounds, such as `date=ge2024-05-01&date=lt2024-06-01`.
//!
//! A range is indexed by its start and by how wide it is, which limits how far before a bound it can
//! start and still reach it.
//!
//! Of two bounds, each alone may match half of the store, and each may be met by another of a
//! resource's values. What both imply is that the hull of those values overlaps the window between them.

use std::collections::BTreeMap;

use fhir_core::search::Prefix;

use super::catalog::Parameter;
use super::date::{DAY, earlier};
use super::definition::Kind;
use super::entry::{IndexEntry, Key, Range, Unit};
use super::filter::{Filter, RangeTest};
use super::range::{Bound, Interval};

/// For each width, the earliest start of a range that reaches `bound`. The last has no limit.
/// A number has no unit of time, so the narrow ranges of numbers are points.
pub(crate) fn reaches(bound: &Bound, is_date: bool) -> [Bound; 3] {
    let reach = |days: i128| {
        if is_date {
            earlier(bound, days * DAY)
        } else {
            bound.clone()
        }
    };
    [reach(1), reach(366), Bound::least()]
}

/// The index of an interval's width. One that ends before it starts counts as the widest.
pub(super) fn width(interval: &Interval, is_date: bool) -> usize {
    let reaches = reaches(&interval.high, is_date);
    let fits = |reach: &Bound| *reach <= interval.low && interval.low <= interval.high;
    reaches.iter().position(fits).unwrap_or(2)
}

/// Adds the hull of a parameter's values, unless one of them is that already.
pub(super) fn add_hull(entry: &mut IndexEntry, parameter: &Parameter) {
    let Some(key) = parameter.hull else { return };
    let own = entry
        .ranges
        .iter()
        .filter(|(key, _)| parameter.keys.contains(&key.block()));
    let mut intervals = own.map(|(_, range)| &range.interval);
    let ends = intervals
        .clone()
        .flat_map(|interval| [&interval.low, &interval.high]);
    let (Some(low), Some(high)) = (ends.clone().min(), ends.max()) else {
        return;
    };
    let interval = Interval {
        low: low.clone(),
        high: high.clone(),
    };
    if !intervals.any(|own| *own == interval) {
        let key = key.widths()[width(&interval, parameter.definition.kind == Kind::Date)];
        entry.ranges.push((
            key,
            Range {
                interval,
                unit: Unit::default(),
                part: 0,
            },
        ));
    }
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
    use Prefix::{Ap, Eb, Ge, Gt, Le, Lt, Sa};
    let mut bounded: BTreeMap<Vec<Key>, Bounds<'_>> = BTreeMap::new();
    for filter in filters {
        let Filter::Ranges { keys, hulls, tests } = filter else {
            continue;
        };
        let bounds = bounded.entry([&keys[..], hulls].concat()).or_default();
        bounds.is_date |= matches!(
            tests.first(),
            Some(RangeTest::Compare { is_date: true, .. })
        );
        let intervals = |prefixes: [Prefix; 4]| {
            let each = tests.iter().map(|test| match test {
                RangeTest::Compare {
                    prefix, interval, ..
                } if prefixes.contains(prefix) => Some(interval),
                _ => None,
            });
            each.collect::<Option<Vec<_>>>().into_iter().flatten()
        };
        let from = intervals([Gt, Ge, Sa, Ap])
            .map(|interval| &interval.low)
            .min();
        let to = intervals([Lt, Le, Eb, Ap])
            .map(|interval| &interval.high)
            .max();
        bounds.from = bounds.from.max(from);
        bounds.to = bounds.to.into_iter().chain(to).min();
    }
    let window = |(keys, bounds): (Vec<Key>, Bounds<'_>)| {
        let interval = Interval {
            low: bounds.from?.clone(),
            high: bounds.to?.clone(),
        };
        let test = RangeTest::Compare {
            prefix: Ap,
            interval,
            is_date: bounds.is_date,
            system: None,
            code: None,
        };
        Some(Filter::Window(keys, test))
    };
    let times = filters.iter().filter_map(|filter| match filter {
        Filter::Updated(spans) if spans.len() == 1 => spans.first().copied(),
        _ => None,
    });
    let both = times
        .clone()
        .nth(1)
        .and(times.reduce(|a, b| (a.0.max(b.0), a.1.min(b.1))));
    bounded
        .into_iter()
        .filter_map(window)
        .chain(both.map(|span| Filter::Updated(vec![span])))
        .collect()
}
