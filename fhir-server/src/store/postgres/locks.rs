//! The advisory locks. All processes of a format must agree on these numbers.
//!
//! A writer takes those of its claims in one order, before its transaction begins. It then sees what
//! the writer before it did, and two never wait for each other's.

use std::collections::{BTreeMap, BTreeSet};

use crate::store::Claims;

/// "FHIR" in ASCII. Its key 0 is that of the function `reserve`.
const CLASS: i32 = 0x4648_4952;

/// Held by the process that is opening the store, until its index is complete.
pub(super) const OPENING: Lock = Lock(CLASS, 1);
/// Keeps a new connection from looking at the format while another process decides on it.
pub(super) const GATE: Lock = Lock(CLASS, 2);
/// Shared by all connections of running servers.
pub(super) const USERS: Lock = Lock(CLASS, 3);
/// Held while old rows are pruned, and shared by the writers that need some of them.
pub(super) const PRUNING: Lock = Lock(CLASS, 4);

/// PostgreSQL has room for about 64 locks for each connection. Past this many of a kind, a write takes coarser ones.
const MOST: usize = 24;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Lock(i32, i32);

impl std::fmt::Display for Lock {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(f, "{}, {}", self.0, self.1)
    }
}

#[derive(Clone, Copy)]
enum Kind {
    /// Of a type. All its writers share it.
    Writing = 1,
    /// Of a type. Those who refer to its resources share it, and a deletion has it alone.
    Existence,
    /// Of a type. Conditional writes by identifier share it, and any other has it alone.
    Criteria,
    Identifier,
    Resource,
}

/// The locks of one write, and for each whether it is exclusive.
pub(super) struct Locks(BTreeMap<Lock, bool>);

impl Locks {
    pub fn of(claims: &Claims, is_exclusive: bool) -> Self {
        let mut locks = Self(BTreeMap::new());
        locks.add_types(Kind::Writing, &claims.types, is_exclusive);
        locks.add_types(Kind::Existence, &claims.targets, false);
        locks.add_types(Kind::Existence, &claims.removed, true);
        if !claims.searched.is_empty() || !claims.identifiers.is_empty() {
            locks.add_types(Kind::Criteria, &claims.types, false);
        }
        locks.add_types(Kind::Criteria, &claims.searched, true);
        for (name, value) in &claims.identifiers {
            match claims.identifiers.len() <= MOST {
                true => locks.add(Kind::Identifier, name, value, true),
                false => locks.add(Kind::Criteria, name, "", true),
            }
        }
        if claims.resources.len() <= MOST {
            for (name, id) in &claims.resources {
                locks.add(Kind::Resource, name, id, true);
            }
        }
        locks
    }

    fn add_types(&mut self, kind: Kind, types: &BTreeSet<&str>, is_exclusive: bool) {
        types
            .iter()
            .for_each(|name| self.add(kind, name, "", is_exclusive));
    }

    /// The key is FNV-1a. Two that collide only take turns needlessly.
    fn add(&mut self, kind: Kind, resource_type: &str, text: &str, is_exclusive: bool) {
        let bytes = resource_type.bytes().chain([b'/']).chain(text.bytes());
        let hash = bytes.fold(0x811c_9dc5_u32, |hash, byte| {
            (hash ^ u32::from(byte)).wrapping_mul(0x0100_0193)
        });
        let lock = Lock(CLASS + kind as i32, (hash >> 1) as i32);
        *self.0.entry(lock).or_default() |= is_exclusive;
    }

    fn select(&self, verb: &str) -> String {
        let call = |(lock, is_exclusive): (&Lock, &bool)| {
            let mode = if *is_exclusive { "" } else { "_shared" };
            format!("pg_advisory_{verb}{mode}({lock})")
        };
        format!(
            "SELECT {}",
            Vec::from_iter(self.0.iter().map(call)).join(", ")
        )
    }

    pub fn take(&self) -> String {
        self.select("lock")
    }

    pub fn release(&self) -> String {
        self.select("unlock")
    }
}
