//! What is known of each release besides its types. This is not stable.

use crate::definitions::{Compartment, SearchParameter};

// Start of what scripts/regenerate writes.
#[cfg(any(feature = "r4-types", feature = "__untyped"))]
#[path = "r4/definitions/mod.rs"]
pub mod r4;
#[cfg(any(feature = "r4b-types", feature = "__untyped"))]
#[path = "r4b/definitions/mod.rs"]
pub mod r4b;
#[cfg(any(feature = "r5-types", feature = "__untyped"))]
#[path = "r5/definitions/mod.rs"]
pub mod r5;
#[cfg(any(feature = "r6-ballot3-types", feature = "__untyped"))]
#[path = "r6_ballot3/definitions/mod.rs"]
pub mod r6_ballot3;

/// The name and the version of each release, the likeliest first, whatever the features.
pub const ALL: &[(&str, &str)] = &[
    ("R5", "5.0.0"),
    ("R4", "4.0.1"),
    ("R4B", "4.3.0"),
    ("R6-ballot3", "6.0.0-ballot3"),
];

/// The search parameters and the compartments of the release with this name. `None` if the build leaves that out.
pub fn search_definitions(name: &str) -> Option<(Vec<SearchParameter>, Vec<Compartment>)> {
    match name {
        #[cfg(any(feature = "r5-types", feature = "__untyped"))]
        "R5" => Some((
            r5::search_parameters().collect(),
            r5::compartments().collect(),
        )),
        #[cfg(any(feature = "r4-types", feature = "__untyped"))]
        "R4" => Some((
            r4::search_parameters().collect(),
            r4::compartments().collect(),
        )),
        #[cfg(any(feature = "r4b-types", feature = "__untyped"))]
        "R4B" => Some((
            r4b::search_parameters().collect(),
            r4b::compartments().collect(),
        )),
        #[cfg(any(feature = "r6-ballot3-types", feature = "__untyped"))]
        "R6-ballot3" => Some((
            r6_ballot3::search_parameters().collect(),
            r6_ballot3::compartments().collect(),
        )),
        _ => None,
    }
}
// End of what scripts/regenerate writes.
