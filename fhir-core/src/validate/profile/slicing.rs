//! Sorting a list's items into slices, and the rules about how many are in each and in what order.

use super::selection::hint;
use super::{IssuePlace, ProfileCheck, Verdict, rule};
use crate::model::{FieldInfo, Node};
use crate::profile::registry::Lookup;
use crate::profile::rules::{ElementRules, Slicing};
use crate::profile::{By, Profile, SlicingRules};
use crate::validate::Place;

#[derive(Clone, Copy, PartialEq)]
enum SliceMatch {
    Slice(usize),
    None,
    /// It may be in a slice, but that cannot be told.
    Unknown,
}

/// The values of one field.
#[derive(Clone, Copy)]
struct FieldValues<'p, 'a> {
    place: &'p Place<'p, 'a>,
    field: &'static FieldInfo,
}

impl<'p, 'a> FieldValues<'p, 'a> {
    fn item(self, index: usize) -> Option<Place<'p, 'a>> {
        Some(self.place.child(
            self.field.index,
            index,
            self.place.node.field(self.field.index).get(index)?,
        ))
    }

    fn at(self) -> IssuePlace<'p> {
        IssuePlace(self.place, Some(self.field))
    }
}

/// How many items are in a slice, and how many more may be.
#[derive(Clone, Copy, Default)]
struct SliceCount {
    sure: usize,
    unsure: usize,
}

/// The work of one slicing on one list.
struct Sorting<'t, 'a> {
    slicing: &'a Slicing,
    tallies: &'t mut [SliceCount],
    /// The indices of the items in each slice that is sliced again.
    members: Vec<(usize, usize)>,
    /// The last slice that an item was in, and whether an item in none came before.
    latest: usize,
    strayed: Option<usize>,
    sorted: usize,
}

impl<'t, 'a> Sorting<'t, 'a> {
    /// `tallies` has one for each slice.
    fn new(slicing: &'a Slicing, tallies: &'t mut [SliceCount]) -> Self {
        Self {
            slicing,
            tallies,
            members: Vec::new(),
            latest: 0,
            strayed: None,
            sorted: 0,
        }
    }

    /// Counts an item that may be in the slice at `at`.
    fn doubt(&mut self, at: usize) {
        if let Some(tally) = self.tallies.get_mut(at) {
            tally.unsure += 1;
        }
    }

    /// The indices of the items that were put in the slice at `at`.
    fn members(&self, at: usize) -> impl Iterator<Item = usize> {
        self.members
            .iter()
            .filter(move |(home, _)| *home == at)
            .map(|(_, index)| *index)
    }
}

fn name(slice: &ElementRules) -> &str {
    slice.slice.as_deref().unwrap_or_default()
}

