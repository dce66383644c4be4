//! The releases without their Rust types, for the command. This is not stable.
//!
//! Each text beside this file is what the release's structs say, as `scripts/regenerate` writes it.

/// Defines a release's marker type in the calling module.
macro_rules! untyped {
    ($release:ident, $name:literal, $version:literal, $definitions:ident, $file:literal) => {
        #[doc = concat!("Marks FHIR ", $name, " without its Rust types.")]
        #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
        pub struct $release;

        const _: () = {
            use $crate::__private::untyped::{
                AnExtension, AnOutcome, AnyResource, Listing, Untyped,
            };
            use $crate::__private::{ReleaseTable, ReleaseTables};
            use $crate::releases::$definitions::{DIFFERENCES, SPECIFICATION};

            static LISTING: Listing = Listing::new(include_str!($file), $release::table);
            static TABLE: ReleaseTable =
                ReleaseTable::listed::<$release>(&LISTING, SPECIFICATION, DIFFERENCES);

            impl $crate::Release for $release {
                const NAME: &'static str = $name;
                const VERSION: &'static str = $version;
                type Extension = Untyped<Self, AnExtension>;
                type Resource = Untyped<Self, AnyResource>;
                type OperationOutcome = Untyped<Self, AnOutcome>;
            }

            impl ReleaseTables for $release {
                #[inline]
                fn table() -> &'static ReleaseTable {
                    &TABLE
                }
            }
        };
    };
}

/// Work that is generic over the release.
pub trait Task {
    type Output;

    fn run<R: crate::Release>(self) -> Self::Output;
}

// Start of what scripts/regenerate writes.
untyped!(R5, "R5", "5.0.0", r5, "r5.txt");
untyped!(R4, "R4", "4.0.1", r4, "r4.txt");
untyped!(R4B, "R4B", "4.3.0", r4b, "r4b.txt");
untyped!(
    R6Ballot3,
    "R6-ballot3",
    "6.0.0-ballot3",
    r6_ballot3,
    "r6_ballot3.txt"
);

/// Runs a task with the release that has this name.
pub fn with_release<T: Task>(name: &str, task: T) -> Option<T::Output> {
    match name {
        "R5" => Some(task.run::<R5>()),
        "R4" => Some(task.run::<R4>()),
        "R4B" => Some(task.run::<R4B>()),
        "R6-ballot3" => Some(task.run::<R6Ballot3>()),
        _ => None,
    }
}
// End of what scripts/regenerate writes.
