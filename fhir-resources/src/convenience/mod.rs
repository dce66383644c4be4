//! What is written by hand for the model: constructors, look-ups and views.
//!
//! The files here work on any release, through the tables. Those in `typed` name a release's
//! types, and are compiled once for each.

#![allow(clippy::duplicate_mod, reason = "one source serves every release")]

mod as_type;
mod compartment;
mod conditional;
pub mod links;
mod lookup;
mod markdown;
mod narrative;
mod resource_ext;
mod subset;
mod units;
mod urn;
mod wrong_type;

pub use as_type::{AsType, BaseType};
pub use conditional::ConditionalReference;
pub use lookup::{BySystem, ByUrl, SetByUrl};
pub use resource_ext::ResourceExt;
pub use subset::Subset;
pub use units::UnitError;
pub use wrong_type::WrongType;

// Start of what scripts/regenerate writes.
#[cfg(feature = "r5-types")]
#[path = "typed"]
mod r5 {
    use crate::r5::{self as release, R5 as Marker};

    mod codeable_reference;
    #[path = "mod.rs"]
    mod typed;
}

#[cfg(feature = "r4-types")]
#[path = "typed"]
mod r4 {
    use crate::r4::{self as release, R4 as Marker};

    #[path = "mod.rs"]
    mod typed;
}

#[cfg(feature = "r4b-types")]
#[path = "typed"]
mod r4b {
    use crate::r4b::{self as release, R4B as Marker};

    mod codeable_reference;
    #[path = "mod.rs"]
    mod typed;
}

#[cfg(feature = "r6-ballot3-types")]
#[path = "typed"]
mod r6_ballot3 {
    use crate::r6_ballot3::{self as release, R6Ballot3 as Marker};

    mod codeable_reference;
    #[path = "mod.rs"]
    mod typed;
}

// End of what scripts/regenerate writes.

/// What seals the traits of this module.
mod sealed {
    pub trait Sealed {}

    /// A coding or an identifier.
    pub trait InSystem: 'static {
        /// What tells it from the others in its system: its code, or its value.
        fn key(&self) -> Option<&str>;
    }

    /// What [`ResourceExt`](super::ResourceExt) needs to know about a release.
    pub trait Model {
        type Reference: fhir_core::__private::Value;
        fn compartment_paths() -> &'static super::compartment::Paths;
    }
}
