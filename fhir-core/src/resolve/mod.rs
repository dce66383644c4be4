//! Where a reference leads: to a contained resource, to an entry of a Bundle, or to what a user's
//! resolver gives. Validation, FHIRPath, the methods of `Bundle` and the server's transactions all ask here.

mod contained;
mod entries;
mod facts;
mod graph;
mod index;
mod scope;
mod targets;

pub use contained::Contained;
pub use entries::{Entries, find_entry};
pub use facts::{EntryFacts, EntryShape, Method};
pub use index::{BundleIndex, EntryMatch, MatchKind};
pub use scope::Scope;
pub use targets::{Arena, Resolved, Resolver, Targets};