impl<'a> ProfileCheck<'_, 'a> {
    /// Holds each item to its slice, and then to the sliced element.
    #[inline(never)]
    pub(super) fn sliced(
        &mut self,
        place: &Place<'_, 'a>,
        field: &'static FieldInfo,
        element: &'a ElementRules,
    ) {
        let Some(slicing) = &element.slicing else {
            return;
        };
        let count = place.node.field(field.index).count();
        self.sort(
            FieldValues { place, field },
            &mut (0..count),
            slicing,
            Some(element),
            0,
        );
    }

    /// `unsure` items may be in the sliced slice as well.
    fn sort(
        &mut self,
        list: FieldValues<'_, 'a>,
        items: &mut dyn Iterator<Item = usize>,
        slicing: &'a Slicing,
        shared: Option<&'a ElementRules>,
        unsure: usize,
    ) {
        let (blank, count) = (SliceCount { sure: 0, unsure }, slicing.slices.len());
        let (mut few, mut many) = ([blank; 12], Vec::new());
        let tallies = few.get_mut(..count).unwrap_or_else(|| {
            many.resize(count, blank);
            &mut many
        });
        let mut sorting = Sorting::new(slicing, tallies);
        let is_outermost = self.reported.is_none();
        for index in items {
            let Some(item) = list.item(index).filter(|_| !self.has_failed()) else {
                continue;
            };
            let home = self.home(&item, &mut sorting);
            self.order(list, &item, home, &mut sorting);
            let outer = self.slice;
            if let SliceMatch::Slice(at) = home
                && let Some(slice) = slicing.slices.get(at)
            {
                self.slice = slice.slice.as_deref();
                self.reported.get_or_insert_default();
                self.item(&item, slice);
                self.slice = outer;
                if slice.slicing.is_some() {
                    sorting.members.push((at, index));
                }
            }
            if let Some(shared) = shared {
                self.item(&item, shared);
            }
            // An item in a slice that is sliced again will be looked at once more.
            if is_outermost && sorting.members.is_empty() {
                self.reported = None;
            }
        }
        for (at, (slice, tally)) in slicing.slices.iter().zip(&*sorting.tallies).enumerate() {
            if tally.sure > slice.max as usize || tally.sure + tally.unsure < slice.min as usize {
                self.wrong_tally(list, &sorting, at, tally.sure);
            }
            if let Some(inner) = &slice.slicing {
                self.sort(list, &mut sorting.members(at), inner, None, tally.unsure);
            }
        }
        if is_outermost {
            self.reported = None;
        }
    }

    #[inline(never)]
    fn home(&mut self, item: &Place<'_, 'a>, sorting: &mut Sorting<'_, 'a>) -> SliceMatch {
        let slicing = sorting.slicing;
        let by_position = slicing
            .discriminators
            .iter()
            .any(|discriminator| discriminator.by == By::Position);
        let mut position = sorting.sorted;
        sorting.sorted += 1;
        let (mut found, mut doubts) = (None, Vec::new());
        for (at, slice) in slicing
            .slices
            .iter()
            .enumerate()
            .filter(|(_, slice)| !slice.is_default())
        {
            if by_position && position >= slice.max as usize {
                position -= slice.max as usize;
                continue;
            }
            match (self.is_in(item, slicing, slice), found) {
                (Verdict::No, _) => {}
                (Verdict::Unknown(reason), _) => doubts.push((at, reason)),
                (Verdict::Yes, None) => found = Some((at, slice)),
                (Verdict::Yes, Some((_, first))) => {
                    self.error(item, rule::SLICING, None, || {
                        format!(
                            "fits both the slices {} and {}, and may be in only one",
                            name(first),
                            name(slice)
                        )
                    });
                    sorting.doubt(at);
                }
            }
            if by_position || (found.is_some() && slicing.discriminators.is_empty()) {
                break;
            }
        }
        let default = || slicing.slices.iter().position(ElementRules::is_default);
        if found.is_none() && self.walk.has_unread(item) {
            // What was unreadable may be what puts it in a slice.
            sorting
                .tallies
                .iter_mut()
                .for_each(|tally| tally.unsure += 1);
            return SliceMatch::Unknown;
        }
        if let (None, Some((at, reason))) = (found, doubts.first()) {
            let slice = slicing.slices.get(*at).map_or("", name);
            let others = if doubts.len() > 1 { " and others" } else { "" };
            self.unchecked(item, &["the slice ", slice, others].concat(), reason);
            for at in doubts.iter().map(|(at, _)| *at).chain(default()) {
                sorting.doubt(at);
            }
            return SliceMatch::Unknown;
        }
        let Some(at) = found.map(|(at, _)| at).or_else(default) else {
            return SliceMatch::None;
        };
        if let Some(tally) = sorting.tallies.get_mut(at) {
            tally.sure += 1;
        }
        SliceMatch::Slice(at)
    }

    #[inline(never)]
    fn order(
        &mut self,
        list: FieldValues<'_, 'a>,
        item: &Place<'_, 'a>,
        home: SliceMatch,
        sorting: &mut Sorting<'_, 'a>,
    ) {
        let Slicing {
            slices,
            ordered,
            rules,
            ..
        } = sorting.slicing;
        let named = |at: usize| slices.get(at).map_or("", name);
        match home {
            SliceMatch::None if *rules == SlicingRules::Closed => {
                self.error(item, rule::SLICING, None, || {
                    let names: Vec<&str> = slices
                        .iter()
                        .filter(|slice| slice.max > 0)
                        .map(name)
                        .collect();
                    match names.as_slice() {
                        [] => "is not allowed".to_owned(),
                        _ => format!(
                            "is in no slice, and must be in one of: {}",
                            names.join(" | ")
                        ),
                    }
                })
            }
            SliceMatch::None => sorting.strayed = sorting.strayed.or(Some(item.index())),
            SliceMatch::Slice(at) => {
                if *ordered && at < sorting.latest {
                    self.error(item, rule::SLICING, None, || {
                        format!(
                            "is in the slice {}, which must come before {}",
                            named(at),
                            named(sorting.latest)
                        )
                    });
                }
                sorting.latest = sorting.latest.max(at);
                if let Some(stray) = sorting
                    .strayed
                    .take()
                    .filter(|_| *rules == SlicingRules::OpenAtEnd)
                    .and_then(|index| list.item(index))
                {
                    self.error(&stray, rule::SLICING, None, || {
                        format!(
                            "is in no slice, and must come after the slice {}",
                            named(at)
                        )
                    });
                }
            }
            SliceMatch::Unknown => {}
        }
    }

    #[cold]
    fn wrong_tally(
        &mut self,
        list: FieldValues<'_, 'a>,
        sorting: &Sorting<'_, 'a>,
        at: usize,
        count: usize,
    ) {
        let Some(slice) = sorting.slicing.slices.get(at) else {
            return;
        };
        let (ElementRules { min, max, .. }, name) = (slice, name(slice));
        let outer = self.slice.replace(name);
        let items = if count == 1 { "item" } else { "items" };
        if count > *max as usize {
            let limit = if *max == 0 {
                "none".to_owned()
            } else {
                format!("at most {max}")
            };
            self.error(list.at(), rule::CARDINALITY, None, || {
                format!("has {count} {items} in the slice {name}, and may have {limit}")
            });
        } else if count > 0 {
            self.error(list.at(), rule::CARDINALITY, None, || {
                format!("has {count} {items} in the slice {name}, and must have at least {min}")
            });
        } else if list.place.node.field(list.field.index).count() > 0
            || !self.walk.is_unread(list.place, list.field.name)
        {
            let amount = if *min == 1 {
                "an item".to_owned()
            } else {
                format!("{min} items")
            };
            self.error(list.at(), rule::REQUIRED, None, || {
                format!("needs {amount} in the slice {name}{}", hint(slice))
            });
        }
        self.slice = outer;
    }
}

