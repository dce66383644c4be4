//! Choosing a release at run time. Our command does; this is not stable.

#![allow(unused_variables, reason = "a build may have no release")]

use crate::Release;

/// Work that is generic over the release.
pub trait Task {
    type Output;

    fn run<R: Release + crate::definitions::Searchable>(self) -> Self::Output;
}

// Start of what scripts/regenerate writes.
/// The name and the version of each release, the likeliest first, whatever the features.
pub const ALL: &[(&str, &str)] = &[
    ("R5", "5.0.0"),
    ("R4", "4.0.1"),
    ("R4B", "4.3.0"),
    ("R6-ballot3", "6.0.0-ballot3"),
];

/// Runs a task with the release that has this name. `None` if the build leaves that out.
pub fn with_release<T: Task>(name: &str, task: T) -> Option<T::Output> {
    match name {
        #[cfg(feature = "r5-base")]
        "R5" => Some(task.run::<crate::R5>()),
        #[cfg(feature = "r4-base")]
        "R4" => Some(task.run::<crate::R4>()),
        #[cfg(feature = "r4b-base")]
        "R4B" => Some(task.run::<crate::R4B>()),
        #[cfg(feature = "r6-ballot3-base")]
        "R6-ballot3" => Some(task.run::<crate::R6Ballot3>()),
        _ => None,
    }
}
// End of what scripts/regenerate writes.
