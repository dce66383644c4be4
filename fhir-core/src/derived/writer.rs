//! From the fields of a profile's struct to a value of the base.

use std::collections::{BTreeMap, VecDeque};

use super::holder::Holder;
use super::issue::{ConversionIssue, ConversionIssues};
use super::narrows::{Part, add};
use super::rest::Rest;
use super::view::{MemberIndex, OTHERS, Placed, View};
use crate::model::{Field, FieldInfo, NodeMut};

pub struct Writer<'a, 'r> {
    view: &'static View,
    target: NodeMut<'a>,
    /// Each value that a member has added to a list, or that has issues.
    added: Vec<Added>,
    recorded: &'r [(usize, Vec<MemberIndex>)],
    ids: &'r [(MemberIndex, usize, String)],
    /// Whether to look for what the struct says and the base's value does not.
    audit: bool,
}

struct Added {
    member: &'static Placed,
    /// The issues that were found within the value.
    issues: ConversionIssues,
}

impl<'a, 'r> Writer<'a, 'r> {
    pub fn new(view: &'static View, target: NodeMut<'a>, audit: bool) -> Self {
        Self {
            view,
            target,
            added: Vec::new(),
            recorded: &[],
            ids: &[],
            audit,
        }
    }

    /// This comes first, so that a member's value replaces one that was put in `rest`.
    pub fn rest<B, W>(&mut self, part: &Part<B, W>, rest: &'r Rest<B>) {
        (part.write)(rest, self.target.reborrow(), false);
        (self.recorded, self.ids) = (Rest::order(rest), Rest::ids(rest));
    }

    /// Writes the struct's field at `index`.
    pub fn put<F: Holder<T>, T, W>(&mut self, index: usize, part: &Part<T, W>, field: &F) {
        let (audit, mut places) = (self.audit, 0..);
        field.each(&mut |value| {
            self.put_value(index, places.next(), (part.type_name)(value), &|blank| {
                (part.write)(value, blank, audit)
            });
        });
    }

