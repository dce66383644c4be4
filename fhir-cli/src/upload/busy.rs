//! What the entries that are on their way may touch, so that a later write to the same resource waits for them.

use std::collections::HashMap;

use super::entry::{Entry, Intent};

#[derive(Clone, PartialEq, Eq, Hash)]
pub enum Claim {
    Target(String),
    /// Criteria may find any resource of their type, so the two ways of writing one type take turns.
    Type {
        name: String,
        by_criteria: bool,
    },
}

impl Claim {
    pub fn of(entry: &Entry) -> impl Iterator<Item = Self> + use<> {
        let name = entry.target.split(['/', '?']).next().unwrap_or_default();
        let of_type = (entry.intent != Intent::Read).then(|| Self::Type {
            name: name.to_owned(),
            by_criteria: entry.target.contains('?'),
        });
        of_type
            .into_iter()
            .chain([Self::Target(entry.target.clone())])
    }

    /// The claim that this one must wait for.
    fn rival(self) -> Self {
        match self {
            Self::Type { name, by_criteria } => Self::Type {
                name,
                by_criteria: !by_criteria,
            },
            target => target,
        }
    }
}

/// How many entries hold each claim.
#[derive(Default)]
pub struct Busy(HashMap<Claim, usize>);

impl Busy {
    pub fn holds_up(&self, entry: &Entry) -> bool {
        Claim::of(entry).any(|claim| self.0.contains_key(&claim.rival()))
    }

    pub fn add(&mut self, claim: Claim) {
        *self.0.entry(claim).or_default() += 1;
    }

    pub fn remove(&mut self, claim: &Claim) {
        match self.0.get_mut(claim) {
            Some(holders @ 2..) => *holders -= 1,
            _ => drop(self.0.remove(claim)),
        }
    }
}
