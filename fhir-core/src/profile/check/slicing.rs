//! Sorting a list's items into slices, and the rules about how many are in each and in what order.

use std::borrow::Cow;

use super::{At, CARDINALITY, Check, REQUIRED, SLICING, Verdict};
use crate::node::Node;
use crate::profile::Profile;
use crate::profile::derived::{By, SlicingRules};
use crate::profile::discriminator::{Criterion, Expect, Gap, PathStep, selector};
use crate::profile::rules::{Element, Slicing};
use crate::table::FieldInfo;
use crate::validate::Place;

#[derive(Clone, Copy, PartialEq)]
enum Home {
    Slice(usize),
    None,
    /// It may be in a slice, but that cannot be told.
    Unknown,
}

/// The values of one field.
#[derive(Clone, Copy)]
struct List<'p, 'a> {
    place: &'p Place<'p, 'a>,
    field: &'static FieldInfo,
}

impl<'p, 'a> List<'p, 'a> {
    fn item(self, index: usize) -> Option<Place<'p, 'a>> {
        Some(self.place.child(
            self.field.index,
            index,
            self.place.node.field(self.field.index).get(index)?,
        ))
    }

    fn at(self) -> At<'p, 'a> {
        At(self.place, Some(self.field))
    }
}

/// How many items are in a slice, and how many more may be.
#[derive(Clone, Copy, Default)]
struct Tally {
    sure: usize,
    unsure: usize,
}

/// The work of one slicing on one list.
struct Sorting<'a> {
    slicing: &'a Slicing,
    tallies: Vec<Tally>,
    /// The selectors that took a look into other profiles, by slice.
    selectors: Vec<(usize, Result<Vec<Criterion>, Cow<'static, str>>)>,
    /// The indices of the items in each slice that is sliced again.
    members: Vec<(usize, usize)>,
    /// The last slice that an item was in, and whether an item in none came before.
    latest: usize,
    strayed: Option<usize>,
    sorted: usize,
}

fn name(slice: &Element) -> &str {
    slice.slice.as_deref().unwrap_or_default()
}

