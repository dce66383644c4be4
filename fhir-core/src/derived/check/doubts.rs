//! Mistakes that make a profile unusable and that compile with a warning.
//!
//! Each check says only what is sure. The profile's first use finds the rest.

use super::outline::Outline;
use super::root::Summary;
use super::text::{after, alike, cut, has_item, same};
use crate::derived::literal::Literal;
use crate::derived::narrows::{Narrows, Part};
use crate::derived::statement::{Constraint, FieldRow};
use crate::profile::By;

/// What a slice states at its list's discriminators.
#[derive(Clone, Copy)]
pub enum Mark {
    Nothing,
    /// A hash of the values.
    Values(u64),
    Unknown,
}

impl Mark {
    const fn and(self, other: Self) -> Self {
        match (self, other) {
            (Self::Nothing, mark) | (mark, Self::Nothing) => mark,
            (Self::Values(a), Self::Values(b)) => Self::Values(a.wrapping_add(b)),
            _ => Self::Unknown,
        }
    }

    /// 0 if nothing is known to be wrong, 1 if it states nothing, and from 2 the earlier slice that has the same items.
    pub const fn fault(self, earlier: &[Self]) -> usize {
        let mut index = 0;
        while index < earlier.len() {
            if let (Self::Values(ours), Self::Values(theirs)) = (self, earlier[index])
                && ours == theirs
            {
                return index + 2;
            }
            index += 1;
        }
        matches!(self, Self::Nothing) as usize
    }
}

impl Summary {
    /// The mark of the slice `key` of `list`, whose items are held as `T`.
    pub const fn mark<T: Narrows, W>(&self, list: &str, key: &str, _: &Part<T, W>) -> Mark {
        let (mut mark, mut by) = (Mark::Nothing, self.discriminators(list));
        if by.is_empty() {
            return Mark::Unknown;
        }
        while let [(kind, path), others @ ..] = by {
            let first = cut(path, b'.').0;
            if !matches!(kind, By::Value | By::Pattern) || !cut(path, b'(').1.is_empty() {
                return Mark::Unknown;
            }
            let held = T::OUTLINE.profile;
            mark = mark.and(self.stated(key, first, held));
            if !matches!(self.stated(list, first, ""), Mark::Nothing) {
                return Mark::Unknown;
            }
            if let Some(own) = T::OWN {
                mark = mark.and(own.stated("", first, ""));
                // It prohibits what it has no field for, and that tells items apart.
                if own.root.is_closed && !has_row(own.rows, first) {
                    return Mark::Unknown;
                }
            }
            by = others;
        }
        mark
    }

    const fn discriminators(&self, list: &str) -> &'static [(By, &'static str)] {
        let mut rows = self.rows;
        while let [row, others @ ..] = rows {
            let mut constraints = if same(row.key, list) {
                row.constraints
            } else {
                &[]
            };
            while let [constraint, others @ ..] = constraints {
                if let Constraint::Slicing(by @ [_, ..], ..) = constraint {
                    return by;
                }
                constraints = others;
            }
            rows = others;
        }
        match self.root.parent {
            Some(parent) => parent.discriminators(list),
            None => &[],
        }
    }

    /// What this and its parents state at `key` itself, and at or below its child `first`. The profile `held` is looked into elsewhere.
    const fn stated(&self, key: &str, first: &str, held: &str) -> Mark {
        let mut mark = match self.root.parent {
            _ if self.root.has_parent_url => return Mark::Unknown,
            Some(parent) => parent.stated(key, first, held),
            None => Mark::Nothing,
        };
        let mut rows = self.rows;
        while let [row, others @ ..] = rows {
            let below = match after(row.key, key) {
                Some(rest) if key.is_empty() || rest.is_empty() => Some(rest),
                Some(rest) => after(rest, "."),
                None => None,
            };
            if let Some(below) = below
                && (below.is_empty() || same(first, "$this") || may_be(below, first))
            {
                mark = mark.and(mark_of(
                    row.constraints,
                    below,
                    if below.is_empty() { held } else { "" },
                ));
            }
            rows = others;
        }
        mark
    }

    /// Whether an earlier row or a parent gives a value that is sure to differ from that of the row at `index`.
    pub const fn is_contradicted(&self, index: usize) -> bool {
        let (key, mut constraints) = (self.rows[index].key, self.rows[index].constraints);
        while let [ours, others @ ..] = constraints {
            if matches!(ours, Constraint::Fixed(_) | Constraint::Pattern(_)) {
                return self.contradicts(key, ours, index);
            }
            constraints = others;
        }
        false
    }

    const fn contradicts(&self, key: &str, ours: &Constraint, rows_before: usize) -> bool {
        let mut index = 0;
        while index < rows_before && index < self.rows.len() {
            let row = &self.rows[index];
            let mut constraints = if same(row.key, key) {
                row.constraints
            } else {
                &[]
            };
            while let [theirs, others @ ..] = constraints {
                if differ(ours, theirs) || differ(theirs, ours) {
                    return true;
                }
                constraints = others;
            }
            index += 1;
        }
        match (self.root.parent, ours) {
            // To change a parent's text is an error.
            (_, Constraint::Fixed(Literal::Text(_)) | Constraint::Pattern(Literal::Text(_)))
            | (None, _) => false,
            (Some(parent), _) => parent.contradicts(key, ours, usize::MAX),
        }
    }
}

