//! From the fields of a profile's struct to a value of the base.

use std::collections::{BTreeMap, VecDeque};

use super::holder::Holder;
use super::narrows::{Part, add};
use super::rest::Rest;
use super::view::{Home, OTHERS, View};
use crate::node::{Field, NodeMut};

pub struct Writer<'a, 'r> {
    view: &'static View,
    target: NodeMut<'a>,
    /// The field and the home of each item that a member has added to a list.
    added: Vec<(usize, Home)>,
    recorded: &'r [(usize, Vec<Home>)],
}

impl<'a, 'r> Writer<'a, 'r> {
    pub fn new(view: &'static View, target: NodeMut<'a>) -> Self {
        Self {
            view,
            target,
            added: Vec::new(),
            recorded: &[],
        }
    }

    /// This comes first, so that a member's value replaces one that was put in `rest`.
    pub fn rest<B, W>(&mut self, part: &Part<B, W>, rest: &'r Rest<B>) {
        (part.write)(rest, self.target.reborrow());
        self.recorded = Rest::order(rest);
    }

    /// Writes the struct's field at `index`.
    pub fn put<F: Holder<T>, T, W>(&mut self, index: usize, part: &Part<T, W>, field: &F) {
        field.each(&mut |value| {
            if let Some(blank) = self.blank(index, (part.type_name)(value)) {
                (part.write)(value, blank);
            }
        });
    }

    fn blank(&mut self, index: usize, type_name: &str) -> Option<NodeMut<'_>> {
        let member = &self.view.members()[index];
        let mut item = add(self.target.reborrow(), member.field, type_name)?;
        if member.field.repeats() {
            self.added.push((member.field.index, member.home));
        }
        let Some(url) = member.wrapper else {
            return Some(item);
        };
        item.named("url")?.add(0).set_text(url);
        add(item, member.held_field(), type_name)
    }

    pub fn finish(mut self) {
        if let (Some(url), Some(field)) =
            (self.view.statement.extension_url, self.target.named("url"))
        {
            field.add(0).set_text(url);
        }
        self.added.sort_by_key(|(field, _)| *field);
        for added in self.added.chunk_by(|a, b| a.0 == b.0) {
            let index = added[0].0;
            let recorded = self.recorded.iter().find(|(field, _)| *field == index);
            if let Some(list) = self.target.field(index).filter(|list| list.count() > 1) {
                let homes: Vec<Home> = added.iter().map(|(_, home)| *home).collect();
                let order = arranged(
                    list.count() - homes.len(),
                    &homes,
                    recorded.map_or(&[], |(_, homes)| homes),
                );
                permute(list, &order);
            }
        }
    }
}

/// The indices of a list's items in the order to write them. The list has `kept` items from `rest`, then `added`.
///
/// Items take the places that were recorded for their home. A new one follows the last of its home,
/// or else comes before the first of a later home, which keeps ordered slices in order.
fn arranged(kept: usize, added: &[Home], recorded: &[Home]) -> Vec<usize> {
    let mut waiting: BTreeMap<Home, VecDeque<usize>> = BTreeMap::new();
    for (at, home) in added.iter().enumerate() {
        waiting.entry(*home).or_default().push_back(kept + at);
    }
    waiting.entry(OTHERS).or_default().extend(0..kept);
    let next = |home: &Home| Some((*home, waiting.get_mut(home)?.pop_front()?));
    let mut order: Vec<(Home, usize)> = recorded.iter().filter_map(next).collect();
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