impl<'a> Check<'_, 'a> {
    /// Holds each item to its slice, and then to the sliced element.
    #[inline(never)]
    pub(super) fn sliced(
        &mut self,
        place: &Place<'_, 'a>,
        field: &'static FieldInfo,
        element: &'a Element,
    ) {
        let Some(slicing) = &element.slicing else {
            return;
        };
        let count = place.node.field(field.index).count();
        self.sort(
            List { place, field },
            &mut (0..count),
            slicing,
            Some(element),
            0,
        );
    }

    /// `unsure` items may be in the sliced slice as well.
    fn sort(
        &mut self,
        list: List<'_, 'a>,
        items: &mut dyn Iterator<Item = usize>,
        slicing: &'a Slicing,
        shared: Option<&'a Element>,
        unsure: usize,
    ) {
        let mut sorting = self.sorting(slicing, unsure);
        for index in items {
            let Some(item) = list.item(index).filter(|_| !self.has_failed()) else {
                continue;
            };
            let home = self.home(&item, &mut sorting);
            self.order(list, &item, home, &mut sorting);
            let outer = (self.slice, self.said.is_none());
            if let Home::Slice(at) = home
                && let Some(slice) = slicing.slices.get(at)
            {
                self.slice = slice.slice.as_deref();
                self.said.get_or_insert_default();
                self.item(&item, slice);
                self.slice = outer.0;
                if slice.slicing.is_some() {
                    sorting.members.push((at, index));
                }
            }
            if let Some(shared) = shared {
                self.item(&item, shared);
            }
            if outer.1 {
                self.said = None;
            }
        }
        for (at, (slice, tally)) in slicing.slices.iter().zip(&sorting.tallies).enumerate() {
            if tally.sure > slice.max as usize || tally.sure + tally.unsure < slice.min as usize {
                self.wrong_tally(list, &sorting, at, tally.sure);
            }
            if let Some(inner) = &slice.slicing {
                let mut members = sorting
                    .members
                    .iter()
                    .filter(|(home, _)| *home == at)
                    .map(|(_, index)| *index);
                self.sort(list, &mut members, inner, None, tally.unsure);
            }
        }
    }

    #[inline(never)]
    fn sorting(&self, slicing: &'a Slicing, unsure: usize) -> Sorting<'a> {
        let tallies = vec![Tally { sure: 0, unsure }; slicing.slices.len()];
        Sorting {
            slicing,
            tallies,
            selectors: Vec::new(),
            members: Vec::new(),
            latest: 0,
            strayed: None,
            sorted: 0,
        }
    }

    /// Whether an item is in the slice at `at`.
    fn is_in(
        &mut self,
        item: &Place<'_, 'a>,
        sorting: &mut Sorting<'a>,
        at: usize,
        slice: &'a Element,
    ) -> Verdict {
        if !sorting.slicing.declared {
            return Verdict::unknown(
                "the base of the profile, which says how they are told apart, is not loaded",
            );
        }
        if let Some(selector) = &slice.plan.selector {
            return self.selects(item, slice, selector);
        }
        if !sorting.selectors.iter().any(|(known, _)| *known == at) {
            let found =
                selector(sorting.slicing, slice, Some(self.lookup)).map_err(|gap| match gap {
                    Gap::Unknown(reason) => reason.into(),
                    Gap::NeedsLookup => "a profile is not loaded".into(),
                });
            sorting.selectors.push((at, found));
        }
        match sorting.selectors.iter().find(|(known, _)| *known == at) {
            Some((_, Ok(selector))) => self.selects(item, slice, selector),
            Some((_, Err(reason))) => Verdict::Unknown(reason.clone()),
            None => Verdict::No,
        }
    }

    #[inline(never)]
    fn home(&mut self, item: &Place<'_, 'a>, sorting: &mut Sorting<'a>) -> Home {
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
            match (self.is_in(item, sorting, at, slice), found) {
                (Verdict::No, _) => {}
                (Verdict::Unknown(reason), _) => doubts.push((at, reason)),
                (Verdict::Yes, None) => found = Some((at, slice)),
                (Verdict::Yes, Some((_, first))) => {
                    self.error(item, SLICING, None, || {
                        format!(
                            "fits both the slices {} and {}, and may be in only one",
                            name(first),
                            name(slice)
                        )
                    });
                    sorting
                        .tallies
                        .iter_mut()
                        .skip(at)
                        .take(1)
                        .for_each(|tally| tally.unsure += 1);
                }
            }
            if by_position || (found.is_some() && slicing.discriminators.is_empty()) {
                break;
            }
        }
        let default = || slicing.slices.iter().position(Element::is_default);
        if found.is_none() && self.walk.is_damaged(item) {
            // What was unreadable may be what puts it in a slice.
            sorting
                .tallies
                .iter_mut()
                .for_each(|tally| tally.unsure += 1);
            return Home::Unknown;
        }
        if let (None, Some((at, reason))) = (found, doubts.first()) {
            let slice = slicing.slices.get(*at).map_or("", name);
            let others = if doubts.len() > 1 { " and others" } else { "" };
            self.unchecked(item.into(), &["the slice ", slice, others].concat(), reason);
            for at in doubts.iter().map(|(at, _)| *at).chain(default()) {
                sorting
                    .tallies
                    .iter_mut()
                    .skip(at)
                    .take(1)
                    .for_each(|tally| tally.unsure += 1);
            }
            return Home::Unknown;
        }
        let Some(at) = found.map(|(at, _)| at).or_else(default) else {
            return Home::None;
        };
        sorting
            .tallies
            .iter_mut()
            .skip(at)
            .take(1)
            .for_each(|tally| tally.sure += 1);
        Home::Slice(at)
    }

    #[inline(never)]
    fn order(
        &mut self,
        list: List<'_, 'a>,
        item: &Place<'_, 'a>,
        home: Home,
        sorting: &mut Sorting<'a>,
    ) {
        let Slicing {
            slices,
            ordered,
            rules,
            ..
        } = sorting.slicing;
        let named = |at: usize| slices.get(at).map_or("", name);
        match home {
            Home::None if *rules == SlicingRules::Closed => self.error(item, SLICING, None, || {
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
            }),
            Home::None => sorting.strayed = sorting.strayed.or(Some(item.index())),
            Home::Slice(at) => {
                if *ordered && at < sorting.latest {
                    self.error(item, SLICING, None, || {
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
                    self.error(&stray, SLICING, None, || {
                        format!(
                            "is in no slice, and must come after the slice {}",
                            named(at)
                        )
                    });
                }
            }
            Home::Unknown => {}
        }
    }

    #[cold]
    fn wrong_tally(&mut self, list: List<'_, 'a>, sorting: &Sorting<'a>, at: usize, count: usize) {
        let Some(slice) = sorting.slicing.slices.get(at) else {
            return;
        };
        let (Element { min, max, .. }, name) = (slice, name(slice));
        let outer = self.slice.replace(name);
        let items = if count == 1 { "item" } else { "items" };
        if count > *max as usize {
            let limit = if *max == 0 {
                "none".to_owned()
            } else {
                format!("at most {max}")
            };
            self.error(list.at(), CARDINALITY, None, || {
                format!("has {count} {items} in the slice {name}, and may have {limit}")
            });
        } else if count > 0 {
            self.error(list.at(), CARDINALITY, None, || {
                format!("has {count} {items} in the slice {name}, and must have at least {min}")
            });
        } else if list.place.node.field(list.field.index).count() > 0
            || !self.walk.is_unreadable(list.place, list.field.index)
        {
            let amount = if *min == 1 {
                "an item".to_owned()
            } else {
                format!("{min} items")
            };
            self.error(list.at(), REQUIRED, None, || {
                format!("needs {amount} in the slice {name}{}", hint(slice))
            });
        }
        self.slice = outer;
    }
}

/// What would put an item in a slice, where that is simply said.
fn hint(slice: &Element) -> String {
    fn expected(expect: &Expect) -> Option<String> {
        match expect {
            Expect::Fixed(value) | Expect::Pattern(value) => Some(value.shown()),
            Expect::Text(text) => Some(format!("\"{text}\"")),
            Expect::Binding(binding) if !binding.url.is_empty() => {
                Some(format!("in {}", binding.url))
            }
            Expect::All(all) => expected(all.first()?),
            _ => None,
        }
    }
    let describe = |criterion: &Criterion| {
        let names = criterion.steps.iter().map(|step| match step {
            PathStep::Member(name) => Some(name.as_str()),
            _ => None,
        });
        let path = names.collect::<Option<Vec<_>>>()?.join(".");
        Some(
            format!("{path} {}", expected(&criterion.expect)?)
                .trim_start()
                .to_owned(),
        )
    };
    let parts: Vec<String> = slice
        .plan
        .selector
        .iter()
        .flatten()
        .filter_map(describe)
        .collect();
    if parts.is_empty() {
        String::new()
    } else {
        format!(", with {}", parts.join(" and "))
    }
}

/// The slice that each value of an element is in.
pub(in crate::profile) fn slices_of(
    profile: &'static Profile,
    element: &'static Element,
    parent: Node<'_>,
) -> Vec<Option<&'static str>> {
    let in_none = || parent.all(element.name()).map(|_| None).collect();
    let (Some(slicing), Some(field)) = (&element.slicing, parent.ty().field(element.name())) else {
        return in_none();
    };
    crate::validate::with_walk(parent, |walk, place| {
        let mut check = Check::new(walk);
        check.profile = profile.label();
        let list = List { place, field };
        let mut names = vec![None; parent.field(field.index).count()];
        let mut pending: Vec<(&'static Slicing, Vec<usize>)> =
            vec![(slicing, (0..names.len()).collect())];
        while let Some((slicing, items)) = pending.pop() {
            let mut sorting = check.sorting(slicing, 0);
            for item in items.into_iter().filter_map(|index| list.item(index)) {
                if let (Home::Slice(at), Some(name)) =
                    (check.home(&item, &mut sorting), names.get_mut(item.index()))
                {
                    *name = slicing
                        .slices
                        .get(at)
                        .and_then(|slice| slice.slice.as_deref());
                    sorting.members.push((at, item.index()));
                }
            }
            for (at, inner) in slicing
                .slices
                .iter()
                .enumerate()
                .filter_map(|(at, slice)| Some((at, slice.slicing.as_deref()?)))
            {
                pending.push((
                    inner,
                    sorting
                        .members
                        .iter()
                        .filter(|(home, _)| *home == at)
                        .map(|(_, index)| *index)
                        .collect(),
                ));
            }
        }
        names
    })
    .unwrap_or_else(in_none)
}
