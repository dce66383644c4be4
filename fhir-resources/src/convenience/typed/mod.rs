//! The conveniences that name the types of `release`.

mod bundle;
mod coding;
mod datatypes;
mod extension;
#[cfg(engine)]
mod parameters;
mod reference;
mod resource;
#[cfg(feature = "search")]
mod search;
mod transaction;

use super::{Marker, release};
