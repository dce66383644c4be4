//! The release of a derived type that names none, which is R5.
//!
//! A build without R5 has another stand in for it, so that the only error is the one that says what to add.

#[cfg(feature = "r5-types")]
pub use crate::r5::{self as model, R5 as Marker};

#[cfg(all(not(feature = "r5-types"), feature = "r4-types"))]
pub use crate::r4::{self as model, R4 as Marker};

#[cfg(all(
    not(any(feature = "r5-types", feature = "r4-types")),
    feature = "r4b-types"
))]
pub use crate::r4b::{self as model, R4B as Marker};

#[cfg(all(
    not(any(feature = "r5-types", feature = "r4-types", feature = "r4b-types")),
    feature = "r6-ballot3-types"
))]
pub use crate::r6_ballot3::{self as model, R6Ballot3 as Marker};
