//! What is known about a collection before it is evaluated.

use crate::model::Type;

#[derive(Debug, Clone, PartialEq)]
pub(super) struct Shape<T> {
    /// The types that its nodes may have.
    pub nodes: Vec<T>,
    /// Whether it may hold a computed Boolean.
    pub booleans: bool,
    /// Whether it may hold another computed value that has no elements.
    pub scalars: bool,
    /// Whether it may hold anything at all.
    pub open: bool,
}

impl<T: Type> Shape<T> {
    pub const NOTHING: Self = Self {
        nodes: Vec::new(),
        booleans: false,
        scalars: false,
        open: false,
    };

    pub fn boolean() -> Self {
        Self {
            booleans: true,
            ..Self::NOTHING
        }
    }

    pub fn scalar() -> Self {
        Self {
            scalars: true,
            ..Self::NOTHING
        }
    }

    pub fn open() -> Self {
        Self {
            open: true,
            ..Self::NOTHING
        }
    }

    pub fn of(ty: T) -> Self {
        Self {
            nodes: vec![ty],
            ..Self::NOTHING
        }
    }

    pub fn add(&mut self, types: impl IntoIterator<Item = T>) {
        for ty in types {
            if !self.nodes.contains(&ty) {
                self.nodes.push(ty);
            }
        }
    }

    pub fn or(mut self, other: &Self) -> Self {
        self.add(other.nodes.iter().copied());
        self.booleans |= other.booleans;
        self.scalars |= other.scalars;
        self.open |= other.open;
        self
    }

    /// Whether it may hold a node of a type that is not listed.
    pub fn is_open(&self) -> bool {
        self.open || self.nodes.iter().any(|ty| ty.is_open())
    }

    pub fn has_values(&self) -> bool {
        self.booleans || self.scalars
    }

    /// Whether it is sure to hold something other than what is wanted, if it holds anything.
    pub fn excludes(&self, values: bool, wanted: impl Fn(T) -> bool) -> bool {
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
