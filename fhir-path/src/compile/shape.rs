//! What is known about a collection before it is evaluated.

use crate::{System, Type};

/// A set of System types.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Systems(u16);

impl Systems {
    /// No type.
    pub const NONE: Self = Self(0);
    /// The types from `String` to `Time`.
    pub(super) const SCALARS: Self = Self((1 << System::Quantity as u16) - 2);

    /// The set of one type.
    pub const fn of(system: System) -> Self {
        Self(1 << system as u16)
    }

    /// The types of both sets.
    #[must_use]
    pub const fn or(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }

    /// Whether both sets have some type in common.
    pub fn meets(self, other: Self) -> bool {
        self.0 & other.0 != 0
    }

    /// Whether `other` has each of these types.
    pub fn is_within(self, other: Self) -> bool {
        self.0 & !other.0 == 0
    }

    /// Whether `system` is one of these types.
    pub fn has(self, system: System) -> bool {
        self.meets(Self::of(system))
    }

    pub(super) fn without(self, other: Self) -> Self {
        Self(self.0 & !other.0)
    }
}

/// What a collection may hold.
#[derive(Debug, Clone, PartialEq)]
pub struct Shape<T> {
    /// The types that its nodes may have.
    pub nodes: Vec<T>,
    /// The types of the computed values that it may hold, which have no elements.
    pub values: Systems,
    /// Whether it may hold anything at all.
    pub open: bool,
}

impl<T: Type> Shape<T> {
    /// That of a collection that is always empty.
    pub const NOTHING: Self = Self {
        nodes: Vec::new(),
        values: Systems::NONE,
        open: false,
    };

    pub(super) fn value(system: System) -> Self {
        Self::values(Systems::of(system))
    }

    pub(super) fn values(values: Systems) -> Self {
        Self {
            values,
            ..Self::NOTHING
        }
    }

    pub(super) fn boolean() -> Self {
        Self::value(System::Boolean)
    }

    /// That of a collection of which nothing is known.
    pub fn open() -> Self {
        Self {
            open: true,
            ..Self::NOTHING
        }
    }

    /// That of nodes of one type.
    pub fn of(ty: T) -> Self {
        Self {
            nodes: vec![ty],
            ..Self::NOTHING
        }
    }

    pub(super) fn add(&mut self, types: impl IntoIterator<Item = T>) {
        for ty in types {
            if !self.nodes.contains(&ty) {
                self.nodes.push(ty);
            }
        }
    }

    /// That of the items of both.
    #[must_use]
    pub fn or(mut self, other: &Self) -> Self {
        self.add(other.nodes.iter().copied());
        self.values = self.values.or(other.values);
        self.open |= other.open;
        self
    }

    /// Whether it may hold a node of a type that is not listed.
    pub fn is_open(&self) -> bool {
        self.open || self.nodes.iter().any(|ty| ty.is_open())
    }

    pub(super) fn has_values(&self) -> bool {
        self.values != Systems::NONE
    }

    /// The types of its computed values and of the values of its primitives.
    pub fn systems(&self) -> Systems {
        let primitives = self.nodes.iter().filter_map(|ty| ty.system());
        primitives.map(Systems::of).fold(self.values, Systems::or)
    }

    /// Whether it is sure to hold something other than what is wanted, if it holds anything.
    pub(super) fn excludes(&self, values: bool, wanted: impl Fn(T) -> bool) -> bool {
        let possible = values || self.is_open() || self.nodes.iter().any(|ty| wanted(*ty));
        !possible && *self != Self::NOTHING
    }

    /// The types, for a message.
    pub fn describe(&self) -> String {
        const SHOWN: usize = 4;
        let mut names: Vec<&str> = self.nodes.iter().take(SHOWN).map(|ty| ty.name()).collect();
        if self.nodes.len() > SHOWN {
            names.push("…");
        }
        match names.is_empty() {
            true => "a computed value".to_owned(),
            false => names.join(" | "),
        }
    }
}
