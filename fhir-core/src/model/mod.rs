//! Typed values and their description: tables, nodes, primitives and releases.

mod boxed;
mod caches;
mod construct;
pub mod node;
mod other;
mod outcome;
mod parts;
mod primitive;
mod release;
mod table;
pub mod untyped;

pub use boxed::Boxed;
pub use construct::*;
pub use node::*;
pub(crate) use other::OTHER;
pub use other::OtherResource;
pub use parts::{NoPart, PartOf, Parts, parts_of};
pub use primitive::*;
pub use release::*;
pub use table::*;