/// Where one value of a sliced element belongs.
#[derive(Clone, Copy, Default)]
pub struct Sorted {
    pub slice: Option<&'static str>,
    /// Whether it may be in another slice, and that cannot be told.
    pub is_doubtful: bool,
}

/// The slice that each value of an element is in.
pub(crate) fn slices_of(
    profile: &'static Profile,
    field: &'static FieldInfo,
    parent: Node<'_>,
) -> Vec<Sorted> {
    let in_none = || vec![Sorted::default(); parent.field(field.index).count()];
    let slicing = || {
        profile
            .rules(Lookup::NONE)
            .ok()?
            .root
            .child(field.name)?
            .slicing
            .as_deref()
    };
    let Some(slicing) = slicing() else {
        return in_none();
    };
    crate::validate::with_walk(parent, |walk, place| {
        let mut check = ProfileCheck::new(walk);
        check.profile = profile.label();
        let list = FieldValues { place, field };
        let mut names = in_none();
        let mut pending: Vec<(&'static Slicing, Vec<usize>)> =
            vec![(slicing, (0..names.len()).collect())];
        while let Some((slicing, items)) = pending.pop() {
            let mut tallies = vec![SliceCount::default(); slicing.slices.len()];
            let mut sorting = Sorting::new(slicing, &mut tallies);
            for item in items.into_iter().filter_map(|index| list.item(index)) {
                match (check.home(&item, &mut sorting), names.get_mut(item.index())) {
                    (SliceMatch::Slice(at), Some(sorted)) => {
                        sorted.slice = slicing
                            .slices
                            .get(at)
                            .and_then(|slice| slice.slice.as_deref());
                        sorting.members.push((at, item.index()));
                    }
                    (SliceMatch::Unknown, Some(sorted)) => sorted.is_doubtful = true,
                    _ => {}
                }
            }
            for (at, inner) in slicing
                .slices
                .iter()
                .enumerate()
                .filter_map(|(at, slice)| Some((at, slice.slicing.as_deref()?)))
            {
                pending.push((inner, sorting.members(at).collect()));
            }
        }
        names
    })
    .unwrap_or_else(in_none)
}