/// Whether a key starts with the element that FHIRPath calls `name`, which may be a choice's JSON key.
const fn may_be(key: &str, name: &str) -> bool {
    let step = cut(cut(cut(key, b'.').0, b':').0, b'(').0;
    alike(step, name) || after(name, step).is_some()
}

const fn has_row(mut rows: &[FieldRow], name: &str) -> bool {
    while let [row, others @ ..] = rows {
        if alike(row.key, name) {
            return true;
        }
        rows = others;
    }
    false
}

const fn mark_of(mut constraints: &[Constraint], key: &str, held: &str) -> Mark {
    let (mut mark, place) = (Mark::Nothing, hash(0xcbf2_9ce4_8422_2325, key));
    while let [constraint, others @ ..] = constraints {
        mark = mark.and(match constraint {
            Constraint::Fixed(value) => mark_of_value(hash(place, "fixed"), value),
            Constraint::Pattern(value) => mark_of_value(place, value),
            Constraint::Holds(ty, _) if same(ty.outline.profile, held) && !held.is_empty() => {
                Mark::Nothing
            }
            // A value beside it tells items apart more closely than a code's own binding does.
            Constraint::Holds(ty, _) if ty.outline.profile.is_empty() => {
                match ty.outline.codes.is_empty() || has_value(constraints) {
                    true => Mark::Nothing,
                    false => Mark::Unknown,
                }
            }
            Constraint::Holds(..)
            | Constraint::Types(_)
            | Constraint::Extension(_)
            | Constraint::Max(0)
            | Constraint::Binding { .. }
            | Constraint::Profile(_) => Mark::Unknown,
            _ => Mark::Nothing,
        });
        constraints = others;
    }
    mark
}

const fn has_value(mut constraints: &[Constraint]) -> bool {
    while let [constraint, others @ ..] = constraints {
        if matches!(constraint, Constraint::Fixed(_) | Constraint::Pattern(_)) {
            return true;
        }
        constraints = others;
    }
    false
}

const fn mark_of_value(seed: u64, value: &Literal) -> Mark {
    Mark::Values(match *value {
        Literal::Text(text) | Literal::Number(text) | Literal::Json(text) => hash(seed, text),
        Literal::Boolean(value) => hash(seed, if value { "true" } else { "false" }),
        Literal::Coding {
            system,
            code,
            display,
        } => hash(hash(hash(seed, system), code), display),
        Literal::Quantity { value, code } => hash(hash(seed, value), code),
        Literal::Made(..) => return Mark::Unknown,
    })
}

/// FNV-1a, with an end mark.
const fn hash(mut state: u64, text: &str) -> u64 {
    const PRIME: u64 = 0x0100_0000_01b3;
    let mut bytes = text.as_bytes();
    while let [byte, others @ ..] = bytes {
        (state, bytes) = ((state ^ *byte as u64).wrapping_mul(PRIME), others);
    }
    (state ^ 0xff).wrapping_mul(PRIME)
}

/// Two patterns of codings can both hold for a CodeableConcept, so codings differ only where one is fixed.
const fn differ(a: &Constraint, b: &Constraint) -> bool {
    let (is_fixed, a, b) = match (a, b) {
        (Constraint::Fixed(a), Constraint::Fixed(b) | Constraint::Pattern(b)) => (true, a, b),
        (Constraint::Pattern(a), Constraint::Pattern(b)) => (false, a, b),
        _ => return false,
    };
    match (*a, *b) {
        (Literal::Text(a), Literal::Text(b)) => !same(a, b),
        (Literal::Boolean(a), Literal::Boolean(b)) => a != b,
        (Literal::Number(a), Literal::Number(b)) => {
            matches!((i128::from_str_radix(a, 10), i128::from_str_radix(b, 10)), (Ok(a), Ok(b)) if a != b)
        }
        (Literal::Quantity { code: a, .. }, Literal::Quantity { code: b, .. }) => !same(a, b),
        (
            Literal::Coding { system, code, .. },
            Literal::Coding {
                system: other_system,
                code: other_code,
                ..
            },
        ) => is_fixed && !(same(system, other_system) && same(code, other_code)),
        _ => false,
    }
}

impl Outline {
    /// The place, from 1, of the first of these lists of type names that has this type. Otherwise 0.
    pub const fn among(self, lists: &[&str]) -> usize {
        let mut index = 0;
        while index < lists.len() {
            if has_item(lists[index], b' ', self.name) {
                return index + 1;
            }
            index += 1;
        }
        0
    }
}