    fn put_value(
        &mut self,
        index: usize,
        place: Option<usize>,
        type_name: &str,
        write: &dyn Fn(NodeMut<'_>) -> ConversionIssues,
    ) -> Option<()> {
        let member = &self.view.members()[index];
        let (field, was_set) = (
            member.field,
            self.target.as_node().field(member.field.index).count() > 0,
        );
        let mut item = add(self.target.reborrow(), field, type_name)?;
        let mut issues = match member.wrapper {
            None => write(item),
            Some(url) => {
                item.set("url", url)?;
                let mut ids = self.ids.iter();
                if let Some((.., id)) =
                    ids.find(|(home, at, _)| (*home, Some(*at)) == (index, place))
                {
                    item.set("id", id)?;
                }
                let issues = write(add(item, member.held_field(), type_name)?).into_iter();
                issues
                    .map(|issue| issue.in_field(member.held_field()))
                    .collect()
            }
        };
        if self.audit && was_set && !field.repeats() {
            issues.push(ConversionIssue::new("is set twice, and the value in `rest` is not written: set only the profile's own field"));
        }
        if field.repeats() || !issues.is_empty() {
            self.added.push(Added { member, issues });
        }
        Some(())
    }

    pub fn finish(mut self) -> ConversionIssues {
        if let (Some(url), Some(field)) =
            (self.view.statement.extension_url, self.target.named("url"))
        {
            field.add(0).set_text(url);
        }
        let mut added = std::mem::take(&mut self.added);
        added.sort_by_key(|added| added.member.field.index);
        let mut issues = ConversionIssues::new();
        for added in added.chunk_by_mut(|a, b| a.member.field.index == b.member.field.index) {
            let field = added[0].member.field;
            let order = self.arrange(field, added);
            if self.audit {
                self.check(field, added, &order, &mut issues);
            }
        }
        issues
    }

    /// Puts a list's items in order. For each place, it gives the index that its item had before.
    fn arrange(&mut self, field: &FieldInfo, added: &[Added]) -> Vec<usize> {
        let Some(list) = self
            .target
            .field(field.index)
            .filter(|list| list.count() > 1)
        else {
            return vec![0];
        };
        let recorded = self
            .recorded
            .iter()
            .find(|(index, _)| *index == field.index);
        let homes: Vec<MemberIndex> = added.iter().map(|added| added.member.home).collect();
        let order = arranged(
            list.count() - homes.len(),
            &homes,
            recorded.map_or(&[], |(_, homes)| homes),
        );
        permute(list, &order);
        order
    }

    /// Gives the issues their places, and adds one for each item that is not in the slice of its field.
    fn check(
        &self,
        field: &'static FieldInfo,
        added: &mut [Added],
        order: &[usize],
        issues: &mut ConversionIssues,
    ) {
        let (node, kept) = (
            self.target.as_node(),
            order.len().saturating_sub(added.len()),
        );
        let is_sliced = added.iter().any(|added| added.member.slice.is_some());
        let sorted = match is_sliced && self.view.profile.problem().is_none() {
            true => crate::validate::slices_of(self.view.profile, field, node),
            false => Vec::new(),
        };
        for (at, (before, value)) in order.iter().zip(node.children(field.index)).enumerate() {
            let Some(Added {
                member,
                issues: own,
            }) = before
                .checked_sub(kept)
                .and_then(|index| added.get_mut(index))
            else {
                continue;
            };
            if let (Some(slice), Some(sorted)) = (member.slice, sorted.get(at))
                && !sorted.is_doubtful
                && self.view.home(field, sorted.slice) != member.home
            {
                own.push(ConversionIssue::new(format!(
                    "is held as the slice {slice}, but lacks what puts an item in that slice"
                )));
            }
            issues.extend(own.drain(..).map(|issue| issue.in_value(field, at, value)));
        }
    }
}

/// The indices of a list's items in the order to write them. The list has `kept` items from `rest`, then `added`.
///
/// Items take the places that were recorded for their home. A new one follows the last of its home,
/// or else comes before the first of a later home, which keeps ordered slices in order.
fn arranged(kept: usize, added: &[MemberIndex], recorded: &[MemberIndex]) -> Vec<usize> {
    let mut waiting: BTreeMap<MemberIndex, VecDeque<usize>> = BTreeMap::new();
    for (at, home) in added.iter().enumerate() {
        waiting.entry(*home).or_default().push_back(kept + at);
    }
    waiting.entry(OTHERS).or_default().extend(0..kept);
    let next = |home: &MemberIndex| Some((*home, waiting.get_mut(home)?.pop_front()?));
    let mut order: Vec<(MemberIndex, usize)> = recorded.iter().filter_map(next).collect();
    for (home, items) in waiting {
        let after_last = order
            .iter()
            .rposition(|(other, _)| *other == home)
            .map(|at| at + 1);
        let before_later = || order.iter().position(|(other, _)| *other > home);
        let at = after_last.or_else(before_later).unwrap_or(order.len());
        order.splice(at..at, items.into_iter().map(|item| (home, item)));
    }
    order.into_iter().map(|(_, item)| item).collect()
}

/// Moves the item at `order[i]` to `i`.
fn permute(list: &mut dyn Field, order: &[usize]) {
    let mut goals = vec![0; order.len()];
    for (goal, item) in order.iter().enumerate() {
        goals[*item] = goal;
    }
    for at in 0..goals.len() {
        while goals[at] != at {
            let goal = goals[at];
            list.swap(at, goal);
            goals.swap(at, goal);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn items_take_their_recorded_places() {
        assert_eq!(arranged(1, &[0, 1], &[1, OTHERS, 0]), [2, 0, 1]);
    }

    #[test]
    fn a_new_item_follows_its_slice_or_precedes_later_ones() {
        assert_eq!(arranged(1, &[0, 0], &[OTHERS, 0]), [0, 1, 2]);
        assert_eq!(arranged(1, &[0, 1, 2], &[0, 2, OTHERS]), [1, 2, 3, 0]);
    }
}
